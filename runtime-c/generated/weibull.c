/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Weibull: A is positive and finite; B is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_weibull_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_weibull_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_weibull_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_weibull_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_weibull_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_weibull_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_weibull_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_weibull_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_weibull_NO_ESTIMATE = 39,
  /* every value of data is censored, on the same side */
  sc_weibull_NO_ESTIMATE_2 = 40,
  /* data for Weibull must be positive */
  sc_weibull_OUTSIDE_SUPPORT_2 = 41,
  /* data for Weibull must have at least two distinct values */
  sc_weibull_DEGENERATE_SAMPLE = 42,
  /* Weibull has no finite estimate: one value agrees with every row of data */
  sc_weibull_NO_ESTIMATE_3 = 43,
  /* Weibull has no finite estimate: every uncensored value of data is the largest value */
  sc_weibull_NO_ESTIMATE_4 = 44,
  /* Weibull has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_weibull_NO_ESTIMATE_5 = 45,
  /* the Weibull fit did not converge within maxIter */
  sc_weibull_NO_CONVERGENCE_2 = 46,
  /* the Weibull fit did not converge within maxFunEvals */
  sc_weibull_NO_CONVERGENCE_3 = 47,
  /* the Weibull fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_weibull_NO_CONVERGENCE_4 = 48,
  /* the Weibull estimate is beyond the range of a double: rescale data */
  sc_weibull_NO_ESTIMATE_6 = 49,
  /* alpha must be between 0 and 1 */
  sc_weibull_INVALID_OPTION_4 = 50,
  /* A of Weibull must be positive and finite */
  sc_weibull_INVALID_PARAMETER = 51,
  /* B of Weibull must be positive and finite */
  sc_weibull_INVALID_PARAMETER_2 = 52
};

typedef struct {
  double *data;
  int32_t length;
} sc_weibull_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_result;

typedef struct {
  double power;
  double A;
} sc_prepared_from_hazard_icdf;

typedef struct {
  sc_prepared_from_hazard_icdf icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_weibull_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_weibull_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_weibull_double_array values;
  sc_weibull_double_array censoring;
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
  sc_weibull_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
  optional_double floor;
  double count;
  double failures;
  bool hasLeft;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
} double_quintuple;

typedef struct {
  double b;
  int32_t twos;
  double shrink;
  double centre;
  double spread;
  double a;
} sc_prepared_fit_location_scale;

typedef struct {
  sc_prepared_fit_location_scale standardise;
} sc_prepared_sum_sided_terms_with_standardise;

typedef struct {
  double a;
  double b;
  int32_t outcome;
} sc_maximise_affine_result;

typedef struct {
  double s;
  double logTotal;
  int32_t outcome;
} sc_solve_rate_result;

typedef struct {
  double mu;
  double sigma;
} sc_fit_extreme_value_result;

typedef struct {
  double_pair item0;
  double_pair item1;
} double_pair_pair;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double B;
  double scale;
} sc_prepared_log_cumulative;

typedef struct {
  sc_prepared_log_cumulative logHazard;
  sc_prepared_log_cumulative logCumulative;
} sc_prepared_from_hazard_log_cdf;

typedef struct {
  sc_prepared_log_cumulative logHazard;
} sc_prepared_from_hazard_log_survival;

typedef struct {
  double scale;
  double B;
} sc_prepared_log_kernel;

typedef struct {
  sc_prepared_from_hazard_log_cdf logCdf;
  sc_prepared_from_hazard_log_survival logSurvival;
  sc_prepared_log_kernel kernel;
  double logFactor;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_prepared_negative_log_likelihood terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms_with_sample;

typedef struct {
  sc_weibull_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_weibull_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_weibull_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_weibull_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_weibull_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_weibull_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_weibull_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_weibull_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_weibull_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_weibull_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_weibull_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_weibull_NO_ESTIMATE_2:
      found = "every value of data is censored, on the same side";
      break;
    case sc_weibull_OUTSIDE_SUPPORT_2:
      found = "data for Weibull must be positive";
      break;
    case sc_weibull_DEGENERATE_SAMPLE:
      found = "data for Weibull must have at least two distinct values";
      break;
    case sc_weibull_NO_ESTIMATE_3:
      found = "Weibull has no finite estimate: one value agrees with every row of data";
      break;
    case sc_weibull_NO_ESTIMATE_4:
      found = "Weibull has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_weibull_NO_ESTIMATE_5:
      found =
          "Weibull has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_weibull_NO_CONVERGENCE_2:
      found = "the Weibull fit did not converge within maxIter";
      break;
    case sc_weibull_NO_CONVERGENCE_3:
      found = "the Weibull fit did not converge within maxFunEvals";
      break;
    case sc_weibull_NO_CONVERGENCE_4:
      found =
          "the Weibull fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_weibull_NO_ESTIMATE_6:
      found = "the Weibull estimate is beyond the range of a double: rescale data";
      break;
    case sc_weibull_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_weibull_INVALID_PARAMETER:
      found = "A of Weibull must be positive and finite";
      break;
    case sc_weibull_INVALID_PARAMETER_2:
      found = "B of Weibull must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_weibull_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_weibull_SIZE_MISMATCH:
    case sc_weibull_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_weibull_INVALID_OPTION:
    case sc_weibull_INVALID_OPTION_2:
    case sc_weibull_INVALID_OPTION_3:
    case sc_weibull_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_weibull_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_weibull_OUTSIDE_SUPPORT:
    case sc_weibull_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_weibull_NO_ESTIMATE:
    case sc_weibull_NO_ESTIMATE_2:
    case sc_weibull_NO_ESTIMATE_3:
    case sc_weibull_NO_ESTIMATE_4:
    case sc_weibull_NO_ESTIMATE_5:
    case sc_weibull_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_weibull_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_weibull_NO_CONVERGENCE_2:
    case sc_weibull_NO_CONVERGENCE_3:
    case sc_weibull_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_weibull_INVALID_PARAMETER:
    case sc_weibull_INVALID_PARAMETER_2:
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

static bool sc_are_valid(double value, double list1) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  if (!sc_is_in_domain(list1)) {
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

static double sc_weibull_pdf_of_double(double B, double scale, double kernel_b, double A,
    double x) {
  return B * sc_expOver(sc_log_kernel_for_add_by_rows(scale, kernel_b, x), A);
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

SC_IN_LOOP double sc_log_cumulative_for_expand_at(double B, double scale, double x) {
  return x < 0.0 ? -SC_INFINITY : B * sc_log_over(scale, x);
}

static double sc_from_hazard_cdf(double B, double scale, double x) {
  return sc_exp_complement(sc_exp(sc_log_cumulative_for_expand_at(B, scale, x)));
}

static double sc_from_hazard_survival(double B, double scale, double x) {
  return sc_exp(-sc_exp(sc_log_cumulative_for_expand_at(B, scale, x)));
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

/* log(x / 2^twos) for a positive, finite x. That quotient is never rounded, nor out of range. */
SC_IN_LOOP double sc_log_over_power_of_two(double x, int32_t twos) {
  const double lift = sc_lift_for(x);
  const sc_reduce_ordinary_result fields = sc_reduce_ordinary(x * lift);
  return sc_log_of_reduced((sc_reduce_ordinary_result){
      .exponent = fields.exponent - sc_exponent(lift) - twos, .fraction = fields.fraction});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_over_power_of_two_in_lanes(double x, int32_t twos) {
  const double lift = sc_lift_for_in_lanes(x);
  const sc_reduce_ordinary_result fields = sc_reduce_ordinary(x * lift);
  return sc_log_of_reduced((sc_reduce_ordinary_result){
      .exponent = fields.exponent - sc_exponent(lift) - twos, .fraction = fields.fraction});
}
#else
#define sc_log_over_power_of_two_in_lanes sc_log_over_power_of_two
#endif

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
  const double quantile = sc_expTimes(
      prepared.icdf.power * sc_log_of_hazard(sc_hazard_at(isProbability ? p : 0.5)),
      prepared.icdf.A);
  return isProbability ? quantile : SC_NAN;
}

/* The power of the cumulative hazard that gives a quantile. */
static double sc_quantile_power(double B) {
  return sc_at_most(1.0 / B, 1.7976931348623157e+308);
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double A, double B) {
  const double power = sc_quantile_power(B);
  return (sc_prepared_on_probabilities){.icdf = {.power = power, .A = A}};
}

static double sc_mean(double A, double B) {
  return B < 0.001 ? SC_INFINITY : sc_expTimes(sc_logGammaSlope(1.0, 1.0 / B) / B, A);
}

static double sc_weibull_variance_of_double(double A, double B) {
  const double centre = sc_mean(A, B);
  if (centre == SC_INFINITY) {
    return SC_INFINITY;
  }
  return centre * (centre * sc_expm1(sc_logGammaBend(1.0, 1.0 / B) / B / B));
}

SC_IN_LOOP double sc_log_kernel_for_weibull_pdf_array(double scale, double B, double x) {
  const double t = sc_log_over_in_lanes(scale, x);
  const double hazard = sc_exp(B * t);
  return SC_CHOOSE(x < 0.0 || hazard == SC_INFINITY, -SC_INFINITY,
      SC_CHOOSE(B == 1.0, 0.0, (B - 1.0) * t) - hazard);
}

SC_IN_LOOP double sc_weibull_pdf_for_weibull_pdf_array(double B, double scale, double kernel_b,
    double A, double x) {
  return B * sc_expOver(sc_log_kernel_for_weibull_pdf_array(scale, kernel_b, x), A);
}

SC_IN_LOOP double sc_log_cumulative_for_weibull_cdf_array(double B, double scale, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, B * sc_log_over_in_lanes(scale, x));
}

SC_IN_LOOP double sc_from_hazard_cdf_for_weibull_cdf_array(double B, double scale, double x) {
  return sc_exp_complement_in_lanes(sc_exp(sc_log_cumulative_for_weibull_cdf_array(B, scale, x)));
}

SC_IN_LOOP double sc_from_hazard_survival_for_weibull_try_survival_array(double B, double scale,
    double x) {
  return sc_exp(-sc_exp(sc_log_cumulative_for_weibull_cdf_array(B, scale, x)));
}

SC_INLINE double sc_on_probabilities_for_weibull_icdf_array(sc_prepared_on_probabilities prepared,
    double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = sc_expTimes(prepared.icdf.power *
      sc_log_of_hazard_in_lanes(sc_hazard_at_in_lanes(SC_CHOOSE(isProbability, p, 0.5))),
      prepared.icdf.A);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_weibull_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_weibull_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag) && flag != -1.0) {
      return sc_fail(sc_weibull_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_weibull_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_weibull_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_weibull_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_weibull_double_array sc_array_fill_of_double(sc_weibull_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_weibull_double_array lows, sc_weibull_double_array highs,
    sc_weibull_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_weibull_double_array values, double_pair *result) {
  double array_items[32];
  const sc_weibull_double_array list = {array_items, 32};
  const sc_weibull_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_weibull_double_array array = {second_array_items, 32};
  const sc_weibull_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_weibull_double_array sums = {sums_items, 32};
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
static sc_status sc_weight_at_for_has_right_rows(sc_with_floor_result_optional_double_array fields,
    int32_t row, double *result) {
  const sc_weibull_double_array values =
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

SC_INLINE sc_status sc_is_left_at_with_fields(sc_with_floor_result_optional_double_array fields,
    int32_t row, bool *result) {
  const optional_double_array censoring = fields.kind == is_record
      ? fields.as.record.censoring
      : ((optional_double_array){.kind = is_array, .as = {.array = fields.as.record_2.censoring}});
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] < 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE sc_status sc_has_right_rows(sc_with_floor_result_optional_double_array columns,
    bool *result) {
  for (int32_t row = 0;
      row <
          (columns.kind == is_record
              ? columns.as.record.values
              : columns.as.record_2.values).length;
      row++) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_for_has_right_rows(columns, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      bool condition = false;
      SC_TRY(sc_is_left_at_with_fields(columns, row, &condition));
      if (!condition) {
        *result = true;
        return SC_OK;
      }
    }
  }
  *result = false;
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(sc_with_floor_result_optional_double_array columns,
    sc_read_sample_result *result) {
  const sc_weibull_double_array values =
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
  bool hasLeft = false;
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
    SC_TRY(sc_weight_at_for_has_right_rows(columns, row, &weight));
    if (weight == 0.0) {
      continue;
    }
    count += weight;
    bool condition = false;
    SC_TRY(sc_is_left_at_with_fields(columns, row, &condition));
    if (condition) {
      hasLeft = true;
    } else {
      double value = 0.0;
      if (censoring.kind == is_undefined) {
        value = weight;
      } else {
        SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
        value = weight * (1.0 - censoring.as.array.data[row]);
      }
      failures += value;
    }
    if (values.data[row] < min) {
      min = values.data[row];
    }
    if (values.data[row] > max) {
      max = values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_weibull_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_weibull_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_weibull_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    if (!hasLeft) {
      return sc_fail(sc_weibull_NO_ESTIMATE);
    }
    bool condition = false;
    SC_TRY(sc_has_right_rows(columns, &condition));
    if (!condition) {
      return sc_fail(sc_weibull_NO_ESTIMATE_2);
    }
  }
  *result = (sc_read_sample_result){
      .values = values, .censoring = censoring, .frequency = frequency, .floor = floor,
      .count = count, .failures = failures, .hasLeft = hasLeft, .min = min, .max = max};
  return SC_OK;
}

/* The exponent of reduceForLog alone, which a small core gets without an object on its stack. */
static int32_t sc_exponent_for_log(double x) {
  const double lift = sc_lift_for(x);
  return -sc_exponent(sc_power_into(x * lift, 0.75)) - sc_exponent(lift);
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
SC_INLINE sc_status sc_span_of_not_is_widest(const sc_read_sample_result *sample,
    double_pair *result) {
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
  if (sample->min == sample->max && !sample->hasLeft) {
    return sc_fail(sc_weibull_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind == is_undefined) {
    return SC_OK;
  }
  double_pair spanOfResult = SC_ZERO;
  SC_TRY(sc_span_of_not_is_widest(sample, &spanOfResult));
  const double low = spanOfResult.item0;
  const double high = spanOfResult.item1;
  if (low < high) {
    return SC_OK;
  }
  if (sample->hasLeft) {
    return sc_fail(sc_weibull_NO_ESTIMATE_3);
  }
  return sc_fail(sc_weibull_NO_ESTIMATE_4);
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

/*
 * Some value is known to be at most the first number, and some at least the second. Unless
 * `isWidest`, it stops at the first two that are apart.
 */
SC_INLINE sc_status sc_span_of_is_widest(const sc_read_sample_result *sample, double_pair *result) {
  if (sample->censoring.kind == is_undefined) {
    *result = (double_pair){sample->min, sample->max};
    return SC_OK;
  }
  double low = SC_INFINITY;
  double high = -SC_INFINITY;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weightAtResult));
    if (weightAtResult == 0.0) {
      continue;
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
  *result = (double_pair){low, high};
  return SC_OK;
}

static sc_weibull_double_array sc_array_fill_of_int(sc_weibull_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_weibull_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_IN_LOOP void sc_array_for_each_with_lane(const double_quintuple *list,
    sc_weibull_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
}

/* The two derivatives of log(1 − exp(−h)) in log h: a left-censored row's, at a cumulative hazard h. */
SC_INLINE double_pair sc_failed_by_terms(double h) {
  if (h > 700.0) {
    return (double_pair){0.0, 0.0};
  }
  const double slope = h > 0.0 ? h / sc_expm1(h) : 1.0;
  return (double_pair){slope, slope * (1.0 - h - slope)};
}

#if SC_HAS_VECTORS
SC_INLINE double_pair sc_failed_by_terms_in_lanes(double h) {
  if (h > 700.0) {
    return (double_pair){0.0, 0.0};
  }
  const double slope = SC_CHOOSE(h > 0.0, h / sc_expm1(h), 1.0);
  return (double_pair){slope, slope * (1.0 - h - slope)};
}
#else
#define sc_failed_by_terms_in_lanes sc_failed_by_terms
#endif

SC_IN_LOOP double_pair sc_extreme_value_terms(double z, bool isCensored, bool isLeft) {
  const double hazard = sc_exp(z);
  return isLeft
      ? sc_failed_by_terms(hazard)
      : ((double_pair){isCensored ? -hazard : 1.0 - hazard, -hazard});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_extreme_value_terms_in_lanes(double z, bool isCensored, bool isLeft) {
  const double hazard = sc_exp(z);
  return isLeft
      ? sc_failed_by_terms_in_lanes(hazard)
      : ((double_pair){SC_CHOOSE(isCensored, -hazard, 1.0 - hazard), -hazard});
}
#else
#define sc_extreme_value_terms_in_lanes sc_extreme_value_terms
#endif

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_by_log_over_power_of_two(
    const sc_prepared_sum_sided_terms_with_standardise *prepared, double x, bool isCensored,
    bool isLeft) {
  const double z = prepared->standardise.b *
      ((sc_log_over_power_of_two(x, prepared->standardise.twos) * prepared->standardise.shrink -
          prepared->standardise.centre) /
          prepared->standardise.spread) -
      prepared->standardise.a;
  const double_pair items = sc_extreme_value_terms(z, isCensored, isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_by_log_over_power_of_two(
    const sc_prepared_sum_sided_terms_with_standardise *prepared, double x, bool isCensored,
    bool isLeft) {
  const double z = prepared->standardise.b *
      ((sc_log_over_power_of_two_in_lanes(x, prepared->standardise.twos) *
          prepared->standardise.shrink -
          prepared->standardise.centre) /
          prepared->standardise.spread) -
      prepared->standardise.a;
  const double_pair items = sc_extreme_value_terms_in_lanes(z, isCensored, isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_log_over_power_of_two sc_sum_sided_terms_at_by_log_over_power_of_two
#endif

SC_VECTORISED sc_status sc_add_by_blocks_for_maximise_affine(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms_with_standardise terms, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_by_log_over_power_of_two(&terms, values.data[lane],
              flag != 0.0, flag < 0.0)),
          sums, lane, weight);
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

SC_INLINE sc_status sc_is_left_at_of_optional_double_array(optional_double_array censoring,
    int32_t row, bool *result) {
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] < 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE void sc_add_by_rows_at(sc_weibull_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

static void sc_array_for_each_of_optional_double_array(const double_quintuple *list,
    sc_weibull_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
}

SC_INLINE sc_status sc_add_by_rows_for_maximise_affine(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_with_standardise *terms, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_sum_sided_terms_at_by_log_over_power_of_two(terms, sample->values.data[row],
            isCensoredAtResult, isLeftAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_weibull_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_weibull_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_maximise_affine(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_sum_sided_terms_with_standardise *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_for_maximise_affine(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_for_maximise_affine(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/*
 * Climbs from (0, 1), and never throws. Slopes alone judge a step, so it needs no logarithm and is
 * a fraction of the size of `maximise`, whose tolerances it shares. Below `leastB` there is no maximum.
 */
SC_INLINE sc_status sc_maximise_affine(sc_workspace *workspace, const sc_read_sample_result *sample,
    int32_t twos, double shrink, double centre, double spread, double leastB,
    sc_maximise_affine_result *result) {
  double a = 0.0;
  double b = 1.0;
  double shift = 0.0;
  double stretch = 0.0;
  double rise = 0.0;
  double iterations = 0.0;
  for (int32_t evaluations = 0; evaluations < 600; evaluations++) {
    const double growth = 1.0 + stretch;
    const double nextA = a * growth + shift;
    const double nextB = b * growth;
    double_quintuple sumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_for_maximise_affine(workspace, sample,
        SC_TEMPORARY(sc_prepared_sum_sided_terms_with_standardise,
            {
                .standardise = {
                    .b = nextB, .twos = twos, .shrink = shrink, .centre = centre, .spread = spread,
                    .a = nextA}}),
        &sumSidedTermsResult));
    const double byA = sumSidedTermsResult.item0;
    const double byB = sumSidedTermsResult.item1;
    const double byAA = sumSidedTermsResult.item2;
    const double byAB = sumSidedTermsResult.item3;
    const double byBB = sumSidedTermsResult.item4;
    const double compared_part = byB + sample->failures;
    const double stiffBPart = byBB - sample->failures;
    if (!(shift * byA + stretch * compared_part >= -0.25 * rise * growth)) {
      const double value1 = stretch / 2.0;
      const double value2 = rise / 2.0;
      shift /= 2.0;
      stretch = value1;
      rise = value2;
      continue;
    }
    a = nextA;
    b = nextB;
    if (b < leastB) {
      *result = (sc_maximise_affine_result){.a = a, .b = b, .outcome = 1};
      return SC_OK;
    }
    const double stiffA = sc_abs(byAA) + 2.220446049250313e-16 * sc_abs(byA);
    const double pull = byAB / stiffA;
    const double stiffB = sc_abs(stiffBPart + pull * byAB) - 2.220446049250313e-16 * stiffBPart;
    stretch = (compared_part + pull * byA) / stiffB;
    shift = byA / stiffA + pull * stretch;
    rise = shift * byA + stretch * compared_part;
    const double length = sc_abs(shift) + sc_abs(stretch);
    const bool isClose = length <= 0.001 && rise <= 2e-12 * stiffA;
    if (length <= 1e-8 || isClose) {
      *result = (sc_maximise_affine_result){
          .a = a + a * stretch + shift, .b = b + b * stretch, .outcome = 0};
      return SC_OK;
    }
    const double value = iterations + 1.0;
    iterations = value;
    if (value > 200.0) {
      *result = (sc_maximise_affine_result){.a = a, .b = b, .outcome = 3};
      return SC_OK;
    }
    const double excess = sc_at_least(sc_max(length / 8.0, stretch / -0.75), 1.0);
    const double value1 = stretch / excess;
    const double value2 = rise / excess;
    shift /= excess;
    stretch = value1;
    rise = value2;
  }
  *result = (sc_maximise_affine_result){.a = a, .b = b, .outcome = 4};
  return SC_OK;
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_weibull_NO_ESTIMATE_5);
  }
  if (outcome == 3) {
    return sc_fail(sc_weibull_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_weibull_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_weibull_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_weibull_NO_ESTIMATE_6);
}

SC_VECTORISED sc_status sc_add_by_blocks_of_int(sc_read_sample_result sample, double top,
    int32_t twos, double shrink, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
          flag != 0.0 ? 0.0 : top - sc_log_over_power_of_two_in_lanes(x, twos) * shrink;
      const double term = depth * depth;
      sc_add_by_blocks_at(sums, lane, weight, depth, 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_int(const sc_read_sample_result *sample, double top,
    int32_t twos, double shrink, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double depth =
        isCensoredAtResult ? 0.0 : top - sc_log_over_power_of_two(x, twos) * shrink;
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
SC_INLINE sc_status sc_sum_terms_of_int(const sc_read_sample_result *sample, double top,
    int32_t twos, double shrink, double_pair *result) {
  double sums_items[32];
  const sc_weibull_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_int(*sample, top, twos, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_int(sample, top, twos, shrink, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_cumulants(double rate, double top, int32_t twos, double shrink,
    double x) {
  const double scaled = rate * (top - sc_log_over_power_of_two(x, twos) * shrink);
  const double v = scaled < 700.0 ? scaled : 700.0;
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_cumulants_in_lanes(double rate, double top, int32_t twos,
    double shrink, double x) {
  const double scaled = rate * (top - sc_log_over_power_of_two_in_lanes(x, twos) * shrink);
  const double v = SC_CHOOSE(scaled < 700.0, scaled, 700.0);
  const double weight = sc_ordinary_exp(-v);
  return (double_quintuple){
      weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v};
}
#else
#define sc_cumulants_in_lanes sc_cumulants
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_rate(sc_read_sample_result sample, double rate,
    double top, int32_t twos, double shrink, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_cumulants_in_lanes(rate, top, twos, shrink, values.data[lane])),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_rate(const sc_read_sample_result *sample, double rate,
    double top, int32_t twos, double shrink, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_cumulants(rate, top, twos, shrink, sample->values.data[row])),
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
    const sc_read_sample_result *sample, double rate, double top, int32_t twos, double shrink,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_rate(*sample, rate, top, twos, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_rate(sample, rate, top, twos, shrink, sums));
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
    double top, int32_t twos, double shrink, double meanDepth, double guess,
    sc_solve_rate_result *result) {
  double below = 1.0;
  double above = 1.0 + sc_log(sample->count);
  double s = guess < above ? sc_at_least(guess, 1.0) : above;
  for (int32_t pass = 0; pass < 200; pass++) {
    double_quintuple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_rate(workspace, sample, s / meanDepth, top, twos, shrink,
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
SC_INLINE sc_status sc_fit_extreme_value(sc_workspace *workspace,
    const sc_read_sample_result *sample, int32_t twos, sc_fit_extreme_value_result *result) {
  SC_TRY(sc_require_spread(sample));
  const double largest = sc_log_over_power_of_two(sample->max, twos);
  const double shrink = sc_normaliser_over(sc_log_over_power_of_two(sample->min, twos), largest);
  const double top = largest * shrink;
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_of_int(sample, top, twos, shrink, &sumTermsResult));
  const double depths = sumTermsResult.item0;
  const double squares = sumTermsResult.item1;
  const double meanDepth = depths / sample->failures;
  if (meanDepth == 0.0) {
    return sc_fail(sc_weibull_DEGENERATE_SAMPLE);
  }
  const double guess = 1.282549830161864 / sc_sqrt(squares / depths / meanDepth - 1.0);
  sc_solve_rate_result solveRateResult = SC_ZERO;
  SC_TRY(sc_solve_rate(workspace, sample, top, twos, shrink, meanDepth, guess, &solveRateResult));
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
  *result = (sc_fit_extreme_value_result){.mu = mu, .sigma = sigma};
  return SC_OK;
}

/* As `fitExtremeValue`, with censoring on either side. */
SC_INLINE sc_status sc_fit_minima(sc_workspace *workspace, const sc_read_sample_result *sample,
    int32_t twos, double_pair *result) {
  if (sample->hasLeft) {
    SC_TRY(sc_require_spread(sample));
    const double shrink = sc_normaliser_over(sc_log_over_power_of_two(sample->min, twos),
        sc_log_over_power_of_two(sample->max, twos));
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of_is_widest(sample, &spanOfResult));
    const double low = sc_log_over_power_of_two(spanOfResult.item0, twos) * shrink;
    const double high = sc_log_over_power_of_two(spanOfResult.item1, twos) * shrink;
    if (low == high) {
      return sc_fail(sc_weibull_DEGENERATE_SAMPLE);
    }
    const double spread = high - low;
    const double width = (sc_log_over_power_of_two(sample->max, twos) * shrink -
        sc_log_over_power_of_two(sample->min, twos) * shrink) /
        spread;
    const double leastB = sample->failures == 0.0 ? 1.4901161193847656e-8 / width : 0.0;
    sc_maximise_affine_result maximiseAffineResult = SC_ZERO;
    SC_TRY(sc_maximise_affine(workspace, sample, twos, shrink, high, spread, leastB,
        &maximiseAffineResult));
    SC_TRY(sc_require_maximum(maximiseAffineResult.outcome));
    const double scale = 1.0 / maximiseAffineResult.b;
    const double mu = (high + spread * (maximiseAffineResult.a / maximiseAffineResult.b)) / shrink;
    if (mu != 0.0) {
      double ignored;
      SC_TRY(sc_representable(sc_abs(mu), &ignored));
    }
    double representableResult = 0.0;
    SC_TRY(sc_representable(spread * scale / shrink, &representableResult));
    *result = (double_pair){mu, representableResult};
    return SC_OK;
  }
  sc_fit_extreme_value_result fitExtremeValueResult = SC_ZERO;
  SC_TRY(sc_fit_extreme_value(workspace, sample, twos, &fitExtremeValueResult));
  *result = (double_pair){fitExtremeValueResult.mu, fitExtremeValueResult.sigma};
  return SC_OK;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_cumulative_in_lanes(double B, double scale, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, B * sc_log_over_in_lanes(scale, x));
}
#else
#define sc_log_cumulative_in_lanes sc_log_cumulative_for_expand_at
#endif

SC_IN_LOOP double_quintuple sc_expand_at(double B, double scale, double x, bool isCensored) {
  const double z = sc_log_cumulative_for_expand_at(B, scale, x);
  const double hazard = sc_exp(z);
  const double slope = isCensored ? -hazard : 1.0 - hazard;
  const double curvature = -hazard;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_in_lanes(double B, double scale, double x,
    bool isCensored) {
  const double z = sc_log_cumulative_in_lanes(B, scale, x);
  const double hazard = sc_exp(z);
  const double slope = SC_CHOOSE(isCensored, -hazard, 1.0 - hazard);
  const double curvature = -hazard;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_in_lanes sc_expand_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_expand_at(sc_read_sample_result sample, double B,
    double scale, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_in_lanes(B, scale, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_expand_at(const sc_read_sample_result *sample, double B,
    double scale, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_expand_at(B, scale, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_expand_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, double B, double scale, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_expand_at(*sample, B, scale, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_expand_at(sample, B, scale, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_with_b(double B, double scale, bool hasLeft,
    double x, bool isCensored, bool isLeft) {
  const double z = sc_log_cumulative_for_expand_at(B, scale, x);
  const double_pair items = sc_extreme_value_terms(z, isCensored, hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_with_b(double B, double scale,
    bool hasLeft, double x, bool isCensored, bool isLeft) {
  const double z = sc_log_cumulative_in_lanes(B, scale, x);
  const double_pair items = sc_extreme_value_terms_in_lanes(z, isCensored, hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_with_b sc_sum_sided_terms_at_with_b
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_bool(sc_read_sample_result sample, double B,
    double scale, bool hasLeft, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_with_b(B, scale, hasLeft, values.data[lane], flag != 0.0,
              flag < 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_bool(const sc_read_sample_result *sample, double B,
    double scale, bool hasLeft, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_sum_sided_terms_at_with_b(B, scale, hasLeft, sample->values.data[row],
            isCensoredAtResult, isLeftAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_bool(sc_workspace *workspace,
    const sc_read_sample_result *sample, double B, double scale, bool hasLeft,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_weibull_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_bool(*sample, B, scale, hasLeft, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_bool(sample, B, scale, hasLeft, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_of_double(sc_workspace *workspace,
    const sc_read_sample_result *sample, double B, double scale, double_quintuple *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    return sc_sum_terms_by_expand_at(workspace, sample, B, scale, result);
  }
  return sc_sum_terms_of_bool(workspace, sample, B, scale, sample->hasLeft, result);
}

static bool sc_is_held(double outcome_part, double rates1, int32_t i, int32_t j) {
  return (i == 0 ? outcome_part : rates1) == 0.0 || (j == 0 ? outcome_part : rates1) == 0.0;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
static bool sc_factorise(sc_weibull_double_array factor, double outcome_part, double rates1,
    double hessian00, double hessian01, double hessian10, double hessian11) {
  for (int32_t i = 0; i < 2; i++) {
    for (int32_t j = 0; j <= i; j++) {
      double rest = 0.0;
      if (sc_is_held(outcome_part, rates1, i, j)) {
        rest = i == j ? 1.0 : 0.0;
      } else {
        const double_pair items =
            i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
        rest = -(j == 0 ? items.item0 : items.item1);
      }
      for (int32_t k = 0; k < j; k++) {
        rest -= factor.data[i * 2 + k] * factor.data[k * 2 + k] * factor.data[j * 2 + k];
      }
      if (j == i && (!(rest > 0.0) || !(rest < SC_INFINITY))) {
        return false;
      }
      factor.data[i * 2 + j] = j == i ? rest : rest / factor.data[j * 2 + j];
    }
  }
  return true;
}

/* Overwrites the right-hand side `x` with the solution, given the result of `factorise`. */
static void sc_solve_factored(sc_weibull_double_array factor, sc_weibull_double_array x) {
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

static double sc_covariance_from_hessian_at(double outcome_part, double rates1, int32_t i,
    sc_weibull_double_array entries, int32_t j) {
  return sc_is_held(outcome_part, rates1, i, j) ? 0.0 : entries.data[i * 2 + j];
}

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_pair_pair sc_covariance_from_hessian(double hessian00, double hessian01,
    double hessian10, double hessian11, double outcome_part, double rates1) {
  double factor_items[4];
  const sc_weibull_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_weibull_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_weibull_double_array list = {array_items, 4};
  const sc_weibull_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown =
      sc_factorise(factor, outcome_part, rates1, hessian00, hessian01, hessian10, hessian11);
  if (isKnown) {
    for (int32_t i = 0; i < 2; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 2; i++) {
      entries.data[i * 2] = SC_CHOOSE(i == 0, outcome_part, rates1) * column.data[i] * outcome_part;
      entries.data[i] = entries.data[i * 2];
    }
    if (entries.data[0] < 2.2250738585072014e-308) {
      entries.data[0] = SC_NAN;
    }
    for (int32_t i = 0; i < 2; i++) {
      column.data[i] = SC_CHOOSE(i == 1, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 1; i < 2; i++) {
      entries.data[i * 2 + 1] = rates1 * column.data[i] * rates1;
      entries.data[2 + i] = entries.data[i * 2 + 1];
    }
    if (entries.data[3] < 2.2250738585072014e-308) {
      entries.data[3] = SC_NAN;
    }
  }
  return (double_pair_pair){
      {
          sc_covariance_from_hessian_at(outcome_part, rates1, 0, entries, 0),
          sc_covariance_from_hessian_at(outcome_part, rates1, 0, entries, 1)},
      {
          sc_covariance_from_hessian_at(outcome_part, rates1, 1, entries, 0),
          sc_covariance_from_hessian_at(outcome_part, rates1, 1, entries, 1)}};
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

SC_VECTORISED sc_status sc_add_by_blocks_with_log_factor(sc_read_sample_result sample, double scale,
    double B, double logFactor, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_log_kernel_in_lanes(scale, B, values.data[lane]) + logFactor, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_factor(const sc_read_sample_result *sample,
    double scale, double B, double logFactor, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_log_kernel_for_add_by_rows(scale, B, sample->values.data[row]) + logFactor, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_factor(const sc_read_sample_result *sample, double scale,
    double B, double logFactor, double_single *result) {
  double sums_items[16];
  const sc_weibull_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_factor(*sample, scale, B, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_factor(sample, scale, B, logFactor, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_IN_LOOP double sc_from_hazard_log_survival(double B, double scale, double x) {
  return 0.0 - sc_exp(sc_log_cumulative_for_expand_at(B, scale, x));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_hazard_log_survival_in_lanes(double B, double scale, double x) {
  return 0.0 - sc_exp(sc_log_cumulative_in_lanes(B, scale, x));
}
#else
#define sc_from_hazard_log_survival_in_lanes sc_from_hazard_log_survival
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_factor_by_log_cumulative(
    sc_read_sample_result sample, double B, double scale, double logRatioScale, double kernel_b,
    double logFactor, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
          SC_CHOOSE(flag != 0.0, sc_from_hazard_log_survival_in_lanes(B, scale, x),
              sc_log_kernel_in_lanes(logRatioScale, kernel_b, x) + logFactor),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_factor_by_is_censored_at(
    const sc_read_sample_result *sample, double B, double scale, double logRatioScale,
    double kernel_b, double logFactor, sc_weibull_double_array sums) {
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
        isCensoredAtResult
            ? sc_from_hazard_log_survival(B, scale, x)
            : sc_log_kernel_for_add_by_rows(logRatioScale, kernel_b, x) + logFactor,
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_factor_by_is_censored_at(
    const sc_read_sample_result *sample, double B, double scale, double logRatioScale,
    double kernel_b, double logFactor, double *result) {
  double sums_items[16];
  const sc_weibull_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_factor_by_log_cumulative(*sample, B, scale, logRatioScale,
        kernel_b, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_factor_by_is_censored_at(sample, B, scale, logRatioScale,
        kernel_b, logFactor, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_IN_LOOP double sc_from_hazard_log_cdf(double B, double scale, double logCumulativeB,
    double logRatioScale, double x) {
  const double h = sc_exp(sc_log_cumulative_for_expand_at(B, scale, x));
  return h < 1e-17
      ? sc_log_cumulative_for_expand_at(logCumulativeB, logRatioScale, x)
      : sc_log1mexp(-h);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_hazard_log_cdf_in_lanes(double B, double scale, double logCumulativeB,
    double logRatioScale, double x) {
  const double h = sc_exp(sc_log_cumulative_in_lanes(B, scale, x));
  return SC_CHOOSE(h < 1e-17, sc_log_cumulative_in_lanes(logCumulativeB, logRatioScale, x),
      sc_log1mexp(-h));
}
#else
#define sc_from_hazard_log_cdf_in_lanes sc_from_hazard_log_cdf
#endif

SC_IN_LOOP double sc_sum_sided_terms_at_by_from_hazard_log_cdf(
    const sc_prepared_sum_sided_terms_with_sample *prepared, double x, bool isCensored,
    bool isLeft) {
  return prepared->sample.hasLeft && isLeft
      ? sc_from_hazard_log_cdf(prepared->terms.logCdf.logHazard.B,
          prepared->terms.logCdf.logHazard.scale, prepared->terms.logCdf.logCumulative.B,
          prepared->terms.logCdf.logCumulative.scale, x)
      : isCensored
      ? sc_from_hazard_log_survival(prepared->terms.logSurvival.logHazard.B,
          prepared->terms.logSurvival.logHazard.scale, x)
      : sc_log_kernel_for_add_by_rows(prepared->terms.kernel.scale, prepared->terms.kernel.B, x) +
          prepared->terms.logFactor;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_sum_sided_terms_at_in_lanes_by_from_hazard_log_cdf(
    const sc_prepared_sum_sided_terms_with_sample *prepared, double x, bool isCensored,
    bool isLeft) {
  return SC_CHOOSE(prepared->sample.hasLeft && isLeft,
      sc_from_hazard_log_cdf_in_lanes(prepared->terms.logCdf.logHazard.B,
          prepared->terms.logCdf.logHazard.scale, prepared->terms.logCdf.logCumulative.B,
          prepared->terms.logCdf.logCumulative.scale, x),
      SC_CHOOSE(isCensored,
          sc_from_hazard_log_survival_in_lanes(prepared->terms.logSurvival.logHazard.B,
              prepared->terms.logSurvival.logHazard.scale, x),
          sc_log_kernel_in_lanes(prepared->terms.kernel.scale, prepared->terms.kernel.B, x) +
              prepared->terms.logFactor));
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_from_hazard_log_cdf sc_sum_sided_terms_at_by_from_hazard_log_cdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_from_hazard_log_cdf(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms_with_sample terms, sc_weibull_double_array sums) {
  double values_items[16];
  const sc_weibull_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_weibull_double_array list = {array_items, 16};
  const sc_weibull_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_weibull_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight,
          sc_sum_sided_terms_at_in_lanes_by_from_hazard_log_cdf(&terms, values.data[lane],
              flag != 0.0, flag < 0.0),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_from_hazard_log_cdf(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_with_sample *terms, sc_weibull_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_sum_sided_terms_at_by_from_hazard_log_cdf(terms, sample->values.data[row],
            isCensoredAtResult, isLeftAtResult),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_from_hazard_log_cdf(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_with_sample *terms, double *result) {
  double sums_items[16];
  const sc_weibull_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_from_hazard_log_cdf(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_from_hazard_log_cdf(sample, terms, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_by_log_kernel(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_with_log_factor_by_is_censored_at(sample, terms->logSurvival.logHazard.B,
        terms->logSurvival.logHazard.scale, terms->kernel.scale, terms->kernel.B, terms->logFactor,
        &sumTermsResult));
    *result = (double_single){sumTermsResult};
    return SC_OK;
  }
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_by_from_hazard_log_cdf(sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms_with_sample, {.terms = *terms, .sample = *sample}),
      &sumTermsResult));
  *result = (double_single){sumTermsResult};
  return SC_OK;
}

SC_INLINE void sc_write_fit_at_with_j(const sc_prepared_write_fit_with_i *prepared, int32_t j) {
  const double_pair items =
      prepared->i == 0 ? prepared->covariance.item0 : prepared->covariance.item1;
  prepared->fit.data[2 + prepared->i * 2 + j] = j == 0 ? items.item0 : items.item1;
}

static void sc_write_fit_at_of_prepared_write_fit(const sc_prepared_write_fit *prepared,
    double value, int32_t i) {
  prepared->fit.data[i] = value;
  const sc_prepared_write_fit_with_i visit = {
      .fit = prepared->fit, .i = i, .covariance = prepared->covariance};
  sc_write_fit_at_with_j(&visit, 0);
  sc_write_fit_at_with_j(&visit, 1);
}

static double sc_margin(double variance, double alpha) {
  return -sc_normalInverse(alpha / 2.0) * sc_sqrt(variance);
}

/* estimate × exp(± z·se / estimate), which stays positive. */
static double_pair sc_log_interval(double estimate, double variance, double alpha) {
  const double factor = variance == 0.0 ? 1.0 : sc_exp(sc_margin(variance, alpha) / estimate);
  return (double_pair){estimate / factor, estimate * factor};
}

SC_VECTORISED sc_weibull_status sc_weibull_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_weibull_pdf_for_weibull_pdf_array(B, A, B, A, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull_status sc_weibull_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_from_hazard_cdf_for_weibull_cdf_array(B, A, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull_status sc_weibull_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_from_hazard_survival_for_weibull_try_survival_array(B, A, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_weibull_status sc_weibull_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double A, double B) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B)) {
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
      results[i] = sc_on_probabilities_for_weibull_icdf_array(
          (sc_prepared_on_probabilities){.icdf = {.power = power, .A = A}}, probability[i]);
    }
  }
  return SC_OK;
}

static sc_weibull_status sc_weibull_try_fit(const double *data, size_t data_length,
    const double *censoring, size_t censoring_length, const double *frequency,
    size_t frequency_length, double *fit, void *workspace, size_t workspace_size) {
  /* Compiled for these lengths: fit 9. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(censoring_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(censoring == NULL && censoring_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_WEIBULL_FIT_WORKSPACE_SIZE(data_length)));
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
    return sc_fail(sc_weibull_OUTSIDE_SUPPORT_2);
  }
  const int32_t twos = sc_exponent_for_log(sample.max);
  double_pair estimateResult = SC_ZERO;
  SC_TRY(sc_fit_minima(&arena, &sample, twos, &estimateResult));
  const double mu = estimateResult.item0;
  const double sigma = estimateResult.item1;
  double A = 0.0;
  SC_TRY(sc_representable(sc_expTimes(mu - sc_log_over_power_of_two(sample.max, twos), sample.max),
      &A));
  const double B = 1.0 / sigma;
  double_quintuple sumSidedTermsResult = SC_ZERO;
  SC_TRY(sc_sum_sided_terms_of_double(&arena, &sample, B, A, &sumSidedTermsResult));
  const double byA = sumSidedTermsResult.item0;
  const double byB = sumSidedTermsResult.item1;
  const double byAA = sumSidedTermsResult.item2;
  const double byAB = sumSidedTermsResult.item3;
  const double byBB = sumSidedTermsResult.item4;
  const double across = -byAB - byA;
  const double_pair_pair covariance = sc_covariance_from_hessian(byAA, across, across,
      byBB - sample.failures + 2.0 * (byB + sample.failures), A / B, -B);
  const double logFactor = sc_log(B) - sc_log(A);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_factor(&sample, A, B, logFactor, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms_by_log_kernel(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .logCdf = {
                    .logHazard = {.B = B, .scale = A}, .logCumulative = {.B = B, .scale = A}},
                .logSurvival = {.logHazard = {.B = B, .scale = A}}, .kernel = {.scale = A, .B = B},
                .logFactor = logFactor}),
        &negativeLogLikelihoodSumSidedTermsResult));
    const double sum = negativeLogLikelihoodSumSidedTermsResult.item0;
    negloglik = 0.0 - sum;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, A, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, B, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_weibull_status sc_weibull_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_weibull_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_weibull_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_weibull_INVALID_PARAMETER_2);
  }
  const double_pair all0 = sc_log_interval(value, variance, alpha);
  const double_pair all1 = sc_log_interval(values1, covariance11, alpha);
  const double cutToRangeLower = all0.item0;
  const double cutToRangeUpper = all0.item1;
  const double second_lower = all1.item0;
  const double second_upper = all1.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = second_lower < 0.0 ? 0.0 : second_lower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  lower[1] = intervals_low;
  upper[1] = second_upper;
  return SC_OK;
}

double sc_weibull_pdf(double x, double A, double B) {
  return sc_are_valid(A, B) ? sc_weibull_pdf_of_double(B, A, B, A, x) : SC_NAN;
}

double sc_weibull_cdf(double x, double A, double B) {
  return sc_are_valid(A, B) ? sc_from_hazard_cdf(B, A, x) : SC_NAN;
}

double sc_weibull_survival(double x, double A, double B) {
  return sc_are_valid(A, B) ? sc_from_hazard_survival(B, A, x) : SC_NAN;
}

double sc_weibull_icdf(double probability, double A, double B) {
  return sc_are_valid(A, B) ? sc_on_probabilities(sc_prepare(A, B), probability) : SC_NAN;
}

double sc_weibull_mean(double A, double B) {
  return sc_are_valid(A, B) ? sc_mean(A, B) : SC_NAN;
}

double sc_weibull_variance(double A, double B) {
  return sc_are_valid(A, B) ? sc_weibull_variance_of_double(A, B) : SC_NAN;
}

sc_status sc_weibull_pdf_array(const double *x, size_t count, double A, double B, double *results) {
  return sc_weibull_try_pdf_array(x, count, results, count, A, B);
}

sc_status sc_weibull_cdf_array(const double *x, size_t count, double A, double B, double *results) {
  return sc_weibull_try_cdf_array(x, count, results, count, A, B);
}

sc_status sc_weibull_survival_array(const double *x, size_t count, double A, double B,
    double *results) {
  return sc_weibull_try_survival_array(x, count, results, count, A, B);
}

sc_status sc_weibull_icdf_array(const double *probability, size_t count, double A, double B,
    double *results) {
  return sc_weibull_try_icdf_array(probability, count, results, count, A, B);
}

sc_status sc_weibull_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_weibull_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_weibull_try_fit(data, count, censoring, censoring == NULL ? 0u : count, frequency,
      frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_weibull_cause_status(fit->cause);
}

const char *sc_weibull_fit_message(const sc_weibull_fit_result *fit) {
  return sc_weibull_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_weibull_intervals(const sc_weibull_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_weibull_cause_status(sc_weibull_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_weibull)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_pdf)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_cdf)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_survival)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_icdf)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_mean)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_variance)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_pdf_array)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_cdf_array)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_survival_array)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_icdf_array)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_fit)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_fit_message)
SC_MEND_EXPORTED(sc_weibull, sc_weibull_intervals)
SC_MEND(sc_weibull, sc_weibull_cause_message)
SC_MEND(sc_weibull, sc_weibull_cause_status)
SC_MEND(sc_weibull, sc_is_in_domain)
SC_MEND(sc_weibull, sc_are_valid)
SC_MEND(sc_weibull, sc_exp_bend)
SC_MEND(sc_weibull, sc_exp_near_zero)
SC_MEND(sc_weibull, sc_power_in)
SC_MEND(sc_weibull, sc_ordinary_exp)
SC_MEND(sc_weibull, sc_is_middling)
SC_MEND(sc_weibull, sc_log_series)
SC_MEND(sc_weibull, sc_log_of_quotient)
SC_MEND(sc_weibull, sc_lift_for)
SC_MEND(sc_weibull, sc_lift_for_in_lanes)
SC_MEND(sc_weibull, sc_log_or_limit)
SC_MEND(sc_weibull, sc_log_or_limit_in_lanes)
SC_MEND(sc_weibull, sc_log_of_any_quotient)
SC_MEND(sc_weibull, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_weibull, sc_log_over)
SC_MEND(sc_weibull, sc_log_over_in_lanes)
SC_MEND(sc_weibull, sc_log_kernel_for_add_by_rows)
SC_MEND(sc_weibull, sc_weibull_pdf_of_double)
SC_MEND(sc_weibull, sc_exp_complement)
SC_MEND(sc_weibull, sc_exp_complement_in_lanes)
SC_MEND(sc_weibull, sc_log_cumulative_for_expand_at)
SC_MEND(sc_weibull, sc_from_hazard_cdf)
SC_MEND(sc_weibull, sc_from_hazard_survival)
SC_MEND(sc_weibull, sc_log_of_reduced)
SC_MEND(sc_weibull, sc_reduce_ordinary)
SC_MEND(sc_weibull, sc_log_over_power_of_two)
SC_MEND(sc_weibull, sc_log_over_power_of_two_in_lanes)
SC_MEND(sc_weibull, sc_log_of_hazard)
SC_MEND(sc_weibull, sc_log_of_hazard_in_lanes)
SC_MEND(sc_weibull, sc_reduce_ordinary_one_plus)
SC_MEND(sc_weibull, sc_hazard_at)
SC_MEND(sc_weibull, sc_hazard_at_in_lanes)
SC_MEND(sc_weibull, sc_on_probabilities)
SC_MEND(sc_weibull, sc_quantile_power)
SC_MEND(sc_weibull, sc_prepare)
SC_MEND(sc_weibull, sc_mean)
SC_MEND(sc_weibull, sc_weibull_variance_of_double)
SC_MEND(sc_weibull, sc_log_kernel_for_weibull_pdf_array)
SC_MEND(sc_weibull, sc_weibull_pdf_for_weibull_pdf_array)
SC_MEND(sc_weibull, sc_log_cumulative_for_weibull_cdf_array)
SC_MEND(sc_weibull, sc_from_hazard_cdf_for_weibull_cdf_array)
SC_MEND(sc_weibull, sc_from_hazard_survival_for_weibull_try_survival_array)
SC_MEND(sc_weibull, sc_on_probabilities_for_weibull_icdf_array)
SC_MEND(sc_weibull, sc_check_censoring)
SC_MEND(sc_weibull, sc_check_frequency)
SC_MEND(sc_weibull, sc_array_fill_of_double)
SC_MEND(sc_weibull, sc_take_of_array)
SC_MEND(sc_weibull, sc_extremes_by_lanes)
SC_MEND(sc_weibull, sc_weight_at_for_has_right_rows)
SC_MEND(sc_weibull, sc_is_left_at_with_fields)
SC_MEND(sc_weibull, sc_has_right_rows)
SC_MEND(sc_weibull, sc_read_sample)
SC_MEND(sc_weibull, sc_exponent_for_log)
SC_MEND(sc_weibull, sc_weight_at_of_read_sample_result)
SC_MEND(sc_weibull, sc_span_of_not_is_widest)
SC_MEND(sc_weibull, sc_require_spread)
SC_MEND(sc_weibull, sc_normaliser)
SC_MEND(sc_weibull, sc_normaliser_over)
SC_MEND(sc_weibull, sc_span_of_is_widest)
SC_MEND(sc_weibull, sc_array_fill_of_int)
SC_MEND(sc_weibull, sc_is_plain_sample)
SC_MEND(sc_weibull, sc_add_by_blocks_at)
SC_MEND(sc_weibull, sc_array_for_each_with_lane)
SC_MEND(sc_weibull, sc_failed_by_terms)
SC_MEND(sc_weibull, sc_failed_by_terms_in_lanes)
SC_MEND(sc_weibull, sc_extreme_value_terms)
SC_MEND(sc_weibull, sc_extreme_value_terms_in_lanes)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_by_log_over_power_of_two)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_in_lanes_by_log_over_power_of_two)
SC_MEND(sc_weibull, sc_add_by_blocks_for_maximise_affine)
SC_MEND(sc_weibull, sc_is_censored_at)
SC_MEND(sc_weibull, sc_is_left_at_of_optional_double_array)
SC_MEND(sc_weibull, sc_add_by_rows_at)
SC_MEND(sc_weibull, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_weibull, sc_add_by_rows_for_maximise_affine)
SC_MEND(sc_weibull, sc_sum_of_lanes)
SC_MEND(sc_weibull, sc_sum_terms_at)
SC_MEND(sc_weibull, sc_sum_terms_for_maximise_affine)
SC_MEND(sc_weibull, sc_maximise_affine)
SC_MEND(sc_weibull, sc_require_maximum)
SC_MEND(sc_weibull, sc_representable)
SC_MEND(sc_weibull, sc_add_by_blocks_of_int)
SC_MEND(sc_weibull, sc_add_by_rows_of_int)
SC_MEND(sc_weibull, sc_sum_terms_of_int)
SC_MEND(sc_weibull, sc_cumulants)
SC_MEND(sc_weibull, sc_cumulants_in_lanes)
SC_MEND(sc_weibull, sc_add_by_blocks_with_rate)
SC_MEND(sc_weibull, sc_add_by_rows_with_rate)
SC_MEND(sc_weibull, sc_sum_terms_with_rate)
SC_MEND(sc_weibull, sc_solve_rate)
SC_MEND(sc_weibull, sc_fit_extreme_value)
SC_MEND(sc_weibull, sc_fit_minima)
SC_MEND(sc_weibull, sc_log_cumulative_in_lanes)
SC_MEND(sc_weibull, sc_expand_at)
SC_MEND(sc_weibull, sc_expand_at_in_lanes)
SC_MEND(sc_weibull, sc_add_by_blocks_by_expand_at)
SC_MEND(sc_weibull, sc_add_by_rows_by_expand_at)
SC_MEND(sc_weibull, sc_sum_terms_by_expand_at)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_with_b)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_in_lanes_with_b)
SC_MEND(sc_weibull, sc_add_by_blocks_of_bool)
SC_MEND(sc_weibull, sc_add_by_rows_of_bool)
SC_MEND(sc_weibull, sc_sum_terms_of_bool)
SC_MEND(sc_weibull, sc_sum_sided_terms_of_double)
SC_MEND(sc_weibull, sc_is_held)
SC_MEND(sc_weibull, sc_factorise)
SC_MEND(sc_weibull, sc_solve_factored)
SC_MEND(sc_weibull, sc_covariance_from_hessian_at)
SC_MEND(sc_weibull, sc_covariance_from_hessian)
SC_MEND(sc_weibull, sc_log_kernel_in_lanes)
SC_MEND(sc_weibull, sc_add_by_blocks_with_log_factor)
SC_MEND(sc_weibull, sc_add_by_rows_with_log_factor)
SC_MEND(sc_weibull, sc_sum_terms_with_log_factor)
SC_MEND(sc_weibull, sc_from_hazard_log_survival)
SC_MEND(sc_weibull, sc_from_hazard_log_survival_in_lanes)
SC_MEND(sc_weibull, sc_add_by_blocks_with_log_factor_by_log_cumulative)
SC_MEND(sc_weibull, sc_add_by_rows_with_log_factor_by_is_censored_at)
SC_MEND(sc_weibull, sc_sum_terms_with_log_factor_by_is_censored_at)
SC_MEND(sc_weibull, sc_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_from_hazard_log_cdf_in_lanes)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_by_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_sum_sided_terms_at_in_lanes_by_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_add_by_blocks_by_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_add_by_rows_by_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_sum_terms_by_from_hazard_log_cdf)
SC_MEND(sc_weibull, sc_sum_sided_terms_by_log_kernel)
SC_MEND(sc_weibull, sc_write_fit_at_with_j)
SC_MEND(sc_weibull, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_weibull, sc_margin)
SC_MEND(sc_weibull, sc_log_interval)
SC_MEND(sc_weibull, sc_weibull_try_pdf_array)
SC_MEND(sc_weibull, sc_weibull_try_cdf_array)
SC_MEND(sc_weibull, sc_weibull_try_survival_array)
SC_MEND(sc_weibull, sc_weibull_try_icdf_array)
SC_MEND(sc_weibull, sc_weibull_try_fit)
SC_MEND(sc_weibull, sc_weibull_try_intervals)
SC_MEND_END
#endif

