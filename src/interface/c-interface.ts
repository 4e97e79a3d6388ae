import { NamePool, asciiName, blockComment, cIdentifier } from './c-identifiers.js';
import { BUILT_IN_FAILURES } from './failures.js';
import type { EntryPoint } from './manifest.js';
import { NUMERIC_TYPES, childShapes, hasStorage, isChanged } from './shape.js';
import type { RecordShape, Shape, TupleShape, UnionShape } from './shape.js';

/** How one argument of the source crosses into C. Those without storage do not. */
export interface CParameter {
  /** Its position in the source's signature. */
  readonly index: number;
  readonly shape: Shape;
  readonly name: string;
  /** `array` is a pointer to the elements; `pointer` is the address of a struct. */
  readonly passing: 'value' | 'array' | 'pointer';
  /** The `size_t` parameter that follows an array whose length is not fixed. */
  readonly lengthName?: string;
}

export interface CEntry {
  readonly entry: EntryPoint;
  readonly functionName: string;
  readonly parameters: readonly CParameter[];
  /** Undefined when nothing is returned at run time. */
  readonly resultType?: string;
  /** A constant, or a macro of the workspace's `lengths` in their order. */
  readonly workspaceMacro: string;
}

const OWN_PARAMETERS = ['state', 'result', 'workspace', 'workspace_size'];
/** What runtime/safeguards.h defines beside the header's names. */
const RUNTIME_EXPORTS = ['sc_probe', 'sc_add', 'sc_subtract'];

/** Equal for shapes that share a C type. */
function layoutKey(shape: Shape): string {
  const ignored = ['written', 'compared', 'length', 'maxLength', 'values', 'container'];
  return JSON.stringify(shape, (key, value: unknown) =>
    ignored.includes(key) ? undefined : value,
  );
}

/** A union of constants is a plain integer: the position of the member. */
export function isEnumeration(shape: Shape): boolean {
  return shape.kind === 'union' && !shape.members.some(hasStorage);
}

/** The names and types in NAME.h. They follow from the manifest alone. */
export class CInterface {
  readonly entries: readonly CEntry[];
  /** The typedefs of all arguments and results, each after those that it uses. */
  readonly declarations: string[] = [];
  /** Every name that the header declares. */
  readonly names: NamePool;
  private readonly typeNames = new Map<string, string>();

  constructor(
    readonly name: string,
    entries: readonly EntryPoint[],
  ) {
    const labels = Object.values(BUILT_IN_FAILURES).map((failure) => failure.label);
    const fixed = ['H', 'OK', 'status', 'status_message', 'status_code', 'state', 'state_init'];
    this.names = new NamePool(
      [...fixed, ...RUNTIME_EXPORTS, ...labels].map((suffix) => `${name}_${suffix}`),
    );
    const functionNames = entries.map((e) => this.names.claim(`${name}_${asciiName(e.name)}`));
    this.entries = entries.map((entry, i) => this.describe(entry, functionNames[i]));
  }

  /** The C type of a shape that has storage. An array is a struct of `data` and `length`. */
  typeOf(shape: Shape): string {
    if (shape.kind === 'scalar')
      return shape.type === 'boolean' ? 'bool' : NUMERIC_TYPES[shape.type].c;
    const name = this.typeNames.get(layoutKey(shape));
    if (name === undefined) throw new Error(`no C type for ${JSON.stringify(shape)}`);
    return name;
  }

  /** What follows the dot, for each field, item or member; undefined where it has no storage. */
  membersOf(shape: RecordShape | TupleShape | UnionShape): (string | undefined)[] {
    const pool = new NamePool();
    return childShapes(shape).map((child, i) => {
      if (!hasStorage(child)) return undefined;
      if (shape.kind === 'record') return pool.claim(cIdentifier(shape.fields[i].name));
      if (shape.kind === 'tuple') return isUniform(shape) ? `item[${i}]` : `item${i}`;
      return `as.${pool.claim(cIdentifier(memberLabel(child)))}`;
    });
  }

  /** The prototype's parameters: state, arguments, result, workspace. */
  parameterList({ entry, parameters, resultType }: CEntry): string[] {
    return [
      ...(entry.usesState ? [`${this.name}_state *state`] : []),
      ...parameters.flatMap((parameter) => this.declareParameter(parameter)),
      ...(resultType ? [`${resultType} *result`] : []),
      ...(entry.workspace ? ['void *workspace', 'size_t workspace_size'] : []),
    ];
  }

  prototype(entry: CEntry): string {
    const start = `${this.name}_status ${entry.functionName}(`;
    const list = this.parameterList(entry);
    const line = `${start}${list.join(', ') || 'void'})`;
    return line.length <= 98 ? line : `${start}\n    ${list.join(',\n    ')})`;
  }

  /** The type of an array's elements; one without storage takes a byte that nothing reads. */
  elementType(element: Shape): string {
    return hasStorage(element) ? this.typeOf(element) : 'char';
  }

  private declareParameter({ shape, name, passing, lengthName }: CParameter): string[] {
    const qualifier = isChanged(shape) ? '' : 'const ';
    if (shape.kind !== 'array') {
      const type = this.typeOf(shape);
      return [passing === 'value' ? `${type} ${name}` : `${qualifier}${type} *${name}`];
    }
    const pointer = `${qualifier}${this.elementType(shape.element)} *${name}`;
    return lengthName ? [pointer, `size_t ${lengthName}`] : [`${pointer} /* [${shape.length}] */`];
  }

  private describe(entry: EntryPoint, functionName: string): CEntry {
    const pool = new NamePool(OWN_PARAMETERS, this.names);
    const parameters = entry.parameters.flatMap(
      ({ name: sourceName, shape }, index): CParameter[] => {
        if (!hasStorage(shape)) return [];
        this.declare(shape, `${functionName}_${asciiName(sourceName)}`);
        const name = pool.claim(cIdentifier(sourceName));
        if (shape.kind === 'array') {
          const lengthName =
            shape.length === undefined ? pool.claim(`${name.replace(/_$/, '')}_length`) : undefined;
          return [{ index, shape, name, passing: 'array', lengthName }];
        }
        const byValue = shape.kind === 'scalar' || isEnumeration(shape);
        return [{ index, shape, name, passing: byValue ? 'value' : 'pointer' }];
      },
    );
    const resultType = this.declareResult(entry.result, `${functionName}_result`);
    const workspaceMacro = this.names.claim(`${functionName}_WORKSPACE_SIZE`);
    return { entry, functionName, parameters, resultType, workspaceMacro };
  }

  private declareResult(shape: Shape, wanted: string): string | undefined {
    if (!hasStorage(shape)) return undefined;
    this.declare(shape, wanted);
    if (this.typeOf(shape) === wanted) return wanted;
    const alias = this.names.claim(wanted);
    this.declarations.push(`typedef ${this.typeOf(shape)} ${alias};`);
    return alias;
  }

  private declare(shape: Shape, wanted: string): void {
    if (shape.kind === 'scalar' || shape.kind === 'constant' || !hasStorage(shape)) return;
    if (this.typeNames.has(layoutKey(shape))) return;
    childShapes(shape).forEach((child, i) => {
      const suffix = shape.kind === 'record' ? asciiName(shape.fields[i].name) : 'item';
      this.declare(child, `${wanted}_${suffix}`);
    });
    const scalar = shape.kind === 'array' && shape.element.kind === 'scalar' && shape.element.type;
    const name = this.names.claim(scalar ? `${this.name}_${scalar}_array` : wanted);
    this.typeNames.set(layoutKey(shape), name);
    if (shape.kind === 'union') {
      const kinds = shape.members.map((member) =>
        this.names.claim(`${name}_${asciiName(memberLabel(member))}`),
      );
      this.declarations.push(`enum { ${kinds.join(', ')} };`);
    }
    const body = (): string =>
      this.structLines(shape)
        .map((line) => `  ${line}\n`)
        .join('');
    this.declarations.push(
      isEnumeration(shape) ? `typedef int32_t ${name};` : `typedef struct {\n${body()}} ${name};`,
    );
  }

  private structLines(shape: Exclude<Shape, { kind: 'scalar' | 'constant' }>): string[] {
    if (shape.kind === 'array')
      return [`${this.elementType(shape.element)} *data;`, 'int32_t length;'];
    if (shape.kind === 'tuple' && isUniform(shape)) {
      return [`${this.typeOf(shape.items[0])} item[${shape.items.length}];`];
    }
    const members = this.membersOf(shape);
    const lines = childShapes(shape).flatMap((child, i) => {
      const member = members[i]?.replace(/^as\./, '');
      if (member) return [`${this.typeOf(child)} ${member};`];
      if (shape.kind !== 'record' || child.kind !== 'constant' || child.value === undefined)
        return [];
      return blockComment(`${shape.fields[i].name} is ${JSON.stringify(child.value)}`);
    });
    return shape.kind === 'union' ? ['int32_t kind;', `union { ${lines.join(' ')} } as;`] : lines;
  }
}

/** Whether a tuple's items share one C type, and so form a C array. */
export function isUniform(shape: TupleShape): boolean {
  return shape.items.every((item) => layoutKey(item) === layoutKey(shape.items[0]));
}

function memberLabel(shape: Shape): string {
  if (shape.kind === 'constant') return String(shape.value);
  if (shape.kind === 'scalar') return shape.type === 'boolean' ? 'boolean' : 'number';
  return shape.kind;
}
