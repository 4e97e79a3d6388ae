/** The names, messages and codes of an output's statuses. */
import {
  BUILT_IN_FAILURES,
  asciiName,
  blockComment,
  cString,
  type Failure,
} from '../../interface/index.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';

function upperSnake(text: string): string {
  return asciiName(text.replace(/([a-z])([A-Z])/g, '$1_$2')).toUpperCase();
}

export function nameBuiltInStatuses(unit: Unit): void {
  for (const { status, label } of Object.values(BUILT_IN_FAILURES))
    unit.statusNames.set(status, `SC_${label}`);
}

/** Names each status for the functions that return it, and gives the members of the header's enum. */
export function declareStatuses(unit: Unit, failures: readonly Failure[]): Map<Failure, string> {
  const { name: prefix } = unit.api;
  nameBuiltInStatuses(unit);
  return new Map(
    failures.map((failure) => {
      const shared = unit.statusNames.get(failure.status);
      if (shared) return [failure, shared.replace('SC', prefix)];
      const name = unit.definitions.claim(`${prefix}_${upperSnake(failure.code ?? failure.name)}`);
      unit.statusNames.set(failure.status, name);
      return [failure, name];
    }),
  );
}

export function statusEnumerators(prefix: string, names: ReadonlyMap<Failure, string>): string {
  const members = [...names].map(([{ status, message }, name]) =>
    [...blockComment(message), `${name} = ${status}`].join('\n  '),
  );
  return [`${prefix}_OK = 0`, ...members].map((member) => `  ${member}`).join(',\n');
}

/** C99 promises string literals of 4,095 characters. */
const LONGEST_TEXT = 1000;

export function statusFunctions(unit: Unit, names: ReadonlyMap<Failure, string>): c.Definition[] {
  const status = c.nameOf({ name: 'status' }, unit.statusType);
  const gives = (text: string): c.Block => [
    c.returned(c.literal(cString(text.slice(0, LONGEST_TEXT)), text, c.TEXT)),
  ];
  const lookup = (
    what: string,
    textOf: (failure: Failure) => string | undefined,
    success: string,
    otherwise: string,
  ): c.Definition => {
    const failures = [...names].flatMap(([failure, name]) => {
      const [label, text] = [c.nameOf(c.fixed(name), status.type), textOf(failure)];
      return text === undefined ? [] : [{ label, body: gives(text) }];
    });
    const ok = { label: unit.publicStatus('OK'), body: gives(success) };
    return {
      kind: 'function',
      id: c.fixed(`${unit.api.name}_status_${what}`),
      result: c.TEXT,
      parameters: [status],
      body: [
        { kind: 'switch', value: status, cases: [ok, ...failures, { body: gives(otherwise) }] },
      ],
    };
  };
  return [
    lookup('message', ({ message }) => message, 'success', 'unknown status'),
    lookup('code', ({ code }) => code, '', ''),
  ];
}
