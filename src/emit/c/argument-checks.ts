/** What an entry point checks of its arguments, before anything is read or written. */
import {
  childShapes,
  findLength,
  inputLengths,
  isEnumeration,
  stepInto,
} from '../../interface/index.js';
import type { ArrayShape, CEntry, CParameter, InputLength, Shape } from '../../interface/index.js';
import { STATIC } from './definitions.js';
import { attempt, failIf } from './failures.js';
import type { Frame } from './frame.js';
import { snakeCase } from './names/words.js';
import { MAX_LENGTH, OK, STATUS, builtInStatus } from './runtime.js';
import * as c from './syntax/index.js';
import { kindIn } from './values.js';

/** A parameter of the source, with those that stand for it in C. */
export interface Argument extends CParameter {
  readonly value: c.Name;
  /** For an array whose length is not fixed. */
  readonly length?: c.Name;
}

type Path = InputLength['path'];

const ZERO = c.int32Literal(0);

function isNull(pointer: c.Expression): c.Expression {
  return c.infix(pointer, '==', c.NULL);
}

/** The length of an array argument, as the program's own code has it. */
export function countOf({ length }: Argument, shape: ArrayShape): c.Expression {
  return length ? c.cast(c.INT32, length) : c.int32Literal(shape.length ?? 0);
}

function refuse(frame: Frame, test: c.Expression, label = 'INVALID_ARGUMENT'): c.Statement {
  return failIf(frame, test, builtInStatus(label));
}

/** Checks all that one argument holds, and measures the longest of its inner arrays. */
class Contents {
  /** For each length that is wanted, a pointer to where it goes. */
  readonly longest = new Map<string, c.Name>();

  constructor(
    private readonly frame: Frame,
    private readonly symbolAt: (path: Path) => string | undefined,
  ) {}

  ofElements(
    { element }: ArrayShape,
    data: c.Expression,
    length: c.Expression,
    path: Path,
  ): c.Block {
    const i = this.frame.temporary('i', c.INT32);
    const body = this.ofValue(element, c.indexed(data, i), [...path, null]);
    return body.length > 0 ? [c.countedLoop(i, length, body)] : [];
  }

  ofValue(shape: Shape, value: c.Expression, path: Path): c.Block {
    if (shape.kind === 'scalar' || shape.kind === 'constant') return [];
    if (shape.kind === 'array') return this.ofArray(shape, value, path);
    const { api, types } = this.frame.unit;
    const children = childShapes(shape);
    const parts = api.membersOf(shape).map((name, i) => {
      if (name === undefined) return [];
      const part = c.member(value, name, types.ofShape(children[i]));
      return this.ofValue(children[i], part, [...path, ...stepInto(shape, i)]);
    });
    if (shape.kind !== 'union') return parts.flat();
    const [kind, tags] = [isEnumeration(shape) ? value : kindIn(value), types.tagsOf(shape)];
    const isBeyond = c.infix(kind, '>', tags[tags.length - 1]);
    return [
      refuse(this.frame, c.infix(c.infix(kind, '<', tags[0]), '||', isBeyond)),
      ...parts.flatMap((checks, i) =>
        checks.length > 0 ? [c.when(c.infix(kind, '==', tags[i]), checks)] : [],
      ),
    ];
  }

  private ofArray(shape: ArrayShape, value: c.Expression, path: Path): c.Block {
    const { frame } = this;
    const data = c.member(value, 'data', c.pointerTo(frame.unit.types.ofShape(shape.element)));
    const length = c.member(value, 'length', c.INT32);
    const most = shape.maxLength === undefined ? MAX_LENGTH : c.int32Literal(shape.maxLength);
    const isWrong =
      shape.length === undefined
        ? c.infix(c.infix(length, '<', ZERO), '||', c.infix(length, '>', most))
        : c.infix(length, '!=', c.int32Literal(shape.length));
    return [
      refuse(frame, isWrong),
      refuse(frame, c.infix(isNull(data), '&&', c.infix(length, '>', ZERO)), 'NULL_POINTER'),
      ...this.measure(length, path),
      ...this.ofElements(shape, data, length, path),
    ];
  }

  private measure(length: c.Expression, path: Path): c.Block {
    const symbol = this.symbolAt(path);
    if (symbol === undefined) return [];
    const pointer = this.longest.get(symbol) ?? this.frame.local(symbol, c.pointerTo(c.SIZE));
    this.longest.set(symbol, pointer);
    const [longest, size] = [c.dereferenced(pointer), c.cast(c.SIZE, length)];
    return [c.when(c.infix(size, '>', longest), [c.assigned(longest, size)])];
  }
}

function checkPointer(frame: Frame, { shape, value, length }: Argument): c.Block {
  if (shape.kind !== 'array' || length === undefined) return [];
  const most =
    shape.maxLength === undefined ? c.cast(c.SIZE, MAX_LENGTH) : c.sizeLiteral(shape.maxLength);
  const isMissing = c.infix(isNull(value), '&&', c.infix(length, '>', c.sizeLiteral(0)));
  return [refuse(frame, c.infix(length, '>', most)), refuse(frame, isMissing, 'NULL_POINTER')];
}

/** More than one check goes to a function of its own. `lengths` gains those that it measures. */
function checkContents(
  frame: Frame,
  argument: Argument,
  symbolAt: (path: Path) => string | undefined,
  lengths: Map<string, c.Expression>,
): c.Block {
  const { shape, value, length, passing } = argument;
  const contents = new Contents(frame, symbolAt);
  const checks =
    shape.kind === 'array'
      ? contents.ofElements(shape, value, countOf(argument, shape), [])
      : contents.ofValue(shape, passing === 'value' ? value : c.dereferenced(value), []);
  if (checks.length === 0 || (checks.length === 1 && checks[0].kind === 'evaluate')) return checks;
  const given = length ? [value, length] : [value];
  const check = frame.unit.definitions.define({
    kind: 'function',
    id: { name: `sc_check_${snakeCase(argument.name)}` },
    linkage: STATIC,
    result: STATUS,
    parameters: [...given, ...contents.longest.values()],
    body: [...checks, c.returned(OK)],
  });
  const measured = [...contents.longest.keys()].map((symbol) => {
    const variable = frame.temporary(symbol, c.SIZE);
    lengths.set(symbol, variable);
    return variable;
  });
  return [
    ...measured.map((variable) => c.declared(variable, c.sizeLiteral(0))),
    ...attempt(frame, c.call(check, [...given, ...measured.map(c.addressOf)], STATUS)),
  ];
}

/** `pointers` are those beside the arguments. The lengths are those `wanted`, by their symbols. */
export function checkArguments(
  frame: Frame,
  { entry }: CEntry,
  pointers: readonly c.Name[],
  args: readonly Argument[],
  wanted: ReadonlySet<string>,
): { checks: c.Block; lengths: ReadonlyMap<string, c.Expression> } {
  const symbols = inputLengths(entry.parameters).filter(({ name }) => wanted.has(name));
  const lengths = new Map<string, c.Expression>();
  const checks: c.Statement[] = [];
  // A run of pointers that must not be null is one check.
  let required = [...pointers];
  const add = (more: c.Block): void => {
    if (required.length > 0)
      checks.push(refuse(frame, c.joined('||', required.map(isNull)), 'NULL_POINTER'));
    required = [];
    checks.push(...more);
  };
  for (const argument of args) {
    const { shape, value, length, passing, index } = argument;
    const symbolAt = (path: Path): string | undefined => findLength(symbols, index, path)?.name;
    const own = symbolAt([]);
    if (own && length) lengths.set(own, length);
    if (passing === 'pointer' || (shape.kind === 'array' && shape.length)) required.push(value);
    const more = [
      ...checkPointer(frame, argument),
      ...checkContents(frame, argument, symbolAt, lengths),
    ];
    if (more.length > 0) add(more);
  }
  add([]);
  return { checks, lengths };
}
