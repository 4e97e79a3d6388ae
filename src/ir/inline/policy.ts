/**
 * Which calls are worth inlining: those that only stand for the way that the source is written. An
 * array method with a user's arrow becomes a loop in the user's function, unless it stands in an
 * operand that may be skipped, gives back workspace, nests loops, or would not vectorise there.
 */
import { borderFunctions } from '../border.js';
import { anywhere } from '../facts.js';
import type { Func, Program, Statement } from '../nodes.js';
import { MOST_VECTORISED, expandedSizes, sizeOfBlock } from '../size.js';
import { hasStorage, type Type } from '../types.js';
import { blocksOf, eachExpression, someStatement } from '../walk.js';
import { CallCounts } from './counts.js';
import { hasReturn } from './returns.js';

/** No larger than a call. */
const TINY = 8;
/** No larger than the code that would pass its structs. */
const SLIGHT = 12;
/** No larger than the code that would make a closure, return it and take it apart. */
const SMALL = 24;
/** A few lines, which do not hide the function around them. */
const SHORT = 60;
/** An array method that is one plain loop. */
const PLAIN_METHOD = 120;
/** A step of an iteration. */
const STEP = 120;

function isStruct(type: Type): boolean {
  return (
    hasStorage(type) && (type.kind === 'union' || (type.kind === 'record' && !type.byReference))
  );
}

function isPlumbing(type: Type): boolean {
  return type.kind === 'record' && isStruct(type) && type.form !== 'object';
}

/** The user's call is best shown as that of the routine in libstatcoder. */
function onlyCallsLinked({ body }: Func): boolean {
  const [only] = body;
  const value = body.length === 1 && only.kind === 'return' ? only.value : undefined;
  return value?.kind === 'call' && value.callee.linked !== undefined;
}

/** How deep the loops of a built-in method nest, with those of the other built-in code that it calls. */
function loopDepth(
  block: readonly Statement[],
  open: readonly (readonly Statement[])[] = [],
): number {
  if (open.includes(block)) return 0;
  const depths = block.map((statement) => {
    const value = 'value' in statement ? statement.value : undefined;
    const called = value?.kind === 'call' && value.callee.builtIn ? [value.callee.body] : [];
    const inner = [...blocksOf(statement), ...called].map((one) =>
      loopDepth(one, [...open, block]),
    );
    return Number(statement.kind === 'loop') + Math.max(0, ...inner);
  });
  return Math.max(0, ...depths);
}

interface Profile {
  readonly size: number;
  /** With the functions that only it calls, which a C compiler would put into it. */
  readonly fullSize: number;
  readonly loops: boolean;
  /** Whether it has objects on the stack, which would take room for as long as its caller runs. */
  readonly holdsObjects: boolean;
  readonly callsUser: boolean;
}

export class Policy {
  private readonly counts: CallCounts;
  private readonly border: ReadonlySet<Func>;
  private readonly profiles = new Map<Func, Profile>();
  private readonly expandedSize = expandedSizes();
  private readonly keepsCalls = anywhere((node) => node.kind === 'call' && !node.callee.anonymous);
  /** Whether it has what keeps any loop from vectorising. */
  private readonly isTangled = anywhere(
    (node) =>
      ['throw', 'store', 'push'].includes(node.kind) ||
      (node.kind === 'loop' && (hasReturn(node.body) || this.hasLoops.inBlock(node.body))),
  );
  private readonly hasLoops = anywhere((node) => node.kind === 'loop');

  constructor(
    program: Program,
    /** Whether a struct is an object on the heap, as in JavaScript. */
    private readonly boxesStructs: boolean,
  ) {
    this.counts = new CallCounts(program);
    this.border = borderFunctions(program);
  }

  isCalledOnce(func: Func): boolean {
    return this.counts.of(func) === 1;
  }

  /** The callee has had its own calls inlined, and the caller has not. */
  wants(caller: Func, callee: Func): boolean {
    if (callee.kernel || callee.cycle) return false;
    if (!caller.origin.library) return this.wantsInUserCode(caller, callee);
    if (!callee.origin.library) return false;
    const { size, fullSize, loops, holdsObjects } = this.profileOf(callee);
    const once = this.isCalledOnce(callee);
    // An entry point of libstatcoder only passes its arguments on.
    if (once && !caller.calledFrom && !caller.kernel && this.border.has(callee)) return true;
    // What the user called cannot be dropped, so it takes in the work that it only passes on.
    if (once && this.border.has(caller) && this.isThin(caller) && !loops) return true;
    if (loops || holdsObjects) return false;
    if (this.boxesStructs && this.isStep(caller, callee)) return true;
    const types = [callee.result, ...callee.parameters].map(({ type }) => type);
    const isFactory = isPlumbing(callee.result.type);
    const limit = isFactory ? SMALL : types.some(isStruct) ? SLIGHT : callee.doc ? 0 : TINY;
    if ((once ? size : fullSize) <= limit) return true;
    if (!once) return false;
    return (
      callee.anonymous || callee.builtIn || isFactory || (types.some(isStruct) && size <= SHORT)
    );
  }

  private wantsInUserCode(caller: Func, callee: Func): boolean {
    const { size, loops, holdsObjects, callsUser } = this.profileOf(callee);
    if (!callee.origin.library) {
      const fits = this.isCalledOnce(callee) || (size <= TINY && !holdsObjects);
      return callee.anonymous === true && caller.calledFrom !== undefined && fits;
    }
    if (onlyCallsLinked(callee)) return true;
    if (!callee.builtIn || !callsUser || size > PLAIN_METHOD) return false;
    // An algorithm, such as a sort, is the library's to show.
    if (loopDepth(callee.body) > 1) return false;
    // To vectorise a loop with calls, a C compiler inlines every call of the function around it.
    const wouldVectorise =
      loops &&
      this.keepsCalls(callee) &&
      !this.isTangled(callee) &&
      this.expandedSize(callee) <= MOST_VECTORISED;
    return !wouldVectorise || this.expandedSize(caller) <= MOST_VECTORISED;
  }

  /** V8 allocates a step's result in every pass unless it inlines the call, for which it may lack room. */
  private isStep(caller: Func, callee: Func): boolean {
    if (!isStruct(callee.result.type) || this.profileOf(callee).fullSize > STEP) return false;
    return this.isCalledOnce(callee) || someStatement(caller.body, ({ kind }) => kind === 'loop');
  }

  private isThin(func: Func): boolean {
    return sizeOfBlock(func.body) <= SHORT;
  }

  private profileOf(func: Func): Profile {
    const known = this.profiles.get(func);
    if (known) return known;
    const { body } = func;
    const size = sizeOfBlock(body);
    let [fullSize, callsUser] = [size, false];
    eachExpression(body, (node) => {
      if (node.kind !== 'call' || node.callee.cycle) return;
      const { callee } = node;
      if (!callee.kernel && this.isCalledOnce(callee)) fullSize += this.profileOf(callee).fullSize;
      callsUser ||=
        !callee.origin.library || (!!callee.builtIn && this.profileOf(callee).callsUser);
    });
    const profile = {
      size,
      fullSize,
      loops: someStatement(body, ({ kind }) => kind === 'loop'),
      holdsObjects: someStatement(body, (one) => one.kind === 'allocate' && one.onStack === true),
      callsUser,
    };
    this.profiles.set(func, profile);
    return profile;
  }
}
