/** Files of cases: those that `--inputs` names, and those that a mismatch leaves. */
import { readFileSync } from 'node:fs';
import { decodeSource } from '../../analyzer/source/decode.js';
import { choices } from '../../engine/api/suggest.js';
import {
  childShapes,
  type EntryParameter,
  type EntryPoint,
  type Shape,
} from '../../interface/index.js';
import { OutputOf, type Call } from '../calls.js';
import { VerifyError, causeOf } from '../errors.js';
import { describe, isRecord, type Fields } from '../values.js';
import { Misfit, readValue, spellValue } from './case-values.js';

const CASES_VERSION = 1;
const FORMAT =
  'Write { "cases": [{ "entry": "NAME", "args": […] }] }, as docs/verify.md describes.';

function fieldsOf(value: unknown, known: readonly string[]): Fields {
  if (!isRecord(value)) throw new Misfit(`expected an object, not ${describe(value)}`);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return value;
  throw new Misfit(`"${unknown}" is not known here; ${choices(unknown, known)}`);
}

function itemsOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Misfit(`"${name}" must be a list, not ${describe(value)}`);
}

/** Puts `place` before the message of a misfit. */
function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Misfit ? new Misfit(`${place}: ${error.message}`) : error;
  }
}

function entryNamed(name: unknown, entries: readonly EntryPoint[]): EntryPoint {
  const found = entries.find((entry) => entry.name === name);
  if (found) return found;
  if (name === undefined && entries.length === 1) return entries[0];
  const names = entries.map((entry) => entry.name);
  const problem = name === undefined ? 'is missing' : `cannot be ${describe(name)}`;
  throw new Misfit(`"entry" ${problem}; ${choices(String(name ?? ''), names)}`);
}

function readArgument(
  { name, shape, outputOf }: EntryParameter,
  given: unknown,
  earlier: readonly Call[],
): unknown {
  if (outputOf === undefined) return readValue(shape, given, name);
  const index = isRecord(given) ? given.$output : undefined;
  if (typeof index === 'number' && earlier[index]?.entry.name === outputOf)
    return new OutputOf(index);
  throw new Misfit(
    `${name} must be { "$output": N }, where N counts from 0 to an earlier call of ${outputOf} in the same "calls"`,
  );
}

function readCall(given: unknown, entries: readonly EntryPoint[], earlier: readonly Call[]): Call {
  const fields = Array.isArray(given)
    ? { args: given }
    : fieldsOf(given, ['entry', 'args', 'note']);
  const entry = entryNamed(fields.entry, entries);
  const args = itemsOf(fields.args ?? [], 'args');
  const { parameters } = entry;
  if (args.length > parameters.length) {
    throw new Misfit(`${entry.name} takes ${parameters.length} arguments, not ${args.length}`);
  }
  return { entry, args: parameters.map((p, i) => readArgument(p, args[i], earlier)) };
}

function readCase(given: unknown, entries: readonly EntryPoint[]): Call[] {
  if (!isRecord(given) || !('calls' in given)) return [readCall(given, entries, [])];
  const calls: Call[] = [];
  for (const call of itemsOf(fieldsOf(given, ['calls', 'note']).calls, 'calls')) {
    calls.push(at(`call ${calls.length + 1}`, () => readCall(call, entries, calls)));
  }
  return calls;
}

/** Each case is a sequence of calls. `origin` names the data in a message. */
export function parseCases(
  data: unknown,
  entries: readonly EntryPoint[],
  origin: string,
): Call[][] {
  try {
    const { formatVersion = CASES_VERSION, cases }: Fields = Array.isArray(data)
      ? { cases: data }
      : fieldsOf(data, ['formatVersion', 'cases', 'note']);
    if (formatVersion !== CASES_VERSION) {
      throw new Misfit(
        `this statcoder reads format ${CASES_VERSION}, not ${describe(formatVersion)}`,
      );
    }
    return itemsOf(cases, 'cases').map((one, i) =>
      at(`case ${i + 1}`, () => readCase(one, entries)),
    );
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    throw new VerifyError('bad-inputs', `${origin}: ${error.message}`, FORMAT);
  }
}

export function readCases(file: string, entries: readonly EntryPoint[]): Call[][] {
  let data: unknown;
  try {
    data = JSON.parse(decodeSource(readFileSync(file)));
  } catch (error) {
    const fix =
      error instanceof SyntaxError ? `${FORMAT} NaN and Infinity need quotes.` : 'Check the path.';
    throw new VerifyError('bad-inputs', `cannot read ${file}: ${causeOf(error)}`, fix);
  }
  return parseCases(data, entries, file);
}

function hasChoiceOfLists(shape: Shape): boolean {
  const holdsArray = (part: Shape): boolean =>
    part.kind === 'array' || childShapes(part).some(holdsArray);
  const children = childShapes(shape);
  const isChoice = shape.kind === 'union' && children.filter(holdsArray).length > 1;
  return isChoice || children.some(hasChoiceOfLists);
}

/** A call to a line. */
export function casesText(cases: readonly (readonly Call[])[]): string {
  const spell = ({ entry, args }: Call): string =>
    JSON.stringify({
      entry: entry.name,
      args: args.map((arg, i) => spellValue(arg, hasChoiceOfLists(entry.parameters[i].shape))),
    });
  const texts = cases.map((calls) =>
    calls.length === 1
      ? spell(calls[0])
      : `{"calls":[\n      ${calls.map(spell).join(',\n      ')}\n    ]}`,
  );
  return `{\n  "formatVersion": ${CASES_VERSION},\n  "cases": [\n    ${texts.join(',\n    ')}\n  ]\n}\n`;
}
