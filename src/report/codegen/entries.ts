/** What the report says of each entry point: its types, and the memory that it asks for. */
import {
  CInterface,
  type EntryPoint,
  type Manifest,
  type Shape,
  type WorkspaceSize,
} from '../../interface/index.js';

/** As in `--args`, as far as that goes. */
function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case 'scalar':
      return shape.type;
    case 'constant':
      return JSON.stringify(shape.value) ?? 'undefined';
    case 'array': {
      const size = shape.length ?? (shape.maxLength === undefined ? '' : `<=${shape.maxLength}`);
      const element = describeShape(shape.element);
      return `${shape.element.kind === 'union' ? `(${element})` : element}[${size}]`;
    }
    case 'tuple':
      return `[${shape.items.map(describeShape).join(', ')}]`;
    case 'record':
      return `{ ${shape.fields.map((f) => `${f.name}: ${describeShape(f.shape)}`).join(', ')} }`;
    case 'union':
      return shape.members.map(describeShape).join(' | ');
  }
}

export function bytes(count: number): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? 'byte' : 'bytes'}`;
}

function describeWorkspace(workspace: WorkspaceSize | undefined): string {
  if (workspace === undefined) return 'none';
  const terms = workspace.terms.map((term) =>
    [term.bytes.toLocaleString('en-US'), ...term.lengths].join(' × '),
  );
  return `${terms.join(' + ') || 0} bytes`;
}

function memoryOf(entry: EntryPoint, manifest: Manifest, stateBytes: number): object[] {
  if (manifest.target === 'js') {
    return [
      { name: 'Arrays', value: 'on the JavaScript heap' },
      { name: 'State', value: entry.usesState ? 'in the module' : 'none' },
    ];
  }
  return [
    { name: 'Workspace', value: describeWorkspace(entry.workspace) },
    { name: 'State', value: entry.usesState ? `at most ${bytes(stateBytes)}` : 'none' },
    { name: 'Heap', value: 'none' },
  ];
}

export function describeEntries(manifest: Manifest, stateBytes: number): object[] {
  const c = manifest.target === 'js' ? undefined : new CInterface(manifest.name, manifest.entries);
  return manifest.entries.map((entry, i) => {
    const { result } = entry;
    const results =
      result.kind === 'record' && result.fields.length > 0
        ? result.fields.map(({ name, shape }) => ({ name: `result.${name}`, shape }))
        : [{ name: 'result', shape: result }];
    return {
      name: entry.name,
      doc: entry.doc,
      prototype: c?.prototype(c.entries[i]),
      values: [...entry.parameters, ...results].map(({ name, shape }) => ({
        name,
        type: describeShape(shape),
        isConstant: shape.kind === 'constant',
      })),
      memory: memoryOf(entry, manifest, stateBytes),
    };
  });
}
