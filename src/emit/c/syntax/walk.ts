/** Questions about a tree. */
import type { Block, Definition, Expression, Identifier, Statement, Type } from './tree.js';
import { isSameType } from './types.js';

type Visit = (id: Identifier) => void;

export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'call':
      return node.args;
    case 'prefix':
    case 'cast':
    case 'sizeOf':
      return [node.operand];
    case 'infix':
      return [node.left, node.right];
    case 'choice':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'member':
      return [node.object];
    case 'index':
      return [node.array, node.index];
    case 'compound':
    case 'braces':
      return node.items.map((item) => item.value);
    default:
      return [];
  }
}

/** Those of the statement itself, not of the statements inside it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case 'assign':
      return [statement.target, statement.value];
    case 'step':
      return [statement.target];
    case 'if':
    case 'loop':
    case 'do':
      return [statement.test];
    case 'switch':
      return [statement.value, ...statement.cases.flatMap(({ label }) => label ?? [])];
    default:
      return 'value' in statement && statement.value ? [statement.value] : [];
  }
}

export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.otherwise];
    case 'loop':
      return [statement.start ? [statement.start] : [], statement.body, statement.steps];
    case 'switch':
      return statement.cases.map(({ body }) => body);
    case 'do':
    case 'block':
      return [statement.body];
    default:
      return [];
  }
}

/** A copy in which each inner block is changed. The head of a loop stays as it is. */
export function withBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case 'if':
      return { ...statement, then: change(statement.then), otherwise: change(statement.otherwise) };
    case 'loop':
    case 'do':
    case 'block':
      return { ...statement, body: change(statement.body) };
    case 'switch':
      return {
        ...statement,
        cases: statement.cases.map((one) => ({ ...one, body: change(one.body) })),
      };
    default:
      return statement;
  }
}

export function eachStatement(block: Block, visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    for (const inner of blocksOf(statement)) eachStatement(inner, visit);
  }
}

function inType(type: Type, visit: Visit): void {
  if (type.kind === 'named') visit(type.id);
  else if (type.kind === 'pointer') inType(type.to, visit);
  else if (type.kind === 'array') inType(type.of, visit);
  else if (type.kind === 'union') for (const member of type.members) inType(member.type, visit);
}

export function eachUseInExpression(node: Expression, visit: Visit): void {
  if (node.kind === 'name') visit(node.id);
  else if (node.kind === 'call') visit(node.callee);
  else if (node.kind === 'sizeOfType') inType(node.of, visit);
  else if (['cast', 'compound', 'null', 'type'].includes(node.kind)) inType(node.type, visit);
  for (const operand of operandsOf(node)) eachUseInExpression(operand, visit);
}

/** Each use of an identifier. To declare a variable is not to use it. */
function eachUse(block: Block, visit: Visit): void {
  eachStatement(block, (statement) => {
    if (statement.kind === 'declare') inType(statement.variable.type, visit);
    for (const node of expressionsOf(statement)) eachUseInExpression(node, visit);
  });
}

export function usedIn(block: Block): Set<Identifier> {
  const used = new Set<Identifier>();
  eachUse(block, (id) => used.add(id));
  return used;
}

const references = new WeakMap<Definition, Identifier[]>();

/** Each use that a definition makes, with repeats. */
export function referencesOf(definition: Definition): readonly Identifier[] {
  const known = references.get(definition);
  if (known) return known;
  const found: Identifier[] = [];
  const visit: Visit = (id) => found.push(id);
  if (definition.kind === 'struct') for (const { type } of definition.members) inType(type, visit);
  if (definition.kind === 'data') {
    inType(definition.type, visit);
    eachUseInExpression(definition.value, visit);
  }
  if (definition.kind === 'function') {
    inType(definition.result, visit);
    for (const { type } of definition.parameters) inType(type, visit);
    eachUse(definition.body, visit);
    if (definition.copyOf) visit(definition.copyOf);
  }
  references.set(definition, found);
  return found;
}

/** What tells two nodes of one kind apart, beside their operands. */
function detailOf(node: Expression): unknown {
  switch (node.kind) {
    case 'name':
      return node.id;
    case 'literal':
      return node.text;
    case 'call':
      return node.callee;
    case 'prefix':
    case 'infix':
      return node.operator;
    case 'member':
      return node.name;
    case 'compound':
    case 'braces':
      return node.items.map((item) => item.member).join();
    default:
      return undefined;
  }
}

export function isSame(a: Expression, b: Expression): boolean {
  if (a.kind !== b.kind || detailOf(a) !== detailOf(b)) return false;
  if (a.kind === 'sizeOfType' && b.kind === 'sizeOfType') return isSameType(a.of, b.of);
  if ((a.kind === 'cast' || a.kind === 'compound') && !isSameType(a.type, b.type)) return false;
  const [ours, theirs] = [operandsOf(a), operandsOf(b)];
  return ours.length === theirs.length && ours.every((operand, i) => isSame(operand, theirs[i]));
}
