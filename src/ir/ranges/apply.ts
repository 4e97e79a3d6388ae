/** Writes what the analysis proved into the program. */
import { crossesBorder } from '../border.js';
import { constant, conditional, operation } from '../build.js';
import type { Expression, Func, Program, Statement } from '../nodes.js';
import type { NumberStorage, RecordType, Slot, Type } from '../types.js';
import { childTypes } from '../types.js';
import {
  checkedObjectIn,
  eachExpression,
  rewriteBlocks,
  rewriteOperands,
  someExpression,
} from '../walk.js';
import type { Findings } from './findings.js';
import { ANY_INT32, ANY_UINT32, SAFE, isWithin, type Range } from './range.js';
import { isExact } from './rounding.js';
import { isSelfAssignment } from './sameness.js';

function storageFor(range: Range): NumberStorage {
  if (range.negativeZero) return 'double';
  return isWithin(range, ANY_INT32) ? 'int32' : isWithin(range, ANY_UINT32) ? 'uint32' : 'double';
}

function applyToExpression(findings: Findings, node: Expression, isOperand: boolean): Expression {
  if (node.kind === 'constant') return node;
  const range = findings.ranges.get(node);
  const isDecided = node.type.kind === 'boolean' && range && range.min === range.max;
  const mayFail = (inner: Expression): boolean =>
    checkedObjectIn(inner) === inner && findings.risky.has(inner);
  if (isDecided && (isOperand || node.kind !== 'call') && !someExpression(node, mayFail))
    return constant(range.min === 1);
  rewriteOperands(node, (operand) => applyToExpression(findings, operand, true));
  if (node.kind === 'element') node.checked &&= findings.risky.has(node);
  if (node.kind === 'conditional' && node.condition.kind === 'constant')
    return conditional(node.type, node.condition, node.whenTrue, node.whenFalse);
  if (node.kind === 'operation' && ['&&', '||'].includes(node.operator))
    return operation(node.operator, node.operands[0], node.operands[1]);
  if (node.kind === 'operation' && range && isExact(node, range)) node.rounding = undefined;
  if (
    range &&
    node.type.kind === 'number' &&
    node.kind !== 'record' &&
    node.kind !== 'view' &&
    isWithin(range, SAFE)
  ) {
    node.whole = { min: range.min, max: range.max, negativeZero: range.negativeZero };
  }
  return node;
}

function applyToBlock(findings: Findings, block: readonly Statement[]): Statement[] {
  return block.flatMap((statement): Statement[] => {
    if (isSelfAssignment(statement)) return [];
    const takesCall = ['declare', 'assign', 'evaluate', 'return'].includes(statement.kind);
    rewriteOperands(statement, (operand) => applyToExpression(findings, operand, !takesCall));
    rewriteBlocks(statement, (inner) => applyToBlock(findings, inner));
    if ('checked' in statement) statement.checked &&= findings.risky.has(statement);
    if (statement.kind === 'storeElement') statement.appends &&= statement.checked;
    if (
      statement.kind === 'loop' &&
      statement.condition.kind === 'constant' &&
      !statement.condition.value
    )
      return [];
    if (statement.kind !== 'if' || statement.condition.kind !== 'constant') return [statement];
    return statement.condition.value ? statement.then : statement.otherwise;
  });
}

/** The slots whose C type callers outside the program rely on. */
function fixedSlots({ entries, functions }: Program): Set<Slot> {
  const fixed = new Set<Slot>();
  const visit = (type: Type): void => {
    if (type.kind === 'record')
      for (const field of (type as RecordType).fields.values()) fixed.add(field);
    childTypes(type).forEach(visit);
  };
  const signatureOf = (func: Func): Slot[] => [func.result, ...func.parameters];
  for (const slot of [
    ...functions.filter((func) => func.kernel),
    ...entries.map((entry) => entry.func),
  ].flatMap(signatureOf)) {
    fixed.add(slot);
    visit(slot.type);
  }
  // The engine's signature should not show that the user happened to pass a whole number.
  const fixConstants = (value: Expression | undefined, slot: Slot): void => {
    if (value?.kind === 'constant') fixed.add(slot);
    if (value?.kind !== 'record') return;
    for (const field of value.type.fields.values())
      fixConstants(value.fields.get(field.name), field);
  };
  for (const func of functions.filter(({ origin }) => !origin.library)) {
    eachExpression(func.body, (node) => {
      if (node.kind !== 'call' || !crossesBorder(func, node.callee)) return;
      node.args.forEach((arg, i) => fixConstants(arg, node.callee.parameters[i]));
    });
  }
  return fixed;
}

export function applyFindings(program: Program, findings: Findings): void {
  for (const func of program.functions) func.body = applyToBlock(findings, func.body);
  program.lasting = findings.lasting;
  const fixed = fixedSlots(program);
  for (const [thing, range] of findings.ranges) {
    if (!('kind' in thing) && thing.type.kind === 'number' && !fixed.has(thing))
      thing.storage = storageFor(range);
  }
}
