/** Any statement, by its kind of syntax; and going on after a diagnostic. */
import { ts } from '../source/typescript.js';
import { BOOLEAN, UNDEFINED, read, temporary, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { commentOf, originOf } from '../source/positions.js';
import { declaredBy, isValueNamespace, resolveName, type Declaration } from '../source/scopes.js';
import type { Frame } from '../state/frame.js';
import { DIVERGED, Refusal } from '../state/signals.js';
import { branchOrEnd } from '../values/branching.js';
import { defineClass } from '../values/classes.js';
import { leaveConstructor } from '../values/construction.js';
import { throwValue } from '../values/errors.js';
import { declare, enterScope } from '../values/variables.js';
import { compileCondition, sidesOf, type Condition } from './conditions.js';
import { evaluate, refuseAny, syntaxName } from './expressions.js';
import { executeJump, exitable } from './jumps.js';
import { evaluateEnum } from './literals.js';
import { executeFor, executeForIn, executeForOf, executeWhile } from './loops.js';
import { bindPattern } from './patterns.js';
import { executeSwitch } from './switch.js';
import { executeTry } from './finally.js';

const { SyntaxKind: Kind } = ts;

/** Records any diagnostic and goes on, so that one run finds all the problems that do not follow from it. */
export function recovering(frame: Frame, node: ts.Node, analyse: () => unknown): void {
  try {
    analyse();
  } catch (signal) {
    if (signal === DIVERGED) {
      frame.flow = undefined;
      return;
    }
    const isWhole = node === frame.code;
    // What else the library would refuse in the same call only follows from the first problem.
    const canGoOn = !frame.evaluation && (!frame.library || isWhole);
    if (!canGoOn || !(signal instanceof Refusal) || signal.outermost) throw signal;
    const { diagnostic } = signal;
    frame.noteRefusal(diagnostic);
    for (const declaration of declaredBy(node))
      frame.bindings.set(declaration, { kind: 'refused', diagnostic });
    if (isWhole || ts.isReturnStatement(node) || ts.isThrowStatement(node)) frame.flow = undefined;
  }
}

/** A condition with a diagnostic stands for either outcome, so that both sides are still looked at. */
export function testCondition(frame: Frame, node: ts.Expression): Condition {
  let condition: Condition | undefined;
  recovering(frame, node, () => (condition = compileCondition(frame, node)));
  if (frame.flow === undefined) throw DIVERGED;
  return condition ?? { value: read(temporary('unknown', BOOLEAN)), whenTrue: [], whenFalse: [] };
}

export function declareVariable(frame: Frame, node: ts.VariableDeclaration): void {
  frame.node = node;
  if ((node.parent.flags & ts.NodeFlags.BlockScoped) >= ts.NodeFlags.Using)
    frame.refuse(problems.unsupported('`using`'));
  refuseAny(frame, node.type);
  if (ts.isIdentifier(node.name) && resolveName(node.name)?.kind === 'function') return;
  bindPattern(frame, node.name, node.initializer && evaluate(frame, node.initializer));
}

export function returnValue(frame: Frame, node: ts.Node, compute: () => Expression): void {
  if (!frame.library && !frame.evaluation && ts.isExpression(node)) frame.line = originOf(node);
  const value = compute();
  if (frame.deferReturn) return frame.deferReturn(value);
  const statement = { kind: 'return' as const, value };
  frame.emit(statement);
  frame.returns.push({ statement, value });
  frame.result = value;
  frame.flow = undefined;
}

export function executeAll(frame: Frame, statements: readonly ts.Statement[]): void {
  for (const statement of statements) if (frame.flow) execute(frame, statement);
}

export function executeSides(frame: Frame, node: ts.IfStatement, condition: Condition): void {
  const side = (statement?: ts.Statement) => () => statement && execute(frame, statement);
  branchOrEnd(
    frame,
    ...sidesOf(frame, condition, side(node.thenStatement), side(node.elseStatement)),
  );
}

function dispatch(frame: Frame, node: ts.Statement, labels: readonly string[]): unknown {
  if (ts.isExpressionStatement(node)) return evaluate(frame, node.expression, true);
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.forEach((one) => declareVariable(frame, one));
  if (ts.isBlock(node)) return (enterScope(frame, node), executeAll(frame, node.statements));
  if (ts.isIfStatement(node))
    return executeSides(frame, node, testCondition(frame, node.expression));
  if (ts.isReturnStatement(node)) {
    if (ts.isClassLike(frame.code)) return leaveConstructor(frame, node);
    return returnValue(frame, node, () =>
      node.expression ? evaluate(frame, node.expression) : UNDEFINED,
    );
  }
  if (ts.isForStatement(node)) return executeFor(frame, node, labels);
  if (ts.isForOfStatement(node)) return executeForOf(frame, node, labels);
  if (ts.isForInStatement(node)) return executeForIn(frame, node, labels);
  if (ts.isWhileStatement(node) || ts.isDoStatement(node)) return executeWhile(frame, node, labels);
  if (ts.isSwitchStatement(node)) return executeSwitch(frame, node, labels);
  if (ts.isBreakOrContinueStatement(node)) return executeJump(frame, node);
  if (ts.isThrowStatement(node)) return throwValue(frame, evaluate(frame, node.expression));
  if (ts.isTryStatement(node)) return executeTry(frame, node);
  if (ts.isLabeledStatement(node)) {
    const { text } = node.label;
    return exitable(frame, text, [`break ${text}`], () =>
      dispatch(frame, node.statement, [...labels, text]),
    );
  }
  if (ts.isEnumDeclaration(node))
    return declare(frame, resolveName(node.name) as Declaration, evaluateEnum(frame, node));
  if (ts.isClassDeclaration(node)) {
    const declaration = node.name && resolveName(node.name);
    return defineClass(frame, node, (value) => declaration && declare(frame, declaration, value));
  }
  if (isValueNamespace(node))
    frame.refuse(
      problems.unsupported('a namespace', 'Move it to a file of its own, and use `import * as`.'),
    );
  return ERASED.includes(node.kind) || frame.refuse(problems.unsupported(syntaxName(node)));
}

const ERASED = [
  Kind.FunctionDeclaration,
  Kind.InterfaceDeclaration,
  Kind.TypeAliasDeclaration,
  Kind.ModuleDeclaration,
  Kind.ImportDeclaration,
  Kind.ExportDeclaration,
  Kind.EmptyStatement,
  Kind.DebuggerStatement,
];

export function execute(frame: Frame, node: ts.Statement): void {
  const { line } = frame;
  frame.node = node;
  if (!frame.library && !frame.evaluation && !ts.isBlock(node) && !ERASED.includes(node.kind)) {
    frame.line = originOf(node);
    const text = commentOf(node);
    if (text) frame.emit({ kind: 'comment', text });
  }
  recovering(frame, node, () => dispatch(frame, node, []));
  frame.line = line;
}
