/** NAME.h */
import {
  blockComment,
  childShapes,
  hasStorage,
  type CEntry,
  type CInterface,
  type Shape,
} from '../../interface/index.js';

function holdsArray(shape: Shape): boolean {
  return shape.kind === 'array' || childShapes(shape).some(holdsArray);
}

function workspaceMacro({ entry: { workspace }, workspaceMacro: name }: CEntry): string[] {
  if (workspace === undefined) return [];
  const terms = workspace.terms.map(({ bytes, lengths }) =>
    [`${bytes}u`, ...lengths.map((length) => `(size_t)(${length})`)].join(' * '),
  );
  const size = terms.join(' + ') || '0u';
  const comment = '/* The bytes of workspace that a call needs, aligned to 8. */';
  if (workspace.lengths.length === 0) return [comment, `#define ${name} ${size}`, ''];
  return [
    comment,
    `#define ${name}(${workspace.lengths.map((length) => length.name).join(', ')}) \\`,
    `  (${size})`,
    '',
  ];
}

function notesOn({ entry }: CEntry): string[] {
  const notes = entry.parameters.flatMap(({ name, shape }) => {
    if (shape.kind === 'constant' && shape.value !== undefined)
      return [`Specialised for ${name} = ${JSON.stringify(shape.value)}.`];
    return shape.kind === 'array' && shape.maxLength !== undefined
      ? [`${name} has at most ${shape.maxLength} elements.`]
      : [];
  });
  if (hasStorage(entry.result) && holdsArray(entry.result)) {
    notes.push(
      "The result's arrays last until the workspace, the state or an argument is next used.",
    );
  }
  return notes;
}

export function declareEntry(api: CInterface, described: CEntry): string {
  const doc = [described.entry.doc, notesOn(described).join('\n')].filter(Boolean).join('\n\n');
  return [
    ...workspaceMacro(described),
    ...(doc ? blockComment(doc) : []),
    `${api.prototype(described)};`,
  ].join('\n');
}
