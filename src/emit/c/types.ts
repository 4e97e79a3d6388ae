/** The C type of each type of the IR, and the way to its parts. */
import {
  NUMERIC_TYPES,
  NamePool,
  asciiName,
  cIdentifier,
  childShapes,
  type CInterface,
  type NumericType,
  type Shape,
} from '../../interface/index.js';
import { childTypes, hasStorage, isSameType } from '../../ir/index.js';
import type { ArrayType, Field, RecordType, Slot, Type, UnionType } from '../../ir/index.js';
import { atom, declarator, pointerTo, type Code } from './code.js';
import { OWN_NAME, type Definitions } from './definitions.js';
import { braced, plain, textOf, type Line } from './lines.js';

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

export function isPlainEnumeration(type: UnionType): boolean {
  return !type.members.some(hasStorage);
}

/** A shared variable is a plain C variable, and its cell is its address. */
export function cellValue(type: RecordType): Field | undefined {
  const [field] = type.fields.values();
  return type.form === 'cell' && type.byReference && field && hasStorage(field.type)
    ? field
    : undefined;
}

export function elementPlace({ element, numeric, container }: ArrayType): Place {
  return { type: element, numeric, clamps: container === 'Uint8ClampedArray' };
}

function publicPlace(type: Type, shape: Shape): Place {
  return {
    type,
    numeric: shape.kind === 'scalar' && shape.type !== 'boolean' ? shape.type : undefined,
  };
}

function struct(members: readonly string[]): Line[] {
  return braced('typedef struct', plain(...members), `} ${OWN_NAME};`);
}

function arrayMembers(element: string, resizable: boolean): string[] {
  const counts = resizable ? ['int32_t length;', 'int32_t capacity;'] : ['int32_t length;'];
  return [`${declarator(element, '*data')};`, ...counts];
}

export class CTypes {
  /** Starts the name of each new type, while those of the header are being made. */
  prefix = '';
  private readonly structs = new Map<Type, string>();
  private readonly parts = new Map<Type, Part[]>();
  private readonly constantTags = new Map<unknown, string>();
  private tagCount = 0;

  constructor(
    private readonly definitions: Definitions,
    private readonly api: CInterface,
  ) {}

  /** Lets the program's arrays of numbers have the header's types, so that they need no conversion. */
  share(shape: Shape): void {
    if (shape.kind === 'array' && shape.element.kind === 'scalar') {
      const members = arrayMembers(this.api.typeOf(shape.element), false);
      this.definitions.alias(textOf(struct(members)), this.api.typeOf(shape));
    }
    for (const child of childShapes(shape)) this.share(child);
  }

  of({ type, storage, numeric }: Place): string {
    if (numeric) return NUMERIC_TYPES[numeric].c;
    if (!hasStorage(type)) return 'char';
    if (type.kind === 'number') return NUMERIC_TYPES[storage ?? 'double'].c;
    if (type.kind !== 'record' && type.kind !== 'array' && type.kind !== 'union') return 'bool';
    const isPointer =
      type.kind === 'record' ? type.byReference : type.kind === 'array' && type.resizable;
    return isPointer ? pointerTo(this.objectOf(type)) : this.objectOf(type);
  }

  /** The type itself, where `of` gives a pointer to it. */
  objectOf(type: RecordType | ArrayType | UnionType): string {
    if (type.shape) return this.api.typeOf(type.shape);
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
  memberOf(type: UnionType, wanted: Type): (Part & { tag: Code }) | undefined {
    const index = type.members.findIndex((candidate) => isSameType(candidate, wanted));
    if (index < 0) return undefined;
    const part = this.partsOf(type)[index];
    if (type.shape) return { ...part, tag: atom(String(index)) };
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
  private tag(key: unknown, label: string): Code {
    let name = this.constantTags.get(key);
    if (name === undefined) {
      name = this.definitions.claim(`is_${asciiName(label).slice(0, 30)}`);
      this.definitions.add('tag', name, plain(`enum { ${name} = ${++this.tagCount} };`));
      this.constantTags.set(key, name);
    }
    return atom(name);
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
        place: { type: member },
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

  private declare(type: RecordType | ArrayType | UnionType): string {
    const define = (wanted: string, members: readonly string[]): string =>
      this.definitions.define('type', cIdentifier(this.prefix + wanted), struct(members));
    if (type.kind === 'array') {
      const element = this.of(elementPlace(type));
      const stem = asciiName(element.replace(this.prefix, '').replace(/_t\b/, ''));
      const wanted = /^u?int/.test(stem) ? `array_of_${stem}` : `${stem}_array`;
      return define(
        type.resizable ? wanted.replace(/array(?=_of|$)/, 'list') : wanted,
        arrayMembers(element, type.resizable),
      );
    }
    const members = this.partsOf(type).flatMap(({ name, place }) =>
      name ? [`${declarator(this.of(place), name.replace('as.', ''))};`] : [],
    );
    if (type.kind === 'union') {
      if (isPlainEnumeration(type)) return 'int32_t';
      const wanted =
        members.length === 1 ? `Maybe_${asciiName(members[0].split(' ')[0])}` : 'Either';
      return define(wanted, ['int32_t kind;', `union { ${members.join(' ')} } as;`]);
    }
    const value = cellValue(type);
    if (value) return this.of(value);
    const name = asciiName(type.name).replace(/^./, (letter) => letter.toUpperCase());
    return define(name, members.length > 0 ? members : ['char unused;']);
  }
}

const NEGATIVE_ZERO = Symbol('-0');
