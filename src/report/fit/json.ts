/** What `statcoder fit --json` prints. Every object with `parameterValues` goes to `makedist`. */
import type { Analysis, GroupFit, Model } from '../../data/index.js';
import { cautions, countsOf, kindOf } from './summary.js';

function fitData({ pd, aic, ks }: GroupFit, alpha: number): object {
  if (pd.distributionName === 'Kernel') return { ...pd.toJSON(), ks };
  return { ...pd.toJSON(), intervals: { alpha, ...pd.paramci({ alpha }) }, aic, ks };
}

function modelData({ family, fits, aic, ks }: Model, analysis: Analysis): object {
  const { dataset, samples, alpha } = analysis;
  if (dataset.by.length === 0) return fitData(fits[0], alpha);
  const groups = samples.map(({ name, levels }, i) => ({
    name,
    levels,
    ...fitData(fits[i], alpha),
  }));
  return { distributionName: family.name, aic: Number.isNaN(aic) ? undefined : aic, ks, groups };
}

export function fitJson(analysis: Analysis): string {
  const { dataset, samples, chosen, rankings, isRanked, leftOut, notes } = analysis;
  const { source, column, by, censoring, frequency, missing } = dataset;
  const ranked = rankings.map((ranking) => [
    kindOf(ranking).toLowerCase(),
    ranking.map((model) => ({ ...modelData(model, analysis), isApproximate: model.isApproximate })),
  ]);
  const result = {
    ...modelData(chosen, analysis),
    data: { source, column, by, censoring, frequency, ...countsOf(samples), missing },
    ...(isRanked && {
      ranking: { continuous: [], discrete: [], ...Object.fromEntries(ranked) },
      leftOut,
    }),
    notes: [...notes, ...cautions(analysis)],
  };
  // As in `toJSON`, where JSON itself would write null.
  const spelt = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  return JSON.stringify(result, spelt, 2);
}
