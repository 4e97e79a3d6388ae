import { ts } from './typescript.js';
import type { Origin } from '../../ir/index.js';
import { isLibrary } from './library.js';

export function originAt(source: ts.SourceFile, offset: number): Origin {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  return {
    file: source.fileName,
    line: line + 1,
    column: character + 1,
    library: isLibrary(source),
  };
}

const origins = new WeakMap<ts.Node, Origin>();

export function originOf(node: ts.Node): Origin {
  let origin = origins.get(node);
  if (origin === undefined)
    origins.set(node, (origin = originAt(node.getSourceFile(), node.getStart())));
  return origin;
}

const ids = new WeakMap<ts.Node, number>();
let nextId = 0;

export function idOf(node: ts.Node): number {
  let id = ids.get(node);
  if (id === undefined) ids.set(node, (id = nextId++));
  return id;
}

function commentsBefore(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  return (ts.getLeadingCommentRanges(text, node.pos) ?? []).map((range) =>
    text.slice(range.pos, range.end),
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

/** The text of the doc comment of a function, or of the constant that holds it. */
export function docOf(node: ts.Node): string | undefined {
  const holder = ts.isVariableDeclaration(node.parent) ? node.parent.parent.parent : node;
  const doc = commentsBefore(holder).findLast((comment) => comment.startsWith('/**'));
  return doc && withoutMarkers(doc);
}

export function commentOf(statement: ts.Statement): string {
  return commentsBefore(statement).map(withoutMarkers).join('\n');
}
