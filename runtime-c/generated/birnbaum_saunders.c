/* Generated from src/engine by `npm run runtime`; do not edit. */
/* BirnbaumSaunders: beta is positive and finite; gamma is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_birnbaum_saunders_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_birnbaum_saunders_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_birnbaum_saunders_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_birnbaum_saunders_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_birnbaum_saunders_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_birnbaum_saunders_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_birnbaum_saunders_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_birnbaum_saunders_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_birnbaum_saunders_NO_ESTIMATE = 39,
  /* data for BirnbaumSaunders must be positive */
  sc_birnbaum_saunders_OUTSIDE_SUPPORT_2 = 41,
  /* data for BirnbaumSaunders must have at least two distinct values */
  sc_birnbaum_saunders_DEGENERATE_SAMPLE = 42,
  /* BirnbaumSaunders has no finite estimate: every uncensored value of data is the largest value */
  sc_birnbaum_saunders_NO_ESTIMATE_2 = 44,
  /* the BirnbaumSaunders estimate is beyond the range of a double: rescale data */
  sc_birnbaum_saunders_NO_ESTIMATE_3 = 45,
  /* BirnbaumSaunders has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_birnbaum_saunders_NO_ESTIMATE_4 = 46,
  /* the BirnbaumSaunders fit did not converge within maxIter */
  sc_birnbaum_saunders_NO_CONVERGENCE_2 = 47,
  /* the BirnbaumSaunders fit did not converge within maxFunEvals */
  sc_birnbaum_saunders_NO_CONVERGENCE_3 = 48,
  /* the BirnbaumSaunders fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_birnbaum_saunders_NO_CONVERGENCE_4 = 49,
  /* alpha must be between 0 and 1 */
  sc_birnbaum_saunders_INVALID_OPTION_4 = 50,
  /* beta of BirnbaumSaunders must be positive and finite */
  sc_birnbaum_saunders_INVALID_PARAMETER = 51,
  /* gamma of BirnbaumSaunders must be positive and finite */
  sc_birnbaum_saunders_INVALID_PARAMETER_2 = 52
};

typedef struct {
  double *data;
  int32_t length;
} sc_birnbaum_saunders_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  double centre;
  double root;
  double gamma;
  double factor;
} sc_prepared_birnbaum_saunders_pdf;

typedef struct {
  double centre;
  double root;
  double gamma;
} sc_prepared_score;

typedef struct {
  sc_prepared_score scoreOf;
} sc_prepared_formulas_from_score_cdf;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_birnbaum_saunders_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_birnbaum_saunders_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_birnbaum_saunders_double_array values;
  sc_birnbaum_saunders_double_array censoring;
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
  sc_birnbaum_saunders_double_array values;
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
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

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
  sc_birnbaum_saunders_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_birnbaum_saunders_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_birnbaum_saunders_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_birnbaum_saunders_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_birnbaum_saunders_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_birnbaum_saunders_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_birnbaum_saunders_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_birnbaum_saunders_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_birnbaum_saunders_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_birnbaum_saunders_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_birnbaum_saunders_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_birnbaum_saunders_OUTSIDE_SUPPORT_2:
      found = "data for BirnbaumSaunders must be positive";
      break;
    case sc_birnbaum_saunders_DEGENERATE_SAMPLE:
      found = "data for BirnbaumSaunders must have at least two distinct values";
      break;
    case sc_birnbaum_saunders_NO_ESTIMATE_2:
      found =
          "BirnbaumSaunders has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_birnbaum_saunders_NO_ESTIMATE_3:
      found = "the BirnbaumSaunders estimate is beyond the range of a double: rescale data";
      break;
    case sc_birnbaum_saunders_NO_ESTIMATE_4:
      found =
          "BirnbaumSaunders has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_birnbaum_saunders_NO_CONVERGENCE_2:
      found = "the BirnbaumSaunders fit did not converge within maxIter";
      break;
    case sc_birnbaum_saunders_NO_CONVERGENCE_3:
      found = "the BirnbaumSaunders fit did not converge within maxFunEvals";
      break;
    case sc_birnbaum_saunders_NO_CONVERGENCE_4:
      found =
          "the BirnbaumSaunders fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_birnbaum_saunders_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_birnbaum_saunders_INVALID_PARAMETER:
      found = "beta of BirnbaumSaunders must be positive and finite";
      break;
    case sc_birnbaum_saunders_INVALID_PARAMETER_2:
      found = "gamma of BirnbaumSaunders must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_birnbaum_saunders_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_birnbaum_saunders_SIZE_MISMATCH:
    case sc_birnbaum_saunders_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_birnbaum_saunders_INVALID_OPTION:
    case sc_birnbaum_saunders_INVALID_OPTION_2:
    case sc_birnbaum_saunders_INVALID_OPTION_3:
    case sc_birnbaum_saunders_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_birnbaum_saunders_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_birnbaum_saunders_OUTSIDE_SUPPORT:
    case sc_birnbaum_saunders_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_birnbaum_saunders_NO_ESTIMATE:
    case sc_birnbaum_saunders_NO_ESTIMATE_2:
    case sc_birnbaum_saunders_NO_ESTIMATE_3:
    case sc_birnbaum_saunders_NO_ESTIMATE_4:
      found = SC_NO_ESTIMATE;
      break;
    case sc_birnbaum_saunders_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_birnbaum_saunders_NO_CONVERGENCE_2:
    case sc_birnbaum_saunders_NO_CONVERGENCE_3:
    case sc_birnbaum_saunders_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_birnbaum_saunders_INVALID_PARAMETER:
    case sc_birnbaum_saunders_INVALID_PARAMETER_2:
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

SC_IN_LOOP double sc_bell_even(double x) {
  return 0.02840744441804624 + x * (0.00007887004556172957 + x * 2.342523483845918e-8);
}

SC_IN_LOOP double sc_bell_odd(double x) {
  return 0.25 + x * (0.0018935277711782386 + x * 0.0000019704050463712847);
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_IN_LOOP double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

/*
 * exp(−a²/2) × above / below × last / BELL_UNIT, for |a| ≤ LAST_ROOT_Z, with one division. With
 * a² = 4k log 2 + w exactly, the bell is 2^k twice, times (1 − t) / (1 + t) for t = tanh(w / 4).
 */
SC_IN_LOOP double sc_bell_times(double a, double above, double below, double last) {
  const double shifted = 6755399441055808.0 - a * a * 0.36067376022224085;
  const double k = 6755399441055808.0 - shifted;
  const double high = a + 6442450944.0 - 6442450944.0;
  const double w =
      high * high - k * 2.772588722407818 + ((a - high) * (a + high) - k * -1.6803660290724338e-10);
  const double square = w * w;
  const double even = square * sc_bell_even(square);
  const double odd = w * sc_bell_odd(square);
  const double power = sc_power_in(shifted);
  return (1.0 + (even - odd)) * (above * power) / ((1.0 + (even + odd)) * below) * (last * power);
}

/* φ(z) × rootSlope², which neither factor's range can spoil. */
SC_IN_LOOP double sc_density_at_score(double z, double rootSlope) {
  const double density =
      sc_bell_times(z, rootSlope * 0.3989422804014327, 1.0, rootSlope * 2.938735877055719e-39);
  return sc_abs(z) > 54.62 ? 0.0 : density;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_density_at_score_in_lanes(double z, double rootSlope) {
  const double density =
      sc_bell_times(z, rootSlope * 0.3989422804014327, 1.0, rootSlope * 2.938735877055719e-39);
  return SC_CHOOSE(sc_abs(z) > 54.62, 0.0, density);
}
#else
#define sc_density_at_score_in_lanes sc_density_at_score
#endif

/* √(x / centre) + √(centre / x), from the gap. */
SC_IN_LOOP double sc_root_sum(double gap) {
  return sc_abs(gap) > 1000000000.0 ? sc_abs(gap) : sc_sqrt(gap * gap + 4.0);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_root_sum_in_lanes(double gap) {
  return SC_CHOOSE(sc_abs(gap) > 1000000000.0, sc_abs(gap), sc_sqrt(gap * gap + 4.0));
}
#else
#define sc_root_sum_in_lanes sc_root_sum
#endif

SC_INLINE double sc_birnbaum_saunders_pdf_at(const sc_prepared_birnbaum_saunders_pdf *prepared,
    double x) {
  const double gap = sc_root_gap_from(prepared->centre, prepared->root, x);
  return sc_density_at_score(gap / prepared->gamma,
      prepared->factor * sc_sqrt(sc_root_sum(gap)) / sc_sqrt(x));
}

SC_INLINE sc_prepared_birnbaum_saunders_pdf sc_birnbaum_saunders_pdf_of_double(double beta,
    double gamma) {
  const double root = sc_sqrt(beta);
  const double factor = 0.7071067811865476 / sc_sqrt(gamma);
  return (sc_prepared_birnbaum_saunders_pdf){
      .centre = beta, .root = root, .gamma = gamma, .factor = factor};
}

SC_INLINE double sc_formulas_from_score_cdf_at(sc_prepared_formulas_from_score_cdf prepared,
    double x) {
  return sc_normalCdf(
      sc_root_gap_from(prepared.scoreOf.centre, prepared.scoreOf.root, x) / prepared.scoreOf.gamma);
}

SC_INLINE sc_prepared_formulas_from_score_cdf sc_formulas_from_score_cdf(double beta,
    double gamma) {
  const double root = sc_sqrt(beta);
  return (sc_prepared_formulas_from_score_cdf){
      .scoreOf = {.centre = beta, .root = root, .gamma = gamma}};
}

SC_INLINE double sc_formulas_from_score_survival_at(sc_prepared_formulas_from_score_cdf prepared,
    double x) {
  return sc_normalCdf(-(sc_root_gap_from(prepared.scoreOf.centre, prepared.scoreOf.root, x) /
      prepared.scoreOf.gamma));
}

SC_INLINE sc_prepared_formulas_from_score_cdf sc_formulas_from_score_survival(double beta,
    double gamma) {
  const double root = sc_sqrt(beta);
  return (sc_prepared_formulas_from_score_cdf){
      .scoreOf = {.centre = beta, .root = root, .gamma = gamma}};
}

/* The x that has this gap. */
SC_IN_LOOP double sc_point_at_root_gap(double centre, double gap) {
  const double ratio = 0.5 * sc_abs(gap) + 0.5 * sc_root_sum(gap);
  return gap < 0.0 ? centre / ratio / ratio : centre * ratio * ratio;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_point_at_root_gap_in_lanes(double centre, double gap) {
  const double ratio = 0.5 * sc_abs(gap) + 0.5 * sc_root_sum_in_lanes(gap);
  return SC_CHOOSE(gap < 0.0, centre / ratio / ratio, centre * ratio * ratio);
}
#else
#define sc_point_at_root_gap_in_lanes sc_point_at_root_gap
#endif

static double sc_on_probabilities(double beta, double gamma, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile =
      sc_point_at_root_gap(beta, gamma * sc_normalInverse(isProbability ? p : 0.5));
  return isProbability ? quantile : SC_NAN;
}

static double sc_birnbaum_saunders_mean_of_double(double beta, double gamma) {
  return beta + beta * gamma * (0.5 * gamma);
}

static double sc_birnbaum_saunders_variance_of_double(double beta, double gamma) {
  const double scale = beta * gamma;
  return scale * scale + 1.25 * (scale * gamma) * (scale * gamma);
}

SC_INLINE double sc_birnbaum_saunders_pdf_at_for_birnbaum_saunders_pdf_array(
    const sc_prepared_birnbaum_saunders_pdf *prepared, double x) {
  const double gap = sc_root_gap_from_in_lanes(prepared->centre, prepared->root, x);
  return sc_density_at_score_in_lanes(gap / prepared->gamma,
      prepared->factor * sc_sqrt(sc_root_sum_in_lanes(gap)) / sc_sqrt(x));
}

SC_INLINE double sc_formulas_from_score_cdf_at_of_double(
    sc_prepared_formulas_from_score_cdf prepared, double x) {
  return sc_normalCdf(sc_root_gap_from_in_lanes(prepared.scoreOf.centre, prepared.scoreOf.root, x) /
      prepared.scoreOf.gamma);
}

SC_INLINE double sc_formulas_from_score_survival_at_of_double(
    sc_prepared_formulas_from_score_cdf prepared, double x) {
  return sc_normalCdf(-(sc_root_gap_from_in_lanes(prepared.scoreOf.centre, prepared.scoreOf.root,
      x) /
      prepared.scoreOf.gamma));
}

SC_IN_LOOP double sc_on_probabilities_for_birnbaum_saunders_try_icdf_array(double beta,
    double gamma, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = sc_point_at_root_gap_in_lanes(beta,
      gamma * sc_normalInverse(SC_CHOOSE(isProbability, p, 0.5)));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_birnbaum_saunders_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_birnbaum_saunders_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_birnbaum_saunders_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_birnbaum_saunders_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_birnbaum_saunders_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_birnbaum_saunders_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_birnbaum_saunders_double_array sc_array_fill_of_double(
    sc_birnbaum_saunders_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_birnbaum_saunders_double_array lows,
    sc_birnbaum_saunders_double_array highs, sc_birnbaum_saunders_double_array sums, double x,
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_birnbaum_saunders_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_birnbaum_saunders_double_array list = {array_items, 32};
  const sc_birnbaum_saunders_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_birnbaum_saunders_double_array array = {second_array_items, 32};
  const sc_birnbaum_saunders_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_birnbaum_saunders_double_array sums = {sums_items, 32};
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
  const sc_birnbaum_saunders_double_array values =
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
  const sc_birnbaum_saunders_double_array values =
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
    return sc_fail(sc_birnbaum_saunders_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_birnbaum_saunders_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_birnbaum_saunders_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_birnbaum_saunders_NO_ESTIMATE);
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

static sc_birnbaum_saunders_double_array sc_array_fill_of_int(
    sc_birnbaum_saunders_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_birnbaum_saunders_double_array sums, int32_t lane,
    double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_middle(sc_read_sample_result sample, double middle,
    sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_birnbaum_saunders_double_array flags = {flags_items, 16};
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
      const bool isCensored = flag != 0.0;
      const double term = SC_CHOOSE(isCensored, 0.0, middle / x);
      sc_add_by_blocks_at(sums, lane, weight, SC_CHOOSE(isCensored, 0.0, x / middle), 0);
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

SC_INLINE void sc_add_by_rows_at(sc_birnbaum_saunders_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_middle(const sc_read_sample_result *sample, double middle,
    sc_birnbaum_saunders_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double x = sample->values.data[row];
    const double term = isCensoredAtResult ? 0.0 : middle / x;
    sc_add_by_rows_at(sums, row, sample->frequency, weight, isCensoredAtResult ? 0.0 : x / middle,
        0);
    sc_add_by_rows_at(sums, row, sample->frequency, weight, term, 1);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_birnbaum_saunders_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_birnbaum_saunders_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_middle(const sc_read_sample_result *sample, double middle,
    double_pair *result) {
  double sums_items[32];
  const sc_birnbaum_saunders_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_middle(*sample, middle, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_middle(sample, middle, sums));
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
  return sc_fail(sc_birnbaum_saunders_NO_ESTIMATE_3);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double centre,
    double root, sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_birnbaum_saunders_double_array flags = {flags_items, 16};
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

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double centre,
    double root, sc_birnbaum_saunders_double_array sums) {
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
SC_INLINE sc_status sc_sum_terms_with_centre(const sc_read_sample_result *sample, double centre,
    double root, double_single *result) {
  double sums_items[16];
  const sc_birnbaum_saunders_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, centre, root, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, centre, root, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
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

SC_IN_LOOP void sc_array_for_each_with_lane(const double_sextuple *list,
    sc_birnbaum_saunders_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
  sc_add_by_blocks_at(sums, lane, weight, list->item5, 5);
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

SC_IN_LOOP double_sextuple sc_model_terms_at_with_lag(double centre, double root, double lag,
    double gamma, double x, bool isCensored) {
  const double gap = sc_root_gap_from(centre, root, x) - lag;
  const double sum = sc_root_sum(gap);
  const double z = gap / gamma;
  const double rate = 0.5 * sum / gamma;
  const double_triple items = sc_normal_terms(z, isCensored);
  const double value = items.item0;
  const double slope = items.item1;
  const double curvature = items.item2;
  const double mixed = curvature * z + slope;
  return (double_sextuple){
      value + (isCensored ? 0.0 : sc_log(rate)),
      -slope * rate - (isCensored ? 0.0 : 0.5 * gap / sum), -slope * z - (isCensored ? 0.0 : 1.0),
      curvature * rate * rate + 0.25 * slope * z + (isCensored ? 0.0 : 1.0 / (sum * sum)),
      mixed * rate, mixed * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_sextuple sc_model_terms_at_in_lanes_with_lag(double centre, double root,
    double lag, double gamma, double x, bool isCensored) {
  const double gap = sc_root_gap_from_in_lanes(centre, root, x) - lag;
  const double sum = sc_root_sum_in_lanes(gap);
  const double z = gap / gamma;
  const double rate = 0.5 * sum / gamma;
  const double_triple items = sc_normal_terms_in_lanes(z, isCensored);
  const double value = items.item0;
  const double slope = items.item1;
  const double curvature = items.item2;
  const double mixed = curvature * z + slope;
  return (double_sextuple){
      value + SC_CHOOSE(isCensored, 0.0, sc_log(rate)),
      -slope * rate - SC_CHOOSE(isCensored, 0.0, 0.5 * gap / sum),
      -slope * z - SC_CHOOSE(isCensored, 0.0, 1.0),
      curvature * rate * rate + 0.25 * slope * z + SC_CHOOSE(isCensored, 0.0, 1.0 / (sum * sum)),
      mixed * rate, mixed * z};
}
#else
#define sc_model_terms_at_in_lanes_with_lag sc_model_terms_at_with_lag
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_lag(sc_read_sample_result sample, double centre,
    double root, double lag, double gamma, sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_birnbaum_saunders_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_sextuple,
          sc_model_terms_at_in_lanes_with_lag(centre, root, lag, gamma, values.data[lane],
              flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_optional_double_array(const double_sextuple *list,
    sc_birnbaum_saunders_double_array sums, int32_t row, optional_double_array frequency,
    double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item5, 5);
}

SC_INLINE sc_status sc_add_by_rows_with_lag(const sc_read_sample_result *sample, double centre,
    double root, double lag, double gamma, sc_birnbaum_saunders_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_sextuple,
        sc_model_terms_at_with_lag(centre, root, lag, gamma, sample->values.data[row],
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
SC_INLINE sc_status sc_sum_terms_with_lag(sc_workspace *workspace,
    const sc_read_sample_result *sample, double centre, double root, double lag, double gamma,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_birnbaum_saunders_double_array sums = {
      (double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_lag(*sample, centre, root, lag, gamma, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_lag(sample, centre, root, lag, gamma, sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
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
SC_INLINE bool sc_factorise_of_int(sc_birnbaum_saunders_double_array factor, int32_t order,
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
static void sc_solve_factored(sc_birnbaum_saunders_double_array factor,
    sc_birnbaum_saunders_double_array x) {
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
    sc_birnbaum_saunders_double_array factor, sc_birnbaum_saunders_double_array step) {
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
    sc_birnbaum_saunders_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_birnbaum_saunders_double_array step, double compared_part,
    double point1) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) > sc_at_least(0.5 * sc_abs(i == 0 ? compared_part : point1), 2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_birnbaum_saunders_double_array step, double_pair *point,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_birnbaum_saunders_double_array factor, int32_t order,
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
    sc_birnbaum_saunders_double_array factor, sc_birnbaum_saunders_double_array step) {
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
    sc_birnbaum_saunders_double_array factor, sc_birnbaum_saunders_double_array step,
    double *radius, sc_birnbaum_saunders_double_array fits_step, double_pair *point) {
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
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size, double beta_part,
    double gamma_part, double lag_part, const sc_read_sample_result *sample,
    sc_maximise_result *result) {
  double factor_items[4];
  const sc_birnbaum_saunders_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_birnbaum_saunders_double_array step = {step_items, 2};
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
    const double beta = beta_part * sc_exp(u);
    const double gamma = gamma_part * sc_exp(v);
    const double lag = u - sc_log1p((beta - lag_part) / lag_part);
    const double root = sc_sqrt(beta);
    double_sextuple sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_lag(workspace, sample, beta, root, sc_abs(u) < 0.001 ? lag : 0.0,
        gamma, &sumTermsResult));
    const double value = sumTermsResult.item0;
    const double expand_u = sumTermsResult.item1;
    const double expand_v = sumTermsResult.item2;
    const double uu = sumTermsResult.item3;
    const double uv = sumTermsResult.item4;
    const double vv = sumTermsResult.item5;
    const sc_here there = (sc_here){
        .value = value, .gradient0 = expand_u, .gradient1 = expand_v,
        .hessian = {{uu, uv}, {uv, vv}}};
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
    return sc_fail(sc_birnbaum_saunders_NO_ESTIMATE_4);
  }
  if (outcome == 3) {
    return sc_fail(sc_birnbaum_saunders_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_birnbaum_saunders_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_birnbaum_saunders_NO_CONVERGENCE_4);
}

SC_IN_LOOP double_sextuple sc_model_terms_at(double centre, double root, double gamma, double x,
    bool isCensored) {
  const double gap = sc_root_gap_from(centre, root, x);
  const double sum = sc_root_sum(gap);
  const double z = gap / gamma;
  const double rate = 0.5 * sum / gamma;
  const double_triple items = sc_normal_terms(z, isCensored);
  const double value = items.item0;
  const double slope = items.item1;
  const double curvature = items.item2;
  const double mixed = curvature * z + slope;
  return (double_sextuple){
      value + (isCensored ? 0.0 : sc_log(rate)),
      -slope * rate - (isCensored ? 0.0 : 0.5 * gap / sum), -slope * z - (isCensored ? 0.0 : 1.0),
      curvature * rate * rate + 0.25 * slope * z + (isCensored ? 0.0 : 1.0 / (sum * sum)),
      mixed * rate, mixed * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_sextuple sc_model_terms_at_in_lanes(double centre, double root, double gamma,
    double x, bool isCensored) {
  const double gap = sc_root_gap_from_in_lanes(centre, root, x);
  const double sum = sc_root_sum_in_lanes(gap);
  const double z = gap / gamma;
  const double rate = 0.5 * sum / gamma;
  const double_triple items = sc_normal_terms_in_lanes(z, isCensored);
  const double value = items.item0;
  const double slope = items.item1;
  const double curvature = items.item2;
  const double mixed = curvature * z + slope;
  return (double_sextuple){
      value + SC_CHOOSE(isCensored, 0.0, sc_log(rate)),
      -slope * rate - SC_CHOOSE(isCensored, 0.0, 0.5 * gap / sum),
      -slope * z - SC_CHOOSE(isCensored, 0.0, 1.0),
      curvature * rate * rate + 0.25 * slope * z + SC_CHOOSE(isCensored, 0.0, 1.0 / (sum * sum)),
      mixed * rate, mixed * z};
}
#else
#define sc_model_terms_at_in_lanes sc_model_terms_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_array_for_each(sc_read_sample_result sample,
    double centre, double root, double gamma, sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_birnbaum_saunders_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_sextuple,
          sc_model_terms_at_in_lanes(centre, root, gamma, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_array_for_each(const sc_read_sample_result *sample,
    double centre, double root, double gamma, sc_birnbaum_saunders_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_sextuple,
        sc_model_terms_at(centre, root, gamma, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_array_for_each(sc_workspace *workspace,
    const sc_read_sample_result *sample, double centre, double root, double gamma,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_birnbaum_saunders_double_array sums = {
      (double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_array_for_each(*sample, centre, root, gamma, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_array_for_each(sample, centre, root, gamma, sums));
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
static bool sc_factorise_order2(sc_birnbaum_saunders_double_array factor, double outcome_part,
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
    sc_birnbaum_saunders_double_array entries, int32_t j) {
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
  const sc_birnbaum_saunders_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_birnbaum_saunders_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_birnbaum_saunders_double_array list = {array_items, 4};
  const sc_birnbaum_saunders_double_array entries = sc_array_fill_of_double(list, SC_NAN);
  const bool isKnown =
      sc_factorise_order2(factor, outcome_part, rates1, hessian00, hessian01, hessian10, hessian11);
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

SC_IN_LOOP double sc_birnbaum_saunders_log_pdf(double centre, double root, double gamma,
    double logFactor, double x) {
  const double gap = sc_root_gap_from(centre, root, x);
  const double z = gap / gamma;
  if (sc_abs(z) == SC_INFINITY) {
    return -SC_INFINITY;
  }
  return logFactor + sc_log(sc_root_sum(gap)) - sc_log(x) - 0.5 * z * z;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_birnbaum_saunders_log_pdf_in_lanes(double centre, double root, double gamma,
    double logFactor, double x) {
  const double gap = sc_root_gap_from_in_lanes(centre, root, x);
  const double z = gap / gamma;
  if (sc_abs(z) == SC_INFINITY) {
    return -SC_INFINITY;
  }
  return logFactor + sc_log(sc_root_sum_in_lanes(gap)) - sc_log(x) - 0.5 * z * z;
}
#else
#define sc_birnbaum_saunders_log_pdf_in_lanes sc_birnbaum_saunders_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_factor(sc_read_sample_result sample,
    double centre, double root, double gamma, double logFactor,
    sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_birnbaum_saunders_log_pdf_in_lanes(centre, root, gamma, logFactor, values.data[lane]),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_factor(const sc_read_sample_result *sample,
    double centre, double root, double gamma, double logFactor,
    sc_birnbaum_saunders_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_birnbaum_saunders_log_pdf(centre, root, gamma, logFactor, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_factor(const sc_read_sample_result *sample, double centre,
    double root, double gamma, double logFactor, double_single *result) {
  double sums_items[16];
  const sc_birnbaum_saunders_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_factor(*sample, centre, root, gamma, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_factor(sample, centre, root, gamma, logFactor, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_with_log_factor_of_read_sample_result(
    sc_read_sample_result sample, double centre, double root, double gamma, double gapOfCentre,
    double gapOfRoot, double logPdfGamma, double logFactor,
    sc_birnbaum_saunders_double_array sums) {
  double values_items[16];
  const sc_birnbaum_saunders_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_birnbaum_saunders_double_array list = {array_items, 16};
  const sc_birnbaum_saunders_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_birnbaum_saunders_double_array flags = {flags_items, 16};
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
      const double term = SC_CHOOSE(flag != 0.0,
          sc_normalLogCdf(-(sc_root_gap_from_in_lanes(centre, root, x) / gamma)),
          sc_birnbaum_saunders_log_pdf_in_lanes(gapOfCentre, gapOfRoot, logPdfGamma, logFactor, x));
      sc_add_by_blocks_at(sums, lane, weight, term, 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_factor_by_is_censored_at(
    const sc_read_sample_result *sample, double centre, double root, double gamma,
    double gapOfCentre, double gapOfRoot, double logPdfGamma, double logFactor,
    sc_birnbaum_saunders_double_array sums) {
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
            ? sc_normalLogCdf(-(sc_root_gap_from(centre, root, x) / gamma))
            : sc_birnbaum_saunders_log_pdf(gapOfCentre, gapOfRoot, logPdfGamma, logFactor, x),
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
    const sc_read_sample_result *sample, double centre, double root, double gamma,
    double gapOfCentre, double gapOfRoot, double logPdfGamma, double logFactor,
    double_single *result) {
  double sums_items[16];
  const sc_birnbaum_saunders_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_factor_of_read_sample_result(*sample, centre, root, gamma,
        gapOfCentre, gapOfRoot, logPdfGamma, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_factor_by_is_censored_at(sample, centre, root, gamma,
        gapOfCentre, gapOfRoot, logPdfGamma, logFactor, sums));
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

SC_VECTORISED sc_birnbaum_saunders_status sc_birnbaum_saunders_try_pdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double beta, double gamma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(beta, gamma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(beta);
    const double factor = 0.7071067811865476 / sc_sqrt(gamma);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_birnbaum_saunders_pdf_at_for_birnbaum_saunders_pdf_array(SC_TEMPORARY(
          sc_prepared_birnbaum_saunders_pdf,
          {.centre = beta, .root = root, .gamma = gamma, .factor = factor}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_birnbaum_saunders_status sc_birnbaum_saunders_try_cdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double beta, double gamma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(beta, gamma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(beta);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_from_score_cdf_at_of_double((sc_prepared_formulas_from_score_cdf){
          .scoreOf = {.centre = beta, .root = root, .gamma = gamma}},
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_birnbaum_saunders_status sc_birnbaum_saunders_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double beta, double gamma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(beta, gamma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double root = sc_sqrt(beta);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_from_score_survival_at_of_double(
          (sc_prepared_formulas_from_score_cdf){
              .scoreOf = {.centre = beta, .root = root, .gamma = gamma}},
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_birnbaum_saunders_status sc_birnbaum_saunders_try_icdf_array(
    const double *probability, size_t probability_length, double *results, size_t results_length,
    double beta, double gamma) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(beta, gamma)) {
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
      results[i] =
          sc_on_probabilities_for_birnbaum_saunders_try_icdf_array(beta, gamma, probability[i]);
    }
  }
  return SC_OK;
}

static sc_birnbaum_saunders_status sc_birnbaum_saunders_try_fit(const double *data,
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
      SC_BIRNBAUM_SAUNDERS_FIT_WORKSPACE_SIZE(data_length)));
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
    return sc_fail(sc_birnbaum_saunders_OUTSIDE_SUPPORT_2);
  }
  if (sample.min == sample.max) {
    return sc_fail(sc_birnbaum_saunders_DEGENERATE_SAMPLE);
  }
  if (sample.censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of(&sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      return sc_fail(sc_birnbaum_saunders_NO_ESTIMATE_2);
    }
  }
  const double middle = sc_sqrt(sample.min) * sc_sqrt(sample.max);
  double_pair sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_middle(&sample, middle, &sumTermsResult));
  const double total = sumTermsResult.item0;
  const double inverses = sumTermsResult.item1;
  double beta = 0.0;
  SC_TRY(sc_representable(middle * (sc_sqrt(total) / sc_sqrt(inverses)), &beta));
  const double root = sc_sqrt(beta);
  double_single meanSquareGapSumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_centre(&sample, beta, root, &meanSquareGapSumTermsResult));
  const double squares = meanSquareGapSumTermsResult.item0;
  double representableResult = 0.0;
  SC_TRY(sc_representable(sc_sqrt(squares / sample.failures), &representableResult));
  sc_maximise_result maximiseResult = SC_ZERO;
  SC_TRY(sc_maximise(&arena, sample.failures, beta, representableResult, beta, &sample,
      &maximiseResult));
  SC_TRY(sc_require_maximum(maximiseResult.outcome));
  const double u = maximiseResult.point0;
  const double v = maximiseResult.point1;
  const double first = beta * sc_exp(u);
  const double second = representableResult * sc_exp(v);
  double terms_beta = 0.0;
  SC_TRY(sc_representable(first, &terms_beta));
  double gamma = 0.0;
  SC_TRY(sc_representable(second, &gamma));
  const double rootGapFromRoot = sc_sqrt(terms_beta);
  double_quintuple expand_sum_terms_result = SC_ZERO;
  SC_TRY(sc_sum_terms_by_array_for_each(&arena, &sample, terms_beta, rootGapFromRoot, gamma,
      &expand_sum_terms_result));
  const double expand_u = expand_sum_terms_result.item1;
  const double expand_v = expand_sum_terms_result.item2;
  const double uu = expand_sum_terms_result.item3;
  const double uv = expand_sum_terms_result.item4;
  const double vv = expand_sum_terms_result.item5;
  const double_pair_pair covariance =
      sc_covariance_from_hessian(uu - expand_u, uv, uv, vv - expand_v, terms_beta, gamma);
  const double logFactor = -1.612085713764618 - sc_log(gamma);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_factor(&sample, terms_beta, rootGapFromRoot, gamma, logFactor,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_factor_by_is_censored_at(&sample, terms_beta, rootGapFromRoot,
        gamma, terms_beta, rootGapFromRoot, gamma, logFactor,
        &negativeLogLikelihoodSumTermsResult));
    negloglik = 0.0 - negativeLogLikelihoodSumTermsResult.item0;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, terms_beta, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, gamma, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_birnbaum_saunders_status sc_birnbaum_saunders_try_intervals(const double *fit,
    double *lower, double *upper, double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_birnbaum_saunders_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_birnbaum_saunders_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(values1)) {
    return sc_fail(sc_birnbaum_saunders_INVALID_PARAMETER_2);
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

double sc_birnbaum_saunders_pdf(double x, double beta, double gamma) {
  return sc_are_valid(beta, gamma)
      ? sc_birnbaum_saunders_pdf_at(SC_TEMPORARY(sc_prepared_birnbaum_saunders_pdf,
          sc_birnbaum_saunders_pdf_of_double(beta, gamma)),
          x)
      : SC_NAN;
}

double sc_birnbaum_saunders_cdf(double x, double beta, double gamma) {
  return sc_are_valid(beta, gamma)
      ? sc_formulas_from_score_cdf_at(sc_formulas_from_score_cdf(beta, gamma), x)
      : SC_NAN;
}

double sc_birnbaum_saunders_survival(double x, double beta, double gamma) {
  return sc_are_valid(beta, gamma)
      ? sc_formulas_from_score_survival_at(sc_formulas_from_score_survival(beta, gamma), x)
      : SC_NAN;
}

double sc_birnbaum_saunders_icdf(double probability, double beta, double gamma) {
  return sc_are_valid(beta, gamma) ? sc_on_probabilities(beta, gamma, probability) : SC_NAN;
}

double sc_birnbaum_saunders_mean(double beta, double gamma) {
  return sc_are_valid(beta, gamma) ? sc_birnbaum_saunders_mean_of_double(beta, gamma) : SC_NAN;
}

double sc_birnbaum_saunders_variance(double beta, double gamma) {
  return sc_are_valid(beta, gamma) ? sc_birnbaum_saunders_variance_of_double(beta, gamma) : SC_NAN;
}

sc_status sc_birnbaum_saunders_pdf_array(const double *x, size_t count, double beta, double gamma,
    double *results) {
  return sc_birnbaum_saunders_try_pdf_array(x, count, results, count, beta, gamma);
}

sc_status sc_birnbaum_saunders_cdf_array(const double *x, size_t count, double beta, double gamma,
    double *results) {
  return sc_birnbaum_saunders_try_cdf_array(x, count, results, count, beta, gamma);
}

sc_status sc_birnbaum_saunders_survival_array(const double *x, size_t count, double beta,
    double gamma, double *results) {
  return sc_birnbaum_saunders_try_survival_array(x, count, results, count, beta, gamma);
}

sc_status sc_birnbaum_saunders_icdf_array(const double *probability, size_t count, double beta,
    double gamma, double *results) {
  return sc_birnbaum_saunders_try_icdf_array(probability, count, results, count, beta, gamma);
}

sc_status sc_birnbaum_saunders_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_birnbaum_saunders_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_birnbaum_saunders_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_birnbaum_saunders_cause_status(fit->cause);
}

const char *sc_birnbaum_saunders_fit_message(const sc_birnbaum_saunders_fit_result *fit) {
  return sc_birnbaum_saunders_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_birnbaum_saunders_intervals(const sc_birnbaum_saunders_fit_result *fit, double alpha,
    double lower[2], double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_birnbaum_saunders_cause_status(sc_birnbaum_saunders_try_intervals(numbers, lower, upper,
      alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_birnbaum_saunders)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_pdf)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_cdf)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_survival)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_icdf)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_mean)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_variance)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_pdf_array)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_cdf_array)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_survival_array)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_icdf_array)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_fit)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_fit_message)
SC_MEND_EXPORTED(sc_birnbaum_saunders, sc_birnbaum_saunders_intervals)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_cause_message)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_cause_status)
SC_MEND(sc_birnbaum_saunders, sc_is_in_domain)
SC_MEND(sc_birnbaum_saunders, sc_are_valid)
SC_MEND(sc_birnbaum_saunders, sc_root_gap_from)
SC_MEND(sc_birnbaum_saunders, sc_root_gap_from_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_bell_even)
SC_MEND(sc_birnbaum_saunders, sc_bell_odd)
SC_MEND(sc_birnbaum_saunders, sc_power_in)
SC_MEND(sc_birnbaum_saunders, sc_bell_times)
SC_MEND(sc_birnbaum_saunders, sc_density_at_score)
SC_MEND(sc_birnbaum_saunders, sc_density_at_score_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_root_sum)
SC_MEND(sc_birnbaum_saunders, sc_root_sum_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_pdf_at)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_pdf_of_double)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_cdf_at)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_cdf)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_survival_at)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_survival)
SC_MEND(sc_birnbaum_saunders, sc_point_at_root_gap)
SC_MEND(sc_birnbaum_saunders, sc_point_at_root_gap_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_on_probabilities)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_mean_of_double)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_variance_of_double)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_pdf_at_for_birnbaum_saunders_pdf_array)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_cdf_at_of_double)
SC_MEND(sc_birnbaum_saunders, sc_formulas_from_score_survival_at_of_double)
SC_MEND(sc_birnbaum_saunders, sc_on_probabilities_for_birnbaum_saunders_try_icdf_array)
SC_MEND(sc_birnbaum_saunders, sc_check_censoring)
SC_MEND(sc_birnbaum_saunders, sc_check_frequency)
SC_MEND(sc_birnbaum_saunders, sc_array_fill_of_double)
SC_MEND(sc_birnbaum_saunders, sc_take_of_array)
SC_MEND(sc_birnbaum_saunders, sc_extremes_by_lanes)
SC_MEND(sc_birnbaum_saunders, sc_weight_at_for_read_sample)
SC_MEND(sc_birnbaum_saunders, sc_read_sample)
SC_MEND(sc_birnbaum_saunders, sc_weight_at_of_read_sample_result)
SC_MEND(sc_birnbaum_saunders, sc_span_of)
SC_MEND(sc_birnbaum_saunders, sc_array_fill_of_int)
SC_MEND(sc_birnbaum_saunders, sc_is_plain_sample)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_at)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_with_middle)
SC_MEND(sc_birnbaum_saunders, sc_is_censored_at)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_at)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_with_middle)
SC_MEND(sc_birnbaum_saunders, sc_sum_of_lanes)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_at)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_with_middle)
SC_MEND(sc_birnbaum_saunders, sc_representable)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_with_centre)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_with_centre)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_with_centre)
SC_MEND(sc_birnbaum_saunders, sc_rounding_of)
SC_MEND(sc_birnbaum_saunders, sc_exp_bend)
SC_MEND(sc_birnbaum_saunders, sc_exp_near_zero)
SC_MEND(sc_birnbaum_saunders, sc_shift_for)
SC_MEND(sc_birnbaum_saunders, sc_shift_for_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_scale)
SC_MEND(sc_birnbaum_saunders, sc_scale_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_array_for_each_with_lane)
SC_MEND(sc_birnbaum_saunders, sc_scaled_tail_ratio)
SC_MEND(sc_birnbaum_saunders, sc_normal_scaled_tail)
SC_MEND(sc_birnbaum_saunders, sc_normal_scaled_tail_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_twos_in)
SC_MEND(sc_birnbaum_saunders, sc_exp_in_range)
SC_MEND(sc_birnbaum_saunders, sc_exp_in_range_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_exp_of_square)
SC_MEND(sc_birnbaum_saunders, sc_exp_of_square_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_magnitude_up_to)
SC_MEND(sc_birnbaum_saunders, sc_magnitude_up_to_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_root_of_bell)
SC_MEND(sc_birnbaum_saunders, sc_root_of_bell_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_scaled_loss_ratio)
SC_MEND(sc_birnbaum_saunders, sc_normal_scaled_loss)
SC_MEND(sc_birnbaum_saunders, sc_normal_scaled_loss_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_normal_survival_terms)
SC_MEND(sc_birnbaum_saunders, sc_normal_survival_terms_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_normal_terms)
SC_MEND(sc_birnbaum_saunders, sc_normal_terms_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_model_terms_at_with_lag)
SC_MEND(sc_birnbaum_saunders, sc_model_terms_at_in_lanes_with_lag)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_with_lag)
SC_MEND(sc_birnbaum_saunders, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_with_lag)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_with_lag)
SC_MEND(sc_birnbaum_saunders, sc_is_finite_expansion)
SC_MEND(sc_birnbaum_saunders, sc_stiffness)
SC_MEND(sc_birnbaum_saunders, sc_stiffness_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_factorise_of_int)
SC_MEND(sc_birnbaum_saunders, sc_solve_factored)
SC_MEND(sc_birnbaum_saunders, sc_damped_step_damping0)
SC_MEND(sc_birnbaum_saunders, sc_promised_gain)
SC_MEND(sc_birnbaum_saunders, sc_is_modest)
SC_MEND(sc_birnbaum_saunders, sc_fits)
SC_MEND(sc_birnbaum_saunders, sc_factorise_with_damping)
SC_MEND(sc_birnbaum_saunders, sc_damped_step)
SC_MEND(sc_birnbaum_saunders, sc_longest_step)
SC_MEND(sc_birnbaum_saunders, sc_maximise)
SC_MEND(sc_birnbaum_saunders, sc_require_maximum)
SC_MEND(sc_birnbaum_saunders, sc_model_terms_at)
SC_MEND(sc_birnbaum_saunders, sc_model_terms_at_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_by_array_for_each)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_by_array_for_each)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_by_array_for_each)
SC_MEND(sc_birnbaum_saunders, sc_is_held)
SC_MEND(sc_birnbaum_saunders, sc_factorise_order2)
SC_MEND(sc_birnbaum_saunders, sc_covariance_from_hessian_at)
SC_MEND(sc_birnbaum_saunders, sc_covariance_from_hessian)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_log_pdf)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_log_pdf_in_lanes)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_with_log_factor)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_with_log_factor)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_with_log_factor)
SC_MEND(sc_birnbaum_saunders, sc_add_by_blocks_with_log_factor_of_read_sample_result)
SC_MEND(sc_birnbaum_saunders, sc_add_by_rows_with_log_factor_by_is_censored_at)
SC_MEND(sc_birnbaum_saunders, sc_sum_terms_with_log_factor_by_is_censored_at)
SC_MEND(sc_birnbaum_saunders, sc_write_fit_at_with_j)
SC_MEND(sc_birnbaum_saunders, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_birnbaum_saunders, sc_margin)
SC_MEND(sc_birnbaum_saunders, sc_linear_interval)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_pdf_array)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_cdf_array)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_survival_array)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_icdf_array)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_fit)
SC_MEND(sc_birnbaum_saunders, sc_birnbaum_saunders_try_intervals)
SC_MEND_END
#endif

