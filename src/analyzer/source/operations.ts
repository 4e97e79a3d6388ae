/** Names for the operations that single precision can keep exact. The manifest gives them to the verifier. */
import { ts } from './typescript.js';
import { operatorOf } from './scopes.js';
import { isWholeQuotient } from './sums.js';

/** Of each operand, the characters next to the operator. */
const QUOTED = 32;

function canBeExact(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
  return /^[-+*]=?$/.test(operatorOf(node)) || isWholeQuotient(node);
}

function textOf(node: ts.Node, file: ts.SourceFile): string {
  const middle = ts.isBinaryExpression(node) ? node.operatorToken.end : node.end;
  const start = Math.max(node.getStart(file), middle - QUOTED);
  return file.text.slice(start, Math.min(node.end, middle + QUOTED)).replace(/\s+/g, ' ');
}

function nameAll(file: ts.SourceFile): Map<ts.Node, string> {
  const names = new Map<ts.Node, string>();
  const counts = new Map<string, number>();
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!canBeExact(node)) return;
    const text = textOf(node, file);
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    names.set(node, count === 1 ? text : `${text} #${count}`);
  };
  visit(file);
  return names;
}

const namesByFile = new WeakMap<ts.SourceFile, Map<ts.Node, string>>();

/** Its text, numbered where the file repeats it, so that a new comment or line changes no name. */
export function nameOfOperation(node: ts.Node): string | undefined {
  const file = node.getSourceFile();
  if (!namesByFile.has(file)) namesByFile.set(file, nameAll(file));
  return namesByFile.get(file)?.get(node);
}
