/** The library functions whose bodies the compiler does not read. */
import {
  FALSE,
  TRUE,
  UNDEFINED,
  constant,
  hasVectors,
  isAlone,
  isSameType,
  not,
} from '../../ir/index.js';
import type { Expression, Operator, Statement } from '../../ir/index.js';
import { callValue } from '../calls/calls.js';
import { captioned } from '../calls/captions.js';
import { problems } from '../problems.js';
import { libraryNameOf } from '../source/library.js';
import type { Declaration } from '../source/scopes.js';
import type { Frame } from '../state/frame.js';
import { HOLE, StaticArray, staticOf } from '../state/statics.js';
import { makeArray } from '../values/allocation.js';
import {
  expectGrowth,
  inMemory,
  loadElement,
  prefixOf,
  pushElement,
  shrinkArray,
  storeElement,
  viewOf,
} from '../values/arrays.js';
import { branch, eachCase } from '../values/branching.js';
import { toBoolean } from '../values/conversions.js';
import { isChangedInVisit, isHole, isMissing } from '../values/gaps.js';
import { containerOf } from '../values/kinds.js';
import { libraryValue } from '../values/library.js';
import { isOverlay } from '../values/overlays.js';
import { constantString } from '../values/text.js';
import { BUFFER_INTRINSICS } from './buffers.js';
import { CLONING_INTRINSICS } from './cloning.js';
import { COLLECTION_INTRINSICS } from './collections.js';
import { throwValue } from './errors.js';
import { builtInFunction, exact } from './math.js';
import { callRoutine, holdsDoubles, isLinked, mayFail, offerBatch } from './routines.js';

type Intrinsic = (frame: Frame, ...values: Expression[]) => Expression | void;

function whenUsed(frame: Frame, compute: Expression): Expression {
  const value = callValue(frame, compute, { values: [] });
  const last: Statement | undefined = frame.block.at(-1);
  const isCall =
    last?.kind === 'declare' && value.kind === 'variable' && last.variable === value.variable;
  if (isCall && last.value?.kind === 'call') last.value = { ...last.value, optional: true };
  return value;
}

/** Inlined, so that the comparison in it bounds sizes in the caller. */
function assert(frame: Frame, condition: Expression, message: Expression = UNDEFINED): void {
  const fail = (): Expression => {
    const error = callValue(
      frame,
      libraryValue(frame, 'engine/errors.ts', 'assertionError') ?? UNDEFINED,
      { values: [message] },
    );
    return throwValue(frame, error);
  };
  branch(frame, not(toBoolean(frame, condition)), fail, () => UNDEFINED);
}

function mayOverlap(frame: Frame, a: Expression, b: Expression): Expression {
  if ([a, b].some((array) => containerOf(frame, array) === 'Array')) return constant(false);
  if ([a, b].some((array) => isOverlay(frame, array))) return TRUE;
  if (frame.evaluation) return constant(staticOf(a, StaticArray)?.overlaps);
  const [first, second] = [a, b].map((array) => inMemory(frame, array).site);
  return constant((first.foreign && second.foreign) || (first.viewed && isSameType(first, second)));
}

const FUNCTIONS: Record<string, Record<string, Intrinsic>> = {
  'engine/intrinsics.ts': {
    whenUsed,
    captioned,
    isLinked,
    mayFail,
    holdsDoubles,
    callRoutine,
    offerBatch,
    takesBatches: ({ evaluation, session }) => constant(!evaluation && session.target !== 'js'),
    isJavaScript: ({ session }) => constant(session.target === 'js'),
    hasVectors: ({ evaluation, session }) =>
      evaluation || session.target === 'js' ? FALSE : hasVectors(),
    isAlone: ({ evaluation, session }) =>
      evaluation ? FALSE : session.target === 'js' ? TRUE : isAlone(),
    hostOnly: (frame, feature) =>
      frame.refuse(problems.hostOnly(constantString(frame, feature, 'the name of a feature'))),
    needsDoubles: (frame, feature) =>
      frame.refuse(problems.needsDoubles(constantString(frame, feature, 'the name of a feature'))),
  },
  'engine/errors.ts': { assert },
  'prelude/intrinsics.ts': {
    allocateLike: (frame, model, length) =>
      makeArray(frame, containerOf(frame, model) ?? 'Array', length, false),
    allocateList: (frame, length) => makeArray(frame, 'Array', length, false),
    append: pushElement,
    itemAt: (frame, list, index) =>
      eachCase(frame, list, (array) => loadElement(frame, array, index, 'iterate')),
    isHole,
    isMissing,
    isChangedInVisit,
    appendHole: (frame, list, index) => {
      expectGrowth(frame, list, true);
      storeElement(frame, list, index, HOLE, true);
    },
    shorten: shrinkArray,
    prefix: prefixOf,
    view: viewOf,
    mayOverlap,
    ...COLLECTION_INTRINSICS,
    ...BUFFER_INTRINSICS,
    ...CLONING_INTRINSICS,
  },
};

/** The operator of each bit cast in double precision, and in single if it has one. */
const BIT_CASTS: Record<string, readonly [double: Operator, single?: Operator]> = {
  highWord: ['highWord'],
  lowWord: ['lowWord'],
  fromWords: ['fromWords'],
  floatBits: ['floatBits', 'floatBits'],
  fromFloatBits: ['fromFloatBits', 'fromFloatBits'],
  powerOfTwo: ['powerOfTwo', 'floatPowerOfTwo'],
  powerInto: ['powerInto', 'floatPowerInto'],
  exponentOf: ['exponentOf', 'floatExponent'],
  significandOf: ['significandOf', 'floatSignificand'],
};

function bitCast(name: string): Expression {
  return builtInFunction(name, (frame, args) => {
    const operator =
      BIT_CASTS[name][Number(frame.session.isSingle)] ??
      frame.refuse(problems.needsDoubles('a number of 64 bits'));
    return exact(operator, name === 'fromWords' || name === 'powerInto' ? 2 : 1)(frame, args);
  });
}

export function intrinsicFor(frame: Frame, { name, node }: Declaration): Expression | undefined {
  const file = libraryNameOf(node) ?? '';
  if (file === 'engine/intrinsics.ts' && name === 'IS_COMPILED') return TRUE;
  if (file === 'prelude/intrinsics.ts' && name === 'HOLE') return HOLE;
  if (file === 'engine/intrinsics.ts' && name === 'IS_SINGLE')
    return frame.session.isSingle ? TRUE : FALSE;
  if (file === 'engine/intrinsics.ts' && Object.hasOwn(BIT_CASTS, name)) return bitCast(name);
  const intrinsic = FUNCTIONS[file]?.[name];
  return (
    intrinsic &&
    builtInFunction(name, (frame, { values }) => intrinsic(frame, ...values) ?? UNDEFINED)
  );
}
