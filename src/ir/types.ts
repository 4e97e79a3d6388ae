/** The IR's types. Objects that can meet in one variable share one, so a type also tells what may alias. */
import type { Container, NumericType, Shape } from '../interface/index.js';
import type { Origin } from './nodes.js';

export type Primitive = number | boolean | string | null | undefined;

/** How the user wrote a number. It is for the reader, and changes no meaning. */
export interface Spelling {
  /** Such as `WINDOW` or `Rule.Drift`, with the comment and the place of its declaration. */
  readonly name?: string;
  readonly comment?: string;
  readonly origin?: Origin;
  /** What it was worked out from, such as `WINDOW - 1` or `0x5a`. */
  readonly formula?: string;
  /** The named list that it is an item of. */
  readonly item?: { readonly list: NamedList; readonly index: number };
}

/** A module-level constant that lists numbers. */
export interface NamedList extends Spelling {
  readonly name: string;
  readonly values: readonly number[];
}

/** A constant of the user's that was read, with its value as text. */
export interface NamedConstant extends Spelling {
  readonly name: string;
  readonly text: string;
}

/**
 * A value known at compile time. It is its own type and its own expression, and has no storage;
 * in a slot of type number or boolean it is a literal.
 */
export class Constant {
  readonly kind = 'constant';

  /** An object here belongs to the analyzer, and means nothing to later stages. */
  constructor(
    readonly value: Primitive | object,
    readonly spelling?: Spelling,
  ) {}

  get type(): Constant {
    return this;
  }
}

/** The C type that holds a number. In single precision `double` is a float; only it has the last two. */
export type NumberStorage = 'double' | 'int32' | 'uint32' | 'int64' | 'wide';

/** A place that holds a value: a variable, a field or a function's result. */
export interface Slot {
  type: Type;
  /** For numbers; absent means double. */
  storage?: NumberStorage;
}

export interface Field extends Slot {
  readonly name: string;
  /** Whether anything stores into it after its record is made. */
  written: boolean;
  /** The field of a struct that was flattened, and the field in that, which this one stands for. */
  readonly liftedFrom?: readonly [Field, Field];
}

/** A cell holds one variable that closures or calls share; a text holds a message's values. */
export type RecordForm = 'object' | 'tuple' | 'closure' | 'cell' | 'text';

/**
 * One class of objects. Two objects that can ever meet in one slot have the same type, so a type
 * also says what may alias what.
 */
export interface RecordType {
  readonly kind: 'record';
  readonly id: number;
  name: string;
  /** Whether the library makes it. */
  readonly library?: boolean;
  /** What its constant fields say that it is, such as `Weibull`. */
  subject?: string;
  readonly form: RecordForm;
  readonly fields: Map<string, Field>;
  /** False when nothing can tell a copy from the original, so that it is passed by value. */
  byReference: boolean;
  /** Set on the types of an entry point's signature, whose layout is fixed. */
  readonly shape?: Shape;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly id: number;
  readonly container: Container;
  /** How numbers are stored, where that is not as doubles in a plain array. */
  readonly numeric?: NumericType;
  /** For a plain array of numbers in single precision. */
  storage?: NumberStorage;
  element: Type;
  written: boolean;
  /** Whether a length ever changes, so that the arrays share a header and need a capacity. */
  resizable: boolean;
  /** Whether some arrays of this type start inside another. */
  viewed: boolean;
  /** Whether it is the bytes of a typed array of any kind. Only a view that is indexed at once has such a type. */
  readonly isRaw?: boolean;
  readonly shape?: Shape;
}

export interface UnionType {
  readonly kind: 'union';
  readonly members: readonly Type[];
  /** For its number, in single precision. */
  storage?: NumberStorage;
  readonly shape?: Shape;
}

export const NEVER = { kind: 'never' } as const;
export const NUMBER = { kind: 'number' } as const;
export const BOOLEAN = { kind: 'boolean' } as const;
export const UNDEFINED = new Constant(undefined);
export const TRUE = new Constant(true);
export const FALSE = new Constant(false);

export type ObjectType = RecordType | ArrayType;
export type Type =
  typeof NEVER | typeof NUMBER | typeof BOOLEAN | Constant | ObjectType | UnionType;

export function childTypes(type: Type): readonly Type[] {
  if (type.kind === 'record') return [...type.fields.values()].map((field) => field.type);
  if (type.kind === 'array') return [type.element];
  return type.kind === 'union' ? type.members : [];
}

export function hasStorage(type: Type): boolean {
  if (type.kind === 'constant' || type.kind === 'never') return false;
  return type.kind !== 'record' || type.byReference || childTypes(type).some(hasStorage);
}

/** Whether values of the type point at memory that others may share. */
export function isReference(type: Type): type is ObjectType {
  return type.kind === 'array' || (type.kind === 'record' && type.byReference);
}

export function isMutable(type: ObjectType): boolean {
  return type.kind === 'array'
    ? type.written
    : [...type.fields.values()].some((field) => field.written);
}

/** The reference types that a value of this type can lead to, its own among them. */
export function referencesIn(type: Type, found = new Set<ObjectType>()): Set<ObjectType> {
  if (isReference(type)) {
    if (found.has(type)) return found;
    found.add(type);
  }
  for (const child of childTypes(type)) referencesIn(child, found);
  return found;
}

export function isSameType(a: Type, b: Type): boolean {
  return a === b || (a.kind === 'constant' && b.kind === 'constant' && Object.is(a.value, b.value));
}

/** The hidden field of an object that is a table with numbers as its keys. Every object of its type has it. */
export const NUMBERED = '#numbered table';
