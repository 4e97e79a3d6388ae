/** A function value is a record of what it captures, whose type says which code it runs. */
import { ts } from '../source/typescript.js';
import { Constant, UNDEFINED, type Expression } from '../../ir/index.js';
import { libraryNameOf } from '../source/library.js';
import { idOf } from '../source/positions.js';
import { isModuleLevel, type Declaration, type FunctionNode } from '../source/scopes.js';
import { freeVariables, usageOf, usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import { constantKey } from '../state/sites.js';
import { StaticRecord, type Nature, type StaticClass } from '../state/statics.js';
import { natureOf } from '../values/kinds.js';
import { loadField, makeRecord } from '../values/records.js';
import { storedBinding, valueOf } from '../values/variables.js';

function nameOfHolder(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isStringLiteral(name))
    ? name.text.replace('#', '')
    : undefined;
}

/** Whether it is a function expression that neither has a name nor is the value of one. */
export function isAnonymous(node: ts.Node): boolean {
  return ts.isExpression(node) && !nameOfHolder(node) && !isNamedValue(node);
}

function isNamedValue({ parent }: ts.Node): boolean {
  return !ts.isPropertyAccessExpression(parent) && nameOfHolder(parent) !== undefined;
}

/** `weights_map_callback`, for the function in `const weights = list.map(…)`. */
function callbackName({ parent }: FunctionNode): string | undefined {
  if (!ts.isCallExpression(parent)) return undefined;
  const callee = ts.isPropertyAccessExpression(parent.expression)
    ? parent.expression.name
    : parent.expression;
  const holder = ts.findAncestor(
    parent,
    (around) => !ts.isPropertyAccessExpression(around) && nameOfHolder(around) !== undefined,
  );
  return holder && ts.isIdentifier(callee)
    ? `${nameOfHolder(holder)}_${callee.text}_callback`
    : undefined;
}

const names = new WeakMap<FunctionNode, string>();

/** The name to give the generated function: its own, after that of the class or constant around it. */
export function functionName(node: FunctionNode): string {
  const known = names.get(node);
  if (known) return known;
  const holder = ts.isExpression(node) && !nameOfHolder(node) ? node.parent : node;
  const own = ts.isPropertyAccessExpression(holder) ? undefined : nameOfHolder(holder);
  const isMember = ts.isClassElement(holder) || ts.isObjectLiteralElement(holder);
  const givesName = (around: ts.Node): boolean =>
    nameOfHolder(around) !== undefined &&
    (ts.isClassLike(around) ||
      ts.isFunctionLike(around) ||
      (isMember && ts.isVariableDeclaration(around)) ||
      ts.isPropertyAssignment(around));
  const around =
    own === undefined || isMember ? ts.findAncestor(holder.parent, givesName) : undefined;
  const prefix =
    around &&
    (ts.isFunctionLike(around) ? functionName(around as FunctionNode) : nameOfHolder(around));
  const name =
    (own === undefined && !libraryNameOf(node) && callbackName(node)) ||
    [prefix ?? (libraryNameOf(node)?.startsWith('prelude/') && 'array'), own ?? 'callback']
      .filter(Boolean)
      .join('_');
  names.set(node, name);
  return name;
}

export function usesThis(node: FunctionNode): boolean {
  return usesIn(node).selves.length > 0;
}

function capturesOf(node: FunctionNode): [string, Declaration][] {
  const free = freeVariables(node);
  const isFirst = (declaration: Declaration): boolean =>
    free.find(({ name }) => name === declaration.name) === declaration;
  return free.map((declaration, i) => [
    isFirst(declaration) ? declaration.name : `${declaration.name} ${i}`,
    declaration,
  ]);
}

/** The hidden field in which an instance of a local class keeps a variable from around the class. */
export function captureField({ name, node }: Declaration): string {
  return `#${name} at ${node.pos}`;
}

/** A variable as a closure holds it: its value, or its cell. */
export function captured(frame: Frame, declaration: Declaration): Expression {
  const binding = bindingOf(frame, declaration);
  return binding.kind === 'cell' ? binding.cell : valueOf(frame, binding);
}

export function bindCaptured(frame: Frame, declaration: Declaration, value: Expression): void {
  frame.bindings.set(
    declaration,
    usageOf(declaration).shared ? { kind: 'cell', cell: value } : { kind: 'value', value },
  );
}

/** With `instance`, the code is a member of its class. */
export function makeClosure(
  frame: Frame,
  code: FunctionNode,
  home: StaticClass | undefined = frame.home,
  instance?: Expression,
): Expression {
  const self = instance ?? frame.self;
  const fields = new Map<string, Expression>();
  for (const [name, declaration] of capturesOf(code)) {
    const held =
      instance &&
      natureOf(frame, instance) &&
      loadField(frame, instance, captureField(declaration));
    fields.set(name, held ?? captured(frame, declaration));
  }
  if (ts.isArrowFunction(code) && usesThis(code)) fields.set('this', self ?? UNDEFINED);
  const nature: Nature = {
    form: 'closure',
    name: functionName(code).replace(/(_callback)+$/, '_closure'),
    code,
    home: usesThis(code) ? home : undefined,
  };
  const values = [...fields.values()];
  const isFixed =
    values.every((value) => value instanceof Constant) &&
    (values.length === 0 || !frame.evaluation);
  if (!isFixed) return makeRecord(frame, nature, fields, ` ${idOf(code)}`);
  const key = `closure ${idOf(code)} ${nature.home?.id} ${values.map((value) => constantKey(value as Constant)).join()}`;
  return frame.session.intern(
    key,
    () => new Constant(new StaticRecord(undefined, nature, fields as Map<string, Constant>)),
  );
}

/** Binds, in the function's own frame, the names that its closure holds. */
export function bindCaptures(frame: Frame, code: FunctionNode, closure: Expression): void {
  for (const [name, declaration] of capturesOf(code))
    bindCaptured(frame, declaration, loadField(frame, closure, name) ?? UNDEFINED);
  if (ts.isArrowFunction(code)) frame.self = loadField(frame, closure, 'this');
}

/** What a name stands for. A local function is made anew wherever it is named. */
export function bindingOf(frame: Frame, declaration: Declaration): Binding {
  return declaration.kind === 'function' && !isModuleLevel(declaration)
    ? { kind: 'value', value: makeClosure(frame, declaration.node as FunctionNode) }
    : storedBinding(frame, declaration);
}
