/* Generated from src/engine by `npm run runtime`; do not edit. */
/* HalfNormal: mu is finite; sigma is finite, and zero or more. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_half_normal_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* mu must be finite */
  sc_half_normal_INVALID_OPTION = 32,
  /* frequency and data have different numbers of values */
  sc_half_normal_SIZE_MISMATCH = 33,
  /* frequency must be whole numbers, zero or more */
  sc_half_normal_INVALID_OPTION_2 = 34,
  /* data has no value to fit */
  sc_half_normal_EMPTY_SAMPLE = 35,
  /* data has an infinite value */
  sc_half_normal_OUTSIDE_SUPPORT = 36,
  /* the total frequency is so large that sums overflow */
  sc_half_normal_INVALID_OPTION_3 = 37,
  /* every value of data is censored */
  sc_half_normal_NO_ESTIMATE = 38,
  /* data for HalfNormal must not be below mu, which is 0 unless the option mu sets it */
  sc_half_normal_OUTSIDE_SUPPORT_2 = 40,
  /* the HalfNormal estimate is beyond the range of a double: rescale data */
  sc_half_normal_NO_ESTIMATE_2 = 41,
  /* alpha must be between 0 and 1 */
  sc_half_normal_INVALID_OPTION_4 = 42,
  /* mu of HalfNormal must be finite */
  sc_half_normal_INVALID_PARAMETER = 43,
  /* sigma of HalfNormal must be finite, and zero or more */
  sc_half_normal_INVALID_PARAMETER_2 = 44
};

typedef struct {
  double *data;
  int32_t length;
} sc_half_normal_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double shrink;
  double centre;
  double scale;
  double first;
  double last;
} sc_prepared_weighted_density;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_weighted_density density;
} sc_prepared_formulas_allowing_zero_scale_with_density;

typedef struct {
  double parameters0;
  double parameters1;
  double shrink;
  double centre;
  double scale;
} sc_prepared_of_score;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_of_score evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_evaluate;

typedef struct {
  double centre;
  double scale;
  double grow;
} sc_prepared_half_normal_icdf;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_half_normal_icdf evaluate;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_half_normal_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_half_normal_double_array values;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double shrink;
  double centre;
  double scale;
  double logFactor;
} sc_prepared_log_weighted_density;

typedef struct {
  bool isPoint;
  double at;
  sc_prepared_log_weighted_density logDensity;
} sc_prepared_formulas_allowing_zero_scale_with_log_density;

typedef struct {
  sc_prepared_formulas_allowing_zero_scale_with_log_density logPdf;
} sc_prepared_negative_log_likelihood;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double item1;
} double_single_with_item1;

static const char *sc_half_normal_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_half_normal_INVALID_OPTION:
      found = "mu must be finite";
      break;
    case sc_half_normal_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_half_normal_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_half_normal_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_half_normal_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_half_normal_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_half_normal_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_half_normal_OUTSIDE_SUPPORT_2:
      found = "data for HalfNormal must not be below mu, which is 0 unless the option mu sets it";
      break;
    case sc_half_normal_NO_ESTIMATE_2:
      found = "the HalfNormal estimate is beyond the range of a double: rescale data";
      break;
    case sc_half_normal_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_half_normal_INVALID_PARAMETER:
      found = "mu of HalfNormal must be finite";
      break;
    case sc_half_normal_INVALID_PARAMETER_2:
      found = "sigma of HalfNormal must be finite, and zero or more";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_half_normal_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_half_normal_INVALID_OPTION:
    case sc_half_normal_INVALID_OPTION_2:
    case sc_half_normal_INVALID_OPTION_3:
    case sc_half_normal_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_half_normal_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_half_normal_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_half_normal_OUTSIDE_SUPPORT:
    case sc_half_normal_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_half_normal_NO_ESTIMATE:
    case sc_half_normal_NO_ESTIMATE_2:
      found = SC_NO_ESTIMATE;
      break;
    case sc_half_normal_INVALID_PARAMETER:
    case sc_half_normal_INVALID_PARAMETER_2:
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
    const sc_prepared_formulas_allowing_zero_scale_with_density *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 0.0 : x > prepared->at ? 0.0 : x == prepared->at ? SC_INFINITY : x)
      : x < prepared->at
      ? 0.0
      : sc_bell_times(sc_at_most(sc_abs(
          (x * prepared->density.shrink - prepared->density.centre) / prepared->density.scale),
          54.62),
          prepared->density.first, 1.0, prepared->density.last);
}

/* With a scale this large, x − mu can overflow at an ordinary z unless both are halved. */
static double sc_shrink_for(double sigma) {
  return sigma > 1e+300 ? 0.5 : 1.0;
}

static sc_prepared_formulas_allowing_zero_scale_with_density sc_formulas_allowing_zero_scale_at_with_mu(
    double mu, double sigma) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double lift = sigma < 1e-150 ? 4.149515568880993e+180 : 1.0;
  const double first = sigma == 0.0 ? 0.0 : 0.7978845608028654 / (sigma * lift);
  const double last = lift * 2.938735877055719e-39;
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_formulas_allowing_zero_scale_with_density){
      .isPoint = isPoint, .at = mu,
      .density = {
          .shrink = shrink, .centre = centre, .scale = scale, .first = first, .last = last}};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_half_normal_cdf(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 0.0 : x > prepared->at ? 1.0 : x == prepared->at ? 1.0 : x)
      : x <= prepared->evaluate.parameters0
      ? 0.0
      : sc_erf((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
          prepared->evaluate.scale * 0.7071067811865476);
}

SC_INLINE sc_prepared_formulas_allowing_zero_scale_with_evaluate sc_formulas_allowing_zero_scale_at_with_mu_of_double(
    double mu, double sigma) {
  const double shrink = sc_shrink_for(sigma);
  const double centre = mu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const bool isPoint = sigma == 0.0;
  return (sc_prepared_formulas_allowing_zero_scale_with_evaluate){
      .isPoint = isPoint, .at = mu,
      .evaluate = {
          .parameters0 = mu, .parameters1 = sigma, .shrink = shrink, .centre = centre,
          .scale = scale}};
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_half_normal_survival(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return prepared->isPoint
      ? (x < prepared->at ? 1.0 : x > prepared->at ? 0.0 : x == prepared->at ? 0.0 : x)
      : x <= prepared->evaluate.parameters0
      ? 1.0
      : 2.0 *
          sc_normalCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
              prepared->evaluate.scale));
}

/* z / d at x = √(d + ¾), where d = −log 2Φ(−z) is at most 745, or 104 for floats. Error of the fit: 3.0e-18, and 6.4e-8 for floats. */
SC_IN_LOOP double sc_quantile_ratio(double x) {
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
SC_IN_LOOP double sc_normal_magnitude_at(double depth) {
  return depth == SC_INFINITY ? depth : depth * sc_quantile_ratio(sc_sqrt(depth + 0.75));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_normal_magnitude_at_in_lanes(double depth) {
  return SC_CHOOSE(depth == SC_INFINITY, depth, depth * sc_quantile_ratio(sc_sqrt(depth + 0.75)));
}
#else
#define sc_normal_magnitude_at_in_lanes sc_normal_magnitude_at
#endif

SC_INLINE double sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = isProbability ? p : 0.5;
  const double quantile = prepared->isPoint && !sc_is_nan(quantile_part)
      ? prepared->at
      : (prepared->evaluate.centre +
          prepared->evaluate.scale * sc_normal_magnitude_at(-sc_log1p(-quantile_part))) *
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

static double sc_half_normal_mean_of_double(double mu, double sigma) {
  return mu + sigma * 0.7978845608028654;
}

static double sc_half_normal_variance_of_double(double sigma) {
  return sigma * 0.3633802276324186 * sigma;
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_by_bell_times_of_double(
    const sc_prepared_formulas_allowing_zero_scale_with_density *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 0.0,
          SC_CHOOSE(x > prepared->at, 0.0, SC_CHOOSE(x == prepared->at, SC_INFINITY, x))),
      SC_CHOOSE(x < prepared->at, 0.0,
          sc_bell_times(sc_at_most(sc_abs(
              (x * prepared->density.shrink - prepared->density.centre) / prepared->density.scale),
              sc_held(54.62)),
              prepared->density.first, 1.0, prepared->density.last)));
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_for_half_normal_cdf_array(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 0.0,
          SC_CHOOSE(x > prepared->at, 1.0, SC_CHOOSE(x == prepared->at, 1.0, x))),
      SC_CHOOSE(x <= prepared->evaluate.parameters0, 0.0,
          sc_erf((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
              prepared->evaluate.scale * 0.7071067811865476)));
}

SC_INLINE double sc_formulas_allowing_zero_scale_at_with_prepared(
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate *prepared, double x) {
  return SC_CHOOSE(prepared->isPoint,
      SC_CHOOSE(x < prepared->at, 1.0,
          SC_CHOOSE(x > prepared->at, 0.0, SC_CHOOSE(x == prepared->at, 0.0, x))),
      SC_CHOOSE(x <= prepared->evaluate.parameters0, 1.0,
          2.0 *
              sc_normalCdf(-((x * prepared->evaluate.shrink - prepared->evaluate.centre) /
                  prepared->evaluate.scale))));
}

SC_INLINE double sc_on_probabilities_for_half_normal_try_icdf_array(
    const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = SC_CHOOSE(isProbability, p, 0.5);
  const double quantile = SC_CHOOSE(prepared->isPoint && !sc_is_nan(quantile_part), prepared->at,
      (prepared->evaluate.centre +
          prepared->evaluate.scale * sc_normal_magnitude_at_in_lanes(-sc_log1p(-quantile_part))) *
          prepared->evaluate.grow);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

static sc_status sc_check_frequency(sc_half_normal_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_half_normal_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_half_normal_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_half_normal_double_array sc_array_fill_of_double(sc_half_normal_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_half_normal_double_array lows,
    sc_half_normal_double_array highs, sc_half_normal_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_half_normal_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_half_normal_double_array list = {array_items, 32};
  const sc_half_normal_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_half_normal_double_array array = {second_array_items, 32};
  const sc_half_normal_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_half_normal_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_half_normal_double_array values,
    optional_double_array frequency, sc_read_sample_result *result) {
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
    return sc_fail(sc_half_normal_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_half_normal_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_half_normal_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_half_normal_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

static sc_half_normal_double_array sc_array_fill_of_int(sc_half_normal_double_array list,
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
SC_INLINE sc_status sc_weight_at(sc_half_normal_double_array values,
    optional_double_array frequency, int32_t row, double *result) {
  double weight = 0.0;
  if (frequency.kind == is_undefined) {
    weight = 1.0;
  } else {
    SC_FAIL_IF(row >= frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
    weight = frequency.as.array.data[row];
  }
  *result = sc_is_nan(values.data[row]) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

SC_IN_LOOP void sc_add_by_blocks_at(sc_half_normal_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_of_double(sc_read_sample_result sample, double shrink,
    double mu, sc_half_normal_double_array sums) {
  double values_items[16];
  const sc_half_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_half_normal_double_array list = {array_items, 16};
  const sc_half_normal_double_array weights = sc_array_fill_of_int(list, 1);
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
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double distance = values.data[lane] * shrink - mu * shrink;
      sc_add_by_blocks_at(sums, lane, weight, distance * distance, 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_half_normal_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_of_double(sc_half_normal_double_array values,
    optional_double_array frequency, double shrink, double mu, sc_half_normal_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double distance = values.data[row] * shrink - mu * shrink;
    sc_add_by_rows_at(sums, row, frequency, weight, distance * distance, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_half_normal_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_half_normal_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_double(const sc_read_sample_result *sample, double shrink,
    double mu, double *result) {
  double sums_items[16];
  const sc_half_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_double(*sample, shrink, mu, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_double(sample->values, sample->frequency, shrink, mu, sums));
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
  return sc_fail(sc_half_normal_NO_ESTIMATE_2);
}

SC_INLINE sc_status sc_estimate(const sc_read_sample_result *sample, double mu,
    double_pair *result) {
  if (sample->min < mu) {
    return sc_fail(sc_half_normal_OUTSIDE_SUPPORT_2);
  }
  if (sample->max == mu) {
    *result = (double_pair){mu, 0.0};
    return SC_OK;
  }
  const double shrink = sc_normaliser(sc_max(sc_abs(sample->max), sc_abs(mu)));
  double squares = 0.0;
  SC_TRY(sc_sum_terms_of_double(sample, shrink, mu, &squares));
  double representableResult = 0.0;
  SC_TRY(sc_representable(sc_sqrt(squares / sample->count) / shrink, &representableResult));
  *result = (double_pair){mu, representableResult};
  return SC_OK;
}

/* sigma² / information, or NaN where that would underflow and pass for certainty. */
static double sc_variance_from_scale(double sigma, double information) {
  const double variance = sigma / information * sigma;
  return sigma > 0.0 && variance < 2.2250738585072014e-308 ? SC_NAN : variance;
}

SC_IN_LOOP double sc_log_weighted_density(double shrink, double centre, double scale,
    double logFactor, double x) {
  const double z = (x * shrink - centre) / scale;
  return logFactor - 0.5 * z * z;
}

SC_IN_LOOP double sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x) {
  return prepared->logPdf.isPoint
      ? (x < prepared->logPdf.at
          ? -SC_INFINITY
          : x > prepared->logPdf.at
          ? -SC_INFINITY
          : x == prepared->logPdf.at
          ? SC_INFINITY
          : x)
      : x < prepared->logPdf.at
      ? -SC_INFINITY
      : sc_log_weighted_density(prepared->logPdf.logDensity.shrink,
          prepared->logPdf.logDensity.centre, prepared->logPdf.logDensity.scale,
          prepared->logPdf.logDensity.logFactor, x);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(
    const sc_prepared_negative_log_likelihood *prepared, double x) {
  return SC_CHOOSE(prepared->logPdf.isPoint,
      SC_CHOOSE(x < prepared->logPdf.at, -SC_INFINITY,
          SC_CHOOSE(x > prepared->logPdf.at, -SC_INFINITY,
              SC_CHOOSE(x == prepared->logPdf.at, SC_INFINITY, x))),
      SC_CHOOSE(x < prepared->logPdf.at, -SC_INFINITY,
          sc_log_weighted_density(prepared->logPdf.logDensity.shrink,
              prepared->logPdf.logDensity.centre, prepared->logPdf.logDensity.scale,
              prepared->logPdf.logDensity.logFactor, x)));
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms(sc_read_sample_result sample,
    sc_prepared_negative_log_likelihood terms, sc_half_normal_double_array sums) {
  double values_items[16];
  const sc_half_normal_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_half_normal_double_array list = {array_items, 16};
  const sc_half_normal_double_array weights = sc_array_fill_of_int(list, 1);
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

SC_INLINE sc_status sc_add_by_rows_with_terms(sc_half_normal_double_array values,
    optional_double_array frequency, const sc_prepared_negative_log_likelihood *terms,
    sc_half_normal_double_array sums) {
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
SC_INLINE sc_status sc_sum_terms_by_log_weighted_density(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  double sums_items[16];
  const sc_half_normal_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms(sample->values, sample->frequency, terms, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

static void sc_write_fit_at_with_j(sc_half_normal_double_array fit, int32_t i, double covariance01,
    double covariance11, int32_t j) {
  const double_single_with_item1 items = i == 0
      ? ((double_single_with_item1){covariance01})
      : ((double_single_with_item1){covariance11});
  fit.data[2 + i * 2 + j] = j == 0 ? 0.0 : items.item1;
}

static void sc_write_fit_at_with_value(sc_half_normal_double_array fit, double covariance01,
    double covariance11, double value, int32_t i) {
  fit.data[i] = value;
  sc_write_fit_at_with_j(fit, i, covariance01, covariance11, 0);
  sc_write_fit_at_with_j(fit, i, covariance01, covariance11, 1);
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

/*
 * How many exact values would give a scale this variance, if each has `information` on its logarithm.
 * It lets a chi-square interval serve a sample that is censored on the left, or truncated.
 */
static double sc_equivalent_count(double scale, double variance, int32_t information) {
  return scale / variance / (double)information * scale;
}

SC_VECTORISED sc_half_normal_status sc_half_normal_try_pdf_array(const double *x, size_t x_length,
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
    const sc_prepared_formulas_allowing_zero_scale_with_density evaluate =
        sc_formulas_allowing_zero_scale_at_with_mu(mu, sigma);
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

SC_VECTORISED sc_half_normal_status sc_half_normal_try_cdf_array(const double *x, size_t x_length,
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
    const double shrink = sc_shrink_for(sigma);
    const double centre = mu * shrink;
    const double scale = sc_abs(sigma) * shrink;
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_for_half_normal_cdf_array(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_evaluate,
          {
              .isPoint = isPoint, .at = mu,
              .evaluate = {
                  .parameters0 = mu, .parameters1 = sigma, .shrink = shrink, .centre = centre,
                  .scale = scale}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_half_normal_status sc_half_normal_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(mu, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double shrink = sc_shrink_for(sigma);
    const double centre = mu * shrink;
    const double scale = sc_abs(sigma) * shrink;
    const bool isPoint = sigma == 0.0;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_formulas_allowing_zero_scale_at_with_prepared(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_evaluate,
          {
              .isPoint = isPoint, .at = mu,
              .evaluate = {
                  .parameters0 = mu, .parameters1 = sigma, .shrink = shrink, .centre = centre,
                  .scale = scale}}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_half_normal_status sc_half_normal_try_icdf_array(const double *probability,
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
      results[i] = sc_on_probabilities_for_half_normal_try_icdf_array(SC_TEMPORARY(
          sc_prepared_on_probabilities,
          {
              .isPoint = isPoint, .at = mu,
              .evaluate = {.centre = centre, .scale = scale, .grow = grow}}),
          probability[i]);
    }
  }
  return SC_OK;
}

static sc_half_normal_status sc_half_normal_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, double mu, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 9. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_HALF_NORMAL_FIT_WORKSPACE_SIZE(data_length)));
  if (!sc_is_finite(mu)) {
    return sc_fail(sc_half_normal_INVALID_OPTION);
  }
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_half_normal_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  double_pair values = SC_ZERO;
  SC_TRY(sc_estimate(&sample, mu, &values));
  const double sigma = values.item1;
  const double covariance11 = sc_variance_from_scale(sigma, 2.0 * sample.count);
  const double logPdfMu = values.item0;
  const double shrink = sc_shrink_for(sigma);
  const double centre = logPdfMu * shrink;
  const double scale = sc_abs(sigma) * shrink;
  const double logFactor = -0.2257913526447275 - sc_log(sigma);
  const bool isPoint = values.item1 == 0.0;
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_by_log_weighted_density(&sample,
      SC_TEMPORARY(sc_prepared_negative_log_likelihood,
          {
              .logPdf = {
                  .isPoint = isPoint, .at = logPdfMu,
                  .logDensity = {
                      .shrink = shrink, .centre = centre, .scale = scale,
                      .logFactor = logFactor}}}),
      &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  sc_write_fit_at_with_value((sc_half_normal_double_array){fit, 9}, 0.0, covariance11, values.item0,
      0);
  sc_write_fit_at_with_value((sc_half_normal_double_array){fit, 9}, 0.0, covariance11, values.item1,
      1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_half_normal_status sc_half_normal_try_intervals(const double *fit, double *lower,
    double *upper, double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_half_normal_INVALID_OPTION_4);
  }
  const double mu = fit[0];
  const double sigma = fit[1];
  const double variance = fit[5];
  const double count = fit[6];
  if (!sc_is_finite(mu)) {
    return sc_fail(sc_half_normal_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(sigma)) {
    return sc_fail(sc_half_normal_INVALID_PARAMETER_2);
  }
  const bool isClosed = sc_is_same(variance, sc_variance_from_scale(sigma, 2.0 * count));
  double_pair chiSquareFactorsResult = SC_ZERO;
  SC_TRY(sc_chi_square_factors(isClosed ? count : sc_equivalent_count(sigma, variance, 2), alpha,
      &chiSquareFactorsResult));
  const double scaleIntervalLower = chiSquareFactorsResult.item0;
  const double scaleIntervalUpper = chiSquareFactorsResult.item1;
  const double_pair scaleIntervalResult = sigma == 0.0
      ? ((double_pair){0.0, 0.0})
      : ((double_pair){sigma * sc_sqrt(scaleIntervalLower), sigma * sc_sqrt(scaleIntervalUpper)});
  const double cutToRangeLower = scaleIntervalResult.item0;
  const double cutToRangeUpper = scaleIntervalResult.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  lower[0] = mu;
  upper[0] = mu;
  lower[1] = low;
  upper[1] = cutToRangeUpper;
  return SC_OK;
}

double sc_half_normal_pdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_by_bell_times(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_density,
          sc_formulas_allowing_zero_scale_at_with_mu(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_half_normal_cdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_for_half_normal_cdf(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_evaluate,
          sc_formulas_allowing_zero_scale_at_with_mu_of_double(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_half_normal_survival(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_formulas_allowing_zero_scale_at_for_half_normal_survival(SC_TEMPORARY(
          sc_prepared_formulas_allowing_zero_scale_with_evaluate,
          sc_formulas_allowing_zero_scale_at_with_mu_of_double(mu, sigma)),
          x)
      : SC_NAN;
}

double sc_half_normal_icdf(double probability, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(mu, sigma)),
          probability)
      : SC_NAN;
}

double sc_half_normal_mean(double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? (sigma == 0.0 ? mu : sc_half_normal_mean_of_double(mu, sigma))
      : SC_NAN;
}

double sc_half_normal_variance(double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? (sigma == 0.0 ? 0.0 : sc_half_normal_variance_of_double(sigma))
      : SC_NAN;
}

sc_status sc_half_normal_pdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_half_normal_try_pdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_half_normal_cdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_half_normal_try_cdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_half_normal_survival_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_half_normal_try_survival_array(x, count, results, count, mu, sigma);
}

sc_status sc_half_normal_icdf_array(const double *probability, size_t count, double mu,
    double sigma, double *results) {
  return sc_half_normal_try_icdf_array(probability, count, results, count, mu, sigma);
}

sc_status sc_half_normal_fit(const double *data, size_t count, const double *frequency, double mu,
    sc_half_normal_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_half_normal_try_fit(data, count, frequency, frequency == NULL ? 0u : count,
      numbers, mu, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_half_normal_cause_status(fit->cause);
}

const char *sc_half_normal_fit_message(const sc_half_normal_fit_result *fit) {
  return sc_half_normal_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_half_normal_intervals(const sc_half_normal_fit_result *fit, double alpha,
    double lower[2], double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_half_normal_cause_status(sc_half_normal_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_half_normal)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_pdf)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_cdf)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_survival)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_icdf)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_mean)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_variance)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_pdf_array)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_cdf_array)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_survival_array)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_icdf_array)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_fit)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_fit_message)
SC_MEND_EXPORTED(sc_half_normal, sc_half_normal_intervals)
SC_MEND(sc_half_normal, sc_half_normal_cause_message)
SC_MEND(sc_half_normal, sc_half_normal_cause_status)
SC_MEND(sc_half_normal, sc_is_in_domain)
SC_MEND(sc_half_normal, sc_are_valid)
SC_MEND(sc_half_normal, sc_bell_even)
SC_MEND(sc_half_normal, sc_bell_odd)
SC_MEND(sc_half_normal, sc_power_in)
SC_MEND(sc_half_normal, sc_bell_times)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_by_bell_times)
SC_MEND(sc_half_normal, sc_shrink_for)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_with_mu)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_for_half_normal_cdf)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_with_mu_of_double)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_for_half_normal_survival)
SC_MEND(sc_half_normal, sc_quantile_ratio)
SC_MEND(sc_half_normal, sc_normal_magnitude_at)
SC_MEND(sc_half_normal, sc_normal_magnitude_at_in_lanes)
SC_MEND(sc_half_normal, sc_on_probabilities)
SC_MEND(sc_half_normal, sc_prepare)
SC_MEND(sc_half_normal, sc_half_normal_mean_of_double)
SC_MEND(sc_half_normal, sc_half_normal_variance_of_double)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_by_bell_times_of_double)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_for_half_normal_cdf_array)
SC_MEND(sc_half_normal, sc_formulas_allowing_zero_scale_at_with_prepared)
SC_MEND(sc_half_normal, sc_on_probabilities_for_half_normal_try_icdf_array)
SC_MEND(sc_half_normal, sc_check_frequency)
SC_MEND(sc_half_normal, sc_array_fill_of_double)
SC_MEND(sc_half_normal, sc_take_of_array)
SC_MEND(sc_half_normal, sc_extremes_by_lanes)
SC_MEND(sc_half_normal, sc_read_sample)
SC_MEND(sc_half_normal, sc_normaliser)
SC_MEND(sc_half_normal, sc_array_fill_of_int)
SC_MEND(sc_half_normal, sc_is_plain_sample)
SC_MEND(sc_half_normal, sc_weight_at)
SC_MEND(sc_half_normal, sc_add_by_blocks_at)
SC_MEND(sc_half_normal, sc_add_by_blocks_of_double)
SC_MEND(sc_half_normal, sc_add_by_rows_at)
SC_MEND(sc_half_normal, sc_add_by_rows_of_double)
SC_MEND(sc_half_normal, sc_sum_of_lanes)
SC_MEND(sc_half_normal, sc_sum_terms_at)
SC_MEND(sc_half_normal, sc_sum_terms_of_double)
SC_MEND(sc_half_normal, sc_representable)
SC_MEND(sc_half_normal, sc_estimate)
SC_MEND(sc_half_normal, sc_variance_from_scale)
SC_MEND(sc_half_normal, sc_log_weighted_density)
SC_MEND(sc_half_normal, sc_negative_log_likelihood)
SC_MEND(sc_half_normal, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_half_normal, sc_add_by_blocks_with_terms)
SC_MEND(sc_half_normal, sc_add_by_rows_with_terms)
SC_MEND(sc_half_normal, sc_sum_terms_by_log_weighted_density)
SC_MEND(sc_half_normal, sc_write_fit_at_with_j)
SC_MEND(sc_half_normal, sc_write_fit_at_with_value)
SC_MEND(sc_half_normal, sc_chi_square_factors)
SC_MEND(sc_half_normal, sc_equivalent_count)
SC_MEND(sc_half_normal, sc_half_normal_try_pdf_array)
SC_MEND(sc_half_normal, sc_half_normal_try_cdf_array)
SC_MEND(sc_half_normal, sc_half_normal_try_survival_array)
SC_MEND(sc_half_normal, sc_half_normal_try_icdf_array)
SC_MEND(sc_half_normal, sc_half_normal_try_fit)
SC_MEND(sc_half_normal, sc_half_normal_try_intervals)
SC_MEND_END
#endif

