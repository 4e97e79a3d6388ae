/** An expression is evaluated where it is used, so it is saved first when something in between could change it. */
import { eachStatement, isReference, read, someExpression, temporary } from '../../ir/index.js';
import type { Expression, Statement, Variable } from '../../ir/index.js';
import type { Frame } from '../state/frame.js';
import { DIVERGED, Refusal } from '../state/signals.js';

function readsMemory(expression: Expression): boolean {
  return someExpression(expression, (inner) => {
    if (inner.kind === 'field') return isReference(inner.object.type);
    if (inner.kind === 'length')
      return inner.array.type.kind === 'array' && inner.array.type.resizable;
    return inner.kind === 'element' || (inner.kind === 'call' && !inner.callee.kernel);
  });
}

function isDisturbedBy(value: Expression, statements: readonly Statement[]): boolean {
  const assigned = new Set<Variable>();
  let writes = false;
  eachStatement(statements, (statement) => {
    if (statement.kind === 'assign') assigned.add(statement.variable);
    const calls =
      (statement.kind === 'declare' || statement.kind === 'evaluate') &&
      statement.value?.kind === 'call';
    writes ||= calls || ['store', 'storeElement', 'push', 'shrink'].includes(statement.kind);
  });
  return (
    (writes && readsMemory(value)) ||
    someExpression(value, (inner) => inner.kind === 'variable' && assigned.has(inner.variable))
  );
}

/** The name for a temporary that holds a value. */
export function nameFor(value: Expression): string {
  if (value.kind === 'call')
    return `${value.callee.name.replace(/(_callback)+$/, '').replace(/.*_/, '')}Result`;
  if (value.kind === 'variable') return `${value.variable.name}Before`;
  if (value.kind !== 'field') return value.kind === 'element' ? 'element' : 'operand';
  return /^\d/.test(value.field.name) ? 'item' : value.field.name;
}

type Step = (earlier: readonly Expression[]) => Expression;

/** After a problem in one operand, looks for others in those that do not depend on it. */
function survey(frame: Frame, first: Refusal, later: readonly Step[]): void {
  frame.noteRefusal(first.diagnostic);
  for (const step of later.filter(({ length }) => length === 0)) {
    try {
      if (frame.flow) step([]);
    } catch (signal) {
      if (signal instanceof Refusal) frame.noteRefusal(signal.diagnostic);
      else if (signal !== DIVERGED) throw signal;
    }
  }
}

/** Evaluates operands from left to right. Each step sees those before it. */
export function inOrder(frame: Frame, steps: readonly Step[]): Expression[] {
  const values: Expression[] = [];
  if (frame.evaluation) {
    for (const step of steps) values.push(step(values));
    return values;
  }
  let pending: number[] = [];
  for (const step of steps) {
    const mark = frame.block.length;
    let value: Expression;
    try {
      value = step(values);
    } catch (signal) {
      if (signal instanceof Refusal && !signal.outermost && !frame.library)
        survey(frame, signal, steps.slice(values.length + 1));
      throw signal;
    }
    if (frame.block.length > mark) {
      const added = frame.block.slice(mark);
      pending = pending.filter((index) => {
        if (!isDisturbedBy(values[index], added)) return true;
        const variable = temporary(nameFor(values[index]), frame.typeOf(values[index]));
        frame.block.splice(mark, 0, {
          kind: 'declare',
          variable,
          value: values[index],
          line: frame.line,
        });
        values[index] = read(variable);
        return false;
      });
    }
    if (value.kind !== 'constant') pending.push(values.length);
    values.push(value);
  }
  return values;
}

/** Whether it is no more than a name or a path from one. */
function isPath(value: Expression): boolean {
  if (value.kind === 'field') return isPath(value.object);
  if (value.kind === 'unwrap') return isPath(value.value);
  if (value.kind === 'length') return isPath(value.array);
  return value.kind === 'constant' || value.kind === 'variable' || value.kind === 'global';
}

export function save(frame: Frame, value: Expression, name: string): Expression {
  const type = frame.typeOf(value);
  if (type.kind === 'constant') return type;
  const variable = temporary(name, type);
  frame.emit({ kind: 'declare', variable, value });
  return read(variable);
}

/** A form that costs nothing to write twice. */
export function repeatable(frame: Frame, value: Expression, name = 'value'): Expression {
  return isPath(value) ? value : save(frame, value, name);
}

/** A form that costs nothing to write twice, and that no later statement changes. */
export function stable(frame: Frame, value: Expression, name = 'value'): Expression {
  const varies = (): boolean =>
    readsMemory(value) ||
    someExpression(value, (inner) => inner.kind === 'variable' && inner.variable.mutable);
  return value.kind === 'constant' || (isPath(value) && !varies())
    ? value
    : save(frame, value, name);
}
