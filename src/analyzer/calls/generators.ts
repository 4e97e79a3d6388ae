/** Calling a generator runs nothing: it gives a record of the call, which a loop over it then makes. */
import { FALSE, UNDEFINED, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { resolveName, type FunctionNode } from '../source/scopes.js';
import { ts } from '../source/typescript.js';
import { Frame } from '../state/frame.js';
import { includesUndefined } from '../state/sites.js';
import { StaticClass, StaticRecord, staticOf, type Arguments } from '../state/statics.js';
import { natureOf } from '../values/kinds.js';
import { libraryValue } from '../values/library.js';
import { loadField, makeRecord } from '../values/records.js';
import { makeTuple } from '../values/tuples.js';
import { remaining } from './arguments.js';
import { functionName } from './names.js';

export interface GeneratorCall {
  readonly code: FunctionNode;
  readonly closure: Expression;
  readonly self: Expression;
  readonly args: Arguments;
  /** A list of one flag, so that what changes it shows among the effects of a loop's body. */
  readonly started: Expression;
  /** Whether nothing runs between the call and the loop. */
  readonly isPrompt: boolean;
  /** The frame in which a call at compile time bound the parameters. */
  readonly entered?: Frame;
}

const enteredFrames = new WeakMap<StaticRecord, Frame>();

/** At compile time the parameters are bound by the call, as JavaScript binds them. */
export function enterNow(frame: Frame, generator: Expression, enter: (own: Frame) => void): void {
  const data = frame.evaluation && staticOf(generator, StaticRecord);
  if (!data) return;
  const { code, self } = callIn(frame, generator);
  const own = new Frame(frame.session, code, functionName(code), '', frame, frame.evaluation);
  own.self = self;
  enter(own);
  enteredFrames.set(data, own);
}

export function makeGenerator(
  frame: Frame,
  closure: Expression,
  self: Expression,
  args: Arguments,
): Expression {
  const fields = new Map<string, Expression>([
    ['#code', closure],
    ['#self', self],
    ['#started', makeTuple(frame, [FALSE], ' started')],
    ...args.values.map((value, i) => [`#argument${i}`, value] as const),
  ]);
  if (args.rest) fields.set('#rest', remaining(frame, args, args.values.length));
  const made = libraryValue(frame, 'prelude/iteration.ts', 'Suspended') ?? UNDEFINED;
  const nature = {
    form: 'object',
    name: 'generator',
    class: staticOf(made, StaticClass),
    isGenerator: true,
  } as const;
  return makeRecord(frame, nature, fields, ' generator');
}

export function callIn(frame: Frame, generator: Expression): GeneratorCall {
  const part = (name: string): Expression | undefined => loadField(frame, generator, `#${name}`);
  const [closure, self, started] = ['code', 'self', 'started'].map(
    (name) => part(name) ?? UNDEFINED,
  );
  const values: Expression[] = [];
  for (let value; (value = part(`argument${values.length}`));) values.push(value);
  const code = natureOf(frame, closure)?.code as FunctionNode;
  const isPrompt = part('isPrompt') !== undefined;
  const data = frame.evaluation && staticOf(generator, StaticRecord);
  const [args, entered] = [{ values, rest: part('rest') }, data && enteredFrames.get(data)];
  return { code, closure, self, started, isPrompt, args, entered };
}

/** At run time parameters are bound when the loop starts, which must then make no difference. */
export function refuseLateDefaults(frame: Frame, { code, args, isPrompt }: GeneratorCall): void {
  const mayBeMissing = (i: number): boolean =>
    i >= args.values.length || includesUndefined(frame.typeOf(args.values[i]));
  const isLate = ({ name, initializer }: ts.ParameterDeclaration, i: number): boolean =>
    !ts.isIdentifier(name) ||
    (mayBeMissing(i) && initializer !== undefined && !isFixed(initializer));
  if (!isPrompt && code.parameters.some(isLate))
    frame.refuse(
      problems.generator(
        'keeping a generator whose parameters have patterns or computed defaults',
        'Call it in the loop or the spread that takes its values.',
      ),
    );
}

function isFixed(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isFixed(node.operand);
  if (ts.isIdentifier(node))
    return ['const', 'parameter', undefined].includes(resolveName(node)?.kind);
  return ts.isLiteralExpression(node) || ts.isToken(node) || ts.isArrowFunction(node);
}
