import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { makedist } from '../../dist/src/engine/index.js';

const USAGE = fileURLToPath(new URL('usage.ts', import.meta.url));

/** Lines that only type-check if the types name the same families and parameters as the engine. */
function familyChecks() {
  const quoted = (names) => names.map((name) => `'${name}'`).join(' | ');
  const checks = makedist().map((name) => {
    const names = quoted(makedist(name).parameterNames);
    return `same<Exclude<keyof Distribution<'${name}'>, keyof Distribution>, ${names}>(true);`;
  });
  return [...checks, `same<DistributionName, ${quoted([...makedist(), 'Kernel'])}>(true);`].join(
    '\n',
  );
}

it('types every family, and the results of the calls in usage.ts', () => {
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    file === USAGE ? ts.sys.readFile(file) + familyChecks() : ts.sys.readFile(file);
  const program = ts.createProgram([USAGE], options, host);
  const source = program.getSourceFile(USAGE);
  expect(source.text).toContain("Distribution<'Weibull'>");
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, source), host)).toBe('');
});
