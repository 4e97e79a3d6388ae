/* Generated from src/engine by `npm run runtime`; do not edit. */
/* GeneralizedExtremeValue: k is finite; sigma is finite, and zero or more; mu is finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_generalized_extreme_value_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_generalized_extreme_value_SIZE_MISMATCH = 32,
  /* frequency must be whole numbers, zero or more */
  sc_generalized_extreme_value_INVALID_OPTION = 33,
  /* data has no value to fit */
  sc_generalized_extreme_value_EMPTY_SAMPLE = 34,
  /* data has an infinite value */
  sc_generalized_extreme_value_OUTSIDE_SUPPORT = 35,
  /* the total frequency is so large that sums overflow */
  sc_generalized_extreme_value_INVALID_OPTION_2 = 36,
  /* every value of data is censored */
  sc_generalized_extreme_value_NO_ESTIMATE = 37,
  /* data for GeneralizedExtremeValue must have at least two distinct values */
  sc_generalized_extreme_value_DEGENERATE_SAMPLE = 39,
  /* GeneralizedExtremeValue has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_generalized_extreme_value_NO_ESTIMATE_2 = 40,
  /* the GeneralizedExtremeValue fit did not converge within maxIter */
  sc_generalized_extreme_value_NO_CONVERGENCE_2 = 41,
  /* the GeneralizedExtremeValue fit did not converge within maxFunEvals */
  sc_generalized_extreme_value_NO_CONVERGENCE_3 = 42,
  /* the GeneralizedExtremeValue fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_generalized_extreme_value_NO_CONVERGENCE_4 = 43,
  /* GeneralizedExtremeValue has no finite estimate: for k below -1 the likelihood rises without bound as the support ends at the largest value of data */
  sc_generalized_extreme_value_NO_ESTIMATE_3 = 44,
  /* GeneralizedExtremeValue has no finite estimate: the likelihood rises without bound as k grows and the mass gathers at the least value of data */
  sc_generalized_extreme_value_NO_ESTIMATE_4 = 45,
  /* the GeneralizedExtremeValue estimate is beyond the range of a double: rescale data */
  sc_generalized_extreme_value_NO_ESTIMATE_5 = 46,
  /* alpha must be between 0 and 1 */
  sc_generalized_extreme_value_INVALID_OPTION_3 = 47,
  /* k of GeneralizedExtremeValue must be finite */
  sc_generalized_extreme_value_INVALID_PARAMETER = 48,
  /* sigma of GeneralizedExtremeValue must be finite, and zero or more */
  sc_generalized_extreme_value_INVALID_PARAMETER_2 = 49,
  /* mu of GeneralizedExtremeValue must be finite */
  sc_generalized_extreme_value_INVALID_PARAMETER_3 = 50
};

typedef struct {
  double *data;
  int32_t length;
} sc_generalized_extreme_value_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double location;
  double sigma;
  double k;
  double shrunkRate;
  double lowest;
  double highest;
} sc_prepared_to_reduced;

typedef struct {
  sc_prepared_to_reduced reduced;
  double end;
  double parameters0;
  double parameters1;
  double parameters2;
} sc_prepared_log_kernel;

typedef struct {
  sc_prepared_log_kernel kernel;
  double parameters0;
  double parameters1;
  double parameters2;
} sc_prepared_generalized_extreme_value_pdf;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_generalized_extreme_value_pdf evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_evaluate;

typedef struct {
  sc_prepared_to_reduced reduced;
} sc_prepared_from_hazard_survival;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_from_hazard_survival evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_is_point;

typedef struct {
  double location;
  double sigma;
  double k;
} sc_prepared_generalized_extreme_value_inverse;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_generalized_extreme_value_inverse inverse;
} sc_prepared_formulas_allowing_zero_scale_with_inverse;

typedef struct {
  sc_prepared_formulas_allowing_zero_scale_with_inverse icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_generalized_extreme_value_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_generalized_extreme_value_double_array values;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
  double item6;
  double item7;
  double item8;
  double item9;
} tuple_of_10_doubles;

typedef struct {
  double index;
  double shrink;
  double origin;
  double stretch;
  double rate;
} sc_prepared_expand;

typedef struct {
  double_pair item0;
  double_pair item1;
} double_pair_pair;

typedef struct {
  double value;
  double gradient0;
  double gradient1;
  double_pair_pair hessian;
} sc_here;

typedef struct {
  double bend;
  double logRate;
  double least;
  double byBend;
  double byRate;
} sc_last;

typedef struct {
  double logRateOfMean;
  double logRateOfRange;
  sc_read_sample_result sample;
  double shrink;
  double origin;
  double count;
  sc_last *last;
} sc_expand_parts;

typedef struct {
  double_pair_pair hessian;
  double size;
} sc_stiffness_parts;

typedef struct {
  double *radius;
  sc_generalized_extreme_value_double_array step;
  double_pair *point;
  double start0;
  double start1;
} sc_fits_parts;

typedef struct {
  double point0;
  double point1;
  int32_t outcome;
} sc_search;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

typedef struct {
  double rates1;
  double rates2;
} sc_is_held_parts;

typedef struct {
  double_triple item0;
  double_triple item1;
  double_triple item2;
} double_triple_triple;

typedef struct {
  sc_is_held_parts isHeld;
  double_triple_triple hessian;
} sc_information;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_log_kernel kernel;
  double logSigma;
} sc_prepared_formulas_allowing_zero_scale_with_kernel;

typedef struct {
  sc_prepared_formulas_allowing_zero_scale_with_kernel logPdf;
} sc_prepared_negative_log_likelihood;

typedef struct {
  double item0;
} double_single;

typedef struct {
  sc_generalized_extreme_value_double_array fit;
  int32_t i;
  double_triple_triple covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_generalized_extreme_value_double_array fit;
  double_triple_triple covariance;
} sc_prepared_write_fit;

static const char *sc_generalized_extreme_value_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_generalized_extreme_value_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_generalized_extreme_value_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_generalized_extreme_value_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_generalized_extreme_value_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_generalized_extreme_value_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_generalized_extreme_value_DEGENERATE_SAMPLE:
      found = "data for GeneralizedExtremeValue must have at least two distinct values";
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE_2:
      found =
          "GeneralizedExtremeValue has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_generalized_extreme_value_NO_CONVERGENCE_2:
      found = "the GeneralizedExtremeValue fit did not converge within maxIter";
      break;
    case sc_generalized_extreme_value_NO_CONVERGENCE_3:
      found = "the GeneralizedExtremeValue fit did not converge within maxFunEvals";
      break;
    case sc_generalized_extreme_value_NO_CONVERGENCE_4:
      found =
          "the GeneralizedExtremeValue fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE_3:
      found =
          "GeneralizedExtremeValue has no finite estimate: for k below -1 the likelihood rises without bound as the support ends at the largest value of data";
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE_4:
      found =
          "GeneralizedExtremeValue has no finite estimate: the likelihood rises without bound as k grows and the mass gathers at the least value of data";
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE_5:
      found = "the GeneralizedExtremeValue estimate is beyond the range of a double: rescale data";
      break;
    case sc_generalized_extreme_value_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_generalized_extreme_value_INVALID_PARAMETER:
      found = "k of GeneralizedExtremeValue must be finite";
      break;
    case sc_generalized_extreme_value_INVALID_PARAMETER_2:
      found = "sigma of GeneralizedExtremeValue must be finite, and zero or more";
      break;
    case sc_generalized_extreme_value_INVALID_PARAMETER_3:
      found = "mu of GeneralizedExtremeValue must be finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_generalized_extreme_value_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_generalized_extreme_value_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_generalized_extreme_value_INVALID_OPTION:
    case sc_generalized_extreme_value_INVALID_OPTION_2:
    case sc_generalized_extreme_value_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_generalized_extreme_value_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_generalized_extreme_value_OUTSIDE_SUPPORT:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_generalized_extreme_value_NO_ESTIMATE:
    case sc_generalized_extreme_value_NO_ESTIMATE_2:
    case sc_generalized_extreme_value_NO_ESTIMATE_3:
    case sc_generalized_extreme_value_NO_ESTIMATE_4:
    case sc_generalized_extreme_value_NO_ESTIMATE_5:
      found = SC_NO_ESTIMATE;
      break;
    case sc_generalized_extreme_value_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_generalized_extreme_value_NO_CONVERGENCE_2:
    case sc_generalized_extreme_value_NO_CONVERGENCE_3:
    case sc_generalized_extreme_value_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_generalized_extreme_value_INVALID_PARAMETER:
    case sc_generalized_extreme_value_INVALID_PARAMETER_2:
    case sc_generalized_extreme_value_INVALID_PARAMETER_3:
      found = SC_INVALID_PARAMETER;
      break;
    default:
      found = cause;
      break;
  }
  return found;
}

static bool sc_is_in_domain(double value) {
  return value >= 0.0 && sc_is_finite(value);
}

static bool sc_are_valid(double compared_part, double value, double list2) {
  if (!sc_is_finite(compared_part)) {
    return false;
  }
  if (!sc_is_in_domain(value)) {
    return false;
  }
  if (!sc_is_finite(list2)) {
    return false;
  }
  return true;
}

/* eˣ − 1 − x for |x| ≤ ½ log 2. Error of the fit: 5.4e-18, and 3.6e-9 for floats. */
SC_IN_LOOP double sc_exp_bend(double x) {
  const double x2 = x * x;
  return x2 *
      (((((2.7625238316379115e-7 + x * 2.497827084764056e-8) * x2 +
          (0.000024801508558859106 + x * 0.0000027557641497436414)) *
          x2 +
          (0.0013888888926890202 + x * 0.00019841269465209108)) *
          x2 +
          (0.041666666666603736 + x * 0.008333333333500628)) *
          x2 +
          x * 0.16666666666666433 + 0.5);
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_IN_LOOP double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

SC_IN_LOOP double sc_to_reduced_reduced_for_add_by_rows(const sc_prepared_to_reduced *prepared,
    double x) {
  const double z = (x - prepared->location) / prepared->sigma;
  const double w = prepared->k * z;
  const bool isHuge = w == SC_INFINITY;
  const double logBase = sc_log1p(isHuge
      ? (x - prepared->location) * 3.4395525670743494e-136 * prepared->shrunkRate
      : w < -1.0
      ? -1.0
      : w);
  const double y = (logBase + (isHuge ? 623.8324625039508 : 0.0)) / prepared->k;
  if (prepared->k == 0.0 || sc_abs(w) < 1e-17) {
    return z;
  }
  return x <= prepared->lowest ? -SC_INFINITY : x >= prepared->highest ? SC_INFINITY : y;
}

SC_IN_LOOP double sc_log_kernel_for_add_by_rows(const sc_prepared_log_kernel *prepared, double x) {
  const double y = sc_to_reduced_reduced_for_add_by_rows(&prepared->reduced, x);
  const double tail = sc_exp(-y);
  return x > prepared->end || tail == SC_INFINITY
      ? -SC_INFINITY
      : sc_logSlope(prepared->parameters0, y) - tail;
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_log_kernel(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 0.0 : x > prepared->at ? 0.0 : x == prepared->at ? SC_INFINITY : x)
      : sc_expOver(sc_log_kernel_for_add_by_rows(&prepared->evaluate.kernel, x),
          prepared->evaluate.parameters1);
}

/* The reduced value, which is infinite at and beyond the end location − sigma / k. */
static sc_prepared_to_reduced sc_to_reduced_of_double(double k, double sigma, double location) {
  const double lowest = k > 0.0 ? location - sigma / k : -SC_INFINITY;
  const double highest = k < 0.0 ? location - sigma / k : SC_INFINITY;
  const double shrunkRate = k * 3.4395525670743494e-136 / sigma;
  return (sc_prepared_to_reduced){
      .location = location, .sigma = sigma, .k = k, .shrunkRate = shrunkRate, .lowest = lowest,
      .highest = highest};
}

static sc_prepared_formulas_allowing_zero_scale_with_evaluate sc_formulas_allowing_zero_scale_at_with_k(
    double k, double sigma, double mu) {
  const sc_prepared_to_reduced reduced = sc_to_reduced_of_double(k, sigma, mu);
  const double end = k < 0.0 ? mu - sigma / k : SC_INFINITY;
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_formulas_allowing_zero_scale_with_evaluate){
      .isPoint = isPoint, .at = mu,
      .evaluate = {
          .kernel = {
              .reduced = reduced, .end = end, .parameters0 = k, .parameters1 = sigma,
              .parameters2 = mu},
          .parameters0 = k, .parameters1 = sigma, .parameters2 = mu}};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_with_prepared(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 0.0 : x > prepared->at ? 1.0 : x == prepared->at ? 1.0 : x)
      : sc_exp(-sc_exp(-sc_to_reduced_reduced_for_add_by_rows(&prepared->evaluate.reduced, x)));
}

SC_INLINE sc_prepared_formulas_allowing_zero_scale_with_is_point sc_formulas_allowing_zero_scale_at_with_parameters0(
    double k, double sigma, double at) {
  const sc_prepared_to_reduced reduced = sc_to_reduced_of_double(k, sigma, at);
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_formulas_allowing_zero_scale_with_is_point){
      .isPoint = isPoint, .at = at, .evaluate = {.reduced = reduced}};
}

/* 1 − exp(−h) for h ≥ 0, within 1 ulp. On this side expm1 needs few of its precautions. */
SC_IN_LOOP double sc_exp_complement(double h) {
  const double bounded = sc_at_most(h, 40.0);
  const double shifted = 6755399441055744.0 - bounded * 1.4426950408889634;
  const double k = 6755399441055744.0 - shifted;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double fall = high - (sc_exp_bend(low - high) + low);
  const double power = sc_power_in(shifted);
  return power * fall + (1.0 - power);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_exp_complement_in_lanes(double h) {
  const double bounded = sc_at_most(h, sc_held(40.0));
  const double shifted = 6755399441055744.0 - bounded * 1.4426950408889634;
  const double k = 6755399441055744.0 - shifted;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double fall = high - (sc_exp_bend(low - high) + low);
  const double power = sc_power_in(shifted);
  return power * fall + (1.0 - power);
}
#else
#define sc_exp_complement_in_lanes sc_exp_complement
#endif

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_exp_complement(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 1.0 : x > prepared->at ? 0.0 : x == prepared->at ? 0.0 : x)
      : sc_exp_complement(sc_exp(
          -sc_to_reduced_reduced_for_add_by_rows(&prepared->evaluate.reduced, x)));
}

SC_INLINE double sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = isProbability ? p : 0.5;
  const double quantile = prepared->icdf.isPoint && !sc_is_nan(quantile_part)
      ? prepared->icdf.at
      : prepared->icdf.inverse.location +
          sc_scaledGrowth(prepared->icdf.inverse.sigma, prepared->icdf.inverse.k,
              -sc_log(0.0 - sc_log(quantile_part)));
  return isProbability ? quantile : SC_NAN;
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double k, double sigma, double at) {
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_on_probabilities){
      .icdf = {.isPoint = isPoint, .at = at, .inverse = {.location = at, .sigma = sigma, .k = k}}};
}

static double sc_generalized_extreme_value_mean_of_double(double k, double sigma, double mu) {
  if (k < -1000.0) {
    return -SC_INFINITY;
  }
  return k < 1.0 ? mu + sc_scaledGrowth(sigma, k, -sc_logGammaSlope(1.0, -k)) : SC_INFINITY;
}

static double sc_generalized_extreme_value_variance_of_double(double k, double sigma) {
  if (k >= 0.5 || k < -1000.0) {
    return SC_INFINITY;
  }
  const double scale = sc_expTimes(-k * sc_logGammaSlope(1.0, -k), sigma);
  return scale * sc_scaledGrowth(1.0, k * k, sc_logGammaBend(1.0, -k)) * scale;
}

SC_IN_LOOP double sc_to_reduced_reduced(const sc_prepared_to_reduced *prepared, double x) {
  const double z = (x - prepared->location) / prepared->sigma;
  const double w = prepared->k * z;
  const bool isHuge = w == SC_INFINITY;
  const double logBase = sc_log1p(SC_CHOOSE(isHuge,
      (x - prepared->location) * 3.4395525670743494e-136 * prepared->shrunkRate,
      SC_CHOOSE(w < -1.0, -1.0, w)));
  const double y = (logBase + SC_CHOOSE(isHuge, 623.8324625039508, 0.0)) / prepared->k;
  if (prepared->k == 0.0 || sc_abs(w) < 1e-17) {
    return z;
  }
  return SC_CHOOSE(x <= prepared->lowest, -SC_INFINITY,
      SC_CHOOSE(x >= prepared->highest, SC_INFINITY, y));
}

SC_INLINE double sc_log_kernel_for_generalized_extreme_value_try_pdf_array(
    const sc_prepared_log_kernel *prepared, double x) {
  const double y = sc_to_reduced_reduced(&prepared->reduced, x);
  const double tail = sc_exp(-y);
  return SC_CHOOSE(x > prepared->end || tail == SC_INFINITY, -SC_INFINITY,
      sc_logSlope(prepared->parameters0, y) - tail);
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_log_kernel_of_double(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 0.0,
          SC_CHOOSE(x > prepared->at, 0.0, SC_CHOOSE(x == prepared->at, SC_INFINITY, x))),
      sc_expOver(
          sc_log_kernel_for_generalized_extreme_value_try_pdf_array(&prepared->evaluate.kernel, x),
          prepared->evaluate.parameters1));
}

/* The reduced value, which is infinite at and beyond the end location − sigma / k. */
static sc_prepared_to_reduced sc_to_reduced_of_double_triple(double_triple items) {
  const double k = items.item0;
  const double sigma = items.item1;
  const double location = items.item2;
  const double lowest = k > 0.0 ? location - sigma / k : -SC_INFINITY;
  const double highest = k < 0.0 ? location - sigma / k : SC_INFINITY;
  const double shrunkRate = k * 3.4395525670743494e-136 / sigma;
  return (sc_prepared_to_reduced){
      .location = location, .sigma = sigma, .k = k, .shrunkRate = shrunkRate, .lowest = lowest,
      .highest = highest};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_with_prepared_of_double(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 0.0,
          SC_CHOOSE(x > prepared->at, 1.0, SC_CHOOSE(x == prepared->at, 1.0, x))),
      sc_exp(-sc_exp(-sc_to_reduced_reduced(&prepared->evaluate.reduced, x))));
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_exp_complement_with_x(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 1.0,
          SC_CHOOSE(x > prepared->at, 0.0, SC_CHOOSE(x == prepared->at, 0.0, x))),
      sc_exp_complement_in_lanes(sc_exp(-sc_to_reduced_reduced(&prepared->evaluate.reduced, x))));
}

SC_INLINE double sc_on_probabilities_for_generalized_extreme_value_icdf_array(
    const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = SC_CHOOSE(isProbability, p, 0.5);
  const double quantile = SC_CHOOSE(prepared->icdf.isPoint && !sc_is_nan(quantile_part),
      prepared->icdf.at,
      prepared->icdf.inverse.location +
          sc_scaledGrowth(prepared->icdf.inverse.sigma, prepared->icdf.inverse.k,
              -sc_log(0.0 - sc_log(quantile_part))));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

static sc_status sc_check_frequency(sc_generalized_extreme_value_double_array frequency,
    int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_generalized_extreme_value_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_generalized_extreme_value_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_generalized_extreme_value_double_array sc_array_fill_of_double(
    sc_generalized_extreme_value_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_generalized_extreme_value_double_array lows,
    sc_generalized_extreme_value_double_array highs, sc_generalized_extreme_value_double_array sums,
    double x, int32_t lane) {
  const double low = lows.data[lane];
  const double high = highs.data[lane];
  lows.data[lane] = SC_CHOOSE(x < low, x, low);
  highs.data[lane] = SC_CHOOSE(x > high, x, high);
  sums.data[lane] += x;
}

/*
 * The least and the greatest value, by a loop that vectorises, or NaN for both if any value is NaN.
 * It may also give NaN where the values reach both infinities, and either sign to a zero.
 */
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_generalized_extreme_value_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_generalized_extreme_value_double_array list = {array_items, 32};
  const sc_generalized_extreme_value_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_generalized_extreme_value_double_array array = {second_array_items, 32};
  const sc_generalized_extreme_value_double_array highs =
      sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_generalized_extreme_value_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  for (int32_t first = 0; first < values.length; first += 32) {
    if (first + 32 <= values.length) {
      SC_FAIL_IF(!(32.0 + (double)first <= (double)values.length), SC_INDEX_OUT_OF_RANGE);
      SC_INDEPENDENT
      for (int32_t lane = 0; lane < 32; lane++) {
        sc_take_of_array(lows, highs, sums, values.data[first + lane], lane);
      }
    } else {
      for (int32_t row = first; row < values.length; row++) {
        sc_take_of_array(lows, highs, sums, values.data[row], row % 32);
      }
    }
  }
  double min = SC_INFINITY;
  double max = -SC_INFINITY;
  for (int32_t lane = 0; lane < 32; lane++) {
    if (sc_is_nan(sums.data[lane])) {
      *result = (double_pair){SC_NAN, SC_NAN};
      return SC_OK;
    }
    if (lows.data[lane] < min) {
      min = lows.data[lane];
    }
    if (highs.data[lane] > max) {
      max = highs.data[lane];
    }
  }
  *result = (double_pair){min, max};
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, sc_read_sample_result *result) {
  if (frequency.kind != is_undefined) {
    SC_TRY(sc_check_frequency(frequency.as.array, values.length));
  }
  double count = 0.0;
  double failures = 0.0;
  double min = SC_INFINITY;
  double max = -SC_INFINITY;
  if (frequency.kind == is_undefined && SC_HAS_VECTORS != 0 && values.length >= 128) {
    double_pair extremesByLanesResult = SC_ZERO;
    SC_TRY(sc_extremes_by_lanes(values, &extremesByLanesResult));
    const double least = extremesByLanesResult.item0;
    const double greatest = extremesByLanesResult.item1;
    if (least <= greatest && least != 0.0 && greatest != 0.0) {
      count = (double)values.length;
      failures = (double)values.length;
      min = least;
      max = greatest;
    }
  }
  const bool isRead = count > 0.0;
  for (int32_t row = 0; row < values.length && !isRead; row++) {
    double weightAtWeight = 0.0;
    if (frequency.kind == is_undefined) {
      weightAtWeight = 1.0;
    } else {
      SC_FAIL_IF(row >= frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
      weightAtWeight = frequency.as.array.data[row];
    }
    const double weight =
        sc_is_nan(values.data[row]) || sc_is_nan(weightAtWeight) ? 0.0 : weightAtWeight;
    if (weight == 0.0) {
      continue;
    }
    count += weight;
    failures += weight;
    if (values.data[row] < min) {
      min = values.data[row];
    }
    if (values.data[row] > max) {
      max = values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_generalized_extreme_value_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_generalized_extreme_value_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_generalized_extreme_value_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_generalized_extreme_value_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

static sc_generalized_extreme_value_double_array sc_array_fill_of_int(
    sc_generalized_extreme_value_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
  return list;
}

/* Whether every row counts once and none is censored, so that a whole block needs only copying. */
SC_INLINE bool sc_is_plain_sample(const sc_read_sample_result *fields) {
  return fields->frequency.kind == is_undefined && fields->count == (double)fields->values.length &&
      fields->failures == (double)fields->values.length;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
static sc_status sc_weight_at(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, int32_t row, double *result) {
  double weight = 0.0;
  if (frequency.kind == is_undefined) {
    weight = 1.0;
  } else {
    SC_FAIL_IF(row >= frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
    weight = frequency.as.array.data[row];
  }
  SC_FAIL_IF(row >= values.length, SC_INDEX_OUT_OF_RANGE);
  *result = sc_is_nan(values.data[row]) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

SC_IN_LOOP void sc_add_by_blocks_at(sc_generalized_extreme_value_double_array sums, int32_t lane,
    double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    double origin, sc_generalized_extreme_value_double_array sums) {
  double values_items[16];
  const sc_generalized_extreme_value_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_generalized_extreme_value_double_array list = {array_items, 16};
  const sc_generalized_extreme_value_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sc_is_plain_sample(&sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample.values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(sample.values, sample.frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      sc_add_by_blocks_at(sums, lane, weight, values.data[lane] * shrink - origin, 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_generalized_extreme_value_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_shrink(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, double shrink, double origin,
    sc_generalized_extreme_value_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, frequency, weight, values.data[row] * shrink - origin, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_generalized_extreme_value_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_generalized_extreme_value_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shrink(const sc_read_sample_result *sample, double shrink,
    double origin, double *result) {
  double sums_items[16];
  const sc_generalized_extreme_value_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, origin, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample->values, sample->frequency, shrink, origin, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_with_mean(sc_read_sample_result sample, double shrink,
    double origin, double mean, sc_generalized_extreme_value_double_array sums) {
  double values_items[16];
  const sc_generalized_extreme_value_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_generalized_extreme_value_double_array list = {array_items, 16};
  const sc_generalized_extreme_value_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sc_is_plain_sample(&sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample.values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(sample.values, sample.frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double offset = values.data[lane] * shrink - origin - mean;
      const double term = sc_abs(offset);
      sc_add_by_blocks_at(sums, lane, weight, SC_CHOOSE(offset < 0.0, 1.0, 0.0), 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_mean(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, double shrink, double origin, double mean,
    sc_generalized_extreme_value_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double offset = values.data[row] * shrink - origin - mean;
    const double term = sc_abs(offset);
    sc_add_by_rows_at(sums, row, frequency, weight, offset < 0.0 ? 1.0 : 0.0, 0);
    sc_add_by_rows_at(sums, row, frequency, weight, term, 1);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_mean(const sc_read_sample_result *sample, double shrink,
    double origin, double mean, double_pair *result) {
  double sums_items[32];
  const sc_generalized_extreme_value_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_mean(*sample, shrink, origin, mean, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_mean(sample->values, sample->frequency, shrink, origin, mean, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

static double sc_reduced(double count, double countAbove) {
  return -sc_log(-sc_log1p(-countAbove / (count + 0.12)));
}

/* The coordinates of the curve through the least value, the mean and the greatest value. */
SC_VECTORISED double_pair sc_guess(double count, double mean, double countBelow) {
  const double least = sc_reduced(count, count - 0.44);
  const double span = sc_reduced(count, 0.56) - least;
  const double share = (sc_reduced(count, count - countBelow + 0.06) - least) / span;
  double bend = 0.3333333333333333;
  double step = 32.0;
  for (int32_t bisection = 0; bisection < 9; bisection++) {
    step /= 2.0;
    bend += SC_CHOOSE(sc_expm1(share * bend) / sc_expm1(bend) > mean, step, -step);
  }
  return (double_pair){bend, sc_log(span * sc_expm1(bend) / bend / (1.0 + sc_expm1(bend) * mean))};
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

static double sc_log_rate_of(double mean, double range, double bend, double atMean) {
  return atMean + sc_log1p(sc_expm1(bend) * (mean / range));
}

/* y = log(1 + kz) / k and its first two derivatives in k. */
SC_IN_LOOP double_triple sc_reduced_terms(double k, double z) {
  const double w = k * z;
  const double r = 1.0 / (1.0 + w);
  const double square = w * w;
  const double bend = 0.6666666666666666 - 1.5 * w +
      square * (2.4 - 3.3333333333333335 * w + square * (4.285714285714286 - 5.25 * w));
  const double slope = -0.5 * (r * r + w * bend);
  const double inverse = 1.0 / k;
  const double q = z * r;
  const double y = sc_log1p(w) * inverse;
  const double byK = (q - y) * inverse;
  const bool isSmall = sc_abs(w) < 0.01;
  return (double_triple){
      isSmall ? z * (r - w * slope) : y, isSmall ? z * z * slope : byK,
      isSmall ? z * z * z * bend : -(q * q + 2.0 * byK) * inverse};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_triple sc_reduced_terms_in_lanes(double k, double z) {
  const double w = k * z;
  const double r = 1.0 / (1.0 + w);
  const double square = w * w;
  const double bend = 0.6666666666666666 - 1.5 * w +
      square * (2.4 - 3.3333333333333335 * w + square * (4.285714285714286 - 5.25 * w));
  const double slope = -0.5 * (r * r + w * bend);
  const double inverse = 1.0 / k;
  const double q = z * r;
  const double y = sc_log1p(w) * inverse;
  const double byK = (q - y) * inverse;
  const bool isSmall = sc_abs(w) < 0.01;
  return (double_triple){
      SC_CHOOSE(isSmall, z * (r - w * slope), y), SC_CHOOSE(isSmall, z * z * slope, byK),
      SC_CHOOSE(isSmall, z * z * z * bend, -(q * q + 2.0 * byK) * inverse)};
}
#else
#define sc_reduced_terms_in_lanes sc_reduced_terms
#endif

SC_IN_LOOP tuple_of_10_doubles sc_expand_at(const sc_prepared_expand *prepared, double x) {
  const double_triple items = sc_reduced_terms(prepared->index,
      (x * prepared->shrink - prepared->origin) * prepared->stretch);
  const double y = items.item0;
  const double y1 = items.item1;
  const double y2 = items.item2;
  const double v = prepared->rate * y;
  const double v1 = prepared->rate * y1;
  const double e = sc_exp(-v);
  return (tuple_of_10_doubles){
      y, y1, y2, e, e * v, e * v1, e * prepared->rate * y2, e * v * v, e * v * v1, e * v1 * v1};
}

#if SC_HAS_VECTORS
SC_IN_LOOP tuple_of_10_doubles sc_expand_at_in_lanes(const sc_prepared_expand *prepared, double x) {
  const double_triple items = sc_reduced_terms_in_lanes(prepared->index,
      (x * prepared->shrink - prepared->origin) * prepared->stretch);
  const double y = items.item0;
  const double y1 = items.item1;
  const double y2 = items.item2;
  const double v = prepared->rate * y;
  const double v1 = prepared->rate * y1;
  const double e = sc_exp(-v);
  return (tuple_of_10_doubles){
      y, y1, y2, e, e * v, e * v1, e * prepared->rate * y2, e * v * v, e * v * v1, e * v1 * v1};
}
#else
#define sc_expand_at_in_lanes sc_expand_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_expand(sc_read_sample_result sample,
    sc_prepared_expand terms, sc_generalized_extreme_value_double_array sums) {
  double values_items[16];
  const sc_generalized_extreme_value_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_generalized_extreme_value_double_array list = {array_items, 16};
  const sc_generalized_extreme_value_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sc_is_plain_sample(&sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample.values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(sample.values, sample.frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const tuple_of_10_doubles forEachList = sc_expand_at_in_lanes(&terms, values.data[lane]);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item3, 3);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item4, 4);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item5, 5);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item6, 6);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item7, 7);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item8, 8);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item9, 9);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_expand(
    sc_generalized_extreme_value_double_array values, optional_double_array frequency,
    const sc_prepared_expand *terms, sc_generalized_extreme_value_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const tuple_of_10_doubles list = sc_expand_at(terms, values.data[row]);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item1, 1);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item2, 2);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item3, 3);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item4, 4);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item5, 5);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item6, 6);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item7, 7);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item8, 8);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item9, 9);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_expand(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_expand *terms,
    tuple_of_10_doubles *result) {
  unsigned char *const before_call = workspace->next;
  const sc_generalized_extreme_value_double_array sums = {
      (double *)sc_take(workspace, 160, sizeof(double)), 160};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)160 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_expand(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_expand(sample->values, sample->frequency, terms, sums));
  }
  *result = (tuple_of_10_doubles){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5),
      sc_sum_terms_at(sums, 6), sc_sum_terms_at(sums, 7), sc_sum_terms_at(sums, 8),
      sc_sum_terms_at(sums, 9)};
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE sc_status sc_expand(sc_workspace *workspace, const sc_expand_parts *prepared, double bend,
    double atMean, sc_here *result) {
  const double logRate =
      sc_log_rate_of(prepared->logRateOfMean, prepared->logRateOfRange, bend, atMean);
  const double stretch = sc_exp(bend) / prepared->logRateOfRange;
  const double index = -sc_expm1(-bend);
  const double rate = sc_exp(logRate - bend);
  tuple_of_10_doubles sums = SC_ZERO;
  SC_TRY(sc_sum_terms_of_prepared_expand(workspace, &prepared->sample,
      SC_TEMPORARY(sc_prepared_expand,
          {
              .index = index, .shrink = prepared->shrink, .origin = prepared->origin,
              .stretch = stretch, .rate = rate}),
      &sums));
  const double y = sums.item0 / prepared->count;
  const double y1 = sums.item1 / prepared->count;
  const double y2 = sums.item2 / prepared->count;
  const double mass = sums.item3 / prepared->count;
  const double v = sums.item4 / sums.item3;
  const double v1 = sums.item5 / sums.item3;
  const double v2 = sums.item6 / sums.item3;
  const double vv = sums.item7 / sums.item3;
  const double vv1 = sums.item8 / sums.item3;
  const double v1v1 = sums.item9 / sums.item3;
  const double byRate = v - rate * y;
  const double shift = v1 - rate * y1;
  const double byBend = shift - y - index * y1;
  const double byBendTwice = byBend + v2 - rate * y2 - (v1v1 - v1 * v1) - 2.0 * y1 - index * y2;
  const double across = shift - (vv1 - v * v1);
  const double byRateTwice = byRate - (vv - v * v);
  const double pull = 1.0 /
      (1.0 +
          (prepared->logRateOfRange - prepared->logRateOfMean) / prepared->logRateOfRange /
              (stretch * prepared->logRateOfMean));
  const double mixed = across + pull * byRateTwice;
  const double turn = pull * (across + mixed + (1.0 - pull) * (1.0 + byRate));
  prepared->last->bend = bend;
  prepared->last->logRate = logRate;
  prepared->last->least = sc_log(mass);
  prepared->last->byBend = -v1;
  prepared->last->byRate = -v;
  *result = (sc_here){
      .value = prepared->count * (logRate - (rate + index) * y - prepared->last->least - 1.0),
      .gradient0 = prepared->count * (byBend + pull * (1.0 + byRate)),
      .gradient1 = prepared->count * (1.0 + byRate),
      .hessian = {
          {prepared->count * (byBendTwice + turn), prepared->count * mixed},
          {prepared->count * mixed, prepared->count * byRateTwice}}};
  return SC_OK;
}

SC_INLINE bool sc_is_finite_expansion(const sc_here *fields) {
  double total = fields->value;
  total += fields->gradient0 + fields->hessian.item0.item0;
  total += fields->gradient1 + fields->hessian.item1.item1;
  return sc_is_finite(total);
}

SC_INLINE double sc_stiffness(const sc_stiffness_parts *prepared, int32_t i) {
  const double_pair items = i == 0 ? prepared->hessian.item0 : prepared->hessian.item1;
  const double own = sc_abs(i == 0 ? items.item0 : items.item1);
  return own < prepared->size ? prepared->size : own;
}

#if SC_HAS_VECTORS
SC_INLINE double sc_stiffness_in_lanes(const sc_stiffness_parts *prepared, int32_t i) {
  const double_pair items = i == 0 ? prepared->hessian.item0 : prepared->hessian.item1;
  const double own = sc_abs(SC_CHOOSE(i == 0, items.item0, items.item1));
  return SC_CHOOSE(own < prepared->size, prepared->size, own);
}
#else
#define sc_stiffness_in_lanes sc_stiffness
#endif

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_int(sc_generalized_extreme_value_double_array factor, int32_t order,
    const sc_stiffness_parts *stiffness, double hessian00, double hessian01, double hessian10,
    double hessian11) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_pair items =
          i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
      double rest =
          (i == j ? 0.0 * sc_stiffness(stiffness, i) : 0.0) - (j == 0 ? items.item0 : items.item1);
      for (int32_t k = 0; k < j; k++) {
        rest -=
            factor.data[i * order + k] * factor.data[k * order + k] * factor.data[j * order + k];
      }
      if (j == i && (!(rest > 0.0) || !(rest < SC_INFINITY))) {
        return false;
      }
      factor.data[i * order + j] = j == i ? rest : rest / factor.data[j * order + j];
    }
  }
  return true;
}

/* Overwrites the right-hand side `x` with the solution, given the result of `factorise`. */
static void sc_solve_factored(sc_generalized_extreme_value_double_array factor,
    sc_generalized_extreme_value_double_array x) {
  const int32_t order = x.length;
  for (int32_t i = 0; i < order; i++) {
    for (int32_t k = 0; k < i; k++) {
      x.data[i] -= factor.data[i * order + k] * x.data[k];
    }
  }
  for (int32_t i = order - 1; i >= 0; i--) {
    x.data[i] /= factor.data[i * order + i];
    for (int32_t k = i + 1; k < order; k++) {
      x.data[i] -= factor.data[k * order + i] * x.data[k];
    }
  }
}

/*
 * Fills `step` with the Levenberg–Marquardt step. Returns its length, with each coordinate
 * stretched by its curvature, or Infinity when the damped model is not concave.
 */
SC_VECTORISED double sc_damped_step_damping0(sc_here fields, double size,
    sc_generalized_extreme_value_double_array factor,
    sc_generalized_extreme_value_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_of_int(factor, step.length, &stiffness,
      fields.hessian.item0.item0, fields.hessian.item0.item1, fields.hessian.item1.item0,
      fields.hessian.item1.item1);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0, fields.gradient1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

static double sc_promised_gain(double gain_part, double gradient1,
    sc_generalized_extreme_value_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_generalized_extreme_value_double_array step, double compared_part,
    double point1, double start0, double start1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) >
        sc_at_least(0.5 * sc_abs((i == 0 ? compared_part : point1) - (i == 0 ? start0 : start1)),
            2.0)) {
      return false;
    }
  }
  return true;
}

SC_INLINE bool sc_fits(const sc_fits_parts *prepared, double candidate) {
  return candidate <= *prepared->radius &&
      sc_is_modest(prepared->step, prepared->point->item0, prepared->point->item1, prepared->start0,
          prepared->start1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_generalized_extreme_value_double_array factor,
    int32_t order, double damping, const sc_stiffness_parts *stiffness, double hessian00,
    double hessian01, double hessian10, double hessian11) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_pair items =
          i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
      double rest = (i == j ? damping * sc_stiffness(stiffness, i) : 0.0) -
          (j == 0 ? items.item0 : items.item1);
      for (int32_t k = 0; k < j; k++) {
        rest -=
            factor.data[i * order + k] * factor.data[k * order + k] * factor.data[j * order + k];
      }
      if (j == i && (!(rest > 0.0) || !(rest < SC_INFINITY))) {
        return false;
      }
      factor.data[i * order + j] = j == i ? rest : rest / factor.data[j * order + j];
    }
  }
  return true;
}

/*
 * Fills `step` with the Levenberg–Marquardt step. Returns its length, with each coordinate
 * stretched by its curvature, or Infinity when the damped model is not concave.
 */
SC_VECTORISED double sc_damped_step(sc_here fields, double size, double damping,
    sc_generalized_extreme_value_double_array factor,
    sc_generalized_extreme_value_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_with_damping(factor, step.length, damping, &stiffness,
      fields.hessian.item0.item0, fields.hessian.item0.item1, fields.hessian.item1.item0,
      fields.hessian.item1.item1);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0, fields.gradient1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

/* Fills `step` with the least damped step that fits, and returns its length. */
SC_INLINE double sc_longest_step(const sc_here *here, double size,
    sc_generalized_extreme_value_double_array factor,
    sc_generalized_extreme_value_double_array step, const sc_fits_parts *fits) {
  double tooLittle = 1e-16;
  double enough = 1e+24;
  for (int32_t bisection = 0; bisection < 14; bisection++) {
    const double damping = sc_sqrt(tooLittle * enough);
    const double dampedStepResult = sc_damped_step(*here, size, damping, factor, step);
    if (sc_fits(fits, dampedStepResult)) {
      enough = damping;
    } else {
      tooLittle = damping;
    }
  }
  return sc_damped_step(*here, size, enough, factor, step);
}

/*
 * Newton's method in a trust region, for a few coordinates. It never throws.
 *
 * It has converged when the function is concave and the next step is below `tolX`, or is short
 * and promises less than `tolFun` per observation; that step is still taken. An evaluation is one
 * point tried, with its derivatives.
 */
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size, const sc_expand_parts *expand,
    double start0, double start1, sc_search *result) {
  double factor_items[4];
  const sc_generalized_extreme_value_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_generalized_extreme_value_double_array step = {step_items, 2};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_pair point = {start0, start1};
  sc_here here = (sc_here){
      .value = -SC_INFINITY, .gradient0 = 0.0, .gradient1 = 0.0,
      .hessian = {{0.0, 0.0}, {0.0, 0.0}}};
  double radius = 2.0;
  double length = 0.0;
  bool isClose = false;
  double iterations = 0.0;
  int32_t levelSteps = 0;
  for (int32_t evaluations = 0; evaluations < 600; evaluations++) {
    const double_pair items = point;
    const double bend = items.item0 + step.data[0];
    const double atMean = items.item1 + step.data[1];
    const double floor = here.value - sc_rounding_of(here.value, size);
    sc_here there = SC_ZERO;
    SC_TRY(sc_expand(workspace, expand, bend, atMean, &there));
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_pair){bend, atMean};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_pair hasEscapedItems = point;
      const double hasEscapedBend = hasEscapedItems.item0;
      if (hasEscapedBend < -30.0 || hasEscapedBend > 650.0) {
        *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_search){
            .point0 = point.item0, .point1 = point.item1, .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
        return SC_OK;
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, size, factor, step);
    const double gain = sc_promised_gain(here.gradient0, here.gradient1, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12 * size)) {
      const double_pair inner_items = point;
      *result = (sc_search){
          .point0 = inner_items.item0 + step.data[0], .point1 = inner_items.item1 + step.data[1],
          .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 3};
      return SC_OK;
    }
    const sc_fits_parts fits = {
        .radius = &radius, .step = step, .point = &point, .start0 = start0, .start1 = start1};
    if (sc_fits(&fits, newtonLength)) {
      length = newtonLength;
    } else {
      length = sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &fits);
    }
    if (!(length <= radius)) {
      *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_search){.point0 = point.item0, .point1 = point.item1, .outcome = 4};
  return SC_OK;
}

/* Whether a search was cut short, so that its last point says nothing about the function. */
static bool sc_is_out_of_budget(int32_t outcome) {
  return outcome == 3 || outcome == 4;
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_generalized_extreme_value_NO_ESTIMATE_2);
  }
  if (outcome == 3) {
    return sc_fail(sc_generalized_extreme_value_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_generalized_extreme_value_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_generalized_extreme_value_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_generalized_extreme_value_NO_ESTIMATE_5);
}

/*
 * Given the bend (see forms/fits/tail-index.ts), log(1 + τu) / τ has the distribution of maxima with
 * k = 0, whose location has a closed form. That leaves the bend and the logarithm of its rate.
 * The search takes that rate at the mean, where it hardly depends on the bend.
 */
SC_INLINE sc_status sc_fit_generalized_extreme_value(sc_workspace *workspace,
    const sc_read_sample_result *sample, double_triple *result) {
  if (sample->min == sample->max) {
    return sc_fail(sc_generalized_extreme_value_DEGENERATE_SAMPLE);
  }
  const double shrink = sc_normaliser_over(sample->min, sample->max);
  const double origin = sample->min * shrink;
  const double range = sample->max * shrink - origin;
  double total = 0.0;
  SC_TRY(sc_sum_terms_with_shrink(sample, shrink, origin, &total));
  const double mean = total / sample->count;
  sc_last last = {.bend = 0.0, .logRate = 0.0, .least = 0.0, .byBend = 0.0, .byRate = 0.0};
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_mean(sample, shrink, origin, mean, &sumTermsResult));
  const double countBelow = sumTermsResult.item0;
  const double distance = sumTermsResult.item1;
  double bend = 0.0;
  double atMean = 0.0;
  int32_t outcome = 1;
  const int32_t first = sc_int32(sample->count >= 30.0 ? -1 : 0);
  for (int32_t trial = first; trial < 4; trial++) {
    const double start_part = 3.0 * (double)trial;
    const double plain1 = sc_log(range * sample->count / distance / (double)sc_int32(1 + trial));
    const double_pair start = trial < 0
        ? sc_guess(sample->count, mean / range, countBelow)
        : ((double_pair){start_part, plain1});
    sc_search found = SC_ZERO;
    SC_TRY(sc_maximise(workspace, sample->count,
        SC_TEMPORARY(sc_expand_parts,
            {
                .logRateOfMean = mean, .logRateOfRange = range, .sample = *sample, .shrink = shrink,
                .origin = origin, .count = sample->count, .last = &last}),
        start.item0, start.item1, &found));
    if (trial == first || found.outcome == 0) {
      bend = found.point0;
      atMean = found.point1;
      outcome = found.outcome;
    }
    if (outcome == 0 || sc_is_out_of_budget(outcome)) {
      break;
    }
  }
  if (outcome == 0 || sc_is_out_of_budget(outcome)) {
    SC_TRY(sc_require_maximum(outcome));
  } else {
    if (bend < 0.0) {
      return sc_fail(sc_generalized_extreme_value_NO_ESTIMATE_3);
    }
    return sc_fail(sc_generalized_extreme_value_NO_ESTIMATE_4);
  }
  const double logRate = sc_log_rate_of(mean, range, bend, atMean);
  const double least =
      last.least + last.byBend * (bend - last.bend) + last.byRate * (logRate - last.logRate);
  const double k = sc_expm1(bend) * sc_exp(-logRate);
  const double scaleAtLeast = range * sc_exp(-logRate);
  const double mu = (origin + sc_scaledGrowth(scaleAtLeast, k, -least)) / shrink;
  double representableResult = 0.0;
  SC_TRY(sc_representable(scaleAtLeast * sc_exp(-k * least) / shrink, &representableResult));
  *result = (double_triple){k, representableResult, mu};
  return SC_OK;
}

SC_IN_LOOP double_sextuple sc_tail_covariance(double location, double sigma, double k, double x) {
  const double z = (x - location) / sigma;
  const double_triple items = sc_reduced_terms(k, z);
  const double y = items.item0;
  const double byK = items.item1;
  const double byKK = items.item2;
  const double r = 1.0 / (1.0 + k * z);
  const double q = z * r;
  const double t = sc_exp(-y);
  const double byY = t - 1.0 - k;
  return (double_sextuple){
      byY * byKK - t * byK * byK - 2.0 * byK, q * (byY * q + t * byK + 1.0), q * (byY * r - t * q),
      r * (byY * q + t * byK + 1.0), r * (byY * r - t * q), -r * r * (byY * k + t)};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_sextuple sc_tail_covariance_in_lanes(double location, double sigma, double k,
    double x) {
  const double z = (x - location) / sigma;
  const double_triple items = sc_reduced_terms_in_lanes(k, z);
  const double y = items.item0;
  const double byK = items.item1;
  const double byKK = items.item2;
  const double r = 1.0 / (1.0 + k * z);
  const double q = z * r;
  const double t = sc_exp(-y);
  const double byY = t - 1.0 - k;
  return (double_sextuple){
      byY * byKK - t * byK * byK - 2.0 * byK, q * (byY * q + t * byK + 1.0), q * (byY * r - t * q),
      r * (byY * q + t * byK + 1.0), r * (byY * r - t * q), -r * r * (byY * k + t)};
}
#else
#define sc_tail_covariance_in_lanes sc_tail_covariance
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_location(sc_read_sample_result sample,
    double location, double sigma, double k, sc_generalized_extreme_value_double_array sums) {
  double values_items[16];
  const sc_generalized_extreme_value_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_generalized_extreme_value_double_array list = {array_items, 16};
  const sc_generalized_extreme_value_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sc_is_plain_sample(&sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample.values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(sample.values, sample.frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double_sextuple forEachList =
          sc_tail_covariance_in_lanes(location, sigma, k, values.data[lane]);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item3, 3);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item4, 4);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item5, 5);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_location(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, double location, double sigma, double k,
    sc_generalized_extreme_value_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_sextuple list = sc_tail_covariance(location, sigma, k, values.data[row]);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item1, 1);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item2, 2);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item3, 3);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item4, 4);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item5, 5);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_location(sc_workspace *workspace,
    const sc_read_sample_result *sample, double location, double sigma, double k,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_generalized_extreme_value_double_array sums = {
      (double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_location(*sample, location, sigma, k, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_location(sample->values, sample->frequency, location, sigma, k,
        sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

static bool sc_is_held(double outcome_part, double rates2, int32_t i, int32_t j) {
  return (i == 0 ? 1.0 : i == 1 ? outcome_part : rates2) == 0.0 ||
      (j == 0 ? 1.0 : j == 1 ? outcome_part : rates2) == 0.0;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_order3(sc_generalized_extreme_value_double_array factor,
    const sc_information *entry) {
  for (int32_t i = 0; i < 3; i++) {
    for (int32_t j = 0; j <= i; j++) {
      double rest = 0.0;
      if (sc_is_held(entry->isHeld.rates1, entry->isHeld.rates2, i, j)) {
        rest = i == j ? 1.0 : 0.0;
      } else {
        const double_triple items =
            i == 0 ? entry->hessian.item0 : i == 1 ? entry->hessian.item1 : entry->hessian.item2;
        rest = -(j == 0 ? items.item0 : j == 1 ? items.item1 : items.item2);
      }
      for (int32_t k = 0; k < j; k++) {
        rest -= factor.data[i * 3 + k] * factor.data[k * 3 + k] * factor.data[j * 3 + k];
      }
      if (j == i && (!(rest > 0.0) || !(rest < SC_INFINITY))) {
        return false;
      }
      factor.data[i * 3 + j] = j == i ? rest : rest / factor.data[j * 3 + j];
    }
  }
  return true;
}

static double sc_covariance_from_hessian_at(double outcome_part, double rates2, int32_t i,
    sc_generalized_extreme_value_double_array entries, int32_t j) {
  return sc_is_held(outcome_part, rates2, i, j) ? 0.0 : entries.data[i * 3 + j];
}

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_triple_triple sc_covariance_from_hessian(const double_triple_triple *hessian,
    double rates1, double rates2) {
  double factor_items[9];
  const sc_generalized_extreme_value_double_array factor = {factor_items, 9};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[3];
  const sc_generalized_extreme_value_double_array column = {column_items, 3};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[9];
  const sc_generalized_extreme_value_double_array list = {array_items, 9};
  const sc_generalized_extreme_value_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise_order3(factor,
      SC_TEMPORARY(sc_information,
          {.isHeld = {.rates1 = rates1, .rates2 = rates2}, .hessian = *hessian}));
  if (isKnown) {
    for (int32_t i = 0; i < 3; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 3; i++) {
      entries.data[i * 3] =
          SC_CHOOSE(i == 0, 1.0, SC_CHOOSE(i == 1, rates1, rates2)) * column.data[i];
      entries.data[i] = entries.data[i * 3];
    }
    if (entries.data[0] < 2.2250738585072014e-308) {
      entries.data[0] = SC_NAN;
    }
    for (int32_t i = 0; i < 3; i++) {
      column.data[i] = SC_CHOOSE(i == 1, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 1; i < 3; i++) {
      entries.data[i * 3 + 1] = SC_CHOOSE(i == 1, rates1, rates2) * column.data[i] * rates1;
      entries.data[3 + i] = entries.data[i * 3 + 1];
    }
    if (entries.data[4] < 2.2250738585072014e-308) {
      entries.data[4] = SC_NAN;
    }
    for (int32_t i = 0; i < 3; i++) {
      column.data[i] = SC_CHOOSE(i == 2, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 2; i < 3; i++) {
      entries.data[i * 3 + 2] = rates2 * column.data[i] * rates2;
      entries.data[6 + i] = entries.data[i * 3 + 2];
    }
    if (entries.data[8] < 2.2250738585072014e-308) {
      entries.data[8] = SC_NAN;
    }
  }
  return (double_triple_triple){
      {
          sc_covariance_from_hessian_at(rates1, rates2, 0, entries, 0),
          sc_covariance_from_hessian_at(rates1, rates2, 0, entries, 1),
          sc_covariance_from_hessian_at(rates1, rates2, 0, entries, 2)},
      {
          sc_covariance_from_hessian_at(rates1, rates2, 1, entries, 0),
          sc_covariance_from_hessian_at(rates1, rates2, 1, entries, 1),
          sc_covariance_from_hessian_at(rates1, rates2, 1, entries, 2)},
      {
          sc_covariance_from_hessian_at(rates1, rates2, 2, entries, 0),
          sc_covariance_from_hessian_at(rates1, rates2, 2, entries, 1),
          sc_covariance_from_hessian_at(rates1, rates2, 2, entries, 2)}};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_to_reduced_reduced_in_lanes(const sc_prepared_to_reduced *prepared, double x) {
  const double z = (x - prepared->location) / prepared->sigma;
  const double w = prepared->k * z;
  const bool isHuge = w == SC_INFINITY;
  const double logBase = sc_log1p(SC_CHOOSE(isHuge,
      (x - prepared->location) * 3.4395525670743494e-136 * prepared->shrunkRate,
      SC_CHOOSE(w < -1.0, -1.0, w)));
  const double y = (logBase + SC_CHOOSE(isHuge, 623.8324625039508, 0.0)) / prepared->k;
  if (prepared->k == 0.0 || sc_abs(w) < 1e-17) {
    return z;
  }
  return SC_CHOOSE(x <= prepared->lowest, -SC_INFINITY,
      SC_CHOOSE(x >= prepared->highest, SC_INFINITY, y));
}
#else
#define sc_to_reduced_reduced_in_lanes sc_to_reduced_reduced_for_add_by_rows
#endif

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_kernel_in_lanes(const sc_prepared_log_kernel *prepared, double x) {
  const double y = sc_to_reduced_reduced_in_lanes(&prepared->reduced, x);
  const double tail = sc_exp(-y);
  return SC_CHOOSE(x > prepared->end || tail == SC_INFINITY, -SC_INFINITY,
      sc_logSlope(prepared->parameters0, y) - tail);
}
#else
#define sc_log_kernel_in_lanes sc_log_kernel_for_add_by_rows
#endif

SC_IN_LOOP double sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x) {
  return prepared->logPdf.isPoint
      ? (x < prepared->logPdf.at
          ? -SC_INFINITY
          : x > prepared->logPdf.at
          ? -SC_INFINITY
          : x == prepared->logPdf.at
          ? SC_INFINITY
          : x)
      : sc_log_kernel_for_add_by_rows(&prepared->logPdf.kernel, x) - prepared->logPdf.logSigma;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(
    const sc_prepared_negative_log_likelihood *prepared, double x) {
  return SC_CHOOSE(prepared->logPdf.isPoint,
      SC_CHOOSE(x < prepared->logPdf.at, -SC_INFINITY,
          SC_CHOOSE(x > prepared->logPdf.at, -SC_INFINITY,
              SC_CHOOSE(x == prepared->logPdf.at, SC_INFINITY, x))),
      sc_log_kernel_in_lanes(&prepared->logPdf.kernel, x) - prepared->logPdf.logSigma);
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_log_kernel(sc_read_sample_result sample,
    sc_prepared_negative_log_likelihood terms, sc_generalized_extreme_value_double_array sums) {
  double values_items[16];
  const sc_generalized_extreme_value_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_generalized_extreme_value_double_array list = {array_items, 16};
  const sc_generalized_extreme_value_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sc_is_plain_sample(&sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample.values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(sample.values, sample.frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      sc_add_by_blocks_at(sums, lane, weight,
          sc_negative_log_likelihood_in_lanes(&terms, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_log_kernel(sc_generalized_extreme_value_double_array values,
    optional_double_array frequency, const sc_prepared_negative_log_likelihood *terms,
    sc_generalized_extreme_value_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, frequency, weight,
        sc_negative_log_likelihood(terms, values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_log_kernel(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  double sums_items[16];
  const sc_generalized_extreme_value_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_log_kernel(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_log_kernel(sample->values, sample->frequency, terms, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

static void sc_write_fit_at_with_j(const sc_prepared_write_fit_with_i *prepared, int32_t j) {
  const double_triple items = prepared->i == 0
      ? prepared->covariance.item0
      : prepared->i == 1
      ? prepared->covariance.item1
      : prepared->covariance.item2;
  prepared->fit.data[3 + prepared->i * 3 + j] =
      j == 0 ? items.item0 : j == 1 ? items.item1 : items.item2;
}

SC_INLINE void sc_write_fit_at_of_prepared_write_fit(const sc_prepared_write_fit *prepared,
    double value, int32_t i) {
  prepared->fit.data[i] = value;
  const sc_prepared_write_fit_with_i visit = {
      .fit = prepared->fit, .i = i, .covariance = prepared->covariance};
  sc_write_fit_at_with_j(&visit, 0);
  sc_write_fit_at_with_j(&visit, 1);
  sc_write_fit_at_with_j(&visit, 2);
}

static double sc_margin(double variance, double alpha) {
  return -sc_normalInverse(alpha / 2.0) * sc_sqrt(variance);
}

SC_VECTORISED sc_generalized_extreme_value_status sc_generalized_extreme_value_try_pdf_array(
    const double *x, size_t x_length, double *results, size_t results_length, double k,
    double sigma, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(k, sigma, mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate evaluate =
        sc_formulas_allowing_zero_scale_at_with_k(k, sigma, mu);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_by_log_kernel_of_double(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_generalized_extreme_value_status sc_generalized_extreme_value_try_cdf_array(
    const double *x, size_t x_length, double *results, size_t results_length, double k,
    double sigma, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(k, sigma, mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_to_reduced reduced =
        sc_to_reduced_of_double_triple((double_triple){k, sigma, mu});
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_with_prepared_of_double(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_is_point,
          {.isPoint = isPoint, .at = mu, .evaluate = {.reduced = reduced}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_generalized_extreme_value_status sc_generalized_extreme_value_try_survival_array(
    const double *x, size_t x_length, double *results, size_t results_length, double k,
    double sigma, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(k, sigma, mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_to_reduced reduced =
        sc_to_reduced_of_double_triple((double_triple){k, sigma, mu});
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_by_exp_complement_with_x(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_is_point,
          {.isPoint = isPoint, .at = mu, .evaluate = {.reduced = reduced}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_generalized_extreme_value_status sc_generalized_extreme_value_try_icdf_array(
    const double *probability, size_t probability_length, double *results, size_t results_length,
    double k, double sigma, double mu) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(k, sigma, mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_generalized_extreme_value_icdf_array(SC_TEMPORARY(
          sc_prepared_on_probabilities,
          {
              .icdf = {
                  .isPoint = isPoint, .at = mu,
                  .inverse = {.location = mu, .sigma = sigma, .k = k}}}),
          probability[i]);
    }
  }
  return SC_OK;
}

static sc_generalized_extreme_value_status sc_generalized_extreme_value_try_fit(const double *data,
    size_t data_length, const double *frequency, size_t frequency_length, double *fit,
    void *workspace, size_t workspace_size) {
  /* Compiled for these lengths: fit 15. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_GENERALIZED_EXTREME_VALUE_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample((sc_generalized_extreme_value_double_array){
      (double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  double_triple values = SC_ZERO;
  SC_TRY(sc_fit_generalized_extreme_value(&arena, &sample, &values));
  const double k = values.item0;
  const double sigma = values.item1;
  const double location = values.item2;
  double_sextuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_location(&arena, &sample, location, sigma, k, &sumTermsResult));
  const double kk = sumTermsResult.item0;
  const double sk = sumTermsResult.item1;
  const double ss = sumTermsResult.item2;
  const double mk = sumTermsResult.item3;
  const double ms = sumTermsResult.item4;
  const double mm = sumTermsResult.item5;
  const double_triple_triple covariance = sc_covariance_from_hessian(
      SC_TEMPORARY(double_triple_triple, {{kk, sk, mk}, {sk, ss, ms}, {mk, ms, mm}}), sigma, sigma);
  const sc_prepared_to_reduced reduced = sc_to_reduced_of_double_triple(values);
  const double end = k < 0.0 ? location - sigma / k : SC_INFINITY;
  const double logSigma = sc_log(values.item1);
  const bool isPoint = values.item1 == 0.0;
  double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_log_kernel(&sample,
      SC_TEMPORARY(sc_prepared_negative_log_likelihood,
          {
              .logPdf = {
                  .isPoint = isPoint, .at = location,
                  .kernel = {
                      .reduced = reduced, .end = end, .parameters0 = values.item0,
                      .parameters1 = values.item1, .parameters2 = values.item2},
                  .logSigma = logSigma}}),
      &negativeLogLikelihoodSumTermsResult));
  const double negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 15}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item0, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item1, 1);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item2, 2);
  fit[12] = sample.count;
  fit[13] = sample.failures;
  fit[14] = negloglik;
  return SC_OK;
}

static sc_generalized_extreme_value_status sc_generalized_extreme_value_try_intervals(
    const double *fit, double *lower, double *upper, double alpha) {
  /* Compiled for these lengths: fit 15, lower 3, upper 3. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_generalized_extreme_value_INVALID_OPTION_3);
  }
  const double compared_part = fit[0];
  const double value = fit[1];
  const double values2 = fit[2];
  const double variance = fit[3];
  const double factor_part = fit[7];
  const double covariance22 = fit[11];
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_generalized_extreme_value_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_generalized_extreme_value_INVALID_PARAMETER_2);
  }
  if (!sc_is_finite(values2)) {
    return sc_fail(sc_generalized_extreme_value_INVALID_PARAMETER_3);
  }
  const double reach = sc_margin(variance, alpha);
  const double factor = factor_part == 0.0 ? 1.0 : sc_exp(sc_margin(factor_part, alpha) / value);
  const double linearIntervalReach = sc_margin(covariance22, alpha);
  const double cutToRangeLower = value / factor;
  const double cutToRangeUpper = value * factor;
  const double low = compared_part - reach;
  const double high = compared_part + reach;
  const double intervals_low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double second_low = values2 - linearIntervalReach;
  const double intervals_high = values2 + linearIntervalReach;
  lower[0] = low;
  upper[0] = high;
  lower[1] = intervals_low;
  upper[1] = cutToRangeUpper;
  lower[2] = second_low;
  upper[2] = intervals_high;
  return SC_OK;
}

double sc_generalized_extreme_value_pdf(double x, double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? sc_formulas_allowing_zero_scale_at_by_log_kernel(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_evaluate,
          sc_formulas_allowing_zero_scale_at_with_k(k, sigma, mu)),
          x)
      : SC_NAN;
}

double sc_generalized_extreme_value_cdf(double x, double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? sc_formulas_allowing_zero_scale_at_with_prepared(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_is_point,
          sc_formulas_allowing_zero_scale_at_with_parameters0(k, sigma, mu)),
          x)
      : SC_NAN;
}

double sc_generalized_extreme_value_survival(double x, double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? sc_formulas_allowing_zero_scale_at_by_exp_complement(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_is_point,
          sc_formulas_allowing_zero_scale_at_with_parameters0(k, sigma, mu)),
          x)
      : SC_NAN;
}

double sc_generalized_extreme_value_icdf(double probability, double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(k, sigma, mu)),
          probability)
      : SC_NAN;
}

double sc_generalized_extreme_value_mean(double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? (sigma == 0.0 ? mu : sc_generalized_extreme_value_mean_of_double(k, sigma, mu))
      : SC_NAN;
}

double sc_generalized_extreme_value_variance(double k, double sigma, double mu) {
  return sc_are_valid(k, sigma, mu)
      ? (sigma == 0.0 ? 0.0 : sc_generalized_extreme_value_variance_of_double(k, sigma))
      : SC_NAN;
}

sc_status sc_generalized_extreme_value_pdf_array(const double *x, size_t count, double k,
    double sigma, double mu, double *results) {
  return sc_generalized_extreme_value_try_pdf_array(x, count, results, count, k, sigma, mu);
}

sc_status sc_generalized_extreme_value_cdf_array(const double *x, size_t count, double k,
    double sigma, double mu, double *results) {
  return sc_generalized_extreme_value_try_cdf_array(x, count, results, count, k, sigma, mu);
}

sc_status sc_generalized_extreme_value_survival_array(const double *x, size_t count, double k,
    double sigma, double mu, double *results) {
  return sc_generalized_extreme_value_try_survival_array(x, count, results, count, k, sigma, mu);
}

sc_status sc_generalized_extreme_value_icdf_array(const double *probability, size_t count, double k,
    double sigma, double mu, double *results) {
  return sc_generalized_extreme_value_try_icdf_array(probability, count, results, count, k, sigma,
      mu);
}

sc_status sc_generalized_extreme_value_fit(const double *data, size_t count,
    const double *frequency, sc_generalized_extreme_value_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  fit->cause = sc_generalized_extreme_value_try_fit(data, count, frequency,
      frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_generalized_extreme_value_cause_status(fit->cause);
}

const char *sc_generalized_extreme_value_fit_message(
    const sc_generalized_extreme_value_fit_result *fit) {
  return sc_generalized_extreme_value_cause_message(
      fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_generalized_extreme_value_intervals(const sc_generalized_extreme_value_fit_result *fit,
    double alpha, double lower[3], double upper[3]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_generalized_extreme_value_cause_status(sc_generalized_extreme_value_try_intervals(
      numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_generalized_extreme_value)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_pdf)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_cdf)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_survival)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_icdf)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_mean)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_variance)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_pdf_array)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_cdf_array)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_survival_array)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_icdf_array)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_fit)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_fit_message)
SC_MEND_EXPORTED(sc_generalized_extreme_value, sc_generalized_extreme_value_intervals)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_cause_message)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_cause_status)
SC_MEND(sc_generalized_extreme_value, sc_is_in_domain)
SC_MEND(sc_generalized_extreme_value, sc_are_valid)
SC_MEND(sc_generalized_extreme_value, sc_exp_bend)
SC_MEND(sc_generalized_extreme_value, sc_power_in)
SC_MEND(sc_generalized_extreme_value, sc_to_reduced_reduced_for_add_by_rows)
SC_MEND(sc_generalized_extreme_value, sc_log_kernel_for_add_by_rows)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_by_log_kernel)
SC_MEND(sc_generalized_extreme_value, sc_to_reduced_of_double)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_with_k)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_with_prepared)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_with_parameters0)
SC_MEND(sc_generalized_extreme_value, sc_exp_complement)
SC_MEND(sc_generalized_extreme_value, sc_exp_complement_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_by_exp_complement)
SC_MEND(sc_generalized_extreme_value, sc_on_probabilities)
SC_MEND(sc_generalized_extreme_value, sc_prepare)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_mean_of_double)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_variance_of_double)
SC_MEND(sc_generalized_extreme_value, sc_to_reduced_reduced)
SC_MEND(sc_generalized_extreme_value, sc_log_kernel_for_generalized_extreme_value_try_pdf_array)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_by_log_kernel_of_double)
SC_MEND(sc_generalized_extreme_value, sc_to_reduced_of_double_triple)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_with_prepared_of_double)
SC_MEND(sc_generalized_extreme_value, sc_formulas_allowing_zero_scale_at_by_exp_complement_with_x)
SC_MEND(sc_generalized_extreme_value, sc_on_probabilities_for_generalized_extreme_value_icdf_array)
SC_MEND(sc_generalized_extreme_value, sc_check_frequency)
SC_MEND(sc_generalized_extreme_value, sc_array_fill_of_double)
SC_MEND(sc_generalized_extreme_value, sc_take_of_array)
SC_MEND(sc_generalized_extreme_value, sc_extremes_by_lanes)
SC_MEND(sc_generalized_extreme_value, sc_read_sample)
SC_MEND(sc_generalized_extreme_value, sc_normaliser)
SC_MEND(sc_generalized_extreme_value, sc_normaliser_over)
SC_MEND(sc_generalized_extreme_value, sc_array_fill_of_int)
SC_MEND(sc_generalized_extreme_value, sc_is_plain_sample)
SC_MEND(sc_generalized_extreme_value, sc_weight_at)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_at)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_with_shrink)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_at)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_with_shrink)
SC_MEND(sc_generalized_extreme_value, sc_sum_of_lanes)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_at)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_with_shrink)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_with_mean)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_with_mean)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_with_mean)
SC_MEND(sc_generalized_extreme_value, sc_reduced)
SC_MEND(sc_generalized_extreme_value, sc_guess)
SC_MEND(sc_generalized_extreme_value, sc_rounding_of)
SC_MEND(sc_generalized_extreme_value, sc_log_rate_of)
SC_MEND(sc_generalized_extreme_value, sc_reduced_terms)
SC_MEND(sc_generalized_extreme_value, sc_reduced_terms_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_expand_at)
SC_MEND(sc_generalized_extreme_value, sc_expand_at_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_of_prepared_expand)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_of_prepared_expand)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_of_prepared_expand)
SC_MEND(sc_generalized_extreme_value, sc_expand)
SC_MEND(sc_generalized_extreme_value, sc_is_finite_expansion)
SC_MEND(sc_generalized_extreme_value, sc_stiffness)
SC_MEND(sc_generalized_extreme_value, sc_stiffness_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_factorise_of_int)
SC_MEND(sc_generalized_extreme_value, sc_solve_factored)
SC_MEND(sc_generalized_extreme_value, sc_damped_step_damping0)
SC_MEND(sc_generalized_extreme_value, sc_promised_gain)
SC_MEND(sc_generalized_extreme_value, sc_is_modest)
SC_MEND(sc_generalized_extreme_value, sc_fits)
SC_MEND(sc_generalized_extreme_value, sc_factorise_with_damping)
SC_MEND(sc_generalized_extreme_value, sc_damped_step)
SC_MEND(sc_generalized_extreme_value, sc_longest_step)
SC_MEND(sc_generalized_extreme_value, sc_maximise)
SC_MEND(sc_generalized_extreme_value, sc_is_out_of_budget)
SC_MEND(sc_generalized_extreme_value, sc_require_maximum)
SC_MEND(sc_generalized_extreme_value, sc_representable)
SC_MEND(sc_generalized_extreme_value, sc_fit_generalized_extreme_value)
SC_MEND(sc_generalized_extreme_value, sc_tail_covariance)
SC_MEND(sc_generalized_extreme_value, sc_tail_covariance_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_with_location)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_with_location)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_with_location)
SC_MEND(sc_generalized_extreme_value, sc_is_held)
SC_MEND(sc_generalized_extreme_value, sc_factorise_order3)
SC_MEND(sc_generalized_extreme_value, sc_covariance_from_hessian_at)
SC_MEND(sc_generalized_extreme_value, sc_covariance_from_hessian)
SC_MEND(sc_generalized_extreme_value, sc_to_reduced_reduced_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_log_kernel_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_negative_log_likelihood)
SC_MEND(sc_generalized_extreme_value, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_generalized_extreme_value, sc_add_by_blocks_by_log_kernel)
SC_MEND(sc_generalized_extreme_value, sc_add_by_rows_by_log_kernel)
SC_MEND(sc_generalized_extreme_value, sc_sum_terms_by_log_kernel)
SC_MEND(sc_generalized_extreme_value, sc_write_fit_at_with_j)
SC_MEND(sc_generalized_extreme_value, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_generalized_extreme_value, sc_margin)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_pdf_array)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_cdf_array)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_survival_array)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_icdf_array)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_fit)
SC_MEND(sc_generalized_extreme_value, sc_generalized_extreme_value_try_intervals)
SC_MEND_END
#endif

