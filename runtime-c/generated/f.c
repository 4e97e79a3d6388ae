/* Generated from src/engine by `npm run runtime`; do not edit. */
/* F: nu1 is positive and finite; nu2 is positive and finite. */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_f_status;

typedef struct {
  double *data;
  int32_t length;
} sc_f_double_array;

typedef struct {
  double base;
  double rest;
} sc_small_power_law_result;

typedef struct {
  double a;
  double b;
  double p;
  double q;
  double peak;
  double high;
  double low;
  int32_t unit;
  sc_small_power_law_result nearZero;
  sc_small_power_law_result nearOne;
} sc_beta_shape_result;

typedef struct {
  double a;
  double b;
  double logPeak;
  sc_beta_shape_result shape;
} sc_prepared_density;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_empty_tail_result;

typedef struct {
  double square;
  double start;
  double stride;
} sc_fraction_weights_result;

typedef struct {
  double numerator;
  double denominator;
} sc_fraction_term_result;

typedef struct {
  double a;
  double b;
  double unit;
  double square;
  double start;
  double stride;
} sc_terms_parts;

typedef struct {
  double a;
  double b;
  sc_beta_shape_result shape;
} sc_prepared_tail;

typedef struct {
  double spread;
  double shift;
  double stretch;
  double bend;
  double d1;
  double d2;
  double d3;
  double d4;
  double d5;
} sc_prepared_saddle_offset;

typedef struct {
  double exactLog;
  int32_t region;
  double exponent;
} sc_outset_result;

typedef struct {
  double rest;
  double a;
  double logBase;
  double logRate;
} sc_near_end_result;

typedef struct {
  sc_near_end_result zero;
  sc_near_end_result one;
  double reach;
  double logMedianTail;
  bool isPeaked;
  sc_prepared_saddle_offset offset;
} sc_beta_guide_outset_parts;

typedef struct {
  double length;
  double spread;
} sc_move_from_result;

typedef struct {
  double score;
  double decay;
  double share;
} sc_law;

typedef struct {
  double term;
  double lastTerm;
  double height;
  double mean;
} sc_add_term_result;

typedef struct {
  double value;
  double logValue;
} sc_root_from_log_result;

typedef struct {
  bool isPeaked;
  sc_beta_guide_outset_parts outset;
  double a;
  double b;
  double centre;
} sc_beta_guide_result;

typedef struct {
  sc_beta_guide_result guide;
  sc_beta_shape_result shape;
} sc_prepared_beta_odds_quantile;

typedef struct {
  sc_prepared_beta_odds_quantile solve;
  double b;
  double a;
} sc_prepared_f_ratio_icdf;

typedef struct {
  sc_prepared_f_ratio_icdf icdf;
} sc_prepared_on_probabilities;

static const double sc_saddle_polynomials[143] = {
  -0.3333333333333333, 0.08333333333333333, -0.08333333333333333, -0.014814814814814815,
  -0.007407407407407408, 0.0011574074074074073, -0.0023148148148148147, 0.0011574074074074073,
  0.0003527336860670194, -0.0001763668430335097, -0.0001763668430335097, -0.0001787551440329218,
  0.0005362654320987655, 0.000019290123456790123, 0.0001787551440329218, 0.00003919263178522438,
  -0.00005878894767783657, 5.028385556474061e-91, 0.00001959631589261219, -0.000002185448510679992,
  0.000008741794042719968, -0.0000064989344503233396, 0.0000021280374289633547,
  -0.000002185448510679992, -0.00000185406221071516, 0.0000046351555267879, -2.8701674792209774e-7,
  3.2000717871774115e-7, 9.2703110535758e-7, 8.296711340953087e-7, -0.000004148355670476543,
  0.000004128120036118395, 4.047126871629615e-8, -2.0235634358148075e-8, -8.296711340953087e-7,
  -1.7665952736826078e-7, 6.183083457889128e-7, -3.466871322381153e-7, -3.3159612492031333e-9,
  -3.3159612492031333e-9, -8.832976368413039e-8, 6.707853543401498e-9, -4.024712126040899e-8,
  6.66560692701234e-8, -3.227186922533274e-8, 2.072882626384141e-9, -6.285387379509914e-9,
  6.707853543401498e-9, 1.0261809784240309e-8, -4.6178144029081385e-8, 4.3668615532660644e-8,
  -1.3666121474890463e-9, 3.196796215718403e-91, -1.2547642482103691e-9, -5.130904892120154e-9,
  -4.382036018453353e-9, 3.067425212917347e-8, -6.13055051971713e-8, 3.0502255884470866e-8,
  1.2029438797897155e-10, -3.429626562767029e-11, 4.2999061175650634e-11, 4.382036018453353e-9,
  9.14769958223679e-10, -5.031234770230235e-9, 7.2648956221081404e-9, -2.153764786355969e-9,
  -7.281836167770802e-12, 9.675092836437443e-12, 2.6632021840645688e-11, 4.573849791118395e-10,
  -2.5514193994946248e-11, 2.0411355195956999e-10, -5.34628524445888e-10, 5.299503266539554e-10,
  -1.758554444673447e-10, 6.2076674852736475e-12, -3.1038337426368238e-12, 2.4344644546963072e-11,
  -2.5514193994946248e-11, -5.830772132550426e-11, 3.790001886157776e-10, -7.167936245373668e-10,
  3.659689271685025e-10, -6.303469358306745e-12, 6.276963792136694e-13, 6.276963792136694e-13,
  6.02644601571818e-12, 2.915386066275213e-11, 2.4361948020667415e-11, -2.1925753218600676e-10,
  6.576475269796136e-10, -7.301080231495829e-10, 2.180553753569771e-10, 4.797310269239866e-13,
  -4.7651380631581164e-14, 7.653062337026268e-14, -1.2506957840659926e-13, -2.4361948020667415e-11,
  -5.0276692801141755e-12, 3.7707519600856314e-11, -9.013953153632563e-11, 7.380171942592974e-11,
  -1.3563961500736799e-11, -3.7847598599029216e-14, 2.2496179607215306e-92, -4.71367180885786e-14,
  -1.79257752864765e-13, -2.5138346400570878e-12, 1.1004392031956135e-13, -1.1004392031956134e-12,
  3.9583878603981006e-12, -6.250150560472242e-12, 4.254269863241548e-12, -9.970934501899536e-13,
  2.1628678798562417e-14, -7.103146270234453e-15, 7.262766264163983e-15, -1.0685064921345358e-13,
  1.1004392031956135e-13, 3.371763262400985e-13, -2.8659987730408375e-12, 8.197724330101926e-12,
  -8.925322826310025e-12, 2.875633274574814e-12, -3.243729221316144e-14, 1.1773862424916155e-15,
  -1.5701354831874214e-15, -4.317657208866459e-15, -3.1547831390244026e-14, -1.6858816312004926e-13,
  -1.392388722418162e-13, 1.5316275946599783e-12, -6.126073696416423e-12, 1.0717899704831926e-11,
  -7.64916097781471e-12, 1.5234239240072579e-12, 2.150238777186459e-15, -1.2023850666115096e-16,
  6.011925333057548e-17, -2.4335101537504766e-16, 4.366822234903228e-16, 1.392388722418162e-13,
};

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_are_valid(double value, double list1) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  if (!sc_is_in_domain(list1)) {
    return false;
  }
  return true;
}

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
static double sc_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

/* What the logarithm has beyond exponent × LN2_HIGH + fraction. */
static double sc_remainder(int32_t exponent, double fraction) {
  const double s = fraction / (2.0 + fraction);
  const double square = s * s;
  const double quadratic = 0.5 * fraction * fraction;
  const double rest = s * quadratic + (double)exponent * -4.2009150726810846e-11;
  return s * square * sc_log_series(square) + rest - quadratic;
}

static double sc_odds_at(double x, double a, double b) {
  const double ratio = a / b;
  return ratio > 1e-300 && ratio < 1e+300 ? x * ratio : sc_exp(sc_log(x) + sc_log(a) - sc_log(b));
}

/* r − 1 − log r for r between TINY and HUGE, given both r − 1 and r, by the method of log1pmx. */
static double sc_unit_deviance(double excess, double ratio) {
  const bool isNear = excess > -0.5;
  const double power = sc_power_into(isNear ? 1.0 + excess : ratio, 0.75);
  const int32_t exponent = -sc_exponent(power);
  const double fraction = (isNear ? excess : ratio) * power + (isNear ? power - 1.0 : -1.0);
  return excess - ((double)exponent * 0.6931471806019545 + fraction) -
      sc_remainder(exponent, fraction);
}

/* `deviance`, for a caller that knows gap = mean − k, and mean / k = x / p, better than the mean. */
static double sc_deviance_by_gap(double k, double gap, double x, double p) {
  const double excess = gap / k;
  const double ratio = x / p;
  if (excess > 1e+300) {
    return gap;
  }
  if (excess <= -0.5 && ratio < 1e-300) {
    return gap - k * (sc_log(x) - sc_log(p));
  }
  return k * sc_unit_deviance(excess, ratio);
}

SC_INLINE double sc_depth_at(const sc_beta_shape_result *fields, double x, double y, double gap) {
  return sc_deviance_by_gap(fields->a, gap, x, fields->p) +
      sc_deviance_by_gap(fields->b, -gap, y, fields->q);
}

/* Veltkamp's splitting: given x × (2ⁿ + 1), it rounds off the last n bits of x. */
static double sc_shorten(double x, double spread) {
  return spread - (spread - x);
}

/* x rounded to half its bits, so that the product of two is exact. Needs |x| < HUGE. */
static double sc_leading_half(double x) {
  return sc_shorten(x, x * 134217729.0);
}

/* (a + b) x − a, to full precision however close x is to the mean. */
static double sc_beta_gap(const sc_beta_shape_result *fields, double x, double y) {
  const double near = x < y ? x : y;
  const double high = fields->high * near;
  const double aHigh = sc_leading_half(fields->high);
  const double bHigh = sc_leading_half(near);
  const double aLow = fields->high - aHigh;
  const double bLow = near - bHigh;
  const double low = aHigh * bHigh - high + aHigh * bLow + aLow * bHigh + aLow * bLow;
  const double gap = (high - (x < y ? fields->a : fields->b) / (double)fields->unit +
      (low + fields->low * near)) *
      (double)fields->unit;
  return x < y ? gap : -gap;
}

/* stirlingError(b + step) − stirlingError(b) for b ≥ 10, by Horner's rule for a divided difference. */
static double sc_stirling_change(double b, double step) {
  const double from = 1.0 / b;
  const double to = 1.0 / (b + step);
  double value = 0.0;
  double slope = 0.0;
  slope = 0.0 * to * to + 0.0;
  value = 0.0 * from * from + -0.029550653594771242;
  slope = slope * to * to + value;
  value = value * from * from + 0.00641025641025641;
  slope = slope * to * to + value;
  value = value * from * from + -0.0019175269175269176;
  slope = slope * to * to + value;
  value = value * from * from + 0.0008417508417508417;
  slope = slope * to * to + value;
  value = value * from * from + -0.0005952380952380953;
  slope = slope * to * to + value;
  value = value * from * from + 0.0007936507936507937;
  slope = slope * to * to + value;
  value = value * from * from + -0.002777777777777778;
  slope = slope * to * to + value;
  value = value * from * from + 0.08333333333333333;
  return -step * from * to * (value + to * (from + to) * slope);
}

/*
 * Γ(b + a) / Γ(b) as baseᵃ × exp(rest), for a ≤ 1. The error of `rest` shrinks with a, as that of
 * a difference of log Γ would not.
 */
SC_INLINE sc_small_power_law_result sc_rising_factorial(double b, double a) {
  double base = b;
  double first = 0.0;
  double excess = 0.0;
  if (b < 10.0) {
    first = a < b * 1e+300 ? sc_log1p(a / b) : sc_log(a) - sc_log(b);
    base = b + 1.0;
    int32_t k = 2;
    while (true) {
      if (k > 10 || !(base < 10.0)) {
        break;
      }
      excess += a / base * (1.0 + excess);
      base = b + (double)k;
      k++;
    }
  }
  const double ratio = a / base;
  const double growth = ratio < 1e-17 ? (a - 0.5) * ratio : (base + a - 0.5) * sc_log1p(ratio) - a;
  return (sc_small_power_law_result){
      .base = base, .rest = growth + sc_stirling_change(base, a) - sc_log1p(excess) - first};
}

/* log Γ(a) / ((a − 1)(a − 2)) at x = a − ½, for a in [½, 8]. Error of the fit: 8.8e-16, and 5.2e-8 for floats. */
static double sc_log_gamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.7631532572329328 +
      (x * (4.5060836079795346 +
          x2 * (12.054771318420508 +
              x2 * (2.4480210959880733 +
                  x2 * (0.030557772919254208 + x2 * 0.000005385937080975689)))) +
          x2 * (10.415975446351764 +
              x2 * (7.451102806481219 + x2 * (0.40589643764643 + x2 * 0.0008516906169321012))));
  const double below = 1.0 +
      (x * (6.6684136838235215 +
          x2 * (24.495136580246957 +
              x2 * (8.0218922498997 + x2 * (0.22329947238843179 + x2 * 0.00023448364565832713)))) +
          x2 * (17.801690647876 +
              x2 * (18.715587107652272 +
                  x2 * (1.873817825399436 +
                      x2 * (0.012051144916049276 + x2 * 9.315466615729805e-7)))));
  return above / below;
}

/* log Γ(1 + a) for a in [−½, 7], without rounding 1 + a. */
static double sc_log_gamma1p(double a) {
  return a * (a - 1.0) * sc_log_gamma_ratio(a + 0.5) + 0.0;
}

static sc_small_power_law_result sc_small_power_law(double a, double b) {
  const sc_small_power_law_result fields = sc_rising_factorial(b, a);
  return (sc_small_power_law_result){.base = fields.base, .rest = fields.rest - sc_log_gamma1p(a)};
}

static sc_small_power_law_result sc_power_law(double a, double b) {
  return a < 0.5
      ? sc_small_power_law(a, b)
      : ((sc_small_power_law_result){.base = 1.0, .rest = -sc_log(a) - sc_logBeta(a, b)});
}

/* The logarithm of the tail beyond an x whose odds are out of range: there it is a power of them. */
static double sc_log_far_tail(double x, double a, double b, bool isUpper) {
  const double logOdds = sc_log(x) + sc_log(a) - sc_log(b);
  const sc_small_power_law_result fields = isUpper ? sc_power_law(b, a) : sc_power_law(a, b);
  return (isUpper ? b * (sc_log(fields.base) - logOdds) : a * (sc_log(fields.base) + logOdds)) +
      fields.rest;
}

static double sc_density_at(const sc_prepared_density *prepared, double x) {
  if (sc_is_nan(x)) {
    return x;
  }
  if (x == 0.0 && prepared->a <= 1.0) {
    return sc_expOver(prepared->a == 1.0 ? 0.0 : SC_INFINITY, 1.0);
  }
  if (x <= 0.0 || x == SC_INFINITY) {
    return 0.0;
  }
  const double odds = sc_odds_at(x, prepared->a, prepared->b);
  if (odds > 1e-300 && odds < 1e+300) {
    const double betaDevianceX = odds / (1.0 + odds);
    const double y = 1.0 / (1.0 + odds);
    return sc_expOver(prepared->logPeak -
        sc_depth_at(&prepared->shape, betaDevianceX, y,
            sc_beta_gap(&prepared->shape, betaDevianceX, y)),
        x);
  }
  return sc_expOver(sc_log_far_tail(x, prepared->a, prepared->b, odds > 1.0) +
      sc_log(odds > 1.0 ? prepared->b : prepared->a),
      x);
}

/* The gamma shape for some degrees of freedom, which stays positive where half would vanish. */
static double sc_half_of_degrees(double nu) {
  return sc_at_least(nu / 2.0, 5e-324);
}

/* aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
static double sc_gamma_peak(double a) {
  return a < 1.0
      ? a * sc_exp(a * sc_log(a) - a - sc_log_gamma1p(a))
      : sc_sqrt(a) / 2.5066282746310007 * sc_exp(-sc_stirlingError(a));
}

/* pᵃ qᵇ / B(a, b): the greatest value of xy times the beta density. */
static double sc_beta_peak(double a, double b) {
  const double small = sc_min(a, b);
  const double large = sc_max(a, b);
  const double ratio = large < 1.0
      ? sc_gamma_peak(large) / sc_gamma_peak(a + b)
      : sc_exp(sc_stirlingError(a + b) - sc_stirlingError(large)) / sc_sqrt(1.0 + small / large);
  return sc_gamma_peak(small) * ratio;
}

static sc_beta_shape_result sc_beta_shape(double a, double b) {
  const double high = a + b;
  const double fromB = high - a;
  return (sc_beta_shape_result){
      .a = a, .b = b, .p = a / high, .q = b / high, .peak = sc_beta_peak(a, b), .high = high,
      .low = a - (high - fromB) + (b - fromB), .unit = 1,
      .nearZero = a < 0.5
          ? sc_small_power_law(a, b)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0}),
      .nearOne = b < 0.5
          ? sc_small_power_law(b, a)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0})};
}

/* The density as exp(exponent) / divisor, passed on to `combine`. */
static sc_prepared_density sc_density(double nu1, double nu2) {
  const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
  const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const double logPeak = sc_log(shape.peak);
  return (sc_prepared_density){.a = a, .b = b, .logPeak = logPeak, .shape = shape};
}

/* From the logarithm of a tail that may be close to 1, and the density over that tail. */
static sc_empty_tail_result sc_tail_from_log(bool isUpper, double logTail, double rate) {
  if (logTail < -0.6931471805599453) {
    return (sc_empty_tail_result){
        .isUpper = isUpper, .exponent = logTail, .factor = 1.0, .slope = rate};
  }
  const double change = sc_expm1(logTail);
  return (sc_empty_tail_result){
      .isUpper = !isUpper, .exponent = 0.0, .factor = sc_abs(change),
      .slope = rate * (1.0 + change)};
}

SC_INLINE sc_status sc_small_shape_tail(double a, bool isUpper, double b, double logPowerA,
    double base, double rest, double logDecayB, double x, sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (((double)n - b) / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      const bool isTiny = x < 1e-300;
      const double logPowerResult = logPowerA *
          (sc_log(x * (isTiny ? 18446744073709552000.0 : 1.0) * base) -
              (isTiny ? 44.3614195558365 : 0.0)) +
          rest;
      *result = sc_tail_from_log(isUpper, logPowerResult + sc_log1p(sum),
          a * sc_exp(logDecayB * sc_log1p(-x)) / (1.0 + sum));
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Whether `saddleTail` applies, given an h² that is small enough, and the deviance. */
static bool sc_is_near_saddle(double variance, double depth) {
  return variance * depth <= 0.125;
}

static double sc_signed_offset(double variance, double depth, bool isUpper) {
  return (isUpper ? 1.0 : -1.0) * sc_sqrt(2.0 * depth) * sc_sqrt(variance);
}

static double sc_beta_coefficients(double p, double q, int32_t n) {
  const int32_t first = (int32_t)sc_uint32((uint32_t)n >> 1u) *
      (int32_t)sc_uint32((uint32_t)sc_int32(n - 1) >> 1u) +
      n - 1;
  double sum = 0.0;
  for (int32_t k = (int32_t)sc_uint32((uint32_t)n >> 1u); k >= 0; k--) {
    sum = sum * (p * q) + sc_saddle_polynomials[first + k];
  }
  return (int32_t)sc_uint32((uint32_t)n & 1u) != 0 ? (q - p) * sum : sum;
}

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term(double p, double q, double variance, double *sum, double w) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term =
        sc_beta_coefficients(p, q, n) + (double)sc_int32(n + 1) * variance * afterNext;
    *sum = *sum * w + term;
    afterNext = next;
    next = term;
  }
}

/* Φ(−x) exp(x²/2) for x ≥ 0, until its powers overflow. Error of the fit: 9.5e-18, and 4.4e-8 for floats. */
static double sc_scaled_tail_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.5 +
      (x * (0.8575109756374986 +
          x2 * (0.39414586782190353 +
              x2 * (0.04199976747717525 +
                  x2 * (0.001319132578720118 + x2 * 0.000009703620150284124)))) +
          x2 * (0.7265739271078417 +
              x2 * (0.15036907565589047 +
                  x2 * (0.008692705817894546 +
                      x2 * (0.00014116097396010656 + x2 * 3.305520497944524e-7)))));
  const double below = 1.0 +
      (x * (2.5129065120778638 +
          x2 * (2.1580679286143543 +
              x2 * (0.3980093676333041 +
                  x2 * (0.022141563132272533 +
                      x2 * (0.00035466665971709173 + x2 * 8.285711142520089e-7))))) +
          x2 * (2.958157162943535 +
              x2 * (1.0868850874819043 +
                  x2 * (0.10853573298675959 +
                      x2 * (0.0033308983884444807 + x2 * 0.000024323368634981333)))));
  return above / below;
}

/* Φ(−z) exp(z²/2) for z ≥ 0. */
static double sc_normal_scaled_tail(double z) {
  return z > 10000000000.0 ? 0.3989422804014327 / z : sc_scaled_tail_ratio(z);
}

static double sc_normal_part(double depth) {
  return sc_normal_scaled_tail(sc_sqrt(2.0 * depth));
}

/* The tail on the far side of a point from the peak, by the uniform expansion. */
SC_INLINE sc_empty_tail_result sc_saddle_tail(double p, double q, double variance, double peak,
    double depth, bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term(p, q, variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

SC_INLINE sc_fraction_weights_result sc_fraction_weights(double a, double b, int32_t n) {
  const double shrink = 1.0 / (1.0 + b);
  const double inverse = 1.0 / (a + (double)sc_int32(2 * n - 1));
  const double left = (b - (double)n) * shrink;
  const double inverses = inverse + 1.0 / (a + (double)sc_int32(2 * (n + 1) - 1));
  return (sc_fraction_weights_result){
      .square = (a + (double)sc_int32(n - 1)) * inverse * (shrink + left * inverse) *
          (left * (double)n),
      .start = 0.5 * (a - 1.0) * inverses, .stride = (a + (double)n) * inverses * (double)n};
}

static sc_fraction_term_result sc_terms(const sc_terms_parts *prepared, int32_t n) {
  const sc_fraction_weights_result weights = sc_fraction_weights(prepared->a, prepared->b, n);
  return (sc_fraction_term_result){
      .numerator = weights.square * prepared->square,
      .denominator = weights.start * prepared->start + weights.stride * prepared->stride};
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
SC_INLINE sc_status sc_continued_fraction(double first, const sc_terms_parts *terms,
    double *result) {
  double value = first;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_fraction_term_result odd = sc_terms(terms, n);
    const sc_fraction_term_result even = sc_terms(terms, n + 1);
    const double advance_last_below = odd.denominator * below + odd.numerator * lastBelow;
    const double advance_below = even.denominator * advance_last_below + even.numerator * below;
    const double halfway = determinant * odd.numerator;
    const double to_value = value + halfway * even.denominator / (advance_below * below);
    const double compared_part = halfway * even.numerator;
    if (!(sc_abs(compared_part) >
        sc_abs(9.992007221626409e-17 * value * (advance_below * advance_last_below)))) {
      *result = to_value;
      return SC_OK;
    }
    value = to_value;
    below = advance_below;
    lastBelow = advance_last_below;
    determinant = compared_part;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Both tails at any x. */
static sc_status sc_beta_tail(const sc_beta_shape_result *shape, double x, double y,
    sc_empty_tail_result *result) {
  if (!(x > 0.0) || !(y > 0.0)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0,
        .slope = 1.0};
    return SC_OK;
  }
  const double gap = sc_beta_gap(shape, x, y);
  const bool isUpper = gap > y - x;
  const double near = isUpper ? shape->b : shape->a;
  const double far = isUpper ? shape->a : shape->b;
  const double distance = isUpper ? y : x;
  if (near < 0.5) {
    const sc_small_power_law_result fields = isUpper ? shape->nearOne : shape->nearZero;
    return sc_small_shape_tail(near, isUpper, far, near, fields.base, fields.rest, far, distance,
        result);
  }
  const double depth = sc_depth_at(shape, x, y, gap);
  const double variance = 1.0 / shape->a + 1.0 / shape->b;
  if (variance <= 0.02 && sc_is_near_saddle(variance, depth)) {
    *result = sc_saddle_tail(shape->p, shape->q, variance, shape->peak, depth, gap > 0.0);
    return SC_OK;
  }
  const double shortfall = isUpper ? gap : -gap;
  const double unit = 1.0 / (shortfall + 2.0);
  const double scaled = distance * (1.0 + far) * unit;
  const double start = (shortfall + 1.0) * unit;
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction(near / (near + 1.0) * start,
      SC_TEMPORARY(sc_terms_parts,
          {
              .a = near, .b = far, .unit = unit, .square = scaled * scaled, .start = start,
              .stride = (1.0 + (isUpper ? x : y)) * unit}),
      &continuedFractionResult));
  const double factor = unit / continuedFractionResult;
  const double exponent = -depth;
  const double tailFromRatioFactor = shape->peak * factor;
  if (tailFromRatioFactor < 1e-300) {
    *result = (sc_empty_tail_result){
        .isUpper = isUpper, .exponent = exponent + sc_log(shape->peak), .factor = factor,
        .slope = 1.0};
    return SC_OK;
  }
  *result = (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = exponent, .factor = tailFromRatioFactor,
      .slope = shape->peak};
  return SC_OK;
}

static sc_status sc_tail(const sc_prepared_tail *prepared, double x, sc_empty_tail_result *result) {
  if (!(x > 0.0) || !(x < SC_INFINITY)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0,
        .slope = 1.0};
    return SC_OK;
  }
  const double odds = sc_odds_at(x, prepared->a, prepared->b);
  if (odds > 1e-300 && odds < 1e+300) {
    return sc_beta_tail(&prepared->shape, odds / (1.0 + odds), 1.0 / (1.0 + odds), result);
  }
  const bool isUpper = odds > 1.0;
  *result = sc_tail_from_log(isUpper, sc_log_far_tail(x, prepared->a, prepared->b, isUpper),
      isUpper ? prepared->b : prepared->a);
  return SC_OK;
}

SC_INLINE sc_status sc_from_tail_at_for_f_try_cdf(const sc_prepared_tail *tailAt, double x,
    double *result) {
  sc_empty_tail_result tailResult = SC_ZERO;
  SC_TRY(sc_tail(tailAt, x, &tailResult));
  const double value = tailResult.factor * sc_exp(tailResult.exponent);
  *result = !tailResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

SC_INLINE sc_status sc_from_tail_at_for_f_try_survival(const sc_prepared_tail *tailAt, double x,
    double *result) {
  sc_empty_tail_result tailResult = SC_ZERO;
  SC_TRY(sc_tail(tailAt, x, &tailResult));
  const double value = tailResult.factor * sc_exp(tailResult.exponent);
  *result = tailResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

/* z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745. Error of the fit: 8.6e-5. */
static double sc_rough_quantile_ratio(double x) {
  const double x2 = x * x;
  const double above = 1.3661993811003714 + (x * 2.5382029502192203 + x2 * 0.22577547898198327);
  const double below =
      1.0 + (x * (1.3606319424821018 + x2 * 0.15980024060313022) + x2 * 1.7903823583241645);
  return above / below;
}

SC_INLINE double sc_saddle_offset(const sc_prepared_saddle_offset *prepared, double logLower,
    double logUpper) {
  const bool isLow = logLower < logUpper;
  const double depth = -0.6931471805599453 - (isLow ? logLower : logUpper);
  const double normal = depth * sc_rough_quantile_ratio(sc_sqrt(depth + 0.25)) *
      (isLow ? -prepared->spread : prepared->spread);
  const double corrected = prepared->shift + normal * (prepared->stretch + normal * prepared->bend);
  const double capped = corrected < 2.5 ? corrected : 2.5;
  const double w = capped > -2.5 ? capped : -2.5;
  return w *
      (1.0 +
          w * (prepared->d1 +
              w * (prepared->d2 + w * (prepared->d3 + w * (prepared->d4 + w * prepared->d5)))));
}

SC_INLINE sc_outset_result sc_beta_guide_outset(const sc_beta_guide_outset_parts *prepared,
    double logLower, double logUpper) {
  const double logX = (logLower - prepared->zero.rest) / prepared->zero.a - prepared->zero.logBase;
  const double logY = (logUpper - prepared->one.rest) / prepared->one.a - prepared->one.logBase;
  const bool isLow = logX + prepared->zero.logRate < logY + prepared->one.logRate;
  const double nearness = isLow ? logX + prepared->zero.logRate : logY + prepared->one.logRate;
  const double exactLog = nearness < -40.0 ? (isLow ? logX : -logY) : SC_NAN;
  const bool isNear = nearness < prepared->reach;
  return (sc_outset_result){
      .exactLog = logLower == prepared->logMedianTail ? 0.0 : exactLog,
      .region = isNear ? (isLow ? 1 : -1) : 0,
      .exponent = isNear
          ? (isLow ? logX : logY)
          : prepared->isPeaked
          ? sc_saddle_offset(&prepared->offset, logLower, logUpper)
          : 0.0};
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_INLINE sc_move_from_result sc_move_from_u0(sc_law fields, double newton) {
  const double reach = newton / (1.0 + fields.share * 0.0);
  const double slope = (fields.score - 1.0 - fields.decay * 0.0) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * 0.0)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

SC_INLINE sc_add_term_result sc_add_term(sc_law fields, double u, double lastTerm, double term_part,
    double height, double mean, int32_t n) {
  const double rise = fields.score - 1.0 - (double)sc_int32(n - 1) * (1.0 + fields.share);
  const double fall = fields.decay + (double)sc_int32(n - 2) * fields.share;
  const double term = (rise * u * lastTerm - fall * (u * u) * term_part) * (1.0 / (double)n);
  return (sc_add_term_result){
      .term = term, .lastTerm = lastTerm, .height = height + term,
      .mean = mean + term * (1.0 / (double)sc_int32(n + 1))};
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_INLINE sc_move_from_result sc_move_from(sc_law fields, double u, double newton) {
  const double reach = newton / ((1.0 + u) * (1.0 + fields.share * u));
  const double slope = (fields.score - 1.0 - fields.decay * u) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * u)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

/* The u that Newton's step `newton` approximates, to rounding, or NaN if it is too far away. */
SC_APART double sc_shortMove(double score, double decay, double share, double newton) {
  const sc_law law = {.score = score, .decay = decay, .share = share};
  const sc_move_from_result move = sc_move_from_u0(law, newton);
  if (!(move.spread < 0.0256)) {
    return SC_NAN;
  }
  const double size = sc_sqrt(move.spread);
  double term = 1.0;
  double lastTerm = 0.0;
  double height = 0.0;
  double mean = 0.0;
  for (int32_t n = 1; n <= 50; n++) {
    const sc_add_term_result to = sc_add_term(law, move.length, term, lastTerm, height, mean, n);
    term = to.term;
    lastTerm = to.lastTerm;
    height = to.height;
    mean = to.mean;
    if ((int32_t)sc_uint32((uint32_t)n & 1u) == 0 &&
        !(sc_abs((sc_abs(to.term) + sc_abs(to.lastTerm) * size) * (size * move.length)) >
            2.220446049250313e-16)) {
      break;
    }
  }
  const sc_move_from_result fields =
      sc_move_from(law, move.length, (newton - move.length - move.length * mean) / (1.0 + height));
  return fields.spread < 1e-8 ? move.length + fields.length : SC_NAN;
}

/* A step in s that takes the logarithm of the tail to be exponential in s, as it is far out. */
static double sc_longStep(double miss, double rate, double score) {
  const double newton = -miss / rate;
  const double growth = (score - rate) * newton;
  const double bounded = growth > -1.0 ? growth : 0.0;
  return newton * (6.0 / (2.0 + bounded + 4.0 * sc_sqrt(1.0 + bounded)));
}

/* Products and quotients of three such numbers stay in range. */
static bool sc_is_moderate(double x) {
  return x > 1e-90 && x < 1e+90;
}

SC_INLINE sc_status sc_search(const sc_beta_shape_result *shape, bool isUpper, double target,
    double guess, double *result) {
  double low = 5e-324;
  double high = 1.7976931348623157e+308;
  double v = sc_at_least(sc_at_most(guess, 1.7976931348623157e+308), 5e-324);
  for (int32_t count = 0; count < 200; count++) {
    const double y = 1.0 / (1.0 + v);
    const double x = v * y;
    sc_empty_tail_result betaTailResult = SC_ZERO;
    SC_TRY(sc_beta_tail(shape, x, y, &betaTailResult));
    const double score = -sc_beta_gap(shape, x, y);
    const bool isLifted = target <= 1e-300 && betaTailResult.isUpper == isUpper;
    const double scale = sc_exp(betaTailResult.exponent + (isLifted ? 415.88830833596717 : 0.0));
    const double value = betaTailResult.factor * scale;
    const double excess = (betaTailResult.isUpper == isUpper ? value : 1.0 - value) -
        (isLifted ? target * 4.149515568880993e+180 : target);
    const double newton = (isUpper ? excess : -excess) / (betaTailResult.slope * scale);
    const double move = sc_shortMove(score, (shape->b + 1.0) * x, x, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const bool isDirect = betaTailResult.isUpper == isUpper;
    const double factor = isDirect ? betaTailResult.factor : 1.0 - betaTailResult.factor * scale;
    const double slope = isDirect ? betaTailResult.slope : betaTailResult.slope * scale;
    const bool isVast = factor > target * 1e+300;
    const double rate = (isUpper ? -slope : slope) / factor;
    const double miss = (isDirect ? betaTailResult.exponent : 0.0) +
        (isVast ? 415.88830833596717 : 0.0) +
        sc_log(factor * (isVast ? 2.409919865102884e-181 : 1.0) / target);
    const double next = v * sc_exp(sc_longStep(miss, rate, score));
    if (count < 4 && sc_is_moderate(next)) {
      v = next;
      continue;
    }
    if (sc_abs(miss) < 4.440892098500626e-16) {
      *result = v;
      return SC_OK;
    }
    if (sc_abs(miss / rate) < 1.1102230246251565e-16) {
      *result = v;
      return SC_OK;
    }
    if ((miss > 0.0) == isUpper) {
      low = v;
    } else {
      high = v;
    }
    const bool isUseful =
        next > low && next < high && (count < 12 || (int32_t)sc_uint32((uint32_t)count & 1u) == 0);
    const double middle =
        high < 2.0 * low ? low + 0.5 * (high - low) : sc_sqrt(low) * sc_sqrt(high);
    if (!isUseful && (!(middle > low) || !(middle < high))) {
      *result = v;
      return SC_OK;
    }
    v = isUseful ? next : middle;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The v whose two tails are `lower` and `upper`; the smaller is taken to be exact. */
SC_INLINE sc_status sc_invert_tail(const sc_beta_guide_result *guide,
    const sc_beta_shape_result *shape, double lower, double upper,
    sc_root_from_log_result *result) {
  if (!(lower > 0.0) || !(upper > 0.0)) {
    const double logValue = lower == 0.0 ? -SC_INFINITY : upper == 0.0 ? SC_INFINITY : SC_NAN;
    *result = (sc_root_from_log_result){.value = sc_exp(logValue), .logValue = logValue};
    return SC_OK;
  }
  const bool isUpper = upper < lower;
  const double target = isUpper ? upper : lower;
  const double logTarget = sc_log(target);
  const double logOther = guide->isPeaked ? 0.0 : sc_log1p(-target);
  const double logLower = isUpper ? logOther : logTarget;
  const double logUpper = isUpper ? logTarget : logOther;
  const sc_outset_result fields = sc_beta_guide_outset(&guide->outset, logLower, logUpper);
  if (!sc_is_nan(fields.exactLog)) {
    *result = (sc_root_from_log_result){
        .value = sc_exp(fields.exactLog), .logValue = fields.exactLog};
    return SC_OK;
  }
  const double power = sc_exp(fields.exponent);
  const double odds = power *
      (1.0 + power * (guide->a + guide->b) / ((fields.region > 0 ? guide->a : guide->b) + 1.0));
  double value = 0.0;
  SC_TRY(sc_search(shape, isUpper, target,
      fields.region == 0 ? guide->centre * power : fields.region > 0 ? odds : 1.0 / odds, &value));
  *result = (sc_root_from_log_result){
      .value = value, .logValue = value > 1e-300 && value < 1e+300 ? 0.0 : sc_log(value)};
  return SC_OK;
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double lower = isProbability ? p : 0.5;
  sc_root_from_log_result betaOddsQuantileResult = SC_ZERO;
  SC_TRY(sc_invert_tail(&prepared->icdf.solve.guide, &prepared->icdf.solve.shape, lower,
      1.0 - lower, &betaOddsQuantileResult));
  const double quantile = betaOddsQuantileResult.value > 1e-300 &&
      betaOddsQuantileResult.value < 1e+300
      ? sc_odds_at(betaOddsQuantileResult.value, prepared->icdf.b, prepared->icdf.a)
      : sc_exp(
          betaOddsQuantileResult.logValue + sc_log(prepared->icdf.b) - sc_log(prepared->icdf.a));
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

/* The inverse of the power law that the lower tail starts as, and the scale on which it fails. */
static sc_near_end_result sc_near_end(double a, double b, double base, double rest_part,
    double logScale) {
  const double rest = a < 0.5 ? rest_part : -sc_log(a) - logScale;
  const double logBase = a < 0.5 ? sc_log(base) : 0.0;
  return (sc_near_end_result){
      .rest = rest, .a = a, .logBase = logBase,
      .logRate = b > 1.0 ? sc_log((a + b) / (a + 1.0)) : 0.0};
}

SC_INLINE sc_beta_guide_result sc_beta_guide(const sc_beta_shape_result *fields) {
  const double logScale = sc_logBeta(fields->a, fields->b);
  const sc_near_end_result zero =
      sc_near_end(fields->a, fields->b, fields->nearZero.base, fields->nearZero.rest, logScale);
  const sc_near_end_result one =
      sc_near_end(fields->b, fields->a, fields->nearOne.base, fields->nearOne.rest, logScale);
  const double variance = 1.0 / fields->a + 1.0 / fields->b;
  const double spread = sc_sqrt(variance);
  const double c1 = sc_beta_coefficients(fields->p, fields->q, 1);
  const double c2 = sc_beta_coefficients(fields->p, fields->q, 2);
  const double c3 = sc_beta_coefficients(fields->p, fields->q, 3);
  const double c4 = sc_beta_coefficients(fields->p, fields->q, 4);
  const double c5 = sc_beta_coefficients(fields->p, fields->q, 5);
  const double cube = c1 * c1 * c1 / 3.0;
  const double shift = variance * (c1 + variance * (2.0 * c3 - cube));
  const double stretch = 1.0 + variance * (c2 - 0.5 * c1 * c1);
  const double bend = variance * (c3 - c1 * c2 + cube);
  const double d1 = c1 / 2.0;
  const double d2 = c2 / 3.0;
  const double d3 = c3 / 4.0;
  const double d4 = c4 / 5.0;
  const double d5 = c5 / 6.0;
  const bool isPeaked = variance <= 2.5;
  const double reach = isPeaked ? 0.3 * variance - 2.5 : -0.7;
  const double centre = isPeaked ? fields->a / fields->b : (fields->a + 1.0) / (fields->b + 1.0);
  const double logMedianTail = fields->a == fields->b ? -0.6931471805599453 : SC_NAN;
  return (sc_beta_guide_result){
      .isPeaked = isPeaked,
      .outset = {
          .zero = zero, .one = one, .reach = reach, .logMedianTail = logMedianTail,
          .isPeaked = isPeaked,
          .offset = {
              .spread = spread, .shift = shift, .stretch = stretch, .bend = bend, .d1 = d1,
              .d2 = d2, .d3 = d3, .d4 = d4, .d5 = d5}},
      .a = fields->a, .b = fields->b, .centre = centre};
}

static sc_prepared_on_probabilities sc_prepare(double nu1, double nu2) {
  const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
  const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const sc_beta_guide_result guide = sc_beta_guide(&shape);
  return (sc_prepared_on_probabilities){
      .icdf = {.solve = {.guide = guide, .shape = shape}, .b = b, .a = a}};
}

static double sc_f_ratio_mean(double nu2) {
  return nu2 > 2.0 ? nu2 / (nu2 - 2.0) : SC_INFINITY;
}

static double sc_f_ratio_variance(double nu1, double nu2) {
  if (nu2 <= 4.0) {
    return SC_INFINITY;
  }
  const double mean = nu2 / (nu2 - 2.0);
  return 2.0 * mean * mean * (1.0 / (nu2 - 4.0) + (nu2 - 2.0) / (nu2 - 4.0) / nu1);
}

static sc_f_status sc_f_try_cdf(double x, double nu1, double nu2, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu1, nu2)) {
    const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
    const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    return sc_from_tail_at_for_f_try_cdf(
        SC_TEMPORARY(sc_prepared_tail, {.a = a, .b = b, .shape = shape}), x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_f_status sc_f_try_survival(double x, double nu1, double nu2, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu1, nu2)) {
    const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
    const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    return sc_from_tail_at_for_f_try_survival(
        SC_TEMPORARY(sc_prepared_tail, {.a = a, .b = b, .shape = shape}), x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_f_status sc_f_try_icdf(double probability, double nu1, double nu2, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu1, nu2)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(nu1, nu2)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_f_status sc_f_try_pdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double nu1, double nu2) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu1, nu2)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_density evaluate = sc_density(nu1, nu2);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_density_at(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

static sc_f_status sc_f_try_cdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double nu1, double nu2) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu1, nu2)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
    const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double fromTailResult = 0.0;
      SC_TRY(sc_from_tail_at_for_f_try_cdf(
          SC_TEMPORARY(sc_prepared_tail, {.a = a, .b = b, .shape = shape}), x[i], &fromTailResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_f_status sc_f_try_survival_array(const double *x, size_t x_length, double *results,
    size_t results_length, double nu1, double nu2) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu1, nu2)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double a = sc_half_of_degrees(sc_at_most(nu1, 9.134385233318143e+46));
    const double b = sc_half_of_degrees(sc_at_most(nu2, 9.134385233318143e+46));
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double fromTailResult = 0.0;
      SC_TRY(sc_from_tail_at_for_f_try_survival(
          SC_TEMPORARY(sc_prepared_tail, {.a = a, .b = b, .shape = shape}), x[i], &fromTailResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_f_status sc_f_try_icdf_array(const double *probability, size_t probability_length,
    double *results, size_t results_length, double nu1, double nu2) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu1, nu2)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(nu1, nu2);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

double sc_f_pdf(double x, double nu1, double nu2) {
  return sc_are_valid(nu1, nu2)
      ? sc_density_at(SC_TEMPORARY(sc_prepared_density, sc_density(nu1, nu2)), x)
      : SC_NAN;
}

double sc_f_cdf(double x, double nu1, double nu2) {
  double result = SC_NAN;
  const sc_status status = sc_f_try_cdf(x, nu1, nu2, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_f_survival(double x, double nu1, double nu2) {
  double result = SC_NAN;
  const sc_status status = sc_f_try_survival(x, nu1, nu2, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_f_icdf(double probability, double nu1, double nu2) {
  double result = SC_NAN;
  const sc_status status = sc_f_try_icdf(probability, nu1, nu2, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_f_mean(double nu1, double nu2) {
  return sc_are_valid(nu1, nu2) ? sc_f_ratio_mean(nu2) : SC_NAN;
}

double sc_f_variance(double nu1, double nu2) {
  return sc_are_valid(nu1, nu2) ? sc_f_ratio_variance(nu1, nu2) : SC_NAN;
}

sc_status sc_f_pdf_array(const double *x, size_t count, double nu1, double nu2, double *results) {
  return sc_f_try_pdf_array(x, count, results, count, nu1, nu2);
}

sc_status sc_f_cdf_array(const double *x, size_t count, double nu1, double nu2, double *results) {
  return sc_f_try_cdf_array(x, count, results, count, nu1, nu2);
}

sc_status sc_f_survival_array(const double *x, size_t count, double nu1, double nu2,
    double *results) {
  return sc_f_try_survival_array(x, count, results, count, nu1, nu2);
}

sc_status sc_f_icdf_array(const double *probability, size_t count, double nu1, double nu2,
    double *results) {
  return sc_f_try_icdf_array(probability, count, results, count, nu1, nu2);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_f)
SC_MEND_EXPORTED(sc_f, sc_f_pdf)
SC_MEND_EXPORTED(sc_f, sc_f_cdf)
SC_MEND_EXPORTED(sc_f, sc_f_survival)
SC_MEND_EXPORTED(sc_f, sc_f_icdf)
SC_MEND_EXPORTED(sc_f, sc_f_mean)
SC_MEND_EXPORTED(sc_f, sc_f_variance)
SC_MEND_EXPORTED(sc_f, sc_f_pdf_array)
SC_MEND_EXPORTED(sc_f, sc_f_cdf_array)
SC_MEND_EXPORTED(sc_f, sc_f_survival_array)
SC_MEND_EXPORTED(sc_f, sc_f_icdf_array)
SC_MEND(sc_f, sc_is_in_domain)
SC_MEND(sc_f, sc_are_valid)
SC_MEND(sc_f, sc_log_series)
SC_MEND(sc_f, sc_remainder)
SC_MEND(sc_f, sc_odds_at)
SC_MEND(sc_f, sc_unit_deviance)
SC_MEND(sc_f, sc_deviance_by_gap)
SC_MEND(sc_f, sc_depth_at)
SC_MEND(sc_f, sc_shorten)
SC_MEND(sc_f, sc_leading_half)
SC_MEND(sc_f, sc_beta_gap)
SC_MEND(sc_f, sc_stirling_change)
SC_MEND(sc_f, sc_rising_factorial)
SC_MEND(sc_f, sc_log_gamma_ratio)
SC_MEND(sc_f, sc_log_gamma1p)
SC_MEND(sc_f, sc_small_power_law)
SC_MEND(sc_f, sc_power_law)
SC_MEND(sc_f, sc_log_far_tail)
SC_MEND(sc_f, sc_density_at)
SC_MEND(sc_f, sc_half_of_degrees)
SC_MEND(sc_f, sc_gamma_peak)
SC_MEND(sc_f, sc_beta_peak)
SC_MEND(sc_f, sc_beta_shape)
SC_MEND(sc_f, sc_density)
SC_MEND(sc_f, sc_tail_from_log)
SC_MEND(sc_f, sc_small_shape_tail)
SC_MEND(sc_f, sc_is_near_saddle)
SC_MEND(sc_f, sc_signed_offset)
SC_MEND(sc_f, sc_beta_coefficients)
SC_MEND(sc_f, sc_each_saddle_term)
SC_MEND(sc_f, sc_scaled_tail_ratio)
SC_MEND(sc_f, sc_normal_scaled_tail)
SC_MEND(sc_f, sc_normal_part)
SC_MEND(sc_f, sc_saddle_tail)
SC_MEND(sc_f, sc_fraction_weights)
SC_MEND(sc_f, sc_terms)
SC_MEND(sc_f, sc_continued_fraction)
SC_MEND(sc_f, sc_beta_tail)
SC_MEND(sc_f, sc_tail)
SC_MEND(sc_f, sc_from_tail_at_for_f_try_cdf)
SC_MEND(sc_f, sc_from_tail_at_for_f_try_survival)
SC_MEND(sc_f, sc_rough_quantile_ratio)
SC_MEND(sc_f, sc_saddle_offset)
SC_MEND(sc_f, sc_beta_guide_outset)
SC_MEND(sc_f, sc_move_from_u0)
SC_MEND(sc_f, sc_add_term)
SC_MEND(sc_f, sc_move_from)
SC_MEND(sc_f, sc_shortMove)
SC_MEND(sc_f, sc_longStep)
SC_MEND(sc_f, sc_is_moderate)
SC_MEND(sc_f, sc_search)
SC_MEND(sc_f, sc_invert_tail)
SC_MEND(sc_f, sc_on_probabilities)
SC_MEND(sc_f, sc_near_end)
SC_MEND(sc_f, sc_beta_guide)
SC_MEND(sc_f, sc_prepare)
SC_MEND(sc_f, sc_f_ratio_mean)
SC_MEND(sc_f, sc_f_ratio_variance)
SC_MEND(sc_f, sc_f_try_cdf)
SC_MEND(sc_f, sc_f_try_survival)
SC_MEND(sc_f, sc_f_try_icdf)
SC_MEND(sc_f, sc_f_try_pdf_array)
SC_MEND(sc_f, sc_f_try_cdf_array)
SC_MEND(sc_f, sc_f_try_survival_array)
SC_MEND(sc_f, sc_f_try_icdf_array)
SC_MEND_END
#endif

