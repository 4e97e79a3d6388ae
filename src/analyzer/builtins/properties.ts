/** `object.name`, `object[key]` and method calls, on every kind of value. */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { callValue } from '../calls/calls.js';
import { callSetter, classProperty, requireKnown } from '../classes/members.js';
import { problems } from '../problems.js';
import { shortens } from '../source/appending.js';
import type { Frame } from '../state/frame.js';
import {
  BuiltIn,
  StaticClass,
  StaticNamespace,
  staticOf,
  type Arguments,
} from '../state/statics.js';
import { loadElement, storeElement } from '../values/arrays.js';
import { eachCase } from '../values/branching.js';
import { toNumber } from '../values/conversions.js';
import { failWith } from '../values/failures.js';
import {
  containerOf,
  describe,
  isPrimitive,
  mayBeString,
  natureOf,
  typeName,
} from '../values/kinds.js';
import { callPrelude, libraryValue } from '../values/library.js';
import { stable } from '../values/ordering.js';
import { accessorField, loadField, storeField } from '../values/records.js';
import { callPrimitiveMethod, constantString, makeText } from '../values/text.js';
import { arrayProperty, callArrayMethod } from './array-methods.js';

function failOnNothing(frame: Frame, object: Expression): void {
  if (object.kind === 'constant' && object.value == null)
    failWith(frame, BUILT_IN_FAILURES.typeError);
}

function staticMember(frame: Frame, owner: StaticClass, name: string): Expression | undefined {
  requireKnown(owner, name);
  const holder = owner.lineage.find(({ statics }) => statics.fields.has(name));
  return holder
    ? loadField(frame, constant(holder.statics), name)
    : classProperty(frame, owner, name, constant(owner), true);
}

/** Undefined when the value has no such property of its own or from a class. */
export function findProperty(
  frame: Frame,
  object: Expression,
  name: string,
): Expression | undefined {
  if (containerOf(frame, object)) return arrayProperty(frame, object, name);
  const nature = natureOf(frame, object);
  if (nature?.form === 'object') {
    const getter = loadField(frame, object, accessorField('get', name));
    if (getter) return callValue(frame, getter, { values: [] }, object);
    const found =
      loadField(frame, object, name) ??
      (nature.class && classProperty(frame, nature.class, name, object, false));
    if (nature.caught && !found)
      frame.refuse(
        problems.unsupported(
          `reading the ${name} of a caught error`,
          'Test its code or its class.',
        ),
      );
    return found;
  }
  const [builtIn, owner, namespace] = [
    staticOf(object, BuiltIn),
    staticOf(object, StaticClass),
    staticOf(object, StaticNamespace),
  ];
  if (builtIn)
    return (
      builtIn.behaviour.property?.(frame, name) ??
      frame.refuse(problems.unknownBuiltIn(`${builtIn.name}.${name}`))
    );
  if (owner)
    return staticMember(frame, owner, name) ?? (name === 'name' ? constant(owner.name) : undefined);
  if (namespace) return frame.interpreter.exportedValue(frame, namespace.source, name);
  const kind = typeName(frame, object);
  if (kind === 'string' && (name === 'length' || /^\d+$/.test(name))) {
    return constant(
      (constantString(frame, object, `.${name}`) as unknown as Record<string, string>)[name],
    );
  }
  const prototype = kind === 'string' ? '' : kind === 'function' ? findProperty : 0;
  return name in Object(prototype)
    ? frame.refuse(problems.unknownBuiltIn(`the ${name} of ${describe(frame, object)}`))
    : undefined;
}

export function getProperty(frame: Frame, value: Expression, name: string): Expression {
  return eachCase(frame, value, (object) => {
    failOnNothing(frame, object);
    const found = findProperty(frame, object, name);
    if (found === undefined && name in Object.prototype)
      frame.refuse(problems.unknownBuiltIn(`Object's ${name}`));
    return found ?? UNDEFINED;
  });
}

function setOwn(frame: Frame, object: Expression, name: string, value: Expression): void {
  const setter = loadField(frame, object, accessorField('set', name));
  if (setter) callValue(frame, setter, { values: [value] }, object);
  else if (loadField(frame, object, accessorField('get', name)))
    failWith(frame, BUILT_IN_FAILURES.typeError);
  else storeField(frame, object, name, value);
}

/** False where the source shows that it shortens, so that the array needs no room for gaps. */
function mayLengthen(assignment: ts.Node, length: Expression): boolean {
  return !(length.kind === 'constant' && length.value === 0) && !shortens(assignment);
}

export function setProperty(
  frame: Frame,
  target: Expression,
  name: string,
  value: Expression,
): void {
  eachCase(frame, target, (object) => {
    failOnNothing(frame, object);
    const nature = natureOf(frame, object);
    const owner = staticOf(object, StaticClass);
    if (containerOf(frame, object) === 'Array' && name === 'length')
      callPrelude(
        frame,
        'resizing',
        mayLengthen(frame.node, value) ? 'setLength' : 'cutLength',
        object,
        value,
      );
    else if (owner) {
      if (!callSetter(frame, owner, name, object, value, true))
        storeField(frame, constant(owner.statics), name, value);
    } else if (nature?.form !== 'object')
      frame.refuse(problems.badOperand(`assigning the property ${name}`, describe(frame, object)));
    else if (!(nature.class && callSetter(frame, nature.class, name, object, value, false)))
      setOwn(frame, object, name, value);
    return UNDEFINED;
  });
}

function isIndexing(frame: Frame, object: Expression, key: Expression): boolean {
  return containerOf(frame, object) !== undefined && !mayBeString(frame, key);
}

/** Applies `use` to each name that a key can be. */
function eachName(frame: Frame, key: Expression, use: (name: string) => Expression): Expression {
  return eachCase(frame, key, (name) => use(constantString(frame, name, 'the name of a property')));
}

/** A table with numbers as its keys, such as one indexed by an enum, is searched at run time. */
function lookUpByNumber(frame: Frame, object: Expression, key: Expression): Expression {
  return callPrelude(frame, 'objects', 'lookUpByNumber', object, key);
}

export function getComputed(frame: Frame, value: Expression, key: Expression): Expression {
  const held = frame.typeOf(value).kind === 'union' ? stable(frame, key) : key;
  return eachCase(frame, value, (object) => {
    if (isIndexing(frame, object, held)) return loadElement(frame, object, toNumber(frame, held));
    failOnNothing(frame, object);
    if (held.type.kind === 'number' && natureOf(frame, object)?.form === 'object')
      return lookUpByNumber(frame, object, held);
    return eachName(frame, held, (name) => getProperty(frame, object, name));
  });
}

export function setComputed(
  frame: Frame,
  target: Expression,
  key: Expression,
  value: Expression,
  mayAppend: boolean,
): void {
  eachCase(frame, target, (object) => {
    failOnNothing(frame, object);
    if (isIndexing(frame, object, key))
      storeElement(frame, object, toNumber(frame, key), value, mayAppend);
    else eachName(frame, key, (name) => (setProperty(frame, object, name, value), UNDEFINED));
    return UNDEFINED;
  });
}

const NUMBER_TO_TEXT = ['toFixed', 'toPrecision', 'toExponential', 'toString'];

function callOnString(frame: Frame, object: Expression, name: string, args: Arguments): Expression {
  if (isPrimitive(object)) return callPrimitiveMethod(frame, object, name, args.values);
  if (typeName(frame, object) === 'string' || !NUMBER_TO_TEXT.includes(name)) {
    return frame.demandConstant(problems.runTimeString(frame.library ? 'this call' : `${name}()`));
  }
  const callee = ts.isCallExpression(frame.node) ? frame.node.expression : undefined;
  const label =
    callee && ts.isPropertyAccessExpression(callee) ? callee.expression.getText() : 'value';
  const digits = args.values.map((value) =>
    Number(constantString(frame, value, `the argument of ${name}`)),
  );
  return makeText(frame, [{ value: object, label, format: `.${name}(${digits.join()})` }]);
}

function isPlainFunction(frame: Frame, object: Expression): boolean {
  const behaviour = staticOf(object, BuiltIn)?.behaviour;
  return behaviour ? !behaviour.property : natureOf(frame, object)?.form === 'closure';
}

function callOnFunction(
  frame: Frame,
  target: Expression,
  name: string,
  args: Arguments,
): Expression {
  const [self = UNDEFINED, ...values] = args.values;
  const { rest } = args;
  if (name === 'call' && !(rest && args.values.length === 0))
    return callValue(frame, target, { values, rest }, self);
  const method =
    libraryValue(frame, 'prelude/functions.ts', name) ??
    frame.refuse(problems.unknownBuiltIn(`a function's ${name}`));
  return callValue(frame, method, { values: [target, ...args.values], rest });
}

/** Whether methods of the value are the compiler's own, so that they are called without being read. */
export function hasBuiltInMethods(frame: Frame, object: Expression): boolean {
  return (
    containerOf(frame, object) !== undefined ||
    isPlainFunction(frame, object) ||
    ['string', 'number', 'boolean'].includes(typeName(frame, object))
  );
}

export function callMethod(
  frame: Frame,
  receiver: Expression,
  name: string,
  args: Arguments,
): Expression {
  const type = frame.typeOf(receiver);
  // Taking each string in turn would compile, say, every family for a name that is not a constant.
  if (
    frame.library &&
    type.kind === 'union' &&
    type.members.filter((member) => member.kind === 'constant' && typeof member.value === 'string')
      .length > 1
  ) {
    frame.demandConstant(problems.runTimeString('this call'));
  }
  return eachCase(frame, receiver, (object) => {
    failOnNothing(frame, object);
    if (containerOf(frame, object)) return callArrayMethod(frame, object, name, args);
    if (isPlainFunction(frame, object)) return callOnFunction(frame, object, name, args);
    if (hasBuiltInMethods(frame, object)) return callOnString(frame, object, name, args);
    return callValue(frame, getProperty(frame, object, name), args, object);
  });
}
