/** What the commands print and write for people to read. `statcoder/plot` is plot.ts. */
export { codegenReport, type CodegenReportInput } from './codegen/page.js';

/** The outputs of `statcoder fit`. They load the engine and d3, which codegen does not need. */
export function loadFitOutputs(): Promise<typeof import('./fit/index.js')> {
  return import('./fit/index.js');
}
