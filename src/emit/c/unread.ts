/** Keeps compilers quiet about a variable that nothing reads. */
import * as c from './syntax/index.js';

/** Notes what is read to reach a place. The variable that holds the place is not. */
function inTarget(node: c.Expression, note: (id: c.Identifier) => void): void {
  if (node.kind === 'member') inTarget(node.object, note);
  else if (node.kind === 'index' && node.array.type.kind === 'array') {
    inTarget(node.array, note);
    c.eachUseInExpression(node.index, note);
  } else if (node.kind !== 'name') c.eachUseInExpression(node, note);
}

export function withUnreadDiscarded(parameters: readonly c.Name[], body: c.Block): c.Block {
  const read = new Set<c.Identifier>();
  const note = (id: c.Identifier): unknown => read.add(id);
  c.eachStatement(body, (statement) => {
    const target = 'target' in statement ? statement.target : undefined;
    if (target) inTarget(target, note);
    const operands = c.expressionsOf(statement).slice(target ? 1 : 0);
    for (const node of operands) c.eachUseInExpression(node, note);
  });
  const discards = (variable: c.Name): c.Block =>
    read.has(variable.id) ? [] : [c.discarded(variable)];
  const visit = (block: c.Block): c.Block =>
    block.flatMap((statement) =>
      statement.kind === 'declare'
        ? [
            statement,
            ...discards(statement.variable).map((one) => ({ ...one, origin: statement.origin })),
          ]
        : c.withBlocks(statement, visit),
    );
  return [...parameters.flatMap(discards), ...visit(body)];
}
