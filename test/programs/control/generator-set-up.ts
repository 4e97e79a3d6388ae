// args: double
// input: 2
let start = 1;
let calls = 0;
const settings = { step: 2 };

function* pair(from = start, { step } = settings, serial = ++calls) {
  yield from + step;
  yield serial;
}

// A call binds its parameters at once, even if nothing takes its values.
const kept = pair();
pair();
start = 10;
settings.step = 20;
const before = calls;
const taken = [...pair(undefined), ...kept];

export function main(k: number) {
  return [before * k, ...taken];
}
