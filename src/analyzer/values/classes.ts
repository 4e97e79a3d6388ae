/** Classes: their definition, their members and `new`. */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { isLibrary } from '../source/library.js';
import { idOf } from '../source/positions.js';
import {
  bare,
  hasModifier,
  isFunctionNode,
  resolveName,
  type FunctionNode,
} from '../source/scopes.js';
import { freeVariables, usesIn, usesOf, type Use } from '../source/uses.js';
import { Frame } from '../state/frame.js';
import { Refusal } from '../state/signals.js';
import { BuiltIn, StaticClass, staticOf, type Arguments } from '../state/statics.js';
import { evaluate } from '../syntax/expressions.js';
import { execute } from '../syntax/statements.js';
import { eachCase } from './branching.js';
import { callValue } from './calls.js';
import { makeClosure, usesThis } from './closures.js';
import { constructInstance } from './construction.js';
import { failWith } from './errors.js';
import { storeField } from './records.js';
import { runOrSkip } from './skipping.js';

/** The key of a member. A `#name` is its own class's alone, so the class's depth is part of it. */
export function memberName(frame: Frame, name: ts.PropertyName | ts.MemberName): string {
  if (ts.isComputedPropertyName(name))
    return frame.refuse(problems.unsupported('a computed name of a class member'), name);
  if (!ts.isPrivateIdentifier(name)) return name.text;
  const owner = ts.findAncestor(name, ts.isClassLike);
  return owner?.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ? `${name.text} ${owner.name?.text}`
    : name.text;
}

export function isStaticMember(member: ts.ClassElement): boolean {
  return hasModifier(member, ts.SyntaxKind.StaticKeyword);
}

/** A field that holds an arrow function over `this` is kept as a method, or the object would contain itself. */
export function boundMethodOf(member: ts.ClassElement): FunctionNode | undefined {
  const value =
    ts.isPropertyDeclaration(member) &&
    !isStaticMember(member) &&
    member.initializer &&
    bare(member.initializer);
  return value && ts.isArrowFunction(value) && usesThis(value) ? value : undefined;
}

interface Member {
  readonly home: StaticClass;
  /** A method, or a getter and a setter. */
  readonly parts: readonly ts.ClassElement[];
}

export function findMember(
  frame: Frame,
  owner: StaticClass,
  name: string,
  isStatic: boolean,
): Member | undefined {
  requireKnown(owner, isStatic ? name : undefined);
  for (const home of owner.lineage) {
    const parts = home.node.members.filter(
      (member) =>
        (isFunctionNode(member) || boundMethodOf(member)) &&
        member.name &&
        !ts.isComputedPropertyName(member.name) &&
        isStaticMember(member) === isStatic &&
        memberName(frame, member.name) === name,
    );
    if (parts.length > 0) return { home, parts };
  }
  return undefined;
}

/** A method, or the value of a getter. */
export function classProperty(
  frame: Frame,
  owner: StaticClass,
  name: string,
  self: Expression,
  isStatic: boolean,
): Expression | undefined {
  const member = findMember(frame, owner, name, isStatic);
  if (member === undefined) return undefined;
  const part = member.parts.find((candidate) => !ts.isSetAccessor(candidate));
  if (part === undefined) return UNDEFINED;
  const closure = makeClosure(
    frame,
    boundMethodOf(part) ?? (part as FunctionNode),
    member.home,
    self,
  );
  return ts.isGetAccessor(part) ? callValue(frame, closure, { values: [] }, self) : closure;
}

/** False when the class has no accessor of that name. */
export function callSetter(
  frame: Frame,
  owner: StaticClass,
  name: string,
  self: Expression,
  value: Expression,
  isStatic: boolean,
): boolean {
  const member = findMember(frame, owner, name, isStatic);
  if (member === undefined) return false;
  const setter =
    member.parts.find(ts.isSetAccessor) ??
    frame.refuse(problems.unsupported(`replacing the method ${name}`));
  callValue(frame, makeClosure(frame, setter, member.home, self), { values: [value] }, self);
  return true;
}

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
    const cause = runOrSkip(frame, member, () => {
      if (ts.isClassStaticBlockDeclaration(member)) return execute(frame, member.body);
      const value = member.initializer ? evaluate(frame, member.initializer) : UNDEFINED;
      storeField(frame, constant(defined.statics), memberName(frame, member.name), value);
    });
    if (cause && name !== undefined) defined.skippedStatics.set(name, cause);
    if (cause && usesIn(member).selves.length > 0) throw new Refusal(cause);
  }
}

/** Refuses a class, or a static field of it, that code which was left out could have changed. */
export function requireKnown({ lineage }: StaticClass, staticName?: string): void {
  for (const { statics, skippedStatics } of lineage) {
    statics.refuseIfDoubted();
    const cause = staticName === undefined ? undefined : skippedStatics.get(staticName);
    if (cause) throw new Refusal(cause);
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
    (staticOf(evaluate(frame, base), StaticClass) ??
      frame.refuse(problems.unsupported('extending a built-in other than an Error'), base));
  const value = frame.session.intern(`class ${idOf(node)} ${parent?.id}`, () =>
    constant(new StaticClass(node, node.name?.text ?? 'object', parent, undefined)),
  );
  bind?.(value);
  if (!isLocal) initialiseStatics(frame, value.value as StaticClass);
  return value;
}

export function construct(frame: Frame, callee: Expression, args: Arguments): Expression {
  return eachCase(frame, callee, (target) => {
    const builtIn = staticOf(target, BuiltIn);
    if (builtIn)
      return (
        builtIn.behaviour.construct?.(frame, args) ??
        frame.refuse(problems.unknownBuiltIn(`new ${builtIn.name}`))
      );
    const made = staticOf(target, StaticClass);
    return made
      ? constructInstance(frame, made, args)
      : failWith(frame, BUILT_IN_FAILURES.typeError);
  });
}
