/** The C type of each type of the IR, and the way to its parts. */
import {
  NamePool,
  asciiName,
  cIdentifier,
  childShapes,
  hasStorage as shapeHasStorage,
  isEnumeration,
  type CInterface,
  type NumericType,
  type Shape,
  type UnionShape,
} from '../../interface/index.js';
import { childTypes, hasStorage, isSameType } from '../../ir/index.js';
import type { ArrayType, Field, RecordType, Slot, Type, UnionType } from '../../ir/index.js';
import type { Definitions } from './definitions.js';
import { recordName, stemOf, tupleName, unionName } from './names/traits.js';
import { WIDE } from './runtime.js';
import * as c from './syntax/index.js';

/** A slot, or a place that converts the numbers stored in it as a typed array does. */
export interface Place extends Slot {
  readonly numeric?: NumericType;
  readonly clamps?: boolean;
}

export interface Part {
  /** What follows the dot. Undefined for a part without storage, and for the value of a cell. */
  readonly name?: string;
  readonly place: Place;
}

export const SCALARS: Record<NumericType, c.Scalar> = {
  double: c.DOUBLE,
  single: c.FLOAT,
  int8: c.integerType('signed', 8),
  uint8: c.integerType('unsigned', 8),
  int16: c.integerType('signed', 16),
  uint16: c.integerType('unsigned', 16),
  int32: c.INT32,
  uint32: c.UINT32,
};

export function isPlainEnumeration(type: UnionType): boolean {
  return !type.members.some(hasStorage);
}

/** A shared variable is a plain C variable, and its cell is its address. */
function cellValue(type: RecordType): Field | undefined {
  const [field] = type.fields.values();
  return type.form === 'cell' && type.byReference && field && hasStorage(field.type)
    ? field
    : undefined;
}

export function holdsValue({ type, numeric }: Place): boolean {
  return numeric !== undefined || hasStorage(type);
}

export function elementPlace({ element, numeric, storage, container }: ArrayType): Place {
  return { type: element, numeric, storage, clamps: container === 'Uint8ClampedArray' };
}

function publicPlace(type: Type, shape: Shape): Place {
  return {
    type,
    numeric: shape.kind === 'scalar' && shape.type !== 'boolean' ? shape.type : undefined,
  };
}

function arrayMembers(element: c.Type, resizable: boolean): c.Member[] {
  const counts = resizable ? ['length', 'capacity'] : ['length'];
  const data = { name: 'data', type: c.pointerTo(element) };
  return [data, ...counts.map((name) => ({ name, type: c.INT32 }))];
}

export class CTypes {
  private readonly structs = new Map<Type, c.Type>();
  private readonly parts = new Map<Type, Part[]>();
  private readonly constantTags = new Map<unknown, c.Identifier>();
  private tagCount = 0;
  /** Whether anything is given a type that needs wide.h, in single precision. */
  holdsWide = false;

  constructor(
    private readonly definitions: Definitions,
    private readonly api: CInterface,
    /** The type of a plain number. */
    readonly real: c.Scalar,
  ) {}

  /** Lets the program's arrays of numbers have the header's types, so that they need no conversion. */
  share(shape: Shape): void {
    if (shape.kind === 'array' && shape.element.kind === 'scalar') {
      const members = arrayMembers(this.ofShape(shape.element), false);
      this.definitions.alias({ kind: 'struct', id: c.fixed(this.api.typeOf(shape)), members });
    }
    for (const child of childShapes(shape)) this.share(child);
  }

  /** A type of NAME.h. */
  ofShape(shape: Shape): c.Type {
    if (shape.kind === 'scalar') return shape.type === 'boolean' ? c.BOOL : SCALARS[shape.type];
    if (!shapeHasStorage(shape)) return c.CHAR;
    const name = this.api.typeOf(shape);
    return isEnumeration(shape) ? c.aliased(c.INT32, name) : c.named(c.fixed(name));
  }

  /** The constant for each member of a union of NAME.h. */
  tagsOf(shape: UnionShape): c.Expression[] {
    return this.api.tagsOf(shape).map((name) => c.nameOf(c.fixed(name), c.INT32));
  }

  areSame(a: Place, b: Place): boolean {
    return c.isSameType(this.of(a), this.of(b));
  }

  of({ type, storage, numeric }: Place): c.Type {
    if (numeric) return SCALARS[numeric];
    if (!hasStorage(type)) return c.CHAR;
    if (type.kind === 'number') return this.ofNumber(storage);
    if (type.kind !== 'record' && type.kind !== 'array' && type.kind !== 'union') return c.BOOL;
    const isPointer =
      type.kind === 'record' ? type.byReference : type.kind === 'array' && type.resizable;
    return isPointer ? c.pointerTo(this.objectOf(type)) : this.objectOf(type);
  }

  /** The type itself, where `of` gives a pointer to it. */
  objectOf(type: RecordType | ArrayType | UnionType): c.Type {
    if (type.shape) return this.ofShape(type.shape);
    const name = this.structs.get(type) ?? this.declare(type);
    this.structs.set(type, name);
    return name;
  }

  /** One for each field of a record, or each member of a union. */
  partsOf(type: RecordType | UnionType): Part[] {
    const parts = this.parts.get(type) ?? this.findParts(type);
    this.parts.set(type, parts);
    return parts;
  }

  fieldPart(type: RecordType, name: string): Part {
    return this.partsOf(type)[[...type.fields.keys()].indexOf(name)];
  }

  /** Undefined when no value of the union is of that type. */
  memberOf(type: UnionType, wanted: Type): (Part & { tag: c.Expression }) | undefined {
    const index = type.members.findIndex((candidate) => isSameType(candidate, wanted));
    if (index < 0) return undefined;
    const part = this.partsOf(type)[index];
    if (type.shape?.kind === 'union') return { ...part, tag: this.tagsOf(type.shape)[index] };
    if (wanted.kind === 'constant') {
      const label = typeof wanted.value === 'object' && wanted.value ? 'constant' : wanted.value;
      return {
        ...part,
        tag: this.tag(Object.is(wanted.value, -0) ? NEGATIVE_ZERO : wanted.value, String(label)),
      };
    }
    const label = part.name?.replace('as.', '') ?? `empty${index}`;
    return { ...part, tag: this.tag(Symbol.for(label), label) };
  }

  /** The same in every union. None is zero, which is what an unassigned value holds. */
  private tag(key: unknown, label: string): c.Expression {
    let id = this.constantTags.get(key);
    if (id === undefined) {
      id = { name: `is_${asciiName(label).slice(0, 30)}` };
      this.definitions.add({ kind: 'tag', id, value: ++this.tagCount });
      this.constantTags.set(key, id);
    }
    return c.nameOf(id, c.INT32);
  }

  private ofNumber(storage: Slot['storage'] = 'double'): c.Type {
    if (storage === 'double') return this.real;
    if (storage === 'int32' || storage === 'uint32') return SCALARS[storage];
    this.holdsWide = true;
    // NAME.h has the state's members, and knows nothing of the runtime.
    return storage === 'wide' ? c.aliased(WIDE, 'int64_t') : c.INT64;
  }

  private findParts(type: RecordType | UnionType): Part[] {
    const { shape } = type;
    if (shape?.kind === 'record' || shape?.kind === 'tuple' || shape?.kind === 'union') {
      const [types, shapes] = [childTypes(type), childShapes(shape)];
      return this.api
        .membersOf(shape)
        .map((name, i) => ({ name, place: publicPlace(types[i], shapes[i]) }));
    }
    const names = new NamePool();
    if (type.kind === 'union') {
      return type.members.map((member) => ({
        name: hasStorage(member) ? `as.${names.claim(member.kind)}` : undefined,
        place: { type: member, storage: type.storage },
      }));
    }
    return [...type.fields.values()].map((field) => {
      const wanted = cIdentifier(type.form === 'tuple' ? `item${field.name}` : field.name);
      return {
        name: hasStorage(field.type) && !cellValue(type) ? names.claim(wanted) : undefined,
        place: field,
      };
    });
  }

  private declare(type: RecordType | ArrayType | UnionType): c.Type {
    const { definitions } = this;
    const stemsOf = (members: readonly c.Member[]): string[] =>
      members.map((one) => stemOf(one.type, this.api.name));
    /** A type that is named for its parts is the user's if one of those is. */
    const structural = (members: readonly c.Member[], nameFromParts: () => string): c.Type => {
      const struct: c.Definition = { kind: 'struct', id: { name: '' }, members };
      const isUsers = c.referencesOf(struct).some((id) => definitions.about(id).isUsers);
      return c.named(definitions.define(struct, { isUsers, nameFromParts }));
    };
    if (type.kind === 'array') {
      const members = arrayMembers(this.of(elementPlace(type)), type.resizable);
      const noun = type.resizable ? 'list' : 'array';
      // C reserves the names that start as those of <stdint.h> do.
      return structural(members, () =>
        `${stemsOf(members)[0]}_${noun}`.replace(/^(u?int\d+)_(.*)/, '$2_of_$1'),
      );
    }
    const members = this.partsOf(type).flatMap(({ name, place }) =>
      name ? [{ name: name.replace('as.', ''), type: this.of(place) }] : [],
    );
    if (type.kind === 'union') {
      if (isPlainEnumeration(type)) return c.INT32;
      const tagged: c.Member[] = [
        { name: 'kind', type: c.INT32 },
        { name: 'as', type: { kind: 'union', members } },
      ];
      return structural(tagged, () => unionName(stemsOf(members), members.length === 1));
    }
    const value = cellValue(type);
    if (value) return this.of(value);
    const held = members.length > 0 ? members : [{ name: 'unused', type: c.CHAR }];
    if (type.form === 'tuple') return structural(held, () => tupleName(stemsOf(members)));
    const [name, isUsers] = [recordName(type), !type.library];
    const group = isUsers ? "user's" : (type.subject ?? 'library');
    const about = { isUsers, subject: type.library ? type.subject : undefined };
    return c.named(
      definitions.define({ kind: 'struct', id: { name }, members: held }, about, group),
    );
  }
}

const NEGATIVE_ZERO = Symbol('-0');
