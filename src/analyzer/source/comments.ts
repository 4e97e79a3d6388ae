/** The source's comments, without their markers. */
import { ts } from './typescript.js';

function textsOf(node: ts.Node, ranges: readonly ts.CommentRange[] = []): string[] {
  const { text } = node.getSourceFile();
  return ranges.map((range) => text.slice(range.pos, range.end));
}

function rangesBefore(node: ts.Node): ts.CommentRange[] {
  return ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? [];
}

/** Those on the rest of the line. */
function commentsAt(node: ts.Node, position: number): string[] {
  const { text } = node.getSourceFile();
  return textsOf(
    node,
    ts.getTrailingCommentRanges(text, position + Number(text[position] === ',')),
  );
}

function withoutMarkers(comment: string): string {
  if (comment.startsWith('//')) return comment.slice(2).trim();
  const lines = comment.replace(/^\/\*+|\*+\/$/g, '').split(/\r\n|[\r\n]/);
  return lines
    .map((line) => line.replace(/^\s*\*? ?/, ''))
    .join('\n')
    .trim();
}

/** Without those that speak to other tools. */
function joined(comments: readonly string[]): string {
  return comments
    .map(withoutMarkers)
    .filter((text) => !/^(eslint|prettier|@ts|biome)-/.test(text))
    .join('\n');
}

/** The statement that a declaration, or the function that it holds, is part of. */
function holderOf(node: ts.Node): ts.Node {
  const declaration = [node, node.parent].find(ts.isVariableDeclaration);
  return declaration ? declaration.parent.parent : node;
}

/** The text of the doc comment of a function, or of the constant that holds it. */
export function docOf(node: ts.Node): string | undefined {
  const holder = holderOf(node);
  const doc = textsOf(holder, rangesBefore(holder)).findLast((text) => text.startsWith('/**'));
  return doc && withoutMarkers(doc);
}

/** The comments of any style that touch a declaration: just above it, or at the end of its line. */
export function remarkOn(node: ts.Node): string | undefined {
  const holder = holderOf(node);
  const { text } = holder.getSourceFile();
  const ranges = rangesBefore(holder);
  const apart = ranges.findLastIndex(({ end }, i) =>
    /\n\s*\n/.test(text.slice(end, ranges[i + 1]?.pos ?? holder.getStart())),
  );
  const above = textsOf(holder, ranges.slice(apart + 1));
  return joined([...above, ...commentsAt(holder, holder.end)]) || undefined;
}

/** Those before a statement and at the end of its line; for the first of a block, also those after the brace. */
export function commentOf(statement: ts.Statement): string {
  const { parent } = statement;
  const isFirst = 'statements' in parent && (parent as ts.Block).statements[0] === statement;
  // An `if` without braces ends where its last statement does, which has the comment.
  const isOwnEnd = !ts.forEachChild(
    statement,
    (child) => ts.isStatement(child) && !ts.isBlock(child) && child.end === statement.end,
  );
  return joined([
    ...(isFirst ? commentsAt(statement, statement.pos) : []),
    ...textsOf(statement, rangesBefore(statement)),
    ...(isOwnEnd ? commentsAt(statement, statement.end) : []),
  ]);
}
