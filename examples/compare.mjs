// Fits one sample in the engine and in each target, and shows that they agree bit for bit.
// It needs a C compiler, and before it: npx statcoder codegen --config examples/statcoder.config.ts
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { exprnd, fitdist, isequal, rng } from 'statcoder';

rng('default');
const { data } = exprnd(1, [100, 1]);
const limits = [0, 4];
const x = Float64Array.from({ length: 10 }, (_, i) => i);

const pd = fitdist(data, 'Exponential').truncate(...limits);
const engine = { pd, mean: pd.mean(), cdf: pd.cdf(x), pdf: pd.pdf(x) };
const numbersOf = ({ pd, mean, cdf, pdf }) => [pd.mu, mean, ...cdf, ...pdf];

console.log(`mu = ${pd.mu.toFixed(6)}`);
console.log(`mean = ${engine.mean.toFixed(6)}, truncated to [${limits.join(', ')}]`);
console.log('x  cdf       pdf');
x.forEach((at, i) =>
  console.log(`${at}  ${engine.cdf[i].toFixed(6)}  ${engine.pdf[i].toFixed(6)}`),
);

function compare(label, numbers) {
  const isSame = isequal(numbers, numbersOf(engine));
  console.log(`${label}: ${isSame ? 'the same bits' : 'DIFFERENT'}`);
  if (!isSame) process.exitCode = 1;
}

const cwd = fileURLToPath(new URL('.', import.meta.url));
const sources = ['compare.c', 'build/c/fit/fit.c', 'build/c/split/split.c'];
execFileSync('cc', ['-O2', ...sources, '-lm', '-o', 'build/compare'], { cwd });
const output = execFileSync('build/compare', { cwd, input: data.join('\n'), encoding: 'utf8' });
const [together, apart] = output.split('\n').map((line) => line.trim().split(' ').map(Number));
compare('c, one entry point', together);
compare('c, two entry points', apart);

for (const target of ['js', 'node']) {
  const { fitAndEvaluate } = await import(`./build/${target}/fit/index.mjs`);
  const { fit, evaluate } = await import(`./build/${target}/split/index.mjs`);
  compare(`${target}, one entry point`, numbersOf(fitAndEvaluate(data, 'Exponential', limits, x)));
  compare(`${target}, two entry points`, numbersOf(evaluate(fit(data, 'Exponential'), limits, x)));
}
