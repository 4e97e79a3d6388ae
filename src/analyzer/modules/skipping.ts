/**
 * Module-level code that cannot be compiled, such as a Map for the host's use, is left out. It
 * matters only if compiled code uses what it declares, or anything that it could have changed.
 */
import { ts } from '../source/typescript.js';
import type { Constant } from '../../ir/index.js';
import { isBuiltInName } from '../builtins/globals.js';
import type { Diagnostic } from '../diagnostics.js';
import { handlingOf, isInert, type Handling } from '../source/handling.js';
import { isLibrary, libraryFile } from '../source/library.js';
import { declarationsIn, isModuleLevel, resolveName, type Declaration } from '../source/scopes.js';
import { usesIn } from '../source/uses.js';
import type { Frame } from '../state/frame.js';
import { Refusal } from '../state/signals.js';
import {
  StaticClass,
  StaticData,
  StaticNamespace,
  StaticRecord,
  type StaticArray,
} from '../state/statics.js';
import { Thrown } from '../values/failures.js';
import { moduleBinding } from './bindings.js';

/** Beside its arguments, the library changes only the variables of this file. */
const RANDOM_STREAM = 'engine/random/twister.ts';

/** Whether it would stop the module from loading, or keep it from ever finishing. */
function isFatal(frame: Frame, refusal: Refusal, node: ts.Node): boolean {
  return (
    (refusal instanceof Thrown && refusal.error !== undefined) ||
    refusal.diagnostic.code === 'used-before-declaration' ||
    ts.isThrowStatement(node) ||
    (frame.session.initialisers.steps < 0 && !ts.isVariableDeclaration(node))
  );
}

function mayReplaceBuiltIn(frame: Frame, node: ts.Node): boolean {
  if (ts.isTypeNode(node)) return false;
  if (!ts.isIdentifier(node))
    return ts.forEachChild(node, (child) => mayReplaceBuiltIn(frame, child)) === true;
  const { parent, text } = node;
  if (text === 'eval' || text === 'getPrototypeOf') return true;
  const isMember = 'name' in parent && parent.name === node;
  const isOfHost = isMember && /^\(*(globalThis|global|window|self)\b/.test(parent.getText());
  if ((isMember ? !isOfHost : resolveName(node)) || !isBuiltInName(frame, text)) return false;
  return handlingOf(isMember ? parent : node) === 'hands on';
}

/** Follows all that one piece of skipped code can get hold of, and casts doubt on what it could change. */
class Reach {
  private readonly followed = new Set<ts.Node>();
  private readonly handled = new Map<unknown, Set<Handling>>();

  constructor(
    private readonly frame: Frame,
    private readonly cause: Diagnostic,
  ) {}

  follow(code: ts.Node): void {
    if (this.followed.has(code)) return;
    this.followed.add(code);
    if (isLibrary(code)) {
      for (const declaration of declarationsIn(libraryFile(RANDOM_STREAM)).values())
        if (declaration.kind === 'let') this.use(declaration, 'looks', true);
      return;
    }
    if (mayReplaceBuiltIn(this.frame, code)) this.frame.session.round.diagnostics.push(this.cause);
    for (const { node, declaration, assigns } of usesIn(code).variables)
      if (isModuleLevel(declaration)) this.use(declaration, handlingOf(node), assigns);
  }

  private use(declaration: Declaration, handling: Handling, assigns: boolean): void {
    try {
      const binding = moduleBinding(this.frame, declaration);
      if (binding.kind === 'value') this.handle(binding.value as Constant, handling);
      if (binding.kind !== 'cell') return;
      const cell = (binding.cell as Constant).value as StaticRecord;
      if (assigns) cell.doubt ??= this.cause;
      for (const value of cell.fields.values()) this.handle(value, handling);
    } catch (signal) {
      if (!(signal instanceof Refusal)) throw signal;
      for (const { node, cause } of this.frame.session.skipped)
        if (cause === signal.diagnostic) this.follow(node);
    }
  }

  private handle({ value }: Constant, handling: Handling): void {
    if (handling === 'looks' || typeof value !== 'object') return;
    const earlier = this.handled.get(value) ?? new Set();
    if (earlier.has(handling)) return;
    this.handled.set(value, earlier.add(handling));
    if (value instanceof StaticData) this.handleData(value, handling);
    else if (value instanceof StaticClass) this.handleClass(value, handling);
    else if (value instanceof StaticNamespace) this.handleModule(value.source);
  }

  private handleData(data: StaticData, handling: Handling): void {
    const nature = data instanceof StaticRecord ? data.nature : undefined;
    const parts =
      data instanceof StaticRecord ? [...data.fields.values()] : (data as StaticArray).all();
    // A getter is given the object too.
    const holdsCode = nature?.class || parts.some(({ value }) => isFunction(value));
    if (nature?.code) this.follow(nature.code);
    else if (handling !== 'reads' || holdsCode) (data.base ?? data).doubt ??= this.cause;
    if (nature?.class) this.handleClass(nature.class, 'reads');
    for (const part of parts) this.handle(part, 'hands on');
  }

  private handleClass({ lineage }: StaticClass, handling: Handling): void {
    for (const { node, statics } of lineage) {
      this.follow(node);
      if (isLibrary(node)) continue;
      const isGivenItself = node.members.some(
        (member) =>
          ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static &&
          usesIn(member).selves.length > 0,
      );
      if (handling === 'hands on' || isGivenItself) statics.doubt ??= this.cause;
      for (const value of statics.fields.values()) this.handle(value, 'hands on');
    }
  }

  private handleModule(source: ts.SourceFile): void {
    this.follow(source);
    if (isLibrary(source)) return;
    for (const declaration of declarationsIn(source).values())
      this.use(declaration, 'hands on', false);
    for (const imported of this.frame.session.sources?.imports.get(source)?.values() ?? [])
      if (!this.followed.has(imported)) this.handleModule(imported);
  }
}

function isFunction(value: unknown): boolean {
  return value instanceof StaticRecord && value.nature.code !== undefined;
}

/** Skipped code may have left callbacks with the host, so this is done again when more exists. */
export function castDoubt(frame: Frame): void {
  for (const { node, cause } of frame.session.skipped)
    if (!isInert(node)) new Reach(frame, cause).follow(node);
}

/** Runs a piece of a module of the user's. Where it is left out, gives the reason. */
export function runOrSkip(frame: Frame, node: ts.Node, run: () => unknown): Diagnostic | undefined {
  try {
    run();
    return undefined;
  } catch (signal) {
    if (!(signal instanceof Refusal) || isLibrary(node)) throw signal;
    const { round, skipped } = frame.session;
    if (isFatal(frame, signal, node)) round.diagnostics.push(signal.diagnostic);
    skipped.push({ node, cause: signal.diagnostic });
    castDoubt(frame);
    return signal.diagnostic;
  }
}
