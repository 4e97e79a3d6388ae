/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Weibull3: A is positive and finite; B is positive and finite; theta is finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_weibull3_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_weibull3_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_weibull3_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_weibull3_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_weibull3_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_weibull3_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_weibull3_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_weibull3_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_weibull3_NO_ESTIMATE = 39,
  /* data for Weibull3 must have at least two distinct values */
  sc_weibull3_DEGENERATE_SAMPLE = 41,
  /* Weibull3 has no finite estimate: every uncensored value of data is the largest value */
  sc_weibull3_NO_ESTIMATE_2 = 43,
  /* the Weibull3 estimate is beyond the range of a double: rescale data */
  sc_weibull3_NO_ESTIMATE_3 = 44,
  /* Weibull3 has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_weibull3_NO_ESTIMATE_4 = 45,
  /* the Weibull3 fit did not converge within maxIter */
  sc_weibull3_NO_CONVERGENCE_2 = 46,
  /* the Weibull3 fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_weibull3_NO_CONVERGENCE_3 = 48,
  /* Weibull3 has no finite estimate: theta falls without bound, so fit ExtremeValue to data instead */
  sc_weibull3_NO_ESTIMATE_5 = 50,
  /* Weibull3 has no finite estimate: the likelihood rises without bound as theta nears the least failure, so fix theta */
  sc_weibull3_NO_ESTIMATE_6 = 51,
  /* alpha must be between 0 and 1 */
  sc_weibull3_INVALID_OPTION_4 = 52,
  /* A of Weibull3 must be positive and finite */
  sc_weibull3_INVALID_PARAMETER = 53,
  /* B of Weibull3 must be positive and finite */
  sc_weibull3_INVALID_PARAMETER_2 = 54,
  /* theta of Weibull3 must be finite */
  sc_weibull3_INVALID_PARAMETER_3 = 55
};

typedef struct {
  double *data;
  int32_t length;
} sc_weibull3_double_array;

enum {is_undefined = 1, is_array = 2, is_number = 3};

typedef struct {
  double scale;
  double B;
} sc_prepared_log_kernel;

typedef struct {
  double B;
  sc_prepared_log_kernel kernel;
  double A;
  double theta;
} sc_prepared_with_threshold;

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_result;

typedef struct {
  double power;
  double A;
} sc_prepared_from_hazard_icdf;

typedef struct {
  double theta;
  sc_prepared_from_hazard_icdf evaluate;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_weibull3_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_weibull3_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result;

typedef struct {
  sc_weibull3_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  int32_t kind;
  union { double number; } as;
} optional_double;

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
  double top;
  double first;
  double gap;
  double shrink;
} sc_depth_of;

typedef struct {
  double rate;
  sc_depth_of depthOf;
} sc_prepared_cumulants;

typedef struct {
  double mu;
  double sigma;
  double logLikelihood;
} sc_fit_extreme_value_result_with_mu;

typedef struct {
  double logAgeFirst;
  double logAgeGap;
  double B;
  double mu;
} sc_prepared_section_at;

typedef struct {
  double A;
  double B;
  double logLikelihood;
  double slope;
} sc_section_at_result;

typedef struct {
  sc_read_sample_result sample;
  double first;
} sc_at;

typedef struct {
  sc_at at;
} sc_fall;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

typedef struct {
  sc_at at;
  bool *risesToLimit;
  double widest;
  double first;
  sc_fall fall;
  double *greatest;
  double_triple *best;
} sc_walk_parts;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

typedef struct {
  double_triple item0;
  double_triple item1;
  double_triple item2;
} double_triple_triple;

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
  sc_weibull3_double_array entries;
} sc_prepared_covariance_from_hessian;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double B;
  double scale;
} sc_prepared_log_cumulative;

typedef struct {
  sc_prepared_log_cumulative logHazard;
} sc_prepared_from_hazard_log_survival;

typedef struct {
  sc_prepared_log_kernel kernel;
  double logFactor;
  double theta;
} sc_prepared_with_threshold_with_log_factor;

typedef struct {
  sc_prepared_from_hazard_log_survival evaluate;
  double theta;
  sc_prepared_with_threshold_with_log_factor logPdf;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_weibull3_double_array fit;
  int32_t i;
  double_triple_triple covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_weibull3_double_array fit;
  double_triple_triple covariance;
} sc_prepared_write_fit;

static const char *sc_weibull3_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_weibull3_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_weibull3_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_weibull3_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_weibull3_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_weibull3_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_weibull3_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_weibull3_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_weibull3_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_weibull3_DEGENERATE_SAMPLE:
      found = "data for Weibull3 must have at least two distinct values";
      break;
    case sc_weibull3_NO_ESTIMATE_2:
      found =
          "Weibull3 has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_weibull3_NO_ESTIMATE_3:
      found = "the Weibull3 estimate is beyond the range of a double: rescale data";
      break;
    case sc_weibull3_NO_ESTIMATE_4:
      found =
          "Weibull3 has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_weibull3_NO_CONVERGENCE_2:
      found = "the Weibull3 fit did not converge within maxIter";
      break;
    case sc_weibull3_NO_CONVERGENCE_3:
      found =
          "the Weibull3 fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_weibull3_NO_ESTIMATE_5:
      found =
          "Weibull3 has no finite estimate: theta falls without bound, so fit ExtremeValue to data instead";
      break;
    case sc_weibull3_NO_ESTIMATE_6:
      found =
          "Weibull3 has no finite estimate: the likelihood rises without bound as theta nears the least failure, so fix theta";
      break;
    case sc_weibull3_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_weibull3_INVALID_PARAMETER:
      found = "A of Weibull3 must be positive and finite";
      break;
    case sc_weibull3_INVALID_PARAMETER_2:
      found = "B of Weibull3 must be positive and finite";
      break;
    case sc_weibull3_INVALID_PARAMETER_3:
      found = "theta of Weibull3 must be finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_weibull3_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_weibull3_SIZE_MISMATCH:
    case sc_weibull3_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_weibull3_INVALID_OPTION:
    case sc_weibull3_INVALID_OPTION_2:
    case sc_weibull3_INVALID_OPTION_3:
    case sc_weibull3_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_weibull3_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_weibull3_OUTSIDE_SUPPORT:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_weibull3_NO_ESTIMATE:
    case sc_weibull3_NO_ESTIMATE_2:
    case sc_weibull3_NO_ESTIMATE_3:
    case sc_weibull3_NO_ESTIMATE_4:
    case sc_weibull3_NO_ESTIMATE_5:
    case sc_weibull3_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_weibull3_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_weibull3_NO_CONVERGENCE_2:
    case sc_weibull3_NO_CONVERGENCE_3:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_weibull3_INVALID_PARAMETER:
    case sc_weibull3_INVALID_PARAMETER_2:
    case sc_weibull3_INVALID_PARAMETER_3:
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

static bool sc_are_valid(double value, double list1, double compared_part) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  if (!sc_is_in_domain(list1)) {
    return false;
  }
  if (!sc_is_finite(compared_part)) {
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

SC_IN_LOOP bool sc_is_middling(double x) {
  return x > 1e-150 && x < 1e+150;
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

SC_IN_LOOP double sc_log_kernel_for_add_by_rows(double scale, double B, double x) {
  const double t = sc_log_over(scale, x);
  const double hazard = sc_exp(B * t);
  return x < 0.0 || hazard == SC_INFINITY
      ? -SC_INFINITY
      : (B == 1.0 ? 0.0 : (B - 1.0) * t) - hazard;
}

SC_INLINE double sc_with_threshold_at_for_weibull3_pdf(const sc_prepared_with_threshold *prepared,
    double x) {
  return prepared->B *
      sc_expOver(sc_log_kernel_for_add_by_rows(prepared->kernel.scale, prepared->kernel.B,
          x - prepared->theta),
          prepared->A);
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

SC_IN_LOOP double sc_weibull_cumulative_for_weibull3_cdf(double B, double scale, double x) {
  return sc_exp(x < 0.0 ? -SC_INFINITY : B * sc_log_over(scale, x));
}

static double sc_with_threshold_at_for_weibull3_cdf(double B, double scale, double theta,
    double x) {
  return sc_exp_complement(sc_weibull_cumulative_for_weibull3_cdf(B, scale, x - theta));
}

static double sc_with_threshold_at_for_weibull3_survival(double B, double scale, double theta,
    double x) {
  return sc_exp(-sc_weibull_cumulative_for_weibull3_cdf(B, scale, x - theta));
}

SC_IN_LOOP double sc_log_of_reduced(sc_reduce_ordinary_result reduced) {
  const double s = reduced.fraction / (2.0 + reduced.fraction);
  const double square = s * s;
  const double quadratic = 0.5 * reduced.fraction * reduced.fraction;
  const double rest = s * quadratic + (double)reduced.exponent * -4.2009150726810846e-11;
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + (s * square * sc_log_series(square) + rest - quadratic));
}

SC_INLINE sc_reduce_ordinary_result sc_reduce_ordinary(double x) {
  const double power = sc_power_into(x, 0.75);
  return (sc_reduce_ordinary_result){.exponent = -sc_exponent(power), .fraction = x * power - 1.0};
}

/* The same bits as log, for a hazard, which unless infinite is far from overflow. */
SC_IN_LOOP double sc_log_of_hazard(double h) {
  if (SC_HAS_VECTORS != 0 || SC_HAS_VECTORS == 0) {
    return sc_log(h);
  }
  const sc_reduce_ordinary_result fields = sc_reduce_ordinary(h * 18446744073709552000.0);
  return sc_log_or_limit(h,
      sc_log_of_reduced((sc_reduce_ordinary_result){
          .exponent = fields.exponent - 64, .fraction = fields.fraction}));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_of_hazard_in_lanes(double h) {
  if (false || SC_HAS_VECTORS == 0) {
    return sc_log(h);
  }
  const sc_reduce_ordinary_result fields = sc_reduce_ordinary(h * 18446744073709552000.0);
  return sc_log_or_limit_in_lanes(h,
      sc_log_of_reduced((sc_reduce_ordinary_result){
          .exponent = fields.exponent - 64, .fraction = fields.fraction}));
}
#else
#define sc_log_of_hazard_in_lanes sc_log_of_hazard
#endif

/* Reduces 1 + x, if that is ordinary, without rounding it. */
SC_INLINE sc_reduce_ordinary_result sc_reduce_ordinary_one_plus(double x) {
  const double power = sc_power_into(1.0 + x, 0.75);
  return (sc_reduce_ordinary_result){
      .exponent = -sc_exponent(power), .fraction = x * power + (power - 1.0)};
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

SC_INLINE double sc_on_probabilities(sc_prepared_on_probabilities prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = prepared.theta +
      sc_expTimes(prepared.evaluate.power * sc_log_of_hazard(sc_hazard_at(isProbability ? p : 0.5)),
          prepared.evaluate.A);
  return isProbability ? quantile : SC_NAN;
}

/* The power of the cumulative hazard that gives a quantile. */
static double sc_quantile_power(double B) {
  return sc_at_most(1.0 / B, 1.7976931348623157e+308);
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double A, double B, double theta) {
  const double power = sc_quantile_power(B);
  return (sc_prepared_on_probabilities){.theta = theta, .evaluate = {.power = power, .A = A}};
}

static double sc_mean(double A, double B) {
  return B < 0.001 ? SC_INFINITY : sc_expTimes(sc_logGammaSlope(1.0, 1.0 / B) / B, A);
}

static double sc_with_threshold_mean(double A, double B, double theta) {
  return theta + sc_mean(A, B);
}

static double sc_weibull_variance_of_double(double A, double B) {
  const double centre = sc_mean(A, B);
  if (centre == SC_INFINITY) {
    return SC_INFINITY;
  }
  return centre * (centre * sc_expm1(sc_logGammaBend(1.0, 1.0 / B) / B / B));
}

SC_IN_LOOP double sc_log_kernel_for_weibull3_pdf_array(double scale, double B, double x) {
  const double t = sc_log_over_in_lanes(scale, x);
  const double hazard = sc_exp(B * t);
  return SC_CHOOSE(x < 0.0 || hazard == SC_INFINITY, -SC_INFINITY,
      SC_CHOOSE(B == 1.0, 0.0, (B - 1.0) * t) - hazard);
}

SC_INLINE double sc_with_threshold_at_for_weibull3_pdf_array(
    const sc_prepared_with_threshold *prepared, double x) {
  return prepared->B *
      sc_expOver(sc_log_kernel_for_weibull3_pdf_array(prepared->kernel.scale, prepared->kernel.B,
          x - prepared->theta),
          prepared->A);
}

SC_IN_LOOP double sc_weibull_cumulative_for_weibull3_cdf_array(double B, double scale, double x) {
  return sc_exp(SC_CHOOSE(x < 0.0, -SC_INFINITY, B * sc_log_over_in_lanes(scale, x)));
}

SC_IN_LOOP double sc_with_threshold_at_for_weibull3_cdf_array(double B, double scale, double theta,
    double x) {
  return sc_exp_complement_in_lanes(sc_weibull_cumulative_for_weibull3_cdf_array(B, scale,
      x - theta));
}

SC_IN_LOOP double sc_with_threshold_at_for_weibull3_try_survival_array(double B, double scale,
    double theta, double x) {
  return sc_exp(-sc_weibull_cumulative_for_weibull3_cdf_array(B, scale, x - theta));
}

SC_INLINE double sc_on_probabilities_for_weibull3_icdf_array(sc_prepared_on_probabilities prepared,
    double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = prepared.theta +
      sc_expTimes(prepared.evaluate.power *
          sc_log_of_hazard_in_lanes(sc_hazard_at_in_lanes(SC_CHOOSE(isProbability, p, 0.5))),
          prepared.evaluate.A);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_weibull3_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_weibull3_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_weibull3_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_weibull3_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_weibull3_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_weibull3_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_weibull3_double_array sc_array_fill_of_double(sc_weibull3_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_weibull3_double_array lows, sc_weibull3_double_array highs,
    sc_weibull3_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_weibull3_double_array values, double_pair *result) {
  double array_items[32];
  const sc_weibull3_double_array list = {array_items, 32};
  const sc_weibull3_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_weibull3_double_array array = {second_array_items, 32};
  const sc_weibull3_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_weibull3_double_array sums = {sums_items, 32};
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
SC_INLINE sc_status sc_weight_at_of_with_floor_result(const sc_with_floor_result *fields,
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
  if (fields->censoring.kind != is_undefined && fields->values.data[row] <= -SC_INFINITY &&
      flag == 1.0) {
    *result = 0.0;
    return SC_OK;
  }
  if (flag < 0.0 && fields->values.data[row] == SC_INFINITY) {
    *result = 0.0;
    return SC_OK;
  }
  *result =
      sc_is_nan(fields->values.data[row]) || sc_is_nan(flag) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(const sc_with_floor_result *columns,
    sc_read_sample_result *result) {
  if (columns->censoring.kind != is_undefined) {
    SC_TRY(sc_check_censoring(columns->censoring.as.array, columns->values.length));
  }
  if (columns->frequency.kind != is_undefined) {
    SC_TRY(sc_check_frequency(columns->frequency.as.array, columns->values.length));
  }
  double count = 0.0;
  double failures = 0.0;
  double min = SC_INFINITY;
  double max = -SC_INFINITY;
  if (columns->censoring.kind == is_undefined && columns->frequency.kind == is_undefined &&
      SC_HAS_VECTORS != 0 && columns->values.length >= 128) {
    double_pair extremesByLanesResult = SC_ZERO;
    SC_TRY(sc_extremes_by_lanes(columns->values, &extremesByLanesResult));
    const double least = extremesByLanesResult.item0;
    const double greatest = extremesByLanesResult.item1;
    if (least <= greatest && least != 0.0 && greatest != 0.0) {
      count = (double)columns->values.length;
      failures = (double)columns->values.length;
      min = least;
      max = greatest;
    }
  }
  const bool isRead = count > 0.0;
  for (int32_t row = 0; row < columns->values.length && !isRead; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_with_floor_result(columns, row, &weight));
    if (weight == 0.0) {
      continue;
    }
    count += weight;
    double value = 0.0;
    if (columns->censoring.kind == is_undefined) {
      value = weight;
    } else {
      SC_FAIL_IF(row >= columns->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      value = weight * (1.0 - columns->censoring.as.array.data[row]);
    }
    failures += value;
    if (columns->values.data[row] < min) {
      min = columns->values.data[row];
    }
    if (columns->values.data[row] > max) {
      max = columns->values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_weibull3_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_weibull3_OUTSIDE_SUPPORT);
  }
  if (columns->frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_weibull3_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_weibull3_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = columns->values, .censoring = columns->censoring, .frequency = columns->frequency,
      .count = count, .failures = failures, .min = min, .max = max};
  return SC_OK;
}

/* The columns for a family's own fit, to which a life that is censored at 0 adds nothing. */
SC_INLINE sc_with_floor_result sc_with_floor(sc_weibull3_double_array values,
    optional_double_array censoring, optional_double_array frequency) {
  if (censoring.kind == is_undefined) {
    return (sc_with_floor_result){.values = values, .censoring = censoring, .frequency = frequency};
  }
  return (sc_with_floor_result){
      .values = values, .censoring = {.kind = is_array, .as = {.array = censoring.as.array}},
      .frequency = frequency};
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
    compared_part = fields->values.data[row] <= -SC_INFINITY;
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
    return sc_fail(sc_weibull3_DEGENERATE_SAMPLE);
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
  return sc_fail(sc_weibull3_NO_ESTIMATE_2);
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

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_weibull3_NO_ESTIMATE_3);
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

static sc_weibull3_double_array sc_array_fill_of_int(sc_weibull3_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_weibull3_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_top(sc_read_sample_result sample, double top,
    double shrink, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull3_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      const double depth = SC_CHOOSE(flag != 0.0, 0.0, top - x * shrink);
      const double term = depth * depth;
      sc_add_by_blocks_at(sums, lane, weight, depth, 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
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

SC_INLINE void sc_add_by_rows_at(sc_weibull3_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_top(const sc_read_sample_result *sample, double top,
    double shrink, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double depth = isCensoredAtResult ? 0.0 : top - x * shrink;
    const double term = depth * depth;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, depth, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, term, 1);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_weibull3_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_weibull3_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_top(const sc_read_sample_result *sample, double top,
    double shrink, double_pair *result) {
  double sums_items[32];
  const sc_weibull3_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_top(*sample, top, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_top(sample, top, shrink, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_IN_LOOP void sc_array_for_each_with_lane(const double_quintuple *list,
    sc_weibull3_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
}

SC_IN_LOOP double_quintuple sc_cumulants_at_with_rate(double rate, double top, double shrink,
    double x) {
  const double scaled = rate * (top - x * shrink);
  const double v = scaled < 700.0 ? scaled : 700.0;
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_cumulants_at_in_lanes_with_rate(double rate, double top,
    double shrink, double x) {
  const double scaled = rate * (top - x * shrink);
  const double v = SC_CHOOSE(scaled < 700.0, scaled, 700.0);
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}
#else
#define sc_cumulants_at_in_lanes_with_rate sc_cumulants_at_with_rate
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_rate(sc_read_sample_result sample, double rate,
    double top, double shrink, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_cumulants_at_in_lanes_with_rate(rate, top, shrink, values.data[lane])),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_optional_double_array(const double_quintuple *list,
    sc_weibull3_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
}

SC_INLINE sc_status sc_add_by_rows_with_rate(const sc_read_sample_result *sample, double rate,
    double top, double shrink, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_cumulants_at_with_rate(rate, top, shrink, sample->values.data[row])),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_rate(sc_workspace *workspace,
    const sc_read_sample_result *sample, double rate, double top, double shrink,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull3_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_rate(*sample, rate, top, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_rate(sample, rate, top, shrink, sums));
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
SC_INLINE sc_status sc_solve_rate_with_top(sc_workspace *workspace,
    const sc_read_sample_result *sample, double top, double shrink, double meanDepth, double guess,
    sc_solve_rate_result *result) {
  double below = 1.0;
  double above = 1.0 + sc_log(sample->count);
  double s = guess < above ? sc_at_least(guess, 1.0) : above;
  for (int32_t pass = 0; pass < 200; pass++) {
    double_quintuple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_rate(workspace, sample, s / meanDepth, top, shrink, &sumTermsResult));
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
    return sc_fail(sc_weibull3_NO_ESTIMATE_4);
  }
  if (outcome == 3) {
    return sc_fail(sc_weibull3_NO_CONVERGENCE_2);
  }
  return sc_fail(sc_weibull3_NO_CONVERGENCE_3);
}

/*
 * Fits the distribution of minima to transform(x). Without a left-censored row, the location has a
 * closed form, given the scale. The likelihood is that of the transformed data.
 */
SC_INLINE sc_status sc_fit_extreme_value(sc_workspace *workspace,
    const sc_read_sample_result *sample, sc_fit_extreme_value_result *result) {
  SC_TRY(sc_require_spread(sample));
  const double largest = sample->max;
  const double shrink = sc_normaliser_over(sample->min, largest);
  const double top = largest * shrink;
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_top(sample, top, shrink, &sumTermsResult));
  const double depths = sumTermsResult.item0;
  const double squares = sumTermsResult.item1;
  const double meanDepth = depths / sample->failures;
  if (meanDepth == 0.0) {
    return sc_fail(sc_weibull3_DEGENERATE_SAMPLE);
  }
  const double guess = 1.282549830161864 / sc_sqrt(squares / depths / meanDepth - 1.0);
  sc_solve_rate_result solveRateResult = SC_ZERO;
  SC_TRY(sc_solve_rate_with_top(workspace, sample, top, shrink, meanDepth, guess,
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

SC_IN_LOOP double sc_log_age(double first, double gap, double x) {
  return sc_at_least(sc_log1p(sc_at_least((x - first) / gap, -1.0)), -700.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_age_in_lanes(double first, double gap, double x) {
  return sc_at_least(sc_log1p(sc_at_least((x - first) / gap, sc_held(-1.0))), sc_held(-700.0));
}
#else
#define sc_log_age_in_lanes sc_log_age
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_first(sc_read_sample_result sample, double top,
    double transform_first, double gap, double shrink, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull3_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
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
          SC_CHOOSE(flag != 0.0, 0.0, top - sc_log_age_in_lanes(transform_first, gap, x) * shrink);
      const double term = depth * depth;
      sc_add_by_blocks_at(sums, lane, weight, depth, 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_first(const sc_read_sample_result *sample, double top,
    double first, double gap, double shrink, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double depth = isCensoredAtResult ? 0.0 : top - sc_log_age(first, gap, x) * shrink;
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
SC_INLINE sc_status sc_sum_terms_with_first(const sc_read_sample_result *sample, double top,
    double first, double gap, double shrink, double_pair *result) {
  double sums_items[32];
  const sc_weibull3_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_first(*sample, top, first, gap, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_first(sample, top, first, gap, shrink, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_cumulants_at_of_prepared_cumulants(
    const sc_prepared_cumulants *prepared, double x) {
  const double scaled = prepared->rate *
      (prepared->depthOf.top -
          sc_log_age(prepared->depthOf.first, prepared->depthOf.gap, x) * prepared->depthOf.shrink);
  const double v = scaled < 700.0 ? scaled : 700.0;
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_cumulants_at_in_lanes_of_prepared_cumulants(
    const sc_prepared_cumulants *prepared, double x) {
  const double scaled = prepared->rate *
      (prepared->depthOf.top -
          sc_log_age_in_lanes(prepared->depthOf.first, prepared->depthOf.gap, x) *
              prepared->depthOf.shrink);
  const double v = SC_CHOOSE(scaled < 700.0, scaled, 700.0);
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}
#else
#define sc_cumulants_at_in_lanes_of_prepared_cumulants sc_cumulants_at_of_prepared_cumulants
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_cumulants(sc_read_sample_result sample,
    sc_prepared_cumulants terms, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_cumulants_at_in_lanes_of_prepared_cumulants(&terms, values.data[lane])),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_cumulants(const sc_read_sample_result *sample,
    const sc_prepared_cumulants *terms, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_cumulants_at_of_prepared_cumulants(terms, sample->values.data[row])),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_cumulants(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_cumulants *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull3_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_cumulants(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_cumulants(sample, terms, sums));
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
SC_INLINE sc_status sc_solve_rate_of_depth_of(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_depth_of *depthOf, double meanDepth, double guess,
    sc_solve_rate_result *result) {
  double below = 1.0;
  double above = 1.0 + sc_log(sample->count);
  double s = guess < above ? sc_at_least(guess, 1.0) : above;
  for (int32_t pass = 0; pass < 200; pass++) {
    double_quintuple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_cumulants(workspace, sample,
        SC_TEMPORARY(sc_prepared_cumulants, {.rate = s / meanDepth, .depthOf = *depthOf}),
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

/*
 * Fits the distribution of minima to transform(x). Without a left-censored row, the location has a
 * closed form, given the scale. The likelihood is that of the transformed data.
 */
SC_INLINE sc_status sc_fit_extreme_value_of_double(sc_workspace *workspace,
    const sc_read_sample_result *sample, double first, double gap,
    sc_fit_extreme_value_result_with_mu *result) {
  SC_TRY(sc_require_spread(sample));
  const double largest = sc_log_age(first, gap, sample->max);
  const double shrink = sc_normaliser_over(sc_log_age(first, gap, sample->min), largest);
  const double top = largest * shrink;
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_first(sample, top, first, gap, shrink, &sumTermsResult));
  const double depths = sumTermsResult.item0;
  const double squares = sumTermsResult.item1;
  const double meanDepth = depths / sample->failures;
  if (meanDepth == 0.0) {
    return sc_fail(sc_weibull3_DEGENERATE_SAMPLE);
  }
  const double guess = 1.282549830161864 / sc_sqrt(squares / depths / meanDepth - 1.0);
  sc_solve_rate_result solveRateResult = SC_ZERO;
  SC_TRY(sc_solve_rate_of_depth_of(workspace, sample,
      SC_TEMPORARY(sc_depth_of, {.top = top, .first = first, .gap = gap, .shrink = shrink}),
      meanDepth, guess, &solveRateResult));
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
  *result = (sc_fit_extreme_value_result_with_mu){
      .mu = mu, .sigma = sigma,
      .logLikelihood = -sample->failures * (sc_log(sigma) + logShare + 1.0 + solveRateResult.s)};
  return SC_OK;
}

SC_IN_LOOP double_pair sc_section_at_at(const sc_prepared_section_at *prepared, double x,
    bool isCensored) {
  const double y = sc_log_age(prepared->logAgeFirst, prepared->logAgeGap, x);
  const double share = y > -700.0
      ? (x - prepared->logAgeFirst) / (x - prepared->logAgeFirst + prepared->logAgeGap)
      : 0.0;
  const double pull = prepared->B * share * sc_exp(prepared->B * (y - prepared->mu));
  return isCensored
      ? ((double_pair){0.0, pull})
      : ((double_pair){y, pull - (prepared->B - 1.0) * share - 1.0});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_section_at_at_in_lanes(const sc_prepared_section_at *prepared, double x,
    bool isCensored) {
  const double y = sc_log_age_in_lanes(prepared->logAgeFirst, prepared->logAgeGap, x);
  const double share = SC_CHOOSE(y > -700.0,
      (x - prepared->logAgeFirst) / (x - prepared->logAgeFirst + prepared->logAgeGap), 0.0);
  const double pull = prepared->B * share * sc_exp(prepared->B * (y - prepared->mu));
  return isCensored
      ? ((double_pair){0.0, pull})
      : ((double_pair){y, pull - (prepared->B - 1.0) * share - 1.0});
}
#else
#define sc_section_at_at_in_lanes sc_section_at_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_section_at(sc_read_sample_result sample,
    sc_prepared_section_at terms, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull3_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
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
      const double_pair forEachList =
          sc_section_at_at_in_lanes(&terms, values.data[lane], flag != 0.0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item1, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_section_at(const sc_read_sample_result *sample,
    const sc_prepared_section_at *terms, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_pair list = sc_section_at_at(terms, sample->values.data[row], isCensoredAtResult);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item1, 1);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_section_at(const sc_read_sample_result *sample,
    const sc_prepared_section_at *terms, double_pair *result) {
  double sums_items[32];
  const sc_weibull3_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_section_at(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_section_at(sample, terms, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

static sc_status sc_section_at(sc_workspace *workspace, const sc_read_sample_result *sample,
    double first, double gap, sc_section_at_result *result) {
  sc_fit_extreme_value_result_with_mu fitExtremeValueResult = SC_ZERO;
  SC_TRY(sc_fit_extreme_value_of_double(workspace, sample, first, gap, &fitExtremeValueResult));
  const double B = 1.0 / fitExtremeValueResult.sigma;
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_of_prepared_section_at(sample,
      SC_TEMPORARY(sc_prepared_section_at,
          {.logAgeFirst = first, .logAgeGap = gap, .B = B, .mu = fitExtremeValueResult.mu}),
      &sumTermsResult));
  const double logAges = sumTermsResult.item0;
  const double slope = sumTermsResult.item1;
  *result = (sc_section_at_result){
      .A = gap * sc_exp(fitExtremeValueResult.mu), .B = B,
      .logLikelihood = fitExtremeValueResult.logLikelihood - logAges -
          sample->failures * sc_log(gap),
      .slope = B * slope / sample->failures};
  return SC_OK;
}

/*
 * A point between two of one sign. Where they differ in magnitude it splits their exponents, but
 * moves no more than a factor of `reach` from an end that is finite and not zero.
 */
static double sc_split_magnitudes(double small, double large, double reach) {
  if (large <= 4.0 * small && large < SC_INFINITY) {
    return small + (large - small) / 2.0;
  }
  if (small == 0.0 && large == SC_INFINITY) {
    return 1.0;
  }
  const double middle =
      sc_sqrt(sc_at_least(small, 5e-324)) * sc_sqrt(sc_at_most(large, 1.7976931348623157e+308));
  return small == 0.0 ? sc_max(large / reach, middle) : sc_min(small * reach, middle);
}

static double sc_split(double below, double above, double reach) {
  const double magnitude = sc_split_magnitudes(sc_min(sc_abs(below), sc_abs(above)),
      sc_max(sc_abs(below), sc_abs(above)), reach);
  return magnitude;
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
static sc_status sc_find_threshold(sc_workspace *workspace, const sc_fall *excess, double from,
    double to, double *result) {
  double below = from;
  double above = to;
  double deficit = -SC_INFINITY;
  double surplus = SC_INFINITY;
  int32_t lastMoved = 0;
  double reach = 2.0;
  for (int32_t step = 0; step < 400; step++) {
    const double middle = sc_split(below, above, reach);
    if (!(middle > below) || !(middle < above)) {
      if (sc_is_nan(deficit) || sc_is_nan(surplus)) {
        *result = SC_NAN;
        return SC_OK;
      }
      *result = above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    sc_section_at_result atResult = SC_ZERO;
    SC_TRY(sc_section_at(workspace, &excess->at.sample, excess->at.first, x, &atResult));
    const double value = sc_abs(atResult.slope) < 1e-9 ? 0.0 : -atResult.slope;
    if (value == 0.0) {
      *result = x;
      return SC_OK;
    }
    if (value > 0.0 || (sc_is_nan(value) && x > 0.0)) {
      if (lastMoved > 0) {
        deficit /= 2.0;
      }
      above = x;
      surplus = value;
      lastMoved = 1;
    } else {
      if (lastMoved < 0) {
        surplus /= 2.0;
      }
      below = x;
      deficit = value;
      lastMoved = -1;
    }
    reach *= reach;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Steps through the gaps, and keeps the highest maximum; or just the first, unless thorough. */
SC_INLINE sc_status sc_walk_not_is_thorough(sc_workspace *workspace,
    const sc_read_sample_result *sample, double first, double widest, double compared_part,
    const sc_fall *fall, double *greatest, double_triple *best, double from) {
  double gap = from;
  sc_section_at_result here = SC_ZERO;
  SC_TRY(sc_section_at(workspace, sample, first, gap, &here));
  const double ratio = here.slope > 0.0 ? 2.0 : 0.5;
  for (int32_t step = 0; step < 200 && (here.B > 1.0 || ratio > 1.0); step++) {
    const double next = gap * ratio;
    if (next > widest || compared_part - next == compared_part) {
      return SC_OK;
    }
    sc_section_at_result there = SC_ZERO;
    SC_TRY(sc_section_at(workspace, sample, first, next, &there));
    if (ratio > 1.0 ? there.slope <= 0.0 : here.slope <= 0.0 && there.slope > 0.0) {
      double top = 0.0;
      SC_TRY(sc_find_threshold(workspace, fall, sc_min(gap, next), sc_max(gap, next), &top));
      sc_section_at_result atResult = SC_ZERO;
      SC_TRY(sc_section_at(workspace, sample, first, top, &atResult));
      if (atResult.logLikelihood > *greatest) {
        *best = (double_triple){atResult.A, atResult.B, compared_part - top};
        *greatest = atResult.logLikelihood;
      }
      return SC_OK;
    }
    gap = next;
    here = there;
  }
  return SC_OK;
}

/* Steps through the gaps, and keeps the highest maximum; or just the first, unless thorough. */
SC_INLINE sc_status sc_walk_is_thorough(sc_workspace *workspace, const sc_walk_parts *prepared,
    double from) {
  double gap = from;
  sc_section_at_result here = SC_ZERO;
  SC_TRY(sc_section_at(workspace, &prepared->at.sample, prepared->at.first, gap, &here));
  *prepared->risesToLimit = here.slope > 0.0;
  for (int32_t step = 0; step < 200 && here.B > 1.0; step++) {
    const double next = gap * 0.8;
    if (next > prepared->widest || prepared->first - next == prepared->first) {
      return SC_OK;
    }
    sc_section_at_result there = SC_ZERO;
    SC_TRY(sc_section_at(workspace, &prepared->at.sample, prepared->at.first, next, &there));
    if (here.slope <= 0.0 && there.slope > 0.0) {
      double top = 0.0;
      SC_TRY(sc_find_threshold(workspace, &prepared->fall, sc_min(gap, next), sc_max(gap, next),
          &top));
      sc_section_at_result atResult = SC_ZERO;
      SC_TRY(sc_section_at(workspace, &prepared->at.sample, prepared->at.first, top, &atResult));
      if (atResult.logLikelihood > *prepared->greatest) {
        *prepared->best = (double_triple){atResult.A, atResult.B, prepared->first - top};
        *prepared->greatest = atResult.logLikelihood;
      }
    }
    gap = next;
    here = there;
  }
  return SC_OK;
}

SC_IN_LOOP double_sextuple sc_weibull3_covariance(double theta, double A, double B, double x,
    bool isCensored) {
  if (x <= theta) {
    return (double_sextuple){0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
  }
  const double q = A / (x - theta);
  const double z = -B * sc_log(q);
  const double hazard = sc_exp(z);
  const int32_t failed = sc_int32(isCensored ? 0 : 1);
  const double mixed = hazard * z - ((double)failed - hazard);
  const double own = -hazard * B * B;
  return (double_sextuple){
      own, B * mixed, -z * mixed, q * own, q * B * mixed,
      q * q * (1.0 - B) * ((double)failed + hazard * B)};
}

SC_VECTORISED sc_status sc_add_by_blocks_with_a(sc_read_sample_result sample, double theta,
    double A, double B, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull3_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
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
      const double_sextuple forEachList =
          sc_weibull3_covariance(theta, A, B, values.data[lane], flag != 0.0);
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

SC_INLINE sc_status sc_add_by_rows_with_a(const sc_read_sample_result *sample, double theta,
    double A, double B, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_sextuple list =
        sc_weibull3_covariance(theta, A, B, sample->values.data[row], isCensoredAtResult);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item1, 1);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item2, 2);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item3, 3);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item4, 4);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, list.item5, 5);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_a(sc_workspace *workspace,
    const sc_read_sample_result *sample, double theta, double A, double B,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull3_double_array sums = {(double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_a(*sample, theta, A, B, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_a(sample, theta, A, B, sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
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
SC_INLINE bool sc_factorise(sc_weibull3_double_array factor, const sc_information *entry) {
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

/* Overwrites the right-hand side `x` with the solution, given the result of `factorise`. */
static void sc_solve_factored(sc_weibull3_double_array factor, sc_weibull3_double_array x) {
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
  const sc_weibull3_double_array factor = {factor_items, 9};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[3];
  const sc_weibull3_double_array column = {column_items, 3};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[9];
  const sc_weibull3_double_array list = {array_items, 9};
  const sc_weibull3_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise(factor,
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
SC_IN_LOOP double sc_log_kernel_in_lanes(double scale, double B, double x) {
  const double t = sc_log_over_in_lanes(scale, x);
  const double hazard = sc_exp(B * t);
  return SC_CHOOSE(x < 0.0 || hazard == SC_INFINITY, -SC_INFINITY,
      SC_CHOOSE(B == 1.0, 0.0, (B - 1.0) * t) - hazard);
}
#else
#define sc_log_kernel_in_lanes sc_log_kernel_for_add_by_rows
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_scale(sc_read_sample_result sample, double scale,
    double B, double logFactor, double theta, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_log_kernel_in_lanes(scale, B, values.data[lane] - theta) + logFactor, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_scale(const sc_read_sample_result *sample, double scale,
    double B, double logFactor, double theta, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_log_kernel_for_add_by_rows(scale, B, sample->values.data[row] - theta) + logFactor, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_scale(const sc_read_sample_result *sample, double scale,
    double B, double logFactor, double theta, double_single *result) {
  double sums_items[16];
  const sc_weibull3_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_scale(*sample, scale, B, logFactor, theta, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_scale(sample, scale, B, logFactor, theta, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_weibull_cumulative_in_lanes(double B, double scale, double x) {
  return sc_exp(SC_CHOOSE(x < 0.0, -SC_INFINITY, B * sc_log_over_in_lanes(scale, x)));
}
#else
#define sc_weibull_cumulative_in_lanes sc_weibull_cumulative_for_weibull3_cdf
#endif

SC_IN_LOOP double sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x, bool isCensored) {
  return isCensored
      ? 0.0 -
          sc_weibull_cumulative_for_weibull3_cdf(prepared->evaluate.logHazard.B,
              prepared->evaluate.logHazard.scale, x - prepared->theta)
      : sc_log_kernel_for_add_by_rows(prepared->logPdf.kernel.scale, prepared->logPdf.kernel.B,
          x - prepared->logPdf.theta) +
          prepared->logPdf.logFactor;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(
    const sc_prepared_negative_log_likelihood *prepared, double x, bool isCensored) {
  return SC_CHOOSE(isCensored,
      0.0 -
          sc_weibull_cumulative_in_lanes(prepared->evaluate.logHazard.B,
              prepared->evaluate.logHazard.scale, x - prepared->theta),
      sc_log_kernel_in_lanes(prepared->logPdf.kernel.scale, prepared->logPdf.kernel.B,
          x - prepared->logPdf.theta) +
          prepared->logPdf.logFactor);
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_weibull_cumulative(sc_read_sample_result sample,
    sc_prepared_negative_log_likelihood terms, sc_weibull3_double_array sums) {
  double values_items[16];
  const sc_weibull3_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull3_double_array list = {array_items, 16};
  const sc_weibull3_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull3_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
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
      sc_add_by_blocks_at(sums, lane, weight,
          sc_negative_log_likelihood_in_lanes(&terms, values.data[lane], flag != 0.0), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_weibull_cumulative(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, sc_weibull3_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_negative_log_likelihood(terms, sample->values.data[row], isCensoredAtResult), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_weibull_cumulative(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  double sums_items[16];
  const sc_weibull3_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_weibull_cumulative(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_weibull_cumulative(sample, terms, sums));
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

SC_VECTORISED sc_weibull3_status sc_weibull3_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B, double theta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, theta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_with_threshold_at_for_weibull3_pdf_array(SC_TEMPORARY(
          sc_prepared_with_threshold,
          {.B = B, .kernel = {.scale = A, .B = B}, .A = A, .theta = theta}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull3_status sc_weibull3_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B, double theta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, theta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_with_threshold_at_for_weibull3_cdf_array(B, A, theta, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull3_status sc_weibull3_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B, double theta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, theta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_with_threshold_at_for_weibull3_try_survival_array(B, A, theta, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull3_status sc_weibull3_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double A, double B,
    double theta) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, theta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double power = sc_quantile_power(B);
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_weibull3_icdf_array(
          (sc_prepared_on_probabilities){.theta = theta, .evaluate = {.power = power, .A = A}},
          probability[i]);
    }
  }
  return SC_OK;
}

static sc_weibull3_status sc_weibull3_try_fit(const double *data, size_t data_length,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_WEIBULL3_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(SC_TEMPORARY(sc_with_floor_result,
      sc_with_floor((sc_weibull3_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
          (int32_t)censoring_length == 0
              ? ((optional_double_array){.kind = is_undefined})
              : ((optional_double_array){
                  .kind = is_array,
                  .as = {.array = {(double *)SC_READ_ONLY(censoring), (int32_t)censoring_length}}}),
          (int32_t)frequency_length == 0
              ? ((optional_double_array){.kind = is_undefined})
              : ((optional_double_array){
                  .kind = is_array,
                  .as = {
                      .array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}))),
      &sample));
  SC_TRY(sc_require_spread(&sample));
  double first = 0.0;
  SC_TRY(sc_first_failure(&sample, &first));
  double range = 0.0;
  SC_TRY(sc_representable(sample.max - first, &range));
  double widest = 0.0;
  SC_TRY(sc_representable(8192.0 * range, &widest));
  sc_fit_extreme_value_result fitExtremeValueResult = SC_ZERO;
  SC_TRY(sc_fit_extreme_value(&arena, &sample, &fitExtremeValueResult));
  const double limit = fitExtremeValueResult.logLikelihood;
  const sc_at at = {.sample = sample, .first = first};
  const sc_fall fall = {.at = at};
  double_triple best = {SC_NAN, SC_NAN, SC_NAN};
  double greatest = limit;
  bool risesToLimit = false;
  SC_TRY(sc_walk_not_is_thorough(&arena, &at.sample, at.first, widest, first, &fall, &greatest,
      &best, range / 16.0));
  if (greatest == limit) {
    SC_TRY(sc_walk_is_thorough(&arena,
        SC_TEMPORARY(sc_walk_parts,
            {
                .at = at, .risesToLimit = &risesToLimit, .widest = widest, .first = first,
                .fall = fall, .greatest = &greatest, .best = &best}),
        widest));
  }
  if (greatest == limit) {
    if (risesToLimit) {
      return sc_fail(sc_weibull3_NO_ESTIMATE_5);
    }
    return sc_fail(sc_weibull3_NO_ESTIMATE_6);
  }
  double A = 0.0;
  SC_TRY(sc_representable(best.item0, &A));
  const double B = best.item1;
  const double theta = best.item2;
  double_sextuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_a(&arena, &sample, theta, A, B, &sumTermsResult));
  const double aa = sumTermsResult.item0;
  const double ab = sumTermsResult.item1;
  const double bb = sumTermsResult.item2;
  const double weibull3CovarianceAt = sumTermsResult.item3;
  const double bt = sumTermsResult.item4;
  const double tt = sumTermsResult.item5;
  const double_triple_triple covariance = sc_covariance_from_hessian(SC_TEMPORARY(
      double_triple_triple,
      {{aa, ab, weibull3CovarianceAt}, {ab, bb, bt}, {weibull3CovarianceAt, bt, tt}}),
      A, B, A);
  const double logFactor = sc_log(B) - sc_log(A);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_scale(&sample, A, B, logFactor, theta,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_by_weibull_cumulative(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .evaluate = {.logHazard = {.B = B, .scale = A}}, .theta = theta,
                .logPdf = {
                    .kernel = {.scale = A, .B = B}, .logFactor = logFactor, .theta = theta}}),
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 15}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, A, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, B, 1);
  sc_write_fit_at_of_prepared_write_fit(&visit, theta, 2);
  fit[12] = sample.count;
  fit[13] = sample.failures;
  fit[14] = negloglik;
  return SC_OK;
}

static sc_weibull3_status sc_weibull3_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 15, lower 3, upper 3. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_weibull3_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double compared_part = fit[2];
  const double variance = fit[3];
  const double covariance11 = fit[7];
  const double covariance22 = fit[11];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_weibull3_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_weibull3_INVALID_PARAMETER_2);
  }
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_weibull3_INVALID_PARAMETER_3);
  }
  const double reach = sc_margin(covariance22, alpha);
  const double_pair all0 = sc_log_interval(value, variance, alpha);
  const double_pair all1 = sc_log_interval(values1, covariance11, alpha);
  const double cutToRangeLower = all0.item0;
  const double cutToRangeUpper = all0.item1;
  const double second_lower = all1.item0;
  const double second_upper = all1.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = second_lower < 0.0 ? 0.0 : second_lower;
  const double second_low = compared_part - reach;
  const double high = compared_part + reach;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  lower[1] = intervals_low;
  upper[1] = second_upper;
  lower[2] = second_low;
  upper[2] = high;
  return SC_OK;
}

double sc_weibull3_pdf(double x, double A, double B, double theta) {
  return sc_are_valid(A, B, theta)
      ? sc_with_threshold_at_for_weibull3_pdf(SC_TEMPORARY(sc_prepared_with_threshold,
          {.B = B, .kernel = {.scale = A, .B = B}, .A = A, .theta = theta}),
          x)
      : SC_NAN;
}

double sc_weibull3_cdf(double x, double A, double B, double theta) {
  return sc_are_valid(A, B, theta) ? sc_with_threshold_at_for_weibull3_cdf(B, A, theta, x) : SC_NAN;
}

double sc_weibull3_survival(double x, double A, double B, double theta) {
  return sc_are_valid(A, B, theta)
      ? sc_with_threshold_at_for_weibull3_survival(B, A, theta, x)
      : SC_NAN;
}

double sc_weibull3_icdf(double probability, double A, double B, double theta) {
  return sc_are_valid(A, B, theta)
      ? sc_on_probabilities(sc_prepare(A, B, theta), probability)
      : SC_NAN;
}

double sc_weibull3_mean(double A, double B, double theta) {
  return sc_are_valid(A, B, theta) ? sc_with_threshold_mean(A, B, theta) : SC_NAN;
}

double sc_weibull3_variance(double A, double B, double theta) {
  return sc_are_valid(A, B, theta) ? sc_weibull_variance_of_double(A, B) : SC_NAN;
}

sc_status sc_weibull3_pdf_array(const double *x, size_t count, double A, double B, double theta,
    double *results) {
  return sc_weibull3_try_pdf_array(x, count, results, count, A, B, theta);
}

sc_status sc_weibull3_cdf_array(const double *x, size_t count, double A, double B, double theta,
    double *results) {
  return sc_weibull3_try_cdf_array(x, count, results, count, A, B, theta);
}

sc_status sc_weibull3_survival_array(const double *x, size_t count, double A, double B,
    double theta, double *results) {
  return sc_weibull3_try_survival_array(x, count, results, count, A, B, theta);
}

sc_status sc_weibull3_icdf_array(const double *probability, size_t count, double A, double B,
    double theta, double *results) {
  return sc_weibull3_try_icdf_array(probability, count, results, count, A, B, theta);
}

sc_status sc_weibull3_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_weibull3_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  fit->cause = sc_weibull3_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_weibull3_cause_status(fit->cause);
}

const char *sc_weibull3_fit_message(const sc_weibull3_fit_result *fit) {
  return sc_weibull3_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_weibull3_intervals(const sc_weibull3_fit_result *fit, double alpha, double lower[3],
    double upper[3]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_weibull3_cause_status(sc_weibull3_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_weibull3)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_pdf)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_cdf)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_survival)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_icdf)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_mean)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_variance)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_pdf_array)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_cdf_array)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_survival_array)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_icdf_array)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_fit)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_fit_message)
SC_MEND_EXPORTED(sc_weibull3, sc_weibull3_intervals)
SC_MEND(sc_weibull3, sc_weibull3_cause_message)
SC_MEND(sc_weibull3, sc_weibull3_cause_status)
SC_MEND(sc_weibull3, sc_is_in_domain)
SC_MEND(sc_weibull3, sc_are_valid)
SC_MEND(sc_weibull3, sc_exp_bend)
SC_MEND(sc_weibull3, sc_exp_near_zero)
SC_MEND(sc_weibull3, sc_power_in)
SC_MEND(sc_weibull3, sc_ordinary_exp)
SC_MEND(sc_weibull3, sc_is_middling)
SC_MEND(sc_weibull3, sc_log_series)
SC_MEND(sc_weibull3, sc_log_of_quotient)
SC_MEND(sc_weibull3, sc_lift_for)
SC_MEND(sc_weibull3, sc_lift_for_in_lanes)
SC_MEND(sc_weibull3, sc_log_or_limit)
SC_MEND(sc_weibull3, sc_log_or_limit_in_lanes)
SC_MEND(sc_weibull3, sc_log_of_any_quotient)
SC_MEND(sc_weibull3, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_weibull3, sc_log_over)
SC_MEND(sc_weibull3, sc_log_over_in_lanes)
SC_MEND(sc_weibull3, sc_log_kernel_for_add_by_rows)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_pdf)
SC_MEND(sc_weibull3, sc_exp_complement)
SC_MEND(sc_weibull3, sc_exp_complement_in_lanes)
SC_MEND(sc_weibull3, sc_weibull_cumulative_for_weibull3_cdf)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_cdf)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_survival)
SC_MEND(sc_weibull3, sc_log_of_reduced)
SC_MEND(sc_weibull3, sc_reduce_ordinary)
SC_MEND(sc_weibull3, sc_log_of_hazard)
SC_MEND(sc_weibull3, sc_log_of_hazard_in_lanes)
SC_MEND(sc_weibull3, sc_reduce_ordinary_one_plus)
SC_MEND(sc_weibull3, sc_hazard_at)
SC_MEND(sc_weibull3, sc_hazard_at_in_lanes)
SC_MEND(sc_weibull3, sc_on_probabilities)
SC_MEND(sc_weibull3, sc_quantile_power)
SC_MEND(sc_weibull3, sc_prepare)
SC_MEND(sc_weibull3, sc_mean)
SC_MEND(sc_weibull3, sc_with_threshold_mean)
SC_MEND(sc_weibull3, sc_weibull_variance_of_double)
SC_MEND(sc_weibull3, sc_log_kernel_for_weibull3_pdf_array)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_pdf_array)
SC_MEND(sc_weibull3, sc_weibull_cumulative_for_weibull3_cdf_array)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_cdf_array)
SC_MEND(sc_weibull3, sc_with_threshold_at_for_weibull3_try_survival_array)
SC_MEND(sc_weibull3, sc_on_probabilities_for_weibull3_icdf_array)
SC_MEND(sc_weibull3, sc_check_censoring)
SC_MEND(sc_weibull3, sc_check_frequency)
SC_MEND(sc_weibull3, sc_array_fill_of_double)
SC_MEND(sc_weibull3, sc_take_of_array)
SC_MEND(sc_weibull3, sc_extremes_by_lanes)
SC_MEND(sc_weibull3, sc_weight_at_of_with_floor_result)
SC_MEND(sc_weibull3, sc_read_sample)
SC_MEND(sc_weibull3, sc_with_floor)
SC_MEND(sc_weibull3, sc_weight_at_of_read_sample_result)
SC_MEND(sc_weibull3, sc_span_of)
SC_MEND(sc_weibull3, sc_require_spread)
SC_MEND(sc_weibull3, sc_point_of)
SC_MEND(sc_weibull3, sc_each_row)
SC_MEND(sc_weibull3, sc_first_failure)
SC_MEND(sc_weibull3, sc_representable)
SC_MEND(sc_weibull3, sc_normaliser)
SC_MEND(sc_weibull3, sc_normaliser_over)
SC_MEND(sc_weibull3, sc_array_fill_of_int)
SC_MEND(sc_weibull3, sc_is_plain_sample)
SC_MEND(sc_weibull3, sc_add_by_blocks_at)
SC_MEND(sc_weibull3, sc_add_by_blocks_with_top)
SC_MEND(sc_weibull3, sc_is_censored_at)
SC_MEND(sc_weibull3, sc_add_by_rows_at)
SC_MEND(sc_weibull3, sc_add_by_rows_with_top)
SC_MEND(sc_weibull3, sc_sum_of_lanes)
SC_MEND(sc_weibull3, sc_sum_terms_at)
SC_MEND(sc_weibull3, sc_sum_terms_with_top)
SC_MEND(sc_weibull3, sc_array_for_each_with_lane)
SC_MEND(sc_weibull3, sc_cumulants_at_with_rate)
SC_MEND(sc_weibull3, sc_cumulants_at_in_lanes_with_rate)
SC_MEND(sc_weibull3, sc_add_by_blocks_with_rate)
SC_MEND(sc_weibull3, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_weibull3, sc_add_by_rows_with_rate)
SC_MEND(sc_weibull3, sc_sum_terms_with_rate)
SC_MEND(sc_weibull3, sc_solve_rate_with_top)
SC_MEND(sc_weibull3, sc_require_maximum)
SC_MEND(sc_weibull3, sc_fit_extreme_value)
SC_MEND(sc_weibull3, sc_log_age)
SC_MEND(sc_weibull3, sc_log_age_in_lanes)
SC_MEND(sc_weibull3, sc_add_by_blocks_with_first)
SC_MEND(sc_weibull3, sc_add_by_rows_with_first)
SC_MEND(sc_weibull3, sc_sum_terms_with_first)
SC_MEND(sc_weibull3, sc_cumulants_at_of_prepared_cumulants)
SC_MEND(sc_weibull3, sc_cumulants_at_in_lanes_of_prepared_cumulants)
SC_MEND(sc_weibull3, sc_add_by_blocks_of_prepared_cumulants)
SC_MEND(sc_weibull3, sc_add_by_rows_of_prepared_cumulants)
SC_MEND(sc_weibull3, sc_sum_terms_of_prepared_cumulants)
SC_MEND(sc_weibull3, sc_solve_rate_of_depth_of)
SC_MEND(sc_weibull3, sc_fit_extreme_value_of_double)
SC_MEND(sc_weibull3, sc_section_at_at)
SC_MEND(sc_weibull3, sc_section_at_at_in_lanes)
SC_MEND(sc_weibull3, sc_add_by_blocks_of_prepared_section_at)
SC_MEND(sc_weibull3, sc_add_by_rows_of_prepared_section_at)
SC_MEND(sc_weibull3, sc_sum_terms_of_prepared_section_at)
SC_MEND(sc_weibull3, sc_section_at)
SC_MEND(sc_weibull3, sc_split_magnitudes)
SC_MEND(sc_weibull3, sc_split)
SC_MEND(sc_weibull3, sc_find_threshold)
SC_MEND(sc_weibull3, sc_walk_not_is_thorough)
SC_MEND(sc_weibull3, sc_walk_is_thorough)
SC_MEND(sc_weibull3, sc_weibull3_covariance)
SC_MEND(sc_weibull3, sc_add_by_blocks_with_a)
SC_MEND(sc_weibull3, sc_add_by_rows_with_a)
SC_MEND(sc_weibull3, sc_sum_terms_with_a)
SC_MEND(sc_weibull3, sc_is_held)
SC_MEND(sc_weibull3, sc_factorise)
SC_MEND(sc_weibull3, sc_solve_factored)
SC_MEND(sc_weibull3, sc_covariance_from_hessian_at)
SC_MEND(sc_weibull3, sc_covariance_from_hessian)
SC_MEND(sc_weibull3, sc_log_kernel_in_lanes)
SC_MEND(sc_weibull3, sc_add_by_blocks_with_scale)
SC_MEND(sc_weibull3, sc_add_by_rows_with_scale)
SC_MEND(sc_weibull3, sc_sum_terms_with_scale)
SC_MEND(sc_weibull3, sc_weibull_cumulative_in_lanes)
SC_MEND(sc_weibull3, sc_negative_log_likelihood)
SC_MEND(sc_weibull3, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_weibull3, sc_add_by_blocks_by_weibull_cumulative)
SC_MEND(sc_weibull3, sc_add_by_rows_by_weibull_cumulative)
SC_MEND(sc_weibull3, sc_sum_terms_by_weibull_cumulative)
SC_MEND(sc_weibull3, sc_write_fit_at_with_j)
SC_MEND(sc_weibull3, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_weibull3, sc_margin)
SC_MEND(sc_weibull3, sc_log_interval)
SC_MEND(sc_weibull3, sc_weibull3_try_pdf_array)
SC_MEND(sc_weibull3, sc_weibull3_try_cdf_array)
SC_MEND(sc_weibull3, sc_weibull3_try_survival_array)
SC_MEND(sc_weibull3, sc_weibull3_try_icdf_array)
SC_MEND(sc_weibull3, sc_weibull3_try_fit)
SC_MEND(sc_weibull3, sc_weibull3_try_intervals)
SC_MEND_END
#endif

