import { defineConfig } from 'statcoder/codegen';

const targets = ['c', 'js', 'node'] as const;

export default defineConfig(
  targets.flatMap((target) => [
    {
      file: 'fit-and-evaluate.ts',
      args: 'double[100], "Exponential", double[2], double[10]',
      target,
      name: 'fit',
      out: `build/${target}/fit`,
    },
    {
      file: 'fit-then-evaluate.ts',
      entry: [
        { name: 'fit', args: 'double[], "Exponential"' },
        { name: 'evaluate', args: 'output(fit), double[2], double[]' },
      ],
      target,
      name: 'split',
      out: `build/${target}/split`,
    },
  ]),
);
