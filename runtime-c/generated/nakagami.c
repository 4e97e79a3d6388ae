/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Nakagami: mu is positive and finite; omega is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_nakagami_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_nakagami_SIZE_MISMATCH = 33,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_nakagami_INVALID_OPTION = 34,
  /* frequency and data have different numbers of values */
  sc_nakagami_SIZE_MISMATCH_2 = 35,
  /* frequency must be whole numbers, zero or more */
  sc_nakagami_INVALID_OPTION_2 = 36,
  /* data has no value to fit */
  sc_nakagami_EMPTY_SAMPLE = 37,
  /* data has an infinite value */
  sc_nakagami_OUTSIDE_SUPPORT = 38,
  /* the total frequency is so large that sums overflow */
  sc_nakagami_INVALID_OPTION_3 = 39,
  /* every value of data is censored */
  sc_nakagami_NO_ESTIMATE = 40,
  /* every value of data is censored, on the same side */
  sc_nakagami_NO_ESTIMATE_2 = 41,
  /* data for Nakagami must be positive */
  sc_nakagami_OUTSIDE_SUPPORT_2 = 42,
  /* data for Nakagami must have at least two distinct values */
  sc_nakagami_DEGENERATE_SAMPLE = 43,
  /* Nakagami has no finite estimate: one value agrees with every row of data */
  sc_nakagami_NO_ESTIMATE_3 = 44,
  /* Nakagami has no finite estimate: every uncensored value of data is the largest value */
  sc_nakagami_NO_ESTIMATE_4 = 45,
  /* Nakagami has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_nakagami_NO_ESTIMATE_5 = 46,
  /* the Nakagami fit did not converge within maxIter */
  sc_nakagami_NO_CONVERGENCE_2 = 47,
  /* the Nakagami fit did not converge within maxFunEvals */
  sc_nakagami_NO_CONVERGENCE_3 = 48,
  /* the Nakagami fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_nakagami_NO_CONVERGENCE_4 = 49,
  /* the Nakagami estimate is beyond the range of a double: rescale data */
  sc_nakagami_NO_ESTIMATE_6 = 50,
  /* alpha must be between 0 and 1 */
  sc_nakagami_INVALID_OPTION_4 = 51,
  /* mu of Nakagami must be positive and finite */
  sc_nakagami_INVALID_PARAMETER = 52,
  /* omega of Nakagami must be positive and finite */
  sc_nakagami_INVALID_PARAMETER_2 = 53
};

typedef struct {
  double *data;
  int32_t length;
} sc_nakagami_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_result;

typedef struct {
  double unit;
  double logPeak;
  double shape;
  double logShape;
} sc_prepared_log_peaked_density;

typedef struct {
  double shape;
  double unit;
} sc_variate_result;

typedef struct {
  sc_variate_result gamma;
  double mu;
  sc_prepared_log_peaked_density peaked;
  double logScale;
  double unit;
} sc_prepared_density;

typedef struct {
  double a;
  double peak;
  double logFactorial;
  double reach;
} sc_gamma_shape_result;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_empty_tail_result;

typedef struct {
  double numerator;
  double denominator;
} sc_legendre_term_result;

typedef struct {
  double scale;
} sc_variate_log_at;

typedef struct {
  double unit;
  sc_gamma_shape_result prepared;
  double shape;
  sc_variate_log_at logAt;
} sc_prepared_variate_tail;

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
  double logScale;
  double a;
  double reach;
  bool isPeaked;
  double spread;
  double shift;
  double stretch;
  double bend;
} sc_gamma_guide_outset;

typedef struct {
  bool isPeaked;
  sc_gamma_guide_outset outset;
  double a;
  double quadratic;
  double centre;
} sc_gamma_guide_result;

typedef struct {
  sc_gamma_guide_result guide;
  sc_gamma_shape_result shape;
  double a;
  double unit;
} sc_prepared_quantile;

typedef struct {
  sc_prepared_quantile solve;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_nakagami_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_nakagami_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_nakagami_double_array values;
  sc_nakagami_double_array censoring;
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
  sc_nakagami_double_array values;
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
  double centre;
  double shortfall;
} sc_summarise_result;

typedef struct {
  int32_t item0;
  double item1;
  int32_t item2;
  double item3;
} int32_double_quadruple;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
} double_quadruple;

typedef struct {
  double shape;
  double centre;
} sc_tail_at_at;

typedef struct {
  double logShape;
  double scale;
} sc_tail_at_log_at;

typedef struct {
  double a;
  double shape;
  double centre;
  sc_tail_at_at at;
  sc_gamma_shape_result prepared;
  sc_tail_at_log_at logAt;
} sc_prepared_censored_sums_with_shape;

typedef struct {
  sc_prepared_censored_sums_with_shape below;
  sc_prepared_censored_sums_with_shape here;
  sc_prepared_censored_sums_with_shape above;
} sc_prepared_survival_terms;

typedef struct {
  double rise;
  double bend;
} sc_plain_differences_result;

typedef struct {
  double least0;
  double least1;
  double middle0;
  double middle1;
  double greatest0;
  double greatest1;
} sc_differences_of_parts;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

typedef struct {
  sc_prepared_survival_terms termsAt;
  sc_read_sample_result sample;
  double a;
  double centre;
} sc_prepared_censored_sums_with_terms_at;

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
  double_pair_pair hessian;
  double size;
} sc_stiffness_parts;

typedef struct {
  double point0;
  double point1;
  int32_t outcome;
} sc_maximise_result;

typedef struct {
  double item3;
  double item4;
  double item5;
} double_triple;

typedef struct {
  double item0;
} double_single;

typedef struct {
  sc_prepared_variate_tail tailAt;
  sc_prepared_variate_tail logSurvivalTailAt;
  sc_prepared_density logPdf;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_prepared_negative_log_likelihood terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms;

typedef struct {
  sc_nakagami_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_nakagami_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const double sc_saddle_limits[22] = {
  -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073,
  0.0003527336860670194, -0.0001787551440329218, 0.00003919263178522438, -0.000002185448510679992,
  -0.00000185406221071516, 8.296711340953087e-7, -1.7665952736826078e-7, 6.707853543401498e-9,
  1.0261809784240309e-8, -4.382036018453353e-9, 9.14769958223679e-10, -2.5514193994946248e-11,
  -5.830772132550426e-11, 2.4361948020667415e-11, -5.0276692801141755e-12, 1.1004392031956135e-13,
  3.371763262400985e-13, -1.392388722418162e-13,
};

static const char *sc_nakagami_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_nakagami_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_nakagami_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_nakagami_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_nakagami_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_nakagami_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_nakagami_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_nakagami_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_nakagami_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_nakagami_NO_ESTIMATE_2:
      found = "every value of data is censored, on the same side";
      break;
    case sc_nakagami_OUTSIDE_SUPPORT_2:
      found = "data for Nakagami must be positive";
      break;
    case sc_nakagami_DEGENERATE_SAMPLE:
      found = "data for Nakagami must have at least two distinct values";
      break;
    case sc_nakagami_NO_ESTIMATE_3:
      found = "Nakagami has no finite estimate: one value agrees with every row of data";
      break;
    case sc_nakagami_NO_ESTIMATE_4:
      found =
          "Nakagami has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_nakagami_NO_ESTIMATE_5:
      found =
          "Nakagami has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_nakagami_NO_CONVERGENCE_2:
      found = "the Nakagami fit did not converge within maxIter";
      break;
    case sc_nakagami_NO_CONVERGENCE_3:
      found = "the Nakagami fit did not converge within maxFunEvals";
      break;
    case sc_nakagami_NO_CONVERGENCE_4:
      found =
          "the Nakagami fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_nakagami_NO_ESTIMATE_6:
      found = "the Nakagami estimate is beyond the range of a double: rescale data";
      break;
    case sc_nakagami_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_nakagami_INVALID_PARAMETER:
      found = "mu of Nakagami must be positive and finite";
      break;
    case sc_nakagami_INVALID_PARAMETER_2:
      found = "omega of Nakagami must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_nakagami_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_nakagami_SIZE_MISMATCH:
    case sc_nakagami_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_nakagami_INVALID_OPTION:
    case sc_nakagami_INVALID_OPTION_2:
    case sc_nakagami_INVALID_OPTION_3:
    case sc_nakagami_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_nakagami_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_nakagami_OUTSIDE_SUPPORT:
    case sc_nakagami_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_nakagami_NO_ESTIMATE:
    case sc_nakagami_NO_ESTIMATE_2:
    case sc_nakagami_NO_ESTIMATE_3:
    case sc_nakagami_NO_ESTIMATE_4:
    case sc_nakagami_NO_ESTIMATE_5:
    case sc_nakagami_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_nakagami_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_nakagami_NO_CONVERGENCE_2:
    case sc_nakagami_NO_CONVERGENCE_3:
    case sc_nakagami_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_nakagami_INVALID_PARAMETER:
    case sc_nakagami_INVALID_PARAMETER_2:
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

SC_IN_LOOP double sc_variate_at(double unit, double x) {
  return x / unit * sc_abs(x / unit);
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

/*
 * What rounds x log₂e to k, and leaves in the sum an exponent that is in range even where k is not.
 * It is even, so that ties go the same way whichever it is.
 */
SC_IN_LOOP double sc_shift_for(bool isNegative) {
  return isNegative ? 6755399441055808.0 : 6755399441055742.0;
}

/* y × 2^k with one rounding, for y near 1, given shiftFor(isNegative) + k. */
SC_IN_LOOP double sc_scale(double y, double shifted, bool isNegative) {
  return y * sc_power_in(shifted) * (isNegative ? 5.421010862427522e-20 : 4.0);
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

/* What the logarithm has beyond exponent × LN2_HIGH + fraction. */
SC_IN_LOOP double sc_remainder(int32_t exponent, double fraction) {
  const double s = fraction / (2.0 + fraction);
  const double square = s * s;
  const double quadratic = 0.5 * fraction * fraction;
  const double rest = s * quadratic + (double)exponent * -4.2009150726810846e-11;
  return s * square * sc_log_series(square) + rest - quadratic;
}

SC_INLINE double sc_log_of_reduced(sc_reduce_ordinary_result reduced) {
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + sc_remainder(reduced.exponent, reduced.fraction));
}

SC_INLINE sc_reduce_ordinary_result sc_reduce_ordinary(double x) {
  const double power = sc_power_into(x, 0.75);
  return (sc_reduce_ordinary_result){.exponent = -sc_exponent(power), .fraction = x * power - 1.0};
}

/* r − 1 − log r for r between TINY and HUGE, given both r − 1 and r, by the method of log1pmx. */
SC_IN_LOOP double sc_unit_deviance(double excess, double ratio) {
  const bool isNear = excess > -0.5;
  const double power = sc_power_into(isNear ? 1.0 + excess : ratio, 0.75);
  const int32_t exponent = -sc_exponent(power);
  const double fraction = (isNear ? excess : ratio) * power + (isNear ? power - 1.0 : -1.0);
  return excess - ((double)exponent * 0.6931471806019545 + fraction) -
      sc_remainder(exponent, fraction);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_unit_deviance_in_lanes(double excess, double ratio) {
  const bool isNear = excess > -0.5;
  const double power = sc_power_into(SC_CHOOSE(isNear, 1.0 + excess, ratio), 0.75);
  const int32_t exponent = -sc_exponent(power);
  const double fraction =
      SC_CHOOSE(isNear, excess, ratio) * power + SC_CHOOSE(isNear, power - 1.0, -1.0);
  return excess - ((double)exponent * 0.6931471806019545 + fraction) -
      sc_remainder(exponent, fraction);
}
#else
#define sc_unit_deviance_in_lanes sc_unit_deviance
#endif

SC_IN_LOOP double sc_log_peaked_density_for_density_log_pdf(
    const sc_prepared_log_peaked_density *prepared, double x) {
  const double z = sc_variate_at(prepared->unit, x);
  return prepared->logPeak -
      (z < 1e-300
          ? prepared->shape * (prepared->logShape - 2.0 * sc_log_over(prepared->unit, x) - 1.0)
          : sc_deviance(prepared->shape, z));
}

SC_INLINE double sc_density_at(const sc_prepared_density *prepared, double x) {
  const double z = sc_variate_at(prepared->gamma.unit, x);
  if (x < 0.0 || z == SC_INFINITY) {
    return 0.0;
  }
  if (prepared->mu >= 8.0) {
    return sc_expOver(
        sc_log_peaked_density_for_density_log_pdf(&prepared->peaked, x) + 0.6931471805599453,
        x > 0.0 ? x : 1.0);
  }
  return sc_expOver((prepared->mu == 0.5
      ? 0.0
      : (prepared->mu - 0.5) * (2.0 * sc_log_over(prepared->gamma.unit, x))) -
      z - prepared->logScale,
      prepared->unit);
}

/* The x at which the gamma variate mu x² / omega is 1. */
static double sc_unit_of(double mu, double omega) {
  return sc_at_most(sc_sqrt(omega) / sc_sqrt(mu), 1.7976931348623157e+308);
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

/* aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
static double sc_gamma_peak(double a) {
  return a < 1.0
      ? a * sc_exp(a * sc_log(a) - a - sc_log_gamma1p(a))
      : sc_sqrt(a) / 2.5066282746310007 * sc_exp(-sc_stirlingError(a));
}

/* The density as exp(exponent) / divisor, passed on to `combine`. */
static sc_prepared_density sc_density(double mu, double omega) {
  const double variate_unit = sc_unit_of(mu, omega);
  const double logPeak = sc_log(sc_gamma_peak(mu));
  const double logShape = sc_log(mu);
  const double logScale = sc_logGamma(mu) - 0.6931471805599453;
  const double unit = sc_unit_of(mu, omega);
  return (sc_prepared_density){
      .gamma = {.shape = mu, .unit = variate_unit}, .mu = mu,
      .peaked = {.unit = variate_unit, .logPeak = logPeak, .shape = mu, .logShape = logShape},
      .logScale = logScale, .unit = unit};
}

static sc_gamma_shape_result sc_gamma_shape(double a) {
  const bool isSmall = a < 0.5;
  return (sc_gamma_shape_result){
      .a = a, .peak = sc_gamma_peak(a), .logFactorial = isSmall ? sc_log_gamma1p(a) : 0.0,
      .reach = isSmall ? 1.5 - a : 0.5 + sc_sqrt(a)};
}

/* From the logarithm of a tail that may be close to 1, and the density over that tail. */
SC_INLINE sc_empty_tail_result sc_tail_from_log(double logTail, double rate) {
  if (logTail < -0.6931471805599453) {
    return (sc_empty_tail_result){
        .isUpper = false, .exponent = logTail, .factor = 1.0, .slope = rate};
  }
  const double change = sc_expm1(logTail);
  return (sc_empty_tail_result){
      .isUpper = true, .exponent = 0.0, .factor = sc_abs(change), .slope = rate * (1.0 + change)};
}

SC_INLINE sc_status sc_small_shape_tail(double a, double logPowerA, double logFactorial, double x,
    sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (-1.0 / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      *result = sc_tail_from_log(logPowerA * sc_log(x) - logFactorial + sc_log1p(sum),
          a * sc_exp(-x) / (1.0 + sum));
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

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term(double variance, double *sum, double w) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term = sc_saddle_limits[n - 1] + (double)sc_int32(n + 1) * variance * afterNext;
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
SC_INLINE sc_empty_tail_result sc_saddle_tail(double variance, double peak, double depth,
    bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term(variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

static sc_legendre_term_result sc_upper_ratio_at(double a, double unit, int32_t n) {
  return (sc_legendre_term_result){
      .numerator = (double)n * (sc_at_most(a, 1e+300) - (double)n) * (unit * unit),
      .denominator = 1.0 + (double)sc_int32(2 * n) * unit};
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
static sc_status sc_continued_fraction(double a, double unit, double *result) {
  double value = 1.0;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_legendre_term_result odd = sc_upper_ratio_at(a, unit, n);
    const sc_legendre_term_result even = sc_upper_ratio_at(a, unit, n + 1);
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

/* The upper tail over xᵃ e⁻ˣ / Γ(a). */
static sc_status sc_upper_ratio(double a, double x, double *result) {
  const double unit = 1.0 / (x - a + 1.0);
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction(a, unit, &continuedFractionResult));
  *result = unit / continuedFractionResult;
  return SC_OK;
}

/* What the terms n and n + 1 of lowerRatio share beyond a power of x. */
static double sc_pair_weight(double a, int32_t n) {
  return 1.0 / ((a + (double)n) * (a + (double)sc_int32(n + 1)));
}

/*
 * The lower tail over xᵃ e⁻ˣ / Γ(a): Σ xⁿ / (a (a + 1) … (a + n)), two terms at a time. Where a
 * weight vanishes by overflow, the deviance is so vast that the sum is lost beside it.
 */
static sc_status sc_lower_ratio(double a, double x, double *result) {
  double lead = x;
  double sum = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const double share = lead * sc_pair_weight(a, n);
    const double pair = share * (a + (double)sc_int32(n + 1) + x);
    if (!(pair > 4.9960036108132046e-17 * sum)) {
      *result = sum / a;
      return SC_OK;
    }
    sum += pair;
    lead = share * (x * x);
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Both tails at any x. */
static sc_status sc_gamma_tail(const sc_gamma_shape_result *shape, double x,
    sc_empty_tail_result *result) {
  if (!(x > 0.0) || !(x < SC_INFINITY)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0,
        .slope = 1.0};
    return SC_OK;
  }
  const bool isUpper = x - shape->a > shape->reach;
  if (shape->a < 0.5 && !isUpper) {
    return sc_small_shape_tail(shape->a, shape->a, shape->logFactorial, x, result);
  }
  const double depth = sc_deviance(shape->a, x);
  if (1.0 / shape->a <= 0.05 && sc_is_near_saddle(1.0 / shape->a, depth)) {
    *result = sc_saddle_tail(1.0 / shape->a, shape->peak, depth, x > shape->a);
    return SC_OK;
  }
  double factor = 0.0;
  if (isUpper) {
    SC_TRY(sc_upper_ratio(shape->a, x, &factor));
  } else {
    SC_TRY(sc_lower_ratio(shape->a, x, &factor));
  }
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

/* log Γ(1 + a) for a ≥ 0. */
static double sc_log_factorial(double a) {
  return a < 7.0 ? sc_log_gamma1p(a) : sc_logGamma(a + 1.0);
}

static sc_status sc_variate_tail_tail_at_of_prepared_variate_tail(
    const sc_prepared_variate_tail *prepared, double x, sc_empty_tail_result *result) {
  const double z = sc_variate_at(prepared->unit, x);
  if (!(z < 1e-300) || !(x > 0.0)) {
    return sc_gamma_tail(&prepared->prepared, z, result);
  }
  const double logLower = prepared->shape > 1e+300
      ? -SC_INFINITY
      : prepared->shape * (2.0 * sc_log_over(prepared->logAt.scale, x)) -
          sc_log_factorial(prepared->shape);
  *result = sc_tail_from_log(logLower, prepared->shape);
  return SC_OK;
}

SC_INLINE double sc_tail_value_not_is_upper(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return !tail->isUpper ? value : 1.0 - value;
}

SC_INLINE double sc_tail_value_is_upper(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return tail->isUpper ? value : 1.0 - value;
}

/* z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745. Error of the fit: 8.6e-5. */
static double sc_rough_quantile_ratio(double x) {
  const double x2 = x * x;
  const double above = 1.3661993811003714 + (x * 2.5382029502192203 + x2 * 0.22577547898198327);
  const double below =
      1.0 + (x * (1.3606319424821018 + x2 * 0.15980024060313022) + x2 * 1.7903823583241645);
  return above / below;
}

static double sc_saddle_offset(double spread, double shift, double stretch, double bend,
    double logLower, double logUpper) {
  const bool isLow = logLower < logUpper;
  const double depth = -0.6931471805599453 - (isLow ? logLower : logUpper);
  const double normal =
      depth * sc_rough_quantile_ratio(sc_sqrt(depth + 0.25)) * (isLow ? -spread : spread);
  const double corrected = shift + normal * (stretch + normal * bend);
  const double capped = corrected < 2.5 ? corrected : 2.5;
  const double w = capped > -2.5 ? capped : -2.5;
  return w *
      (1.0 +
          w * (-0.16666666666666666 +
              w * (0.027777777777777776 +
                  w * (-0.003703703703703704 +
                      w * (0.00023148148148148146 + w * 0.00005878894767783657)))));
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

SC_INLINE sc_status sc_search(const sc_gamma_shape_result *shape, double a, bool isUpper,
    double target, double guess, double *result) {
  double low = 5e-324;
  double high = 1.7976931348623157e+308;
  double v = sc_at_least(sc_at_most(guess, 1.7976931348623157e+308), 5e-324);
  for (int32_t count = 0; count < 200; count++) {
    sc_empty_tail_result gammaTailResult = SC_ZERO;
    SC_TRY(sc_gamma_tail(shape, v, &gammaTailResult));
    const double score = a - v;
    const bool isLifted = target <= 1e-300 && gammaTailResult.isUpper == isUpper;
    const double scale = sc_exp(gammaTailResult.exponent + (isLifted ? 415.88830833596717 : 0.0));
    const double value = gammaTailResult.factor * scale;
    const double excess = (gammaTailResult.isUpper == isUpper ? value : 1.0 - value) -
        (isLifted ? target * 4.149515568880993e+180 : target);
    const double newton = (isUpper ? excess : -excess) / (gammaTailResult.slope * scale);
    const double move = sc_shortMove(score, v, 0.0, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const bool isDirect = gammaTailResult.isUpper == isUpper;
    const double factor = isDirect ? gammaTailResult.factor : 1.0 - gammaTailResult.factor * scale;
    const double slope = isDirect ? gammaTailResult.slope : gammaTailResult.slope * scale;
    const bool isVast = factor > target * 1e+300;
    const double rate = (isUpper ? -slope : slope) / factor;
    const double miss = (isDirect ? gammaTailResult.exponent : 0.0) +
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
SC_INLINE sc_status sc_invert_tail(const sc_gamma_guide_result *guide,
    const sc_gamma_shape_result *shape, double a, double lower, double upper,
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
  const double logPower = (logLower + guide->outset.logScale) / guide->outset.a;
  const bool isLow = logPower < guide->outset.reach;
  const double exactLog = logPower < -40.0 ? logPower : SC_NAN;
  const int32_t region = sc_int32(isLow ? 1 : 0);
  const double exponent = isLow
      ? logPower
      : guide->outset.isPeaked
      ? sc_saddle_offset(guide->outset.spread, guide->outset.shift, guide->outset.stretch,
          guide->outset.bend, logLower, logUpper)
      : 0.0;
  if (!sc_is_nan(exactLog)) {
    *result = (sc_root_from_log_result){.value = sc_exp(exactLog), .logValue = exactLog};
    return SC_OK;
  }
  const double power = sc_exp(exponent);
  const double share = power / (guide->a + 1.0);
  double value = 0.0;
  SC_TRY(sc_search(shape, a, isUpper, target,
      power * (region > 0 ? 1.0 + share * (1.0 + share * guide->quadratic) : guide->centre),
      &value));
  *result = (sc_root_from_log_result){
      .value = value, .logValue = value > 1e-300 && value < 1e+300 ? 0.0 : sc_log(value)};
  return SC_OK;
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double lower = isProbability ? p : 0.5;
  sc_root_from_log_result gammaQuantileResult = SC_ZERO;
  SC_TRY(sc_invert_tail(&prepared->solve.guide, &prepared->solve.shape, prepared->solve.a, lower,
      1.0 - lower, &gammaQuantileResult));
  const double quantile = gammaQuantileResult.value < 1e-300
      ? sc_expTimes(0.5 * gammaQuantileResult.logValue, prepared->solve.unit)
      : sc_sqrt(gammaQuantileResult.value) * prepared->solve.unit;
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

/* The lower tail starts as xᵃ / Γ(1 + a), and that series can be inverted. */
SC_INLINE sc_gamma_guide_result sc_gamma_guide(double a) {
  const double logScale = sc_log_factorial(a);
  const double variance = 1.0 / a;
  const double spread = sc_sqrt(variance);
  const double shift = variance * (-0.3333333333333333 + variance * -0.017283950617283952);
  const double stretch = 1.0 + variance * 0.027777777777777776;
  const double bend = variance * 0.0006172839506172825;
  const bool isPeaked = 1.0 / a <= 2.5;
  const double reach = sc_log((isPeaked ? 0.1 : 0.6) * (a + 1.0));
  const double centre = isPeaked ? a : a + 1.0;
  const double quadratic = 1.5 - 0.5 / (a + 2.0);
  return (sc_gamma_guide_result){
      .isPeaked = isPeaked,
      .outset = {
          .logScale = logScale, .a = a, .reach = reach, .isPeaked = isPeaked, .spread = spread,
          .shift = shift, .stretch = stretch, .bend = bend},
      .a = a, .quadratic = quadratic, .centre = centre};
}

static sc_prepared_on_probabilities sc_prepare(double mu, double omega) {
  const sc_gamma_shape_result shape = sc_gamma_shape(mu);
  const sc_gamma_guide_result guide = sc_gamma_guide(mu);
  const double unit = sc_unit_of(mu, omega);
  return (sc_prepared_on_probabilities){
      .solve = {.guide = guide, .shape = shape, .a = mu, .unit = unit}};
}

/* log(E[x] / √omega) = log Γ(mu + ½) − log Γ(mu) − ½ log mu, which tends to −1 / 8mu. */
static double sc_log_mean_share(double mu) {
  if (mu < 1.0) {
    return sc_logGamma(mu + 0.5) - sc_logGamma(mu) - 0.5 * sc_log(mu);
  }
  if (mu > 10000000000000000.0) {
    return -0.125 / mu;
  }
  return mu * sc_log1pmx(0.5 / mu) + (sc_stirlingError(mu + 0.5) - sc_stirlingError(mu));
}

static double sc_nakagami_mean_of_double(double mu, double omega) {
  return sc_sqrt(omega) * sc_exp(sc_log_mean_share(mu));
}

static double sc_nakagami_variance_of_double(double mu, double omega) {
  return -omega * sc_expm1(2.0 * sc_log_mean_share(mu));
}

SC_INLINE double sc_log_peaked_density_for_nakagami_pdf_array(
    const sc_prepared_log_peaked_density *prepared, double x) {
  const double z = sc_variate_at(prepared->unit, x);
  return prepared->logPeak -
      SC_CHOOSE(z < 1e-300,
          prepared->shape *
              (prepared->logShape - 2.0 * sc_log_over_in_lanes(prepared->unit, x) - 1.0),
          sc_deviance(prepared->shape, z));
}

SC_INLINE double sc_density_at_for_nakagami_pdf_array(const sc_prepared_density *prepared,
    double x) {
  const double z = sc_variate_at(prepared->gamma.unit, x);
  if (x < 0.0 || z == SC_INFINITY) {
    return 0.0;
  }
  if (prepared->mu >= 8.0) {
    return sc_expOver(
        sc_log_peaked_density_for_nakagami_pdf_array(&prepared->peaked, x) + 0.6931471805599453,
        SC_CHOOSE(x > 0.0, x, 1.0));
  }
  return sc_expOver(SC_CHOOSE(prepared->mu == 0.5, 0.0,
      (prepared->mu - 0.5) * (2.0 * sc_log_over_in_lanes(prepared->gamma.unit, x))) -
      z - prepared->logScale,
      prepared->unit);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_nakagami_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_nakagami_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag) && flag != -1.0) {
      return sc_fail(sc_nakagami_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_nakagami_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_nakagami_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_nakagami_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_nakagami_double_array sc_array_fill_of_double(sc_nakagami_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_nakagami_double_array lows, sc_nakagami_double_array highs,
    sc_nakagami_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_nakagami_double_array values, double_pair *result) {
  double array_items[32];
  const sc_nakagami_double_array list = {array_items, 32};
  const sc_nakagami_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_nakagami_double_array array = {second_array_items, 32};
  const sc_nakagami_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_nakagami_double_array sums = {sums_items, 32};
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
  const sc_nakagami_double_array values =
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
  const sc_nakagami_double_array values =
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
    return sc_fail(sc_nakagami_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_nakagami_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_nakagami_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    if (!hasLeft) {
      return sc_fail(sc_nakagami_NO_ESTIMATE);
    }
    bool condition = false;
    SC_TRY(sc_has_right_rows(columns, &condition));
    if (!condition) {
      return sc_fail(sc_nakagami_NO_ESTIMATE_2);
    }
  }
  *result = (sc_read_sample_result){
      .values = values, .censoring = censoring, .frequency = frequency, .floor = floor,
      .count = count, .failures = failures, .hasLeft = hasLeft, .min = min, .max = max};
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

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

static sc_nakagami_double_array sc_array_fill_of_int(sc_nakagami_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at_for_summarise(sc_nakagami_double_array sums, int32_t lane,
    double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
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
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double y = values.data[lane] * shrink;
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, y * y, 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_nakagami_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double shrink,
    sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double y = sample->values.data[row] * shrink;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, y * y, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_nakagami_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_nakagami_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shrink(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* The same bits as log, for an x between TINY and HUGE. It spares vectors the guards. */
SC_IN_LOOP double sc_ordinary_log(double x) {
  return SC_HAS_VECTORS != 0 ? sc_log_of_reduced(sc_reduce_ordinary(x)) : sc_log(x);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_ordinary_log_in_lanes(double x) {
  return SC_CHOOSE(SC_HAS_VECTORS != 0, sc_log_of_reduced(sc_reduce_ordinary(x)), sc_log(x));
}
#else
#define sc_ordinary_log_in_lanes sc_ordinary_log
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_ordinary_log(sc_read_sample_result sample,
    double shrink, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at_for_summarise(sums, lane, weight,
          sc_ordinary_log_in_lanes(values.data[lane] * shrink), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_ordinary_log(const sc_read_sample_result *sample,
    double shrink, sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_ordinary_log(sample->values.data[row] * shrink), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_ordinary_log(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_ordinary_log(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_ordinary_log(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* Multiplies in as many blocks as is safe, and gives the next row. The last block is left over. */
static sc_status sc_take_blocks(const sc_read_sample_result *sample, double shrink, int32_t start,
    sc_nakagami_double_array products, int32_t *result) {
  const double least = sc_min(sample->min * shrink, sample->max * shrink);
  const int32_t end = (int32_t)sc_min(
      (double)start + (sc_floor(-1022.0 / (double)sc_min_int(sc_exponent(least), -2)) - 1.0) * 8.0,
      (double)sc_int32(sample->values.length - 16));
  int32_t first = start;
  for (; first < end; first += 8) {
    SC_FAIL_IF(!(8.0 + (double)first <= (double)sample->values.length), SC_INDEX_OUT_OF_RANGE);
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 8; lane++) {
      products.data[lane] *= sample->values.data[first + lane] * shrink;
    }
  }
  *result = first;
  return SC_OK;
}

/*
 * Σ frequency × log factorOf(value), for a monotonic factor between TINY and 4. Each row adds an
 * error of at most half an EPSILON. Taking out a power of two rounds nothing, so vectors can do it
 * seldom and give the same bits.
 */
SC_INLINE sc_status sc_sum_logs(const sc_read_sample_result *sample, double shrink,
    double *result) {
  if (sample->frequency.kind != is_undefined) {
    return sc_sum_terms_by_ordinary_log(sample, shrink, result);
  }
  double array_items[8];
  const sc_nakagami_double_array list = {array_items, 8};
  const sc_nakagami_double_array products = sc_array_fill_of_int(list, 1);
  double twos = 0.0;
  int32_t row = 0;
  while (row < sample->values.length) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      const double product = products.data[row % 8] * (sample->values.data[row] * shrink);
      products.data[row % 8] = sc_significand(product);
      const int32_t part = sc_exponent(product);
      twos += (double)part;
    }
    row++;
    if (SC_HAS_VECTORS != 0 && row % 8 == 0 && sc_is_plain_sample(sample)) {
      SC_TRY(sc_take_blocks(sample, shrink, row, products, &row));
    }
  }
  double whole = 1.0;
  for (int32_t lane = 0; lane < 8; lane++) {
    whole *= products.data[lane];
  }
  *result = twos * 0.6931471805599453 + sc_log(whole);
  return SC_OK;
}

/*
 * r − 1 − log r for r = value / centre, given gap = value − centre. Its mean over a sample is how
 * far the mean logarithm falls short of the logarithm of the mean. It has no branch, and neither
 * cancels near r = 1 nor underflows with r.
 */
SC_IN_LOOP double sc_log_shortfall(double value, double centre, double gap) {
  const bool isFar = value < centre * 1e-300;
  const double ratio = value * (isFar ? 4.149515568880993e+180 : 1.0) /
      (centre * (isFar ? 2.409919865102884e-181 : 1.0));
  return sc_unit_deviance(gap / centre, ratio) + (isFar ? 831.7766166719343 : 0.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_shortfall_in_lanes(double value, double centre, double gap) {
  const bool isFar = value < centre * 1e-300;
  const double ratio = value * SC_CHOOSE(isFar, 4.149515568880993e+180, 1.0) /
      (centre * SC_CHOOSE(isFar, 2.409919865102884e-181, 1.0));
  return sc_unit_deviance_in_lanes(gap / centre, ratio) + SC_CHOOSE(isFar, 831.7766166719343, 0.0);
}
#else
#define sc_log_shortfall_in_lanes sc_log_shortfall
#endif

SC_IN_LOOP double_pair sc_summarise_at(double centre, double x) {
  const double excess = (x - centre) / centre;
  const double square = excess * excess;
  return (double_pair){
      2.0 * excess + square, 2.0 * sc_log_shortfall(x, centre, x - centre) + square};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_summarise_at_in_lanes(double centre, double x) {
  const double excess = (x - centre) / centre;
  const double square = excess * excess;
  return (double_pair){
      2.0 * excess + square, 2.0 * sc_log_shortfall_in_lanes(x, centre, x - centre) + square};
}
#else
#define sc_summarise_at_in_lanes sc_summarise_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double centre,
    sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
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
      const double_pair forEachList = sc_summarise_at_in_lanes(centre, values.data[lane]);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, forEachList.item1, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double centre,
    sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_pair list = sc_summarise_at(centre, sample->values.data[row]);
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
SC_INLINE sc_status sc_sum_terms_with_centre(const sc_read_sample_result *sample, double centre,
    double_pair *result) {
  double sums_items[32];
  const sc_nakagami_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, centre, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, centre, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_INLINE sc_status sc_summarise_with_censored(const sc_read_sample_result *sample,
    sc_summarise_result *result) {
  const double shrink = sc_normaliser(sample->max);
  double total = 0.0;
  SC_TRY(sc_sum_terms_with_shrink(sample, shrink, &total));
  const double mean = sc_sqrt(total / sample->count) / shrink;
  const double centre = mean < sample->min ? sample->min : mean > sample->max ? sample->max : mean;
  if (sample->min * shrink > 1e-150) {
    double logs = 0.0;
    SC_TRY(sc_sum_logs(sample, shrink, &logs));
    const double plain = sc_log(total / sample->count) - 2.0 * logs / sample->count;
    if (plain > 0.001) {
      *result = (sc_summarise_result){.centre = centre, .shortfall = plain};
      return SC_OK;
    }
  }
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_centre(sample, centre, &sumTermsResult));
  const double drift = sumTermsResult.item0;
  const double shortfall = sumTermsResult.item1;
  const double offset = drift / sample->count;
  *result = (sc_summarise_result){
      .centre = centre, .shortfall = shortfall / sample->count + sc_log1pmx(offset)};
  return SC_OK;
}

/* a (a (log a − ψ(a)) − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 2.1e-19, and 2.4e-9 for floats. */
static double sc_digamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.08333333333333333 +
      (x * (0.7604246851462387 +
          x2 * (12.315960979970585 +
              x2 * (39.38230339827188 + x2 * (23.972755870198682 + x2 * 0.7689449352469945)))) +
          x2 * (3.868213609202538 +
              x2 * (26.689804247818927 +
                  x2 * (38.92916144998509 +
                      x2 * (7.847266195648974 + x2 * 0.0009595488030273104)))));
  const double below = 1.0 +
      (x * (9.125096221754864 +
          x2 * (148.7040413818136 +
              x2 * (487.0235165080919 + x2 * (329.7505260207123 + x2 * 25.615973798255702)))) +
          x2 * (46.51856331043054 +
              x2 * (324.8818882577698 +
                  x2 * (497.4729569419167 + x2 * (130.67900738142131 + x2 * 1.6605590832830295)))));
  return above / below;
}

/* a (log a − ψ(a)), which falls from 1 to ½: what likelihood equations keep of ψ. */
static double sc_digamma_excess(double a) {
  const double shifted = a < 1.0 ? a + 1.0 : a;
  const double excess = 0.5 + sc_digamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return a < 1.0 ? 1.0 + a * sc_log(ratio) + ratio * excess : excess;
}

/* a (a² ψ′(a) − a − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 4.3e-22, and 6.4e-9 for floats. */
static double sc_trigamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.16666666666666666 +
      (x * (3.2064559983323733 +
          x2 * (178.97287607814886 +
              x2 * (2112.1277598507995 +
                  x2 * (6488.787780185695 +
                      x2 * (4019.108300334499 + x2 * -4.1806498939929283e-7))))) +
          x2 * (30.2152532274107 +
              x2 * (728.4493681318324 +
                  x2 * (4398.858202233328 + x2 * (6500.64895390859 + x2 * 1179.2626326000038)))));
  const double below = 1.0 +
      (x * (19.23873598999424 +
          x2 * (1077.685003666892 +
              x2 * (12885.55516898327 +
                  x2 * (41359.73046265789 + x2 * (30752.59485120792 + x2 * 2358.5252536392077))))) +
          x2 * (181.49151936446418 +
              x2 * (4406.851655521018 +
                  x2 * (27248.792184560003 + x2 * (43859.94565776998 + x2 * 12755.267186822011)))));
  return above / below;
}

/* a² ψ′(a) − a, which falls from 1 to ½. */
static double sc_trigamma_excess(double a) {
  const double shifted = a < 1.0 ? a + 1.0 : a;
  const double excess = 0.5 + sc_trigamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return a < 1.0 ? 1.0 / shifted + ratio * ratio * excess : excess;
}

/* Solves log a − ψ(a) = shortfall by Newton's method in 1 / a, in which it is almost linear. */
static double sc_shape_for(double shortfall) {
  const double root = sc_sqrt((shortfall - 3.0) * (shortfall - 3.0) + 24.0 * shortfall);
  double a = (3.0 - shortfall + root) / (12.0 * shortfall);
  for (int32_t step = 0; step < 6; step++) {
    const double change = (shortfall * a - sc_digamma_excess(a)) / sc_trigamma_excess(a);
    a /= 1.0 + change;
    if (sc_abs(change) < 1e-9) {
      break;
    }
  }
  return a;
}

SC_VECTORISED sc_status sc_add_by_blocks_of_bool(sc_read_sample_result sample, bool withCensored,
    double shrink, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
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
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample.censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      const double y = SC_CHOOSE(flag != 0.0 && !withCensored, 0.0, x * shrink);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, y * y, 0);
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

SC_INLINE sc_status sc_add_by_rows_of_bool(const sc_read_sample_result *sample, bool withCensored,
    double shrink, sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double y = isCensoredAtResult && !withCensored ? 0.0 : x * shrink;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, y * y, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_bool(const sc_read_sample_result *sample, bool withCensored,
    double shrink, double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_bool(*sample, withCensored, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_bool(sample, withCensored, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_by_ordinary_log_of_bool(sc_read_sample_result sample,
    bool withCensored, double shrink, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at_for_summarise(sums, lane, weight,
          sc_ordinary_log_in_lanes(SC_CHOOSE(flag != 0.0 && !withCensored, 1.0, x * shrink)), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_ordinary_log_of_bool(const sc_read_sample_result *sample,
    bool withCensored, double shrink, sc_nakagami_double_array sums) {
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
        sc_ordinary_log(isCensoredAtResult && !withCensored ? 1.0 : x * shrink), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_ordinary_log_of_bool(const sc_read_sample_result *sample,
    bool withCensored, double shrink, double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_ordinary_log_of_bool(*sample, withCensored, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_ordinary_log_of_bool(sample, withCensored, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/*
 * Σ frequency × log factorOf(value), for a monotonic factor between TINY and 4. Each row adds an
 * error of at most half an EPSILON. Taking out a power of two rounds nothing, so vectors can do it
 * seldom and give the same bits.
 */
SC_INLINE sc_status sc_sum_logs_of_bool(const sc_read_sample_result *sample, bool withCensored,
    double shrink, double *result) {
  if (sample->frequency.kind != is_undefined) {
    return sc_sum_terms_by_ordinary_log_of_bool(sample, withCensored, shrink, result);
  }
  double array_items[8];
  const sc_nakagami_double_array list = {array_items, 8};
  const sc_nakagami_double_array products = sc_array_fill_of_int(list, 1);
  double twos = 0.0;
  int32_t row = 0;
  while (row < sample->values.length) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      bool isCensoredAtResult = false;
      SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
      const double x = sample->values.data[row];
      const double product =
          products.data[row % 8] * (isCensoredAtResult && !withCensored ? 1.0 : x * shrink);
      products.data[row % 8] = sc_significand(product);
      const int32_t part = sc_exponent(product);
      twos += (double)part;
    }
    row++;
    if (SC_HAS_VECTORS != 0 && row % 8 == 0 && sc_is_plain_sample(sample)) {
      SC_TRY(sc_take_blocks(sample, shrink, row, products, &row));
    }
  }
  double whole = 1.0;
  for (int32_t lane = 0; lane < 8; lane++) {
    whole *= products.data[lane];
  }
  *result = twos * 0.6931471805599453 + sc_log(whole);
  return SC_OK;
}

SC_IN_LOOP double_pair sc_summarise_at_of_bool(bool withCensored, double centre, double x,
    bool isCensored) {
  const double y = isCensored && !withCensored ? centre : x;
  const double excess = (y - centre) / centre;
  const double square = excess * excess;
  return (double_pair){
      2.0 * excess + square, 2.0 * sc_log_shortfall(y, centre, y - centre) + square};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_summarise_at_in_lanes_of_bool(bool withCensored, double centre, double x,
    bool isCensored) {
  const double y = SC_CHOOSE(isCensored && !withCensored, centre, x);
  const double excess = (y - centre) / centre;
  const double square = excess * excess;
  return (double_pair){
      2.0 * excess + square, 2.0 * sc_log_shortfall_in_lanes(y, centre, y - centre) + square};
}
#else
#define sc_summarise_at_in_lanes_of_bool sc_summarise_at_of_bool
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_centre_of_bool(sc_read_sample_result sample,
    bool withCensored, double centre, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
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
      const double_pair forEachList =
          sc_summarise_at_in_lanes_of_bool(withCensored, centre, values.data[lane], flag != 0.0);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, forEachList.item1, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_centre_of_bool(const sc_read_sample_result *sample,
    bool withCensored, double centre, sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_pair list =
        sc_summarise_at_of_bool(withCensored, centre, sample->values.data[row], isCensoredAtResult);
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
SC_INLINE sc_status sc_sum_terms_with_centre_of_bool(const sc_read_sample_result *sample,
    bool withCensored, double centre, double_pair *result) {
  double sums_items[32];
  const sc_nakagami_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre_of_bool(*sample, withCensored, centre, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre_of_bool(sample, withCensored, centre, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_INLINE sc_status sc_summarise(const sc_read_sample_result *sample, bool withCensored,
    sc_summarise_result *result) {
  const double count = withCensored ? sample->count : sample->failures;
  const double shrink = sc_normaliser(sample->max);
  double total = 0.0;
  SC_TRY(sc_sum_terms_of_bool(sample, withCensored, shrink, &total));
  const double mean = sc_sqrt(total / count) / shrink;
  const double centre = mean < sample->min ? sample->min : mean > sample->max ? sample->max : mean;
  if (sample->min * shrink > 1e-150) {
    double logs = 0.0;
    SC_TRY(sc_sum_logs_of_bool(sample, withCensored, shrink, &logs));
    const double plain = sc_log(total / count) - 2.0 * logs / count;
    if (plain > 0.001) {
      *result = (sc_summarise_result){.centre = centre, .shortfall = plain};
      return SC_OK;
    }
  }
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_centre_of_bool(sample, withCensored, centre, &sumTermsResult));
  const double drift = sumTermsResult.item0;
  const double shortfall = sumTermsResult.item1;
  const double offset = drift / count;
  *result = (sc_summarise_result){
      .centre = centre, .shortfall = shortfall / count + sc_log1pmx(offset)};
  return SC_OK;
}

/* Where there is none, any finite summary serves, as it is counted no times. */
static sc_status sc_failures_of(const sc_read_sample_result *sample, sc_summarise_result *result) {
  return sc_summarise(sample, sample->hasLeft && sample->failures == 0.0, result);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_scale(sc_read_sample_result sample, double scale,
    sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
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
      const bool isCensored = flag != 0.0;
      const double y = sc_log_over_in_lanes(scale, values.data[lane]);
      const int32_double_quadruple checkedSizeResult = flag < 0.0
          ? ((int32_double_quadruple){1, y, 0, 0.0})
          : isCensored
          ? ((int32_double_quadruple){0, 0.0, 1, y})
          : ((int32_double_quadruple){0, 0.0, 0, 0.0});
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, (double)checkedSizeResult.item0, 0);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, checkedSizeResult.item1, 1);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, (double)checkedSizeResult.item2, 2);
      sc_add_by_blocks_at_for_summarise(sums, lane, weight, checkedSizeResult.item3, 3);
    }
  }
  return SC_OK;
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

SC_INLINE sc_status sc_add_by_rows_with_scale(const sc_read_sample_result *sample, double scale,
    sc_nakagami_double_array sums) {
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
    const double y = sc_log_over(scale, sample->values.data[row]);
    const int32_double_quadruple checkedSizeResult = isLeftAtResult
        ? ((int32_double_quadruple){1, y, 0, 0.0})
        : isCensoredAtResult
        ? ((int32_double_quadruple){0, 0.0, 1, y})
        : ((int32_double_quadruple){0, 0.0, 0, 0.0});
    sc_add_by_rows_at(sums, row, sample->frequency, weight, (double)checkedSizeResult.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, checkedSizeResult.item1, 1);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, (double)checkedSizeResult.item2, 2);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, checkedSizeResult.item3, 3);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_scale(sc_workspace *workspace,
    const sc_read_sample_result *sample, double scale, double_quadruple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_nakagami_double_array sums = {(double *)sc_take(workspace, 64, sizeof(double)), 64};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)64 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_scale(*sample, scale, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_scale(sample, scale, sums));
  }
  *result = (double_quadruple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3)};
  workspace->next = before_call;
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

static sc_prepared_survival_terms sc_survival_terms(double shape, double centre, double scale,
    double a, double excessAtCentre) {
  const double logShapePart = shape / 1.0002000200013335;
  const double logShape = sc_log(logShapePart);
  const sc_gamma_shape_result prepared = sc_gamma_shape(logShapePart);
  const double survivalWithLogShape = sc_log(shape);
  const sc_gamma_shape_result variateTailPrepared = sc_gamma_shape(shape);
  const double survivalWithShape = shape * 1.0002000200013335;
  const double second_log_shape = sc_log(survivalWithShape);
  const sc_gamma_shape_result second_prepared = sc_gamma_shape(survivalWithShape);
  return (sc_prepared_survival_terms){
      .below = {
          .a = a, .shape = logShapePart, .centre = excessAtCentre,
          .at = {.shape = logShapePart, .centre = centre}, .prepared = prepared,
          .logAt = {.logShape = logShape, .scale = scale}},
      .here = {
          .a = a, .shape = shape, .centre = excessAtCentre,
          .at = {.shape = shape, .centre = centre}, .prepared = variateTailPrepared,
          .logAt = {.logShape = survivalWithLogShape, .scale = scale}},
      .above = {
          .a = a, .shape = survivalWithShape, .centre = excessAtCentre,
          .at = {.shape = survivalWithShape, .centre = centre}, .prepared = second_prepared,
          .logAt = {.logShape = second_log_shape, .scale = scale}}};
}

static double sc_excess_at(double centre, double x) {
  return (x - centre) / centre * (x / centre + 1.0);
}

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
static double sc_twos_in(double x) {
  return x * 1.4426950408889634;
}

/*
 * exp(x + correction) within 1 ulp, for an x that needs no clamping and a small correction.
 * A caller that knows the sign of x saves the test for a subnormal result.
 */
static double sc_exp_in_range(double x, double correction, bool isNegative) {
  const double shift = sc_shift_for(isNegative);
  const double shifted = sc_twos_in(x) + shift;
  const double k = shifted - shift;
  return sc_scale(
      sc_exp_near_zero(x - k * 0.6931471806019545, correction - k * -4.2009150726810846e-11),
      shifted, isNegative);
}

/* exp(factor × x²) for x ≥ 0, without rounding the square. The factor is a power of two. */
static double sc_exp_of_square(double factor, double x) {
  const double high = x + 6442450944.0 - 6442450944.0;
  return sc_exp_in_range(factor * high * high, factor * (x - high) * (x + high), factor < 0.0);
}

/* min(|x|, limit), or NaN for NaN. */
static double sc_magnitude_up_to(double limit, double x) {
  const double magnitude = sc_abs(x);
  return magnitude > limit ? limit : magnitude;
}

/* exp(−z²/4). A large factor can go between two of these where exp(−z²/2) would underflow. */
static double sc_root_of_bell(double z) {
  return sc_exp_of_square(-0.25, sc_magnitude_up_to(54.62, z));
}

SC_INLINE sc_status sc_variate_tail_tail_at_of_gamma_shape_result(double shape, double centre,
    const sc_gamma_shape_result *prepared, double logLowerPart, double logShape, double scale,
    double x, sc_empty_tail_result *result) {
  const double z = shape * (x / centre * (x / centre));
  if (!(z < 1e-300) || !(x > 0.0)) {
    return sc_gamma_tail(prepared, z, result);
  }
  const double logLower = logLowerPart > 1e+300
      ? -SC_INFINITY
      : logLowerPart * (logShape + 2.0 * sc_log_over(scale, x)) - sc_log_factorial(logLowerPart);
  *result = sc_tail_from_log(logLower, logLowerPart);
  return SC_OK;
}

SC_INLINE double sc_tail_value(const sc_empty_tail_result *tail, bool isUpper) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return tail->isUpper == isUpper ? value : 1.0 - value;
}

static sc_status sc_censored_sums_below(const sc_prepared_censored_sums_with_shape *prepared,
    double x, bool isLeft, double_pair *result) {
  const int32_t side = sc_int32(isLeft ? -1 : 1);
  if (prepared->a > 67108864.0) {
    const double rootExcess = sc_expm1(sc_log1p(sc_excess_at(prepared->centre, x)) / 3.0);
    const double root = sc_sqrt(prepared->shape);
    const double z = (double)side * (3.0 * root * rootExcess + 1.0 / (3.0 * root));
    const double scaled = sc_normal_scaled_tail(sc_abs(z));
    const double normalSurvivalTermsRoot = sc_root_of_bell(z);
    const double bell = z < 0.0 ? normalSurvivalTermsRoot * normalSurvivalTermsRoot : 1.0;
    const double survival = z < 0.0 ? 1.0 - bell * scaled : scaled;
    const double hazard = 0.3989422804014327 * bell / survival;
    const double value = z < 0.0 ? sc_log1p(-bell * scaled) : sc_log(scaled) - 0.5 * z * z;
    const double slope = -hazard;
    *result = (double_pair){value, -(double)side * slope * root * (1.0 + rootExcess)};
    return SC_OK;
  }
  sc_empty_tail_result tail = SC_ZERO;
  SC_TRY(sc_variate_tail_tail_at_of_gamma_shape_result(prepared->at.shape, prepared->at.centre,
      &prepared->prepared, prepared->shape, prepared->logAt.logShape, prepared->logAt.scale, x,
      &tail));
  const bool isUpper = !isLeft;
  const double tailLogResult = tail.isUpper == isUpper
      ? tail.exponent + sc_log(tail.factor)
      : sc_log1p(0.0 - sc_tail_value(&tail, !isUpper));
  const double tailRateResult = tail.isUpper == isUpper
      ? tail.slope / tail.factor
      : tail.slope * sc_exp(tail.exponent) / sc_tail_value(&tail, isUpper);
  *result = (double_pair){tailLogResult, (double)side * tailRateResult};
  return SC_OK;
}

static sc_plain_differences_result sc_differences_of(const sc_differences_of_parts *prepared,
    int32_t k) {
  const double below = k == 0 ? prepared->least0 : prepared->least1;
  const double here = k == 0 ? prepared->middle0 : prepared->middle1;
  const double above = k == 0 ? prepared->greatest0 : prepared->greatest1;
  return (sc_plain_differences_result){
      .rise = above - below, .bend = above - here + (below - here)};
}

static sc_status sc_censored_sums_at(const sc_prepared_censored_sums_with_terms_at *prepared,
    double x, bool isCensored, bool isLeft, double_sextuple *result) {
  if (!isCensored) {
    *result = (double_sextuple){0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    return SC_OK;
  }
  const bool survivalTermsIsLeft = prepared->sample.hasLeft && isLeft;
  double_pair censoredSumsResult = SC_ZERO;
  SC_TRY(sc_censored_sums_below(&prepared->termsAt.below, x, survivalTermsIsLeft,
      &censoredSumsResult));
  double_pair survivalTermsCensoredSumsResult = SC_ZERO;
  SC_TRY(sc_censored_sums_below(&prepared->termsAt.here, x, survivalTermsIsLeft,
      &survivalTermsCensoredSumsResult));
  double_pair second_censored_sums_result = SC_ZERO;
  SC_TRY(sc_censored_sums_below(&prepared->termsAt.above, x, survivalTermsIsLeft,
      &second_censored_sums_result));
  const sc_differences_of_parts differencesOf = {
      .least0 = censoredSumsResult.item0, .least1 = censoredSumsResult.item1,
      .middle0 = survivalTermsCensoredSumsResult.item0,
      .middle1 = survivalTermsCensoredSumsResult.item1,
      .greatest0 = second_censored_sums_result.item0,
      .greatest1 = second_censored_sums_result.item1};
  const sc_plain_differences_result fields = sc_differences_of(&differencesOf, 0);
  const double bend = -survivalTermsCensoredSumsResult.item1 *
      (survivalTermsCensoredSumsResult.item1 - prepared->a * sc_excess_at(prepared->centre, x));
  *result = (double_sextuple){
      survivalTermsCensoredSumsResult.item0, fields.rise / 0.0004,
      2.0 * survivalTermsCensoredSumsResult.item1, fields.bend / 4e-8,
      2.0 * (sc_differences_of(&differencesOf, 1).rise / 0.0004), 4.0 * bend};
  return SC_OK;
}

static void sc_add_by_blocks_at_for_expand(sc_nakagami_double_array sums, int32_t lane,
    double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += weight > 0.0 ? weight * term : 0.0;
}

static sc_status sc_add_by_blocks_by_censored_sums_at(const sc_read_sample_result *sample,
    const sc_prepared_censored_sums_with_terms_at *terms, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
  const int32_t rows = sample->values.length;
  const bool isPlain = sc_is_plain_sample(sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample->values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample->values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      double_sextuple censoredSumsResult = SC_ZERO;
      SC_TRY(sc_censored_sums_at(terms, values.data[lane], flag != 0.0, flag < 0.0,
          &censoredSumsResult));
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item0, 0);
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item1, 1);
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item2, 2);
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item3, 3);
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item4, 4);
      sc_add_by_blocks_at_for_expand(sums, lane, weight, censoredSumsResult.item5, 5);
    }
  }
  return SC_OK;
}

static sc_status sc_add_by_rows_by_censored_sums_at(const sc_read_sample_result *sample,
    const sc_prepared_censored_sums_with_terms_at *terms, sc_nakagami_double_array sums) {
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
    double_sextuple censoredSumsResult = SC_ZERO;
    SC_TRY(sc_censored_sums_at(terms, sample->values.data[row], isCensoredAtResult, isLeftAtResult,
        &censoredSumsResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item0, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item1, 1);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item2, 2);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item3, 3);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item4, 4);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, censoredSumsResult.item5, 5);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_maximise(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_censored_sums_with_terms_at *terms,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_nakagami_double_array sums = {(double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_censored_sums_at(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_censored_sums_at(sample, terms, sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

/* The log-likelihood, up to a constant, in the logarithms of the shape and the centre. */
SC_INLINE sc_status sc_expand_for_maximise(sc_workspace *workspace,
    const sc_read_sample_result *sample, double gap_part, double shortfall, double a, double centre,
    sc_here *result) {
  const double gap = (gap_part - centre) / centre;
  const double logRatio = 2.0 * (gap > -0.5 ? sc_log1p(gap) : sc_log(gap_part / centre));
  const double excess = sc_expm1(logRatio);
  const double miss =
      excess > -0.5 ? sc_log_shortfall(1.0 + excess, 1.0, excess) : excess - logRatio;
  const double depth = a * (shortfall + miss);
  const double n = sample->failures;
  const double byShape = n * (sc_digamma_excess(a) - depth);
  const double byCentre = n * a * 2.0 * excess;
  const sc_prepared_survival_terms termsAt = sc_survival_terms(a, centre, centre, a, centre);
  double_sextuple censoredSumsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_for_maximise(workspace, sample,
      SC_TEMPORARY(sc_prepared_censored_sums_with_terms_at,
          {.termsAt = termsAt, .sample = *sample, .a = a, .centre = centre}),
      &censoredSumsResult));
  const double value = censoredSumsResult.item0;
  const double u = censoredSumsResult.item1;
  const double v = censoredSumsResult.item2;
  const double uu = censoredSumsResult.item3;
  const double uv = censoredSumsResult.item4;
  const double vv = censoredSumsResult.item5;
  *result = (sc_here){
      .value = value + n * (sc_log(sc_gamma_peak(a)) - depth), .gradient0 = u + byShape,
      .gradient1 = v + byCentre,
      .hessian = {
          {uu + byShape - n * sc_trigamma_excess(a), uv + byCentre},
          {uv + byCentre, vv - n * a * 2.0 * 2.0 * (1.0 + excess)}}};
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
SC_INLINE bool sc_factorise_of_int(sc_nakagami_double_array factor, int32_t order,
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
static void sc_solve_factored(sc_nakagami_double_array factor, sc_nakagami_double_array x) {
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
    sc_nakagami_double_array factor, sc_nakagami_double_array step) {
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

static double sc_promised_gain(double gain_part, double gradient1, sc_nakagami_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_nakagami_double_array step, double compared_part, double point1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) > sc_at_least(0.5 * sc_abs(i == 0 ? compared_part : point1), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_nakagami_double_array step, double_pair *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_nakagami_double_array factor, int32_t order,
    double damping, const sc_stiffness_parts *stiffness, double hessian00, double hessian01,
    double hessian10, double hessian11) {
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
    sc_nakagami_double_array factor, sc_nakagami_double_array step) {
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
SC_INLINE double sc_longest_step(const sc_here *here, double size, sc_nakagami_double_array factor,
    sc_nakagami_double_array step, double *radius, sc_nakagami_double_array fits_step,
    double_pair *point) {
  double tooLittle = 1e-16;
  double enough = 1e+24;
  for (int32_t bisection = 0; bisection < 14; bisection++) {
    const double damping = sc_sqrt(tooLittle * enough);
    const double dampedStepResult = sc_damped_step(*here, size, damping, factor, step);
    if (sc_fits(radius, fits_step, point, dampedStepResult)) {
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
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size,
    const sc_read_sample_result *sample, double centre, double shortfall, double shape,
    double at_centre, sc_maximise_result *result) {
  double factor_items[4];
  const sc_nakagami_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_nakagami_double_array step = {step_items, 2};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_pair point = {0.0, 0.0};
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
    const double u = items.item0 + step.data[0];
    const double v = items.item1 + step.data[1];
    const double floor = here.value - sc_rounding_of(here.value, size);
    sc_here there = SC_ZERO;
    SC_TRY(sc_expand_for_maximise(workspace, sample, centre, shortfall, shape * sc_exp(u),
        at_centre * sc_exp(v), &there));
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_pair){u, v};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_pair escaped_items = point;
      const double escaped_u = escaped_items.item0;
      const double escaped_v = escaped_items.item1;
      if (sc_abs(escaped_u) + sc_abs(escaped_v) > 600.0) {
        *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
        return SC_OK;
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, size, factor, step);
    const double gain = sc_promised_gain(here.gradient0, here.gradient1, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12 * size)) {
      const double_pair inner_items = point;
      *result = (sc_maximise_result){
          .point0 = inner_items.item0 + step.data[0], .point1 = inner_items.item1 + step.data[1],
          .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, newtonLength)) {
      length = newtonLength;
    } else {
      length =
          sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &radius, step, &point);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 4};
  return SC_OK;
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_nakagami_NO_ESTIMATE_5);
  }
  if (outcome == 3) {
    return sc_fail(sc_nakagami_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_nakagami_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_nakagami_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_nakagami_NO_ESTIMATE_6);
}

SC_INLINE sc_status sc_fit_gamma_power(sc_workspace *workspace, const sc_read_sample_result *sample,
    double_pair *result) {
  if (sample->min <= 0.0) {
    return sc_fail(sc_nakagami_OUTSIDE_SUPPORT_2);
  }
  if (sample->min == sample->max && !sample->hasLeft) {
    return sc_fail(sc_nakagami_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of(sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      if (sample->hasLeft) {
        return sc_fail(sc_nakagami_NO_ESTIMATE_3);
      }
      return sc_fail(sc_nakagami_NO_ESTIMATE_4);
    }
  }
  sc_summarise_result summariseResult = SC_ZERO;
  SC_TRY(sc_summarise_with_censored(sample, &summariseResult));
  if (!(summariseResult.shortfall > 0.0)) {
    return sc_fail(sc_nakagami_DEGENERATE_SAMPLE);
  }
  const double shape = sc_shape_for(summariseResult.shortfall);
  if (sample->censoring.kind == is_undefined || sample->failures == sample->count) {
    *result = (double_pair){shape, summariseResult.centre};
    return SC_OK;
  }
  sc_summarise_result failures = SC_ZERO;
  SC_TRY(sc_failures_of(sample, &failures));
  double checkedSizeResult = 0.0;
  if (!sample->hasLeft) {
    checkedSizeResult = sample->failures;
  } else {
    double_quadruple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_scale(workspace, sample, sample->max, &sumTermsResult));
    const double left = sumTermsResult.item0;
    const double leftLogs = sumTermsResult.item1;
    const double right = sumTermsResult.item2;
    const double rightLogs = sumTermsResult.item3;
    if (sample->failures == 0.0 && leftLogs / left <= rightLogs / right) {
      return sc_fail(sc_nakagami_NO_ESTIMATE_5);
    }
    checkedSizeResult = sample->failures + sc_min(left, right);
  }
  sc_maximise_result maximiseResult = SC_ZERO;
  SC_TRY(sc_maximise(workspace, checkedSizeResult, sample, failures.centre, failures.shortfall,
      shape, summariseResult.centre, &maximiseResult));
  SC_TRY(sc_require_maximum(maximiseResult.outcome));
  const double u = maximiseResult.point0;
  const double v = maximiseResult.point1;
  const double a = shape * sc_exp(u);
  const double mean = summariseResult.centre * sc_exp(v);
  double representableResult = 0.0;
  SC_TRY(sc_representable(mean, &representableResult));
  *result = (double_pair){a, representableResult};
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_censored_sums_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_censored_sums_with_terms_at *terms,
    double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_nakagami_double_array sums = {(double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_censored_sums_at(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_censored_sums_at(sample, terms, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

/* The log-likelihood, up to a constant, in the logarithms of the shape and the centre. */
SC_INLINE sc_status sc_expand_for_gamma_power_hessian(sc_workspace *workspace,
    const sc_read_sample_result *sample, double gap_part, double shortfall, double a, double centre,
    double_pair_pair *result) {
  const double gap = (gap_part - centre) / centre;
  const double logRatio = 2.0 * (gap > -0.5 ? sc_log1p(gap) : sc_log(gap_part / centre));
  const double excess = sc_expm1(logRatio);
  const double miss =
      excess > -0.5 ? sc_log_shortfall(1.0 + excess, 1.0, excess) : excess - logRatio;
  const double depth = a * (shortfall + miss);
  const double n = sample->failures;
  const double byShape = n * (sc_digamma_excess(a) - depth);
  const double byCentre = n * a * 2.0 * excess;
  const sc_prepared_survival_terms termsAt = sc_survival_terms(a, centre, centre, a, centre);
  double_triple censoredSumsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_censored_sums_at(workspace, sample,
      SC_TEMPORARY(sc_prepared_censored_sums_with_terms_at,
          {.termsAt = termsAt, .sample = *sample, .a = a, .centre = centre}),
      &censoredSumsResult));
  const double uu = censoredSumsResult.item3;
  const double uv = censoredSumsResult.item4;
  const double vv = censoredSumsResult.item5;
  const double result_part = uv + byCentre;
  *result = (double_pair_pair){
      {uu + byShape - n * sc_trigamma_excess(a), result_part},
      {result_part, vv - n * a * 2.0 * 2.0 * (1.0 + excess)}};
  return SC_OK;
}

/* The Hessian at the estimate, in the logarithms of the shape and the centre. */
SC_INLINE sc_status sc_gamma_power_hessian(sc_workspace *workspace,
    const sc_read_sample_result *sample, double a, double centre, double_pair_pair *result) {
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    sc_summarise_result failuresOfResult = SC_ZERO;
    SC_TRY(sc_failures_of(sample, &failuresOfResult));
    return sc_expand_for_gamma_power_hessian(workspace, sample, failuresOfResult.centre,
        failuresOfResult.shortfall, a, centre, result);
  }
  *result = (double_pair_pair){
      {-sample->count * sc_trigamma_excess(a), 0.0}, {0.0, -sample->count * a * 2.0 * 2.0}};
  return SC_OK;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
static bool sc_factorise_order2(sc_nakagami_double_array factor, double hessian00, double hessian01,
    double hessian10, double hessian11) {
  for (int32_t i = 0; i < 2; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_pair items =
          i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
      double rest = -(j == 0 ? items.item0 : items.item1);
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

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_pair_pair sc_covariance_from_hessian(const double_pair_pair *hessian) {
  double factor_items[4];
  const sc_nakagami_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_nakagami_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_nakagami_double_array list = {array_items, 4};
  const sc_nakagami_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise_order2(factor, hessian->item0.item0, hessian->item0.item1,
      hessian->item1.item0, hessian->item1.item1);
  if (isKnown) {
    for (int32_t i = 0; i < 2; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 2; i++) {
      entries.data[i * 2] = column.data[i];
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
      entries.data[i * 2 + 1] = column.data[i];
      entries.data[2 + i] = entries.data[i * 2 + 1];
    }
    if (entries.data[3] < 2.2250738585072014e-308) {
      entries.data[3] = SC_NAN;
    }
  }
  return (double_pair_pair){{entries.data[0], entries.data[1]}, {entries.data[2], entries.data[3]}};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_peaked_density_in_lanes(const sc_prepared_log_peaked_density *prepared,
    double x) {
  const double z = sc_variate_at(prepared->unit, x);
  return prepared->logPeak -
      SC_CHOOSE(z < 1e-300,
          prepared->shape *
              (prepared->logShape - 2.0 * sc_log_over_in_lanes(prepared->unit, x) - 1.0),
          sc_deviance(prepared->shape, z));
}
#else
#define sc_log_peaked_density_in_lanes sc_log_peaked_density_for_density_log_pdf
#endif

SC_IN_LOOP double sc_density_log_pdf(const sc_prepared_density *prepared, double x) {
  const double z = sc_variate_at(prepared->gamma.unit, x);
  if (x < 0.0 || z == SC_INFINITY) {
    return -SC_INFINITY;
  }
  if (prepared->mu >= 8.0) {
    return sc_log_peaked_density_for_density_log_pdf(&prepared->peaked, x) + 0.6931471805599453 -
        sc_log(x > 0.0 ? x : 1.0);
  }
  const double exponent = (prepared->mu == 0.5
      ? 0.0
      : (prepared->mu - 0.5) * (2.0 * sc_log_over(prepared->gamma.unit, x))) -
      z - prepared->logScale;
  return exponent - sc_log(prepared->unit);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_density_log_pdf_in_lanes(const sc_prepared_density *prepared, double x) {
  const double z = sc_variate_at(prepared->gamma.unit, x);
  if (x < 0.0 || z == SC_INFINITY) {
    return -SC_INFINITY;
  }
  if (prepared->mu >= 8.0) {
    return sc_log_peaked_density_in_lanes(&prepared->peaked, x) + 0.6931471805599453 -
        sc_log(SC_CHOOSE(x > 0.0, x, 1.0));
  }
  const double exponent = SC_CHOOSE(prepared->mu == 0.5, 0.0,
      (prepared->mu - 0.5) * (2.0 * sc_log_over_in_lanes(prepared->gamma.unit, x))) -
      z - prepared->logScale;
  return exponent - sc_log(prepared->unit);
}
#else
#define sc_density_log_pdf_in_lanes sc_density_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_density(sc_read_sample_result sample,
    sc_prepared_density logPdf, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at_for_summarise(sums, lane, weight,
          sc_density_log_pdf_in_lanes(&logPdf, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_density(const sc_read_sample_result *sample,
    const sc_prepared_density *logPdf, sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_density_log_pdf(logPdf, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_density(const sc_read_sample_result *sample,
    const sc_prepared_density *logPdf, double_single *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_density(*sample, *logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_density(sample, logPdf, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

static sc_status sc_from_tail(const sc_prepared_variate_tail *tailAt, double x, double *result) {
  sc_empty_tail_result variateTailResult = SC_ZERO;
  SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(tailAt, x, &variateTailResult));
  *result = variateTailResult.isUpper
      ? variateTailResult.exponent + sc_log(variateTailResult.factor)
      : sc_log1p(0.0 - sc_tail_value_not_is_upper(&variateTailResult));
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_blocks_of_prepared_variate_tail(const sc_read_sample_result *sample,
    const sc_prepared_variate_tail *tailAt, const sc_prepared_density *logPdf,
    sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
  const int32_t rows = sample->values.length;
  const bool isPlain = sc_is_plain_sample(sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample->values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample->values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double x = values.data[lane];
      double term = 0.0;
      if (flag != 0.0) {
        SC_TRY(sc_from_tail(tailAt, x, &term));
      } else {
        term = sc_density_log_pdf(logPdf, x);
      }
      sc_add_by_blocks_at_for_expand(sums, lane, weight, term, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_variate_tail(const sc_read_sample_result *sample,
    const sc_prepared_variate_tail *tailAt, const sc_prepared_density *logPdf,
    sc_nakagami_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool condition = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &condition));
    const double x = sample->values.data[row];
    double term = 0.0;
    if (condition) {
      SC_TRY(sc_from_tail(tailAt, x, &term));
    } else {
      term = sc_density_log_pdf(logPdf, x);
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight, term, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_variate_tail(const sc_read_sample_result *sample,
    const sc_prepared_variate_tail *tailAt, const sc_prepared_density *logPdf, double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_variate_tail(sample, tailAt, logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_variate_tail(sample, tailAt, logPdf, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

static sc_status sc_sum_sided_terms_at(const sc_prepared_sum_sided_terms *prepared, double x,
    bool isCensored, bool isLeft, double *result) {
  if (prepared->sample.hasLeft && isLeft) {
    sc_empty_tail_result variateTailResult = SC_ZERO;
    SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(&prepared->terms.tailAt, x,
        &variateTailResult));
    *result = !variateTailResult.isUpper
        ? variateTailResult.exponent + sc_log(variateTailResult.factor)
        : sc_log1p(0.0 - sc_tail_value_is_upper(&variateTailResult));
    return SC_OK;
  } else if (isCensored) {
    return sc_from_tail(&prepared->terms.logSurvivalTailAt, x, result);
  } else {
    *result = sc_density_log_pdf(&prepared->terms.logPdf, x);
    return SC_OK;
  }
}

SC_INLINE sc_status sc_add_by_blocks_by_sum_sided_terms_at(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms *terms, sc_nakagami_double_array sums) {
  double values_items[16];
  const sc_nakagami_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_nakagami_double_array list = {array_items, 16};
  const sc_nakagami_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_nakagami_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
  const int32_t rows = sample->values.length;
  const bool isPlain = sc_is_plain_sample(sample);
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain) {
      SC_FAIL_IF(!(16.0 + (double)first <= (double)sample->values.length), SC_INDEX_OUT_OF_RANGE);
      for (int32_t lane = 0; lane < 16; lane++) {
        values.data[lane] = sample->values.data[first + lane];
      }
    } else {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      double sumSidedTermsResult = 0.0;
      SC_TRY(sc_sum_sided_terms_at(terms, values.data[lane], flag != 0.0, flag < 0.0,
          &sumSidedTermsResult));
      sc_add_by_blocks_at_for_expand(sums, lane, weight, sumSidedTermsResult, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_sum_sided_terms_at(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms *terms, sc_nakagami_double_array sums) {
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
    double sumSidedTermsResult = 0.0;
    SC_TRY(sc_sum_sided_terms_at(terms, sample->values.data[row], isCensoredAtResult,
        isLeftAtResult, &sumSidedTermsResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight, sumSidedTermsResult, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_sum_sided_terms_at(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms *terms, double *result) {
  double sums_items[16];
  const sc_nakagami_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_sum_sided_terms_at(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_sum_sided_terms_at(sample, terms, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_of_prepared_variate_tail(sample, &terms->logSurvivalTailAt, &terms->logPdf,
        &sumTermsResult));
    *result = (double_single){sumTermsResult};
    return SC_OK;
  }
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_by_sum_sided_terms_at(sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms, {.terms = *terms, .sample = *sample}),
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

static sc_nakagami_status sc_nakagami_try_cdf(double x, double mu, double omega, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, omega)) {
    const double unit = sc_unit_of(mu, omega);
    const sc_gamma_shape_result prepared = sc_gamma_shape(mu);
    sc_empty_tail_result variateTailResult = SC_ZERO;
    SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(SC_TEMPORARY(sc_prepared_variate_tail,
        {.unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}}),
        x, &variateTailResult));
    *result = sc_tail_value_not_is_upper(&variateTailResult);
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_nakagami_status sc_nakagami_try_survival(double x, double mu, double omega,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, omega)) {
    const double unit = sc_unit_of(mu, omega);
    const sc_gamma_shape_result prepared = sc_gamma_shape(mu);
    sc_empty_tail_result variateTailResult = SC_ZERO;
    SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(SC_TEMPORARY(sc_prepared_variate_tail,
        {.unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}}),
        x, &variateTailResult));
    *result = sc_tail_value_is_upper(&variateTailResult);
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_nakagami_status sc_nakagami_try_icdf(double probability, double mu, double omega,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, omega)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(mu, omega)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_nakagami_status sc_nakagami_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double omega) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, omega)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_density evaluate = sc_density(mu, omega);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_density_at_for_nakagami_pdf_array(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

static sc_nakagami_status sc_nakagami_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double omega) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, omega)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double unit = sc_unit_of(mu, omega);
    const sc_gamma_shape_result prepared = sc_gamma_shape(mu);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      sc_empty_tail_result variateTailResult = SC_ZERO;
      SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(SC_TEMPORARY(sc_prepared_variate_tail,
          {.unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}}),
          x[i], &variateTailResult));
      const double fromTailResult = sc_tail_value_not_is_upper(&variateTailResult);
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_nakagami_status sc_nakagami_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double omega) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, omega)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double unit = sc_unit_of(mu, omega);
    const sc_gamma_shape_result prepared = sc_gamma_shape(mu);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      sc_empty_tail_result variateTailResult = SC_ZERO;
      SC_TRY(sc_variate_tail_tail_at_of_prepared_variate_tail(SC_TEMPORARY(sc_prepared_variate_tail,
          {.unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}}),
          x[i], &variateTailResult));
      const double fromTailResult = sc_tail_value_is_upper(&variateTailResult);
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_nakagami_status sc_nakagami_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double mu, double omega) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, omega)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(mu, omega);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_nakagami_status sc_nakagami_try_fit(const double *data, size_t data_length,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_NAKAGAMI_FIT_WORKSPACE_SIZE(data_length)));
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
  double_pair fitGammaPowerResult = SC_ZERO;
  SC_TRY(sc_fit_gamma_power(&arena, &sample, &fitGammaPowerResult));
  const double mu = fitGammaPowerResult.item0;
  const double root = fitGammaPowerResult.item1;
  double omega = 0.0;
  SC_TRY(sc_representable(root * root, &omega));
  double_pair_pair hessian = SC_ZERO;
  SC_TRY(sc_gamma_power_hessian(&arena, &sample, mu, sc_sqrt(omega), &hessian));
  const double_pair_pair covarianceFromHessianResult = sc_covariance_from_hessian(&hessian);
  const double uu = covarianceFromHessianResult.item0.item0;
  const double uv = covarianceFromHessianResult.item0.item1;
  const double vv = covarianceFromHessianResult.item1.item1;
  const double productResult = uu * 0.0 + uv * 2.0 + 0.0 * (uv * 0.0 + vv * 2.0);
  const double across = mu * productResult * omega;
  const double variance = mu * (uu + uv * 0.0 + 0.0 * (uv + vv * 0.0)) * mu;
  const double variance_part = 0.0 * (uu * 0.0 + uv * 2.0) + 2.0 * (uv * 0.0 + vv * 2.0);
  const double usable_variance = omega * variance_part * omega;
  const double covariance_part = variance < 2.2250738585072014e-308 ? SC_NAN : variance;
  const double covariance11 = usable_variance < 2.2250738585072014e-308 ? SC_NAN : usable_variance;
  const sc_prepared_density logPdf = sc_density(mu, omega);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_density(&sample, &logPdf, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    const double unit = sc_unit_of(mu, omega);
    const sc_gamma_shape_result prepared = sc_gamma_shape(mu);
    double_single sumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .tailAt = {
                    .unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}},
                .logSurvivalTailAt = {
                    .unit = unit, .prepared = prepared, .shape = mu, .logAt = {.scale = unit}},
                .logPdf = logPdf}),
        &sumSidedTermsResult));
    const double sum = sumSidedTermsResult.item0;
    negloglik = 0.0 - sum;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = {{covariance_part, across}, {across, covariance11}}};
  sc_write_fit_at_of_prepared_write_fit(&visit, mu, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, omega, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_nakagami_status sc_nakagami_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_nakagami_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_nakagami_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_nakagami_INVALID_PARAMETER_2);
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

double sc_nakagami_pdf(double x, double mu, double omega) {
  return sc_are_valid(mu, omega)
      ? sc_density_at(SC_TEMPORARY(sc_prepared_density, sc_density(mu, omega)), x)
      : SC_NAN;
}

double sc_nakagami_cdf(double x, double mu, double omega) {
  double result = SC_NAN;
  const sc_status status = sc_nakagami_try_cdf(x, mu, omega, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_nakagami_survival(double x, double mu, double omega) {
  double result = SC_NAN;
  const sc_status status = sc_nakagami_try_survival(x, mu, omega, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_nakagami_icdf(double probability, double mu, double omega) {
  double result = SC_NAN;
  const sc_status status = sc_nakagami_try_icdf(probability, mu, omega, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_nakagami_mean(double mu, double omega) {
  return sc_are_valid(mu, omega) ? sc_nakagami_mean_of_double(mu, omega) : SC_NAN;
}

double sc_nakagami_variance(double mu, double omega) {
  return sc_are_valid(mu, omega) ? sc_nakagami_variance_of_double(mu, omega) : SC_NAN;
}

sc_status sc_nakagami_pdf_array(const double *x, size_t count, double mu, double omega,
    double *results) {
  return sc_nakagami_try_pdf_array(x, count, results, count, mu, omega);
}

sc_status sc_nakagami_cdf_array(const double *x, size_t count, double mu, double omega,
    double *results) {
  return sc_nakagami_try_cdf_array(x, count, results, count, mu, omega);
}

sc_status sc_nakagami_survival_array(const double *x, size_t count, double mu, double omega,
    double *results) {
  return sc_nakagami_try_survival_array(x, count, results, count, mu, omega);
}

sc_status sc_nakagami_icdf_array(const double *probability, size_t count, double mu, double omega,
    double *results) {
  return sc_nakagami_try_icdf_array(probability, count, results, count, mu, omega);
}

sc_status sc_nakagami_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_nakagami_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_nakagami_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_nakagami_cause_status(fit->cause);
}

const char *sc_nakagami_fit_message(const sc_nakagami_fit_result *fit) {
  return sc_nakagami_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_nakagami_intervals(const sc_nakagami_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_nakagami_cause_status(sc_nakagami_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_nakagami)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_pdf)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_cdf)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_survival)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_icdf)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_mean)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_variance)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_pdf_array)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_cdf_array)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_survival_array)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_icdf_array)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_fit)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_fit_message)
SC_MEND_EXPORTED(sc_nakagami, sc_nakagami_intervals)
SC_MEND(sc_nakagami, sc_nakagami_cause_message)
SC_MEND(sc_nakagami, sc_nakagami_cause_status)
SC_MEND(sc_nakagami, sc_is_in_domain)
SC_MEND(sc_nakagami, sc_are_valid)
SC_MEND(sc_nakagami, sc_variate_at)
SC_MEND(sc_nakagami, sc_exp_bend)
SC_MEND(sc_nakagami, sc_exp_near_zero)
SC_MEND(sc_nakagami, sc_power_in)
SC_MEND(sc_nakagami, sc_shift_for)
SC_MEND(sc_nakagami, sc_scale)
SC_MEND(sc_nakagami, sc_is_middling)
SC_MEND(sc_nakagami, sc_log_series)
SC_MEND(sc_nakagami, sc_log_of_quotient)
SC_MEND(sc_nakagami, sc_lift_for)
SC_MEND(sc_nakagami, sc_lift_for_in_lanes)
SC_MEND(sc_nakagami, sc_log_or_limit)
SC_MEND(sc_nakagami, sc_log_or_limit_in_lanes)
SC_MEND(sc_nakagami, sc_log_of_any_quotient)
SC_MEND(sc_nakagami, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_nakagami, sc_log_over)
SC_MEND(sc_nakagami, sc_log_over_in_lanes)
SC_MEND(sc_nakagami, sc_remainder)
SC_MEND(sc_nakagami, sc_log_of_reduced)
SC_MEND(sc_nakagami, sc_reduce_ordinary)
SC_MEND(sc_nakagami, sc_unit_deviance)
SC_MEND(sc_nakagami, sc_unit_deviance_in_lanes)
SC_MEND(sc_nakagami, sc_log_peaked_density_for_density_log_pdf)
SC_MEND(sc_nakagami, sc_density_at)
SC_MEND(sc_nakagami, sc_unit_of)
SC_MEND(sc_nakagami, sc_log_gamma_ratio)
SC_MEND(sc_nakagami, sc_log_gamma1p)
SC_MEND(sc_nakagami, sc_gamma_peak)
SC_MEND(sc_nakagami, sc_density)
SC_MEND(sc_nakagami, sc_gamma_shape)
SC_MEND(sc_nakagami, sc_tail_from_log)
SC_MEND(sc_nakagami, sc_small_shape_tail)
SC_MEND(sc_nakagami, sc_is_near_saddle)
SC_MEND(sc_nakagami, sc_signed_offset)
SC_MEND(sc_nakagami, sc_each_saddle_term)
SC_MEND(sc_nakagami, sc_scaled_tail_ratio)
SC_MEND(sc_nakagami, sc_normal_scaled_tail)
SC_MEND(sc_nakagami, sc_normal_part)
SC_MEND(sc_nakagami, sc_saddle_tail)
SC_MEND(sc_nakagami, sc_upper_ratio_at)
SC_MEND(sc_nakagami, sc_continued_fraction)
SC_MEND(sc_nakagami, sc_upper_ratio)
SC_MEND(sc_nakagami, sc_pair_weight)
SC_MEND(sc_nakagami, sc_lower_ratio)
SC_MEND(sc_nakagami, sc_gamma_tail)
SC_MEND(sc_nakagami, sc_log_factorial)
SC_MEND(sc_nakagami, sc_variate_tail_tail_at_of_prepared_variate_tail)
SC_MEND(sc_nakagami, sc_tail_value_not_is_upper)
SC_MEND(sc_nakagami, sc_tail_value_is_upper)
SC_MEND(sc_nakagami, sc_rough_quantile_ratio)
SC_MEND(sc_nakagami, sc_saddle_offset)
SC_MEND(sc_nakagami, sc_move_from_u0)
SC_MEND(sc_nakagami, sc_add_term)
SC_MEND(sc_nakagami, sc_move_from)
SC_MEND(sc_nakagami, sc_shortMove)
SC_MEND(sc_nakagami, sc_longStep)
SC_MEND(sc_nakagami, sc_is_moderate)
SC_MEND(sc_nakagami, sc_search)
SC_MEND(sc_nakagami, sc_invert_tail)
SC_MEND(sc_nakagami, sc_on_probabilities)
SC_MEND(sc_nakagami, sc_gamma_guide)
SC_MEND(sc_nakagami, sc_prepare)
SC_MEND(sc_nakagami, sc_log_mean_share)
SC_MEND(sc_nakagami, sc_nakagami_mean_of_double)
SC_MEND(sc_nakagami, sc_nakagami_variance_of_double)
SC_MEND(sc_nakagami, sc_log_peaked_density_for_nakagami_pdf_array)
SC_MEND(sc_nakagami, sc_density_at_for_nakagami_pdf_array)
SC_MEND(sc_nakagami, sc_check_censoring)
SC_MEND(sc_nakagami, sc_check_frequency)
SC_MEND(sc_nakagami, sc_array_fill_of_double)
SC_MEND(sc_nakagami, sc_take_of_array)
SC_MEND(sc_nakagami, sc_extremes_by_lanes)
SC_MEND(sc_nakagami, sc_weight_at_for_has_right_rows)
SC_MEND(sc_nakagami, sc_is_left_at_with_fields)
SC_MEND(sc_nakagami, sc_has_right_rows)
SC_MEND(sc_nakagami, sc_read_sample)
SC_MEND(sc_nakagami, sc_weight_at_of_read_sample_result)
SC_MEND(sc_nakagami, sc_span_of)
SC_MEND(sc_nakagami, sc_normaliser)
SC_MEND(sc_nakagami, sc_array_fill_of_int)
SC_MEND(sc_nakagami, sc_is_plain_sample)
SC_MEND(sc_nakagami, sc_add_by_blocks_at_for_summarise)
SC_MEND(sc_nakagami, sc_add_by_blocks_with_shrink)
SC_MEND(sc_nakagami, sc_add_by_rows_at)
SC_MEND(sc_nakagami, sc_add_by_rows_with_shrink)
SC_MEND(sc_nakagami, sc_sum_of_lanes)
SC_MEND(sc_nakagami, sc_sum_terms_at)
SC_MEND(sc_nakagami, sc_sum_terms_with_shrink)
SC_MEND(sc_nakagami, sc_ordinary_log)
SC_MEND(sc_nakagami, sc_ordinary_log_in_lanes)
SC_MEND(sc_nakagami, sc_add_by_blocks_by_ordinary_log)
SC_MEND(sc_nakagami, sc_add_by_rows_by_ordinary_log)
SC_MEND(sc_nakagami, sc_sum_terms_by_ordinary_log)
SC_MEND(sc_nakagami, sc_take_blocks)
SC_MEND(sc_nakagami, sc_sum_logs)
SC_MEND(sc_nakagami, sc_log_shortfall)
SC_MEND(sc_nakagami, sc_log_shortfall_in_lanes)
SC_MEND(sc_nakagami, sc_summarise_at)
SC_MEND(sc_nakagami, sc_summarise_at_in_lanes)
SC_MEND(sc_nakagami, sc_add_by_blocks_with_centre)
SC_MEND(sc_nakagami, sc_add_by_rows_with_centre)
SC_MEND(sc_nakagami, sc_sum_terms_with_centre)
SC_MEND(sc_nakagami, sc_summarise_with_censored)
SC_MEND(sc_nakagami, sc_digamma_ratio)
SC_MEND(sc_nakagami, sc_digamma_excess)
SC_MEND(sc_nakagami, sc_trigamma_ratio)
SC_MEND(sc_nakagami, sc_trigamma_excess)
SC_MEND(sc_nakagami, sc_shape_for)
SC_MEND(sc_nakagami, sc_add_by_blocks_of_bool)
SC_MEND(sc_nakagami, sc_is_censored_at)
SC_MEND(sc_nakagami, sc_add_by_rows_of_bool)
SC_MEND(sc_nakagami, sc_sum_terms_of_bool)
SC_MEND(sc_nakagami, sc_add_by_blocks_by_ordinary_log_of_bool)
SC_MEND(sc_nakagami, sc_add_by_rows_by_ordinary_log_of_bool)
SC_MEND(sc_nakagami, sc_sum_terms_by_ordinary_log_of_bool)
SC_MEND(sc_nakagami, sc_sum_logs_of_bool)
SC_MEND(sc_nakagami, sc_summarise_at_of_bool)
SC_MEND(sc_nakagami, sc_summarise_at_in_lanes_of_bool)
SC_MEND(sc_nakagami, sc_add_by_blocks_with_centre_of_bool)
SC_MEND(sc_nakagami, sc_add_by_rows_with_centre_of_bool)
SC_MEND(sc_nakagami, sc_sum_terms_with_centre_of_bool)
SC_MEND(sc_nakagami, sc_summarise)
SC_MEND(sc_nakagami, sc_failures_of)
SC_MEND(sc_nakagami, sc_add_by_blocks_with_scale)
SC_MEND(sc_nakagami, sc_is_left_at_of_optional_double_array)
SC_MEND(sc_nakagami, sc_add_by_rows_with_scale)
SC_MEND(sc_nakagami, sc_sum_terms_with_scale)
SC_MEND(sc_nakagami, sc_rounding_of)
SC_MEND(sc_nakagami, sc_survival_terms)
SC_MEND(sc_nakagami, sc_excess_at)
SC_MEND(sc_nakagami, sc_twos_in)
SC_MEND(sc_nakagami, sc_exp_in_range)
SC_MEND(sc_nakagami, sc_exp_of_square)
SC_MEND(sc_nakagami, sc_magnitude_up_to)
SC_MEND(sc_nakagami, sc_root_of_bell)
SC_MEND(sc_nakagami, sc_variate_tail_tail_at_of_gamma_shape_result)
SC_MEND(sc_nakagami, sc_tail_value)
SC_MEND(sc_nakagami, sc_censored_sums_below)
SC_MEND(sc_nakagami, sc_differences_of)
SC_MEND(sc_nakagami, sc_censored_sums_at)
SC_MEND(sc_nakagami, sc_add_by_blocks_at_for_expand)
SC_MEND(sc_nakagami, sc_add_by_blocks_by_censored_sums_at)
SC_MEND(sc_nakagami, sc_add_by_rows_by_censored_sums_at)
SC_MEND(sc_nakagami, sc_sum_terms_for_maximise)
SC_MEND(sc_nakagami, sc_expand_for_maximise)
SC_MEND(sc_nakagami, sc_is_finite_expansion)
SC_MEND(sc_nakagami, sc_stiffness)
SC_MEND(sc_nakagami, sc_stiffness_in_lanes)
SC_MEND(sc_nakagami, sc_factorise_of_int)
SC_MEND(sc_nakagami, sc_solve_factored)
SC_MEND(sc_nakagami, sc_damped_step_damping0)
SC_MEND(sc_nakagami, sc_promised_gain)
SC_MEND(sc_nakagami, sc_is_modest)
SC_MEND(sc_nakagami, sc_fits)
SC_MEND(sc_nakagami, sc_factorise_with_damping)
SC_MEND(sc_nakagami, sc_damped_step)
SC_MEND(sc_nakagami, sc_longest_step)
SC_MEND(sc_nakagami, sc_maximise)
SC_MEND(sc_nakagami, sc_require_maximum)
SC_MEND(sc_nakagami, sc_representable)
SC_MEND(sc_nakagami, sc_fit_gamma_power)
SC_MEND(sc_nakagami, sc_sum_terms_by_censored_sums_at)
SC_MEND(sc_nakagami, sc_expand_for_gamma_power_hessian)
SC_MEND(sc_nakagami, sc_gamma_power_hessian)
SC_MEND(sc_nakagami, sc_factorise_order2)
SC_MEND(sc_nakagami, sc_covariance_from_hessian)
SC_MEND(sc_nakagami, sc_log_peaked_density_in_lanes)
SC_MEND(sc_nakagami, sc_density_log_pdf)
SC_MEND(sc_nakagami, sc_density_log_pdf_in_lanes)
SC_MEND(sc_nakagami, sc_add_by_blocks_of_prepared_density)
SC_MEND(sc_nakagami, sc_add_by_rows_of_prepared_density)
SC_MEND(sc_nakagami, sc_sum_terms_of_prepared_density)
SC_MEND(sc_nakagami, sc_from_tail)
SC_MEND(sc_nakagami, sc_add_by_blocks_of_prepared_variate_tail)
SC_MEND(sc_nakagami, sc_add_by_rows_of_prepared_variate_tail)
SC_MEND(sc_nakagami, sc_sum_terms_of_prepared_variate_tail)
SC_MEND(sc_nakagami, sc_sum_sided_terms_at)
SC_MEND(sc_nakagami, sc_add_by_blocks_by_sum_sided_terms_at)
SC_MEND(sc_nakagami, sc_add_by_rows_by_sum_sided_terms_at)
SC_MEND(sc_nakagami, sc_sum_terms_by_sum_sided_terms_at)
SC_MEND(sc_nakagami, sc_sum_sided_terms)
SC_MEND(sc_nakagami, sc_write_fit_at_with_j)
SC_MEND(sc_nakagami, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_nakagami, sc_margin)
SC_MEND(sc_nakagami, sc_log_interval)
SC_MEND(sc_nakagami, sc_nakagami_try_cdf)
SC_MEND(sc_nakagami, sc_nakagami_try_survival)
SC_MEND(sc_nakagami, sc_nakagami_try_icdf)
SC_MEND(sc_nakagami, sc_nakagami_try_pdf_array)
SC_MEND(sc_nakagami, sc_nakagami_try_cdf_array)
SC_MEND(sc_nakagami, sc_nakagami_try_survival_array)
SC_MEND(sc_nakagami, sc_nakagami_try_icdf_array)
SC_MEND(sc_nakagami, sc_nakagami_try_fit)
SC_MEND(sc_nakagami, sc_nakagami_try_intervals)
SC_MEND_END
#endif

