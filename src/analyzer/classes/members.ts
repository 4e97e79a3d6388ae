/** The methods, accessors and static fields of a class. */
import { ts } from '../source/typescript.js';
import { UNDEFINED, type Expression } from '../../ir/index.js';
import { callValue } from '../calls/calls.js';
import { makeClosure, usesThis } from '../calls/closures.js';
import { problems } from '../problems.js';
import { bare, hasModifier, isFunctionNode, type FunctionNode } from '../source/scopes.js';
import type { Frame } from '../state/frame.js';
import { Refusal } from '../state/signals.js';
import type { StaticClass } from '../state/statics.js';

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

/** Refuses a class, or a static field of it, that code which was left out could have changed. */
export function requireKnown({ lineage }: StaticClass, staticName?: string): void {
  for (const { statics, skippedStatics } of lineage) {
    statics.refuseIfDoubted();
    const cause = staticName === undefined ? undefined : skippedStatics.get(staticName);
    if (cause) throw new Refusal(cause);
  }
}
