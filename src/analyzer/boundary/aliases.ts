/** A JavaScript caller may pass one object in two places. */
import type { Expression } from '../../ir/index.js';
import type { Frame } from '../state/frame.js';
import type { RecordSite, Site } from '../state/sites.js';

function isList(site: Site): boolean {
  return site.kind === 'array' ? site.container === 'Array' : site.form === 'tuple';
}

/** Makes the program read, from the caller's own objects, all that a write to any argument could change. */
export function allowAliases({ sites }: Frame, values: readonly Expression[]): void {
  const all = new Set<Site>();
  for (const { type } of values) sites.within(type, all);
  const lists = [...all].filter(isList);
  if (lists.some((site) => site.kind === 'array' && site.written))
    for (const site of lists) sites.set(sites.toArray(site), 'identity', true);
  const records = [...all].filter(
    (site): site is RecordSite => site.kind === 'record' && !isList(site) && !site.nature.class,
  );
  const written = new Set(
    records.flatMap((site) =>
      [...site.fields.values()].filter((field) => field.written).map(({ name }) => name),
    ),
  );
  for (const site of records) {
    for (const field of site.fields.values()) {
      if (!written.has(field.name)) continue;
      sites.set(field, 'written', true);
      sites.set(site, 'byReference', true);
    }
  }
}

/** Their typed arrays may also be views of one buffer, whatever their types. */
export function allowOverlaps({ sites }: Frame, values: readonly Expression[]): void {
  for (const { type } of values)
    for (const site of sites.within(type)) if (site.kind === 'array') site.foreign = true;
}
