/** Makes one function of an entry point's wrapper and the user's function that only it calls. */
import { Cleaner } from '../clean/index.js';
import { substitute } from '../clean/substitute.js';
import { usingWorkspace } from '../facts.js';
import type { Call, Func, Program, Statement } from '../nodes.js';
import { UNDEFINED, hasStorage } from '../types.js';
import { cloneExpression, completes, eachExpression, reachableFrom } from '../walk.js';
import { read } from '../build.js';
import { bodyAt } from './index.js';
import { isStraight, replaceReturns } from './returns.js';

function callOfSource(statement: Statement): Call | undefined {
  const takesCall = ['declare', 'evaluate', 'return'].includes(statement.kind);
  const value = takesCall && 'value' in statement ? statement.value : undefined;
  return value?.kind === 'call' && !value.callee.origin.library ? value : undefined;
}

/** The source's body and what the wrapper does after it; undefined if that would need a `goto`. */
function joined(body: Statement[], call: Statement, after: Statement[]): Statement[] | undefined {
  const last = body.at(-1);
  if (call.kind === 'return') return body;
  const [next] = after;
  if (call.kind === 'declare' && after.length === 1 && next.kind === 'return') {
    return replaceReturns(body, (value, line) => {
      const variable = { ...call.variable, temporary: true };
      const converted = substitute(
        cloneExpression(next.value),
        new Map([[call.variable, read(variable)]]),
      );
      return [
        { kind: 'declare', variable, value, line },
        { kind: 'return', value: converted, line },
      ];
    });
  }
  if (call.kind === 'evaluate' && after.every(returnsConstant)) {
    // The source's result is known, and only the wrapper still says what it is.
    const ended = replaceReturns(body, (value, line) => [
      ...(value.kind === 'constant' ? [] : [{ kind: 'evaluate', value, line } as const]),
      { ...(next ?? { kind: 'return', value: UNDEFINED }), line },
    ]);
    return completes(ended) ? [...ended, ...after] : ended;
  }
  if (!isStraight(body) || (call.kind !== 'declare' && call.kind !== 'evaluate')) return undefined;
  if (last?.kind !== 'return') return call.kind === 'evaluate' ? [...body, ...after] : undefined;
  return [...body.slice(0, -1), { ...call, value: last.value, line: last.line }, ...after];
}

function returnsConstant(statement: Statement): boolean {
  return statement.kind === 'return' && !hasStorage(statement.value.type);
}

function merge(wrapper: Func, isOnlyCall: (call: Call) => boolean): boolean {
  const index = wrapper.body.findIndex(callOfSource);
  const statement: Statement | undefined = wrapper.body[index];
  const call = statement && callOfSource(statement);
  if (!call || !isOnlyCall(call)) return false;
  const { callee, args } = call;
  const after = wrapper.body.slice(index + 1);
  // The workspace was planned for a result that is copied after the source has given its own back.
  if (callee.releases && usingWorkspace().inBlock(after)) return false;
  const body = joined(bodyAt(wrapper, call, statement.line), statement, after);
  if (!body) return false;
  args.forEach((arg, i) => {
    if (arg.kind === 'variable' && wrapper.parameters.includes(arg.variable))
      arg.variable.storage ??= callee.parameters[i].storage;
  });
  const { name, doc, origin, calledFrom } = callee;
  Object.assign(wrapper, { name, doc, origin, calledFrom });
  wrapper.body = [...wrapper.body.slice(0, index), ...body];
  return true;
}

export function mergeEntries(program: Program): void {
  const calls = new Map<Func, number>();
  for (const { body } of program.functions) {
    eachExpression(body, (node) => {
      if (node.kind === 'call') calls.set(node.callee, (calls.get(node.callee) ?? 0) + 1);
    });
  }
  const cleaner = new Cleaner(program);
  for (const { func } of program.entries)
    if (merge(func, ({ callee }) => calls.get(callee) === 1)) cleaner.clean(func);
  program.functions = reachableFrom(program);
}
