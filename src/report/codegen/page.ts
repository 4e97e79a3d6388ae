/** What `statcoder codegen --report` writes. */
import { dirname, relative, sep } from 'node:path';
import { readTemplate } from '../../emit/templates.js';
import type { ListedFunction, Listing, Manifest, SourceLine } from '../../interface/index.js';
import { renderPage } from '../html.js';
import { bytes, describeEntries } from './entries.js';
import { highlightLines } from './highlight.js';

export interface CodegenReportInput {
  readonly manifest: Manifest;
  readonly listing: Listing;
  /** The text of each generated file, by its path in the output folder. */
  readonly files: ReadonlyMap<string, string>;
  /** The text of each source file, by its absolute path, with the entry points' file first. */
  readonly sources: ReadonlyMap<string, string>;
}

interface Place {
  /** The id of a line of source in the page. */
  readonly id: string;
  readonly text: string;
}

type Locate = (source: SourceLine | undefined) => Place | undefined;

/** Relative to the first file, so that the page is the same wherever the project lies. */
function shownName(path: string, [first]: readonly string[]): string {
  return relative(dirname(first), path).replaceAll(sep, '/');
}

function locator(paths: readonly string[]): Locate {
  const files = new Map(
    paths.map((path, index) => [path, { name: shownName(path, paths), index }]),
  );
  return (source) => {
    const file = source && files.get(source.file);
    return file && { id: `s${file.index}-${source.line}`, text: `${file.name}:${source.line}` };
  };
}

/** The line on which each function is defined: it starts in the margin, and is no prototype. */
function definitionLines(code: string): Map<string, number> {
  const found = new Map<string, number>();
  code.split('\n').forEach((line, i) => {
    const name = /^(?=[a-z_$]).*?([\w$]+)\((?!.*;$)/i.exec(line)?.[1];
    if (name !== undefined) found.set(name, i + 1);
  });
  return found;
}

function describeFunctions(
  functions: readonly ListedFunction[],
  code: string,
  locate: Locate,
): { own: object[]; library: object[] } {
  const definitions = definitionLines(code);
  const rows = functions.map((each) => ({
    ...each,
    place: locate(each.source),
    line: definitions.get(each.generatedName),
    arrays: each.arrays.map((array) => ({ ...array, at: locate(array.source) })),
  }));
  return {
    own: rows.filter(({ place }) => place !== undefined),
    library: rows.filter(({ place }) => place === undefined),
  };
}

export function codegenReport({ manifest, listing, files, sources }: CodegenReportInput): string {
  const paths = [...sources.keys()];
  const locate = locator(paths);
  const code = files.get(listing.file) ?? '';
  const generated = highlightLines(code).map((html, i) => ({
    number: i + 1,
    html,
    from: locate(listing.lines[i])?.id,
  }));
  const linked = new Set(generated.map(({ from }) => from));
  const { own, library } = describeFunctions(listing.functions, code, locate);
  return renderPage('codegen', `${manifest.name}: generated code`, {
    name: manifest.name,
    target: manifest.target,
    isLinked: manifest.runtime === 'link',
    entries: describeEntries(manifest, listing.stateBytes),
    sources: [...sources].map(([file, text]) => ({
      name: shownName(file, paths),
      lines: highlightLines(text).map((html, i) => {
        const id = locate({ file, line: i + 1 })?.id;
        return { number: i + 1, html, id, isLinked: linked.has(id) };
      }),
    })),
    generatedName: listing.file,
    generated,
    functionTables: [
      { title: 'Your functions', rows: own, isOpen: true },
      { title: 'From the library', rows: library },
    ].filter(({ rows }) => rows.length > 0),
    files: [...files].map(([path, text]) => ({ path, size: bytes(Buffer.byteLength(text)) })),
    failures: manifest.target === 'js' ? [] : manifest.failures,
    script: readTemplate('report/link-lines.js'),
  });
}
