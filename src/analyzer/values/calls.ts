/** Calling a value: a built-in, or a function that is run, folded or specialised. */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { LIMITS } from '../limits.js';
import { problems } from '../problems.js';
import { hasModifier, type FunctionNode } from '../source/scopes.js';
import { Frame } from '../state/frame.js';
import type { Evaluation } from '../state/session.js';
import { BuiltIn, staticOf, type Arguments } from '../state/statics.js';
import { evaluate, refuseAny } from '../syntax/expressions.js';
import { bindPattern, withDefault } from '../syntax/patterns.js';
import { execute, returnValue } from '../syntax/statements.js';
import { makeTuple } from './arrays.js';
import { eachCase } from './branching.js';
import { bindCaptures, functionName, usesThis } from './closures.js';
import { failWith } from './errors.js';
import { foldCall } from './folding.js';
import { libraryValue } from './modules.js';
import { stable } from './ordering.js';
import { natureOf } from './records.js';
import { callSpecialised } from './specialise.js';
import { enterScope } from './variables.js';

/** A call whose code is known. */
export interface Invocation {
  /** A function, or the class whose constructor runs. */
  readonly code: ts.Node;
  readonly name: string;
  readonly inputs: readonly { readonly name: string; readonly value: Expression }[];
  /** Analyses the body, given the inputs as the new frame sees them. */
  readonly run: (frame: Frame, inputs: readonly Expression[]) => void;
}

/** Calls a function of src/prelude. */
export function callPrelude(
  frame: Frame,
  file: string,
  name: string,
  ...values: Expression[]
): Expression {
  return callValue(frame, libraryValue(frame, `prelude/${file}.ts`, name) ?? UNDEFINED, { values });
}

export function ownParameters(
  code: ts.SignatureDeclaration | undefined,
): ts.ParameterDeclaration[] {
  return (
    code?.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this') ?? []
  );
}

/** The first arguments of a call, taken out of any spread array. */
export function positional(frame: Frame, { values, rest }: Arguments, count: number): Expression[] {
  const spread = rest && stable(frame, rest);
  const extra = (i: number): Expression =>
    spread
      ? frame.inCopy(`${i}`, () =>
          callPrelude(frame, 'arrays', 'at', spread, constant(i - values.length)),
        )
      : UNDEFINED;
  return Array.from({ length: count }, (_, i) => values[i] ?? extra(i));
}

/** The arguments from a position on, as one new array. */
export function remaining(frame: Frame, { values, rest }: Arguments, from: number): Expression {
  const known = makeTuple(frame, values.slice(from), ' rest');
  if (rest === undefined) return known;
  return callPrelude(
    frame,
    'construction',
    'joined',
    known,
    rest,
    constant(Math.max(0, from - values.length)),
  );
}

/** One input per parameter, then one per further argument; or, after a spread, one array of them all. */
export function matchArguments(
  frame: Frame,
  parameters: readonly ts.ParameterDeclaration[],
  args: Arguments,
): Invocation['inputs'] {
  const nameOf = ({ name }: ts.ParameterDeclaration): string =>
    ts.isIdentifier(name) ? name.text : ts.isArrayBindingPattern(name) ? 'items' : 'fields';
  const last = parameters.at(-1);
  const count = last?.dotDotDotToken ? parameters.length - 1 : parameters.length;
  const inputs = positional(frame, args, count).map((value, i) => ({
    name: nameOf(parameters[i]),
    value,
  }));
  if (!last?.dotDotDotToken) return inputs;
  const further = args.rest ? [remaining(frame, args, count)] : args.values.slice(count);
  const isWhole = { name: '', value: constant(args.rest !== undefined) };
  return [...inputs, isWhole, ...further.map((value) => ({ name: nameOf(last), value }))];
}

/** The counterpart of `matchArguments`, in the callee's frame. */
export function bindParameters(
  frame: Frame,
  parameters: readonly ts.ParameterDeclaration[],
  inputs: readonly Expression[],
): void {
  parameters.forEach((parameter, i) => {
    frame.node = parameter;
    refuseAny(frame, parameter.type);
    let value = inputs[i];
    if (parameter.dotDotDotToken)
      value = (value as Constant).value ? inputs[i + 1] : makeTuple(frame, inputs.slice(i + 1));
    bindPattern(frame, parameter.name, withDefault(frame, value, parameter.initializer));
  });
}

function runFunction(
  frame: Frame,
  code: FunctionNode,
  [closure, self, ...inputs]: readonly Expression[],
): void {
  frame.self = self;
  frame.home = natureOf(frame, closure)?.home;
  bindCaptures(frame, code, closure);
  bindParameters(frame, ownParameters(code), inputs);
  enterScope(frame, code);
  const body = code.body as ts.ConciseBody;
  if (!ts.isBlock(body)) return returnValue(frame, body, () => evaluate(frame, body));
  execute(frame, body);
  if (frame.flow) returnValue(frame, body, () => UNDEFINED);
}

/** Runs a call at compile time. */
export function runNow(caller: Frame, invocation: Invocation, evaluation: Evaluation): Constant {
  const frame = new Frame(caller.session, invocation.code, invocation.name, '', caller, evaluation);
  if (frame.depth > LIMITS.callDepth) {
    caller.refuse(
      problems.limit(
        `calls nest more than ${LIMITS.callDepth} deep`,
        'Write the recursion as a loop.',
      ),
    );
  }
  invocation.run(
    frame,
    invocation.inputs.map((input) => input.value),
  );
  return frame.result as Constant;
}

export function invoke(frame: Frame, invocation: Invocation): Expression {
  if (frame.evaluation) return runNow(frame, invocation, frame.evaluation);
  return foldCall(frame, invocation) ?? callSpecialised(frame, invocation);
}

export function callValue(
  frame: Frame,
  callee: Expression,
  args: Arguments,
  self: Expression = UNDEFINED,
): Expression {
  return eachCase(frame, callee, (target) => {
    const builtIn = staticOf(target, BuiltIn);
    if (builtIn)
      return (
        builtIn.behaviour.call?.(frame, args) ??
        frame.refuse(problems.unknownBuiltIn(`${builtIn.name}()`))
      );
    const code = natureOf(frame, target)?.code;
    if (code === undefined) return failWith(frame, BUILT_IN_FAILURES.typeError);
    if (code.asteriskToken || hasModifier(code, ts.SyntaxKind.AsyncKeyword))
      frame.refuse(problems.async(), frame.func?.calledFrom ? frame.node : code);
    const inputs = [
      { name: 'captured', value: target },
      { name: 'self', value: usesThis(code) && !ts.isArrowFunction(code) ? self : UNDEFINED },
      ...matchArguments(frame, ownParameters(code), args),
    ];
    return invoke(frame, {
      code,
      name: functionName(code),
      inputs,
      run: (own, values) => runFunction(own, code, values),
    });
  });
}
