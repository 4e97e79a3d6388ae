/* Generated from src/engine by `npm run runtime`; do not edit. */
/* InverseGaussian: mu is positive and finite; lambda is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_inverse_gaussian_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_inverse_gaussian_SIZE_MISMATCH = 33,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_inverse_gaussian_INVALID_OPTION = 34,
  /* frequency and data have different numbers of values */
  sc_inverse_gaussian_SIZE_MISMATCH_2 = 35,
  /* frequency must be whole numbers, zero or more */
  sc_inverse_gaussian_INVALID_OPTION_2 = 36,
  /* data has no value to fit */
  sc_inverse_gaussian_EMPTY_SAMPLE = 37,
  /* data has an infinite value */
  sc_inverse_gaussian_OUTSIDE_SUPPORT = 38,
  /* the total frequency is so large that sums overflow */
  sc_inverse_gaussian_INVALID_OPTION_3 = 39,
  /* every value of data is censored */
  sc_inverse_gaussian_NO_ESTIMATE = 40,
  /* data for InverseGaussian must be positive */
  sc_inverse_gaussian_OUTSIDE_SUPPORT_2 = 42,
  /* data for InverseGaussian must have at least two distinct values */
  sc_inverse_gaussian_DEGENERATE_SAMPLE = 43,
  /* InverseGaussian has no finite estimate: every uncensored value of data is the largest value */
  sc_inverse_gaussian_NO_ESTIMATE_2 = 45,
  /* the InverseGaussian estimate is beyond the range of a double: rescale data */
  sc_inverse_gaussian_NO_ESTIMATE_3 = 46,
  /* InverseGaussian has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_inverse_gaussian_NO_ESTIMATE_4 = 47,
  /* the InverseGaussian fit did not converge within maxIter */
  sc_inverse_gaussian_NO_CONVERGENCE_2 = 48,
  /* the InverseGaussian fit did not converge within maxFunEvals */
  sc_inverse_gaussian_NO_CONVERGENCE_3 = 49,
  /* the InverseGaussian fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_inverse_gaussian_NO_CONVERGENCE_4 = 50,
  /* alpha must be between 0 and 1 */
  sc_inverse_gaussian_INVALID_OPTION_4 = 51,
  /* mu of InverseGaussian must be positive and finite */
  sc_inverse_gaussian_INVALID_PARAMETER = 52,
  /* lambda of InverseGaussian must be positive and finite */
  sc_inverse_gaussian_INVALID_PARAMETER_2 = 53
};

typedef struct {
  double *data;
  int32_t length;
} sc_inverse_gaussian_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  double a;
  double r;
} sc_scoring_result;

typedef struct {
  double centre;
  double gapOfRoot;
  double unit;
  double root;
} sc_prepared_scoring_with_root;

typedef struct {
  sc_prepared_scoring_with_root scoresOf;
} sc_prepared_inverse_gaussian_pdf;

typedef struct {
  double a;
  bool isUpper;
  double factor;
} sc_tail_at_result;

typedef struct {
  double parameters0;
  double parameters1;
  sc_prepared_scoring_with_root scoresOf;
} sc_prepared_quantile;

typedef struct {
  sc_prepared_quantile icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_inverse_gaussian_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_inverse_gaussian_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_inverse_gaussian_double_array values;
  sc_inverse_gaussian_double_array censoring;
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
  sc_inverse_gaussian_double_array values;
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
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

typedef struct {
  sc_prepared_scoring_with_root scoresOf;
  double shift;
  double mu;
} sc_prepared_model_terms;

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
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_quintuple;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double centre;
  double gapOfRoot;
  double unit;
} sc_prepared_scoring;

typedef struct {
  sc_prepared_scoring_with_root scoresOf;
  sc_prepared_scoring logPdfScoresOf;
  double logFactor;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_inverse_gaussian_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_inverse_gaussian_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_inverse_gaussian_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_inverse_gaussian_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_inverse_gaussian_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_inverse_gaussian_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_inverse_gaussian_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_inverse_gaussian_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_inverse_gaussian_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_inverse_gaussian_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_inverse_gaussian_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_inverse_gaussian_OUTSIDE_SUPPORT_2:
      found = "data for InverseGaussian must be positive";
      break;
    case sc_inverse_gaussian_DEGENERATE_SAMPLE:
      found = "data for InverseGaussian must have at least two distinct values";
      break;
    case sc_inverse_gaussian_NO_ESTIMATE_2:
      found =
          "InverseGaussian has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_inverse_gaussian_NO_ESTIMATE_3:
      found = "the InverseGaussian estimate is beyond the range of a double: rescale data";
      break;
    case sc_inverse_gaussian_NO_ESTIMATE_4:
      found =
          "InverseGaussian has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_inverse_gaussian_NO_CONVERGENCE_2:
      found = "the InverseGaussian fit did not converge within maxIter";
      break;
    case sc_inverse_gaussian_NO_CONVERGENCE_3:
      found = "the InverseGaussian fit did not converge within maxFunEvals";
      break;
    case sc_inverse_gaussian_NO_CONVERGENCE_4:
      found =
          "the InverseGaussian fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_inverse_gaussian_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_inverse_gaussian_INVALID_PARAMETER:
      found = "mu of InverseGaussian must be positive and finite";
      break;
    case sc_inverse_gaussian_INVALID_PARAMETER_2:
      found = "lambda of InverseGaussian must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_inverse_gaussian_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_inverse_gaussian_SIZE_MISMATCH:
    case sc_inverse_gaussian_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_inverse_gaussian_INVALID_OPTION:
    case sc_inverse_gaussian_INVALID_OPTION_2:
    case sc_inverse_gaussian_INVALID_OPTION_3:
    case sc_inverse_gaussian_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_inverse_gaussian_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_inverse_gaussian_OUTSIDE_SUPPORT:
    case sc_inverse_gaussian_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_inverse_gaussian_NO_ESTIMATE:
    case sc_inverse_gaussian_NO_ESTIMATE_2:
    case sc_inverse_gaussian_NO_ESTIMATE_3:
    case sc_inverse_gaussian_NO_ESTIMATE_4:
      found = SC_NO_ESTIMATE;
      break;
    case sc_inverse_gaussian_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_inverse_gaussian_NO_CONVERGENCE_2:
    case sc_inverse_gaussian_NO_CONVERGENCE_3:
    case sc_inverse_gaussian_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_inverse_gaussian_INVALID_PARAMETER:
    case sc_inverse_gaussian_INVALID_PARAMETER_2:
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

SC_IN_LOOP double sc_root_gap_from(double centre, double root, double x) {
  return x <= 0.0 ? -SC_INFINITY : x == SC_INFINITY ? x : (x - centre) / (sc_sqrt(x) * root);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_root_gap_from_in_lanes(double centre, double root, double x) {
  return SC_CHOOSE(x <= 0.0, -SC_INFINITY,
      SC_CHOOSE(x == SC_INFINITY, x, (x - centre) / (sc_sqrt(x) * root)));
}
#else
#define sc_root_gap_from_in_lanes sc_root_gap_from
#endif

SC_INLINE sc_scoring_result sc_scoring_for_quantile(double centre, double root, double unit,
    double r_part, double x) {
  return (sc_scoring_result){
      .a = sc_root_gap_from(centre, root, x) / unit, .r = r_part / sc_sqrt(x)};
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

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
SC_IN_LOOP double sc_twos_in(double x) {
  return x * 1.4426950408889634;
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

SC_INLINE double sc_inverse_gaussian_pdf_at(const sc_prepared_inverse_gaussian_pdf *prepared,
    double x) {
  const sc_scoring_result fields = sc_scoring_for_quantile(prepared->scoresOf.centre,
      prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit, prepared->scoresOf.root, x);
  const double rootSlope = sc_sqrt(fields.r) / sc_sqrt(x);
  const double root = sc_root_of_bell(fields.a);
  return root == 0.0 ? 0.0 : root * rootSlope * 0.3989422804014327 * (root * rootSlope);
}

SC_INLINE sc_prepared_inverse_gaussian_pdf sc_inverse_gaussian_pdf_of_double(double mu,
    double lambda) {
  const double root = sc_sqrt(mu);
  const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
  const double scoring_root = sc_sqrt(lambda);
  return (sc_prepared_inverse_gaussian_pdf){
      .scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}};
}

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

SC_IN_LOOP double sc_pair(double middle, double r, double node) {
  return sc_normal_scaled_loss(middle - r * node) + sc_normal_scaled_loss(middle + r * node);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_pair_in_lanes(double middle, double r, double node) {
  return sc_normal_scaled_loss_in_lanes(middle - r * node) +
      sc_normal_scaled_loss_in_lanes(middle + r * node);
}
#else
#define sc_pair_in_lanes sc_pair
#endif

/* M(middle − r) − M(middle + r) for a small r, as a five-point Gauss integral of the slope. */
SC_IN_LOOP double sc_narrow_difference(double middle, double r) {
  const double centre = 0.5688888888888889 * sc_normal_scaled_loss(middle);
  return r *
      (centre + 0.47862867049936647 * sc_pair(middle, r, 0.5384693101056831) +
          0.23692688505618908 * sc_pair(middle, r, 0.906179845938664));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_narrow_difference_in_lanes(double middle, double r) {
  const double centre = 0.5688888888888889 * sc_normal_scaled_loss_in_lanes(middle);
  return r *
      (centre + 0.47862867049936647 * sc_pair_in_lanes(middle, r, 0.5384693101056831) +
          0.23692688505618908 * sc_pair_in_lanes(middle, r, 0.906179845938664));
}
#else
#define sc_narrow_difference_in_lanes sc_narrow_difference
#endif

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

SC_IN_LOOP sc_tail_at_result sc_tail_at_for_quantile(sc_scoring_result fields) {
  if (sc_abs(fields.a) == SC_INFINITY) {
    return (sc_tail_at_result){.a = fields.a, .isUpper = fields.a > 0.0, .factor = 0.0};
  }
  if (20.0 * fields.r < fields.a + fields.r + 2.0) {
    return (sc_tail_at_result){
        .a = fields.a, .isUpper = true,
        .factor = sc_narrow_difference(fields.a + fields.r, fields.r)};
  }
  const double near = sc_normal_scaled_tail(sc_abs(fields.a));
  const double far = sc_normal_scaled_tail(fields.a + 2.0 * fields.r);
  return (sc_tail_at_result){
      .a = fields.a, .isUpper = fields.a > 0.0, .factor = fields.a > 0.0 ? near - far : near + far};
}

SC_INLINE double sc_of_tail_at_for_inverse_gaussian_cdf(
    const sc_prepared_inverse_gaussian_pdf *prepared, double x) {
  const sc_tail_at_result fields = sc_tail_at_for_quantile(sc_scoring_for_quantile(
      prepared->scoresOf.centre, prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit,
      prepared->scoresOf.root, x));
  const double root = sc_root_of_bell(fields.a);
  const double value = root * fields.factor * root;
  return !fields.isUpper ? value : 1.0 - value;
}

SC_INLINE sc_prepared_inverse_gaussian_pdf sc_of_tail_at_with_mu(double mu, double lambda) {
  const double root = sc_sqrt(mu);
  const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
  const double scoring_root = sc_sqrt(lambda);
  return (sc_prepared_inverse_gaussian_pdf){
      .scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}};
}

SC_INLINE double sc_of_tail_at_for_inverse_gaussian_survival(
    const sc_prepared_inverse_gaussian_pdf *prepared, double x) {
  const sc_tail_at_result fields = sc_tail_at_for_quantile(sc_scoring_for_quantile(
      prepared->scoresOf.centre, prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit,
      prepared->scoresOf.root, x));
  const double root = sc_root_of_bell(fields.a);
  const double value = root * fields.factor * root;
  return fields.isUpper ? value : 1.0 - value;
}

/* z / d at x = √(d + ¾), where d = −log 2Φ(−z) is at most 745, or 104 for floats. Error of the fit: 3.0e-18, and 6.4e-8 for floats. */
static double sc_quantile_ratio(double x) {
  const double x2 = x * x;
  const double above = 4.375209535580913 +
      (x * (-6.546876245556717 +
          x2 * (405.72181913583415 +
              x2 * (7749.196796604178 +
                  x2 * (1715.958903033724 +
                      x2 * (29.961671695784766 + x2 * 0.020983072074077614))))) +
          x2 * (-478.393012264887 +
              x2 * (5613.184412387012 +
                  x2 * (4885.900369953634 +
                      x2 * (322.77631107471075 +
                          x2 * (1.260583384624708 + x2 * 0.00009962563636955069))))));
  const double below = 1.0 +
      (x * (10.735025798318423 +
          x2 * (-339.464590085648 +
              x2 * (5460.889445313988 +
                  x2 * (3669.332868333299 +
                      x2 * (229.7642100826187 +
                          x2 * (0.8915803118823102 + x2 * 0.00007044587822489787)))))) +
          x2 * (-143.79142911446704 +
              x2 * (1600.9717246073858 +
                  x2 * (6265.325676459165 +
                      x2 * (1240.8249052869387 +
                          x2 * (21.21918474026248 + x2 * 0.014837359319904611))))));
  return above / below;
}

/* The z ≥ 0 for which P(|Z| > z) = exp(−depth). */
static double sc_normal_magnitude_at(double depth) {
  return depth == SC_INFINITY ? depth : depth * sc_quantile_ratio(sc_sqrt(depth + 0.75));
}

/* √(x / centre) + √(centre / x), from the gap. */
static double sc_root_sum(double gap) {
  return sc_abs(gap) > 1000000000.0 ? sc_abs(gap) : sc_sqrt(gap * gap + 4.0);
}

/* The x that has this gap. */
static double sc_point_at_root_gap(double centre, double gap) {
  const double ratio = 0.5 * sc_abs(gap) + 0.5 * sc_root_sum(gap);
  return gap < 0.0 ? centre / ratio / ratio : centre * ratio * ratio;
}

/* A point whose tail is at most p ≤ ½, from cdf ≤ 2Φ(a), survival ≤ Φ(−a) and survival ≤ 0.8 r. */
static double sc_outer_bound(double mu, double lambda, double p, bool isUpper) {
  const double a = isUpper ? -sc_normalInverse(p) : -sc_normal_magnitude_at(-sc_log(p));
  const double x = sc_point_at_root_gap(mu, a * (sc_sqrt(mu) / sc_sqrt(lambda)));
  return isUpper ? sc_at_most(sc_min(x, 0.64 * (lambda / p / p)), 1.7976931348623157e+308) : x;
}

SC_IN_LOOP double sc_probability(double a, double factor) {
  const double root = sc_root_of_bell(a);
  const double value = root * factor * root;
  return value;
}

static sc_status sc_quantile(double mu, double lambda, double centre, double root, double unit,
    double r_part, double given, double *result) {
  const bool isUpper = given > 0.5;
  const double p = given > 0.5 ? 1.0 - given : given;
  if (!(p > 0.0)) {
    *result = p == 0.0 ? (isUpper ? SC_INFINITY : 0.0) : SC_NAN;
    return SC_OK;
  }
  const double target = sc_log(p);
  double x = sc_outer_bound(mu, lambda, p, isUpper);
  for (int32_t iteration = 0; iteration < 50; iteration++) {
    if (x == 0.0) {
      *result = x;
      return SC_OK;
    }
    const sc_scoring_result scores = sc_scoring_for_quantile(centre, root, unit, r_part, x);
    const sc_tail_at_result tail = sc_tail_at_for_quantile(scores);
    const double logTail = tail.isUpper != isUpper
        ? sc_log1p(-sc_probability(tail.a, tail.factor))
        : sc_log(sc_at_least(tail.factor, 5e-324)) - 0.5 * tail.a * tail.a;
    if (sc_abs(scores.a) > 100.0) {
      *result = x;
      return SC_OK;
    }
    const double logSlope =
        sc_log(scores.r) - 0.9189385332046728 - 0.5 * scores.a * scores.a - logTail;
    const double step = (target - logTail) * sc_exp(-logSlope);
    const double next = x * sc_exp(isUpper ? -step : step);
    if (target - logTail < 1e-9 || next == x) {
      *result = next;
      return SC_OK;
    }
    x = next;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

SC_INLINE sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  double quantile = 0.0;
  SC_TRY(sc_quantile(prepared->icdf.parameters0, prepared->icdf.parameters1,
      prepared->icdf.scoresOf.centre, prepared->icdf.scoresOf.gapOfRoot,
      prepared->icdf.scoresOf.unit, prepared->icdf.scoresOf.root, isProbability ? p : 0.5,
      &quantile));
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static double sc_inverse_gaussian_variance_of_double(double mu, double lambda) {
  const double deviation = mu * (sc_sqrt(mu) / sc_sqrt(lambda));
  return deviation * deviation;
}

SC_INLINE sc_scoring_result sc_scoring_for_inverse_gaussian_try_pdf_array(double centre,
    double root, double unit, double r_part, double x) {
  return (sc_scoring_result){
      .a = sc_root_gap_from_in_lanes(centre, root, x) / unit, .r = r_part / sc_sqrt(x)};
}

SC_INLINE double sc_inverse_gaussian_pdf_at_for_inverse_gaussian_pdf_array(
    const sc_prepared_inverse_gaussian_pdf *prepared, double x) {
  const sc_scoring_result fields = sc_scoring_for_inverse_gaussian_try_pdf_array(
      prepared->scoresOf.centre, prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit,
      prepared->scoresOf.root, x);
  const double rootSlope = sc_sqrt(fields.r) / sc_sqrt(x);
  const double root = sc_root_of_bell_in_lanes(fields.a);
  return SC_CHOOSE(root == 0.0, 0.0, root * rootSlope * 0.3989422804014327 * (root * rootSlope));
}

SC_IN_LOOP sc_tail_at_result sc_tail_at_for_inverse_gaussian_try_cdf_array(
    sc_scoring_result fields) {
  if (sc_abs(fields.a) == SC_INFINITY) {
    return (sc_tail_at_result){.a = fields.a, .isUpper = fields.a > 0.0, .factor = 0.0};
  }
  if (20.0 * fields.r < fields.a + fields.r + 2.0) {
    return (sc_tail_at_result){
        .a = fields.a, .isUpper = true,
        .factor = sc_narrow_difference_in_lanes(fields.a + fields.r, fields.r)};
  }
  const double near = sc_normal_scaled_tail_in_lanes(sc_abs(fields.a));
  const double far = sc_normal_scaled_tail_in_lanes(fields.a + 2.0 * fields.r);
  return (sc_tail_at_result){
      .a = fields.a, .isUpper = fields.a > 0.0,
      .factor = SC_CHOOSE(fields.a > 0.0, near - far, near + far)};
}

SC_INLINE double sc_of_tail_at_for_inverse_gaussian_try_cdf_array(
    const sc_prepared_inverse_gaussian_pdf *prepared, double x) {
  const sc_tail_at_result fields =
      sc_tail_at_for_inverse_gaussian_try_cdf_array(sc_scoring_for_inverse_gaussian_try_pdf_array(
          prepared->scoresOf.centre, prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit,
          prepared->scoresOf.root, x));
  const double root = sc_root_of_bell_in_lanes(fields.a);
  const double value = root * fields.factor * root;
  return SC_CHOOSE(!fields.isUpper, value, 1.0 - value);
}

SC_INLINE double sc_of_tail_at_for_inverse_gaussian_try_survival_array(
    const sc_prepared_inverse_gaussian_pdf *prepared, double x) {
  const sc_tail_at_result fields =
      sc_tail_at_for_inverse_gaussian_try_cdf_array(sc_scoring_for_inverse_gaussian_try_pdf_array(
          prepared->scoresOf.centre, prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit,
          prepared->scoresOf.root, x));
  const double root = sc_root_of_bell_in_lanes(fields.a);
  const double value = root * fields.factor * root;
  return SC_CHOOSE(fields.isUpper, value, 1.0 - value);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_inverse_gaussian_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_inverse_gaussian_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_inverse_gaussian_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_inverse_gaussian_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_inverse_gaussian_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_inverse_gaussian_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_inverse_gaussian_double_array sc_array_fill_of_double(
    sc_inverse_gaussian_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_inverse_gaussian_double_array lows,
    sc_inverse_gaussian_double_array highs, sc_inverse_gaussian_double_array sums, double x,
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_inverse_gaussian_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_inverse_gaussian_double_array list = {array_items, 32};
  const sc_inverse_gaussian_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_inverse_gaussian_double_array array = {second_array_items, 32};
  const sc_inverse_gaussian_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_inverse_gaussian_double_array sums = {sums_items, 32};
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
  const sc_inverse_gaussian_double_array values =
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
  const sc_inverse_gaussian_double_array values =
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
    return sc_fail(sc_inverse_gaussian_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_inverse_gaussian_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_inverse_gaussian_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_inverse_gaussian_NO_ESTIMATE);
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

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

static sc_inverse_gaussian_double_array sc_array_fill_of_int(sc_inverse_gaussian_double_array list,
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_inverse_gaussian_double_array sums, int32_t lane,
    double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at(sums, lane, weight, values.data[lane] * shrink, 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_inverse_gaussian_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double shrink,
    sc_inverse_gaussian_double_array sums) {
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

static double sc_sum_of_lanes(sc_inverse_gaussian_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_inverse_gaussian_double_array sums, int32_t k) {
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
  const sc_inverse_gaussian_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_inverse_gaussian_NO_ESTIMATE_3);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double centre,
    sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at(sums, lane, weight, (values.data[lane] - centre) / centre, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double centre,
    sc_inverse_gaussian_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        (sample->values.data[row] - centre) / centre, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_centre(const sc_read_sample_result *sample, double centre,
    double *result) {
  double sums_items[16];
  const sc_inverse_gaussian_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, centre, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, centre, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_with_root(sc_read_sample_result sample, double centre,
    double root, sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_inverse_gaussian_double_array flags = {flags_items, 16};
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
      const double gap = sc_root_gap_from_in_lanes(centre, root, values.data[lane]);
      sc_add_by_blocks_at(sums, lane, weight, SC_CHOOSE(flag != 0.0 && gap < 0.0, 0.0, gap * gap),
          0);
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

SC_INLINE sc_status sc_add_by_rows_with_root(const sc_read_sample_result *sample, double centre,
    double root, sc_inverse_gaussian_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double gap = sc_root_gap_from(centre, root, sample->values.data[row]);
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        isCensoredAtResult && gap < 0.0 ? 0.0 : gap * gap, 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_root(const sc_read_sample_result *sample, double centre,
    double root, double *result) {
  double sums_items[16];
  const sc_inverse_gaussian_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_root(*sample, centre, root, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_root(sample, centre, root, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

#if SC_HAS_VECTORS
SC_INLINE sc_scoring_result sc_scoring_in_lanes(double centre, double root, double unit,
    double r_part, double x) {
  return (sc_scoring_result){
      .a = sc_root_gap_from_in_lanes(centre, root, x) / unit, .r = r_part / sc_sqrt(x)};
}
#else
#define sc_scoring_in_lanes sc_scoring_for_quantile
#endif

#if SC_HAS_VECTORS
SC_IN_LOOP sc_tail_at_result sc_tail_at_in_lanes(sc_scoring_result fields) {
  if (sc_abs(fields.a) == SC_INFINITY) {
    return (sc_tail_at_result){.a = fields.a, .isUpper = fields.a > 0.0, .factor = 0.0};
  }
  if (20.0 * fields.r < fields.a + fields.r + 2.0) {
    return (sc_tail_at_result){
        .a = fields.a, .isUpper = true,
        .factor = sc_narrow_difference_in_lanes(fields.a + fields.r, fields.r)};
  }
  const double near = sc_normal_scaled_tail_in_lanes(sc_abs(fields.a));
  const double far = sc_normal_scaled_tail_in_lanes(fields.a + 2.0 * fields.r);
  return (sc_tail_at_result){
      .a = fields.a, .isUpper = fields.a > 0.0,
      .factor = SC_CHOOSE(fields.a > 0.0, near - far, near + far)};
}
#else
#define sc_tail_at_in_lanes sc_tail_at_for_quantile
#endif

SC_IN_LOOP double sc_probability_wants_upper(double a, double factor) {
  const double root = sc_root_of_bell(a);
  const double value = root * factor * root;
  return 1.0 - value;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_probability_in_lanes_wants_upper(double a, double factor) {
  const double root = sc_root_of_bell_in_lanes(a);
  const double value = root * factor * root;
  return 1.0 - value;
}
#else
#define sc_probability_in_lanes_wants_upper sc_probability_wants_upper
#endif

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_probability_in_lanes(double a, double factor) {
  const double root = sc_root_of_bell_in_lanes(a);
  const double value = root * factor * root;
  return value;
}
#else
#define sc_probability_in_lanes sc_probability
#endif

SC_IN_LOOP double sc_log_probability(sc_tail_at_result tail) {
  if (!tail.isUpper) {
    return sc_log1p(-sc_probability(tail.a, tail.factor));
  }
  return sc_log(sc_at_least(tail.factor, 5e-324)) - 0.5 * tail.a * tail.a;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_probability_in_lanes(sc_tail_at_result tail) {
  if (!tail.isUpper) {
    return sc_log1p(-sc_probability_in_lanes(tail.a, tail.factor));
  }
  return sc_log(sc_at_least(tail.factor, sc_held(5e-324))) - 0.5 * tail.a * tail.a;
}
#else
#define sc_log_probability_in_lanes sc_log_probability
#endif

/* Each derivative of the survival is exp(−a²/2) times terms in M(b) and its slope, for b = m + r. */
SC_INLINE double_sextuple sc_censored_terms(double a, double r, double rate) {
  const sc_tail_at_result tail = sc_tail_at_for_quantile((sc_scoring_result){.a = a, .r = r});
  const double root = sc_root_of_bell(a);
  if (!tail.isUpper && root == 0.0) {
    return (double_sextuple){0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
  }
  const double weight = tail.isUpper
      ? 1.0 / tail.factor
      : root * root / sc_probability_wants_upper(tail.a, tail.factor);
  const double b = rate + r;
  const double scaled = sc_normal_scaled_tail(b);
  const double loss = sc_normal_scaled_loss(b);
  const double shape = 2.0 * rate * r * weight;
  const double u = shape * scaled;
  const double v = weight * r * (loss - a * scaled);
  const double uu = shape * rate * (loss + a * scaled) - u;
  const double uv = u - 0.5 * shape * (a * a * scaled + b * loss);
  const double vv = 0.5 * weight * 0.3989422804014327 * r * (1.0 - a * a) - uv;
  return (double_sextuple){sc_log_probability(tail), u, v, uu - u * u, uv - u * v, vv - v * v};
}

#if SC_HAS_VECTORS
SC_INLINE double_sextuple sc_censored_terms_in_lanes(double a, double r, double rate) {
  const sc_tail_at_result tail = sc_tail_at_in_lanes((sc_scoring_result){.a = a, .r = r});
  const double root = sc_root_of_bell_in_lanes(a);
  if (!tail.isUpper && root == 0.0) {
    return (double_sextuple){0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
  }
  const double weight = SC_CHOOSE(tail.isUpper, 1.0 / tail.factor,
      root * root / sc_probability_in_lanes_wants_upper(tail.a, tail.factor));
  const double b = rate + r;
  const double scaled = sc_normal_scaled_tail_in_lanes(b);
  const double loss = sc_normal_scaled_loss_in_lanes(b);
  const double shape = 2.0 * rate * r * weight;
  const double u = shape * scaled;
  const double v = weight * r * (loss - a * scaled);
  const double uu = shape * rate * (loss + a * scaled) - u;
  const double uv = u - 0.5 * shape * (a * a * scaled + b * loss);
  const double vv = 0.5 * weight * 0.3989422804014327 * r * (1.0 - a * a) - uv;
  return (double_sextuple){
      sc_log_probability_in_lanes(tail), u, v, uu - u * u, uv - u * v, vv - v * v};
}
#else
#define sc_censored_terms_in_lanes sc_censored_terms
#endif

/* The rate is m = √(lambda x) / mu, at which the score a falls with log mu. */
SC_INLINE double_sextuple sc_failure_terms(double a, double r, double rate) {
  const double half = 0.5 * a * a;
  return (double_sextuple){
      sc_log(r) - half, a * rate, 0.5 - half, -rate * (rate + a), a * rate, -half};
}

SC_IN_LOOP double_sextuple sc_model_terms(const sc_prepared_model_terms *prepared, double x,
    bool isCensored) {
  const sc_scoring_result fields = sc_scoring_for_quantile(prepared->scoresOf.centre,
      prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit, prepared->scoresOf.root, x);
  const double a = fields.a - prepared->shift;
  const double rate = fields.r * (x / prepared->mu);
  return isCensored ? sc_censored_terms(a, fields.r, rate) : sc_failure_terms(a, fields.r, rate);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_sextuple sc_model_terms_in_lanes(const sc_prepared_model_terms *prepared,
    double x, bool isCensored) {
  const sc_scoring_result fields = sc_scoring_in_lanes(prepared->scoresOf.centre,
      prepared->scoresOf.gapOfRoot, prepared->scoresOf.unit, prepared->scoresOf.root, x);
  const double a = fields.a - prepared->shift;
  const double rate = fields.r * (x / prepared->mu);
  return isCensored
      ? sc_censored_terms_in_lanes(a, fields.r, rate)
      : sc_failure_terms(a, fields.r, rate);
}
#else
#define sc_model_terms_in_lanes sc_model_terms
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_prepared_model_terms(sc_read_sample_result sample,
    sc_prepared_model_terms terms, sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_inverse_gaussian_double_array flags = {flags_items, 16};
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
      const double_sextuple forEachList =
          sc_model_terms_in_lanes(&terms, values.data[lane], flag != 0.0);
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

static sc_status sc_add_by_rows_of_prepared_model_terms(const sc_read_sample_result *sample,
    const sc_prepared_model_terms *terms, sc_inverse_gaussian_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_sextuple list =
        sc_model_terms(terms, sample->values.data[row], isCensoredAtResult);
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
SC_INLINE sc_status sc_sum_terms_for_fit_pair_expand(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_model_terms *terms,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_inverse_gaussian_double_array sums = {
      (double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_model_terms(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_model_terms(sample, terms, sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

SC_INLINE sc_status sc_fit_pair_expand(sc_workspace *workspace, double mu_part, double lambda_part,
    double lag_part, const sc_read_sample_result *sample, double u, double v, sc_here *result) {
  const double mu = mu_part * sc_exp(u);
  const double lambda = lambda_part * sc_exp(v);
  const double lag = u - sc_log1p((mu - lag_part) / lag_part);
  const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
  const double shift = (sc_abs(u) < 0.001 ? lag : 0.0) / unit;
  const double root = sc_sqrt(mu);
  const double scoring_root = sc_sqrt(lambda);
  double_sextuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_for_fit_pair_expand(workspace, sample,
      SC_TEMPORARY(sc_prepared_model_terms,
          {
              .scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root},
              .shift = shift, .mu = mu}),
      &sumTermsResult));
  const double value = sumTermsResult.item0;
  const double expand_u = sumTermsResult.item1;
  const double expand_v = sumTermsResult.item2;
  const double uu = sumTermsResult.item3;
  const double uv = sumTermsResult.item4;
  const double vv = sumTermsResult.item5;
  *result = (sc_here){
      .value = value, .gradient0 = expand_u, .gradient1 = expand_v,
      .hessian = {{uu, uv}, {uv, vv}}};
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
SC_INLINE bool sc_factorise_of_int(sc_inverse_gaussian_double_array factor, int32_t order,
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
static void sc_solve_factored(sc_inverse_gaussian_double_array factor,
    sc_inverse_gaussian_double_array x) {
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
    sc_inverse_gaussian_double_array factor, sc_inverse_gaussian_double_array step) {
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
    sc_inverse_gaussian_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_inverse_gaussian_double_array step, double compared_part,
    double point1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) > sc_at_least(0.5 * sc_abs(i == 0 ? compared_part : point1), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_inverse_gaussian_double_array step, double_pair *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_inverse_gaussian_double_array factor, int32_t order,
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
    sc_inverse_gaussian_double_array factor, sc_inverse_gaussian_double_array step) {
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
    sc_inverse_gaussian_double_array factor, sc_inverse_gaussian_double_array step, double *radius,
    sc_inverse_gaussian_double_array fits_step, double_pair *point) {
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
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size, double mu_part,
    double lambda_part, double lag_part, const sc_read_sample_result *sample,
    sc_maximise_result *result) {
  double factor_items[4];
  const sc_inverse_gaussian_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_inverse_gaussian_double_array step = {step_items, 2};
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
    SC_TRY(sc_fit_pair_expand(workspace, mu_part, lambda_part, lag_part, sample, u, v, &there));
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
      if (escaped_u > 200.0) {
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
    return sc_fail(sc_inverse_gaussian_NO_ESTIMATE_4);
  }
  if (outcome == 3) {
    return sc_fail(sc_inverse_gaussian_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_inverse_gaussian_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_inverse_gaussian_NO_CONVERGENCE_4);
}

SC_INLINE sc_status sc_inverse_gaussian_fitting_estimate(sc_workspace *workspace,
    const sc_read_sample_result *sample, double_pair *result) {
  if (sample->min <= 0.0) {
    return sc_fail(sc_inverse_gaussian_OUTSIDE_SUPPORT_2);
  }
  if (sample->min == sample->max) {
    return sc_fail(sc_inverse_gaussian_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of(sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      return sc_fail(sc_inverse_gaussian_NO_ESTIMATE_2);
    }
  }
  const double shrink = sc_normaliser(sample->max);
  double total = 0.0;
  SC_TRY(sc_sum_terms_with_shrink(sample, shrink, &total));
  double centre = 0.0;
  SC_TRY(sc_representable(total / sample->count / shrink, &centre));
  double offsets = 0.0;
  SC_TRY(sc_sum_terms_with_centre(sample, centre, &offsets));
  const double drift = sample->censoring.kind != is_undefined && sample->failures < sample->count
      ? 0.0
      : offsets / sample->count;
  const double root = sc_sqrt(centre);
  double squares = 0.0;
  SC_TRY(sc_sum_terms_with_root(sample, centre, root, &squares));
  const double spread = squares / sample->failures - drift * drift;
  double representableResult = 0.0;
  SC_TRY(sc_representable(centre / spread, &representableResult));
  const double mu_part = centre + centre * drift;
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    sc_maximise_result maximiseResult = SC_ZERO;
    SC_TRY(sc_maximise(workspace, sample->failures, mu_part, representableResult, mu_part, sample,
        &maximiseResult));
    SC_TRY(sc_require_maximum(maximiseResult.outcome));
    const double u = maximiseResult.point0;
    const double v = maximiseResult.point1;
    const double first = mu_part * sc_exp(u);
    const double second = representableResult * sc_exp(v);
    double result_part = 0.0;
    SC_TRY(sc_representable(first, &result_part));
    double fitPairRepresentableResult = 0.0;
    SC_TRY(sc_representable(second, &fitPairRepresentableResult));
    *result = (double_pair){result_part, fitPairRepresentableResult};
    return SC_OK;
  } else {
    *result = (double_pair){mu_part, representableResult};
    return SC_OK;
  }
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_model_terms(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_model_terms *terms,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_inverse_gaussian_double_array sums = {
      (double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_prepared_model_terms(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_model_terms(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2), sc_sum_terms_at(sums, 3),
      sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

static bool sc_is_held(double outcome_part, double rates1, int32_t i, int32_t j) {
  return (i == 0 ? outcome_part : rates1) == 0.0 || (j == 0 ? outcome_part : rates1) == 0.0;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
static bool sc_factorise_order2(sc_inverse_gaussian_double_array factor, double outcome_part,
    double rates1, double hessian00, double hessian01, double hessian10, double hessian11) {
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

static double sc_covariance_from_hessian_at(double outcome_part, double rates1, int32_t i,
    sc_inverse_gaussian_double_array entries, int32_t j) {
  return sc_is_held(outcome_part, rates1, i, j) ? 0.0 : entries.data[i * 2 + j];
}

/*
 * The covariance from the Hessian of the log-likelihood at its maximum (lower triangle), taken in
 * any coordinates: `rates[i]` is the change in parameter i per unit of coordinate i, and zero for a
 * held parameter. Entries are NaN when the Hessian is not negative definite.
 */
SC_INLINE double_pair_pair sc_covariance_from_hessian(double hessian00, double hessian01,
    double hessian10, double hessian11, double_pair rates) {
  double factor_items[4];
  const sc_inverse_gaussian_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_inverse_gaussian_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_inverse_gaussian_double_array list = {array_items, 4};
  const sc_inverse_gaussian_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown = sc_factorise_order2(factor, rates.item0, rates.item1, hessian00, hessian01,
      hessian10, hessian11);
  if (isKnown) {
    for (int32_t i = 0; i < 2; i++) {
      column.data[i] = SC_CHOOSE(i == 0, 1.0, 0.0);
    }
    sc_solve_factored(factor, column);
    for (int32_t i = 0; i < 2; i++) {
      entries.data[i * 2] =
          SC_CHOOSE(i == 0, rates.item0, rates.item1) * column.data[i] * rates.item0;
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
      entries.data[i * 2 + 1] = rates.item1 * column.data[i] * rates.item1;
      entries.data[2 + i] = entries.data[i * 2 + 1];
    }
    if (entries.data[3] < 2.2250738585072014e-308) {
      entries.data[3] = SC_NAN;
    }
  }
  return (double_pair_pair){
      {
          sc_covariance_from_hessian_at(rates.item0, rates.item1, 0, entries, 0),
          sc_covariance_from_hessian_at(rates.item0, rates.item1, 0, entries, 1)},
      {
          sc_covariance_from_hessian_at(rates.item0, rates.item1, 1, entries, 0),
          sc_covariance_from_hessian_at(rates.item0, rates.item1, 1, entries, 1)}};
}

SC_IN_LOOP double sc_inverse_gaussian_log_pdf(double centre, double root, double unit,
    double logFactor, double x) {
  const double a = sc_root_gap_from(centre, root, x) / unit;
  return x <= 0.0 ? -SC_INFINITY : logFactor - 1.5 * sc_log(x) - 0.5 * a * a;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_inverse_gaussian_log_pdf_in_lanes(double centre, double root, double unit,
    double logFactor, double x) {
  const double a = sc_root_gap_from_in_lanes(centre, root, x) / unit;
  return SC_CHOOSE(x <= 0.0, -SC_INFINITY, logFactor - 1.5 * sc_log(x) - 0.5 * a * a);
}
#else
#define sc_inverse_gaussian_log_pdf_in_lanes sc_inverse_gaussian_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_unit(sc_read_sample_result sample, double centre,
    double root, double unit, double logFactor, sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_inverse_gaussian_log_pdf_in_lanes(centre, root, unit, logFactor, values.data[lane]),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_unit(const sc_read_sample_result *sample, double centre,
    double root, double unit, double logFactor, sc_inverse_gaussian_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_inverse_gaussian_log_pdf(centre, root, unit, logFactor, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_unit(const sc_read_sample_result *sample, double centre,
    double root, double unit, double logFactor, double_single *result) {
  double sums_items[16];
  const sc_inverse_gaussian_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_unit(*sample, centre, root, unit, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_unit(sample, centre, root, unit, logFactor, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_by_power_in(sc_read_sample_result sample,
    sc_prepared_negative_log_likelihood terms, sc_inverse_gaussian_double_array sums) {
  double values_items[16];
  const sc_inverse_gaussian_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_inverse_gaussian_double_array list = {array_items, 16};
  const sc_inverse_gaussian_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_inverse_gaussian_double_array flags = {flags_items, 16};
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
          SC_CHOOSE(flag != 0.0,
              sc_log_probability_in_lanes(sc_tail_at_in_lanes(sc_scoring_in_lanes(
                  terms.scoresOf.centre, terms.scoresOf.gapOfRoot, terms.scoresOf.unit,
                  terms.scoresOf.root, x))),
              sc_inverse_gaussian_log_pdf_in_lanes(terms.logPdfScoresOf.centre,
                  terms.logPdfScoresOf.gapOfRoot, terms.logPdfScoresOf.unit, terms.logFactor, x)),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_negative_log_likelihood(
    const sc_read_sample_result *sample, const sc_prepared_negative_log_likelihood *terms,
    sc_inverse_gaussian_double_array sums) {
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
            ? sc_log_probability(sc_tail_at_for_quantile(sc_scoring_for_quantile(
                terms->scoresOf.centre, terms->scoresOf.gapOfRoot, terms->scoresOf.unit,
                terms->scoresOf.root, x)))
            : sc_inverse_gaussian_log_pdf(terms->logPdfScoresOf.centre,
                terms->logPdfScoresOf.gapOfRoot, terms->logPdfScoresOf.unit, terms->logFactor, x),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_pair(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  double sums_items[16];
  const sc_inverse_gaussian_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_power_in(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_negative_log_likelihood(sample, terms, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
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

/* estimate ± z·se. A held parameter, whose variance is zero, repeats its value. */
SC_INLINE double_pair sc_linear_interval(double estimate, double variance, double alpha) {
  const double reach = sc_margin(variance, alpha);
  return (double_pair){estimate - reach, estimate + reach};
}

static sc_inverse_gaussian_status sc_inverse_gaussian_try_icdf(double probability, double mu,
    double lambda, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(mu, lambda)) {
    const double root = sc_sqrt(mu);
    const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
    const double scoring_root = sc_sqrt(lambda);
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
        {
            .icdf = {
                .parameters0 = mu, .parameters1 = lambda,
                .scoresOf = {
                    .centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}}}),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_inverse_gaussian_status sc_inverse_gaussian_try_pdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(mu);
    const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
    const double scoring_root = sc_sqrt(lambda);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_inverse_gaussian_pdf_at_for_inverse_gaussian_pdf_array(SC_TEMPORARY(
          sc_prepared_inverse_gaussian_pdf,
          {.scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_inverse_gaussian_status sc_inverse_gaussian_try_cdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(mu);
    const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
    const double scoring_root = sc_sqrt(lambda);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_of_tail_at_for_inverse_gaussian_try_cdf_array(SC_TEMPORARY(
          sc_prepared_inverse_gaussian_pdf,
          {.scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_inverse_gaussian_status sc_inverse_gaussian_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(mu);
    const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
    const double scoring_root = sc_sqrt(lambda);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_of_tail_at_for_inverse_gaussian_try_survival_array(SC_TEMPORARY(
          sc_prepared_inverse_gaussian_pdf,
          {.scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}}),
          x[i]);
    }
  }
  return SC_OK;
}

static sc_inverse_gaussian_status sc_inverse_gaussian_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double mu, double lambda) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(mu);
    const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
    const double scoring_root = sc_sqrt(lambda);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
          {
              .icdf = {
                  .parameters0 = mu, .parameters1 = lambda,
                  .scoresOf = {
                      .centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root}}}),
          probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_inverse_gaussian_status sc_inverse_gaussian_try_fit(const double *data,
    size_t data_length, const double *censoring, size_t censoring_length, const double *frequency,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_INVERSE_GAUSSIAN_FIT_WORKSPACE_SIZE(data_length)));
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
  double_pair values = SC_ZERO;
  SC_TRY(sc_inverse_gaussian_fitting_estimate(&arena, &sample, &values));
  const double mu = values.item0;
  const double lambda = values.item1;
  const double unit = sc_sqrt(mu) / sc_sqrt(lambda);
  const double shift = 0.0 / unit;
  const double root = sc_sqrt(mu);
  const double scoring_root = sc_sqrt(lambda);
  double_quintuple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_of_prepared_model_terms(&arena, &sample,
      SC_TEMPORARY(sc_prepared_model_terms,
          {
              .scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root},
              .shift = shift, .mu = mu}),
      &sumTermsResult));
  const double u = sumTermsResult.item1;
  const double v = sumTermsResult.item2;
  const double uu = sumTermsResult.item3;
  const double uv = sumTermsResult.item4;
  const double vv = sumTermsResult.item5;
  const double_pair_pair covariance = sc_covariance_from_hessian(uu - u, uv, uv, vv - v, values);
  const double logFactor = 0.5 * sc_log(lambda) - 0.9189385332046728;
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_unit(&sample, mu, root, unit, logFactor,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_by_pair(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .scoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit, .root = scoring_root},
                .logPdfScoresOf = {.centre = mu, .gapOfRoot = root, .unit = unit},
                .logFactor = logFactor}),
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item0, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item1, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_inverse_gaussian_status sc_inverse_gaussian_try_intervals(const double *fit,
    double *lower, double *upper, double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_inverse_gaussian_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_inverse_gaussian_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_inverse_gaussian_INVALID_PARAMETER_2);
  }
  const double_pair all0 = sc_linear_interval(value, variance, alpha);
  const double_pair all1 = sc_linear_interval(values1, covariance11, alpha);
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

double sc_inverse_gaussian_pdf(double x, double mu, double lambda) {
  return sc_are_valid(mu, lambda)
      ? sc_inverse_gaussian_pdf_at(SC_TEMPORARY(sc_prepared_inverse_gaussian_pdf,
          sc_inverse_gaussian_pdf_of_double(mu, lambda)),
          x)
      : SC_NAN;
}

double sc_inverse_gaussian_cdf(double x, double mu, double lambda) {
  return sc_are_valid(mu, lambda)
      ? sc_of_tail_at_for_inverse_gaussian_cdf(
          SC_TEMPORARY(sc_prepared_inverse_gaussian_pdf, sc_of_tail_at_with_mu(mu, lambda)), x)
      : SC_NAN;
}

double sc_inverse_gaussian_survival(double x, double mu, double lambda) {
  return sc_are_valid(mu, lambda)
      ? sc_of_tail_at_for_inverse_gaussian_survival(
          SC_TEMPORARY(sc_prepared_inverse_gaussian_pdf, sc_of_tail_at_with_mu(mu, lambda)), x)
      : SC_NAN;
}

double sc_inverse_gaussian_icdf(double probability, double mu, double lambda) {
  double result = SC_NAN;
  const sc_status status = sc_inverse_gaussian_try_icdf(probability, mu, lambda, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_inverse_gaussian_mean(double mu, double lambda) {
  return sc_are_valid(mu, lambda) ? mu : SC_NAN;
}

double sc_inverse_gaussian_variance(double mu, double lambda) {
  return sc_are_valid(mu, lambda) ? sc_inverse_gaussian_variance_of_double(mu, lambda) : SC_NAN;
}

sc_status sc_inverse_gaussian_pdf_array(const double *x, size_t count, double mu, double lambda,
    double *results) {
  return sc_inverse_gaussian_try_pdf_array(x, count, results, count, mu, lambda);
}

sc_status sc_inverse_gaussian_cdf_array(const double *x, size_t count, double mu, double lambda,
    double *results) {
  return sc_inverse_gaussian_try_cdf_array(x, count, results, count, mu, lambda);
}

sc_status sc_inverse_gaussian_survival_array(const double *x, size_t count, double mu,
    double lambda, double *results) {
  return sc_inverse_gaussian_try_survival_array(x, count, results, count, mu, lambda);
}

sc_status sc_inverse_gaussian_icdf_array(const double *probability, size_t count, double mu,
    double lambda, double *results) {
  return sc_inverse_gaussian_try_icdf_array(probability, count, results, count, mu, lambda);
}

sc_status sc_inverse_gaussian_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_inverse_gaussian_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_inverse_gaussian_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_inverse_gaussian_cause_status(fit->cause);
}

const char *sc_inverse_gaussian_fit_message(const sc_inverse_gaussian_fit_result *fit) {
  return sc_inverse_gaussian_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_inverse_gaussian_intervals(const sc_inverse_gaussian_fit_result *fit, double alpha,
    double lower[2], double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_inverse_gaussian_cause_status(sc_inverse_gaussian_try_intervals(numbers, lower, upper,
      alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_inverse_gaussian)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_pdf)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_cdf)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_survival)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_icdf)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_mean)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_variance)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_pdf_array)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_cdf_array)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_survival_array)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_icdf_array)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_fit)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_fit_message)
SC_MEND_EXPORTED(sc_inverse_gaussian, sc_inverse_gaussian_intervals)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_cause_message)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_cause_status)
SC_MEND(sc_inverse_gaussian, sc_is_in_domain)
SC_MEND(sc_inverse_gaussian, sc_are_valid)
SC_MEND(sc_inverse_gaussian, sc_root_gap_from)
SC_MEND(sc_inverse_gaussian, sc_root_gap_from_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_scoring_for_quantile)
SC_MEND(sc_inverse_gaussian, sc_shift_for)
SC_MEND(sc_inverse_gaussian, sc_shift_for_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_twos_in)
SC_MEND(sc_inverse_gaussian, sc_power_in)
SC_MEND(sc_inverse_gaussian, sc_scale)
SC_MEND(sc_inverse_gaussian, sc_scale_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_exp_bend)
SC_MEND(sc_inverse_gaussian, sc_exp_near_zero)
SC_MEND(sc_inverse_gaussian, sc_exp_in_range)
SC_MEND(sc_inverse_gaussian, sc_exp_in_range_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_exp_of_square)
SC_MEND(sc_inverse_gaussian, sc_exp_of_square_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_magnitude_up_to)
SC_MEND(sc_inverse_gaussian, sc_magnitude_up_to_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_root_of_bell)
SC_MEND(sc_inverse_gaussian, sc_root_of_bell_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_pdf_at)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_pdf_of_double)
SC_MEND(sc_inverse_gaussian, sc_scaled_loss_ratio)
SC_MEND(sc_inverse_gaussian, sc_normal_scaled_loss)
SC_MEND(sc_inverse_gaussian, sc_normal_scaled_loss_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_pair)
SC_MEND(sc_inverse_gaussian, sc_pair_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_narrow_difference)
SC_MEND(sc_inverse_gaussian, sc_narrow_difference_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_scaled_tail_ratio)
SC_MEND(sc_inverse_gaussian, sc_normal_scaled_tail)
SC_MEND(sc_inverse_gaussian, sc_normal_scaled_tail_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_tail_at_for_quantile)
SC_MEND(sc_inverse_gaussian, sc_of_tail_at_for_inverse_gaussian_cdf)
SC_MEND(sc_inverse_gaussian, sc_of_tail_at_with_mu)
SC_MEND(sc_inverse_gaussian, sc_of_tail_at_for_inverse_gaussian_survival)
SC_MEND(sc_inverse_gaussian, sc_quantile_ratio)
SC_MEND(sc_inverse_gaussian, sc_normal_magnitude_at)
SC_MEND(sc_inverse_gaussian, sc_root_sum)
SC_MEND(sc_inverse_gaussian, sc_point_at_root_gap)
SC_MEND(sc_inverse_gaussian, sc_outer_bound)
SC_MEND(sc_inverse_gaussian, sc_probability)
SC_MEND(sc_inverse_gaussian, sc_quantile)
SC_MEND(sc_inverse_gaussian, sc_on_probabilities)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_variance_of_double)
SC_MEND(sc_inverse_gaussian, sc_scoring_for_inverse_gaussian_try_pdf_array)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_pdf_at_for_inverse_gaussian_pdf_array)
SC_MEND(sc_inverse_gaussian, sc_tail_at_for_inverse_gaussian_try_cdf_array)
SC_MEND(sc_inverse_gaussian, sc_of_tail_at_for_inverse_gaussian_try_cdf_array)
SC_MEND(sc_inverse_gaussian, sc_of_tail_at_for_inverse_gaussian_try_survival_array)
SC_MEND(sc_inverse_gaussian, sc_check_censoring)
SC_MEND(sc_inverse_gaussian, sc_check_frequency)
SC_MEND(sc_inverse_gaussian, sc_array_fill_of_double)
SC_MEND(sc_inverse_gaussian, sc_take_of_array)
SC_MEND(sc_inverse_gaussian, sc_extremes_by_lanes)
SC_MEND(sc_inverse_gaussian, sc_weight_at_for_read_sample)
SC_MEND(sc_inverse_gaussian, sc_read_sample)
SC_MEND(sc_inverse_gaussian, sc_weight_at_of_read_sample_result)
SC_MEND(sc_inverse_gaussian, sc_span_of)
SC_MEND(sc_inverse_gaussian, sc_normaliser)
SC_MEND(sc_inverse_gaussian, sc_array_fill_of_int)
SC_MEND(sc_inverse_gaussian, sc_is_plain_sample)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_at)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_with_shrink)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_at)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_with_shrink)
SC_MEND(sc_inverse_gaussian, sc_sum_of_lanes)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_at)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_with_shrink)
SC_MEND(sc_inverse_gaussian, sc_representable)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_with_centre)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_with_centre)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_with_centre)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_with_root)
SC_MEND(sc_inverse_gaussian, sc_is_censored_at)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_with_root)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_with_root)
SC_MEND(sc_inverse_gaussian, sc_rounding_of)
SC_MEND(sc_inverse_gaussian, sc_scoring_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_tail_at_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_probability_wants_upper)
SC_MEND(sc_inverse_gaussian, sc_probability_in_lanes_wants_upper)
SC_MEND(sc_inverse_gaussian, sc_probability_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_log_probability)
SC_MEND(sc_inverse_gaussian, sc_log_probability_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_censored_terms)
SC_MEND(sc_inverse_gaussian, sc_censored_terms_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_failure_terms)
SC_MEND(sc_inverse_gaussian, sc_model_terms)
SC_MEND(sc_inverse_gaussian, sc_model_terms_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_of_prepared_model_terms)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_of_prepared_model_terms)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_for_fit_pair_expand)
SC_MEND(sc_inverse_gaussian, sc_fit_pair_expand)
SC_MEND(sc_inverse_gaussian, sc_is_finite_expansion)
SC_MEND(sc_inverse_gaussian, sc_stiffness)
SC_MEND(sc_inverse_gaussian, sc_stiffness_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_factorise_of_int)
SC_MEND(sc_inverse_gaussian, sc_solve_factored)
SC_MEND(sc_inverse_gaussian, sc_damped_step_damping0)
SC_MEND(sc_inverse_gaussian, sc_promised_gain)
SC_MEND(sc_inverse_gaussian, sc_is_modest)
SC_MEND(sc_inverse_gaussian, sc_fits)
SC_MEND(sc_inverse_gaussian, sc_factorise_with_damping)
SC_MEND(sc_inverse_gaussian, sc_damped_step)
SC_MEND(sc_inverse_gaussian, sc_longest_step)
SC_MEND(sc_inverse_gaussian, sc_maximise)
SC_MEND(sc_inverse_gaussian, sc_require_maximum)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_fitting_estimate)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_of_prepared_model_terms)
SC_MEND(sc_inverse_gaussian, sc_is_held)
SC_MEND(sc_inverse_gaussian, sc_factorise_order2)
SC_MEND(sc_inverse_gaussian, sc_covariance_from_hessian_at)
SC_MEND(sc_inverse_gaussian, sc_covariance_from_hessian)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_log_pdf)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_log_pdf_in_lanes)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_with_unit)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_with_unit)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_with_unit)
SC_MEND(sc_inverse_gaussian, sc_add_by_blocks_by_power_in)
SC_MEND(sc_inverse_gaussian, sc_add_by_rows_of_prepared_negative_log_likelihood)
SC_MEND(sc_inverse_gaussian, sc_sum_terms_by_pair)
SC_MEND(sc_inverse_gaussian, sc_write_fit_at_with_j)
SC_MEND(sc_inverse_gaussian, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_inverse_gaussian, sc_margin)
SC_MEND(sc_inverse_gaussian, sc_linear_interval)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_icdf)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_pdf_array)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_cdf_array)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_survival_array)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_icdf_array)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_fit)
SC_MEND(sc_inverse_gaussian, sc_inverse_gaussian_try_intervals)
SC_MEND_END
#endif

