/** A file of routines numbers its own causes of failure. Callers get a status that never changes. */
import { BUILT_IN_FAILURES, FIRST_PROGRAM_STATUS } from '../../../interface/index.js';
import { ROUTINE_FAILURES, blockComment, type Failure } from '../../../interface/index.js';
import { STATIC } from '../definitions.js';
import type { Kernel } from '../functions.js';
import { STATUS, builtInStatus, textLiteral } from '../runtime.js';
import { declareStatuses, lookUp } from '../statuses.js';
import * as c from '../syntax/index.js';
import type { Unit } from '../unit.js';

export const PUBLIC_FAILURES = [...Object.values(BUILT_IN_FAILURES), ...ROUTINE_FAILURES];

export interface Causes {
  /** The members of the file's enum. */
  readonly enumerators: string;
  /** Gives the public status for a cause. Absent where every cause is one. */
  readonly statusOf?: c.Identifier;
  /** An exported function that words the `cause` in a struct of this type. */
  message(name: string, parameter: c.Name): Kernel;
}

function publicStatus({ code, message }: Failure): c.Expression {
  const found = PUBLIC_FAILURES.find((one) => code !== undefined && one.code === code);
  if (found) return builtInStatus(found.label);
  throw new Error(`libstatcoder has no status for "${message}": add its code to ROUTINE_FAILURES.`);
}

export function declareCauses(unit: Unit, failures: readonly Failure[]): Causes {
  const own = [...declareStatuses(unit, failures)].filter(
    ([{ status }]) => status >= FIRST_PROGRAM_STATUS,
  );
  const cause = c.nameOf(c.fixed('cause'), c.INT);
  const define = (
    name: string,
    answer: (failure: Failure) => c.Expression,
    otherwise: c.Expression,
  ): c.Identifier => {
    const answers = own.map(([failure]) => [unit.statusOf(failure), answer(failure)] as const);
    const found = lookUp(`${unit.api.name}_${name}`, cause, answers, otherwise);
    return unit.definitions.add({ ...found, linkage: STATIC } as Kernel);
  };
  const general = c.call(c.fixed('sc_status_message'), [cause], c.TEXT);
  const wording = define('cause_message', ({ message }) => textLiteral(message), general);
  return {
    enumerators: own
      .flatMap(([{ status, message }, name], i) => [
        ...blockComment(message),
        `${name} = ${status}${i < own.length - 1 ? ',' : ''}`,
      ])
      .map((line) => `  ${line}`)
      .join('\n'),
    statusOf:
      own.length > 0 ? define('cause_status', publicStatus, { ...cause, type: STATUS }) : undefined,
    message(name, parameter) {
      const isNull = c.infix(parameter, '==', c.NULL);
      const held = c.pointed(parameter, 'cause', c.INT);
      const known = c.choice(isNull, c.cast(c.INT, builtInStatus('NULL_POINTER')), held);
      const body = [c.returned(c.call(wording, [known], c.TEXT))];
      return { kind: 'function', id: c.fixed(name), result: c.TEXT, parameters: [parameter], body };
    },
  };
}
