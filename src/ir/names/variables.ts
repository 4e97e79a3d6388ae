/** Tells apart the variables of one name that inlining and splitting have brought together. */
import type { Expression, Func, Program, Statement, Variable } from '../nodes.js';
import { blocksOf, eachExpression, eachStatement } from '../walk.js';

export function qualified(qualifier: string, name: string): string {
  return qualifier + name.replace(/^./, (letter) => letter.toUpperCase());
}

/** Whether a name only says where a value came from: an item's position, or a call. */
function isMadeUp(name: string): boolean {
  return /\d$|Result$|^(fields|items|captured|chosen|holds)$/.test(name);
}

/** Such a variable takes the name of the parameter or field that it goes to. */
function nameByUse({ parameters, body }: Func): void {
  const taken = new Set(parameters.map(({ name }) => name));
  eachStatement(body, (statement) => 'variable' in statement && taken.add(statement.variable.name));
  const offer = (value: Expression, name: string): void => {
    if (value.kind !== 'variable' || isMadeUp(name) || ['self', 'prepared'].includes(name)) return;
    const { variable } = value;
    if (!variable.temporary || !isMadeUp(variable.name) || taken.has(name)) return;
    variable.name = name;
    taken.add(name);
  };
  eachExpression(body, (node) => {
    if (node.kind === 'record') node.fields.forEach(offer);
    if (node.kind === 'call')
      node.args.forEach((arg, i) => offer(arg, node.callee.parameters[i].name));
  });
}

const COUNTERS = ['i', 'j', 'k', 'm', 'n'];

/** Whether a statement declares the counter of the loop after it, which is written into its head. */
function isCounter(statement: Statement, next: Statement | undefined): boolean {
  if (statement.kind !== 'declare' || next?.kind !== 'loop') return false;
  return next.update.some((step) => step.kind === 'assign' && step.variable === statement.variable);
}

/** A function's own variables have the first claim to their names, wherever they are declared. */
function ownNames(block: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  eachStatement(
    block,
    (one) => 'variable' in one && !one.variable.qualifier && names.add(one.variable.name),
  );
  return names;
}

function tellApart({ parameters, body }: Func): void {
  const visible = new Set<string>();
  const own = ownNames(body);
  for (const { name, qualifier } of parameters) if (!qualifier) own.add(name);
  const claim = (variable: Variable, claimed: string[], loop?: Statement): void => {
    const rivals = loop ? ownNames([loop]) : own;
    const isTaken = (name: string): boolean => visible.has(name) || rivals.has(name);
    const { name, qualifier } = variable;
    if (qualifier && isTaken(name) && !name.startsWith(qualifier)) {
      const letter = COUNTERS.includes(name) && loop && COUNTERS.find((other) => !isTaken(other));
      variable.name = letter || qualified(qualifier, name);
    }
    if (!visible.has(variable.name)) claimed.push(variable.name);
    visible.add(variable.name);
  };
  const visit = (block: readonly Statement[], given: readonly Variable[] = []): void => {
    const [claimed, counters]: string[][] = [[], []];
    for (const variable of given) claim(variable, claimed);
    block.forEach((statement, i) => {
      const loop = isCounter(statement, block[i + 1]) ? block[i + 1] : undefined;
      if (statement.kind === 'declare' || statement.kind === 'allocate')
        claim(statement.variable, loop ? counters : claimed, loop);
      for (const inner of blocksOf(statement)) visit(inner);
      if (!loop) for (const name of counters.splice(0)) visible.delete(name);
    });
    for (const name of claimed) visible.delete(name);
  };
  visit(body, parameters);
}

export function nameVariables({ functions }: Program): void {
  for (const func of functions) {
    nameByUse(func);
    tellApart(func);
  }
}
