/** A group of the engine's routines as a program of its own: one file of libstatcoder. */
import { routineGroups } from '../engine/api/routines/descriptions.js';
import { DOUBLE, sourceParameters } from '../interface/index.js';
import type { EntryParameter, RoutineGroup, RoutineParameter } from '../interface/index.js';
import { UNDEFINED, constant, type Expression, type Program } from '../ir/index.js';
import { buildEntry } from './boundary/entry.js';
import { callValue } from './calls/calls.js';
import { INTERPRETER } from './interpreter.js';
import { settle } from './rounds.js';
import { libraryFile } from './source/library.js';
import { ts } from './source/typescript.js';
import type { Frame } from './state/frame.js';
import { Session } from './state/session.js';
import { libraryValue } from './values/library.js';

const ROUTINES = 'engine/api/routines/routines.ts';
const MAKER = 'routine';

export const libraryGroups: () => readonly RoutineGroup[] = routineGroups;

function entryParameter({ name, kind, length }: RoutineParameter): EntryParameter {
  if (kind === 'number') return { name, shape: { ...DOUBLE } };
  return { name, shape: { kind: 'array', container: 'Float64Array', element: DOUBLE, length } };
}

/** It has an entry point for each routine, in their order. */
export function analyseRoutines(group: RoutineGroup): Program {
  const session = new Session(INTERPRETER, undefined, 'c');
  const node = libraryFile(ROUTINES)
    .statements.filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text === MAKER) as ts.FunctionDeclaration;
  return settle(session, () => {
    const entries = group.routines.flatMap((routine) => {
      const { name } = routine;
      const made = (frame: Frame): Expression =>
        callValue(frame, libraryValue(frame, ROUTINES, MAKER) ?? UNDEFINED, {
          values: [constant(group.name), constant(name)],
        });
      const parameters = sourceParameters(routine).map(entryParameter);
      return buildEntry(session, { name, node, parameters }, new Map(), made) ?? [];
    });
    return { entries, roots: entries.map(({ func }) => func) };
  });
}
