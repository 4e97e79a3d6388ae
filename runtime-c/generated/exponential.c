/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Exponential: mu is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_exponential_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring has some number of values but data has another number */
  sc_exponential_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1 */
  sc_exponential_INVALID_OPTION = 33,
  /* frequency has some number of values but data has another number */
  sc_exponential_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_exponential_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_exponential_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_exponential_OUTSIDE_SUPPORT = 37,
  /* every value of data is censored */
  sc_exponential_NO_ESTIMATE = 38,
  /* data for Exponential must not be negative */
  sc_exponential_OUTSIDE_SUPPORT_2 = 39,
  /* data for Exponential must not be all zero */
  sc_exponential_DEGENERATE_SAMPLE = 40,
  /* the Exponential estimate is beyond the range of a double: rescale data */
  sc_exponential_NO_ESTIMATE_2 = 41,
  /* alpha must be between 0 and 1 */
  sc_exponential_INVALID_OPTION_3 = 42,
  /* mu of Exponential must be positive and finite */
  sc_exponential_INVALID_PARAMETER = 43
};

typedef struct {
  double *data;
  int32_t length;
} sc_exponential_double_array;

enum {is_undefined = 1, is_array = 2, is_record = 3, is_record_2 = 4};

typedef struct {
  int32_t kind;
  union { sc_exponential_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_exponential_double_array values;
  optional_double_array censoring;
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
  double mu;
  double logMu;
} sc_prepared_row_term;

typedef struct {
  double mu;
} sc_prepared_from_hazard_log_survival;

typedef struct {
  sc_prepared_from_hazard_log_survival logSurvival;
  double mu;
  double logMu;
} sc_prepared_row_term_with_log_survival;

typedef struct {
  int32_t kind;
  union { sc_prepared_row_term record; sc_prepared_row_term_with_log_survival record_2; } as;
} sc_prepared_row_term_or_sc_prepared_row_term;

static const char *sc_exponential_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_exponential_SIZE_MISMATCH:
      found = "censoring has some number of values but data has another number";
      break;
    case sc_exponential_INVALID_OPTION:
      found = "censoring must be 0 or 1";
      break;
    case sc_exponential_SIZE_MISMATCH_2:
      found = "frequency has some number of values but data has another number";
      break;
    case sc_exponential_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_exponential_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_exponential_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_exponential_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_exponential_OUTSIDE_SUPPORT_2:
      found = "data for Exponential must not be negative";
      break;
    case sc_exponential_DEGENERATE_SAMPLE:
      found = "data for Exponential must not be all zero";
      break;
    case sc_exponential_NO_ESTIMATE_2:
      found = "the Exponential estimate is beyond the range of a double: rescale data";
      break;
    case sc_exponential_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_exponential_INVALID_PARAMETER:
      found = "mu of Exponential must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_exponential_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_exponential_SIZE_MISMATCH:
    case sc_exponential_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_exponential_INVALID_OPTION:
    case sc_exponential_INVALID_OPTION_2:
    case sc_exponential_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_exponential_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_exponential_OUTSIDE_SUPPORT:
    case sc_exponential_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_exponential_NO_ESTIMATE:
    case sc_exponential_NO_ESTIMATE_2:
      found = SC_NO_ESTIMATE;
      break;
    case sc_exponential_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_exponential_INVALID_PARAMETER:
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

static double sc_exponential_pdf_of_double(double mu, double x) {
  return x < 0.0 ? 0.0 : sc_expOver(-x / mu, mu);
}

static double sc_from_hazard_cdf(double mu, double x) {
  return 0.0 - sc_expm1(-(x <= 0.0 ? 0.0 : x / mu));
}

static double sc_from_hazard_survival(double mu, double x) {
  return sc_exp(-(x <= 0.0 ? 0.0 : x / mu));
}

static double sc_on_probabilities(double mu, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = mu * (0.0 - sc_log1p(-(isProbability ? p : 0.5)));
  return isProbability ? quantile : SC_NAN;
}

static double sc_exponential_variance_of_double(double mu) {
  return mu * mu;
}

SC_IN_LOOP double sc_exponential_pdf_for_exponential_try_pdf_array(double mu, double x) {
  return SC_CHOOSE(x < 0.0, 0.0, sc_expOver(-x / mu, mu));
}

SC_IN_LOOP double sc_from_hazard_cdf_for_exponential_try_cdf_array(double mu, double x) {
  return 0.0 - sc_expm1(-SC_CHOOSE(x <= 0.0, 0.0, x / mu));
}

SC_IN_LOOP double sc_from_hazard_survival_for_exponential_try_survival_array(double mu, double x) {
  return sc_exp(-SC_CHOOSE(x <= 0.0, 0.0, x / mu));
}

SC_IN_LOOP double sc_on_probabilities_for_exponential_try_icdf_array(double mu, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = mu * (0.0 - sc_log1p(-SC_CHOOSE(isProbability, p, 0.5)));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

static sc_status sc_check_censoring(sc_exponential_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_exponential_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_exponential_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_exponential_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_exponential_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_exponential_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(sc_exponential_double_array values,
    optional_double_array censoring, optional_double_array frequency,
    sc_read_sample_result *result) {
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
  for (int32_t row = 0; row < values.length; row++) {
    double weightAtWeight = 0.0;
    if (frequency.kind == is_undefined) {
      weightAtWeight = 1.0;
    } else {
      SC_FAIL_IF(row >= frequency.as.array.length, SC_INDEX_OUT_OF_RANGE);
      weightAtWeight = frequency.as.array.data[row];
    }
    double flag = 0.0;
    if (censoring.kind == is_undefined) {
      flag = 0.0;
    } else {
      SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
      flag = censoring.as.array.data[row];
    }
    const double weight = sc_is_nan(values.data[row]) || sc_is_nan(flag) ||
        sc_is_nan(weightAtWeight)
        ? 0.0
        : weightAtWeight;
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
    return sc_fail(sc_exponential_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_exponential_OUTSIDE_SUPPORT);
  }
  if (failures == 0.0) {
    return sc_fail(sc_exponential_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .censoring = censoring, .frequency = frequency, .count = count,
      .failures = failures, .min = min, .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN. */
static sc_status sc_weight_at(const sc_read_sample_result *fields, int32_t row, double *result) {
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
  *result =
      sc_is_nan(fields->values.data[row]) || sc_is_nan(flag) || sc_is_nan(weight) ? 0.0 : weight;
  return SC_OK;
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sum = 0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(sample, row, &weight));
    if (weight > 0.0) {
      sum += weight * (sample->values.data[row] * shrink);
    }
  }
  *result = sum;
  return SC_OK;
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_exponential_NO_ESTIMATE_2);
}

static void sc_array_fill(sc_exponential_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
}

SC_IN_LOOP double sc_exponential_log_pdf(double mu, double logMu, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, -x / mu - logMu);
}

SC_IN_LOOP double sc_row_term(double mu, double logPdfMu, double logMu, double x, bool isCensored) {
  return SC_CHOOSE(isCensored, 0.0 - SC_CHOOSE(x <= 0.0, 0.0, x / mu),
      sc_exponential_log_pdf(logPdfMu, logMu, x));
}

static double sc_sum_of_lanes(sc_exponential_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` is also called for rows that do not count.
 */
SC_VECTORISED sc_status sc_sum_terms(sc_read_sample_result sample,
    sc_prepared_row_term_or_sc_prepared_row_term termOf, double_single *result) {
  double array_items[16];
  double second_array_items[16];
  double sums_items[16];
  const sc_exponential_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  const bool isCopied = sample.frequency.kind != is_undefined ||
      sample.censoring.kind != is_undefined || SC_HAS_VECTORS != 0;
  sc_exponential_double_array values = SC_ZERO;
  if (isCopied) {
    const sc_exponential_double_array array = {array_items, 16};
    (void)sc_memset(array_items, 0, sizeof array_items);
    values = array;
  } else {
    values = sums;
  }
  sc_exponential_double_array weights = SC_ZERO;
  if (isCopied) {
    const sc_exponential_double_array array = {second_array_items, 16};
    (void)sc_memset(second_array_items, 0, sizeof second_array_items);
    weights = array;
  } else {
    weights = sums;
  }
  double flags_items[16];
  const sc_exponential_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
  const int32_t rows = sample.values.length;
  const bool isPlain = sample.frequency.kind == is_undefined && sample.count == (double)rows &&
      sample.failures == (double)rows;
  if (SC_HAS_VECTORS != 0) {
    sc_array_fill(weights, 1);
  }
  for (int32_t first = 0; first < rows; first += 16) {
    if (first + 16 <= rows && isPlain && SC_HAS_VECTORS != 0) {
      int32_t lane = 0;
      SC_FAIL_IF(lane < 16 && !(16.0 + (double)first <= (double)sample.values.length),
          SC_INDEX_OUT_OF_RANGE);
      for (; lane < 16; lane++) {
        values.data[lane] = sample.values.data[first + lane];
      }
    } else if (isCopied) {
      for (int32_t lane = 0; lane < 16; lane++) {
        const int32_t row = first + lane;
        double weight = 0.0;
        if (row < rows) {
          SC_TRY(sc_weight_at(&sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample.values.data[row] : sample.max;
        bool isCensoredAtResult = false;
        if (weight > 0.0 && row < rows) {
          if (sample.censoring.kind != is_undefined) {
            SC_FAIL_IF(row >= sample.censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
            isCensoredAtResult = sample.censoring.as.array.data[row] == 1.0;
          } else {
            isCensoredAtResult = false;
          }
        } else {
          isCensoredAtResult = false;
        }
        flags.data[lane] = isCensoredAtResult ? 1.0 : 0.0;
      }
    } else {
      /* Nothing to do. */
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const int32_t row = first + lane;
      const double x = isCopied ? values.data[lane] : row < rows ? sample.values.data[row] : SC_NAN;
      const double weight = isCopied ? weights.data[lane] : SC_CHOOSE(sc_is_nan(x), 0.0, 1.0);
      const bool isCensored = sample.censoring.kind != is_undefined && flags.data[lane] == 1.0;
      const double negativeLogLikelihoodX = SC_CHOOSE(isCopied || weight > 0.0, x, sample.max);
      const double sums_part = termOf.kind == is_record
          ? sc_exponential_log_pdf(termOf.as.record.mu, termOf.as.record.logMu,
              negativeLogLikelihoodX)
          : sc_row_term(termOf.as.record_2.logSurvival.mu, termOf.as.record_2.mu,
              termOf.as.record_2.logMu, negativeLogLikelihoodX, isCensored);
      const int32_t index = lane;
      sums.data[index] += SC_CHOOSE(weight > 0.0, weight * sums_part, 0.0);
    }
  }
  *result = (double_single){sc_sum_of_lanes(sums, 0)};
  return SC_OK;
}

SC_VECTORISED sc_exponential_status sc_exponential_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    int32_t i = 0;
    SC_FAIL_IF(i < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (; i < (int32_t)x_length; i++) {
      results[i] = sc_exponential_pdf_for_exponential_try_pdf_array(mu, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_exponential_status sc_exponential_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    int32_t i = 0;
    SC_FAIL_IF(i < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (; i < (int32_t)x_length; i++) {
      results[i] = sc_from_hazard_cdf_for_exponential_try_cdf_array(mu, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_exponential_status sc_exponential_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double mu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    int32_t i = 0;
    SC_FAIL_IF(i < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (; i < (int32_t)x_length; i++) {
      results[i] = sc_from_hazard_survival_for_exponential_try_survival_array(mu, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_exponential_status sc_exponential_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double mu) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(mu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    int32_t i = 0;
    SC_FAIL_IF(
        i < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (; i < (int32_t)probability_length; i++) {
      results[i] = sc_on_probabilities_for_exponential_try_icdf_array(mu, probability[i]);
    }
  }
  return SC_OK;
}

static sc_exponential_status sc_exponential_try_fit(const double *data, size_t data_length,
    const double *censoring, size_t censoring_length, const double *frequency,
    size_t frequency_length, double *fit, void *workspace, size_t workspace_size) {
  /* Compiled for these lengths: fit 5. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(censoring_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(censoring == NULL && censoring_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_EXPONENTIAL_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_exponential_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)censoring_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(censoring), (int32_t)censoring_length}}}),
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (sample.min < 0.0) {
    return sc_fail(sc_exponential_OUTSIDE_SUPPORT_2);
  }
  if (sample.max == 0.0) {
    return sc_fail(sc_exponential_DEGENERATE_SAMPLE);
  }
  const double shrink = sample.max * 7.458340731200207e-155 > 1.0 ? 7.458340731200207e-155 : 1.0;
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over(&sample, shrink, &sumOverResult));
  const double mu = sumOverResult / (sample.failures * shrink);
  double covariance_mu = 0.0;
  SC_TRY(sc_representable(mu, &covariance_mu));
  const double covariance00 = covariance_mu / sample.failures * covariance_mu;
  const double logMu = sc_log(covariance_mu);
  sc_prepared_row_term_or_sc_prepared_row_term termOf = SC_ZERO;
  if (sample.censoring.kind == is_undefined) {
    termOf = (sc_prepared_row_term_or_sc_prepared_row_term){
        .kind = is_record, .as = {.record = {.mu = covariance_mu, .logMu = logMu}}};
  } else {
    termOf = (sc_prepared_row_term_or_sc_prepared_row_term){
        .kind = is_record_2,
        .as = {
            .record_2 = {
                .logSurvival = {.mu = covariance_mu}, .mu = covariance_mu, .logMu = logMu}}};
  }
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms(sample, termOf, &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  fit[0] = covariance_mu;
  fit[1] = covariance00;
  fit[2] = sample.count;
  fit[3] = sample.failures;
  fit[4] = negloglik;
  return SC_OK;
}

static sc_exponential_status sc_exponential_try_intervals(const double *fit, double *lower,
    double *upper, double alpha) {
  /* Compiled for these lengths: fit 5, lower 1, upper 1. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_exponential_INVALID_OPTION_3);
  }
  const double mu = fit[0];
  const double failures = fit[3];
  if (!sc_is_in_domain(mu)) {
    return sc_fail(sc_exponential_INVALID_PARAMETER);
  }
  const double degrees = 2.0 * failures;
  double chiSquareInverseUpperResult = 0.0;
  SC_TRY(sc_chiSquareInverseUpper(alpha / 2.0, degrees, &chiSquareInverseUpperResult));
  double chiSquareInverseResult = 0.0;
  SC_TRY(sc_chiSquareInverse(alpha / 2.0, degrees, &chiSquareInverseResult));
  const double intervals_lower = degrees / chiSquareInverseUpperResult;
  const double intervals_upper = degrees / chiSquareInverseResult;
  const double low = mu * intervals_lower;
  const double high = mu * intervals_upper;
  lower[0] = low;
  upper[0] = high;
  return SC_OK;
}

double sc_exponential_pdf(double x, double mu) {
  return sc_is_in_domain(mu) ? sc_exponential_pdf_of_double(mu, x) : SC_NAN;
}

double sc_exponential_cdf(double x, double mu) {
  return sc_is_in_domain(mu) ? sc_from_hazard_cdf(mu, x) : SC_NAN;
}

double sc_exponential_survival(double x, double mu) {
  return sc_is_in_domain(mu) ? sc_from_hazard_survival(mu, x) : SC_NAN;
}

double sc_exponential_icdf(double probability, double mu) {
  return sc_is_in_domain(mu) ? sc_on_probabilities(mu, probability) : SC_NAN;
}

double sc_exponential_mean(double mu) {
  return sc_is_in_domain(mu) ? mu : SC_NAN;
}

double sc_exponential_variance(double mu) {
  return sc_is_in_domain(mu) ? sc_exponential_variance_of_double(mu) : SC_NAN;
}

sc_status sc_exponential_pdf_array(const double *x, size_t count, double mu, double *results) {
  return sc_exponential_try_pdf_array(x, count, results, count, mu);
}

sc_status sc_exponential_cdf_array(const double *x, size_t count, double mu, double *results) {
  return sc_exponential_try_cdf_array(x, count, results, count, mu);
}

sc_status sc_exponential_survival_array(const double *x, size_t count, double mu, double *results) {
  return sc_exponential_try_survival_array(x, count, results, count, mu);
}

sc_status sc_exponential_icdf_array(const double *probability, size_t count, double mu,
    double *results) {
  return sc_exponential_try_icdf_array(probability, count, results, count, mu);
}

sc_status sc_exponential_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_exponential_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  fit->cause = sc_exponential_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_exponential_cause_status(fit->cause);
}

const char *sc_exponential_fit_message(const sc_exponential_fit_result *fit) {
  return sc_exponential_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_exponential_intervals(const sc_exponential_fit_result *fit, double alpha,
    double lower[1], double upper[1]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_exponential_cause_status(sc_exponential_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_exponential)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_pdf)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_cdf)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_survival)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_icdf)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_mean)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_variance)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_pdf_array)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_cdf_array)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_survival_array)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_icdf_array)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_fit)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_fit_message)
SC_MEND_EXPORTED(sc_exponential, sc_exponential_intervals)
SC_MEND(sc_exponential, sc_exponential_cause_message)
SC_MEND(sc_exponential, sc_exponential_cause_status)
SC_MEND(sc_exponential, sc_is_in_domain)
SC_MEND(sc_exponential, sc_exponential_pdf_of_double)
SC_MEND(sc_exponential, sc_from_hazard_cdf)
SC_MEND(sc_exponential, sc_from_hazard_survival)
SC_MEND(sc_exponential, sc_on_probabilities)
SC_MEND(sc_exponential, sc_exponential_variance_of_double)
SC_MEND(sc_exponential, sc_exponential_pdf_for_exponential_try_pdf_array)
SC_MEND(sc_exponential, sc_from_hazard_cdf_for_exponential_try_cdf_array)
SC_MEND(sc_exponential, sc_from_hazard_survival_for_exponential_try_survival_array)
SC_MEND(sc_exponential, sc_on_probabilities_for_exponential_try_icdf_array)
SC_MEND(sc_exponential, sc_check_censoring)
SC_MEND(sc_exponential, sc_check_frequency)
SC_MEND(sc_exponential, sc_read_sample)
SC_MEND(sc_exponential, sc_weight_at)
SC_MEND(sc_exponential, sc_sum_over)
SC_MEND(sc_exponential, sc_representable)
SC_MEND(sc_exponential, sc_array_fill)
SC_MEND(sc_exponential, sc_exponential_log_pdf)
SC_MEND(sc_exponential, sc_row_term)
SC_MEND(sc_exponential, sc_sum_of_lanes)
SC_MEND(sc_exponential, sc_sum_terms)
SC_MEND(sc_exponential, sc_exponential_try_pdf_array)
SC_MEND(sc_exponential, sc_exponential_try_cdf_array)
SC_MEND(sc_exponential, sc_exponential_try_survival_array)
SC_MEND(sc_exponential, sc_exponential_try_icdf_array)
SC_MEND(sc_exponential, sc_exponential_try_fit)
SC_MEND(sc_exponential, sc_exponential_try_intervals)
SC_MEND_END
#endif

