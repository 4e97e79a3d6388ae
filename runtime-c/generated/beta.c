/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Beta: a is positive and finite; b is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_beta_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_beta_SIZE_MISMATCH = 33,
  /* frequency must be whole numbers, zero or more */
  sc_beta_INVALID_OPTION = 34,
  /* data has no value to fit */
  sc_beta_EMPTY_SAMPLE = 35,
  /* data has an infinite value */
  sc_beta_OUTSIDE_SUPPORT = 36,
  /* the total frequency is so large that sums overflow */
  sc_beta_INVALID_OPTION_2 = 37,
  /* every value of data is censored */
  sc_beta_NO_ESTIMATE = 38,
  /* data for Beta must lie between 0 and 1 */
  sc_beta_OUTSIDE_SUPPORT_2 = 40,
  /* data for Beta must have at least two distinct values */
  sc_beta_DEGENERATE_SAMPLE = 41,
  /* Beta has no finite estimate: every value of data is 0 (or below 2^-511) or 1 */
  sc_beta_NO_ESTIMATE_2 = 42,
  /* data for Beta are all too close to 0, or to 1, for a double to resolve */
  sc_beta_DEGENERATE_SAMPLE_2 = 43,
  /* Beta has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_beta_NO_ESTIMATE_3 = 44,
  /* the Beta fit did not converge within maxIter */
  sc_beta_NO_CONVERGENCE_2 = 45,
  /* the Beta fit did not converge within maxFunEvals */
  sc_beta_NO_CONVERGENCE_3 = 46,
  /* the Beta fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_beta_NO_CONVERGENCE_4 = 47,
  /* the Beta estimate is beyond the range of a double: rescale data */
  sc_beta_NO_ESTIMATE_4 = 48,
  /* alpha must be between 0 and 1 */
  sc_beta_INVALID_OPTION_3 = 49,
  /* a of Beta must be positive and finite */
  sc_beta_INVALID_PARAMETER = 50,
  /* b of Beta must be positive and finite */
  sc_beta_INVALID_PARAMETER_2 = 51
};

/* The bytes that these keep on the stack. */
#define SC_BETA_CDF_ARRAY_WORKSPACE_SIZE (SC_HAS_VECTORS ? 6072u : 8u)
#define SC_BETA_SURVIVAL_ARRAY_WORKSPACE_SIZE (SC_HAS_VECTORS ? 6072u : 8u)
#define SC_BETA_ICDF_ARRAY_WORKSPACE_SIZE (SC_HAS_VECTORS ? 9144u : 8u)

typedef struct {
  double *data;
  int32_t length;
} sc_beta_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_result;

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
  double a;
  double b;
  bool isPeaked;
  double logHeight;
  sc_beta_shape_result shape;
} sc_prepared_beta_pdf;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_empty_tail_result;

typedef struct {
  double unit;
  double square;
  double start;
  double stride;
} sc_fraction_point_result;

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
  sc_fraction_point_result point;
} sc_terms_parts;

typedef struct {
  double value;
  double below;
  double lastBelow;
  double determinant;
} sc_advance_result;

typedef struct {
  double rest;
  double a;
  double logBase;
  double logRate;
} sc_near_end_result;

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
  sc_near_end_result zero;
  sc_near_end_result one;
  double reach;
  double logMedianTail;
  bool isPeaked;
  sc_prepared_saddle_offset offset;
} sc_beta_guide_outset_parts;

typedef struct {
  bool isPeaked;
  sc_beta_guide_outset_parts outset;
  double a;
  double b;
  double centre;
} sc_beta_guide_result;

typedef struct {
  double exactLog;
  int32_t region;
  double exponent;
} sc_outset_result;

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
  double offset;
  double ratio;
  double rate;
} sc_compare_result;

typedef struct {
  sc_beta_guide_result guide;
  sc_beta_shape_result shape;
} sc_prepared_beta_odds_quantile;

typedef struct {
  sc_prepared_beta_odds_quantile solve;
} sc_prepared_on_probabilities;

typedef struct {
  double a;
  double b;
  sc_beta_double_array squares;
  sc_beta_double_array starts;
  sc_beta_double_array strides;
} sc_prepared_kept_weights;

typedef struct {
  sc_beta_double_array isUpper;
  sc_beta_double_array exponent;
  sc_beta_double_array factor;
  sc_beta_double_array slope;
} sc_new_tail_block_result;

typedef struct {
  sc_beta_double_array below;
  sc_beta_double_array lastBelow;
  sc_beta_double_array determinant;
  sc_prepared_kept_weights lowerWeights;
  sc_prepared_kept_weights upperWeights;
  sc_new_tail_block_result tails;
  sc_beta_double_array squares;
  sc_beta_double_array starts;
  sc_beta_double_array strides;
} sc_prepared_continued_fractions;

typedef struct {
  bool *hasTerms;
  double p;
  double q;
  double variance;
  sc_beta_double_array terms;
  double peak;
} sc_prepared_saddle_tails;

typedef struct {
  sc_beta_double_array terms;
  sc_beta_double_array sums;
  sc_beta_double_array logs;
  sc_beta_double_array rates;
  sc_new_tail_block_result tails;
} sc_prepared_small_shape_tails;

typedef struct {
  sc_beta_double_array gaps;
  sc_beta_shape_result shape;
  double a;
  double b;
  sc_new_tail_block_result tails;
  double p;
  double q;
  sc_beta_double_array units;
  sc_beta_double_array fractions;
  sc_beta_double_array squares;
  sc_beta_double_array starts;
  sc_beta_double_array strides;
  bool hasSaddle;
  double variance;
  sc_prepared_continued_fractions solveFractions;
  double peak;
  sc_prepared_saddle_tails setSaddleTails;
  sc_prepared_small_shape_tails setSmallShapeTails;
} sc_prepared_beta_tails_with_gaps;

typedef struct {
  sc_new_tail_block_result tails;
  sc_fraction_weights_result upper;
  sc_fraction_weights_result lower;
  sc_beta_double_array squares;
  sc_beta_double_array starts;
  sc_beta_double_array strides;
} sc_prepared_beta_tails_with_upper;

typedef struct {
  sc_beta_shape_result shape;
  sc_beta_double_array xs;
  sc_beta_double_array gaps;
} sc_prepared_beta_odds_quantiles;

typedef struct {
  sc_new_tail_block_result tails;
  sc_beta_double_array scales;
  sc_beta_double_array lowers;
  sc_beta_double_array targets;
  sc_beta_double_array moves;
  sc_prepared_beta_odds_quantiles lawIn;
  sc_beta_double_array points;
} sc_step_all_parts;

typedef struct {
  sc_prepared_beta_odds_quantiles lawIn;
  sc_beta_double_array lengths;
  sc_beta_double_array sizes;
  sc_beta_double_array terms;
  sc_beta_double_array lastTerms;
  sc_beta_double_array heights;
  sc_beta_double_array means;
} sc_prepared_short_moves;

typedef struct {
  sc_beta_double_array lowers;
  sc_beta_double_array targets;
  sc_beta_guide_result guide;
  sc_beta_double_array moves;
  sc_beta_double_array points;
  sc_step_all_parts stepAll;
  sc_beta_double_array ys;
  sc_beta_double_array xs;
  sc_prepared_beta_tails_with_gaps fill;
  sc_new_tail_block_result tails;
  sc_beta_double_array scales;
  sc_prepared_short_moves moveAll;
} sc_prepared_invert_tails;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_beta_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_beta_double_array values;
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
} double_triple;

typedef struct {
  double item0;
  double item1;
  int32_t item2;
} double_and_double_and_int32;

typedef struct {
  double mean;
  double shortfall;
  double atEnd;
} sc_summarise_item;

typedef struct {
  sc_summarise_item item0;
  sc_summarise_item item1;
} sc_summarise_item_pair;

typedef struct {
  sc_beta_shape_result shape;
  double a;
  double p;
  double b;
  double q;
  double baseA;
  double baseB;
} sc_prepared_scores_with;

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
  double_pair_pair stiffnessHessian;
} sc_entry;

typedef struct {
  double damping;
  double_pair_pair stiffnessHessian;
} sc_entry_with_damping;

typedef struct {
  double point0;
  double point1;
  int32_t outcome;
} sc_maximise_result;

typedef struct {
  sc_prepared_scores_with scoresOf;
} sc_prepared_beta_covariance;

typedef struct {
  double item1;
} double_single;

typedef struct {
  double a;
  double b;
  double logPeak;
  sc_beta_shape_result shape;
} sc_prepared_negative_log_likelihood;

typedef struct {
  double item0;
} double_single_with_item0;

typedef struct {
  sc_beta_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_beta_double_array fit;
  double_pair_pair covariance;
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

static const char *sc_beta_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_beta_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_beta_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_beta_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_beta_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_beta_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_beta_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_beta_OUTSIDE_SUPPORT_2:
      found = "data for Beta must lie between 0 and 1";
      break;
    case sc_beta_DEGENERATE_SAMPLE:
      found = "data for Beta must have at least two distinct values";
      break;
    case sc_beta_NO_ESTIMATE_2:
      found = "Beta has no finite estimate: every value of data is 0 (or below 2^-511) or 1";
      break;
    case sc_beta_DEGENERATE_SAMPLE_2:
      found = "data for Beta are all too close to 0, or to 1, for a double to resolve";
      break;
    case sc_beta_NO_ESTIMATE_3:
      found =
          "Beta has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_beta_NO_CONVERGENCE_2:
      found = "the Beta fit did not converge within maxIter";
      break;
    case sc_beta_NO_CONVERGENCE_3:
      found = "the Beta fit did not converge within maxFunEvals";
      break;
    case sc_beta_NO_CONVERGENCE_4:
      found =
          "the Beta fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_beta_NO_ESTIMATE_4:
      found = "the Beta estimate is beyond the range of a double: rescale data";
      break;
    case sc_beta_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_beta_INVALID_PARAMETER:
      found = "a of Beta must be positive and finite";
      break;
    case sc_beta_INVALID_PARAMETER_2:
      found = "b of Beta must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_beta_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_beta_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_beta_INVALID_OPTION:
    case sc_beta_INVALID_OPTION_2:
    case sc_beta_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_beta_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_beta_OUTSIDE_SUPPORT:
    case sc_beta_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_beta_NO_ESTIMATE:
    case sc_beta_NO_ESTIMATE_2:
    case sc_beta_NO_ESTIMATE_3:
    case sc_beta_NO_ESTIMATE_4:
      found = SC_NO_ESTIMATE;
      break;
    case sc_beta_DEGENERATE_SAMPLE:
    case sc_beta_DEGENERATE_SAMPLE_2:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_beta_NO_CONVERGENCE_2:
    case sc_beta_NO_CONVERGENCE_3:
    case sc_beta_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_beta_INVALID_PARAMETER:
    case sc_beta_INVALID_PARAMETER_2:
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

/* `deviance`, for a caller that knows gap = mean − k, and mean / k = x / p, better than the mean. */
SC_IN_LOOP double sc_deviance_by_gap(double k, double gap, double x, double p) {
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

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_deviance_by_gap_in_lanes(double k, double gap, double x, double p) {
  const double excess = gap / k;
  const double ratio = x / p;
  if (excess > 1e+300) {
    return gap;
  }
  if (excess <= -0.5 && ratio < 1e-300) {
    return gap - k * (sc_log(x) - sc_log(p));
  }
  return k * sc_unit_deviance_in_lanes(excess, ratio);
}
#else
#define sc_deviance_by_gap_in_lanes sc_deviance_by_gap
#endif

SC_INLINE double sc_depth_at(const sc_beta_shape_result *fields, double x, double y, double gap) {
  return sc_deviance_by_gap(fields->a, gap, x, fields->p) +
      sc_deviance_by_gap(fields->b, -gap, y, fields->q);
}

#if SC_HAS_VECTORS
SC_INLINE double sc_depth_at_in_lanes(const sc_beta_shape_result *fields, double x, double y,
    double gap) {
  return sc_deviance_by_gap_in_lanes(fields->a, gap, x, fields->p) +
      sc_deviance_by_gap_in_lanes(fields->b, -gap, y, fields->q);
}
#else
#define sc_depth_at_in_lanes sc_depth_at
#endif

/* Veltkamp's splitting: given x × (2ⁿ + 1), it rounds off the last n bits of x. */
SC_IN_LOOP double sc_shorten(double x, double spread) {
  return spread - (spread - x);
}

/* x rounded to half its bits, so that the product of two is exact. Needs |x| < HUGE. */
SC_IN_LOOP double sc_leading_half(double x) {
  return sc_shorten(x, x * 134217729.0);
}

/* (a + b) x − a, to full precision however close x is to the mean. */
SC_IN_LOOP double sc_beta_gap(const sc_beta_shape_result *fields, double x, double y) {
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

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_beta_gap_in_lanes(const sc_beta_shape_result *fields, double x, double y) {
  const double near = SC_CHOOSE(x < y, x, y);
  const double high = fields->high * near;
  const double aHigh = sc_leading_half(fields->high);
  const double bHigh = sc_leading_half(near);
  const double aLow = fields->high - aHigh;
  const double bLow = near - bHigh;
  const double low = aHigh * bHigh - high + aHigh * bLow + aLow * bHigh + aLow * bLow;
  const double gap = (high - SC_CHOOSE(x < y, fields->a, fields->b) / fields->unit +
      (low + fields->low * near)) *
      fields->unit;
  return SC_CHOOSE(x < y, gap, -gap);
}
#else
#define sc_beta_gap_in_lanes sc_beta_gap
#endif

SC_INLINE double sc_log_pdf(bool isPeaked, double logHeight, const sc_beta_shape_result *shape,
    double a, double b, double x) {
  if (sc_is_nan(x)) {
    return x;
  }
  if (x < 0.0 || x > 1.0 || (isPeaked && (x == 0.0 || x == 1.0))) {
    return -SC_INFINITY;
  }
  if (isPeaked) {
    const double y = 1.0 - x;
    return logHeight - sc_depth_at(shape, x, y, sc_beta_gap(shape, x, y)) - sc_log(x * (1.0 - x));
  }
  return logHeight + (a == 1.0 ? 0.0 : (a - 1.0) * sc_log(x)) +
      (b == 1.0 ? 0.0 : (b - 1.0) * sc_log1p(-x));
}

static double sc_beta_pdf_at(const sc_prepared_beta_pdf *prepared, double x) {
  return x == 0.0 && prepared->a == 1.0
      ? prepared->b
      : x == 1.0 && prepared->b == 1.0
      ? prepared->a
      : sc_exp(sc_log_pdf(prepared->isPeaked, prepared->logHeight, &prepared->shape, prepared->a,
          prepared->b, x));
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

static sc_prepared_beta_pdf sc_beta_pdf_of_double(double a, double b) {
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const bool isPeaked = sc_min(a, b) >= 8.0;
  const double logHeight = isPeaked ? sc_log(shape.peak) : -sc_logBeta(a, b);
  return (sc_prepared_beta_pdf){
      .a = a, .b = b, .isPeaked = isPeaked, .logHeight = logHeight, .shape = shape};
}

SC_IN_LOOP double sc_small_beta_shape_log_power(double a, double base, double rest, double x) {
  const bool isTiny = x < 1e-300;
  return a *
      (sc_log(x * (isTiny ? 18446744073709552000.0 : 1.0) * base) -
          (isTiny ? 44.3614195558365 : 0.0)) +
      rest;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_small_beta_shape_log_power_in_lanes(double a, double base, double rest,
    double x) {
  const bool isTiny = x < 1e-300;
  return a *
      (sc_log(x * SC_CHOOSE(isTiny, 18446744073709552000.0, 1.0) * base) -
          SC_CHOOSE(isTiny, 44.3614195558365, 0.0)) +
      rest;
}
#else
#define sc_small_beta_shape_log_power_in_lanes sc_small_beta_shape_log_power
#endif

SC_INLINE sc_status sc_small_shape_tail(double a, bool isUpper, double b, double logPowerA,
    double base, double rest, double rate_part, double x, sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (((double)n - b) / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      const double logTail =
          sc_small_beta_shape_log_power(logPowerA, base, rest, x) + sc_log1p(sum);
      const double rate = a * sc_exp(rate_part * sc_log1p(-x)) / (1.0 + sum);
      if (logTail < -0.6931471805599453) {
        *result = (sc_empty_tail_result){
            .isUpper = isUpper, .exponent = logTail, .factor = 1.0, .slope = rate};
        return SC_OK;
      }
      const double change = sc_expm1(logTail);
      *result = (sc_empty_tail_result){
          .isUpper = !isUpper, .exponent = 0.0, .factor = sc_abs(change),
          .slope = rate * (1.0 + change)};
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Whether `saddleTail` applies, given an h² that is small enough, and the deviance. */
SC_IN_LOOP bool sc_is_near_saddle(double variance, double depth) {
  return variance * depth <= 0.125;
}

SC_IN_LOOP double sc_signed_offset(double variance, double depth, bool isUpper) {
  return (isUpper ? 1.0 : -1.0) * sc_sqrt(2.0 * depth) * sc_sqrt(variance);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_signed_offset_in_lanes(double variance, double depth, bool isUpper) {
  return SC_CHOOSE(isUpper, 1.0, -1.0) * sc_sqrt(2.0 * depth) * sc_sqrt(variance);
}
#else
#define sc_signed_offset_in_lanes sc_signed_offset
#endif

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
static void sc_each_saddle_term_with_sum(double p, double q, double variance, double *sum,
    double w) {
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

SC_IN_LOOP double sc_normal_part(double depth) {
  return sc_normal_scaled_tail(sc_sqrt(2.0 * depth));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_normal_part_in_lanes(double depth) {
  return sc_normal_scaled_tail_in_lanes(sc_sqrt(2.0 * depth));
}
#else
#define sc_normal_part_in_lanes sc_normal_part
#endif

/* The tail on the far side of a point from the peak, by the uniform expansion. */
SC_INLINE sc_empty_tail_result sc_saddle_tail(double p, double q, double variance, double peak,
    double depth, bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term_with_sum(p, q, variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

/* The shortfall is a − (a + b) x. */
SC_IN_LOOP sc_fraction_point_result sc_fraction_point(double b, double x, double y,
    double shortfall) {
  const double unit = 1.0 / (shortfall + 2.0);
  const double scaled = x * (1.0 + b) * unit;
  return (sc_fraction_point_result){
      .unit = unit, .square = scaled * scaled, .start = (shortfall + 1.0) * unit,
      .stride = (1.0 + y) * unit};
}

SC_IN_LOOP sc_fraction_weights_result sc_fraction_weights(double a, double b, int32_t n) {
  const double shrink = 1.0 / (1.0 + b);
  const double inverse = 1.0 / (a + (double)sc_int32(2 * n - 1));
  const double left = (b - (double)n) * shrink;
  const double inverses = inverse + 1.0 / (a + (double)sc_int32(2 * (n + 1) - 1));
  return (sc_fraction_weights_result){
      .square = (a + (double)sc_int32(n - 1)) * inverse * (shrink + left * inverse) *
          (left * (double)n),
      .start = 0.5 * (a - 1.0) * inverses, .stride = (a + (double)n) * inverses * (double)n};
}

SC_INLINE sc_fraction_term_result sc_terms(const sc_terms_parts *prepared, int32_t n) {
  const sc_fraction_weights_result weights = sc_fraction_weights(prepared->a, prepared->b, n);
  return (sc_fraction_term_result){
      .numerator = weights.square * prepared->point.square,
      .denominator = weights.start * prepared->point.start +
          weights.stride * prepared->point.stride};
}

/* Two steps of Wallis's recurrence for the denominators, and the change that they make. */
SC_IN_LOOP sc_advance_result sc_advance(double value_part, double lastBelowPart,
    double from_last_below, double determinant, double numerator, double denominator,
    double below_part, double even_denominator) {
  const double lastBelow = denominator * lastBelowPart + numerator * from_last_below;
  const double below = even_denominator * lastBelow + below_part * lastBelowPart;
  const double halfway = determinant * numerator;
  return (sc_advance_result){
      .value = value_part + halfway * even_denominator / (below * lastBelowPart), .below = below,
      .lastBelow = lastBelow, .determinant = halfway * below_part};
}

/* Whether the last term counted beside an earlier value, which spares the wait for a division. */
SC_INLINE bool sc_is_unsettled(double earlier, const sc_advance_result *fields) {
  return sc_abs(fields->determinant) >
      sc_abs(9.992007221626409e-17 * earlier * (fields->below * fields->lastBelow));
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
SC_INLINE sc_status sc_continued_fraction(double first, const sc_terms_parts *terms,
    double *result) {
  double value = first;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_fraction_term_result termsResult = sc_terms(terms, n);
    const sc_fraction_term_result second_terms_result = sc_terms(terms, n + 1);
    const sc_advance_result to = sc_advance(value, below, lastBelow, determinant,
        termsResult.numerator, termsResult.denominator, second_terms_result.numerator,
        second_terms_result.denominator);
    if (!sc_is_unsettled(value, &to)) {
      *result = to.value;
      return SC_OK;
    }
    value = to.value;
    below = to.below;
    lastBelow = to.lastBelow;
    determinant = to.determinant;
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
  const sc_fraction_point_result point =
      sc_fraction_point(far, distance, isUpper ? x : y, isUpper ? gap : -gap);
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction(near / (near + 1.0) * point.start,
      SC_TEMPORARY(sc_terms_parts, {.a = near, .b = far, .point = point}),
      &continuedFractionResult));
  const double factor = point.unit / continuedFractionResult;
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

SC_INLINE double sc_tail_value_not_is_upper_for_from_tail_at(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return !tail->isUpper ? value : 1.0 - value;
}

static sc_status sc_from_tail_at_for_beta_try_cdf(const sc_beta_shape_result *shape, double x,
    double *result) {
  sc_empty_tail_result callbackResult = SC_ZERO;
  SC_TRY(sc_beta_tail(shape, x, 1.0 - x, &callbackResult));
  *result = sc_tail_value_not_is_upper_for_from_tail_at(&callbackResult);
  return SC_OK;
}

SC_INLINE double sc_tail_value_is_upper_for_from_tail_at(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return tail->isUpper ? value : 1.0 - value;
}

SC_INLINE sc_status sc_from_tail_at_for_beta_try_survival(const sc_beta_shape_result *shape,
    double x, double *result) {
  sc_empty_tail_result callbackResult = SC_ZERO;
  SC_TRY(sc_beta_tail(shape, x, 1.0 - x, &callbackResult));
  *result = sc_tail_value_is_upper_for_from_tail_at(&callbackResult);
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

static sc_beta_guide_result sc_beta_guide(const sc_beta_shape_result *fields) {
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

/* z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745. Error of the fit: 8.6e-5. */
SC_IN_LOOP double sc_rough_quantile_ratio(double x) {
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

#if SC_HAS_VECTORS
SC_INLINE double sc_saddle_offset_in_lanes(const sc_prepared_saddle_offset *prepared,
    double logLower, double logUpper) {
  const bool isLow = logLower < logUpper;
  const double depth = -0.6931471805599453 - SC_CHOOSE(isLow, logLower, logUpper);
  const double normal = depth * sc_rough_quantile_ratio(sc_sqrt(depth + 0.25)) *
      SC_CHOOSE(isLow, -prepared->spread, prepared->spread);
  const double corrected = prepared->shift + normal * (prepared->stretch + normal * prepared->bend);
  const double capped = SC_CHOOSE(corrected < 2.5, corrected, 2.5);
  const double w = SC_CHOOSE(capped > -2.5, capped, -2.5);
  return w *
      (1.0 +
          w * (prepared->d1 +
              w * (prepared->d2 + w * (prepared->d3 + w * (prepared->d4 + w * prepared->d5)))));
}
#else
#define sc_saddle_offset_in_lanes sc_saddle_offset
#endif

SC_IN_LOOP sc_outset_result sc_beta_guide_outset(const sc_beta_guide_outset_parts *prepared,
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

#if SC_HAS_VECTORS
SC_IN_LOOP sc_outset_result sc_beta_guide_outset_in_lanes(
    const sc_beta_guide_outset_parts *prepared, double logLower, double logUpper) {
  const double logX = (logLower - prepared->zero.rest) / prepared->zero.a - prepared->zero.logBase;
  const double logY = (logUpper - prepared->one.rest) / prepared->one.a - prepared->one.logBase;
  const bool isLow = logX + prepared->zero.logRate < logY + prepared->one.logRate;
  const double nearness =
      SC_CHOOSE(isLow, logX + prepared->zero.logRate, logY + prepared->one.logRate);
  const double exactLog = SC_CHOOSE(nearness < -40.0, SC_CHOOSE(isLow, logX, -logY), SC_NAN);
  const bool isNear = nearness < prepared->reach;
  return (sc_outset_result){
      .exactLog = SC_CHOOSE(logLower == prepared->logMedianTail, 0.0, exactLog),
      .region = isNear ? (isLow ? 1 : -1) : 0,
      .exponent = SC_CHOOSE(isNear, SC_CHOOSE(isLow, logX, logY),
          SC_CHOOSE(prepared->isPeaked,
              sc_saddle_offset_in_lanes(&prepared->offset, logLower, logUpper), 0.0))};
}
#else
#define sc_beta_guide_outset_in_lanes sc_beta_guide_outset
#endif

/* Newton's step on the tail itself, as a share of v. */
SC_INLINE double sc_newton_move_for_search(const sc_empty_tail_result *tail, double scale,
    bool isUpper, double target) {
  const double value = tail->factor * scale;
  const double excess = (tail->isUpper == isUpper ? value : 1.0 - value) - target;
  return (isUpper ? excess : -excess) / (tail->slope * scale);
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_IN_LOOP sc_move_from_result sc_move_from_u0(sc_law fields, double newton) {
  const double reach = newton / (1.0 + fields.share * 0.0);
  const double slope = (fields.score - 1.0 - fields.decay * 0.0) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * 0.0)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

SC_IN_LOOP sc_add_term_result sc_add_term(sc_law fields, double u, const sc_add_term_result *from,
    int32_t n) {
  const double rise = fields.score - 1.0 - (double)sc_int32(n - 1) * (1.0 + fields.share);
  const double fall = fields.decay + (double)sc_int32(n - 2) * fields.share;
  const double term = (rise * u * from->term - fall * (u * u) * from->lastTerm) * (1.0 / (double)n);
  return (sc_add_term_result){
      .term = term, .lastTerm = from->term, .height = from->height + term,
      .mean = from->mean + term * (1.0 / (double)sc_int32(n + 1))};
}

/* Whether later terms could change a move. It is asked after every other term. */
SC_IN_LOOP bool sc_goes_on(double term, double lastTerm, double u, double size) {
  return sc_abs((sc_abs(term) + sc_abs(lastTerm) * size) * (size * u)) > 2.220446049250313e-16;
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_IN_LOOP sc_move_from_result sc_move_from(sc_law fields, double u, double newton) {
  const double reach = newton / ((1.0 + u) * (1.0 + fields.share * u));
  const double slope = (fields.score - 1.0 - fields.decay * u) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * u)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

SC_INLINE double sc_corrected_for_short_move(sc_law law, double newton, double u, double height,
    double mean) {
  const sc_move_from_result fields = sc_move_from(law, u, (newton - u - u * mean) / (1.0 + height));
  return fields.spread < 1e-8 ? u + fields.length : SC_NAN;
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
    const sc_add_term_result to = sc_add_term(law, move.length,
        SC_TEMPORARY(sc_add_term_result,
            {.term = term, .lastTerm = lastTerm, .height = height, .mean = mean}),
        n);
    term = to.term;
    lastTerm = to.lastTerm;
    height = to.height;
    mean = to.mean;
    if ((int32_t)sc_uint32((uint32_t)n & 1u) == 0 &&
        !sc_goes_on(to.term, to.lastTerm, move.length, size)) {
      break;
    }
  }
  return sc_corrected_for_short_move(law, newton, move.length, height, mean);
}

/* The scale is exp(tail.exponent), and is read only if the tail is not the one wanted. */
SC_INLINE sc_compare_result sc_compare_for_search(const sc_empty_tail_result *tail, double scale,
    bool isUpper, double target) {
  const bool isDirect = tail->isUpper == isUpper;
  const double factor = isDirect ? tail->factor : 1.0 - tail->factor * scale;
  const double slope = isDirect ? tail->slope : tail->slope * scale;
  const bool isVast = factor > target * 1e+300;
  return (sc_compare_result){
      .offset = (isDirect ? tail->exponent : 0.0) + (isVast ? 415.88830833596717 : 0.0),
      .ratio = factor * (isVast ? 2.409919865102884e-181 : 1.0) / target,
      .rate = (isUpper ? -slope : slope) / factor};
}

/* A step in s that takes the logarithm of the tail to be exponential in s, as it is far out. */
SC_IN_LOOP double sc_longStep(double miss, double rate, double score) {
  const double newton = -miss / rate;
  const double growth = (score - rate) * newton;
  const double bounded = growth > -1.0 ? growth : 0.0;
  return newton * (6.0 / (2.0 + bounded + 4.0 * sc_sqrt(1.0 + bounded)));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_longStep_in_lanes(double miss, double rate, double score) {
  const double newton = -miss / rate;
  const double growth = (score - rate) * newton;
  const double bounded = SC_CHOOSE(growth > -1.0, growth, 0.0);
  return newton * (6.0 / (2.0 + bounded + 4.0 * sc_sqrt(1.0 + bounded)));
}
#else
#define sc_longStep_in_lanes sc_longStep
#endif

/* Products and quotients of three such numbers stay in range. */
SC_IN_LOOP bool sc_is_moderate(double x) {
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
    const double newton = sc_newton_move_for_search(&betaTailResult, scale, isUpper,
        isLifted ? target * 4.149515568880993e+180 : target);
    const double move = sc_shortMove(score, (shape->b + 1.0) * x, x, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const sc_compare_result fields = sc_compare_for_search(&betaTailResult, scale, isUpper, target);
    const double miss = fields.offset + sc_log(fields.ratio);
    const double next = v * sc_exp(sc_longStep(miss, fields.rate, score));
    if (count < 4 && sc_is_moderate(next)) {
      v = next;
      continue;
    }
    if (sc_abs(miss) < 4.440892098500626e-16) {
      *result = v;
      return SC_OK;
    }
    if (sc_abs(miss / fields.rate) < 1.1102230246251565e-16) {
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

SC_IN_LOOP double sc_beta_guide_guess(double a, double b, double centre, double region,
    double power) {
  const double odds = power * (1.0 + power * (a + b) / ((region > 0.0 ? a : b) + 1.0));
  return region == 0.0 ? centre * power : region > 0.0 ? odds : 1.0 / odds;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_beta_guide_guess_in_lanes(double a, double b, double centre, double region,
    double power) {
  const double odds = power * (1.0 + power * (a + b) / (SC_CHOOSE(region > 0.0, a, b) + 1.0));
  return SC_CHOOSE(region == 0.0, centre * power, SC_CHOOSE(region > 0.0, odds, 1.0 / odds));
}
#else
#define sc_beta_guide_guess_in_lanes sc_beta_guide_guess
#endif

/* The v whose two tails are `lower` and `upper`; the smaller is taken to be exact. */
SC_INLINE sc_status sc_invert_tail(const sc_beta_guide_result *guide,
    const sc_beta_shape_result *shape, double lower, double upper, double *result) {
  if (!(lower > 0.0) || !(upper > 0.0)) {
    *result = sc_exp(lower == 0.0 ? -SC_INFINITY : upper == 0.0 ? SC_INFINITY : SC_NAN);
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
    *result = sc_exp(fields.exactLog);
    return SC_OK;
  }
  double value = 0.0;
  SC_TRY(sc_search(shape, isUpper, target,
      sc_beta_guide_guess(guide->a, guide->b, guide->centre, (double)fields.region,
          sc_exp(fields.exponent)),
      &value));
  *result = value;
  return SC_OK;
}

/* The x whose odds x / (1 − x) are given. */
SC_IN_LOOP double sc_from_odds(double odds) {
  return odds > 1.0 ? 1.0 - 1.0 / (1.0 + odds) : odds / (1.0 + odds);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_odds_in_lanes(double odds) {
  return SC_CHOOSE(odds > 1.0, 1.0 - 1.0 / (1.0 + odds), odds / (1.0 + odds));
}
#else
#define sc_from_odds_in_lanes sc_from_odds
#endif

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double lower = isProbability ? p : 0.5;
  double invertTailResult = 0.0;
  SC_TRY(sc_invert_tail(&prepared->solve.guide, &prepared->solve.shape, lower, 1.0 - lower,
      &invertTailResult));
  const double quantile = sc_from_odds(invertTailResult);
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

/* a / (a + b), also where the sum overflows. */
static double sc_share(double a, double b) {
  return a + b < SC_INFINITY ? a / (a + b) : 0.5 * a / (0.5 * a + 0.5 * b);
}

static double sc_beta_variance_of_double(double a, double b) {
  return sc_share(a, b) * sc_share(b, a) / (a + b + 1.0);
}

SC_VECTORISED sc_status sc_kept_weights(sc_workspace *workspace, double a, double b,
    sc_prepared_kept_weights *result) {
  const sc_beta_double_array squares = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(squares.data == NULL, SC_WORKSPACE_TOO_SMALL);
  const sc_beta_double_array starts = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(starts.data == NULL, SC_WORKSPACE_TOO_SMALL);
  const sc_beta_double_array strides = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(strides.data == NULL, SC_WORKSPACE_TOO_SMALL);
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t i = 0; i < 32; i++) {
    SC_INTERLEAVE(i);
    const sc_fraction_weights_result fields = sc_fraction_weights(a, b, i + 1);
    squares.data[i] = fields.square;
    starts.data[i] = fields.start;
    strides.data[i] = fields.stride;
  }
  *result = (sc_prepared_kept_weights){
      .a = a, .b = b, .squares = squares, .starts = starts, .strides = strides};
  return SC_OK;
}

/* Fills `tails`, and `gaps` with betaGap, at the points with the given x and y = 1 − x. */
static sc_status sc_beta_tails(sc_workspace *workspace, const sc_beta_shape_result *shape,
    const sc_new_tail_block_result *tails, sc_beta_double_array gaps,
    sc_prepared_beta_tails_with_gaps *result) {
  const double variance = 1.0 / shape->a + 1.0 / shape->b;
  const bool hasSaddle = variance <= 0.02;
  const sc_beta_double_array squares = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(squares.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(squares.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array starts = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(starts.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(starts.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array strides = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(strides.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(strides.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array units = tails->slope;
  const sc_beta_double_array fractions = tails->factor;
  sc_prepared_kept_weights lowerWeights = SC_ZERO;
  SC_TRY(sc_kept_weights(workspace, shape->a, shape->b, &lowerWeights));
  sc_prepared_kept_weights upperWeights = SC_ZERO;
  SC_TRY(sc_kept_weights(workspace, shape->b, shape->a, &upperWeights));
  const sc_beta_double_array terms = {(double *)sc_take(workspace, 22, sizeof(double)), 22};
  SC_FAIL_IF(terms.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(terms.data, 0, (size_t)22 * sizeof(double));
  bool *hasTerms = (bool *)sc_take(workspace, 1, sizeof(bool));
  SC_FAIL_IF(hasTerms == NULL, SC_WORKSPACE_TOO_SMALL);
  *hasTerms = false;
  const sc_beta_double_array smallShapeTailsTerms = {
      (double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(smallShapeTailsTerms.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(smallShapeTailsTerms.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array sums = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array logs = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(logs.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(logs.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array rates = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(rates.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(rates.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array below = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(below.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(below.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array lastBelow = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(lastBelow.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(lastBelow.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array determinant = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(determinant.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(determinant.data, 0, (size_t)32 * sizeof(double));
  *result = (sc_prepared_beta_tails_with_gaps){
      .gaps = gaps, .shape = *shape, .a = shape->a, .b = shape->b, .tails = *tails, .p = shape->p,
      .q = shape->q, .units = units, .fractions = fractions, .squares = squares, .starts = starts,
      .strides = strides, .hasSaddle = hasSaddle, .variance = variance,
      .solveFractions = {
          .below = below, .lastBelow = lastBelow, .determinant = determinant,
          .lowerWeights = lowerWeights, .upperWeights = upperWeights, .tails = *tails,
          .squares = squares, .starts = starts, .strides = strides},
      .peak = shape->peak,
      .setSaddleTails = {
          .hasTerms = hasTerms, .p = shape->p, .q = shape->q, .variance = variance, .terms = terms,
          .peak = shape->peak},
      .setSmallShapeTails = {
          .terms = smallShapeTailsTerms, .sums = sums, .logs = logs, .rates = rates,
          .tails = *tails}};
  return SC_OK;
}

static void sc_array_fill_of_double(sc_beta_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
}

static sc_fraction_weights_result sc_kept_weights_lower_weights(
    const sc_prepared_kept_weights *prepared, int32_t n) {
  return n > 32
      ? sc_fraction_weights(prepared->a, prepared->b, n)
      : ((sc_fraction_weights_result){
          .square = prepared->squares.data[n - 1], .start = prepared->starts.data[n - 1],
          .stride = prepared->strides.data[n - 1]});
}

SC_IN_LOOP sc_fraction_term_result sc_beta_tails_odd(
    const sc_prepared_beta_tails_with_upper *prepared, int32_t lane) {
  const bool isUpper = prepared->tails.isUpper.data[lane] == 1.0;
  return (sc_fraction_term_result){
      .numerator = SC_CHOOSE(isUpper, prepared->upper.square, prepared->lower.square) *
          prepared->squares.data[lane],
      .denominator = SC_CHOOSE(isUpper, prepared->upper.start, prepared->lower.start) *
          prepared->starts.data[lane] +
          SC_CHOOSE(isUpper, prepared->upper.stride, prepared->lower.stride) *
              prepared->strides.data[lane]};
}

SC_VECTORISED sc_status sc_continued_fractions(sc_prepared_continued_fractions prepared,
    sc_beta_double_array values) {
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    prepared.below.data[lane] = 1.0;
    prepared.lastBelow.data[lane] = 0.0;
    prepared.determinant.data[lane] = 1.0;
  }
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_fraction_weights_result lower =
        sc_kept_weights_lower_weights(&prepared.lowerWeights, n);
    const sc_fraction_weights_result upper =
        sc_kept_weights_lower_weights(&prepared.upperWeights, n);
    const int32_t betaTailsN = n + 1;
    const sc_fraction_weights_result betaTailsLower =
        sc_kept_weights_lower_weights(&prepared.lowerWeights, betaTailsN);
    const sc_fraction_weights_result betaTailsUpper =
        sc_kept_weights_lower_weights(&prepared.upperWeights, betaTailsN);
    int32_t pending = 0;
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const double values_item = values.data[lane];
      const sc_fraction_term_result betaTailsResult = sc_beta_tails_odd(SC_TEMPORARY(
          sc_prepared_beta_tails_with_upper,
          {
              .tails = prepared.tails, .upper = upper, .lower = lower, .squares = prepared.squares,
              .starts = prepared.starts, .strides = prepared.strides}),
          lane);
      const sc_fraction_term_result second_beta_tails_result = sc_beta_tails_odd(SC_TEMPORARY(
          sc_prepared_beta_tails_with_upper,
          {
              .tails = prepared.tails, .upper = betaTailsUpper, .lower = betaTailsLower,
              .squares = prepared.squares, .starts = prepared.starts, .strides = prepared.strides}),
          lane);
      const sc_advance_result to = sc_advance(values_item, prepared.below.data[lane],
          prepared.lastBelow.data[lane], prepared.determinant.data[lane], betaTailsResult.numerator,
          betaTailsResult.denominator, second_beta_tails_result.numerator,
          second_beta_tails_result.denominator);
      const bool goesOn = sc_is_unsettled(values_item, &to);
      values.data[lane] = to.value;
      prepared.below.data[lane] = to.below;
      prepared.lastBelow.data[lane] = to.lastBelow;
      prepared.determinant.data[lane] = SC_CHOOSE(goesOn, to.determinant, 0.0);
      pending = (int32_t)sc_uint32((uint32_t)pending | (uint32_t)sc_int32(goesOn ? 1 : 0));
    }
    if (pending == 0) {
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term_of_array(double p, double q, double variance,
    sc_beta_double_array terms) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term =
        sc_beta_coefficients(p, q, n) + (double)sc_int32(n + 1) * variance * afterNext;
    terms.data[n - 1] = term;
    afterNext = next;
    next = term;
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_by_normal_part(sc_beta_double_array from, sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_normal_part_in_lanes(-from.data[lane]);
  }
}

SC_VECTORISED void sc_saddle_tails(bool *hasTerms, double p, double q, double variance,
    sc_beta_double_array terms, double peak, sc_beta_double_array gaps,
    sc_new_tail_block_result tails, sc_beta_double_array offsets, sc_beta_double_array sums) {
  if (!*hasTerms) {
    sc_each_saddle_term_of_array(p, q, variance, terms);
    *hasTerms = true;
  }
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    offsets.data[lane] =
        sc_signed_offset_in_lanes(variance, -tails.exponent.data[lane], gaps.data[lane] > 0.0);
    sums.data[lane] = 0.0;
  }
  for (int32_t n = 21; n > 0; n -= 2) {
    const double higher = terms.data[n];
    const double lower = terms.data[n - 1];
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      sums.data[lane] =
          (sums.data[lane] * offsets.data[lane] + higher) * offsets.data[lane] + lower;
    }
  }
  sc_map_lanes_by_normal_part(tails.exponent, offsets);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const bool isUpper = gaps.data[lane] > 0.0;
    const bool isNear = sc_is_near_saddle(variance, -tails.exponent.data[lane]);
    const double factor =
        offsets.data[lane] + SC_CHOOSE(isUpper, peak, -peak) * variance * sums.data[lane];
    const double oldSide = tails.isUpper.data[lane];
    const double oldFactor = tails.factor.data[lane];
    tails.isUpper.data[lane] = SC_CHOOSE(isNear, SC_CHOOSE(isUpper, 1.0, 0.0), oldSide);
    tails.factor.data[lane] = SC_CHOOSE(isNear, factor, oldFactor);
  }
}

static void sc_array_fill_for_small_shape_tails(sc_beta_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
}

SC_IN_LOOP double sc_factor(double b, int32_t n, int32_t k) {
  return ((double)sc_int32(n + k) - b) / (double)sc_int32(n + k);
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_with_a(sc_beta_double_array from, double a, double base,
    double rest, sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_small_beta_shape_log_power_in_lanes(a, base, rest, from.data[lane]);
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_for_small_shape_tails(sc_beta_double_array from,
    sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_log1p(from.data[lane]);
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_with_b(sc_beta_double_array from, double b,
    sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = b * sc_log1p(-from.data[lane]);
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_for_step_all_for_small_shape_tails(sc_beta_double_array from,
    sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_exp(from.data[lane]);
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_for_small_shape_tails_of_array(sc_beta_double_array from,
    sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_expm1(from.data[lane]);
  }
}

SC_VECTORISED sc_status sc_small_shape_tails(sc_prepared_small_shape_tails prepared, double a,
    bool isUpper, double b, double logPowerA, double base, double rest, double logDecayB,
    sc_beta_double_array distances) {
  sc_array_fill_for_small_shape_tails(prepared.terms, 1);
  sc_array_fill_for_small_shape_tails(prepared.sums, 0);
  int32_t pending = 1;
  for (int32_t n = 1; n <= 200 && pending != 0; n += 4) {
    pending = 0;
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const double x = distances.data[lane];
      const double t0 = prepared.terms.data[lane] * (x * sc_factor(b, n, 0));
      const double t1 = t0 * (x * sc_factor(b, n, 1));
      const double t2 = t1 * (x * sc_factor(b, n, 2));
      const double t3 = t2 * (x * sc_factor(b, n, 3));
      const bool goesOn = sc_abs(t3) > 9.992007221626409e-17;
      prepared.sums.data[lane] = prepared.sums.data[lane] + t0 * (a / (a + (double)n)) +
          t1 * (a / (a + (double)sc_int32(n + 1))) + t2 * (a / (a + (double)sc_int32(n + 2))) +
          t3 * (a / (a + (double)sc_int32(n + 3)));
      prepared.terms.data[lane] = SC_CHOOSE(goesOn, t3, 0.0);
      pending = (int32_t)sc_uint32((uint32_t)pending | (uint32_t)sc_int32(goesOn ? 1 : 0));
    }
  }
  SC_FAIL_IF(pending != 0, SC_NO_CONVERGENCE);
  sc_map_lanes_with_a(distances, logPowerA, base, rest, prepared.logs);
  sc_map_lanes_for_small_shape_tails(prepared.sums, prepared.terms);
  sc_map_lanes_with_b(distances, logDecayB, prepared.rates);
  sc_map_lanes_for_step_all_for_small_shape_tails(prepared.rates, prepared.rates);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    prepared.logs.data[lane] += prepared.terms.data[lane];
    prepared.rates.data[lane] = a * prepared.rates.data[lane] / (1.0 + prepared.sums.data[lane]);
  }
  const sc_beta_double_array changes = prepared.terms;
  sc_map_lanes_for_small_shape_tails_of_array(prepared.logs, changes);
  const int32_t side = sc_int32(isUpper ? 1 : 0);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const double logTail = prepared.logs.data[lane];
    const double change = changes.data[lane];
    const double rate = prepared.rates.data[lane];
    const bool isSmaller = logTail < -0.6931471805599453;
    if (distances.data[lane] > 0.0) {
      prepared.tails.isUpper.data[lane] = isSmaller ? (double)side : (double)sc_int32(1 - side);
      prepared.tails.exponent.data[lane] = SC_CHOOSE(isSmaller, logTail, 0.0);
      prepared.tails.factor.data[lane] = SC_CHOOSE(isSmaller, 1.0, sc_abs(change));
      prepared.tails.slope.data[lane] = SC_CHOOSE(isSmaller, rate, rate * (1.0 + change));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_status sc_beta_tails_fill(sc_prepared_beta_tails_with_gaps prepared,
    sc_beta_double_array xs, sc_beta_double_array ys) {
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    const double x = xs.data[lane];
    const double y = ys.data[lane];
    const double gaps_part = SC_CHOOSE(x < y, x, y);
    prepared.gaps.data[lane] = sc_beta_gap_in_lanes(&prepared.shape, x, y) +
        0.0 * SC_CHOOSE(sc_is_moderate(gaps_part), gaps_part, SC_NAN);
  }
  if (!sc_is_moderate(prepared.a) || !sc_is_moderate(prepared.b)) {
    sc_array_fill_of_double(prepared.gaps, SC_NAN);
  }
  const sc_beta_double_array depths = prepared.tails.exponent;
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    depths.data[lane] = prepared.a *
        sc_unit_deviance_in_lanes(prepared.gaps.data[lane] / prepared.a,
            xs.data[lane] / prepared.p);
  }
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    depths.data[lane] += prepared.b *
        sc_unit_deviance_in_lanes(-prepared.gaps.data[lane] / prepared.b,
            ys.data[lane] / prepared.q);
  }
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const double x = xs.data[lane];
    const double y = ys.data[lane];
    const double gap = prepared.gaps.data[lane];
    const bool isUpper = gap > y - x;
    const double near = SC_CHOOSE(isUpper, prepared.b, prepared.a);
    const sc_fraction_point_result point = sc_fraction_point(
        SC_CHOOSE(isUpper, prepared.a, prepared.b), SC_CHOOSE(isUpper, y, x),
        SC_CHOOSE(isUpper, x, y), SC_CHOOSE(isUpper, gap, -gap));
    prepared.tails.isUpper.data[lane] = SC_CHOOSE(isUpper, 1.0, 0.0);
    prepared.units.data[lane] = point.unit;
    prepared.fractions.data[lane] = SC_CHOOSE(isUpper, prepared.b / (prepared.b + 1.0),
        prepared.a / (prepared.a + 1.0)) *
        point.start;
    prepared.squares.data[lane] = SC_CHOOSE(near < 0.5, 0.0, point.square);
    prepared.starts.data[lane] = point.start;
    prepared.strides.data[lane] = point.stride;
  }
  if (prepared.hasSaddle) {
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const double square = prepared.squares.data[lane];
      prepared.squares.data[lane] =
          SC_CHOOSE(sc_is_near_saddle(prepared.variance, depths.data[lane]), 0.0, square);
    }
  }
  SC_TRY(sc_continued_fractions(prepared.solveFractions, prepared.fractions));
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const bool isUpper = prepared.tails.isUpper.data[lane] == 1.0;
    const double factor =
        prepared.peak * (prepared.units.data[lane] / prepared.fractions.data[lane]);
    const double exponent = -depths.data[lane];
    prepared.tails.isUpper.data[lane] = SC_CHOOSE(isUpper, 1.0, 0.0);
    prepared.tails.exponent.data[lane] = exponent;
    prepared.tails.factor.data[lane] = factor;
    prepared.tails.slope.data[lane] = prepared.peak;
  }
  if (prepared.hasSaddle) {
    sc_saddle_tails(prepared.setSaddleTails.hasTerms, prepared.setSaddleTails.p,
        prepared.setSaddleTails.q, prepared.setSaddleTails.variance, prepared.setSaddleTails.terms,
        prepared.setSaddleTails.peak, prepared.gaps, prepared.tails, prepared.starts,
        prepared.strides);
  }
  const sc_beta_double_array distances = prepared.squares;
  for (int32_t side = 0; side < 2; side++) {
    if ((side == 1 ? prepared.b : prepared.a) >= 0.5) {
      continue;
    }
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const double x = xs.data[lane];
      const double y = ys.data[lane];
      const double above = SC_CHOOSE(prepared.gaps.data[lane] > y - x, y, 0.0);
      const double below = SC_CHOOSE(prepared.gaps.data[lane] <= y - x, x, 0.0);
      distances.data[lane] = SC_CHOOSE(side == 1, above, below);
    }
    const bool isUpper = side == 1;
    const double a = isUpper ? prepared.shape.b : prepared.shape.a;
    const double b = isUpper ? prepared.shape.a : prepared.shape.b;
    const sc_small_power_law_result fields =
        isUpper ? prepared.shape.nearOne : prepared.shape.nearZero;
    SC_TRY(sc_small_shape_tails(prepared.setSmallShapeTails, a, isUpper, b, a, fields.base,
        fields.rest, b, distances));
  }
  return SC_OK;
}

SC_INLINE double sc_tail_value_not_is_upper_for_blocks_tail_evaluate_block(
    const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return SC_CHOOSE(!tail->isUpper, value, 1.0 - value);
}

SC_VECTORISED sc_status sc_blocks_tail_evaluate_block_for_beta_try_cdf_array(
    sc_beta_double_array complements, sc_prepared_beta_tails_with_gaps fill,
    sc_beta_double_array isUpper, sc_beta_double_array exponent, sc_beta_double_array factor,
    sc_beta_double_array slope, sc_beta_double_array points) {
  for (int32_t lane = 0; lane < 32; lane++) {
    complements.data[lane] = 1.0 - points.data[lane];
  }
  SC_TRY(sc_beta_tails_fill(fill, points, complements));
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    points.data[lane] = sc_tail_value_not_is_upper_for_blocks_tail_evaluate_block(SC_TEMPORARY(
        sc_empty_tail_result,
        {
            .isUpper = isUpper.data[lane] == 1.0, .exponent = exponent.data[lane],
            .factor = factor.data[lane], .slope = slope.data[lane]}));
  }
  return SC_OK;
}

/* `results` may be `points` itself. */
SC_INLINE sc_status sc_fill_in_blocks_cdf(sc_workspace *workspace, sc_beta_double_array points,
    sc_beta_double_array results, const sc_beta_shape_result *shape, double a, double b) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array block = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(block.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(block.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array complements = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(complements.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(complements.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array isUpper = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(isUpper.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(isUpper.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array exponent = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(exponent.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(exponent.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array factor = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(factor.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(factor.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array slope = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(slope.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(slope.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_shape_result betaShapeResult = sc_beta_shape(a, b);
  const sc_beta_double_array gaps = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(gaps.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(gaps.data, 0, (size_t)32 * sizeof(double));
  sc_prepared_beta_tails_with_gaps fill = SC_ZERO;
  SC_TRY(sc_beta_tails(workspace, &betaShapeResult,
      SC_TEMPORARY(sc_new_tail_block_result,
          {.isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = slope}),
      gaps, &fill));
  for (int32_t first = 0; first < points.length; first += 32) {
    const int32_t count = sc_min_int(32, points.length - first);
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)points.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t lane = 0; lane < count; lane++) {
      block.data[lane] = points.data[first + lane];
    }
    int32_t lane = count;
    SC_FAIL_IF(lane < 32 && (lane < 0 || 32 > block.length), SC_INDEX_OUT_OF_RANGE);
    for (; lane < 32; lane++) {
      block.data[lane] = points.data[first];
    }
    SC_TRY(sc_blocks_tail_evaluate_block_for_beta_try_cdf_array(complements, fill, isUpper,
        exponent, factor, slope, block));
    int32_t unfinished = 0;
    for (int32_t inner_lane = 0; inner_lane < 32; inner_lane++) {
      unfinished = (int32_t)sc_uint32(
          (uint32_t)unfinished | (uint32_t)sc_int32(sc_is_nan(block.data[inner_lane]) ? 1 : 0));
    }
    for (int32_t inner_lane = 0; inner_lane < count && unfinished != 0; inner_lane++) {
      if (sc_is_nan(block.data[inner_lane])) {
        SC_FAIL_IF(first + inner_lane >= points.length, SC_INDEX_OUT_OF_RANGE);
        double fromTailResult = 0.0;
        SC_TRY(sc_from_tail_at_for_beta_try_cdf(shape, points.data[first + inner_lane],
            &fromTailResult));
        block.data[inner_lane] = fromTailResult;
      }
    }
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)results.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t inner_lane = 0; inner_lane < count; inner_lane++) {
      results.data[first + inner_lane] = block.data[inner_lane];
    }
  }
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE double sc_tail_value_is_upper_for_blocks_tail_evaluate_block(
    const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return SC_CHOOSE(tail->isUpper, value, 1.0 - value);
}

SC_VECTORISED sc_status sc_blocks_tail_evaluate_block_for_beta_survival_array(
    sc_beta_double_array complements, sc_prepared_beta_tails_with_gaps fill,
    sc_beta_double_array isUpper, sc_beta_double_array exponent, sc_beta_double_array factor,
    sc_beta_double_array slope, sc_beta_double_array points) {
  for (int32_t lane = 0; lane < 32; lane++) {
    complements.data[lane] = 1.0 - points.data[lane];
  }
  SC_TRY(sc_beta_tails_fill(fill, points, complements));
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    points.data[lane] = sc_tail_value_is_upper_for_blocks_tail_evaluate_block(SC_TEMPORARY(
        sc_empty_tail_result,
        {
            .isUpper = isUpper.data[lane] == 1.0, .exponent = exponent.data[lane],
            .factor = factor.data[lane], .slope = slope.data[lane]}));
  }
  return SC_OK;
}

/* `results` may be `points` itself. */
SC_INLINE sc_status sc_fill_in_blocks_survival(sc_workspace *workspace, sc_beta_double_array points,
    sc_beta_double_array results, const sc_beta_shape_result *shape, double a, double b) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array block = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(block.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(block.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array complements = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(complements.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(complements.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array isUpper = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(isUpper.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(isUpper.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array exponent = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(exponent.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(exponent.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array factor = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(factor.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(factor.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array slope = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(slope.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(slope.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_shape_result betaShapeResult = sc_beta_shape(a, b);
  const sc_beta_double_array gaps = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(gaps.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(gaps.data, 0, (size_t)32 * sizeof(double));
  sc_prepared_beta_tails_with_gaps fill = SC_ZERO;
  SC_TRY(sc_beta_tails(workspace, &betaShapeResult,
      SC_TEMPORARY(sc_new_tail_block_result,
          {.isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = slope}),
      gaps, &fill));
  for (int32_t first = 0; first < points.length; first += 32) {
    const int32_t count = sc_min_int(32, points.length - first);
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)points.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t lane = 0; lane < count; lane++) {
      block.data[lane] = points.data[first + lane];
    }
    int32_t lane = count;
    SC_FAIL_IF(lane < 32 && (lane < 0 || 32 > block.length), SC_INDEX_OUT_OF_RANGE);
    for (; lane < 32; lane++) {
      block.data[lane] = points.data[first];
    }
    SC_TRY(sc_blocks_tail_evaluate_block_for_beta_survival_array(complements, fill, isUpper,
        exponent, factor, slope, block));
    int32_t unfinished = 0;
    for (int32_t inner_lane = 0; inner_lane < 32; inner_lane++) {
      unfinished = (int32_t)sc_uint32(
          (uint32_t)unfinished | (uint32_t)sc_int32(sc_is_nan(block.data[inner_lane]) ? 1 : 0));
    }
    for (int32_t inner_lane = 0; inner_lane < count && unfinished != 0; inner_lane++) {
      if (sc_is_nan(block.data[inner_lane])) {
        SC_FAIL_IF(first + inner_lane >= points.length, SC_INDEX_OUT_OF_RANGE);
        double fromTailResult = 0.0;
        SC_TRY(sc_from_tail_at_for_beta_try_survival(shape, points.data[first + inner_lane],
            &fromTailResult));
        block.data[inner_lane] = fromTailResult;
      }
    }
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)results.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t inner_lane = 0; inner_lane < count; inner_lane++) {
      results.data[first + inner_lane] = block.data[inner_lane];
    }
  }
  workspace->next = before_call;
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

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_by_ordinary_log(sc_beta_double_array from,
    sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_ordinary_log_in_lanes(from.data[lane]);
  }
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_for_guess_all(sc_beta_double_array from, sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_log1p(-from.data[lane]);
  }
}

/* Fills `points` with the first guesses, and with NaN where there is to be no search. */
SC_VECTORISED void sc_guess_all(sc_beta_guide_result guide, sc_beta_double_array lowers,
    sc_beta_double_array targets, sc_beta_double_array regions, sc_beta_double_array points) {
  sc_map_lanes_by_ordinary_log(targets, points);
  if (guide.isPeaked) {
    sc_array_fill_for_small_shape_tails(regions, 0);
  } else {
    sc_map_lanes_for_guess_all(targets, regions);
  }
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    const bool isUpper = lowers.data[lane] > 0.5;
    const double logTarget = points.data[lane];
    const double logOther = regions.data[lane];
    const double logLower = SC_CHOOSE(isUpper, logOther, logTarget);
    const double logUpper = SC_CHOOSE(isUpper, logTarget, logOther);
    const sc_outset_result fields =
        sc_beta_guide_outset_in_lanes(&guide.outset, logLower, logUpper);
    regions.data[lane] = (double)fields.region;
    points.data[lane] = SC_CHOOSE(sc_is_nan(fields.exactLog), fields.exponent, SC_NAN);
  }
  sc_map_lanes_for_step_all_for_small_shape_tails(points, points);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const double x = sc_beta_guide_guess_in_lanes(guide.a, guide.b, guide.centre,
        regions.data[lane], points.data[lane]);
    const double guess = SC_CHOOSE(sc_is_moderate(x), x, SC_NAN);
    points.data[lane] = SC_CHOOSE(targets.data[lane] > 1e-300, guess, SC_NAN);
  }
}

/* The sum is kept an integer, since one of doubles would not vectorise. */
static int32_t sc_count_numbers(sc_beta_double_array block) {
  int32_t count = 0;
  for (int32_t lane = 0; lane < 32; lane++) {
    count = (int32_t)sc_uint32(
        (uint32_t)count + (uint32_t)sc_int32(sc_is_nan(block.data[lane]) ? 0 : 1));
  }
  return count;
}

/* The scale is exp(tail.exponent), and is read only if the tail is not the one wanted. */
SC_INLINE sc_compare_result sc_compare_for_step_all(const sc_empty_tail_result *tail, double scale,
    bool isUpper, double target) {
  const bool isDirect = tail->isUpper == isUpper;
  const double factor = SC_CHOOSE(isDirect, tail->factor, 1.0 - tail->factor * scale);
  const double slope = SC_CHOOSE(isDirect, tail->slope, tail->slope * scale);
  const bool isVast = factor > target * 1e+300;
  return (sc_compare_result){
      .offset = SC_CHOOSE(isDirect, tail->exponent, 0.0) +
          SC_CHOOSE(isVast, 415.88830833596717, 0.0),
      .ratio = factor * SC_CHOOSE(isVast, 2.409919865102884e-181, 1.0) / target,
      .rate = SC_CHOOSE(isUpper, -slope, slope) / factor};
}

/* A loop to itself: C compilers do not vectorise one that holds many choices. */
SC_VECTORISED void sc_map_lanes_for_step_all(sc_beta_double_array from, sc_beta_double_array to) {
  SC_INTERLEAVED
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    to.data[lane] = sc_log(from.data[lane]);
  }
}

SC_INLINE sc_law sc_beta_odds_quantiles(double b, sc_beta_double_array xs,
    sc_beta_double_array gaps, int32_t lane) {
  const double x = xs.data[lane];
  return (sc_law){.score = -gaps.data[lane], .decay = (b + 1.0) * x, .share = x};
}

SC_VECTORISED void sc_step_all(sc_step_all_parts prepared) {
  const sc_beta_double_array offsets = prepared.tails.exponent;
  const sc_beta_double_array rates = prepared.scales;
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const bool isUpper = prepared.lowers.data[lane] > 0.5;
    const sc_compare_result comparison = sc_compare_for_step_all(SC_TEMPORARY(sc_empty_tail_result,
        {
            .isUpper = prepared.tails.isUpper.data[lane] == 1.0,
            .exponent = prepared.tails.exponent.data[lane],
            .factor = prepared.tails.factor.data[lane], .slope = prepared.tails.slope.data[lane]}),
        prepared.scales.data[lane], isUpper, prepared.targets.data[lane]);
    offsets.data[lane] = comparison.offset;
    prepared.moves.data[lane] = comparison.ratio;
    rates.data[lane] = comparison.rate;
  }
  sc_map_lanes_for_step_all(prepared.moves, prepared.moves);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const sc_law fields = sc_beta_odds_quantiles(prepared.lawIn.shape.b, prepared.lawIn.xs,
        prepared.lawIn.gaps, lane);
    prepared.moves.data[lane] = sc_longStep_in_lanes(offsets.data[lane] + prepared.moves.data[lane],
        rates.data[lane], fields.score);
  }
  sc_map_lanes_for_step_all_for_small_shape_tails(prepared.moves, prepared.moves);
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const double x = prepared.points.data[lane] * prepared.moves.data[lane];
    prepared.points.data[lane] = SC_CHOOSE(sc_is_moderate(x), x, SC_NAN);
  }
}

SC_INLINE sc_status sc_probe_all(sc_beta_double_array ys, sc_beta_double_array xs,
    const sc_prepared_beta_tails_with_gaps *fill, sc_beta_double_array odds) {
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    ys.data[lane] = 1.0 / (1.0 + odds.data[lane]);
    xs.data[lane] = odds.data[lane] * ys.data[lane];
  }
  SC_TRY(sc_beta_tails_fill(*fill, xs, ys));
  return SC_OK;
}

/* Newton's step on the tail itself, as a share of v. */
SC_INLINE double sc_newton_move_for_invert_tails(const sc_empty_tail_result *tail, double scale,
    bool isUpper, double target) {
  const double value = tail->factor * scale;
  const double excess = SC_CHOOSE(tail->isUpper == isUpper, value, 1.0 - value) - target;
  return SC_CHOOSE(isUpper, excess, -excess) / (tail->slope * scale);
}

SC_INLINE double sc_corrected_for_short_moves(sc_law law, double newton, double u, double height,
    double mean) {
  const sc_move_from_result fields = sc_move_from(law, u, (newton - u - u * mean) / (1.0 + height));
  return SC_CHOOSE(fields.spread < 1e-8, u + fields.length, SC_NAN);
}

SC_VECTORISED void sc_short_moves(sc_prepared_short_moves prepared, sc_beta_double_array newtons) {
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const sc_move_from_result move = sc_move_from_u0(sc_beta_odds_quantiles(prepared.lawIn.shape.b,
        prepared.lawIn.xs, prepared.lawIn.gaps, lane),
        newtons.data[lane]);
    prepared.lengths.data[lane] = SC_CHOOSE(move.spread < 0.0256, move.length, SC_NAN);
    prepared.sizes.data[lane] = sc_sqrt(move.spread);
    prepared.terms.data[lane] = 1.0;
    prepared.lastTerms.data[lane] = 0.0;
    prepared.heights.data[lane] = 0.0;
    prepared.means.data[lane] = 0.0;
  }
  int32_t pending = 1;
  for (int32_t n = 1; n < 50 && pending != 0; n += 2) {
    pending = 0;
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const sc_law fields = sc_beta_odds_quantiles(prepared.lawIn.shape.b, prepared.lawIn.xs,
          prepared.lawIn.gaps, lane);
      const double u = prepared.lengths.data[lane];
      const sc_add_term_result to = sc_add_term(fields, u,
          SC_TEMPORARY(sc_add_term_result,
              sc_add_term(fields, u,
                  SC_TEMPORARY(sc_add_term_result,
                      {
                          .term = prepared.terms.data[lane],
                          .lastTerm = prepared.lastTerms.data[lane],
                          .height = prepared.heights.data[lane],
                          .mean = prepared.means.data[lane]}),
                  n)),
          n + 1);
      const bool isPending = sc_goes_on(to.term, to.lastTerm, u, prepared.sizes.data[lane]);
      prepared.terms.data[lane] = SC_CHOOSE(isPending, to.term, 0.0);
      prepared.lastTerms.data[lane] = SC_CHOOSE(isPending, to.lastTerm, 0.0);
      prepared.heights.data[lane] = to.height;
      prepared.means.data[lane] = to.mean;
      pending = (int32_t)sc_uint32((uint32_t)pending | (uint32_t)sc_int32(isPending ? 1 : 0));
    }
  }
  SC_INTERLEAVED
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    SC_INTERLEAVE(lane);
    newtons.data[lane] = sc_corrected_for_short_moves(sc_beta_odds_quantiles(prepared.lawIn.shape.b,
        prepared.lawIn.xs, prepared.lawIn.gaps, lane),
        newtons.data[lane], prepared.lengths.data[lane], prepared.heights.data[lane],
        prepared.means.data[lane]);
  }
}

SC_VECTORISED sc_status sc_invert_tails(sc_prepared_invert_tails prepared,
    sc_beta_double_array values) {
  SC_INDEPENDENT
  for (int32_t lane = 0; lane < 32; lane++) {
    const double lower = values.data[lane];
    prepared.lowers.data[lane] = lower;
    prepared.targets.data[lane] = SC_CHOOSE(lower > 0.5, 1.0 - lower, lower);
    values.data[lane] = SC_NAN;
  }
  sc_guess_all(prepared.guide, prepared.lowers, prepared.targets, prepared.moves, prepared.points);
  for (int32_t count = 0; count < 4 && sc_count_numbers(prepared.points) > 1; count++) {
    if (count > 0) {
      sc_step_all(prepared.stepAll);
    }
    SC_TRY(sc_probe_all(prepared.ys, prepared.xs, &prepared.fill, prepared.points));
    sc_map_lanes_for_step_all_for_small_shape_tails(prepared.tails.exponent, prepared.scales);
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      prepared.moves.data[lane] = sc_newton_move_for_invert_tails(SC_TEMPORARY(sc_empty_tail_result,
          {
              .isUpper = prepared.tails.isUpper.data[lane] == 1.0,
              .exponent = prepared.tails.exponent.data[lane],
              .factor = prepared.tails.factor.data[lane],
              .slope = prepared.tails.slope.data[lane]}),
          prepared.scales.data[lane], prepared.lowers.data[lane] > 0.5,
          prepared.targets.data[lane]);
    }
    sc_short_moves(prepared.moveAll, prepared.moves);
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 32; lane++) {
      const double v = prepared.points.data[lane];
      const double earlier = values.data[lane];
      const double root = v + v * prepared.moves.data[lane];
      values.data[lane] = SC_CHOOSE(sc_is_nan(root), earlier, root);
      prepared.points.data[lane] = SC_CHOOSE(sc_is_nan(root), v, SC_NAN);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_status sc_blocks_icdf(sc_prepared_invert_tails solve,
    sc_beta_double_array points) {
  SC_TRY(sc_invert_tails(solve, points));
  for (int32_t lane = 0; lane < 32; lane++) {
    points.data[lane] = sc_from_odds_in_lanes(points.data[lane]);
  }
  return SC_OK;
}

/* `results` may be `points` itself. */
SC_INLINE sc_status sc_fill_in_blocks_icdf(sc_workspace *workspace, sc_beta_double_array points,
    sc_beta_double_array results, const sc_prepared_on_probabilities *evaluate, double a,
    double b) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array block = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(block.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(block.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const sc_beta_double_array xs = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(xs.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(xs.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array ys = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(ys.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(ys.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array gaps = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(gaps.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(gaps.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array isUpper = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(isUpper.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(isUpper.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array exponent = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(exponent.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(exponent.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array factor = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(factor.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(factor.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array slope = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(slope.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(slope.data, 0, (size_t)32 * sizeof(double));
  const sc_new_tail_block_result tails = {
      .isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = slope};
  sc_prepared_beta_tails_with_gaps fill = SC_ZERO;
  SC_TRY(sc_beta_tails(workspace, &shape, &tails, gaps, &fill));
  const sc_beta_guide_result guide = sc_beta_guide(&shape);
  const sc_prepared_beta_odds_quantiles lawIn = {.shape = shape, .xs = xs, .gaps = gaps};
  const sc_beta_double_array lowers = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(lowers.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(lowers.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array targets = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(targets.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(targets.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array invertTailsPoints = {
      (double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(invertTailsPoints.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(invertTailsPoints.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array scales = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(scales.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(scales.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array moves = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(moves.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(moves.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array lengths = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(lengths.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(lengths.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array sizes = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(sizes.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sizes.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array terms = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(terms.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(terms.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array lastTerms = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(lastTerms.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(lastTerms.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array heights = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(heights.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(heights.data, 0, (size_t)32 * sizeof(double));
  const sc_beta_double_array means = {(double *)sc_take(workspace, 32, sizeof(double)), 32};
  SC_FAIL_IF(means.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(means.data, 0, (size_t)32 * sizeof(double));
  for (int32_t first = 0; first < points.length; first += 32) {
    const int32_t count = sc_min_int(32, points.length - first);
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)points.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t lane = 0; lane < count; lane++) {
      block.data[lane] = points.data[first + lane];
    }
    int32_t lane = count;
    SC_FAIL_IF(lane < 32 && (lane < 0 || 32 > block.length), SC_INDEX_OUT_OF_RANGE);
    for (; lane < 32; lane++) {
      block.data[lane] = points.data[first];
    }
    SC_TRY(sc_blocks_icdf((sc_prepared_invert_tails){
        .lowers = lowers, .targets = targets, .guide = guide, .moves = moves,
        .points = invertTailsPoints,
        .stepAll = {
            .tails = tails, .scales = scales, .lowers = lowers, .targets = targets, .moves = moves,
            .lawIn = lawIn, .points = invertTailsPoints},
        .ys = ys, .xs = xs, .fill = fill, .tails = tails, .scales = scales,
        .moveAll = {
            .lawIn = lawIn, .lengths = lengths, .sizes = sizes, .terms = terms,
            .lastTerms = lastTerms, .heights = heights, .means = means}},
        block));
    int32_t unfinished = 0;
    for (int32_t inner_lane = 0; inner_lane < 32; inner_lane++) {
      unfinished = (int32_t)sc_uint32(
          (uint32_t)unfinished | (uint32_t)sc_int32(sc_is_nan(block.data[inner_lane]) ? 1 : 0));
    }
    for (int32_t inner_lane = 0; inner_lane < count && unfinished != 0; inner_lane++) {
      if (sc_is_nan(block.data[inner_lane])) {
        SC_FAIL_IF(first + inner_lane >= points.length, SC_INDEX_OUT_OF_RANGE);
        double onProbabilitiesResult = 0.0;
        SC_TRY(sc_on_probabilities(evaluate, points.data[first + inner_lane],
            &onProbabilitiesResult));
        block.data[inner_lane] = onProbabilitiesResult;
      }
    }
    SC_FAIL_IF(0 < count && !((double)count + (double)first <= (double)results.length),
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t inner_lane = 0; inner_lane < count; inner_lane++) {
      results.data[first + inner_lane] = block.data[inner_lane];
    }
  }
  workspace->next = before_call;
  return SC_OK;
}

static sc_status sc_check_frequency(sc_beta_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_beta_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_beta_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_beta_double_array sc_array_fill_for_extremes_by_lanes(sc_beta_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_beta_double_array lows, sc_beta_double_array highs,
    sc_beta_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_beta_double_array values, double_pair *result) {
  double array_items[32];
  const sc_beta_double_array list = {array_items, 32};
  const sc_beta_double_array lows = sc_array_fill_for_extremes_by_lanes(list, SC_INFINITY);
  double second_array_items[32];
  const sc_beta_double_array array = {second_array_items, 32};
  const sc_beta_double_array highs = sc_array_fill_for_extremes_by_lanes(array, -SC_INFINITY);
  double sums_items[32];
  const sc_beta_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_beta_double_array values, optional_double_array frequency,
    sc_read_sample_result *result) {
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
    return sc_fail(sc_beta_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_beta_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_beta_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_beta_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

static sc_beta_double_array sc_array_fill_for_add_by_blocks(sc_beta_double_array list,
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

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
static sc_status sc_weight_at(sc_beta_double_array values, optional_double_array frequency,
    int32_t row, double *result) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_beta_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_IN_LOOP void sc_array_for_each_with_lane_int_list2(double term, double list1, int32_t list2,
    sc_beta_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, term, 0);
  sc_add_by_blocks_at(sums, lane, weight, list1, 1);
  sc_add_by_blocks_at(sums, lane, weight, (double)list2, 2);
}

SC_IN_LOOP double sc_from_zero(double x) {
  return x < 1.4916681462400413e-154 ? 1.4916681462400413e-154 : x == 1.0 ? 0.9999999999999999 : x;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_zero_in_lanes(double x) {
  return SC_CHOOSE(x < 1.4916681462400413e-154, 1.4916681462400413e-154,
      SC_CHOOSE(x == 1.0, 0.9999999999999999, x));
}
#else
#define sc_from_zero_in_lanes sc_from_zero
#endif

SC_IN_LOOP double sc_from_one(double x) {
  return x == 1.0 ? 1.1102230246251565e-16 : 1.0 - x;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_one_in_lanes(double x) {
  return SC_CHOOSE(x == 1.0, 1.1102230246251565e-16, 1.0 - x);
}
#else
#define sc_from_one_in_lanes sc_from_one
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_array_for_each(sc_read_sample_result sample,
    sc_beta_double_array sums) {
  double values_items[16];
  const sc_beta_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_beta_double_array list = {array_items, 16};
  const sc_beta_double_array weights = sc_array_fill_for_add_by_blocks(list, 1);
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
      const double x = values.data[lane];
      sc_array_for_each_with_lane_int_list2(sc_from_zero_in_lanes(x), sc_from_one_in_lanes(x),
          x == 1.0 ? 1 : 0, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_beta_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

static void sc_array_for_each_of_optional_double_array_int_list2(double term, double list1,
    int32_t list2, sc_beta_double_array sums, int32_t row, optional_double_array frequency,
    double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, term, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, (double)list2, 2);
}

SC_INLINE sc_status sc_add_by_rows_by_array_for_each(sc_beta_double_array values,
    optional_double_array frequency, sc_beta_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double x = values.data[row];
    sc_array_for_each_of_optional_double_array_int_list2(sc_from_zero(x), sc_from_one(x),
        x == 1.0 ? 1 : 0, sums, row, frequency, weight);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_beta_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_beta_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_array_for_each(sc_workspace *workspace,
    const sc_read_sample_result *sample, double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_array_for_each(*sample, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_array_for_each(sample->values, sample->frequency, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2)};
  workspace->next = before_call;
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_of_int(sc_read_sample_result sample, int32_t end,
    sc_beta_double_array sums) {
  double values_items[16];
  const sc_beta_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_beta_double_array list = {array_items, 16};
  const sc_beta_double_array weights = sc_array_fill_for_add_by_blocks(list, 1);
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
          sc_ordinary_log_in_lanes(sc_abs((double)end - values.data[lane])), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_int(sc_beta_double_array values,
    optional_double_array frequency, int32_t end, sc_beta_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, frequency, weight,
        sc_ordinary_log(sc_abs((double)end - values.data[row])), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_int(const sc_read_sample_result *sample, int32_t end,
    double *result) {
  double sums_items[16];
  const sc_beta_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_int(*sample, end, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_int(sample->values, sample->frequency, end, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* Multiplies in as many blocks as is safe, and gives the next row. The last block is left over. */
SC_INLINE sc_status sc_take_blocks(const sc_read_sample_result *sample, int32_t least_part,
    int32_t start, sc_beta_double_array products, int32_t *result) {
  const double least =
      sc_min(sc_abs((double)least_part - sample->min), sc_abs((double)least_part - sample->max));
  const int32_t end = (int32_t)sc_min(
      (double)start + (sc_floor(-1022.0 / (double)sc_min_int(sc_exponent(least), -2)) - 1.0) * 8.0,
      (double)sc_int32(sample->values.length - 16));
  int32_t first = start;
  for (; first < end; first += 8) {
    SC_FAIL_IF(!(8.0 + (double)first <= (double)sample->values.length), SC_INDEX_OUT_OF_RANGE);
    SC_INDEPENDENT
    for (int32_t lane = 0; lane < 8; lane++) {
      products.data[lane] *= sc_abs((double)least_part - sample->values.data[first + lane]);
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
SC_INLINE sc_status sc_sum_logs(const sc_read_sample_result *sample, int32_t end, double *result) {
  if (sample->frequency.kind != is_undefined) {
    return sc_sum_terms_of_int(sample, end, result);
  }
  double array_items[8];
  const sc_beta_double_array list = {array_items, 8};
  const sc_beta_double_array products = sc_array_fill_for_add_by_blocks(list, 1);
  double twos = 0.0;
  int32_t row = 0;
  while (row < sample->values.length) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      const double product =
          products.data[row % 8] * sc_abs((double)end - sample->values.data[row]);
      products.data[row % 8] = sc_significand(product);
      const int32_t part = sc_exponent(product);
      twos += (double)part;
    }
    row++;
    if (SC_HAS_VECTORS != 0 && row % 8 == 0 && sc_is_plain_sample(sample)) {
      SC_TRY(sc_take_blocks(sample, end, row, products, &row));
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

SC_IN_LOOP double_and_double_and_int32 sc_summarise_at(double meanX, double meanY, double x) {
  const double gap = meanX < meanY ? sc_from_zero(x) - meanX : meanY - sc_from_one(x);
  return (double_and_double_and_int32){
      sc_log_shortfall(sc_from_zero(x), meanX, gap), sc_log_shortfall(sc_from_one(x), meanY, -gap),
      x < 1.4916681462400413e-154 ? 1 : 0};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_and_double_and_int32 sc_summarise_at_in_lanes(double meanX, double meanY,
    double x) {
  const double gap =
      SC_CHOOSE(meanX < meanY, sc_from_zero_in_lanes(x) - meanX, meanY - sc_from_one_in_lanes(x));
  return (double_and_double_and_int32){
      sc_log_shortfall_in_lanes(sc_from_zero_in_lanes(x), meanX, gap),
      sc_log_shortfall_in_lanes(sc_from_one_in_lanes(x), meanY, -gap),
      x < 1.4916681462400413e-154 ? 1 : 0};
}
#else
#define sc_summarise_at_in_lanes sc_summarise_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_double(sc_read_sample_result sample, double meanX,
    double meanY, sc_beta_double_array sums) {
  double values_items[16];
  const sc_beta_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_beta_double_array list = {array_items, 16};
  const sc_beta_double_array weights = sc_array_fill_for_add_by_blocks(list, 1);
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
      const double_and_double_and_int32 summariseResult =
          sc_summarise_at_in_lanes(meanX, meanY, values.data[lane]);
      sc_array_for_each_with_lane_int_list2(summariseResult.item0, summariseResult.item1,
          summariseResult.item2, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_double(sc_beta_double_array values,
    optional_double_array frequency, double meanX, double meanY, sc_beta_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_and_double_and_int32 summariseResult =
        sc_summarise_at(meanX, meanY, values.data[row]);
    sc_array_for_each_of_optional_double_array_int_list2(summariseResult.item0,
        summariseResult.item1, summariseResult.item2, sums, row, frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_double(sc_workspace *workspace,
    const sc_read_sample_result *sample, double meanX, double meanY, double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_double(*sample, meanX, meanY, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_double(sample->values, sample->frequency, meanX, meanY, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2)};
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE sc_status sc_summarise(sc_workspace *workspace, const sc_read_sample_result *sample,
    sc_summarise_item_pair *result) {
  double_triple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_array_for_each(workspace, sample, &sumTermsResult));
  const double sumX = sumTermsResult.item0;
  const double sumY = sumTermsResult.item1;
  const double ones = sumTermsResult.item2;
  const double meanX = sumX / sample->count;
  const double meanY = sumY / sample->count;
  double plainX = 0.0;
  double plainY = 0.0;
  for (int32_t end = 0; end < 2 && sample->min > 1e-150 && ones == 0.0; end++) {
    double logs = 0.0;
    SC_TRY(sc_sum_logs(sample, end, &logs));
    const double plain = sc_log(end == 0 ? meanX : meanY) - logs / sample->count;
    if (end == 0) {
      plainX = plain;
    } else {
      plainY = plain;
    }
  }
  const bool isPlain = plainX > 0.001 && plainY > 0.001;
  double shortX = 0.0;
  double shortY = 0.0;
  double zeros = 0.0;
  if (isPlain) {
    shortX = plainX;
    shortY = plainY;
    zeros = 0.0;
  } else {
    double_triple inner_sum_terms_result = SC_ZERO;
    SC_TRY(sc_sum_terms_of_double(workspace, sample, meanX, meanY, &inner_sum_terms_result));
    shortX = inner_sum_terms_result.item0 / sample->count;
    shortY = inner_sum_terms_result.item1 / sample->count;
    zeros = inner_sum_terms_result.item2 / sample->count;
  }
  *result = (sc_summarise_item_pair){
      {.mean = meanX, .shortfall = shortX, .atEnd = zeros},
      {.mean = meanY, .shortfall = shortY, .atEnd = ones / sample->count}};
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, int32_t size) {
  return 1e-14 * (sc_abs(value) + (double)size);
}

static double_pair sc_at(double a, double b, double_pair items) {
  const double u = items.item0;
  const double v = items.item1;
  const double growth = sc_exp(u) / (1.0 + a / (a + b) * sc_expm1(v));
  return (double_pair){a * growth * sc_exp(v), b * growth};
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

/* The two coordinates' scores per row, and the deviance, for rows with the given statistics. */
static sc_prepared_scores_with sc_scores_with(const sc_beta_shape_result *shape) {
  const double excess = sc_digamma_excess(shape->a + shape->b);
  const double baseA = sc_digamma_excess(shape->a) - shape->p * excess;
  const double baseB = sc_digamma_excess(shape->b) - shape->q * excess;
  return (sc_prepared_scores_with){
      .shape = *shape, .a = shape->a, .p = shape->p, .b = shape->b, .q = shape->q, .baseA = baseA,
      .baseB = baseB};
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

/* The mean log-likelihood. Its Hessian leaves out the terms that vanish at the maximum. */
SC_INLINE sc_here sc_expand(sc_summarise_item zero, sc_summarise_item one, double a, double b) {
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const sc_prepared_scores_with captured = sc_scores_with(&shape);
  const double gap = sc_beta_gap(&captured.shape, zero.mean, one.mean);
  const double depthA =
      sc_deviance_by_gap(captured.a, gap, zero.mean, captured.p) + captured.a * zero.shortfall;
  const double depthB =
      sc_deviance_by_gap(captured.b, -gap, one.mean, captured.q) + captured.b * one.shortfall;
  const double byA = captured.baseA - depthA - zero.atEnd;
  const double byB = captured.baseB - depthB - one.atEnd;
  const double byTotal = byA + byB;
  const double byOdds = gap + captured.q * byA - captured.p * byB;
  const double depth = depthA + depthB;
  const double bendA = zero.atEnd - sc_trigamma_excess(a);
  const double bendB = one.atEnd - sc_trigamma_excess(b);
  const double across = shape.q * bendA - shape.p * bendB;
  return (sc_here){
      .value = sc_log(shape.peak) - depth - zero.atEnd * sc_log(a) - one.atEnd * sc_log(b),
      .gradient0 = byTotal, .gradient1 = byOdds,
      .hessian = {
          {bendA + bendB + sc_trigamma_excess(a + b), across},
          {across, shape.q * shape.q * bendA + shape.p * shape.p * bendB - a * shape.q}}};
}

SC_INLINE bool sc_is_finite_expansion(const sc_here *fields) {
  double total = fields->value;
  total += fields->gradient0 + fields->hessian.item0.item0;
  total += fields->gradient1 + fields->hessian.item1.item1;
  return sc_is_finite(total);
}

SC_IN_LOOP double sc_stiffness(double hessian00, double hessian01, double hessian10,
    double hessian11, int32_t i) {
  const double_pair items =
      i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
  const double own = sc_abs(i == 0 ? items.item0 : items.item1);
  return own < 1.0 ? 1.0 : own;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_stiffness_in_lanes(double hessian00, double hessian01, double hessian10,
    double hessian11, int32_t i) {
  const double_pair items =
      i == 0 ? ((double_pair){hessian00, hessian01}) : ((double_pair){hessian10, hessian11});
  const double own = sc_abs(SC_CHOOSE(i == 0, items.item0, items.item1));
  return SC_CHOOSE(own < 1.0, 1.0, own);
}
#else
#define sc_stiffness_in_lanes sc_stiffness
#endif

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_entry(sc_beta_double_array factor, int32_t order,
    const sc_entry *entry) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_pair items =
          i == 0 ? entry->stiffnessHessian.item0 : entry->stiffnessHessian.item1;
      double rest = (i == j
          ? 0.0 *
              sc_stiffness(entry->stiffnessHessian.item0.item0, entry->stiffnessHessian.item0.item1,
                  entry->stiffnessHessian.item1.item0, entry->stiffnessHessian.item1.item1, i)
          : 0.0) -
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

/* Overwrites the right-hand side `x` with the solution, given the result of `factorise`. */
static void sc_solve_factored(sc_beta_double_array factor, sc_beta_double_array x) {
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
SC_VECTORISED double sc_damped_step_damping0(sc_here fields, sc_beta_double_array factor,
    sc_beta_double_array step) {
  const bool condition = sc_factorise_of_entry(factor, step.length,
      SC_TEMPORARY(sc_entry, {.stiffnessHessian = fields.hessian}));
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0, fields.gradient1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(fields.hessian.item0.item0, fields.hessian.item0.item1,
        fields.hessian.item1.item0, fields.hessian.item1.item1, i) *
        step.data[i] * step.data[i];
  }
  return sc_sqrt(squares);
}

static double sc_promised_gain(double gain_part, double gradient1, sc_beta_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_beta_double_array step, double compared_part, double point1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) > sc_at_least(0.5 * sc_abs(i == 0 ? compared_part : point1), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_beta_double_array step, double_pair *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_entry_with_damping(sc_beta_double_array factor, int32_t order,
    const sc_entry_with_damping *entry) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_pair items =
          i == 0 ? entry->stiffnessHessian.item0 : entry->stiffnessHessian.item1;
      double rest = (i == j
          ? entry->damping *
              sc_stiffness(entry->stiffnessHessian.item0.item0, entry->stiffnessHessian.item0.item1,
                  entry->stiffnessHessian.item1.item0, entry->stiffnessHessian.item1.item1, i)
          : 0.0) -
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
SC_VECTORISED double sc_damped_step(sc_here fields, double damping, sc_beta_double_array factor,
    sc_beta_double_array step) {
  const bool condition = sc_factorise_of_entry_with_damping(factor, step.length,
      SC_TEMPORARY(sc_entry_with_damping,
          {.damping = damping, .stiffnessHessian = fields.hessian}));
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0, fields.gradient1);
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(fields.hessian.item0.item0, fields.hessian.item0.item1,
        fields.hessian.item1.item0, fields.hessian.item1.item1, i) *
        step.data[i] * step.data[i];
  }
  return sc_sqrt(squares);
}

/* Fills `step` with the least damped step that fits, and returns its length. */
SC_INLINE double sc_longest_step(const sc_here *here, sc_beta_double_array factor,
    sc_beta_double_array step, double *radius, sc_beta_double_array fits_step, double_pair *point) {
  double tooLittle = 1e-16;
  double enough = 1e+24;
  for (int32_t bisection = 0; bisection < 14; bisection++) {
    const double damping = sc_sqrt(tooLittle * enough);
    const double dampedStepResult = sc_damped_step(*here, damping, factor, step);
    if (sc_fits(radius, fits_step, point, dampedStepResult)) {
      enough = damping;
    } else {
      tooLittle = damping;
    }
  }
  return sc_damped_step(*here, enough, factor, step);
}

/*
 * Newton's method in a trust region, for a few coordinates. It never throws.
 *
 * It has converged when the function is concave and the next step is below `tolX`, or is short
 * and promises less than `tolFun` per observation; that step is still taken. An evaluation is one
 * point tried, with its derivatives.
 */
SC_INLINE sc_maximise_result sc_maximise(sc_summarise_item zero, sc_summarise_item one, double a,
    double b) {
  double factor_items[4];
  const sc_beta_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_beta_double_array step = {step_items, 2};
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
    const double_pair trial = {items.item0 + step.data[0], items.item1 + step.data[1]};
    const double floor = here.value - sc_rounding_of(here.value, 1);
    const double_pair atResult = sc_at(a, b, trial);
    const sc_here there = sc_expand(zero, one, atResult.item0, atResult.item1);
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = trial;
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      if (levelSteps == 4) {
        return (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .outcome = length > 0.001 ? 1 : 2};
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001) {
        return (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 0};
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        return (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, factor, step);
    const double gain = sc_promised_gain(here.gradient0, here.gradient1, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12)) {
      const double_pair inner_items = point;
      return (sc_maximise_result){
          .point0 = inner_items.item0 + step.data[0], .point1 = inner_items.item1 + step.data[1],
          .outcome = 0};
    }
    if (iterations > 200.0) {
      return (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 3};
    }
    if (sc_fits(&radius, step, &point, newtonLength)) {
      length = newtonLength;
    } else {
      length = sc_longest_step(SC_TEMPORARY(sc_here, here), factor, step, &radius, step, &point);
    }
    if (!(length <= radius)) {
      return (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 2};
    }
  }
  return (sc_maximise_result){.point0 = point.item0, .point1 = point.item1, .outcome = 4};
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_beta_NO_ESTIMATE_3);
  }
  if (outcome == 3) {
    return sc_fail(sc_beta_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_beta_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_beta_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_beta_NO_ESTIMATE_4);
}

SC_IN_LOOP double_triple sc_beta_covariance(const sc_prepared_beta_covariance *prepared, double x) {
  const double mean = sc_from_zero(x);
  const double y = sc_from_one(x);
  const double gap = sc_beta_gap(&prepared->scoresOf.shape, mean, y);
  const double depthA = sc_deviance_by_gap(prepared->scoresOf.a, gap, mean, prepared->scoresOf.p) +
      prepared->scoresOf.a * 0.0;
  const double depthB = sc_deviance_by_gap(prepared->scoresOf.b, -gap, y, prepared->scoresOf.q) +
      prepared->scoresOf.b * 0.0;
  const double byA = prepared->scoresOf.baseA - depthA - (x < 1.4916681462400413e-154 ? 1.0 : 0.0);
  const double byB = prepared->scoresOf.baseB - depthB - (x == 1.0 ? 1.0 : 0.0);
  const double u = byA + byB;
  const double v = gap + prepared->scoresOf.q * byA - prepared->scoresOf.p * byB;
  return (double_triple){u * u, u * v, v * v};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_triple sc_beta_covariance_in_lanes(const sc_prepared_beta_covariance *prepared,
    double x) {
  const double mean = sc_from_zero_in_lanes(x);
  const double y = sc_from_one_in_lanes(x);
  const double gap = sc_beta_gap_in_lanes(&prepared->scoresOf.shape, mean, y);
  const double depthA = sc_deviance_by_gap_in_lanes(prepared->scoresOf.a, gap, mean,
      prepared->scoresOf.p) +
      prepared->scoresOf.a * 0.0;
  const double depthB = sc_deviance_by_gap_in_lanes(prepared->scoresOf.b, -gap, y,
      prepared->scoresOf.q) +
      prepared->scoresOf.b * 0.0;
  const double byA =
      prepared->scoresOf.baseA - depthA - SC_CHOOSE(x < 1.4916681462400413e-154, 1.0, 0.0);
  const double byB = prepared->scoresOf.baseB - depthB - SC_CHOOSE(x == 1.0, 1.0, 0.0);
  const double u = byA + byB;
  const double v = gap + prepared->scoresOf.q * byA - prepared->scoresOf.p * byB;
  return (double_triple){u * u, u * v, v * v};
}
#else
#define sc_beta_covariance_in_lanes sc_beta_covariance
#endif

SC_IN_LOOP void sc_array_for_each_with_lane_double_list2(double term, double list1, double list2,
    sc_beta_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, term, 0);
  sc_add_by_blocks_at(sums, lane, weight, list1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list2, 2);
}

SC_VECTORISED sc_status sc_add_by_blocks_by_beta_covariance(sc_read_sample_result sample,
    sc_prepared_beta_covariance terms, sc_beta_double_array sums) {
  double values_items[16];
  const sc_beta_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_beta_double_array list = {array_items, 16};
  const sc_beta_double_array weights = sc_array_fill_for_add_by_blocks(list, 1);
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
      const double_triple betaCovarianceResult =
          sc_beta_covariance_in_lanes(&terms, values.data[lane]);
      sc_array_for_each_with_lane_double_list2(betaCovarianceResult.item0,
          betaCovarianceResult.item1, betaCovarianceResult.item2, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_array_for_each_of_optional_double_array_double_list2(double term, double list1,
    double list2, sc_beta_double_array sums, int32_t row, optional_double_array frequency,
    double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, term, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list2, 2);
}

SC_INLINE sc_status sc_add_by_rows_by_beta_covariance(sc_beta_double_array values,
    optional_double_array frequency, const sc_prepared_beta_covariance *terms,
    sc_beta_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_triple betaCovarianceResult = sc_beta_covariance(terms, values.data[row]);
    sc_array_for_each_of_optional_double_array_double_list2(betaCovarianceResult.item0,
        betaCovarianceResult.item1, betaCovarianceResult.item2, sums, row, frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_beta_covariance(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_beta_covariance *terms,
    double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_beta_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_beta_covariance(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_beta_covariance(sample->values, sample->frequency, terms, sums));
  }
  *result = (double_triple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2)};
  workspace->next = before_call;
  return SC_OK;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
static bool sc_factorise_order2(sc_beta_double_array factor, double hessian00, double hessian01,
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
SC_INLINE double_pair_pair sc_covariance_from_hessian(double hessian00, double hessian01,
    double hessian10, double hessian11) {
  double factor_items[4];
  const sc_beta_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_beta_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_beta_double_array list = {array_items, 4};
  const sc_beta_double_array entries = sc_array_fill_for_extremes_by_lanes(list, SC_NAN);
  const bool isKnown = sc_factorise_order2(factor, hessian00, hessian01, hessian10, hessian11);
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

SC_INLINE double sc_product(double uu, double uv, double vv, double_single left,
    double_single right) {
  return uu + uv * right.item1 + left.item1 * (uv + vv * right.item1);
}

SC_IN_LOOP double sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x) {
  const double divisor =
      x < 1.4916681462400413e-154 ? prepared->a : x == 1.0 ? prepared->b : x * (1.0 - x);
  const double betaDevianceX = sc_from_zero(x);
  const double y = sc_from_one(x);
  return prepared->logPeak -
      sc_depth_at(&prepared->shape, betaDevianceX, y,
          sc_beta_gap(&prepared->shape, betaDevianceX, y)) -
      sc_log(divisor);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(
    const sc_prepared_negative_log_likelihood *prepared, double x) {
  const double divisor = SC_CHOOSE(x < 1.4916681462400413e-154, prepared->a,
      SC_CHOOSE(x == 1.0, prepared->b, x * (1.0 - x)));
  const double betaDevianceX = sc_from_zero_in_lanes(x);
  const double y = sc_from_one_in_lanes(x);
  return prepared->logPeak -
      sc_depth_at_in_lanes(&prepared->shape, betaDevianceX, y,
          sc_beta_gap_in_lanes(&prepared->shape, betaDevianceX, y)) -
      sc_log(divisor);
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_depth_at(sc_read_sample_result sample,
    sc_prepared_negative_log_likelihood terms, sc_beta_double_array sums) {
  double values_items[16];
  const sc_beta_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_beta_double_array list = {array_items, 16};
  const sc_beta_double_array weights = sc_array_fill_for_add_by_blocks(list, 1);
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

SC_INLINE sc_status sc_add_by_rows_by_depth_at(sc_beta_double_array values,
    optional_double_array frequency, const sc_prepared_negative_log_likelihood *terms,
    sc_beta_double_array sums) {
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
SC_INLINE sc_status sc_sum_terms_by_depth_at(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single_with_item0 *result) {
  double sums_items[16];
  const sc_beta_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_depth_at(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_depth_at(sample->values, sample->frequency, terms, sums));
  }
  *result = (double_single_with_item0){sc_sum_terms_at(sums, 0)};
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

static sc_beta_status sc_beta_try_cdf(double x, double a, double b, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(a, b)) {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    return sc_from_tail_at_for_beta_try_cdf(&shape, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_beta_status sc_beta_try_survival(double x, double a, double b, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(a, b)) {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    return sc_from_tail_at_for_beta_try_survival(&shape, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_beta_status sc_beta_try_icdf(double probability, double a, double b, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(a, b)) {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    const sc_beta_guide_result guide = sc_beta_guide(&shape);
    return sc_on_probabilities(
        SC_TEMPORARY(sc_prepared_on_probabilities, {.solve = {.guide = guide, .shape = shape}}),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_beta_status sc_beta_try_pdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double a, double b) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(a, b)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_beta_pdf evaluate = sc_beta_pdf_of_double(a, b);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_beta_pdf_at(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

static sc_beta_status sc_beta_try_cdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double a, double b, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BETA_CDF_ARRAY_WORKSPACE_SIZE));
  if (!sc_are_valid(a, b)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    if (SC_HAS_VECTORS != 0 && (int32_t)x_length >= 16) {
      SC_TRY(sc_fill_in_blocks_cdf(&arena,
          (sc_beta_double_array){(double *)SC_READ_ONLY(x), (int32_t)x_length},
          (sc_beta_double_array){results, (int32_t)results_length}, &shape, a, b));
    } else {
      for (int32_t i = 0; i < (int32_t)x_length; i++) {
        double fromTailResult = 0.0;
        SC_TRY(sc_from_tail_at_for_beta_try_cdf(&shape, x[i], &fromTailResult));
        SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
        results[i] = fromTailResult;
      }
    }
  }
  return SC_OK;
}

static sc_beta_status sc_beta_try_survival_array(const double *x, size_t x_length, double *results,
    size_t results_length, double a, double b, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BETA_SURVIVAL_ARRAY_WORKSPACE_SIZE));
  if (!sc_are_valid(a, b)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    if (SC_HAS_VECTORS != 0 && (int32_t)x_length >= 16) {
      SC_TRY(sc_fill_in_blocks_survival(&arena,
          (sc_beta_double_array){(double *)SC_READ_ONLY(x), (int32_t)x_length},
          (sc_beta_double_array){results, (int32_t)results_length}, &shape, a, b));
    } else {
      for (int32_t i = 0; i < (int32_t)x_length; i++) {
        double fromTailResult = 0.0;
        SC_TRY(sc_from_tail_at_for_beta_try_survival(&shape, x[i], &fromTailResult));
        SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
        results[i] = fromTailResult;
      }
    }
  }
  return SC_OK;
}

static sc_beta_status sc_beta_try_icdf_array(const double *probability, size_t probability_length,
    double *results, size_t results_length, double a, double b, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BETA_ICDF_ARRAY_WORKSPACE_SIZE));
  if (!sc_are_valid(a, b)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_beta_shape_result shape = sc_beta_shape(a, b);
    const sc_beta_guide_result guide = sc_beta_guide(&shape);
    const sc_prepared_on_probabilities evaluate = (sc_prepared_on_probabilities){
        .solve = {.guide = guide, .shape = shape}};
    if (SC_HAS_VECTORS != 0 && (int32_t)probability_length >= 16) {
      SC_TRY(sc_fill_in_blocks_icdf(&arena,
          (sc_beta_double_array){(double *)SC_READ_ONLY(probability), (int32_t)probability_length},
          (sc_beta_double_array){results, (int32_t)results_length}, &evaluate, a, b));
    } else {
      for (int32_t i = 0; i < (int32_t)probability_length; i++) {
        double onProbabilitiesResult = 0.0;
        SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
        SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
        results[i] = onProbabilitiesResult;
      }
    }
  }
  return SC_OK;
}

static sc_beta_status sc_beta_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 9. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BETA_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample((sc_beta_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (sample.min < 0.0 || sample.max > 1.0) {
    return sc_fail(sc_beta_OUTSIDE_SUPPORT_2);
  }
  if (sample.min == sample.max) {
    return sc_fail(sc_beta_DEGENERATE_SAMPLE);
  }
  sc_summarise_item_pair summariseResult = SC_ZERO;
  SC_TRY(sc_summarise(&arena, &sample, &summariseResult));
  if (summariseResult.item0.atEnd + summariseResult.item1.atEnd > 1.0 - 0.5 / sample.count) {
    return sc_fail(sc_beta_NO_ESTIMATE_2);
  }
  const double slack = -2.0 *
      (summariseResult.item0.mean * sc_expm1(-summariseResult.item0.shortfall) +
          summariseResult.item1.mean * sc_expm1(-summariseResult.item1.shortfall));
  if (!(slack > 0.0)) {
    return sc_fail(sc_beta_DEGENERATE_SAMPLE_2);
  }
  const double a =
      0.5 + summariseResult.item0.mean * sc_exp(-summariseResult.item0.shortfall) / slack;
  const double b =
      0.5 + summariseResult.item1.mean * sc_exp(-summariseResult.item1.shortfall) / slack;
  const sc_maximise_result maximiseResult =
      sc_maximise(summariseResult.item0, summariseResult.item1, a, b);
  SC_TRY(sc_require_maximum(maximiseResult.outcome));
  const double_pair items =
      sc_at(a, b, (double_pair){maximiseResult.point0, maximiseResult.point1});
  const double first = items.item0;
  const double second = items.item1;
  if ((summariseResult.item0.atEnd > 0.0 && second * 1.4916681462400413e-154 > 0.0001) ||
      (summariseResult.item1.atEnd > 0.0 && first * 1.1102230246251565e-16 > 0.0001)) {
    return sc_fail(sc_beta_DEGENERATE_SAMPLE_2);
  }
  double betaCovarianceA = 0.0;
  SC_TRY(sc_representable(first, &betaCovarianceA));
  double betaCovarianceB = 0.0;
  SC_TRY(sc_representable(second, &betaCovarianceB));
  const sc_beta_shape_result shape = sc_beta_shape(betaCovarianceA, betaCovarianceB);
  const sc_prepared_scores_with scoresOf = sc_scores_with(&shape);
  double_triple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_beta_covariance(&arena, &sample,
      SC_TEMPORARY(sc_prepared_beta_covariance, {.scoresOf = scoresOf}), &sumTermsResult));
  const double uu = sumTermsResult.item0;
  const double uv = sumTermsResult.item1;
  const double vv = sumTermsResult.item2;
  const bool isSingular = uu * vv - uv * uv < 9.999999999999999e-11 * (uu + sample.count) * vv;
  const double hessian01 = -uv;
  const double_single left = {shape.q};
  const double_single right = {-shape.p};
  const double_pair_pair covarianceFromHessianResult =
      sc_covariance_from_hessian(isSingular ? SC_NAN : -uu, hessian01, hessian01, -vv);
  const double covarianceOfLogsUu = covarianceFromHessianResult.item0.item0;
  const double covarianceOfLogsUv = covarianceFromHessianResult.item0.item1;
  const double covarianceOfLogsVv = covarianceFromHessianResult.item1.item1;
  const double across = betaCovarianceA *
      sc_product(covarianceOfLogsUu, covarianceOfLogsUv, covarianceOfLogsVv, left, right) *
      betaCovarianceB;
  const double variance = betaCovarianceA *
      sc_product(covarianceOfLogsUu, covarianceOfLogsUv, covarianceOfLogsVv, left, left) *
      betaCovarianceA;
  const double usable_variance = betaCovarianceB *
      sc_product(covarianceOfLogsUu, covarianceOfLogsUv, covarianceOfLogsVv, right, right) *
      betaCovarianceB;
  const double covariance_part = variance < 2.2250738585072014e-308 ? SC_NAN : variance;
  const double covariance11 = usable_variance < 2.2250738585072014e-308 ? SC_NAN : usable_variance;
  const double logPeak = sc_log(shape.peak);
  double_single_with_item0 negativeLogLikelihoodSumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_depth_at(&sample,
      SC_TEMPORARY(sc_prepared_negative_log_likelihood,
          {.a = betaCovarianceA, .b = betaCovarianceB, .logPeak = logPeak, .shape = shape}),
      &negativeLogLikelihoodSumTermsResult));
  const double negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = {{covariance_part, across}, {across, covariance11}}};
  sc_write_fit_at_of_prepared_write_fit(&visit, betaCovarianceA, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, betaCovarianceB, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_beta_status sc_beta_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_beta_INVALID_OPTION_3);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_beta_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_beta_INVALID_PARAMETER_2);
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

double sc_beta_pdf(double x, double a, double b) {
  return sc_are_valid(a, b)
      ? sc_beta_pdf_at(SC_TEMPORARY(sc_prepared_beta_pdf, sc_beta_pdf_of_double(a, b)), x)
      : SC_NAN;
}

double sc_beta_cdf(double x, double a, double b) {
  double result = SC_NAN;
  const sc_status status = sc_beta_try_cdf(x, a, b, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_beta_survival(double x, double a, double b) {
  double result = SC_NAN;
  const sc_status status = sc_beta_try_survival(x, a, b, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_beta_icdf(double probability, double a, double b) {
  double result = SC_NAN;
  const sc_status status = sc_beta_try_icdf(probability, a, b, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_beta_mean(double a, double b) {
  return sc_are_valid(a, b) ? sc_share(a, b) : SC_NAN;
}

double sc_beta_variance(double a, double b) {
  return sc_are_valid(a, b) ? sc_beta_variance_of_double(a, b) : SC_NAN;
}

sc_status sc_beta_pdf_array(const double *x, size_t count, double a, double b, double *results) {
  return sc_beta_try_pdf_array(x, count, results, count, a, b);
}

sc_status sc_beta_cdf_array(const double *x, size_t count, double a, double b, double *results) {
  double scratch[SC_BETA_CDF_ARRAY_WORKSPACE_SIZE / 8u];
  return sc_beta_try_cdf_array(x, count, results, count, a, b, scratch, sizeof scratch);
}

sc_status sc_beta_survival_array(const double *x, size_t count, double a, double b,
    double *results) {
  double scratch[SC_BETA_SURVIVAL_ARRAY_WORKSPACE_SIZE / 8u];
  return sc_beta_try_survival_array(x, count, results, count, a, b, scratch, sizeof scratch);
}

sc_status sc_beta_icdf_array(const double *probability, size_t count, double a, double b,
    double *results) {
  double scratch[SC_BETA_ICDF_ARRAY_WORKSPACE_SIZE / 8u];
  return sc_beta_try_icdf_array(probability, count, results, count, a, b, scratch, sizeof scratch);
}

sc_status sc_beta_fit(const double *data, size_t count, const double *frequency,
    sc_beta_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_beta_try_fit(data, count, frequency, frequency == NULL ? 0u : count, numbers,
      workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_beta_cause_status(fit->cause);
}

const char *sc_beta_fit_message(const sc_beta_fit_result *fit) {
  return sc_beta_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_beta_intervals(const sc_beta_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_beta_cause_status(sc_beta_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_beta)
SC_MEND_EXPORTED(sc_beta, sc_beta_pdf)
SC_MEND_EXPORTED(sc_beta, sc_beta_cdf)
SC_MEND_EXPORTED(sc_beta, sc_beta_survival)
SC_MEND_EXPORTED(sc_beta, sc_beta_icdf)
SC_MEND_EXPORTED(sc_beta, sc_beta_mean)
SC_MEND_EXPORTED(sc_beta, sc_beta_variance)
SC_MEND_EXPORTED(sc_beta, sc_beta_pdf_array)
SC_MEND_EXPORTED(sc_beta, sc_beta_cdf_array)
SC_MEND_EXPORTED(sc_beta, sc_beta_survival_array)
SC_MEND_EXPORTED(sc_beta, sc_beta_icdf_array)
SC_MEND_EXPORTED(sc_beta, sc_beta_fit)
SC_MEND_EXPORTED(sc_beta, sc_beta_fit_message)
SC_MEND_EXPORTED(sc_beta, sc_beta_intervals)
SC_MEND(sc_beta, sc_beta_cause_message)
SC_MEND(sc_beta, sc_beta_cause_status)
SC_MEND(sc_beta, sc_is_in_domain)
SC_MEND(sc_beta, sc_are_valid)
SC_MEND(sc_beta, sc_log_series)
SC_MEND(sc_beta, sc_remainder)
SC_MEND(sc_beta, sc_log_of_reduced)
SC_MEND(sc_beta, sc_reduce_ordinary)
SC_MEND(sc_beta, sc_unit_deviance)
SC_MEND(sc_beta, sc_unit_deviance_in_lanes)
SC_MEND(sc_beta, sc_deviance_by_gap)
SC_MEND(sc_beta, sc_deviance_by_gap_in_lanes)
SC_MEND(sc_beta, sc_depth_at)
SC_MEND(sc_beta, sc_depth_at_in_lanes)
SC_MEND(sc_beta, sc_shorten)
SC_MEND(sc_beta, sc_leading_half)
SC_MEND(sc_beta, sc_beta_gap)
SC_MEND(sc_beta, sc_beta_gap_in_lanes)
SC_MEND(sc_beta, sc_log_pdf)
SC_MEND(sc_beta, sc_beta_pdf_at)
SC_MEND(sc_beta, sc_log_gamma_ratio)
SC_MEND(sc_beta, sc_log_gamma1p)
SC_MEND(sc_beta, sc_gamma_peak)
SC_MEND(sc_beta, sc_beta_peak)
SC_MEND(sc_beta, sc_stirling_change)
SC_MEND(sc_beta, sc_rising_factorial)
SC_MEND(sc_beta, sc_small_power_law)
SC_MEND(sc_beta, sc_beta_shape)
SC_MEND(sc_beta, sc_beta_pdf_of_double)
SC_MEND(sc_beta, sc_small_beta_shape_log_power)
SC_MEND(sc_beta, sc_small_beta_shape_log_power_in_lanes)
SC_MEND(sc_beta, sc_small_shape_tail)
SC_MEND(sc_beta, sc_is_near_saddle)
SC_MEND(sc_beta, sc_signed_offset)
SC_MEND(sc_beta, sc_signed_offset_in_lanes)
SC_MEND(sc_beta, sc_beta_coefficients)
SC_MEND(sc_beta, sc_each_saddle_term_with_sum)
SC_MEND(sc_beta, sc_scaled_tail_ratio)
SC_MEND(sc_beta, sc_normal_scaled_tail)
SC_MEND(sc_beta, sc_normal_scaled_tail_in_lanes)
SC_MEND(sc_beta, sc_normal_part)
SC_MEND(sc_beta, sc_normal_part_in_lanes)
SC_MEND(sc_beta, sc_saddle_tail)
SC_MEND(sc_beta, sc_fraction_point)
SC_MEND(sc_beta, sc_fraction_weights)
SC_MEND(sc_beta, sc_terms)
SC_MEND(sc_beta, sc_advance)
SC_MEND(sc_beta, sc_is_unsettled)
SC_MEND(sc_beta, sc_continued_fraction)
SC_MEND(sc_beta, sc_beta_tail)
SC_MEND(sc_beta, sc_tail_value_not_is_upper_for_from_tail_at)
SC_MEND(sc_beta, sc_from_tail_at_for_beta_try_cdf)
SC_MEND(sc_beta, sc_tail_value_is_upper_for_from_tail_at)
SC_MEND(sc_beta, sc_from_tail_at_for_beta_try_survival)
SC_MEND(sc_beta, sc_near_end)
SC_MEND(sc_beta, sc_beta_guide)
SC_MEND(sc_beta, sc_rough_quantile_ratio)
SC_MEND(sc_beta, sc_saddle_offset)
SC_MEND(sc_beta, sc_saddle_offset_in_lanes)
SC_MEND(sc_beta, sc_beta_guide_outset)
SC_MEND(sc_beta, sc_beta_guide_outset_in_lanes)
SC_MEND(sc_beta, sc_newton_move_for_search)
SC_MEND(sc_beta, sc_move_from_u0)
SC_MEND(sc_beta, sc_add_term)
SC_MEND(sc_beta, sc_goes_on)
SC_MEND(sc_beta, sc_move_from)
SC_MEND(sc_beta, sc_corrected_for_short_move)
SC_MEND(sc_beta, sc_shortMove)
SC_MEND(sc_beta, sc_compare_for_search)
SC_MEND(sc_beta, sc_longStep)
SC_MEND(sc_beta, sc_longStep_in_lanes)
SC_MEND(sc_beta, sc_is_moderate)
SC_MEND(sc_beta, sc_search)
SC_MEND(sc_beta, sc_beta_guide_guess)
SC_MEND(sc_beta, sc_beta_guide_guess_in_lanes)
SC_MEND(sc_beta, sc_invert_tail)
SC_MEND(sc_beta, sc_from_odds)
SC_MEND(sc_beta, sc_from_odds_in_lanes)
SC_MEND(sc_beta, sc_on_probabilities)
SC_MEND(sc_beta, sc_share)
SC_MEND(sc_beta, sc_beta_variance_of_double)
SC_MEND(sc_beta, sc_kept_weights)
SC_MEND(sc_beta, sc_beta_tails)
SC_MEND(sc_beta, sc_array_fill_of_double)
SC_MEND(sc_beta, sc_kept_weights_lower_weights)
SC_MEND(sc_beta, sc_beta_tails_odd)
SC_MEND(sc_beta, sc_continued_fractions)
SC_MEND(sc_beta, sc_each_saddle_term_of_array)
SC_MEND(sc_beta, sc_map_lanes_by_normal_part)
SC_MEND(sc_beta, sc_saddle_tails)
SC_MEND(sc_beta, sc_array_fill_for_small_shape_tails)
SC_MEND(sc_beta, sc_factor)
SC_MEND(sc_beta, sc_map_lanes_with_a)
SC_MEND(sc_beta, sc_map_lanes_for_small_shape_tails)
SC_MEND(sc_beta, sc_map_lanes_with_b)
SC_MEND(sc_beta, sc_map_lanes_for_step_all_for_small_shape_tails)
SC_MEND(sc_beta, sc_map_lanes_for_small_shape_tails_of_array)
SC_MEND(sc_beta, sc_small_shape_tails)
SC_MEND(sc_beta, sc_beta_tails_fill)
SC_MEND(sc_beta, sc_tail_value_not_is_upper_for_blocks_tail_evaluate_block)
SC_MEND(sc_beta, sc_blocks_tail_evaluate_block_for_beta_try_cdf_array)
SC_MEND(sc_beta, sc_fill_in_blocks_cdf)
SC_MEND(sc_beta, sc_tail_value_is_upper_for_blocks_tail_evaluate_block)
SC_MEND(sc_beta, sc_blocks_tail_evaluate_block_for_beta_survival_array)
SC_MEND(sc_beta, sc_fill_in_blocks_survival)
SC_MEND(sc_beta, sc_ordinary_log)
SC_MEND(sc_beta, sc_ordinary_log_in_lanes)
SC_MEND(sc_beta, sc_map_lanes_by_ordinary_log)
SC_MEND(sc_beta, sc_map_lanes_for_guess_all)
SC_MEND(sc_beta, sc_guess_all)
SC_MEND(sc_beta, sc_count_numbers)
SC_MEND(sc_beta, sc_compare_for_step_all)
SC_MEND(sc_beta, sc_map_lanes_for_step_all)
SC_MEND(sc_beta, sc_beta_odds_quantiles)
SC_MEND(sc_beta, sc_step_all)
SC_MEND(sc_beta, sc_probe_all)
SC_MEND(sc_beta, sc_newton_move_for_invert_tails)
SC_MEND(sc_beta, sc_corrected_for_short_moves)
SC_MEND(sc_beta, sc_short_moves)
SC_MEND(sc_beta, sc_invert_tails)
SC_MEND(sc_beta, sc_blocks_icdf)
SC_MEND(sc_beta, sc_fill_in_blocks_icdf)
SC_MEND(sc_beta, sc_check_frequency)
SC_MEND(sc_beta, sc_array_fill_for_extremes_by_lanes)
SC_MEND(sc_beta, sc_take_of_array)
SC_MEND(sc_beta, sc_extremes_by_lanes)
SC_MEND(sc_beta, sc_read_sample)
SC_MEND(sc_beta, sc_array_fill_for_add_by_blocks)
SC_MEND(sc_beta, sc_is_plain_sample)
SC_MEND(sc_beta, sc_weight_at)
SC_MEND(sc_beta, sc_add_by_blocks_at)
SC_MEND(sc_beta, sc_array_for_each_with_lane_int_list2)
SC_MEND(sc_beta, sc_from_zero)
SC_MEND(sc_beta, sc_from_zero_in_lanes)
SC_MEND(sc_beta, sc_from_one)
SC_MEND(sc_beta, sc_from_one_in_lanes)
SC_MEND(sc_beta, sc_add_by_blocks_by_array_for_each)
SC_MEND(sc_beta, sc_add_by_rows_at)
SC_MEND(sc_beta, sc_array_for_each_of_optional_double_array_int_list2)
SC_MEND(sc_beta, sc_add_by_rows_by_array_for_each)
SC_MEND(sc_beta, sc_sum_of_lanes)
SC_MEND(sc_beta, sc_sum_terms_at)
SC_MEND(sc_beta, sc_sum_terms_by_array_for_each)
SC_MEND(sc_beta, sc_add_by_blocks_of_int)
SC_MEND(sc_beta, sc_add_by_rows_of_int)
SC_MEND(sc_beta, sc_sum_terms_of_int)
SC_MEND(sc_beta, sc_take_blocks)
SC_MEND(sc_beta, sc_sum_logs)
SC_MEND(sc_beta, sc_log_shortfall)
SC_MEND(sc_beta, sc_log_shortfall_in_lanes)
SC_MEND(sc_beta, sc_summarise_at)
SC_MEND(sc_beta, sc_summarise_at_in_lanes)
SC_MEND(sc_beta, sc_add_by_blocks_of_double)
SC_MEND(sc_beta, sc_add_by_rows_of_double)
SC_MEND(sc_beta, sc_sum_terms_of_double)
SC_MEND(sc_beta, sc_summarise)
SC_MEND(sc_beta, sc_rounding_of)
SC_MEND(sc_beta, sc_at)
SC_MEND(sc_beta, sc_digamma_ratio)
SC_MEND(sc_beta, sc_digamma_excess)
SC_MEND(sc_beta, sc_scores_with)
SC_MEND(sc_beta, sc_trigamma_ratio)
SC_MEND(sc_beta, sc_trigamma_excess)
SC_MEND(sc_beta, sc_expand)
SC_MEND(sc_beta, sc_is_finite_expansion)
SC_MEND(sc_beta, sc_stiffness)
SC_MEND(sc_beta, sc_stiffness_in_lanes)
SC_MEND(sc_beta, sc_factorise_of_entry)
SC_MEND(sc_beta, sc_solve_factored)
SC_MEND(sc_beta, sc_damped_step_damping0)
SC_MEND(sc_beta, sc_promised_gain)
SC_MEND(sc_beta, sc_is_modest)
SC_MEND(sc_beta, sc_fits)
SC_MEND(sc_beta, sc_factorise_of_entry_with_damping)
SC_MEND(sc_beta, sc_damped_step)
SC_MEND(sc_beta, sc_longest_step)
SC_MEND(sc_beta, sc_maximise)
SC_MEND(sc_beta, sc_require_maximum)
SC_MEND(sc_beta, sc_representable)
SC_MEND(sc_beta, sc_beta_covariance)
SC_MEND(sc_beta, sc_beta_covariance_in_lanes)
SC_MEND(sc_beta, sc_array_for_each_with_lane_double_list2)
SC_MEND(sc_beta, sc_add_by_blocks_by_beta_covariance)
SC_MEND(sc_beta, sc_array_for_each_of_optional_double_array_double_list2)
SC_MEND(sc_beta, sc_add_by_rows_by_beta_covariance)
SC_MEND(sc_beta, sc_sum_terms_by_beta_covariance)
SC_MEND(sc_beta, sc_factorise_order2)
SC_MEND(sc_beta, sc_covariance_from_hessian)
SC_MEND(sc_beta, sc_product)
SC_MEND(sc_beta, sc_negative_log_likelihood)
SC_MEND(sc_beta, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_beta, sc_add_by_blocks_by_depth_at)
SC_MEND(sc_beta, sc_add_by_rows_by_depth_at)
SC_MEND(sc_beta, sc_sum_terms_by_depth_at)
SC_MEND(sc_beta, sc_write_fit_at_with_j)
SC_MEND(sc_beta, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_beta, sc_margin)
SC_MEND(sc_beta, sc_log_interval)
SC_MEND(sc_beta, sc_beta_try_cdf)
SC_MEND(sc_beta, sc_beta_try_survival)
SC_MEND(sc_beta, sc_beta_try_icdf)
SC_MEND(sc_beta, sc_beta_try_pdf_array)
SC_MEND(sc_beta, sc_beta_try_cdf_array)
SC_MEND(sc_beta, sc_beta_try_survival_array)
SC_MEND(sc_beta, sc_beta_try_icdf_array)
SC_MEND(sc_beta, sc_beta_try_fit)
SC_MEND(sc_beta, sc_beta_try_intervals)
SC_MEND_END
#endif

