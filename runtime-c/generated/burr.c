/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Burr: alpha is positive and finite; c is positive and finite; k is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_burr_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_burr_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_burr_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_burr_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_burr_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_burr_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_burr_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_burr_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_burr_NO_ESTIMATE = 39,
  /* data for Burr must be positive */
  sc_burr_OUTSIDE_SUPPORT_2 = 41,
  /* data for Burr must have at least two distinct values */
  sc_burr_DEGENERATE_SAMPLE = 42,
  /* Burr has no finite estimate: every uncensored value of data is the largest value */
  sc_burr_NO_ESTIMATE_2 = 44,
  /* Burr has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_burr_NO_ESTIMATE_3 = 45,
  /* the Burr fit did not converge within maxIter */
  sc_burr_NO_CONVERGENCE_2 = 46,
  /* the Burr fit did not converge within maxFunEvals */
  sc_burr_NO_CONVERGENCE_3 = 47,
  /* the Burr fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_burr_NO_CONVERGENCE_4 = 48,
  /* the Burr estimate is beyond the range of a double: rescale data */
  sc_burr_NO_ESTIMATE_4 = 49,
  /* Burr has no finite estimate: its limit as k grows fits data better, so fit a Weibull */
  sc_burr_NO_ESTIMATE_5 = 50,
  /* Burr has no finite estimate: its limit as c grows, a Pareto distribution, fits data better */
  sc_burr_NO_ESTIMATE_6 = 51,
  /* alpha must be between 0 and 1 */
  sc_burr_INVALID_OPTION_4 = 52,
  /* alpha of Burr must be positive and finite */
  sc_burr_INVALID_PARAMETER = 53,
  /* c of Burr must be positive and finite */
  sc_burr_INVALID_PARAMETER_2 = 54,
  /* k of Burr must be positive and finite */
  sc_burr_INVALID_PARAMETER_3 = 55
};

typedef struct {
  double *data;
  int32_t length;
} sc_burr_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_one_plus_result;

typedef struct {
  double scale;
  double c;
  double k;
  double logFactor;
} sc_prepared_log_pdf;

typedef struct {
  sc_prepared_log_pdf logDensity;
} sc_prepared_burr_pdf;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_burr_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_burr_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_burr_double_array values;
  sc_burr_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_array_censoring;

typedef struct {
  int32_t kind;
  union { sc_with_floor_result_optional_double_array_censoring record; sc_with_floor_result_array_censoring record_2; } as;
} sc_with_floor_result_optional_double_array;

typedef struct {
  int32_t kind;
  union { double number; } as;
} optional_double;

typedef struct {
  sc_burr_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
  optional_double floor;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double item0;
  int32_t item1;
  double item2;
} double_and_int32_and_double;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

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
  double item10;
  double item11;
} tuple_of_12_doubles;

typedef struct {
  double lower;
  double upper;
  double logLower;
  double logUpper;
} sc_logistic_tails_result;

typedef struct {
  double_pair item0;
  double_pair item1;
  double_pair item2;
} double_pair_triple;

typedef struct {
  double value;
  double gradient0;
  double gradient1;
  double_pair_triple hessian;
} sc_expand_at_result_with_value;

typedef struct {
  double_pair_triple hessian;
  double failures;
} sc_profiled_parts;

typedef struct {
  double_pair item0;
  double_pair item1;
} double_pair_pair;

typedef struct {
  double value;
  double gradient0;
  double gradient1;
  double_pair_pair hessian;
} sc_expand_result;

typedef struct {
  double_pair_pair hessian;
  double size;
} sc_stiffness_parts;

typedef struct {
  double gradient0;
  double_pair_pair hessian;
} sc_here;

typedef struct {
  int32_t kind;
  union { sc_here record; sc_expand_result record_2; } as;
} sc_here_or_sc_expand_result;

typedef struct {
  double point0;
  double point1;
  double value;
  int32_t outcome;
} sc_maximise_result;

typedef struct {
  double centre;
  double spread;
  sc_read_sample_result sample;
  double scale;
  double failures;
} sc_expand_parts;

typedef struct {
  double size;
  sc_expand_parts expand;
  double centre;
  double spread;
} sc_fit_burr_result;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
} double_quintuple;

typedef struct {
  double s;
  double logTotal;
  int32_t outcome;
} sc_solve_rate_result;

typedef struct {
  double logLikelihood;
} sc_fit_extreme_value_result;

typedef struct {
  double item6;
} double_single_with_item6;

typedef struct {
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
  double item6;
  double item7;
  double item8;
  double item9;
  double item10;
  double item11;
} tuple_of_11_doubles;

typedef struct {
  double_triple item0;
  double_triple item1;
  double_triple item2;
} double_triple_triple;

typedef struct {
  double_triple_triple hessian;
} sc_expand_at_result_of_double_triple_triple;

typedef struct {
  double rates0;
  double rates1;
  double rates2;
  double_triple_triple hessian;
} sc_information;

typedef struct {
  double rates0;
  double rates1;
  double rates2;
  int32_t i;
  sc_burr_double_array entries;
} sc_prepared_covariance_from_hessian;

typedef struct {
  sc_burr_double_array fit;
  int32_t i;
  double_triple_triple covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_burr_double_array fit;
  double_triple_triple covariance;
} sc_prepared_write_fit;

static const char *sc_burr_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_burr_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_burr_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_burr_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_burr_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_burr_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_burr_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_burr_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_burr_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_burr_OUTSIDE_SUPPORT_2:
      found = "data for Burr must be positive";
      break;
    case sc_burr_DEGENERATE_SAMPLE:
      found = "data for Burr must have at least two distinct values";
      break;
    case sc_burr_NO_ESTIMATE_2:
      found = "Burr has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_burr_NO_ESTIMATE_3:
      found =
          "Burr has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_burr_NO_CONVERGENCE_2:
      found = "the Burr fit did not converge within maxIter";
      break;
    case sc_burr_NO_CONVERGENCE_3:
      found = "the Burr fit did not converge within maxFunEvals";
      break;
    case sc_burr_NO_CONVERGENCE_4:
      found =
          "the Burr fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_burr_NO_ESTIMATE_4:
      found = "the Burr estimate is beyond the range of a double: rescale data";
      break;
    case sc_burr_NO_ESTIMATE_5:
      found =
          "Burr has no finite estimate: its limit as k grows fits data better, so fit a Weibull";
      break;
    case sc_burr_NO_ESTIMATE_6:
      found =
          "Burr has no finite estimate: its limit as c grows, a Pareto distribution, fits data better";
      break;
    case sc_burr_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_burr_INVALID_PARAMETER:
      found = "alpha of Burr must be positive and finite";
      break;
    case sc_burr_INVALID_PARAMETER_2:
      found = "c of Burr must be positive and finite";
      break;
    case sc_burr_INVALID_PARAMETER_3:
      found = "k of Burr must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_burr_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_burr_SIZE_MISMATCH:
    case sc_burr_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_burr_INVALID_OPTION:
    case sc_burr_INVALID_OPTION_2:
    case sc_burr_INVALID_OPTION_3:
    case sc_burr_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_burr_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_burr_OUTSIDE_SUPPORT:
    case sc_burr_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_burr_NO_ESTIMATE:
    case sc_burr_NO_ESTIMATE_2:
    case sc_burr_NO_ESTIMATE_3:
    case sc_burr_NO_ESTIMATE_4:
    case sc_burr_NO_ESTIMATE_5:
    case sc_burr_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_burr_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_burr_NO_CONVERGENCE_2:
    case sc_burr_NO_CONVERGENCE_3:
    case sc_burr_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_burr_INVALID_PARAMETER:
    case sc_burr_INVALID_PARAMETER_2:
    case sc_burr_INVALID_PARAMETER_3:
      found = SC_INVALID_PARAMETER;
      break;
    default:
      found = cause;
      break;
  }
  return found;
}

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_are_valid(double value, double list1, double list2) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  if (!sc_is_in_domain(list1)) {
    return false;
  }
  if (!sc_is_in_domain(list2)) {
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

/* exp(high + low), for a sum within ½ log 2 of zero. */
SC_IN_LOOP double sc_exp_near_zero(double high, double low) {
  const double bend = sc_exp_bend(high + low);
  const double linear = 1.0 + high;
  const double lost = 1.0 - linear + high;
  return linear + (bend + (lost + low));
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_IN_LOOP double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

/* The same bits as exp, for |x| ≤ EXP_RANGE. */
SC_IN_LOOP double sc_ordinary_exp(double x) {
  const double shifted = x * 1.4426950408889634 + 6755399441055744.0;
  const double k = shifted - 6755399441055744.0;
  return sc_exp_near_zero(x - k * 0.6931471806019545, k * 4.2009150726810846e-11) *
      sc_power_in(shifted);
}

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
SC_IN_LOOP double sc_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

SC_INLINE double sc_log_of_reduced(sc_reduce_ordinary_one_plus_result reduced) {
  const double s = reduced.fraction / (2.0 + reduced.fraction);
  const double square = s * s;
  const double quadratic = 0.5 * reduced.fraction * reduced.fraction;
  const double rest = s * quadratic + (double)reduced.exponent * -4.2009150726810846e-11;
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + (s * square * sc_log_series(square) + rest - quadratic));
}

/* Reduces 1 + x, if that is ordinary, without rounding it. */
SC_INLINE sc_reduce_ordinary_one_plus_result sc_reduce_ordinary_one_plus(double x) {
  const double power = sc_power_into(1.0 + x, 0.75);
  return (sc_reduce_ordinary_one_plus_result){
      .exponent = -sc_exponent(power), .fraction = x * power + (power - 1.0)};
}

/* The given logarithm of x if x is positive and finite, else what every logarithm is there. */
SC_IN_LOOP double sc_log_or_limit(double x, double logarithm) {
  const double limit = x > 0.0 ? x : x == 0.0 ? -SC_INFINITY : SC_NAN;
  return x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)) ? logarithm : limit;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_or_limit_in_lanes(double x, double logarithm) {
  const double limit = SC_CHOOSE(x > 0.0, x, SC_CHOOSE(x == 0.0, -SC_INFINITY, SC_NAN));
  return SC_CHOOSE(x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)), logarithm,
      limit);
}
#else
#define sc_log_or_limit_in_lanes sc_log_or_limit
#endif

SC_IN_LOOP bool sc_is_middling(double x) {
  return x > 1e-150 && x < 1e+150;
}

/*
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
SC_IN_LOOP double sc_log_of_quotient(double x, double y, int32_t twos) {
  const double power = sc_power_into(x, y * 0.7071067811865476);
  const double near = x * power;
  const double s = (near - y) / (near + y);
  const double square = s * s;
  const int32_t k = sc_exponent(power) + twos;
  return 2.0 * s + (s * square * sc_log_series(square) - (double)k * -4.2009150726810846e-11) -
      (double)k * 0.6931471806019545;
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

SC_IN_LOOP double sc_log_of_any_quotient(double x, double scale) {
  const double scaleLift = sc_lift_for(scale);
  const double lifted = scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_of_any_quotient_in_lanes(double x, double scale) {
  const double scaleLift = sc_lift_for_in_lanes(scale);
  const double lifted = scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for_in_lanes(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit_in_lanes(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}
#else
#define sc_log_of_any_quotient_in_lanes sc_log_of_any_quotient
#endif

SC_IN_LOOP double sc_log_over(double scale, double x) {
  if (SC_HAS_VECTORS != 0 && sc_is_middling(x) && sc_is_middling(scale)) {
    return sc_log_of_quotient(x, scale, 0);
  }
  return sc_log_of_any_quotient(x, scale);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_over_in_lanes(double scale, double x) {
  return sc_log_of_any_quotient_in_lanes(x, scale);
}
#else
#define sc_log_over_in_lanes sc_log_over
#endif

SC_INLINE double sc_log_pdf(const sc_prepared_log_pdf *prepared, double x) {
  return x < 0.0
      ? -SC_INFINITY
      : sc_burrLogKernel(sc_log_over(prepared->scale, x), prepared->c, prepared->k) +
          prepared->logFactor;
}

SC_INLINE sc_prepared_burr_pdf sc_burr_pdf_of_double(double alpha, double c, double k) {
  const double logFactor = sc_log(c) + sc_log(k) - sc_log(alpha);
  return (sc_prepared_burr_pdf){
      .logDensity = {.scale = alpha, .c = c, .k = k, .logFactor = logFactor}};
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

SC_IN_LOOP double sc_burr_cumulative(double k, double c, double scale, double x) {
  return k * sc_log1pexp(x < 0.0 ? -SC_INFINITY : c * sc_log_over(scale, x));
}

static double sc_from_hazard_cdf(double k, double c, double scale, double x) {
  return sc_exp_complement(sc_burr_cumulative(k, c, scale, x));
}

/* The same bits as 0 − log1p(−p), for a p that is not far below 0. It spares vectors the guards. */
SC_IN_LOOP double sc_hazard_at(double p) {
  if (SC_HAS_VECTORS != 0 || SC_HAS_VECTORS == 0) {
    return 0.0 - sc_log1p(-p);
  }
  const double hazard = 0.0 - sc_log_of_reduced(sc_reduce_ordinary_one_plus(-p));
  return p < 1.0 ? hazard : p == 1.0 ? SC_INFINITY : SC_NAN;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_hazard_at_in_lanes(double p) {
  if (false || SC_HAS_VECTORS == 0) {
    return 0.0 - sc_log1p(-p);
  }
  const double hazard = 0.0 - sc_log_of_reduced(sc_reduce_ordinary_one_plus(-p));
  return SC_CHOOSE(p < 1.0, hazard, SC_CHOOSE(p == 1.0, SC_INFINITY, SC_NAN));
}
#else
#define sc_hazard_at_in_lanes sc_hazard_at
#endif

static double sc_on_probabilities(double k, double c, double alpha, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double t = sc_hazard_at(isProbability ? p : 0.5) / k;
  const double quantile = sc_expTimes((t + sc_log1mexp(-t)) / c, alpha);
  return isProbability ? quantile : SC_NAN;
}

static double sc_mean(double alpha, double c, double k) {
  return sc_expTimes(sc_burrLogMean(1.0 / c, k), alpha);
}

/* The variance at any scale, given t ↦ eᵗ × scale. It may be in range where the mean is not. */
static double sc_burr_variance_with_h(double alpha, double h, double k) {
  if (k <= 2.0 * h) {
    return SC_INFINITY;
  }
  const double bend = h * h * (sc_logGammaBend(1.0, h) + sc_logGammaBend(k, -h));
  const double rootMeanSquare = sc_expTimes(sc_burrLogMean(h, k) + bend / 2.0, alpha);
  return rootMeanSquare * (rootMeanSquare * (0.0 - sc_expm1(-bend)));
}

static double sc_burr_variance_of_double(double alpha, double c, double k) {
  return sc_burr_variance_with_h(alpha, 1.0 / c, k);
}

SC_INLINE double sc_log_pdf_for_burr_try_pdf_array(const sc_prepared_log_pdf *prepared, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY,
      sc_burrLogKernel(sc_log_over_in_lanes(prepared->scale, x), prepared->c, prepared->k) +
          prepared->logFactor);
}

SC_IN_LOOP double sc_burr_cumulative_for_burr_try_cdf_array(double k, double c, double scale,
    double x) {
  return k * sc_log1pexp(SC_CHOOSE(x < 0.0, -SC_INFINITY, c * sc_log_over_in_lanes(scale, x)));
}

SC_IN_LOOP double sc_from_hazard_cdf_for_burr_try_cdf_array(double k, double c, double scale,
    double x) {
  return sc_exp_complement_in_lanes(sc_burr_cumulative_for_burr_try_cdf_array(k, c, scale, x));
}

SC_IN_LOOP double sc_on_probabilities_for_burr_try_icdf_array(double k, double c, double alpha,
    double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double t = sc_hazard_at_in_lanes(SC_CHOOSE(isProbability, p, 0.5)) / k;
  const double quantile = sc_expTimes((t + sc_log1mexp(-t)) / c, alpha);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_burr_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_burr_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_burr_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_burr_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_burr_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_burr_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_burr_double_array sc_array_fill_of_double(sc_burr_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_burr_double_array lows, sc_burr_double_array highs,
    sc_burr_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_burr_double_array values, double_pair *result) {
  double array_items[32];
  const sc_burr_double_array list = {array_items, 32};
  const sc_burr_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_burr_double_array array = {second_array_items, 32};
  const sc_burr_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_burr_double_array sums = {sums_items, 32};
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

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
SC_INLINE sc_status sc_weight_at_for_read_sample(sc_with_floor_result_optional_double_array fields,
    int32_t row, double *result) {
  const sc_burr_double_array values =
      fields.kind == is_record ? fields.as.record.values : fields.as.record_2.values;
  const optional_double_array censoring = fields.kind == is_record
      ? fields.as.record.censoring
      : ((optional_double_array){.kind = is_array, .as = {.array = fields.as.record_2.censoring}});
  const optional_double_array frequency =
      fields.kind == is_record ? fields.as.record.frequency : fields.as.record_2.frequency;
  const optional_double floor = fields.kind == is_record
      ? ((optional_double){.kind = is_undefined})
      : ((optional_double){.kind = is_number, .as = {.number = 0.0}});
  double weight = 0.0;
  if (frequency.kind == is_undefined) {
    weight = 1.0;
  } else {
    SC_FAIL_IF(row >= frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
    weight = frequency.as.array.data[row];
  }
  double flag = 0.0;
  if (censoring.kind == is_undefined) {
    flag = 0.0;
  } else {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    flag = censoring.as.array.data[row];
  }
  if (censoring.kind != is_undefined &&
      values.data[row] <= (floor.kind == is_undefined ? -SC_INFINITY : floor.as.number) &&
      flag == 1.0) {
    *result = 0.0;
    return SC_OK;
  }
  if (flag < 0.0 && values.data[row] == SC_INFINITY) {
    *result = 0.0;
    return SC_OK;
  }
  *result = sc_is_nan(values.data[row]) || sc_is_nan(flag) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(sc_with_floor_result_optional_double_array columns,
    sc_read_sample_result *result) {
  const sc_burr_double_array values =
      columns.kind == is_record ? columns.as.record.values : columns.as.record_2.values;
  const optional_double_array censoring = columns.kind == is_record
      ? columns.as.record.censoring
      : ((optional_double_array){.kind = is_array, .as = {.array = columns.as.record_2.censoring}});
  const optional_double_array frequency =
      columns.kind == is_record ? columns.as.record.frequency : columns.as.record_2.frequency;
  const optional_double floor = columns.kind == is_record
      ? ((optional_double){.kind = is_undefined})
      : ((optional_double){.kind = is_number, .as = {.number = 0.0}});
  if (censoring.kind != is_undefined) {
    SC_TRY(sc_check_censoring(censoring.as.array, values.length));
  }
  if (frequency.kind != is_undefined) {
    SC_TRY(sc_check_frequency(frequency.as.array, values.length));
  }
  double count = 0.0;
  double failures = 0.0;
  double min = SC_INFINITY;
  double max = -SC_INFINITY;
  if (censoring.kind == is_undefined && frequency.kind == is_undefined && SC_HAS_VECTORS != 0 &&
      values.length >= 128) {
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
    double weight = 0.0;
    SC_TRY(sc_weight_at_for_read_sample(columns, row, &weight));
    if (weight == 0.0) {
      continue;
    }
    count += weight;
    double value = 0.0;
    if (censoring.kind == is_undefined) {
      value = weight;
    } else {
      SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      value = weight * (1.0 - censoring.as.array.data[row]);
    }
    failures += value;
    if (values.data[row] < min) {
      min = values.data[row];
    }
    if (values.data[row] > max) {
      max = values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_burr_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_burr_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_burr_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_burr_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .censoring = censoring, .frequency = frequency, .floor = floor,
      .count = count, .failures = failures, .min = min, .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
static sc_status sc_weight_at_of_read_sample_result(const sc_read_sample_result *fields,
    int32_t row, double *result) {
  double weight = 0.0;
  if (fields->frequency.kind == is_undefined) {
    weight = 1.0;
  } else {
    SC_FAIL_IF(row >= fields->frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
    weight = fields->frequency.as.array.data[row];
  }
  double flag = 0.0;
  if (fields->censoring.kind == is_undefined) {
    flag = 0.0;
  } else {
    SC_FAIL_IF(row >= fields->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    flag = fields->censoring.as.array.data[row];
  }
  bool compared_part = false;
  if (fields->censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= fields->values.length, SC_INDEX_OUT_OF_RANGE);
    compared_part = fields->values.data[row] <=
        (fields->floor.kind == is_undefined ? -SC_INFINITY : fields->floor.as.number);
  } else {
    compared_part = false;
  }
  if (compared_part && flag == 1.0) {
    *result = 0.0;
    return SC_OK;
  }
  if (flag < 0.0) {
    SC_FAIL_IF(row >= fields->values.length, SC_INDEX_OUT_OF_RANGE);
    if (fields->values.data[row] == SC_INFINITY) {
      *result = 0.0;
      return SC_OK;
    }
  }
  SC_FAIL_IF(row >= fields->values.length, SC_INDEX_OUT_OF_RANGE);
  *result =
      sc_is_nan(fields->values.data[row]) || sc_is_nan(flag) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

/*
 * Some value is known to be at most the first number, and some at least the second. Unless
 * `isWidest`, it stops at the first two that are apart.
 */
SC_INLINE sc_status sc_span_of(const sc_read_sample_result *sample, double_pair *result) {
  if (sample->censoring.kind == is_undefined) {
    *result = (double_pair){sample->min, sample->max};
    return SC_OK;
  }
  double low = SC_INFINITY;
  double high = -SC_INFINITY;
  int32_t row = 0;
  while (true) {
    if (row >= sample->values.length || !(low >= high)) {
      break;
    }
    {
      double weightAtResult = 0.0;
      SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weightAtResult));
      if (weightAtResult == 0.0) {
        goto loop_next;
      }
      SC_FAIL_IF(row >= sample->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      const double x = sample->values.data[row];
      const double flag = sample->censoring.as.array.data[row];
      if (x < low && flag <= 0.0) {
        low = x;
      }
      if (x > high && flag >= 0.0) {
        high = x;
      }
    }
    loop_next:;
    row++;
  }
  *result = (double_pair){low, high};
  return SC_OK;
}

/*
 * For a family that can narrow to a point, where the likelihood has no bound: refuses constant
 * data, and censored data that one value would explain.
 */
static sc_status sc_require_spread(const sc_read_sample_result *sample) {
  if (sample->min == sample->max) {
    return sc_fail(sc_burr_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind == is_undefined) {
    return SC_OK;
  }
  double_pair spanOfResult = SC_ZERO;
  SC_TRY(sc_span_of(sample, &spanOfResult));
  const double low = spanOfResult.item0;
  const double high = spanOfResult.item1;
  if (low < high) {
    return SC_OK;
  }
  return sc_fail(sc_burr_NO_ESTIMATE_2);
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

static sc_burr_double_array sc_array_fill_of_int(sc_burr_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_burr_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double scale,
    double shrink, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      sc_add_by_blocks_at(sums, lane, weight,
          SC_CHOOSE(flag != 0.0, 0.0, sc_log_over_in_lanes(scale, x) * shrink), 0);
    }
  }
  return SC_OK;
}

/* On either side, for a row that counts. */
SC_INLINE sc_status sc_is_censored_at(optional_double_array censoring, int32_t row, bool *result) {
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] != 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE void sc_add_by_rows_at(sc_burr_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double scale,
    double shrink, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        isCensoredAtResult ? 0.0 : sc_log_over(scale, x) * shrink, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_burr_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_burr_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shrink(const sc_read_sample_result *sample, double scale,
    double shrink, double_single *result) {
  double sums_items[16];
  const sc_burr_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, scale, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, scale, shrink, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_IN_LOOP double_and_int32_and_double sc_frame_of(double scale, double shrink, double centre,
    double top, double x, bool isCensored, bool isLeft) {
  const double y = sc_log_over(scale, x) * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      counts ? sc_abs(y - centre) : 0.0, counts ? 1 : 0, isCensored ? 0.0 : top - y};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_and_int32_and_double sc_frame_of_in_lanes(double scale, double shrink,
    double centre, double top, double x, bool isCensored, bool isLeft) {
  const double y = sc_log_over_in_lanes(scale, x) * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      SC_CHOOSE(counts, sc_abs(y - centre), 0.0), counts ? 1 : 0,
      SC_CHOOSE(isCensored, 0.0, top - y)};
}
#else
#define sc_frame_of_in_lanes sc_frame_of
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double scale,
    double shrink, double centre, double top, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double_and_int32_and_double forEachList = sc_frame_of_in_lanes(scale, shrink, centre,
          top, values.data[lane], flag != 0.0, flag < 0.0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, (double)forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double scale,
    double shrink, double centre, double top, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    if (sample->censoring.kind != is_undefined) {
      SC_FAIL_IF(row >= sample->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      isLeftAtResult = sample->censoring.as.array.data[row] < 0.0;
    } else {
      isLeftAtResult = false;
    }
    const double_and_int32_and_double list = sc_frame_of(scale, shrink, centre, top,
        sample->values.data[row], isCensoredAtResult, isLeftAtResult);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, (double)list.item1, 1);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item2, 2);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_centre(sc_workspace *workspace,
    const sc_read_sample_result *sample, double scale, double shrink, double centre, double top,
    double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_burr_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, scale, shrink, centre, top, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, scale, shrink, centre, top, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2)};
  workspace->next = before_call;
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

SC_IN_LOOP void sc_array_for_each_with_lane(const tuple_of_12_doubles *list,
    sc_burr_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
  sc_add_by_blocks_at(sums, lane, weight, list->item5, 5);
  sc_add_by_blocks_at(sums, lane, weight, list->item6, 6);
  sc_add_by_blocks_at(sums, lane, weight, list->item7, 7);
  sc_add_by_blocks_at(sums, lane, weight, list->item8, 8);
  sc_add_by_blocks_at(sums, lane, weight, list->item9, 9);
  sc_add_by_blocks_at(sums, lane, weight, list->item10, 10);
  sc_add_by_blocks_at(sums, lane, weight, list->item11, 11);
}

/* Both tails at z and their logarithms, from one exponential and one logarithm. */
SC_IN_LOOP sc_logistic_tails_result sc_logistic_tails(double z) {
  const double odds = sc_exp(-sc_abs(z));
  const double larger = 1.0 / (1.0 + odds);
  const double logLarger = -sc_log1p(odds);
  return (sc_logistic_tails_result){
      .lower = z < 0.0 ? odds * larger : larger, .upper = z < 0.0 ? larger : odds * larger,
      .logLower = z < 0.0 ? logLarger + z : logLarger,
      .logUpper = z < 0.0 ? logLarger : logLarger - z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP sc_logistic_tails_result sc_logistic_tails_in_lanes(double z) {
  const double odds = sc_exp(-sc_abs(z));
  const double larger = 1.0 / (1.0 + odds);
  const double logLarger = -sc_log1p(odds);
  return (sc_logistic_tails_result){
      .lower = SC_CHOOSE(z < 0.0, odds * larger, larger),
      .upper = SC_CHOOSE(z < 0.0, larger, odds * larger),
      .logLower = SC_CHOOSE(z < 0.0, logLarger + z, logLarger),
      .logUpper = SC_CHOOSE(z < 0.0, logLarger, logLarger - z)};
}
#else
#define sc_logistic_tails_in_lanes sc_logistic_tails
#endif

SC_IN_LOOP tuple_of_12_doubles sc_expand_at_at_with_log_alpha(double c, double scale,
    double logAlpha, double x, bool isCensored) {
  const double z = c * (sc_log_over(scale, x) - logAlpha);
  const sc_logistic_tails_result fields = sc_logistic_tails(z);
  const double density = fields.lower * fields.upper;
  const int32_t failed = sc_int32(isCensored ? 0 : 1);
  const double slope = (double)failed * fields.upper;
  const double bend = -(double)failed * density;
  return (tuple_of_12_doubles){
      (double)failed * fields.logLower, slope, slope * z, bend, bend * z, bend * z * z,
      -fields.logUpper, fields.lower, fields.lower * z, density, density * z, density * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP tuple_of_12_doubles sc_expand_at_at_in_lanes_with_log_alpha(double c, double scale,
    double logAlpha, double x, bool isCensored) {
  const double z = c * (sc_log_over_in_lanes(scale, x) - logAlpha);
  const sc_logistic_tails_result fields = sc_logistic_tails_in_lanes(z);
  const double density = fields.lower * fields.upper;
  const int32_t failed = sc_int32(isCensored ? 0 : 1);
  const double slope = (double)failed * fields.upper;
  const double bend = -(double)failed * density;
  return (tuple_of_12_doubles){
      (double)failed * fields.logLower, slope, slope * z, bend, bend * z, bend * z * z,
      -fields.logUpper, fields.lower, fields.lower * z, density, density * z, density * z * z};
}
#else
#define sc_expand_at_at_in_lanes_with_log_alpha sc_expand_at_at_with_log_alpha
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_alpha(sc_read_sample_result sample, double c,
    double scale, double logAlpha, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      sc_array_for_each_with_lane(SC_TEMPORARY(tuple_of_12_doubles,
          sc_expand_at_at_in_lanes_with_log_alpha(c, scale, logAlpha, values.data[lane],
              flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_optional_double_array(const tuple_of_12_doubles *list,
    sc_burr_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item5, 5);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item6, 6);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item7, 7);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item8, 8);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item9, 9);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item10, 10);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item11, 11);
}

static sc_status sc_add_by_rows_with_log_alpha(const sc_read_sample_result *sample, double c,
    double scale, double logAlpha, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(tuple_of_12_doubles,
        sc_expand_at_at_with_log_alpha(c, scale, logAlpha, sample->values.data[row],
            isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_expand(sc_workspace *workspace,
    const sc_read_sample_result *sample, double c, double scale, double logAlpha,
    tuple_of_12_doubles *result) {
  unsigned char *const before_call = workspace->next;
  const sc_burr_double_array sums = {(double *)sc_take(workspace, 192, sizeof(double)), 192};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)192 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_alpha(*sample, c, scale, logAlpha, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_alpha(sample, c, scale, logAlpha, sums));
  }
  *result = (tuple_of_12_doubles){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5),
      sc_sum_terms_at(sums, 6), sc_sum_terms_at(sums, 7), sc_sum_terms_at(sums, 8),
      sc_sum_terms_at(sums, 9), sc_sum_terms_at(sums, 10), sc_sum_terms_at(sums, 11)};
  workspace->next = before_call;
  return SC_OK;
}

/*
 * The log-likelihood of log x, less failures × log c, with the best k for z = c·log(x / alpha).
 * Its coordinates are c·log alpha (at the present c), log c and log k.
 */
SC_INLINE sc_status sc_expand_at_with_log_alpha(sc_workspace *workspace,
    const sc_read_sample_result *sample, double c, double scale, double logAlpha,
    sc_expand_at_result_with_value *result) {
  tuple_of_12_doubles sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_for_expand(workspace, sample, c, scale, logAlpha, &sumTermsResult));
  const double f = sumTermsResult.item0;
  const double f1 = sumTermsResult.item1;
  const double f1z = sumTermsResult.item2;
  const double f2 = sumTermsResult.item3;
  const double f2z = sumTermsResult.item4;
  const double f2zz = sumTermsResult.item5;
  const double h = sumTermsResult.item6;
  const double h1 = sumTermsResult.item7;
  const double h1z = sumTermsResult.item8;
  const double h2 = sumTermsResult.item9;
  const double h2z = sumTermsResult.item10;
  const double h2zz = sumTermsResult.item11;
  const double k = sample->failures / h;
  const double slope = f1 - k * h1;
  const double slopeByZ = f1z - k * h1z;
  const double across = k * h2z - f2z - slope;
  *result = (sc_expand_at_result_with_value){
      .value = sample->failures * (sc_log(k) - 1.0) + f, .gradient0 = -slope,
      .gradient1 = sample->failures + slopeByZ,
      .hessian = {{f2 - k * h2, across}, {across, f2zz - k * h2zz + slopeByZ}, {k * h1, -k * h1z}}};
  return SC_OK;
}

static double sc_profiled(const sc_profiled_parts *prepared, int32_t i, int32_t j) {
  const double_pair items = i == 0 ? prepared->hessian.item0 : prepared->hessian.item1;
  return (j == 0 ? items.item0 : items.item1) +
      (i == 0 ? prepared->hessian.item2.item0 : prepared->hessian.item2.item1) *
          (j == 0 ? prepared->hessian.item2.item0 : prepared->hessian.item2.item1) /
          prepared->failures;
}

SC_INLINE sc_status sc_expand(sc_workspace *workspace, double centre, double spread,
    const sc_read_sample_result *sample, double scale, double failures, double location,
    double logRate, sc_expand_result *result) {
  const double rate = sc_exp(logRate);
  const double logAlpha = centre + spread * location;
  const double c = rate / spread;
  sc_expand_at_result_with_value expandAtResult = SC_ZERO;
  SC_TRY(sc_expand_at_with_log_alpha(workspace, sample, c, scale, logAlpha, &expandAtResult));
  const sc_profiled_parts profiled = {.hessian = expandAtResult.hessian, .failures = failures};
  *result = (sc_expand_result){
      .value = expandAtResult.value + failures * sc_log(c),
      .gradient0 = expandAtResult.gradient0 * rate, .gradient1 = expandAtResult.gradient1,
      .hessian = {
          {sc_profiled(&profiled, 0, 0) * rate * rate, sc_profiled(&profiled, 1, 0) * rate},
          {sc_profiled(&profiled, 1, 0) * rate, sc_profiled(&profiled, 1, 1)}}};
  return SC_OK;
}

SC_INLINE bool sc_is_finite_expansion(const sc_expand_result *fields) {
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
SC_INLINE bool sc_factorise_of_int(sc_burr_double_array factor, int32_t order,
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
static void sc_solve_factored(sc_burr_double_array factor, sc_burr_double_array x) {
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
SC_VECTORISED double sc_damped_step_damping0(sc_here_or_sc_expand_result fields, double size,
    sc_burr_double_array factor, sc_burr_double_array step) {
  const double_pair gradient = fields.kind == is_record
      ? ((double_pair){fields.as.record.gradient0, fields.as.record.gradient0})
      : ((double_pair){fields.as.record_2.gradient0, fields.as.record_2.gradient1});
  const double_pair_pair hessian =
      fields.kind == is_record ? fields.as.record.hessian : fields.as.record_2.hessian;
  const sc_stiffness_parts stiffness = {.hessian = hessian, .size = size};
  const bool condition = sc_factorise_of_int(factor, step.length, &stiffness, hessian.item0.item0,
      hessian.item0.item1, hessian.item1.item0, hessian.item1.item1);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, gradient.item0, gradient.item1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

static double sc_promised_gain(double gain_part, double gradient1, sc_burr_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_burr_double_array step, double compared_part, double point1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) >
        sc_at_least(0.5 * sc_abs((i == 0 ? compared_part : point1) - (i == 0 ? 0.0 : 0.4)), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_burr_double_array step, double_pair *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_burr_double_array factor, int32_t order, double damping,
    const sc_stiffness_parts *stiffness, double hessian00, double hessian01, double hessian10,
    double hessian11) {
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
SC_VECTORISED double sc_damped_step(sc_here_or_sc_expand_result fields, double size, double damping,
    sc_burr_double_array factor, sc_burr_double_array step) {
  const double_pair gradient = fields.kind == is_record
      ? ((double_pair){fields.as.record.gradient0, fields.as.record.gradient0})
      : ((double_pair){fields.as.record_2.gradient0, fields.as.record_2.gradient1});
  const double_pair_pair hessian =
      fields.kind == is_record ? fields.as.record.hessian : fields.as.record_2.hessian;
  const sc_stiffness_parts stiffness = {.hessian = hessian, .size = size};
  const bool condition = sc_factorise_with_damping(factor, step.length, damping, &stiffness,
      hessian.item0.item0, hessian.item0.item1, hessian.item1.item0, hessian.item1.item1);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, gradient.item0, gradient.item1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

/* Fills `step` with the least damped step that fits, and returns its length. */
SC_INLINE double sc_longest_step(sc_here_or_sc_expand_result here, double size,
    sc_burr_double_array factor, sc_burr_double_array step, double *radius,
    sc_burr_double_array fits_step, double_pair *point) {
  double tooLittle = 1e-16;
  double enough = 1e+24;
  for (int32_t bisection = 0; bisection < 14; bisection++) {
    const double damping = sc_sqrt(tooLittle * enough);
    const double dampedStepResult = sc_damped_step(here, size, damping, factor, step);
    if (sc_fits(radius, fits_step, point, dampedStepResult)) {
      enough = damping;
    } else {
      tooLittle = damping;
    }
  }
  return sc_damped_step(here, size, enough, factor, step);
}

/*
 * Newton's method in a trust region, for a few coordinates. It never throws.
 *
 * It has converged when the function is concave and the next step is below `tolX`, or is short
 * and promises less than `tolFun` per observation; that step is still taken. An evaluation is one
 * point tried, with its derivatives.
 */
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, const sc_fit_burr_result *objective,
    sc_maximise_result *result) {
  double factor_items[4];
  const sc_burr_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_burr_double_array step = {step_items, 2};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_pair point = {0.0, 0.4};
  sc_here_or_sc_expand_result here = (sc_here_or_sc_expand_result){
      .kind = is_record, .as = {.record = {.gradient0 = 0.0, .hessian = {{0.0, 0.0}, {0.0, 0.0}}}}};
  double radius = 2.0;
  double length = 0.0;
  bool isClose = false;
  double iterations = 0.0;
  int32_t levelSteps = 0;
  for (int32_t evaluations = 0; evaluations < 600; evaluations++) {
    const double_pair items = point;
    const double location = items.item0 + step.data[0];
    const double logRate = items.item1 + step.data[1];
    const double floor = (here.kind == is_record ? -SC_INFINITY : here.as.record_2.value) -
        sc_rounding_of(here.kind == is_record ? -SC_INFINITY : here.as.record_2.value,
            objective->size);
    sc_expand_result there = SC_ZERO;
    SC_TRY(sc_expand(workspace, objective->expand.centre, objective->expand.spread,
        &objective->expand.sample, objective->expand.scale, objective->expand.failures, location,
        logRate, &there));
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value -
          (here.kind == is_record ? -SC_INFINITY : here.as.record_2.value) <
          1e-11 * objective->size &&
          !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_pair){location, logRate};
      here = (sc_here_or_sc_expand_result){.kind = is_record_2, .as = {.record_2 = there}};
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_pair escaped_items = point;
      const double escaped_location = escaped_items.item0;
      const double escaped_log_rate = escaped_items.item1;
      const bool condition = escaped_log_rate > 25.0 ||
          sc_exp(escaped_log_rate) * (escaped_location + objective->centre / objective->spread) >
              25.0;
      if (condition) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.as.record_2.value,
            .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.as.record_2.value,
            .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * objective->size) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1,
            .value = here.kind == is_record ? -SC_INFINITY : here.as.record_2.value, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1,
            .value = here.kind == is_record ? -SC_INFINITY : here.as.record_2.value, .outcome = 2};
        return SC_OK;
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, objective->size, factor, step);
    const double_pair given = here.kind == is_record
        ? ((double_pair){here.as.record.gradient0, here.as.record.gradient0})
        : ((double_pair){here.as.record_2.gradient0, here.as.record_2.gradient1});
    const double gain = sc_promised_gain(given.item0, given.item1, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12 * objective->size)) {
      const double_pair inner_items = point;
      *result = (sc_maximise_result){
          .point0 = inner_items.item0 + step.data[0], .point1 = inner_items.item1 + step.data[1],
          .value = (here.kind == is_record ? -SC_INFINITY : here.as.record_2.value) + gain,
          .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1,
          .value = here.kind == is_record ? -SC_INFINITY : here.as.record_2.value, .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, newtonLength)) {
      length = newtonLength;
    } else {
      length = sc_longest_step(here, objective->size, factor, step, &radius, step, &point);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1,
          .value = here.kind == is_record ? -SC_INFINITY : here.as.record_2.value, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){
      .point0 = point.item0, .point1 = point.item1,
      .value = here.kind == is_record ? -SC_INFINITY : here.as.record_2.value, .outcome = 4};
  return SC_OK;
}

/* Whether a search was cut short, so that its last point says nothing about the function. */
static bool sc_is_out_of_budget(int32_t outcome) {
  return outcome == 3 || outcome == 4;
}

SC_VECTORISED sc_status sc_add_by_blocks_for_fit_extreme_value(sc_read_sample_result sample,
    double top, double scale, double shrink, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      const double depth =
          SC_CHOOSE(flag != 0.0, 0.0, top - sc_log_over_in_lanes(scale, x) * shrink);
      const double term = depth * depth;
      sc_add_by_blocks_at(sums, lane, weight, depth, 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_for_fit_extreme_value(const sc_read_sample_result *sample,
    double top, double scale, double shrink, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double depth = isCensoredAtResult ? 0.0 : top - sc_log_over(scale, x) * shrink;
    const double term = depth * depth;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, depth, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, term, 1);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_fit_extreme_value(const sc_read_sample_result *sample,
    double top, double scale, double shrink, double_pair *result) {
  double sums_items[32];
  const sc_burr_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_for_fit_extreme_value(*sample, top, scale, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_for_fit_extreme_value(sample, top, scale, shrink, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_cumulants(double rate, double top, double scale, double shrink,
    double x) {
  const double scaled = rate * (top - sc_log_over(scale, x) * shrink);
  const double v = scaled < 700.0 ? scaled : 700.0;
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_cumulants_in_lanes(double rate, double top, double scale,
    double shrink, double x) {
  const double scaled = rate * (top - sc_log_over_in_lanes(scale, x) * shrink);
  const double v = SC_CHOOSE(scaled < 700.0, scaled, 700.0);
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}
#else
#define sc_cumulants_in_lanes sc_cumulants
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_rate(sc_read_sample_result sample, double rate,
    double top, double scale, double shrink, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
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
      const double_quintuple forEachList =
          sc_cumulants_in_lanes(rate, top, scale, shrink, values.data[lane]);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item3, 3);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item4, 4);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_rate(const sc_read_sample_result *sample, double rate,
    double top, double scale, double shrink, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_quintuple list = sc_cumulants(rate, top, scale, shrink, sample->values.data[row]);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item1, 1);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item2, 2);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item3, 3);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item4, 4);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_rate(sc_workspace *workspace,
    const sc_read_sample_result *sample, double rate, double top, double scale, double shrink,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_burr_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_rate(*sample, rate, top, scale, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_rate(sample, rate, top, scale, shrink, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/*
 * Solves the likelihood equation s = 1 + E[v], where s is the rate times the failures' mean depth.
 * Its one root lies between 1 and 1 + log n. Each pass over the data gives three derivatives, so
 * that Householder's step of order four needs two or three passes.
 */
SC_INLINE sc_status sc_solve_rate(sc_workspace *workspace, const sc_read_sample_result *sample,
    double top, double scale, double shrink, double meanDepth, double guess,
    sc_solve_rate_result *result) {
  double below = 1.0;
  double above = 1.0 + sc_log(sample->count);
  double s = guess < above ? sc_at_least(guess, 1.0) : above;
  for (int32_t pass = 0; pass < 200; pass++) {
    double_quintuple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_rate(workspace, sample, s / meanDepth, top, scale, shrink,
        &sumTermsResult));
    const double total = sumTermsResult.item0;
    const double first = sumTermsResult.item1;
    const double second = sumTermsResult.item2;
    const double third = sumTermsResult.item3;
    const double fourth = sumTermsResult.item4;
    const double mean = first / total;
    const double k2 = second / total - mean * mean;
    const double k3 = third / total - mean * (3.0 * k2 + mean * mean);
    const double k4 =
        fourth / total - 3.0 * k2 * k2 - mean * (4.0 * k3 + mean * (6.0 * k2 + mean * mean));
    const double logTotal = sc_log(total);
    const double newton = (1.0 + mean - s) / (1.0 + k2);
    const double bend = newton * (2.0 + k3) / (1.0 + k2);
    const double twist = newton * newton * (6.0 + k4) / (1.0 + k2);
    const double growth = newton * (1.0 - bend / 2.0) / (1.0 - bend + twist / 6.0);
    const double step = s * growth;
    const double error = step * step * step * step;
    if (sc_abs(newton) < 0.01 && (sc_abs(growth) <= 1e-8 || error <= 1e-12)) {
      const double fall =
          growth * (mean - growth * (k2 / 2.0 - growth * (k3 / 6.0 - growth * k4 / 24.0)));
      *result = (sc_solve_rate_result){.s = s + step, .logTotal = logTotal - fall, .outcome = 0};
      return SC_OK;
    }
    if (newton > 0.0) {
      below = s;
    } else {
      above = s;
    }
    const double next = sc_at_least(s + step, 1.0);
    s = next != s && next >= below && next <= above ? next : (below + above) / 2.0;
  }
  *result = (sc_solve_rate_result){.s = s, .logTotal = SC_NAN, .outcome = 3};
  return SC_OK;
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_burr_NO_ESTIMATE_3);
  }
  if (outcome == 3) {
    return sc_fail(sc_burr_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_burr_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_burr_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_burr_NO_ESTIMATE_4);
}

/*
 * Fits the distribution of minima to transform(x). Without a left-censored row, the location has a
 * closed form, given the scale. The likelihood is that of the transformed data.
 */
SC_INLINE sc_status sc_fit_extreme_value(sc_workspace *workspace,
    const sc_read_sample_result *sample, double transform_scale,
    sc_fit_extreme_value_result *result) {
  SC_TRY(sc_require_spread(sample));
  const double largest = sc_log_over(transform_scale, sample->max);
  const double shrink = sc_normaliser_over(sc_log_over(transform_scale, sample->min), largest);
  const double top = largest * shrink;
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_for_fit_extreme_value(sample, top, transform_scale, shrink, &sumTermsResult));
  const double depths = sumTermsResult.item0;
  const double squares = sumTermsResult.item1;
  const double meanDepth = depths / sample->failures;
  if (meanDepth == 0.0) {
    return sc_fail(sc_burr_DEGENERATE_SAMPLE);
  }
  const double guess = 1.282549830161864 / sc_sqrt(squares / depths / meanDepth - 1.0);
  sc_solve_rate_result solveRateResult = SC_ZERO;
  SC_TRY(sc_solve_rate(workspace, sample, top, transform_scale, shrink, meanDepth, guess,
      &solveRateResult));
  SC_TRY(sc_require_maximum(solveRateResult.outcome));
  const double scale = meanDepth / solveRateResult.s;
  const double logShare = solveRateResult.logTotal - sc_log(sample->failures);
  const double mu = (top + scale * logShare) / shrink;
  if (mu != 0.0) {
    double ignored;
    SC_TRY(sc_representable(sc_abs(mu), &ignored));
  }
  double sigma = 0.0;
  SC_TRY(sc_representable(scale / shrink, &sigma));
  *result = (sc_fit_extreme_value_result){
      .logLikelihood = -sample->failures * (sc_log(sigma) + logShare + 1.0 + solveRateResult.s)};
  return SC_OK;
}

static double sc_point_of(double lower, double upper) {
  if (lower == -SC_INFINITY) {
    return upper;
  }
  return upper == SC_INFINITY || upper == lower ? lower : lower / 2.0 + upper / 2.0;
}

/*
 * Calls `visit` for each row that says something. The end of an interval that reaches past the
 * family's range or the window is open, and given as infinite.
 */
SC_INLINE sc_status sc_each_row(const sc_read_sample_result *rows, double min, double max,
    double *least) {
  for (int32_t row = 0; row < rows->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(rows, row, &weight));
    const double x = rows->values.data[row];
    double flag = 0.0;
    if (rows->censoring.kind == is_undefined) {
      flag = 0.0;
    } else {
      SC_FAIL_IF(row >= rows->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      flag = rows->censoring.as.array.data[row];
    }
    const double from = flag < 0.0 ? -SC_INFINITY : x;
    const double to = flag > 0.0 ? SC_INFINITY : x;
    const double lower = from < to && from <= -SC_INFINITY ? -SC_INFINITY : from;
    const double upper = from < to && to >= SC_INFINITY ? SC_INFINITY : to;
    const bool isCertain = lower == -SC_INFINITY && upper == SC_INFINITY;
    if (weight > 0.0 && !isCertain && !sc_is_nan(upper)) {
      const double point = sc_point_of(lower, upper);
      const double firstFailurePoint = point < min ? min : point > max ? max : point;
      if (upper < SC_INFINITY && firstFailurePoint < *least) {
        *least = firstFailurePoint;
      }
    }
  }
  return SC_OK;
}

/* The least point of a row that is not right-censored. */
SC_INLINE sc_status sc_first_failure(const sc_read_sample_result *data, double *result) {
  double least = SC_INFINITY;
  SC_TRY(sc_each_row(data, data->min, data->max, &least));
  *result = least;
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_of_double(sc_read_sample_result sample, double scale,
    sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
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
          sc_max(sc_log_over_in_lanes(scale, values.data[lane]), 0.0), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_double(const sc_read_sample_result *sample, double scale,
    sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_max(sc_log_over(scale, sample->values.data[row]), 0.0), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_double(const sc_read_sample_result *sample, double scale,
    double_single *result) {
  double sums_items[16];
  const sc_burr_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_double(*sample, scale, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_double(sample, scale, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_alpha(sc_workspace *workspace,
    const sc_read_sample_result *sample, double c, double scale, double logAlpha,
    double_single_with_item6 *result) {
  unsigned char *const before_call = workspace->next;
  const sc_burr_double_array sums = {(double *)sc_take(workspace, 192, sizeof(double)), 192};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)192 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_alpha(*sample, c, scale, logAlpha, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_alpha(sample, c, scale, logAlpha, sums));
  }
  *result = (double_single_with_item6){sc_sum_terms_at(sums, 6)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP tuple_of_12_doubles sc_expand_at_at(double c, double scale, double x, bool isCensored) {
  const double z = c * sc_log_over(scale, x);
  const sc_logistic_tails_result fields = sc_logistic_tails(z);
  const double density = fields.lower * fields.upper;
  const int32_t failed = sc_int32(isCensored ? 0 : 1);
  const double slope = (double)failed * fields.upper;
  const double bend = -(double)failed * density;
  return (tuple_of_12_doubles){
      (double)failed * fields.logLower, slope, slope * z, bend, bend * z, bend * z * z,
      -fields.logUpper, fields.lower, fields.lower * z, density, density * z, density * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP tuple_of_12_doubles sc_expand_at_at_in_lanes(double c, double scale, double x,
    bool isCensored) {
  const double z = c * sc_log_over_in_lanes(scale, x);
  const sc_logistic_tails_result fields = sc_logistic_tails_in_lanes(z);
  const double density = fields.lower * fields.upper;
  const int32_t failed = sc_int32(isCensored ? 0 : 1);
  const double slope = (double)failed * fields.upper;
  const double bend = -(double)failed * density;
  return (tuple_of_12_doubles){
      (double)failed * fields.logLower, slope, slope * z, bend, bend * z, bend * z * z,
      -fields.logUpper, fields.lower, fields.lower * z, density, density * z, density * z * z};
}
#else
#define sc_expand_at_at_in_lanes sc_expand_at_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_array_for_each(sc_read_sample_result sample, double c,
    double scale, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      sc_array_for_each_with_lane(SC_TEMPORARY(tuple_of_12_doubles,
          sc_expand_at_at_in_lanes(c, scale, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_array_for_each(const sc_read_sample_result *sample, double c,
    double scale, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(tuple_of_12_doubles,
        sc_expand_at_at(c, scale, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_expand_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, double c, double scale, tuple_of_11_doubles *result) {
  unsigned char *const before_call = workspace->next;
  const sc_burr_double_array sums = {(double *)sc_take(workspace, 192, sizeof(double)), 192};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)192 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_array_for_each(*sample, c, scale, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_array_for_each(sample, c, scale, sums));
  }
  *result = (tuple_of_11_doubles){
      sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2), sc_sum_terms_at(sums, 3),
      sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5), sc_sum_terms_at(sums, 6),
      sc_sum_terms_at(sums, 7), sc_sum_terms_at(sums, 8), sc_sum_terms_at(sums, 9),
      sc_sum_terms_at(sums, 10), sc_sum_terms_at(sums, 11)};
  workspace->next = before_call;
  return SC_OK;
}

/*
 * The log-likelihood of log x, less failures × log c, with the best k for z = c·log(x / alpha).
 * Its coordinates are c·log alpha (at the present c), log c and log k.
 */
SC_INLINE sc_status sc_expand_at(sc_workspace *workspace, const sc_read_sample_result *sample,
    double c, double scale, sc_expand_at_result_of_double_triple_triple *result) {
  tuple_of_11_doubles sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_for_expand_at(workspace, sample, c, scale, &sumTermsResult));
  const double f1 = sumTermsResult.item1;
  const double f1z = sumTermsResult.item2;
  const double f2 = sumTermsResult.item3;
  const double f2z = sumTermsResult.item4;
  const double f2zz = sumTermsResult.item5;
  const double h = sumTermsResult.item6;
  const double h1 = sumTermsResult.item7;
  const double h1z = sumTermsResult.item8;
  const double h2 = sumTermsResult.item9;
  const double h2z = sumTermsResult.item10;
  const double h2zz = sumTermsResult.item11;
  const double k = sample->failures / h;
  const double slope = f1 - k * h1;
  const double slopeByZ = f1z - k * h1z;
  const double across = k * h2z - f2z - slope;
  *result = (sc_expand_at_result_of_double_triple_triple){
      .hessian = {
          {f2 - k * h2, across, k * h1}, {across, f2zz - k * h2zz + slopeByZ, -k * h1z},
          {k * h1, -k * h1z, -sample->failures}}};
  return SC_OK;
}

static bool sc_is_held(double outcome_part, double rates1, double rates2, int32_t i, int32_t j) {
  return (i == 0 ? outcome_part : i == 1 ? rates1 : rates2) == 0.0 ||
      (j == 0 ? outcome_part : j == 1 ? rates1 : rates2) == 0.0;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_order3(sc_burr_double_array factor, const sc_information *entry) {
  for (int32_t i = 0; i < 3; i++) {
    for (int32_t j = 0; j <= i; j++) {
      double rest = 0.0;
      if (sc_is_held(entry->rates0, entry->rates1, entry->rates2, i, j)) {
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

SC_INLINE double sc_covariance_from_hessian_at(const sc_prepared_covariance_from_hessian *prepared,
    int32_t j) {
  return sc_is_held(prepared->rates0, prepared->rates1, prepared->rates2, prepared->i, j)
      ? 0.0
      : prepared->entries.data[prepared->i * 3 + j];
}

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_triple_triple sc_covariance_from_hessian(const double_triple_triple *hessian,
    double rates0, double rates1, double rates2) {
  double factor_items[9];
  const sc_burr_double_array factor = {factor_items, 9};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[3];
  const sc_burr_double_array column = {column_items, 3};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[9];
  const sc_burr_double_array list = {array_items, 9};
  const sc_burr_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise_order3(factor,
      SC_TEMPORARY(sc_information,
          {.rates0 = rates0, .rates1 = rates1, .rates2 = rates2, .hessian = *hessian}));
  if (isKnown) {
    for (int32_t i = 0; i < 3; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 3; i++) {
      entries.data[i * 3] =
          SC_CHOOSE(i == 0, rates0, SC_CHOOSE(i == 1, rates1, rates2)) * column.data[i] * rates0;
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
  const sc_prepared_covariance_from_hessian callback = {
      .rates0 = rates0, .rates1 = rates1, .rates2 = rates2, .i = 0, .entries = entries};
  const sc_prepared_covariance_from_hessian prepared = {
      .rates0 = rates0, .rates1 = rates1, .rates2 = rates2, .i = 1, .entries = entries};
  const sc_prepared_covariance_from_hessian covarianceFromHessianCallback = {
      .rates0 = rates0, .rates1 = rates1, .rates2 = rates2, .i = 2, .entries = entries};
  return (double_triple_triple){
      {
          sc_covariance_from_hessian_at(&callback, 0), sc_covariance_from_hessian_at(&callback, 1),
          sc_covariance_from_hessian_at(&callback, 2)},
      {
          sc_covariance_from_hessian_at(&prepared, 0), sc_covariance_from_hessian_at(&prepared, 1),
          sc_covariance_from_hessian_at(&prepared, 2)},
      {
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 0),
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 1),
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 2)}};
}

#if SC_HAS_VECTORS
SC_INLINE double sc_log_pdf_in_lanes(const sc_prepared_log_pdf *prepared, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY,
      sc_burrLogKernel(sc_log_over_in_lanes(prepared->scale, x), prepared->c, prepared->k) +
          prepared->logFactor);
}
#else
#define sc_log_pdf_in_lanes sc_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_log_pdf(sc_read_sample_result sample,
    sc_prepared_log_pdf logPdf, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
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
      sc_add_by_blocks_at(sums, lane, weight, sc_log_pdf_in_lanes(&logPdf, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_log_pdf(const sc_read_sample_result *sample,
    const sc_prepared_log_pdf *logPdf, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_log_pdf(logPdf, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_log_pdf(const sc_read_sample_result *sample,
    const sc_prepared_log_pdf *logPdf, double_single *result) {
  double sums_items[16];
  const sc_burr_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_log_pdf(*sample, *logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_log_pdf(sample, logPdf, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_burr_cumulative_in_lanes(double k, double c, double scale, double x) {
  return k * sc_log1pexp(SC_CHOOSE(x < 0.0, -SC_INFINITY, c * sc_log_over_in_lanes(scale, x)));
}
#else
#define sc_burr_cumulative_in_lanes sc_burr_cumulative
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_k(sc_read_sample_result sample, double k, double c,
    double scale, sc_prepared_log_pdf logPdf, sc_burr_double_array sums) {
  double values_items[16];
  const sc_burr_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_burr_double_array list = {array_items, 16};
  const sc_burr_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_burr_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample.censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample.censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample.censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    SC_INTERLEAVED
    for (int32_t lane = 0; lane < 16; lane++) {
      SC_INTERLEAVE(lane);
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      sc_add_by_blocks_at(sums, lane, weight,
          SC_CHOOSE(flag != 0.0, 0.0 - sc_burr_cumulative_in_lanes(k, c, scale, x),
              sc_log_pdf_in_lanes(&logPdf, x)),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_k(const sc_read_sample_result *sample, double k, double c,
    double scale, const sc_prepared_log_pdf *logPdf, sc_burr_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        isCensoredAtResult ? 0.0 - sc_burr_cumulative(k, c, scale, x) : sc_log_pdf(logPdf, x), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_k(const sc_read_sample_result *sample, double k, double c,
    double scale, const sc_prepared_log_pdf *logPdf, double_single *result) {
  double sums_items[16];
  const sc_burr_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_k(*sample, k, c, scale, *logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_k(sample, k, c, scale, logPdf, sums));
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

/* estimate × exp(± z·se / estimate), which stays positive. */
static double_pair sc_log_interval(double estimate, double variance, double alpha) {
  const double factor = variance == 0.0 ? 1.0 : sc_exp(sc_margin(variance, alpha) / estimate);
  return (double_pair){estimate / factor, estimate * factor};
}

SC_VECTORISED sc_burr_status sc_burr_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double alpha, double c, double k) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, c, k)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double logFactor = sc_log(c) + sc_log(k) - sc_log(alpha);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_exp(sc_log_pdf_for_burr_try_pdf_array(SC_TEMPORARY(sc_prepared_log_pdf,
          {.scale = alpha, .c = c, .k = k, .logFactor = logFactor}),
          x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_burr_status sc_burr_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double alpha, double c, double k) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, c, k)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_from_hazard_cdf_for_burr_try_cdf_array(k, c, alpha, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_burr_status sc_burr_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double alpha, double c, double k) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, c, k)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_exp(-sc_burr_cumulative_for_burr_try_cdf_array(k, c, alpha, x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_burr_status sc_burr_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double alpha, double c,
    double k) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, c, k)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_burr_try_icdf_array(k, c, alpha, probability[i]);
    }
  }
  return SC_OK;
}

static sc_burr_status sc_burr_try_fit(const double *data, size_t data_length,
    const double *censoring, size_t censoring_length, const double *frequency,
    size_t frequency_length, double *fit, void *workspace, size_t workspace_size) {
  /* Compiled for these lengths: fit 15. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(censoring_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(censoring == NULL && censoring_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BURR_FIT_WORKSPACE_SIZE(data_length)));
  const optional_double_array unlessEmptyResult = (int32_t)censoring_length == 0
      ? ((optional_double_array){.kind = is_undefined})
      : ((optional_double_array){
          .kind = is_array,
          .as = {.array = {(double *)SC_READ_ONLY(censoring), (int32_t)censoring_length}}});
  const optional_double_array frequency_unless_empty_result = (int32_t)frequency_length == 0
      ? ((optional_double_array){.kind = is_undefined})
      : ((optional_double_array){
          .kind = is_array,
          .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}});
  sc_with_floor_result_optional_double_array withFloorResult = SC_ZERO;
  if (unlessEmptyResult.kind == is_undefined) {
    withFloorResult = (sc_with_floor_result_optional_double_array){
        .kind = is_record,
        .as = {
            .record = {
                .values = {(double *)SC_READ_ONLY(data), (int32_t)data_length},
                .censoring = unlessEmptyResult, .frequency = frequency_unless_empty_result}}};
  } else {
    withFloorResult = (sc_with_floor_result_optional_double_array){
        .kind = is_record_2,
        .as = {
            .record_2 = {
                .values = {(double *)SC_READ_ONLY(data), (int32_t)data_length},
                .censoring = unlessEmptyResult.as.array,
                .frequency = frequency_unless_empty_result}}};
  }
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(withFloorResult, &sample));
  if (sample.min <= 0.0) {
    return sc_fail(sc_burr_OUTSIDE_SUPPORT_2);
  }
  SC_TRY(sc_require_spread(&sample));
  const double shrink =
      sc_normaliser_over(sc_log_over(sample.max, sample.min), sc_log_over(sample.max, sample.max));
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_shrink(&sample, sample.max, shrink, &sumTermsResult));
  const double total = sumTermsResult.item0;
  double centre = total / sample.failures;
  const double top = sc_log_over(sample.max, sample.max) * shrink;
  double_triple frameOfSumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_centre(&arena, &sample, sample.max, shrink, centre, top,
      &frameOfSumTermsResult));
  const double distance = frameOfSumTermsResult.item0;
  const double count = frameOfSumTermsResult.item1;
  const double depth = frameOfSumTermsResult.item2;
  if (depth == 0.0) {
    return sc_fail(sc_burr_DEGENERATE_SAMPLE);
  }
  const double fitBurrCentre = centre / shrink;
  const double spread = distance / count / shrink;
  sc_maximise_result maximiseResult = SC_ZERO;
  SC_TRY(sc_maximise(&arena,
      SC_TEMPORARY(sc_fit_burr_result,
          {
              .size = sample.failures,
              .expand = {
                  .centre = fitBurrCentre, .spread = spread, .sample = sample, .scale = sample.max,
                  .failures = sample.failures},
              .centre = fitBurrCentre, .spread = spread}),
      &maximiseResult));
  if (!sc_is_out_of_budget(maximiseResult.outcome)) {
    sc_fit_extreme_value_result fitExtremeValueResult = SC_ZERO;
    SC_TRY(sc_fit_extreme_value(&arena, &sample, sample.max, &fitExtremeValueResult));
    const double weibull = fitExtremeValueResult.logLikelihood;
    double firstFailureResult = 0.0;
    SC_TRY(sc_first_failure(&sample, &firstFailureResult));
    double_single paretoLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_double(&sample, firstFailureResult, &paretoLogLikelihoodSumTermsResult));
    const double excess = paretoLogLikelihoodSumTermsResult.item0;
    const double pareto = sample.failures * (sc_log(sample.failures / excess) - 1.0);
    if (!(maximiseResult.value > sc_max(weibull, pareto) + 1e-11 * sample.failures)) {
      if (weibull >= pareto) {
        return sc_fail(sc_burr_NO_ESTIMATE_5);
      }
      return sc_fail(sc_burr_NO_ESTIMATE_6);
    }
  }
  SC_TRY(sc_require_maximum(maximiseResult.outcome));
  const double alpha = sc_expTimes(fitBurrCentre + spread * maximiseResult.point0, sample.max);
  double burrCovarianceAlpha = 0.0;
  SC_TRY(sc_representable(alpha, &burrCovarianceAlpha));
  const double location = maximiseResult.point0;
  const double logRate = maximiseResult.point1;
  const double rate = sc_exp(logRate);
  const double logAlpha = fitBurrCentre + spread * location;
  const double c = rate / spread;
  double_single_with_item6 expandAtSumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_log_alpha(&arena, &sample, c, sample.max, logAlpha,
      &expandAtSumTermsResult));
  const double h = expandAtSumTermsResult.item6;
  const double k = sample.failures / h;
  const double burrCovarianceC = sc_exp(maximiseResult.point1) / spread;
  sc_expand_at_result_of_double_triple_triple expandAtResult = SC_ZERO;
  SC_TRY(sc_expand_at(&arena, &sample, burrCovarianceC, burrCovarianceAlpha, &expandAtResult));
  const double_triple_triple covariance = sc_covariance_from_hessian(&expandAtResult.hessian,
      burrCovarianceAlpha / burrCovarianceC, burrCovarianceC, k);
  const double logFactor = sc_log(burrCovarianceC) + sc_log(k) - sc_log(burrCovarianceAlpha);
  const sc_prepared_log_pdf logPdf = {
      .scale = burrCovarianceAlpha, .c = burrCovarianceC, .k = k, .logFactor = logFactor};
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_log_pdf(&sample, &logPdf,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_k(&sample, k, burrCovarianceC, burrCovarianceAlpha, &logPdf,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 15}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, burrCovarianceAlpha, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, burrCovarianceC, 1);
  sc_write_fit_at_of_prepared_write_fit(&visit, k, 2);
  fit[12] = sample.count;
  fit[13] = sample.failures;
  fit[14] = negloglik;
  return SC_OK;
}

static sc_burr_status sc_burr_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 15, lower 3, upper 3. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_burr_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double values2 = fit[2];
  const double variance = fit[3];
  const double covariance11 = fit[7];
  const double covariance22 = fit[11];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_burr_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_burr_INVALID_PARAMETER_2);
  }
  if (!sc_is_in_domain(values2)) {
    return sc_fail(sc_burr_INVALID_PARAMETER_3);
  }
  const double_pair all0 = sc_log_interval(value, variance, alpha);
  const double_pair all1 = sc_log_interval(values1, covariance11, alpha);
  const double_pair all2 = sc_log_interval(values2, covariance22, alpha);
  const double cutToRangeLower = all0.item0;
  const double cutToRangeUpper = all0.item1;
  const double second_lower = all1.item0;
  const double second_upper = all1.item1;
  const double third_lower = all2.item0;
  const double third_upper = all2.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = second_lower < 0.0 ? 0.0 : second_lower;
  const double second_low = third_lower < 0.0 ? 0.0 : third_lower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  lower[1] = intervals_low;
  upper[1] = second_upper;
  lower[2] = second_low;
  upper[2] = third_upper;
  return SC_OK;
}

double sc_burr_pdf(double x, double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k)
      ? sc_exp(sc_log_pdf(
          SC_TEMPORARY(sc_prepared_log_pdf, sc_burr_pdf_of_double(alpha, c, k).logDensity), x))
      : SC_NAN;
}

double sc_burr_cdf(double x, double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k) ? sc_from_hazard_cdf(k, c, alpha, x) : SC_NAN;
}

double sc_burr_survival(double x, double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k) ? sc_exp(-sc_burr_cumulative(k, c, alpha, x)) : SC_NAN;
}

double sc_burr_icdf(double probability, double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k) ? sc_on_probabilities(k, c, alpha, probability) : SC_NAN;
}

double sc_burr_mean(double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k) ? sc_mean(alpha, c, k) : SC_NAN;
}

double sc_burr_variance(double alpha, double c, double k) {
  return sc_are_valid(alpha, c, k) ? sc_burr_variance_of_double(alpha, c, k) : SC_NAN;
}

sc_status sc_burr_pdf_array(const double *x, size_t count, double alpha, double c, double k,
    double *results) {
  return sc_burr_try_pdf_array(x, count, results, count, alpha, c, k);
}

sc_status sc_burr_cdf_array(const double *x, size_t count, double alpha, double c, double k,
    double *results) {
  return sc_burr_try_cdf_array(x, count, results, count, alpha, c, k);
}

sc_status sc_burr_survival_array(const double *x, size_t count, double alpha, double c, double k,
    double *results) {
  return sc_burr_try_survival_array(x, count, results, count, alpha, c, k);
}

sc_status sc_burr_icdf_array(const double *probability, size_t count, double alpha, double c,
    double k, double *results) {
  return sc_burr_try_icdf_array(probability, count, results, count, alpha, c, k);
}

sc_status sc_burr_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_burr_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  fit->cause = sc_burr_try_fit(data, count, censoring, censoring == NULL ? 0u : count, frequency,
      frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_burr_cause_status(fit->cause);
}

const char *sc_burr_fit_message(const sc_burr_fit_result *fit) {
  return sc_burr_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_burr_intervals(const sc_burr_fit_result *fit, double alpha, double lower[3],
    double upper[3]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_burr_cause_status(sc_burr_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_burr)
SC_MEND_EXPORTED(sc_burr, sc_burr_pdf)
SC_MEND_EXPORTED(sc_burr, sc_burr_cdf)
SC_MEND_EXPORTED(sc_burr, sc_burr_survival)
SC_MEND_EXPORTED(sc_burr, sc_burr_icdf)
SC_MEND_EXPORTED(sc_burr, sc_burr_mean)
SC_MEND_EXPORTED(sc_burr, sc_burr_variance)
SC_MEND_EXPORTED(sc_burr, sc_burr_pdf_array)
SC_MEND_EXPORTED(sc_burr, sc_burr_cdf_array)
SC_MEND_EXPORTED(sc_burr, sc_burr_survival_array)
SC_MEND_EXPORTED(sc_burr, sc_burr_icdf_array)
SC_MEND_EXPORTED(sc_burr, sc_burr_fit)
SC_MEND_EXPORTED(sc_burr, sc_burr_fit_message)
SC_MEND_EXPORTED(sc_burr, sc_burr_intervals)
SC_MEND(sc_burr, sc_burr_cause_message)
SC_MEND(sc_burr, sc_burr_cause_status)
SC_MEND(sc_burr, sc_is_in_domain)
SC_MEND(sc_burr, sc_are_valid)
SC_MEND(sc_burr, sc_exp_bend)
SC_MEND(sc_burr, sc_exp_near_zero)
SC_MEND(sc_burr, sc_power_in)
SC_MEND(sc_burr, sc_ordinary_exp)
SC_MEND(sc_burr, sc_log_series)
SC_MEND(sc_burr, sc_log_of_reduced)
SC_MEND(sc_burr, sc_reduce_ordinary_one_plus)
SC_MEND(sc_burr, sc_log_or_limit)
SC_MEND(sc_burr, sc_log_or_limit_in_lanes)
SC_MEND(sc_burr, sc_is_middling)
SC_MEND(sc_burr, sc_log_of_quotient)
SC_MEND(sc_burr, sc_lift_for)
SC_MEND(sc_burr, sc_lift_for_in_lanes)
SC_MEND(sc_burr, sc_log_of_any_quotient)
SC_MEND(sc_burr, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_burr, sc_log_over)
SC_MEND(sc_burr, sc_log_over_in_lanes)
SC_MEND(sc_burr, sc_log_pdf)
SC_MEND(sc_burr, sc_burr_pdf_of_double)
SC_MEND(sc_burr, sc_exp_complement)
SC_MEND(sc_burr, sc_exp_complement_in_lanes)
SC_MEND(sc_burr, sc_burr_cumulative)
SC_MEND(sc_burr, sc_from_hazard_cdf)
SC_MEND(sc_burr, sc_hazard_at)
SC_MEND(sc_burr, sc_hazard_at_in_lanes)
SC_MEND(sc_burr, sc_on_probabilities)
SC_MEND(sc_burr, sc_mean)
SC_MEND(sc_burr, sc_burr_variance_with_h)
SC_MEND(sc_burr, sc_burr_variance_of_double)
SC_MEND(sc_burr, sc_log_pdf_for_burr_try_pdf_array)
SC_MEND(sc_burr, sc_burr_cumulative_for_burr_try_cdf_array)
SC_MEND(sc_burr, sc_from_hazard_cdf_for_burr_try_cdf_array)
SC_MEND(sc_burr, sc_on_probabilities_for_burr_try_icdf_array)
SC_MEND(sc_burr, sc_check_censoring)
SC_MEND(sc_burr, sc_check_frequency)
SC_MEND(sc_burr, sc_array_fill_of_double)
SC_MEND(sc_burr, sc_take_of_array)
SC_MEND(sc_burr, sc_extremes_by_lanes)
SC_MEND(sc_burr, sc_weight_at_for_read_sample)
SC_MEND(sc_burr, sc_read_sample)
SC_MEND(sc_burr, sc_weight_at_of_read_sample_result)
SC_MEND(sc_burr, sc_span_of)
SC_MEND(sc_burr, sc_require_spread)
SC_MEND(sc_burr, sc_normaliser)
SC_MEND(sc_burr, sc_normaliser_over)
SC_MEND(sc_burr, sc_array_fill_of_int)
SC_MEND(sc_burr, sc_is_plain_sample)
SC_MEND(sc_burr, sc_add_by_blocks_at)
SC_MEND(sc_burr, sc_add_by_blocks_with_shrink)
SC_MEND(sc_burr, sc_is_censored_at)
SC_MEND(sc_burr, sc_add_by_rows_at)
SC_MEND(sc_burr, sc_add_by_rows_with_shrink)
SC_MEND(sc_burr, sc_sum_of_lanes)
SC_MEND(sc_burr, sc_sum_terms_at)
SC_MEND(sc_burr, sc_sum_terms_with_shrink)
SC_MEND(sc_burr, sc_frame_of)
SC_MEND(sc_burr, sc_frame_of_in_lanes)
SC_MEND(sc_burr, sc_add_by_blocks_with_centre)
SC_MEND(sc_burr, sc_add_by_rows_with_centre)
SC_MEND(sc_burr, sc_sum_terms_with_centre)
SC_MEND(sc_burr, sc_rounding_of)
SC_MEND(sc_burr, sc_array_for_each_with_lane)
SC_MEND(sc_burr, sc_logistic_tails)
SC_MEND(sc_burr, sc_logistic_tails_in_lanes)
SC_MEND(sc_burr, sc_expand_at_at_with_log_alpha)
SC_MEND(sc_burr, sc_expand_at_at_in_lanes_with_log_alpha)
SC_MEND(sc_burr, sc_add_by_blocks_with_log_alpha)
SC_MEND(sc_burr, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_burr, sc_add_by_rows_with_log_alpha)
SC_MEND(sc_burr, sc_sum_terms_for_expand)
SC_MEND(sc_burr, sc_expand_at_with_log_alpha)
SC_MEND(sc_burr, sc_profiled)
SC_MEND(sc_burr, sc_expand)
SC_MEND(sc_burr, sc_is_finite_expansion)
SC_MEND(sc_burr, sc_stiffness)
SC_MEND(sc_burr, sc_stiffness_in_lanes)
SC_MEND(sc_burr, sc_factorise_of_int)
SC_MEND(sc_burr, sc_solve_factored)
SC_MEND(sc_burr, sc_damped_step_damping0)
SC_MEND(sc_burr, sc_promised_gain)
SC_MEND(sc_burr, sc_is_modest)
SC_MEND(sc_burr, sc_fits)
SC_MEND(sc_burr, sc_factorise_with_damping)
SC_MEND(sc_burr, sc_damped_step)
SC_MEND(sc_burr, sc_longest_step)
SC_MEND(sc_burr, sc_maximise)
SC_MEND(sc_burr, sc_is_out_of_budget)
SC_MEND(sc_burr, sc_add_by_blocks_for_fit_extreme_value)
SC_MEND(sc_burr, sc_add_by_rows_for_fit_extreme_value)
SC_MEND(sc_burr, sc_sum_terms_for_fit_extreme_value)
SC_MEND(sc_burr, sc_cumulants)
SC_MEND(sc_burr, sc_cumulants_in_lanes)
SC_MEND(sc_burr, sc_add_by_blocks_with_rate)
SC_MEND(sc_burr, sc_add_by_rows_with_rate)
SC_MEND(sc_burr, sc_sum_terms_with_rate)
SC_MEND(sc_burr, sc_solve_rate)
SC_MEND(sc_burr, sc_require_maximum)
SC_MEND(sc_burr, sc_representable)
SC_MEND(sc_burr, sc_fit_extreme_value)
SC_MEND(sc_burr, sc_point_of)
SC_MEND(sc_burr, sc_each_row)
SC_MEND(sc_burr, sc_first_failure)
SC_MEND(sc_burr, sc_add_by_blocks_of_double)
SC_MEND(sc_burr, sc_add_by_rows_of_double)
SC_MEND(sc_burr, sc_sum_terms_of_double)
SC_MEND(sc_burr, sc_sum_terms_with_log_alpha)
SC_MEND(sc_burr, sc_expand_at_at)
SC_MEND(sc_burr, sc_expand_at_at_in_lanes)
SC_MEND(sc_burr, sc_add_by_blocks_by_array_for_each)
SC_MEND(sc_burr, sc_add_by_rows_by_array_for_each)
SC_MEND(sc_burr, sc_sum_terms_for_expand_at)
SC_MEND(sc_burr, sc_expand_at)
SC_MEND(sc_burr, sc_is_held)
SC_MEND(sc_burr, sc_factorise_order3)
SC_MEND(sc_burr, sc_covariance_from_hessian_at)
SC_MEND(sc_burr, sc_covariance_from_hessian)
SC_MEND(sc_burr, sc_log_pdf_in_lanes)
SC_MEND(sc_burr, sc_add_by_blocks_of_prepared_log_pdf)
SC_MEND(sc_burr, sc_add_by_rows_of_prepared_log_pdf)
SC_MEND(sc_burr, sc_sum_terms_of_prepared_log_pdf)
SC_MEND(sc_burr, sc_burr_cumulative_in_lanes)
SC_MEND(sc_burr, sc_add_by_blocks_with_k)
SC_MEND(sc_burr, sc_add_by_rows_with_k)
SC_MEND(sc_burr, sc_sum_terms_with_k)
SC_MEND(sc_burr, sc_write_fit_at_with_j)
SC_MEND(sc_burr, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_burr, sc_margin)
SC_MEND(sc_burr, sc_log_interval)
SC_MEND(sc_burr, sc_burr_try_pdf_array)
SC_MEND(sc_burr, sc_burr_try_cdf_array)
SC_MEND(sc_burr, sc_burr_try_survival_array)
SC_MEND(sc_burr, sc_burr_try_icdf_array)
SC_MEND(sc_burr, sc_burr_try_fit)
SC_MEND(sc_burr, sc_burr_try_intervals)
SC_MEND_END
#endif

