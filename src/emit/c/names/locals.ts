/** Names the variables of a function. None hides another name, and blocks side by side may share one. */
import { NamePool, cIdentifier } from '../../../interface/index.js';
import * as c from '../syntax/index.js';
import { extended } from './words.js';

/** What the compiler calls a value when it knows no better. Its use then says more. */
const VAGUE = /^(chosen|value|item|array|object|tuple|returned|copy|operand|\w+Result)$/;
const COUNTERS = ['i', 'j', 'k', 'm'];
const ORDINALS = ['second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

type Parameters = ReadonlyMap<c.Identifier, readonly c.Name[]>;

/** The last word of a place, such as `b` of `a.b[i]`. */
function wordFor(node: c.Expression): string | undefined {
  if (node.kind === 'name') return VAGUE.test(node.id.name) ? undefined : node.id.name;
  if (node.kind === 'member' && !/^(data|item\W?\d+\W?|as\..*)$/.test(node.name)) return node.name;
  const isPath = node.kind === 'member' || node.kind === 'index' || node.kind === 'prefix';
  return isPath ? wordFor(c.operandsOf(node)[0]) : undefined;
}

/** For each variable, the names of the places that its value goes to or comes from. */
function findRoles(body: c.Block, parameters: Parameters): Map<c.Identifier, string[]> {
  const roles = new Map<c.Identifier, string[]>();
  const note = (node: c.Expression, role: string | undefined): void => {
    if (node.kind === 'name' && role) roles.set(node.id, [...(roles.get(node.id) ?? []), role]);
  };
  const late: [c.Expression, string][] = [];
  const visit = (node: c.Expression, role: string | undefined, whole = role): void => {
    note(node, role);
    const out = node.kind === 'call' ? node.args.at(-1)?.pointee : undefined;
    if (out && node.kind === 'call')
      late.push([out, `${node.callee.name.replace(/^sc_|_callback/g, '')}_result`]);
    const isSame = node.kind === 'cast' || node.kind === 'prefix';
    c.operandsOf(node).forEach((operand, i) => {
      const own =
        node.kind === 'call'
          ? parameters.get(node.callee)?.[i]?.id.name
          : 'items' in node
            ? node.items[i].member
            : node.kind === 'index' && i === 1
              ? 'position'
              : undefined;
      if (own && /^\w+$/.test(own) && !/^(result|out|self|item\d+)$/.test(own)) visit(operand, own);
      else
        visit(
          operand,
          isSame ? role : node.kind === 'member' ? undefined : whole && extended(whole, 'part'),
          whole,
        );
    });
  };
  c.eachStatement(body, (statement) => {
    const target =
      statement.kind === 'declare'
        ? statement.variable
        : statement.kind === 'assign'
          ? statement.target
          : undefined;
    const value = 'value' in statement ? statement.value : undefined;
    if (target && value) {
      visit(value, wordFor(target));
      const from = value.kind === 'member' || value.kind === 'index' ? wordFor(value) : undefined;
      note(target, from && value.kind === 'index' ? extended(from, 'item') : from);
    } else if (value) visit(value, statement.kind === 'return' ? 'outcome' : undefined);
    else if (statement.kind === 'if') visit(statement.test, 'condition', 'compared');
  });
  for (const [node, role] of late) note(node, role);
  return roles;
}

function candidatesFor(id: c.Identifier, roles: readonly string[], hides: boolean): string[] {
  const wanted = id.name === 'chosen' && id.isTemporary ? 'choice' : id.name;
  const told = roles.filter((role) => role !== wanted);
  const better = told.filter(
    (role) => !(wanted.endsWith('Result') && /_(result|part)$/.test(role)),
  );
  const byRole = [...told, ...told.map((role) => extended(role, wanted))];
  const prefixed = (word: string): string => extended(word, wanted);
  return [
    ...(id.isTemporary && VAGUE.test(id.name) ? [...better, wanted] : [wanted]),
    ...(COUNTERS.includes(wanted) ? COUNTERS : []),
    ...(id.isTemporary ? byRole : []),
    ...(hides ? [prefixed('inner')] : []),
    ...ORDINALS.map(prefixed),
  ];
}

function nameIn(func: c.FunctionDefinition, fileScope: NamePool, parameters: Parameters): void {
  const variables = [...func.parameters];
  c.eachStatement(func.body, (one) => one.kind === 'declare' && variables.push(one.variable));
  const ids = variables.map(({ id }) => id);
  // The source's own variables have the first claim, wherever they are declared.
  const own = new Set(ids.filter((id) => !id.isTemporary).map(({ name }) => name));
  const roles = findRoles(func.body, parameters);
  const claim = ({ id }: c.Name, scope: NamePool, outer: NamePool): void => {
    if (id.isFixed) return;
    const isFree = (name: string): boolean =>
      !scope.has(name) && (!own.has(name) || (name === id.name && !id.isTemporary));
    const candidates =
      isFree(id.name) && !id.isTemporary
        ? [id.name]
        : candidatesFor(id, roles.get(id) ?? [], outer.has(id.name));
    id.name = scope.claim(candidates.map(cIdentifier).find(isFree) ?? id.name);
  };
  const visit = (block: c.Block, outer: NamePool, scope = new NamePool([], outer)): void => {
    for (const statement of block) {
      if (statement.kind === 'declare') claim(statement.variable, scope, outer);
      else if (statement.kind === 'loop' && statement.start)
        visit([statement.start, c.block(statement.body)], scope);
      else for (const inner of c.blocksOf(statement)) visit(inner, scope);
    }
  };
  const top = new NamePool(
    ids.flatMap((id) => (id.isFixed ? id.name : [])),
    fileScope,
  );
  for (const parameter of func.parameters) claim(parameter, top, fileScope);
  visit(func.body, fileScope, top);
}

/** `inOrder` is as printed: a variable need only avoid the names that are declared before it. */
export function nameLocals(inOrder: readonly c.Definition[], reserved: NamePool): void {
  const fileScope = new NamePool([], reserved);
  const parameters = new Map<c.Identifier, readonly c.Name[]>();
  for (const definition of inOrder) {
    if (!fileScope.has(definition.id.name)) fileScope.claim(definition.id.name);
    if (definition.kind !== 'function' || definition.isPrototype) continue;
    nameIn(definition, fileScope, parameters);
    parameters.set(definition.id, definition.parameters);
  }
}
