/** What `statcoder fit --emit` writes. Users' text goes only into line comments, on one line. */
import { basename } from 'node:path';
import { type Analysis, type GroupFit, printable } from '../../data/index.js';
import { renderTemplate } from '../../emit/templates.js';
import { describeData, groupTitle } from './summary.js';

/** Numbers keep every bit. The only strings are names of the library's own. */
function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  if (Symbol.iterator in value) return `[${[...(value as number[])].map(literal).join(', ')}]`;
  return `{ ${fields(value).join(', ')} }`;
}

function fields(object: object): string[] {
  return Object.entries(object).map(([name, value]) => `${name}: ${literal(value)}`);
}

function parametersOf({ pd }: GroupFit): string {
  const pairs = pd.parameterNames.map((name, i) => [name, pd.parameterValues[i]]);
  return literal(Object.fromEntries(pairs));
}

export function entryPoint(analysis: Analysis, path: string): string {
  const { dataset, chosen, samples, alpha } = analysis;
  const { family, fits } = chosen;
  const columns = [
    ...(dataset.censoring !== undefined && family.takes.includes('censoring')
      ? [['censoring', 'boolean[]']]
      : []),
    ...(dataset.frequency === undefined ? [] : [['frequency', 'Uint32Array']]),
  ];
  const options = [...columns.map(([name]) => name), ...fields(chosen.options)];
  const isKernel = family.name === 'Kernel';
  const file = printable(basename(path));
  return renderTemplate(isKernel ? 'fit/kernel.ts' : 'fit/parametric.ts', {
    family: family.name,
    origin: `${dataset.column} in ${printable(basename(dataset.source))}: ${describeData(analysis)}`,
    file: /^[\w.-]+$/.test(file) ? file : JSON.stringify(file),
    parameters: [['values', 'Float64Array'], ...columns].map((pair) => pair.join(': ')).join(', '),
    options: options.length > 0 ? `, { ${options.join(', ')} }` : '',
    isCensored: options.includes('censoring'),
    alpha,
    isGrouped: dataset.by.length > 0,
    groups: fits.map((fit, i) => ({
      title: groupTitle(analysis, samples[i]),
      estimates: isKernel ? '' : parametersOf(fit),
    })),
  });
}
