/** The ways in which a call can fail, each with its status. */
import type { Failure } from './manifest.js';

export interface BuiltInFailure extends Failure {
  /** The status is `SC_<label>` in the runtime and `NAME_<label>` in a generated header. */
  readonly label: string;
}

function own(status: number, label: string, message: string): BuiltInFailure {
  const code = label.toLowerCase().replaceAll('_', '-');
  return { status, label, name: 'StatcoderError', code, message, pieces: [message] };
}

/** An error that JavaScript itself raises, in words that vary with the host. */
function native(status: number, label: string, name: string, message: string): BuiltInFailure {
  return { status, label, name, message, pieces: ['', ''] };
}

/** Statuses that are the same in every output and in libstatcoder. */
export const BUILT_IN_FAILURES = {
  nullPointer: own(1, 'NULL_POINTER', 'a required pointer is null'),
  invalidArgument: own(2, 'INVALID_ARGUMENT', "an argument's length or kind is out of bounds"),
  workspaceTooSmall: own(3, 'WORKSPACE_TOO_SMALL', 'the workspace is too small'),
  workspaceMisaligned: own(4, 'WORKSPACE_MISALIGNED', 'the workspace is not aligned to 8 bytes'),
  indexOutOfRange: own(5, 'INDEX_OUT_OF_RANGE', 'an index is out of range'),
  invalidLength: native(6, 'INVALID_LENGTH', 'RangeError', "an array's length is invalid"),
  typeError: native(7, 'TYPE_ERROR', 'TypeError', 'a value does not support this operation'),
  noConvergence: own(8, 'NO_CONVERGENCE', 'an iteration did not converge within its limit'),
} as const;

/** Those of an output that has a state. Their numbers never change. */
export const STATE_FAILURES = {
  moved: own(29, 'STATE_MOVED', 'the state was copied or moved, or was never initialised'),
  foreign: own(30, 'STATE_FOREIGN', 'the bytes are not a state that this program saved'),
  damaged: own(31, 'STATE_DAMAGED', 'the state or its saved copy is damaged'),
} as const;

/** Statuses from here on belong to one output, and may change when its source does. */
export const FIRST_PROGRAM_STATUS = 32;

/** The further statuses of libstatcoder's routines, each for the errors with its code. They never change. */
export const ROUTINE_FAILURES: readonly BuiltInFailure[] = [
  own(9, 'EMPTY_SAMPLE', 'the data has no value to fit'),
  own(10, 'OUTSIDE_SUPPORT', 'the data has a value that the family cannot give'),
  own(11, 'DEGENERATE_SAMPLE', 'the data has too little spread to fit'),
  own(12, 'NO_ESTIMATE', 'the likelihood of the data has no finite maximum'),
  own(13, 'INVALID_OPTION', 'censoring, frequency, alpha or a held parameter is out of range'),
  own(14, 'INVALID_PARAMETER', 'a parameter is out of range'),
  own(15, 'SIZE_MISMATCH', 'the lengths of two arrays differ'),
];

/** The limits that the user sets on what the compiler cannot bound. */
export interface Limits {
  /** The most calls of one recursion that may be open at once. */
  readonly maxDepth?: number;
  /** The capacity of each array, Map or Set whose length has no proved bound. */
  readonly maxLength?: number;
}

/** An output has these statuses only if it can pass the limit. No `catch` sees them. */
export const LIMIT_FAILURES = {
  maxDepth: own(16, 'MAX_DEPTH_EXCEEDED', 'a recursion went deeper than --max-depth'),
  maxLength: own(17, 'MAX_LENGTH_EXCEEDED', 'an array, Map or Set outgrew --max-length'),
} as const satisfies Record<keyof Limits, BuiltInFailure>;

export function isLimit({ code }: { readonly code?: string }): boolean {
  return Object.values(LIMIT_FAILURES).some((failure) => failure.code === code);
}
