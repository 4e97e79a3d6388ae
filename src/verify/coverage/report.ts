/** Branches as a result gives them, and as an lcov tracefile. */
import { resolve } from 'node:path';
import { ts } from 'ts-morph';
import type { Coverage, Problem } from '../result.js';
import type { Branch } from './census.js';
import type { Place, Sites } from './sites.js';

const LONGEST_QUOTE = 60;

export interface PlacedBranch extends Branch, Place {}

/** In the order of the files' text. */
export function placeBranches(branches: readonly Branch[], sites: Sites): PlacedBranch[] {
  return branches
    .map((branch) => ({ ...branch, ...sites.placeOf(branch.site.node) }))
    .sort((a, b) =>
      a.file === b.file
        ? a.site.node.getStart() - b.site.node.getStart()
        : a.file < b.file
          ? -1
          : 1,
    );
}

function quote(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text}\``;
}

function absenceOf({ site: { kind, node }, outcome }: Branch): string {
  if (kind === 'condition') return `${quote(node)} was never ${outcome}`;
  if (kind === 'absence') return `${quote(node)} was ${outcome ? 'never' : 'always'} missing`;
  if (kind === 'function') {
    const name = ts.getNameOfDeclaration(node as ts.Declaration);
    return `${quote(name ?? node)} was never called`;
  }
  if (ts.isCaseClause(node)) return `the case ${quote(node.expression)} never matched`;
  if (ts.isDefaultClause(node)) return 'the default case never ran';
  if (ts.isCatchClause(node)) return 'the catch clause never ran';
  return ts.isExpression(node) ? `${quote(node)} never assigned` : "the loop's body never ran";
}

export function coverageOf(
  branches: readonly PlacedBranch[],
): Pick<Coverage, 'reached' | 'total' | 'percent' | 'unreached'> {
  const unreached = branches
    .filter(({ hits }) => hits === 0)
    .map((branch) => ({ file: branch.file, line: branch.line, message: absenceOf(branch) }));
  const total = branches.length;
  const reached = total - unreached.length;
  return { reached, total, percent: total === 0 ? 100 : (100 * reached) / total, unreached };
}

/** Rounded down, so that only all is 100. */
export function percentText(percent: number): string {
  return `${Math.floor(10 * percent) / 10}%`;
}

export function lowCoverage({ percent }: Coverage, least = 0): Problem[] {
  const message = `${percentText(percent)} of the branches were reached, and --min-coverage asks for ${least}%`;
  return percent < least ? [{ kind: 'low-coverage', message }] : [];
}

function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return [...groups.values()];
}

const hitsIn = (branches: readonly Branch[]): number =>
  branches.reduce((total, { hits }) => total + hits, 0);

/** genhtml shows a branch only on a line that has a count, so each such line gets one. */
function lcovRecord(branches: readonly PlacedBranch[]): string[] {
  const bySite = groupsOf(branches, ({ site }) => site);
  const lines = groupsOf(bySite, ([{ line }]) => line).map((sites) => ({
    line: sites[0][0].line,
    hits: Math.max(...sites.map(hitsIn)),
  }));
  return [
    'TN:',
    `SF:${resolve(branches[0].file)}`,
    ...bySite.flatMap((outcomes, block) =>
      outcomes.map(({ line, hits }, i) => `BRDA:${line},${block},${i},${hits}`),
    ),
    `BRF:${branches.length}`,
    `BRH:${branches.filter(({ hits }) => hits > 0).length}`,
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(({ hits }) => hits > 0).length}`,
    'end_of_record',
  ];
}

export function lcovText(branches: readonly PlacedBranch[]): string {
  return [...groupsOf(branches, ({ file }) => file).flatMap(lcovRecord), ''].join('\n');
}
