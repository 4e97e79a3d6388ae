/** The figures and sentences that the text and the page share. */
import {
  type Analysis,
  counted,
  type GroupFit,
  type Model,
  printable,
  type Sample,
} from '../../data/index.js';

export interface Estimate {
  readonly name: string;
  readonly value: string;
  /** In brackets; empty where there is none. */
  readonly interval: string;
  readonly isHeld: boolean;
}

export interface RankingRow {
  readonly name: string;
  readonly aic: string;
  readonly gap: string;
  readonly ks: string;
  /** Empty when each group has its own. */
  readonly estimates: string;
}

/** Within this of the least AIC, the data do not tell two families apart. */
const CLOSE_AIC_GAP = 2;
/** Times 1/√n, the KS distance that a sample from a known distribution exceeds once in a hundred. */
const KS_LIMIT = 1.63;
const MOST_INLINE_ESTIMATES = 6;

export function significant(x: number, digits = 6): string {
  const rounded = Number(x.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e9 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

export function confidence(alpha: number): string {
  return `${significant(100 - 100 * alpha, 12)}%`;
}

function kernelSettings({ pd }: GroupFit): Estimate[] {
  const { kernel, bandwidth, support } = pd as unknown as Record<string, string | number>;
  const limits = Array.isArray(support) ? `[${support.join(', ')}]` : support;
  return Object.entries({ kernel, bandwidth: significant(Number(bandwidth)), support: limits }).map(
    ([name, value]) => ({ name, value: String(value), interval: '', isHeld: false }),
  );
}

/** A row for each number, so a vector parameter takes several. */
export function estimatesOf({ family }: Model, fit: GroupFit, alpha: number): Estimate[] {
  if (family.name === 'Kernel') return kernelSettings(fit);
  const { pd } = fit;
  const { lower, upper } = pd.paramci({ alpha });
  const numbers = pd.parameterValues.flatMap((value, i): [string, number][] => {
    const name = pd.parameterNames[i];
    if (typeof value === 'number') return [[name, value]];
    return Array.from(value, (element, k) => [`${name}[${k}]`, element]);
  });
  return numbers.map(([name, value], i) => {
    const isHeld = family.held.includes(name);
    const isKnown = !isHeld && !Number.isNaN(lower[i]) && !Number.isNaN(upper[i]);
    const interval = isKnown ? `[${significant(lower[i])}, ${significant(upper[i])}]` : '';
    return { name, value: significant(value), interval, isHeld };
  });
}

function inlineEstimates({ fits }: Model): string {
  if (fits.length > 1) return '';
  const { parameterNames, parameterValues } = fits[0].pd;
  const shown = (value: number | Float64Array): string => {
    if (typeof value === 'number') return significant(value);
    if (value.length > MOST_INLINE_ESTIMATES) return counted(value.length, 'share');
    return `[${Array.from(value, (x) => significant(x, 3)).join(', ')}]`;
  };
  return parameterNames.map((name, i) => `${name} = ${shown(parameterValues[i])}`).join(', ');
}

export function rankingRows(ranking: readonly Model[]): RankingRow[] {
  const shown = (x: number, { isApproximate }: Model): string =>
    isApproximate ? `~${x.toFixed(0)}` : x.toFixed(2);
  return ranking.map((model) => ({
    name: model.family.name,
    aic: shown(model.aic, model),
    gap: shown(model.aic - ranking[0].aic, model),
    ks: model.ks.toFixed(4),
    estimates: inlineEstimates(model),
  }));
}

export function kindOf([{ family }]: readonly Model[]): 'Discrete' | 'Continuous' {
  return family.isDiscrete ? 'Discrete' : 'Continuous';
}

/** The figures of one group's fit, by name. */
export function measuresOf({ pd, aic, ks }: GroupFit): [name: string, value: string][] {
  const measures: [string, string][] = [
    ['log-likelihood', (-pd.negloglik()).toFixed(2)],
    ['AIC', aic.toFixed(2)],
    ['KS distance', ks.toFixed(4)],
  ];
  return measures.filter(([, value]) => value !== 'NaN');
}

export function countsOf(samples: readonly Sample[]): { count: number; censored: number } {
  const total = (key: 'count' | 'failures'): number =>
    samples.reduce((sum, { empirical }) => sum + empirical[key], 0);
  return { count: total('count'), censored: total('count') - total('failures') };
}

/** Such as "40 values, 9 censored". */
export function describeSize(samples: readonly Sample[]): string {
  const { count, censored } = countsOf(samples);
  const rest = censored > 0 ? `, ${censored.toLocaleString('en-US')} censored` : '';
  return counted(count, 'value') + rest;
}

export function describeData({ dataset: { by, missing }, samples }: Analysis): string {
  return [
    describeSize(samples),
    ...(missing > 0 ? [`${missing.toLocaleString('en-US')} missing`] : []),
    ...(by.length > 0 ? [`${counted(samples.length, 'group')} by ${by.join(' and ')}`] : []),
  ].join(', ');
}

export function groupTitle({ dataset }: Analysis, { levels }: Sample): string {
  return levels.map((level, i) => `${dataset.by[i]} = ${printable(String(level))}`).join(', ');
}

/** Rounding alone moves the sample's cdf by up to half its largest step. */
function fitsPoorly({ ks }: GroupFit, { empirical }: Sample, isDiscrete: boolean): boolean {
  const { count, failures, observed } = empirical;
  const rounding = isDiscrete ? 0 : observed.reduce((a, b) => Math.max(a, b)) / count / 2;
  return failures === count && ks - rounding > KS_LIMIT / Math.sqrt(count);
}

/** What a reader should know before trusting the chosen family. */
export function cautions({ rankings, chosen, samples }: Analysis): string[] {
  const { name, isDiscrete } = chosen.family;
  const rivals = rankings[0].filter((m) => m !== chosen && m.aic - chosen.aic < CLOSE_AIC_GAP);
  const found: string[] = [];
  if (rivals.length > 0) {
    const names = rivals.map(({ family }) => family.name).join(', ');
    found.push(`About as good as ${name} (within ${CLOSE_AIC_GAP} in AIC): ${names}.`);
  }
  if (chosen.fits.some((fit, i) => fitsPoorly(fit, samples[i], isDiscrete))) {
    found.push(`${name} fits poorly: its KS distance is more than chance explains.`);
  }
  if (rankings.flat().some(({ isApproximate }) => isApproximate)) {
    found.push('A family marked ~ was fitted to a condensed sample only; --dist fits every row.');
  }
  if (rankings.length > 1) {
    const [kind, other] = [kindOf(rankings[0]).toLowerCase(), rankings[1][0].family.name];
    const meaning = isDiscrete ? 'rounded measurements' : 'counts';
    found.push(`The values were taken as ${kind}; if they are ${meaning}, give --dist ${other}.`);
  }
  return found;
}
