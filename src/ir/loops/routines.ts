/**
 * A batch routine is compiled as a program of its own, and joins the user's after all the passes.
 * So it changes no proof, status or workspace there: its own workspace is on the stack.
 */
import { BUILT_IN_FAILURES, FIRST_PROGRAM_STATUS } from '../../interface/index.js';
import { constant, read, temporary } from '../build.js';
import { BrokenIrError } from '../check/index.js';
import type { BatchName, Expression, Func, Origin, Program, Statement } from '../nodes.js';
import { NUMBER, UNDEFINED, type ArrayType } from '../types.js';
import { eachStatement, reachableFrom, rewriteOperands } from '../walk.js';

/** It tells the passes that the routine reads all its parameters, and writes fractions to the points. */
export function standInFor(batch: BatchName, type: ArrayType, count: number, origin: Origin): Func {
  const points = temporary('points', type);
  const numbers = Array.from({ length: count }, () => temporary('parameter', NUMBER));
  const place = { array: read(points), index: constant(0), checked: false, appends: false };
  const stores = [...numbers.map(read), constant(0.5)].map((value): Statement => ({
    kind: 'storeElement',
    ...place,
    value,
  }));
  return {
    name: `${batch.group}_${batch.kind}_batch`,
    origin,
    constants: [],
    parameters: [points, ...numbers],
    result: { type: UNDEFINED },
    body: stores,
    kernel: true,
    batch,
  };
}

function redirect(functions: readonly Func[], calleeFor: (old: Func) => Func | undefined): void {
  const visit = (node: Expression): Expression => {
    rewriteOperands(node, visit);
    const callee = node.kind === 'call' && calleeFor(node.callee);
    return callee ? { ...node, callee } : node;
  };
  for (const { body } of functions) eachStatement(body, (one) => rewriteOperands(one, visit));
}

/** The user's program has other meanings for a routine's own statuses. It catches them all, so any will do. */
function useBuiltInStatuses(functions: readonly Func[]): void {
  for (const { body } of functions)
    eachStatement(body, (one) => {
      if (one.kind === 'throw' && one.failure.status >= FIRST_PROGRAM_STATUS)
        Object.assign(one, { failure: BUILT_IN_FAILURES.noConvergence });
    });
}

/** `compile` gives a program that has been through the passes, with the routine as its entry point. */
export function joinBatchRoutines(program: Program, compile: (name: BatchName) => Program): void {
  const standIns = program.functions.filter(({ batch }) => batch);
  if (standIns.length === 0) return;
  // A kernel is the same in every program, but for how single precision holds its numbers.
  const kernels = new Map<string, Func>();
  const shared = (func: Func): Func | undefined => {
    if (!func.kernel || func.batch || program.precision === 'single') return undefined;
    const key = `${func.origin.file} ${func.name}`;
    if (!kernels.has(key)) kernels.set(key, func);
    return kernels.get(key);
  };
  program.functions.forEach(shared);
  const routines = new Map<string, Func>();
  for (const { name, batch } of standIns) {
    if (!batch || routines.has(name)) continue;
    const { entries, functions, globals, movesObjects } = compile(batch);
    const [{ func, workspace }] = entries;
    const bytes = workspace ? workspace.constant : 0;
    if (bytes === undefined || movesObjects)
      throw new BrokenIrError(`${name} cannot stand in another program`);
    useBuiltInStatuses(functions);
    redirect(functions, shared);
    program.globals.push(...globals);
    routines.set(name, {
      ...func,
      name,
      doc: 'Replaces each point by its result, or by NaN where that takes a call of its own.',
      // Where objects move, each has a header, which is no larger than the least of them.
      scratch: Math.max(program.movesObjects ? 2 * bytes : bytes, 8),
    });
  }
  redirect(program.functions, ({ name, batch }) => batch && routines.get(name));
  program.functions = reachableFrom(program);
}
