/** Compares random programs with their source, after `npm run build`. */
import { InvalidArgumentError, program } from 'commander';
import { format } from 'prettier';
import { randomProgram } from '../../test/fuzz/program.js';
import { compareSeeds, reduceSeed, symptomOf } from '../../test/fuzz/run.js';
import { print } from '../../test/fuzz/tree.js';
import { TARGETS } from '../../test/support/programs.js';

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

program
  .option('--seed <seed>', 'that of the first program; the next has the next', positive, 1)
  .option('--count <count>', 'how many programs', positive, 100)
  .option('--batch <count>', 'how many are compiled together', positive, 8)
  .option('--target <targets>', 'js, c or both', TARGETS.join())
  .option('--precision <precision>', 'double or single')
  .option('--cc <compiler>', 'the C compiler')
  .option('--cflags <flags>', 'in place of -O0', (text) => text.split(' '))
  .option('--no-shrink', 'do not reduce the first program with each symptom')
  .option('--shrink-refused', 'also reduce programs that are refused')
  .option('--print', "only print the seed's program")
  .parse();

const { seed: first, count, batch, target: targets, shrink, ...flags } = program.opts();
const options = { precision: flags.precision, cc: flags.cc, cflags: flags.cflags };

const show = async (text) =>
  console.log(await format(text, { parser: 'typescript', printWidth: 100, singleQuote: true }));

async function report(seed, target, outcome, isNew) {
  console.log(`seed ${seed} (${target}): ${isNew ? outcome.detail : symptomOf(outcome)}`);
  const isWorthReducing = outcome.kind === 'refused' ? flags.shrinkRefused : shrink;
  if (isNew && isWorthReducing) await show(await reduceSeed(seed, target, outcome, options));
}

class Tally {
  counts = { same: 0, 'rightly refused': 0, refused: 0 };
  returned = 0;
  failedSeeds = [];
  #symptoms = new Set();

  constructor(target) {
    this.target = target;
  }

  async add(seed, outcome) {
    this.returned += outcome.returned ?? 0;
    if (outcome.kind in this.counts) this.counts[outcome.kind]++;
    else this.failedSeeds.push(seed);
    if (outcome.kind === 'same' || outcome.kind === 'rightly refused') return;
    await report(seed, this.target, outcome, !this.#symptoms.has(symptomOf(outcome)));
    this.#symptoms.add(symptomOf(outcome));
  }

  toString() {
    const { target, counts, returned, failedSeeds } = this;
    const seeds = failedSeeds.length > 0 ? ` (seeds ${failedSeeds.join(', ')})` : '';
    return (
      `${target}: ${counts.same} the same (${returned} calls returned a value), ` +
      `${counts['rightly refused']} rightly refused, ${counts.refused} otherwise refused, ` +
      `${failedSeeds.length} failed${seeds}`
    );
  }
}

async function fuzz(tallies) {
  for (let done = 0; done < count;) {
    const seeds = Array.from({ length: Math.min(batch, count - done) }, (_, i) => first + done + i);
    const byTarget = await compareSeeds(
      seeds,
      tallies.map(({ target }) => target),
      options,
    );
    for (const [t, outcomes] of byTarget.entries())
      for (const [i, outcome] of outcomes.entries()) await tallies[t].add(seeds[i], outcome);
    done += seeds.length;
    console.log(`${done} of ${count}; ${tallies.join('; ')}`);
  }
  if (tallies.some(({ failedSeeds, returned }) => failedSeeds.length > 0 || returned === 0))
    process.exitCode = 1;
}

process.env.STATCODER_CHECK_IR ??= '1';
if (flags.print) await show(print(randomProgram(first)));
else await fuzz(targets.split(',').map((target) => new Tally(target)));
