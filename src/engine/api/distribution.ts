import { StatcoderError } from '../errors.js';
import type { Evaluator, Family, Law, ParameterValue } from '../family.js';
import type { Covariance, FitSummary, Interval } from '../fitting/fitting.js';
import { parameterIntervals } from '../fitting/intervals.js';
import { onHost } from '../host.js';
import { hostOnly, offerBatch, takesBatches } from '../intrinsics.js';
import { isUpper, type Tail } from './arguments.js';
import { type Mapped, mapValues, type Values, type Vector } from './arrays.js';
import { mapInBlocks, suitsBatches } from './blocks.js';
import {
  type BoundOptions,
  type Bounds,
  type Estimate,
  mapBounds,
  probabilityBounds,
  quantileBounds,
  readBoundOptions,
  waldBounder,
} from './bounds.js';
import { drawShared } from './draw.js';
import { type Kind, onProbabilities } from './evaluator.js';
import type { Evidence } from './evidence.js';
import { HostPart } from './host-part.js';
import { type DistributionJson, encode } from './json.js';
import { deviationOf, lawOf, narrow } from './law.js';
import type { InAnyCase } from './options.js';
import { propertiesOf } from './parameters.js';
import { type Profile, profileLikelihood } from './profile.js';
import { type RatioBounds, ratioBoundsOf } from './ratio.js';
import { linkedValues, links } from './routines/linked.js';
import { drawEach, type Drawn, type Sizes } from './sizes.js';
import { print } from './text.js';

/** The properties that a fit adds. */
export interface Fit<Numbers extends number[] = number[]> {
  /** The estimates' covariance, a row per parameter; zero for a parameter that was held. */
  readonly parameterCovariance: { readonly [I in keyof Numbers]: Readonly<Numbers> };
  readonly fitSummary: FitSummary;
}

/** The ends of the confidence intervals, a value per parameter. */
export interface ConfidenceIntervals<Numbers extends number[] = number[]> {
  readonly lower: Numbers;
  readonly upper: Numbers;
}

/**
 * An immutable distribution. Its enumerable fields are exactly the plain data that generated code
 * returns and takes back, so nothing derived is kept in them.
 */
export class DistributionObject<
  Properties = unknown,
  List extends readonly ParameterValue[] = readonly ParameterValue[],
  Numbers extends number[] = number[],
> {
  readonly distributionName: string;
  readonly parameterNames: readonly string[];
  readonly parameterValues: List;
  readonly isTruncated: boolean;
  /** `[lower, upper]`, both of which belong to the interval. */
  readonly truncation: Interval | undefined;
  declare readonly parameterCovariance?: Covariance;
  declare readonly fitSummary?: FitSummary;

  readonly #family: Family;
  readonly #host: HostPart<ParameterValue> | undefined;

  constructor(family: Family, values: List, truncation?: Interval, fit?: Fit, evidence?: Evidence) {
    this.#family = family;
    this.distributionName = family.name;
    this.parameterNames = Object.freeze(family.parameters.map(({ name }) => name));
    this.parameterValues = Object.freeze(values) as List;
    this.isTruncated = truncation !== undefined;
    this.truncation = truncation;
    Object.assign(this, propertiesOf(family, values));
    if (fit !== undefined) Object.assign(this, fit);
    this.#host = onHost(() => new HostPart(values, evidence));
    Object.freeze(this);
  }

  /** The density at x, or the probability of x for a discrete family. */
  pdf<X extends Values>(x: X): Mapped<[X]> {
    if (this.#links('pdf')) return this.#linked('pdf', x) as Mapped<[X]>;
    return mapValues('x', x, this.#law().pdf()) as Mapped<[X]>;
  }

  /** The logarithm of `pdf`, which stays finite where that underflows. */
  logpdf<X extends Values>(x: X): Mapped<[X]> {
    return mapValues('x', x, this.#law().logPdf()) as Mapped<[X]>;
  }

  /** P(X ≤ x); or with `'upper'` P(X > x), which keeps its accuracy far into the tail. */
  cdf<X extends Values>(x: X, tail?: Tail): Mapped<[X]> {
    if (this.#links('cdf')) {
      return (isUpper(tail) ? this.#linked('survival', x) : this.#linked('cdf', x)) as Mapped<[X]>;
    }
    const kind = isUpper(tail) ? 'survival' : 'cdf';
    if (takesBatches() && this.truncation === undefined && suitsBatches(this.#family, x)) {
      offerBatch(this.#family.name, kind, x, ...this.parameterValues);
    }
    const law = this.#law();
    return this.#map(x, kind === 'cdf' ? law.cdf() : law.survival(), kind) as Mapped<[X]>;
  }

  /** The least x whose cdf reaches p, or with `'upper'` whose P(X > x) is down to p. NaN outside [0, 1]. */
  icdf<P extends Values>(p: P, tail?: Tail): Mapped<[P]> {
    if (isUpper(tail))
      return mapValues('p', p, onProbabilities(this.#law().inverseSurvival())) as Mapped<[P]>;
    if (this.#links('icdf')) return this.#linked('icdf', p) as Mapped<[P]>;
    if (takesBatches() && this.truncation === undefined && suitsBatches(this.#family, p)) {
      offerBatch(this.#family.name, 'icdf', p, ...this.parameterValues);
    }
    return this.#map(p, onProbabilities(this.#law().icdf()), 'icdf') as Mapped<[P]>;
  }

  /** One draw from the global stream, or an array of the given sizes. */
  random<const S extends Sizes>(...sizes: S): Drawn<S> {
    if (this.truncation === undefined && this.#family.twoPassSampler !== undefined) {
      return drawShared(this.#family, this.parameterValues, sizes) as Drawn<S>;
    }
    const fill = (draws: Float64Array): boolean =>
      this.truncation === undefined &&
      (this.#family.fillDraws?.(this.parameterValues, draws) ?? false);
    return drawEach(sizes, this.#law().sampler(), fill);
  }

  /** Infinite where it diverges, and NaN where it is undefined. */
  mean(): number {
    return this.#law().mean();
  }

  /** The variance: infinite where it diverges, and NaN where it is undefined. */
  var(): number {
    return this.#law().variance();
  }

  /** The standard deviation. */
  std(): number {
    if (this.truncation !== undefined) return Math.sqrt(this.var());
    return deviationOf(this.#family, this.#values(), this.var());
  }

  median(): number {
    return this.#law().icdf()(0.5);
  }

  /** The distance between the quartiles. */
  iqr(): number {
    const icdf = this.#law().icdf();
    return icdf(0.75) - icdf(0.25);
  }

  /** The distribution given lower ≤ X ≤ upper, within any earlier limits. It is no longer a fit. */
  truncate(
    lower: number,
    upper: number,
  ): DistributionObject<Properties, List, Numbers> & Properties {
    const values = this.#host?.copyOfValues() ?? this.parameterValues;
    const interval = narrow(this.#family, values, this.truncation, lower, upper);
    const truncated = new DistributionObject(this.#family, values, interval);
    return truncated as DistributionObject<Properties, List, Numbers> & Properties;
  }

  /** The negative log-likelihood of the fitted sample. */
  negloglik(): number {
    return this.#fit('negloglik').fitSummary.negloglik;
  }

  /** Intervals for a fit's parameters, at confidence 1 − alpha. */
  paramci(options: InAnyCase<BoundOptions> = {}): ConfidenceIntervals<Numbers> {
    const { parameterCovariance, fitSummary } = this.#fit('paramci');
    const { alpha, type } = readBoundOptions('paramci', options);
    const { name, fitting } = this.#family;
    if (fitting === undefined) {
      throw new StatcoderError('invalid-argument', `${name} has no confidence intervals`);
    }
    const all =
      type === 'lr'
        ? this.#ratioBounds('paramci', alpha).parameters()
        : parameterIntervals(
            this.#family,
            fitting,
            this.#values(),
            parameterCovariance,
            fitSummary,
            alpha,
          );
    return {
      lower: all.map(([lower]) => lower) as Numbers,
      upper: all.map(([, upper]) => upper) as Numbers,
    };
  }

  /** Bounds on a fit's quantile at each p, at confidence 1 − alpha. */
  icdfci<P extends Values>(p: P, options: InAnyCase<BoundOptions> = {}): Bounds<Mapped<[P]>> {
    const estimate = this.#estimate('icdfci');
    const { alpha, type } = readBoundOptions('icdfci', options);
    const boundsAt =
      type === 'lr'
        ? this.#ratioBounds('icdfci', alpha).quantile
        : (at: number): Interval => quantileBounds(estimate, waldBounder(estimate, alpha), at);
    return mapBounds('p', p, boundsAt) as Bounds<Mapped<[P]>>;
  }

  /** Bounds on a fit's P(X ≤ x) at each x, at confidence 1 − alpha. */
  cdfci<X extends Values>(x: X, options: InAnyCase<BoundOptions> = {}): Bounds<Mapped<[X]>> {
    const estimate = this.#estimate('cdfci');
    const { alpha, type } = readBoundOptions('cdfci', options);
    const boundsAt =
      type === 'lr'
        ? this.#ratioBounds('cdfci', alpha).probability
        : (at: number): Interval => probabilityBounds(estimate, waldBounder(estimate, alpha), at);
    return mapBounds('x', x, boundsAt) as Bounds<Mapped<[X]>>;
  }

  /** The greatest log-likelihood with one parameter held at each value of a grid. Host only. */
  proflik(parameter: string, grid?: Vector): Profile {
    hostOnly('proflik');
    this.#fit('proflik');
    return profileLikelihood(this.#family, this, this.#host?.evidence, parameter, grid);
  }

  /** Data that survives `JSON.stringify`, and from which `makedist` restores this exactly. */
  toJSON(): DistributionJson {
    return encode(this, this.#values(), this.#family);
  }

  /** The name and the parameters, with a fit's 95% intervals. Host only. */
  toString(): string {
    hostOnly('text');
    return print(this.#family, this);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  #values(): readonly ParameterValue[] {
    return this.#host?.values ?? this.parameterValues;
  }

  #law(): Law {
    return (
      this.#host?.law(this.#family, this.truncation) ??
      lawOf(this.#family, this.parameterValues, this.truncation)
    );
  }

  #links(kind: Kind): boolean {
    return links(this.#family, kind) && this.truncation === undefined;
  }

  #linked(kind: Kind, x: Values): Values {
    return linkedValues(this.#family, kind, x, this.parameterValues);
  }

  #map(x: Values, evaluate: Evaluator, kind: 'cdf' | 'survival' | 'icdf'): Values {
    const blocks = this.truncation === undefined ? this.#family.blocks : undefined;
    return mapInBlocks(x, evaluate, kind, blocks, this.parameterValues);
  }

  #estimate(method: string): Estimate {
    const { parameterCovariance: covariance } = this.#fit(method);
    const family = this.#family as Family<readonly number[]>;
    if (family.fitting?.general === undefined) {
      throw new StatcoderError('invalid-argument', `${family.name} has no ${method}`);
    }
    return { family, values: this.parameterValues as readonly number[], covariance };
  }

  #ratioBounds(method: string, alpha: number): RatioBounds {
    const { fitSummary } = this.#fit(method);
    return ratioBoundsOf(
      this.#estimate(`${method} of the type 'lr'`),
      fitSummary,
      this.#host?.evidence,
      alpha,
    );
  }

  #fit(method: string): Fit {
    const { parameterCovariance, fitSummary } = this;
    if (parameterCovariance === undefined || fitSummary === undefined) {
      const origin = this.truncation === undefined ? 'came from makedist' : 'is truncated';
      throw new StatcoderError(
        'not-fitted',
        `${method} needs a fit, but this distribution ${origin}`,
      );
    }
    return { parameterCovariance, fitSummary };
  }
}

export function freezeFit(covariance: Covariance, summary: FitSummary): Fit {
  onHost(() => [summary, covariance, ...covariance].forEach((part) => Object.freeze(part)));
  return { parameterCovariance: covariance, fitSummary: summary };
}
