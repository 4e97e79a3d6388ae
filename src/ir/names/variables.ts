/** Tells apart the variables of one name that inlining and splitting have brought together. */
import type { Expression, Func, Program, Statement, Variable } from '../nodes.js';
import { blocksOf, eachExpression, eachStatement } from '../walk.js';

export function qualified(qualifier: string, name: string): string {
  return qualifier + name.replace(/^./, (letter) => letter.toUpperCase());
}

/** Whether a name only says where a value came from: an item's position, or a call. */
function isMadeUp(name: string): boolean {
  return /\d$|Result$|^(fields|items|captured)$/.test(name);
}

/** Such a variable takes the name of the parameter or field that it goes to. */
function nameByUse({ body }: Func): void {
  const offer = (value: Expression, name: string): void => {
    if (value.kind !== 'variable' || isMadeUp(name) || ['self', 'prepared'].includes(name)) return;
    const { variable } = value;
    if (variable.temporary && isMadeUp(variable.name)) variable.name = name;
  };
  eachExpression(body, (node) => {
    if (node.kind === 'record') node.fields.forEach(offer);
    if (node.kind === 'call')
      node.args.forEach((arg, i) => offer(arg, node.callee.parameters[i].name));
  });
}

function tellApart({ parameters, body }: Func): void {
  // A function's own variables have the first claim, wherever they are declared.
  const own = new Set(parameters.filter((one) => !one.qualifier).map(({ name }) => name));
  eachStatement(body, (statement) => {
    if ('variable' in statement && !statement.variable.qualifier) own.add(statement.variable.name);
  });
  const visible = new Set<string>();
  const visit = (block: readonly Statement[], given: readonly Variable[] = []): void => {
    const claimed: string[] = [];
    const claim = (variable: Variable): void => {
      const { name, qualifier } = variable;
      const isTaken = visible.has(name) || own.has(name);
      if (qualifier && isTaken && !name.startsWith(qualifier))
        variable.name = qualified(qualifier, name);
      if (!visible.has(variable.name)) claimed.push(variable.name);
      visible.add(variable.name);
    };
    given.forEach(claim);
    for (const statement of block) {
      if (statement.kind === 'declare' || statement.kind === 'allocate') claim(statement.variable);
      for (const inner of blocksOf(statement)) visit(inner);
    }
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
