/** The example program and the CMake project of the c target. */
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { needTools } from '../support/tools.js';
import { SHAPES } from './shapes-options.js';
import { ROOT, project, succeed } from '../support/project.js';

const STRICT = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
const SOURCE = `import { normcdf } from 'statcoder';
  export function tail(x: number) { return normcdf(-Math.sqrt(x), 0, 1); }`;

it('has an example that builds without a warning and calls every entry point', async (context) => {
  const [gcc, clang] = needTools(context, 'gcc', 'clang');
  const cwd = project()();
  const { manifest } = await codegen({ ...SHAPES, out: cwd });
  succeed(clang, [...STRICT, '-fsyntax-only', 'example/main.c'], { cwd });
  const sources = ['example/main.c', 'shapes.c', '-lm'];
  succeed(gcc, [...STRICT, '-fsanitize=address', ...sources, '-o', 'demo'], { cwd });
  const printed = succeed('./demo', [], { cwd });
  expect(printed.match(/^shapes_\w+ (returned|refused)/gm)).toHaveLength(manifest.entries.length);
  expect(printed).toMatch(/shapes_fit returned[^]*result.mu = 0.5[^]*shapes_median returned/);
});

it('builds alone with CMake, also under a name that CMake keeps', async (context) => {
  const [cmake] = needTools(context, 'cmake', 'cc', 'make');
  const at = project({ 'all.ts': SOURCE });
  await codegen({ file: at('all.ts'), out: at('out') });
  succeed(cmake, ['-S', at('out'), '-B', at('build')]);
  succeed(cmake, ['--build', at('build')]);
  expect(succeed(at('build/all_example'), [])).toContain('result = 0.158655253931457');
});

it('shares one libstatcoder between linked outputs in a larger project', async (context) => {
  const [cmake] = needTools(context, 'cmake', 'cc', 'make');
  const at = project({
    'tail.ts': SOURCE,
    'node_modules/.keep': '',
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.13)
      project(app C)
      add_subdirectory(a)
      add_subdirectory(b)
      add_executable(app app.c)
      target_link_libraries(app PRIVATE statcoder::a statcoder::b)`,
    'app.c': `#include <stdio.h>
      #include "a.h"
      #include "b.h"
      int main(void) {
        double x, y;
        if (a_tail(1, &x) || b_tail(4, &y)) return 1;
        return printf("%.6f %.6f", x, y) < 0;
      }`,
  });
  fs.symlinkSync(ROOT, at('node_modules/statcoder'));
  const file = at('tail.ts');
  await codegen(['a', 'b'].map((name) => ({ file, name, out: at(name), runtime: 'link' })));
  succeed(cmake, ['-S', at(), '-B', at('build'), '-DSTATCODER_FAMILIES=normal']);
  succeed(cmake, ['--build', at('build')]);
  expect(succeed(at('build/app'), [])).toBe('0.158655 0.022750');
});
