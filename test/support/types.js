import path from 'node:path';
import { ts } from 'ts-morph';
import { ROOT } from './project.js';

/** What a strict type check says of the given files: nothing, if they are right. */
export function typeErrorsIn(files) {
  const module = ts.ModuleKind.NodeNext;
  const options = { strict: true, module, lib: ['lib.es2023.d.ts'], types: [] };
  const lib = path.join(ROOT, 'node_modules/typescript/lib');
  const host = { ...ts.createCompilerHost(options), getDefaultLibLocation: () => lib };
  const program = ts.createProgram(files, options, host);
  const problems = files.flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  return ts.formatDiagnostics(problems, host);
}
