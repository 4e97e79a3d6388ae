/** What each family costs on a Cortex-M4, from the programs that the tests build. */
import fs from 'node:fs';
import { codegen } from 'statcoder/codegen';
import { compareCalls, verifyText } from '../dist/src/verify/index.js';
import { FAMILY_NAMES, briefCall, briefSource, isFittable } from '../test/support/families.js';
import { here, printTable } from './support.js';

const CDF_ALONE = /return \[.*\];/;

async function costOf(name, source) {
  const file = here('build/cost.ts');
  fs.writeFileSync(file, source);
  const { out } = await codegen({ file, out: here('build/cost') });
  const result = await compareCalls(out, [briefCall(name)], { on: 'cortex-m4', timeout: 120 });
  if (!result.passed) throw new Error(verifyText(result));
  return result.entries[0].cost;
}

export async function benchmarkCosts(wanted) {
  const rows = [];
  for (const name of wanted.length > 0 ? wanted : FAMILY_NAMES) {
    const source = briefSource([name]);
    const [least, most] = [
      await costOf(name, source.replace(CDF_ALONE, 'return d.cdf(x);')),
      await costOf(name, source),
    ];
    const bytes = [least.flash, least.stack, most.flash, most.stack].map((size) =>
      size.toLocaleString('en-US'),
    );
    rows.push([
      isFittable(name) ? name : `${name} (no fit)`,
      ...bytes,
      most.workspaceFormula?.replaceAll(' * ', ' ') ?? most.workspace,
    ]);
  }
  printTable(
    'Bytes on a Cortex-M4',
    ['family', 'flash: fit, cdf', 'stack', 'flash: with the rest', 'stack', 'workspace'],
    rows,
  );
}
