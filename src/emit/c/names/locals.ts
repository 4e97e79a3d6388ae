/** Names the variables of a function. None hides another name, and blocks side by side may share one. */
import { NamePool, cIdentifier } from '../../../interface/index.js';
import type { Definitions } from '../definitions.js';
import * as c from '../syntax/index.js';
import { VAGUE, findRoles, type Roles, type Surroundings } from './roles.js';
import { extended } from './words.js';

const COUNTERS = ['i', 'j', 'k', 'm'];
const ORDINALS = ['second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

/** Best first. `hides` says whether an outer scope has the name that it wants. */
function candidatesFor(
  { name, isTemporary, qualifier }: c.Identifier,
  roles: Roles,
  hides: boolean,
): string[] {
  const { places, uses, subject } = roles;
  const own = isTemporary
    ? name.replace(/^chosen$/, 'choice').replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())
    : name;
  // The name of the function that gave a value says more than what it is passed as.
  const told = name.endsWith('Result') ? places : [...places, ...uses];
  const best = isTemporary && VAGUE.test(name) ? [...told.slice(0, 1), own] : [own];
  return [
    best[0],
    ...(COUNTERS.includes(own) ? COUNTERS : []),
    ...(subject ? [extended(best[0], subject)] : []),
    ...(isTemporary ? [...places, ...best, ...uses] : []),
    ...(qualifier && !own.startsWith(qualifier) ? [extended(qualifier, own)] : []),
    ...(isTemporary
      ? [...places, ...uses].filter((role) => role !== own).map((role) => extended(role, own))
      : []),
    ...[...(hides ? ['inner'] : []), ...ORDINALS].map((word) => extended(word, own)),
  ];
}

function nameIn(func: c.FunctionDefinition, fileScope: NamePool, around: Surroundings): void {
  const variables = [...func.parameters];
  c.eachStatement(func.body, (one) => one.kind === 'declare' && variables.push(one.variable));
  const ids = variables.map(({ id }) => id);
  const isOwn = ({ isTemporary, qualifier }: c.Identifier): boolean => !isTemporary && !qualifier;
  const rolesOf = findRoles(func.body, around);
  /** `later` has the source's own variables that will be in scope with it, which have the first claim. */
  const claim = (
    { id }: c.Name,
    scope: NamePool,
    outer: NamePool,
    later: ReadonlySet<string>,
  ): void => {
    if (id.isFixed) return;
    const isFree = (name: string): boolean =>
      !scope.has(name) && (!later.has(name) || (name === id.name && isOwn(id)));
    const candidates =
      isOwn(id) && isFree(id.name) ? [id.name] : candidatesFor(id, rolesOf(id), outer.has(id.name));
    id.name = scope.claim(candidates.map(cIdentifier).find(isFree) ?? id.name);
  };
  const ownIn = (block: c.Block, given: readonly c.Name[] = []): Set<string> => {
    const inside = [...given];
    c.eachStatement(block, (one) => one.kind === 'declare' && inside.push(one.variable));
    return new Set(inside.flatMap(({ id }) => (isOwn(id) ? id.name : [])));
  };
  const visit = (block: c.Block, outer: NamePool, scope = new NamePool([], outer)): void => {
    const later = ownIn(block.some(({ kind }) => kind === 'declare') ? block : []);
    for (const statement of block) {
      if (statement.kind === 'declare') claim(statement.variable, scope, outer, later);
      else if (statement.kind === 'loop' && statement.start)
        visit([statement.start, c.block(statement.body)], scope);
      else for (const inner of c.blocksOf(statement)) visit(inner, scope);
    }
  };
  const top = new NamePool(
    ids.flatMap((id) => (id.isFixed ? id.name : [])),
    fileScope,
  );
  const all = ownIn(func.body, func.parameters);
  for (const parameter of func.parameters) claim(parameter, top, fileScope, all);
  visit(func.body, fileScope, top);
}

/** `inOrder` is as printed: a variable need only avoid the names that are declared before it. */
export function nameLocals(
  inOrder: readonly c.Definition[],
  definitions: Definitions,
  reserved: NamePool,
): void {
  const fileScope = new NamePool([], reserved);
  const parameters = new Map<c.Identifier, readonly c.Name[]>();
  const around: Surroundings = {
    parametersOf: (func) => parameters.get(func) ?? [],
    subjectOf: (func) => definitions.about(func).subject,
  };
  for (const definition of inOrder) {
    if (!fileScope.has(definition.id.name)) fileScope.claim(definition.id.name);
    if (definition.kind !== 'function' || definition.isPrototype) continue;
    nameIn(definition, fileScope, around);
    parameters.set(definition.id, definition.parameters);
  }
}
