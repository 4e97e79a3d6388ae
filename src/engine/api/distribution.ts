import { StatcoderError } from '../errors.js';
import type { Family, Law, ParameterValues } from '../family.js';
import type { Covariance, FitSummary, Interval } from '../fitting/fitting.js';
import { IS_COMPILED } from '../intrinsics.js';
import { checkNumber, checkOptions, isUpper, type Tail } from './arguments.js';
import { type Mapped, mapValues, type Values } from './arrays.js';
import { drawShared } from './draw.js';
import { onProbabilities } from './evaluate.js';
import { lawOf, remembering, truncatedLaw } from './law.js';
import { drawEach, type Drawn, type Sizes } from './sizes.js';

export interface Fit {
  readonly parameterCovariance: Covariance;
  readonly fitSummary: FitSummary;
}

export class DistributionObject {
  readonly distributionName: string;
  readonly parameterNames: readonly string[];
  readonly parameterValues: ParameterValues;
  readonly isTruncated: boolean;
  readonly truncation: Interval | undefined;
  declare readonly parameterCovariance?: Covariance;
  declare readonly fitSummary?: FitSummary;
  readonly #family: Family;
  #hostLaw: Law | undefined;

  constructor(family: Family, values: ParameterValues, truncation?: Interval, fit?: Fit) {
    this.#family = family;
    this.distributionName = family.name;
    this.parameterNames = Object.freeze(family.parameters.map(({ name }) => name));
    this.parameterValues = Object.freeze(values);
    this.isTruncated = truncation !== undefined;
    this.truncation = truncation;
    Object.assign(
      this,
      Object.fromEntries(family.parameters.map(({ name }, i) => [name, values[i]])),
      fit,
    );
    Object.freeze(this);
  }

  #law(): Law {
    if (IS_COMPILED) return lawOf(this.#family, this.parameterValues, this.truncation);
    return (this.#hostLaw ??= remembering(
      lawOf(this.#family, this.parameterValues, this.truncation),
    ));
  }
  pdf<X extends Values>(x: X): Mapped<[X]> {
    return mapValues('x', x, this.#law().pdf()) as Mapped<[X]>;
  }
  cdf<X extends Values>(x: X, tail?: Tail): Mapped<[X]> {
    return mapValues('x', x, isUpper(tail) ? this.#law().survival() : this.#law().cdf()) as Mapped<
      [X]
    >;
  }
  icdf<P extends Values>(p: P): Mapped<[P]> {
    return mapValues('p', p, onProbabilities(this.#law().icdf())) as Mapped<[P]>;
  }
  random<const S extends Sizes>(...sizes: S): Drawn<S> {
    if (this.truncation !== undefined) return drawEach(sizes, this.#law().sampler());
    return drawShared(this.#family, this.parameterValues, sizes) as Drawn<S>;
  }
  mean(): number {
    return this.#law().mean();
  }
  var(): number {
    return this.#law().variance();
  }
  std(): number {
    return Math.sqrt(this.var());
  }
  median(): number {
    return this.icdf(0.5);
  }
  iqr(): number {
    return this.icdf(0.75) - this.icdf(0.25);
  }
  truncate(lower: number, upper: number): DistributionObject {
    checkNumber('lower', lower);
    if (!truncatedLaw(this.#family, this.parameterValues, [lower, upper]).hasMass())
      throw new StatcoderError('empty-interval', 'the interval has no probability');
    return new DistributionObject(this.#family, this.parameterValues, [lower, upper]);
  }
  negloglik(): number {
    return this.fitSummary!.negloglik;
  }
  paramci(options: { alpha?: number } = {}): { lower: number[]; upper: number[] } {
    checkOptions('paramci', options, ['alpha']);
    const all = this.#family.fitting!.intervals(
      this.parameterValues,
      this.parameterCovariance!,
      this.fitSummary!,
      options.alpha ?? 0.05,
    );
    return { lower: all.map((i) => i[0]), upper: all.map((i) => i[1]) };
  }
}
