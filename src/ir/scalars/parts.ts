/** Which structs can be taken apart, and which parts of them a function uses. */
import { fieldOf } from '../build.js';
import type { Expression, Func, Program, Variable } from '../nodes.js';
import { childTypes, hasStorage, type Field, type RecordType, type Type } from '../types.js';
import { cloneExpression, eachStatement, operandsOf, rewriteOperands } from '../walk.js';

export class Splittable {
  /** In JavaScript these are the caller's own objects, which may hold more than their types say. */
  private readonly callers = new Set<Type>();

  constructor({ entries }: Program) {
    const note = (type: Type): void => {
      this.callers.add(type);
      childTypes(type).forEach(note);
    };
    for (const { func } of entries) for (const { type } of func.parameters) note(type);
  }

  has(type: Type): type is RecordType {
    if (type.kind !== 'record' || type.byReference || type.shape) return false;
    return !this.callers.has(type) && hasStorage(type);
  }
}

export function storedFields({ fields }: RecordType): Field[] {
  return [...fields.values()].filter(({ type }) => hasStorage(type));
}

/** The numbers and other values in a struct, at any depth. */
export function leafCount(type: Type): number {
  if (type.kind !== 'record' || type.byReference) return 1;
  return storedFields(type).reduce((count, field) => count + leafCount(field.type), 0);
}

/** A tuple or closure that costs no more to put together again than to copy. */
export function isFlimsy(type: RecordType): boolean {
  return type.form !== 'object' && leafCount(type) <= 3;
}

/** How a struct is read: as a whole, and field by field. */
export class Usage {
  wholeReads = 0;
  readonly fields = new Map<Field, Usage>();

  of(field: Field): Usage {
    const usage = this.fields.get(field) ?? new Usage();
    this.fields.set(field, usage);
    return usage;
  }
}

export function usagesIn({ body }: Func): Map<Variable, Usage> {
  const usages = new Map<Variable, Usage>();
  const usageOf = (node: Expression): Usage | undefined => {
    if (node.kind === 'field' && hasStorage(node.type)) return usageOf(node.object)?.of(node.field);
    if (node.kind !== 'variable') return void rewriteOperands(node, note);
    const usage = usages.get(node.variable) ?? new Usage();
    usages.set(node.variable, usage);
    return usage;
  };
  const note = (node: Expression): Expression => {
    const usage = usageOf(node);
    if (usage) usage.wholeReads++;
    return node;
  };
  eachStatement(body, (statement) => rewriteOperands(statement, note));
  return usages;
}

/** Whether each of a struct's fields can be had without working the struct out again. */
export function isOpen(value: Expression): boolean {
  switch (value.kind) {
    case 'record':
      return storedFields(value.type).every(({ name }) => value.fields.has(name));
    case 'field':
    case 'element':
    case 'unwrap':
      return operandsOf(value).every((operand) => operand.kind !== 'record' && isOpen(operand));
    default:
      return ['variable', 'global', 'constant'].includes(value.kind);
  }
}

/** For a value that `isOpen`. */
export function partOf(value: Expression, field: Field): Expression {
  const written = value.kind === 'record' && value.fields.get(field.name);
  return written || fieldOf(cloneExpression(value), field);
}

/** A variable for one field of another. An item of a tuple has no name until some use gives it one. */
export function variableFor(owner: Variable, field: Field): Variable {
  const isItem = /^\d/.test(field.name);
  const isWrapper = owner.type.kind === 'record' && owner.type.form === 'cell';
  const stem = owner.name.replace(/Result$/, '');
  return {
    name: isWrapper ? owner.name : isItem ? `${stem}${field.name}` : field.name.split(' ')[0],
    qualifier: ['captured', 'self', 'fields', 'this'].includes(stem) ? owner.qualifier : stem,
    type: field.type,
    storage: field.storage,
    mutable: owner.mutable,
    temporary: true,
  };
}
