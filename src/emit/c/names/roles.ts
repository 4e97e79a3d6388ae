/** What a function's code says about its variables, for those that need a better or another name. */
import * as c from '../syntax/index.js';
import { extended } from './words.js';

/** What the compiler calls a value when it knows no better. */
export const VAGUE =
  /^(chosen|value|item|array|object|tuple|returned|copy|operand|mapped|fields|items|holds|\w+\d|\w+Result)$/;

export interface Surroundings {
  parametersOf(func: c.Identifier): readonly c.Name[];
  subjectOf(func: c.Identifier): string | undefined;
}

export interface Roles {
  /** The fields and variables that its value goes to or comes from. */
  readonly places: string[];
  /** What else it is, such as an argument or a part of a sum. */
  readonly uses: string[];
  /** What the first call beside it was specialised for. */
  subject?: string;
}

/** The last word of a place, such as `b` of `a.b[i]`. */
function wordFor(node: c.Expression): string | undefined {
  if (node.kind === 'name')
    return VAGUE.test(node.id.name) || node.id.isFixed ? undefined : node.id.name;
  if (node.kind === 'member' && !/^(data|item\W?\d+\W?|as\..*)$/.test(node.name)) return node.name;
  const isPath = node.kind === 'member' || node.kind === 'index' || node.kind === 'prefix';
  return isPath ? wordFor(c.operandsOf(node)[0]) : undefined;
}

function isTelling(word: string | undefined): word is string {
  return word !== undefined && /^\w+$/.test(word) && !/^(result|out|self|item\d+)$/.test(word);
}

export function findRoles(body: c.Block, around: Surroundings): (id: c.Identifier) => Roles {
  const found = new Map<c.Identifier, Roles>();
  const rolesOf = (id: c.Identifier): Roles => {
    const roles = found.get(id) ?? { places: [], uses: [] };
    found.set(id, roles);
    return roles;
  };
  /** `place` is where the node itself goes, and `whole` where the expression around it does. */
  const visit = (node: c.Expression, place?: string, use?: string, whole = place): void => {
    if (node.kind === 'name' && place) rolesOf(node.id).places.push(place);
    if (node.kind === 'name' && use) rolesOf(node.id).uses.push(use);
    c.operandsOf(node).forEach((operand, i) => {
      const member = 'items' in node ? node.items[i].member : undefined;
      const parameter =
        node.kind === 'call' ? around.parametersOf(node.callee)[i]?.id.name : undefined;
      if (isTelling(member)) visit(operand, member);
      else if (isTelling(parameter)) visit(operand, undefined, parameter);
      else if (node.kind === 'cast' || node.kind === 'prefix') visit(operand, place, use, whole);
      else if (node.kind === 'index' && i === 1) visit(operand, undefined, 'position');
      else if (node.kind === 'member') visit(operand);
      else visit(operand, undefined, whole && extended(whole, 'part'), whole);
    });
  };
  c.eachStatement(body, (statement) => {
    const target =
      'variable' in statement
        ? statement.variable
        : 'target' in statement
          ? statement.target
          : undefined;
    const value = 'value' in statement ? statement.value : undefined;
    if (statement.kind === 'if') visit(statement.test, 'condition', undefined, 'compared');
    if (value === undefined) return;
    visit(value, target ? wordFor(target) : statement.kind === 'return' ? 'outcome' : undefined);
    const from = value.kind === 'member' || value.kind === 'index' ? wordFor(value) : undefined;
    if (target && from) visit(target, value.kind === 'index' ? extended(from, 'item') : from);
    const ids: c.Identifier[] = [];
    for (const node of target ? [target, value] : [value])
      c.eachUseInExpression(node, (id) => ids.push(id));
    const subject = ids.map((id) => around.subjectOf(id)).find(Boolean);
    for (const id of ids) rolesOf(id).subject ??= subject;
  });
  return rolesOf;
}
