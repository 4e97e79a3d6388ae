/** The names that no declaration gives. */
import type { Container } from '../../interface/index.js';
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { positional } from '../calls/arguments.js';
import { findStatic, instancesOf } from '../classes/members.js';
import { problems, type Problem } from '../problems.js';
import { isPackaged } from '../source/packages.js';
import type { Frame } from '../state/frame.js';
import {
  BuiltIn,
  Missing,
  StaticData,
  StaticRecord,
  TYPED_ARRAYS,
  staticOf,
  type Arguments,
  type Behaviour,
} from '../state/statics.js';
import { wellKnown } from '../state/symbols.js';
import { toBoolean } from '../values/conversions.js';
import { containerOf, isObject, isPrimitive, natureOf, typeName } from '../values/kinds.js';
import { libraryValue } from '../values/library.js';
import { isBuffer } from '../values/overlays.js';
import { holderOf, loadField, mayLack } from '../values/records.js';
import { constantString, makeText, partsOf } from '../values/text.js';
import { refuseIfArguments } from '../values/tuples.js';
import { makeArrayBuiltIn, makeTypedArrayBuiltIn } from './array-constructors.js';
import { makeArrayBuffer } from './buffers.js';
import { hostFunction } from './host.js';
import { builtInFunction, builtInObject, exact, makeMath, makeNumber, parsing } from './math.js';
import { makeObjectBuiltIn } from './objects.js';
import { makeRegExpBuiltIn } from './patterns.js';
import { makeReflect } from './reflect.js';
import { makeSymbolBuiltIn } from './symbols.js';

function makeString(): Expression {
  const call: Behaviour['call'] = (frame, { values: [value = constant('')] }) =>
    makeText(frame, partsOf(frame, value, 'value'));
  const fromCharCode: Behaviour['call'] = (frame, { values, rest }) => {
    const codes = [...values, ...(rest ? [rest] : [])];
    const text = codes.map((code) => Number(constantString(frame, code, 'fromCharCode()')));
    return constant(String.fromCharCode(...text));
  };
  return builtInObject('String', { fromCharCode }, { call });
}

/** `Function('return this')` is an old way to the global object. */
function makeFunction(frame: Frame, { values }: Arguments): Expression {
  const [body] = values;
  if (
    values.length !== 1 ||
    !isPrimitive(body) ||
    !/^\s*return this;?\s*$/.test(String(body.value))
  )
    frame.refuse(problems.hostOnly('making a function from text'));
  return builtInFunction('anonymous', globalObject);
}

function makeGlobals(): Map<string, Expression> {
  const typed = (Object.keys(TYPED_ARRAYS) as Exclude<Container, 'Array'>[]).map(
    (name) => [name, makeTypedArrayBuiltIn(name)] as const,
  );
  return new Map<string, Expression>([
    ...typed,
    ...Object.entries({
      undefined: UNDEFINED,
      NaN: constant(NaN),
      Infinity: constant(Infinity),
      Math: makeMath(),
      Number: makeNumber(),
      Object: makeObjectBuiltIn(),
      Array: makeArrayBuiltIn(),
      isNaN: builtInFunction('isNaN', exact('isNaN')),
      isFinite: builtInFunction('isFinite', exact('isFinite')),
      parseFloat: builtInFunction('parseFloat', parsing(parseFloat)),
      parseInt: builtInFunction('parseInt', parsing(parseInt)),
      Boolean: builtInFunction('Boolean', (frame, args) =>
        toBoolean(frame, positional(frame, args, 1)[0]),
      ),
      String: makeString(),
      RegExp: makeRegExpBuiltIn(),
      ArrayBuffer: makeArrayBuffer(),
      Symbol: makeSymbolBuiltIn(),
      Reflect: makeReflect(),
      Function: builtInFunction('Function', makeFunction),
      JSON: builtInObject('JSON', {
        stringify: (frame, { values: [value] }) =>
          isPrimitive(value)
            ? constant(JSON.stringify(value.value))
            : frame.refuse(problems.hostOnly('JSON text')),
      }),
    }),
  ]);
}

let globals: Map<string, Expression> | undefined;

const ALTERNATIVES: Record<string, string> = {
  WeakMap: 'Use a Map with numbers as its keys.',
  Date: 'Pass the time in as an argument.',
};

const PRELUDE_FILES: Record<string, string> = {
  Map: 'collections/map',
  Set: 'collections/set',
  DataView: 'data-view',
  structuredClone: 'cloning',
};

function findGlobal(frame: Frame, name: string): Expression | undefined {
  globals ??= makeGlobals();
  if (name === 'Float64Array' && frame.session.isSingle) return globals.get('Float32Array');
  const file = Object.hasOwn(PRELUDE_FILES, name) ? PRELUDE_FILES[name] : 'errors';
  return globals.get(name) ?? libraryValue(frame, `prelude/${file}.ts`, name);
}

/** Whether the compiler gives the name to an object of its own, such as Math. */
export function isBuiltInName(frame: Frame, name: string): boolean {
  const value = findGlobal(frame, name);
  return value !== undefined && !isPrimitive(value);
}

/** What Node has and generated code lacks. A feature test must take the same turn in both. */
const HOST_GLOBALS = {
  function:
    `AbortController AbortSignal AggregateError BigInt BigInt64Array BigUint64Array Blob Buffer
    DOMException DataView Date Event EventTarget File FinalizationRegistry FormData Headers Map
    MessageChannel Promise Proxy ReadableStream Request Response Set SharedArrayBuffer TextDecoder
    TextEncoder URIError URL URLSearchParams WeakMap WeakRef WeakSet WritableStream atob btoa
    clearImmediate clearInterval clearTimeout decodeURI decodeURIComponent encodeURI
    encodeURIComponent escape eval fetch queueMicrotask setImmediate setInterval setTimeout
    structuredClone unescape`.split(/\s+/),
  object: 'Atomics Intl WebAssembly console crypto performance process'.split(' '),
};

const GLOBAL_OBJECT = ['globalThis', 'global'];

function absence(name: string): Problem {
  if (name === 'console') return problems.hostOnly('console');
  return name === 'Promise' ? problems.async() : problems.unknownBuiltIn(name, ALTERNATIVES[name]);
}

/** It holds what a module's set-up adds to it, and the built-ins. */
export function globalObject(frame: Frame): Constant {
  const { session } = frame;
  if (session.globalObject) return session.globalObject;
  const fields = new Map<string, Constant>();
  const nature = { form: 'object', name: 'globalThis' } as const;
  session.globalObject = constant(new StaticRecord(undefined, nature, fields));
  const errors = ['Error', 'RangeError', 'TypeError', 'SyntaxError'];
  globals ??= makeGlobals();
  for (const name of [...globals.keys(), ...errors, ...Object.values(HOST_GLOBALS).flat()])
    fields.set(
      name,
      (findGlobal(frame, name) as Constant | undefined) ??
        (HOST_GLOBALS.function.includes(name)
          ? hostFunction(frame, name, absence(name))
          : constant(new Missing(frame.diagnose(absence(name))))),
    );
  for (const name of GLOBAL_OBJECT) fields.set(name, session.globalObject);
  return session.globalObject;
}

/** A global that a module's set-up has made or replaced. */
function addedGlobal(frame: Frame, name: string): Expression | undefined {
  const object = frame.library ? undefined : frame.session.globalObject;
  const value = object && staticOf(object, StaticRecord)?.fields.get(name);
  const isOriginal =
    value === findGlobal(frame, name) ||
    (value && (staticOf(value, Missing)?.isThere || staticOf(value, BuiltIn)?.name === name));
  const isAdded = value ? !isOriginal : object && mayLack(frame, object, name);
  return object && isAdded ? loadField(frame, object, name) : undefined;
}

function knownGlobal(frame: Frame, name: string): Expression | undefined {
  if (GLOBAL_OBJECT.includes(name)) return globalObject(frame);
  return addedGlobal(frame, name) ?? findGlobal(frame, name);
}

export function globalValue(frame: Frame, name: string): Expression {
  const isPassedOn =
    frame.isSettingUp && isPackaged(frame.node) && HOST_GLOBALS.function.includes(name);
  return (
    knownGlobal(frame, name) ??
    (isPassedOn ? hostFunction(frame, name, absence(name)) : frame.refuse(absence(name)))
  );
}

export function typeOfGlobal(frame: Frame, name: string): string {
  const value = knownGlobal(frame, name);
  if (value) return typeName(frame, value);
  if (/^__(dir|file)name$/.test(name)) frame.refuse(absence(name));
  return Object.entries(HOST_GLOBALS).find(([, names]) => names.includes(name))?.[0] ?? 'undefined';
}

/** `instanceof`, for a value that is not a union. */
export function isInstance(frame: Frame, value: Expression, constructor: Expression): boolean {
  const lineage = natureOf(frame, value)?.class?.lineage;
  if (!lineage && natureOf(frame, value)?.form === 'object')
    staticOf(value, StaticData)?.refuseIfDoubted();
  if (holderOf(frame, constructor) && typeName(frame, constructor) === 'function') {
    if (findStatic(frame, constructor, wellKnown('hasInstance').key))
      frame.refuse(problems.unsupported('Symbol.hasInstance'));
    const wanted = instancesOf(frame, constructor);
    return wanted !== undefined && lineage?.includes(wanted) === true;
  }
  const name =
    staticOf(constructor, BuiltIn)?.name ??
    frame.demandConstant(problems.notConstant('the class on the right of instanceof'));
  if (name === 'Function') return typeName(frame, value) === 'function';
  if (name === 'RegExp') return staticOf(value, BuiltIn)?.behaviour.pattern !== undefined;
  if (name === 'ArrayBuffer') return isBuffer(frame, value);
  if (name === 'Array') refuseIfArguments(frame, value);
  if (name !== 'Object') return containerOf(frame, value) === name;
  return isObject(frame, value) && !natureOf(frame, value)?.isBare;
}
