/** The library's own values and functions, for the compiler's use. */
import { UNDEFINED, type Expression } from '../../ir/index.js';
import { libraryFile } from '../source/library.js';
import type { Frame } from '../state/frame.js';

/** An export of a file in the package's src folder. */
export function libraryValue(frame: Frame, file: string, name: string): Expression | undefined {
  return frame.interpreter.exportedValue(frame, libraryFile(file), name);
}

/** Calls a function of src/prelude. */
export function callPrelude(
  frame: Frame,
  file: string,
  name: string,
  ...values: Expression[]
): Expression {
  return frame.interpreter.callValue(
    frame,
    libraryValue(frame, `prelude/${file}.ts`, name) ?? UNDEFINED,
    { values },
  );
}
