/** The format of files of cases, which must stay readable for ever. */
import { expect, test } from 'vitest';
import { OutputOf } from '../../src/verify/calls.js';
import { casesText, parseCases } from '../../src/verify/inputs/cases.js';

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

test('the short forms need no wrapper, entry point or optional argument', () => {
  const args = [Float64Array.of(1), 'Normal', undefined];
  const cases = parseCases([[[1], 'Normal'], { args: [[1], 'Normal', null] }], [fit], 'cases.json');
  expect(cases).toEqual([[{ entry: fit, args }], [{ entry: fit, args }]]);
});

test.for([
  [{ formatVersion: 2, cases: [] }, 'reads format 1, not 2'],
  [{ case: [] }, '"case" is not known here'],
  [[{ args: [] }], 'case 1: "entry" is missing; it takes fit, use'],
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
