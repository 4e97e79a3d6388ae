/** The files of cases that verify writes. */
import { childShapes, type Json, type Shape } from '../../interface/index.js';
import { OutputOf, type Call, type Cases } from '../calls.js';
import { containerOf, describe, isRecord, type List } from '../values.js';
import { SPELT_NUMBERS } from './case-values.js';
import { CASES_VERSION } from './cases.js';

/** `namesContainers` is for a value with a union in it, which a plain list might not settle. */
function spellValue(value: unknown, namesContainers: boolean): Json {
  const inner = (part: unknown): Json => spellValue(part, namesContainers);
  if (value === undefined) return { $undefined: true };
  if (value instanceof OutputOf) return { $output: value.call };
  if (typeof value === 'number') {
    return SPELT_NUMBERS.includes(describe(value)) ? describe(value) : value;
  }
  if (isRecord(value)) {
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, inner(field)]));
  }
  const container = containerOf(value);
  if (container === undefined) return value as Json;
  const values = Array.from(value as List, inner);
  return namesContainers && container !== 'Array' ? { $type: container, values } : values;
}

function hasChoiceOfLists(shape: Shape): boolean {
  const holdsArray = (part: Shape): boolean =>
    part.kind === 'array' || childShapes(part).some(holdsArray);
  const children = childShapes(shape);
  const isChoice = shape.kind === 'union' && children.filter(holdsArray).length > 1;
  return isChoice || children.some(hasChoiceOfLists);
}

/** Tells a file that a later run may replace from one that somebody wrote. */
export const KEPT_NOTE = 'Written by statcoder verify --save-inputs';

/** A call to a line. */
export function casesText(cases: Cases, note?: string): string {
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
  const noted = note === undefined ? '' : `\n  "note": ${JSON.stringify(note)},`;
  return `{\n  "formatVersion": ${CASES_VERSION},${noted}\n  "cases": [\n    ${texts.join(',\n    ')}\n  ]\n}\n`;
}
