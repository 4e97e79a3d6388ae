/** Everything at file scope. Equal definitions are made once, and only those in use are printed. */
import { NamePool } from '../../interface/index.js';
import { isLibraryName } from './library-names.js';
import { textOf, wrapped, type Line } from './lines.js';

const ORDER = ['tag', 'type', 'data', 'function'] as const;

export interface Definition {
  readonly kind: (typeof ORDER)[number];
  readonly name: string;
  readonly lines: readonly Line[];
}

/** Stands for a definition's own name until it is known to be new. */
export const OWN_NAME = '\u0001';

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"/g;
const IDENTIFIER = /(?<![.\w]|->)[A-Za-z_]\w*/g;

/** Each use of a name in a piece of C, other than as a member. */
export function mentionsIn(text: string): string[] {
  return text.replace(COMMENT_OR_STRING, '').match(IDENTIFIER) ?? [];
}

export function identifiersIn(text: string): Set<string> {
  return new Set(mentionsIn(text));
}

export class Definitions {
  /** The innermost scope being written. A new name must not be hidden by one of its variables. */
  scope: NamePool;
  private readonly byName = new Map<string, Definition>();
  private readonly locals = new Set<string>();
  private readonly byText = new Map<string, string>();

  constructor(readonly names: NamePool) {
    this.scope = names;
  }

  claimLocal(wanted: string): string {
    const name = this.scope.claim(wanted);
    this.locals.add(name);
    return name;
  }

  /** Data is in use if its name occurs, so it must not share one with any variable. */
  claimForData(wanted: string): string {
    const name = this.claim(wanted);
    return this.locals.has(name) ? this.claimForData(wanted) : name;
  }

  claim(wanted: string): string {
    const name = this.scope.claim(isLibraryName(wanted) ? `${wanted}_` : wanted);
    return this.scope === this.names ? name : this.names.claim(name);
  }

  /** `key` says which definitions may stand for each other; by default, those with equal text. */
  define(kind: Definition['kind'], wanted: string, lines: Line[], key = textOf(lines)): string {
    const known = this.byText.get(key);
    if (known !== undefined) return known;
    const name = this.claim(wanted);
    this.byText.set(key, name);
    this.add(kind, name, lines);
    return name;
  }

  add(kind: Definition['kind'], name: string, lines: readonly Line[]): void {
    const named = lines.map((line) => ({ ...line, text: line.text.replace(OWN_NAME, name) }));
    this.byName.set(name, { kind, name, lines: named });
  }

  /** Lets a type that is declared elsewhere stand for one with this text. */
  alias(key: string, name: string): void {
    this.byText.set(key, name);
  }

  /** What a piece of code needs, each after those that it uses. */
  neededBy(code: string, typesOnly = false): Definition[] {
    const needed = new Set<Definition>();
    const visit = (text: string, onlyTypes: boolean): void => {
      for (const name of identifiersIn(text)) {
        const found = this.byName.get(name);
        if (found && (!onlyTypes || found.kind === 'type')) needed.add(found);
      }
    };
    visit(code, typesOnly);
    for (const { kind, lines } of needed) visit(textOf(lines), kind === 'type');
    const made = [...this.byName.values()].filter((definition) => needed.has(definition));
    return ORDER.flatMap((kind) => made.filter((definition) => definition.kind === kind));
  }
}

/** With an empty line before each, but for runs of one-line definitions. */
export function printed(definitions: readonly Definition[]): Line[] {
  return definitions.flatMap(({ lines, kind }, i) => {
    const previous = definitions[i - 1];
    const joins = previous?.kind === kind && previous.lines.length === 1 && lines.length === 1;
    return [...(joins ? [] : [{ text: '' }]), ...wrapped(lines)];
  });
}
