/** Which families a fit tries, and with which options. */
import { canonicalName } from '../engine/api/names.js';
import { FAMILIES } from '../engine/family-table.js';
import type { FitOptions } from '../engine/index.js';
import type { Empirical } from './empirical.js';
import { DataError } from './errors.js';

const OWN_OPTIONS = ['ntrials', 'theta', 'mu', 'kernel', 'support', 'width'] as const;
const KERNEL_OPTIONS = ['censoring', 'kernel', 'support', 'width'];

/** A Stable fit takes tenths of a second, however small the group. */
const MOST_GROUPS_FOR_STABLE = 12;

export type FamilyOptions = Pick<FitOptions, (typeof OWN_OPTIONS)[number]> & {
  readonly maxIter?: number;
};

export interface Candidate {
  readonly name: string;
  readonly isDiscrete: boolean;
  /** The options of `fitdist` that it takes. */
  readonly takes: readonly string[];
  /** The parameters that its fit does not estimate. */
  readonly held: readonly string[];
}

function candidate(name: string): Candidate {
  if (name === 'Kernel') return { name, isDiscrete: false, takes: KERNEL_OPTIONS, held: [] };
  const { discrete, fitting } = FAMILIES[name];
  if (fitting === undefined) {
    throw new DataError(`${name} cannot be fitted; leave --dist out to see the families that can`);
  }
  return { name, isDiscrete: discrete, takes: fitting.options, held: fitting.held ?? [] };
}

export function allCandidates(): Candidate[] {
  const fittable = Object.keys(FAMILIES).filter((name) => FAMILIES[name].fitting !== undefined);
  return [...fittable, 'Kernel'].map(candidate);
}

/** The named families, or undefined for all. An option that none of them would use is an error. */
export function chooseFamilies(
  names: readonly string[] | undefined,
  options: FamilyOptions,
): Candidate[] | undefined {
  const named =
    names && [...new Set(names.map((name) => canonicalName(name.trim())))].map(candidate);
  if (named && named.length > 1 && named.some(({ name }) => name === 'Kernel')) {
    throw new DataError('Kernel has no AIC, so it cannot be ranked; give it to --dist alone');
  }
  const tried = named ?? allCandidates().filter(({ name }) => name !== 'Kernel');
  for (const option of OWN_OPTIONS) {
    const takesIt = ({ takes }: Candidate): boolean => takes.includes(option);
    if (options[option] !== undefined && !tried.some(takesIt)) {
      throw new DataError(`--${option} needs --dist ${allCandidates().find(takesIt)?.name}`);
    }
  }
  return named;
}

/** The part of the user's options that `fitdist` takes for this family. */
export function optionsFor({ takes }: Candidate, options: FamilyOptions): FitOptions {
  const own = OWN_OPTIONS.filter(
    (option) => takes.includes(option) && options[option] !== undefined,
  );
  const { maxIter } = options;
  return {
    ...Object.fromEntries(own.map((option) => [option, options[option]])),
    ...(maxIter === undefined ? {} : { options: { maxIter, maxFunEvals: 3 * maxIter } }),
  };
}

/** Why a family cannot fit these samples, where that is plain without trying. */
export function whyUnfit(family: Candidate, samples: readonly Empirical[]): string | undefined {
  if (
    !family.takes.includes('censoring') &&
    samples.some(({ count, failures }) => failures < count)
  ) {
    return 'cannot fit censored data';
  }
  if (family.isDiscrete && !samples.every(({ values }) => values.every(Number.isInteger))) {
    return 'needs whole numbers';
  }
  return undefined;
}

/** Why a family is tried only when the user names it. */
export function whyNotByDefault(
  { name }: Candidate,
  samples: readonly Empirical[],
  options: FamilyOptions,
): string | undefined {
  if (name === 'Kernel') return 'has no AIC; name it with --dist';
  if (name === 'Binomial' && options.ntrials === undefined) {
    return samples.some(({ values }) => values[values.length - 1] > 1)
      ? 'needs --ntrials'
      : undefined;
  }
  if (name === 'Stable' && samples.length > MOST_GROUPS_FOR_STABLE) {
    return `is slow beyond ${MOST_GROUPS_FOR_STABLE} groups; name it with --dist`;
  }
  return undefined;
}
