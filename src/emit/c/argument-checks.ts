/** What an entry point checks of its arguments, before anything is read or written. */
import { MAX_ARRAY_LENGTH, childShapes, findLength, inputLengths } from '../../interface/index.js';
import { isEnumeration, stepInto, type NamePool } from '../../interface/index.js';
import type { ArrayShape, CEntry, CParameter, InputLength, Shape } from '../../interface/index.js';
import { helper } from './runtime.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';
import { kindIn } from './values.js';

/** A parameter of the source, with those that stand for it in C. */
export interface Argument extends CParameter {
  readonly value: c.Name;
  /** For an array whose length is not fixed. */
  readonly length?: c.Name;
}

type Path = InputLength['path'];

const ZERO = c.int32Literal(0);

export function isNull(pointer: c.Expression): c.Expression {
  return c.infix(pointer, '==', c.NULL);
}

/** The length of an array argument, as the program's own code has it. */
export function countOf({ length }: Argument, shape: ArrayShape): c.Expression {
  return length ? c.cast(c.INT32, length) : c.int32Literal(shape.length ?? 0);
}

function isTooLong(length: c.Expression, { maxLength }: ArrayShape): c.Expression {
  return c.infix(length, '>', c.int32Literal(maxLength ?? MAX_ARRAY_LENGTH));
}

export class ArgumentChecks {
  /** The C expression for each length that something needs. */
  readonly lengthValues = new Map<string, c.Expression>();
  readonly declarations: c.Statement[] = [];
  private readonly lengths: readonly InputLength[];

  constructor(
    private readonly unit: Unit,
    { entry }: CEntry,
    private readonly wanted: ReadonlySet<string>,
    private readonly names: NamePool,
  ) {
    this.lengths = inputLengths(entry.parameters);
  }

  ofArgument(argument: Argument): c.Block {
    const { shape, value, length, passing, index } = argument;
    if (shape.kind !== 'array') {
      if (passing === 'value') return this.ofValue(shape, value, index, []);
      return [
        this.refuse(isNull(value), 'NULL_POINTER'),
        ...this.ofValue(shape, c.dereferenced(value), index, []),
      ];
    }
    const symbol = findLength(this.lengths, index, []);
    if (symbol && length) this.lengthValues.set(symbol.name, length);
    const isMissing = length
      ? c.infix(isNull(value), '&&', c.infix(length, '>', ZERO))
      : isNull(value);
    return [
      ...(length ? [this.refuse(isTooLong(length, shape), 'INVALID_ARGUMENT')] : []),
      ...(shape.length === 0 ? [] : [this.refuse(isMissing, 'NULL_POINTER')]),
      ...this.ofElements(shape, value, countOf(argument, shape), index, []),
    ];
  }

  refuse(test: c.Expression, label: string): c.Statement {
    return c.when(test, [c.returned(helper('sc_fail', this.unit.publicStatus(label)))]);
  }

  private ofElements(
    { element }: ArrayShape,
    data: c.Expression,
    length: c.Expression,
    parameter: number,
    path: Path,
  ): c.Block {
    if (element.kind === 'scalar') return [];
    const i = c.nameOf({ name: this.names.claim('i') }, c.INT32);
    const body = this.ofValue(element, c.indexed(data, i), parameter, [...path, null]);
    return body.length > 0 ? [c.countedLoop(i, length, body)] : [];
  }

  private noteLength(length: c.Expression, parameter: number, path: Path): c.Block {
    const symbol = findLength(this.lengths, parameter, path)?.name;
    if (symbol === undefined || !this.wanted.has(symbol)) return [];
    let longest = this.lengthValues.get(symbol);
    if (longest === undefined) {
      const name = c.nameOf({ name: this.names.claim(symbol) }, c.SIZE);
      this.lengthValues.set(symbol, (longest = name));
      this.declarations.push(c.declared(name, ZERO));
    }
    const size = c.cast(c.SIZE, length);
    return [c.when(c.infix(size, '>', longest), [c.assigned(longest, size)])];
  }

  private ofArray(shape: ArrayShape, value: c.Expression, parameter: number, path: Path): c.Block {
    const data = c.member(value, 'data', c.pointerTo(this.unit.types.ofShape(shape.element)));
    const length = c.member(value, 'length', c.INT32);
    const isWrong =
      shape.length === undefined
        ? c.infix(c.infix(length, '<', ZERO), '||', isTooLong(length, shape))
        : c.infix(length, '!=', c.int32Literal(shape.length));
    return [
      this.refuse(isWrong, 'INVALID_ARGUMENT'),
      this.refuse(c.infix(isNull(data), '&&', c.infix(length, '>', ZERO)), 'NULL_POINTER'),
      ...this.noteLength(length, parameter, path),
      ...this.ofElements(shape, data, length, parameter, path),
    ];
  }

  private ofValue(shape: Shape, value: c.Expression, parameter: number, path: Path): c.Block {
    if (shape.kind === 'scalar' || shape.kind === 'constant') return [];
    if (shape.kind === 'array') return this.ofArray(shape, value, parameter, path);
    const { api, types } = this.unit;
    const children = childShapes(shape);
    const parts = api.membersOf(shape).map((name, i) => {
      if (name === undefined) return [];
      const part = c.member(value, name, types.ofShape(children[i]));
      return this.ofValue(children[i], part, parameter, [...path, ...stepInto(shape, i)]);
    });
    if (shape.kind !== 'union') return parts.flat();
    const kind = isEnumeration(shape) ? value : kindIn(value);
    const isBeyond = c.infix(kind, '>=', c.int32Literal(children.length));
    return [
      this.refuse(c.infix(c.infix(kind, '<', ZERO), '||', isBeyond), 'INVALID_ARGUMENT'),
      ...parts.flatMap((checks, i) =>
        checks.length > 0 ? [c.when(c.infix(kind, '==', c.int32Literal(i)), checks)] : [],
      ),
    ];
  }
}
