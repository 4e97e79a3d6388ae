/**
 * Measures the verifier: puts one fault at a time into the user's part of the generated C, and counts
 * those that a default run catches. docs/verify.md gives the method and the figures.
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { program } from 'commander';
import { codegen } from '../../dist/src/codegen/index.js';
import { openOutput } from '../../dist/src/verify/folder.js';
import { cRunner } from '../../dist/src/verify/generated/c-runner.js';
import { Inputs } from '../../dist/src/verify/inputs/index.js';
import { settingsFrom } from '../../dist/src/verify/options.js';
import { Tally } from '../../dist/src/verify/tally.js';
import { EXAMPLES, PROGRAMS, optionsOf } from '../../test/search/support.js';
import { inScratchFolder } from '../../test/support/programs.js';
import { mutantsOf } from './mutants.js';

/** For a mutant that the default run misses: another seed, with twice the runs and budget. */
const STRONGER = { seed: 2, runs: 400 };
const CALLS_AT_ONCE = 2000;

program
  .argument('[files...]', 'the default is the examples and test/search/programs')
  .option('--most <count>', 'of each program, evenly spread', Number, Infinity)
  .option('--seed <seed>', 'that of the run that is measured', Number, 1)
  .parse();
const { most, seed } = program.opts();

/** What verify would send to the target, in batches, so that most mutants need only the first. */
function record(output, options) {
  const inputs = new Inputs(output, settingsFrom({ folder: output.folder, ...options }), []);
  const batches = [[]];
  for (const sequence of inputs.sequences({ skip() {} })) {
    const calls = batches.at(-1).reduce((count, { steps }) => count + steps.length, 0);
    if (calls > CALLS_AT_ONCE || sequence.steps.length > CALLS_AT_ONCE) batches.push([]);
    if (sequence.steps.length > 0) batches.at(-1).push(sequence);
  }
  return batches.filter((batch) => batch.length > 0);
}

/** `seed` or `search` for the kind of input that first shows a difference. */
async function firstCatch(runner, manifest, batches) {
  for (const origin of ['seed', 'search']) {
    for (const whole of batches) {
      const batch = whole.filter((sequence) => sequence.origin === origin);
      const tally = new Tally(manifest, { rtol: 0 });
      if (batch.length > 0) tally.add(batch, await runner.run(batch));
      if (tally.failedCases.length > 0) return origin;
    }
  }
  return undefined;
}

/** For each line of NAME.c, whether it is the user's, and not one of the compiler's checks or allocations. */
function usersLines(code) {
  return code
    .split(/(?<=[;{}]\n)/)
    .flatMap((statement) =>
      statement.split(/(?<=\n)/).map(() => !/SC_FAIL_IF|sc_take|sc_open/.test(statement)),
    );
}

async function mutate(file, scratch) {
  const name = 'mutant';
  const { out } = await codegen({ ...optionsOf(file), name, out: path.join(scratch, 'out') });
  const output = openOutput(out);
  const settings = settingsFrom({ folder: out, cflags: '-O0 -w', timeout: 1 });
  const source = path.join(out, `${name}.c`);
  const code = fs.readFileSync(source, 'utf8');
  const assembly = () => execFileSync('cc', ['-O2', '-w', '-S', '-o', '-', source]).toString();
  const [usual, original] = [record(output, { seed }), assembly()];
  if (await firstCatch(await cRunner(output, settings, scratch), output.manifest, usual))
    throw new Error(`${file} fails without a mutation`);

  let stronger;
  const fateOf = async (mutant) => {
    fs.writeFileSync(source, mutant.code);
    const runner = await cRunner(output, settings, scratch).catch((error) => {
      if (error.code !== 'build-failed') throw error;
    });
    if (runner === undefined) return 'invalid';
    const caught = await firstCatch(runner, output.manifest, usual);
    if (caught) return caught;
    if (assembly() === original) return 'same';
    stronger ??= record(output, STRONGER);
    return (await firstCatch(runner, output.manifest, stronger)) ? 'missed' : 'unknown';
  };

  const isUsers = usersLines(code);
  const all = mutantsOf(code, (line) => isUsers[line]);
  const share = Math.min(1, most / all.length);
  const counts = {};
  for (const mutant of all.filter((_, i) => Math.floor((i + 1) * share) > Math.floor(i * share))) {
    const fate = await fateOf(mutant);
    counts[fate] = (counts[fate] ?? 0) + 1;
    if (fate === 'missed' || fate === 'unknown') console.log(`  ${fate} ${mutant.label}`);
  }
  return counts;
}

function summary({ seed = 0, search = 0, missed = 0, unknown = 0, same = 0 }) {
  const [caught, differing] = [seed + search, seed + search + missed];
  const percent = ((100 * caught) / differing).toFixed(1);
  const rest = `${same} compile to the same code, and ${unknown} never differed`;
  return `caught ${caught} of ${differing} (${percent}%), ${seed} without the search; ${rest}`;
}

const total = {};
for (const file of program.args.length > 0 ? program.args : [...EXAMPLES, ...PROGRAMS]) {
  const counts = await inScratchFolder((scratch) => mutate(file, scratch));
  console.log(`${path.basename(file)}: ${summary(counts)}`);
  for (const [fate, count] of Object.entries(counts)) total[fate] = (total[fate] ?? 0) + count;
}
console.log(`In all: ${summary(total)}`);
