/** The format of files of cases, which must stay readable for ever. */
import { expect, test } from 'vitest';
import { OutputOf } from '../../dist/src/verify/calls.js';
import { parseCases, readCases } from '../../dist/src/verify/inputs/cases.js';
import { casesText } from '../../dist/src/verify/inputs/saved-cases.js';
import { project } from '../support/project.js';

const scalar = (type) => ({ kind: 'scalar', type });
const list = (container, more) => ({
  kind: 'array',
  container,
  element: scalar('double'),
  ...more,
});
const union = (...members) => ({ kind: 'union', members });
const [UNDEFINED, NULL] = [{ kind: 'constant' }, { kind: 'constant', value: null }];

const fit = {
  name: 'fit',
  parameters: [
    { name: 'x', shape: list('Float64Array', { maxLength: 5 }) },
    { name: 'family', shape: { kind: 'constant', value: 'Normal' } },
    { name: 'n', shape: union(scalar('uint8'), UNDEFINED) },
  ],
};
const use = {
  name: 'use',
  parameters: [
    { name: 'pd', shape: UNDEFINED, outputOf: 'fit' },
    { name: 'x', shape: union(list('Float64Array'), list('Array'), NULL, UNDEFINED) },
  ],
};
const parse = (data) => parseCases(data, [fit, use], 'cases.json');

test('format 1 carries every value exactly, in both directions', () => {
  const text = `{
  "formatVersion": 1,
  "cases": [
    {"entry":"fit","args":[["NaN","Infinity","-Infinity","-0",5e-324],"Normal",3]},
    {"calls":[
      {"entry":"fit","args":[[],"Normal",{"$undefined":true}]},
      {"entry":"use","args":[{"$output":0},{"$type":"Float64Array","values":[1]}]},
      {"entry":"use","args":[{"$output":0},["NaN"]]},
      {"entry":"use","args":[{"$output":0},null]}
    ]}
  ]
}
`;
  const cases = parse(JSON.parse(text));
  expect(cases.flat().map((call) => call.args)).toStrictEqual([
    [Float64Array.of(NaN, Infinity, -Infinity, -0, 5e-324), 'Normal', 3],
    [Float64Array.of(), 'Normal', undefined],
    [new OutputOf(0), Float64Array.of(1)],
    [new OutputOf(0), [NaN]],
    [new OutputOf(0), null],
  ]);
  expect(casesText(cases)).toBe(text);
});

test.for([
  [[[[1], 'Normal', 3]]],
  [[[[1], 3]]],
  [[{ x: [1], n: 3 }]],
  [[{ name: 'a label', args: { n: 3, family: 'Normal', x: [1] } }]],
  [{ fit: [[[1], 'Normal', 3]] }],
  [{ entry: 'fit', args: [[1], 3] }],
])('reads the short form %j', ([data]) => {
  expect(parse(data)).toStrictEqual([[{ entry: fit, args: [Float64Array.of(1), 'Normal', 3] }]]);
});

test('an optional argument may be left out, and a lone one needs no list around it', () => {
  const argumentsIn = (data, entry) => parseCases(data, [entry], '').map(([call]) => call.args);
  const args = [Float64Array.of(1), 'Normal', undefined];
  expect(argumentsIn([[[1]], [[1], 'Normal', null]], fit)).toStrictEqual([args, args]);
  const taking = (shape) => ({ name: 'f', parameters: [{ name: 'x', shape }] });
  expect(argumentsIn([1, [2], 'NaN'], taking(scalar('double')))).toEqual([[1], [2], [NaN]]);
  expect(argumentsIn([[1, 2], [[3]], [4]], taking(list('Array')))).toEqual([
    [[1, 2]],
    [[3]],
    [[4]],
  ]);
  expect(() => argumentsIn([{ note: 'no x' }], taking(list('Array')))).toThrow('x must be a list');
});

test('a file may have bare NaN and Infinity, but must have a case', () => {
  const at = project({
    'bare.json': '[{ "note": "a \\" NaN", "args": [[NaN, -Infinity, Infinity]] }]',
    'none.json': '{ "cases": [] }',
  });
  const [[{ args }]] = readCases(at('bare.json'), [fit]);
  expect([...args[0]]).toEqual([NaN, -Infinity, Infinity]);
  expect(() => readCases(at('none.json'), [fit])).toThrow(
    /holds no case\n.*\[\{ "entry": "fit", "args": \[\[x…\], "Normal", n\] \}, …\]/,
  );
});

test.for([
  [{ formatVersion: 2, cases: [] }, 'reads format 1, not 2'],
  [{ case: [] }, '"case" is not known here'],
  [[{ args: [] }], 'case 1: "entry" is missing; it takes fit, use'],
  [{ fit: [{ x: [], m: 1 }] }, 'fit: case 1: "m" is not known here'],
  [[{ entry: 'fitt' }], /cannot be "fitt".*did you mean/i],
  [[{ entry: 'fit', args: [[1, null], 'Normal'] }], 'x[1] must be a number, "NaN"'],
  [[{ entry: 'fit', args: [[1, 2, 3, 4, 5, 6]] }], 'x must be a list of at most 5'],
  [[{ entry: 'fit', args: [[], 'Beta'] }], 'family must be "Normal" (as compiled), not "Beta"'],
  [[{ entry: 'fit', args: [[], 'Normal', 256] }], 'n must be an integer from 0 to 255'],
  [[{ entry: 'fit', args: [[], 'Normal', 1, 2] }], 'fit takes 3 arguments, not 4'],
  [[{ calls: [{ entry: 'use', args: [{ $output: 0 }] }] }], 'call 1: pd must be { "$output": N }'],
])('refuses %j', ([data, message]) => {
  expect(() => parse(data)).toThrow(message);
});
