/**
 * A loop over a generator. The generator's code is put where the loop stands, and the loop's body
 * where each `yield` does. Two frames then take turns to write into one function.
 */
import {
  TRUE,
  UNDEFINED,
  constant,
  not,
  operation,
  type Constant,
  type Expression,
} from '../../ir/index.js';
import { matchArguments } from '../calls/arguments.js';
import { enterFunction } from '../calls/calls.js';
import { callIn, refuseLateDefaults, type GeneratorCall } from '../calls/generators.js';
import { returnValue } from '../calls/invocation.js';
import { functionName } from '../calls/names.js';
import { LIMITS } from '../limits.js';
import { problems } from '../problems.js';
import { idOf } from '../source/positions.js';
import { bare } from '../source/scopes.js';
import { ts } from '../source/typescript.js';
import { Frame, type Binding, type Target } from '../state/frame.js';
import { DIVERGED, Refusal } from '../state/signals.js';
import { StaticData, staticOf } from '../state/statics.js';
import { loadElement, storeElement } from '../values/arrays.js';
import { branchOrEnd } from '../values/branching.js';
import { toBoolean } from '../values/conversions.js';
import { isChangedInVisit, visiting } from '../values/gaps.js';
import { stable } from '../values/ordering.js';
import { assign, forgetAssigned, makeVariable, valueOf } from '../values/variables.js';
import { assume, testCondition } from './conditions.js';
import { exitable, jumpTo } from './jumps.js';

export type Body = (item: Expression) => void;

/** Lets one frame go on where another has got to. */
function inPlaceOf(from: Frame, to: Frame, work: () => void): void {
  const { block, flow, effects, node, line } = to;
  Object.assign(to, { block: from.block, flow: from.flow, effects: from.effects });
  try {
    work();
    from.flow = to.flow;
  } finally {
    Object.assign(to, { block, flow, effects, node, line });
  }
}

/** Where a loop's body follows each `return`, the two sides of a choice are returned apart. */
export function executeReturn(frame: Frame, node: ts.Node, value: ts.Expression | undefined): void {
  const choice = value && frame.yieldItem && bare(value);
  if (!choice || !ts.isConditionalExpression(choice))
    return returnValue(frame, node, () => (value ? frame.evaluate(value) : UNDEFINED));
  const { value: holds, whenTrue, whenFalse } = testCondition(frame, choice.condition);
  branchOrEnd(
    frame,
    holds,
    () => (assume(frame, whenTrue), executeReturn(frame, node, choice.whenTrue)),
    () => (assume(frame, whenFalse), executeReturn(frame, node, choice.whenFalse)),
  );
}

/** The ways out of a loop's body, where the generator must first run its `finally` blocks. */
class Detours {
  private readonly taken: Binding;
  private readonly result: Binding;
  private readonly sequels: (() => void)[] = [];

  constructor(private readonly frame: Frame) {
    this.taken = makeVariable(frame, 'leaving', frame.placeKey(' leaving'), constant(0));
    this.result = makeVariable(frame, 'result', frame.placeKey(' early result'), undefined);
  }

  /** Runs `body`, with `close` in place of each jump out of it. */
  around(body: () => void, close: () => void): void {
    const { frame, result } = this;
    const [targets, { deferReturn, node }] = [[...frame.targets], frame];
    const divert = (sequel: () => void): void => {
      if (frame.flow === undefined) return;
      assign(frame, this.taken, constant(this.sequels.push(sequel)));
      close();
    };
    const nested = (index: number, inside: () => void): void => {
      if (index === targets.length) return inside();
      exitable(frame, 'leave', targets[index].takes, () => nested(index + 1, inside));
      divert(() => jumpTo(frame, targets[index]));
    };
    exitable(frame, 'resume', [], (resume) => {
      exitable(frame, 'returning', [], (returning) => {
        frame.deferReturn = (value) => (assign(frame, result, value), jumpTo(frame, returning));
        try {
          nested(0, () => (body(), frame.flow && jumpTo(frame, resume)));
        } finally {
          frame.deferReturn = deferReturn;
        }
      });
      divert(() => {
        frame.flow?.delete(result);
        returnValue(frame, node, () => valueOf(frame, result));
      });
    });
  }

  /** Makes the jump that was put off, if any. */
  finish(): void {
    const { frame } = this;
    this.sequels.forEach((sequel, i) => {
      if (frame.flow === undefined) return;
      branchOrEnd(
        frame,
        operation('===', valueOf(frame, this.taken), constant(i + 1)),
        sequel,
        () => {},
      );
    });
  }
}

function checkNesting(frame: Frame, { code }: GeneratorCall): void {
  const open = frame.stack.filter((other) => other.code === code).length;
  // Each level of a recursion may have several calls, so the copies are counted too.
  const copies = (frame.session.round.nestedCopies.get(code) ?? 0) + Number(open > 2);
  if (!frame.evaluation) frame.session.round.nestedCopies.set(code, copies);
  const isEndless = open >= LIMITS.generatorDepth || (open > 2 && copies > LIMITS.unrolling);
  if (!isEndless) return;
  const problem = problems.generator(
    'a generator that takes its own values, to a depth that is not a small constant,',
    'Write a recursive function that pushes to an array, or calls a callback.',
  );
  throw new Refusal(frame.diagnose(problem), frame.stack.at(-1)?.code);
}

function run(frame: Frame, call: GeneratorCall, loop: ts.Node, body: Body): void {
  const { code, closure, self, args, entered } = call;
  const { session, evaluation } = frame;
  checkNesting(frame, call);
  const key = evaluation ? '' : session.shorten(frame.placeKey(` ${idOf(code)}`));
  const own = new Frame(session, code, functionName(code), key, frame, evaluation);
  Object.assign(own, { func: frame.func, line: frame.line, self: stable(frame, self, 'self') });
  const inputs = matchArguments(frame, code, args).map(({ value }) => value);
  const detours = new Detours(frame);
  const generate = (end: Target): void => {
    const leave = (): void => jumpTo(own, end);
    // A plain function gives its result as its only item.
    const give = (result: Expression): void => {
      own.deferReturn = leave;
      try {
        own.yieldItem?.(result);
      } finally {
        own.deferReturn = give;
      }
      leave();
    };
    own.deferReturn = code.asteriskToken ? leave : give;
    own.yieldItem = (item) => {
      const pass = (): void => {
        frame.inCopy(session.shorten(own.placeKey()), () => body(item));
        forgetAssigned(frame, loop);
      };
      const close = (): void => inPlaceOf(frame, own, () => own.deferReturn?.(UNDEFINED));
      const resume = (): Expression => {
        inPlaceOf(own, frame, own.deferReturn === leave ? pass : () => detours.around(pass, close));
        return UNDEFINED;
      };
      if (own.watched) visiting(own, own.watched, resume);
      else resume();
      if (own.flow === undefined) throw DIVERGED;
    };
    if (entered) {
      entered.bindings.forEach((binding, name) => own.bindings.set(name, binding));
      own.lasting = entered.lasting;
    } else enterFunction(own, code, closure, inputs);
    const { body: text } = code;
    if (text && ts.isBlock(text)) own.execute(text);
    if (own.flow) executeReturn(own, code, text && !ts.isBlock(text) ? text : undefined);
  };
  forgetAssigned(frame, loop);
  inPlaceOf(frame, own, () => exitable(own, 'exhausted', [], generate));
  frame.refusal ??= own.refusal;
  detours.finish();
}

/** The generators that are running at compile time. */
const running = new Set<StaticData | undefined>();

/** `loop` is the syntax that holds the body. A generator that was kept gives its values only once. */
export function runGenerator(frame: Frame, generator: Expression, loop: ts.Node, body: Body): void {
  const isNew = generator.kind === 'record';
  const call = callIn(frame, stable(frame, generator, 'generator'));
  if (isNew) return run(frame, call, loop, body);
  if (!frame.evaluation) refuseLateDefaults(frame, call);
  const { started } = call;
  const data = frame.evaluation && staticOf(generator, StaticData);
  if (data ? running.has(data) : (isChangedInVisit(frame, started) as Constant).value)
    frame.refuse(
      problems.generator(
        'a loop over a generator within another over the same one',
        'Spread it into an array first.',
      ),
    );
  const first = (): void => {
    storeElement(frame, started, constant(0), TRUE);
    running.add(data);
    try {
      run(frame, call, loop, (item) => visiting(frame, started, () => (body(item), UNDEFINED)));
    } finally {
      running.delete(data);
    }
  };
  branchOrEnd(
    frame,
    not(toBoolean(frame, loadElement(frame, started, constant(0)))),
    first,
    () => {},
  );
}

/** What the loop sends back is always undefined. */
export function yieldItem(frame: Frame, node: ts.YieldExpression, item: Expression): void {
  const isCaught = (inner: ts.Node): boolean | 'quit' =>
    inner === frame.code
      ? 'quit'
      : ts.isTryStatement(inner.parent) &&
        inner.parent.tryBlock === inner &&
        !!inner.parent.catchClause;
  if (ts.findAncestor(node, isCaught))
    frame.refuse(
      problems.generator(
        'a `yield` in a `try` that has a `catch`',
        'Work the value out in the `try`, and yield it after that.',
      ),
    );
  frame.node = node;
  frame.yieldItem?.(item);
}
