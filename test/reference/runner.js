import { readFileSync } from 'node:fs';

const DRAWS = 10_000;

export function readCases(file) {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

function summariseDraws(engine, pd, [least, greatest]) {
  engine.rng(1);
  const { data } = pd.random(DRAWS, 1);
  return {
    mean: data.reduce((sum, x) => sum + x) / DRAWS,
    outside: data.filter((x) => !(x >= least && x <= greatest)).length,
  };
}

function answer(engine, c) {
  const load = (value) => (value.call ? engine[value.call](...value.args) : value);
  if (c.seed !== undefined) engine.rng(c.seed, 'twister');
  if (c.skip !== undefined) engine.rand(c.skip, 1);
  if (c.call) return load(c);
  const whole = c.data
    ? engine.fitdist(load(c.data), c.family, c.options)
    : engine.makedist(c.family, c.parameters);
  // JSON has no infinity, so a limit may be text.
  const pd = c.truncate ? whole.truncate(...c.truncate.map(Number)) : whole;
  if (c.kind === 'draws') return summariseDraws(engine, pd, c.support);
  return c.method ? pd[c.method](...c.args) : pd;
}

/** The first place where `got` misses `expected`, or undefined. */
function miss(expected, got, tolerance, path) {
  if (typeof expected !== 'object') {
    const isClose = got === Number(expected) || Math.abs(got - expected) <= tolerance;
    return typeof got === 'number' && isClose
      ? undefined
      : `${path} is ${got}, not ${expected} ± ${tolerance}`;
  }
  if (Array.isArray(expected) && got?.length !== expected.length) {
    return `${path} has length ${got?.length}, not ${expected.length}`;
  }
  return Object.keys(expected)
    .map((key) => miss(expected[key], got?.[key], tolerance[key] ?? tolerance, `${path}.${key}`))
    .find(Boolean);
}

function fault(engine, c) {
  try {
    const got = answer(engine, c);
    if (c.kind === 'refusal') return 'gave an answer where none exists';
    return miss(c.expected, got, c.tolerance, 'the result');
  } catch (error) {
    const isRefusal = c.kind === 'refusal' && error instanceof engine.StatcoderError;
    return isRefusal ? undefined : `threw ${error.message}`;
  }
}

/** A line for each case that the engine gets wrong. */
export function failures(engine, cases) {
  return cases.flatMap((c) => {
    const problem = fault(engine, c);
    const inputs = JSON.stringify({ parameters: c.parameters, truncate: c.truncate, args: c.args });
    return problem
      ? [`${c.kind} ${c.family ?? c.call} ${c.method ?? ''} ${inputs}: ${problem}`]
      : [];
  });
}
