/** Generated C beside R's nmath, GSL and Boost.Math. */
import fs from 'node:fs';
import path from 'node:path';
import { ROWS, agrees, disagreement } from './cases.js';
import {
  FAST,
  figure,
  generate,
  geometricMean,
  here,
  mean,
  printTable,
  readDoubles,
  run,
  writeDoubles,
} from './support.js';

const PEERS = ['R', 'GSL', 'Boost'];
const COMPILER = process.env.CC ?? 'gcc';

function callOf({ name, usesState, workspace }) {
  const isArray = name.endsWith('Array');
  const args = [
    ...(usesState ? ['&state'] : []),
    isArray ? 'points.data(), COUNT' : 'x',
    'a, b, result',
    ...(workspace ? ['workspace.data(), 8 * workspace.size()'] : []),
  ];
  const parameters = isArray ? 'rows_double_array *result' : 'double x, double *result';
  return `static rows_status call_${name}(${parameters}) { return rows_${name}(${args.join(', ')}); }\n`;
}

/** The peers take long to compile, and are kept while their source and the header stay the same. */
function compilePeers(out) {
  const object = here('build/peers.o');
  const sources = [here('peers.cpp'), path.join(out, 'calls.h')].map((file) =>
    fs.readFileSync(file, 'utf8'),
  );
  const stamp = [
    ...sources,
    /typedef struct \{[^}]*\} rows_state;/.exec(fs.readFileSync(path.join(out, 'rows.h'), 'utf8')),
  ].join();
  if (!fs.existsSync(`${object}.stamp`) || fs.readFileSync(`${object}.stamp`, 'utf8') !== stamp) {
    run('g++', ['-O3', '-march=native', `-I${out}`, '-c', here('peers.cpp'), '-o', object]);
    fs.writeFileSync(`${object}.stamp`, stamp);
  }
  return object;
}

function build(out, peers, processor) {
  const program = here(`build/peers-${processor}`);
  // GCC holds back from 512-bit vectors unless it is told otherwise.
  const width =
    process.arch === 'x64' && processor === 'native' ? ['-mprefer-vector-width=512'] : [];
  run(COMPILER, [
    ...FAST,
    `-march=${processor}`,
    ...width,
    '-c',
    path.join(out, 'rows.c'),
    '-o',
    `${program}.o`,
  ]);
  run('g++', [peers, `${program}.o`, '-lRmath', '-lgsl', '-lgslcblas', '-o', program]);
  return program;
}

function timesFrom(program, args) {
  const lines = run(program, args).trim().split('\n');
  return Object.fromEntries(
    lines.map((line) => line.split(' ')).map(([library, time]) => [library, Number(time)]),
  );
}

function measure(programs, name, testCase) {
  const folder = here('build');
  writeDoubles(path.join(folder, 'points'), testCase.points);
  const args = [name, String(testCase.a), String(testCase.b), folder];
  const avx2 = programs.avx2 && timesFrom(programs.avx2, [...args, 'alone']).array;
  const times = { ...timesFrom(programs.native, args), avx2 };
  const ours = readDoubles(path.join(folder, 'array'));
  const differing = ['array', 'scalar', ...PEERS].filter(
    (library) =>
      !agrees(name, disagreement(name, testCase, ours, readDoubles(path.join(folder, library)))),
  );
  // One peer alone may be wrong; two that differ from us, or our own two forms, are a fault.
  if (differing.length > 1 || differing.some((library) => !PEERS.includes(library))) {
    throw new Error(
      `${name}(${testCase.a}, ${testCase.b}) does not agree with ${differing.join(', ')}`,
    );
  }
  for (const library of differing)
    console.log(`${library} differs from all the others on ${name}(${testCase.a}, ${testCase.b}).`);
  return times;
}

export async function benchmarkC(wanted) {
  const { out, manifest } = await generate('rows', 'c');
  fs.writeFileSync(path.join(out, 'calls.h'), manifest.entries.map(callOf).join(''));
  const peers = compilePeers(out);
  const programs = {
    native: build(out, peers, 'native'),
    avx2: process.arch === 'x64' && wanted.length === 0 ? build(out, peers, 'haswell') : undefined,
  };
  const results = ROWS.filter(({ name }) => wanted.length === 0 || wanted.includes(name)).map(
    ({ name, cases }) => {
      const measured = cases.map((testCase) => measure(programs, name, testCase));
      const time = (library) =>
        measured[0][library] && mean(measured.map((times) => times[library]));
      const fastest = Math.min(...PEERS.map(time));
      const ours = ['array', 'avx2', 'scalar'].map(time);
      return {
        name,
        times: [...PEERS.map(time), ...ours],
        ratios: ours.map((own) => own && fastest / own),
      };
    },
  );
  const means = [0, 1, 2].map(
    (i) => results[0].ratios[i] && geometricMean(results.map(({ ratios }) => ratios[i])),
  );
  printTable(
    'Generated C: nanoseconds a value, and speed as a multiple of the fastest peer',
    ['row', ...PEERS, 'array', 'AVX2', 'scalar', 'array ×', 'AVX2 ×', 'scalar ×'],
    [
      ...results.map(({ name, times, ratios }) => [name, ...[...times, ...ratios].map(figure)]),
      ['geometric mean', '', '', '', '', '', '', ...means.map(figure)],
    ],
  );
}
