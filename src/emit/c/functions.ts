/** Whole functions. One that can fail returns a status, and its value through a pointer. */
import { FIRST_PROGRAM_STATUS, NamePool, asciiName } from '../../interface/index.js';
import type { LibraryContents } from '../../interface/index.js';
import { UNDEFINED, anywhere, completes, eachExpression, eachStatement } from '../../ir/index.js';
import { hasStorage, someStatement, type Func, type Statement } from '../../ir/index.js';
import { declareStorage, openOnStack } from './allocation.js';
import { STATIC } from './definitions.js';
import { Frame, WORKSPACE_PARAMETER } from './frame.js';
import { defineLinked } from './library/linking.js';
import { countUses } from './loops.js';
import { constantTraits, functionName } from './names/traits.js';
import { snakeCase } from './names/words.js';
import { declareParameter } from './passing.js';
import { BYTES, RUNTIME_NAMES, STATUS, WORKSPACE, builtInStatus, levelOf } from './runtime.js';
import { writeBlock } from './statements.js';
import { writeReturn } from './storing.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';
import { withUnreadDiscarded } from './unread.js';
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
  if (!hasStorage(func.result.type)) return frame.givesStatus ? writeReturn(frame, UNDEFINED) : [];
  const value = frame.givesStatus ? builtInStatus('TYPE_ERROR') : zeroOf(unit.types, func.result);
  return [c.comment('Not reached.'), c.returned(value)];
}

export function writeBody(frame: Frame, func: Func): c.Block {
  frame.uses = countUses(func.body);
  const storage: c.Statement[] = [];
  const outermost = new Set(func.body);
  eachStatement(func.body, (statement) => {
    // A variable around an inner block can keep the object after that block has ended.
    if (statement.kind === 'allocate' && statement.onStack && !outermost.has(statement))
      storage.push(...declareStorage(frame, statement));
  });
  if ((func.releases || func.compaction) && !frame.isEntry)
    frame.mark = frame.temporary('before_call', c.constant(BYTES));
  const body = [...writeBlock(frame, func.body), ...writeEnd(frame, func)];
  const last = body.at(-1);
  if (last?.kind === 'return' && last.value === undefined) body.pop();
  const [{ mark }, used] = [frame, c.usedIn(body)];
  return [
    ...storage.filter((one) => one.kind === 'declare' && used.has(one.variable.id)),
    ...(mark ? [c.declared(mark, levelOf(frame.workspace))] : []),
    ...body,
  ];
}

export type Kernel = c.Definition & { kind: 'function' };

/** Where the kernels go: into the output, into libstatcoder, or nowhere if that has them. */
export type Linkage = 'static' | 'extern' | Pick<LibraryContents, 'signatures'>;

/** The functions that the user's own call. */
function calledByUser(functions: readonly Func[]): Set<Func> {
  const called = new Set<Func>();
  for (const { body, origin } of functions)
    if (!origin.library)
      eachExpression(body, (node) => node.kind === 'call' && called.add(node.callee));
  return called;
}

export function writeFunction(unit: Unit, func: Func, id: c.Identifier, inLanes = false): Kernel {
  const frame = new Frame(unit, func);
  frame.inLanes ||= inLanes;
  const { result, parameters } = writeHead(frame, func);
  const arena = func.scratch === undefined ? undefined : frame.temporary('arena', WORKSPACE);
  if (arena) frame.workspace = c.addressOf(arena);
  const opening = arena ? openOnStack(frame, arena, func.scratch) : [];
  const linkage = arena || unit.vectorising.holders.has(func) ? c.fixed('SC_VECTORISED') : STATIC;
  const body = withUnreadDiscarded(parameters, [...opening, ...writeBody(frame, func)]);
  return {
    kind: 'function',
    id,
    linkage,
    comment: func.doc,
    origin: func.origin,
    result,
    parameters,
    body,
  };
}

/** Gives vectorised loops their own copy of a function, if its branches would stop them. */
function defineLaneCopy(unit: Unit, func: Func, original: c.Identifier): Kernel[] {
  const { definitions } = unit;
  if (!unit.vectorising.isUsedBothWays(func) || !definitions.has(original)) return [];
  const written = writeFunction(unit, func, { name: `${original.name}_in_lanes` }, true);
  if (definitions.isEqual(original, written)) return [];
  const copy = { ...written, comment: undefined, copyOf: original };
  unit.laneCopies.set(func, definitions.define(copy, definitions.about(original)));
  return [copy];
}

/** Defines each function that is not held by its entry point, and returns those that are kernels. */
export function defineFunctions(unit: Unit, linkage: Linkage): Kernel[] {
  const { definitions, program } = unit;
  const hasOwnStatus = anywhere(
    (node) => node.kind === 'throw' && node.failure.status >= FIRST_PROGRAM_STATUS,
  );
  const isKernel = (func: Func): boolean =>
    func.kernel && !unit.usesState(func) && !unit.usesWorkspace(func) && !hasOwnStatus(func);
  const entries = new Map(program.entries.map((entry) => [entry.func, entry]));
  const border = calledByUser(program.functions);
  const kernels: Kernel[] = [];
  const kernelNames = new NamePool(RUNTIME_NAMES);

  const defineKernel = (func: Func): c.Identifier => {
    // It has the same name in every program.
    const id = c.fixed(kernelNames.claim(`sc_${asciiName(func.name)}`));
    if (!unit.reserved.has(id.name)) unit.reserved.claim(id.name);
    const own = writeFunction(unit, func, id);
    const linked = typeof linkage === 'object' ? linkage.signatures[id.name] : undefined;
    if (linked === c.printSignature(own)) return id;
    const kernel = {
      ...own,
      id: linked ? { name: id.name } : id,
      linkage: linkage === 'extern' ? undefined : own.linkage,
    };
    kernels.push(kernel);
    return definitions.add(kernel);
  };
  const defineOther = (func: Func): c.Identifier => {
    const entry = entries.get(func);
    // What only converts an entry point's arguments and result is no part of the source.
    const isWrapper = entry !== undefined && func.calledFrom === undefined;
    const isUsers = !func.origin.library && !isWrapper;
    const subject = isUsers || border.has(func) ? func.subject : undefined;
    const name = isWrapper
      ? `sc_convert_for_${snakeCase(entry.name)}`
      : functionName(func, border.has(func));
    const about = { isUsers, subject, traits: constantTraits(func) };
    const early = unit.functions.get(func);
    if (early)
      return definitions.add(writeFunction(unit, func, Object.assign(early, { name })), about);
    return definitions.define(
      writeFunction(unit, func, { name }),
      about,
      isUsers ? func.name : name,
    );
  };
  // The functions of a cycle are called before they are written.
  for (const func of program.functions)
    if (func.cycle) unit.functions.set(func, { name: func.name });
  for (const func of program.functions) {
    if (entries.has(func) && !entries.get(func)?.persists) continue;
    const define = isKernel(func) ? defineKernel : defineOther;
    const id = func.linked ? defineLinked(unit, func, func.linked) : define(func);
    unit.functions.set(func, id);
    const copies = func.linked ? [] : defineLaneCopy(unit, func, id);
    if (isKernel(func)) kernels.push(...copies);
  }
  return kernels;
}
