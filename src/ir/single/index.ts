/**
 * Chooses how each number is held in single precision. Nearly all are floats; the words that bit
 * operators make, and counters, are integers; what can be either is `wide`.
 */
import { operation } from '../build.js';
import type { MemoryProblem } from '../memory/problems.js';
import type { Expression, Program } from '../nodes.js';
import { isNumber } from '../numbers.js';
import type { NumberStorage } from '../types.js';
import { eachExpression, eachStatement, rewriteOperands } from '../walk.js';
import { doubtsIn } from './doubts.js';
import { FLOAT, INT32, INTEGER, UINT32, factsOfValue, type Facts } from './facts.js';
import { Flow } from './flow.js';
import { lostLowBits, stalls } from './hazards.js';
import { roundedIntegers } from './integers.js';
import type { Place } from './places.js';

/** What was proved of the elements of each array, on which the plan of memory rests. */
export type ElementFacts = Map<Place, Facts>;

function wordStorage(facts: Facts): 'int32' | 'uint32' | undefined {
  if (facts & INT32) return 'int32';
  return facts & UINT32 ? 'uint32' : undefined;
}

function storageFor(facts: Facts): NumberStorage {
  if (facts & FLOAT) return 'double';
  return wordStorage(facts) ?? (facts & INTEGER ? 'int64' : 'wide');
}

function dropNeedlessRoundings({ functions }: Program, flow: Flow): void {
  const simplify = (node: Expression): Expression => {
    rewriteOperands(node, simplify);
    const isRounding = node.kind === 'operation' && node.operator === 'fround';
    return isRounding && flow.of(node.operands[0]) & FLOAT ? node.operands[0] : node;
  };
  for (const { body } of functions)
    eachStatement(body, (statement) => rewriteOperands(statement, simplify));
}

/** A result that is always a 32-bit word has that type, unless another entry point takes it. */
function giveWordsTheirTypes({ entries }: Program, flow: Flow): void {
  if (entries.some(({ parameters }) => parameters.some(({ outputOf }) => outputOf))) return;
  for (const [place, shape] of flow.returned) {
    const type = flow.into(place) & FLOAT ? undefined : wordStorage(flow.into(place));
    const container = 'container' in place ? place.container : 'Array';
    if (type === undefined || shape.type !== 'single' || container !== 'Array') continue;
    Object.assign(shape, { type });
    if ('container' in place) Object.assign(place, { numeric: type });
    else place.storage = type;
  }
}

/** What callers get in a float is rounded to one. */
function roundForCallers(flow: Flow): void {
  for (const { place, value, replace } of flow.writes) {
    const shape = flow.returned.get(place) ?? flow.given.get(place);
    if (shape?.type === 'single' && !(flow.of(value) & FLOAT)) replace(operation('fround', value));
  }
}

/** Before memory is planned. It fills `elements`. */
export function settleElements(program: Program, elements: ElementFacts): MemoryProblem[] {
  const flow = new Flow(program);
  const [func] = program.functions;
  const rounded = roundedIntegers(program, flow);
  if (rounded.length > 0) return rounded;
  if (flow.spoilsSharedArray) return [{ kind: 'shared', func, origin: func.origin }];
  const problems = [...lostLowBits(program, flow), ...stalls(program, flow)];
  for (const place of flow.places) {
    if (!('container' in place) || place.numeric || place.element.kind !== 'number') continue;
    elements.set(place, flow.at(place));
    place.storage = storageFor(flow.at(place));
  }
  program.doubts = doubtsIn(program, flow);
  giveWordsTheirTypes(program, flow);
  roundForCallers(flow);
  dropNeedlessRoundings(program, flow);
  return problems;
}

/** After the last pass that makes a variable. */
export function settleNumbers(program: Program, elements: ElementFacts): void {
  const flow = new Flow(program, elements);
  for (const place of flow.places) {
    const isOldArray =
      'container' in place &&
      (elements.has(place) || place.numeric !== undefined || place.element.kind !== 'number');
    const isChosen = isOldArray || flow.given.has(place) || flow.returned.has(place);
    if (!isChosen && (place.storage ?? 'double') === 'double')
      place.storage = storageFor(flow.at(place));
  }
  for (const { body } of program.functions)
    eachExpression(body, (node) => {
      if (!isNumber(node) || node.kind === 'constant' || node.kind === 'record') return;
      const facts = flow.of(node);
      if (node.kind !== 'view')
        node.held = { isFloat: (facts & FLOAT) !== 0, isInteger: (facts & INTEGER) !== 0 };
    });
}

/** As `isReal`, for a program whose numbers are not yet settled. */
export function realsOf(program: Program, elements: ElementFacts): (node: Expression) => boolean {
  let flow: Flow | undefined;
  return (node) =>
    program.precision !== 'single' ||
    ((flow ??= new Flow(program, elements)).of(node) & FLOAT) !== 0;
}

/** Whether a number is surely a float. In double precision it stands for a double, and is true. */
export function isReal(node: Expression, precision: Program['precision']): boolean {
  if (precision !== 'single' || !isNumber(node)) return true;
  if (node.kind === 'constant') return (factsOfValue(node.value) & FLOAT) !== 0;
  return !('held' in node) || node.held?.isFloat !== false;
}

/** Whether a number is surely whole and never −0, in single precision. */
export function isInteger(node: Expression): boolean {
  if (node.kind === 'constant') return (factsOfValue(node.value) & INTEGER) !== 0;
  return 'held' in node && node.held?.isInteger === true;
}
