/** What all the functions of one C file share. */
import { NamePool, type CInterface, type Failure } from '../../interface/index.js';
import {
  acting,
  anywhere,
  childTypes,
  failing,
  hasStorage,
  referencesIn,
  usingWorkspace,
} from '../../ir/index.js';
import type { Func, Global, ObjectType, Program, Property, Type } from '../../ir/index.js';
import { Definitions } from './definitions.js';
import { RUNTIME_NAMES, STATUS } from './runtime.js';
import * as c from './syntax/index.js';
import { CTypes } from './types.js';
import { Vectorising } from './vectorising.js';

export function leadsTo(type: Type, targets: ReadonlySet<ObjectType>): boolean {
  return [...referencesIn(type)].some((reached) => targets.has(reached));
}

/** Whether code reads or writes the state, or moves objects that the state leads to. */
export function needsState({ globals }: Program): Property {
  return anywhere((node) => {
    if (node.kind === 'global') return node.global.inState;
    const memory =
      node.kind === 'call' ? node.callee.compaction : node.kind === 'loop' && node.memory;
    return (
      typeof memory === 'object' &&
      globals.some((global) => global.inState && leadsTo(global.type, memory.types))
    );
  });
}

function pointsIntoItself(program: Program, stateGlobals: readonly Global[]): boolean {
  const inside = new Set(stateGlobals.map(({ type }) => type));
  const leadsInside = (type: ObjectType): boolean =>
    (type.kind === 'array' && type.resizable) ||
    childTypes(type).some((child) => leadsTo(child, inside));
  return program.statePool !== undefined || [...inside].some(leadsInside);
}

export class Unit {
  readonly definitions = new Definitions();
  /** The names that are settled before any definition has one. */
  readonly reserved: NamePool;
  readonly types: CTypes;
  readonly fails = failing();
  readonly acts = acting();
  readonly usesWorkspace = usingWorkspace();
  readonly usesState: Property;
  readonly vectorising: Vectorising;
  readonly stateGlobals: readonly Global[];
  readonly statePointsIntoItself: boolean;
  readonly functions = new Map<Func, c.Identifier>();
  /** The copies that vectorised loops call, of functions that are also called on one value. */
  readonly laneCopies = new Map<Func, c.Identifier>();
  /** The parameter that points at the caller's state. */
  readonly state: c.Name;
  readonly statusType: c.Type;
  readonly globals = new Map<Global, c.Expression>();
  /** The member of the state that holds each array's elements. */
  readonly stateItems = new Map<Global, c.Expression>();
  /** The C constant for each status. */
  readonly statusNames = new Map<number, string>();
  /** The lengths of arguments that functions look up in the workspace, in the order kept there. */
  readonly inputLengths: string[] = [];

  constructor(
    readonly program: Program,
    readonly api: CInterface,
    reserved: Iterable<string> = [],
  ) {
    this.reserved = new NamePool([...RUNTIME_NAMES, ...reserved], api.names);
    this.state = c.nameOf(c.fixed('state'), c.pointerTo(c.named(c.fixed(`${api.name}_state`))));
    this.statusType = c.aliased(c.INT, `${api.name}_status`);
    this.types = new CTypes(
      this.definitions,
      api,
      program.precision === 'single' ? c.FLOAT : c.DOUBLE,
    );
    this.stateGlobals = program.globals.filter((global) => global.inState);
    this.statePointsIntoItself = pointsIntoItself(program, this.stateGlobals);
    this.usesState = needsState(program);
    this.vectorising = new Vectorising(program, this.fails);
  }

  statusOf({ status }: Failure): c.Expression {
    const name = this.statusNames.get(status);
    return name === undefined ? c.int32Literal(status) : c.nameOf(c.fixed(name), STATUS);
  }

  /** `result` is where the value goes, if the function can fail. */
  call(
    func: Func,
    workspace: c.Expression,
    given: readonly c.Expression[],
    result?: c.Expression,
    inLanes = false,
  ): c.Expression {
    const id = (inLanes ? this.laneCopies.get(func) : undefined) ?? this.functions.get(func);
    if (id === undefined) throw new TypeError(`${func.name} is called before it is written`);
    const args = [
      ...(this.usesState(func) ? [this.state] : []),
      ...(this.usesWorkspace(func) ? [workspace] : []),
      ...given,
      ...(result ? [result] : []),
    ];
    const gives = hasStorage(func.result.type) ? this.types.of(func.result) : c.VOID;
    return c.call(id, args, this.fails(func) ? STATUS : gives);
  }
}
