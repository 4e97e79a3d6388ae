/** The engine's kernels as a program of their own: libstatcoder. */
import fs from 'node:fs';
import path from 'node:path';
import { BOOLEAN, NUMBER, read, temporary, type Func, type Program } from '../ir/index.js';
import { ts } from './source/typescript.js';
import { settle } from './rounds.js';
import { PACKAGE_ROOT, libraryFile } from './source/library.js';
import { Frame } from './state/frame.js';
import { Session } from './state/session.js';
import { recovering } from './syntax/statements.js';
import { callValue } from './values/calls.js';
import { makeClosure } from './values/closures.js';
import { isKernelDeclaration } from './values/specialise.js';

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
  const session = new Session(undefined, 'c');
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
