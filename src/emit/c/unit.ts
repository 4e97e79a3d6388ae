/** What all the functions of one C file share. */
import { NamePool, type CInterface, type Failure } from '../../interface/index.js';
import { anywhere, failing, referencesIn, usingWorkspace } from '../../ir/index.js';
import type { Func, Global, ObjectType, Program, Property, Type } from '../../ir/index.js';
import type { Code } from './code.js';
import { Definitions } from './definitions.js';
import { CTypes } from './types.js';
import { Vectorising } from './vectorising.js';

export function leadsTo(type: Type, targets: ReadonlySet<ObjectType>): boolean {
  return [...referencesIn(type)].some((reached) => targets.has(reached));
}

/** Whether code reads or writes the state, or moves objects that the state leads to. */
export function needsState({ globals }: Program): Property {
  return anywhere((node) => {
    if (node.kind === 'global') return node.global.inState;
    const memory = node.kind === 'loop' && node.memory;
    return (
      typeof memory === 'object' &&
      globals.some((global) => global.inState && leadsTo(global.type, memory.types))
    );
  });
}

export class Unit {
  readonly definitions: Definitions;
  readonly types: CTypes;
  readonly fails = failing();
  readonly usesWorkspace = usingWorkspace();
  readonly usesState: Property;
  readonly vectorising: Vectorising;
  readonly stateGlobals: readonly Global[];
  readonly functionNames = new Map<Func, string>();
  readonly globals = new Map<Global, Code>();
  /** The C constant for each status. */
  readonly statusNames = new Map<number, string>();
  /** The lengths of arguments that functions look up in the workspace, in the order kept there. */
  readonly inputLengths: string[] = [];

  constructor(
    readonly program: Program,
    readonly api: CInterface,
    reserved: Iterable<string>,
  ) {
    this.definitions = new Definitions(new NamePool(reserved, api.names));
    this.types = new CTypes(this.definitions, api);
    this.stateGlobals = program.globals.filter((global) => global.inState);
    this.usesState = needsState(program);
    this.vectorising = new Vectorising(program, this.fails);
  }

  statusOf({ status }: Failure): string {
    return this.statusNames.get(status) ?? String(status);
  }
}
