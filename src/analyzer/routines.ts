/** A group of the engine's routines as a program of its own: one file of libstatcoder, or a batch routine. */
import { routineGroups } from '../engine/api/routines/descriptions.js';
import { FAMILIES } from '../engine/family-table.js';
import { DOUBLE, sourceParameters } from '../interface/index.js';
import type {
  EntryParameter,
  Precision,
  RoutineGroup,
  RoutineParameter,
} from '../interface/index.js';
import { UNDEFINED, constant, type BatchName, type Expression, type Program } from '../ir/index.js';
import { buildEntry } from './boundary/entry.js';
import { withFloats } from './boundary/floats.js';
import type { Signature } from './boundary/signature.js';
import { callValue } from './calls/calls.js';
import { INTERPRETER } from './interpreter.js';
import { settle } from './rounds.js';
import { libraryFile } from './source/library.js';
import { ts } from './source/typescript.js';
import type { Frame } from './state/frame.js';
import { Session } from './state/session.js';
import { libraryValue } from './values/library.js';

const ROUTINES = ['engine/api/routines/routines.ts', 'routine'];
const BATCHES = ['engine/api/routines/batch.ts', 'batchRoutine'];

export const libraryGroups: () => readonly RoutineGroup[] = routineGroups;

function entryParameter({ name, kind, length }: RoutineParameter): EntryParameter {
  if (kind === 'number') return { name, shape: { ...DOUBLE } };
  return { name, shape: { kind: 'array', container: 'Float64Array', element: DOUBLE, length } };
}

/** `maker` is the engine's function, in `file`, that gives the routine for two names. */
function analyseMade(
  [file, maker]: readonly string[],
  group: string,
  routines: readonly Pick<Signature, 'name' | 'parameters'>[],
  isSingle = false,
): Program {
  const session = Object.assign(new Session(INTERPRETER, undefined, 'c'), { isSingle });
  const node = libraryFile(file)
    .statements.filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text === maker) as ts.FunctionDeclaration;
  return settle(session, () => {
    const entries = routines.flatMap(({ name, parameters }) => {
      const made = (frame: Frame): Expression =>
        callValue(frame, libraryValue(frame, file, maker) ?? UNDEFINED, {
          values: [constant(group), constant(name)],
        });
      const signature = { name, node, parameters };
      return (
        buildEntry(session, isSingle ? withFloats(signature) : signature, new Map(), made) ?? []
      );
    });
    return { entries, roots: entries.map(({ func }) => func) };
  });
}

/** It has an entry point for each routine, in their order. */
export function analyseRoutines(group: RoutineGroup): Program {
  const routines = group.routines.map((routine) => ({
    name: routine.name,
    parameters: sourceParameters(routine).map(entryParameter),
  }));
  return analyseMade(ROUTINES, group.name, routines);
}

/** Its one entry point takes the points, and then the family's parameters. */
export function analyseBatch({ group, kind }: BatchName, precision?: Precision): Program {
  const points = { kind: 'array', container: 'Float64Array', element: DOUBLE } as const;
  const parameters = [
    { name: 'points', shape: points },
    ...FAMILIES[group].parameters.map(({ name }) => ({ name, shape: { ...DOUBLE } })),
  ];
  const routines = [{ name: kind, parameters }];
  return { ...analyseMade(BATCHES, group, routines, precision === 'single'), precision };
}
