/** Declaring, reading and assigning named variables. */
import type { ts } from '../source/typescript.js';
import { Constant, NEVER, UNDEFINED, isSameType, read } from '../../ir/index.js';
import type { Expression, Statement, Type, Variable } from '../../ir/index.js';
import { problems } from '../problems.js';
import { remarkOn } from '../source/comments.js';
import { isInJavaScript } from '../source/formats.js';
import { libraryNameOf } from '../source/library.js';
import { isOwnedTuple } from '../source/ownership.js';
import { isPackaged } from '../source/packages.js';
import { idOf } from '../source/positions.js';
import {
  declarationsIn,
  isModuleLevel,
  isNamespaceMember,
  type Declaration,
} from '../source/scopes.js';
import { spellingOfConstant } from '../source/spelling.js';
import { usageOf, usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import { mayLeaveOut } from '../state/guards.js';
import { Refusal } from '../state/signals.js';
import { includesUndefined, widen } from '../state/sites.js';
import { StaticData, staticOf } from '../state/statics.js';
import { narrow, storageOf } from './branching.js';
import { coerce, convertUnion, unwrap } from './coerce.js';
import { failOnEarlyUse } from './failures.js';
import { spellItems } from './named.js';
import { stable } from './ordering.js';
import { loadField, makeRecord, storeField } from './records.js';

export function makeCell(frame: Frame, name: string, value: Expression | undefined): Expression {
  const cell = makeRecord(
    frame,
    { form: 'cell', name },
    new Map([['value', value]]),
    `cell ${name}`,
  );
  const data = staticOf(cell, StaticData);
  if (data) data.name = name;
  // A cell that nothing assigns is a plain value, which must be taken now.
  return stable(frame, cell, name);
}

/** A variable that can be assigned. Its type is all that any round has seen assigned to it. */
export function makeVariable(
  frame: Frame,
  name: string,
  key: string,
  value: Expression | undefined,
): Binding {
  if (frame.evaluation) return { kind: 'value', value: value ?? UNDEFINED };
  const type = frame.sites.resolve(frame.session.variableTypes.get(key) ?? NEVER);
  const variable: Variable = { name, type, mutable: true, temporary: false };
  const binding: Binding = { kind: 'variable', variable, key, used: false };
  const statement: Statement = { kind: 'declare', variable };
  frame.emit(statement);
  if (value) statement.value = prepareAssignment(frame, binding, value);
  else if (includesUndefined(type)) statement.value = prepareAssignment(frame, binding, UNDEFINED);
  else narrow(frame, binding, UNDEFINED);
  return binding;
}

function widenVariable(frame: Frame, binding: Binding & { kind: 'variable' }, type: Type): void {
  const { sites, session } = frame;
  const joined = sites.join(binding.variable.type, widen(type));
  if (binding.used && !isSameType(joined, storageOf(frame, binding))) sites.changed = true;
  session.variableTypes.set(binding.key, joined);
  binding.variable.type = joined;
  binding.used = true;
}

function prepareAssignment(
  frame: Frame,
  binding: Binding & { kind: 'variable' },
  value: Expression,
): Expression {
  const type = frame.typeOf(value);
  // A first assignment of `undefined` must reach the declaration too, which has been passed.
  if (includesUndefined(type) && !includesUndefined(storageOf(frame, binding))) binding.used = true;
  widenVariable(frame, binding, type);
  narrow(frame, binding, type);
  return coerce(frame, value, binding.variable.type);
}

/** Binds a name whose value never changes. */
function makeValue(frame: Frame, name: string, value: Expression): Binding {
  const type = frame.typeOf(value);
  if (type.kind === 'constant') {
    const data = staticOf(type, StaticData);
    // A parameter of a built-in method, or of a package's helper, would say nothing of what the object is.
    const isHelper = frame.isSettingUp && isPackaged(frame.code) && !mayLeaveOut(frame);
    if (data && !data.name && !isHelper && !libraryNameOf(frame.code)?.startsWith('prelude/'))
      data.name = name;
    return { kind: 'value', value: type };
  }
  const last = frame.block.at(-1);
  const justMade =
    (last?.kind === 'declare' || last?.kind === 'allocate') &&
    value.kind === 'variable' &&
    last.variable === value.variable;
  if (justMade && last.variable.temporary && !last.variable.mutable) {
    Object.assign(last.variable, { name, temporary: false });
    return { kind: 'value', value };
  }
  const variable: Variable = { name, type, mutable: false, temporary: false };
  frame.emit({ kind: 'declare', variable, value });
  return { kind: 'value', value: read(variable) };
}

/** The library's own tuples are written to suit the compiler. */
export function isOwnedHere(frame: Frame, declaration: Declaration): boolean {
  if (frame.library || frame.evaluation || !isOwnedTuple(declaration)) return false;
  frame.session.matrices.areFound = true;
  return frame.session.matrices.arePlain;
}

function isHoistedVar(declaration: Declaration): boolean {
  return (
    declaration.kind === 'var' && (isModuleLevel(declaration) || !usageOf(declaration).isUnhoisted)
  );
}

function createBinding(
  frame: Frame,
  declaration: Declaration,
  value: Expression | undefined,
): Binding {
  const { name, node } = declaration;
  const { shared, assigned } = usageOf(declaration);
  if (shared) return { kind: 'cell', cell: makeCell(frame, name, value ?? UNDEFINED) };
  if (assigned || isOwnedHere(frame, declaration))
    return makeVariable(frame, name, `${frame.key}:${idOf(node)}${name}${frame.path}`, value);
  return makeValue(frame, name, value ?? UNDEFINED);
}

/**
 * Runs a declaration. `value` is undefined where it has no initialiser. With `isNamed` it is a
 * parameter of that very name, which needs no copy unless it is assigned.
 */
export function declare(
  frame: Frame,
  declaration: Declaration,
  value: Expression | undefined,
  isNamed = false,
): void {
  if (isNamed && value && !usageOf(declaration).assigned) {
    frame.bindings.set(declaration, { kind: 'value', value });
  } else if (isHoistedVar(declaration) || (isNamespaceMember(declaration) && isCell(declaration))) {
    if (value) assign(frame, storedBinding(frame, declaration), value);
  } else if (isModuleLevel(declaration)) {
    defineModuleValue(frame, declaration, value ?? UNDEFINED);
  } else if (usageOf(declaration).early) {
    assign(frame, storedBinding(frame, declaration), value ?? UNDEFINED);
  } else {
    frame.bindings.set(declaration, createBinding(frame, declaration, value));
  }
}

/** Makes the variables that exist from the start of a scope. */
export function enterScope(frame: Frame, scope: ts.Node): void {
  for (const declaration of declarationsIn(scope).values()) {
    if (isHoistedVar(declaration))
      frame.bindings.set(declaration, createBinding(frame, declaration, undefined));
    else if (usageOf(declaration).early) {
      frame.bindings.set(declaration, {
        kind: 'cell',
        cell: makeCell(frame, declaration.name, undefined),
      });
    }
  }
}

export function storedBinding(frame: Frame, declaration: Declaration): Binding {
  if (isModuleLevel(declaration)) return frame.interpreter.moduleBinding(frame, declaration);
  const { bindings } = frame.lasting?.holderOf(declaration) ?? frame;
  return bindings.get(declaration) ?? frame.refuse(problems.usedEarly(declaration.name));
}

export function valueOf(frame: Frame, binding: Binding): Expression {
  if (binding.kind === 'refused') throw new Refusal(binding.diagnostic);
  if (binding.kind === 'cell')
    return loadField(frame, binding.cell, binding.field ?? 'value') ?? UNDEFINED;
  if (binding.kind === 'value' && binding.value.kind === 'constant') return binding.value;
  const known = frame.flow?.get(binding);
  const type = known ? frame.sites.resolve(known) : storageOf(frame, binding);
  if (type.kind === 'constant') return type;
  if (binding.kind === 'variable') {
    // Only here does a variable declared without a value prove to need room for `undefined`.
    binding.used = true;
    widenVariable(frame, binding, type);
  }
  if (type.kind === 'never')
    failOnEarlyUse(frame, binding.kind === 'variable' ? binding.variable.name : 'value');
  const stored = binding.kind === 'value' ? binding.value : read(binding.variable);
  if (frame.typeOf(stored).kind !== 'union' || frame.typeOf(stored) === type) return stored;
  return type.kind === 'union'
    ? convertUnion(frame, stored, type.members, type)
    : unwrap(stored, type);
}

export function assign(frame: Frame, binding: Binding, value: Expression): void {
  if (binding.kind === 'refused') throw new Refusal(binding.diagnostic);
  if (binding.kind === 'cell') storeField(frame, binding.cell, binding.field ?? 'value', value);
  else if (binding.kind === 'value') binding.value = value;
  else
    frame.emit({
      kind: 'assign',
      variable: binding.variable,
      value: prepareAssignment(frame, binding, value),
    });
}

/** Drops what is known of the variables that a piece of syntax assigns, as before a loop. */
export function forgetAssigned(frame: Frame, node: ts.Node): void {
  const { variables, selves } = usesIn(node);
  const named = variables
    .filter((use) => use.assigns || isOwnedHere(frame, use.declaration))
    .map((use) => frame.bindings.get(use.declaration));
  const { construction } = frame;
  const usesSelf = selves.length > 0 || construction?.aliases.length;
  const fields = usesSelf ? (construction?.fields.values() ?? []) : [];
  for (const binding of [...named, ...fields]) {
    if (binding?.kind !== 'variable') continue;
    const known = frame.flow?.get(binding);
    binding.used = true;
    if (known) narrow(frame, binding, frame.sites.join(storageOf(frame, binding), known));
  }
}

export function isCell(declaration: Declaration): boolean {
  const { kind, node } = declaration;
  if (kind !== 'function') return kind === 'let' || kind === 'var';
  // A transpiler's helpers replace themselves.
  return isInJavaScript(node) && usageOf(declaration).assigned;
}

export function defineModuleValue(frame: Frame, declaration: Declaration, value: Expression): void {
  makeValue(frame, declaration.name, value);
  const isNamed = value.kind === 'constant' && Number.isFinite(value.value) && !frame.library;
  const held = isCell(declaration)
    ? makeCell(frame, declaration.name, value)
    : isNamed
      ? new Constant(value.value, spellingOfConstant(declaration))
      : value;
  const data = staticOf(held, StaticData);
  if (data && !frame.library) data.declaredAs ??= declaration.name;
  if (!frame.library) spellItems(declaration, held);
  if (data?.name === declaration.name && !frame.library && declaration.node !== declaration.scope)
    data.comment = remarkOn(declaration.node);
  frame.session.moduleValues.set(declaration, held as Constant);
}
