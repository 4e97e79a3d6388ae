/** Running the modules of the user and of packages, each after those that it imports. */
import { isBuiltin } from 'node:module';
import { ts } from '../source/typescript.js';
import { UNDEFINED, constant, type Constant, type Expression } from '../../ir/index.js';
import { setProperty } from '../builtins/assigning.js';
import { throwValue } from '../builtins/errors.js';
import { globalValue } from '../builtins/globals.js';
import { getProperty } from '../builtins/properties.js';
import { construct } from '../classes/construction.js';
import { defineClass } from '../classes/definition.js';
import { problems } from '../problems.js';
import { assignsExports, formatOf, isInJavaScript } from '../source/formats.js';
import { isLibrary } from '../source/library.js';
import { isPackaged } from '../source/packages.js';
import {
  declaredBy,
  hasModifier,
  isNamespaceMember,
  isValueNamespace,
  resolveName,
  type Declaration,
} from '../source/scopes.js';
import { usesOf } from '../source/uses.js';
import type { Frame } from '../state/frame.js';
import type { Session } from '../state/session.js';
import { StaticRecord, staticOf } from '../state/statics.js';
import { declareVariable } from '../syntax/patterns.js';
import { holderOf, hostObject, makeRecord } from '../values/records.js';
import { declare, isCell, valueOf } from '../values/variables.js';
import { exportedValue, findModule, moduleBinding, moduleFrame, namespaceOf } from './bindings.js';
import { exportsOfModule, readJson, takeExports, valueOrCause, wrapModule } from './commonjs.js';
import { nodeModule } from './node.js';
import { absenceOf, include } from './packages.js';
import { castDoubt, runOrSkip } from './skipping.js';

function runPart(frame: Frame, node: ts.Statement | ts.VariableDeclaration): void {
  const { moduleValues } = frame.session;
  const keep = (value: Expression): unknown => moduleValues.set(node, value as Constant);
  const cause = runOrSkip(frame, node, () => {
    if (ts.isVariableDeclaration(node)) declareVariable(frame, node);
    else if (ts.isExportAssignment(node)) keep(frame.evaluate(node.expression));
    else if (ts.isClassDeclaration(node) && !node.name) keep(defineClass(frame, node));
    else if (ts.isImportEqualsDeclaration(node)) runImportEquals(frame, node);
    else if (isValueNamespace(node)) runNamespace(frame, node);
    else frame.execute(node);
  });
  if (cause) moduleValues.set(node, cause);
}

function runStatements(
  frame: Frame,
  statements: readonly ts.Statement[],
  after?: (part: ts.Node) => void,
): void {
  for (const node of statements) {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) continue;
    for (const part of ts.isVariableStatement(node) ? node.declarationList.declarations : [node]) {
      // A CommonJS module may return.
      if (frame.flow === undefined) return;
      runPart(frame, part);
      after?.(part);
    }
  }
}

function entityValue(frame: Frame, name: ts.EntityName): Expression {
  return ts.isIdentifier(name)
    ? frame.evaluate(name)
    : getProperty(frame, entityValue(frame, name.left), name.right.text);
}

function runImportEquals(
  frame: Frame,
  { name, moduleReference: from }: ts.ImportEqualsDeclaration,
): void {
  frame.node = from;
  const value = ts.isExternalModuleReference(from)
    ? requireModule(frame, name.getSourceFile(), (from.expression as ts.StringLiteral).text)
    : entityValue(frame, from);
  declare(frame, resolveName(name) as Declaration, value);
}

/** A namespace is an object, which gains a property as each of its exports is declared. */
function runNamespace(frame: Frame, node: ts.ModuleDeclaration): void {
  const declaration = resolveName(node.name as ts.Identifier) as Declaration;
  const { name } = declaration;
  if (declaration.kind === 'const' && !frame.session.moduleValues.has(declaration))
    declare(frame, declaration, makeRecord(frame, { form: 'object', name }, new Map()));
  const object = valueOf(frame, moduleBinding(frame, declaration));
  const { fields } = staticOf(holderOf(frame, object) ?? UNDEFINED, StaticRecord) as StaticRecord;
  const publish = (part: ts.Node): void => {
    const own = ts.isFunctionDeclaration(part) && part.body && part.name && resolveName(part.name);
    for (const member of (own ? [own] : declaredBy(part)).filter(isNamespaceMember)) {
      if (isCell(member)) continue;
      const value = valueOrCause(() => valueOf(frame, moduleBinding(frame, member)));
      fields.set(member.name, value as Constant);
    }
  };
  const body = node.body as ts.ModuleBlock | ts.ModuleDeclaration;
  runStatements(frame, ts.isModuleBlock(body) ? body.statements : [body], publish);
}

function importedNames({ name, namedBindings: named }: ts.ImportClause): ts.Identifier[] {
  const items = named && ts.isNamedImports(named) ? named.elements : [named];
  return [name, ...items.map((item) => item?.name)].filter((one) => one !== undefined);
}

function loadsValues(node: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
  if (ts.isExportDeclaration(node)) return !node.isTypeOnly;
  const source = node.getSourceFile();
  if (isInJavaScript(source)) return true;
  if (node.importClause === undefined) return true;
  if (node.importClause.isTypeOnly) return false;
  // TypeScript drops an import that only types use, and the module's effects with it.
  const isUsed = importedNames(node.importClause).some((name) => {
    const declaration = resolveName(name);
    return declaration?.kind === 'import' && usesOf(declaration).length > 0;
  });
  return (
    isUsed ||
    source.statements.some((other) => ts.isExportDeclaration(other) && !other.moduleSpecifier)
  );
}

/** A package takes none of the user's allowance. */
function withOwnSteps(
  { initialisers }: Session,
  from: ts.SourceFile,
  source: ts.SourceFile,
  load: () => void,
): void {
  const { steps } = initialisers;
  load();
  if (isPackaged(source) && !isPackaged(from)) initialisers.steps = steps;
}

function runImports(frame: Frame, source: ts.SourceFile): void {
  const { session } = frame;
  for (const node of source.statements) {
    if (!(ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) || !node.moduleSpecifier)
      continue;
    const { text } = node.moduleSpecifier as ts.StringLiteral;
    if (ts.isImportDeclaration(node) && !node.importClause)
      include(session, source, text, 'import');
    const imported = loadsValues(node) && findModule(session, source, node.moduleSpecifier);
    if (!imported || isLibrary(imported)) continue;
    withOwnSteps(session, source, imported, () => importModule(session, imported));
  }
}

/** Runs a module, after those that it imports. */
function initialiseModule(session: Session, source: ts.SourceFile): void {
  if (session.started.has(source) || isLibrary(source)) return;
  session.started.add(source);
  const [frame, format] = [moduleFrame(session, source), formatOf(source)];
  if (format === 'json') return readJson(frame, source);
  if (format === 'commonjs') wrapModule(frame, source);
  else runImports(frame, source);
  runStatements(frame, source.statements);
  if (!isPackaged(source)) castDoubt(session);
}

export function importModule(session: Session, source: ts.SourceFile): void {
  initialiseModule(session, source);
  if (formatOf(source) !== 'module') takeExports(moduleFrame(session, source), source);
}

export function requireModule(frame: Frame, from: ts.SourceFile, specifier: string): Expression {
  const { session } = frame;
  if (ts.isExpressionStatement(frame.node.parent) && frame.isSettingUp)
    include(session, from, specifier, 'require');
  if (session.sources?.isLeftToHost(from, specifier, 'require'))
    frame.refuse(absenceOf(frame, from, specifier, 'require'));
  const source = session.sources?.find(from, specifier, 'require');
  if (source === undefined) {
    if (
      !isBuiltin(specifier) &&
      frame.evaluation &&
      frame.stack.some((open) => open.openTries > 0)
    ) {
      // A package tries for one that it can do without.
      const message = constant(`Cannot find module '${specifier}'`);
      const error = construct(frame, globalValue(frame, 'Error'), { values: [message] });
      setProperty(frame, error, 'code', constant('MODULE_NOT_FOUND'));
      throwValue(frame, error);
    }
    return nodeModule(frame, specifier) ?? hostObject(frame, problems.foreignModule(specifier));
  }
  if (!frame.isSettingUp && !session.started.has(source) && !isLibrary(source)) {
    const what = `loading '${specifier}' at run time`;
    frame.refuse(problems.unsupported(what, 'Import it at the top of one of your files too.'));
  }
  withOwnSteps(session, from, source, () => initialiseModule(session, source));
  if (formatOf(source) !== 'module') return exportsOfModule(frame, source);
  const whole = assignsExports(source) && exportedValue(frame, source, 'default');
  return whole || valueOf(frame, namespaceOf(frame, source));
}
