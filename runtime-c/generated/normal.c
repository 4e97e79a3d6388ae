/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Normal: mu is finite; sigma is finite, and zero or more. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_normal_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_normal_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_normal_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_normal_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_normal_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_normal_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_normal_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_normal_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_normal_NO_ESTIMATE = 39,
  /* every value of data is censored, on the same side */
  sc_normal_NO_ESTIMATE_2 = 40,
  /* data for Normal must have at least two distinct values */
  sc_normal_DEGENERATE_SAMPLE = 41,
  /* Normal has no finite estimate: one value agrees with every row of data */
  sc_normal_NO_ESTIMATE_3 = 42,
  /* Normal has no finite estimate: every uncensored value of data is the largest value */
  sc_normal_NO_ESTIMATE_4 = 43,
  /* Normal has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_normal_NO_ESTIMATE_5 = 44,
  /* the Normal fit did not converge within maxIter */
  sc_normal_NO_CONVERGENCE_2 = 45,
  /* the Normal fit did not converge within maxFunEvals */
  sc_normal_NO_CONVERGENCE_3 = 46,
  /* the Normal fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_normal_NO_CONVERGENCE_4 = 47,
  /* the Normal estimate is beyond the range of a double: rescale data */
  sc_normal_NO_ESTIMATE_6 = 48,
  /* alpha must be between 0 and 1 */
  sc_normal_INVALID_OPTION_4 = 49,
  /* mu of Normal must be finite */
  sc_normal_INVALID_PARAMETER = 50,
  /* sigma of Normal must be finite, and zero or more */
  sc_normal_INVALID_PARAMETER_2 = 51
};

typedef struct {
  double *data;
  int32_t length;
} sc_normal_double_array;

enum {is_undefined = 1, is_array = 2, is_number = 3};

typedef struct {
  double shrink;
  double centre;
  double scale;
  double first;
  double last;
} sc_prepared_weighted_density;

typedef struct {
  double mass;
  sc_prepared_weighted_density evaluate;
} sc_prepared_formulas_allowing_zero_scale_of_weighted_density;

typedef struct {
  double shrink;
  double centre;
  double scale;
} sc_prepared_formulas_from_score_cdf;

typedef struct {
  double mass;
  sc_prepared_formulas_from_score_cdf evaluate;
} sc_prepared_formulas_allowing_zero_scale_for_normal_cdf;

typedef struct {
  double centre;
  double scale;
  double grow;
} sc_prepared_formulas_from_score_icdf;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_formulas_from_score_icdf evaluate;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_normal_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_normal_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result;

typedef struct {
  sc_normal_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
  double count;
  double failures;
  bool hasLeft;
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
} double_triple;

typedef struct {
  double shrink;
  double centre;
  double spread;
} sc_frame_of_result;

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
} sc_prepared_fit_location_scale;

typedef struct {
  double item1;
  double item2;
} double_pair_with_item1;

typedef struct {
  sc_prepared_fit_location_scale standardise;
} sc_prepared_expand_at;

typedef struct {
  sc_prepared_expand_at terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms_of_prepared_expand_at;

typedef struct {
  double a;
  double b;
  int32_t outcome;
} sc_maximise_affine_result;

typedef struct {
  double_pair item0;
  double_pair item1;
} double_pair_pair;

typedef struct {
  double shrink;
  double centre;
  double scale;
  double logFactor;
} sc_prepared_log_weighted_density;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_log_weighted_density evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_is_point;

typedef struct {
  double item0;
} double_single;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_formulas_from_score_cdf evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_at;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_formulas_from_score_cdf evaluate;
  sc_prepared_formulas_allowing_zero_scale_with_at logSurvival;
  sc_prepared_formulas_allowing_zero_scale_with_is_point logPdf;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_prepared_negative_log_likelihood terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms_of_log_weighted_density;

typedef struct {
  sc_normal_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_normal_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_normal_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_normal_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_normal_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_normal_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_normal_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_normal_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_normal_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_normal_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_normal_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_normal_NO_ESTIMATE_2:
      found = "every value of data is censored, on the same side";
      break;
    case sc_normal_DEGENERATE_SAMPLE:
      found = "data for Normal must have at least two distinct values";
      break;
    case sc_normal_NO_ESTIMATE_3:
      found = "Normal has no finite estimate: one value agrees with every row of data";
      break;
    case sc_normal_NO_ESTIMATE_4:
      found = "Normal has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_normal_NO_ESTIMATE_5:
      found =
          "Normal has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_normal_NO_CONVERGENCE_2:
      found = "the Normal fit did not converge within maxIter";
      break;
    case sc_normal_NO_CONVERGENCE_3:
      found = "the Normal fit did not converge within maxFunEvals";
      break;
    case sc_normal_NO_CONVERGENCE_4:
      found =
          "the Normal fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_normal_NO_ESTIMATE_6:
      found = "the Normal estimate is beyond the range of a double: rescale data";
      break;
    case sc_normal_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_normal_INVALID_PARAMETER:
      found = "mu of Normal must be finite";
      break;
    case sc_normal_INVALID_PARAMETER_2:
      found = "sigma of Normal must be finite, and zero or more";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_normal_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_normal_SIZE_MISMATCH:
    case sc_normal_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_normal_INVALID_OPTION:
    case sc_normal_INVALID_OPTION_2:
    case sc_normal_INVALID_OPTION_3:
    case sc_normal_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_normal_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_normal_OUTSIDE_SUPPORT:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_normal_NO_ESTIMATE:
    case sc_normal_NO_ESTIMATE_2:
    case sc_normal_NO_ESTIMATE_3:
    case sc_normal_NO_ESTIMATE_4:
    case sc_normal_NO_ESTIMATE_5:
    case sc_normal_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_normal_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_normal_NO_CONVERGENCE_2:
    case sc_normal_NO_CONVERGENCE_3:
    case sc_normal_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_normal_INVALID_PARAMETER:
    case sc_normal_INVALID_PARAMETER_2:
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

static bool sc_are_valid(double compared_part, double value) {
  if (!sc_is_finite(compared_part)) {
    return false;
  }
  if (!sc_is_in_domain(value)) {
    return false;
  }
  return true;
}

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

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_bell_times(
    const sc_prepared_formulas_allowing_zero_scale_of_weighted_density *prepared, double x) {
  return x == prepared->mass
      ? SC_INFINITY
      : sc_bell_times(sc_at_most(sc_abs(
          (x * prepared->evaluate.shrink - prepared->evaluate.centre) / prepared->evaluate.scale),
          54.62),
          prepared->evaluate.first, 1.0, prepared->evaluate.last);
}

/* With a scale this large, x − mu can overflow at an ordinary z unless both are halved. */
static double sc_shrink_for(double sigma) {
  return sigma > 1e+300 ? 0.5 : 1.0;
}

static sc_prepared_formulas_allowing_zero_scale_of_weighted_density sc_formulas_allowing_zero_scale_at_with_mu_for_normal_pdf(
    double mu, double sigma) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double lift = sigma < 1e-150 ? 4.149515568880993e+180 : 1.0;
  const double first = sigma == 0.0 ? 0.0 : 0.3989422804014327 / (sigma * lift);
  const double last = lift * 2.938735877055719e-39;
  const bool isPoint = sigma == 0.0;
  const double mass = isPoint ? mu : SC_NAN;
  return (sc_prepared_formulas_allowing_zero_scale_of_weighted_density){
      .mass = mass,
      .evaluate = {
          .shrink = shrink, .centre = centre, .scale = scale, .first = first, .last = last}};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_normal_cdf(
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf *prepared, double x) {
  return x == prepared->mass
      ? 1.0
      : sc_normalCdf(
          (x * prepared->evaluate.shrink - prepared->evaluate.centre) / prepared->evaluate.scale);
}

static sc_prepared_formulas_allowing_zero_scale_for_normal_cdf sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf(
    double mu, double sigma) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const bool isPoint = sigma == 0.0;
  const double mass = isPoint ? mu : SC_NAN;
  return (sc_prepared_formulas_allowing_zero_scale_for_normal_cdf){
      .mass = mass, .evaluate = {.shrink = shrink, .centre = centre, .scale = scale}};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_normal_survival(
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf *prepared, double x) {
  return x == prepared->mass
      ? 0.0
      : sc_normalCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
          prepared->evaluate.scale));
}

SC_INLINE double sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = isProbability ? p : 0.5;
  const double quantile = prepared->isPoint && !sc_is_nan(quantile_part)
      ? prepared->at
      : (prepared->evaluate.centre + prepared->evaluate.scale * sc_normalInverse(quantile_part)) *
          prepared->evaluate.grow;
  return isProbability ? quantile : SC_NAN;
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double mu, double sigma) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sigma * shrink;
  const double grow = 1.0 / shrink;
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_on_probabilities){
      .isPoint = isPoint, .at = mu, .evaluate = {.centre = centre, .scale = scale, .grow = grow}};
}

static double sc_normal_formulas_variance(double sigma) {
  return sigma * sigma;
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_bell_times_of_double(
    const sc_prepared_formulas_allowing_zero_scale_of_weighted_density *prepared, double x) {
  return SC_CHOOSE(x == prepared->mass, SC_INFINITY,
      sc_bell_times(sc_at_most(sc_abs(
          (x * prepared->evaluate.shrink - prepared->evaluate.centre) / prepared->evaluate.scale),
          sc_held(54.62)),
          prepared->evaluate.first, 1.0, prepared->evaluate.last));
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_normal_try_cdf_array(
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf *prepared, double x) {
  return SC_CHOOSE(x == prepared->mass, 1.0,
      sc_normalCdf(
          (x * prepared->evaluate.shrink - prepared->evaluate.centre) / prepared->evaluate.scale));
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_normal_survival_array(
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf *prepared, double x) {
  return SC_CHOOSE(x == prepared->mass, 0.0,
      sc_normalCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
          prepared->evaluate.scale)));
}

SC_INLINE double sc_on_probabilities_for_normal_icdf_array(
    const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = SC_CHOOSE(isProbability, p, 0.5);
  const double quantile = SC_CHOOSE(prepared->isPoint && !sc_is_nan(quantile_part), prepared->at,
      (prepared->evaluate.centre + prepared->evaluate.scale * sc_normalInverse(quantile_part)) *
          prepared->evaluate.grow);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_normal_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_normal_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag) && flag != -1.0) {
      return sc_fail(sc_normal_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_normal_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_normal_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_normal_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_normal_double_array sc_array_fill_of_double(sc_normal_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_normal_double_array lows, sc_normal_double_array highs,
    sc_normal_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_normal_double_array values, double_pair *result) {
  double array_items[32];
  const sc_normal_double_array list = {array_items, 32};
  const sc_normal_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_normal_double_array array = {second_array_items, 32};
  const sc_normal_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_normal_double_array sums = {sums_items, 32};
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
static sc_status sc_weight_at_of_with_floor_result(const sc_with_floor_result *fields, int32_t row,
    double *result) {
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

SC_INLINE sc_status sc_is_left_at(optional_double_array censoring, int32_t row, bool *result) {
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] < 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE sc_status sc_has_right_rows(const sc_with_floor_result *columns, bool *result) {
  for (int32_t row = 0; row < columns->values.length; row++) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_of_with_floor_result(columns, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      bool condition = false;
      SC_TRY(sc_is_left_at(columns->censoring, row, &condition));
      if (!condition) {
        *result = true;
        return SC_OK;
      }
    }
  }
  *result = false;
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
  bool hasLeft = false;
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
    bool condition = false;
    SC_TRY(sc_is_left_at(columns->censoring, row, &condition));
    if (condition) {
      hasLeft = true;
    } else {
      double value = 0.0;
      if (columns->censoring.kind == is_undefined) {
        value = weight;
      } else {
        SC_FAIL_IF(row >= columns->censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
        value = weight * (1.0 - columns->censoring.as.array.data[row]);
      }
      failures += value;
    }
    if (columns->values.data[row] < min) {
      min = columns->values.data[row];
    }
    if (columns->values.data[row] > max) {
      max = columns->values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_normal_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_normal_OUTSIDE_SUPPORT);
  }
  if (columns->frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_normal_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    if (!hasLeft) {
      return sc_fail(sc_normal_NO_ESTIMATE);
    }
    bool condition = false;
    SC_TRY(sc_has_right_rows(columns, &condition));
    if (!condition) {
      return sc_fail(sc_normal_NO_ESTIMATE_2);
    }
  }
  *result = (sc_read_sample_result){
      .values = columns->values, .censoring = columns->censoring, .frequency = columns->frequency,
      .count = count, .failures = failures, .hasLeft = hasLeft, .min = min, .max = max};
  return SC_OK;
}

/* The columns for a family's own fit, to which a life that is censored at 0 adds nothing. */
SC_INLINE sc_with_floor_result sc_with_floor(sc_normal_double_array values,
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

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* The same for all values from `least` to `greatest`. */
static double sc_normaliser_over(double least, double greatest) {
  return sc_normaliser(-least > greatest ? -least : greatest);
}

static sc_normal_double_array sc_array_fill_of_int(sc_normal_double_array list, int32_t value) {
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_normal_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_for_frame_of(sc_read_sample_result sample, double shrink,
    sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight, SC_CHOOSE(flag != 0.0, 0.0, x * shrink), 0);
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

SC_INLINE void sc_add_by_rows_at(sc_normal_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_for_frame_of(const sc_read_sample_result *sample, double shrink,
    sc_normal_double_array sums) {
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

static double sc_sum_of_lanes(sc_normal_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_normal_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_for_frame_of(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sums_items[16];
  const sc_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_for_frame_of(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_for_frame_of(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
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

SC_IN_LOOP double_and_int32_and_double sc_frame_of_at(double shrink, double centre, double top,
    double x, bool isCensored, bool isLeft) {
  const double y = x * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      counts ? sc_abs(y - centre) : 0.0, counts ? 1 : 0, isCensored ? 0.0 : top - y};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_and_int32_and_double sc_frame_of_at_in_lanes(double shrink, double centre,
    double top, double x, bool isCensored, bool isLeft) {
  const double y = x * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      SC_CHOOSE(counts, sc_abs(y - centre), 0.0), counts ? 1 : 0,
      SC_CHOOSE(isCensored, 0.0, top - y)};
}
#else
#define sc_frame_of_at_in_lanes sc_frame_of_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_top(sc_read_sample_result sample, double shrink,
    double centre, double top, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
          sc_frame_of_at_in_lanes(shrink, centre, top, values.data[lane], flag != 0.0, flag < 0.0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, (double)forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_top(const sc_read_sample_result *sample, double shrink,
    double centre, double top, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at(sample->censoring, row, &isLeftAtResult));
    const double_and_int32_and_double list = sc_frame_of_at(shrink, centre, top,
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
  const sc_normal_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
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

/*
 * The mean of the failures, and the mean distance from it. That leaves out a censored row whose
 * open end lies towards the centre, which says little. Throws when there is too little spread.
 */
SC_INLINE sc_status sc_frame_of(sc_workspace *workspace, const sc_read_sample_result *sample,
    sc_frame_of_result *result) {
  if (sample->min == sample->max && !sample->hasLeft) {
    return sc_fail(sc_normal_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of_not_is_widest(sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      if (sample->hasLeft) {
        return sc_fail(sc_normal_NO_ESTIMATE_3);
      }
      return sc_fail(sc_normal_NO_ESTIMATE_4);
    }
  }
  const double shrink = sc_normaliser_over(sample->min, sample->max);
  double total = 0.0;
  SC_TRY(sc_sum_terms_for_frame_of(sample, shrink, &total));
  double centre = total / sample->failures;
  if (sample->hasLeft) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of_is_widest(sample, &spanOfResult));
    const double low = spanOfResult.item0 * shrink;
    const double high = spanOfResult.item1 * shrink;
    if (low == high) {
      return sc_fail(sc_normal_DEGENERATE_SAMPLE);
    }
    if (sample->failures == 0.0) {
      centre = (low + high) / 2.0;
    }
  }
  const double top = sample->max * shrink;
  double_triple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_top(workspace, sample, shrink, centre, top, &sumTermsResult));
  const double distance = sumTermsResult.item0;
  const double count = sumTermsResult.item1;
  const double depth = sumTermsResult.item2;
  if (depth == 0.0 && !sample->hasLeft) {
    return sc_fail(sc_normal_DEGENERATE_SAMPLE);
  }
  *result = (sc_frame_of_result){.shrink = shrink, .centre = centre, .spread = distance / count};
  return SC_OK;
}

SC_IN_LOOP void sc_array_for_each_with_lane(const double_quintuple *list,
    sc_normal_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
}

SC_INLINE double sc_fit_location_scale(const sc_prepared_fit_location_scale *prepared, double x) {
  return prepared->b * ((x * prepared->shrink - prepared->centre) / prepared->spread) - prepared->a;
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
SC_INLINE double_pair_with_item1 sc_normal_survival_terms(double z) {
  const double scaled = sc_normal_scaled_tail(sc_abs(z));
  const double root = sc_root_of_bell(z);
  const double bell = z < 0.0 ? root * root : 1.0;
  const double survival = z < 0.0 ? 1.0 - bell * scaled : scaled;
  const double hazard = 0.3989422804014327 * bell / survival;
  const double excess = z < 0.0 ? hazard - z : sc_normal_scaled_loss(z) / scaled;
  return (double_pair_with_item1){-hazard, -hazard * excess};
}

#if SC_HAS_VECTORS
SC_INLINE double_pair_with_item1 sc_normal_survival_terms_in_lanes(double z) {
  const double scaled = sc_normal_scaled_tail_in_lanes(sc_abs(z));
  const double root = sc_root_of_bell_in_lanes(z);
  const double bell = SC_CHOOSE(z < 0.0, root * root, 1.0);
  const double survival = SC_CHOOSE(z < 0.0, 1.0 - bell * scaled, scaled);
  const double hazard = 0.3989422804014327 * bell / survival;
  const double excess = SC_CHOOSE(z < 0.0, hazard - z, sc_normal_scaled_loss_in_lanes(z) / scaled);
  return (double_pair_with_item1){-hazard, -hazard * excess};
}
#else
#define sc_normal_survival_terms_in_lanes sc_normal_survival_terms
#endif

SC_IN_LOOP double_pair_with_item1 sc_normal_terms(double z, bool isCensored) {
  return isCensored ? sc_normal_survival_terms(z) : ((double_pair_with_item1){-z, -1.0});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair_with_item1 sc_normal_terms_in_lanes(double z, bool isCensored) {
  return isCensored ? sc_normal_survival_terms_in_lanes(z) : ((double_pair_with_item1){-z, -1.0});
}
#else
#define sc_normal_terms_in_lanes sc_normal_terms
#endif

SC_IN_LOOP double_quintuple sc_expand_at_terms_with_standardise(
    const sc_prepared_fit_location_scale *standardise, double x, bool isCensored) {
  const double z = sc_fit_location_scale(standardise, x);
  const double_pair_with_item1 items = sc_normal_terms(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_terms_in_lanes_with_standardise(
    const sc_prepared_fit_location_scale *standardise, double x, bool isCensored) {
  const double z = sc_fit_location_scale(standardise, x);
  const double_pair_with_item1 items = sc_normal_terms_in_lanes(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_terms_in_lanes_with_standardise sc_expand_at_terms_with_standardise
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_standardise(sc_read_sample_result sample,
    sc_prepared_fit_location_scale standardise, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_terms_in_lanes_with_standardise(&standardise, values.data[lane],
              flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_optional_double_array(const double_quintuple *list,
    sc_normal_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
}

SC_INLINE sc_status sc_add_by_rows_with_standardise(const sc_read_sample_result *sample,
    const sc_prepared_fit_location_scale *standardise, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_expand_at_terms_with_standardise(standardise, sample->values.data[row],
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
SC_INLINE sc_status sc_sum_terms_with_standardise(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_fit_location_scale *standardise,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_normal_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_standardise(*sample, *standardise, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_standardise(sample, standardise, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_by_fit_location_scale(
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *prepared, double x, bool isCensored,
    bool isLeft) {
  const bool slope_part = prepared->sample.hasLeft && isLeft;
  const double z = sc_fit_location_scale(&prepared->terms.standardise, x);
  const double_pair_with_item1 items = sc_normal_terms(slope_part ? -z : z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  const double expandAtSlope = slope_part ? -slope : slope;
  return (double_quintuple){
      -expandAtSlope, expandAtSlope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_by_fit_location_scale(
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *prepared, double x, bool isCensored,
    bool isLeft) {
  const bool slope_part = prepared->sample.hasLeft && isLeft;
  const double z = sc_fit_location_scale(&prepared->terms.standardise, x);
  const double_pair_with_item1 items =
      sc_normal_terms_in_lanes(SC_CHOOSE(slope_part, -z, z), isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  const double expandAtSlope = SC_CHOOSE(slope_part, -slope, slope);
  return (double_quintuple){
      -expandAtSlope, expandAtSlope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_fit_location_scale sc_sum_sided_terms_at_by_fit_location_scale
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms_by_array_for_each(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms_of_prepared_expand_at terms, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_by_fit_location_scale(&terms, values.data[lane],
              flag != 0.0, flag < 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_terms_by_array_for_each(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *terms, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at(sample->censoring, row, &isLeftAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_sum_sided_terms_at_by_fit_location_scale(terms, sample->values.data[row],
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
SC_INLINE sc_status sc_sum_terms_by_fit_location_scale(sc_workspace *workspace,
    const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *terms, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_normal_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms_by_array_for_each(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms_by_array_for_each(sample, terms, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_of_prepared_expand_at(sc_workspace *workspace,
    const sc_read_sample_result *sample, const sc_prepared_expand_at *terms,
    double_quintuple *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    return sc_sum_terms_with_standardise(workspace, sample, &terms->standardise, result);
  }
  return sc_sum_terms_by_fit_location_scale(workspace, sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms_of_prepared_expand_at,
          {.terms = *terms, .sample = *sample}),
      result);
}

/*
 * Climbs from (0, 1), and never throws. Slopes alone judge a step, so it needs no logarithm and is
 * a fraction of the size of `maximise`, whose tolerances it shares. Below `leastB` there is no maximum.
 */
SC_INLINE sc_status sc_maximise_affine(sc_workspace *workspace, const sc_read_sample_result *sample,
    double shrink, double centre, double spread, double leastB, sc_maximise_affine_result *result) {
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
    SC_TRY(sc_sum_sided_terms_of_prepared_expand_at(workspace, sample,
        SC_TEMPORARY(sc_prepared_expand_at,
            {
                .standardise = {
                    .b = nextB, .shrink = shrink, .centre = centre, .spread = spread, .a = nextA}}),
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
    return sc_fail(sc_normal_NO_ESTIMATE_5);
  }
  if (outcome == 3) {
    return sc_fail(sc_normal_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_normal_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_normal_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_normal_NO_ESTIMATE_6);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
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

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double shrink,
    sc_normal_double_array sums) {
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

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shrink(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sums_items[16];
  const sc_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, shrink, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double shrink,
    double centre, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at(sums, lane, weight, deviation, 0);
      sc_add_by_blocks_at(sums, lane, weight, term, 1);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double shrink,
    double centre, sc_normal_double_array sums) {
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
SC_INLINE sc_status sc_sum_terms_with_centre(const sc_read_sample_result *sample, double shrink,
    double centre, double_pair *result) {
  double sums_items[32];
  const sc_normal_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, shrink, centre, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, shrink, centre, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

SC_INLINE sc_status sc_normal_fitting_estimate(sc_workspace *workspace,
    const sc_read_sample_result *sample, double_pair *result) {
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    sc_frame_of_result frame = SC_ZERO;
    SC_TRY(sc_frame_of(workspace, sample, &frame));
    const double width = (sample->max * frame.shrink - sample->min * frame.shrink) / frame.spread;
    const double leastB =
        sample->hasLeft && sample->failures == 0.0 ? 1.4901161193847656e-8 / width : 0.0;
    sc_maximise_affine_result maximiseAffineResult = SC_ZERO;
    SC_TRY(sc_maximise_affine(workspace, sample, frame.shrink, frame.centre, frame.spread, leastB,
        &maximiseAffineResult));
    SC_TRY(sc_require_maximum(maximiseAffineResult.outcome));
    const double scale = 1.0 / maximiseAffineResult.b;
    const double mu = (frame.centre +
        frame.spread * (maximiseAffineResult.a / maximiseAffineResult.b)) /
        frame.shrink;
    if (mu != 0.0) {
      double ignored;
      SC_TRY(sc_representable(sc_abs(mu), &ignored));
    }
    double representableResult = 0.0;
    SC_TRY(sc_representable(frame.spread * scale / frame.shrink, &representableResult));
    *result = (double_pair){mu, representableResult};
    return SC_OK;
  } else {
    if (sample->count < 2.0) {
      return sc_fail(sc_normal_DEGENERATE_SAMPLE);
    }
    const double least = sample->min;
    const double greatest = sample->max;
    if (least == greatest) {
      *result = (double_pair){least, 0.0};
      return SC_OK;
    }
    const double shrink = sc_normaliser_over(least, greatest);
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_with_shrink(sample, shrink, &sumTermsResult));
    const double centre = sumTermsResult / sample->count;
    double_pair meanAndDeviationSumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_centre(sample, shrink, centre, &meanAndDeviationSumTermsResult));
    const double drift = meanAndDeviationSumTermsResult.item0;
    const double squares = meanAndDeviationSumTermsResult.item1;
    const double deviation =
        sc_sqrt((squares - drift / sample->count * drift) / (sample->count - 1.0));
    double representableResult = 0.0;
    SC_TRY(sc_representable(deviation / shrink, &representableResult));
    *result = (double_pair){(centre + drift / sample->count) / shrink, representableResult};
    return SC_OK;
  }
}

SC_IN_LOOP double_quintuple sc_expand_at_terms_with_mu(double mu, double sigma, double x,
    bool isCensored) {
  const double z = (x - mu) / sigma;
  const double_pair_with_item1 items = sc_normal_terms(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_terms_in_lanes_with_mu(double mu, double sigma, double x,
    bool isCensored) {
  const double z = (x - mu) / sigma;
  const double_pair_with_item1 items = sc_normal_terms_in_lanes(z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_terms_in_lanes_with_mu sc_expand_at_terms_with_mu
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_mu(sc_read_sample_result sample, double mu,
    double sigma, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_terms_in_lanes_with_mu(mu, sigma, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_mu(const sc_read_sample_result *sample, double mu,
    double sigma, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_expand_at_terms_with_mu(mu, sigma, sample->values.data[row], isCensoredAtResult)),
        sums, row, sample->frequency, weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_exp_bend(sc_workspace *workspace,
    const sc_read_sample_result *sample, double mu, double sigma, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_normal_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_mu(*sample, mu, sigma, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_mu(sample, mu, sigma, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_with_mu(double mu, double sigma, bool hasLeft,
    double x, bool isCensored, bool isLeft) {
  const bool slope_part = hasLeft && isLeft;
  const double z = (x - mu) / sigma;
  const double_pair_with_item1 items = sc_normal_terms(slope_part ? -z : z, isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  const double expandAtSlope = slope_part ? -slope : slope;
  return (double_quintuple){
      -expandAtSlope, expandAtSlope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_with_mu(double mu, double sigma,
    bool hasLeft, double x, bool isCensored, bool isLeft) {
  const bool slope_part = hasLeft && isLeft;
  const double z = (x - mu) / sigma;
  const double_pair_with_item1 items =
      sc_normal_terms_in_lanes(SC_CHOOSE(slope_part, -z, z), isCensored);
  const double slope = items.item1;
  const double curvature = items.item2;
  const double expandAtSlope = SC_CHOOSE(slope_part, -slope, slope);
  return (double_quintuple){
      -expandAtSlope, expandAtSlope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_with_mu sc_sum_sided_terms_at_with_mu
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_bool(sc_read_sample_result sample, double mu,
    double sigma, bool hasLeft, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_with_mu(mu, sigma, hasLeft, values.data[lane], flag != 0.0,
              flag < 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_bool(const sc_read_sample_result *sample, double mu,
    double sigma, bool hasLeft, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at(sample->censoring, row, &isLeftAtResult));
    sc_array_for_each_of_optional_double_array(SC_TEMPORARY(double_quintuple,
        sc_sum_sided_terms_at_with_mu(mu, sigma, hasLeft, sample->values.data[row],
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
    const sc_read_sample_result *sample, double mu, double sigma, bool hasLeft,
    double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_normal_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_bool(*sample, mu, sigma, hasLeft, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_bool(sample, mu, sigma, hasLeft, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_of_double(sc_workspace *workspace,
    const sc_read_sample_result *sample, double mu, double sigma, double_quintuple *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    return sc_sum_terms_by_exp_bend(workspace, sample, mu, sigma, result);
  }
  return sc_sum_terms_of_bool(workspace, sample, mu, sigma, sample->hasLeft, result);
}

static bool sc_is_held(double outcome_part, double rates1, int32_t i, int32_t j) {
  return (i == 0 ? outcome_part : rates1) == 0.0 || (j == 0 ? outcome_part : rates1) == 0.0;
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
static bool sc_factorise(sc_normal_double_array factor, double outcome_part, double rates1,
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
static void sc_solve_factored(sc_normal_double_array factor, sc_normal_double_array x) {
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
    sc_normal_double_array entries, int32_t j) {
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
  const sc_normal_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_normal_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_normal_double_array list = {array_items, 4};
  const sc_normal_double_array entries = sc_array_fill_of_double(list, SC_NAN);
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

/* sigma² / information, or NaN where that would underflow and pass for certainty. */
static double sc_variance_from_scale(double sigma, double information) {
  const double variance = sigma / information * sigma;
  return sigma > 0.0 && variance < 2.2250738585072014e-308 ? SC_NAN : variance;
}

SC_INLINE sc_status sc_normal_fitting_covariance(sc_workspace *workspace,
    const sc_read_sample_result *sample, double_pair items, double_pair_pair *result) {
  const double mu = items.item0;
  const double sigma = items.item1;
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count) {
    double_quintuple sumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms_of_double(workspace, sample, mu, sigma, &sumSidedTermsResult));
    const double byA = sumSidedTermsResult.item0;
    const double byB = sumSidedTermsResult.item1;
    const double byAA = sumSidedTermsResult.item2;
    const double byAB = sumSidedTermsResult.item3;
    const double byBB = sumSidedTermsResult.item4;
    const double across = -byAB - byA;
    *result = sc_covariance_from_hessian(byAA, across, across,
        byBB - sample->failures + 2.0 * (byB + sample->failures), sigma, sigma);
    return SC_OK;
  }
  *result = (double_pair_pair){
      {sc_variance_from_scale(sigma, sample->count), 0.0},
      {0.0, sc_variance_from_scale(sigma, 2.0 * sample->count - 3.0)}};
  return SC_OK;
}

SC_IN_LOOP double sc_log_weighted_density(double shrink, double centre, double scale,
    double logFactor, double x) {
  const double z = (x * shrink - centre) / scale;
  return logFactor - 0.5 * z * z;
}

SC_INLINE double sc_formulas_allowing_zero_scale_log_pdf(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at
          ? -SC_INFINITY
          : x > prepared->at
          ? -SC_INFINITY
          : x == prepared->at
          ? SC_INFINITY
          : x)
      : sc_log_weighted_density(prepared->evaluate.shrink, prepared->evaluate.centre,
          prepared->evaluate.scale, prepared->evaluate.logFactor, x);
}

#if SC_HAS_VECTORS
SC_INLINE double sc_formulas_allowing_zero_scale_log_pdf_in_lanes(
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, -SC_INFINITY,
          SC_CHOOSE(x > prepared->at, -SC_INFINITY, SC_CHOOSE(x == prepared->at, SC_INFINITY, x))),
      sc_log_weighted_density(prepared->evaluate.shrink, prepared->evaluate.centre,
          prepared->evaluate.scale, prepared->evaluate.logFactor, x));
}
#else
#define sc_formulas_allowing_zero_scale_log_pdf_in_lanes sc_formulas_allowing_zero_scale_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_pdf(sc_read_sample_result sample,
    sc_prepared_formulas_allowing_zero_scale_with_is_point logPdf, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_formulas_allowing_zero_scale_log_pdf_in_lanes(&logPdf, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_pdf(const sc_read_sample_result *sample,
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *logPdf,
    sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_formulas_allowing_zero_scale_log_pdf(logPdf, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_pdf(const sc_read_sample_result *sample,
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *logPdf, double_single *result) {
  double sums_items[16];
  const sc_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_pdf(*sample, *logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_pdf(sample, logPdf, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_IN_LOOP double sc_formulas_allowing_zero_scale_log_survival(
    const sc_prepared_formulas_allowing_zero_scale_with_at *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at
          ? 0.0
          : x > prepared->at
          ? -SC_INFINITY
          : x == prepared->at
          ? -SC_INFINITY
          : x)
      : sc_normalLogCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
          prepared->evaluate.scale));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_formulas_allowing_zero_scale_log_survival_in_lanes(
    const sc_prepared_formulas_allowing_zero_scale_with_at *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 0.0,
          SC_CHOOSE(x > prepared->at, -SC_INFINITY, SC_CHOOSE(x == prepared->at, -SC_INFINITY, x))),
      sc_normalLogCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
          prepared->evaluate.scale)));
}
#else
#define sc_formulas_allowing_zero_scale_log_survival_in_lanes sc_formulas_allowing_zero_scale_log_survival
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_log_survival(sc_read_sample_result sample,
    sc_prepared_formulas_allowing_zero_scale_with_at logSurvival,
    sc_prepared_formulas_allowing_zero_scale_with_is_point logPdf, sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight,
          SC_CHOOSE(flag != 0.0,
              sc_formulas_allowing_zero_scale_log_survival_in_lanes(&logSurvival, x),
              sc_formulas_allowing_zero_scale_log_pdf_in_lanes(&logPdf, x)),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_survival(const sc_read_sample_result *sample,
    const sc_prepared_formulas_allowing_zero_scale_with_at *logSurvival,
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *logPdf,
    sc_normal_double_array sums) {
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
            ? sc_formulas_allowing_zero_scale_log_survival(logSurvival, x)
            : sc_formulas_allowing_zero_scale_log_pdf(logPdf, x),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_survival(const sc_read_sample_result *sample,
    const sc_prepared_formulas_allowing_zero_scale_with_at *logSurvival,
    const sc_prepared_formulas_allowing_zero_scale_with_is_point *logPdf, double *result) {
  double sums_items[16];
  const sc_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_survival(*sample, *logSurvival, *logPdf, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_survival(sample, logSurvival, logPdf, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_IN_LOOP double sc_sum_sided_terms_at_by_log_weighted_density(
    const sc_prepared_sum_sided_terms_of_log_weighted_density *prepared, double x, bool isCensored,
    bool isLeft) {
  return prepared->sample.hasLeft && isLeft
      ? (prepared->terms.isPoint
          ? (x < prepared->terms.at
              ? -SC_INFINITY
              : x > prepared->terms.at
              ? 0.0
              : x == prepared->terms.at
              ? 0.0
              : x)
          : sc_normalLogCdf((x * prepared->terms.evaluate.shrink -
              prepared->terms.evaluate.centre) /
              prepared->terms.evaluate.scale))
      : isCensored
      ? sc_formulas_allowing_zero_scale_log_survival(&prepared->terms.logSurvival, x)
      : sc_formulas_allowing_zero_scale_log_pdf(&prepared->terms.logPdf, x);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_sum_sided_terms_at_in_lanes_by_log_weighted_density(
    const sc_prepared_sum_sided_terms_of_log_weighted_density *prepared, double x, bool isCensored,
    bool isLeft) {
  return SC_CHOOSE(prepared->sample.hasLeft && isLeft,
      SC_CHOOSE(prepared->terms.isPoint,
          SC_CHOOSE(x < prepared->terms.at, -SC_INFINITY,
              SC_CHOOSE(x > prepared->terms.at, 0.0, SC_CHOOSE(x == prepared->terms.at, 0.0, x))),
          sc_normalLogCdf((x * prepared->terms.evaluate.shrink - prepared->terms.evaluate.centre) /
              prepared->terms.evaluate.scale)),
      SC_CHOOSE(isCensored,
          sc_formulas_allowing_zero_scale_log_survival_in_lanes(&prepared->terms.logSurvival, x),
          sc_formulas_allowing_zero_scale_log_pdf_in_lanes(&prepared->terms.logPdf, x)));
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_log_weighted_density sc_sum_sided_terms_at_by_log_weighted_density
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms_by_log_weighted_density(
    sc_read_sample_result sample, sc_prepared_sum_sided_terms_of_log_weighted_density terms,
    sc_normal_double_array sums) {
  double values_items[16];
  const sc_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_normal_double_array list = {array_items, 16};
  const sc_normal_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_normal_double_array flags = {flags_items, 16};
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
          sc_sum_sided_terms_at_in_lanes_by_log_weighted_density(&terms, values.data[lane],
              flag != 0.0, flag < 0.0),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_terms_by_log_weighted_density(
    const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_of_log_weighted_density *terms, sc_normal_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at(sample->censoring, row, &isLeftAtResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_sum_sided_terms_at_by_log_weighted_density(terms, sample->values.data[row],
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
SC_INLINE sc_status sc_sum_terms_by_formulas_allowing_zero_scale_log_survival(
    const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_of_log_weighted_density *terms, double *result) {
  double sums_items[16];
  const sc_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms_by_log_weighted_density(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms_by_log_weighted_density(sample, terms, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_by_log_weighted_density(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_with_log_survival(sample, &terms->logSurvival, &terms->logPdf,
        &sumTermsResult));
    *result = (double_single){sumTermsResult};
    return SC_OK;
  }
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_by_formulas_allowing_zero_scale_log_survival(sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms_of_log_weighted_density,
          {.terms = *terms, .sample = *sample}),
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

/* What multiplies an estimate to give its exact interval, when degrees × estimate / truth is chi-square. */
SC_INLINE sc_status sc_chi_square_factors(double degrees, double alpha, double_pair *result) {
  if (!(degrees < SC_INFINITY)) {
    *result = degrees > 0.0 ? ((double_pair){1.0, 1.0}) : ((double_pair){SC_NAN, SC_NAN});
    return SC_OK;
  }
  double chiSquareInverseUpperResult = 0.0;
  SC_TRY(sc_chiSquareInverseUpper(alpha / 2.0, degrees, &chiSquareInverseUpperResult));
  double chiSquareInverseResult = 0.0;
  SC_TRY(sc_chiSquareInverse(alpha / 2.0, degrees, &chiSquareInverseResult));
  *result = (double_pair){degrees / chiSquareInverseUpperResult, degrees / chiSquareInverseResult};
  return SC_OK;
}

SC_INLINE sc_status sc_normal_fitting_intervals(double mu, double sigma, double variance,
    double factor_part, double count, double failures, double alpha, double_pair_pair *result) {
  const bool condition =
      failures == count && !(factor_part < sc_variance_from_scale(sigma, 2.0 * count - 1.5));
  if (!condition) {
    const double reach = sc_margin(variance, alpha);
    const double factor = factor_part == 0.0 ? 1.0 : sc_exp(sc_margin(factor_part, alpha) / sigma);
    *result = (double_pair_pair){{mu - reach, mu + reach}, {sigma / factor, sigma * factor}};
    return SC_OK;
  }
  double studentInverseResult = 0.0;
  SC_TRY(sc_studentInverse(alpha / 2.0, count - 1.0, &studentInverseResult));
  const double reach = -studentInverseResult * (sigma / sc_sqrt(count));
  double_pair chiSquareFactorsResult = SC_ZERO;
  SC_TRY(sc_chi_square_factors(count - 1.0, alpha, &chiSquareFactorsResult));
  const double lower = chiSquareFactorsResult.item0;
  const double upper = chiSquareFactorsResult.item1;
  const double_pair scaleIntervalResult = sigma == 0.0
      ? ((double_pair){0.0, 0.0})
      : ((double_pair){sigma * sc_sqrt(lower), sigma * sc_sqrt(upper)});
  *result = (double_pair_pair){{mu - reach, mu + reach}, scaleIntervalResult};
  return SC_OK;
}

SC_VECTORISED sc_normal_status sc_normal_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_formulas_allowing_zero_scale_of_weighted_density evaluate =
        sc_formulas_allowing_zero_scale_at_with_mu_for_normal_pdf(mu, sigma);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_by_bell_times_of_double(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_normal_status sc_normal_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf evaluate =
        sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf(mu, sigma);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_for_normal_try_cdf_array(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_normal_status sc_normal_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_formulas_allowing_zero_scale_for_normal_cdf evaluate =
        sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf(mu, sigma);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_for_normal_survival_array(&evaluate, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_normal_status sc_normal_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double mu, double sigma) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double shrink = sc_shrink_for(sigma);
    const double centre = mu * shrink;
    const double scale = sigma * shrink;
    const double grow = 1.0 / shrink;
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_normal_icdf_array(SC_TEMPORARY(
          sc_prepared_on_probabilities,
          {
              .isPoint = isPoint, .at = mu,
              .evaluate = {.centre = centre, .scale = scale, .grow = grow}}),
          probability[i]);
    }
  }
  return SC_OK;
}

static sc_normal_status sc_normal_try_fit(const double *data, size_t data_length,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_NORMAL_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(SC_TEMPORARY(sc_with_floor_result,
      sc_with_floor((sc_normal_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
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
  double_pair values = SC_ZERO;
  SC_TRY(sc_normal_fitting_estimate(&arena, &sample, &values));
  double_pair_pair covariance = SC_ZERO;
  SC_TRY(sc_normal_fitting_covariance(&arena, &sample, values, &covariance));
  const double mu = values.item0;
  const double sigma = values.item1;
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double logFactor = -0.9189385332046728 - sc_log(sigma);
  const bool isPoint = values.item1 == 0.0;
  const sc_prepared_formulas_allowing_zero_scale_with_is_point logPdf = {
      .isPoint = isPoint, .at = mu,
      .evaluate = {.shrink = shrink, .centre = centre, .scale = scale, .logFactor = logFactor}};
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_pdf(&sample, &logPdf, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    double_single sumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms_by_log_weighted_density(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .isPoint = isPoint, .at = mu,
                .evaluate = {.shrink = shrink, .centre = centre, .scale = scale},
                .logSurvival = {
                    .isPoint = isPoint, .at = mu,
                    .evaluate = {.shrink = shrink, .centre = centre, .scale = scale}},
                .logPdf = logPdf}),
        &sumSidedTermsResult));
    const double sum = sumSidedTermsResult.item0;
    negloglik = 0.0 - sum;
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

static sc_normal_status sc_normal_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_normal_INVALID_OPTION_4);
  }
  const double compared_part = fit[0];
  const double value = fit[1];
  const double variance = fit[2];
  const double factor_part = fit[5];
  const double count = fit[6];
  const double failures = fit[7];
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_normal_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_normal_INVALID_PARAMETER_2);
  }
  double_pair_pair all = SC_ZERO;
  SC_TRY(sc_normal_fitting_intervals(compared_part, value, variance, factor_part, count, failures,
      alpha, &all));
  const double cutToRangeLower = all.item1.item0;
  const double cutToRangeUpper = all.item1.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = all.item0.item0;
  const double high = all.item0.item1;
  lower[0] = intervals_low;
  upper[0] = high;
  lower[1] = low;
  upper[1] = cutToRangeUpper;
  return SC_OK;
}

double sc_normal_pdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_by_bell_times(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_of_weighted_density,
          sc_formulas_allowing_zero_scale_at_with_mu_for_normal_pdf(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_normal_cdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_for_normal_cdf(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_for_normal_cdf,
          sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_normal_survival(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_for_normal_survival(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_for_normal_cdf,
          sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_normal_icdf(double probability, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(mu, sigma)),
          probability)
      : SC_NAN;
}

double sc_normal_mean(double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? (sigma == 0.0 ? mu : mu) : SC_NAN;
}

double sc_normal_variance(double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? (sigma == 0.0 ? 0.0 : sc_normal_formulas_variance(sigma))
      : SC_NAN;
}

sc_status sc_normal_pdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_normal_try_pdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_normal_cdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_normal_try_cdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_normal_survival_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_normal_try_survival_array(x, count, results, count, mu, sigma);
}

sc_status sc_normal_icdf_array(const double *probability, size_t count, double mu, double sigma,
    double *results) {
  return sc_normal_try_icdf_array(probability, count, results, count, mu, sigma);
}

sc_status sc_normal_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_normal_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_normal_try_fit(data, count, censoring, censoring == NULL ? 0u : count, frequency,
      frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_normal_cause_status(fit->cause);
}

const char *sc_normal_fit_message(const sc_normal_fit_result *fit) {
  return sc_normal_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_normal_intervals(const sc_normal_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_normal_cause_status(sc_normal_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_normal)
SC_MEND_EXPORTED(sc_normal, sc_normal_pdf)
SC_MEND_EXPORTED(sc_normal, sc_normal_cdf)
SC_MEND_EXPORTED(sc_normal, sc_normal_survival)
SC_MEND_EXPORTED(sc_normal, sc_normal_icdf)
SC_MEND_EXPORTED(sc_normal, sc_normal_mean)
SC_MEND_EXPORTED(sc_normal, sc_normal_variance)
SC_MEND_EXPORTED(sc_normal, sc_normal_pdf_array)
SC_MEND_EXPORTED(sc_normal, sc_normal_cdf_array)
SC_MEND_EXPORTED(sc_normal, sc_normal_survival_array)
SC_MEND_EXPORTED(sc_normal, sc_normal_icdf_array)
SC_MEND_EXPORTED(sc_normal, sc_normal_fit)
SC_MEND_EXPORTED(sc_normal, sc_normal_fit_message)
SC_MEND_EXPORTED(sc_normal, sc_normal_intervals)
SC_MEND(sc_normal, sc_normal_cause_message)
SC_MEND(sc_normal, sc_normal_cause_status)
SC_MEND(sc_normal, sc_is_in_domain)
SC_MEND(sc_normal, sc_are_valid)
SC_MEND(sc_normal, sc_bell_even)
SC_MEND(sc_normal, sc_bell_odd)
SC_MEND(sc_normal, sc_power_in)
SC_MEND(sc_normal, sc_bell_times)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_by_bell_times)
SC_MEND(sc_normal, sc_shrink_for)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_with_mu_for_normal_pdf)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_for_normal_cdf)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_with_mu_for_normal_cdf)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_for_normal_survival)
SC_MEND(sc_normal, sc_on_probabilities)
SC_MEND(sc_normal, sc_prepare)
SC_MEND(sc_normal, sc_normal_formulas_variance)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_by_bell_times_of_double)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_for_normal_try_cdf_array)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_at_for_normal_survival_array)
SC_MEND(sc_normal, sc_on_probabilities_for_normal_icdf_array)
SC_MEND(sc_normal, sc_check_censoring)
SC_MEND(sc_normal, sc_check_frequency)
SC_MEND(sc_normal, sc_array_fill_of_double)
SC_MEND(sc_normal, sc_take_of_array)
SC_MEND(sc_normal, sc_extremes_by_lanes)
SC_MEND(sc_normal, sc_weight_at_of_with_floor_result)
SC_MEND(sc_normal, sc_is_left_at)
SC_MEND(sc_normal, sc_has_right_rows)
SC_MEND(sc_normal, sc_read_sample)
SC_MEND(sc_normal, sc_with_floor)
SC_MEND(sc_normal, sc_weight_at_of_read_sample_result)
SC_MEND(sc_normal, sc_span_of_not_is_widest)
SC_MEND(sc_normal, sc_normaliser)
SC_MEND(sc_normal, sc_normaliser_over)
SC_MEND(sc_normal, sc_array_fill_of_int)
SC_MEND(sc_normal, sc_is_plain_sample)
SC_MEND(sc_normal, sc_add_by_blocks_at)
SC_MEND(sc_normal, sc_add_by_blocks_for_frame_of)
SC_MEND(sc_normal, sc_is_censored_at)
SC_MEND(sc_normal, sc_add_by_rows_at)
SC_MEND(sc_normal, sc_add_by_rows_for_frame_of)
SC_MEND(sc_normal, sc_sum_of_lanes)
SC_MEND(sc_normal, sc_sum_terms_at)
SC_MEND(sc_normal, sc_sum_terms_for_frame_of)
SC_MEND(sc_normal, sc_span_of_is_widest)
SC_MEND(sc_normal, sc_frame_of_at)
SC_MEND(sc_normal, sc_frame_of_at_in_lanes)
SC_MEND(sc_normal, sc_add_by_blocks_with_top)
SC_MEND(sc_normal, sc_add_by_rows_with_top)
SC_MEND(sc_normal, sc_sum_terms_with_top)
SC_MEND(sc_normal, sc_frame_of)
SC_MEND(sc_normal, sc_array_for_each_with_lane)
SC_MEND(sc_normal, sc_fit_location_scale)
SC_MEND(sc_normal, sc_scaled_tail_ratio)
SC_MEND(sc_normal, sc_normal_scaled_tail)
SC_MEND(sc_normal, sc_normal_scaled_tail_in_lanes)
SC_MEND(sc_normal, sc_shift_for)
SC_MEND(sc_normal, sc_shift_for_in_lanes)
SC_MEND(sc_normal, sc_twos_in)
SC_MEND(sc_normal, sc_scale)
SC_MEND(sc_normal, sc_scale_in_lanes)
SC_MEND(sc_normal, sc_exp_bend)
SC_MEND(sc_normal, sc_exp_near_zero)
SC_MEND(sc_normal, sc_exp_in_range)
SC_MEND(sc_normal, sc_exp_in_range_in_lanes)
SC_MEND(sc_normal, sc_exp_of_square)
SC_MEND(sc_normal, sc_exp_of_square_in_lanes)
SC_MEND(sc_normal, sc_magnitude_up_to)
SC_MEND(sc_normal, sc_magnitude_up_to_in_lanes)
SC_MEND(sc_normal, sc_root_of_bell)
SC_MEND(sc_normal, sc_root_of_bell_in_lanes)
SC_MEND(sc_normal, sc_scaled_loss_ratio)
SC_MEND(sc_normal, sc_normal_scaled_loss)
SC_MEND(sc_normal, sc_normal_scaled_loss_in_lanes)
SC_MEND(sc_normal, sc_normal_survival_terms)
SC_MEND(sc_normal, sc_normal_survival_terms_in_lanes)
SC_MEND(sc_normal, sc_normal_terms)
SC_MEND(sc_normal, sc_normal_terms_in_lanes)
SC_MEND(sc_normal, sc_expand_at_terms_with_standardise)
SC_MEND(sc_normal, sc_expand_at_terms_in_lanes_with_standardise)
SC_MEND(sc_normal, sc_add_by_blocks_with_standardise)
SC_MEND(sc_normal, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_normal, sc_add_by_rows_with_standardise)
SC_MEND(sc_normal, sc_sum_terms_with_standardise)
SC_MEND(sc_normal, sc_sum_sided_terms_at_by_fit_location_scale)
SC_MEND(sc_normal, sc_sum_sided_terms_at_in_lanes_by_fit_location_scale)
SC_MEND(sc_normal, sc_add_by_blocks_with_terms_by_array_for_each)
SC_MEND(sc_normal, sc_add_by_rows_with_terms_by_array_for_each)
SC_MEND(sc_normal, sc_sum_terms_by_fit_location_scale)
SC_MEND(sc_normal, sc_sum_sided_terms_of_prepared_expand_at)
SC_MEND(sc_normal, sc_maximise_affine)
SC_MEND(sc_normal, sc_require_maximum)
SC_MEND(sc_normal, sc_representable)
SC_MEND(sc_normal, sc_add_by_blocks_with_shrink)
SC_MEND(sc_normal, sc_add_by_rows_with_shrink)
SC_MEND(sc_normal, sc_sum_terms_with_shrink)
SC_MEND(sc_normal, sc_add_by_blocks_with_centre)
SC_MEND(sc_normal, sc_add_by_rows_with_centre)
SC_MEND(sc_normal, sc_sum_terms_with_centre)
SC_MEND(sc_normal, sc_normal_fitting_estimate)
SC_MEND(sc_normal, sc_expand_at_terms_with_mu)
SC_MEND(sc_normal, sc_expand_at_terms_in_lanes_with_mu)
SC_MEND(sc_normal, sc_add_by_blocks_with_mu)
SC_MEND(sc_normal, sc_add_by_rows_with_mu)
SC_MEND(sc_normal, sc_sum_terms_by_exp_bend)
SC_MEND(sc_normal, sc_sum_sided_terms_at_with_mu)
SC_MEND(sc_normal, sc_sum_sided_terms_at_in_lanes_with_mu)
SC_MEND(sc_normal, sc_add_by_blocks_of_bool)
SC_MEND(sc_normal, sc_add_by_rows_of_bool)
SC_MEND(sc_normal, sc_sum_terms_of_bool)
SC_MEND(sc_normal, sc_sum_sided_terms_of_double)
SC_MEND(sc_normal, sc_is_held)
SC_MEND(sc_normal, sc_factorise)
SC_MEND(sc_normal, sc_solve_factored)
SC_MEND(sc_normal, sc_covariance_from_hessian_at)
SC_MEND(sc_normal, sc_covariance_from_hessian)
SC_MEND(sc_normal, sc_variance_from_scale)
SC_MEND(sc_normal, sc_normal_fitting_covariance)
SC_MEND(sc_normal, sc_log_weighted_density)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_log_pdf)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_log_pdf_in_lanes)
SC_MEND(sc_normal, sc_add_by_blocks_with_log_pdf)
SC_MEND(sc_normal, sc_add_by_rows_with_log_pdf)
SC_MEND(sc_normal, sc_sum_terms_with_log_pdf)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_log_survival)
SC_MEND(sc_normal, sc_formulas_allowing_zero_scale_log_survival_in_lanes)
SC_MEND(sc_normal, sc_add_by_blocks_with_log_survival)
SC_MEND(sc_normal, sc_add_by_rows_with_log_survival)
SC_MEND(sc_normal, sc_sum_terms_with_log_survival)
SC_MEND(sc_normal, sc_sum_sided_terms_at_by_log_weighted_density)
SC_MEND(sc_normal, sc_sum_sided_terms_at_in_lanes_by_log_weighted_density)
SC_MEND(sc_normal, sc_add_by_blocks_with_terms_by_log_weighted_density)
SC_MEND(sc_normal, sc_add_by_rows_with_terms_by_log_weighted_density)
SC_MEND(sc_normal, sc_sum_terms_by_formulas_allowing_zero_scale_log_survival)
SC_MEND(sc_normal, sc_sum_sided_terms_by_log_weighted_density)
SC_MEND(sc_normal, sc_write_fit_at_with_j)
SC_MEND(sc_normal, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_normal, sc_margin)
SC_MEND(sc_normal, sc_chi_square_factors)
SC_MEND(sc_normal, sc_normal_fitting_intervals)
SC_MEND(sc_normal, sc_normal_try_pdf_array)
SC_MEND(sc_normal, sc_normal_try_cdf_array)
SC_MEND(sc_normal, sc_normal_try_survival_array)
SC_MEND(sc_normal, sc_normal_try_icdf_array)
SC_MEND(sc_normal, sc_normal_try_fit)
SC_MEND(sc_normal, sc_normal_try_intervals)
SC_MEND_END
#endif

