/** An output that links libstatcoder has the header of the standalone one, so that a caller suits both. */
import type { EntryPoint, Failure, Manifest } from '../interface/index.js';
import type { Program } from '../ir/index.js';

/** A program that has been through the passes. */
export interface Prepared {
  readonly program: Program;
  readonly manifest: Manifest;
}

function signatureOf({ parameters, result, usesState }: EntryPoint): string {
  return JSON.stringify([parameters, result, usesState]);
}

/** Undefined where the linked code cannot have that signature. */
function withSignatureOf(model: EntryPoint, linked: EntryPoint): EntryPoint | undefined {
  if (signatureOf(model) !== signatureOf(linked)) return undefined;
  const { lengths = [], terms = [{ bytes: 8, lengths: [] }] } = linked.workspace ?? {};
  const known = model.workspace?.lengths ?? [];
  if (!lengths.every(({ name }) => known.some((one) => one.name === name))) return undefined;
  // An entry point whose caller gives no workspace keeps one of constant size on its stack.
  return { ...linked, workspace: model.workspace && { lengths: known, terms } };
}

/** The statuses of one kind are named in order, so those that both have come first. */
function inOrderOf(model: readonly Failure[], linked: readonly Failure[]): Failure[] {
  const placeOf = ({ name, code, message }: Failure): number => {
    const place = model.findIndex(
      (one) => one.name === name && one.code === code && one.message === message,
    );
    return place < 0 ? model.length : place;
  };
  return linked.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** Where the routines would change a signature, it is the standalone program, which links kernels alone. */
export function withInterfaceOf(standalone: Prepared, linked: Prepared): Prepared {
  const [model, { program, manifest }] = [standalone.manifest, linked];
  const entries = manifest.entries.flatMap(
    (one, i) => withSignatureOf(model.entries[i], one) ?? [],
  );
  if (entries.length < model.entries.length) return standalone;
  const failures = inOrderOf(model.failures, manifest.failures);
  return { program, manifest: { ...manifest, entries, failures } };
}
