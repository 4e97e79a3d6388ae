/** C's types. */
import type { Category, Identifier, Scalar, Type } from './tree.js';

const fixedIdentifiers = new Map<string, Identifier>();

/** A name that is declared outside the tree: by C, by the runtime or by NAME.h. */
export function fixed(name: string): Identifier {
  const id = fixedIdentifiers.get(name) ?? Object.freeze({ name, isFixed: true });
  fixedIdentifiers.set(name, id);
  return id;
}

function scalar(name: string, category: Category, bits: number): Scalar {
  return { kind: 'scalar', name, category, bits };
}

export const VOID = scalar('void', 'void', 0);
export const BOOL = scalar('bool', 'boolean', 1);
export const CHAR = scalar('char', 'character', 8);
export const BYTE = scalar('unsigned char', 'unsigned', 8);
export const INT = scalar('int', 'signed', 32);
export const SIZE = scalar('size_t', 'unsigned', 32);
export const FLOAT = scalar('float', 'floating', 32);
export const DOUBLE = scalar('double', 'floating', 64);

export function integerType(category: 'signed' | 'unsigned', bits: number): Scalar {
  return scalar(`${category === 'signed' ? '' : 'u'}int${bits}_t`, category, bits);
}

export const INT32 = integerType('signed', 32);
export const UINT32 = integerType('unsigned', 32);
export const INT64 = integerType('signed', 64);
export const UINT64 = integerType('unsigned', 64);

export function aliased(type: Type, alias: string): Type {
  return { ...type, alias };
}

export function named(id: Identifier): Type {
  return { kind: 'named', id };
}

export function pointerTo(to: Type): Type {
  return { kind: 'pointer', to };
}

export function arrayType(of: Type, length?: number): Type {
  return { kind: 'array', of, length };
}

export function constant(type: Type): Type {
  return type.kind === 'array' ? { ...type, of: constant(type.of) } : { ...type, isConst: true };
}

/** What a pointer or an array leads to. */
export function targetOf(type: Type): Type {
  if (type.kind === 'pointer') return type.to;
  if (type.kind === 'array') return type.of;
  throw new TypeError(`a ${type.kind} type leads nowhere`);
}

export function categoryOf(type: Type): Category | undefined {
  return type.kind === 'scalar' ? type.category : undefined;
}

/** Qualifiers and aliases aside. */
export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === 'scalar') return b.kind === 'scalar' && a.name === b.name;
  if (a.kind === 'named') return b.kind === 'named' && a.id === b.id;
  if (a.kind === 'union' || a.kind !== b.kind) return a === b;
  return isSameType(targetOf(a), targetOf(b));
}
