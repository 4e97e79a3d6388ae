/** Fitting the families to a dataset, and ranking them. */
import { StatcoderError } from '../engine/index.js';
import { condense, CONDENSED_VALUES, MOST_VALUES_IN_FULL } from './condense.js';
import type { Dataset } from './dataset.js';
import { quantile } from './empirical.js';
import { DataError } from './errors.js';
import {
  allCandidates,
  type Candidate,
  type FamilyOptions,
  optionsFor,
  whyNotByDefault,
  whyUnfit,
} from './families.js';
import { fitModel, type Model } from './model.js';
import { type Sample, samplesOf } from './samples.js';

export interface Request {
  /** Undefined to try all. */
  readonly families: readonly Candidate[] | undefined;
  readonly options: FamilyOptions;
  readonly alpha: number;
  readonly progress?: (done: number, total: number, label: string) => void;
}

export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

export interface Analysis {
  readonly dataset: Dataset;
  readonly samples: readonly Sample[];
  readonly alpha: number;
  /** One list per kind of family, best first: a density and a probability do not compare. */
  readonly rankings: readonly (readonly Model[])[];
  /** The best of the first ranking. */
  readonly chosen: Model;
  /** False when the user named one family. */
  readonly isRanked: boolean;
  readonly leftOut: readonly LeftOut[];
  /** The dataset's notes, and any on groups that were set aside. */
  readonly notes: readonly string[];
}

/** A family this far behind has no support, by a margin well above the error of condensing. */
const HOPELESS_AIC_GAP = 50;
/** Whole numbers with a median above this are more often rounded measurements than counts. */
const GREATEST_MEDIAN_OF_COUNTS = 30;

function whyNotRanked({ fits, aic }: Model, samples: readonly Sample[]): string | undefined {
  if (!Number.isFinite(aic)) return 'has no finite likelihood on these values';
  const isSaturated = fits.some(
    ({ parameterCount }, i) => parameterCount >= samples[i].empirical.count,
  );
  return isSaturated ? 'needs more values than it has parameters' : undefined;
}

/** The engine's reason, made to follow the family's name. */
function reasonOf(name: string, { message }: StatcoderError): string {
  return message
    .replace(new RegExp(`^(in group '.*?': )?(?:an? |the )?${name}(?: fit)?:? `), '$1')
    .replace(new RegExp(`data for (an? )?${name}( fit)?`), 'the values');
}

/** Gives no model, and records why, for a family that cannot be ranked. */
type Attempt = (family: Candidate, samples: readonly Sample[]) => Model[];

function attempts(request: Request, total: number, leftOut: LeftOut[]): Attempt {
  let done = 0;
  return (family, samples) => {
    const { name } = family;
    request.progress?.(done++, Math.max(done, total), name);
    try {
      const model = fitModel(family, optionsFor(family, request.options), samples);
      const reason = whyNotRanked(model, samples);
      if (reason === undefined) return [model];
      leftOut.push({ name, reason });
    } catch (error) {
      if (!(error instanceof StatcoderError) || error.code === 'invalid-option') throw error;
      leftOut.push({ name, reason: reasonOf(name, error) });
    }
    return [];
  };
}

function byKind(models: readonly Model[], discreteFirst: boolean): Model[][] {
  return [discreteFirst, !discreteFirst]
    .map((kind) => models.filter(({ family }) => family.isDiscrete === kind))
    .map((ranking) => ranking.sort((a, b) => a.aic - b.aic))
    .filter((ranking) => ranking.length > 0);
}

function condensed(samples: readonly Sample[], longestRun: number): Sample[] {
  return samples.map((sample) => ({ ...sample, columns: condense(sample.empirical, longestRun) }));
}

/** Fits every row only with the families that come near the best on a condensed sample. */
function screen(
  families: readonly Candidate[],
  samples: readonly Sample[],
  longestRun: number,
  attempt: Attempt,
): Model[] {
  const brief = condensed(samples, longestRun);
  const rough = families.flatMap((family) => attempt(family, brief)).sort((a, b) => a.aic - b.aic);
  let best: { rough: number; exact: number } | undefined;
  return rough.flatMap((model) => {
    // Stable is too slow to fit in full, unless it leads.
    const margin = model.family.name === 'Stable' ? 0 : HOPELESS_AIC_GAP;
    if (best !== undefined && model.aic - best.rough >= margin) {
      return [{ ...model, aic: best.exact + (model.aic - best.rough), isApproximate: true }];
    }
    const exact = attempt(model.family, samples);
    if (exact.length > 0) best ??= { rough: model.aic, exact: exact[0].aic };
    return exact;
  });
}

function rank(samples: readonly Sample[], request: Request, leftOut: LeftOut[]): Model[][] {
  const empiricals = samples.map(({ empirical }) => empirical);
  const isAutomatic = request.families === undefined;
  const suited = (request.families ?? allCandidates()).filter((family) => {
    const reason =
      whyUnfit(family, empiricals) ??
      (isAutomatic ? whyNotByDefault(family, empiricals, request.options) : undefined);
    if (reason !== undefined) leftOut.push({ name: family.name, reason });
    return reason === undefined;
  });
  const hasManyTies = samples.some(
    ({ columns, empirical }) =>
      columns.values.length > Math.max(MOST_VALUES_IN_FULL, 2 * empirical.values.length),
  );
  const whole = hasManyTies ? condensed(samples, 1) : samples;
  const distinct = empiricals.reduce((sum, { values }) => sum + values.length, 0);
  const longestRun = Math.ceil(distinct / samples.length / CONDENSED_VALUES);
  const isLarge = isAutomatic && distinct > MOST_VALUES_IN_FULL && longestRun > 1;
  const screened = suited.filter(({ isDiscrete }) => isLarge && !isDiscrete);
  const attempt = attempts(request, suited.length, leftOut);
  const models = [
    ...(isLarge ? screen(screened, whole, longestRun, attempt) : []),
    ...suited.flatMap((family) => (screened.includes(family) ? [] : attempt(family, whole))),
  ];
  return byKind(
    models,
    empiricals.every((each) => quantile(each, 0.5) <= GREATEST_MEDIAN_OF_COUNTS),
  );
}

function fitAlone(family: Candidate, samples: readonly Sample[], request: Request): Model {
  const reason = whyUnfit(
    family,
    samples.map(({ empirical }) => empirical),
  );
  if (reason !== undefined) throw new DataError(`${family.name} ${reason}`);
  request.progress?.(0, 1, family.name);
  return fitModel(family, optionsFor(family, request.options), samples);
}

/** The names that were left out for each reason. */
export function byReason(leftOut: readonly LeftOut[]): { names: string; reason: string }[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => ({
    names: leftOut.flatMap((each) => (each.reason === reason ? [each.name] : [])).join(', '),
    reason,
  }));
}

export function analyse(dataset: Dataset, request: Request): Analysis {
  const { families, alpha } = request;
  const isRanked = families?.length !== 1;
  const notes = [...dataset.notes];
  const samples = samplesOf(dataset.groups, isRanked, notes);
  const leftOut: LeftOut[] = [];
  const rankings =
    families?.length === 1
      ? [[fitAlone(families[0], samples, request)]]
      : rank(samples, request, leftOut);
  if (rankings.length === 0) {
    const reasons = byReason(leftOut).map(({ names, reason }) => `\n  ${names}: ${reason}`);
    throw new DataError(`no family can be fitted to ${dataset.column}${reasons.join('')}`);
  }
  return { dataset, samples, alpha, rankings, chosen: rankings[0][0], isRanked, leftOut, notes };
}
