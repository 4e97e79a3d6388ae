import { fileURLToPath } from 'node:url';

/** The options that compile shapes.ts. */
export const SHAPES = {
  file: fileURLToPath(new URL('shapes.ts', import.meta.url)),
  entry: [
    { name: 'scalars', args: 'double, int8, uint32, single, boolean' },
    { name: 'constants', args: '"four", {"scale":2,"at":[0,1]}, double[<=3]' },
    { name: 'scale', args: 'double[], double[2]' },
    { name: 'median', args: 'output(fit)' },
    ...['shift', 'copies', 'totals', 'track', 'move', 'choose', 'fit', 'default', 'limit'],
  ],
};
