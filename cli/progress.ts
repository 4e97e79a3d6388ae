import type { SingleBar } from 'cli-progress';

/** Says that `done` of `total` steps are over, and what the next one is. */
export type Progress = (done: number, total: number, label: string) => void;

/** A shorter run would only make the bar flicker. */
const QUIET_MILLISECONDS = 300;

/** Runs `work` with a bar on standard error if that is a terminal, and clears it afterwards. */
export async function withProgress<T>(work: (progress: Progress) => T | Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  const { default: bars } = await import('cli-progress');
  const started = performance.now();
  let bar: SingleBar | undefined;
  try {
    return await work((done, total, label) => {
      if (performance.now() - started < QUIET_MILLISECONDS) return;
      if (bar === undefined) {
        const format = '{bar} {value}/{total} {label}';
        const options = { format, barsize: 24, clearOnComplete: true, linewrap: true };
        bar = new bars.SingleBar(options, bars.Presets.shades_classic);
        bar.start(total, done, { label });
      }
      bar.setTotal(total);
      bar.update(done, { label });
      // The bar's own timer cannot fire during synchronous work.
      bar.render();
    });
  } finally {
    bar?.stop();
  }
}
