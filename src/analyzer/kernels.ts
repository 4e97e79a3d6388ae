/** The engine's kernels as a program of their own: libstatcoder. */
import fs from 'node:fs';
import path from 'node:path';
import { ts } from './source/typescript.js';
import { BOOLEAN, NUMBER, read, temporary, type Func, type Program } from '../ir/index.js';
import { callValue } from './calls/calls.js';
import { makeClosure } from './calls/closures.js';
import { isKernelDeclaration } from './calls/specialise.js';
import { INTERPRETER } from './interpreter.js';
import { settle } from './rounds.js';
import { PACKAGE_ROOT, libraryFile } from './source/library.js';
import { Frame } from './state/frame.js';
import { recovering } from './state/recovery.js';
import { Session } from './state/session.js';

function kernelDeclarations(): ts.FunctionDeclaration[] {
  const files = fs.readdirSync(path.join(PACKAGE_ROOT, 'src/engine'), {
    recursive: true,
    encoding: 'utf8',
  });
  return files
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .flatMap((file) =>
      libraryFile(path.join('engine', file)).statements.filter(isKernelDeclaration),
    );
}

export function analyseKernels(): Program {
  const session = new Session(INTERPRETER, undefined, 'c');
  const declarations = kernelDeclarations();
  return settle(session, () => {
    for (const node of declarations) {
      const frame = new Frame(session, node, '', 'kernel');
      const values = node.parameters.map(({ type }) =>
        read(temporary('x', type?.kind === ts.SyntaxKind.BooleanKeyword ? BOOLEAN : NUMBER)),
      );
      recovering(frame, node, () => callValue(frame, makeClosure(frame, node), { values }));
    }
    const roots: Func[] = [...session.round.specialisations.values()]
      .map(({ func }) => func)
      .filter((func) => func.kernel);
    return { entries: [], roots };
  });
}
