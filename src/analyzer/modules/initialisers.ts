/** Running the user's modules, each after those that it imports. */
import { ts } from '../source/typescript.js';
import type { Constant } from '../../ir/index.js';
import { isLibrary } from '../source/library.js';
import { declaredBy, hasModifier } from '../source/scopes.js';
import { usesIn } from '../source/uses.js';
import type { Frame } from '../state/frame.js';
import type { Session } from '../state/session.js';
import { declareVariable } from '../syntax/patterns.js';
import { findModule, moduleFrame } from './bindings.js';
import { castDoubt, runOrSkip } from './skipping.js';

function runPart(frame: Frame, node: ts.Statement | ts.VariableDeclaration): void {
  const { moduleValues } = frame.session;
  frame.flow = new Map();
  const cause = runOrSkip(frame, node, () => {
    if (ts.isVariableDeclaration(node)) declareVariable(frame, node);
    else if (!ts.isExportAssignment(node)) frame.execute(node);
    else moduleValues.set(node, frame.evaluate(node.expression) as Constant);
  });
  if (cause) for (const key of [node, ...declaredBy(node)]) moduleValues.set(key, cause);
}

function loadsValues(node: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
  if (ts.isExportDeclaration(node)) return !node.isTypeOnly;
  const source = node.getSourceFile();
  // TypeScript drops an import that only types use, and the module's effects with it.
  const isUsed = usesIn(source).variables.some(
    ({ declaration }) =>
      declaration.kind === 'import' &&
      ts.findAncestor(declaration.node, ts.isImportDeclaration) === node,
  );
  const mayPassOn = source.statements.some(
    (other) => ts.isExportDeclaration(other) && !other.moduleSpecifier,
  );
  return (
    node.importClause === undefined || (!node.importClause.isTypeOnly && (isUsed || mayPassOn))
  );
}

/** Runs a module of the user's, after those that it imports. */
export function initialiseModule(
  session: Session,
  source: ts.SourceFile,
  started = new Set<ts.SourceFile>(),
): void {
  if (started.has(source) || isLibrary(source)) return;
  started.add(source);
  for (const node of source.statements) {
    if (!(ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) || !node.moduleSpecifier)
      continue;
    const imported = findModule(session, source, node.moduleSpecifier);
    if (imported && !isLibrary(imported) && loadsValues(node))
      initialiseModule(session, imported, started);
  }
  const frame = moduleFrame(session, source);
  for (const node of source.statements) {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) continue;
    const parts = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
    for (const part of parts) runPart(frame, part);
  }
  castDoubt(frame);
}
