/* Generated from src/engine by `npm run runtime`; do not edit. */
/* tLocationScale: mu is finite; sigma is positive and finite; nu is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_t_location_scale_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_t_location_scale_SIZE_MISMATCH = 33,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_t_location_scale_INVALID_OPTION = 34,
  /* frequency and data have different numbers of values */
  sc_t_location_scale_SIZE_MISMATCH_2 = 35,
  /* frequency must be whole numbers, zero or more */
  sc_t_location_scale_INVALID_OPTION_2 = 36,
  /* data has no value to fit */
  sc_t_location_scale_EMPTY_SAMPLE = 37,
  /* data has an infinite value */
  sc_t_location_scale_OUTSIDE_SUPPORT = 38,
  /* the total frequency is so large that sums overflow */
  sc_t_location_scale_INVALID_OPTION_3 = 39,
  /* every value of data is censored */
  sc_t_location_scale_NO_ESTIMATE = 40,
  /* data for tLocationScale must have at least two distinct values */
  sc_t_location_scale_DEGENERATE_SAMPLE = 42,
  /* tLocationScale has no finite estimate: every uncensored value of data is the largest value */
  sc_t_location_scale_NO_ESTIMATE_2 = 44,
  /* the tLocationScale estimate is beyond the range of a double: rescale data */
  sc_t_location_scale_NO_ESTIMATE_3 = 45,
  /* tLocationScale has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_t_location_scale_NO_ESTIMATE_4 = 46,
  /* the tLocationScale fit did not converge within maxIter */
  sc_t_location_scale_NO_CONVERGENCE_2 = 47,
  /* the tLocationScale fit did not converge within maxFunEvals */
  sc_t_location_scale_NO_CONVERGENCE_3 = 48,
  /* the tLocationScale fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_t_location_scale_NO_CONVERGENCE_4 = 49,
  /* tLocationScale has no finite estimate: sigma shrinks to 0 around one value of data */
  sc_t_location_scale_NO_ESTIMATE_5 = 50,
  /* tLocationScale has no finite estimate: nu grows without bound, so fit Normal to data instead */
  sc_t_location_scale_NO_ESTIMATE_6 = 51,
  /* alpha must be between 0 and 1 */
  sc_t_location_scale_INVALID_OPTION_4 = 52,
  /* mu of tLocationScale must be finite */
  sc_t_location_scale_INVALID_PARAMETER = 53,
  /* sigma of tLocationScale must be positive and finite */
  sc_t_location_scale_INVALID_PARAMETER_2 = 54,
  /* nu of tLocationScale must be positive and finite */
  sc_t_location_scale_INVALID_PARAMETER_3 = 55
};

typedef struct {
  double *data;
  int32_t length;
} sc_t_location_scale_double_array;

enum {is_undefined = 1, is_array = 2, is_number = 3};

typedef struct {
  double shrink;
  double centre;
  double scale;
  double mu;
  double sigma;
  double logHeight;
  double nu;
} sc_callback_with_log_height;

typedef struct {
  sc_callback_with_log_height logDensity;
  double parameters0;
  double parameters1;
  double parameters2;
} sc_prepared_t_location_scale_pdf;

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
  double unit;
  sc_small_power_law_result nearZero;
  sc_small_power_law_result nearOne;
} sc_beta_shape_result;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_tail_from_log_result;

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
  double nu;
  double base;
  double rest;
  sc_beta_shape_result shape;
} sc_prepared_magnitude_tail;

typedef struct {
  double shrink;
  double centre;
  double scale;
  double mu;
  double sigma;
  sc_prepared_magnitude_tail tailAt;
} sc_callback_with_tail_at;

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
  sc_prepared_beta_odds_quantile oddsAt;
  double nu;
  double root;
  double mu;
  double sigma;
  double centre;
  double scale;
  double grow;
} sc_callback_with_odds_at;

typedef struct {
  sc_callback_with_odds_at icdf;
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
  union { sc_t_location_scale_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_t_location_scale_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result;

typedef struct {
  sc_t_location_scale_double_array values;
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
  int32_t item1;
  double item2;
} double_and_int32_and_double;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
  double item4;
} double_quintuple;

typedef struct {
  double b;
  double shrink;
  double centre;
  double spread;
  double a;
} sc_prepared_expand_at;

typedef struct {
  double a;
  double b;
  int32_t outcome;
} sc_maximise_affine_result;

typedef struct {
  double standardiseShrink;
  double centre;
  double scale;
  double m;
  double shrink;
} sc_score_of_parts;

typedef struct {
  sc_score_of_parts scoreOf;
  double inverse;
  double logNu;
} sc_prepared_failure_terms_with_score_of;

typedef struct {
  sc_prepared_magnitude_tail tailAt;
  double logHeight;
  double nu;
} sc_prepared_censored_terms_with_tail_at;

typedef struct {
  sc_prepared_censored_terms_with_tail_at below;
  sc_prepared_censored_terms_with_tail_at here;
  sc_prepared_censored_terms_with_tail_at above;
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
  double value;
  double byShape;
  double byShapeTwice;
  double hazard;
  double hazardByShape;
} sc_survival_terms_result;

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
  sc_score_of_parts scoreOf;
  sc_prepared_survival_terms termsAt;
  double nu;
} sc_prepared_censored_terms_with_score_of;

typedef struct {
  double_triple item0;
  double_triple item1;
  double_triple item2;
} double_triple_triple;

typedef struct {
  double value;
  double gradient0;
  double gradient1;
  double gradient2;
  double_triple_triple hessian;
} sc_here;

typedef struct {
  double_triple_triple hessian;
  double size;
} sc_stiffness_parts;

typedef struct {
  sc_stiffness_parts stiffness;
  double_triple_triple hessian;
} sc_entry;

typedef struct {
  double damping;
  sc_stiffness_parts stiffness;
  double_triple_triple hessian;
} sc_entry_with_damping;

typedef struct {
  double point0;
  double point1;
  double point2;
  double value;
  int32_t outcome;
} sc_maximise_result;

typedef struct {
  double estimate0;
  double estimate1;
  double estimate2;
  double logLikelihood;
  int32_t outcome;
} sc_climb_result;

typedef struct {
  double shrink;
  double centre;
  double scale;
  double inverse;
  double logNu;
} sc_prepared_failure_terms_with_shrink;

typedef struct {
  double shrink;
  double centre;
  double scale;
  sc_prepared_survival_terms termsAt;
  double nu;
} sc_prepared_censored_terms_with_shrink;

typedef struct {
  double_triple_triple hessian;
} sc_expand_result;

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
  sc_t_location_scale_double_array entries;
} sc_prepared_covariance_from_hessian;

typedef struct {
  double item0;
} double_single;

typedef struct {
  sc_callback_with_tail_at logSurvival;
  sc_callback_with_log_height logDensity;
  double logScale;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_t_location_scale_double_array fit;
  int32_t i;
  double_triple_triple covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_t_location_scale_double_array fit;
  double_triple_triple covariance;
} sc_prepared_write_fit;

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

static const char *sc_t_location_scale_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_t_location_scale_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_t_location_scale_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_t_location_scale_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_t_location_scale_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_t_location_scale_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_t_location_scale_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_t_location_scale_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_t_location_scale_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_t_location_scale_DEGENERATE_SAMPLE:
      found = "data for tLocationScale must have at least two distinct values";
      break;
    case sc_t_location_scale_NO_ESTIMATE_2:
      found =
          "tLocationScale has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_t_location_scale_NO_ESTIMATE_3:
      found = "the tLocationScale estimate is beyond the range of a double: rescale data";
      break;
    case sc_t_location_scale_NO_ESTIMATE_4:
      found =
          "tLocationScale has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_t_location_scale_NO_CONVERGENCE_2:
      found = "the tLocationScale fit did not converge within maxIter";
      break;
    case sc_t_location_scale_NO_CONVERGENCE_3:
      found = "the tLocationScale fit did not converge within maxFunEvals";
      break;
    case sc_t_location_scale_NO_CONVERGENCE_4:
      found =
          "the tLocationScale fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_t_location_scale_NO_ESTIMATE_5:
      found = "tLocationScale has no finite estimate: sigma shrinks to 0 around one value of data";
      break;
    case sc_t_location_scale_NO_ESTIMATE_6:
      found =
          "tLocationScale has no finite estimate: nu grows without bound, so fit Normal to data instead";
      break;
    case sc_t_location_scale_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_t_location_scale_INVALID_PARAMETER:
      found = "mu of tLocationScale must be finite";
      break;
    case sc_t_location_scale_INVALID_PARAMETER_2:
      found = "sigma of tLocationScale must be positive and finite";
      break;
    case sc_t_location_scale_INVALID_PARAMETER_3:
      found = "nu of tLocationScale must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_t_location_scale_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_t_location_scale_SIZE_MISMATCH:
    case sc_t_location_scale_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_t_location_scale_INVALID_OPTION:
    case sc_t_location_scale_INVALID_OPTION_2:
    case sc_t_location_scale_INVALID_OPTION_3:
    case sc_t_location_scale_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_t_location_scale_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_t_location_scale_OUTSIDE_SUPPORT:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_t_location_scale_NO_ESTIMATE:
    case sc_t_location_scale_NO_ESTIMATE_2:
    case sc_t_location_scale_NO_ESTIMATE_3:
    case sc_t_location_scale_NO_ESTIMATE_4:
    case sc_t_location_scale_NO_ESTIMATE_5:
    case sc_t_location_scale_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_t_location_scale_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_t_location_scale_NO_CONVERGENCE_2:
    case sc_t_location_scale_NO_CONVERGENCE_3:
    case sc_t_location_scale_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_t_location_scale_INVALID_PARAMETER:
    case sc_t_location_scale_INVALID_PARAMETER_2:
    case sc_t_location_scale_INVALID_PARAMETER_3:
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

static bool sc_are_valid(double compared_part, double value, double list2) {
  if (!sc_is_finite(compared_part)) {
    return false;
  }
  if (!sc_is_in_domain(value)) {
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

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
SC_IN_LOOP double sc_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

/* What the logarithm has beyond exponent × LN2_HIGH + fraction. */
SC_IN_LOOP double sc_remainder(int32_t exponent, double fraction) {
  const double s = fraction / (2.0 + fraction);
  const double square = s * s;
  const double quadratic = 0.5 * fraction * fraction;
  const double rest = s * quadratic + (double)exponent * -4.2009150726810846e-11;
  return s * square * sc_log_series(square) + rest - quadratic;
}

/* log(1 + t² / nu), also where the square overflows. */
SC_IN_LOOP double sc_log_kernel(double t, double logExcess, double nu) {
  const double odds = t / nu * t;
  return odds > 1e+300 ? 2.0 * (sc_log(sc_abs(t)) + logExcess) - sc_log(nu) : sc_log1p(odds);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_kernel_in_lanes(double t, double logExcess, double nu) {
  const double odds = t / nu * t;
  return SC_CHOOSE(odds > 1e+300, 2.0 * (sc_log(sc_abs(t)) + logExcess) - sc_log(nu),
      sc_log1p(odds));
}
#else
#define sc_log_kernel_in_lanes sc_log_kernel
#endif

SC_IN_LOOP double sc_formula_log_density_for_add_by_rows(
    const sc_callback_with_log_height *prepared, double x) {
  const double t = (x * prepared->shrink - prepared->centre) / prepared->scale;
  const bool isBeyond = sc_abs(t) == SC_INFINITY;
  const double logExcess = isBeyond
      ? sc_log(sc_abs(0.5 * x - 0.5 * prepared->mu) / 8.988465674311579e+307) -
          sc_log(prepared->sigma)
      : 0.0;
  return prepared->logHeight -
      0.5 * (prepared->nu + 1.0) *
          sc_log_kernel(isBeyond ? sc_sign(t) * 1.7976931348623157e+308 : t, logExcess,
              prepared->nu);
}

SC_INLINE double sc_t_location_scale_pdf_at(const sc_prepared_t_location_scale_pdf *prepared,
    double x) {
  return sc_expOver(sc_formula_log_density_for_add_by_rows(&prepared->logDensity, x),
      prepared->parameters1);
}

/* With a scale this large, x − mu can overflow at an ordinary z unless both are halved. */
static double sc_shrink_for(double sigma) {
  return sigma > 1e+300 ? 0.5 : 1.0;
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

/* pᵃ qᵇ / B(a, b): the greatest value of xy times the beta density. */
static double sc_beta_peak(double a, double b) {
  const double small = sc_min(a, b);
  const double large = sc_max(a, b);
  const double ratio = large < 1.0
      ? sc_gamma_peak(large) / sc_gamma_peak(a + b)
      : sc_exp(sc_stirlingError(a + b) - sc_stirlingError(large)) / sc_sqrt(1.0 + small / large);
  return sc_gamma_peak(small) * ratio;
}

/* The logarithm of the density at zero. */
static double sc_student_log_height(double degrees) {
  const double nu = sc_at_least(sc_at_most(degrees, 1e+200), 1e-323);
  const double growth = nu < 1e-300 ? -sc_log(nu) : sc_log1p(1.0 / nu);
  return sc_log(sc_beta_peak(0.5, nu / 2.0) * (sc_sqrt(1.0 + nu) / sc_sqrt(nu))) +
      0.5 * nu * growth;
}

SC_INLINE sc_callback_with_log_height sc_formula_at_for_t_location_scale_pdf(double mu,
    double sigma, double nu) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double logHeight = sc_student_log_height(nu);
  return (sc_callback_with_log_height){
      .shrink = shrink, .centre = centre, .scale = scale, .mu = mu, .sigma = sigma,
      .logHeight = logHeight, .nu = nu};
}

SC_INLINE sc_prepared_t_location_scale_pdf sc_t_location_scale_pdf_of_double(double parameters0,
    double parameters1, double parameters2) {
  const sc_callback_with_log_height logDensity =
      sc_formula_at_for_t_location_scale_pdf(parameters0, parameters1, parameters2);
  return (sc_prepared_t_location_scale_pdf){
      .logDensity = logDensity, .parameters0 = parameters0, .parameters1 = parameters1,
      .parameters2 = parameters2};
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
  const double gap = (high - (x < y ? fields->a : fields->b) / fields->unit +
      (low + fields->low * near)) *
      fields->unit;
  return x < y ? gap : -gap;
}

SC_INLINE sc_status sc_small_shape_tail(double a, bool isUpper, double b, double logPowerA,
    double base, double rest, double rate_part, double x, sc_tail_from_log_result *result) {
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
      const double logTail = logPowerResult + sc_log1p(sum);
      const double rate = a * sc_exp(rate_part * sc_log1p(-x)) / (1.0 + sum);
      if (logTail < -0.6931471805599453) {
        *result = (sc_tail_from_log_result){
            .isUpper = isUpper, .exponent = logTail, .factor = 1.0, .slope = rate};
        return SC_OK;
      }
      const double change = sc_expm1(logTail);
      *result = (sc_tail_from_log_result){
          .isUpper = !isUpper, .exponent = 0.0, .factor = sc_abs(change),
          .slope = rate * (1.0 + change)};
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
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
SC_IN_LOOP double sc_scaled_tail_ratio(double x) {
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
SC_IN_LOOP double sc_normal_scaled_tail(double z) {
  return z > 10000000000.0 ? 0.3989422804014327 / z : sc_scaled_tail_ratio(z);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_normal_scaled_tail_in_lanes(double z) {
  return SC_CHOOSE(z > 10000000000.0, 0.3989422804014327 / z, sc_scaled_tail_ratio(z));
}
#else
#define sc_normal_scaled_tail_in_lanes sc_normal_scaled_tail
#endif

static double sc_normal_part(double depth) {
  return sc_normal_scaled_tail(sc_sqrt(2.0 * depth));
}

/* The tail on the far side of a point from the peak, by the uniform expansion. */
SC_INLINE sc_tail_from_log_result sc_saddle_tail(double p, double q, double variance, double peak,
    double depth, bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term(p, q, variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_tail_from_log_result){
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
    sc_tail_from_log_result *result) {
  if (!(x > 0.0) || !(y > 0.0)) {
    *result = (sc_tail_from_log_result){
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
  const double depth = sc_deviance_by_gap(shape->a, gap, x, shape->p) +
      sc_deviance_by_gap(shape->b, -gap, y, shape->q);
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
    *result = (sc_tail_from_log_result){
        .isUpper = isUpper, .exponent = exponent + sc_log(shape->peak), .factor = factor,
        .slope = 1.0};
    return SC_OK;
  }
  *result = (sc_tail_from_log_result){
      .isUpper = isUpper, .exponent = exponent, .factor = tailFromRatioFactor,
      .slope = shape->peak};
  return SC_OK;
}

static sc_status sc_magnitude_tail_tail_at(const sc_prepared_magnitude_tail *prepared, double t,
    double logExcess, sc_tail_from_log_result *result) {
  const double odds = t / prepared->nu * t;
  if (odds > 1e+300) {
    const double logTail = prepared->nu / 2.0 *
        (sc_log(prepared->base) - sc_log_kernel(t, logExcess, prepared->nu)) +
        prepared->rest;
    const double rate = prepared->nu / 2.0;
    if (logTail < -0.6931471805599453) {
      *result = (sc_tail_from_log_result){
          .isUpper = true, .exponent = logTail, .factor = 1.0, .slope = rate};
      return SC_OK;
    }
    const double change = sc_expm1(logTail);
    *result = (sc_tail_from_log_result){
        .isUpper = false, .exponent = 0.0, .factor = sc_abs(change),
        .slope = rate * (1.0 + change)};
    return SC_OK;
  }
  const double y = 1.0 / (1.0 + odds);
  return sc_beta_tail(&prepared->shape, odds * y, y, result);
}

SC_INLINE double sc_tail_value_is_upper(const sc_tail_from_log_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return tail->isUpper ? value : 1.0 - value;
}

static sc_status sc_student_cdf(const sc_prepared_magnitude_tail *tailAt, double t,
    double logExcess, double *result) {
  sc_tail_from_log_result magnitudeTailResult = SC_ZERO;
  SC_TRY(sc_magnitude_tail_tail_at(tailAt, t, logExcess, &magnitudeTailResult));
  const double beyond = 0.5 * sc_tail_value_is_upper(&magnitudeTailResult);
  *result = t > 0.0 ? 1.0 - beyond : beyond;
  return SC_OK;
}

static sc_status sc_formula_at_of_callback_with_tail_at(const sc_callback_with_tail_at *prepared,
    double x, double *result) {
  const double t = (x * prepared->shrink - prepared->centre) / prepared->scale;
  const bool isBeyond = sc_abs(t) == SC_INFINITY;
  const double logExcess = isBeyond
      ? sc_log(sc_abs(0.5 * x - 0.5 * prepared->mu) / 8.988465674311579e+307) -
          sc_log(prepared->sigma)
      : 0.0;
  return sc_student_cdf(&prepared->tailAt, isBeyond ? sc_sign(t) * 1.7976931348623157e+308 : t,
      logExcess, result);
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

static sc_small_power_law_result sc_small_power_law(double a, double b) {
  const sc_small_power_law_result fields = sc_rising_factorial(b, a);
  return (sc_small_power_law_result){.base = fields.base, .rest = fields.rest - sc_log_gamma1p(a)};
}

static sc_beta_shape_result sc_beta_shape(double a, double b) {
  const double unit = a + b > 1e+290 ? 18446744073709552000.0 : 1.0;
  const double high_part = a / unit;
  const double low_part = b / unit;
  const double high = high_part + low_part;
  const double fromB = high - high_part;
  return (sc_beta_shape_result){
      .a = a, .b = b, .p = a / unit / high, .q = b / unit / high, .peak = sc_beta_peak(a, b),
      .high = high, .low = high_part - (high - fromB) + (low_part - fromB), .unit = unit,
      .nearZero = a < 0.5
          ? sc_small_power_law(a, b)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0}),
      .nearOne = b < 0.5
          ? sc_small_power_law(b, a)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0})};
}

/* The tails of |T| at |t|. */
static sc_prepared_magnitude_tail sc_magnitude_tail(double degrees) {
  const double nu = sc_at_least(sc_at_most(degrees, 1e+200), 1e-323);
  const sc_beta_shape_result shape = sc_beta_shape(0.5, nu / 2.0);
  const double a = nu / 2.0;
  const sc_small_power_law_result fields = a < 0.5
      ? sc_small_power_law(a, 0.5)
      : ((sc_small_power_law_result){.base = 1.0, .rest = -sc_log(a) - sc_logBeta(a, 0.5)});
  return (sc_prepared_magnitude_tail){
      .nu = nu, .base = fields.base, .rest = fields.rest, .shape = shape};
}

SC_INLINE sc_callback_with_tail_at sc_formula_at_by_magnitude_tail(double mu, double sigma,
    double nu) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const sc_prepared_magnitude_tail tailAt = sc_magnitude_tail(nu);
  return (sc_callback_with_tail_at){
      .shrink = shrink, .centre = centre, .scale = scale, .mu = mu, .sigma = sigma,
      .tailAt = tailAt};
}

static sc_status sc_formula_at_of_callback_with_tail_at_of_double(
    const sc_callback_with_tail_at *prepared, double x, double *result) {
  const double t = -1.0 * ((x * prepared->shrink - prepared->centre) / prepared->scale);
  const bool isBeyond = sc_abs(t) == SC_INFINITY;
  const double logExcess = isBeyond
      ? sc_log(sc_abs(0.5 * x - 0.5 * prepared->mu) / 8.988465674311579e+307) -
          sc_log(prepared->sigma)
      : 0.0;
  return sc_student_cdf(&prepared->tailAt, isBeyond ? sc_sign(t) * 1.7976931348623157e+308 : t,
      logExcess, result);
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
    sc_tail_from_log_result betaTailResult = SC_ZERO;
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
static sc_status sc_invert_tail(const sc_beta_guide_result *guide,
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
  const double beyond_part = isProbability ? p : 0.5;
  const double beyond = 2.0 * sc_min(beyond_part, 1.0 - beyond_part);
  sc_root_from_log_result betaOddsQuantileResult = SC_ZERO;
  SC_TRY(sc_invert_tail(&prepared->icdf.oddsAt.guide, &prepared->icdf.oddsAt.shape, 1.0 - beyond,
      beyond, &betaOddsQuantileResult));
  const double t = betaOddsQuantileResult.value > 1e+300
      ? sc_expTimes(0.5 * (betaOddsQuantileResult.logValue + sc_log(prepared->icdf.nu)), 1.0)
      : prepared->icdf.root * sc_sqrt(betaOddsQuantileResult.value);
  const double callback_t = beyond_part < 0.5 ? -t : t;
  double quantile = 0.0;
  if (sc_abs(callback_t) == SC_INFINITY) {
    sc_root_from_log_result studentQuantileBetaOddsQuantileResult = SC_ZERO;
    SC_TRY(sc_invert_tail(&prepared->icdf.oddsAt.guide, &prepared->icdf.oddsAt.shape, 1.0 - beyond,
        beyond, &studentQuantileBetaOddsQuantileResult));
    const double studentQuantileT = studentQuantileBetaOddsQuantileResult.value > 1e+300
        ? sc_expTimes(
            0.5 * (studentQuantileBetaOddsQuantileResult.logValue + sc_log(prepared->icdf.nu)),
            prepared->icdf.sigma)
        : prepared->icdf.root * sc_sqrt(studentQuantileBetaOddsQuantileResult.value) *
            prepared->icdf.sigma;
    quantile = prepared->icdf.mu + (beyond_part < 0.5 ? -studentQuantileT : studentQuantileT);
  } else {
    quantile = (prepared->icdf.centre + prepared->icdf.scale * callback_t) * prepared->icdf.grow;
  }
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

static sc_prepared_on_probabilities sc_prepare(double mu, double sigma, double nu) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sigma * shrink;
  const double grow = 1.0 / shrink;
  const double studentQuantileNu = sc_at_least(sc_at_most(nu, 1e+200), 1e-323);
  const sc_beta_shape_result shape = sc_beta_shape(0.5, studentQuantileNu / 2.0);
  const sc_beta_guide_result guide = sc_beta_guide(&shape);
  const double root = sc_sqrt(studentQuantileNu);
  return (sc_prepared_on_probabilities){
      .icdf = {
          .oddsAt = {.guide = guide, .shape = shape}, .nu = studentQuantileNu, .root = root,
          .mu = mu, .sigma = sigma, .centre = centre, .scale = scale, .grow = grow}};
}

static double sc_t_location_scale_mean_of_double(double mu, double nu) {
  return nu > 1.0 ? mu : SC_NAN;
}

static double sc_t_location_scale_variance_of_double(double sigma, double nu) {
  return nu > 2.0 ? sigma * (nu / (nu - 2.0)) * sigma : nu > 1.0 ? SC_INFINITY : SC_NAN;
}

static sc_callback_with_log_height sc_formula_at_of_double_triple(double_triple items) {
  const double mu = items.item0;
  const double sigma = items.item1;
  const double nu = items.item2;
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double logHeight = sc_student_log_height(nu);
  return (sc_callback_with_log_height){
      .shrink = shrink, .centre = centre, .scale = scale, .mu = mu, .sigma = sigma,
      .logHeight = logHeight, .nu = nu};
}

SC_INLINE double sc_formula_log_density_for_t_location_scale_try_pdf_array(
    const sc_callback_with_log_height *prepared, double x) {
  const double t = (x * prepared->shrink - prepared->centre) / prepared->scale;
  const bool isBeyond = sc_abs(t) == SC_INFINITY;
  const double logExcess = SC_CHOOSE(isBeyond,
      sc_log(sc_abs(0.5 * x - 0.5 * prepared->mu) / 8.988465674311579e+307) -
          sc_log(prepared->sigma),
      0.0);
  return prepared->logHeight -
      0.5 * (prepared->nu + 1.0) *
          sc_log_kernel_in_lanes(SC_CHOOSE(isBeyond, sc_sign(t) * 1.7976931348623157e+308, t),
              logExcess, prepared->nu);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_t_location_scale_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_t_location_scale_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_t_location_scale_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_t_location_scale_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_t_location_scale_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_t_location_scale_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_t_location_scale_double_array sc_array_fill_of_double(
    sc_t_location_scale_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_t_location_scale_double_array lows,
    sc_t_location_scale_double_array highs, sc_t_location_scale_double_array sums, double x,
    int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_t_location_scale_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_t_location_scale_double_array list = {array_items, 32};
  const sc_t_location_scale_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_t_location_scale_double_array array = {second_array_items, 32};
  const sc_t_location_scale_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_t_location_scale_double_array sums = {sums_items, 32};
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
    return sc_fail(sc_t_location_scale_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_t_location_scale_OUTSIDE_SUPPORT);
  }
  if (columns->frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_t_location_scale_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_t_location_scale_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = columns->values, .censoring = columns->censoring, .frequency = columns->frequency,
      .count = count, .failures = failures, .min = min, .max = max};
  return SC_OK;
}

/* The columns for a family's own fit, to which a life that is censored at 0 adds nothing. */
SC_INLINE sc_with_floor_result sc_with_floor(sc_t_location_scale_double_array values,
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
    return sc_fail(sc_t_location_scale_DEGENERATE_SAMPLE);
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
  return sc_fail(sc_t_location_scale_NO_ESTIMATE_2);
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

static sc_t_location_scale_double_array sc_array_fill_of_int(sc_t_location_scale_double_array list,
    int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at_for_mean_and_deviation(sc_t_location_scale_double_array sums,
    int32_t lane, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_for_mean_and_deviation(sc_read_sample_result sample,
    double shrink, sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, values.data[lane] * shrink, 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_t_location_scale_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_for_mean_and_deviation(const sc_read_sample_result *sample,
    double shrink, sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight, sample->values.data[row] * shrink, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_t_location_scale_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_t_location_scale_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_mean_and_deviation(const sc_read_sample_result *sample,
    double shrink, double *result) {
  double sums_items[16];
  const sc_t_location_scale_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_for_mean_and_deviation(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_for_mean_and_deviation(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_for_mean_and_deviation_with_centre(
    sc_read_sample_result sample, double shrink, double centre,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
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
      const double deviation = values.data[lane] * shrink - centre;
      const double term = deviation * deviation;
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, deviation, 0);
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_for_mean_and_deviation_with_centre(
    const sc_read_sample_result *sample, double shrink, double centre,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double deviation = sample->values.data[row] * shrink - centre;
    const double term = deviation * deviation;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, deviation, 0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, term, 1);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_mean_and_deviation_with_centre(
    const sc_read_sample_result *sample, double shrink, double centre, double_pair *result) {
  double sums_items[32];
  const sc_t_location_scale_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_for_mean_and_deviation_with_centre(*sample, shrink, centre, sums));
  } else {
    SC_TRY(sc_add_by_rows_for_mean_and_deviation_with_centre(sample, shrink, centre, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_t_location_scale_NO_ESTIMATE_3);
}

/* The mean and the n − 1 standard deviation, in two passes; the second corrects the first. */
SC_INLINE sc_status sc_mean_and_deviation(const sc_read_sample_result *sample, double *result) {
  if (sample->count < 2.0) {
    return sc_fail(sc_t_location_scale_DEGENERATE_SAMPLE);
  }
  const double least = sample->min;
  const double greatest = sample->max;
  if (least == greatest) {
    *result = 0.0;
    return SC_OK;
  }
  const double shrink = sc_normaliser_over(least, greatest);
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_for_mean_and_deviation(sample, shrink, &sumTermsResult));
  const double centre = sumTermsResult / sample->count;
  double_pair second_sum_terms_result = SC_ZERO;
  SC_TRY(sc_sum_terms_for_mean_and_deviation_with_centre(sample, shrink, centre,
      &second_sum_terms_result));
  const double drift = second_sum_terms_result.item0;
  const double squares = second_sum_terms_result.item1;
  const double deviation =
      sc_sqrt((squares - drift / sample->count * drift) / (sample->count - 1.0));
  return sc_representable(deviation / shrink, result);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight,
          SC_CHOOSE(flag != 0.0, 0.0, x * shrink), 0);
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

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double shrink,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    sc_add_by_rows_at(sums, row, sample->frequency, weight, isCensoredAtResult ? 0.0 : x * shrink,
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shrink(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sums_items[16];
  const sc_t_location_scale_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_IN_LOOP double_and_int32_and_double sc_frame_of(double shrink, double centre, double top,
    double x, bool isCensored, bool isLeft) {
  const double y = x * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      counts ? sc_abs(y - centre) : 0.0, counts ? 1 : 0, isCensored ? 0.0 : top - y};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_and_int32_and_double sc_frame_of_in_lanes(double shrink, double centre,
    double top, double x, bool isCensored, bool isLeft) {
  const double y = x * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      SC_CHOOSE(counts, sc_abs(y - centre), 0.0), counts ? 1 : 0,
      SC_CHOOSE(isCensored, 0.0, top - y)};
}
#else
#define sc_frame_of_in_lanes sc_frame_of
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_top(sc_read_sample_result sample, double shrink,
    double centre, double top, sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      const double_and_int32_and_double forEachList =
          sc_frame_of_in_lanes(shrink, centre, top, values.data[lane], flag != 0.0, flag < 0.0);
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, (double)forEachList.item1, 1);
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, forEachList.item2, 2);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_top(const sc_read_sample_result *sample, double shrink,
    double centre, double top, sc_t_location_scale_double_array sums) {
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
    const double_and_int32_and_double list = sc_frame_of(shrink, centre, top,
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
SC_INLINE sc_status sc_sum_terms_with_top(sc_workspace *workspace,
    const sc_read_sample_result *sample, double shrink, double centre, double top,
    double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_top(*sample, shrink, centre, top, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_top(sample, shrink, centre, top, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP void sc_array_for_each_of_double_quintuple_with_lane(const double_quintuple *list,
    sc_t_location_scale_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, list->item4, 4);
}

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
SC_IN_LOOP double sc_twos_in(double x) {
  return x * 1.4426950408889634;
}

/*
 * exp(x + correction) within 1 ulp, for an x that needs no clamping and a small correction.
 * A caller that knows the sign of x saves the test for a subnormal result.
 */
SC_IN_LOOP double sc_exp_in_range(double x, double correction, bool isNegative) {
  const double shift = sc_shift_for(isNegative);
  const double shifted = sc_twos_in(x) + shift;
  const double k = shifted - shift;
  return sc_scale(
      sc_exp_near_zero(x - k * 0.6931471806019545, correction - k * -4.2009150726810846e-11),
      shifted, isNegative);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_exp_in_range_in_lanes(double x, double correction, bool isNegative) {
  const double shift = sc_shift_for_in_lanes(isNegative);
  const double shifted = sc_twos_in(x) + shift;
  const double k = shifted - shift;
  return sc_scale_in_lanes(
      sc_exp_near_zero(x - k * 0.6931471806019545, correction - k * -4.2009150726810846e-11),
      shifted, isNegative);
}
#else
#define sc_exp_in_range_in_lanes sc_exp_in_range
#endif

/* exp(factor × x²) for x ≥ 0, without rounding the square. The factor is a power of two. */
SC_IN_LOOP double sc_exp_of_square(double factor, double x) {
  const double high = x + 6442450944.0 - 6442450944.0;
  return sc_exp_in_range(factor * high * high, factor * (x - high) * (x + high), factor < 0.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_exp_of_square_in_lanes(double factor, double x) {
  const double high = x + 6442450944.0 - 6442450944.0;
  return sc_exp_in_range_in_lanes(factor * high * high, factor * (x - high) * (x + high),
      factor < 0.0);
}
#else
#define sc_exp_of_square_in_lanes sc_exp_of_square
#endif

/* min(|x|, limit), or NaN for NaN. */
SC_IN_LOOP double sc_magnitude_up_to(double limit, double x) {
  const double magnitude = sc_abs(x);
  return magnitude > limit ? limit : magnitude;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_magnitude_up_to_in_lanes(double limit, double x) {
  const double magnitude = sc_abs(x);
  return SC_CHOOSE(magnitude > limit, limit, magnitude);
}
#else
#define sc_magnitude_up_to_in_lanes sc_magnitude_up_to
#endif

/* exp(−z²/4). A large factor can go between two of these where exp(−z²/2) would underflow. */
SC_IN_LOOP double sc_root_of_bell(double z) {
  return sc_exp_of_square(-0.25, sc_magnitude_up_to(54.62, z));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_root_of_bell_in_lanes(double z) {
  return sc_exp_of_square_in_lanes(-0.25, sc_magnitude_up_to_in_lanes(54.62, z));
}
#else
#define sc_root_of_bell_in_lanes sc_root_of_bell
#endif

/* (φ(z) − z Φ(−z)) exp(z²/2) at x = z + ⅛, for x ≥ 0, until its powers overflow. Error of the fit: 2.7e-17, and 6.3e-8 for floats. */
SC_IN_LOOP double sc_scaled_loss_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.4681985147971271 +
      (x * (0.6723507184039295 +
          x2 * (0.23405669180594948 +
              x2 * (0.020402166468379307 +
                  x2 * (0.0005582373237446713 + x2 * 0.000003803617708751234)))) +
          x2 * (0.4903420441641921 +
              x2 * (0.08008041762819358 +
                  x2 * (0.003912072561852187 +
                      x2 * (0.000057021198372326454 + x2 * 1.2847281877152612e-7)))));
  const double below = 1.0 +
      (x * (2.744402998535542 +
          x2 * (2.8831588953465257 +
              x2 * (0.6825255713114029 +
                  x2 * (0.05285117519559229 +
                      x2 * (0.001392312462462514 + x2 * 0.000009453747294629495))))) +
          x2 * (3.5562039890844463 +
              x2 * (1.632858616049657 +
                  x2 * (0.21665977913737317 +
                      x2 * (0.00988538226932258 +
                          x2 * (0.0001415185167449014 + x2 * 3.2203360005425173e-7))))));
  return above / below;
}

/* How fast normalScaledTail falls: (φ(z) − z Φ(−z)) exp(z²/2), for z ≥ −⅛. */
SC_IN_LOOP double sc_normal_scaled_loss(double z) {
  return z > 10000000000.0 ? 0.3989422804014327 / z / z : sc_scaled_loss_ratio(z + 0.125);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_normal_scaled_loss_in_lanes(double z) {
  return SC_CHOOSE(z > 10000000000.0, 0.3989422804014327 / z / z, sc_scaled_loss_ratio(z + 0.125));
}
#else
#define sc_normal_scaled_loss_in_lanes sc_normal_scaled_loss
#endif

/* log Φ(−z) and its two derivatives. */
SC_INLINE double_triple sc_normal_survival_terms(double z) {
  const double scaled = sc_normal_scaled_tail(sc_abs(z));
  const double root = sc_root_of_bell(z);
  const double bell = z < 0.0 ? root * root : 1.0;
  const double survival = z < 0.0 ? 1.0 - bell * scaled : scaled;
  const double hazard = 0.3989422804014327 * bell / survival;
  const double excess = z < 0.0 ? hazard - z : sc_normal_scaled_loss(z) / scaled;
  return (double_triple){
      z < 0.0 ? sc_log1p(-bell * scaled) : sc_log(scaled) - 0.5 * z * z, -hazard, -hazard * excess};
}

#if SC_HAS_VECTORS
SC_INLINE double_triple sc_normal_survival_terms_in_lanes(double z) {
  const double scaled = sc_normal_scaled_tail_in_lanes(sc_abs(z));
  const double root = sc_root_of_bell_in_lanes(z);
  const double bell = SC_CHOOSE(z < 0.0, root * root, 1.0);
  const double survival = SC_CHOOSE(z < 0.0, 1.0 - bell * scaled, scaled);
  const double hazard = 0.3989422804014327 * bell / survival;
  const double excess = SC_CHOOSE(z < 0.0, hazard - z, sc_normal_scaled_loss_in_lanes(z) / scaled);
  return (double_triple){
      SC_CHOOSE(z < 0.0, sc_log1p(-bell * scaled), sc_log(scaled) - 0.5 * z * z), -hazard,
      -hazard * excess};
}
#else
#define sc_normal_survival_terms_in_lanes sc_normal_survival_terms
#endif

SC_IN_LOOP double_triple sc_normal_terms(double z, bool isCensored) {
  return isCensored ? sc_normal_survival_terms(z) : ((double_triple){-0.5 * z * z, -z, -1.0});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_triple sc_normal_terms_in_lanes(double z, bool isCensored) {
  return isCensored
      ? sc_normal_survival_terms_in_lanes(z)
      : ((double_triple){-0.5 * z * z, -z, -1.0});
}
#else
#define sc_normal_terms_in_lanes sc_normal_terms
#endif

SC_IN_LOOP double_quintuple sc_expand_at(const sc_prepared_expand_at *prepared, double x,
    bool isCensored) {
  const double z =
      prepared->b * ((x * prepared->shrink - prepared->centre) / prepared->spread) - prepared->a;
  const double_triple items = sc_normal_terms(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_in_lanes(const sc_prepared_expand_at *prepared, double x,
    bool isCensored) {
  const double z =
      prepared->b * ((x * prepared->shrink - prepared->centre) / prepared->spread) - prepared->a;
  const double_triple items = sc_normal_terms_in_lanes(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_in_lanes sc_expand_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_expand_at(sc_read_sample_result sample,
    sc_prepared_expand_at terms, sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      sc_array_for_each_of_double_quintuple_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_in_lanes(&terms, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_double_quintuple_with_row(const double_quintuple *list,
    sc_t_location_scale_double_array sums, int32_t row, optional_double_array frequency,
    double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_expand_at(const sc_read_sample_result *sample,
    const sc_prepared_expand_at *terms, sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_double_quintuple_with_row(SC_TEMPORARY(double_quintuple,
        sc_expand_at(terms, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_expand_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_expand_at *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_expand_at(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_expand_at(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_expand_at_of_read_sample_result(
    sc_read_sample_result sample, sc_prepared_expand_at terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      const double_quintuple sumSidedTermsResult =
          sc_expand_at_in_lanes(&terms, values.data[lane], flag != 0.0);
      sc_array_for_each_of_double_quintuple_with_lane(&sumSidedTermsResult, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_expand_at_of_read_sample_result(
    const sc_read_sample_result *sample, const sc_prepared_expand_at *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_quintuple sumSidedTermsResult =
        sc_expand_at(terms, sample->values.data[row], isCensoredAtResult);
    sc_array_for_each_of_double_quintuple_with_row(&sumSidedTermsResult, sums, row,
        sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_expand_at_of_read_sample_result(
    sc_workspace *workspace, const sc_read_sample_result *sample,
    const sc_prepared_expand_at *terms, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_expand_at_of_read_sample_result(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_expand_at_of_read_sample_result(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms(sc_workspace *workspace, const sc_read_sample_result *sample,
    const sc_prepared_expand_at *terms, double_quintuple *result) {
  if (SC_HAS_VECTORS != 0) {
    return sc_sum_terms_of_prepared_expand_at(workspace, sample, terms, result);
  }
  return sc_sum_terms_of_prepared_expand_at_of_read_sample_result(workspace, sample, terms, result);
}

/*
 * Climbs from (0, 1), and never throws. Slopes alone judge a step, so it needs no logarithm and is
 * a fraction of the size of `maximise`, whose tolerances it shares. Below `leastB` there is no maximum.
 */
SC_INLINE sc_status sc_maximise_affine(sc_workspace *workspace, const sc_read_sample_result *sample,
    double shrink, double centre, double spread, int32_t leastB,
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
    SC_TRY(sc_sum_sided_terms(workspace, sample,
        SC_TEMPORARY(sc_prepared_expand_at,
            {.b = nextB, .shrink = shrink, .centre = centre, .spread = spread, .a = nextA}),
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
    if (b < (double)leastB) {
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
    return sc_fail(sc_t_location_scale_NO_ESTIMATE_4);
  }
  if (outcome == 3) {
    return sc_fail(sc_t_location_scale_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_t_location_scale_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_t_location_scale_NO_CONVERGENCE_4);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_scale(sc_read_sample_result sample, double shrink,
    double centre, double scale, sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      const double_triple value =
          sc_normal_terms_in_lanes((values.data[lane] * shrink - centre) / scale, flag != 0.0);
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight, value.item0, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_scale(const sc_read_sample_result *sample, double shrink,
    double centre, double scale, sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_triple value =
        sc_normal_terms((sample->values.data[row] * shrink - centre) / scale, isCensoredAtResult);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, value.item0, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_scale(const sc_read_sample_result *sample, double shrink,
    double centre, double scale, double *result) {
  double sums_items[16];
  const sc_t_location_scale_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_scale(*sample, shrink, centre, scale, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_scale(sample, shrink, centre, scale, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* The greatest log-likelihood under a Normal, for a family that has it as a limit. */
SC_INLINE sc_status sc_normal_log_likelihood(sc_workspace *workspace,
    const sc_read_sample_result *sample, double *result) {
  if (sample->censoring.kind == is_undefined || !(sample->failures < sample->count)) {
    double meanAndDeviationResult = 0.0;
    SC_TRY(sc_mean_and_deviation(sample, &meanAndDeviationResult));
    const double sigma = meanAndDeviationResult * sc_sqrt(1.0 - 1.0 / sample->failures);
    *result = -sample->failures * (sc_log(sigma) + 0.9189385332046728 + 0.5);
    return SC_OK;
  }
  SC_TRY(sc_require_spread(sample));
  const double shrink = sc_normaliser_over(sample->min, sample->max);
  double total = 0.0;
  SC_TRY(sc_sum_terms_with_shrink(sample, shrink, &total));
  double centre = total / sample->failures;
  const double top = sample->max * shrink;
  double_triple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_top(workspace, sample, shrink, centre, top, &sumTermsResult));
  const double distance = sumTermsResult.item0;
  const double count = sumTermsResult.item1;
  const double depth = sumTermsResult.item2;
  if (depth == 0.0) {
    return sc_fail(sc_t_location_scale_DEGENERATE_SAMPLE);
  }
  const double spread = distance / count;
  sc_maximise_affine_result maximiseAffineResult = SC_ZERO;
  SC_TRY(sc_maximise_affine(workspace, sample, shrink, centre, spread, 0, &maximiseAffineResult));
  SC_TRY(sc_require_maximum(maximiseAffineResult.outcome));
  const double scale = 1.0 / maximiseAffineResult.b;
  const double mu = (centre + spread * (maximiseAffineResult.a / maximiseAffineResult.b)) / shrink;
  if (mu != 0.0) {
    double ignored;
    SC_TRY(sc_representable(sc_abs(mu), &ignored));
  }
  double standardising_sigma = 0.0;
  SC_TRY(sc_representable(spread * scale / shrink, &standardising_sigma));
  const double standardising_shrink = sc_shrink_for(standardising_sigma);
  const double standardising_centre = mu * standardising_shrink;
  const double standardising_scale = sc_abs(standardising_sigma) * standardising_shrink;
  double kernel = 0.0;
  SC_TRY(sc_sum_terms_with_scale(sample, standardising_shrink, standardising_centre,
      standardising_scale, &kernel));
  *result = kernel - sample->failures * (sc_log(standardising_sigma) + 0.9189385332046728);
  return SC_OK;
}

/* The failures of evenly spaced rows, in order: outliers would ruin a start from moments. */
SC_INLINE sc_status sc_pick_failures(const sc_read_sample_result *sample,
    sc_t_location_scale_double_array picks) {
  int32_t taken = 0;
  double seen = 0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    bool condition = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &condition));
    double weightAtResult = 0.0;
    if (condition) {
      weightAtResult = 0.0;
    } else {
      SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weightAtResult));
    }
    seen += weightAtResult;
    for (; taken < 32 && ((double)taken + 0.5) * sample->failures < seen * 32.0; taken++) {
      int32_t slot = taken;
      for (; slot > 0 && picks.data[slot - 1] > sample->values.data[row]; slot--) {
        picks.data[slot] = picks.data[slot - 1];
      }
      picks.data[slot] = sample->values.data[row];
    }
  }
  return SC_OK;
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double centre, double count,
    double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * (sc_abs(sample->values.data[row] - centre) / count) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* Start 0 spans the middle half of the picks. The others are heavy tails around each eighth. */
SC_INLINE sc_status sc_start_at(const sc_read_sample_result *sample,
    sc_t_location_scale_double_array picks, int32_t start, double_triple *result) {
  const double middle = start == 0 ? 16.0 : (double)sc_int32(start * 32) / 8.0;
  const int32_t reach = sc_int32(start == 0 ? 8 : 3);
  const double nu = start == 0 ? 4.0 : 0.7;
  SC_FAIL_IF(!sc_is_index(middle, picks.length), SC_INDEX_OUT_OF_RANGE);
  const double centre = picks.data[(int32_t)middle];
  SC_FAIL_IF(!sc_is_index(middle + (double)reach, picks.length), SC_INDEX_OUT_OF_RANGE);
  SC_FAIL_IF(!sc_is_index(middle - (double)reach - 1.0, picks.length), SC_INDEX_OUT_OF_RANGE);
  const double range = picks.data[(int32_t)sc_double(middle + (double)reach)] / 1.48 -
      picks.data[(int32_t)sc_double(middle - (double)reach - 1.0)] / 1.48;
  if (range > 0.0) {
    *result = (double_triple){
        centre, range < 1.7976931348623157e+308 ? range : 1.7976931348623157e+308, nu};
    return SC_OK;
  }
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over(sample, centre, sample->count, &sumOverResult));
  *result = (double_triple){centre, sumOverResult, nu};
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

SC_INLINE double sc_score_of(const sc_score_of_parts *prepared, double x) {
  return ((x * prepared->standardiseShrink - prepared->centre) / prepared->scale - prepared->m) *
      prepared->shrink;
}

SC_IN_LOOP double_quintuple sc_failure_terms_at_by_score_of(
    const sc_prepared_failure_terms_with_score_of *prepared, double x, bool isCensored) {
  const double score = isCensored ? 0.0 : sc_score_of(&prepared->scoreOf, x);
  const bool isHuge = sc_abs(score) > 9.999999999999999e+90;
  const double z = isHuge ? 9.999999999999999e+90 : score;
  const double odds = z * z * prepared->inverse;
  const double logarithm = sc_log1p(isHuge ? sc_abs(score) : odds);
  const double k = 1.0 / (1.0 + odds);
  return (double_quintuple){
      isHuge ? 2.0 * logarithm - prepared->logNu : logarithm, odds * k, odds * k * k, z * k,
      z * k * k};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_failure_terms_at_in_lanes_by_score_of(
    const sc_prepared_failure_terms_with_score_of *prepared, double x, bool isCensored) {
  const double score = SC_CHOOSE(isCensored, 0.0, sc_score_of(&prepared->scoreOf, x));
  const bool isHuge = sc_abs(score) > 9.999999999999999e+90;
  const double z = SC_CHOOSE(isHuge, 9.999999999999999e+90, score);
  const double odds = z * z * prepared->inverse;
  const double logarithm = sc_log1p(SC_CHOOSE(isHuge, sc_abs(score), odds));
  const double k = 1.0 / (1.0 + odds);
  return (double_quintuple){
      SC_CHOOSE(isHuge, 2.0 * logarithm - prepared->logNu, logarithm), odds * k, odds * k * k,
      z * k, z * k * k};
}
#else
#define sc_failure_terms_at_in_lanes_by_score_of sc_failure_terms_at_by_score_of
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_failure_terms_with_score_of(
    sc_read_sample_result sample, sc_prepared_failure_terms_with_score_of terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      sc_array_for_each_of_double_quintuple_with_lane(SC_TEMPORARY(double_quintuple,
          sc_failure_terms_at_in_lanes_by_score_of(&terms, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_failure_terms_with_score_of(
    const sc_read_sample_result *sample, const sc_prepared_failure_terms_with_score_of *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_double_quintuple_with_row(SC_TEMPORARY(double_quintuple,
        sc_failure_terms_at_by_score_of(terms, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_failure_terms_with_score_of(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_failure_terms_with_score_of *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_failure_terms_with_score_of(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_failure_terms_with_score_of(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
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

static sc_prepared_survival_terms sc_survival_terms(double shape) {
  const double degrees = shape / 1.0002000200013335;
  const sc_prepared_magnitude_tail tailAt = sc_magnitude_tail(degrees);
  const double logHeight = sc_student_log_height(degrees);
  const sc_prepared_magnitude_tail studentLogCdfTailAt = sc_magnitude_tail(shape);
  const double studentLogPdfLogHeight = sc_student_log_height(shape);
  const double nu = shape * 1.0002000200013335;
  const sc_prepared_magnitude_tail second_tail_at = sc_magnitude_tail(nu);
  const double second_log_height = sc_student_log_height(nu);
  return (sc_prepared_survival_terms){
      .below = {.tailAt = tailAt, .logHeight = logHeight, .nu = degrees},
      .here = {.tailAt = studentLogCdfTailAt, .logHeight = studentLogPdfLogHeight, .nu = shape},
      .above = {.tailAt = second_tail_at, .logHeight = second_log_height, .nu = nu}};
}

static double sc_tail_value_not_is_upper(double exponent, double factor) {
  const double value = factor * sc_exp(exponent);
  return value;
}

SC_INLINE double sc_tail_log(const sc_tail_from_log_result *tail) {
  return tail->isUpper
      ? tail->exponent + sc_log(tail->factor)
      : sc_log1p(0.0 - sc_tail_value_not_is_upper(tail->exponent, tail->factor));
}

static sc_status sc_censored_terms_below(const sc_prepared_censored_terms_with_tail_at *prepared,
    double z, double_pair *result) {
  const double t = -z;
  sc_tail_from_log_result tail = SC_ZERO;
  SC_TRY(sc_magnitude_tail_tail_at(&prepared->tailAt, t, 0.0, &tail));
  const double logSurvival = t > 0.0
      ? sc_log1p(0.0 - 0.5 * sc_tail_value_is_upper(&tail))
      : sc_tail_log(&tail) - 0.6931471805599453;
  *result = (double_pair){
      logSurvival,
      sc_exp(prepared->logHeight -
          0.5 * (prepared->nu + 1.0) * sc_log_kernel(z, 0.0, prepared->nu) - logSurvival)};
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

static sc_status sc_survival_terms_terms_at(const sc_prepared_survival_terms *prepared, double x,
    sc_survival_terms_result *result) {
  double_pair censoredTermsResult = SC_ZERO;
  SC_TRY(sc_censored_terms_below(&prepared->below, x, &censoredTermsResult));
  double_pair second_censored_terms_result = SC_ZERO;
  SC_TRY(sc_censored_terms_below(&prepared->here, x, &second_censored_terms_result));
  double_pair third_censored_terms_result = SC_ZERO;
  SC_TRY(sc_censored_terms_below(&prepared->above, x, &third_censored_terms_result));
  const sc_differences_of_parts differencesOf = {
      .least0 = censoredTermsResult.item0, .least1 = censoredTermsResult.item1,
      .middle0 = second_censored_terms_result.item0, .middle1 = second_censored_terms_result.item1,
      .greatest0 = third_censored_terms_result.item0,
      .greatest1 = third_censored_terms_result.item1};
  const sc_plain_differences_result fields = sc_differences_of(&differencesOf, 0);
  *result = (sc_survival_terms_result){
      .value = second_censored_terms_result.item0, .byShape = fields.rise / 0.0004,
      .byShapeTwice = fields.bend / 4e-8, .hazard = second_censored_terms_result.item1,
      .hazardByShape = sc_differences_of(&differencesOf, 1).rise / 0.0004};
  return SC_OK;
}

static sc_status sc_censored_terms_at_by_score_of(
    const sc_prepared_censored_terms_with_score_of *prepared, double x, bool isCensored,
    tuple_of_10_doubles *result) {
  if (!isCensored) {
    *result = (tuple_of_10_doubles){0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    return SC_OK;
  }
  const double z = sc_score_of(&prepared->scoreOf, x);
  sc_survival_terms_result survivalTermsResult = SC_ZERO;
  SC_TRY(sc_survival_terms_terms_at(&prepared->termsAt, z, &survivalTermsResult));
  const double mm = -survivalTermsResult.hazard *
      (survivalTermsResult.hazard - (prepared->nu + 1.0) / (prepared->nu / z + z));
  const double ms = z * mm - survivalTermsResult.hazard;
  const double sn = z * survivalTermsResult.hazardByShape;
  *result = (tuple_of_10_doubles){
      survivalTermsResult.value, survivalTermsResult.hazard, z * survivalTermsResult.hazard,
      survivalTermsResult.byShape, mm, ms, z * ms, survivalTermsResult.hazardByShape, sn,
      survivalTermsResult.byShapeTwice};
  return SC_OK;
}

static void sc_add_by_blocks_at(sc_t_location_scale_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += weight > 0.0 ? weight * term : 0.0;
}

static void sc_array_for_each_of_tuple_of_10_doubles_with_lane(const tuple_of_10_doubles *list,
    sc_t_location_scale_double_array sums, int32_t lane, double weight) {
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
}

SC_INLINE sc_status sc_add_by_blocks_of_prepared_censored_terms_with_score_of(
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_score_of *terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      tuple_of_10_doubles censoredTermsResult = SC_ZERO;
      SC_TRY(sc_censored_terms_at_by_score_of(terms, values.data[lane], flag != 0.0,
          &censoredTermsResult));
      sc_array_for_each_of_tuple_of_10_doubles_with_lane(&censoredTermsResult, sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_tuple_of_10_doubles_with_row(const tuple_of_10_doubles *list,
    sc_t_location_scale_double_array sums, int32_t row, optional_double_array frequency,
    double weight) {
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
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_censored_terms_with_score_of(
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_score_of *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    tuple_of_10_doubles censoredTermsResult = SC_ZERO;
    SC_TRY(sc_censored_terms_at_by_score_of(terms, sample->values.data[row], isCensoredAtResult,
        &censoredTermsResult));
    sc_array_for_each_of_tuple_of_10_doubles_with_row(&censoredTermsResult, sums, row,
        sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_censored_terms_with_score_of(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_score_of *terms,
    sc_t_location_scale_double_array *result) {
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 160, sizeof(double)), 160};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)160 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_censored_terms_with_score_of(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_censored_terms_with_score_of(sample, terms, sums));
  }
  const sc_t_location_scale_double_array array = {
      (double *)sc_take(workspace, 10, sizeof(double)), 10};
  SC_FAIL_IF(array.data == NULL, SC_WORKSPACE_TOO_SMALL);
  array.data[0] = sc_sum_terms_at(sums, 0);
  array.data[1] = sc_sum_terms_at(sums, 1);
  array.data[2] = sc_sum_terms_at(sums, 2);
  array.data[3] = sc_sum_terms_at(sums, 3);
  array.data[4] = sc_sum_terms_at(sums, 4);
  array.data[5] = sc_sum_terms_at(sums, 5);
  array.data[6] = sc_sum_terms_at(sums, 6);
  array.data[7] = sc_sum_terms_at(sums, 7);
  array.data[8] = sc_sum_terms_at(sums, 8);
  array.data[9] = sc_sum_terms_at(sums, 9);
  *result = array;
  return SC_OK;
}

/* The log-likelihood at z = scoreOf(x), with sigma and the coordinate of mu in a common unit. */
SC_INLINE sc_status sc_expand(sc_workspace *workspace, const sc_read_sample_result *sample,
    const sc_score_of_parts *scoreOf, double sigma, double nu, sc_here *result) {
  unsigned char *const before_call = workspace->next;
  const double inverse = 1.0 / nu;
  const double logNu = sc_log(nu);
  double_quintuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_of_prepared_failure_terms_with_score_of(workspace, sample,
      SC_TEMPORARY(sc_prepared_failure_terms_with_score_of,
          {.scoreOf = *scoreOf, .inverse = inverse, .logNu = logNu}),
      &sumTermsResult));
  const double kernel = sumTermsResult.item0;
  const double r = sumTermsResult.item1;
  const double rk = sumTermsResult.item2;
  const double zk = sumTermsResult.item3;
  const double zkk = sumTermsResult.item4;
  const double count = sample->failures;
  const double half = nu / 2.0;
  const double share = nu / (nu + 1.0);
  const double heightSlope = half * sc_log1p(inverse) - 0.5 + sc_digamma_excess(half) -
      share * sc_digamma_excess(half + 0.5);
  const double heightBend = heightSlope + 0.5 / (nu + 1.0) +
      share * share * sc_trigamma_excess(half + 0.5) - sc_trigamma_excess(half);
  const double failureTermsSn = nu * (r - rk) - rk;
  double value = count * sc_student_log_height(nu) - (half + 0.5) * kernel;
  double m = zk / share;
  double s = (nu + 1.0) * r - count;
  double n = count * heightSlope + half * (r - kernel) + 0.5 * r;
  double mm = (r + 2.0 * rk - count) / share;
  double ms = -2.0 * zkk / share;
  double ss = -2.0 * (nu + 1.0) * rk;
  double mn = zk - zkk / share;
  double sn = failureTermsSn;
  double nn = count * heightBend + half * (r - kernel) + 0.5 * failureTermsSn;
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    const sc_prepared_survival_terms termsAt = sc_survival_terms(nu);
    sc_t_location_scale_double_array censored = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_censored_terms_with_score_of(workspace, sample,
        SC_TEMPORARY(sc_prepared_censored_terms_with_score_of,
            {.scoreOf = *scoreOf, .termsAt = termsAt, .nu = nu}),
        &censored));
    const double expandResult = m + censored.data[1];
    const double s_expand_result = s + censored.data[2];
    const double n_expand_result = n + censored.data[3];
    const double mm_expand_result = mm + censored.data[4];
    const double ms_expand_result = ms + censored.data[5];
    const double ss_expand_result = ss + censored.data[6];
    const double mn_expand_result = mn + censored.data[7];
    const double sn_expand_result = sn + censored.data[8];
    const double nn_expand_result = nn + censored.data[9];
    value += censored.data[0];
    m = expandResult;
    s = s_expand_result;
    n = n_expand_result;
    mm = mm_expand_result;
    ms = ms_expand_result;
    ss = ss_expand_result;
    mn = mn_expand_result;
    sn = sn_expand_result;
    nn = nn_expand_result;
  }
  *result = (sc_here){
      .value = value - sample->failures * sc_log(sigma), .gradient0 = m / sigma, .gradient1 = s,
      .gradient2 = n,
      .hessian = {
          {mm / sigma / sigma, ms / sigma, mn / sigma}, {ms / sigma, ss, sn},
          {mn / sigma, sn, nn}}};
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE bool sc_is_finite_expansion(const sc_here *fields) {
  double total = fields->value;
  total += fields->gradient0 + fields->hessian.item0.item0;
  total += fields->gradient1 + fields->hessian.item1.item1;
  total += fields->gradient2 + fields->hessian.item2.item2;
  return sc_is_finite(total);
}

SC_IN_LOOP double sc_stiffness(const sc_stiffness_parts *prepared, int32_t i) {
  const double_triple items =
      i == 0 ? prepared->hessian.item0 : i == 1 ? prepared->hessian.item1 : prepared->hessian.item2;
  const double own = sc_abs(i == 0 ? items.item0 : i == 1 ? items.item1 : items.item2);
  return own < prepared->size ? prepared->size : own;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_stiffness_in_lanes(const sc_stiffness_parts *prepared, int32_t i) {
  const double_triple items =
      i == 0 ? prepared->hessian.item0 : i == 1 ? prepared->hessian.item1 : prepared->hessian.item2;
  const double own =
      sc_abs(SC_CHOOSE(i == 0, items.item0, SC_CHOOSE(i == 1, items.item1, items.item2)));
  return SC_CHOOSE(own < prepared->size, prepared->size, own);
}
#else
#define sc_stiffness_in_lanes sc_stiffness
#endif

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_entry(sc_t_location_scale_double_array factor, int32_t order,
    const sc_entry *entry) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_triple items =
          i == 0 ? entry->hessian.item0 : i == 1 ? entry->hessian.item1 : entry->hessian.item2;
      double rest = (i == j ? 0.0 * sc_stiffness(&entry->stiffness, i) : 0.0) -
          (j == 0 ? items.item0 : j == 1 ? items.item1 : items.item2);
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
static void sc_solve_factored(sc_t_location_scale_double_array factor,
    sc_t_location_scale_double_array x) {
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
    sc_t_location_scale_double_array factor, sc_t_location_scale_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_of_entry(factor, step.length,
      SC_TEMPORARY(sc_entry, {.stiffness = stiffness, .hessian = fields.hessian}));
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] =
        SC_CHOOSE(i == 0, fields.gradient0, SC_CHOOSE(i == 1, fields.gradient1, fields.gradient2));
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

static double sc_promised_gain(double gain_part, double gradient1, double gradient2,
    sc_t_location_scale_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain +=
        0.5 * SC_CHOOSE(i == 0, gain_part, SC_CHOOSE(i == 1, gradient1, gradient2)) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_t_location_scale_double_array step, double compared_part, double point1,
    double point2) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) >
        sc_at_least(0.5 * sc_abs(i == 0 ? compared_part : i == 1 ? point1 : point2), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_t_location_scale_double_array step, double_triple *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1, point->item2);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_entry_with_damping(sc_t_location_scale_double_array factor,
    int32_t order, const sc_entry_with_damping *entry) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_triple items =
          i == 0 ? entry->hessian.item0 : i == 1 ? entry->hessian.item1 : entry->hessian.item2;
      double rest = (i == j ? entry->damping * sc_stiffness(&entry->stiffness, i) : 0.0) -
          (j == 0 ? items.item0 : j == 1 ? items.item1 : items.item2);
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
    sc_t_location_scale_double_array factor, sc_t_location_scale_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_of_entry_with_damping(factor, step.length,
      SC_TEMPORARY(sc_entry_with_damping,
          {.damping = damping, .stiffness = stiffness, .hessian = fields.hessian}));
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] =
        SC_CHOOSE(i == 0, fields.gradient0, SC_CHOOSE(i == 1, fields.gradient1, fields.gradient2));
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
    sc_t_location_scale_double_array factor, sc_t_location_scale_double_array step, double *radius,
    sc_t_location_scale_double_array fits_step, double_triple *point) {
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
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size, double shrink, double centre,
    double scale, const sc_read_sample_result *sample, double degrees, double compared_part,
    sc_maximise_result *result) {
  double factor_items[9];
  const sc_t_location_scale_double_array factor = {factor_items, 9};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[3];
  const sc_t_location_scale_double_array step = {step_items, 3};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_triple point = {0.0, 0.0, 0.0};
  sc_here here = (sc_here){
      .value = -SC_INFINITY, .gradient0 = 0.0, .gradient1 = 0.0, .gradient2 = 0.0,
      .hessian = {{0.0, 0.0, 0.0}, {0.0, 0.0, 0.0}, {0.0, 0.0, 0.0}}};
  double radius = 2.0;
  double length = 0.0;
  bool isClose = false;
  double iterations = 0.0;
  int32_t levelSteps = 0;
  for (int32_t evaluations = 0; evaluations < 600; evaluations++) {
    const double_triple items = point;
    const double m = items.item0 + step.data[0];
    const double s = items.item1 + step.data[1];
    const double n = items.item2 + step.data[2];
    const double floor = here.value - sc_rounding_of(here.value, size);
    const double expand_shrink = sc_exp(-s);
    sc_here there = SC_ZERO;
    SC_TRY(sc_expand(workspace, sample,
        SC_TEMPORARY(sc_score_of_parts,
            {
                .standardiseShrink = shrink, .centre = centre, .scale = scale, .m = m,
                .shrink = expand_shrink}),
        sc_exp(s), degrees * sc_exp(n), &there));
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_triple){m, s, n};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_triple escaped_items = point;
      const double escaped_s = escaped_items.item1;
      const double escaped_n = escaped_items.item2;
      if (escaped_s < -60.0 || compared_part * sc_exp(escaped_n) > 10000000.0) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .point2 = point.item2,
            .value = here.value, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .point2 = point.item2,
            .value = here.value, .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .point2 = point.item2,
            .value = here.value, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .point2 = point.item2,
            .value = here.value, .outcome = 2};
        return SC_OK;
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, size, factor, step);
    const double gain = sc_promised_gain(here.gradient0, here.gradient1, here.gradient2, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12 * size)) {
      const double_triple inner_items = point;
      *result = (sc_maximise_result){
          .point0 = inner_items.item0 + step.data[0], .point1 = inner_items.item1 + step.data[1],
          .point2 = inner_items.item2 + step.data[2], .value = here.value + gain, .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .point2 = point.item2, .value = here.value,
          .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, newtonLength)) {
      length = newtonLength;
    } else {
      length =
          sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &radius, step, &point);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .point2 = point.item2, .value = here.value,
          .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){
      .point0 = point.item0, .point1 = point.item1, .point2 = point.item2, .value = here.value,
      .outcome = 4};
  return SC_OK;
}

SC_INLINE sc_status sc_climb(sc_workspace *workspace, const sc_read_sample_result *sample,
    double centre, double spread, double degrees, sc_climb_result *result) {
  double sigma = 0.0;
  SC_TRY(sc_representable(spread, &sigma));
  const double shrink = sc_shrink_for(sigma);
  const double standardising_centre = centre * shrink;
  const double scale = sc_abs(sigma) * shrink;
  sc_maximise_result maximiseResult = SC_ZERO;
  SC_TRY(sc_maximise(workspace, sample->failures, shrink, standardising_centre, scale, sample,
      degrees, degrees, &maximiseResult));
  const bool isCollapsed = maximiseResult.outcome != 0 && maximiseResult.point1 < -10.0;
  *result = (sc_climb_result){
      .estimate0 = centre + spread * maximiseResult.point0,
      .estimate1 = spread * sc_exp(maximiseResult.point1),
      .estimate2 = degrees * sc_exp(maximiseResult.point2),
      .logLikelihood = isCollapsed
          ? SC_INFINITY
          : maximiseResult.value - sample->failures * sc_log(spread),
      .outcome = maximiseResult.outcome};
  return SC_OK;
}

/*
 * The likelihood has no bound as sigma and nu shrink around any one value, so the estimate is the
 * highest local maximum, if that beats the Normal limit. A robust start mostly settles the matter.
 */
SC_INLINE sc_status sc_fit_student(sc_workspace *workspace, const sc_read_sample_result *sample,
    double_triple *result) {
  SC_TRY(sc_require_spread(sample));
  double limit = 0.0;
  SC_TRY(sc_normal_log_likelihood(workspace, sample, &limit));
  double picks_items[32];
  const sc_t_location_scale_double_array picks = {picks_items, 32};
  (void)sc_memset(picks_items, 0, sizeof picks_items);
  SC_TRY(sc_pick_failures(sample, picks));
  double estimate0 = SC_NAN;
  double estimate1 = SC_NAN;
  double estimate2 = SC_NAN;
  double greatest = limit;
  bool isCollapsed = false;
  int32_t failure = 0;
  for (int32_t start = 0; start < 8; start++) {
    double_triple startAtResult = SC_ZERO;
    SC_TRY(sc_start_at(sample, picks, start, &startAtResult));
    sc_climb_result climbResult = SC_ZERO;
    SC_TRY(sc_climb(workspace, sample, startAtResult.item0, startAtResult.item1,
        startAtResult.item2, &climbResult));
    const bool isInside = climbResult.outcome == 0 && climbResult.estimate2 <= 10000000.0;
    if (isInside && climbResult.logLikelihood > greatest) {
      estimate0 = climbResult.estimate0;
      estimate1 = climbResult.estimate1;
      estimate2 = climbResult.estimate2;
      greatest = climbResult.logLikelihood;
    }
    if (start > 0) {
      continue;
    }
    if (estimate2 > 1.2 && sample->failures > 32.0) {
      break;
    }
    isCollapsed = climbResult.logLikelihood == SC_INFINITY;
    if (!isInside && climbResult.estimate2 <= 10000000.0) {
      failure = climbResult.outcome;
    }
  }
  if (greatest > limit) {
    double representableResult = 0.0;
    SC_TRY(sc_representable(estimate1, &representableResult));
    *result = (double_triple){estimate0, representableResult, estimate2};
    return SC_OK;
  }
  if (isCollapsed) {
    return sc_fail(sc_t_location_scale_NO_ESTIMATE_5);
  }
  SC_TRY(sc_require_maximum(failure));
  return sc_fail(sc_t_location_scale_NO_ESTIMATE_6);
}

SC_IN_LOOP double_quintuple sc_failure_terms_at_of_prepared_failure_terms_with_shrink(
    const sc_prepared_failure_terms_with_shrink *prepared, double x, bool isCensored) {
  const double score =
      isCensored ? 0.0 : (x * prepared->shrink - prepared->centre) / prepared->scale;
  const bool isHuge = sc_abs(score) > 9.999999999999999e+90;
  const double z = isHuge ? 9.999999999999999e+90 : score;
  const double odds = z * z * prepared->inverse;
  const double logarithm = sc_log1p(isHuge ? sc_abs(score) : odds);
  const double k = 1.0 / (1.0 + odds);
  return (double_quintuple){
      isHuge ? 2.0 * logarithm - prepared->logNu : logarithm, odds * k, odds * k * k, z * k,
      z * k * k};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_failure_terms_at_in_lanes(
    const sc_prepared_failure_terms_with_shrink *prepared, double x, bool isCensored) {
  const double score =
      SC_CHOOSE(isCensored, 0.0, (x * prepared->shrink - prepared->centre) / prepared->scale);
  const bool isHuge = sc_abs(score) > 9.999999999999999e+90;
  const double z = SC_CHOOSE(isHuge, 9.999999999999999e+90, score);
  const double odds = z * z * prepared->inverse;
  const double logarithm = sc_log1p(SC_CHOOSE(isHuge, sc_abs(score), odds));
  const double k = 1.0 / (1.0 + odds);
  return (double_quintuple){
      SC_CHOOSE(isHuge, 2.0 * logarithm - prepared->logNu, logarithm), odds * k, odds * k * k,
      z * k, z * k * k};
}
#else
#define sc_failure_terms_at_in_lanes sc_failure_terms_at_of_prepared_failure_terms_with_shrink
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_failure_terms_with_shrink(
    sc_read_sample_result sample, sc_prepared_failure_terms_with_shrink terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
      sc_array_for_each_of_double_quintuple_with_lane(SC_TEMPORARY(double_quintuple,
          sc_failure_terms_at_in_lanes(&terms, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_failure_terms_with_shrink(
    const sc_read_sample_result *sample, const sc_prepared_failure_terms_with_shrink *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_double_quintuple_with_row(SC_TEMPORARY(double_quintuple,
        sc_failure_terms_at_of_prepared_failure_terms_with_shrink(terms, sample->values.data[row],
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
SC_INLINE sc_status sc_sum_terms_of_prepared_failure_terms_with_shrink(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_failure_terms_with_shrink *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_failure_terms_with_shrink(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_failure_terms_with_shrink(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

static sc_status sc_censored_terms_at_of_prepared_censored_terms_with_shrink(
    const sc_prepared_censored_terms_with_shrink *prepared, double x, bool isCensored,
    tuple_of_10_doubles *result) {
  if (!isCensored) {
    *result = (tuple_of_10_doubles){0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    return SC_OK;
  }
  const double z = (x * prepared->shrink - prepared->centre) / prepared->scale;
  sc_survival_terms_result survivalTermsResult = SC_ZERO;
  SC_TRY(sc_survival_terms_terms_at(&prepared->termsAt, z, &survivalTermsResult));
  const double mm = -survivalTermsResult.hazard *
      (survivalTermsResult.hazard - (prepared->nu + 1.0) / (prepared->nu / z + z));
  const double ms = z * mm - survivalTermsResult.hazard;
  const double sn = z * survivalTermsResult.hazardByShape;
  *result = (tuple_of_10_doubles){
      survivalTermsResult.value, survivalTermsResult.hazard, z * survivalTermsResult.hazard,
      survivalTermsResult.byShape, mm, ms, z * ms, survivalTermsResult.hazardByShape, sn,
      survivalTermsResult.byShapeTwice};
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_blocks_of_prepared_censored_terms_with_shrink(
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_shrink *terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      tuple_of_10_doubles censoredTermsResult = SC_ZERO;
      SC_TRY(sc_censored_terms_at_of_prepared_censored_terms_with_shrink(terms, values.data[lane],
          flag != 0.0, &censoredTermsResult));
      sc_array_for_each_of_tuple_of_10_doubles_with_lane(&censoredTermsResult, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_censored_terms_with_shrink(
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_shrink *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    tuple_of_10_doubles censoredTermsResult = SC_ZERO;
    SC_TRY(sc_censored_terms_at_of_prepared_censored_terms_with_shrink(terms,
        sample->values.data[row], isCensoredAtResult, &censoredTermsResult));
    sc_array_for_each_of_tuple_of_10_doubles_with_row(&censoredTermsResult, sums, row,
        sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_censored_terms_with_shrink(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_censored_terms_with_shrink *terms,
    sc_t_location_scale_double_array *result) {
  const sc_t_location_scale_double_array sums = {
      (double *)sc_take(workspace, 160, sizeof(double)), 160};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)160 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_censored_terms_with_shrink(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_censored_terms_with_shrink(sample, terms, sums));
  }
  const sc_t_location_scale_double_array array = {
      (double *)sc_take(workspace, 10, sizeof(double)), 10};
  SC_FAIL_IF(array.data == NULL, SC_WORKSPACE_TOO_SMALL);
  array.data[0] = sc_sum_terms_at(sums, 0);
  array.data[1] = sc_sum_terms_at(sums, 1);
  array.data[2] = sc_sum_terms_at(sums, 2);
  array.data[3] = sc_sum_terms_at(sums, 3);
  array.data[4] = sc_sum_terms_at(sums, 4);
  array.data[5] = sc_sum_terms_at(sums, 5);
  array.data[6] = sc_sum_terms_at(sums, 6);
  array.data[7] = sc_sum_terms_at(sums, 7);
  array.data[8] = sc_sum_terms_at(sums, 8);
  array.data[9] = sc_sum_terms_at(sums, 9);
  *result = array;
  return SC_OK;
}

/* The log-likelihood at z = scoreOf(x), with sigma and the coordinate of mu in a common unit. */
SC_INLINE sc_status sc_expand_sigma1(sc_workspace *workspace, const sc_read_sample_result *sample,
    double shrink, double centre, double scale, double nu, sc_expand_result *result) {
  unsigned char *const before_call = workspace->next;
  const double inverse = 1.0 / nu;
  const double logNu = sc_log(nu);
  double_quintuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_of_prepared_failure_terms_with_shrink(workspace, sample,
      SC_TEMPORARY(sc_prepared_failure_terms_with_shrink,
          {.shrink = shrink, .centre = centre, .scale = scale, .inverse = inverse, .logNu = logNu}),
      &sumTermsResult));
  const double kernel = sumTermsResult.item0;
  const double r = sumTermsResult.item1;
  const double rk = sumTermsResult.item2;
  const double zk = sumTermsResult.item3;
  const double zkk = sumTermsResult.item4;
  const double count = sample->failures;
  const double half = nu / 2.0;
  const double share = nu / (nu + 1.0);
  const double heightSlope = half * sc_log1p(inverse) - 0.5 + sc_digamma_excess(half) -
      share * sc_digamma_excess(half + 0.5);
  const double heightBend = heightSlope + 0.5 / (nu + 1.0) +
      share * share * sc_trigamma_excess(half + 0.5) - sc_trigamma_excess(half);
  const double failureTermsSn = nu * (r - rk) - rk;
  double mm = (r + 2.0 * rk - count) / share;
  double ms = -2.0 * zkk / share;
  double ss = -2.0 * (nu + 1.0) * rk;
  double mn = zk - zkk / share;
  double sn = failureTermsSn;
  double nn = count * heightBend + half * (r - kernel) + 0.5 * failureTermsSn;
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    const sc_prepared_survival_terms termsAt = sc_survival_terms(nu);
    sc_t_location_scale_double_array censored = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_censored_terms_with_shrink(workspace, sample,
        SC_TEMPORARY(sc_prepared_censored_terms_with_shrink,
            {.shrink = shrink, .centre = centre, .scale = scale, .termsAt = termsAt, .nu = nu}),
        &censored));
    const double expandResult = ms + censored.data[5];
    const double ss_expand_result = ss + censored.data[6];
    const double mn_expand_result = mn + censored.data[7];
    const double sn_expand_result = sn + censored.data[8];
    const double nn_expand_result = nn + censored.data[9];
    mm += censored.data[4];
    ms = expandResult;
    ss = ss_expand_result;
    mn = mn_expand_result;
    sn = sn_expand_result;
    nn = nn_expand_result;
  }
  *result = (sc_expand_result){.hessian = {{mm, ms, mn}, {ms, ss, sn}, {mn, sn, nn}}};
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
SC_INLINE bool sc_factorise_order3(sc_t_location_scale_double_array factor,
    const sc_information *entry) {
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
  const sc_t_location_scale_double_array factor = {factor_items, 9};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[3];
  const sc_t_location_scale_double_array column = {column_items, 3};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[9];
  const sc_t_location_scale_double_array list = {array_items, 9};
  const sc_t_location_scale_double_array entries = sc_array_fill_of_double(list, SC_NAN);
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
SC_IN_LOOP double sc_formula_log_density_in_lanes(const sc_callback_with_log_height *prepared,
    double x) {
  const double t = (x * prepared->shrink - prepared->centre) / prepared->scale;
  const bool isBeyond = sc_abs(t) == SC_INFINITY;
  const double logExcess = SC_CHOOSE(isBeyond,
      sc_log(sc_abs(0.5 * x - 0.5 * prepared->mu) / 8.988465674311579e+307) -
          sc_log(prepared->sigma),
      0.0);
  return prepared->logHeight -
      0.5 * (prepared->nu + 1.0) *
          sc_log_kernel_in_lanes(SC_CHOOSE(isBeyond, sc_sign(t) * 1.7976931348623157e+308, t),
              logExcess, prepared->nu);
}
#else
#define sc_formula_log_density_in_lanes sc_formula_log_density_for_add_by_rows
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_density(sc_read_sample_result sample,
    sc_callback_with_log_height logDensity, double logScale,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at_for_mean_and_deviation(sums, lane, weight,
          sc_formula_log_density_in_lanes(&logDensity, values.data[lane]) - logScale, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_density(const sc_read_sample_result *sample,
    const sc_callback_with_log_height *logDensity, double logScale,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_formula_log_density_for_add_by_rows(logDensity, sample->values.data[row]) - logScale, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_density(const sc_read_sample_result *sample,
    const sc_callback_with_log_height *logDensity, double logScale, double_single *result) {
  double sums_items[16];
  const sc_t_location_scale_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_density(*sample, *logDensity, logScale, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_density(sample, logDensity, logScale, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

static sc_status sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x, bool isCensored, double *result) {
  if (isCensored) {
    const double t = -1.0 *
        ((x * prepared->logSurvival.shrink - prepared->logSurvival.centre) /
            prepared->logSurvival.scale);
    const bool isBeyond = sc_abs(t) == SC_INFINITY;
    const double logExcess = isBeyond
        ? sc_log(sc_abs(0.5 * x - 0.5 * prepared->logSurvival.mu) / 8.988465674311579e+307) -
            sc_log(prepared->logSurvival.sigma)
        : 0.0;
    const double result_part = isBeyond ? sc_sign(t) * 1.7976931348623157e+308 : t;
    sc_tail_from_log_result tail = SC_ZERO;
    SC_TRY(sc_magnitude_tail_tail_at(&prepared->logSurvival.tailAt, result_part, logExcess, &tail));
    *result = result_part > 0.0
        ? sc_log1p(0.0 - 0.5 * sc_tail_value_is_upper(&tail))
        : sc_tail_log(&tail) - 0.6931471805599453;
    return SC_OK;
  } else {
    *result = sc_formula_log_density_for_add_by_rows(&prepared->logDensity, x) - prepared->logScale;
    return SC_OK;
  }
}

SC_INLINE sc_status sc_add_by_blocks_of_prepared_negative_log_likelihood(
    const sc_read_sample_result *sample, const sc_prepared_negative_log_likelihood *terms,
    sc_t_location_scale_double_array sums) {
  double values_items[16];
  const sc_t_location_scale_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_t_location_scale_double_array list = {array_items, 16};
  const sc_t_location_scale_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_t_location_scale_double_array flags = {flags_items, 16};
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
          flags.data[lane] = value.kind == is_number ? value.as.number : 0.0;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      double negativeLogLikelihoodResult = 0.0;
      SC_TRY(sc_negative_log_likelihood(terms, values.data[lane], flag != 0.0,
          &negativeLogLikelihoodResult));
      sc_add_by_blocks_at(sums, lane, weight, negativeLogLikelihoodResult, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_negative_log_likelihood(
    const sc_read_sample_result *sample, const sc_prepared_negative_log_likelihood *terms,
    sc_t_location_scale_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    double negativeLogLikelihoodResult = 0.0;
    SC_TRY(sc_negative_log_likelihood(terms, sample->values.data[row], isCensoredAtResult,
        &negativeLogLikelihoodResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight, negativeLogLikelihoodResult, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_saddle_polynomials(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  double sums_items[16];
  const sc_t_location_scale_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_negative_log_likelihood(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_negative_log_likelihood(sample, terms, sums));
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

static sc_t_location_scale_status sc_t_location_scale_try_cdf(double x, double mu, double sigma,
    double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, sigma, nu)) {
    return sc_formula_at_of_callback_with_tail_at(
        SC_TEMPORARY(sc_callback_with_tail_at, sc_formula_at_by_magnitude_tail(mu, sigma, nu)), x,
        result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_t_location_scale_status sc_t_location_scale_try_survival(double x, double mu,
    double sigma, double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, sigma, nu)) {
    return sc_formula_at_of_callback_with_tail_at_of_double(
        SC_TEMPORARY(sc_callback_with_tail_at, sc_formula_at_by_magnitude_tail(mu, sigma, nu)), x,
        result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_t_location_scale_status sc_t_location_scale_try_icdf(double probability, double mu,
    double sigma, double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, sigma, nu)) {
    return sc_on_probabilities(
        SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(mu, sigma, nu)), probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_t_location_scale_status sc_t_location_scale_try_pdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double sigma, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma, nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_callback_with_log_height logDensity =
        sc_formula_at_of_double_triple((double_triple){mu, sigma, nu});
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_expOver(
          sc_formula_log_density_for_t_location_scale_try_pdf_array(&logDensity, x[i]), sigma);
    }
  }
  return SC_OK;
}

static sc_t_location_scale_status sc_t_location_scale_try_cdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double sigma, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma, nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_callback_with_tail_at evaluate = sc_formula_at_by_magnitude_tail(mu, sigma, nu);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double callbackResult = 0.0;
      SC_TRY(sc_formula_at_of_callback_with_tail_at(&evaluate, x[i], &callbackResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = callbackResult;
    }
  }
  return SC_OK;
}

static sc_t_location_scale_status sc_t_location_scale_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double sigma, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma, nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_callback_with_tail_at evaluate = sc_formula_at_by_magnitude_tail(mu, sigma, nu);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double callbackResult = 0.0;
      SC_TRY(sc_formula_at_of_callback_with_tail_at_of_double(&evaluate, x[i], &callbackResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = callbackResult;
    }
  }
  return SC_OK;
}

static sc_t_location_scale_status sc_t_location_scale_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double mu, double sigma,
    double nu) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma, nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(mu, sigma, nu);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_t_location_scale_status sc_t_location_scale_try_fit(const double *data,
    size_t data_length, const double *censoring, size_t censoring_length, const double *frequency,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_T_LOCATION_SCALE_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(SC_TEMPORARY(sc_with_floor_result,
      sc_with_floor(
          (sc_t_location_scale_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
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
  double_triple values = SC_ZERO;
  SC_TRY(sc_fit_student(&arena, &sample, &values));
  const double mu = values.item0;
  const double sigma = values.item1;
  const double nu = values.item2;
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  sc_expand_result expandResult = SC_ZERO;
  SC_TRY(sc_expand_sigma1(&arena, &sample, shrink, centre, scale, nu, &expandResult));
  const double_triple_triple covariance =
      sc_covariance_from_hessian(&expandResult.hessian, sigma, sigma, nu);
  const sc_callback_with_log_height logDensity = sc_formula_at_of_double_triple(values);
  const double logScale = sc_log(values.item1);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_density(&sample, &logDensity, logScale, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    const sc_prepared_magnitude_tail tailAt = sc_magnitude_tail(nu);
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_by_saddle_polynomials(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .logSurvival = {
                    .shrink = shrink, .centre = centre, .scale = scale, .mu = mu, .sigma = sigma,
                    .tailAt = tailAt},
                .logDensity = logDensity, .logScale = logScale}),
        &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  }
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

static sc_t_location_scale_status sc_t_location_scale_try_intervals(const double *fit,
    double *lower, double *upper, double alpha) {
  /* Compiled for these lengths: fit 15, lower 3, upper 3. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_t_location_scale_INVALID_OPTION_4);
  }
  const double compared_part = fit[0];
  const double value = fit[1];
  const double values2 = fit[2];
  const double variance = fit[3];
  const double covariance11 = fit[7];
  const double covariance22 = fit[11];
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_t_location_scale_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_t_location_scale_INVALID_PARAMETER_2);
  }
  if (!sc_is_in_domain(values2)) {
    return sc_fail(sc_t_location_scale_INVALID_PARAMETER_3);
  }
  const double reach = sc_margin(variance, alpha);
  const double_pair all1 = sc_log_interval(value, covariance11, alpha);
  const double_pair all2 = sc_log_interval(values2, covariance22, alpha);
  const double cutToRangeLower = all1.item0;
  const double cutToRangeUpper = all1.item1;
  const double second_lower = all2.item0;
  const double second_upper = all2.item1;
  const double low = compared_part - reach;
  const double high = compared_part + reach;
  const double intervals_low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double second_low = second_lower < 0.0 ? 0.0 : second_lower;
  lower[0] = low;
  upper[0] = high;
  lower[1] = intervals_low;
  upper[1] = cutToRangeUpper;
  lower[2] = second_low;
  upper[2] = second_upper;
  return SC_OK;
}

double sc_t_location_scale_pdf(double x, double mu, double sigma, double nu) {
  return sc_are_valid(mu, sigma, nu)
      ? sc_t_location_scale_pdf_at(SC_TEMPORARY(sc_prepared_t_location_scale_pdf,
          sc_t_location_scale_pdf_of_double(mu, sigma, nu)),
          x)
      : SC_NAN;
}

double sc_t_location_scale_cdf(double x, double mu, double sigma, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_t_location_scale_try_cdf(x, mu, sigma, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_t_location_scale_survival(double x, double mu, double sigma, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_t_location_scale_try_survival(x, mu, sigma, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_t_location_scale_icdf(double probability, double mu, double sigma, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_t_location_scale_try_icdf(probability, mu, sigma, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_t_location_scale_mean(double mu, double sigma, double nu) {
  return sc_are_valid(mu, sigma, nu) ? sc_t_location_scale_mean_of_double(mu, nu) : SC_NAN;
}

double sc_t_location_scale_variance(double mu, double sigma, double nu) {
  return sc_are_valid(mu, sigma, nu) ? sc_t_location_scale_variance_of_double(sigma, nu) : SC_NAN;
}

sc_status sc_t_location_scale_pdf_array(const double *x, size_t count, double mu, double sigma,
    double nu, double *results) {
  return sc_t_location_scale_try_pdf_array(x, count, results, count, mu, sigma, nu);
}

sc_status sc_t_location_scale_cdf_array(const double *x, size_t count, double mu, double sigma,
    double nu, double *results) {
  return sc_t_location_scale_try_cdf_array(x, count, results, count, mu, sigma, nu);
}

sc_status sc_t_location_scale_survival_array(const double *x, size_t count, double mu, double sigma,
    double nu, double *results) {
  return sc_t_location_scale_try_survival_array(x, count, results, count, mu, sigma, nu);
}

sc_status sc_t_location_scale_icdf_array(const double *probability, size_t count, double mu,
    double sigma, double nu, double *results) {
  return sc_t_location_scale_try_icdf_array(probability, count, results, count, mu, sigma, nu);
}

sc_status sc_t_location_scale_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_t_location_scale_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  fit->cause = sc_t_location_scale_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_t_location_scale_cause_status(fit->cause);
}

const char *sc_t_location_scale_fit_message(const sc_t_location_scale_fit_result *fit) {
  return sc_t_location_scale_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_t_location_scale_intervals(const sc_t_location_scale_fit_result *fit, double alpha,
    double lower[3], double upper[3]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[15];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_t_location_scale_cause_status(sc_t_location_scale_try_intervals(numbers, lower, upper,
      alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_t_location_scale)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_pdf)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_cdf)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_survival)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_icdf)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_mean)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_variance)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_pdf_array)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_cdf_array)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_survival_array)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_icdf_array)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_fit)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_fit_message)
SC_MEND_EXPORTED(sc_t_location_scale, sc_t_location_scale_intervals)
SC_MEND(sc_t_location_scale, sc_t_location_scale_cause_message)
SC_MEND(sc_t_location_scale, sc_t_location_scale_cause_status)
SC_MEND(sc_t_location_scale, sc_is_in_domain)
SC_MEND(sc_t_location_scale, sc_are_valid)
SC_MEND(sc_t_location_scale, sc_exp_bend)
SC_MEND(sc_t_location_scale, sc_exp_near_zero)
SC_MEND(sc_t_location_scale, sc_power_in)
SC_MEND(sc_t_location_scale, sc_shift_for)
SC_MEND(sc_t_location_scale, sc_shift_for_in_lanes)
SC_MEND(sc_t_location_scale, sc_scale)
SC_MEND(sc_t_location_scale, sc_scale_in_lanes)
SC_MEND(sc_t_location_scale, sc_log_series)
SC_MEND(sc_t_location_scale, sc_remainder)
SC_MEND(sc_t_location_scale, sc_log_kernel)
SC_MEND(sc_t_location_scale, sc_log_kernel_in_lanes)
SC_MEND(sc_t_location_scale, sc_formula_log_density_for_add_by_rows)
SC_MEND(sc_t_location_scale, sc_t_location_scale_pdf_at)
SC_MEND(sc_t_location_scale, sc_shrink_for)
SC_MEND(sc_t_location_scale, sc_log_gamma_ratio)
SC_MEND(sc_t_location_scale, sc_log_gamma1p)
SC_MEND(sc_t_location_scale, sc_gamma_peak)
SC_MEND(sc_t_location_scale, sc_beta_peak)
SC_MEND(sc_t_location_scale, sc_student_log_height)
SC_MEND(sc_t_location_scale, sc_formula_at_for_t_location_scale_pdf)
SC_MEND(sc_t_location_scale, sc_t_location_scale_pdf_of_double)
SC_MEND(sc_t_location_scale, sc_shorten)
SC_MEND(sc_t_location_scale, sc_leading_half)
SC_MEND(sc_t_location_scale, sc_beta_gap)
SC_MEND(sc_t_location_scale, sc_small_shape_tail)
SC_MEND(sc_t_location_scale, sc_unit_deviance)
SC_MEND(sc_t_location_scale, sc_deviance_by_gap)
SC_MEND(sc_t_location_scale, sc_is_near_saddle)
SC_MEND(sc_t_location_scale, sc_signed_offset)
SC_MEND(sc_t_location_scale, sc_beta_coefficients)
SC_MEND(sc_t_location_scale, sc_each_saddle_term)
SC_MEND(sc_t_location_scale, sc_scaled_tail_ratio)
SC_MEND(sc_t_location_scale, sc_normal_scaled_tail)
SC_MEND(sc_t_location_scale, sc_normal_scaled_tail_in_lanes)
SC_MEND(sc_t_location_scale, sc_normal_part)
SC_MEND(sc_t_location_scale, sc_saddle_tail)
SC_MEND(sc_t_location_scale, sc_fraction_weights)
SC_MEND(sc_t_location_scale, sc_terms)
SC_MEND(sc_t_location_scale, sc_continued_fraction)
SC_MEND(sc_t_location_scale, sc_beta_tail)
SC_MEND(sc_t_location_scale, sc_magnitude_tail_tail_at)
SC_MEND(sc_t_location_scale, sc_tail_value_is_upper)
SC_MEND(sc_t_location_scale, sc_student_cdf)
SC_MEND(sc_t_location_scale, sc_formula_at_of_callback_with_tail_at)
SC_MEND(sc_t_location_scale, sc_stirling_change)
SC_MEND(sc_t_location_scale, sc_rising_factorial)
SC_MEND(sc_t_location_scale, sc_small_power_law)
SC_MEND(sc_t_location_scale, sc_beta_shape)
SC_MEND(sc_t_location_scale, sc_magnitude_tail)
SC_MEND(sc_t_location_scale, sc_formula_at_by_magnitude_tail)
SC_MEND(sc_t_location_scale, sc_formula_at_of_callback_with_tail_at_of_double)
SC_MEND(sc_t_location_scale, sc_rough_quantile_ratio)
SC_MEND(sc_t_location_scale, sc_saddle_offset)
SC_MEND(sc_t_location_scale, sc_beta_guide_outset)
SC_MEND(sc_t_location_scale, sc_move_from_u0)
SC_MEND(sc_t_location_scale, sc_add_term)
SC_MEND(sc_t_location_scale, sc_move_from)
SC_MEND(sc_t_location_scale, sc_shortMove)
SC_MEND(sc_t_location_scale, sc_longStep)
SC_MEND(sc_t_location_scale, sc_is_moderate)
SC_MEND(sc_t_location_scale, sc_search)
SC_MEND(sc_t_location_scale, sc_invert_tail)
SC_MEND(sc_t_location_scale, sc_on_probabilities)
SC_MEND(sc_t_location_scale, sc_near_end)
SC_MEND(sc_t_location_scale, sc_beta_guide)
SC_MEND(sc_t_location_scale, sc_prepare)
SC_MEND(sc_t_location_scale, sc_t_location_scale_mean_of_double)
SC_MEND(sc_t_location_scale, sc_t_location_scale_variance_of_double)
SC_MEND(sc_t_location_scale, sc_formula_at_of_double_triple)
SC_MEND(sc_t_location_scale, sc_formula_log_density_for_t_location_scale_try_pdf_array)
SC_MEND(sc_t_location_scale, sc_check_censoring)
SC_MEND(sc_t_location_scale, sc_check_frequency)
SC_MEND(sc_t_location_scale, sc_array_fill_of_double)
SC_MEND(sc_t_location_scale, sc_take_of_array)
SC_MEND(sc_t_location_scale, sc_extremes_by_lanes)
SC_MEND(sc_t_location_scale, sc_weight_at_of_with_floor_result)
SC_MEND(sc_t_location_scale, sc_read_sample)
SC_MEND(sc_t_location_scale, sc_with_floor)
SC_MEND(sc_t_location_scale, sc_weight_at_of_read_sample_result)
SC_MEND(sc_t_location_scale, sc_span_of)
SC_MEND(sc_t_location_scale, sc_require_spread)
SC_MEND(sc_t_location_scale, sc_normaliser)
SC_MEND(sc_t_location_scale, sc_normaliser_over)
SC_MEND(sc_t_location_scale, sc_array_fill_of_int)
SC_MEND(sc_t_location_scale, sc_is_plain_sample)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_at_for_mean_and_deviation)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_for_mean_and_deviation)
SC_MEND(sc_t_location_scale, sc_add_by_rows_at)
SC_MEND(sc_t_location_scale, sc_add_by_rows_for_mean_and_deviation)
SC_MEND(sc_t_location_scale, sc_sum_of_lanes)
SC_MEND(sc_t_location_scale, sc_sum_terms_at)
SC_MEND(sc_t_location_scale, sc_sum_terms_for_mean_and_deviation)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_for_mean_and_deviation_with_centre)
SC_MEND(sc_t_location_scale, sc_add_by_rows_for_mean_and_deviation_with_centre)
SC_MEND(sc_t_location_scale, sc_sum_terms_for_mean_and_deviation_with_centre)
SC_MEND(sc_t_location_scale, sc_representable)
SC_MEND(sc_t_location_scale, sc_mean_and_deviation)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_with_shrink)
SC_MEND(sc_t_location_scale, sc_is_censored_at)
SC_MEND(sc_t_location_scale, sc_add_by_rows_with_shrink)
SC_MEND(sc_t_location_scale, sc_sum_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_frame_of)
SC_MEND(sc_t_location_scale, sc_frame_of_in_lanes)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_with_top)
SC_MEND(sc_t_location_scale, sc_add_by_rows_with_top)
SC_MEND(sc_t_location_scale, sc_sum_terms_with_top)
SC_MEND(sc_t_location_scale, sc_array_for_each_of_double_quintuple_with_lane)
SC_MEND(sc_t_location_scale, sc_twos_in)
SC_MEND(sc_t_location_scale, sc_exp_in_range)
SC_MEND(sc_t_location_scale, sc_exp_in_range_in_lanes)
SC_MEND(sc_t_location_scale, sc_exp_of_square)
SC_MEND(sc_t_location_scale, sc_exp_of_square_in_lanes)
SC_MEND(sc_t_location_scale, sc_magnitude_up_to)
SC_MEND(sc_t_location_scale, sc_magnitude_up_to_in_lanes)
SC_MEND(sc_t_location_scale, sc_root_of_bell)
SC_MEND(sc_t_location_scale, sc_root_of_bell_in_lanes)
SC_MEND(sc_t_location_scale, sc_scaled_loss_ratio)
SC_MEND(sc_t_location_scale, sc_normal_scaled_loss)
SC_MEND(sc_t_location_scale, sc_normal_scaled_loss_in_lanes)
SC_MEND(sc_t_location_scale, sc_normal_survival_terms)
SC_MEND(sc_t_location_scale, sc_normal_survival_terms_in_lanes)
SC_MEND(sc_t_location_scale, sc_normal_terms)
SC_MEND(sc_t_location_scale, sc_normal_terms_in_lanes)
SC_MEND(sc_t_location_scale, sc_expand_at)
SC_MEND(sc_t_location_scale, sc_expand_at_in_lanes)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_expand_at)
SC_MEND(sc_t_location_scale, sc_array_for_each_of_double_quintuple_with_row)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_expand_at)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_expand_at)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_expand_at_of_read_sample_result)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_expand_at_of_read_sample_result)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_expand_at_of_read_sample_result)
SC_MEND(sc_t_location_scale, sc_sum_sided_terms)
SC_MEND(sc_t_location_scale, sc_maximise_affine)
SC_MEND(sc_t_location_scale, sc_require_maximum)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_with_scale)
SC_MEND(sc_t_location_scale, sc_add_by_rows_with_scale)
SC_MEND(sc_t_location_scale, sc_sum_terms_with_scale)
SC_MEND(sc_t_location_scale, sc_normal_log_likelihood)
SC_MEND(sc_t_location_scale, sc_pick_failures)
SC_MEND(sc_t_location_scale, sc_sum_over)
SC_MEND(sc_t_location_scale, sc_start_at)
SC_MEND(sc_t_location_scale, sc_rounding_of)
SC_MEND(sc_t_location_scale, sc_score_of)
SC_MEND(sc_t_location_scale, sc_failure_terms_at_by_score_of)
SC_MEND(sc_t_location_scale, sc_failure_terms_at_in_lanes_by_score_of)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_failure_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_failure_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_failure_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_digamma_ratio)
SC_MEND(sc_t_location_scale, sc_digamma_excess)
SC_MEND(sc_t_location_scale, sc_trigamma_ratio)
SC_MEND(sc_t_location_scale, sc_trigamma_excess)
SC_MEND(sc_t_location_scale, sc_survival_terms)
SC_MEND(sc_t_location_scale, sc_tail_value_not_is_upper)
SC_MEND(sc_t_location_scale, sc_tail_log)
SC_MEND(sc_t_location_scale, sc_censored_terms_below)
SC_MEND(sc_t_location_scale, sc_differences_of)
SC_MEND(sc_t_location_scale, sc_survival_terms_terms_at)
SC_MEND(sc_t_location_scale, sc_censored_terms_at_by_score_of)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_at)
SC_MEND(sc_t_location_scale, sc_array_for_each_of_tuple_of_10_doubles_with_lane)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_censored_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_array_for_each_of_tuple_of_10_doubles_with_row)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_censored_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_censored_terms_with_score_of)
SC_MEND(sc_t_location_scale, sc_expand)
SC_MEND(sc_t_location_scale, sc_is_finite_expansion)
SC_MEND(sc_t_location_scale, sc_stiffness)
SC_MEND(sc_t_location_scale, sc_stiffness_in_lanes)
SC_MEND(sc_t_location_scale, sc_factorise_of_entry)
SC_MEND(sc_t_location_scale, sc_solve_factored)
SC_MEND(sc_t_location_scale, sc_damped_step_damping0)
SC_MEND(sc_t_location_scale, sc_promised_gain)
SC_MEND(sc_t_location_scale, sc_is_modest)
SC_MEND(sc_t_location_scale, sc_fits)
SC_MEND(sc_t_location_scale, sc_factorise_of_entry_with_damping)
SC_MEND(sc_t_location_scale, sc_damped_step)
SC_MEND(sc_t_location_scale, sc_longest_step)
SC_MEND(sc_t_location_scale, sc_maximise)
SC_MEND(sc_t_location_scale, sc_climb)
SC_MEND(sc_t_location_scale, sc_fit_student)
SC_MEND(sc_t_location_scale, sc_failure_terms_at_of_prepared_failure_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_failure_terms_at_in_lanes)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_failure_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_failure_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_failure_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_censored_terms_at_of_prepared_censored_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_censored_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_censored_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_sum_terms_of_prepared_censored_terms_with_shrink)
SC_MEND(sc_t_location_scale, sc_expand_sigma1)
SC_MEND(sc_t_location_scale, sc_is_held)
SC_MEND(sc_t_location_scale, sc_factorise_order3)
SC_MEND(sc_t_location_scale, sc_covariance_from_hessian_at)
SC_MEND(sc_t_location_scale, sc_covariance_from_hessian)
SC_MEND(sc_t_location_scale, sc_formula_log_density_in_lanes)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_with_log_density)
SC_MEND(sc_t_location_scale, sc_add_by_rows_with_log_density)
SC_MEND(sc_t_location_scale, sc_sum_terms_with_log_density)
SC_MEND(sc_t_location_scale, sc_negative_log_likelihood)
SC_MEND(sc_t_location_scale, sc_add_by_blocks_of_prepared_negative_log_likelihood)
SC_MEND(sc_t_location_scale, sc_add_by_rows_of_prepared_negative_log_likelihood)
SC_MEND(sc_t_location_scale, sc_sum_terms_by_saddle_polynomials)
SC_MEND(sc_t_location_scale, sc_write_fit_at_with_j)
SC_MEND(sc_t_location_scale, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_t_location_scale, sc_margin)
SC_MEND(sc_t_location_scale, sc_log_interval)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_cdf)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_survival)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_icdf)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_pdf_array)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_cdf_array)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_survival_array)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_icdf_array)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_fit)
SC_MEND(sc_t_location_scale, sc_t_location_scale_try_intervals)
SC_MEND_END
#endif

