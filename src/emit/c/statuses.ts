/** The names, messages and codes of an output's statuses. */
import { BUILT_IN_FAILURES, FIRST_PROGRAM_STATUS } from '../../interface/index.js';
import { asciiName, blockComment, type Failure } from '../../interface/index.js';
import { textLiteral } from './runtime.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';

function upperSnake(text: string): string {
  return asciiName(text.replace(/([a-z])([A-Z])/g, '$1_$2')).toUpperCase();
}

/** Failures of one kind are told apart by a number after it. */
function kindOf({ status, code, name }: Failure): string {
  const builtIn = Object.values(BUILT_IN_FAILURES).find((one) => one.status === status);
  return builtIn?.label ?? upperSnake(code ?? name);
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
      const name = unit.reserved.claim(`${prefix}_${kindOf(failure)}`);
      unit.statusNames.set(failure.status, name);
      return [failure, name];
    }),
  );
}

/** Names that callers may have from a release that merged or proved less. Each keeps a number of its own. */
export function retiredStatuses(
  { program, api, reserved }: Unit,
  failures: readonly Failure[],
): [Failure, string][] {
  const { mergedCodes = [], writtenFailures = [] } = program;
  const advice = `compare ${api.kindFunction}(status) with the unnumbered status.`;
  const merged = mergedCodes
    .flatMap((code) => failures.find((failure) => failure.code === code) ?? [])
    .map((failure) => ({ ...failure, message: `Never returned: ${advice}` }));
  const kept = new Set(failures.map(({ status }) => status));
  const provedAway = writtenFailures
    .filter(({ status }) => status >= FIRST_PROGRAM_STATUS && !kept.has(status))
    .map((failure) => ({ ...failure, message: `Never returned: ${failure.message}` }));
  const first = Math.max(FIRST_PROGRAM_STATUS - 1, ...kept) + 1;
  return [...merged, ...provedAway].map((failure, i) => [
    { ...failure, status: first + i },
    reserved.claim(`${api.name}_${kindOf(failure)}`),
  ]);
}

export function statusEnumerators(
  prefix: string,
  names: Iterable<readonly [Failure, string]>,
): string {
  const members = [...names].map(([{ status, message }, name]) =>
    [...blockComment(message), `${name} = ${status}`].join('\n  '),
  );
  return [`${prefix}_OK = 0`, ...members].map((member) => `  ${member}`).join(',\n');
}

/** A function of a status, which gives `otherwise` for all but these. Those with one answer share a case. */
export function lookUp(
  name: string,
  status: c.Name,
  answers: readonly (readonly [c.Expression, c.Expression])[],
  otherwise: c.Expression,
): c.Definition {
  const found = c.nameOf({ name: 'found' }, otherwise.type);
  const give = (value: c.Expression): c.Block => [c.assigned(found, value), { kind: 'break' }];
  const distinct = answers.filter(
    ([, value], i) => answers.findIndex(([, other]) => c.isSame(other, value)) === i,
  );
  const cases = distinct.flatMap(([, value]) =>
    answers
      .filter(([, other]) => c.isSame(other, value))
      .map(([label], i, all) => ({ label, body: i === all.length - 1 ? give(value) : [] })),
  );
  const search: c.Block = [
    c.declared(found),
    { kind: 'switch', value: status, cases: [...cases, { body: give(otherwise) }] },
    c.returned(found),
  ];
  const body = cases.length > 0 ? search : [c.returned(otherwise)];
  return { kind: 'function', id: c.fixed(name), result: found.type, parameters: [status], body };
}

export function statusFunctions(unit: Unit, names: ReadonlyMap<Failure, string>): c.Definition[] {
  const { name, kindFunction } = unit.api;
  const status = c.nameOf(c.fixed('status'), unit.statusType);
  const all = [...names].map(([failure, own]) => ({
    ...failure,
    kind: kindOf(failure),
    own: c.nameOf(c.fixed(own), status.type),
  }));
  const kinds = all.flatMap(({ kind, own }) => {
    const first = all.find((other) => other.kind === kind)?.own ?? own;
    return first === own ? [] : [[own, first] as const];
  });
  const messages = all.map(({ own, message }) => [own, textLiteral(message)] as const);
  const codes = all.flatMap(({ own, code }) =>
    code === undefined ? [] : [[own, textLiteral(code)] as const],
  );
  const success = [c.nameOf(c.fixed(`${name}_OK`), status.type), textLiteral('success')] as const;
  return [
    lookUp(kindFunction, status, kinds, status),
    lookUp(`${name}_status_message`, status, [success, ...messages], textLiteral('unknown status')),
    lookUp(`${name}_status_code`, status, codes, textLiteral('')),
  ];
}
