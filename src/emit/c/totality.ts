/**
 * Whether an expression is defined in C even where the source would not have reached it. Every proof
 * that an index or an integer is in range assumes that it was reached, but for a kernel's. So the
 * limits of integers are found again here, from nothing but the bit casts and constants that make them.
 */
import { eachStatement, isReference, operandsOf } from '../../ir/index.js';
import type { Call, Expression, Operation, Operator, Slot, Variable } from '../../ir/index.js';
import { LIMITS, isStoredAsInteger, type Limits } from './integers.js';

/** Of an integer, or of each field of a struct. */
type Known = Limits | Map<string, Known> | undefined;

const EXPONENTS: Partial<Record<Operator, Limits>> = {
  exponentOf: { min: -1023, max: 1024 },
  floatExponent: { min: -127, max: 128 },
};

function asLimits(known: Known): Limits | undefined {
  return known instanceof Map ? undefined : known;
}

function spanOf(ends: readonly number[]): Limits | undefined {
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  return min >= LIMITS.int32.min && max <= LIMITS.int32.max ? { min, max } : undefined;
}

function either(first: Known, second: Known): Known {
  const [a, b] = [first, second].map(asLimits);
  return a && b && spanOf([a.min, a.max, b.min, b.max]);
}

function resultOf({ operator }: Operation, operands: readonly Known[]): Known {
  const [a, b] = operands.map(asLimits);
  if (operator === 'negate') return a && spanOf([-a.min, -a.max]);
  if (operator === '+') return a && b && spanOf([a.min + b.min, a.max + b.max]);
  if (operator === '-') return a && b && spanOf([a.min - b.max, a.max - b.min]);
  return EXPONENTS[operator];
}

function isReal(slot: Slot | undefined): boolean {
  return slot !== undefined && (slot.storage ?? 'double') === 'double';
}

function isReadOfReal(node: Expression): boolean {
  if (node.kind === 'variable') return isReal(node.variable);
  return node.kind === 'field' && isReal(node.field);
}

/** Whether it surely does not convert that operand to an integer. */
function takesReal(node: Expression, index: number, isTakenAsReal: boolean): boolean {
  if (node.kind === 'call') return isReal(node.callee.parameters[index]);
  if (node.kind === 'record') return isReal(node.type.fields.get([...node.fields.keys()][index]));
  if ('whole' in node && node.whole) return false;
  if (node.kind !== 'operation') return node.kind === 'conditional' && isTakenAsReal;
  return ['*', '/'].includes(node.operator) && node.rounding !== 'fractions';
}

class Trial {
  isTotal = true;

  follow(node: Expression, scope: Map<Variable, Known>, isTakenAsReal = false): Known {
    if (!this.isTotal) return undefined;
    const parts = operandsOf(node).map((operand, i) =>
      this.follow(operand, scope, takesReal(node, i, isTakenAsReal)),
    );
    const known = this.knownOf(node, parts, scope);
    const readsMemory =
      ['element', 'unwrap', 'view'].includes(node.kind) ||
      (node.kind === 'field' && isReference(node.object.type));
    const isOnlyPassedOn = node.kind === 'conditional' || (isTakenAsReal && isReadOfReal(node));
    const isProved = !isOnlyPassedOn && 'whole' in node && node.whole !== undefined;
    if (readsMemory || (isProved && !known && !isStoredAsInteger(node))) this.isTotal = false;
    return known;
  }

  private knownOf(node: Expression, parts: readonly Known[], scope: Map<Variable, Known>): Known {
    switch (node.kind) {
      case 'constant':
        return Number.isInteger(node.value) ? spanOf([Number(node.value)]) : undefined;
      case 'variable':
        return node.variable.mutable ? undefined : scope.get(node.variable);
      case 'record':
        return new Map([...node.fields.keys()].map((name, i) => [name, parts[i]]));
      case 'field':
        return parts[0] instanceof Map ? parts[0].get(node.field.name) : undefined;
      case 'conditional':
        return either(parts[1], parts[2]);
      case 'operation':
        return resultOf(node, parts);
      case 'call':
        return node.callee.kernel ? undefined : this.enter(node, parts);
      default:
        return undefined;
    }
  }

  private enter({ callee }: Call, args: readonly Known[]): Known {
    const scope = new Map(callee.parameters.map((parameter, i) => [parameter, args[i]]));
    const results: Known[] = [];
    if (callee.cycle) this.isTotal = false;
    eachStatement(callee.body, (statement) => {
      const isKept = statement.kind === 'declare' && isReal(statement.variable);
      const [value] = operandsOf(statement).map((operand) => this.follow(operand, scope, isKept));
      if (statement.kind === 'declare') scope.set(statement.variable, value);
      if (statement.kind === 'return') results.push(value);
    });
    return results.length > 0 ? results.reduce(either) : undefined;
  }
}

/** For an expression that is written as a real number. */
export function isTotal(expression: Expression): boolean {
  const trial = new Trial();
  trial.follow(expression, new Map(), true);
  return trial.isTotal;
}
