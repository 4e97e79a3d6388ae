/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Poisson: lambda is finite, and zero or more. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_poisson_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_poisson_SIZE_MISMATCH = 33,
  /* frequency must be whole numbers, zero or more */
  sc_poisson_INVALID_OPTION = 34,
  /* data has no value to fit */
  sc_poisson_EMPTY_SAMPLE = 35,
  /* data has an infinite value */
  sc_poisson_OUTSIDE_SUPPORT = 36,
  /* the total frequency is so large that sums overflow */
  sc_poisson_INVALID_OPTION_2 = 37,
  /* every value of data is censored */
  sc_poisson_NO_ESTIMATE = 38,
  /* data for Poisson must be whole numbers, 0 or more */
  sc_poisson_OUTSIDE_SUPPORT_2 = 40,
  /* alpha must be between 0 and 1 */
  sc_poisson_INVALID_OPTION_3 = 41,
  /* lambda of Poisson must be finite, and zero or more */
  sc_poisson_INVALID_PARAMETER = 42
};

typedef struct {
  double *data;
  int32_t length;
} sc_poisson_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double greatest;
  double lambda;
} sc_prepared_mass_function;

typedef struct {
  double support1;
  int32_t side;
  double mean;
  double deviation;
  sc_prepared_mass_function cdf;
} sc_prepared_searched_icdf;

typedef struct {
  sc_prepared_searched_icdf icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_poisson_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_poisson_double_array values;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double item0;
} double_single;

typedef struct {
  double_pair item0;
} double_pair_single;

static const char *sc_poisson_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_poisson_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_poisson_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_poisson_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_poisson_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_poisson_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_poisson_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_poisson_OUTSIDE_SUPPORT_2:
      found = "data for Poisson must be whole numbers, 0 or more";
      break;
    case sc_poisson_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_poisson_INVALID_PARAMETER:
      found = "lambda of Poisson must be finite, and zero or more";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_poisson_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_poisson_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_poisson_INVALID_OPTION:
    case sc_poisson_INVALID_OPTION_2:
    case sc_poisson_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_poisson_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_poisson_OUTSIDE_SUPPORT:
    case sc_poisson_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_poisson_NO_ESTIMATE:
      found = SC_NO_ESTIMATE;
      break;
    case sc_poisson_INVALID_PARAMETER:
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

SC_INLINE double sc_mass_function(sc_prepared_mass_function prepared, double x) {
  if (sc_is_integer(x) && x >= 0.0 && x <= prepared.greatest) {
    return sc_poissonMass(x, prepared.lambda);
  }
  return sc_is_nan(x) ? x : 0.0;
}

SC_INLINE sc_prepared_mass_function sc_poisson_pdf_of_double(double lambda) {
  return (sc_prepared_mass_function){
      .greatest = lambda == 0.0 ? 0.0 : SC_INFINITY, .lambda = lambda};
}

static sc_status sc_step_function_at_for_poisson_try_cdf(double greatest, double lambda, double x,
    double *result) {
  if (x < 0.0) {
    *result = 0.0;
    return SC_OK;
  }
  if (x >= greatest) {
    *result = 1.0;
    return SC_OK;
  }
  if (sc_is_nan(x)) {
    *result = x;
    return SC_OK;
  } else {
    return sc_gammaUpper(lambda, sc_floor(x) + 1.0, result);
  }
}

static sc_status sc_step_function_at_for_poisson_try_survival(double greatest, double lambda,
    double x, double *result) {
  if (x < 0.0) {
    *result = 1.0;
    return SC_OK;
  }
  if (x >= greatest) {
    *result = 0.0;
    return SC_OK;
  }
  if (sc_is_nan(x)) {
    *result = x;
    return SC_OK;
  } else {
    return sc_gammaLower(lambda, sc_floor(x) + 1.0, result);
  }
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
static sc_status sc_least_where(double greatest, double guess, double compared_part, double lambda,
    double p, double *result) {
  const double last = sc_at_most(greatest, 1.7976931348623157e+308);
  double failing = -1.0;
  double holding = greatest;
  double k = sc_is_nan(guess) ? 0.0 : sc_min(sc_max(sc_floor(guess), 0.0), last);
  double stride = sc_at_least(sc_floor(k * 2.220446049250313e-16), 1.0);
  for (int32_t step = 0; step < 2200; step++) {
    bool isHeld = false;
    if (k == greatest) {
      isHeld = true;
    } else {
      double stepFunctionResult = 0.0;
      if (k >= compared_part) {
        stepFunctionResult = 1.0;
      } else {
        SC_TRY(sc_gammaUpper(lambda, sc_floor(k) + 1.0, &stepFunctionResult));
      }
      isHeld = stepFunctionResult >= p;
    }
    if (isHeld) {
      holding = k;
    } else {
      failing = k;
    }
    if (holding == 0.0) {
      *result = holding;
      return SC_OK;
    }
    k = sc_min(isHeld ? k - stride : k + stride, last);
    stride *= 2.0;
    if (k > failing && k < holding) {
      continue;
    }
    k = sc_floor(0.5 * failing + 0.5 * holding);
    if (k <= failing || k >= holding) {
      *result = holding;
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double compared_part = isProbability ? p : 0.5;
  double quantile = 0.0;
  if (compared_part > 0.0 && compared_part < 1.0) {
    const double z = (double)prepared->icdf.side * sc_normalInverse(compared_part);
    const double skewedGuessResult = prepared->icdf.mean + prepared->icdf.deviation * z +
        (double)prepared->icdf.side * (z * z - 1.0) / 6.0 + 0.5;
    SC_TRY(sc_least_where(prepared->icdf.support1, skewedGuessResult, prepared->icdf.cdf.greatest,
        prepared->icdf.cdf.lambda, compared_part, &quantile));
  } else {
    quantile = compared_part == 0.0 ? 0.0 : compared_part == 1.0 ? prepared->icdf.support1 : SC_NAN;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

SC_INLINE double sc_mass_function_for_poisson_pdf_array(sc_prepared_mass_function prepared,
    double x) {
  if (sc_is_integer(x) && x >= 0.0 && x <= prepared.greatest) {
    return sc_poissonMass(x, prepared.lambda);
  }
  return SC_CHOOSE(sc_is_nan(x), x, 0.0);
}

static sc_status sc_check_frequency(sc_poisson_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_poisson_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_poisson_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_poisson_double_array sc_array_fill_of_double(sc_poisson_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_poisson_double_array lows, sc_poisson_double_array highs,
    sc_poisson_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_poisson_double_array values, double_pair *result) {
  double array_items[32];
  const sc_poisson_double_array list = {array_items, 32};
  const sc_poisson_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_poisson_double_array array = {second_array_items, 32};
  const sc_poisson_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_poisson_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_poisson_double_array values, optional_double_array frequency,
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
    return sc_fail(sc_poisson_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_poisson_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_poisson_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_poisson_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
SC_INLINE sc_status sc_weight_at(sc_poisson_double_array values, optional_double_array frequency,
    int32_t row, double *result) {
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

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * (sc_is_integer(sample->values.data[row]) ? 0.0 : 1.0) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over_of_double(const sc_read_sample_result *sample, double scale,
    double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * (sample->values.data[row] * scale) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

static sc_poisson_double_array sc_array_fill_of_int(sc_poisson_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
  return list;
}

SC_IN_LOOP double sc_negative_log_likelihood(double greatest, double lambda, double x) {
  return sc_is_integer(x) && x >= 0.0 && x <= greatest
      ? sc_logPoissonMass(x, lambda)
      : sc_is_nan(x)
      ? x
      : -SC_INFINITY;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(double greatest, double lambda, double x) {
  return SC_CHOOSE(sc_is_integer(x) && x >= 0.0 && x <= greatest, sc_logPoissonMass(x, lambda),
      SC_CHOOSE(sc_is_nan(x), x, -SC_INFINITY));
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks(sc_read_sample_result sample, double greatest,
    double lambda, sc_poisson_double_array sums) {
  double values_items[16];
  const sc_poisson_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_poisson_double_array list = {array_items, 16};
  const sc_poisson_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample.values.length;
  const bool isPlain = sample.frequency.kind == is_undefined &&
      sample.count == (double)sample.values.length &&
      sample.failures == (double)sample.values.length;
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
      const double term = sc_negative_log_likelihood_in_lanes(greatest, lambda, values.data[lane]);
      const int32_t index = lane;
      sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows(sc_poisson_double_array values, optional_double_array frequency,
    double greatest, double lambda, sc_poisson_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double term = sc_negative_log_likelihood(greatest, lambda, values.data[row]);
    const int32_t index = row % 16;
    sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_poisson_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms(const sc_read_sample_result *sample, double greatest,
    double lambda, double_single *result) {
  double sums_items[16];
  const sc_poisson_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks(*sample, greatest, lambda, sums));
  } else {
    SC_TRY(sc_add_by_rows(sample->values, sample->frequency, greatest, lambda, sums));
  }
  *result = (double_single){sc_sum_of_lanes(sums, 0) + -0.0};
  return SC_OK;
}

static double sc_margin(double variance, double alpha) {
  return -sc_normalInverse(alpha / 2.0) * sc_sqrt(variance);
}

SC_INLINE sc_status sc_fitting_intervals(double lambda, double count, double alpha,
    double_pair_single *result) {
  const double total = sc_round(lambda * count);
  if (total >= 100.0) {
    const double reach = sc_margin(lambda / count, alpha);
    *result = (double_pair_single){{lambda - reach, lambda + reach}};
    return SC_OK;
  }
  double lower = 0.0;
  if (total == 0.0) {
    lower = 0.0;
  } else {
    SC_TRY(sc_chiSquareInverse(alpha / 2.0, 2.0 * total, &lower));
  }
  double upper = 0.0;
  SC_TRY(sc_chiSquareInverseUpper(alpha / 2.0, 2.0 * total + 2.0, &upper));
  *result = (double_pair_single){{lower / (2.0 * count), upper / (2.0 * count)}};
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_cdf(double x, double lambda, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_is_in_domain(lambda)) {
    return sc_step_function_at_for_poisson_try_cdf(lambda == 0.0 ? 0.0 : SC_INFINITY, lambda, x,
        result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_poisson_status sc_poisson_try_survival(double x, double lambda, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_is_in_domain(lambda)) {
    return sc_step_function_at_for_poisson_try_survival(lambda == 0.0 ? 0.0 : SC_INFINITY, lambda,
        x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_poisson_status sc_poisson_try_icdf(double probability, double lambda, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_is_in_domain(lambda)) {
    const double support1 = lambda == 0.0 ? 0.0 : SC_INFINITY;
    const double deviation = sc_sqrt(lambda);
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
        {
            .icdf = {
                .support1 = support1, .side = 1, .mean = lambda, .deviation = deviation,
                .cdf = {.greatest = support1, .lambda = lambda}}}),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_poisson_status sc_poisson_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = lambda == 0.0 ? 0.0 : SC_INFINITY;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_mass_function_for_poisson_pdf_array(
          (sc_prepared_mass_function){.greatest = greatest, .lambda = lambda}, x[i]);
    }
  }
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_cdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = lambda == 0.0 ? 0.0 : SC_INFINITY;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_poisson_try_cdf(greatest, lambda, x[i], &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double lambda) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = lambda == 0.0 ? 0.0 : SC_INFINITY;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_poisson_try_survival(greatest, lambda, x[i],
          &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double lambda) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(lambda)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double support1 = lambda == 0.0 ? 0.0 : SC_INFINITY;
    const double deviation = sc_sqrt(lambda);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities,
          {
              .icdf = {
                  .support1 = support1, .side = 1, .mean = lambda, .deviation = deviation,
                  .cdf = {.greatest = support1, .lambda = lambda}}}),
          probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 5. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_POISSON_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_poisson_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (sample.min < 0.0) {
    return sc_fail(sc_poisson_OUTSIDE_SUPPORT_2);
  }
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over(&sample, &sumOverResult));
  if (sumOverResult > 0.0) {
    return sc_fail(sc_poisson_OUTSIDE_SUPPORT_2);
  }
  const double scale = sc_normaliser(sc_at_least(sample.max, 1.0));
  double lambda_part = 0.0;
  SC_TRY(sc_sum_over_of_double(&sample, scale, &lambda_part));
  const double lambda = lambda_part / sample.count / scale;
  const double covariance00 = lambda / sample.count;
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms(&sample, lambda == 0.0 ? 0.0 : SC_INFINITY, lambda, &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  fit[0] = lambda;
  fit[1] = covariance00;
  fit[2] = sample.count;
  fit[3] = sample.failures;
  fit[4] = negloglik;
  return SC_OK;
}

static sc_poisson_status sc_poisson_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 5, lower 1, upper 1. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_poisson_INVALID_OPTION_3);
  }
  const double value = fit[0];
  const double count = fit[2];
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_poisson_INVALID_PARAMETER);
  }
  double_pair_single all = SC_ZERO;
  SC_TRY(sc_fitting_intervals(value, count, alpha, &all));
  const double cutToRangeLower = all.item0.item0;
  const double cutToRangeUpper = all.item0.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  return SC_OK;
}

double sc_poisson_pdf(double x, double lambda) {
  return sc_is_in_domain(lambda) ? sc_mass_function(sc_poisson_pdf_of_double(lambda), x) : SC_NAN;
}

double sc_poisson_cdf(double x, double lambda) {
  double result = SC_NAN;
  const sc_status status = sc_poisson_try_cdf(x, lambda, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_poisson_survival(double x, double lambda) {
  double result = SC_NAN;
  const sc_status status = sc_poisson_try_survival(x, lambda, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_poisson_icdf(double probability, double lambda) {
  double result = SC_NAN;
  const sc_status status = sc_poisson_try_icdf(probability, lambda, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_poisson_mean(double lambda) {
  return sc_is_in_domain(lambda) ? lambda : SC_NAN;
}

double sc_poisson_variance(double lambda) {
  return sc_is_in_domain(lambda) ? lambda : SC_NAN;
}

sc_status sc_poisson_pdf_array(const double *x, size_t count, double lambda, double *results) {
  return sc_poisson_try_pdf_array(x, count, results, count, lambda);
}

sc_status sc_poisson_cdf_array(const double *x, size_t count, double lambda, double *results) {
  return sc_poisson_try_cdf_array(x, count, results, count, lambda);
}

sc_status sc_poisson_survival_array(const double *x, size_t count, double lambda, double *results) {
  return sc_poisson_try_survival_array(x, count, results, count, lambda);
}

sc_status sc_poisson_icdf_array(const double *probability, size_t count, double lambda,
    double *results) {
  return sc_poisson_try_icdf_array(probability, count, results, count, lambda);
}

sc_status sc_poisson_fit(const double *data, size_t count, const double *frequency,
    sc_poisson_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  fit->cause = sc_poisson_try_fit(data, count, frequency, frequency == NULL ? 0u : count, numbers,
      workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_poisson_cause_status(fit->cause);
}

const char *sc_poisson_fit_message(const sc_poisson_fit_result *fit) {
  return sc_poisson_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_poisson_intervals(const sc_poisson_fit_result *fit, double alpha, double lower[1],
    double upper[1]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_poisson_cause_status(sc_poisson_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_poisson)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_pdf)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_cdf)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_survival)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_icdf)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_mean)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_variance)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_pdf_array)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_cdf_array)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_survival_array)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_icdf_array)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_fit)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_fit_message)
SC_MEND_EXPORTED(sc_poisson, sc_poisson_intervals)
SC_MEND(sc_poisson, sc_poisson_cause_message)
SC_MEND(sc_poisson, sc_poisson_cause_status)
SC_MEND(sc_poisson, sc_is_in_domain)
SC_MEND(sc_poisson, sc_mass_function)
SC_MEND(sc_poisson, sc_poisson_pdf_of_double)
SC_MEND(sc_poisson, sc_step_function_at_for_poisson_try_cdf)
SC_MEND(sc_poisson, sc_step_function_at_for_poisson_try_survival)
SC_MEND(sc_poisson, sc_least_where)
SC_MEND(sc_poisson, sc_on_probabilities)
SC_MEND(sc_poisson, sc_mass_function_for_poisson_pdf_array)
SC_MEND(sc_poisson, sc_check_frequency)
SC_MEND(sc_poisson, sc_array_fill_of_double)
SC_MEND(sc_poisson, sc_take_of_array)
SC_MEND(sc_poisson, sc_extremes_by_lanes)
SC_MEND(sc_poisson, sc_read_sample)
SC_MEND(sc_poisson, sc_weight_at)
SC_MEND(sc_poisson, sc_sum_over)
SC_MEND(sc_poisson, sc_normaliser)
SC_MEND(sc_poisson, sc_sum_over_of_double)
SC_MEND(sc_poisson, sc_array_fill_of_int)
SC_MEND(sc_poisson, sc_negative_log_likelihood)
SC_MEND(sc_poisson, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_poisson, sc_add_by_blocks)
SC_MEND(sc_poisson, sc_add_by_rows)
SC_MEND(sc_poisson, sc_sum_of_lanes)
SC_MEND(sc_poisson, sc_sum_terms)
SC_MEND(sc_poisson, sc_margin)
SC_MEND(sc_poisson, sc_fitting_intervals)
SC_MEND(sc_poisson, sc_poisson_try_cdf)
SC_MEND(sc_poisson, sc_poisson_try_survival)
SC_MEND(sc_poisson, sc_poisson_try_icdf)
SC_MEND(sc_poisson, sc_poisson_try_pdf_array)
SC_MEND(sc_poisson, sc_poisson_try_cdf_array)
SC_MEND(sc_poisson, sc_poisson_try_survival_array)
SC_MEND(sc_poisson, sc_poisson_try_icdf_array)
SC_MEND(sc_poisson, sc_poisson_try_fit)
SC_MEND(sc_poisson, sc_poisson_try_intervals)
SC_MEND_END
#endif

