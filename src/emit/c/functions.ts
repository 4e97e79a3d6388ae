/** Whole functions. One that can fail returns a status, and its value through a pointer. */
import {
  FIRST_PROGRAM_STATUS,
  asciiName,
  blockComment,
  cIdentifier,
} from '../../interface/index.js';
import {
  UNDEFINED,
  anywhere,
  completes,
  eachStatement,
  hasStorage,
  someStatement,
} from '../../ir/index.js';
import type { Func, Statement } from '../../ir/index.js';
import { declareStorage } from './allocation.js';
import { declarator, pointerTo } from './code.js';
import { OWN_NAME, identifiersIn } from './definitions.js';
import { Frame } from './frame.js';
import { braced, plain, textOf, type Line } from './lines.js';
import { countUses } from './loops.js';
import { declareParameter } from './passing.js';
import { silence, writeBlock } from './statements.js';
import { writeReturn } from './storing.js';
import type { Unit } from './unit.js';
import { zeroOf } from './values.js';

function writeHead(frame: Frame, func: Func): string {
  const { unit } = frame;
  const result = hasStorage(func.result.type) ? unit.types.of(func.result) : undefined;
  const parameters = func.parameters
    .filter((parameter) => hasStorage(parameter.type))
    .map((parameter) => declareParameter(frame, func, parameter));
  if (unit.usesWorkspace(func)) parameters.unshift('sc_workspace *workspace');
  if (unit.usesState(func)) parameters.unshift(`${unit.api.name}_state *state`);
  if (unit.fails(func) && result) {
    const isTaken = someStatement(
      func.body,
      (statement) => 'variable' in statement && statement.variable.name === 'result',
    );
    frame.result = frame.local(isTaken ? 'out' : 'result');
    parameters.push(declarator(pointerTo(result), frame.result));
  }
  return declarator(
    unit.fails(func) ? 'sc_status' : (result ?? 'void'),
    `${OWN_NAME}(${parameters.join(', ') || 'void'})`,
  );
}

function isEndless(statement: Statement | undefined): boolean {
  if (statement?.kind !== 'loop' || statement.condition.kind !== 'constant') return false;
  return !someStatement(
    statement.body,
    (inner) => inner.kind === 'break' && inner.label === statement.label,
  );
}

/** What follows the last statement. With a value to give, that is never reached, but C cannot tell. */
function writeEnd(frame: Frame, func: Func): Line[] {
  const { unit } = frame;
  if (!completes(func.body) || isEndless(func.body.at(-1))) return [];
  if (!hasStorage(func.result.type)) return unit.fails(func) ? writeReturn(frame, UNDEFINED) : [];
  return plain(
    `return ${unit.fails(func) ? 'SC_TYPE_ERROR' : zeroOf(unit.types, func.result).text}; /* not reached */`,
  );
}

function writeBody(frame: Frame, func: Func): Line[] {
  frame.uses = countUses(func.body);
  const start: Line[] = [];
  const storage: Line[] = [];
  const outermost = new Set(func.body);
  eachStatement(func.body, (statement) => {
    if (statement.kind === 'loop' && typeof statement.memory === 'object') {
      for (const root of statement.memory.roots) frame.moved.add(root);
    }
    // A variable around an inner block can keep the object after that block has ended.
    if (statement.kind === 'allocate' && statement.onStack && !outermost.has(statement))
      storage.push(...declareStorage(frame, statement));
  });
  if (func.releases) {
    frame.mark = frame.local('before_call');
    start.push(...plain(`unsigned char *const ${frame.mark} = workspace->next;`));
  }
  const body = [...writeBlock(frame, func.body), ...writeEnd(frame, func)];
  if (body.at(-1)?.text === 'return;') body.pop();
  const { unit } = frame;
  const used = identifiersIn(textOf(body));
  const given = [
    unit.usesState(func) && 'state',
    unit.usesWorkspace(func) && 'workspace',
    unit.fails(func) && hasStorage(func.result.type) && frame.result,
    frame.mark,
  ];
  const unused = given.flatMap((name) => (name && !used.has(name) ? plain(`(void)${name};`) : []));
  return [
    ...storage.filter(({ text }) => used.has(/(\w+)(\[\d+\])?;$/.exec(text)?.[1] ?? '')),
    ...start,
    ...unused,
    ...func.parameters.flatMap((parameter) => silence(frame, parameter, used)),
    ...body,
  ];
}

export interface Kernel {
  readonly func: Func;
  readonly name: string;
  readonly prototype: string;
}

/** Where the kernels go: into the output, into libstatcoder, or nowhere if its header has them. */
export type Linkage = 'static' | 'extern' | { readonly header: string };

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
    const [head, body] = frame.inScope((): [string, Line[]] => [
      writeHead(frame, func),
      writeBody(frame, func),
    ]);
    const kernelName = kernelNames.get(func);
    const linkedName = wantedName(func);
    if (
      kernelName &&
      typeof linkage === 'object' &&
      declares(linkage.header, head.replace(OWN_NAME, linkedName))
    ) {
      unit.functionNames.set(func, linkedName);
      continue;
    }
    const qualifiers =
      kernelName && linkage === 'extern'
        ? ''
        : unit.vectorising.holders.has(func)
          ? 'SC_VECTORISED '
          : 'static ';
    const doc = plain(...(func.doc ? blockComment(func.doc) : []));
    const lines = [...doc, ...braced(qualifiers + head, body)].map((line) => ({
      ...line,
      origin: line.origin ?? func.origin,
    }));
    if (kernelName) {
      definitions.add('function', kernelName, lines);
      kernels.push({ func, name: kernelName, prototype: head.replace(OWN_NAME, kernelName) });
    }
    const key = `${func.name}\n${textOf(lines)}`;
    unit.functionNames.set(
      func,
      kernelName ?? definitions.define('function', wantedName(func), lines, key),
    );
  }
  return kernels;
}

/** Whether a header has this prototype, whatever the names of its parameters. */
function declares(header: string, prototype: string): boolean {
  const pattern = prototype
    .replace(/\w+(?=[,)])/g, '\u0002')
    .replace(/[()*]/g, '\\$&')
    .replaceAll(' ', '\\s+');
  return new RegExp(`^${pattern.replaceAll('\u0002', '\\w+')};`, 'm').test(header);
}
