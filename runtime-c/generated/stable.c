/* Generated from src/engine by `npm run runtime`; do not edit. */
/*
 * Stable: alpha is positive and finite;
 * beta is finite;
 * gam is positive and finite;
 * delta is finite;
 * alpha must be at most 2;
 * beta must be between −1 and 1.
 */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_stable_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_stable_SIZE_MISMATCH = 33,
  /* frequency must be whole numbers, zero or more */
  sc_stable_INVALID_OPTION = 34,
  /* data has no value to fit */
  sc_stable_EMPTY_SAMPLE = 35,
  /* data has an infinite value */
  sc_stable_OUTSIDE_SUPPORT = 36,
  /* the total frequency is so large that sums overflow */
  sc_stable_INVALID_OPTION_2 = 37,
  /* every value of data is censored */
  sc_stable_NO_ESTIMATE = 38,
  /* data for Stable must have at least two distinct values */
  sc_stable_DEGENERATE_SAMPLE = 40,
  /* Stable has no finite estimate: half of data or more is one value */
  sc_stable_NO_ESTIMATE_2 = 41,
  /* the Stable estimate is beyond the range of a double: rescale data */
  sc_stable_NO_ESTIMATE_3 = 42,
  /* Stable has no finite estimate: the likelihood rises without bound as alpha and gam fall around one value, so data has too few distinct values, or tails too heavy */
  sc_stable_NO_ESTIMATE_4 = 43,
  /* Stable has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_stable_NO_ESTIMATE_5 = 44,
  /* the Stable fit did not converge within maxIter */
  sc_stable_NO_CONVERGENCE_2 = 45,
  /* the Stable fit did not converge within maxFunEvals */
  sc_stable_NO_CONVERGENCE_3 = 46,
  /* the Stable fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_stable_NO_CONVERGENCE_4 = 47,
  /* alpha must be between 0 and 1 */
  sc_stable_INVALID_OPTION_3 = 48,
  /* alpha of Stable must be positive and finite */
  sc_stable_INVALID_PARAMETER = 49,
  /* beta of Stable must be finite */
  sc_stable_INVALID_PARAMETER_2 = 50,
  /* gam of Stable must be positive and finite */
  sc_stable_INVALID_PARAMETER_3 = 51,
  /* delta of Stable must be finite */
  sc_stable_INVALID_PARAMETER_4 = 52,
  /* in Stable, alpha must be at most 2 */
  sc_stable_INVALID_PARAMETER_5 = 53,
  /* in Stable, beta must be between −1 and 1 */
  sc_stable_INVALID_PARAMETER_6 = 54
};

typedef struct {
  double *data;
  int32_t length;
} sc_stable_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double alpha;
  double beta;
  double gap;
  double skew;
  double norm;
  double span;
  double rest;
  double scaledRest;
} sc_side_of_result;

typedef struct {
  sc_side_of_result right;
  sc_side_of_result left;
  double tailFactor;
  double logCore;
} sc_standard_of_result;

typedef struct {
  double shrink;
  double centre;
  double scale;
  double delta;
  double gam;
  sc_standard_of_result standard;
} sc_prepared_evaluator;

typedef struct {
  double item0;
  double item1;
  double item2;
  double item3;
} double_quadruple;

typedef struct {
  sc_side_of_result side;
  double scaled;
  double logScaled;
  bool isNear;
} sc_place_of_result;

typedef struct {
  double ofPsi;
  double ofPhi;
  double ofSum;
  double supplement;
  double difference;
} sc_angles_at_result;

typedef struct {
  double floor;
  double value;
} sc_integrals_at_result_for_stable_pdf;

typedef struct {
  double value;
  double error;
} sc_integrate_panel_result;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
} sc_empty_tail_result;

typedef struct {
  sc_prepared_evaluator densityAt;
  double_quadruple parameters;
} sc_prepared_stable_pdf;

typedef struct {
  double floor;
  double value;
  double complement;
} sc_integrals_at_result_with_complement;

typedef struct {
  sc_standard_of_result standard;
  double gam;
  double centre;
  double scale;
  double grow;
  double delta;
} sc_prepared_inverse;

typedef struct {
  sc_prepared_inverse icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_stable_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_stable_double_array values;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double rows;
  double last;
  double next;
} sc_survey_result;

typedef struct {
  sc_standard_of_result standard;
  double shift;
} sc_prepared_sums_at_with_standard;

typedef struct {
  sc_prepared_sums_at_with_standard logDensity;
  double core;
} sc_f_parts;

typedef struct {
  double value;
} sc_sums_for_stable_start;

typedef struct {
  double_quadruple origin;
  bool isPeaked;
  double a;
  double b;
  double location;
  double core;
} sc_chart_at_result_for_maximise;

typedef struct {
  double standardiseShrink;
  double centre;
  double scale;
  double offset;
  double shrink;
} sc_prepared_sums_at_with_standardise_shrink;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

typedef struct {
  double value;
  double slope;
  double slopeU;
  double bend;
  double bendU;
  double bendUU;
} sc_sums_with_slope;

typedef struct {
  double_quadruple item0;
  double_quadruple item1;
  double_quadruple item2;
  double_quadruple item3;
} double_quadruple_quadruple;

typedef struct {
  double value;
  double gradient0;
  double gradient1;
  double gradient2;
  double gradient3;
  double_quadruple_quadruple hessian;
} sc_here;

typedef struct {
  double_quadruple_quadruple hessian;
  double size;
} sc_stiffness_parts;

typedef struct {
  double_quadruple point;
  double value;
  int32_t outcome;
} sc_maximise_result;

typedef struct {
  double_quadruple estimate;
  double logLikelihood;
  int32_t outcome;
} sc_climb_result;

typedef struct {
  double_quadruple origin;
  bool isFree0;
  bool isFree1;
  bool isPeaked;
  double a;
  double b;
  double location;
  double core;
} sc_chart_at_result_with_is_free0;

typedef struct {
  double_quadruple_quadruple hessian;
} sc_expand_at_result;

typedef struct {
  double_quadruple rates;
} sc_is_held_parts;

typedef struct {
  sc_is_held_parts isHeld;
  double_quadruple_quadruple hessian;
} sc_information;

typedef struct {
  sc_is_held_parts isHeld;
  int32_t i;
  sc_stable_double_array entries;
} sc_prepared_covariance_from_hessian;

typedef struct {
  sc_chart_at_result_with_is_free0 chart;
  double byAlpha;
  double gam;
  double tangent;
  double beta;
} sc_to_delta_parts;

typedef struct {
  bool isFree0;
  bool isFree1;
  sc_to_delta_parts toDelta;
  double withDelta0;
  double withDelta1;
  double withDelta2;
  double withDelta3;
} sc_prepared_stable_covariance;

typedef struct {
  sc_stable_double_array fit;
  int32_t i;
  double_quadruple_quadruple covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_stable_double_array fit;
  double_quadruple_quadruple covariance;
} sc_prepared_write_fit;

static const double sc_log_exponential_nodes[5] = {
  -11.538298487283463, -6.006825104275353, -2.572470554238797, -0.40696152279295755,
  1.0394422129139904,
};

static const double sc_log_exponential_weights[5] = {
  0.00007023729350339639, 0.010508618090407177, 0.1912251824961304, 0.5883829114118279,
  0.2098130507081312,
};

static const double sc_kronrod_nodes[21] = {
  0.0021714184870959595, 0.01304673574141414, 0.034921254322145885, 0.06746831665550775,
  0.10959113670679155, 0.1602952158504878, 0.21862143266569767, 0.2833023029353764,
  0.3528035686492699, 0.4255628305091844, 0.5, 0.5744371694908156, 0.6471964313507301,
  0.7166976970646236, 0.7813785673343023, 0.8397047841495122, 0.8904088632932085,
  0.9325316833444922, 0.9650787456778541, 0.9869532642585859, 0.997828581512904,
};

static const double sc_kronrod_weights[21] = {
  0.005847319433685937, 0.016279081153982362, 0.027377948287175997, 0.03751983740545998,
  0.0465627272918488, 0.05469357940114882, 0.06174598813103292, 0.06735460865573667,
  0.07138796928853004, 0.07386955245066924, 0.07472277700145845, 0.07386955245066924,
  0.07138796928853004, 0.06735460865573667, 0.06174598813103292, 0.05469357940114882,
  0.0465627272918488, 0.03751983740545998, 0.027377948287175997, 0.016279081153982362,
  0.005847319433685937,
};

static const double sc_gauss_weights[21] = {
  0.0, 0.03333567215434407, 0.0, 0.0747256745752903, 0.0, 0.10954318125799102, 0.0,
  0.13463335965499817, 0.0, 0.14776211235737644, 0.0, 0.14776211235737644, 0.0, 0.13463335965499817,
  0.0, 0.10954318125799102, 0.0, 0.0747256745752903, 0.0, 0.03333567215434407, 0.0,
};

static const double sc_cosines[96] = {
  1.0, 0.9978589232386035, 0.9914448613738104, 0.9807852804032304, 0.9659258262890683,
  0.9469301294951057, 0.9238795325112867, 0.8968727415326884, 0.8660254037844387,
  0.8314696123025452, 0.7933533402912352, 0.7518398074789774, 0.7071067811865476,
  0.6593458151000688, 0.6087614290087207, 0.5555702330196024, 0.5000000000000001,
  0.44228869021900125, 0.38268343236508984, 0.3214394653031617, 0.25881904510252074,
  0.19509032201612833, 0.1305261922200517, 0.06540312923014327, 6.123233995736766e-17,
  -0.06540312923014314, -0.1305261922200516, -0.1950903220161282, -0.25881904510252063,
  -0.3214394653031616, -0.3826834323650895, -0.44228869021900113, -0.4999999999999998,
  -0.5555702330196024, -0.6087614290087207, -0.6593458151000688, -0.7071067811865475,
  -0.7518398074789773, -0.793353340291235, -0.831469612302545, -0.8660254037844387,
  -0.8968727415326881, -0.9238795325112867, -0.9469301294951056, -0.9659258262890682,
  -0.9807852804032304, -0.9914448613738104, -0.9978589232386035, -1.0, -0.9978589232386035,
  -0.9914448613738104, -0.9807852804032305, -0.9659258262890683, -0.9469301294951057,
  -0.9238795325112868, -0.8968727415326883, -0.8660254037844388, -0.8314696123025455,
  -0.7933533402912352, -0.7518398074789775, -0.7071067811865479, -0.6593458151000691,
  -0.6087614290087209, -0.5555702330196022, -0.5000000000000004, -0.44228869021900136,
  -0.3826834323650895, -0.3214394653031618, -0.25881904510252063, -0.19509032201612866,
  -0.13052619222005163, -0.06540312923014273, -1.8369701987210297e-16, 0.06540312923014237,
  0.13052619222005127, 0.1950903220161283, 0.2588190451025203, 0.3214394653031615,
  0.38268343236508917, 0.442288690219001, 0.5000000000000001, 0.5555702330196018,
  0.6087614290087199, 0.6593458151000691, 0.7071067811865474, 0.7518398074789775,
  0.7933533402912349, 0.8314696123025447, 0.8660254037844384, 0.8968727415326883,
  0.9238795325112868, 0.9469301294951056, 0.9659258262890681, 0.9807852804032303,
  0.9914448613738104, 0.9978589232386035,
};

static const double sc_moves_a[7] = {0.0, 1.0, -1.0, 0.0, 0.0, 1.0, -1.0};
static const double sc_moves_b[7] = {0.0, 0.0, 0.0, 1.0, -1.0, 1.0, -1.0};

static const char *sc_stable_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_stable_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_stable_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_stable_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_stable_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_stable_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_stable_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_stable_DEGENERATE_SAMPLE:
      found = "data for Stable must have at least two distinct values";
      break;
    case sc_stable_NO_ESTIMATE_2:
      found = "Stable has no finite estimate: half of data or more is one value";
      break;
    case sc_stable_NO_ESTIMATE_3:
      found = "the Stable estimate is beyond the range of a double: rescale data";
      break;
    case sc_stable_NO_ESTIMATE_4:
      found =
          "Stable has no finite estimate: the likelihood rises without bound as alpha and gam fall around one value, so data has too few distinct values, or tails too heavy";
      break;
    case sc_stable_NO_ESTIMATE_5:
      found =
          "Stable has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_stable_NO_CONVERGENCE_2:
      found = "the Stable fit did not converge within maxIter";
      break;
    case sc_stable_NO_CONVERGENCE_3:
      found = "the Stable fit did not converge within maxFunEvals";
      break;
    case sc_stable_NO_CONVERGENCE_4:
      found =
          "the Stable fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_stable_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_stable_INVALID_PARAMETER:
      found = "alpha of Stable must be positive and finite";
      break;
    case sc_stable_INVALID_PARAMETER_2:
      found = "beta of Stable must be finite";
      break;
    case sc_stable_INVALID_PARAMETER_3:
      found = "gam of Stable must be positive and finite";
      break;
    case sc_stable_INVALID_PARAMETER_4:
      found = "delta of Stable must be finite";
      break;
    case sc_stable_INVALID_PARAMETER_5:
      found = "in Stable, alpha must be at most 2";
      break;
    case sc_stable_INVALID_PARAMETER_6:
      found = "in Stable, beta must be between \342\210\2221 and 1";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_stable_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_stable_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_stable_INVALID_OPTION:
    case sc_stable_INVALID_OPTION_2:
    case sc_stable_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_stable_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_stable_OUTSIDE_SUPPORT:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_stable_NO_ESTIMATE:
    case sc_stable_NO_ESTIMATE_2:
    case sc_stable_NO_ESTIMATE_3:
    case sc_stable_NO_ESTIMATE_4:
    case sc_stable_NO_ESTIMATE_5:
      found = SC_NO_ESTIMATE;
      break;
    case sc_stable_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_stable_NO_CONVERGENCE_2:
    case sc_stable_NO_CONVERGENCE_3:
    case sc_stable_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_stable_INVALID_PARAMETER:
    case sc_stable_INVALID_PARAMETER_2:
    case sc_stable_INVALID_PARAMETER_3:
    case sc_stable_INVALID_PARAMETER_4:
    case sc_stable_INVALID_PARAMETER_5:
    case sc_stable_INVALID_PARAMETER_6:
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

static bool sc_are_valid_test(double alpha, double beta) {
  if (!(alpha <= 2.0)) {
    return false;
  }
  if (!(sc_abs(beta) <= 1.0)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double value, double areInDomainsPart, double values2, double values3) {
  const bool areInDomains = sc_is_in_domain(value) &&
      (sc_is_finite(areInDomainsPart) && (sc_is_in_domain(values2) && sc_is_finite(values3)));
  return areInDomains && sc_are_valid_test(value, areInDomainsPart);
}

static sc_status sc_side_of(double alpha, double beta, sc_side_of_result *result) {
  const double gap_part = alpha - 1.0;
  const double gap = sc_is_truthy(gap_part) ? gap_part : -1e-40;
  double tangent = 0.0;
  SC_TRY(sc_tangentOf(alpha, &tangent));
  const double size = sc_abs(tangent);
  const double cross = beta * size * size;
  const double sum = sc_atan2((1.0 + beta) * size, 1.0 - cross);
  const double supplement = sc_atan2((1.0 + beta) * size, cross - 1.0);
  const double scaledRest = gap < 0.0 ? supplement : sum;
  *result = (sc_side_of_result){
      .alpha = alpha, .beta = beta, .gap = gap, .skew = beta * tangent,
      .norm = sc_hypot(1.0, beta * tangent), .span = (gap < 0.0 ? sum : supplement) / alpha,
      .rest = (gap < 0.0
          ? sc_atan2((1.0 - beta) * size, 1.0 + cross)
          : 3.141592653589793 * gap + sum) /
          alpha,
      .scaledRest = scaledRest};
  return SC_OK;
}

static sc_status sc_standard_of(double alpha, double beta, sc_standard_of_result *result) {
  const double sine = sc_acuteSine(1.5707963267948966 * sc_min(alpha, 2.0 - alpha));
  sc_side_of_result right = SC_ZERO;
  SC_TRY(sc_side_of(alpha, beta, &right));
  sc_side_of_result left = SC_ZERO;
  SC_TRY(sc_side_of(alpha, -beta, &left));
  *result = (sc_standard_of_result){
      .right = right, .left = left,
      .tailFactor = sc_exp(sc_logGamma(1.0 + alpha)) * sine / (3.141592653589793 * alpha),
      .logCore = sc_logGamma(1.0 / alpha) - sc_logGamma(2.0 / alpha) - 46.0};
  return SC_OK;
}

/* With a scale this large, x − mu can overflow at an ordinary z unless both are halved. */
static double sc_shrink_for(double sigma) {
  return sigma > 1e+300 ? 0.5 : 1.0;
}

static sc_status sc_evaluator(const double_quadruple *items, sc_prepared_evaluator *result) {
  const double alpha = items->item0;
  const double beta = items->item1;
  const double gam = items->item2;
  const double delta = items->item3;
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(alpha, beta, &standard));
  const double shrink = sc_shrink_for(gam);
  const double centre = delta * shrink;
  const double scale = sc_abs(gam) * shrink;
  *result = (sc_prepared_evaluator){
      .shrink = shrink, .centre = centre, .scale = scale, .delta = delta, .gam = gam,
      .standard = standard};
  return SC_OK;
}

/* The least g, which is above zero only on a side whose tail is light. */
static double sc_floor_of(const sc_place_of_result *fields) {
  if (fields->side.beta != (fields->side.gap < 0.0 ? 1.0 : -1.0)) {
    return 0.0;
  }
  const double logAlpha =
      fields->side.alpha < 0.5 ? sc_log(fields->side.alpha) : sc_log1p(fields->side.gap);
  return sc_exp(fields->side.alpha / fields->side.gap * (fields->logScaled - logAlpha) +
      sc_log(sc_abs(fields->side.gap) * fields->side.norm));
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
  if (below < 0.0 && above > 0.0) {
    return 0.0;
  }
  const double magnitude = sc_split_magnitudes(sc_min(sc_abs(below), sc_abs(above)),
      sc_max(sc_abs(below), sc_abs(above)), reach);
  return below < 0.0 ? -magnitude : magnitude;
}

/* sin ψ − sin(alpha·φ), which is small all along the span when τ is large. */
static double sc_sine_gap(double supplement, double difference) {
  return 2.0 * sc_acuteSine(supplement / 2.0) * sc_acuteSine(difference / 2.0);
}

static double sc_log_g(const sc_place_of_result *fields, const sc_angles_at_result *angles) {
  const double base = fields->scaled * angles->ofPsi / angles->ofPhi;
  const bool isPlain = !fields->isNear && base > 1e-300 && base < 1e+300;
  const double logBase = isPlain
      ? sc_log(base)
      : fields->logScaled +
          (2.0 * angles->ofPsi > angles->ofPhi
              ? sc_log1p(sc_sine_gap(angles->supplement, angles->difference) / angles->ofPhi)
              : sc_log(angles->ofPsi / angles->ofPhi));
  return fields->side.alpha / fields->side.gap * logBase +
      sc_log(fields->side.norm * angles->ofSum / angles->ofPsi);
}

/* `low` is the distance to the end at which g is least, and `high` to the other. */
static sc_angles_at_result sc_angles_at(const sc_side_of_result *side, double low, double high) {
  const double phi = side->gap < 0.0 ? low : high;
  const double psi = side->gap < 0.0 ? high : low;
  const double supplement =
      (side->gap < 0.0 ? side->rest : side->scaledRest) + sc_abs(side->gap) * low;
  return (sc_angles_at_result){
      .ofPsi = sc_acuteSine(sc_min(psi, side->rest + phi)),
      .ofPhi = sc_acuteSine(sc_min(side->alpha * phi, side->scaledRest + side->alpha * psi)),
      .ofSum = sc_acuteSine(sc_min(psi + side->alpha * phi, supplement)), .supplement = supplement,
      .difference = psi - side->alpha * phi};
}

SC_INLINE sc_angles_at_result sc_angles_of(const sc_side_of_result *side, double odds) {
  return sc_angles_at(side, side->span * (odds / (1.0 + odds)), side->span / (1.0 + odds));
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_from0(const sc_place_of_result *place, double level,
    double slack, double *result) {
  double below = 0.0;
  double above = SC_INFINITY;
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
    const double excess_value = sc_log_g(place,
        SC_TEMPORARY(sc_angles_at_result,
            sc_angles_of(&place->side, sc_clamp(x, 1e-300, 1e+300)))) -
        level;
    const double value = sc_abs(excess_value) < slack ? 0.0 : excess_value;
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

/* The odds at which log g is within `slack` of a level. */
static sc_status sc_odds_where_from0(const sc_place_of_result *place, double level, double slack,
    double *result) {
  double findThresholdResult = 0.0;
  SC_TRY(sc_find_threshold_from0(place, level, slack, &findThresholdResult));
  *result = sc_clamp(findThresholdResult, 1e-300, 1e+300);
  return SC_OK;
}

/* |alpha − 1| × |d log g / dθ|, by the law of cosines in the triangle of the three sines. */
static double sc_steepness(double alpha, double gap, const sc_angles_at_result *angles) {
  const double excess = gap * angles->ofPsi * angles->ofPsi +
      sc_sine_gap(angles->supplement, angles->difference) * (angles->ofPsi + angles->ofPhi);
  return sc_abs(alpha * angles->ofSum + gap * excess / angles->ofSum) / angles->ofPsi /
      angles->ofPhi;
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_for_across_peak(const sc_place_of_result *place, double level,
    double from, double to, double *result) {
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
      *result = below == -SC_INFINITY ? below : above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    const double value = sc_log_g(place,
        SC_TEMPORARY(sc_angles_at_result,
            sc_angles_of(&place->side, sc_clamp(x, 1e-300, 1e+300)))) -
        level;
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

/* The odds at which log g is within `slack` of a level. */
static sc_status sc_odds_where_slack0(const sc_place_of_result *place, double level, double from,
    double to, double *result) {
  double findThresholdResult = 0.0;
  SC_TRY(sc_find_threshold_for_across_peak(place, level, from, to, &findThresholdResult));
  *result = sc_clamp(findThresholdResult, 1e-300, 1e+300);
  return SC_OK;
}

/* As means over t = log g with the weight exp(t − eᵗ), of what varies slowly with t. */
SC_INLINE sc_status sc_across_peak_is_density(const sc_place_of_result *place, double peak,
    sc_integrals_at_result_for_stable_pdf *result) {
  double value = 0.0;
  for (int32_t i = 0; i < 5; i++) {
    double odds = 0.0;
    SC_TRY(sc_odds_where_slack0(place, sc_log_exponential_nodes[i], 0.9 * peak, 1.1 * peak, &odds));
    const double term = sc_abs(place->side.gap) /
        sc_steepness(place->side.alpha, place->side.gap,
            SC_TEMPORARY(sc_angles_at_result, sc_angles_of(&place->side, odds)));
    value += sc_log_exponential_weights[i] * term;
  }
  *result = (sc_integrals_at_result_for_stable_pdf){.floor = 0.0, .value = value};
  return SC_OK;
}

SC_INLINE double sc_integrand_with_level(int32_t *direction, double peak,
    const sc_side_of_result *side, const sc_place_of_result *place, double floor, double *remainder,
    double level, double distance) {
  const double odds = sc_clamp(sc_expTimes((double)*direction * distance, peak), 1e-300, 1e+300);
  const double below = side->span * (odds / (1.0 + odds));
  const double above = side->span / (1.0 + odds);
  const double rise = sc_clamp(sc_exp(sc_log_g(place,
      SC_TEMPORARY(sc_angles_at_result, sc_angles_at(side, below, above)))) -
      floor,
      0.0, 100000000.0);
  const double weight = below * (above / side->span);
  if (*direction > 0) {
    const double decay = sc_exp(-rise);
    *remainder = (rise + 1.0 + level) * decay * above;
    return (rise + level) * decay * weight;
  }
  const double change = sc_expm1(-rise);
  *remainder = odds > 1e-300 ? (1.0 + level) * sc_at_most(rise, 1.0) * below : 0.0;
  return (rise * (1.0 + change) + level * change) * weight;
}

/* ∫ f over one panel by the 21-point Gauss–Kronrod rule, with an estimate of its error. */
SC_INLINE sc_integrate_panel_result sc_integrate_panel_with_level(int32_t *direction, double peak,
    const sc_side_of_result *side, const sc_place_of_result *place, double floor, double *remainder,
    double level, double from, double width) {
  double fine = 0.0;
  double coarse = 0.0;
  double size = 0.0;
  for (int32_t i = 0; i < 21; i++) {
    const double height = sc_integrand_with_level(direction, peak, side, place, floor, remainder,
        level, from + width * sc_kronrod_nodes[i]);
    fine += sc_kronrod_weights[i] * height;
    coarse += sc_gauss_weights[i] * height;
    size += sc_kronrod_weights[i] * sc_abs(height);
  }
  const double gap = sc_abs(fine - coarse);
  return (sc_integrate_panel_result){
      .value = width * fine, .error = gap == 0.0 ? 0.0 : width * gap * sc_sqrt(gap / size)};
}

/*
 * ∫ f from 0 to ∞, in panels whose width follows their error. The tolerance is relative to the
 * integral's magnitude plus `base`. `remainder` bounds what lies beyond the last point given to f.
 */
SC_INLINE sc_status sc_integrate_away_with_level(int32_t *direction, double peak,
    const sc_side_of_result *side, const sc_place_of_result *place, double floor, double *remainder,
    double level, double *compared_part, double firstWidth, double base, double tolerance,
    double *result) {
  double sum = 0.0;
  double from = 0.0;
  double width = firstWidth;
  for (int32_t panel = 0; panel < 1000; panel++) {
    const sc_integrate_panel_result integratePanelResult = sc_integrate_panel_with_level(direction,
        peak, side, place, floor, remainder, level, from, width);
    const double allowed = tolerance * (base + sc_abs(sum + integratePanelResult.value));
    if (integratePanelResult.error > allowed) {
      width /= 2.0;
      continue;
    }
    sum += integratePanelResult.value;
    from += width;
    if (!(*compared_part > allowed / 16.0)) {
      *result = sum;
      return SC_OK;
    }
    if (integratePanelResult.error < allowed / 64.0) {
      width = sc_at_most(2.0 * width, 16.0);
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

SC_INLINE sc_status sc_integrals_at_is_density(const sc_place_of_result *place,
    sc_integrals_at_result_for_stable_pdf *result) {
  const double floor = sc_floor_of(place);
  if (floor > 100000000.0) {
    const double depth = sc_at_most(floor, 1.7976931348623157e+308);
    const double width = sc_sqrt(1.5707963267948966 / place->side.alpha) / sc_sqrt(depth);
    *result = (sc_integrals_at_result_for_stable_pdf){.floor = floor, .value = depth * width};
    return SC_OK;
  }
  double peak = 0.0;
  SC_TRY(sc_odds_where_from0(place, sc_log1p(floor), 0.3 / (1.0 + floor), &peak));
  const double low = place->side.span * (peak / (1.0 + peak));
  const double high = place->side.span / (1.0 + peak);
  const double rate = sc_steepness(place->side.alpha, place->side.gap,
      SC_TEMPORARY(sc_angles_at_result, sc_angles_of(&place->side, peak))) /
      sc_abs(place->side.gap);
  const double slope = floor > 1.0 ? 2.0 : rate * low * high / place->side.span;
  if (slope > 128.0 && slope < SC_INFINITY) {
    return sc_across_peak_is_density(place, peak, result);
  }
  const double tolerance = 2e-14 * (1.0 + floor);
  int32_t direction = 1;
  double remainder = 0.0;
  const double base = floor * low;
  double spill = 0.0;
  while (direction >= -1) {
    const double firstWidth =
        (direction > 0 ? 2.0 : 3.0) / (slope > 1.0 && slope < SC_INFINITY ? slope : 1.0);
    double integrateAwayResult = 0.0;
    SC_TRY(sc_integrate_away_with_level(&direction, peak, &place->side, place, floor, &remainder,
        floor, &remainder, firstWidth, base + spill, tolerance, &integrateAwayResult));
    spill += integrateAwayResult;
    direction -= 2;
  }
  *result = (sc_integrals_at_result_for_stable_pdf){.floor = floor, .value = floor * low + spill};
  return SC_OK;
}

static sc_place_of_result sc_place_of(const sc_side_of_result *side, double x, double logZ) {
  const bool isNear = side->skew > 1.0 && sc_abs(x) < side->skew / 2.0;
  const double scaled = (x + side->skew) / side->norm;
  const double plain =
      scaled > 1e-300 && scaled < SC_INFINITY ? sc_log(scaled) : logZ - sc_log(side->norm);
  const double logScaled =
      isNear ? sc_log1p(x / side->skew) - 0.5 * sc_log1p(1.0 / (side->skew * side->skew)) : plain;
  return (sc_place_of_result){
      .side = *side, .scaled = scaled, .logScaled = logScaled, .isNear = isNear};
}

/*
 * The smaller tail at x, or the density in the same form. `logSize` is log |x|, which still counts
 * where x itself has overflowed.
 */
static sc_status sc_evaluate_is_density(const sc_standard_of_result *standard, double x,
    double logSize, sc_empty_tail_result *result) {
  if (!(logSize < SC_INFINITY)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
    return SC_OK;
  }
  if (standard->right.alpha == 2.0) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -0.25 * x * x, .factor = 0.28209479177387814};
    return SC_OK;
  }
  const double weight =
      standard->tailFactor * (x > 0.0 ? 1.0 + standard->right.beta : 1.0 + standard->left.beta);
  if (weight > 0.0 && sc_at_most(standard->right.alpha, 1.0) * logSize > 46.0) {
    const double power = standard->right.alpha + 1.0;
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -power * logSize, .factor = standard->right.alpha * weight};
    return SC_OK;
  }
  const bool isRight = x + standard->right.skew >= 0.0;
  const sc_side_of_result side = isRight ? standard->right : standard->left;
  const double z = sc_abs(x + standard->right.skew);
  const double logZ = z < SC_INFINITY ? sc_log(z) : logSize;
  if (side.span == 0.0) {
    *result = (sc_empty_tail_result){
        .isUpper = isRight, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
    return SC_OK;
  }
  if (z == 0.0 || (logZ < standard->logCore && side.rest > 0.0)) {
    const double angle = sc_min(side.span, side.rest);
    if (angle == 0.0) {
      *result = (sc_empty_tail_result){
          .isUpper = !isRight, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
      return SC_OK;
    }
    const double exponent =
        sc_logGamma(1.0 + 1.0 / standard->right.alpha) - sc_log(side.norm) / standard->right.alpha;
    *result = (sc_empty_tail_result){
        .isUpper = isRight, .exponent = exponent,
        .factor = sc_acuteSine(angle) / 3.141592653589793};
    return SC_OK;
  }
  sc_integrals_at_result_for_stable_pdf integralsAtResult = SC_ZERO;
  SC_TRY(sc_integrals_at_is_density(
      SC_TEMPORARY(sc_place_of_result, sc_place_of(&side, isRight ? x : -x, logZ)),
      &integralsAtResult));
  const double factor = standard->right.alpha * integralsAtResult.value /
      (3.141592653589793 * sc_abs(standard->right.gap));
  const bool isInRange = sc_abs(logZ) < 300.0;
  *result = (sc_empty_tail_result){
      .isUpper = isRight,
      .exponent = isInRange ? -integralsAtResult.floor : -integralsAtResult.floor - logZ,
      .factor = isInRange ? factor / z : factor};
  return SC_OK;
}

static sc_status sc_stable_pdf_of_prepared_stable_pdf(const sc_prepared_stable_pdf *prepared,
    double x, double *result) {
  const double score =
      (x * prepared->densityAt.shrink - prepared->densityAt.centre) / prepared->densityAt.scale;
  const double logSize = sc_is_finite(score)
      ? sc_log(sc_abs(score))
      : sc_logWidth(prepared->densityAt.delta, x) - sc_log(prepared->densityAt.gam);
  sc_empty_tail_result evaluatorResult = SC_ZERO;
  SC_TRY(sc_evaluate_is_density(&prepared->densityAt.standard, score, logSize, &evaluatorResult));
  const double gam = prepared->parameters.item2;
  const double lifted = sc_expOver(evaluatorResult.exponent, gam);
  *result = lifted > 1e-300 && lifted < 1e+300
      ? evaluatorResult.factor * lifted
      : sc_expOver(evaluatorResult.exponent + sc_log(evaluatorResult.factor), gam);
  return SC_OK;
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

/* As means over t = log g with the weight exp(t − eᵗ), of what varies slowly with t. */
SC_INLINE sc_status sc_across_peak_not_is_density(const sc_place_of_result *place, double peak,
    sc_integrals_at_result_with_complement *result) {
  double value = 0.0;
  double complement = 0.0;
  for (int32_t i = 0; i < 5; i++) {
    double odds = 0.0;
    SC_TRY(sc_odds_where_slack0(place, sc_log_exponential_nodes[i], 0.9 * peak, 1.1 * peak, &odds));
    const double term = place->side.span * (odds / (1.0 + odds));
    value += sc_log_exponential_weights[i] * term;
    complement += sc_log_exponential_weights[i] * (place->side.span / (1.0 + odds));
  }
  *result = (sc_integrals_at_result_with_complement){
      .floor = 0.0, .value = value, .complement = complement};
  return SC_OK;
}

SC_INLINE double sc_integrand_for_evaluator_tail_at(int32_t *direction, double peak,
    const sc_side_of_result *side, const sc_place_of_result *place, double floor, double *remainder,
    double distance) {
  const double odds = sc_clamp(sc_expTimes((double)*direction * distance, peak), 1e-300, 1e+300);
  const double below = side->span * (odds / (1.0 + odds));
  const double above = side->span / (1.0 + odds);
  const double rise = sc_clamp(sc_exp(sc_log_g(place,
      SC_TEMPORARY(sc_angles_at_result, sc_angles_at(side, below, above)))) -
      floor,
      0.0, 100000000.0);
  const double weight = below * (above / side->span);
  if (*direction > 0) {
    const double decay = sc_exp(-rise);
    *remainder = (0.0 * (rise + 1.0) + 1.0) * decay * above;
    return (0.0 * rise + 1.0) * decay * weight;
  }
  const double change = sc_expm1(-rise);
  *remainder = odds > 1e-300 ? sc_at_most(rise, 1.0) * below : 0.0;
  return (0.0 * rise * (1.0 + change) + change) * weight;
}

/* ∫ f over one panel by the 21-point Gauss–Kronrod rule, with an estimate of its error. */
SC_INLINE sc_integrate_panel_result sc_integrate_panel_for_evaluator_tail_at(int32_t *direction,
    double peak, const sc_side_of_result *side, const sc_place_of_result *place, double floor,
    double *remainder, double from, double width) {
  double fine = 0.0;
  double coarse = 0.0;
  double size = 0.0;
  for (int32_t i = 0; i < 21; i++) {
    const double height = sc_integrand_for_evaluator_tail_at(direction, peak, side, place, floor,
        remainder, from + width * sc_kronrod_nodes[i]);
    fine += sc_kronrod_weights[i] * height;
    coarse += sc_gauss_weights[i] * height;
    size += sc_kronrod_weights[i] * sc_abs(height);
  }
  const double gap = sc_abs(fine - coarse);
  return (sc_integrate_panel_result){
      .value = width * fine, .error = gap == 0.0 ? 0.0 : width * gap * sc_sqrt(gap / size)};
}

/*
 * ∫ f from 0 to ∞, in panels whose width follows their error. The tolerance is relative to the
 * integral's magnitude plus `base`. `remainder` bounds what lies beyond the last point given to f.
 */
SC_INLINE sc_status sc_integrate_away_for_evaluator_tail_at(int32_t *direction, double peak,
    const sc_side_of_result *side, const sc_place_of_result *place, double floor, double *remainder,
    double *compared_part, double firstWidth, double base, double tolerance, double *result) {
  double sum = 0.0;
  double from = 0.0;
  double width = firstWidth;
  for (int32_t panel = 0; panel < 1000; panel++) {
    const sc_integrate_panel_result integratePanelResult = sc_integrate_panel_for_evaluator_tail_at(
        direction, peak, side, place, floor, remainder, from, width);
    const double allowed = tolerance * (base + sc_abs(sum + integratePanelResult.value));
    if (integratePanelResult.error > allowed) {
      width /= 2.0;
      continue;
    }
    sum += integratePanelResult.value;
    from += width;
    if (!(*compared_part > allowed / 16.0)) {
      *result = sum;
      return SC_OK;
    }
    if (integratePanelResult.error < allowed / 64.0) {
      width = sc_at_most(2.0 * width, 16.0);
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

SC_INLINE sc_status sc_integrals_at_not_is_density(const sc_place_of_result *place,
    sc_integrals_at_result_with_complement *result) {
  const double floor = sc_floor_of(place);
  if (floor > 100000000.0) {
    const double depth = sc_at_most(floor, 1.7976931348623157e+308);
    const double width = sc_sqrt(1.5707963267948966 / place->side.alpha) / sc_sqrt(depth);
    *result = (sc_integrals_at_result_with_complement){
        .floor = floor, .value = width, .complement = place->side.span};
    return SC_OK;
  }
  double peak = 0.0;
  SC_TRY(sc_odds_where_from0(place, sc_log1p(floor), 0.3 / (1.0 + floor), &peak));
  const double low = place->side.span * (peak / (1.0 + peak));
  const double high = place->side.span / (1.0 + peak);
  const double rate = sc_steepness(place->side.alpha, place->side.gap,
      SC_TEMPORARY(sc_angles_at_result, sc_angles_of(&place->side, peak))) /
      sc_abs(place->side.gap);
  const double slope = floor > 1.0 ? 2.0 : rate * low * high / place->side.span;
  if (slope > 128.0 && slope < SC_INFINITY) {
    return sc_across_peak_not_is_density(place, peak, result);
  }
  const double tolerance = 2e-14 * (1.0 + floor);
  int32_t direction = 1;
  double remainder = 0.0;
  const double base = sc_min(low, high + floor * place->side.span);
  double spill = 0.0;
  while (direction >= -1) {
    const double firstWidth =
        (direction > 0 ? 2.0 : 3.0) / (slope > 1.0 && slope < SC_INFINITY ? slope : 1.0);
    double integrateAwayResult = 0.0;
    SC_TRY(sc_integrate_away_for_evaluator_tail_at(&direction, peak, &place->side, place, floor,
        &remainder, &remainder, firstWidth, base + spill, tolerance, &integrateAwayResult));
    spill += integrateAwayResult;
    direction -= 2;
  }
  *result = (sc_integrals_at_result_with_complement){
      .floor = floor, .value = low + spill, .complement = high - spill};
  return SC_OK;
}

/*
 * The smaller tail at x, or the density in the same form. `logSize` is log |x|, which still counts
 * where x itself has overflowed.
 */
static sc_status sc_evaluate_not_is_density(const sc_standard_of_result *standard, double x,
    double logSize, sc_empty_tail_result *result) {
  if (!(logSize < SC_INFINITY)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
    return SC_OK;
  }
  if (standard->right.alpha == 2.0) {
    const double factor = sc_normal_scaled_tail(sc_abs(x) * 0.7071067811865476);
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -0.25 * x * x, .factor = factor};
    return SC_OK;
  }
  const double weight =
      standard->tailFactor * (x > 0.0 ? 1.0 + standard->right.beta : 1.0 + standard->left.beta);
  if (weight > 0.0 && sc_at_most(standard->right.alpha, 1.0) * logSize > 46.0) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -standard->right.alpha * logSize, .factor = weight};
    return SC_OK;
  }
  const bool isRight = x + standard->right.skew >= 0.0;
  const sc_side_of_result side = isRight ? standard->right : standard->left;
  const double z = sc_abs(x + standard->right.skew);
  const double logZ = z < SC_INFINITY ? sc_log(z) : logSize;
  if (side.span == 0.0) {
    *result = (sc_empty_tail_result){
        .isUpper = isRight, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
    return SC_OK;
  }
  if (z == 0.0 || (logZ < standard->logCore && side.rest > 0.0)) {
    const double angle = sc_min(side.span, side.rest);
    if (angle == 0.0) {
      *result = (sc_empty_tail_result){
          .isUpper = !isRight, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0};
      return SC_OK;
    }
    *result = (sc_empty_tail_result){
        .isUpper = isRight == (side.span < side.rest), .exponent = 0.0,
        .factor = angle / 3.141592653589793};
    return SC_OK;
  }
  sc_integrals_at_result_with_complement integralsAtResult = SC_ZERO;
  SC_TRY(sc_integrals_at_not_is_density(
      SC_TEMPORARY(sc_place_of_result, sc_place_of(&side, isRight ? x : -x, logZ)),
      &integralsAtResult));
  const bool isOuter = standard->right.gap > 0.0;
  const double direct =
      (isOuter ? integralsAtResult.value : integralsAtResult.value + side.rest) / 3.141592653589793;
  const double opposite = (integralsAtResult.complement * sc_exp(-integralsAtResult.floor) -
      side.span * sc_expm1(-integralsAtResult.floor) + (isOuter ? side.rest : 0.0)) /
      3.141592653589793;
  *result = opposite < 0.5
      ? ((sc_empty_tail_result){.isUpper = isRight != isOuter, .exponent = 0.0, .factor = opposite})
      : ((sc_empty_tail_result){
          .isUpper = isRight == isOuter, .exponent = -integralsAtResult.floor, .factor = direct});
  return SC_OK;
}

static sc_status sc_evaluator_tail_at(const sc_prepared_evaluator *prepared, double x,
    sc_empty_tail_result *result) {
  const double score = (x * prepared->shrink - prepared->centre) / prepared->scale;
  const double logSize = sc_is_finite(score)
      ? sc_log(sc_abs(score))
      : sc_logWidth(prepared->delta, x) - sc_log(prepared->gam);
  return sc_evaluate_not_is_density(&prepared->standard, score, logSize, result);
}

SC_INLINE sc_status sc_from_tail_at_for_stable_try_cdf(const sc_prepared_evaluator *tailAt,
    double x, double *result) {
  sc_empty_tail_result evaluatorResult = SC_ZERO;
  SC_TRY(sc_evaluator_tail_at(tailAt, x, &evaluatorResult));
  const double value = evaluatorResult.factor * sc_exp(evaluatorResult.exponent);
  *result = !evaluatorResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

SC_INLINE sc_status sc_from_tail_at_for_stable_try_survival(const sc_prepared_evaluator *tailAt,
    double x, double *result) {
  sc_empty_tail_result evaluatorResult = SC_ZERO;
  SC_TRY(sc_evaluator_tail_at(tailAt, x, &evaluatorResult));
  const double value = evaluatorResult.factor * sc_exp(evaluatorResult.exponent);
  *result = evaluatorResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

static sc_status sc_prepare(double alpha, double beta, double gam, double delta,
    sc_prepared_on_probabilities *result) {
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(alpha, beta, &standard));
  const double shrink = sc_shrink_for(gam);
  const double centre = delta * shrink;
  const double scale = gam * shrink;
  const double grow = 1.0 / shrink;
  *result = (sc_prepared_on_probabilities){
      .icdf = {
          .standard = standard, .gam = gam, .centre = centre, .scale = scale, .grow = grow,
          .delta = delta}};
  return SC_OK;
}

/* Below alpha = 1, a wholly skewed distribution ends at z = 0. */
static double_pair sc_standard_support(const sc_standard_of_result *fields) {
  const double edge = 0.0 - fields->right.skew;
  return (double_pair){
      fields->left.span == 0.0 && fields->right.alpha < 1.0 ? edge : -SC_INFINITY,
      fields->right.span == 0.0 && fields->right.alpha < 1.0 ? edge : SC_INFINITY};
}

SC_INLINE double sc_tail_value(sc_empty_tail_result tail, bool isUpper) {
  const double value = tail.factor * sc_exp(tail.exponent);
  return tail.isUpper == isUpper ? value : 1.0 - value;
}

static double sc_tail_log(sc_empty_tail_result tail, bool isUpper) {
  return tail.isUpper == isUpper
      ? tail.exponent + sc_log(tail.factor)
      : sc_log1p(0.0 - sc_tail_value(tail, !isUpper));
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_of_standard_of_result(const sc_standard_of_result *standard,
    bool isUpper, double target, double from, double to, double *result) {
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
      *result = below == -SC_INFINITY ? below : above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    sc_empty_tail_result tail = SC_ZERO;
    SC_TRY(sc_evaluate_not_is_density(standard, x, sc_log(sc_abs(x)), &tail));
    const double error = sc_tail_log(tail, isUpper) - target;
    const double value =
        sc_abs(error) <= -4.440892098500626e-16 * target ? 0.0 : isUpper ? -error : error;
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

/* `unit` times the point with p below it and q above. */
static sc_status sc_quantile_at_unit1(const sc_standard_of_result *standard, double p, double q,
    double *result) {
  const double_pair items = sc_standard_support(standard);
  const double least = items.item0;
  const double greatest = items.item1;
  if (!(p > 0.0) || !(q > 0.0)) {
    *result = p == 0.0 ? least : q == 0.0 ? greatest : SC_NAN;
    return SC_OK;
  }
  const bool isUpper = q < p;
  const double target = sc_log(isUpper ? q : p);
  return sc_find_threshold_of_standard_of_result(standard, isUpper, target, least, greatest,
      result);
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_with_unit(const sc_standard_of_result *standard, double unit,
    double logUnit, bool isUpper, double target, double from, double to, double *result) {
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
      *result = below == -SC_INFINITY ? below : above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    sc_empty_tail_result tail = SC_ZERO;
    SC_TRY(sc_evaluate_not_is_density(standard, x / unit, sc_log(sc_abs(x)) - logUnit, &tail));
    const double error = sc_tail_log(tail, isUpper) - target;
    const double value =
        sc_abs(error) <= -4.440892098500626e-16 * target ? 0.0 : isUpper ? -error : error;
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

/* `unit` times the point with p below it and q above. */
SC_INLINE sc_status sc_quantile_at(const sc_standard_of_result *standard, double p, double q,
    double unit, double *result) {
  const double_pair items = sc_standard_support(standard);
  const double least = items.item0;
  const double greatest = items.item1;
  if (!(p > 0.0) || !(q > 0.0)) {
    *result = unit * (p == 0.0 ? least : q == 0.0 ? greatest : SC_NAN);
    return SC_OK;
  }
  const bool isUpper = q < p;
  const double target = sc_log(isUpper ? q : p);
  const double logUnit = sc_log(unit);
  return sc_find_threshold_with_unit(standard, unit, logUnit, isUpper, target, unit * least,
      unit * greatest, result);
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double probability = isProbability ? p : 0.5;
  const double q = 1.0 - probability;
  double score = 0.0;
  SC_TRY(sc_quantile_at_unit1(&prepared->icdf.standard, probability, q, &score));
  double quantile = 0.0;
  if (sc_is_finite(score) || prepared->icdf.gam >= 1.0) {
    quantile = (prepared->icdf.centre + prepared->icdf.scale * score) * prepared->icdf.grow;
  } else {
    double quantileAtResult = 0.0;
    SC_TRY(sc_quantile_at(&prepared->icdf.standard, probability, q, prepared->icdf.gam,
        &quantileAtResult));
    quantile = prepared->icdf.delta + quantileAtResult;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static double sc_stable_variance_of_double(double alpha, double beta, double gam) {
  if (alpha == 2.0) {
    return 2.0 * gam * gam;
  }
  return alpha > 1.0 || sc_abs(beta) == 1.0 ? SC_INFINITY : SC_NAN;
}

static sc_status sc_check_frequency(sc_stable_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_stable_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_stable_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_stable_double_array sc_array_fill_of_double(sc_stable_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_stable_double_array lows, sc_stable_double_array highs,
    sc_stable_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_stable_double_array values, double_pair *result) {
  double array_items[32];
  const sc_stable_double_array list = {array_items, 32};
  const sc_stable_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_stable_double_array array = {second_array_items, 32};
  const sc_stable_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_stable_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_stable_double_array values, optional_double_array frequency,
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
    return sc_fail(sc_stable_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_stable_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_stable_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_stable_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
static sc_status sc_weight_at(sc_stable_double_array values, optional_double_array frequency,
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

/* Σ frequency × term(value) over the rows that count, censored or not. */
static sc_status sc_sum_over_with_limit(sc_stable_double_array values,
    optional_double_array frequency, double limit, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * (values.data[row] <= limit ? 1.0 : 0.0) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_from_minus_infinity_with_p(sc_stable_double_array values,
    optional_double_array frequency, double count, double p, double to, double *result) {
  double below = -SC_INFINITY;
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
      *result = below == -SC_INFINITY ? below : above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    double sumOverResult = 0.0;
    SC_TRY(sc_sum_over_with_limit(values, frequency, x, &sumOverResult));
    const double value = sumOverResult - sc_ceil(p * count) + 0.5;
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

/* Half of a quantile, so that differences cannot overflow. */
static sc_status sc_half_quantile(const sc_read_sample_result *sample, double p, double *result) {
  double findThresholdResult = 0.0;
  SC_TRY(sc_find_threshold_from_minus_infinity_with_p(sample->values, sample->frequency,
      sample->count, p, sample->max, &findThresholdResult));
  *result = findThresholdResult / 2.0;
  return SC_OK;
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_stable_NO_ESTIMATE_3);
}

/*
 * Where a rising function reaches zero in (below, above], to the last bit and with no need of a
 * scale or a slope. The ends may be infinite and are never evaluated. A NaN counts as an overflow
 * far from the origin, and gives NaN if the answer borders on it.
 */
SC_INLINE sc_status sc_find_threshold_from_minus_infinity(sc_stable_double_array values,
    optional_double_array frequency, double count, double to, double *result) {
  double below = -SC_INFINITY;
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
      *result = below == -SC_INFINITY ? below : above;
      return SC_OK;
    }
    const double share = deficit / (deficit - surplus);
    const double nudge = 2.220446049250313e-16 * sc_abs(middle);
    const double secant =
        sc_min(sc_max(below + (above - below) * share, below + nudge), above - nudge);
    const bool isNarrow = above - below <= 2.0 * sc_abs(middle) && sc_is_finite(surplus - deficit);
    const double x =
        isNarrow && step % 4 != 3 && secant > below && secant < above ? secant : middle;
    double sumOverResult = 0.0;
    SC_TRY(sc_sum_over_with_limit(values, frequency, x, &sumOverResult));
    const double value = sumOverResult - sc_ceil(0.5 * count) + 0.5;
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

/* How many rows have a score from `from` to `to`, the greatest of those scores, and the next. */
static sc_status sc_survey_with_shrink(sc_stable_double_array values,
    optional_double_array frequency, double shrink, double centre, double scale, double from,
    double to, sc_survey_result *result) {
  double rows = 0.0;
  double last = from;
  double next = SC_INFINITY;
  for (int32_t row = 0; row < values.length; row++) {
    const double u = (values.data[row] * shrink - centre) / scale;
    bool condition = false;
    if (u >= from) {
      double weightAtResult = 0.0;
      SC_TRY(sc_weight_at(values, frequency, row, &weightAtResult));
      condition = weightAtResult > 0.0;
    } else {
      condition = false;
    }
    if (!condition) {
      continue;
    }
    if (u > to) {
      if (u < next) {
        next = u;
      }
    } else {
      rows += 1.0;
      if (u > last) {
        last = u;
      }
    }
  }
  *result = (sc_survey_result){.rows = rows, .last = last, .next = next};
  return SC_OK;
}

static void sc_array_fill_of_int(sc_stable_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
}

static sc_status sc_f(const sc_f_parts *prepared, double y, double *result) {
  const double u = prepared->core * sc_sinh(y);
  sc_empty_tail_result evaluateResult = SC_ZERO;
  SC_TRY(sc_evaluate_is_density(&prepared->logDensity.standard, u - prepared->logDensity.shift,
      sc_log(sc_abs(u - prepared->logDensity.shift)), &evaluateResult));
  *result = sc_log(evaluateResult.factor) + evaluateResult.exponent;
  return SC_OK;
}

/* Fills in the coefficients of f on centre ± half, and says whether they have died away. */
static sc_status sc_interpolate(const sc_f_parts *f, double centre, double half,
    sc_stable_double_array series, bool *result) {
  sc_array_fill_of_int(series, 0);
  for (int32_t j = 0; j < 24; j++) {
    double fResult = 0.0;
    SC_TRY(sc_f(f, centre + half * sc_cosines[2 * j + 1], &fResult));
    const double height = 0.08333333333333333 * fResult;
    if (!sc_is_finite(height)) {
      *result = false;
      return SC_OK;
    }
    SC_INDEPENDENT
    for (int32_t k = 0; k < 24; k++) {
      series.data[k] += height * sc_cosines[k * (2 * j + 1) % 96];
    }
  }
  series.data[0] /= 2.0;
  const double last = sc_abs(series.data[23]) + sc_abs(series.data[22]);
  *result = last < 3e-12 * (1.0 + sc_abs(series.data[0]) / 16.0);
  return SC_OK;
}

/* Clenshaw's recurrence with its first two derivatives. */
static double sc_jet_of_series_for_stable_start(sc_stable_double_array series, double t) {
  double value = 0.0;
  double lastValue = 0.0;
  for (int32_t k = 23; k >= 0; k--) {
    const int32_t twice = sc_int32(k > 0 ? 2 : 1);
    const double nextValue = (double)twice * t * value + (series.data[k] - lastValue);
    lastValue = value;
    value = nextValue;
  }
  return value;
}

/*
 * `score` takes a value to u and must rise. The log-density is interpolated in asinh(u / core),
 * so `core` should be about the width of its peak. The value is −Infinity if a row is impossible.
 */
static sc_status sc_sum_log_density_for_stable_start(sc_workspace *workspace,
    const sc_read_sample_result *sample, double shrink, double centre, double scale,
    const sc_prepared_sums_at_with_standard *logDensity, double core,
    sc_sums_for_stable_start **result) {
  sc_sums_for_stable_start *sums =
      (sc_sums_for_stable_start *)sc_take(workspace, 1, sizeof(sc_sums_for_stable_start));
  SC_FAIL_IF(sums == NULL, SC_WORKSPACE_TOO_SMALL);
  *sums = (sc_sums_for_stable_start){.value = 0.0};
  double series_items[24];
  const sc_stable_double_array series = {series_items, 24};
  (void)sc_memset(series_items, 0, sizeof series_items);
  const sc_f_parts f = {.logDensity = *logDensity, .core = core};
  double from = (sample->min * shrink - centre) / scale;
  double width = 2.0;
  if (!sc_is_finite(from / core + (sample->max * shrink - centre) / scale / core)) {
    sums->value = -SC_INFINITY;
  }
  while (true) {
    if (!(from < SC_INFINITY) || !(sums->value > -SC_INFINITY)) {
      break;
    }
    const double start = sc_asinh(from / core);
    sc_survey_result fields = SC_ZERO;
    SC_TRY(sc_survey_with_shrink(sample->values, sample->frequency, shrink, centre, scale, from,
        sc_max(from, core * sc_sinh(start + width)), &fields));
    const bool isShared = fields.rows > 7.0 && fields.last > from && width >= 0.015625;
    const double half = sc_max(sc_asinh(fields.last / core) - start, sc_at_most(width, 0.25)) / 2.0;
    bool condition = false;
    if (isShared) {
      bool interpolateResult = false;
      SC_TRY(sc_interpolate(&f, start + half, half, series, &interpolateResult));
      condition = !interpolateResult;
    } else {
      condition = false;
    }
    if (condition) {
      width = half;
      continue;
    }
    double known = SC_NAN;
    double value = 0.0;
    double panelValue = 0.0;
    for (int32_t row = 0; row < sample->values.length; row++) {
      const double u = (sample->values.data[row] * shrink - centre) / scale;
      if (!(u >= from) || !(u <= fields.last)) {
        continue;
      }
      double weight = 0.0;
      SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
      if (weight == 0.0) {
        continue;
      }
      if (u != known) {
        const double y = sc_asinh(u / core);
        if (isShared) {
          value = sc_jet_of_series_for_stable_start(series, (y - start) / half - 1.0);
        } else {
          double jetByDifferencesValue = 0.0;
          SC_TRY(sc_f(&f, y, &jetByDifferencesValue));
          double ignored;
          SC_TRY(sc_f(&f, y + 0.0002, &ignored));
          double second_ignored;
          SC_TRY(sc_f(&f, y - 0.0002, &second_ignored));
          value = jetByDifferencesValue;
        }
        known = u;
      }
      panelValue += weight * value;
    }
    sums->value += panelValue;
    from = fields.next;
    width = sc_min(1.5 * width, sc_at_least(start + 2.0 * half, 2.0));
  }
  *result = sums;
  return SC_OK;
}

static sc_status sc_stable_log_likelihood_of_double(sc_workspace *workspace,
    const sc_read_sample_result *sample, double alpha, double beta, double gam, double delta,
    double *result) {
  unsigned char *const before_call = workspace->next;
  const bool isPeaked = alpha < 0.6;
  double mu = 0.0;
  if (isPeaked) {
    double tangentOfResult = 0.0;
    SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
    mu = delta - gam * (beta * tangentOfResult);
  } else {
    mu = delta;
  }
  const double core =
      isPeaked ? sc_exp((sc_logGamma(1.0 / alpha) - sc_logGamma(3.0 / alpha)) / 2.0) : 1.0;
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(alpha, beta, &standard));
  const double shift = isPeaked ? standard.right.skew : 0.0;
  const double shrink = sc_shrink_for(gam);
  const double centre = mu * shrink;
  const double scale = sc_abs(gam) * shrink;
  sc_sums_for_stable_start *sumsAtResult = NULL;
  SC_TRY(sc_sum_log_density_for_stable_start(workspace, sample, shrink, centre, scale,
      SC_TEMPORARY(sc_prepared_sums_at_with_standard, {.standard = standard, .shift = shift}), core,
      &sumsAtResult));
  *result = sumsAtResult->value - sample->count * sc_log(gam);
  workspace->next = before_call;
  return SC_OK;
}

/* The shapes come from McCulloch's quantile ratios, by rough formulas. */
SC_INLINE sc_status sc_stable_start(sc_workspace *workspace, const sc_read_sample_result *sample,
    double_quadruple *result) {
  double q05 = 0.0;
  SC_TRY(sc_half_quantile(sample, 0.05, &q05));
  double q25 = 0.0;
  SC_TRY(sc_half_quantile(sample, 0.25, &q25));
  double q50 = 0.0;
  SC_TRY(sc_half_quantile(sample, 0.5, &q50));
  double q75 = 0.0;
  SC_TRY(sc_half_quantile(sample, 0.75, &q75));
  double q95 = 0.0;
  SC_TRY(sc_half_quantile(sample, 0.95, &q95));
  if (q25 == q75) {
    return sc_fail(sc_stable_NO_ESTIMATE_2);
  }
  const double ratio = sc_at_least((q95 - q05) / (q75 - q25), 2.439);
  const double alpha = sc_clamp(1.0 / (0.5 + 0.52 * sc_log(ratio / 2.439)), 0.2, 1.8);
  const double lean = (q95 - q50 - (q50 - q05)) / (q95 - q05);
  const double best_part = sc_clamp(lean * alpha, -0.8, 0.8);
  const double halfRange = q75 - q25;
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(alpha, best_part, &standard));
  double low = 0.0;
  SC_TRY(sc_quantile_at_unit1(&standard, 0.25, 0.75, &low));
  double high = 0.0;
  SC_TRY(sc_quantile_at_unit1(&standard, 0.75, 0.25, &high));
  double at = 0.0;
  SC_TRY(sc_quantile_at_unit1(&standard, 0.5, 0.5, &at));
  double gam = 0.0;
  SC_TRY(sc_representable(2.0 * (halfRange / (high - low)), &gam));
  double findThresholdResult = 0.0;
  SC_TRY(sc_find_threshold_from_minus_infinity(sample->values, sample->frequency, sample->count,
      sample->max, &findThresholdResult));
  double_quadruple best = {alpha, best_part, gam, 2.0 * (findThresholdResult / 2.0) - gam * at};
  if (alpha >= 0.6) {
    *result = best;
    return SC_OK;
  }
  double greatest = -SC_INFINITY;
  for (int32_t trial = -7; trial <= 7; trial++) {
    const double beta = (double)trial / 7.25;
    sc_standard_of_result standardOfResult = SC_ZERO;
    SC_TRY(sc_standard_of(alpha, beta, &standardOfResult));
    const double atPeak = standardOfResult.left.span / 3.141592653589793;
    sc_standard_of_result matching_standard = SC_ZERO;
    SC_TRY(sc_standard_of(alpha, beta, &matching_standard));
    double matching_low = 0.0;
    SC_TRY(sc_quantile_at_unit1(&matching_standard, 0.25, 0.75, &matching_low));
    double matching_high = 0.0;
    SC_TRY(sc_quantile_at_unit1(&matching_standard, 0.75, 0.25, &matching_high));
    double matching_at = 0.0;
    SC_TRY(sc_quantile_at_unit1(&matching_standard, atPeak, 1.0 - atPeak, &matching_at));
    double matching_gam = 0.0;
    SC_TRY(sc_representable(2.0 * (halfRange / (matching_high - matching_low)), &matching_gam));
    double halfQuantileResult = 0.0;
    SC_TRY(sc_half_quantile(sample, atPeak, &halfQuantileResult));
    const double delta = 2.0 * halfQuantileResult - matching_gam * matching_at;
    double likelihood = 0.0;
    SC_TRY(sc_stable_log_likelihood_of_double(workspace, sample, alpha, beta, matching_gam, delta,
        &likelihood));
    if (likelihood > greatest) {
      best = (double_quadruple){alpha, beta, matching_gam, delta};
      greatest = likelihood;
    }
  }
  *result = best;
  return SC_OK;
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over_with_shrink(sc_stable_double_array values,
    optional_double_array frequency, double shrink, double centre, double scale, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * ((values.data[row] * shrink - centre) / scale) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over_with_mean(sc_stable_double_array values,
    optional_double_array frequency, double shrink, double centre, double scale, double mean,
    double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double standardisingResult = (values.data[row] * shrink - centre) / scale;
    const double part =
        weight * ((standardisingResult - mean) * (standardisingResult - mean)) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

static sc_status sc_stable_log_likelihood_of_double_quadruple(sc_workspace *workspace,
    const sc_read_sample_result *sample, const double_quadruple *parameters, double *result) {
  unsigned char *const before_call = workspace->next;
  const double alpha = parameters->item0;
  const double beta = parameters->item1;
  const double gam = parameters->item2;
  const double delta = parameters->item3;
  const bool isPeaked = alpha < 0.6;
  double mu = 0.0;
  if (isPeaked) {
    double tangentOfResult = 0.0;
    SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
    mu = delta - gam * (beta * tangentOfResult);
  } else {
    mu = delta;
  }
  const double core =
      isPeaked ? sc_exp((sc_logGamma(1.0 / alpha) - sc_logGamma(3.0 / alpha)) / 2.0) : 1.0;
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(parameters->item0, parameters->item1, &standard));
  const double shift = isPeaked ? standard.right.skew : 0.0;
  const double shrink = sc_shrink_for(gam);
  const double centre = mu * shrink;
  const double scale = sc_abs(gam) * shrink;
  sc_sums_for_stable_start *sumsAtResult = NULL;
  SC_TRY(sc_sum_log_density_for_stable_start(workspace, sample, shrink, centre, scale,
      SC_TEMPORARY(sc_prepared_sums_at_with_standard, {.standard = standard, .shift = shift}), core,
      &sumsAtResult));
  *result = sumsAtResult->value - sample->count * sc_log(parameters->item2);
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE sc_status sc_chart_at_for_climb(const double_quadruple *origin,
    sc_chart_at_result_for_maximise *result) {
  const double alpha = origin->item0;
  const double beta = origin->item1;
  const double gam = origin->item2;
  const double delta = origin->item3;
  const bool isPeaked = alpha < 0.6;
  double location = 0.0;
  if (isPeaked) {
    double tangentOfResult = 0.0;
    SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
    location = delta - gam * (beta * tangentOfResult);
  } else {
    location = delta;
  }
  *result = (sc_chart_at_result_for_maximise){
      .origin = *origin, .isPeaked = isPeaked, .a = sc_sqrt(0.0 - sc_log(alpha / 2.0)),
      .b = sc_asin(beta), .location = location,
      .core = isPeaked ? sc_exp((sc_logGamma(1.0 / alpha) - sc_logGamma(3.0 / alpha)) / 2.0) : 1.0};
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

static sc_status sc_beta_at(double origin1, double b, double move, double *result) {
  if (move == 0.0) {
    *result = origin1;
    return SC_OK;
  } else {
    return sc_sin(b + move, result);
  }
}

static double sc_alpha_at(double outcome_part, double a, double move) {
  return move == 0.0 ? outcome_part : 2.0 * sc_exp(-(a + move) * (a + move));
}

SC_INLINE double sc_sums_at_at(const sc_prepared_sums_at_with_standardise_shrink *prepared,
    double x) {
  return ((x * prepared->standardiseShrink - prepared->centre) / prepared->scale -
      prepared->offset) *
      prepared->shrink;
}

/* How many rows have a score from `from` to `to`, the greatest of those scores, and the next. */
SC_INLINE sc_status sc_survey_with_score(sc_stable_double_array values,
    optional_double_array frequency, const sc_prepared_sums_at_with_standardise_shrink *score,
    double from, double to, sc_survey_result *result) {
  double rows = 0.0;
  double last = from;
  double next = SC_INFINITY;
  for (int32_t row = 0; row < values.length; row++) {
    const double u = sc_sums_at_at(score, values.data[row]);
    bool condition = false;
    if (u >= from) {
      double weightAtResult = 0.0;
      SC_TRY(sc_weight_at(values, frequency, row, &weightAtResult));
      condition = weightAtResult > 0.0;
    } else {
      condition = false;
    }
    if (!condition) {
      continue;
    }
    if (u > to) {
      if (u < next) {
        next = u;
      }
    } else {
      rows += 1.0;
      if (u > last) {
        last = u;
      }
    }
  }
  *result = (sc_survey_result){.rows = rows, .last = last, .next = next};
  return SC_OK;
}

/* Clenshaw's recurrence with its first two derivatives. */
static double_triple sc_jet_of_series_with_half(sc_stable_double_array series, double t,
    double half) {
  double value = 0.0;
  double slope = 0.0;
  double bend = 0.0;
  double lastValue = 0.0;
  double lastSlope = 0.0;
  double lastBend = 0.0;
  for (int32_t k = 23; k >= 0; k--) {
    const int32_t twice = sc_int32(k > 0 ? 2 : 1);
    const double nextValue = (double)twice * t * value + (series.data[k] - lastValue);
    const double nextSlope = (double)twice * t * slope + ((double)twice * value - lastSlope);
    const double nextBend =
        (double)twice * t * bend + ((double)sc_int32(2 * twice) * slope - lastBend);
    lastValue = value;
    lastSlope = slope;
    lastBend = bend;
    value = nextValue;
    slope = nextSlope;
    bend = nextBend;
  }
  return (double_triple){value, slope / half, bend / (half * half)};
}

static sc_status sc_jet_by_differences(const sc_f_parts *f, double y, double_triple *result) {
  double value = 0.0;
  SC_TRY(sc_f(f, y, &value));
  double fResult = 0.0;
  SC_TRY(sc_f(f, y + 0.0002, &fResult));
  const double above = fResult - value;
  double below_part = 0.0;
  SC_TRY(sc_f(f, y - 0.0002, &below_part));
  const double below = below_part - value;
  *result = (double_triple){value, (above - below) / 0.0004, (above + below) / 4e-8};
  return SC_OK;
}

/*
 * `score` takes a value to u and must rise. The log-density is interpolated in asinh(u / core),
 * so `core` should be about the width of its peak. The value is −Infinity if a row is impossible.
 */
SC_INLINE sc_status sc_sum_log_density_with_score(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_sums_at_with_standardise_shrink *score,
    const sc_prepared_sums_at_with_standard *logDensity, double core, sc_sums_with_slope **result) {
  sc_sums_with_slope *sums =
      (sc_sums_with_slope *)sc_take(workspace, 1, sizeof(sc_sums_with_slope));
  SC_FAIL_IF(sums == NULL, SC_WORKSPACE_TOO_SMALL);
  *sums = (sc_sums_with_slope){
      .value = 0.0, .slope = 0.0, .slopeU = 0.0, .bend = 0.0, .bendU = 0.0, .bendUU = 0.0};
  double series_items[24];
  const sc_stable_double_array series = {series_items, 24};
  (void)sc_memset(series_items, 0, sizeof series_items);
  const sc_f_parts f = {.logDensity = *logDensity, .core = core};
  double from = sc_sums_at_at(score, sample->min);
  double width = 2.0;
  if (!sc_is_finite(from / core + sc_sums_at_at(score, sample->max) / core)) {
    sums->value = -SC_INFINITY;
  }
  while (true) {
    if (!(from < SC_INFINITY) || !(sums->value > -SC_INFINITY)) {
      break;
    }
    const double start = sc_asinh(from / core);
    sc_survey_result fields = SC_ZERO;
    SC_TRY(sc_survey_with_score(sample->values, sample->frequency, score, from,
        sc_max(from, core * sc_sinh(start + width)), &fields));
    const bool isShared = fields.rows > 7.0 && fields.last > from && width >= 0.015625;
    const double half = sc_max(sc_asinh(fields.last / core) - start, sc_at_most(width, 0.25)) / 2.0;
    bool condition = false;
    if (isShared) {
      bool interpolateResult = false;
      SC_TRY(sc_interpolate(&f, start + half, half, series, &interpolateResult));
      condition = !interpolateResult;
    } else {
      condition = false;
    }
    if (condition) {
      width = half;
      continue;
    }
    double known = SC_NAN;
    double value = 0.0;
    double slope = 0.0;
    double bend = 0.0;
    double panelValue = 0.0;
    for (int32_t row = 0; row < sample->values.length; row++) {
      const double u = sc_sums_at_at(score, sample->values.data[row]);
      if (!(u >= from) || !(u <= fields.last)) {
        continue;
      }
      double weight = 0.0;
      SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
      if (weight == 0.0) {
        continue;
      }
      if (u != known) {
        const double y = sc_asinh(u / core);
        double_triple choice = SC_ZERO;
        if (isShared) {
          choice = sc_jet_of_series_with_half(series, (y - start) / half - 1.0, half);
        } else {
          SC_TRY(sc_jet_by_differences(&f, y, &choice));
        }
        value = choice.item0;
        slope = choice.item1;
        bend = choice.item2;
        known = u;
      }
      const double rate = 1.0 / sc_hypot(u, core);
      const double lean = u * rate;
      const double curve = weight * (bend - slope * lean);
      panelValue += weight * value;
      sums->slope += weight * slope * rate;
      sums->slopeU += weight * slope * lean;
      sums->bend += curve * rate * rate;
      sums->bendU += curve * rate * lean;
      sums->bendUU += curve * lean * lean;
    }
    sums->value += panelValue;
    from = fields.next;
    width = sc_min(1.5 * width, sc_at_least(start + 2.0 * half, 2.0));
  }
  *result = sums;
  return SC_OK;
}

static double sc_bend(sc_stable_double_array values, int32_t k) {
  return values.data[k] - values.data[0] + (values.data[k + 1] - values.data[0]);
}

static double sc_along_a(double stepA, sc_stable_double_array f) {
  return (f.data[1] - f.data[2]) / (2.0 * stepA);
}

static double sc_along_b(sc_stable_double_array f) {
  return (f.data[3] - f.data[4]) / 0.0006;
}

/*
 * The log-likelihood of the data in units of the origin's scale. Its derivatives in the scale and
 * the location are those of the interpolants; those in the two shapes are central differences.
 */
SC_INLINE sc_status sc_expand_at(sc_workspace *workspace,
    const sc_chart_at_result_for_maximise *chart, const sc_read_sample_result *sample,
    double stepAPart, double point1, double shrink_part, double offset, double floor,
    sc_here *result) {
  unsigned char *const before_call = workspace->next;
  const double stepA = sc_clamp(sc_abs(chart->a + stepAPart) / 100.0, 0.00001, 0.0003);
  const double shrink = sc_exp(-shrink_part);
  double values_items[7];
  const sc_stable_double_array values = {values_items, 7};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double byScale_items[7];
  const sc_stable_double_array byScale = {byScale_items, 7};
  (void)sc_memset(byScale_items, 0, sizeof byScale_items);
  double byPlace_items[7];
  const sc_stable_double_array byPlace = {byPlace_items, 7};
  (void)sc_memset(byPlace_items, 0, sizeof byPlace_items);
  double scaleScale = 0.0;
  double scalePlace = 0.0;
  double placePlace = 0.0;
  unsigned char *const before_loop = workspace->next;
  for (int32_t k = 0; k < 7 && (k == 0 || values.data[0] >= floor); k++) {
    workspace->next = before_loop;
    const double moveA = sc_moves_a[k] * stepA;
    double betaAtResult = 0.0;
    SC_TRY(sc_beta_at(chart->origin.item1, chart->b, point1 + sc_moves_b[k] * 0.0003,
        &betaAtResult));
    sc_standard_of_result standard = SC_ZERO;
    SC_TRY(sc_standard_of(sc_alpha_at(chart->origin.item0, chart->a, stepAPart + moveA),
        betaAtResult, &standard));
    const double shift = chart->isPeaked ? standard.right.skew : 0.0;
    const double mu = chart->location;
    const double sigma = chart->origin.item2;
    const double standardising_shrink = sc_shrink_for(sigma);
    const double centre = mu * standardising_shrink;
    const double scale = sc_abs(sigma) * standardising_shrink;
    sc_sums_with_slope *sums = NULL;
    SC_TRY(sc_sum_log_density_with_score(workspace, sample,
        SC_TEMPORARY(sc_prepared_sums_at_with_standardise_shrink,
            {
                .standardiseShrink = standardising_shrink, .centre = centre, .scale = scale,
                .offset = offset, .shrink = shrink}),
        SC_TEMPORARY(sc_prepared_sums_at_with_standard, {.standard = standard, .shift = shift}),
        chart->core, &sums));
    values.data[k] = sums->value - sample->count * shrink_part;
    byScale.data[k] = -sums->slopeU - sample->count;
    byPlace.data[k] = -sums->slope * shrink;
    if (k > 0) {
      continue;
    }
    scaleScale = sums->bendUU + sums->slopeU;
    scalePlace = (sums->bendU + sums->slope) * shrink;
    placePlace = sums->bend * shrink * shrink;
  }
  const double hessian_part =
      (sc_bend(values, 5) - sc_bend(values, 1) - sc_bend(values, 3)) / (2.0 * stepA * 0.0003);
  *result = (sc_here){
      .value = values.data[0], .gradient0 = sc_along_a(stepA, values),
      .gradient1 = sc_along_b(values), .gradient2 = byScale.data[0], .gradient3 = byPlace.data[0],
      .hessian = {
          {sc_bend(values, 1) / (stepA * stepA), 0.0, 0.0, 0.0},
          {hessian_part, sc_bend(values, 3) / 8.999999999999999e-8, 0.0, 0.0},
          {sc_along_a(stepA, byScale), sc_along_b(byScale), scaleScale, 0.0},
          {sc_along_a(stepA, byPlace), sc_along_b(byPlace), scalePlace, placePlace}}};
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE bool sc_is_finite_expansion(const sc_here *fields) {
  double total = fields->value;
  total += fields->gradient0 + fields->hessian.item0.item0;
  total += fields->gradient1 + fields->hessian.item1.item1;
  total += fields->gradient2 + fields->hessian.item2.item2;
  total += fields->gradient3 + fields->hessian.item3.item3;
  return sc_is_finite(total);
}

SC_IN_LOOP double sc_stiffness(const sc_stiffness_parts *prepared, int32_t i) {
  const double_quadruple items = i == 0
      ? prepared->hessian.item0
      : i == 1
      ? prepared->hessian.item1
      : i == 2
      ? prepared->hessian.item2
      : prepared->hessian.item3;
  const double own =
      sc_abs(i == 0 ? items.item0 : i == 1 ? items.item1 : i == 2 ? items.item2 : items.item3);
  return own < prepared->size ? prepared->size : own;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_stiffness_in_lanes(const sc_stiffness_parts *prepared, int32_t i) {
  const double_quadruple items = i == 0
      ? prepared->hessian.item0
      : i == 1
      ? prepared->hessian.item1
      : i == 2
      ? prepared->hessian.item2
      : prepared->hessian.item3;
  const double own = sc_abs(SC_CHOOSE(i == 0, items.item0,
      SC_CHOOSE(i == 1, items.item1, SC_CHOOSE(i == 2, items.item2, items.item3))));
  return SC_CHOOSE(own < prepared->size, prepared->size, own);
}
#else
#define sc_stiffness_in_lanes sc_stiffness
#endif

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_int(sc_stable_double_array factor, int32_t order,
    const sc_stiffness_parts *stiffness, const double_quadruple *hessian0,
    const double_quadruple *hessian1, const double_quadruple *hessian2,
    const double_quadruple *hessian3) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_quadruple items =
          i == 0 ? *hessian0 : i == 1 ? *hessian1 : i == 2 ? *hessian2 : *hessian3;
      double rest = (i == j ? 0.0 * sc_stiffness(stiffness, i) : 0.0) -
          (j == 0 ? items.item0 : j == 1 ? items.item1 : j == 2 ? items.item2 : items.item3);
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
static void sc_solve_factored(sc_stable_double_array factor, sc_stable_double_array x) {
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
    sc_stable_double_array factor, sc_stable_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_of_int(factor, step.length, &stiffness, &fields.hessian.item0,
      &fields.hessian.item1, &fields.hessian.item2, &fields.hessian.item3);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0,
        SC_CHOOSE(i == 1, fields.gradient1, SC_CHOOSE(i == 2, fields.gradient2, fields.gradient3)));
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

static double sc_promised_gain(double gain_part, double gradient1, double gradient2,
    double gradient3, sc_stable_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 *
        SC_CHOOSE(i == 0, gain_part,
            SC_CHOOSE(i == 1, gradient1, SC_CHOOSE(i == 2, gradient2, gradient3))) *
        step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_stable_double_array step, double compared_part, double point1,
    double point2, double point3) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) >
        sc_at_least(
            0.5 * sc_abs(i == 0 ? compared_part : i == 1 ? point1 : i == 2 ? point2 : point3),
            2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_stable_double_array step, double_quadruple *point,
    double candidate) {
  return candidate <= *radius &&
      sc_is_modest(step, point->item0, point->item1, point->item2, point->item3);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_of_double(sc_stable_double_array factor, int32_t order, double damping,
    const sc_stiffness_parts *stiffness, const double_quadruple *hessian0,
    const double_quadruple *hessian1, const double_quadruple *hessian2,
    const double_quadruple *hessian3) {
  for (int32_t i = 0; i < order; i++) {
    for (int32_t j = 0; j <= i; j++) {
      const double_quadruple items =
          i == 0 ? *hessian0 : i == 1 ? *hessian1 : i == 2 ? *hessian2 : *hessian3;
      double rest = (i == j ? damping * sc_stiffness(stiffness, i) : 0.0) -
          (j == 0 ? items.item0 : j == 1 ? items.item1 : j == 2 ? items.item2 : items.item3);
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
    sc_stable_double_array factor, sc_stable_double_array step) {
  const sc_stiffness_parts stiffness = {.hessian = fields.hessian, .size = size};
  const bool condition = sc_factorise_of_double(factor, step.length, damping, &stiffness,
      &fields.hessian.item0, &fields.hessian.item1, &fields.hessian.item2, &fields.hessian.item3);
  if (!condition) {
    return SC_INFINITY;
  }
  for (int32_t i = 0; i < step.length; i++) {
    step.data[i] = SC_CHOOSE(i == 0, fields.gradient0,
        SC_CHOOSE(i == 1, fields.gradient1, SC_CHOOSE(i == 2, fields.gradient2, fields.gradient3)));
  }
  sc_solve_factored(factor, step);
  double squares = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    squares += sc_stiffness_in_lanes(&stiffness, i) * step.data[i] * step.data[i];
  }
  return sc_sqrt(squares / size);
}

/* Fills `step` with the least damped step that fits, and returns its length. */
SC_INLINE double sc_longest_step(const sc_here *here, double size, sc_stable_double_array factor,
    sc_stable_double_array step, double *radius, sc_stable_double_array fits_step,
    double_quadruple *point) {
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
    const sc_chart_at_result_for_maximise *chart, const sc_read_sample_result *sample,
    double outcome_part, double a, double count, bool isPeaked, sc_maximise_result *result) {
  double factor_items[16];
  const sc_stable_double_array factor = {factor_items, 16};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[4];
  const sc_stable_double_array step = {step_items, 4};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_quadruple point = {0.0, 0.0, 0.0, 0.0};
  sc_here here = (sc_here){
      .value = -SC_INFINITY, .gradient0 = 0.0, .gradient1 = 0.0, .gradient2 = 0.0, .gradient3 = 0.0,
      .hessian = {
          {0.0, 0.0, 0.0, 0.0}, {0.0, 0.0, 0.0, 0.0}, {0.0, 0.0, 0.0, 0.0}, {0.0, 0.0, 0.0, 0.0}}};
  double radius = 2.0;
  double length = 0.0;
  bool isClose = false;
  double iterations = 0.0;
  int32_t levelSteps = 0;
  for (int32_t evaluations = 0; evaluations < 600; evaluations++) {
    const double_quadruple items = point;
    const double stepAPart = items.item0 + step.data[0];
    const double point1 = items.item1 + step.data[1];
    const double shrink_part = items.item2 + step.data[2];
    const double offset = items.item3 + step.data[3];
    const double floor = here.value - sc_rounding_of(here.value, size);
    sc_here there = SC_ZERO;
    SC_TRY(sc_expand_at(workspace, chart, sample, stepAPart, point1, shrink_part, offset, floor,
        &there));
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_quadruple){stepAPart, point1, shrink_part, offset};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_quadruple escaped_point = point;
      const double alpha = sc_alpha_at(outcome_part, a, escaped_point.item0);
      const bool isAtLimit = alpha < 0.1 || alpha > 2.0 - 0.0001 / count;
      if ((isPeaked ? alpha > 0.75 : alpha < 0.44999999999999996) || isAtLimit ||
          escaped_point.item2 < -40.0) {
        *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point = point, .value = here.value, .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 2};
        return SC_OK;
      }
    }
    const double newtonLength = sc_damped_step_damping0(here, size, factor, step);
    const double gain =
        sc_promised_gain(here.gradient0, here.gradient1, here.gradient2, here.gradient3, step);
    isClose = newtonLength <= 0.001;
    if (newtonLength <= 1e-8 || (isClose && gain <= 1e-12 * size)) {
      const double_quadruple inner_items = point;
      *result = (sc_maximise_result){
          .point = {
              inner_items.item0 + step.data[0], inner_items.item1 + step.data[1],
              inner_items.item2 + step.data[2], inner_items.item3 + step.data[3]},
          .value = here.value + gain, .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, newtonLength)) {
      length = newtonLength;
    } else {
      length =
          sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &radius, step, &point);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){.point = point, .value = here.value, .outcome = 4};
  return SC_OK;
}

/* Newton's method, in whichever chart suits alpha. Reaching alpha = 2 counts as NO_MAXIMUM. */
SC_INLINE sc_status sc_climb(sc_workspace *workspace, const sc_read_sample_result *sample,
    const double_quadruple *start, sc_climb_result *result) {
  double_quadruple estimate = *start;
  double logLikelihood = -SC_INFINITY;
  int32_t outcome = 1;
  for (int32_t round = 0; round < 6; round++) {
    sc_chart_at_result_for_maximise chart = SC_ZERO;
    SC_TRY(sc_chart_at_for_climb(SC_TEMPORARY(double_quadruple, estimate), &chart));
    sc_maximise_result found = SC_ZERO;
    SC_TRY(sc_maximise(workspace, sample->count, &chart, sample, chart.origin.item0, chart.a,
        sample->count, chart.isPeaked, &found));
    logLikelihood = found.value - sample->count * sc_log(chart.origin.item2);
    const double alpha = sc_alpha_at(chart.origin.item0, chart.a, found.point.item0);
    double beta = 0.0;
    SC_TRY(sc_beta_at(chart.origin.item1, chart.b, found.point.item1, &beta));
    const double gam = chart.origin.item2 * sc_exp(found.point.item2);
    const double location = chart.location + chart.origin.item2 * found.point.item3;
    double estimate_part = 0.0;
    if (chart.isPeaked) {
      double tangentOfResult = 0.0;
      SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
      estimate_part = location + gam * (beta * tangentOfResult);
    } else {
      estimate_part = location;
    }
    estimate = (double_quadruple){alpha, beta, gam, estimate_part};
    outcome = found.outcome;
    if (outcome != 1 ||
        (chart.isPeaked ? !(estimate.item0 > 0.75) : !(estimate.item0 < 0.44999999999999996))) {
      break;
    }
  }
  *result = (sc_climb_result){
      .estimate = estimate, .logLikelihood = logLikelihood, .outcome = outcome};
  return SC_OK;
}

/* Whether a search was cut short, so that its last point says nothing about the function. */
static bool sc_is_out_of_budget(int32_t outcome) {
  return outcome == 3 || outcome == 4;
}

/* A search that fails at so small an alpha was narrowing onto one value. */
static sc_status sc_require_no_spike(double alpha, int32_t outcome) {
  if (outcome == 0 || sc_is_out_of_budget(outcome) || alpha > 0.2) {
    return SC_OK;
  }
  return sc_fail(sc_stable_NO_ESTIMATE_4);
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_stable_NO_ESTIMATE_5);
  }
  if (outcome == 3) {
    return sc_fail(sc_stable_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_stable_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_stable_NO_CONVERGENCE_4);
}

SC_INLINE sc_status sc_fit_stable(sc_workspace *workspace, const sc_read_sample_result *sample,
    double_quadruple *result) {
  if (sample->min == sample->max) {
    return sc_fail(sc_stable_DEGENERATE_SAMPLE);
  }
  double_quadruple start = SC_ZERO;
  SC_TRY(sc_stable_start(workspace, sample, &start));
  const double normalFitGam = start.item2;
  const double normalFitDelta = start.item3;
  const double shrink = sc_shrink_for(normalFitGam);
  const double centre = normalFitDelta * shrink;
  const double scale = sc_abs(normalFitGam) * shrink;
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over_with_shrink(sample->values, sample->frequency, shrink, centre, scale,
      &sumOverResult));
  const double mean = sumOverResult / sample->count;
  double squares = 0.0;
  SC_TRY(sc_sum_over_with_mean(sample->values, sample->frequency, shrink, centre, scale, mean,
      &squares));
  const double_quadruple normal = {
      2.0, 0.0, normalFitGam * sc_sqrt(squares / (2.0 * sample->count)),
      normalFitDelta + normalFitGam * mean};
  double normalLikelihood = 0.0;
  SC_TRY(sc_stable_log_likelihood_of_double_quadruple(workspace, sample, &normal,
      &normalLikelihood));
  const double margin = 0.0001 / sample->count;
  for (int32_t round = 0; round < 3; round++) {
    bool condition = false;
    if (round == 0) {
      condition = true;
    } else {
      double stableLogLikelihoodResult = 0.0;
      SC_TRY(sc_stable_log_likelihood_of_double(workspace, sample, start.item0, start.item1,
          start.item2, start.item3, &stableLogLikelihoodResult));
      condition = stableLogLikelihoodResult > normalLikelihood;
    }
    if (condition) {
      sc_climb_result climbResult = SC_ZERO;
      SC_TRY(sc_climb(workspace, sample, SC_TEMPORARY(double_quadruple, start), &climbResult));
      const double alpha = climbResult.estimate.item0;
      const double beta = climbResult.estimate.item1;
      const double gam = climbResult.estimate.item2;
      const double delta = climbResult.estimate.item3;
      if (sc_is_out_of_budget(climbResult.outcome) ||
          (alpha <= 2.0 - margin && !(climbResult.logLikelihood <= normalLikelihood))) {
        SC_TRY(sc_require_no_spike(alpha, climbResult.outcome));
        SC_TRY(sc_require_maximum(climbResult.outcome));
        const bool isAtLimit = sc_abs(beta) > 0.999999999;
        double representableResult = 0.0;
        SC_TRY(sc_representable(gam, &representableResult));
        *result = (double_quadruple){
            alpha, isAtLimit ? sc_sign(beta) : beta, representableResult, delta};
        return SC_OK;
      }
    }
    start = (double_quadruple){
        2.0 - 10.0 * margin, round == 0 ? -0.99 : 0.99, normal.item2, normal.item3};
  }
  *result = normal;
  return SC_OK;
}

SC_INLINE sc_status sc_chart_at_of_bool(const double_quadruple *origin, bool isFree0, bool isFree1,
    sc_chart_at_result_with_is_free0 *result) {
  const double alpha = origin->item0;
  const double beta = origin->item1;
  const double gam = origin->item2;
  const double delta = origin->item3;
  const bool isPeaked = alpha < 0.6;
  double location = 0.0;
  if (isPeaked) {
    double tangentOfResult = 0.0;
    SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
    location = delta - gam * (beta * tangentOfResult);
  } else {
    location = delta;
  }
  *result = (sc_chart_at_result_with_is_free0){
      .origin = *origin, .isFree0 = isFree0, .isFree1 = isFree1, .isPeaked = isPeaked,
      .a = sc_sqrt(0.0 - sc_log(alpha / 2.0)), .b = sc_asin(beta), .location = location,
      .core = isPeaked ? sc_exp((sc_logGamma(1.0 / alpha) - sc_logGamma(3.0 / alpha)) / 2.0) : 1.0};
  return SC_OK;
}

/*
 * `score` takes a value to u and must rise. The log-density is interpolated in asinh(u / core),
 * so `core` should be about the width of its peak. The value is −Infinity if a row is impossible.
 */
SC_INLINE sc_status sc_sum_log_density_for_sums_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, double shrink, double centre, double scale,
    const sc_prepared_sums_at_with_standard *logDensity, double core, sc_sums_with_slope **result) {
  sc_sums_with_slope *sums =
      (sc_sums_with_slope *)sc_take(workspace, 1, sizeof(sc_sums_with_slope));
  SC_FAIL_IF(sums == NULL, SC_WORKSPACE_TOO_SMALL);
  *sums = (sc_sums_with_slope){
      .value = 0.0, .slope = 0.0, .slopeU = 0.0, .bend = 0.0, .bendU = 0.0, .bendUU = 0.0};
  double series_items[24];
  const sc_stable_double_array series = {series_items, 24};
  (void)sc_memset(series_items, 0, sizeof series_items);
  const sc_f_parts f = {.logDensity = *logDensity, .core = core};
  double from = (sample->min * shrink - centre) / scale;
  double width = 2.0;
  if (!sc_is_finite(from / core + (sample->max * shrink - centre) / scale / core)) {
    sums->value = -SC_INFINITY;
  }
  while (true) {
    if (!(from < SC_INFINITY) || !(sums->value > -SC_INFINITY)) {
      break;
    }
    const double start = sc_asinh(from / core);
    sc_survey_result fields = SC_ZERO;
    SC_TRY(sc_survey_with_shrink(sample->values, sample->frequency, shrink, centre, scale, from,
        sc_max(from, core * sc_sinh(start + width)), &fields));
    const bool isShared = fields.rows > 7.0 && fields.last > from && width >= 0.015625;
    const double half = sc_max(sc_asinh(fields.last / core) - start, sc_at_most(width, 0.25)) / 2.0;
    bool condition = false;
    if (isShared) {
      bool interpolateResult = false;
      SC_TRY(sc_interpolate(&f, start + half, half, series, &interpolateResult));
      condition = !interpolateResult;
    } else {
      condition = false;
    }
    if (condition) {
      width = half;
      continue;
    }
    double known = SC_NAN;
    double value = 0.0;
    double slope = 0.0;
    double bend = 0.0;
    double panelValue = 0.0;
    for (int32_t row = 0; row < sample->values.length; row++) {
      const double u = (sample->values.data[row] * shrink - centre) / scale;
      if (!(u >= from) || !(u <= fields.last)) {
        continue;
      }
      double weight = 0.0;
      SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
      if (weight == 0.0) {
        continue;
      }
      if (u != known) {
        const double y = sc_asinh(u / core);
        double_triple choice = SC_ZERO;
        if (isShared) {
          choice = sc_jet_of_series_with_half(series, (y - start) / half - 1.0, half);
        } else {
          SC_TRY(sc_jet_by_differences(&f, y, &choice));
        }
        value = choice.item0;
        slope = choice.item1;
        bend = choice.item2;
        known = u;
      }
      const double rate = 1.0 / sc_hypot(u, core);
      const double lean = u * rate;
      const double curve = weight * (bend - slope * lean);
      panelValue += weight * value;
      sums->slope += weight * slope * rate;
      sums->slopeU += weight * slope * lean;
      sums->bend += curve * rate * rate;
      sums->bendU += curve * rate * lean;
      sums->bendUU += curve * lean * lean;
    }
    sums->value += panelValue;
    from = fields.next;
    width = sc_min(1.5 * width, sc_at_least(start + 2.0 * half, 2.0));
  }
  *result = sums;
  return SC_OK;
}

SC_INLINE sc_status sc_sums_at(sc_workspace *workspace,
    const sc_chart_at_result_with_is_free0 *chart, const sc_read_sample_result *sample,
    double moveA, double moveB, sc_sums_with_slope **result) {
  const double move = 0.0 + moveB;
  double origin = 0.0;
  if (move == 0.0) {
    origin = chart->origin.item1;
  } else {
    SC_TRY(sc_sin(chart->b + move, &origin));
  }
  const double alphaAtMove = 0.0 + moveA;
  const double alphaAtResult = alphaAtMove == 0.0
      ? chart->origin.item0
      : 2.0 * sc_exp(-(chart->a + alphaAtMove) * (chart->a + alphaAtMove));
  sc_standard_of_result standard = SC_ZERO;
  SC_TRY(sc_standard_of(alphaAtResult, origin, &standard));
  const double shift = chart->isPeaked ? standard.right.skew : 0.0;
  const double mu = chart->location;
  const double sigma = chart->origin.item2;
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  return sc_sum_log_density_for_sums_at(workspace, sample, shrink, centre, scale,
      SC_TEMPORARY(sc_prepared_sums_at_with_standard, {.standard = standard, .shift = shift}),
      chart->core, result);
}

static double sc_hessian_at_with_count(bool outcome_part, bool isFree1, double count, double entry,
    int32_t j) {
  return outcome_part && (j == 0 ? true : j != 1 || isFree1) ? entry : 0 == j ? -count : 0.0;
}

static double sc_hessian_at_with_count_of_bool(bool outcome_part, bool isFree1, double count,
    double entry, int32_t j) {
  return isFree1 && (j == 0 ? outcome_part : true) ? entry : 1 == j ? -count : 0.0;
}

static double sc_hessian_at(bool outcome_part, bool isFree1, double entry, int32_t j) {
  return (j == 0 ? outcome_part : j != 1 || isFree1) ? entry : 0.0;
}

/*
 * The log-likelihood of the data in units of the origin's scale. Its derivatives in the scale and
 * the location are those of the interpolants; those in the two shapes are central differences.
 */
SC_INLINE sc_status sc_expand_at_floor_minus_infinity(sc_workspace *workspace,
    const sc_chart_at_result_with_is_free0 *chart, const sc_read_sample_result *sample,
    sc_expand_at_result *result) {
  unsigned char *const before_call = workspace->next;
  const double stepA = sc_clamp(sc_abs(chart->a + 0.0) / 100.0, 0.00001, 0.0003);
  double values_items[7];
  const sc_stable_double_array values = {values_items, 7};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double byScale_items[7];
  const sc_stable_double_array byScale = {byScale_items, 7};
  (void)sc_memset(byScale_items, 0, sizeof byScale_items);
  double byPlace_items[7];
  const sc_stable_double_array byPlace = {byPlace_items, 7};
  (void)sc_memset(byPlace_items, 0, sizeof byPlace_items);
  double scaleScale = 0.0;
  double scalePlace = 0.0;
  double placePlace = 0.0;
  unsigned char *const before_loop = workspace->next;
  for (int32_t k = 0; k < 7 && (k == 0 || values.data[0] >= -SC_INFINITY); k++) {
    workspace->next = before_loop;
    if ((sc_moves_a[k] != 0.0 && !chart->isFree0) || (sc_moves_b[k] != 0.0 && !chart->isFree1)) {
      continue;
    }
    sc_sums_with_slope *sums = NULL;
    SC_TRY(sc_sums_at(workspace, chart, sample, sc_moves_a[k] * stepA, sc_moves_b[k] * 0.0003,
        &sums));
    values.data[k] = sums->value - sample->count * 0.0;
    byScale.data[k] = -sums->slopeU - sample->count;
    byPlace.data[k] = -sums->slope;
    if (k > 0) {
      continue;
    }
    scaleScale = sums->bendUU + sums->slopeU;
    scalePlace = sums->bendU + sums->slope;
    placePlace = sums->bend;
  }
  const double entry =
      (sc_bend(values, 5) - sc_bend(values, 1) - sc_bend(values, 3)) / (2.0 * stepA * 0.0003);
  const double hessian_part =
      sc_hessian_at_with_count(chart->isFree0, chart->isFree1, sample->count, 0.0, 1);
  *result = (sc_expand_at_result){
      .hessian = {
          {
              sc_hessian_at_with_count(chart->isFree0, chart->isFree1, sample->count,
                  sc_bend(values, 1) / (stepA * stepA), 0),
              hessian_part, hessian_part, hessian_part},
          {
              sc_hessian_at_with_count_of_bool(chart->isFree0, chart->isFree1, sample->count, entry,
                  0),
              sc_hessian_at_with_count_of_bool(chart->isFree0, chart->isFree1, sample->count,
                  sc_bend(values, 3) / 8.999999999999999e-8, 1),
              hessian_part, hessian_part},
          {
              sc_hessian_at(chart->isFree0, chart->isFree1, sc_along_a(stepA, byScale), 0),
              sc_hessian_at(chart->isFree0, chart->isFree1, sc_along_b(byScale), 1),
              sc_hessian_at(chart->isFree0, chart->isFree1, scaleScale, 2), hessian_part},
          {
              sc_hessian_at(chart->isFree0, chart->isFree1, sc_along_a(stepA, byPlace), 0),
              sc_hessian_at(chart->isFree0, chart->isFree1, sc_along_b(byPlace), 1),
              sc_hessian_at(chart->isFree0, chart->isFree1, scalePlace, 2),
              sc_hessian_at(chart->isFree0, chart->isFree1, placePlace, 3)}}};
  workspace->next = before_call;
  return SC_OK;
}

static bool sc_is_held(double compared_part, double rates1, double rates2, double rates3, int32_t i,
    int32_t j) {
  if ((i == 0 ? compared_part : i == 1 ? rates1 : i == 2 ? rates2 : rates3) == 0.0) {
    return true;
  } else {
    return (j == 0 ? compared_part : j == 1 ? rates1 : j == 2 ? rates2 : rates3) == 0.0;
  }
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_order4(sc_stable_double_array factor, const sc_information *entry) {
  for (int32_t i = 0; i < 4; i++) {
    for (int32_t j = 0; j <= i; j++) {
      double rest = 0.0;
      if (sc_is_held(entry->isHeld.rates.item0, entry->isHeld.rates.item1,
          entry->isHeld.rates.item2, entry->isHeld.rates.item3, i, j)) {
        rest = i == j ? 1.0 : 0.0;
      } else {
        const double_quadruple items = i == 0
            ? entry->hessian.item0
            : i == 1
            ? entry->hessian.item1
            : i == 2
            ? entry->hessian.item2
            : entry->hessian.item3;
        rest = -(j == 0 ? items.item0 : j == 1 ? items.item1 : j == 2 ? items.item2 : items.item3);
      }
      for (int32_t k = 0; k < j; k++) {
        rest -= factor.data[i * 4 + k] * factor.data[k * 4 + k] * factor.data[j * 4 + k];
      }
      if (j == i && (!(rest > 0.0) || !(rest < SC_INFINITY))) {
        return false;
      }
      factor.data[i * 4 + j] = j == i ? rest : rest / factor.data[j * 4 + j];
    }
  }
  return true;
}

SC_INLINE double sc_covariance_from_hessian_at(const sc_prepared_covariance_from_hessian *prepared,
    int32_t j) {
  return sc_is_held(prepared->isHeld.rates.item0, prepared->isHeld.rates.item1,
      prepared->isHeld.rates.item2, prepared->isHeld.rates.item3, prepared->i, j)
      ? 0.0
      : prepared->entries.data[prepared->i * 4 + j];
}

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_quadruple_quadruple sc_covariance_from_hessian(
    const double_quadruple_quadruple *hessian, const double_quadruple *rates) {
  const sc_is_held_parts isHeld = {.rates = *rates};
  double factor_items[16];
  const sc_stable_double_array factor = {factor_items, 16};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[4];
  const sc_stable_double_array column = {column_items, 4};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[16];
  const sc_stable_double_array list = {array_items, 16};
  const sc_stable_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise_order4(factor,
      SC_TEMPORARY(sc_information, {.isHeld = isHeld, .hessian = *hessian}));
  if (isKnown) {
    for (int32_t i = 0; i < 4; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 4; i++) {
      entries.data[i * 4] = SC_CHOOSE(i == 0, rates->item0,
          SC_CHOOSE(i == 1, rates->item1, SC_CHOOSE(i == 2, rates->item2, rates->item3))) *
          column.data[i] * rates->item0;
      entries.data[i] = entries.data[i * 4];
    }
    if (entries.data[0] < 2.2250738585072014e-308) {
      entries.data[0] = SC_NAN;
    }
    for (int32_t i = 0; i < 4; i++) {
      column.data[i] = SC_CHOOSE(i == 1, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 1; i < 4; i++) {
      entries.data[i * 4 + 1] = SC_CHOOSE(i == 1, rates->item1,
          SC_CHOOSE(i == 2, rates->item2, rates->item3)) *
          column.data[i] * rates->item1;
      entries.data[4 + i] = entries.data[i * 4 + 1];
    }
    if (entries.data[5] < 2.2250738585072014e-308) {
      entries.data[5] = SC_NAN;
    }
    for (int32_t i = 0; i < 4; i++) {
      column.data[i] = SC_CHOOSE(i == 2, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 2; i < 4; i++) {
      entries.data[i * 4 + 2] =
          SC_CHOOSE(i == 2, rates->item2, rates->item3) * column.data[i] * rates->item2;
      entries.data[8 + i] = entries.data[i * 4 + 2];
    }
    if (entries.data[10] < 2.2250738585072014e-308) {
      entries.data[10] = SC_NAN;
    }
    for (int32_t i = 0; i < 4; i++) {
      column.data[i] = SC_CHOOSE(i == 3, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 3; i < 4; i++) {
      entries.data[i * 4 + 3] = rates->item3 * column.data[i] * rates->item3;
      entries.data[12 + i] = entries.data[i * 4 + 3];
    }
    if (entries.data[15] < 2.2250738585072014e-308) {
      entries.data[15] = SC_NAN;
    }
  }
  const sc_prepared_covariance_from_hessian callback = {
      .isHeld = isHeld, .i = 0, .entries = entries};
  const sc_prepared_covariance_from_hessian prepared = {
      .isHeld = isHeld, .i = 1, .entries = entries};
  const sc_prepared_covariance_from_hessian covarianceFromHessianCallback = {
      .isHeld = isHeld, .i = 2, .entries = entries};
  const sc_prepared_covariance_from_hessian prepared_callback = {
      .isHeld = isHeld, .i = 3, .entries = entries};
  return (double_quadruple_quadruple){
      {
          sc_covariance_from_hessian_at(&callback, 0), sc_covariance_from_hessian_at(&callback, 1),
          sc_covariance_from_hessian_at(&callback, 2), sc_covariance_from_hessian_at(&callback, 3)},
      {
          sc_covariance_from_hessian_at(&prepared, 0), sc_covariance_from_hessian_at(&prepared, 1),
          sc_covariance_from_hessian_at(&prepared, 2), sc_covariance_from_hessian_at(&prepared, 3)},
      {
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 0),
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 1),
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 2),
          sc_covariance_from_hessian_at(&covarianceFromHessianCallback, 3)},
      {
          sc_covariance_from_hessian_at(&prepared_callback, 0),
          sc_covariance_from_hessian_at(&prepared_callback, 1),
          sc_covariance_from_hessian_at(&prepared_callback, 2),
          sc_covariance_from_hessian_at(&prepared_callback, 3)}};
}

static double sc_to_delta_of_double_quadruple(const sc_to_delta_parts *prepared,
    const double_quadruple *row) {
  return prepared->chart.isPeaked
      ? prepared->byAlpha * row->item0 + prepared->gam * prepared->tangent * row->item1 +
          prepared->beta * prepared->tangent * row->item2 + row->item3
      : row->item3;
}

static double sc_stable_covariance_at_with_with_delta0(bool compared_part, bool isFree1,
    double outcome, double entry, int32_t j) {
  if (!compared_part || (j == 0 ? false : j == 1 && !isFree1)) {
    return SC_NAN;
  }
  if (j < 3) {
    return entry;
  }
  return outcome;
}

static double sc_stable_covariance_at_with_with_delta1(bool compared_part, bool isFree1,
    double outcome, double entry, int32_t j) {
  if (!isFree1 || (j == 0 ? !compared_part : false)) {
    return SC_NAN;
  }
  if (j < 3) {
    return entry;
  }
  return outcome;
}

static double sc_stable_covariance_at_with_with_delta2(bool compared_part, bool isFree1,
    double outcome, double entry, int32_t j) {
  if (j == 0 ? !compared_part : j == 1 && !isFree1) {
    return SC_NAN;
  }
  if (j < 3) {
    return entry;
  }
  return outcome;
}

SC_INLINE double sc_to_delta_of_double(const sc_to_delta_parts *prepared, double outcome_part,
    double row1, double row2, double row3) {
  return prepared->chart.isPeaked
      ? prepared->byAlpha * outcome_part + prepared->gam * prepared->tangent * row1 +
          prepared->beta * prepared->tangent * row2 + row3
      : row3;
}

static double sc_stable_covariance_at_with_prepared(const sc_prepared_stable_covariance *prepared,
    int32_t j) {
  if (j == 0 ? !prepared->isFree0 : j == 1 && !prepared->isFree1) {
    return SC_NAN;
  }
  if (3 == j) {
    return sc_to_delta_of_double(&prepared->toDelta, prepared->withDelta0, prepared->withDelta1,
        prepared->withDelta2, prepared->withDelta3);
  } else {
    const int32_t index = sc_min_int(3, j);
    return index == 0
        ? prepared->withDelta0
        : index == 1
        ? prepared->withDelta1
        : prepared->withDelta2;
  }
}

static void sc_write_fit_at_with_j(const sc_prepared_write_fit_with_i *prepared, int32_t j) {
  const double_quadruple items = prepared->i == 0
      ? prepared->covariance.item0
      : prepared->i == 1
      ? prepared->covariance.item1
      : prepared->i == 2
      ? prepared->covariance.item2
      : prepared->covariance.item3;
  prepared->fit.data[4 + prepared->i * 4 + j] =
      j == 0 ? items.item0 : j == 1 ? items.item1 : j == 2 ? items.item2 : items.item3;
}

SC_INLINE void sc_write_fit_at_of_prepared_write_fit(const sc_prepared_write_fit *prepared,
    double value, int32_t i) {
  prepared->fit.data[i] = value;
  const sc_prepared_write_fit_with_i visit = {
      .fit = prepared->fit, .i = i, .covariance = prepared->covariance};
  sc_write_fit_at_with_j(&visit, 0);
  sc_write_fit_at_with_j(&visit, 1);
  sc_write_fit_at_with_j(&visit, 2);
  sc_write_fit_at_with_j(&visit, 3);
}

static double sc_margin(double variance, double alpha) {
  return -sc_normalInverse(alpha / 2.0) * sc_sqrt(variance);
}

/* estimate ± z·se. A held parameter, whose variance is zero, repeats its value. */
SC_INLINE double_pair sc_linear_interval(double estimate, double variance, double alpha) {
  const double reach = sc_margin(variance, alpha);
  return (double_pair){estimate - reach, estimate + reach};
}

static sc_stable_status sc_stable_try_pdf(double x, double alpha, double beta, double gam,
    double delta, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(alpha, beta, gam, delta)) {
    const double_quadruple parameters = {alpha, beta, gam, delta};
    sc_prepared_evaluator densityAt = SC_ZERO;
    SC_TRY(sc_evaluator(&parameters, &densityAt));
    return sc_stable_pdf_of_prepared_stable_pdf(
        SC_TEMPORARY(sc_prepared_stable_pdf, {.densityAt = densityAt, .parameters = parameters}), x,
        result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_stable_status sc_stable_try_cdf(double x, double alpha, double beta, double gam,
    double delta, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(alpha, beta, gam, delta)) {
    sc_prepared_evaluator tailAt = SC_ZERO;
    SC_TRY(sc_evaluator(SC_TEMPORARY(double_quadruple, {alpha, beta, gam, delta}), &tailAt));
    return sc_from_tail_at_for_stable_try_cdf(&tailAt, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_stable_status sc_stable_try_survival(double x, double alpha, double beta, double gam,
    double delta, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(alpha, beta, gam, delta)) {
    sc_prepared_evaluator tailAt = SC_ZERO;
    SC_TRY(sc_evaluator(SC_TEMPORARY(double_quadruple, {alpha, beta, gam, delta}), &tailAt));
    return sc_from_tail_at_for_stable_try_survival(&tailAt, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_stable_status sc_stable_try_icdf(double probability, double alpha, double beta,
    double gam, double delta, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(alpha, beta, gam, delta)) {
    sc_prepared_on_probabilities prepareResult = SC_ZERO;
    SC_TRY(sc_prepare(alpha, beta, gam, delta, &prepareResult));
    return sc_on_probabilities(&prepareResult, probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_stable_status sc_stable_try_mean(double alpha, double beta, double gam, double delta,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(alpha, beta, gam, delta)) {
    if (alpha > 1.0) {
      double tangentOfResult = 0.0;
      SC_TRY(sc_tangentOf(alpha, &tangentOfResult));
      *result = delta - gam * (beta * tangentOfResult);
      return SC_OK;
    }
    *result = sc_abs(beta) == 1.0 ? beta * SC_INFINITY : SC_NAN;
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_stable_status sc_stable_try_pdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double alpha, double beta, double gam, double delta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, beta, gam, delta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double_quadruple parameters = {alpha, beta, gam, delta};
    sc_prepared_evaluator densityAt = SC_ZERO;
    SC_TRY(sc_evaluator(&parameters, &densityAt));
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double pdfResult = 0.0;
      SC_TRY(sc_stable_pdf_of_prepared_stable_pdf(
          SC_TEMPORARY(sc_prepared_stable_pdf, {.densityAt = densityAt, .parameters = parameters}),
          x[i], &pdfResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = pdfResult;
    }
  }
  return SC_OK;
}

static sc_stable_status sc_stable_try_cdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double alpha, double beta, double gam, double delta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, beta, gam, delta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    sc_prepared_evaluator tailAt = SC_ZERO;
    SC_TRY(sc_evaluator(SC_TEMPORARY(double_quadruple, {alpha, beta, gam, delta}), &tailAt));
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double fromTailResult = 0.0;
      SC_TRY(sc_from_tail_at_for_stable_try_cdf(&tailAt, x[i], &fromTailResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_stable_status sc_stable_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double alpha, double beta, double gam, double delta) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, beta, gam, delta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    sc_prepared_evaluator tailAt = SC_ZERO;
    SC_TRY(sc_evaluator(SC_TEMPORARY(double_quadruple, {alpha, beta, gam, delta}), &tailAt));
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double fromTailResult = 0.0;
      SC_TRY(sc_from_tail_at_for_stable_try_survival(&tailAt, x[i], &fromTailResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = fromTailResult;
    }
  }
  return SC_OK;
}

static sc_stable_status sc_stable_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double alpha, double beta,
    double gam, double delta) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(alpha, beta, gam, delta)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    sc_prepared_on_probabilities evaluate = SC_ZERO;
    SC_TRY(sc_prepare(alpha, beta, gam, delta, &evaluate));
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_stable_status sc_stable_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 23. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_STABLE_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_stable_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  double_quadruple values = SC_ZERO;
  SC_TRY(sc_fit_stable(&arena, &sample, &values));
  const double alpha = values.item0;
  const double beta = values.item1;
  const double gam = values.item2;
  sc_chart_at_result_with_is_free0 chart = SC_ZERO;
  SC_TRY(sc_chart_at_of_bool(&values, alpha < 2.0, alpha < 2.0 && sc_abs(beta) < 1.0, &chart));
  sc_expand_at_result expandAtResult = SC_ZERO;
  SC_TRY(sc_expand_at_floor_minus_infinity(&arena, &chart, &sample, &expandAtResult));
  double cosResult = 0.0;
  if (chart.isFree1) {
    SC_TRY(sc_cos(chart.b, &cosResult));
  } else {
    cosResult = 0.0;
  }
  const double_quadruple_quadruple inChart = sc_covariance_from_hessian(&expandAtResult.hessian,
      SC_TEMPORARY(double_quadruple,
          {chart.isFree0 ? -2.0 * chart.a * alpha : 0.0, cosResult, gam, gam}));
  double tangent = 0.0;
  SC_TRY(sc_tangentOf(alpha, &tangent));
  const double byAlpha = gam * beta * 1.5707963267948966 * (1.0 + tangent * tangent);
  const sc_to_delta_parts toDelta = {
      .chart = chart, .byAlpha = byAlpha, .gam = gam, .tangent = tangent, .beta = beta};
  const double withDelta0 = sc_to_delta_of_double_quadruple(&toDelta, &inChart.item0);
  const double withDelta1 = sc_to_delta_of_double_quadruple(&toDelta, &inChart.item1);
  const double withDelta2 = sc_to_delta_of_double_quadruple(&toDelta, &inChart.item2);
  const sc_prepared_stable_covariance callback = {
      .isFree0 = chart.isFree0, .isFree1 = chart.isFree1, .toDelta = toDelta,
      .withDelta0 = withDelta0, .withDelta1 = withDelta1, .withDelta2 = withDelta2,
      .withDelta3 = sc_to_delta_of_double_quadruple(&toDelta, &inChart.item3)};
  const double covariance_part = sc_stable_covariance_at_with_with_delta0(chart.isFree0,
      chart.isFree1, withDelta0, inChart.item0.item0, 0);
  const double covariance01 = sc_stable_covariance_at_with_with_delta0(chart.isFree0, chart.isFree1,
      withDelta0, inChart.item0.item1, 1);
  const double covariance02 = sc_stable_covariance_at_with_with_delta0(chart.isFree0, chart.isFree1,
      withDelta0, inChart.item0.item2, 2);
  const double covariance03 = sc_stable_covariance_at_with_with_delta0(chart.isFree0, chart.isFree1,
      withDelta0, inChart.item0.item3, 3);
  const double covariance10 = sc_stable_covariance_at_with_with_delta1(chart.isFree0, chart.isFree1,
      withDelta1, inChart.item1.item0, 0);
  const double covariance11 = sc_stable_covariance_at_with_with_delta1(chart.isFree0, chart.isFree1,
      withDelta1, inChart.item1.item1, 1);
  const double covariance12 = sc_stable_covariance_at_with_with_delta1(chart.isFree0, chart.isFree1,
      withDelta1, inChart.item1.item2, 2);
  const double covariance13 = sc_stable_covariance_at_with_with_delta1(chart.isFree0, chart.isFree1,
      withDelta1, inChart.item1.item3, 3);
  const double covariance20 = sc_stable_covariance_at_with_with_delta2(chart.isFree0, chart.isFree1,
      withDelta2, inChart.item2.item0, 0);
  const double covariance21 = sc_stable_covariance_at_with_with_delta2(chart.isFree0, chart.isFree1,
      withDelta2, inChart.item2.item1, 1);
  const double covariance22 = sc_stable_covariance_at_with_with_delta2(chart.isFree0, chart.isFree1,
      withDelta2, inChart.item2.item2, 2);
  const double covariance23 = sc_stable_covariance_at_with_with_delta2(chart.isFree0, chart.isFree1,
      withDelta2, inChart.item2.item3, 3);
  const double covariance30 = sc_stable_covariance_at_with_prepared(&callback, 0);
  const double covariance31 = sc_stable_covariance_at_with_prepared(&callback, 1);
  const double covariance32 = sc_stable_covariance_at_with_prepared(&callback, 2);
  const double covariance33 = sc_stable_covariance_at_with_prepared(&callback, 3);
  double stableLogLikelihoodResult = 0.0;
  SC_TRY(sc_stable_log_likelihood_of_double_quadruple(&arena, &sample, &values,
      &stableLogLikelihoodResult));
  const double negloglik = -stableLogLikelihoodResult;
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 23},
      .covariance = {
          {covariance_part, covariance01, covariance02, covariance03},
          {covariance10, covariance11, covariance12, covariance13},
          {covariance20, covariance21, covariance22, covariance23},
          {covariance30, covariance31, covariance32, covariance33}}};
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item0, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item1, 1);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item2, 2);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item3, 3);
  fit[20] = sample.count;
  fit[21] = sample.failures;
  fit[22] = negloglik;
  return SC_OK;
}

static sc_stable_status sc_stable_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 23, lower 4, upper 4. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_stable_INVALID_OPTION_3);
  }
  const double holds_alpha = fit[0];
  const double beta = fit[1];
  const double value = fit[2];
  const double compared_part = fit[3];
  const double variance = fit[4];
  const double covariance11 = fit[9];
  const double covariance22 = fit[14];
  const double covariance33 = fit[19];
  if (!sc_is_in_domain(holds_alpha)) {
    return sc_fail(sc_stable_INVALID_PARAMETER);
  }
  if (!sc_is_finite(beta)) {
    return sc_fail(sc_stable_INVALID_PARAMETER_2);
  }
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_stable_INVALID_PARAMETER_3);
  }
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_stable_INVALID_PARAMETER_4);
  }
  if (!(holds_alpha <= 2.0)) {
    return sc_fail(sc_stable_INVALID_PARAMETER_5);
  }
  if (!(sc_abs(beta) <= 1.0)) {
    return sc_fail(sc_stable_INVALID_PARAMETER_6);
  }
  const double_pair all0 = sc_linear_interval(holds_alpha, variance, alpha);
  const double_pair all1 = sc_linear_interval(beta, covariance11, alpha);
  const double_pair all2 = sc_linear_interval(value, covariance22, alpha);
  const double_pair all3 = sc_linear_interval(compared_part, covariance33, alpha);
  const double cutToRangeLower = all0.item0;
  const double cutToRangeUpper = all0.item1;
  const double second_lower = all1.item0;
  const double second_upper = all1.item1;
  const double third_lower = all2.item0;
  const double third_upper = all2.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double high = cutToRangeUpper > 2.0 ? 2.0 : cutToRangeUpper;
  const double intervals_low = second_lower < -1.0 ? -1.0 : second_lower;
  const double intervals_high = second_upper > 1.0 ? 1.0 : second_upper;
  const double second_low = third_lower < 0.0 ? 0.0 : third_lower;
  lower[0] = low;
  upper[0] = high;
  lower[1] = intervals_low;
  upper[1] = intervals_high;
  lower[2] = second_low;
  upper[2] = third_upper;
  const double third_low = all3.item0;
  const double second_high = all3.item1;
  lower[3] = third_low;
  upper[3] = second_high;
  return SC_OK;
}

double sc_stable_pdf(double x, double alpha, double beta, double gam, double delta) {
  double result = SC_NAN;
  const sc_status status = sc_stable_try_pdf(x, alpha, beta, gam, delta, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_stable_cdf(double x, double alpha, double beta, double gam, double delta) {
  double result = SC_NAN;
  const sc_status status = sc_stable_try_cdf(x, alpha, beta, gam, delta, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_stable_survival(double x, double alpha, double beta, double gam, double delta) {
  double result = SC_NAN;
  const sc_status status = sc_stable_try_survival(x, alpha, beta, gam, delta, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_stable_icdf(double probability, double alpha, double beta, double gam, double delta) {
  double result = SC_NAN;
  const sc_status status = sc_stable_try_icdf(probability, alpha, beta, gam, delta, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_stable_mean(double alpha, double beta, double gam, double delta) {
  double result = SC_NAN;
  const sc_status status = sc_stable_try_mean(alpha, beta, gam, delta, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_stable_variance(double alpha, double beta, double gam, double delta) {
  return sc_are_valid(alpha, beta, gam, delta)
      ? sc_stable_variance_of_double(alpha, beta, gam)
      : SC_NAN;
}

sc_status sc_stable_pdf_array(const double *x, size_t count, double alpha, double beta, double gam,
    double delta, double *results) {
  return sc_stable_try_pdf_array(x, count, results, count, alpha, beta, gam, delta);
}

sc_status sc_stable_cdf_array(const double *x, size_t count, double alpha, double beta, double gam,
    double delta, double *results) {
  return sc_stable_try_cdf_array(x, count, results, count, alpha, beta, gam, delta);
}

sc_status sc_stable_survival_array(const double *x, size_t count, double alpha, double beta,
    double gam, double delta, double *results) {
  return sc_stable_try_survival_array(x, count, results, count, alpha, beta, gam, delta);
}

sc_status sc_stable_icdf_array(const double *probability, size_t count, double alpha, double beta,
    double gam, double delta, double *results) {
  return sc_stable_try_icdf_array(probability, count, results, count, alpha, beta, gam, delta);
}

sc_status sc_stable_fit(const double *data, size_t count, const double *frequency,
    sc_stable_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[23];
  fit->cause = sc_stable_try_fit(data, count, frequency, frequency == NULL ? 0u : count, numbers,
      workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_stable_cause_status(fit->cause);
}

const char *sc_stable_fit_message(const sc_stable_fit_result *fit) {
  return sc_stable_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_stable_intervals(const sc_stable_fit_result *fit, double alpha, double lower[4],
    double upper[4]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[23];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_stable_cause_status(sc_stable_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_stable)
SC_MEND_EXPORTED(sc_stable, sc_stable_pdf)
SC_MEND_EXPORTED(sc_stable, sc_stable_cdf)
SC_MEND_EXPORTED(sc_stable, sc_stable_survival)
SC_MEND_EXPORTED(sc_stable, sc_stable_icdf)
SC_MEND_EXPORTED(sc_stable, sc_stable_mean)
SC_MEND_EXPORTED(sc_stable, sc_stable_variance)
SC_MEND_EXPORTED(sc_stable, sc_stable_pdf_array)
SC_MEND_EXPORTED(sc_stable, sc_stable_cdf_array)
SC_MEND_EXPORTED(sc_stable, sc_stable_survival_array)
SC_MEND_EXPORTED(sc_stable, sc_stable_icdf_array)
SC_MEND_EXPORTED(sc_stable, sc_stable_fit)
SC_MEND_EXPORTED(sc_stable, sc_stable_fit_message)
SC_MEND_EXPORTED(sc_stable, sc_stable_intervals)
SC_MEND(sc_stable, sc_stable_cause_message)
SC_MEND(sc_stable, sc_stable_cause_status)
SC_MEND(sc_stable, sc_is_in_domain)
SC_MEND(sc_stable, sc_are_valid_test)
SC_MEND(sc_stable, sc_are_valid)
SC_MEND(sc_stable, sc_side_of)
SC_MEND(sc_stable, sc_standard_of)
SC_MEND(sc_stable, sc_shrink_for)
SC_MEND(sc_stable, sc_evaluator)
SC_MEND(sc_stable, sc_floor_of)
SC_MEND(sc_stable, sc_split_magnitudes)
SC_MEND(sc_stable, sc_split)
SC_MEND(sc_stable, sc_sine_gap)
SC_MEND(sc_stable, sc_log_g)
SC_MEND(sc_stable, sc_angles_at)
SC_MEND(sc_stable, sc_angles_of)
SC_MEND(sc_stable, sc_find_threshold_from0)
SC_MEND(sc_stable, sc_odds_where_from0)
SC_MEND(sc_stable, sc_steepness)
SC_MEND(sc_stable, sc_find_threshold_for_across_peak)
SC_MEND(sc_stable, sc_odds_where_slack0)
SC_MEND(sc_stable, sc_across_peak_is_density)
SC_MEND(sc_stable, sc_integrand_with_level)
SC_MEND(sc_stable, sc_integrate_panel_with_level)
SC_MEND(sc_stable, sc_integrate_away_with_level)
SC_MEND(sc_stable, sc_integrals_at_is_density)
SC_MEND(sc_stable, sc_place_of)
SC_MEND(sc_stable, sc_evaluate_is_density)
SC_MEND(sc_stable, sc_stable_pdf_of_prepared_stable_pdf)
SC_MEND(sc_stable, sc_scaled_tail_ratio)
SC_MEND(sc_stable, sc_normal_scaled_tail)
SC_MEND(sc_stable, sc_across_peak_not_is_density)
SC_MEND(sc_stable, sc_integrand_for_evaluator_tail_at)
SC_MEND(sc_stable, sc_integrate_panel_for_evaluator_tail_at)
SC_MEND(sc_stable, sc_integrate_away_for_evaluator_tail_at)
SC_MEND(sc_stable, sc_integrals_at_not_is_density)
SC_MEND(sc_stable, sc_evaluate_not_is_density)
SC_MEND(sc_stable, sc_evaluator_tail_at)
SC_MEND(sc_stable, sc_from_tail_at_for_stable_try_cdf)
SC_MEND(sc_stable, sc_from_tail_at_for_stable_try_survival)
SC_MEND(sc_stable, sc_prepare)
SC_MEND(sc_stable, sc_standard_support)
SC_MEND(sc_stable, sc_tail_value)
SC_MEND(sc_stable, sc_tail_log)
SC_MEND(sc_stable, sc_find_threshold_of_standard_of_result)
SC_MEND(sc_stable, sc_quantile_at_unit1)
SC_MEND(sc_stable, sc_find_threshold_with_unit)
SC_MEND(sc_stable, sc_quantile_at)
SC_MEND(sc_stable, sc_on_probabilities)
SC_MEND(sc_stable, sc_stable_variance_of_double)
SC_MEND(sc_stable, sc_check_frequency)
SC_MEND(sc_stable, sc_array_fill_of_double)
SC_MEND(sc_stable, sc_take_of_array)
SC_MEND(sc_stable, sc_extremes_by_lanes)
SC_MEND(sc_stable, sc_read_sample)
SC_MEND(sc_stable, sc_weight_at)
SC_MEND(sc_stable, sc_sum_over_with_limit)
SC_MEND(sc_stable, sc_find_threshold_from_minus_infinity_with_p)
SC_MEND(sc_stable, sc_half_quantile)
SC_MEND(sc_stable, sc_representable)
SC_MEND(sc_stable, sc_find_threshold_from_minus_infinity)
SC_MEND(sc_stable, sc_survey_with_shrink)
SC_MEND(sc_stable, sc_array_fill_of_int)
SC_MEND(sc_stable, sc_f)
SC_MEND(sc_stable, sc_interpolate)
SC_MEND(sc_stable, sc_jet_of_series_for_stable_start)
SC_MEND(sc_stable, sc_sum_log_density_for_stable_start)
SC_MEND(sc_stable, sc_stable_log_likelihood_of_double)
SC_MEND(sc_stable, sc_stable_start)
SC_MEND(sc_stable, sc_sum_over_with_shrink)
SC_MEND(sc_stable, sc_sum_over_with_mean)
SC_MEND(sc_stable, sc_stable_log_likelihood_of_double_quadruple)
SC_MEND(sc_stable, sc_chart_at_for_climb)
SC_MEND(sc_stable, sc_rounding_of)
SC_MEND(sc_stable, sc_beta_at)
SC_MEND(sc_stable, sc_alpha_at)
SC_MEND(sc_stable, sc_sums_at_at)
SC_MEND(sc_stable, sc_survey_with_score)
SC_MEND(sc_stable, sc_jet_of_series_with_half)
SC_MEND(sc_stable, sc_jet_by_differences)
SC_MEND(sc_stable, sc_sum_log_density_with_score)
SC_MEND(sc_stable, sc_bend)
SC_MEND(sc_stable, sc_along_a)
SC_MEND(sc_stable, sc_along_b)
SC_MEND(sc_stable, sc_expand_at)
SC_MEND(sc_stable, sc_is_finite_expansion)
SC_MEND(sc_stable, sc_stiffness)
SC_MEND(sc_stable, sc_stiffness_in_lanes)
SC_MEND(sc_stable, sc_factorise_of_int)
SC_MEND(sc_stable, sc_solve_factored)
SC_MEND(sc_stable, sc_damped_step_damping0)
SC_MEND(sc_stable, sc_promised_gain)
SC_MEND(sc_stable, sc_is_modest)
SC_MEND(sc_stable, sc_fits)
SC_MEND(sc_stable, sc_factorise_of_double)
SC_MEND(sc_stable, sc_damped_step)
SC_MEND(sc_stable, sc_longest_step)
SC_MEND(sc_stable, sc_maximise)
SC_MEND(sc_stable, sc_climb)
SC_MEND(sc_stable, sc_is_out_of_budget)
SC_MEND(sc_stable, sc_require_no_spike)
SC_MEND(sc_stable, sc_require_maximum)
SC_MEND(sc_stable, sc_fit_stable)
SC_MEND(sc_stable, sc_chart_at_of_bool)
SC_MEND(sc_stable, sc_sum_log_density_for_sums_at)
SC_MEND(sc_stable, sc_sums_at)
SC_MEND(sc_stable, sc_hessian_at_with_count)
SC_MEND(sc_stable, sc_hessian_at_with_count_of_bool)
SC_MEND(sc_stable, sc_hessian_at)
SC_MEND(sc_stable, sc_expand_at_floor_minus_infinity)
SC_MEND(sc_stable, sc_is_held)
SC_MEND(sc_stable, sc_factorise_order4)
SC_MEND(sc_stable, sc_covariance_from_hessian_at)
SC_MEND(sc_stable, sc_covariance_from_hessian)
SC_MEND(sc_stable, sc_to_delta_of_double_quadruple)
SC_MEND(sc_stable, sc_stable_covariance_at_with_with_delta0)
SC_MEND(sc_stable, sc_stable_covariance_at_with_with_delta1)
SC_MEND(sc_stable, sc_stable_covariance_at_with_with_delta2)
SC_MEND(sc_stable, sc_to_delta_of_double)
SC_MEND(sc_stable, sc_stable_covariance_at_with_prepared)
SC_MEND(sc_stable, sc_write_fit_at_with_j)
SC_MEND(sc_stable, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_stable, sc_margin)
SC_MEND(sc_stable, sc_linear_interval)
SC_MEND(sc_stable, sc_stable_try_pdf)
SC_MEND(sc_stable, sc_stable_try_cdf)
SC_MEND(sc_stable, sc_stable_try_survival)
SC_MEND(sc_stable, sc_stable_try_icdf)
SC_MEND(sc_stable, sc_stable_try_mean)
SC_MEND(sc_stable, sc_stable_try_pdf_array)
SC_MEND(sc_stable, sc_stable_try_cdf_array)
SC_MEND(sc_stable, sc_stable_try_survival_array)
SC_MEND(sc_stable, sc_stable_try_icdf_array)
SC_MEND(sc_stable, sc_stable_try_fit)
SC_MEND(sc_stable, sc_stable_try_intervals)
SC_MEND_END
#endif

