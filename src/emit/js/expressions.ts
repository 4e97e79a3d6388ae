import { hasStorage, isInteger, isReal } from '../../ir/index.js';
import type { Call, Expression, Operation, UnionType, Variable } from '../../ir/index.js';
import type { Module } from './module.js';
import { PRECEDENCE, atom, call, choice, infix, literal, member, operand } from './syntax.js';
import { prefix, type Code, type Infix } from './syntax.js';
import { emptyValue, intoUnion, isInUnion, outOfUnion, recordValue } from './values.js';

/** Writes the expressions of one function. */
export class Expressions {
  readonly names = new Map<Variable, string>();

  constructor(readonly module: Module) {}

  readonly write = (node: Expression): Code => {
    const { module, write } = this;
    if (node.kind === 'constant' || !module.isHeld(node.type)) return emptyValue(module, node.type);
    switch (node.kind) {
      case 'variable':
        return atom(this.names.get(node.variable) as string);
      case 'global':
        return atom(module.nameOf(node.global));
      case 'call':
        return this.call(node);
      case 'operation':
        return node.rounding ? this.rounded(node) : this.operation(node);
      case 'conditional':
        return choice(write(node.condition), write(node.whenTrue), write(node.whenFalse));
      case 'record':
        return recordValue(module, node.type, node.fields, write);
      case 'field':
        return hasStorage(node.type) || module.isExposed(node.object.type)
          ? member(write(node.object), node.field.name)
          : emptyValue(module, node.type);
      case 'element':
        return this.element(node.array, node.index);
      case 'length':
        return member(write(node.array), 'length');
      case 'view':
        return this.view(node);
      case 'wrap':
        return intoUnion(node.type as UnionType, node.member, write(node.value));
      case 'unwrap':
        return outOfUnion(node.value.type as UnionType, node.type, write(node.value));
      case 'is':
        return isInUnion(module, node.value.type as UnionType, node.member, write(node.value));
    }
  };

  call({ callee, args }: Call): Code {
    const passed = args.filter((_, i) => this.module.isHeld(callee.parameters[i].type));
    return call(this.module.nameOf(callee), ...passed.map(this.write));
  }

  element(array: Expression, index: Expression): Code {
    return atom(`${operand(this.write(array), PRECEDENCE.atom)}[${this.write(index).text}]`);
  }

  private view({ type, array, start, length }: Expression & { kind: 'view' }): Code {
    const whole = this.write(array);
    const isOfBytes = array.type.kind === 'array' && array.type.container === 'Uint8Array';
    if (type.isRaw && !isOfBytes) return this.module.callHelper('$bytesOf', whole);
    if (length === undefined) return whole;
    const count = this.write(length);
    if (type.container === 'Array') return this.module.callHelper('$shortened', whole, count);
    const first = start ? this.write(start) : literal(0);
    const end = first.text === '0' ? count : infix(first, '+', count);
    return call(member(whole, 'subarray').text, first, end);
  }

  /** In single precision. One operation on floats gives the same, whether or not it is a double's first. */
  private rounded(node: Operation): Code {
    const { operator, operands, rounding } = node;
    const fround = (value: Code): Code => call('Math.fround', value);
    const isFloat = (value: Expression): boolean => isReal(value, 'single');
    const [a, b] = operands.map(this.write);
    if (rounding === 'fractions' && operator === '/')
      return this.module.callHelper('$wholeQuotient', a, b);
    if (rounding === 'fractions' && operator === '*')
      return node.whole && operands.every(isInteger)
        ? infix(a, '*', b)
        : this.module.callHelper('$wholeProduct', a, b);
    if (operator !== '+' && operator !== '-') {
      const [x, y] = operands.map((given, i) => (isFloat(given) ? [a, b][i] : fround([a, b][i])));
      return fround(y ? infix(x, operator as Infix, y) : call(`Math.${operator}`, x));
    }
    if (operands.every(isFloat) && rounding === 'always') return fround(infix(a, operator, b));
    const sum = operands.every(isInteger)
      ? infix(a, operator, b)
      : this.module.callHelper('$wholeSum', a, operator === '+' ? b : prefix('-', b));
    return rounding === 'always' ? fround(sum) : sum;
  }

  private operation({ operator, operands }: Operation): Code {
    const codes = operands.map(this.write);
    const [a, b] = codes;
    if (operator in PRECEDENCE) return infix(a, operator as Infix, b);
    switch (operator) {
      case '!':
      case '~':
        return prefix(operator, a);
      case 'negate':
        return prefix('-', a);
      case 'fromBoolean':
        return choice(a, literal(1), literal(0));
      case 'truthy':
        return call('Boolean', a);
      case 'sameValue':
        return call('Object.is', a, b);
      case 'isNaN':
      case 'isFinite':
      case 'isInteger':
        return call(`Number.${operator}`, a);
      case 'isIndex': {
        const range = 'whole' in operands[0] ? operands[0].whole : undefined;
        if (range && range.min >= 0) return infix(a, '<', b);
        return this.module.callHelper('$isIndex', a, b);
      }
      case 'highWord':
      case 'lowWord':
      case 'fromWords':
      case 'powerOfTwo':
      case 'powerInto':
      case 'exponentOf':
      case 'significandOf':
      case 'floatBits':
      case 'fromFloatBits':
      case 'floatPowerOfTwo':
      case 'floatPowerInto':
      case 'floatExponent':
      case 'floatSignificand':
        return this.module.callHelper(`$${operator}`, ...codes);
      default:
        return call(`Math.${operator}`, ...codes);
    }
  }
}
