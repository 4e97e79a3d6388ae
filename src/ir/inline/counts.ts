/**
 * How many places in the output will call each function. Copies of a function whose types differ
 * only to the compiler are written once, so they count as one, both as callers and as callees.
 */
import type { Expression, Func, Program } from '../nodes.js';
import { storedFields } from '../scalars/parts.js';
import type { Type } from '../types.js';
import { eachExpression, eachStatement } from '../walk.js';

export class CallCounts {
  private readonly originals = new Map<Func, Func>();
  private readonly counts = new Map<Func, number>();

  constructor({ functions }: Program) {
    const byText = new Map<string, Func>();
    const numbers = new Map<Func, number>();
    for (const func of functions) {
      const text = textOf(func, numbers);
      const original = byText.get(text) ?? func;
      byText.set(text, original);
      this.originals.set(func, original);
      numbers.set(func, numbers.get(original) ?? numbers.size);
      if (original !== func) continue;
      eachExpression(func.body, (node) => {
        const callee = node.kind === 'call' && this.originals.get(node.callee);
        if (callee) this.counts.set(callee, this.of(callee) + 1);
      });
    }
  }

  of(func: Func): number {
    return this.counts.get(this.originalOf(func)) ?? 0;
  }

  /** The first of the functions that will be written as one. */
  originalOf(func: Func): Func {
    return this.originals.get(func) ?? func;
  }
}

/** The fields that a struct has in the output. */
function layoutOf(type: Type): string {
  if (type.kind !== 'record') return type.kind;
  return `{${storedFields(type)
    .map((field) => `${field.name}:${layoutOf(field.type)}`)
    .join()}}`;
}

function textOf(
  { name, origin, parameters, result, body }: Func,
  numbers: ReadonlyMap<Func, number>,
): string {
  const wordFor = (node: Expression): unknown => {
    if (node.kind === 'call') return `#${numbers.get(node.callee)}`;
    if (node.kind === 'constant') return typeof node.value === 'object' ? '' : node.value;
    if (node.kind === 'operation') return node.operator;
    return node.kind === 'global' ? node.global.name : node.kind[0];
  };
  const words: unknown[] = [name, origin.line];
  for (const { type } of [result, ...parameters]) words.push(layoutOf(type));
  eachExpression(body, (node) => words.push(wordFor(node)));
  eachStatement(body, (one) => one.kind === 'throw' && words.push(one.failure.status));
  return words.join(' ');
}
