/** The IR: a program's functions, statements and expressions. */
import type {
  CompiledRoutine,
  EntryParameter,
  Failure,
  Limits,
  Precision,
  Shape,
} from '../interface/index.js';
import type { Operator, Rounding } from './operators.js';
import type { Polynomial } from './polynomial.js';
import type { Lasting } from './ranges/lasting.js';
import type {
  ArrayType,
  Constant,
  Field,
  NamedConstant,
  ObjectType,
  RecordType,
  Slot,
  Type,
} from './types.js';

/** A place in the source; lines and columns count from one. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** True inside the engine and the built-in methods. */
  readonly library: boolean;
  /** True inside a package, which is compiled as the user's own code is. */
  readonly packaged?: boolean;
}

export interface Variable extends Slot {
  name: string;
  /** The function or struct that it came out of, which tells it from another of its name. */
  qualifier?: string;
  /** Whether it can be assigned after its declaration. */
  mutable: boolean;
  /** Made by the compiler, so that its name need not be kept. */
  temporary: boolean;
}

/** An object that exists before any call: const data, or part of the caller's state. */
export interface Global {
  readonly name: string;
  /** How the source reaches it, where that is more than a name. */
  readonly path?: string;
  readonly comment?: string;
  readonly type: ObjectType;
  /** A record's fields, or an array's elements. */
  contents: Map<string, Expression> | readonly Expression[];
  inState: boolean;
  /** The most elements that a resizable array holds. */
  capacity?: number;
}

interface Typed<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  /** Set where a number is proved to be a finite whole number within these limits. */
  whole?: { readonly min: number; readonly max: number; readonly negativeZero: boolean };
  /** In single precision, set on each number by the last pass. */
  held?: { readonly isFloat: boolean; readonly isInteger: boolean };
}

export interface Call extends Typed<'call'> {
  readonly callee: Func;
  args: Expression[];
  /** From `whenUsed`: may be dropped with its result, whatever it might do. */
  readonly optional?: boolean;
  /** For the reader: what the user passed that the callee's copy holds, and that is no argument. */
  readonly compiledIn?: readonly string[];
}

export interface Operation extends Typed<'operation'> {
  readonly operator: Operator;
  operands: Expression[];
  /** Absent in double precision, and where the ranges prove that it changes nothing. */
  rounding?: Rounding;
  /** Names one of the user's that is rounded, and that `exactOperations` could keep exact. */
  site?: string;
}

/** `checked` stays true until the index is proved to be in range, or its check is moved out. */
export interface Element extends Typed<'element'> {
  array: Expression;
  index: Expression;
  checked: boolean;
}

/**
 * Expressions change nothing, and can fail only by an index out of range. A call that does more
 * stands alone, as the value of a `declare` or an `evaluate`.
 */
export type Expression =
  | Constant
  | Call
  | Operation
  | Element
  | (Typed<'variable'> & { readonly variable: Variable })
  | (Typed<'global'> & { readonly global: Global })
  | (Typed<'conditional'> & { condition: Expression; whenTrue: Expression; whenFalse: Expression })
  | { readonly kind: 'record'; readonly type: RecordType; readonly fields: Map<string, Expression> }
  | (Typed<'field'> & { object: Expression; readonly field: Field })
  | (Typed<'length'> & { array: Expression })
  // Part of the same elements, without a copy. With no `start`, the original is not used again.
  | {
      readonly kind: 'view';
      readonly type: ArrayType;
      array: Expression;
      start?: Expression;
      length?: Expression;
    }
  // Into a union, out of it, and the test between.
  | (Typed<'wrap'> & { value: Expression; readonly member: Type })
  | (Typed<'unwrap'> & { value: Expression })
  | (Typed<'is'> & { value: Expression; readonly member: Type });

/** The identity of a loop or block, for jumps. */
export interface Label {
  readonly name: string;
}

export interface Allocate {
  readonly kind: 'allocate';
  /** Declared here; its type is that of the new object. */
  readonly variable: Variable;
  /** A record's fields. Those left out are stored before they are read. */
  readonly fields: Map<string, Expression>;
  /** An array's length. While `checked`, any number: it is truncated, and fails outside the limits. */
  length?: Expression;
  checked: boolean;
  /** Whether the elements must start as zeros. */
  cleared: boolean;
  readonly origin: Origin;
  /** The most elements that it will ever hold. */
  capacity?: Polynomial;
  onStack?: boolean;
}

export interface Loop {
  readonly kind: 'loop';
  readonly label: Label;
  condition: Expression;
  body: Statement[];
  /** Assignments only. */
  update: Statement[];
  readonly origin: Origin;
  /** Whether the source has it as `do … while`, with the test that now ends its body. */
  readonly testsLast?: boolean;
  /** The most passes that it makes, where that is known. */
  trips?: Polynomial;
  /** What becomes of the workspace that a pass took. */
  memory?: 'release' | 'accumulate' | Compaction;
}

/** Copies what `roots` lead to down to the loop's start, once more than `threshold` bytes are in use. */
export interface Compaction {
  readonly roots: readonly Variable[];
  readonly types: ReadonlySet<ObjectType>;
  readonly threshold: Polynomial;
}

export type Statement = (
  | Allocate
  | Loop
  | { readonly kind: 'declare'; readonly variable: Variable; value?: Expression }
  | { readonly kind: 'assign'; readonly variable: Variable; value: Expression }
  | { readonly kind: 'evaluate'; value: Expression }
  | { readonly kind: 'store'; object: Expression; readonly field: Field; value: Expression }
  // `appends`: an index equal to the length grows the array.
  | {
      readonly kind: 'storeElement';
      array: Expression;
      index: Expression;
      value: Expression;
      checked: boolean;
      appends: boolean;
    }
  | { readonly kind: 'push'; array: Expression; value: Expression; readonly origin: Origin }
  | { readonly kind: 'shrink'; array: Expression; length: Expression }
  | { readonly kind: 'if'; condition: Expression; then: Statement[]; otherwise: Statement[] }
  | { readonly kind: 'block'; readonly label: Label; body: Statement[] }
  | { readonly kind: 'break' | 'continue'; readonly label: Label }
  | { readonly kind: 'return'; value: Expression }
  // `values` fill the gaps between the pieces of the failure's message, each through its format: a
  // JavaScript suffix such as `.toFixed(2)`.
  | {
      readonly kind: 'throw';
      readonly failure: Failure;
      values: Expression[];
      readonly formats?: readonly string[];
    }
  // The handler starts with the failure's number in `status`. Faults of memory pass it by.
  | { readonly kind: 'try'; body: Statement[]; readonly status: Variable; handler: Statement[] }
  // Passes on the failure that the handler around it caught.
  | { readonly kind: 'rethrow' }
  | { readonly kind: 'comment'; readonly text: string }
) & { line?: Origin };

/** A family's cdf, survival or icdf, as a routine that works on many points in place. */
export interface BatchName {
  readonly group: string;
  readonly kind: string;
}

/** One specialisation of a source function. */
export interface Func {
  name: string;
  doc?: string;
  origin: Origin;
  /** Whether the source gives it no name, so that `name` is made from that of the code around it. */
  readonly anonymous?: boolean;
  /** Whether it is a part of JavaScript, such as an array method. */
  readonly builtIn?: boolean;
  /** The source's name for the module-level object that is its `this`. */
  readonly receiver?: string;
  /** The first call that asked for it. */
  calledFrom?: { readonly caller: Func; readonly origin: Origin };
  /** The constants that it was specialised on, as text. */
  readonly constants: readonly string[];
  /** For the user's function, what tells its objects from others: `fast`, or `size = 4`. */
  readonly instances?: readonly string[];
  /** What its receiver or arguments say that it is for, such as `Weibull`. */
  readonly subject?: string;
  parameters: Variable[];
  readonly result: Slot;
  body: Statement[];
  /** An exported engine function of numbers alone: the same in every program and in libstatcoder. */
  readonly kernel: boolean;
  /** For a kernel that only stands for a routine of libstatcoder, with the failure for each cause. */
  readonly linked?: {
    readonly routine: CompiledRoutine;
    readonly failures: ReadonlyMap<number, Failure>;
  };
  /** For a mark, whose arguments are the point and the parameters at which `routine` gives what `by` does. */
  readonly offer?: { readonly routine: BatchName; readonly by: Func };
  /** For a kernel that stands for a batch routine until the passes are over. */
  readonly batch?: BatchName;
  /** The bytes of a workspace that it keeps on the stack, in place of its caller's. */
  readonly scratch?: number;
  /** Whether it gives back all the workspace that it took. */
  releases?: boolean;
  /** Whether a diagnostic cut some of its code short. No stage accepts such a function. */
  refused?: boolean;
  /** Whether no length depends on what it gives or does. */
  affectsNoSize?: boolean;
  /** Whether it is called while it runs. Every circle of calls passes through such a function. */
  isReentered?: boolean;
  /** The functions that it calls and is called by, however indirectly. They share this very list. */
  cycle?: readonly Func[];
  /** For one that is reentered: what it copies down as it returns, beside its result. */
  compaction?: Compaction;
}

/** A place where a limit stands in for a bound. */
export interface LimitUse {
  readonly limit: keyof Limits;
  /** The array or the function, as the source names it. */
  readonly subject: string;
  readonly origin: Origin;
}

export interface Entry {
  readonly name: string;
  readonly doc?: string;
  readonly parameters: readonly EntryParameter[];
  readonly result: Shape;
  /** Converts between the public types and the program's own, around the call of the source function. */
  readonly func: Func;
  /** For each parameter of `func`, the argument that it takes; a cell is where its new value goes. */
  readonly inputs: ReadonlyMap<Variable, number>;
  /** The types of the arrays and objects that belong to the caller. */
  readonly borrowed: readonly ObjectType[];
  /** Whether it used the state before inlining, which must not change its signature. */
  takesState?: boolean;
  /** The bytes of workspace that a call may take, when it takes any. */
  workspace?: Polynomial;
  /** The lengths that it depended on before loops were fused, which must not change its signature. */
  sizedBy?: readonly string[];
  /** The types that it copies from the workspace into the state before it returns. */
  persists?: ReadonlySet<ObjectType>;
}

/** A float argument that single precision may well spoil. */
export interface Doubt {
  /** It is mixed as a word, or taken for the time, or added up in the state without end. */
  readonly kind: 'word' | 'clock' | 'total';
  readonly entry: string;
  readonly parameter: string;
  readonly origin: Origin;
}

export interface Program extends Limits {
  readonly precision?: Precision;
  /** The sites of operations that rounded an integer while they were folded. */
  readonly roundedFolds?: readonly string[];
  doubts?: readonly Doubt[];
  readonly entries: readonly Entry[];
  /** Callees come before their callers, but within a cycle. */
  functions: Func[];
  /** Each comes after those that it refers to. */
  globals: Global[];
  /** For the reader, as many of them end up inside other numbers. */
  readonly constants?: readonly NamedConstant[];
  /** Whether the user has small vectors or matrices that `plainMatrices` may keep, or has kept, out of memory. */
  readonly hasPlainMatrices?: boolean;
  /** An error's code, for each numbered status that released headers had and that is now one with another. */
  readonly mergedCodes?: readonly string[];
  /** What the user's functions throw before any pass has proved that they cannot. */
  readonly writtenFailures?: readonly Failure[];
  /** The bytes of state that hold objects made in one call and kept for later ones. */
  statePool?: number;
  /** The types of those objects, each with the most elements that one has. */
  keptRoom?: ReadonlyMap<ObjectType, number>;
  /** What holds of the state between calls. */
  lasting?: Lasting;
  /** Whether any loop or entry point copies objects, so that every block needs a header. */
  movesObjects?: boolean;
  readonly limitUses: LimitUse[];
}
