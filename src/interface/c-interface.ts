/** The names and signatures that NAME.h declares. */
import { NamePool, asciiName, cIdentifier } from './c-identifiers.js';
import { CTypeNames, isEnumeration, membersOf } from './c-type-names.js';
import { BUILT_IN_FAILURES } from './failures.js';
import type { EntryPoint } from './manifest.js';
import { hasStorage, isChanged } from './shape.js';
import type { RecordShape, Shape, TupleShape, UnionShape } from './shape.js';

/** How one argument of the source crosses into C. Those without storage do not. */
export interface CParameter {
  /** Its position in the source's signature. */
  readonly index: number;
  readonly shape: Shape;
  readonly name: string;
  /** The name of its type, or for an array that of its elements. */
  readonly typeName: string;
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

type Claimed = Omit<CEntry, 'parameters'> & { readonly parameters: Omit<CParameter, 'typeName'>[] };

const OWN_PARAMETERS = ['state', 'result', 'workspace', 'workspace_size'];
/** What runtime/safeguards.h defines beside the header's names. */
const RUNTIME_EXPORTS = ['sc_probe', 'sc_add', 'sc_subtract'];

/** The names and types in NAME.h. They follow from the manifest alone. */
export class CInterface {
  readonly entries: readonly CEntry[];
  /** The typedefs of all arguments and results, each after those that it uses. */
  readonly declarations: readonly string[];
  /** NAME_status_kind, unless an entry point has that name. */
  readonly kindFunction: string;
  /** NAME_STATE_BYTES, NAME_state_save and NAME_state_restore, likewise. */
  readonly saving: Readonly<Record<'bytes' | 'save' | 'restore', string>>;
  /** Every name that the header declares. */
  readonly names: NamePool;
  private readonly types: CTypeNames;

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
    this.types = new CTypeNames(name, this.names);
    // Every earlier release's names are claimed first, so that no newer one can displace them.
    const claimed = entries.map((entry, i) => this.claimFor(entry, functionNames[i]));
    this.kindFunction = this.names.claim(`${name}_status_kind`);
    this.entries = claimed.map((entry) => this.declareTypes(entry));
    this.declarations = this.types.declarations;
    const [bytes, save, restore] = ['STATE_BYTES', 'state_save', 'state_restore'].map((suffix) =>
      this.names.claim(`${name}_${suffix}`),
    );
    this.saving = { bytes, save, restore };
  }

  /** The C type of a shape that has storage. An array is a struct of `data` and `length`. */
  typeOf(shape: Shape): string {
    return this.types.of(shape);
  }

  /** The constant for each member of a union. */
  tagsOf(shape: UnionShape): readonly string[] {
    return this.types.tagsOf(shape);
  }

  /** What follows the dot, for each field, item or member; undefined where it has no storage. */
  membersOf(shape: RecordShape | TupleShape | UnionShape): (string | undefined)[] {
    return membersOf(shape);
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
    return this.types.of(element);
  }

  private declareParameter({ shape, name, passing, lengthName, typeName }: CParameter): string[] {
    const qualifier = isChanged(shape) ? '' : 'const ';
    const pointer = `${qualifier}${typeName} *${name}`;
    if (shape.kind !== 'array') return [passing === 'value' ? `${typeName} ${name}` : pointer];
    return lengthName ? [pointer, `size_t ${lengthName}`] : [`${pointer} /* [${shape.length}] */`];
  }

  private claimFor(entry: EntryPoint, functionName: string): Claimed {
    const pool = new NamePool(OWN_PARAMETERS, this.names);
    const parameters = entry.parameters.flatMap(
      ({ name: sourceName, shape }, index): Claimed['parameters'] => {
        if (!hasStorage(shape)) return [];
        this.types.claim(shape, `${functionName}_${asciiName(sourceName)}`);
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
    const resultType = this.claimResult(entry.result, `${functionName}_result`);
    const workspaceMacro = this.names.claim(`${functionName}_WORKSPACE_SIZE`);
    return { entry, functionName, parameters, resultType, workspaceMacro };
  }

  private claimResult(shape: Shape, wanted: string): string | undefined {
    if (!hasStorage(shape)) return undefined;
    this.types.claim(shape, wanted);
    return this.typeOf(shape) === wanted ? wanted : this.names.claim(wanted);
  }

  private declareTypes(claimed: Claimed): CEntry {
    const { entry, functionName, resultType } = claimed;
    const parameters = claimed.parameters.map((parameter) => {
      const { shape, index } = parameter;
      const wanted = `${functionName}_${asciiName(entry.parameters[index].name)}`;
      const typeName =
        shape.kind === 'array'
          ? this.types.declareParts(shape, wanted)[0]
          : this.types.declare(shape, wanted);
      return { ...parameter, typeName };
    });
    if (resultType) this.types.declare(entry.result, `${functionName}_result`, resultType);
    return { ...claimed, parameters };
  }
}
