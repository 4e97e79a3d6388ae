/** Conversions, written as MISRA's essential types allow and as C++ accepts. */
import { helper, type Helper } from './runtime.js';
import * as c from './syntax/index.js';

/** Functions that give their argument back, and so end a composite expression. */
const WHOLE: Partial<Record<c.Category, Helper>> = {
  signed: 'sc_int32',
  unsigned: 'sc_uint32',
  floating: 'sc_double',
};

function isComposite(node: c.Expression): boolean {
  if (node.kind === 'prefix') return node.operator === '~';
  if (node.kind === 'call') return node.callee === c.fixed('SC_LENGTH');
  return node.kind === 'infix' || node.kind === 'choice';
}

/** A number in another scalar type. */
export function converted(type: c.Type, value: c.Expression): c.Expression {
  const from = value.type;
  if (type.kind !== 'scalar' || from.kind !== 'scalar') return value;
  if (from.category === type.category && from.bits === type.bits) return value;
  // An integer comes back from a double, or from another of its width, as it was.
  const isReturning = value.kind === 'cast' && c.isSameType(value.operand.type, type);
  if (isReturning && type.category !== 'floating' && from.bits >= type.bits) return value.operand;
  const narrows = from.category === type.category && from.bits > type.bits;
  const whole = isComposite(value) && !narrows ? WHOLE[from.category] : undefined;
  return c.cast({ ...type, isConst: false }, whole ? helper(whole, value) : value);
}

function isChoiceOfLiterals(node: c.Expression): boolean {
  const arms = node.kind === 'choice' ? [node.whenTrue, node.whenFalse] : [];
  return arms.length > 0 && arms.every((arm) => arm.kind === 'literal' || isChoiceOfLiterals(arm));
}

/** To MISRA a small constant is a narrow type, and a choice between such is not to be widened by `=`. */
export function assignable(value: c.Expression): c.Expression {
  const category = isChoiceOfLiterals(value) ? c.categoryOf(value.type) : undefined;
  const whole = category && category !== 'floating' ? WHOLE[category] : undefined;
  return whole ? helper(whole, value) : value;
}

/** A pointer to const data, for a struct that has no such qualifier. Nothing is stored through it. */
export function borrowed(pointer: c.Expression): c.Expression {
  const target = c.targetOf(pointer.type);
  if (!target.isConst) return pointer;
  return c.cast(c.pointerTo({ ...target, isConst: false }), helper('SC_READ_ONLY', pointer));
}
