import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { ndarray } from '../../dist/src/engine/index.js';
import { project } from '../support/project.js';

test("generated JavaScript returns the library's NdArrays with their members, and plain data without", async () => {
  const at = project({
    'main.ts': `import { ndarray } from 'statcoder';
      export function main(x: number) {
        return { all: [ndarray([[x, 2], [3, 4]])], plain: { shape: [1, 1], data: Float64Array.of(x) } };
      }`,
  });
  await codegen({ file: at('main.ts'), target: 'js', out: at('out') });
  const { all, plain } = (await import(pathToFileURL(at('out/index.mjs')))).main(1);
  expect([all[0].length, all[0].get(0, 1), all[0].get(1)]).toEqual([4, 2, 3]);
  expect([...all[0].map((value) => 2 * value)]).toEqual([2, 6, 4, 8]);
  expect(() => all[0].get(2, 0)).toThrow('from 0 to 1, not 2');
  expect(Object.keys(all[0])).toEqual(['shape', 'data']);
  expect(plain.length).toBeUndefined();
});

test("its members are the library's, with the same values and errors", async () => {
  const at = project({
    'main.ts': `import { ndarray } from 'statcoder';
      export function main(data: Float64Array) {
        return ndarray({ shape: [2, 3, 2], data });
      }`,
  });
  await codegen({ file: at('main.ts'), target: 'js', out: at('out') });
  const data = Float64Array.from({ length: 12 }, (_, i) => 10 + i);
  const generated = (await import(pathToFileURL(at('out/index.mjs')))).main(data);
  const longer = (lists) =>
    lists.flatMap((list) => [-1, 0, 0.5, 1, 2, 12].map((i) => [...list, i]));
  const indexLists = [1, 2, 3, 4].reduce((lists) => [[], ...longer(lists)], [[]]);
  const outcomeOf = (array, indices) => {
    try {
      return array.get(...indices);
    } catch ({ code, message }) {
      return { code, message };
    }
  };
  const behaviourOf = (array) => ({
    members: new Set(Reflect.ownKeys(array)),
    length: array.length,
    elements: indexLists.map((indices) => outcomeOf(array, indices)),
    mapped: [...array.map((value, index) => value * index)],
  });
  expect(behaviourOf(generated)).toEqual(behaviourOf(ndarray({ shape: [2, 3, 2], data })));
});
