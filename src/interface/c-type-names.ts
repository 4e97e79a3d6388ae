/** The typedefs of NAME.h. Shapes with one layout are one C type, which each place calls by its own name. */
import { NamePool, asciiName, blockComment, cIdentifier } from './c-identifiers.js';
import { NUMERIC_TYPES, childShapes, hasStorage } from './shape.js';
import type { RecordShape, Shape, TupleShape, UnionShape } from './shape.js';

type Compound = Exclude<Shape, { kind: 'scalar' | 'constant' }>;

/** Equal for shapes that share a C type. */
function layoutKey(shape: Shape): string {
  const ignored = ['written', 'compared', 'length', 'maxLength', 'values', 'container'];
  return JSON.stringify(shape, (key, value: unknown) =>
    ignored.includes(key) ? undefined : value,
  );
}

/** A union of constants is a plain integer: the position of the member. */
export function isEnumeration(shape: Shape): boolean {
  return shape.kind === 'union' && !shape.members.some(hasStorage);
}

/** Whether a tuple's items share one C type, and so form a C array. */
export function isUniform(shape: TupleShape): boolean {
  return shape.items.every((item) => layoutKey(item) === layoutKey(shape.items[0]));
}

function memberLabel(shape: Shape): string {
  if (shape.kind === 'constant') return String(shape.value);
  if (shape.kind === 'scalar') return shape.type === 'boolean' ? 'boolean' : 'number';
  return shape.kind;
}

/** What follows the dot, for each field, item or member; undefined where it has no storage. */
export function membersOf(shape: RecordShape | TupleShape | UnionShape): (string | undefined)[] {
  const pool = new NamePool();
  return childShapes(shape).map((child, i) => {
    if (!hasStorage(child)) return undefined;
    if (shape.kind === 'record') return pool.claim(cIdentifier(shape.fields[i].name));
    if (shape.kind === 'tuple') return isUniform(shape) ? `item[${i}]` : `item${i}`;
    return `as.${pool.claim(cIdentifier(memberLabel(child)))}`;
  });
}

function isCompound(shape: Shape): shape is Compound {
  return shape.kind !== 'scalar' && shape.kind !== 'constant' && hasStorage(shape);
}

/** The type of an array's elements, if they are scalars. Such an array is named for that alone. */
function scalarIn(shape: Shape): string | undefined {
  return shape.kind === 'array' && shape.element.kind === 'scalar' ? shape.element.type : undefined;
}

function childName(shape: Shape, index: number, wanted: string): string {
  return `${wanted}_${shape.kind === 'record' ? asciiName(shape.fields[index].name) : 'item'}`;
}

/** `children` has the name of the type of each part. */
function structLines(shape: Compound, children: readonly string[]): string[] {
  if (shape.kind === 'array') return [`${children[0]} *data;`, 'int32_t length;'];
  if (shape.kind === 'tuple' && isUniform(shape))
    return [`${children[0]} item[${shape.items.length}];`];
  const members = membersOf(shape);
  const lines = childShapes(shape).flatMap((child, i) => {
    const member = members[i]?.replace(/^as\./, '');
    if (member) return [`${children[i]} ${member};`];
    if (shape.kind !== 'record' || child.kind !== 'constant' || child.value === undefined)
      return [];
    return blockComment(`${shape.fields[i].name} is ${JSON.stringify(child.value)}`);
  });
  return shape.kind === 'union' ? ['int32_t kind;', `union { ${lines.join(' ')} } as;`] : lines;
}

interface Layout {
  readonly name: string;
  readonly tags: readonly string[];
  isDeclared?: true;
}

export class CTypeNames {
  /** Each comes after those that it uses. */
  readonly declarations: string[] = [];
  private readonly layouts = new Map<string, Layout>();

  constructor(
    private readonly prefix: string,
    private readonly names: NamePool,
  ) {}

  /** The first name of a shape's type. One without storage takes a byte that nothing reads. */
  of(shape: Shape): string {
    if (shape.kind === 'scalar')
      return shape.type === 'boolean' ? 'bool' : NUMERIC_TYPES[shape.type].c;
    return hasStorage(shape) ? this.layoutOf(shape).name : 'char';
  }

  /** The constant for each member of a union. */
  tagsOf(shape: UnionShape): readonly string[] {
    return this.layoutOf(shape).tags;
  }

  /** Names each layout after the first place that has it. All are named before any is declared. */
  claim(shape: Shape, wanted: string): void {
    if (!isCompound(shape) || this.layouts.has(layoutKey(shape))) return;
    childShapes(shape).forEach((child, i) => this.claim(child, childName(shape, i, wanted)));
    const scalar = scalarIn(shape);
    const name = this.names.claim(scalar ? `${this.prefix}_${scalar}_array` : wanted);
    this.layouts.set(layoutKey(shape), { name, tags: this.claimTags(shape, name) });
  }

  /** Declares the type of a place, in the order of the claims, and gives the name that it has there. */
  declare(shape: Shape, wanted: string, alias?: string): string {
    const isShared = isCompound(shape) && this.layoutOf(shape).isDeclared && !scalarIn(shape);
    this.declareParts(shape, wanted);
    const first = this.of(shape);
    const own = alias ?? (isShared ? this.names.claim(wanted) : first);
    if (own === first) return own;
    this.declarations.push(`typedef ${first} ${own};`);
    this.declareTags(this.claimTags(shape, own));
    return own;
  }

  /** As `declare`, but the type itself gets no further name. Gives those of its parts. */
  declareParts(shape: Shape, wanted: string): string[] {
    if (!isCompound(shape)) return [];
    const parts = childShapes(shape).slice(
      0,
      shape.kind === 'tuple' && isUniform(shape) ? 1 : undefined,
    );
    const children = parts.map((child, i) => this.declare(child, childName(shape, i, wanted)));
    const layout = this.layoutOf(shape);
    if (layout.isDeclared) return children;
    layout.isDeclared = true;
    this.declareTags(layout.tags);
    const body = structLines(shape, children)
      .map((line) => `  ${line}\n`)
      .join('');
    const type = isEnumeration(shape) ? 'int32_t' : `struct {\n${body}}`;
    this.declarations.push(`typedef ${type} ${layout.name};`);
    return children;
  }

  private layoutOf(shape: Shape): Layout {
    const layout = this.layouts.get(layoutKey(shape));
    if (layout === undefined) throw new Error(`no C type for ${JSON.stringify(shape)}`);
    return layout;
  }

  private claimTags(shape: Shape, name: string): string[] {
    const members = shape.kind === 'union' ? shape.members : [];
    return members.map((member) => this.names.claim(`${name}_${asciiName(memberLabel(member))}`));
  }

  private declareTags(tags: readonly string[]): void {
    if (tags.length > 0) this.declarations.push(`enum { ${tags.join(', ')} };`);
  }
}
