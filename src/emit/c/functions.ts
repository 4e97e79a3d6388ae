/** Whole functions. One that can fail returns a status, and its value through a pointer. */
import { FIRST_PROGRAM_STATUS, asciiName, cIdentifier } from '../../interface/index.js';
import { UNDEFINED, anywhere, completes, eachStatement } from '../../ir/index.js';
import { hasStorage, someStatement, type Func, type Statement } from '../../ir/index.js';
import { declareStorage } from './allocation.js';
import { STATIC } from './definitions.js';
import { Frame, WORKSPACE_PARAMETER } from './frame.js';
import { countUses } from './loops.js';
import { declareParameter } from './passing.js';
import { BYTES, STATUS, builtInStatus, levelOf, type LibraryContents } from './runtime.js';
import { silence, writeBlock } from './statements.js';
import { writeReturn } from './storing.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';
import { zeroOf } from './values.js';

function writeHead(frame: Frame, func: Func): { result: c.Type; parameters: c.Name[] } {
  const { unit } = frame;
  const result = hasStorage(func.result.type) ? unit.types.of(func.result) : undefined;
  const parameters = func.parameters
    .filter((parameter) => hasStorage(parameter.type))
    .map((parameter) => declareParameter(frame, func, parameter));
  if (unit.usesWorkspace(func)) parameters.unshift(WORKSPACE_PARAMETER);
  if (unit.usesState(func)) parameters.unshift(unit.state);
  if (unit.fails(func) && result) {
    const isTaken = someStatement(
      func.body,
      (statement) => 'variable' in statement && statement.variable.name === 'result',
    );
    frame.result = frame.local(isTaken ? 'out' : 'result', c.pointerTo(result));
    parameters.push(frame.result);
  }
  return { result: unit.fails(func) ? STATUS : (result ?? c.VOID), parameters };
}

function isEndless(statement: Statement | undefined): boolean {
  if (statement?.kind !== 'loop' || statement.condition.kind !== 'constant') return false;
  return !someStatement(
    statement.body,
    (inner) => inner.kind === 'break' && inner.label === statement.label,
  );
}

/** What follows the last statement. With a value to give, that is never reached, but C cannot tell. */
function writeEnd(frame: Frame, func: Func): c.Block {
  const { unit } = frame;
  if (!completes(func.body) || isEndless(func.body.at(-1))) return [];
  if (!hasStorage(func.result.type)) return unit.fails(func) ? writeReturn(frame, UNDEFINED) : [];
  const value = unit.fails(func) ? builtInStatus('TYPE_ERROR') : zeroOf(unit.types, func.result);
  return [c.comment('Not reached.'), c.returned(value)];
}

function writeBody(frame: Frame, func: Func): c.Block {
  frame.uses = countUses(func.body);
  const storage: c.Statement[] = [];
  const outermost = new Set(func.body);
  eachStatement(func.body, (statement) => {
    if (statement.kind === 'loop' && typeof statement.memory === 'object') {
      for (const root of statement.memory.roots) frame.moved.add(root);
    }
    // A variable around an inner block can keep the object after that block has ended.
    if (statement.kind === 'allocate' && statement.onStack && !outermost.has(statement))
      storage.push(...declareStorage(frame, statement));
  });
  if (func.releases) frame.mark = frame.local('before_call', c.constant(BYTES));
  const body = [...writeBlock(frame, func.body), ...writeEnd(frame, func)];
  const last = body.at(-1);
  if (last?.kind === 'return' && last.value === undefined) body.pop();
  const { unit, mark } = frame;
  const used = c.usedIn(body);
  const given = [
    unit.usesState(func) && unit.state,
    unit.usesWorkspace(func) && WORKSPACE_PARAMETER,
    frame.result,
    mark,
  ];
  return [
    ...storage.filter((one) => one.kind === 'declare' && used.has(one.variable.id)),
    ...(mark ? [c.declared(mark, levelOf(frame.workspace))] : []),
    ...given.flatMap((name) => (name && !used.has(name.id) ? [c.discarded(name)] : [])),
    ...func.parameters.flatMap((parameter) => silence(frame, parameter, used)),
    ...body,
  ];
}

export type Kernel = c.Definition & { kind: 'function' };

/** Where the kernels go: into the output, into libstatcoder, or nowhere if that has them. */
export type Linkage = 'static' | 'extern' | LibraryContents;

/** Defines each function of the program, and returns those that are kernels. */
export function defineFunctions(unit: Unit, linkage: Linkage): Kernel[] {
  const { definitions, program } = unit;
  const hasOwnStatus = anywhere(
    (node) => node.kind === 'throw' && node.failure.status >= FIRST_PROGRAM_STATUS,
  );
  const isKernel = (func: Func): boolean =>
    func.kernel && !unit.usesState(func) && !unit.usesWorkspace(func) && !hasOwnStatus(func);
  const wantedName = ({ name, origin }: Func): string =>
    origin.library ? `sc_${asciiName(name)}` : cIdentifier(name);
  // Kernels choose first, so that each has the same name in every program.
  const kernelNames = new Map(
    program.functions.filter(isKernel).map((func) => [func, definitions.claim(wantedName(func))]),
  );
  const kernels: Kernel[] = [];
  for (const func of program.functions) {
    const frame = new Frame(unit, func);
    const [kernelName, wanted] = [kernelNames.get(func), wantedName(func)];
    const own = unit.vectorising.holders.has(func) ? c.fixed('SC_VECTORISED') : STATIC;
    const definition: Kernel = frame.inScope(() => ({
      kind: 'function',
      id: { name: kernelName ?? wanted },
      linkage: kernelName && linkage === 'extern' ? undefined : own,
      comment: func.doc,
      origin: func.origin,
      ...writeHead(frame, func),
      body: writeBody(frame, func),
    }));
    const linked = typeof linkage === 'object' && linkage.signatures[wanted];
    if (kernelName === undefined)
      unit.functions.set(func, definitions.define(definition, func.name));
    else if (linked === c.printSignature(definition)) unit.functions.set(func, c.fixed(wanted));
    else {
      unit.functions.set(func, definitions.add(definition));
      kernels.push(definition);
    }
  }
  return kernels;
}
