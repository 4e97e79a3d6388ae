import type { ts } from '../source/typescript.js';
import type { CompiledRoutine, Failure, Limits, Target } from '../../interface/index.js';
import type { Call, Constant, Func, Global, NamedConstant, Origin, Type } from '../../ir/index.js';
import type { Diagnostic } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { Sources } from '../source/project.js';
import type { Declaration } from '../source/scopes.js';
import type { Frame } from './frame.js';
import { Sites, type ArraySite } from './sites.js';
import type { StaticClass, StaticData } from './statics.js';
import type { Interpreter } from './interpreter.js';

/** One run of code at compile time: a module's initialisers, or a call on constants. */
export interface Evaluation {
  steps: number;
  /** For a call on constants, the older objects that it read: it holds only while they never change. */
  readonly reads?: Set<StaticData>;
}

/** What running a piece of code may do beside giving a value. */
export interface Effects {
  writes: boolean;
  allocates: boolean;
  /** The types of the arrays whose elements or lengths it changes. */
  changed: Set<ArraySite>;
  /** Whether it checks an index in a statement, which must run though its result is unused. */
  checks?: boolean;
  /** What a `catch` around it could see, with the class of each error. */
  readonly throws: Map<Failure, StaticClass | undefined>;
}

export interface Specialisation {
  readonly func: Func;
  readonly effects: Effects;
  /** A diagnostic that may hide what it returns. */
  readonly refusal?: Diagnostic;
  /** The one call that may use it, when it gives back new objects whose type must stay that call's own. */
  readonly owner?: string;
  /** The types of its inputs, where a recursion has made them wider than those of the call. */
  readonly types?: readonly Type[];
  readonly noteCall?: (call: Call) => void;
}

/** What the calls of a function from within itself take for granted. It only ever widens. */
export interface Assumptions {
  types: readonly Type[];
  result: Type;
  effects: Effects;
}

/** What one analysis of the whole program makes. Only the last round's is kept. */
export class Round {
  readonly specialisations = new Map<string, Specialisation>();
  readonly globals = new Map<StaticData, Global>();
  readonly failures = new Map<string, Failure>();
  readonly diagnostics: Diagnostic[] = [];
  /** How many copies of each function were made within another. */
  readonly nestedCopies = new Map<ts.Node, number>();
}

export interface Folded {
  readonly value: Constant | undefined;
  readonly evaluation: Evaluation;
}

export interface Skipped {
  readonly node: ts.Node;
  readonly frame: Frame;
  readonly cause: Diagnostic;
}

/** All that lasts from one round to the next. */
export class Session {
  round = new Round();
  /** Set before anything is analysed. */
  isSingle = false;
  /** By name, the operations that an earlier attempt found to be on integers, and those that folding finds now. */
  exactOperations: ReadonlySet<string> = new Set();
  readonly roundedFolds = new Set<string>();
  /** Whether a plain array of numbers is never its caller's own memory. */
  copiesArrays = false;
  readonly sites = new Sites();
  /** Whether the user's small vectors and matrices are kept out of memory, and whether there are any. */
  readonly matrices = { arePlain: false, areFound: false };
  /** By function and size, the one type of the matrices that it is given. */
  readonly matrixTypes = new Map<string, Type>();
  readonly variableTypes = new Map<string, Type>();
  /** Functions that need a copy for each constant number that they are given. */
  readonly needConstants = new Set<ts.Node>();
  /** Functions whose calls of themselves do not end at compile time. */
  readonly recursive = new Set<ts.Node>();
  /** By the key of each copy of them. */
  readonly assumptions = new Map<string, Assumptions>();
  limits: Limits = {};
  /**
   * Whether each of the user's subarrays is an object of its own. A program that proves to need the
   * identity or the buffer of one is analysed again with this set.
   */
  boxesViews = false;
  needsBoxes = false;
  /** The places of the user's calls of the engine that were seen to return, with what each throws given its constants, and without. */
  readonly returningCalls = new Map<string, Record<'folded' | 'lifted', Iterable<Failure>>>();
  /** Loops that index a list of unlike things (true), unless their count proved unknown (false). */
  readonly unrolled = new Map<string, boolean>();
  /** By where each is made, what is done to the copies of arguments that share a type with a growing list. */
  readonly copies = new Map<string, { written: boolean }>();
  readonly folded = new Map<string, Folded>();
  /** The value of each module-level name, or the cell that holds it; a diagnostic where it has none. */
  readonly moduleValues = new Map<Declaration | ts.Node, Constant | Diagnostic>();
  /** The user's constants that were read, by name and place. Undefined for one with several values. */
  readonly namedConstants = new Map<string, NamedConstant | undefined>();
  /** The module-level code that was left out, and why. */
  readonly skipped: Skipped[] = [];
  /** The keys of the members of classes whose names are computed. */
  readonly memberKeys = new Map<ts.Node, string>();
  /** Where JavaScript is known to go past the end of an array. In those functions it may. */
  strays: readonly Origin[] = [];
  /** The modules whose set-up has begun. */
  readonly started = new Set<ts.SourceFile>();
  /** The `module` of each that is CommonJS or JSON. */
  readonly commonModules = new Map<ts.SourceFile, Constant>();
  /** The paths, such as `Math.sinc`, of what code that was left out gave the built-ins. */
  readonly addedToBuiltIns = new Set<string>();
  /** The packages that were asked for and left out, by the message that said so. */
  readonly leftToHost = new Map<string, string>();
  /** What `globalThis` names, once any code has asked for it. */
  globalObject?: Constant;
  readonly initialisers: Evaluation = { steps: LIMITS.moduleSteps };
  private readonly ids = new Map<string, number>();
  private readonly interned = new Map<string, Constant>();

  constructor(
    readonly interpreter: Interpreter,
    readonly sources: Sources | undefined,
    readonly target: Target,
    /** Those of libstatcoder, if the output links it. */
    readonly routines: readonly CompiledRoutine[] = [],
  ) {}

  /** A short name for a long key. */
  shorten(key: string): string {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.ids.size));
    return String(id);
  }

  /** One compile-time object per key, so that it is the same in every round. */
  intern(key: string, make: () => Constant): Constant {
    let value = this.interned.get(key);
    if (value === undefined) this.interned.set(key, (value = make()));
    return value;
  }
}
