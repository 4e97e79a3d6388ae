import { callValue } from './calls/calls.js';
import { exportedValue, moduleBinding } from './modules/bindings.js';
import { runOrSkip } from './modules/skipping.js';
import type { Interpreter } from './state/interpreter.js';
import { executeSides, testCondition } from './syntax/conditions.js';
import { evaluate } from './syntax/expressions.js';
import { bindPattern } from './syntax/patterns.js';
import { execute } from './syntax/statements.js';

export const INTERPRETER: Interpreter = {
  evaluate,
  execute,
  testCondition,
  executeSides,
  bindPattern,
  callValue,
  moduleBinding,
  exportedValue,
  runOrSkip,
};
