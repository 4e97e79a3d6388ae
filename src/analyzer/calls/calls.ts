/** Calling a value: a built-in, or a function that is run, folded or specialised. */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { Constant, TRUE, UNDEFINED, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { isLibrary, libraryNameOf } from '../source/library.js';
import { idOf } from '../source/positions.js';
import { hasModifier, type FunctionNode } from '../source/scopes.js';
import { isTestForReflect, makesDefinitions, replacementOf } from '../source/set-up.js';
import { Frame } from '../state/frame.js';
import { LastingScope } from '../state/lasting.js';
import {
  BuiltIn,
  StaticClass,
  StaticData,
  staticOf,
  type Arguments,
  type Nature,
} from '../state/statics.js';
import { eachCase } from '../values/branching.js';
import { failWith } from '../values/failures.js';
import { natureOf } from '../values/kinds.js';
import { enterScope } from '../values/variables.js';
import { bindParameters, matchArguments } from './arguments.js';
import { renamed } from './captions.js';
import { bindCaptures, usesThis } from './closures.js';
import { foldCall } from './folding.js';
import { enterNow, makeGenerator } from './generators.js';
import { returnValue, runNow, type Invocation } from './invocation.js';
import { functionName } from './names.js';
import { callSpecialised } from './specialise.js';

/** Binds all that a function's body can name. */
export function enterFunction(
  frame: Frame,
  code: FunctionNode,
  closure: Expression,
  inputs: readonly Expression[],
): void {
  bindCaptures(frame, code, closure);
  if (frame.isSettingUp && makesDefinitions(code)) {
    frame.lasting = new LastingScope(
      frame,
      frame.lasting,
      ({ scope, node }) => scope === code.body || (scope === code && node !== code),
    );
  }
  bindParameters(frame, code, inputs);
  enterScope(frame, code);
}

function runFunction(
  frame: Frame,
  code: FunctionNode,
  [closure, self, ...inputs]: readonly Expression[],
): void {
  frame.self = self;
  enterFunction(frame, code, closure, inputs);
  const body = code.body as ts.ConciseBody;
  if (!ts.isBlock(body)) return returnValue(frame, body, () => frame.evaluate(body));
  frame.execute(body);
  if (frame.flow) returnValue(frame, body, () => UNDEFINED);
}

export function invoke(frame: Frame, invocation: Invocation): Expression {
  if (frame.evaluation) return runNow(frame, invocation, frame.evaluation);
  return foldCall(frame, invocation) ?? callSpecialised(frame, invocation);
}

/** A helper that replaces itself does so at compile time, or each would be part of the state. */
function callSettled(
  frame: Frame,
  { code, lasting }: Nature,
  args: Arguments,
  self: Expression,
): Expression | undefined {
  if (!code || frame.isSettingUp || isLibrary(code)) return undefined;
  if (isTestForReflect(code)) return TRUE;
  const replacement = replacementOf(code);
  if (replacement === undefined) return undefined;
  const { session } = frame;
  const own = new Frame(session, code, frame.name, '', frame, session.initialisers);
  own.lasting = lasting;
  const value = session.intern(
    `replacement ${idOf(code)} ${lasting?.id}`,
    () => own.evaluate(replacement) as Constant,
  );
  return callValue(frame, value, args, self);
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
        builtIn.behaviour.call?.(frame, args, self) ??
        frame.refuse(problems.unknownBuiltIn(`${builtIn.name}()`))
      );
    // The built-in errors need no `new`.
    const node = staticOf(target, StaticClass)?.node;
    if (node && libraryNameOf(node) === 'prelude/errors.ts')
      return frame.interpreter.construct(frame, target, args);
    const { code, caption } = natureOf(frame, target) ?? {};
    if (code === undefined) staticOf(target, StaticData)?.refuseIfDoubted();
    if (code === undefined) return failWith(frame, BUILT_IN_FAILURES.typeError);
    if (hasModifier(code, ts.SyntaxKind.AsyncKeyword))
      frame.refuse(problems.async(), frame.func?.calledFrom ? frame.node : code);
    if (code.asteriskToken) {
      const generator = makeGenerator(frame, target, usesThis(code) ? self : UNDEFINED, args);
      enterNow(frame, generator, (own) => {
        const inputs = matchArguments(frame, code, args).map(({ value }) => value);
        enterFunction(own, code, target, inputs);
      });
      return generator;
    }
    const settled = callSettled(frame, natureOf(frame, target) as Nature, args, self);
    if (settled) return settled;
    const inputs = [
      { name: 'captured', value: target },
      { name: 'self', value: usesThis(code) && !ts.isArrowFunction(code) ? self : UNDEFINED },
      ...renamed(matchArguments(frame, code, args), caption),
    ];
    return invoke(frame, {
      code,
      name: caption?.name ?? functionName(code),
      doc: caption?.doc,
      inputs,
      run: (own, values) => runFunction(own, code, values),
    });
  });
}
