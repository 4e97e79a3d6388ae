/** Strings. Constant ones are folded; one with run-time values in it can only be an error's message. */
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import type { Frame } from '../state/frame.js';
import { containerOf, itemsOf, makeTuple } from './arrays.js';
import { describe, isPrimitive, typeName } from './conversions.js';
import { loadField, makeRecord, natureOf } from './records.js';

/** A value in a text, with the source that it came from. */
export interface Insert {
  readonly value: Expression;
  readonly label: string;
  /** The call that turns a number into text, such as `.toFixed(2)`. */
  readonly format?: string;
}

export function mayBeString(frame: Frame, value: Expression): boolean {
  const type = frame.typeOf(value);
  if (type.kind !== 'union') return typeName(frame, value) === 'string';
  return type.members.some((member) =>
    member.kind === 'constant'
      ? typeof member.value === 'string'
      : member.kind === 'record' && member.form === 'text',
  );
}

/** The fixed pieces of a string, and the values between them. */
export function partsOf(frame: Frame, value: Expression, label: string): (string | Insert)[] {
  if (isPrimitive(value)) return [String(value.value)];
  const { pieces, labels, formats } = natureOf(frame, value) ?? {};
  if (pieces && labels) {
    const insert = (i: number): Insert => ({
      value: loadField(frame, value, `value${i}`) ?? UNDEFINED,
      label: labels[i],
      format: formats?.[i],
    });
    return pieces.flatMap((piece, i) => (i < labels.length ? [piece, insert(i)] : [piece]));
  }
  const items = containerOf(frame, value) && itemsOf(frame, value);
  if (items) return joinParts(frame, items, ',', label);
  if (
    frame.typeOf(value).kind !== 'union' &&
    !containerOf(frame, value) &&
    !['number', 'boolean'].includes(typeName(frame, value))
  ) {
    frame.refuse(problems.hostOnly(`the text of ${describe(frame, value)}`));
  }
  return [{ value, label }];
}

export function joinParts(
  frame: Frame,
  items: readonly Expression[],
  separator: string,
  label: string,
): (string | Insert)[] {
  const shown = (item: Expression, i: number): (string | Insert)[] =>
    item.kind === 'constant' && item.value == null ? [] : partsOf(frame, item, `${label}[${i}]`);
  return items.flatMap((item, i) => (i > 0 ? [separator, ...shown(item, i)] : shown(item, i)));
}

/** One more piece than there are values. */
export function splitParts(parts: readonly (string | Insert)[]): {
  pieces: string[];
  inserts: Insert[];
} {
  const pieces = [''];
  const inserts: Insert[] = [];
  for (const part of parts) {
    if (typeof part === 'string') pieces[pieces.length - 1] += part;
    else {
      inserts.push({ ...part, label: part.label.replace(/\s+/g, ' ') });
      pieces.push('');
    }
  }
  return { pieces, inserts };
}

export function makeText(frame: Frame, parts: readonly (string | Insert)[]): Expression {
  const { pieces, inserts } = splitParts(parts);
  if (inserts.length === 0) return constant(pieces[0]);
  if (inserts.length > 32) frame.refuse(problems.runTimeString('text that grows in a loop'));
  const labels = inserts.map((insert) => insert.label);
  const fields = new Map(inserts.map((insert, i) => [`value${i}`, insert.value]));
  const formats = inserts.map((insert) => insert.format ?? '');
  return makeRecord(frame, { form: 'text', name: 'message', pieces, labels, formats }, fields);
}

export function constantString(frame: Frame, value: Expression, use: string): string {
  if (isPrimitive(value)) return String(value.value);
  return frame.demandConstant(
    mayBeString(frame, value) ? problems.runTimeString(use) : problems.notConstant(use),
  );
}

/** Calls a method of a constant string or number on the compiler's own host. */
export function callPrimitiveMethod(
  frame: Frame,
  receiver: Constant,
  name: string,
  args: readonly Expression[],
): Expression {
  const method = (receiver.value as unknown as Record<string, unknown>)[name];
  if (typeof method !== 'function' || /Locale|^match|^search$|^localeCompare$/.test(name)) {
    return frame.refuse(problems.unknownBuiltIn(`the ${typeof receiver.value} method ${name}`));
  }
  const values = args.map((arg) =>
    isPrimitive(arg) ? arg.value : frame.demandConstant(problems.runTimeString(`${name}()`)),
  );
  let result: unknown;
  try {
    result = method.apply(receiver.value, values);
  } catch (error) {
    frame.refuse(problems.alwaysFails((error as Error).message));
  }
  return Array.isArray(result)
    ? makeTuple(frame, result.map(constant))
    : constant(result as string);
}
