/** How the user wrote a number that is known at compile time, so that the C can say the same. */
import { ts } from './typescript.js';
import type { Spelling } from '../../ir/index.js';
import { remarkOn } from './comments.js';
import { originOf } from './positions.js';
import { bare, isModuleLevel, operatorOf, resolveName, type Declaration } from './scopes.js';

const LONGEST_FORMULA = 60;
/** A declaration has a line to itself. */
const LONGEST_DEFINITION = 80;
/** Reads only the start of a text, which may be a whole table. */
const SURELY_TOO_LONG = new RegExp(`^(\\s*\\S){${LONGEST_DEFINITION + 1}}`);

function formulaOf(node: ts.Node, longest = LONGEST_FORMULA): string | undefined {
  if (SURELY_TOO_LONG.test(node.getText())) return undefined;
  const text = node.getText().replace(/\s+/g, ' ');
  return text.length <= longest && !/\/[*/]|\*\//.test(text) ? text : undefined;
}

function isDecimal(given: ts.Expression): boolean {
  const node = bare(given);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    return isDecimal(node.operand);
  return ts.isNumericLiteral(node) && !/^0[box]/i.test(node.getText());
}

/** The `a` of `a.b.c`. */
export function rootOf(node: ts.Expression): ts.Identifier | undefined {
  if (ts.isPropertyAccessExpression(node)) return rootOf(node.expression);
  return ts.isIdentifier(node) ? node : undefined;
}

/** Whether the name means one thing wherever the program is. */
function isLasting(declaration: Declaration): boolean {
  const { kind, node } = declaration;
  if (kind === 'let' || kind === 'var' || kind === 'parameter') return false;
  if (isModuleLevel(declaration) || !ts.isVariableDeclaration(node)) return true;
  const { name, initializer } = node;
  const isLiteral = initializer !== undefined && ts.isNumericLiteral(bare(initializer));
  return ts.isIdentifier(name) && (isLiteral || name.text === name.text.toUpperCase());
}

/** Whether it is a name, or a path from one, that the user's own code declares for good. */
export function isUsersConstant(node: ts.Expression): boolean {
  const root = rootOf(node);
  const declaration = root && resolveName(root);
  const isLength = ts.isPropertyAccessExpression(node) && node.name.text === 'length';
  return declaration !== undefined && !isLength && isLasting(declaration);
}

function spell(node: ts.Expression): Spelling | undefined {
  const [root, formula] = [rootOf(node), formulaOf(node)];
  if (isDecimal(node) || formula === undefined) return undefined;
  const declaration = root && resolveName(root);
  if (!root || (declaration && !isLasting(declaration))) return { formula };
  if (root === node && declaration) return spellingOfConstant(declaration);
  return { name: formula, origin: originOf(declaration?.node ?? node) };
}

export function spellingOfConstant(declaration: Declaration): Spelling {
  const { name, node } = declaration;
  const given = ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.initializer;
  return {
    name,
    formula: given && !isDecimal(given) ? formulaOf(bare(given), LONGEST_DEFINITION) : undefined,
    comment: given && isModuleLevel(declaration) ? remarkOn(node) : undefined,
    origin: originOf(node),
  };
}

/** The source of the object whose method is called, or of the constant that holds it. */
export function receiverOf(call: ts.Node): string | undefined {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression))
    return undefined;
  const object = bare(call.expression.expression);
  const declaration = ts.isIdentifier(object) ? resolveName(object) : undefined;
  const formula = declaration?.kind === 'const' && spellingOfConstant(declaration).formula;
  return formula ? `${declaration.name} = ${formula}` : formulaOf(object, LONGEST_DEFINITION);
}

const spellings = new WeakMap<ts.Node, Spelling | undefined>();

export function spellingOf(node: ts.Expression): Spelling | undefined {
  if (!spellings.has(node)) spellings.set(node, spell(node));
  return spellings.get(node);
}

/** Whether the expression only hands on one of those inside it, whose spelling then says more. */
export function handsOn(node: ts.Expression): boolean {
  const operator = operatorOf(node);
  const chooses = ['=', ',', '??', '||', '&&'].includes(operator);
  return chooses || bare(node) !== node || ts.isConditionalExpression(node);
}
