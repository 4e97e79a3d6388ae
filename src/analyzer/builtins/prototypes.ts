/** The prototypes of the built-ins, and the methods that every object and function has. */
import { BUILT_IN_FAILURES, type Container } from '../../interface/index.js';
import {
  Constant,
  FALSE,
  TRUE,
  UNDEFINED,
  constant,
  isSameType,
  not,
  operation,
  type Expression,
} from '../../ir/index.js';
import { positional } from '../calls/arguments.js';
import { declaresMember, findMember, heirsOf, readMember } from '../classes/members.js';
import { problems } from '../problems.js';
import { libraryNameOf } from '../source/library.js';
import type { Frame } from '../state/frame.js';
import {
  BuiltIn,
  StaticRecord,
  TYPED_ARRAYS,
  staticOf,
  type Arguments,
  type Nature,
} from '../state/statics.js';
import { wellKnown } from '../state/symbols.js';
import { isInRange } from '../values/arrays.js';
import { eachCase } from '../values/branching.js';
import { toNumber } from '../values/conversions.js';
import { hasProperties, isPresent } from '../values/copying.js';
import { errorClass, failWith } from '../values/failures.js';
import { isHole } from '../values/gaps.js';
import {
  containerOf,
  describe,
  isName,
  isNothing,
  isObject,
  isPrimitive,
  natureOf,
  typeName,
} from '../values/kinds.js';
import { repeatable } from '../values/ordering.js';
import { holderOf, loadField, noteWrite, ownProperty, ownValue } from '../values/records.js';
import { callPrimitiveMethod, constantString, propertyKey } from '../values/text.js';
import { refuseIfArguments } from '../values/tuples.js';
import { arrayMethodValue } from './array-methods.js';
import { FUNCTION_METHODS } from './functions.js';
import { hostValue } from './host.js';
import { methodOf, type Method } from './methods.js';
import { hasNumbered } from './numbered.js';

/** Whether an object has a property of its own. */
export function hasOwn(
  frame: Frame,
  object: Expression,
  key: Expression,
  withHidden = true,
): Expression {
  if (containerOf(frame, object) && !isName(frame, key)) {
    const [list, index] = [repeatable(frame, object), repeatable(frame, toNumber(frame, key))];
    return operation('&&', isInRange(frame, list, index), not(isHole(frame, list, index)));
  }
  return eachCase(frame, key, (member) => {
    const numbered = hasNumbered(frame, object, member);
    if (numbered) return numbered;
    const name = propertyKey(frame, member);
    const builtIn = staticOf(object, BuiltIn);
    const host = builtIn && hostValue(builtIn.name);
    if (host) return constant(withHidden && Object.hasOwn(host, name));
    if (!hasProperties(frame, object)) return FALSE;
    const holder = holderOf(frame, object) as Expression;
    const found = ownProperty(frame, holder, name, withHidden);
    if (found?.isOptional) return isPresent(frame, loadField(frame, holder, name) ?? UNDEFINED);
    return constant(found !== undefined || (withHidden && declaresMember(frame, object, name)));
  });
}

function tagOf(frame: Frame, value: Expression): string {
  if (isNothing(value)) return describe(frame, value) === 'null' ? 'Null' : 'Undefined';
  const kind = typeName(frame, value);
  if (kind !== 'object') return kind[0].toUpperCase() + kind.slice(1);
  refuseIfArguments(frame, value);
  const nature = natureOf(frame, value);
  const builtIn = staticOf(value, BuiltIn);
  if (builtIn?.behaviour.pattern) return 'RegExp';
  const host = builtIn && hostValue(builtIn.name);
  if (host) return Object.prototype.toString.call(host).slice('[object '.length, -1);
  if (containerOf(frame, value) || nature === undefined)
    return containerOf(frame, value) ?? 'Module';
  const key = wellKnown('toStringTag').key;
  const tag =
    ownValue(frame, value, key) ??
    (nature.class && readMember(frame, findMember(frame, nature.class, key), value));
  if (tag) return constantString(frame, tag, 'Symbol.toStringTag');
  const root = nature.class?.lineage.at(-1);
  if (root === errorClass(frame, 'Error')) return 'Error';
  // The compiler's own classes stand for built-ins.
  return root?.node && libraryNameOf(root.node)?.startsWith('prelude/') ? root.name : 'Object';
}

function isPrototypeOf(frame: Frame, prototype: Expression, value: Expression): Expression {
  if (prototype.kind !== 'constant') frame.demandConstant(problems.notConstant('a prototype'));
  if (!isObject(frame, value)) return FALSE;
  const next = getPrototype(frame, value);
  return isSameType(next.type, prototype) ? TRUE : isPrototypeOf(frame, prototype, next);
}

const OBJECT_METHODS: Record<string, Method> = {
  hasOwnProperty: (frame: Frame, self: Expression, args: Arguments) =>
    hasOwn(frame, self, positional(frame, args, 1)[0]),
  propertyIsEnumerable: (frame: Frame, self: Expression, args: Arguments) =>
    hasOwn(frame, self, positional(frame, args, 1)[0], false),
  isPrototypeOf: (frame: Frame, self: Expression, args: Arguments) =>
    eachCase(frame, positional(frame, args, 1)[0], (value) => isPrototypeOf(frame, self, value)),
  toString: (frame: Frame, self: Expression) => constant(`[object ${tagOf(frame, self)}]`),
  valueOf: (_: Frame, self: Expression) => self,
};

/** The built-in that made a value which has no class. */
export function constructorOf(frame: Frame, value: Expression): Expression {
  const kind = typeName(frame, value);
  const name = containerOf(frame, value) ?? kind[0].toUpperCase() + kind.slice(1);
  return frame.interpreter.globalValue(frame, name);
}

/** A property that is named in Object.prototype. */
export function objectProperty(frame: Frame, object: Expression, name: string): Expression {
  if (name === 'constructor') return constructorOf(frame, object);
  if (name === '__proto__') return getPrototype(frame, object);
  const isError = natureOf(frame, object)?.class?.lineage.at(-1) === errorClass(frame, 'Error');
  if (name === 'toString' && isError) frame.refuse(problems.hostOnly('the text of an error'));
  return methodOf(frame, 'Object', OBJECT_METHODS, name);
}

const HOSTS: Record<string, { prototype: object }> = {
  Object,
  Function,
  Array,
  Number,
  Boolean,
  String,
  ...TYPED_ARRAYS,
};

function memberOfPrototype(frame: Frame, owner: string, name: string): Expression {
  if (name === 'constructor') return frame.interpreter.globalValue(frame, owner);
  if (name === wellKnown('iterator').key && owner.endsWith('Array'))
    return arrayMethodValue(frame, owner as Container, name);
  if (!(name in HOSTS[owner].prototype)) return UNDEFINED;
  if (owner === 'Array' || owner in TYPED_ARRAYS)
    return arrayMethodValue(frame, owner as Container, name);
  if (owner === 'Function' && Object.hasOwn(Function.prototype, name))
    return methodOf(frame, owner, FUNCTION_METHODS, name);
  const isOfObject = owner === 'Object' || !Object.hasOwn(HOSTS[owner].prototype, name);
  if (isOfObject) return methodOf(frame, 'Object', OBJECT_METHODS, name);
  const method: Method = (caller, self, { values }) => {
    if (typeName(caller, self) !== owner.toLowerCase())
      failWith(caller, BUILT_IN_FAILURES.typeError);
    if (name === 'valueOf') return self;
    return isPrimitive(self)
      ? callPrimitiveMethod(caller, self, name, values)
      : caller.demandConstant(problems.runTimeString(`${name}()`));
  };
  return methodOf(frame, owner, { [name]: method }, name);
}

function builtInPrototype(frame: Frame, owner: string): Expression {
  const name = `${owner}.prototype`;
  const property = (caller: Frame, key: string): Expression =>
    memberOfPrototype(caller, owner, key);
  return frame.session.intern(`built-in ${name}`, () => constant(new BuiltIn(name, { property })));
}

/** `Array.prototype` and the like, and what a built-in object has from Object. */
export function prototypeProperty(
  frame: Frame,
  { name: owner }: BuiltIn,
  name: string,
): Expression | undefined {
  if (name === 'prototype' && Object.hasOwn(HOSTS, owner)) return builtInPrototype(frame, owner);
  return undefined;
}

export function getPrototype(frame: Frame, value: Expression): Expression {
  const holder = holderOf(frame, value);
  const record = holder && staticOf(holder, StaticRecord);
  const nature = natureOf(frame, value);
  if (typeName(frame, value) === 'function')
    return (record?.refuseIfDoubted(), record?.inherits ?? builtInPrototype(frame, 'Function'));
  if (nature?.class) return constant(nature.class.prototype);
  record?.refuseIfDoubted();
  if (nature?.isBare || staticOf(value, BuiltIn)?.name === 'Object.prototype')
    return constant(null);
  const isPlain =
    nature?.form === 'object' || staticOf(value, BuiltIn)?.name.endsWith('.prototype');
  const owner = containerOf(frame, value) ?? (isPlain ? 'Object' : undefined);
  return builtInPrototype(
    frame,
    owner ?? frame.refuse(problems.badOperand('getPrototypeOf', describe(frame, value))),
  );
}

/** At run time, only to what it already is, as an error's constructor does for the sake of transpilers. */
export function setPrototype(frame: Frame, object: Expression, prototype: Expression): void {
  if (isSameType(getPrototype(frame, object).type, frame.typeOf(prototype))) return;
  const holder = frame.evaluation && holderOf(frame, object);
  const record = holder && staticOf(holder, StaticRecord);
  if (!record || record.site)
    frame.refuse(
      problems.unsupported('changing a prototype at run time', 'Set it up at module level.'),
    );
  noteWrite(frame, record);
  if (holder !== object && typeName(frame, object) === 'function')
    record.inherits = prototype as Constant;
  else record.nature = { ...record.nature, ...inheriting(frame, prototype) };
}

/** The nature of an object that has this prototype. */
export function inheriting(frame: Frame, prototype: Expression): Pick<Nature, 'class' | 'isBare'> {
  return isNothing(prototype)
    ? { class: undefined, isBare: true }
    : { class: heirsOf(frame, prototype), isBare: undefined };
}

/** A change to a built-in would change the meaning of code that is not refused, so it is never left out. */
export function refuseAssignment(frame: Frame, object: Expression, name: string): never {
  const builtIn = staticOf(object, BuiltIn);
  if (builtIn && frame.isSettingUp && hostValue(`${builtIn.name}.${name}`) !== undefined) {
    const problem = problems.unsupported(
      `replacing ${builtIn.name}.${name}`,
      'Leave the built-ins as they are.',
    );
    frame.session.round.diagnostics.push(frame.diagnose(problem));
    frame.refuse(problem);
  }
  if (builtIn) frame.session.addedToBuiltIns.add(`${builtIn.name}.${name}`);
  if (natureOf(frame, object)?.code) {
    const what = `giving the property ${name} to a function that is made at run time`;
    frame.refuse(problems.unsupported(what, 'Call its factory once, at module level.'));
  }
  return frame.refuse(
    problems.badOperand(`assigning the property ${name}`, describe(frame, object)),
  );
}
