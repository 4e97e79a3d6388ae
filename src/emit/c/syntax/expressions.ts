/** Makes expressions, each with its type. */
import type { Expression, Identifier, Infix, Item, Name, Prefix, Type } from './tree.js';
import { BOOL, CHAR, INT32, SIZE, UINT32, VOID } from './types.js';
import { constant, fixed, pointerTo, targetOf } from './types.js';

export function nameOf(id: Identifier, type: Type): Name {
  return { kind: 'name', id, type };
}

export function literal(text: string, value: number | boolean | string, type: Type): Expression {
  return { kind: 'literal', text, value, type };
}

export const NULL = nameOf(fixed('NULL'), pointerTo(VOID));
export const TEXT = pointerTo(constant(CHAR));

export function truth(value: boolean): Expression {
  return literal(String(value), value, BOOL);
}

export function int32Literal(value: number): Expression {
  const word = value | 0;
  return literal(word === -(2 ** 31) ? 'INT32_MIN' : String(word), word, INT32);
}

export function uint32Literal(value: number): Expression {
  const word = value >>> 0;
  const isMask = word > 0xffff || (word >= 0xff && (word & (word + 1)) === 0);
  return literal(isMask ? `0x${word.toString(16)}u` : `${word}u`, word, UINT32);
}

export function sizeLiteral(value: number): Expression {
  return literal(`${value}u`, value, SIZE);
}

export function isLiteral(node: Expression, value: number | boolean): boolean {
  return node.kind === 'literal' && Object.is(node.value, value);
}

export function call(callee: Identifier, args: readonly Expression[], type: Type): Expression {
  return { kind: 'call', callee, args, type };
}

export function prefixed(operator: Exclude<Prefix, '*' | '&'>, operand: Expression): Expression {
  return { kind: 'prefix', operator, operand, type: operator === '!' ? BOOL : operand.type };
}

export function cast(type: Type, operand: Expression): Expression {
  return { kind: 'cast', type, operand };
}

const GIVES_BOOLEAN = new Set<Infix>(['==', '!=', '<', '<=', '>', '>=', '&&', '||']);

function wider(a: Type, b: Type): Type {
  return a.kind === 'scalar' && b.kind === 'scalar' && b.bits > a.bits ? b : a;
}

export function infix(left: Expression, operator: Infix, right: Expression): Expression {
  const keepsLeft = operator === '<<' || operator === '>>';
  const type = GIVES_BOOLEAN.has(operator)
    ? BOOL
    : wider(left.type, keepsLeft ? left.type : right.type);
  return { kind: 'infix', operator, left, right, type };
}

/** `a + b + c`, of one operand or more. */
export function joined(operator: Infix, operands: readonly Expression[]): Expression {
  return operands.reduce((left, right) => infix(left, operator, right));
}

export function choice(test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: 'choice', test, whenTrue, whenFalse, type: wider(whenTrue.type, whenFalse.type) };
}

export function addressOf(operand: Expression): Expression {
  const type = pointerTo(operand.type);
  return pointerOf(operand) ?? { kind: 'prefix', operator: '&', operand, type, pointee: operand };
}

export function dereferenced(operand: Expression): Expression {
  return (
    operand.pointee ?? { kind: 'prefix', operator: '*', operand, type: targetOf(operand.type) }
  );
}

/** The `p` of `*p`. */
export function pointerOf(node: Expression): Expression | undefined {
  return node.kind === 'prefix' && node.operator === '*' ? node.operand : undefined;
}

export function member(object: Expression, name: string, type: Type): Expression {
  return { kind: 'member', object, name, type };
}

export function pointed(pointer: Expression, name: string, type: Type): Expression {
  return member(dereferenced(pointer), name, type);
}

export function indexed(data: Expression, index: Expression): Expression {
  const array = data.pointee ?? data;
  return { kind: 'index', array, index, type: targetOf(array.type) };
}

export function compound(type: Type, items: readonly (Item | Expression)[]): Expression {
  const asItem = (item: Item | Expression): Item => ('kind' in item ? { value: item } : item);
  return { kind: 'compound', type, items: items.map(asItem) };
}

export function nullOf(type: Type): Expression {
  return { kind: 'null', type };
}

/** The form for an initialiser, where a value needs no type. */
export function initialiser(node: Expression): Expression {
  if (node.kind === 'compound') return { ...node, kind: 'braces' };
  return node.kind === 'null' ? NULL : node;
}

export function typeArgument(type: Type): Expression {
  return { kind: 'type', type };
}

export function sizeOfType(of: Type): Expression {
  return { kind: 'sizeOfType', of, type: SIZE };
}

export function sizeOf(operand: Expression): Expression {
  return { kind: 'sizeOf', operand, type: SIZE };
}
