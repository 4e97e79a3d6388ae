/** Each value fits the place where it goes, and each expression has the type that its parts give it. */
import type { Expression, Func, Program, Statement } from '../nodes.js';
import { givesBoolean, type Operator } from '../operators.js';
import { BOOLEAN, NUMBER, hasStorage, isReference, isSameType } from '../types.js';
import type { ArrayType, Field, Type } from '../types.js';
import { eachExpression, eachStatement, eachSubexpression } from '../walk.js';
import type { Fail } from './structure.js';

const ON_BOOLEANS: readonly Operator[] = ['!', '&&', '||', 'fromBoolean'];

function describe(type: Type): string {
  if (type.kind === 'union') return type.members.map(describe).join(' | ');
  if (type.kind === 'constant')
    return typeof type.value === 'object' && type.value ? 'a constant' : String(type.value);
  if (type.kind === 'record') return `${type.name} #${type.id}`;
  return type.kind === 'array' ? `${type.container} #${type.id}` : type.kind;
}

function fits(type: Type, slot: Type): boolean {
  if (isSameType(type, slot) || type.kind === 'never') return true;
  // What nothing reads has lost its type, and takes any value.
  if (!hasStorage(slot)) return true;
  return type.kind === 'constant' && typeof type.value === slot.kind;
}

function isEnumeration(type: Type): boolean {
  return type.kind === 'union' && type.members.every(({ kind }) => kind === 'constant');
}

class Typing {
  constructor(
    private readonly func: Func | undefined,
    private readonly fail: Fail,
  ) {}

  expect(type: Type, slot: Type, place: string): void {
    if (!fits(type, slot))
      this.fail(this.func, `has ${describe(type)} as ${place}, in place of ${describe(slot)}`);
  }

  checkFields(owner: Type, values: ReadonlyMap<string, Expression>): void {
    for (const [name, value] of values) {
      const field = owner.kind === 'record' ? owner.fields.get(name) : undefined;
      if (!field) this.fail(this.func, `gives ${describe(owner)} a field ${name} that it lacks`);
      this.expect(value.type, field.type, `the field ${name}`);
    }
  }

  checkExpression(node: Expression): void {
    switch (node.kind) {
      case 'variable':
        return this.expect(node.variable.type, node.type, `the variable ${node.variable.name}`);
      case 'global':
        return this.expect(node.global.type, node.type, `the global ${node.global.name}`);
      case 'call': {
        const { name, parameters, result } = node.callee;
        node.args.forEach(({ type }, i) =>
          this.expect(type, parameters[i].type, `the argument ${parameters[i].name} of ${name}`),
        );
        if (hasStorage(result.type)) this.expect(result.type, node.type, `the result of ${name}`);
        return;
      }
      case 'operation':
        this.checkOperands(node.operator, node.operands);
        return this.expect(
          node.type,
          givesBoolean(node.operator) ? BOOLEAN : NUMBER,
          `the result of ${node.operator}`,
        );
      case 'conditional':
        this.expect(node.condition.type, BOOLEAN, 'a condition');
        this.expect(node.whenTrue.type, node.type, 'a side of a choice');
        return this.expect(node.whenFalse.type, node.type, 'a side of a choice');
      case 'record':
        if (isReference(node.type))
          this.fail(this.func, `writes out ${describe(node.type)}, which must be allocated`);
        return this.checkFields(node.type, node.fields);
      case 'field':
        this.checkOwner(node.object, node.field);
        return this.expect(node.field.type, node.type, `the field ${node.field.name}`);
      case 'element':
        this.expect(node.index.type, NUMBER, 'an index');
        return this.expect(this.arrayOf(node.array).element, node.type, 'an element');
      case 'length':
        this.arrayOf(node.array);
        return this.expect(node.type, NUMBER, 'a length');
      case 'view':
        this.arrayOf(node.array);
        for (const limit of [node.start, node.length])
          if (limit) this.expect(limit.type, NUMBER, "a view's limit");
        return;
      case 'wrap':
        this.checkMember(node.type, node.member);
        return this.expect(node.value.type, node.member, 'a member of a union');
      case 'unwrap':
        if (isEnumeration(node.type) && isEnumeration(node.value.type)) return;
        return this.checkMember(node.value.type, node.type);
      case 'is':
        return this.checkMember(node.value.type, node.member);
    }
  }

  checkStatement(statement: Statement, result: Type): void {
    switch (statement.kind) {
      case 'declare':
      case 'assign': {
        const { value, variable } = statement;
        return value && this.expect(value.type, variable.type, `the value of ${variable.name}`);
      }
      case 'allocate': {
        const { variable, length } = statement;
        if (!isReference(variable.type) || (variable.type.kind === 'array') !== Boolean(length))
          this.fail(this.func, `cannot allocate ${variable.name} as ${describe(variable.type)}`);
        if (length) this.expect(length.type, NUMBER, 'a length');
        return this.checkFields(variable.type, statement.fields);
      }
      case 'store': {
        const { object, field, value } = statement;
        this.checkOwner(object, field);
        if (!field.written) this.fail(this.func, `stores into the constant field ${field.name}`);
        return this.expect(value.type, field.type, `the field ${field.name}`);
      }
      case 'storeElement':
        this.expect(statement.index.type, NUMBER, 'an index');
        if (statement.appends) this.checkResizable(statement.array);
        return this.expect(
          statement.value.type,
          this.arrayOf(statement.array).element,
          'an element',
        );
      case 'push':
        return this.expect(
          statement.value.type,
          this.checkResizable(statement.array).element,
          'an element',
        );
      case 'shrink':
        this.checkResizable(statement.array);
        return this.expect(statement.length.type, NUMBER, 'a length');
      case 'if':
      case 'loop':
        return this.expect(statement.condition.type, BOOLEAN, 'a condition');
      case 'return':
        return this.expect(statement.value.type, result, 'its result');
    }
  }

  private checkOperands(operator: Operator, operands: readonly Expression[]): void {
    const wanted = ['===', '!=='].includes(operator)
      ? operands.find(({ kind }) => kind !== 'constant')?.type
      : ON_BOOLEANS.includes(operator)
        ? BOOLEAN
        : NUMBER;
    for (const { type } of operands) this.expect(type, wanted ?? type, `an operand of ${operator}`);
  }

  private checkOwner({ type }: Expression, field: Field): void {
    if (type.kind !== 'record' || type.fields.get(field.name) !== field)
      this.fail(this.func, `uses a field ${field.name} that ${describe(type)} lacks`);
  }

  private checkMember(union: Type, member: Type): void {
    if (union.kind !== 'union' || !union.members.some((other) => isSameType(other, member)))
      this.fail(this.func, `takes ${describe(member)} for a member of ${describe(union)}`);
  }

  private arrayOf({ type }: Expression): ArrayType {
    if (type.kind !== 'array') this.fail(this.func, `takes ${describe(type)} for an array`);
    return type;
  }

  private checkResizable(array: Expression): ArrayType {
    const type = this.arrayOf(array);
    if (!type.resizable) this.fail(this.func, `resizes ${describe(type)}, whose length is fixed`);
    return type;
  }
}

export function checkTypes({ functions, globals }: Program, fail: Fail): void {
  const outside = new Typing(undefined, fail);
  for (const { name, type, contents } of globals) {
    if (contents instanceof Map) outside.checkFields(type, contents);
    for (const value of contents.values()) {
      if (type.kind === 'array') outside.expect(value.type, type.element, `an element of ${name}`);
      eachSubexpression(value, (node) => outside.checkExpression(node));
    }
  }
  for (const func of functions) {
    const typing = new Typing(func, fail);
    eachExpression(func.body, (node) => typing.checkExpression(node));
    eachStatement(func.body, (statement) => typing.checkStatement(statement, func.result.type));
  }
}
