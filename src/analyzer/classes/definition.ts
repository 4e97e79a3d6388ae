/** Defining a class, and running its static initialisers. */
import { ts } from '../source/typescript.js';
import { UNDEFINED, constant, type Constant } from '../../ir/index.js';
import { problems } from '../problems.js';
import { isLibrary } from '../source/library.js';
import { idOf } from '../source/positions.js';
import { isFunctionNode, resolveName } from '../source/scopes.js';
import { freeVariables, usesIn, usesOf, type Use } from '../source/uses.js';
import { Frame } from '../state/frame.js';
import { Refusal } from '../state/signals.js';
import { StaticClass, staticOf } from '../state/statics.js';
import { storeField } from '../values/records.js';
import { isStaticMember, memberName } from './members.js';

function initialiseStatics(caller: Frame, defined: StaticClass): void {
  const frame = new Frame(
    caller.session,
    defined.node,
    defined.name,
    'class',
    caller,
    caller.session.initialisers,
  );
  frame.self = constant(defined);
  for (const member of defined.node.members) {
    const isField = ts.isPropertyDeclaration(member) && isStaticMember(member);
    if (!isField && !ts.isClassStaticBlockDeclaration(member)) continue;
    const name = isField ? memberName(frame, member.name) : undefined;
    const cause = frame.interpreter.runOrSkip(frame, member, () => {
      if (ts.isClassStaticBlockDeclaration(member)) return frame.execute(member.body);
      const value = member.initializer ? frame.evaluate(member.initializer) : UNDEFINED;
      storeField(frame, constant(defined.statics), memberName(frame, member.name), value);
    });
    if (cause && name !== undefined) defined.skippedStatics.set(name, cause);
    if (cause && usesIn(member).selves.length > 0) throw new Refusal(cause);
  }
}

/** A class is a constant, so its instances take the variables that it uses from where `new` stands. */
function isSimpleLocalClass(node: ts.ClassLikeDeclaration): boolean {
  const isStateful = (member: ts.ClassElement): boolean =>
    !isFunctionNode(member) || freeVariables(member).length > 0;
  if (node.members.filter(isStaticMember).some(isStateful)) return false;
  if (freeVariables(node).length === 0) return true;
  const declaration = ts.isClassDeclaration(node) && node.name && resolveName(node.name);
  const staysHere = ({ node: use, node: { parent } }: Use): boolean =>
    (ts.isNewExpression(parent) && parent.expression === use) ||
    ts.isExpressionWithTypeArguments(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    (ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword);
  return Boolean(declaration && usesOf(declaration).every(staysHere));
}

/** `bind` gives the class its name before its static fields, which may use it, are evaluated. */
export function defineClass(
  frame: Frame,
  node: ts.ClassLikeDeclaration,
  bind?: (value: Constant) => void,
): Constant {
  const isLocal = !ts.isSourceFile(frame.code);
  if (isLocal && !isSimpleLocalClass(node)) {
    frame.refuse(
      problems.unsupported(
        'a class inside a function that has static fields, or uses its variables and is passed around,',
        'Move the class to the top of the file.',
      ),
      node,
    );
  }
  if (
    !isLibrary(node) &&
    [node, ...node.members].some((part) => ts.canHaveDecorators(part) && ts.getDecorators(part))
  ) {
    frame.refuse(problems.unsupported('a decorator'), node);
  }
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0].expression;
  const parent =
    base &&
    (staticOf(frame.evaluate(base), StaticClass) ??
      frame.refuse(problems.unsupported('extending a built-in other than an Error'), base));
  const value = frame.session.intern(`class ${idOf(node)} ${parent?.id}`, () =>
    constant(new StaticClass(node, node.name?.text ?? 'object', parent, undefined)),
  );
  bind?.(value);
  if (!isLocal) initialiseStatics(frame, value.value as StaticClass);
  return value;
}
