/** Types and expressions, with parentheses where C needs them or a compiler asks for them. */
import { pointerOf } from './expressions.js';
import { group, groupOf, type Break, type Doc, type Part } from './layout.js';
import type { Expression, Identifier, Infix, Item, Type } from './tree.js';

const CHOICE = 1;
const PRECEDENCE: Record<Infix, number> = {
  '||': 2,
  '&&': 3,
  '|': 4,
  '^': 5,
  '&': 6,
  '==': 7,
  '!=': 7,
  '<': 8,
  '<=': 8,
  '>': 8,
  '>=': 8,
  '<<': 9,
  '>>': 9,
  '+': 10,
  '-': 10,
  '*': 11,
  '/': 11,
  '%': 11,
};
const UNARY = 12;
const POSTFIX = 13;

const SPACE: Break = { text: ' ', taken: 'if needed' };
const OPENING: Break = { text: '', taken: 'if it helps' };
const BEFORE_ITEMS: Break = { text: '', taken: 'always' };
const BEFORE_ARM: Break = { text: ' ', taken: 'always' };
export const BEFORE_VALUE: Break = { text: ' ', taken: 'if it helps' };

function startsWith(node: Expression, operator: '-' | '!'): boolean {
  if (node.kind === 'literal') return node.text.startsWith(operator);
  return node.kind === 'prefix' && node.operator === operator;
}

function precedenceOf(node: Expression): number {
  if (node.kind === 'infix') return PRECEDENCE[node.operator];
  if (node.kind === 'choice') return CHOICE;
  const isUnary = node.kind === 'prefix' || node.kind === 'cast' || node.kind === 'sizeOf';
  return isUnary || startsWith(node, '-') ? UNARY : POSTFIX;
}

/** The least precedence that an operand may have without parentheses. */
function leastFor(operator: Infix, operand: Expression, isRight: boolean): number {
  const precedence = PRECEDENCE[operator];
  if (['|', '^', '&', '<<', '>>'].includes(operator)) return UNARY;
  if (precedence === PRECEDENCE['=='] || precedence === PRECEDENCE['<'])
    return startsWith(operand, '!') ? POSTFIX : PRECEDENCE['+'];
  if (operator === '||' && precedenceOf(operand) === PRECEDENCE['&&']) return UNARY;
  return isRight ? precedence + 1 : precedence;
}

export function separated(items: readonly Doc[], separator = ','): Part[] {
  return items.flatMap((item, i) => (i === 0 ? [item] : [separator, SPACE, item]));
}

export function list(
  opening: string,
  items: readonly Doc[],
  closing: string,
  first = OPENING,
): Doc {
  return items.length === 0
    ? opening + closing
    : groupOf([opening, first, ...separated(items), closing]);
}

export class ExpressionPrinter {
  constructor(readonly spell: (id: Identifier) => string) {}

  /** `double *x`; without a name, the type as a cast has it. */
  declarator(type: Type, name = ''): string {
    const qualifier = type.isConst ? 'const ' : '';
    if (type.kind === 'pointer') return this.declarator(type.to, `*${qualifier}${name}`);
    if (type.kind === 'array') return this.declarator(type.of, `${name}[${type.length ?? ''}]`);
    const base =
      type.alias ??
      (type.kind === 'union'
        ? `union { ${type.members.map((one) => `${this.declarator(one.type, one.name)}; `).join('')}}`
        : type.kind === 'named'
          ? this.spell(type.id)
          : type.name);
    return `${qualifier}${base}${name === '' || name.startsWith('[') ? '' : ' '}${name}`;
  }

  item({ member, value }: Item): Doc {
    return member ? group(`.${member} = `, this.expression(value)) : this.expression(value);
  }

  expression(node: Expression): Doc {
    switch (node.kind) {
      case 'name':
        return this.spell(node.id);
      case 'literal':
        return node.text;
      case 'call': {
        const args = node.args.map((arg) => this.expression(arg));
        const hugs = args.length === 1 && node.args[0].kind === 'call';
        const opening = `${this.spell(node.callee)}(`;
        return hugs ? group(opening, args[0], ')') : list(opening, args, ')');
      }
      case 'prefix': {
        const clashes = node.operator === '-' && startsWith(node.operand, '-');
        return group(node.operator, this.within(node.operand, clashes ? POSTFIX : UNARY));
      }
      case 'cast':
        return group(`(${this.declarator(node.type)})`, this.within(node.operand, UNARY));
      case 'infix':
        return groupOf(this.chain(node));
      case 'choice':
        return groupOf(this.arms(node));
      case 'member': {
        const pointer = pointerOf(node.object);
        return group(this.within(pointer ?? node.object, POSTFIX), pointer ? '->' : '.', node.name);
      }
      case 'index':
        return group(this.within(node.array, POSTFIX), '[', this.expression(node.index), ']');
      case 'compound':
      case 'braces': {
        const type = node.kind === 'compound' ? `(${this.declarator(node.type)})` : '';
        const items = node.items.map((item) => this.item(item));
        return items.length > 0 ? list(`${type}{`, items, '}', BEFORE_ITEMS) : `${type}SC_ZERO`;
      }
      case 'null':
        return `((${this.declarator(node.type)})NULL)`;
      case 'type':
        return this.declarator(node.type);
      case 'sizeOfType':
        return `sizeof(${this.declarator(node.of)})`;
      case 'sizeOf':
        return group('sizeof ', this.within(node.operand, UNARY));
    }
  }

  private within(node: Expression, least: number): Doc {
    const doc = this.expression(node);
    return precedenceOf(node) < least ? group('(', doc, ')') : doc;
  }

  /** A run of operators of one precedence is one group. */
  private chain({ left, operator, right }: Expression & { kind: 'infix' }): Part[] {
    const least = leastFor(operator, left, false);
    const goesOn = left.kind === 'infix' && PRECEDENCE[left.operator] === PRECEDENCE[operator];
    const parts =
      goesOn && least <= PRECEDENCE[operator] ? this.chain(left) : [this.within(left, least)];
    parts.push(` ${operator}`, SPACE, this.within(right, leastFor(operator, right, true)));
    return parts;
  }

  /** cppcheck cannot read a compound literal here without parentheses. */
  private arm(node: Expression): Doc {
    return this.within(node, node.kind === 'compound' ? Infinity : CHOICE + 1);
  }

  private arms({ test, whenTrue, whenFalse }: Expression & { kind: 'choice' }): Part[] {
    const first = [this.within(test, CHOICE + 1), BEFORE_ARM, '? ', this.arm(whenTrue)];
    const rest = whenFalse.kind === 'choice' ? this.arms(whenFalse) : [this.arm(whenFalse)];
    return [...first, BEFORE_ARM, ': ', ...rest];
  }
}
