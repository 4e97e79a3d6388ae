/**
 * Running a constructor. Fields are plain variables until `this` itself is needed, so an object
 * that only its constructor assigns stays a value, and keeps its constants.
 */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { TRUE, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import {
  bindParameters,
  evaluateArguments,
  matchArguments,
  ownParameters,
} from '../calls/arguments.js';
import { invoke } from '../calls/calls.js';
import { bindCaptured, bindingOf, captureField, captured } from '../calls/closures.js';
import { returnValue } from '../calls/invocation.js';
import { problems } from '../problems.js';
import { hasModifier, isFunctionNode, resolveName, type Declaration } from '../source/scopes.js';
import { freeVariables, usesIn } from '../source/uses.js';
import type { Frame } from '../state/frame.js';
import { BuiltIn, StaticClass, staticOf, type Arguments } from '../state/statics.js';
import { branchOrEnd, eachCase } from '../values/branching.js';
import { isPresent, propertiesOf } from '../values/copying.js';
import { failWith } from '../values/failures.js';
import { stable } from '../values/ordering.js';
import { makeRecord, storeField } from '../values/records.js';
import { assign, enterScope, makeVariable, valueOf } from '../values/variables.js';
import { boundMethodOf, findMember, isStaticMember, memberName, requireKnown } from './members.js';

function constructorOf(owner: StaticClass): ts.ConstructorDeclaration | undefined {
  return owner.node.members.find(
    (member): member is ts.ConstructorDeclaration =>
      ts.isConstructorDeclaration(member) && member.body !== undefined,
  );
}

/** Those of the nearest constructor, since a class without one passes its arguments on. */
function parametersOf(owner: StaticClass): ts.ParameterDeclaration[] {
  return ownParameters(owner.lineage.map(constructorOf).find(Boolean));
}

function parameterProperties(owner: StaticClass): ts.Identifier[] {
  const code = constructorOf(owner);
  return (
    code?.parameters.flatMap((parameter) =>
      ts.isParameterPropertyDeclaration(parameter, code) ? [parameter.name] : [],
    ) ?? []
  );
}

function fieldsOf(owner: StaticClass): ts.PropertyDeclaration[] {
  const isErased = (member: ts.Node): boolean =>
    hasModifier(member, ts.SyntaxKind.DeclareKeyword) ||
    hasModifier(member, ts.SyntaxKind.AbstractKeyword);
  return owner.node.members
    .filter(ts.isPropertyDeclaration)
    .filter((member) => !isStaticMember(member) && !isErased(member) && !boundMethodOf(member));
}

function declareField(frame: Frame, name: string): void {
  const fields = frame.construction?.fields;
  if (fields?.has(name) === false)
    fields.set(name, makeVariable(frame, name, `${frame.key} field ${name}`, undefined));
}

function setField(frame: Frame, name: string, value: Expression): void {
  declareField(frame, name);
  const binding = frame.construction?.fields.get(name);
  if (binding) assign(frame, binding, value);
  else storeField(frame, frame.self ?? UNDEFINED, name, value);
}

/** Makes the object from its fields so far. From here on, assignments are stores. */
function finish(frame: Frame): Expression {
  const { construction } = frame;
  if (construction) {
    const values = new Map(
      [...construction.fields].map(([name, binding]) => [name, valueOf(frame, binding)]),
    );
    frame.construction = undefined;
    frame.node = construction.class.node;
    frame.self = stable(
      frame,
      makeRecord(
        frame,
        { form: 'object', name: construction.class.name, class: construction.class },
        values,
      ),
      'self',
    );
  }
  return frame.self ?? UNDEFINED;
}

/** An early `return`. The other paths go on with the object unfinished. */
export function leaveConstructor(frame: Frame, node: ts.ReturnStatement): void {
  if (node.expression || frame.deferReturn || ts.findAncestor(node, ts.isClassLike) !== frame.code)
    frame.refuse(problems.unsupported('this `return` in a constructor', 'Use if and else.'));
  const { construction, self } = frame;
  returnValue(frame, node, () => finish(frame));
  Object.assign(frame, { construction, self });
}

function finishIfNeededBy(frame: Frame, node: ts.Node): void {
  const { construction } = frame;
  const isFieldAccess = (self: ts.Node): boolean => {
    const access = self.parent;
    if (
      self.kind === ts.SyntaxKind.SuperKeyword ||
      !ts.isPropertyAccessExpression(access) ||
      construction === undefined
    )
      return false;
    const name = memberName(frame, access.name);
    const inClosure =
      ts.findAncestor(self, (around) => around === node || isFunctionNode(around)) !== node;
    return (
      construction.fields.has(name) &&
      !inClosure &&
      !findMember(frame, construction.class, name, false)
    );
  };
  if (!usesIn(node).selves.every(isFieldAccess)) finish(frame);
}

function runInitialisers(frame: Frame, owner: StaticClass): void {
  for (const { name, initializer } of fieldsOf(owner)) {
    if (initializer === undefined) continue;
    finishIfNeededBy(frame, initializer);
    setField(frame, memberName(frame, name), frame.evaluate(initializer));
  }
}

/** JavaScript's own fields come before all of the constructor that can: in a base class, even its defaults. */
function initialiseFields(
  frame: Frame,
  owner: StaticClass,
  bindOwnParameters = (): void => {},
): void {
  const areAssigned = frame.session.sources?.assignsFields === true;
  if (!areAssigned) runInitialisers(frame, owner);
  bindOwnParameters();
  for (const name of parameterProperties(owner)) {
    setField(frame, name.text, valueOf(frame, bindingOf(frame, resolveName(name) as Declaration)));
  }
  if (areAssigned) runInitialisers(frame, owner);
}

function callIn(statement: ts.Statement): ts.CallExpression | undefined {
  return ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression)
    ? statement.expression
    : undefined;
}

/** `Object.assign(this, …)` and `Object.freeze(this)`, which need no finished object. */
function runOnFields(frame: Frame, call: ts.CallExpression | undefined): boolean {
  const [target, ...sources] = call?.arguments ?? [];
  if (!call || !frame.construction || target?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const name = call.expression.getText();
  if (name !== 'Object.assign' || sources.some((source) => usesIn(source).selves.length > 0))
    return name === 'Object.freeze';
  for (const source of sources) {
    const object = stable(frame, frame.evaluate(source));
    eachCase(frame, object, (member) => {
      const isChoice = frame.typeOf(object).kind === 'union';
      for (const { name: key, value, isOptional } of propertiesOf(frame, member)) {
        if ((isChoice || isOptional) && !frame.construction?.fields.has(key))
          frame.refuse(problems.notConstant('the set of properties to assign'));
        const set = (): void => setField(frame, key, value);
        branchOrEnd(frame, isOptional ? isPresent(frame, value) : TRUE, set, () => {});
      }
      return UNDEFINED;
    });
  }
  return true;
}

/** Of an `if` whose test is a constant, only the side that runs decides whether `this` is needed. */
function runStatement(frame: Frame, statement: ts.Statement): void {
  if (frame.flow === undefined || runOnFields(frame, callIn(statement))) return;
  if (frame.construction && ts.isBlock(statement)) {
    enterScope(frame, statement);
    return statement.statements.forEach((inner) => runStatement(frame, inner));
  }
  if (frame.construction && ts.isIfStatement(statement)) {
    const { expression, thenStatement, elseStatement } = statement;
    finishIfNeededBy(frame, expression);
    const condition = frame.interpreter.testCondition(frame, expression);
    if (condition.value.kind === 'constant') {
      const side = condition.value.value ? thenStatement : elseStatement;
      return side && runStatement(frame, side);
    }
    // Finishing the object emits no store, so the test still means the same after it.
    finishIfNeededBy(frame, statement);
    return frame.interpreter.executeSides(frame, statement, condition);
  }
  finishIfNeededBy(frame, statement);
  frame.execute(statement);
}

function runConstructor(frame: Frame, owner: StaticClass, inputs: readonly Expression[]): void {
  const code = constructorOf(owner);
  if (code?.body === undefined) {
    if (owner.parent) runConstructor(frame, owner.parent, inputs);
    frame.home = owner;
    return initialiseFields(frame, owner);
  }
  frame.home = owner;
  const { body } = code;
  const bind = (): void => {
    bindParameters(frame, ownParameters(code), inputs);
    enterScope(frame, code);
    enterScope(frame, body);
  };
  if (owner.parent) bind();
  else initialiseFields(frame, owner, bind);
  for (const statement of body.statements) {
    if (frame.flow === undefined) return;
    const call = callIn(statement);
    if (owner.parent && call?.expression.kind === ts.SyntaxKind.SuperKeyword) {
      const matched = matchArguments(
        frame,
        parametersOf(owner.parent),
        evaluateArguments(frame, call.arguments),
      );
      runConstructor(
        frame,
        owner.parent,
        matched.map(({ name, value }) => stable(frame, value, name)),
      );
      frame.home = owner;
      initialiseFields(frame, owner);
    } else runStatement(frame, statement);
  }
}

export function constructInstance(caller: Frame, made: StaticClass, args: Arguments): Expression {
  requireKnown(made);
  const free = freeVariables(made.node);
  const run = (frame: Frame, [, ...inputs]: readonly Expression[]): void => {
    frame.construction = { class: made, fields: new Map() };
    for (const [i, value] of inputs.splice(0, free.length).entries()) {
      bindCaptured(frame, free[i], value);
      frame.construction.fields.set(captureField(free[i]), { kind: 'value', value });
    }
    for (const owner of made.lineage.reverse()) {
      for (const name of [
        ...parameterProperties(owner),
        ...fieldsOf(owner).map((field) => field.name),
      ])
        declareField(frame, memberName(frame, name));
    }
    runConstructor(frame, made, inputs);
    if (frame.flow) returnValue(frame, made.node, () => finish(frame));
  };
  const inputs = [
    { name: 'class', value: constant(made) },
    ...free.map((declaration) => ({
      name: declaration.name,
      value: captured(caller, declaration),
    })),
    ...matchArguments(caller, parametersOf(made), args),
  ];
  return invoke(caller, { code: made.node, name: `new_${made.name}`, inputs, run });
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
