/** Makes a failing program as small as it can be while it still fails. */
import { print, TYPES } from './tree.js';

function children(node) {
  return node.parts.filter((part) => typeof part === 'object');
}

/** The outermost nodes of `type` inside `node`. */
function nearest(node, type) {
  return children(node).flatMap((child) => (child.type === type ? [child] : nearest(child, type)));
}

/** What could stand in the node's place, boldest first. */
function replacements(node) {
  if (node.type === undefined) return [];
  const inside = nearest(node, node.type);
  const options =
    node.type === 'statement'
      ? [[], inside]
      : [[TYPES[node.type].plainest], ...inside.map((n) => [n])];
  const isSmaller = (parts) => print({ parts }).length < print(node).length;
  return options.filter((parts, i) => isSmaller(parts) && (i === 0 || parts.length > 0));
}

/** Changes `root` in place. `stillFails(text)` must turn down text that is not a valid program. */
export async function shrink(root, stillFails) {
  const tried = new Set();
  const visit = async (node) => {
    const original = node.parts;
    for (const parts of replacements(node)) {
      node.parts = parts;
      const text = print(root);
      if (!tried.has(text) && (await stillFails(text))) return visit(node);
      tried.add(text);
      node.parts = original;
    }
    // Backwards, so that uses go before their declarations.
    for (const child of children(node).reverse()) await visit(child);
  };
  for (let length = Infinity; print(root).length < length;) {
    length = print(root).length;
    await visit(root);
  }
  return print(root);
}
