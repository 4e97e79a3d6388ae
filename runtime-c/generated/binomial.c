/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Binomial: N is a positive whole number or zero; p is between 0 and 1. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_binomial_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* ntrials must be a positive whole number */
  sc_binomial_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_binomial_SIZE_MISMATCH = 34,
  /* frequency must be whole numbers, zero or more */
  sc_binomial_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_binomial_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_binomial_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_binomial_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_binomial_NO_ESTIMATE = 39,
  /* ntrials must be a positive whole number */
  sc_binomial_INVALID_OPTION_4 = 41,
  /* data for Binomial must be whole numbers, 0 or more */
  sc_binomial_OUTSIDE_SUPPORT_2 = 42,
  /* data for Binomial must not exceed ntrials */
  sc_binomial_OUTSIDE_SUPPORT_3 = 43,
  /* ntrials times the total frequency overflows */
  sc_binomial_INVALID_OPTION_5 = 44,
  /* alpha must be between 0 and 1 */
  sc_binomial_INVALID_OPTION_6 = 45,
  /* N of Binomial must be a positive whole number */
  sc_binomial_INVALID_PARAMETER = 46,
  /* p of Binomial must be between 0 and 1 */
  sc_binomial_INVALID_PARAMETER_2 = 47
};

typedef struct {
  double *data;
  int32_t length;
} sc_binomial_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double least;
  double greatest;
  double n;
  double p;
} sc_prepared_mass_function;

typedef struct {
  double least;
  double greatest;
  double p;
  double n;
} sc_prepared_step_function;

typedef struct {
  double support0;
  double support1;
  int32_t side;
  double mean;
  double deviation;
  double lean;
  sc_prepared_step_function cdf;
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
  union { sc_binomial_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_binomial_double_array values;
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
  double item1;
} double_single_with_item1;

static const char *sc_binomial_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_binomial_INVALID_OPTION:
    case sc_binomial_INVALID_OPTION_4:
      found = "ntrials must be a positive whole number";
      break;
    case sc_binomial_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_binomial_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_binomial_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_binomial_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_binomial_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_binomial_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_binomial_OUTSIDE_SUPPORT_2:
      found = "data for Binomial must be whole numbers, 0 or more";
      break;
    case sc_binomial_OUTSIDE_SUPPORT_3:
      found = "data for Binomial must not exceed ntrials";
      break;
    case sc_binomial_INVALID_OPTION_5:
      found = "ntrials times the total frequency overflows";
      break;
    case sc_binomial_INVALID_OPTION_6:
      found = "alpha must be between 0 and 1";
      break;
    case sc_binomial_INVALID_PARAMETER:
      found = "N of Binomial must be a positive whole number";
      break;
    case sc_binomial_INVALID_PARAMETER_2:
      found = "p of Binomial must be between 0 and 1";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_binomial_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_binomial_INVALID_OPTION:
    case sc_binomial_INVALID_OPTION_2:
    case sc_binomial_INVALID_OPTION_3:
    case sc_binomial_INVALID_OPTION_4:
    case sc_binomial_INVALID_OPTION_5:
    case sc_binomial_INVALID_OPTION_6:
      found = SC_INVALID_OPTION;
      break;
    case sc_binomial_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_binomial_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_binomial_OUTSIDE_SUPPORT:
    case sc_binomial_OUTSIDE_SUPPORT_2:
    case sc_binomial_OUTSIDE_SUPPORT_3:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_binomial_NO_ESTIMATE:
      found = SC_NO_ESTIMATE;
      break;
    case sc_binomial_INVALID_PARAMETER:
    case sc_binomial_INVALID_PARAMETER_2:
      found = SC_INVALID_PARAMETER;
      break;
    default:
      found = cause;
      break;
  }
  return found;
}

static bool sc_is_in_domain_count(double value) {
  return value > 0.0 && sc_is_integer(value);
}

static bool sc_is_in_domain_probability(double value) {
  return value >= 0.0 && value <= 1.0;
}

static bool sc_are_valid(double value, double list1) {
  if (!sc_is_in_domain_count(value) && value != 0.0) {
    return false;
  }
  if (!sc_is_in_domain_probability(list1)) {
    return false;
  }
  return true;
}

static double sc_mass_function(const sc_prepared_mass_function *prepared, double x) {
  if (sc_is_integer(x) && x >= prepared->least && x <= prepared->greatest) {
    return sc_binomialMass(x, prepared->n, prepared->p);
  }
  return sc_is_nan(x) ? x : 0.0;
}

SC_INLINE sc_prepared_mass_function sc_binomial_pdf_of_double(double n, double p) {
  const double least = p == 1.0 ? n : 0.0;
  const double greatest = p == 0.0 ? 0.0 : n;
  return (sc_prepared_mass_function){.least = least, .greatest = greatest, .n = n, .p = p};
}

static sc_status sc_step_function_at_for_least_where(double least, double greatest, double p,
    double n, double x, double *result) {
  if (x < least) {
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
    const double k = sc_floor(x);
    return sc_raceTail(p, k + 1.0, n - k, false, result);
  }
}

static sc_status sc_step_function_at_for_binomial_survival(double least, double greatest, double p,
    double n, double x, double *result) {
  if (x < least) {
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
    const double k = sc_floor(x);
    return sc_raceTail(p, k + 1.0, n - k, true, result);
  }
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
static sc_status sc_least_where(double least, double greatest, double guess, double cdf_least,
    double cdf_greatest, double p, double n, double isHeldPart, double *result) {
  const double last = sc_at_most(greatest, 1.7976931348623157e+308);
  double failing = least - 1.0;
  double holding = greatest;
  double k = sc_is_nan(guess) ? least : sc_min(sc_max(sc_floor(guess), least), last);
  double stride = sc_at_least(sc_floor(k * 2.220446049250313e-16), 1.0);
  for (int32_t step = 0; step < 2200; step++) {
    bool isHeld = false;
    if (k == greatest) {
      isHeld = true;
    } else {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_least_where(cdf_least, cdf_greatest, p, n, k,
          &stepFunctionResult));
      isHeld = stepFunctionResult >= isHeldPart;
    }
    if (isHeld) {
      holding = k;
    } else {
      failing = k;
    }
    if (holding == least) {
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
        prepared->icdf.lean * (z * z - 1.0) / 6.0 + 0.5;
    SC_TRY(sc_least_where(prepared->icdf.support0, prepared->icdf.support1, skewedGuessResult,
        prepared->icdf.cdf.least, prepared->icdf.cdf.greatest, prepared->icdf.cdf.p,
        prepared->icdf.cdf.n, compared_part, &quantile));
  } else {
    quantile = compared_part == 0.0
        ? prepared->icdf.support0
        : compared_part == 1.0
        ? prepared->icdf.support1
        : SC_NAN;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static sc_prepared_on_probabilities sc_prepare(double n, double p) {
  const double deviation = sc_sqrt(n * p * (1.0 - p));
  const double least = p == 1.0 ? n : 0.0;
  const double greatest = p == 0.0 ? 0.0 : n;
  return (sc_prepared_on_probabilities){
      .icdf = {
          .support0 = least, .support1 = greatest, .side = 1, .mean = n * p, .deviation = deviation,
          .lean = 1.0 - 2.0 * p, .cdf = {.least = least, .greatest = greatest, .p = p, .n = n}}};
}

static double sc_binomial_mean_of_double(double n, double p) {
  return n * p;
}

static double sc_binomial_variance_of_double(double n, double p) {
  return n * p * (1.0 - p);
}

static sc_status sc_check_frequency(sc_binomial_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_binomial_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_binomial_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_binomial_double_array sc_array_fill_of_double(sc_binomial_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_binomial_double_array lows, sc_binomial_double_array highs,
    sc_binomial_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_binomial_double_array values, double_pair *result) {
  double array_items[32];
  const sc_binomial_double_array list = {array_items, 32};
  const sc_binomial_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_binomial_double_array array = {second_array_items, 32};
  const sc_binomial_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_binomial_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_binomial_double_array values, optional_double_array frequency,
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
    return sc_fail(sc_binomial_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_binomial_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_binomial_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_binomial_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
SC_INLINE sc_status sc_weight_at(sc_binomial_double_array values, optional_double_array frequency,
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

static sc_binomial_double_array sc_array_fill_of_int(sc_binomial_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
  return list;
}

static double sc_negative_log_likelihood(double least, double greatest, double n, double p,
    double x) {
  return sc_is_integer(x) && x >= least && x <= greatest
      ? sc_logBinomialMass(x, n, p)
      : sc_is_nan(x)
      ? x
      : -SC_INFINITY;
}

SC_INLINE sc_status sc_add_by_blocks(const sc_read_sample_result *sample, double least,
    double greatest, double n, double p, sc_binomial_double_array sums) {
  double values_items[16];
  const sc_binomial_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_binomial_double_array list = {array_items, 16};
  const sc_binomial_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample->values.length;
  const bool isPlain = sample->frequency.kind == is_undefined &&
      sample->count == (double)sample->values.length &&
      sample->failures == (double)sample->values.length;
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
          SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double term = sc_negative_log_likelihood(least, greatest, n, p, values.data[lane]);
      const int32_t index = lane;
      sums.data[index] += weight > 0.0 ? weight * term : 0.0;
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows(sc_binomial_double_array values, optional_double_array frequency,
    double least, double greatest, double n, double p, sc_binomial_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double term = sc_negative_log_likelihood(least, greatest, n, p, values.data[row]);
    const int32_t index = row % 16;
    sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_binomial_double_array sums, int32_t first) {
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
SC_INLINE sc_status sc_sum_terms(const sc_read_sample_result *sample, double least, double greatest,
    double n, double p, double_single *result) {
  double sums_items[16];
  const sc_binomial_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks(sample, least, greatest, n, p, sums));
  } else {
    SC_TRY(sc_add_by_rows(sample->values, sample->frequency, least, greatest, n, p, sums));
  }
  *result = (double_single){sc_sum_of_lanes(sums, 0) + -0.0};
  return SC_OK;
}

static void sc_write_fit_at_with_j(sc_binomial_double_array fit, int32_t i, double covariance01,
    double covariance11, int32_t j) {
  const double_single_with_item1 items = i == 0
      ? ((double_single_with_item1){covariance01})
      : ((double_single_with_item1){covariance11});
  fit.data[2 + i * 2 + j] = j == 0 ? 0.0 : items.item1;
}

static void sc_write_fit_at_with_value(sc_binomial_double_array fit, double covariance01,
    double covariance11, double value, int32_t i) {
  fit.data[i] = value;
  sc_write_fit_at_with_j(fit, i, covariance01, covariance11, 0);
  sc_write_fit_at_with_j(fit, i, covariance01, covariance11, 1);
}

static sc_binomial_status sc_binomial_try_cdf(double x, double N, double p, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(N, p)) {
    const double least = p == 1.0 ? N : 0.0;
    const double greatest = p == 0.0 ? 0.0 : N;
    return sc_step_function_at_for_least_where(least, greatest, p, N, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_binomial_status sc_binomial_try_survival(double x, double N, double p, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(N, p)) {
    const double least = p == 1.0 ? N : 0.0;
    const double greatest = p == 0.0 ? 0.0 : N;
    return sc_step_function_at_for_binomial_survival(least, greatest, p, N, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_binomial_status sc_binomial_try_icdf(double probability, double N, double p,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(N, p)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(N, p)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_binomial_status sc_binomial_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double N, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N, p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = p == 1.0 ? N : 0.0;
    const double greatest = p == 0.0 ? 0.0 : N;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_mass_function(SC_TEMPORARY(sc_prepared_mass_function,
          {.least = least, .greatest = greatest, .n = N, .p = p}),
          x[i]);
    }
  }
  return SC_OK;
}

static sc_binomial_status sc_binomial_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double N, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N, p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = p == 1.0 ? N : 0.0;
    const double greatest = p == 0.0 ? 0.0 : N;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_least_where(least, greatest, p, N, x[i], &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_binomial_status sc_binomial_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double N, double p) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N, p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = p == 1.0 ? N : 0.0;
    const double greatest = p == 0.0 ? 0.0 : N;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_binomial_survival(least, greatest, p, N, x[i],
          &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_binomial_status sc_binomial_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double N, double p) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N, p)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(N, p);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_binomial_status sc_binomial_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, double ntrials, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 9. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_BINOMIAL_FIT_WORKSPACE_SIZE(data_length)));
  if (!sc_is_in_domain_count(ntrials)) {
    return sc_fail(sc_binomial_INVALID_OPTION);
  }
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_binomial_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (!sc_is_integer(ntrials) || !(ntrials > 0.0)) {
    return sc_fail(sc_binomial_INVALID_OPTION_4);
  }
  if (sample.min < 0.0) {
    return sc_fail(sc_binomial_OUTSIDE_SUPPORT_2);
  }
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over(&sample, &sumOverResult));
  if (sumOverResult > 0.0) {
    return sc_fail(sc_binomial_OUTSIDE_SUPPORT_2);
  }
  if (sample.max > ntrials) {
    return sc_fail(sc_binomial_OUTSIDE_SUPPORT_3);
  }
  if (sample.frequency.kind != is_undefined && ntrials * sample.count == SC_INFINITY) {
    return sc_fail(sc_binomial_INVALID_OPTION_5);
  }
  const double scale = sc_normaliser(sc_at_least(sample.max, 1.0));
  double p_part = 0.0;
  SC_TRY(sc_sum_over_of_double(&sample, scale, &p_part));
  const double p = sc_at_most(p_part / sample.count / scale / ntrials, 1.0);
  const double covariance11 = p * (1.0 - p) / ntrials / sample.count;
  const double least = p == 1.0 ? ntrials : 0.0;
  const double greatest = p == 0.0 ? 0.0 : ntrials;
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms(&sample, least, greatest, ntrials, p, &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  sc_write_fit_at_with_value((sc_binomial_double_array){fit, 9}, 0.0, covariance11, ntrials, 0);
  sc_write_fit_at_with_value((sc_binomial_double_array){fit, 9}, 0.0, covariance11, p, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_binomial_status sc_binomial_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_binomial_INVALID_OPTION_6);
  }
  const double n = fit[0];
  const double p = fit[1];
  const double count = fit[6];
  if (!sc_is_in_domain_count(n)) {
    return sc_fail(sc_binomial_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain_probability(p)) {
    return sc_fail(sc_binomial_INVALID_PARAMETER_2);
  }
  const double trials = n * count;
  const double successes = sc_round(p * trials);
  const double failures = trials - successes;
  double cutToRangeLower = 0.0;
  if (successes == 0.0) {
    cutToRangeLower = 0.0;
  } else {
    SC_TRY(sc_betaLowerInverse(alpha / 2.0, successes, failures + 1.0, &cutToRangeLower));
  }
  double cutToRangeUpper = 0.0;
  if (failures == 0.0) {
    cutToRangeUpper = 1.0;
  } else {
    SC_TRY(sc_betaUpperInverse(alpha / 2.0, successes + 1.0, failures, &cutToRangeUpper));
  }
  const double low = n < 0.0 ? 0.0 : n;
  const double intervals_low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double high = cutToRangeUpper > 1.0 ? 1.0 : cutToRangeUpper;
  lower[0] = low;
  upper[0] = n;
  lower[1] = intervals_low;
  upper[1] = high;
  return SC_OK;
}

double sc_binomial_pdf(double x, double N, double p) {
  return sc_are_valid(N, p)
      ? sc_mass_function(SC_TEMPORARY(sc_prepared_mass_function, sc_binomial_pdf_of_double(N, p)),
          x)
      : SC_NAN;
}

double sc_binomial_cdf(double x, double N, double p) {
  double result = SC_NAN;
  const sc_status status = sc_binomial_try_cdf(x, N, p, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_binomial_survival(double x, double N, double p) {
  double result = SC_NAN;
  const sc_status status = sc_binomial_try_survival(x, N, p, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_binomial_icdf(double probability, double N, double p) {
  double result = SC_NAN;
  const sc_status status = sc_binomial_try_icdf(probability, N, p, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_binomial_mean(double N, double p) {
  return sc_are_valid(N, p) ? sc_binomial_mean_of_double(N, p) : SC_NAN;
}

double sc_binomial_variance(double N, double p) {
  return sc_are_valid(N, p) ? sc_binomial_variance_of_double(N, p) : SC_NAN;
}

sc_status sc_binomial_pdf_array(const double *x, size_t count, double N, double p,
    double *results) {
  return sc_binomial_try_pdf_array(x, count, results, count, N, p);
}

sc_status sc_binomial_cdf_array(const double *x, size_t count, double N, double p,
    double *results) {
  return sc_binomial_try_cdf_array(x, count, results, count, N, p);
}

sc_status sc_binomial_survival_array(const double *x, size_t count, double N, double p,
    double *results) {
  return sc_binomial_try_survival_array(x, count, results, count, N, p);
}

sc_status sc_binomial_icdf_array(const double *probability, size_t count, double N, double p,
    double *results) {
  return sc_binomial_try_icdf_array(probability, count, results, count, N, p);
}

sc_status sc_binomial_fit(const double *data, size_t count, const double *frequency, double ntrials,
    sc_binomial_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_binomial_try_fit(data, count, frequency, frequency == NULL ? 0u : count, numbers,
      ntrials, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_binomial_cause_status(fit->cause);
}

const char *sc_binomial_fit_message(const sc_binomial_fit_result *fit) {
  return sc_binomial_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_binomial_intervals(const sc_binomial_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_binomial_cause_status(sc_binomial_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_binomial)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_pdf)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_cdf)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_survival)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_icdf)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_mean)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_variance)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_pdf_array)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_cdf_array)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_survival_array)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_icdf_array)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_fit)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_fit_message)
SC_MEND_EXPORTED(sc_binomial, sc_binomial_intervals)
SC_MEND(sc_binomial, sc_binomial_cause_message)
SC_MEND(sc_binomial, sc_binomial_cause_status)
SC_MEND(sc_binomial, sc_is_in_domain_count)
SC_MEND(sc_binomial, sc_is_in_domain_probability)
SC_MEND(sc_binomial, sc_are_valid)
SC_MEND(sc_binomial, sc_mass_function)
SC_MEND(sc_binomial, sc_binomial_pdf_of_double)
SC_MEND(sc_binomial, sc_step_function_at_for_least_where)
SC_MEND(sc_binomial, sc_step_function_at_for_binomial_survival)
SC_MEND(sc_binomial, sc_least_where)
SC_MEND(sc_binomial, sc_on_probabilities)
SC_MEND(sc_binomial, sc_prepare)
SC_MEND(sc_binomial, sc_binomial_mean_of_double)
SC_MEND(sc_binomial, sc_binomial_variance_of_double)
SC_MEND(sc_binomial, sc_check_frequency)
SC_MEND(sc_binomial, sc_array_fill_of_double)
SC_MEND(sc_binomial, sc_take_of_array)
SC_MEND(sc_binomial, sc_extremes_by_lanes)
SC_MEND(sc_binomial, sc_read_sample)
SC_MEND(sc_binomial, sc_weight_at)
SC_MEND(sc_binomial, sc_sum_over)
SC_MEND(sc_binomial, sc_normaliser)
SC_MEND(sc_binomial, sc_sum_over_of_double)
SC_MEND(sc_binomial, sc_array_fill_of_int)
SC_MEND(sc_binomial, sc_negative_log_likelihood)
SC_MEND(sc_binomial, sc_add_by_blocks)
SC_MEND(sc_binomial, sc_add_by_rows)
SC_MEND(sc_binomial, sc_sum_of_lanes)
SC_MEND(sc_binomial, sc_sum_terms)
SC_MEND(sc_binomial, sc_write_fit_at_with_j)
SC_MEND(sc_binomial, sc_write_fit_at_with_value)
SC_MEND(sc_binomial, sc_binomial_try_cdf)
SC_MEND(sc_binomial, sc_binomial_try_survival)
SC_MEND(sc_binomial, sc_binomial_try_icdf)
SC_MEND(sc_binomial, sc_binomial_try_pdf_array)
SC_MEND(sc_binomial, sc_binomial_try_cdf_array)
SC_MEND(sc_binomial, sc_binomial_try_survival_array)
SC_MEND(sc_binomial, sc_binomial_try_icdf_array)
SC_MEND(sc_binomial, sc_binomial_try_fit)
SC_MEND(sc_binomial, sc_binomial_try_intervals)
SC_MEND_END
#endif

