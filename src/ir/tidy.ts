/** Small rewrites that only make the output read better. */
import { not } from './build.js';
import type { Program, Statement, Variable } from './nodes.js';
import { isSameType } from './types.js';
import { eachExpression, rewriteBlocks } from './walk.js';

function isRead(
  statement: Statement,
  variable: Variable,
): statement is Statement & { kind: 'declare' | 'assign' | 'return' } {
  const takesAnyValue =
    statement.kind === 'declare' || statement.kind === 'assign' || statement.kind === 'return';
  return (
    takesAnyValue && statement.value?.kind === 'variable' && statement.value.variable === variable
  );
}

function tidyBlock(block: readonly Statement[], reads: ReadonlyMap<Variable, number>): Statement[] {
  const tidied: Statement[] = [];
  for (const statement of block) {
    rewriteBlocks(statement, (inner) => tidyBlock(inner, reads));
    if (statement.kind === 'if' && statement.then.length === 0) {
      Object.assign(statement, {
        condition: not(statement.condition),
        then: statement.otherwise,
        otherwise: [],
      });
    }
    const last = tidied.at(-1);
    const declared = last?.kind === 'declare' ? last : undefined;
    if (
      declared?.value &&
      declared.variable.temporary &&
      reads.get(declared.variable) === 1 &&
      isRead(statement, declared.variable)
    ) {
      // A temporary that only passes a value to the next statement.
      tidied[tidied.length - 1] = { ...statement, value: declared.value };
    } else if (
      declared &&
      !declared.value &&
      statement.kind === 'assign' &&
      statement.variable === declared.variable &&
      (statement.value.kind === 'constant' ||
        isSameType(statement.value.type, declared.variable.type))
    ) {
      declared.value = statement.value;
    } else tidied.push(statement);
  }
  return tidied;
}

export function tidy(program: Program): void {
  for (const func of program.functions) {
    const reads = new Map<Variable, number>();
    eachExpression(
      func.body,
      (inner) =>
        inner.kind === 'variable' &&
        reads.set(inner.variable, (reads.get(inner.variable) ?? 0) + 1),
    );
    func.body = tidyBlock(func.body, reads);
  }
}
