/** Analyses the program again and again, until its types have settled. */
import {
  childTypes,
  eachExpression,
  eachStatement,
  markCycles,
  reachableFunctions,
  thrownBy,
} from '../ir/index.js';
import type { Entry, Func, Origin, Program, Type } from '../ir/index.js';
import { matricesSpilled } from './calls/matrices.js';
import { CompileError, callsDownTo, distinct, failAt, locate } from './diagnostics.js';
import { LIMITS } from './limits.js';
import { problems } from './problems.js';
import { Round, type Session } from './state/session.js';

/** Points every field and element at the present form of its type, and refuses a type that contains itself. */
function settleTypes({ sites, round }: Session, functions: readonly Func[]): void {
  const done = new Set<Type>();
  const open = new Set<Type>();
  let inHand = functions[0];
  const settle = (type: Type, origin: Origin): void => {
    if (type.kind === 'constant' || done.has(type)) return;
    if (open.has(type)) {
      const fix = 'Keep the objects in an array, and link them by index.';
      const problem = problems.unboundedLifetime(
        'an object here refers to others of its own kind, as in a linked list, so their number has no bound',
        fix,
      );
      if (!origin.packaged) failAt(problem, origin);
      throw new CompileError([locate(problem, callsDownTo(inHand, origin))]);
    }
    open.add(type);
    if (type.kind === 'record')
      for (const field of type.fields.values()) field.type = sites.resolve(field.type);
    if (type.kind === 'array') type.element = sites.resolve(type.element);
    for (const child of childTypes(type)) settle(child, origin);
    open.delete(type);
    done.add(type);
  };
  for (const func of [...functions].sort(
    (a, b) => Number(a.origin.library) - Number(b.origin.library),
  )) {
    inHand = func;
    for (const { type } of [func.result, ...func.parameters]) settle(type, func.origin);
    eachStatement(
      func.body,
      (statement) =>
        'variable' in statement && settle(statement.variable.type, statement.line ?? func.origin),
    );
    eachExpression(func.body, (expression) => settle(expression.type, func.origin));
  }
  for (const global of round.globals.values()) settle(global.type, functions[0].origin);
}

/** The user's constants once made failures differ in their messages, which now share a status. */
function mergedCodes({ returningCalls }: Session): string[] {
  const [folded, lifted] = (['folded', 'lifted'] as const).map((view) =>
    [...new Set([...returningCalls.values()].flatMap((call) => [...call[view]]))].flatMap(
      ({ code }) => code ?? [],
    ),
  );
  for (const code of lifted) if (folded.includes(code)) folded.splice(folded.indexOf(code), 1);
  return folded;
}

/** `build` analyses the program once, from its entry points or from other functions. */
export function settle(
  session: Session,
  build: () => { entries: Entry[]; roots: Func[] },
): Program {
  const fromModules = session.round.diagnostics;
  for (let count = 0; count < LIMITS.rounds; count++) {
    session.round = new Round();
    session.sites.changed = false;
    const { entries, roots } = build();
    if (session.sites.changed) continue;
    const diagnostics = distinct([...fromModules, ...session.round.diagnostics]);
    if (diagnostics.length > 0) throw new CompileError(diagnostics);
    const functions = reachableFunctions(roots);
    settleTypes(session, functions);
    markCycles(functions);
    return {
      entries,
      functions,
      globals: [...session.round.globals.values()],
      constants: [...session.namedConstants.values()].flatMap((one) => one ?? []),
      hasPlainMatrices: session.matrices.areFound && !matricesSpilled(session),
      mergedCodes: mergedCodes(session),
      writtenFailures: thrownBy(functions.filter(({ origin }) => !origin.library)),
      ...session.limits,
      limitUses: [],
    };
  }
  const problem = problems.limit(
    `the types of this program do not settle in ${LIMITS.rounds} rounds`,
    'Look for a value that is wrapped again in each pass of a loop.',
  );
  const [first] = session.round.specialisations.values();
  throw new CompileError([
    ...distinct(session.round.diagnostics),
    { ...problem, origin: first?.func.origin, calls: [] },
  ]);
}
