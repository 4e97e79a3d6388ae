/** Removes the variables, fields, parameters, results, calls and globals that nothing needs. */
import { indexCheck } from './build.js';
import { Marks } from './marks.js';
import type {
  Call,
  Element,
  Expression,
  Func,
  Global,
  Label,
  Program,
  Statement,
  Variable,
} from './nodes.js';
import { markCycles } from './recursion/cycles.js';
import {
  UNDEFINED,
  childTypes,
  hasStorage,
  type Field,
  type RecordType,
  type Type,
} from './types.js';
import {
  blocksOf,
  checkedObjectIn,
  completes,
  eachStatement,
  operandsOf,
  reachableFunctions,
  rewriteBlocks,
  rewriteOperands,
} from './walk.js';

/** Whether an array's elements are also those of an array of another type. */
function isSeenElsewhere(type: Type): boolean {
  return type.kind === 'array' && (type.shape !== undefined || type.isRaw === true);
}

function isOffer(value: Expression | undefined): value is Call {
  return value?.kind === 'call' && value.callee.offer !== undefined;
}

/** The element whose check stays, though the user's variable for it may go. */
function heldElement(func: Func, statement: Statement): Element | undefined {
  const isHeld = statement.kind === 'declare' && !func.origin.library;
  return isHeld ? checkedObjectIn(statement.value) : undefined;
}

/** Marks what is needed, starting from the entry points, until nothing more is. */
class Needs {
  /** Variables, fields, array types that are read, results, labels, statements, globals and functions. */
  private readonly marked = new Marks();
  /** For each function, what is marked when a call of it has an effect. */
  private readonly effects = new Map<Func, object>();

  constructor(
    program: Program,
    private readonly keepsMessages: boolean,
  ) {
    for (const { func, borrowed } of program.entries) {
      this.marked.add(func);
      for (const type of [...func.parameters.map((parameter) => parameter.type), ...borrowed])
        this.expose(type);
    }
    for (const func of program.functions) {
      if (func.kernel && program.entries.length === 0) this.marked.add(func);
      if (func.kernel || !func.calledFrom)
        for (const slot of [func.result, ...func.parameters]) this.marked.add(slot);
    }
    this.marked.settle([
      ...program.functions.map((func) => () => {
        const effect = this.effectOf(func);
        if (!this.has(effect) && this.hasEffect(func, func.body)) this.marked.add(effect);
      }),
      ...program.functions
        .toReversed()
        .map((func) => () => this.has(func) && this.markBlock(func, func.body)),
      ...program.globals.map((global) => () => this.has(global) && this.markContents(global)),
    ]);
  }

  has(thing: object): boolean {
    return this.marked.has(thing);
  }

  hasField(owner: Type, field: Field): boolean {
    return (owner as RecordType).shape !== undefined || this.has(field);
  }

  mustRun(value: Expression | undefined): value is Call {
    return value?.kind === 'call' && !value.optional && this.has(this.effectOf(value.callee));
  }

  private effectOf(func: Func): object {
    let effect = this.effects.get(func);
    if (effect === undefined) this.effects.set(func, (effect = {}));
    return effect;
  }

  private expose(type: Type): void {
    if (type.kind === 'array') this.marked.add(type);
    if (type.kind === 'record') for (const field of type.fields.values()) this.marked.add(field);
    childTypes(type).forEach((child) => this.expose(child));
  }

  private carries(type: Type): boolean {
    if (type.kind !== 'record' || type.byReference || type.shape) return type.kind !== 'constant';
    for (const field of type.fields.values())
      if (this.has(field) && this.carries(field.type)) return true;
    return false;
  }

  private isEffect(func: Func, statement: Statement): boolean {
    if (heldElement(func, statement)) return true;
    switch (statement.kind) {
      case 'store':
        return this.hasField(statement.object.type, statement.field);
      case 'storeElement': {
        const { type } = statement.array;
        return statement.appends || this.has(type) || isSeenElsewhere(type);
      }
      case 'allocate':
        return statement.checked;
      case 'declare':
      case 'assign':
      case 'evaluate':
      case 'return':
        return this.mustRun(statement.value);
      default:
        return ['throw', 'rethrow', 'push', 'shrink'].includes(statement.kind);
    }
  }

  private hasEffect(func: Func, block: readonly Statement[]): boolean {
    return block.some(
      (statement) =>
        this.isEffect(func, statement) ||
        blocksOf(statement).some((inner) => this.hasEffect(func, inner)),
    );
  }

  private markCall(call: Call): void {
    this.marked.add(call.callee);
    call.args.forEach((arg, i) => this.has(call.callee.parameters[i]) && this.markValue(arg));
  }

  private markFields(owner: Type, values: ReadonlyMap<string, Expression>): void {
    for (const field of owner.kind === 'record' ? owner.fields.values() : []) {
      const value = values.get(field.name);
      if (value && this.hasField(owner, field)) this.markValue(value);
    }
  }

  private markContents({ type, contents }: Global): void {
    if (contents instanceof Map) this.markFields(type, contents);
    else if (type.kind === 'array' && !type.numeric)
      contents.forEach((item) => this.markValue(item));
  }

  private markValue(value: Expression): void {
    if (!this.carries(value.type)) return;
    if (value.kind === 'record') return this.markFields(value.type, value.fields);
    if (value.kind === 'call') {
      this.marked.add(value.callee.result);
      return this.markCall(value);
    }
    if (value.kind === 'variable') this.marked.add(value.variable);
    if (value.kind === 'global') this.marked.add(value.global);
    if (value.kind === 'field') this.marked.add(value.field);
    if (value.kind === 'element' || (value.kind === 'view' && isSeenElsewhere(value.type)))
      this.marked.add(value.array.type);
    for (const operand of operandsOf(value)) this.markValue(operand);
  }

  private markStatement(func: Func, statement: Statement): boolean {
    const holdsNeeded = blocksOf(statement).reduceRight(
      (found, block) => this.markBlock(func, block) || found,
      false,
    );
    const isJump = statement.kind === 'break' || statement.kind === 'continue';
    const usesValue =
      statement.kind === 'return'
        ? this.has(func.result)
        : 'variable' in statement
          ? this.has(statement.variable)
          : statement.kind !== 'evaluate';
    const isMark = statement.kind === 'evaluate' && isOffer(statement.value);
    const needed =
      holdsNeeded ||
      isMark ||
      statement.kind === 'return' ||
      this.isEffect(func, statement) ||
      ('variable' in statement && usesValue) ||
      (isJump && this.has(statement.label));
    if (!needed) return false;
    this.marked.add(statement);
    if (statement.kind === 'allocate') {
      this.markFields(statement.variable.type, statement.fields);
      if (statement.length) this.markValue(statement.length);
    } else if (usesValue && (statement.kind !== 'throw' || this.keepsMessages)) {
      for (const operand of operandsOf(statement)) this.markValue(operand);
    }
    if ('value' in statement && (this.mustRun(statement.value) || isOffer(statement.value)))
      this.markCall(statement.value);
    const element = heldElement(func, statement);
    if (element) operandsOf(element).forEach((operand) => this.markValue(operand));
    if ('label' in statement && !isJump) this.marked.add(statement.label);
    return true;
  }

  private markBlock(func: Func, block: readonly Statement[]): boolean {
    let needed = false;
    for (let i = block.length - 1; i >= 0; i--)
      needed = this.markStatement(func, block[i]) || needed;
    return needed;
  }
}

function jumpsTo(block: readonly Statement[], label: Label): boolean {
  let found = false;
  eachStatement(
    block,
    (statement) => (found ||= statement.kind === 'break' && statement.label === label),
  );
  return found;
}

/** Drops a jump that only goes where control would go anyway. */
function withoutFinalJump(
  block: Statement[],
  kind: 'break' | 'continue',
  label: Label,
): Statement[] {
  const last = block.at(-1);
  if (last?.kind === kind && last.label === label) return block.slice(0, -1);
  if (last?.kind === 'if') rewriteBlocks(last, (inner) => withoutFinalJump(inner, kind, label));
  return block;
}

/** Turns `if (a) { …; break; } rest` at the top of a block into `if (a) { … } else { rest }`. */
function asAlternatives(block: Statement[], label: Label): Statement[] {
  const index = block.findIndex((statement) => {
    const last =
      statement.kind === 'if' && statement.otherwise.length === 0
        ? statement.then.at(-1)
        : undefined;
    return last?.kind === 'break' && last.label === label;
  });
  const guard = block[index];
  if (guard?.kind !== 'if') return block;
  guard.otherwise = asAlternatives(block.slice(index + 1), label);
  return block.slice(0, index + 1);
}

function sweepBlock(needs: Needs, func: Func, block: readonly Statement[]): Statement[] {
  const kept: Statement[] = [];
  for (const statement of block) {
    if (!completes(kept)) break;
    if (statement.kind === 'comment') kept.push(statement);
    if (!needs.has(statement)) continue;
    rewriteBlocks(statement, (inner) => sweepBlock(needs, func, inner));
    const isUnused =
      'variable' in statement
        ? !needs.has(statement.variable)
        : statement.kind === 'return' && !needs.has(func.result);
    if (isUnused && statement.kind !== 'allocate') {
      const { value } = statement as { value?: Expression };
      if (needs.mustRun(value)) kept.push({ kind: 'evaluate', value, line: statement.line });
      const element = heldElement(func, statement);
      if (element) kept.push({ ...indexCheck(element), line: statement.line });
      if (statement.kind === 'return') kept.push({ ...statement, value: UNDEFINED });
      continue;
    }
    if (statement.kind === 'loop')
      statement.body = withoutFinalJump(statement.body, 'continue', statement.label);
    if (statement.kind === 'block')
      statement.body = withoutFinalJump(
        asAlternatives(statement.body, statement.label),
        'break',
        statement.label,
      );
    const inline =
      statement.kind === 'block' && !jumpsTo(statement.body, statement.label)
        ? statement.body
        : [statement];
    for (const one of inline) kept.push(one);
  }
  return kept;
}

export function removeUnused(program: Program, keepsMessages: boolean): void {
  const needs = new Needs(program, keepsMessages);
  const functions = program.functions.filter((func) => needs.has(func));
  const seen = new Set<Type>();
  const trimType = (type: Type): void => {
    if (type.kind === 'constant' || seen.has(type)) return;
    seen.add(type);
    if (type.kind === 'record')
      for (const field of type.fields.values())
        if (!needs.hasField(type, field)) field.type = UNDEFINED;
    childTypes(type).forEach(trimType);
  };
  const trimFields = (owner: Type, values: Map<string, Expression>): void => {
    for (const field of owner.kind === 'record' ? owner.fields.values() : [])
      if (!needs.hasField(owner, field)) values.delete(field.name);
  };
  const trimValue = (value: Expression): Expression => {
    if (value.kind === 'constant') return value;
    trimType(value.type);
    if (value.kind === 'record') trimFields(value.type, value.fields);
    const isHollow = value.type.kind === 'record' && !value.type.shape && !hasStorage(value.type);
    if (isHollow && !needs.mustRun(value))
      return { kind: 'record', type: value.type as RecordType, fields: new Map() };
    if (value.kind === 'call')
      value.args = value.args.filter((_, i) => needs.has(value.callee.parameters[i]));
    rewriteOperands(value, trimValue);
    return value;
  };

  for (const func of functions) {
    func.body = sweepBlock(needs, func, func.body);
    eachStatement(func.body, (statement) => {
      if (statement.kind === 'throw' && !keepsMessages) statement.values = [];
      if (statement.kind === 'allocate') trimFields(statement.variable.type, statement.fields);
      if ('variable' in statement) trimType(statement.variable.type);
      rewriteOperands(statement, trimValue);
    });
  }
  program.globals = program.globals.filter((global) => needs.has(global));
  for (const global of program.globals) {
    trimType(global.type);
    if (global.contents instanceof Map) trimFields(global.type, global.contents);
    global.contents =
      global.contents instanceof Map
        ? new Map([...global.contents].map(([name, value]) => [name, trimValue(value)]))
        : global.contents.map(trimValue);
  }
  for (const func of functions) {
    func.parameters = func.parameters.filter((parameter: Variable) => needs.has(parameter));
    if (!needs.has(func.result)) func.result.type = UNDEFINED;
    for (const { type } of [func.result, ...func.parameters]) trimType(type);
  }
  program.functions = reachableFunctions(
    program.entries.length > 0 ? program.entries.map((entry) => entry.func) : functions,
  );
  markCycles(program.functions);
}
