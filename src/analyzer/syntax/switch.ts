import { ts } from '../source/typescript.js';
import { FALSE, operation, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { isPlain } from '../source/handling.js';
import { contains } from '../source/scopes.js';
import { usesIn } from '../source/uses.js';
import type { Frame, Target } from '../state/frame.js';
import type { Condition } from '../state/interpreter.js';
import { apart, branchOrEnd } from '../values/branching.js';
import { equals } from '../values/conversions.js';
import { stable } from '../values/ordering.js';
import { enterScope } from '../values/variables.js';
import { narrowingTest, sidesOf } from './conditions.js';
import { executeAll, exitable, jumpTo, spellings } from './jumps.js';

function endsInJump(statements: readonly ts.Statement[]): boolean {
  const last = statements.at(-1);
  if (last && ts.isBlock(last)) return endsInJump(last.statements);
  return (
    last !== undefined &&
    (ts.isBreakOrContinueStatement(last) || ts.isReturnStatement(last) || ts.isThrowStatement(last))
  );
}

/** A statement list, and the clauses that lead to it. */
interface Group {
  readonly clauses: ts.CaseOrDefaultClause[];
  readonly statements: readonly ts.Statement[];
}

function groupsOf({ clauses }: ts.CaseBlock): Group[] {
  const groups: Group[] = [];
  let waiting: ts.CaseOrDefaultClause[] = [];
  for (const clause of clauses) {
    waiting.push(clause);
    if (clause.statements.length === 0 && clause !== clauses.at(-1)) continue;
    groups.push({ clauses: waiting, statements: clause.statements });
    waiting = [];
  }
  return groups;
}

function refuseSharedVariables(frame: Frame, block: ts.CaseBlock): void {
  for (const clause of block.clauses) {
    const use = usesIn(clause).variables.find(
      ({ declaration }) => declaration.scope === block && !contains(clause, declaration.node),
    );
    if (use)
      frame.refuse(
        problems.unsupported(
          'a variable that one case declares and another uses',
          'Declare it before the switch.',
        ),
        use.node,
      );
  }
}

export function executeSwitch(
  frame: Frame,
  node: ts.SwitchStatement,
  labels: readonly string[],
): void {
  refuseSharedVariables(frame, node.caseBlock);
  const groups = groupsOf(node.caseBlock);
  const cases = (group: Group): ts.CaseClause[] => group.clauses.filter(ts.isCaseClause);
  const isPlainSwitch =
    isPlain(node.expression) && groups.flatMap(cases).every((clause) => isPlain(clause.expression));
  const saved = stable(frame, frame.evaluate(node.expression), 'choice');
  const matches = (clause: ts.CaseClause, subject: Expression): Expression =>
    equals(frame, subject, frame.evaluate(clause.expression));
  const test = (clauses: readonly ts.CaseClause[]): Condition => {
    const anyOf = (subject: () => Expression) => () =>
      clauses.reduce<Expression>(
        (any, clause) => operation('||', any, matches(clause, subject())),
        FALSE,
      );
    const condition: Condition = { value: anyOf(() => saved)(), whenTrue: [], whenFalse: [] };
    if (!isPlainSwitch || condition.value.kind === 'constant') return condition;
    // The subject is read again only to learn from it: it may be a getter.
    apart(frame, () => {
      const again = anyOf(() => frame.evaluate(node.expression));
      const { whenTrue, whenFalse } = narrowingTest(frame, node.expression, again);
      Object.assign(condition, { whenTrue, whenFalse });
    });
    return condition;
  };
  const fallback = groups.find((group) => group.clauses.some(ts.isDefaultClause));
  const tests = groups.flatMap((group) =>
    isPlainSwitch
      ? [{ group, clauses: cases(group) }]
      : cases(group).map((clause) => ({ group, clauses: [clause] })),
  );
  const dispatch = (enter: (group: Group | undefined) => void, index = 0): void => {
    const next = tests[index];
    if (next === undefined) return enter(fallback);
    if (isPlainSwitch && next.group === fallback && next.clauses.length === 0)
      return dispatch(enter, index + 1);
    branchOrEnd(
      frame,
      ...sidesOf(
        frame,
        test(next.clauses),
        () => enter(next.group),
        () => dispatch(enter, index + 1),
      ),
    );
  };

  enterScope(frame, node.caseBlock);
  exitable(frame, 'switch_end', spellings('break', labels), (exit) => {
    const fallsThrough = groups.slice(0, -1).some((group) => !endsInJump(group.statements));
    if (isPlainSwitch && !fallsThrough && !(fallback && cases(fallback).length > 0))
      return dispatch((group) => executeAll(frame, group?.statements ?? []));
    // Each case starts where a block ends, with the tests innermost, so that one runs on into the next.
    const starts = new Map<Group | undefined, Target>([[undefined, exit]]);
    const nest = (count: number): void => {
      if (count === 0) return dispatch((group) => jumpTo(frame, starts.get(group) as Target));
      exitable(frame, 'case', [], (start) => {
        starts.set(groups[count - 1], start);
        nest(count - 1);
      });
      executeAll(frame, groups[count - 1].statements);
    };
    nest(groups.length);
  });
}
