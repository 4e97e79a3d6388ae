import type { Evaluator, Family } from '../../family.js';
import { waldIntervals } from '../../fitting/intervals.js';
import { standardising, unstandardising } from '../../forms/standardising.js';
import { log } from '../../math/elementary.js';
import { LARGEST, SMALLEST, STUDENT_MOST_DEGREES, UNDERFLOWING_SHAPE } from '../../math/format.js';
import {
  studentCdf,
  type StudentFunction,
  studentLogCdf,
  studentLogPdf,
  studentQuantile,
} from '../../math/student.js';
import { expOver, expTimes } from '../../math/wide-range.js';
import { gammaSampler, logGammaSampler } from '../../random/gamma.js';
import { standardNormal } from '../../random/normal.js';
import { fitStudent, studentCovariance, studentStarts } from './fit.js';

type Parameters = readonly [mu: number, sigma: number, nu: number];

const HALF_GREATEST = LARGEST / 2;
/** Between two truncation bounds, the density has a limit as nu falls to zero. */
const FEWEST_DEGREES = 1e-3;

/** A function of t as one of x. A side of −1 mirrors it. */
const ofScore =
  (standard: (nu: number) => StudentFunction, side: number) =>
  ([mu, sigma, nu]: Parameters): Evaluator => {
    const scoreOf = standardising([mu, sigma]);
    const evaluate = standard(nu);
    return (x) => {
      const t = side * scoreOf(x);
      // So heavy a tail still counts where t has overflowed.
      const isBeyond = Math.abs(t) === Infinity;
      const logExcess = isBeyond
        ? log(Math.abs(0.5 * x - 0.5 * mu) / HALF_GREATEST) - log(sigma)
        : 0;
      return evaluate(isBeyond ? Math.sign(t) * LARGEST : t, logExcess);
    };
  };

const quantile =
  (side: number) =>
  ([mu, sigma, nu]: Parameters): Evaluator => {
    const place = unstandardising([mu, sigma]);
    const solve = studentQuantile(nu);
    return (p) => {
      const t = solve(p);
      return Math.abs(t) === Infinity ? mu + side * solve(p, sigma) : place(side * t);
    };
  };

const logStandardDensity = ofScore(studentLogPdf, 1);

/** (x − mu) / sigma has Student's t distribution with nu degrees of freedom. */
export const tLocationScale: Family<Parameters> = {
  name: 'tLocationScale',
  parameters: [
    { name: 'mu', default: 0, domain: 'real' },
    { name: 'sigma', default: 1, domain: 'positive', isScale: true },
    { name: 'nu', default: 5, domain: 'positive' },
  ],
  discrete: false,

  support: () => [-Infinity, Infinity],
  mean: ([mu, , nu]) => (nu > 1 ? mu : NaN),
  variance: ([, sigma, nu]) => (nu > 2 ? sigma * (nu / (nu - 2)) * sigma : nu > 1 ? Infinity : NaN),

  pdf(parameters) {
    const logDensity = logStandardDensity(parameters);
    return (x) => expOver(logDensity(x), parameters[1]);
  },
  logPdf(parameters) {
    const logDensity = logStandardDensity(parameters);
    const logScale = log(parameters[1]);
    return (x) => logDensity(x) - logScale;
  },
  cdf: ofScore(studentCdf, 1),
  survival: ofScore(studentCdf, -1),
  logCdf: ofScore(studentLogCdf, 1),
  logSurvival: ofScore(studentLogCdf, -1),
  icdf: quantile(1),
  inverseSurvival: quantile(-1),

  /** A normal draw over the root of a gamma draw of mean 1. */
  sampler([mu, sigma, nu]) {
    const place = unstandardising([mu, sigma]);
    const shape = Math.max(nu / 2, SMALLEST);
    const draw = gammaSampler(shape);
    const drawLog = logGammaSampler(shape, 0.5);
    return () => {
      const z = standardNormal();
      if (shape >= UNDERFLOWING_SHAPE) return place(z * Math.sqrt(shape / draw()));
      const distance = expTimes(log(Math.abs(z) * Math.sqrt(shape)) - drawLog(), sigma);
      return z < 0 ? mu - distance : z > 0 ? mu + distance : mu;
    };
  },

  fitting: {
    options: ['censoring'],
    estimate: (sample, { solver }) => fitStudent(sample, solver),
    covariance: studentCovariance,
    general: {
      starts: studentStarts,
      isLimit: ([, , nu]) => nu > STUDENT_MOST_DEGREES || nu < FEWEST_DEGREES,
      isPole: ([, , nu]) => nu < 1,
    },
    intervals: waldIntervals('linear', 'log', 'log'),
  },
};
