/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Geometric: p is between 0 and 1; p must be above 0. */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_geometric_status;

typedef struct {
  double *data;
  int32_t length;
} sc_geometric_double_array;

typedef struct {
  double high;
  double low;
} sc_fine_log_result;

typedef struct {
  double p;
  bool isExact;
  double logFailure;
} sc_prepared_geometric_pdf;

typedef struct {
  double greatest;
  sc_prepared_geometric_pdf at;
} sc_prepared_mass_function;

typedef struct {
  double greatest;
  bool isExact;
  double p;
  double logFailure;
} sc_prepared_step_function_with_is_exact;

typedef struct {
  bool isExact;
  double p;
  double logFailure;
} sc_prepared_geometric_survival;

typedef struct {
  double greatest;
  sc_prepared_geometric_survival at;
} sc_prepared_step_function_with_at;

typedef struct {
  double support1;
  double logFailure;
  sc_prepared_step_function_with_is_exact cdf;
} sc_prepared_searched_icdf;

typedef struct {
  sc_prepared_searched_icdf icdf;
} sc_prepared_on_probabilities;

static bool sc_is_in_domain(double value) {
  return value >= 0.0 && value <= 1.0;
}

static bool sc_are_valid_test(double p) {
  if (!(p > 0.0)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double value) {
  const bool areInDomains = sc_is_in_domain(value);
  return areInDomains && sc_are_valid_test(value);
}

/* Veltkamp's splitting: given x × (2ⁿ + 1), it rounds off the last n bits of x. */
SC_IN_LOOP double sc_shorten(double x, double spread) {
  return spread - (spread - x);
}

/* x rounded to half its bits, so that the product of two is exact. Needs |x| < HUGE. */
SC_IN_LOOP double sc_leading_half(double x) {
  return sc_shorten(x, x * 134217729.0);
}

/* An exact factor that takes any positive number away from the ends of the range. */
SC_IN_LOOP double sc_lift_for(double x) {
  return (SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0)
      ? 18446744073709552000.0
      : 5.421010862427522e-20;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_lift_for_in_lanes(double x) {
  return SC_CHOOSE(SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0, 18446744073709552000.0,
      5.421010862427522e-20);
}
#else
#define sc_lift_for_in_lanes sc_lift_for
#endif

/* x rounded to a third of its bits, so that its cube is exact. */
SC_IN_LOOP double sc_leading_third(double x) {
  return sc_shorten(x, x * 68719476737.0);
}

/* (2 atanh s − 2s − 2s³/3) / s⁵ at x = s², for |s| ≤ 0.08. Error of the fit: 8.0e-24, and 3.6e-12 for floats. */
SC_IN_LOOP double sc_fine_log_series(double x) {
  const double x2 = x * x;
  return 0.3999999999999998 +
      (x * (0.28571428571473617 + x2 * (0.18181831939725399 + x2 * 0.13622161155680726)) +
          x2 * (0.22222222186682755 + x2 * 0.15381810375462474));
}

/*
 * log x to about 67 bits, or 32 in floats, for a positive, finite x. The high part is a leading half.
 *
 * With x = 2^k m and c the nearest of three centres, log(m / c) = 2 atanh s for
 * s = (m − c) / (m + c). That is 2 atanh t + 2 atanh((s − t) / (1 − st)), where t is s cut so
 * short that its cube is exact, and the second atanh is so small that two terms give it.
 */
SC_INLINE sc_fine_log_result sc_fine_log(double x) {
  const double lift = sc_lift_for(x);
  const double power_part = x * lift;
  const double power = sc_power_into(power_part, 0.75);
  const int32_t exponent = -sc_exponent(power) - sc_exponent(lift);
  const double fraction = power_part * power - 1.0;
  const bool isBelow = fraction < -0.1;
  const bool isAbove = fraction > 0.14;
  const double centre = isBelow ? 0.8125 : isAbove ? 1.3125 : 1.0;
  const double baseHigh = (double)exponent * 0.6931471806019545 +
      (isBelow ? -0.20763936638832092 : isAbove ? 0.2719337120652199 : 0.0);
  const double baseLow = (double)exponent * -4.2009150726810846e-11 +
      (isBelow ? 1.6100764212361214e-9 : isAbove ? 3.418421879681279e-9 : 0.0);
  const double offset = fraction - (centre - 1.0);
  const double total = offset + 2.0 * centre;
  const double t = sc_leading_third(offset / total);
  const double offsetHigh = sc_leading_half(offset);
  const double residual = offset - 2.0 * centre * t - t * offsetHigh - t * (offset - offsetHigh);
  const double small = 2.0 * residual / (total - t * offset);
  const double correction = small + small * small * small * 0.08333333333333333;
  const double square = t * t;
  const double cube = square * t;
  const double cubic = sc_leading_half(cube * 0.6666666666666666);
  const double cubicLow = (2.0 * cube - 3.0 * cubic) * 0.3333333333333333;
  const double rest =
      correction + (cube * square * sc_fine_log_series(square) + (cubicLow + baseLow));
  const double high = sc_leading_half(baseHigh + 2.0 * t + cubic + rest);
  return (sc_fine_log_result){.high = high, .low = baseHigh - high + 2.0 * t + cubic + rest};
}

#if SC_HAS_VECTORS
SC_INLINE sc_fine_log_result sc_fine_log_in_lanes(double x) {
  const double lift = sc_lift_for_in_lanes(x);
  const double power_part = x * lift;
  const double power = sc_power_into(power_part, 0.75);
  const int32_t exponent = -sc_exponent(power) - sc_exponent(lift);
  const double fraction = power_part * power - 1.0;
  const bool isBelow = fraction < -0.1;
  const bool isAbove = fraction > 0.14;
  const double centre = SC_CHOOSE(isBelow, 0.8125, SC_CHOOSE(isAbove, 1.3125, 1.0));
  const double baseHigh = (double)exponent * 0.6931471806019545 +
      SC_CHOOSE(isBelow, -0.20763936638832092, SC_CHOOSE(isAbove, 0.2719337120652199, 0.0));
  const double baseLow = (double)exponent * -4.2009150726810846e-11 +
      SC_CHOOSE(isBelow, 1.6100764212361214e-9, SC_CHOOSE(isAbove, 3.418421879681279e-9, 0.0));
  const double offset = fraction - (centre - 1.0);
  const double total = offset + 2.0 * centre;
  const double t = sc_leading_third(offset / total);
  const double offsetHigh = sc_leading_half(offset);
  const double residual = offset - 2.0 * centre * t - t * offsetHigh - t * (offset - offsetHigh);
  const double small = 2.0 * residual / (total - t * offset);
  const double correction = small + small * small * small * 0.08333333333333333;
  const double square = t * t;
  const double cube = square * t;
  const double cubic = sc_leading_half(cube * 0.6666666666666666);
  const double cubicLow = (2.0 * cube - 3.0 * cubic) * 0.3333333333333333;
  const double rest =
      correction + (cube * square * sc_fine_log_series(square) + (cubicLow + baseLow));
  const double high = sc_leading_half(baseHigh + 2.0 * t + cubic + rest);
  return (sc_fine_log_result){.high = high, .low = baseHigh - high + 2.0 * t + cubic + rest};
}
#else
#define sc_fine_log_in_lanes sc_fine_log
#endif

/* Beyond these eˣ has overflowed or vanished. NaN passes through. */
SC_IN_LOOP double sc_clamp_exponent(double x) {
  return sc_at_least(sc_at_most(x, 710.0), -746.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_clamp_exponent_in_lanes(double x) {
  return sc_at_least(sc_at_most(x, sc_held(710.0)), sc_held(-746.0));
}
#else
#define sc_clamp_exponent_in_lanes sc_clamp_exponent
#endif

/*
 * What rounds x log₂e to k, and leaves in the sum an exponent that is in range even where k is not.
 * It is even, so that ties go the same way whichever it is.
 */
SC_IN_LOOP double sc_shift_for(bool isNegative) {
  return isNegative ? 6755399441055808.0 : 6755399441055742.0;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_shift_for_in_lanes(bool isNegative) {
  return SC_CHOOSE(isNegative, 6755399441055808.0, 6755399441055742.0);
}
#else
#define sc_shift_for_in_lanes sc_shift_for
#endif

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
SC_IN_LOOP double sc_twos_in(double x) {
  return x * 1.4426950408889634;
}

/* (eˣ − 1 − x − x²/2) / x³ for |x| ≤ ½ log 2. Error of the fit: 5.5e-20, and 9.8e-11 for floats. */
SC_IN_LOOP double sc_fine_exp_series(double x) {
  const double x2 = x * x;
  return 0.16666666666666685 +
      (x * (0.04166666666666669 +
          x2 * (0.0013888888888869571 +
              x2 * (0.00002480158735675782 +
                  x2 * (2.7557245395865704e-7 + x2 * 2.0923721938936185e-9)))) +
          x2 * (0.0083333333333167 +
              x2 * (0.00019841269897153126 +
                  x2 * (0.000002755723414187489 + x2 * 2.5112273228144908e-8))));
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_IN_LOOP double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

/* y × 2^k with one rounding, for y near 1, given shiftFor(isNegative) + k. */
SC_IN_LOOP double sc_scale(double y, double shifted, bool isNegative) {
  return y * sc_power_in(shifted) * (isNegative ? 5.421010862427522e-20 : 4.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_scale_in_lanes(double y, double shifted, bool isNegative) {
  return y * sc_power_in(shifted) * SC_CHOOSE(isNegative, 5.421010862427522e-20, 4.0);
}
#else
#define sc_scale_in_lanes sc_scale
#endif

/*
 * exp(x + correction) within 0.55 ulp (1 ulp if subnormal), so that a result which the format
 * holds comes out exactly. The correction is at most the low half of x.
 */
SC_IN_LOOP double sc_fine_exp(double x, double correction) {
  const double bounded = sc_clamp_exponent(x);
  const double kept = bounded == x ? correction : 0.0;
  const bool isNegative = x < 0.0;
  const double shift = sc_shift_for(isNegative);
  const double shifted = sc_twos_in(bounded) + shift;
  const double k = shifted - shift;
  const double high = bounded - k * 0.6931471806019545;
  const double low = kept - k * -4.2009150726810846e-11;
  const double r = high + low;
  const double rHigh = sc_leading_half(r);
  const double rLow = high - rHigh + low;
  const double quadratic = 0.5 * rHigh * rHigh;
  const double first = 1.0 + rHigh;
  const double second = first + quadratic;
  const double lost = 1.0 - first + rHigh + (first - second + quadratic);
  const double rest = rLow + 0.5 * rLow * (r + rHigh) + r * r * r * sc_fine_exp_series(r);
  return sc_scale(second + (lost + rest), shifted, isNegative);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_fine_exp_in_lanes(double x, double correction) {
  const double bounded = sc_clamp_exponent_in_lanes(x);
  const double kept = SC_CHOOSE(bounded == x, correction, 0.0);
  const bool isNegative = x < 0.0;
  const double shift = sc_shift_for_in_lanes(isNegative);
  const double shifted = sc_twos_in(bounded) + shift;
  const double k = shifted - shift;
  const double high = bounded - k * 0.6931471806019545;
  const double low = kept - k * -4.2009150726810846e-11;
  const double r = high + low;
  const double rHigh = sc_leading_half(r);
  const double rLow = high - rHigh + low;
  const double quadratic = 0.5 * rHigh * rHigh;
  const double first = 1.0 + rHigh;
  const double second = first + quadratic;
  const double lost = 1.0 - first + rHigh + (first - second + quadratic);
  const double rest = rLow + 0.5 * rLow * (r + rHigh) + r * r * r * sc_fine_exp_series(r);
  return sc_scale_in_lanes(second + (lost + rest), shifted, isNegative);
}
#else
#define sc_fine_exp_in_lanes sc_fine_exp
#endif

/* base^y for a base of zero or more and y ≠ 0. */
SC_IN_LOOP double sc_power_of_magnitude(double base, double y) {
  const double bounded = y > 100000000000000000000.0 ? 100000000000000000000.0 : y;
  const double yHigh = sc_leading_half(bounded);
  const sc_fine_log_result a = sc_fine_log(base);
  const double low = bounded - yHigh;
  const double high = a.high * yHigh;
  const double correction = a.high * low + a.low * (yHigh + low);
  const double limit =
      (base - 1.0) * bounded > 0.0 ? SC_INFINITY : (base - 1.0) * bounded < 0.0 ? 0.0 : SC_NAN;
  return base > 0.0 && base < SC_INFINITY ? sc_fine_exp(high, correction) : limit;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_power_of_magnitude_in_lanes(double base, double y) {
  const double bounded = SC_CHOOSE(y > 100000000000000000000.0, 100000000000000000000.0, y);
  const double yHigh = sc_leading_half(bounded);
  const sc_fine_log_result a = sc_fine_log_in_lanes(base);
  const double low = bounded - yHigh;
  const double high = a.high * yHigh;
  const double correction = a.high * low + a.low * (yHigh + low);
  const double limit = SC_CHOOSE((base - 1.0) * bounded > 0.0, SC_INFINITY,
      SC_CHOOSE((base - 1.0) * bounded < 0.0, 0.0, SC_NAN));
  return SC_CHOOSE(base > 0.0 && base < SC_INFINITY, sc_fine_exp_in_lanes(high, correction), limit);
}
#else
#define sc_power_of_magnitude_in_lanes sc_power_of_magnitude
#endif

SC_IN_LOOP double sc_all_fail(bool isExact, double p, double logFailure, double k) {
  return k == 0.0
      ? 1.0
      : isExact
      ? sc_power_of_magnitude(1.0 - p, k)
      : k == 1.0
      ? 1.0 - p
      : sc_exp(k * logFailure);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_all_fail_in_lanes(bool isExact, double p, double logFailure, double k) {
  return SC_CHOOSE(k == 0.0, 1.0,
      SC_CHOOSE(isExact, sc_power_of_magnitude_in_lanes(1.0 - p, k),
          SC_CHOOSE(k == 1.0, 1.0 - p, sc_exp(k * logFailure))));
}
#else
#define sc_all_fail_in_lanes sc_all_fail
#endif

SC_INLINE double sc_mass_function(const sc_prepared_mass_function *prepared, double x) {
  if (sc_is_integer(x) && x >= 0.0 && x <= prepared->greatest) {
    return prepared->at.p *
        sc_all_fail(prepared->at.isExact, prepared->at.p, prepared->at.logFailure, x);
  }
  return sc_is_nan(x) ? x : 0.0;
}

/* Whether 1 − p is exact, and far enough from 1 that its powers can be taken from 1 again. */
static bool sc_has_exact_powers(double p) {
  return p >= 0.0625 && 1.0 - (1.0 - p) == p;
}

SC_INLINE sc_prepared_mass_function sc_geometric_pdf_of_double(double p) {
  const double logFailure = sc_log1p(-p);
  const bool isExact = sc_has_exact_powers(p);
  return (sc_prepared_mass_function){
      .greatest = p == 1.0 ? 0.0 : SC_INFINITY,
      .at = {.p = p, .isExact = isExact, .logFailure = logFailure}};
}

static double sc_geometric_cdf_at_for_least_where(bool isExact, double p, double logFailure,
    double k) {
  return isExact
      ? 1.0 - sc_power_of_magnitude(1.0 - p, k + 1.0)
      : k == 0.0
      ? p
      : -sc_expm1((k + 1.0) * logFailure);
}

SC_INLINE double sc_step_function_at_for_geometric_cdf(
    const sc_prepared_step_function_with_is_exact *prepared, double x) {
  if (x < 0.0) {
    return 0.0;
  }
  if (x >= prepared->greatest) {
    return 1.0;
  }
  return sc_is_nan(x)
      ? x
      : sc_geometric_cdf_at_for_least_where(prepared->isExact, prepared->p, prepared->logFailure,
          sc_floor(x));
}

SC_INLINE sc_prepared_step_function_with_is_exact sc_geometric_cdf_of_double(double p) {
  const double logFailure = sc_log1p(-p);
  const bool isExact = sc_has_exact_powers(p);
  return (sc_prepared_step_function_with_is_exact){
      .greatest = p == 1.0 ? 0.0 : SC_INFINITY, .isExact = isExact, .p = p,
      .logFailure = logFailure};
}

SC_INLINE double sc_step_function_at_for_geometric_survival(
    const sc_prepared_step_function_with_at *prepared, double x) {
  if (x < 0.0) {
    return 1.0;
  }
  if (x >= prepared->greatest) {
    return 0.0;
  }
  return sc_is_nan(x)
      ? x
      : sc_all_fail(prepared->at.isExact, prepared->at.p, prepared->at.logFailure,
          sc_floor(x) + 1.0);
}

SC_INLINE sc_prepared_step_function_with_at sc_geometric_survival_of_double(double p) {
  const double logFailure = sc_log1p(-p);
  const bool isExact = sc_has_exact_powers(p);
  return (sc_prepared_step_function_with_at){
      .greatest = p == 1.0 ? 0.0 : SC_INFINITY,
      .at = {.isExact = isExact, .p = p, .logFailure = logFailure}};
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
static sc_status sc_least_where(double greatest, double guess, double isHeldPart, bool isExact,
    double p, double logFailure, double holds_p, double *result) {
  const double last = sc_at_most(greatest, 1.7976931348623157e+308);
  double failing = -1.0;
  double holding = greatest;
  double k = sc_is_nan(guess) ? 0.0 : sc_min(sc_max(sc_floor(guess), 0.0), last);
  double stride = sc_at_least(sc_floor(k * 2.220446049250313e-16), 1.0);
  for (int32_t step = 0; step < 2200; step++) {
    const bool isHeld = k == greatest ||
        (k >= isHeldPart
            ? 1.0
            : sc_geometric_cdf_at_for_least_where(isExact, p, logFailure, sc_floor(k))) >=
            holds_p;
    if (isHeld) {
      holding = k;
    } else {
      failing = k;
    }
    if (holding == 0.0) {
      *result = holding;
      return SC_OK;
    }
    k = sc_min(isHeld ? k - stride : k + stride, last);
    stride *= 2.0;
    if (k > failing && k < holding) {
      continue;
    }
    k = sc_floor(0.5 * failing + 0.5 * holding);
    if (k <= failing || k >= holding) {
      *result = holding;
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double compared_part = isProbability ? p : 0.5;
  double quantile = 0.0;
  if (compared_part > 0.0 && compared_part < 1.0) {
    SC_TRY(sc_least_where(prepared->icdf.support1,
        sc_log1p(-compared_part) / prepared->icdf.logFailure, prepared->icdf.cdf.greatest,
        prepared->icdf.cdf.isExact, prepared->icdf.cdf.p, prepared->icdf.cdf.logFailure,
        compared_part, &quantile));
  } else {
    quantile = compared_part == 0.0 ? 0.0 : compared_part == 1.0 ? prepared->icdf.support1 : SC_NAN;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static double sc_geometric_mean_of_double(double p) {
  return (1.0 - p) / p;
}

static double sc_geometric_variance_of_double(double p) {
  return (1.0 - p) / p / p;
}

SC_INLINE double sc_mass_function_for_geometric_pdf_array(const sc_prepared_mass_function *prepared,
    double x) {
  if (sc_is_integer(x) && x >= 0.0 && x <= prepared->greatest) {
    return prepared->at.p *
        sc_all_fail_in_lanes(prepared->at.isExact, prepared->at.p, prepared->at.logFailure, x);
  }
  return SC_CHOOSE(sc_is_nan(x), x, 0.0);
}

SC_IN_LOOP double sc_geometric_cdf_at_for_geometric_cdf_array(bool isExact, double p,
    double logFailure, double k) {
  return SC_CHOOSE(isExact, 1.0 - sc_power_of_magnitude_in_lanes(1.0 - p, k + 1.0),
      SC_CHOOSE(k == 0.0, p, -sc_expm1((k + 1.0) * logFailure)));
}

SC_INLINE double sc_step_function_at_for_geometric_cdf_array(
    const sc_prepared_step_function_with_is_exact *prepared, double x) {
  if (x < 0.0) {
    return 0.0;
  }
  if (x >= prepared->greatest) {
    return 1.0;
  }
  return SC_CHOOSE(sc_is_nan(x), x,
      sc_geometric_cdf_at_for_geometric_cdf_array(prepared->isExact, prepared->p,
          prepared->logFailure, sc_floor(x)));
}

SC_INLINE double sc_step_function_at_for_geometric_try_survival_array(
    const sc_prepared_step_function_with_at *prepared, double x) {
  if (x < 0.0) {
    return 1.0;
  }
  if (x >= prepared->greatest) {
    return 0.0;
  }
  return SC_CHOOSE(sc_is_nan(x), x,
      sc_all_fail_in_lanes(prepared->at.isExact, prepared->at.p, prepared->at.logFailure,
          sc_floor(x) + 1.0));
}

static sc_geometric_status sc_geometric_try_icdf(double probability, double p, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(p)) {
    const double logFailure = sc_log1p(-p);
    const double support1 = p == 1.0 ? 0.0 : SC_INFINITY;
    const bool isExact = sc_has_exact_powers(p);
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
        {
            .icdf = {
                .support1 = support1, .logFailure = logFailure,
                .cdf = {
                    .greatest = support1, .isExact = isExact, .p = p, .logFailure = logFailure}}}),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_geometric_status sc_geometric_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double logFailure = sc_log1p(-p);
    const bool isExact = sc_has_exact_powers(p);
    const double greatest = p == 1.0 ? 0.0 : SC_INFINITY;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_mass_function_for_geometric_pdf_array(SC_TEMPORARY(sc_prepared_mass_function,
          {.greatest = greatest, .at = {.p = p, .isExact = isExact, .logFailure = logFailure}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_geometric_status sc_geometric_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double logFailure = sc_log1p(-p);
    const bool isExact = sc_has_exact_powers(p);
    const double greatest = p == 1.0 ? 0.0 : SC_INFINITY;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_step_function_at_for_geometric_cdf_array(SC_TEMPORARY(
          sc_prepared_step_function_with_is_exact,
          {.greatest = greatest, .isExact = isExact, .p = p, .logFailure = logFailure}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_geometric_status sc_geometric_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double logFailure = sc_log1p(-p);
    const bool isExact = sc_has_exact_powers(p);
    const double greatest = p == 1.0 ? 0.0 : SC_INFINITY;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_step_function_at_for_geometric_try_survival_array(SC_TEMPORARY(
          sc_prepared_step_function_with_at,
          {.greatest = greatest, .at = {.isExact = isExact, .p = p, .logFailure = logFailure}}),
          x[i]);
    }
  }
  return SC_OK;
}

static sc_geometric_status sc_geometric_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double p) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double logFailure = sc_log1p(-p);
    const double support1 = p == 1.0 ? 0.0 : SC_INFINITY;
    const bool isExact = sc_has_exact_powers(p);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
          {
              .icdf = {
                  .support1 = support1, .logFailure = logFailure,
                  .cdf = {
                      .greatest = support1, .isExact = isExact, .p = p,
                      .logFailure = logFailure}}}),
          probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

double sc_geometric_pdf(double x, double p) {
  return sc_are_valid(p)
      ? sc_mass_function(SC_TEMPORARY(sc_prepared_mass_function, sc_geometric_pdf_of_double(p)), x)
      : SC_NAN;
}

double sc_geometric_cdf(double x, double p) {
  return sc_are_valid(p)
      ? sc_step_function_at_for_geometric_cdf(
          SC_TEMPORARY(sc_prepared_step_function_with_is_exact, sc_geometric_cdf_of_double(p)), x)
      : SC_NAN;
}

double sc_geometric_survival(double x, double p) {
  return sc_are_valid(p)
      ? sc_step_function_at_for_geometric_survival(
          SC_TEMPORARY(sc_prepared_step_function_with_at, sc_geometric_survival_of_double(p)), x)
      : SC_NAN;
}

double sc_geometric_icdf(double probability, double p) {
  double result = SC_NAN;
  const sc_status status = sc_geometric_try_icdf(probability, p, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_geometric_mean(double p) {
  return sc_are_valid(p) ? sc_geometric_mean_of_double(p) : SC_NAN;
}

double sc_geometric_variance(double p) {
  return sc_are_valid(p) ? sc_geometric_variance_of_double(p) : SC_NAN;
}

sc_status sc_geometric_pdf_array(const double *x, size_t count, double p, double *results) {
  return sc_geometric_try_pdf_array(x, count, results, count, p);
}

sc_status sc_geometric_cdf_array(const double *x, size_t count, double p, double *results) {
  return sc_geometric_try_cdf_array(x, count, results, count, p);
}

sc_status sc_geometric_survival_array(const double *x, size_t count, double p, double *results) {
  return sc_geometric_try_survival_array(x, count, results, count, p);
}

sc_status sc_geometric_icdf_array(const double *probability, size_t count, double p,
    double *results) {
  return sc_geometric_try_icdf_array(probability, count, results, count, p);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_geometric)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_pdf)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_cdf)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_survival)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_icdf)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_mean)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_variance)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_pdf_array)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_cdf_array)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_survival_array)
SC_MEND_EXPORTED(sc_geometric, sc_geometric_icdf_array)
SC_MEND(sc_geometric, sc_is_in_domain)
SC_MEND(sc_geometric, sc_are_valid_test)
SC_MEND(sc_geometric, sc_are_valid)
SC_MEND(sc_geometric, sc_shorten)
SC_MEND(sc_geometric, sc_leading_half)
SC_MEND(sc_geometric, sc_lift_for)
SC_MEND(sc_geometric, sc_lift_for_in_lanes)
SC_MEND(sc_geometric, sc_leading_third)
SC_MEND(sc_geometric, sc_fine_log_series)
SC_MEND(sc_geometric, sc_fine_log)
SC_MEND(sc_geometric, sc_fine_log_in_lanes)
SC_MEND(sc_geometric, sc_clamp_exponent)
SC_MEND(sc_geometric, sc_clamp_exponent_in_lanes)
SC_MEND(sc_geometric, sc_shift_for)
SC_MEND(sc_geometric, sc_shift_for_in_lanes)
SC_MEND(sc_geometric, sc_twos_in)
SC_MEND(sc_geometric, sc_fine_exp_series)
SC_MEND(sc_geometric, sc_power_in)
SC_MEND(sc_geometric, sc_scale)
SC_MEND(sc_geometric, sc_scale_in_lanes)
SC_MEND(sc_geometric, sc_fine_exp)
SC_MEND(sc_geometric, sc_fine_exp_in_lanes)
SC_MEND(sc_geometric, sc_power_of_magnitude)
SC_MEND(sc_geometric, sc_power_of_magnitude_in_lanes)
SC_MEND(sc_geometric, sc_all_fail)
SC_MEND(sc_geometric, sc_all_fail_in_lanes)
SC_MEND(sc_geometric, sc_mass_function)
SC_MEND(sc_geometric, sc_has_exact_powers)
SC_MEND(sc_geometric, sc_geometric_pdf_of_double)
SC_MEND(sc_geometric, sc_geometric_cdf_at_for_least_where)
SC_MEND(sc_geometric, sc_step_function_at_for_geometric_cdf)
SC_MEND(sc_geometric, sc_geometric_cdf_of_double)
SC_MEND(sc_geometric, sc_step_function_at_for_geometric_survival)
SC_MEND(sc_geometric, sc_geometric_survival_of_double)
SC_MEND(sc_geometric, sc_least_where)
SC_MEND(sc_geometric, sc_on_probabilities)
SC_MEND(sc_geometric, sc_geometric_mean_of_double)
SC_MEND(sc_geometric, sc_geometric_variance_of_double)
SC_MEND(sc_geometric, sc_mass_function_for_geometric_pdf_array)
SC_MEND(sc_geometric, sc_geometric_cdf_at_for_geometric_cdf_array)
SC_MEND(sc_geometric, sc_step_function_at_for_geometric_cdf_array)
SC_MEND(sc_geometric, sc_step_function_at_for_geometric_try_survival_array)
SC_MEND(sc_geometric, sc_geometric_try_icdf)
SC_MEND(sc_geometric, sc_geometric_try_pdf_array)
SC_MEND(sc_geometric, sc_geometric_try_cdf_array)
SC_MEND(sc_geometric, sc_geometric_try_survival_array)
SC_MEND(sc_geometric, sc_geometric_try_icdf_array)
SC_MEND_END
#endif

