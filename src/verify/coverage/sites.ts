/** The places in the user's files where a run can go one way or another. */
import { relative, sep } from 'node:path';
import type { ts } from 'ts-morph';

export type Relation = '<' | '<=' | '>' | '>=' | '==' | '!=' | '===' | '!==';

export type SiteKind =
  /** A comparison, or a value that is tested. Each outcome is a branch. */
  | 'condition'
  /** A value that may be `null` or `undefined`, before `??`. Each outcome is a branch. */
  | 'absence'
  /** A case, a `catch` or the like: one branch, which is taken when the outcome is true. */
  | 'arm'
  /** The start of a function: one branch, if it has no other. */
  | 'function'
  /** A threshold that is no branch, as in `Math.min`, `%` or `includes`. */
  | 'hidden';

export interface Site {
  /** Its position among the sites of all files. */
  readonly id: number;
  /** Its own id, unless it is a copy for one use of another. */
  readonly written: number;
  readonly kind: SiteKind;
  /** In the file as it was written. */
  readonly node: ts.Node;
  /** Absent where nothing is compared. */
  readonly relation?: Relation;
}

/** Names a branch by one number. */
export function branchKey(site: number, outcome: boolean): number {
  return 2 * site + Number(outcome);
}

export function branchOf(key: number): { site: number; outcome: boolean } {
  return { site: key >> 1, outcome: key % 2 === 1 };
}

export function outcomesOf({ kind }: Site): boolean[] {
  return kind === 'arm' || kind === 'function' ? [true] : [true, false];
}

export interface Place {
  /** From the current folder. */
  readonly file: string;
  readonly line: number;
}

export function placeText({ file, line }: Place): string {
  return `${file}:${line}`;
}

/** What instrumenting the files finds in them. */
export class Sites {
  readonly all: Site[] = [];
  /** The numbers that the source spells out, which are worth trying as inputs. */
  readonly literals = new Set<number>();
  /** Whether any bit operator is used, so that an input's bits may each matter. */
  hasBitOperators = false;
  /** How many calls the files make, which numbers them. */
  calls = 0;
  /** By their absolute paths. */
  readonly files = new Map<string, ts.SourceFile>();
  private readonly paths = new Map<ts.SourceFile, string>();

  addFile(path: string, file: ts.SourceFile): void {
    this.files.set(path, file);
    this.paths.set(file, path);
  }

  add(kind: SiteKind, node: ts.Node, relation?: Relation): number {
    const id = this.all.length;
    this.all.push({ id, written: id, kind, node, relation });
    return id;
  }

  copy(site: number): number {
    return this.all.push({ ...this.all[site], id: this.all.length }) - 1;
  }

  pathOf(node: ts.Node): string {
    return this.paths.get(node.getSourceFile()) as string;
  }

  placeOf(node: ts.Node): Place {
    const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
    return { file: relative('.', this.pathOf(node)).replaceAll(sep, '/'), line: line + 1 };
  }
}
