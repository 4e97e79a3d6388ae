/** Compares random programs with their source, after `npm run build`. */
import { InvalidArgumentError, program } from 'commander';
import { format } from 'prettier';
import { randomProgram } from '../test/fuzz/program.js';
import { compareSeeds, reduceSeed, symptomOf } from '../test/fuzz/run.js';
import { print } from '../test/fuzz/tree.js';
import { TARGETS } from '../test/support/programs.js';

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

program
  .option('--seed <seed>', 'that of the first program; the next has the next', positive, 1)
  .option('--count <count>', 'how many programs', positive, 100)
  .option('--batch <count>', 'how many are compiled together', positive, 20)
  .option('--target <targets>', 'js, c or both', TARGETS.join())
  .option('--cc <compiler>', 'the C compiler')
  .option('--cflags <flags>', 'in place of -O0', (text) => text.split(' '))
  .option('--no-shrink', 'do not reduce the first program with each symptom')
  .option('--shrink-refused', 'also reduce programs that are refused')
  .option('--print', "only print the seed's program")
  .parse();

const { seed: first, count, batch, target: targets, shrink, ...flags } = program.opts();
const options = { cc: flags.cc, cflags: flags.cflags };

const show = async (text) =>
  console.log(await format(text, { parser: 'typescript', printWidth: 100, singleQuote: true }));

async function report(seed, target, outcome, isNew) {
  console.log(`seed ${seed} (${target}): ${isNew ? outcome.detail : symptomOf(outcome)}`);
  const isWorthReducing = outcome.kind === 'refused' ? flags.shrinkRefused : shrink;
  if (isNew && isWorthReducing) await show(await reduceSeed(seed, target, outcome, options));
}

async function fuzz(target) {
  const counts = { same: 0, refused: 0, failed: 0, returned: 0 };
  const symptoms = new Set();
  for (let done = 0; done < count; done += batch) {
    const seeds = Array.from({ length: Math.min(batch, count - done) }, (_, i) => first + done + i);
    for (const [i, outcome] of (await compareSeeds(seeds, target, options)).entries()) {
      counts[outcome.kind in counts ? outcome.kind : 'failed']++;
      counts.returned += outcome.returned ?? 0;
      if (outcome.kind === 'same') continue;
      await report(seeds[i], target, outcome, !symptoms.has(symptomOf(outcome)));
      symptoms.add(symptomOf(outcome));
    }
  }
  const { same, refused, failed, returned } = counts;
  console.log(
    `${target}: ${same} the same (${returned} calls returned a value), ${refused} refused, ${failed} failed`,
  );
  if (failed > 0 || returned === 0) process.exitCode = 1;
}

if (flags.print) await show(print(randomProgram(first)));
else for (const target of targets.split(',')) await fuzz(target);
