/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Loglogistic: mu is finite; sigma is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_loglogistic_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_loglogistic_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_loglogistic_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_loglogistic_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_loglogistic_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_loglogistic_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_loglogistic_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_loglogistic_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_loglogistic_NO_ESTIMATE = 39,
  /* every value of data is censored, on the same side */
  sc_loglogistic_NO_ESTIMATE_2 = 40,
  /* data for Loglogistic must be positive */
  sc_loglogistic_OUTSIDE_SUPPORT_2 = 41,
  /* data for Loglogistic must have at least two distinct values */
  sc_loglogistic_DEGENERATE_SAMPLE = 42,
  /* Loglogistic has no finite estimate: one value agrees with every row of data */
  sc_loglogistic_NO_ESTIMATE_3 = 43,
  /* Loglogistic has no finite estimate: every uncensored value of data is the largest value */
  sc_loglogistic_NO_ESTIMATE_4 = 44,
  /* Loglogistic has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_loglogistic_NO_ESTIMATE_5 = 45,
  /* the Loglogistic fit did not converge within maxIter */
  sc_loglogistic_NO_CONVERGENCE_2 = 46,
  /* the Loglogistic fit did not converge within maxFunEvals */
  sc_loglogistic_NO_CONVERGENCE_3 = 47,
  /* the Loglogistic fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_loglogistic_NO_CONVERGENCE_4 = 48,
  /* the Loglogistic estimate is beyond the range of a double: rescale data */
  sc_loglogistic_NO_ESTIMATE_6 = 49,
  /* alpha must be between 0 and 1 */
  sc_loglogistic_INVALID_OPTION_4 = 50,
  /* mu of Loglogistic must be finite */
  sc_loglogistic_INVALID_PARAMETER = 51,
  /* sigma of Loglogistic must be positive and finite */
  sc_loglogistic_INVALID_PARAMETER_2 = 52
};

typedef struct {
  double *data;
  int32_t length;
} sc_loglogistic_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  double mu;
  double shape;
  double logFactor;
} sc_prepared_log_pdf;

typedef struct {
  sc_prepared_log_pdf logDensity;
} sc_prepared_loglogistic_pdf;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_loglogistic_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_loglogistic_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_loglogistic_double_array values;
  sc_loglogistic_double_array censoring;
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
  sc_loglogistic_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
  optional_double floor;
  double count;
  double failures;
  bool hasLeft;
  double min;
  double max;
} sc_read_sample_result;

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
  double lower;
  double upper;
} sc_logistic_tails_result;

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
  double item0;
} double_single;

typedef struct {
  double mu;
  double sigma;
} sc_prepared_from_log_odds;

typedef struct {
  sc_prepared_from_log_odds logCdf;
  sc_prepared_from_log_odds logSurvival;
  double mu;
  double shape;
  double logFactor;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_prepared_negative_log_likelihood terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms_of_from_log_odds;

typedef struct {
  sc_loglogistic_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_loglogistic_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_loglogistic_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_loglogistic_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_loglogistic_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_loglogistic_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_loglogistic_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_loglogistic_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_loglogistic_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_loglogistic_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_loglogistic_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_loglogistic_NO_ESTIMATE_2:
      found = "every value of data is censored, on the same side";
      break;
    case sc_loglogistic_OUTSIDE_SUPPORT_2:
      found = "data for Loglogistic must be positive";
      break;
    case sc_loglogistic_DEGENERATE_SAMPLE:
      found = "data for Loglogistic must have at least two distinct values";
      break;
    case sc_loglogistic_NO_ESTIMATE_3:
      found = "Loglogistic has no finite estimate: one value agrees with every row of data";
      break;
    case sc_loglogistic_NO_ESTIMATE_4:
      found =
          "Loglogistic has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_loglogistic_NO_ESTIMATE_5:
      found =
          "Loglogistic has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_loglogistic_NO_CONVERGENCE_2:
      found = "the Loglogistic fit did not converge within maxIter";
      break;
    case sc_loglogistic_NO_CONVERGENCE_3:
      found = "the Loglogistic fit did not converge within maxFunEvals";
      break;
    case sc_loglogistic_NO_CONVERGENCE_4:
      found =
          "the Loglogistic fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_loglogistic_NO_ESTIMATE_6:
      found = "the Loglogistic estimate is beyond the range of a double: rescale data";
      break;
    case sc_loglogistic_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_loglogistic_INVALID_PARAMETER:
      found = "mu of Loglogistic must be finite";
      break;
    case sc_loglogistic_INVALID_PARAMETER_2:
      found = "sigma of Loglogistic must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_loglogistic_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_loglogistic_SIZE_MISMATCH:
    case sc_loglogistic_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_loglogistic_INVALID_OPTION:
    case sc_loglogistic_INVALID_OPTION_2:
    case sc_loglogistic_INVALID_OPTION_3:
    case sc_loglogistic_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_loglogistic_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_loglogistic_OUTSIDE_SUPPORT:
    case sc_loglogistic_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_loglogistic_NO_ESTIMATE:
    case sc_loglogistic_NO_ESTIMATE_2:
    case sc_loglogistic_NO_ESTIMATE_3:
    case sc_loglogistic_NO_ESTIMATE_4:
    case sc_loglogistic_NO_ESTIMATE_5:
    case sc_loglogistic_NO_ESTIMATE_6:
      found = SC_NO_ESTIMATE;
      break;
    case sc_loglogistic_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_loglogistic_NO_CONVERGENCE_2:
    case sc_loglogistic_NO_CONVERGENCE_3:
    case sc_loglogistic_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_loglogistic_INVALID_PARAMETER:
    case sc_loglogistic_INVALID_PARAMETER_2:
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

static bool sc_are_valid(double compared_part, double value) {
  if (!sc_is_finite(compared_part)) {
    return false;
  }
  if (!sc_is_in_domain(value)) {
    return false;
  }
  return true;
}

SC_INLINE double sc_log_pdf(sc_prepared_log_pdf prepared, double x) {
  return x < 0.0
      ? -SC_INFINITY
      : sc_burrLogKernel(sc_log(x) - prepared.mu, prepared.shape, 1.0) + prepared.logFactor;
}

SC_INLINE sc_prepared_loglogistic_pdf sc_loglogistic_pdf_of_double(double mu, double sigma) {
  const double shape = sc_at_most(1.0 / sigma, 1.7976931348623157e+308);
  const double logFactor = -mu - sc_log(sigma);
  return (sc_prepared_loglogistic_pdf){
      .logDensity = {.mu = mu, .shape = shape, .logFactor = logFactor}};
}

SC_IN_LOOP double sc_logistic_cdf_of_double(double z) {
  const double odds = sc_exp(-sc_abs(z));
  return (z < 0.0 ? odds : 1.0) / (1.0 + odds);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_logistic_cdf_in_lanes(double z) {
  const double odds = sc_exp(-sc_abs(z));
  return SC_CHOOSE(z < 0.0, odds, 1.0) / (1.0 + odds);
}
#else
#define sc_logistic_cdf_in_lanes sc_logistic_cdf_of_double
#endif

SC_IN_LOOP double sc_formula(double mu, double sigma, double x) {
  return x < 0.0 ? -SC_INFINITY : (sc_log(x) - mu) / sigma;
}

/* log(p / (1 − p)), accurate in relative terms near one half and down to the least number. */
SC_IN_LOOP double sc_logit(double p) {
  const double tail = p < 0.5 ? p : 1.0 - p;
  const bool isTiny = tail < 1e-300;
  const double size =
      sc_log1p((1.0 - 2.0 * tail) / (isTiny ? tail * 18446744073709552000.0 : tail));
  const double distance = size + (isTiny ? 44.3614195558365 : 0.0);
  return p < 0.5 ? -distance : distance;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_logit_in_lanes(double p) {
  const double tail = SC_CHOOSE(p < 0.5, p, 1.0 - p);
  const bool isTiny = tail < 1e-300;
  const double size =
      sc_log1p((1.0 - 2.0 * tail) / SC_CHOOSE(isTiny, tail * 18446744073709552000.0, tail));
  const double distance = size + SC_CHOOSE(isTiny, 44.3614195558365, 0.0);
  return SC_CHOOSE(p < 0.5, -distance, distance);
}
#else
#define sc_logit_in_lanes sc_logit
#endif

static double sc_on_probabilities(double mu, double sigma, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = sc_exp(mu + sigma * sc_logit(isProbability ? p : 0.5));
  return isProbability ? quantile : SC_NAN;
}

static double sc_mean(double mu, double sigma) {
  return sc_exp(mu + sc_burrLogMean(sigma, 1.0));
}

/* The variance at any scale, given t ↦ eᵗ × scale. It may be in range where the mean is not. */
static double sc_burr_variance_k1(double mu, double h) {
  if (1.0 <= 2.0 * h) {
    return SC_INFINITY;
  }
  const double bend = h * h * (sc_logGammaBend(1.0, h) + sc_logGammaBend(1.0, -h));
  const double rootMeanSquare = sc_exp(mu + (sc_burrLogMean(h, 1.0) + bend / 2.0));
  return rootMeanSquare * (rootMeanSquare * (0.0 - sc_expm1(-bend)));
}

SC_INLINE double sc_log_pdf_for_loglogistic_try_pdf_array(sc_prepared_log_pdf prepared, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY,
      sc_burrLogKernel(sc_log(x) - prepared.mu, prepared.shape, 1.0) + prepared.logFactor);
}

SC_IN_LOOP double sc_formula_for_loglogistic_try_cdf_array(double mu, double sigma, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, (sc_log(x) - mu) / sigma);
}

SC_IN_LOOP double sc_on_probabilities_for_loglogistic_try_icdf_array(double mu, double sigma,
    double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = sc_exp(mu + sigma * sc_logit_in_lanes(SC_CHOOSE(isProbability, p, 0.5)));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_loglogistic_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_loglogistic_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag) && flag != -1.0) {
      return sc_fail(sc_loglogistic_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_loglogistic_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_loglogistic_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_loglogistic_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_loglogistic_double_array sc_array_fill_of_double(sc_loglogistic_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_loglogistic_double_array lows,
    sc_loglogistic_double_array highs, sc_loglogistic_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_loglogistic_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_loglogistic_double_array list = {array_items, 32};
  const sc_loglogistic_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_loglogistic_double_array array = {second_array_items, 32};
  const sc_loglogistic_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_loglogistic_double_array sums = {sums_items, 32};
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
static sc_status sc_weight_at_for_has_right_rows(sc_with_floor_result_optional_double_array fields,
    int32_t row, double *result) {
  const sc_loglogistic_double_array values =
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

SC_INLINE sc_status sc_is_left_at_with_fields(sc_with_floor_result_optional_double_array fields,
    int32_t row, bool *result) {
  const optional_double_array censoring = fields.kind == is_record
      ? fields.as.record.censoring
      : ((optional_double_array){.kind = is_array, .as = {.array = fields.as.record_2.censoring}});
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] < 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE sc_status sc_has_right_rows(sc_with_floor_result_optional_double_array columns,
    bool *result) {
  for (int32_t row = 0;
      row <
          (columns.kind == is_record
              ? columns.as.record.values
              : columns.as.record_2.values).length;
      row++) {
    double weightAtResult = 0.0;
    SC_TRY(sc_weight_at_for_has_right_rows(columns, row, &weightAtResult));
    if (weightAtResult > 0.0) {
      bool condition = false;
      SC_TRY(sc_is_left_at_with_fields(columns, row, &condition));
      if (!condition) {
        *result = true;
        return SC_OK;
      }
    }
  }
  *result = false;
  return SC_OK;
}

SC_INLINE sc_status sc_read_sample(sc_with_floor_result_optional_double_array columns,
    sc_read_sample_result *result) {
  const sc_loglogistic_double_array values =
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
  bool hasLeft = false;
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
    SC_TRY(sc_weight_at_for_has_right_rows(columns, row, &weight));
    if (weight == 0.0) {
      continue;
    }
    count += weight;
    bool condition = false;
    SC_TRY(sc_is_left_at_with_fields(columns, row, &condition));
    if (condition) {
      hasLeft = true;
    } else {
      double value = 0.0;
      if (censoring.kind == is_undefined) {
        value = weight;
      } else {
        SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
        value = weight * (1.0 - censoring.as.array.data[row]);
      }
      failures += value;
    }
    if (values.data[row] < min) {
      min = values.data[row];
    }
    if (values.data[row] > max) {
      max = values.data[row];
    }
  }
  if (count == 0.0) {
    return sc_fail(sc_loglogistic_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_loglogistic_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_loglogistic_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    if (!hasLeft) {
      return sc_fail(sc_loglogistic_NO_ESTIMATE);
    }
    bool condition = false;
    SC_TRY(sc_has_right_rows(columns, &condition));
    if (!condition) {
      return sc_fail(sc_loglogistic_NO_ESTIMATE_2);
    }
  }
  *result = (sc_read_sample_result){
      .values = values, .censoring = censoring, .frequency = frequency, .floor = floor,
      .count = count, .failures = failures, .hasLeft = hasLeft, .min = min, .max = max};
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

static sc_loglogistic_double_array sc_array_fill_of_int(sc_loglogistic_double_array list,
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_loglogistic_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_shrink(sc_read_sample_result sample, double shrink,
    sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight, SC_CHOOSE(flag != 0.0, 0.0, sc_log(x) * shrink), 0);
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

SC_INLINE void sc_add_by_rows_at(sc_loglogistic_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_shrink(const sc_read_sample_result *sample, double shrink,
    sc_loglogistic_double_array sums) {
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
        isCensoredAtResult ? 0.0 : sc_log(x) * shrink, 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_loglogistic_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_loglogistic_double_array sums, int32_t k) {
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
  const sc_loglogistic_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shrink(*sample, shrink, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shrink(sample, shrink, sums));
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
  const double y = sc_log(x) * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      counts ? sc_abs(y - centre) : 0.0, counts ? 1 : 0, isCensored ? 0.0 : top - y};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_and_int32_and_double sc_frame_of_at_in_lanes(double shrink, double centre,
    double top, double x, bool isCensored, bool isLeft) {
  const double y = sc_log(x) * shrink;
  const bool counts = !isCensored || (y > centre) != isLeft;
  return (double_and_int32_and_double){
      SC_CHOOSE(counts, sc_abs(y - centre), 0.0), counts ? 1 : 0,
      SC_CHOOSE(isCensored, 0.0, top - y)};
}
#else
#define sc_frame_of_at_in_lanes sc_frame_of_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_centre(sc_read_sample_result sample, double shrink,
    double centre, double top, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      const double_and_int32_and_double forEachList =
          sc_frame_of_at_in_lanes(shrink, centre, top, values.data[lane], flag != 0.0, flag < 0.0);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at(sums, lane, weight, (double)forEachList.item1, 1);
      sc_add_by_blocks_at(sums, lane, weight, forEachList.item2, 2);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_is_left_at_of_optional_double_array(optional_double_array censoring,
    int32_t row, bool *result) {
  if (censoring.kind != is_undefined) {
    SC_FAIL_IF(row >= censoring.as.array.length, SC_INDEX_OUT_OF_RANGE);
    *result = censoring.as.array.data[row] < 0.0;
    return SC_OK;
  } else {
    *result = false;
    return SC_OK;
  }
}

SC_INLINE sc_status sc_add_by_rows_with_centre(const sc_read_sample_result *sample, double shrink,
    double centre, double top, sc_loglogistic_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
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
SC_INLINE sc_status sc_sum_terms_with_centre(sc_workspace *workspace,
    const sc_read_sample_result *sample, double shrink, double centre, double top,
    double_triple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_loglogistic_double_array sums = {(double *)sc_take(workspace, 48, sizeof(double)), 48};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)48 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_centre(*sample, shrink, centre, top, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_centre(sample, shrink, centre, top, sums));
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
    return sc_fail(sc_loglogistic_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of_not_is_widest(sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      if (sample->hasLeft) {
        return sc_fail(sc_loglogistic_NO_ESTIMATE_3);
      }
      return sc_fail(sc_loglogistic_NO_ESTIMATE_4);
    }
  }
  const double shrink = sc_normaliser_over(sc_log(sample->min), sc_log(sample->max));
  double total = 0.0;
  SC_TRY(sc_sum_terms_with_shrink(sample, shrink, &total));
  double centre = total / sample->failures;
  if (sample->hasLeft) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of_is_widest(sample, &spanOfResult));
    const double low = sc_log(spanOfResult.item0) * shrink;
    const double high = sc_log(spanOfResult.item1) * shrink;
    if (low == high) {
      return sc_fail(sc_loglogistic_DEGENERATE_SAMPLE);
    }
    if (sample->failures == 0.0) {
      centre = (low + high) / 2.0;
    }
  }
  const double top = sc_log(sample->max) * shrink;
  double_triple sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_centre(workspace, sample, shrink, centre, top, &sumTermsResult));
  const double distance = sumTermsResult.item0;
  const double count = sumTermsResult.item1;
  const double depth = sumTermsResult.item2;
  if (depth == 0.0 && !sample->hasLeft) {
    return sc_fail(sc_loglogistic_DEGENERATE_SAMPLE);
  }
  *result = (sc_frame_of_result){.shrink = shrink, .centre = centre, .spread = distance / count};
  return SC_OK;
}

SC_IN_LOOP void sc_array_for_each_with_lane(const double_quintuple *list,
    sc_loglogistic_double_array sums, int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
}

SC_INLINE double sc_fit_location_scale(const sc_prepared_fit_location_scale *prepared, double x) {
  return prepared->b * ((sc_log(x) * prepared->shrink - prepared->centre) / prepared->spread) -
      prepared->a;
}

/* Both tails at z and their logarithms, from one exponential and one logarithm. */
SC_IN_LOOP sc_logistic_tails_result sc_logistic_tails(double z) {
  const double odds = sc_exp(-sc_abs(z));
  const double larger = 1.0 / (1.0 + odds);
  return (sc_logistic_tails_result){
      .lower = z < 0.0 ? odds * larger : larger, .upper = z < 0.0 ? larger : odds * larger};
}

#if SC_HAS_VECTORS
SC_IN_LOOP sc_logistic_tails_result sc_logistic_tails_in_lanes(double z) {
  const double odds = sc_exp(-sc_abs(z));
  const double larger = 1.0 / (1.0 + odds);
  return (sc_logistic_tails_result){
      .lower = SC_CHOOSE(z < 0.0, odds * larger, larger),
      .upper = SC_CHOOSE(z < 0.0, larger, odds * larger)};
}
#else
#define sc_logistic_tails_in_lanes sc_logistic_tails
#endif

SC_IN_LOOP double_pair sc_logistic_terms_not_is_left(double z, bool isCensored) {
  const sc_logistic_tails_result fields = sc_logistic_tails(z);
  return isCensored
      ? ((double_pair){-fields.lower, -fields.lower * fields.upper})
      : ((double_pair){fields.upper - fields.lower, -2.0 * fields.lower * fields.upper});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_logistic_terms_in_lanes_not_is_left(double z, bool isCensored) {
  const sc_logistic_tails_result fields = sc_logistic_tails_in_lanes(z);
  return isCensored
      ? ((double_pair){-fields.lower, -fields.lower * fields.upper})
      : ((double_pair){fields.upper - fields.lower, -2.0 * fields.lower * fields.upper});
}
#else
#define sc_logistic_terms_in_lanes_not_is_left sc_logistic_terms_not_is_left
#endif

SC_IN_LOOP double_quintuple sc_expand_at_terms_with_standardise(
    const sc_prepared_fit_location_scale *standardise, double x, bool isCensored) {
  const double z = sc_fit_location_scale(standardise, x);
  const double_pair items = sc_logistic_terms_not_is_left(z, isCensored);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_terms_in_lanes_with_standardise(
    const sc_prepared_fit_location_scale *standardise, double x, bool isCensored) {
  const double z = sc_fit_location_scale(standardise, x);
  const double_pair items = sc_logistic_terms_in_lanes_not_is_left(z, isCensored);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_terms_in_lanes_with_standardise sc_expand_at_terms_with_standardise
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_standardise(sc_read_sample_result sample,
    sc_prepared_fit_location_scale standardise, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_terms_in_lanes_with_standardise(&standardise, values.data[lane],
              flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

static void sc_array_for_each_of_optional_double_array(const double_quintuple *list,
    sc_loglogistic_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
}

SC_INLINE sc_status sc_add_by_rows_with_standardise(const sc_read_sample_result *sample,
    const sc_prepared_fit_location_scale *standardise, sc_loglogistic_double_array sums) {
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
  const sc_loglogistic_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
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

SC_IN_LOOP double_pair sc_logistic_terms(double z, bool isCensored, bool isLeft) {
  const sc_logistic_tails_result fields = sc_logistic_tails(z);
  return isCensored
      ? ((double_pair){isLeft ? fields.upper : -fields.lower, -fields.lower * fields.upper})
      : ((double_pair){fields.upper - fields.lower, -2.0 * fields.lower * fields.upper});
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_logistic_terms_in_lanes(double z, bool isCensored, bool isLeft) {
  const sc_logistic_tails_result fields = sc_logistic_tails_in_lanes(z);
  return isCensored
      ? ((double_pair){
          SC_CHOOSE(isLeft, fields.upper, -fields.lower), -fields.lower * fields.upper})
      : ((double_pair){fields.upper - fields.lower, -2.0 * fields.lower * fields.upper});
}
#else
#define sc_logistic_terms_in_lanes sc_logistic_terms
#endif

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_by_fit_location_scale(
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *prepared, double x, bool isCensored,
    bool isLeft) {
  const double z = sc_fit_location_scale(&prepared->terms.standardise, x);
  const double_pair items = sc_logistic_terms(z, isCensored, prepared->sample.hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_by_fit_location_scale(
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *prepared, double x, bool isCensored,
    bool isLeft) {
  const double z = sc_fit_location_scale(&prepared->terms.standardise, x);
  const double_pair items =
      sc_logistic_terms_in_lanes(z, isCensored, prepared->sample.hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_fit_location_scale sc_sum_sided_terms_at_by_fit_location_scale
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms_by_array_for_each(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms_of_prepared_expand_at terms, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_by_fit_location_scale(&terms, values.data[lane],
              flag != 0.0, flag < 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_terms(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms_of_prepared_expand_at *terms,
    sc_loglogistic_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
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
  const sc_loglogistic_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms_by_array_for_each(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms(sample, terms, sums));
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
    return sc_fail(sc_loglogistic_NO_ESTIMATE_5);
  }
  if (outcome == 3) {
    return sc_fail(sc_loglogistic_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_loglogistic_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_loglogistic_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_loglogistic_NO_ESTIMATE_6);
}

SC_IN_LOOP double_quintuple sc_expand_at_terms_with_mu(double mu, double sigma, double x,
    bool isCensored) {
  const double z = (sc_log(x) - mu) / sigma;
  const double_pair items = sc_logistic_terms_not_is_left(z, isCensored);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_expand_at_terms_in_lanes_with_mu(double mu, double sigma, double x,
    bool isCensored) {
  const double z = (sc_log(x) - mu) / sigma;
  const double_pair items = sc_logistic_terms_in_lanes_not_is_left(z, isCensored);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_expand_at_terms_in_lanes_with_mu sc_expand_at_terms_with_mu
#endif

SC_VECTORISED sc_status sc_add_by_blocks_by_expand_at_terms(sc_read_sample_result sample, double mu,
    double sigma, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_expand_at_terms_in_lanes_with_mu(mu, sigma, values.data[lane], flag != 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_expand_at_terms(const sc_read_sample_result *sample,
    double mu, double sigma, sc_loglogistic_double_array sums) {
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
SC_INLINE sc_status sc_sum_terms_by_expand_at_terms(sc_workspace *workspace,
    const sc_read_sample_result *sample, double mu, double sigma, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_loglogistic_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)80 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_expand_at_terms(*sample, mu, sigma, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_expand_at_terms(sample, mu, sigma, sums));
  }
  *result = (double_quintuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4)};
  workspace->next = before_call;
  return SC_OK;
}

SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_with_mu(double mu, double sigma, bool hasLeft,
    double x, bool isCensored, bool isLeft) {
  const double z = (sc_log(x) - mu) / sigma;
  const double_pair items = sc_logistic_terms(z, isCensored, hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_quintuple sc_sum_sided_terms_at_in_lanes_with_mu(double mu, double sigma,
    bool hasLeft, double x, bool isCensored, bool isLeft) {
  const double z = (sc_log(x) - mu) / sigma;
  const double_pair items = sc_logistic_terms_in_lanes(z, isCensored, hasLeft && isLeft);
  const double slope = items.item0;
  const double curvature = items.item1;
  return (double_quintuple){-slope, slope * z, curvature, -curvature * z, curvature * z * z};
}
#else
#define sc_sum_sided_terms_at_in_lanes_with_mu sc_sum_sided_terms_at_with_mu
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_bool(sc_read_sample_result sample, double mu,
    double sigma, bool hasLeft, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_array_for_each_with_lane(SC_TEMPORARY(double_quintuple,
          sc_sum_sided_terms_at_in_lanes_with_mu(mu, sigma, hasLeft, values.data[lane], flag != 0.0,
              flag < 0.0)),
          sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_bool(const sc_read_sample_result *sample, double mu,
    double sigma, bool hasLeft, sc_loglogistic_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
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
  const sc_loglogistic_double_array sums = {(double *)sc_take(workspace, 80, sizeof(double)), 80};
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
    return sc_sum_terms_by_expand_at_terms(workspace, sample, mu, sigma, result);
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
static bool sc_factorise(sc_loglogistic_double_array factor, double outcome_part, double rates1,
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
static void sc_solve_factored(sc_loglogistic_double_array factor, sc_loglogistic_double_array x) {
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
    sc_loglogistic_double_array entries, int32_t j) {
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
  const sc_loglogistic_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_loglogistic_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_loglogistic_double_array list = {array_items, 4};
  const sc_loglogistic_double_array entries = sc_array_fill_of_double(list, SC_NAN);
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

#if SC_HAS_VECTORS
SC_INLINE double sc_log_pdf_in_lanes(sc_prepared_log_pdf prepared, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY,
      sc_burrLogKernel(sc_log(x) - prepared.mu, prepared.shape, 1.0) + prepared.logFactor);
}
#else
#define sc_log_pdf_in_lanes sc_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_shape(sc_read_sample_result sample, double mu,
    double shape, double logFactor, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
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
          sc_log_pdf_in_lanes(
              (sc_prepared_log_pdf){.mu = mu, .shape = shape, .logFactor = logFactor},
              values.data[lane]),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_shape(const sc_read_sample_result *sample, double mu,
    double shape, double logFactor, sc_loglogistic_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_log_pdf((sc_prepared_log_pdf){.mu = mu, .shape = shape, .logFactor = logFactor},
            sample->values.data[row]),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shape(const sc_read_sample_result *sample, double mu,
    double shape, double logFactor, double_single *result) {
  double sums_items[16];
  const sc_loglogistic_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shape(*sample, mu, shape, logFactor, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shape(sample, mu, shape, logFactor, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_formula_in_lanes(double mu, double sigma, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, (sc_log(x) - mu) / sigma);
}
#else
#define sc_formula_in_lanes sc_formula
#endif

SC_IN_LOOP double sc_from_log_odds(double mu, double sigma, double x) {
  return 0.0 - sc_log1pexp(sc_formula(mu, sigma, x));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_log_odds_in_lanes(double mu, double sigma, double x) {
  return 0.0 - sc_log1pexp(sc_formula_in_lanes(mu, sigma, x));
}
#else
#define sc_from_log_odds_in_lanes sc_from_log_odds
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_shape_with_sigma(sc_read_sample_result sample,
    double mu, double sigma, double logPdfMu, double shape, double logFactor,
    sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
          SC_CHOOSE(flag != 0.0, sc_from_log_odds_in_lanes(mu, sigma, x),
              sc_log_pdf_in_lanes(
                  (sc_prepared_log_pdf){.mu = logPdfMu, .shape = shape, .logFactor = logFactor},
                  x)),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_shape_with_sigma(const sc_read_sample_result *sample,
    double mu, double sigma, double logPdfMu, double shape, double logFactor,
    sc_loglogistic_double_array sums) {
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
            ? sc_from_log_odds(mu, sigma, x)
            : sc_log_pdf(
                (sc_prepared_log_pdf){.mu = logPdfMu, .shape = shape, .logFactor = logFactor}, x),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_shape_with_sigma(const sc_read_sample_result *sample,
    double mu, double sigma, double logPdfMu, double shape, double logFactor, double *result) {
  double sums_items[16];
  const sc_loglogistic_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_shape_with_sigma(*sample, mu, sigma, logPdfMu, shape, logFactor,
        sums));
  } else {
    SC_TRY(sc_add_by_rows_with_shape_with_sigma(sample, mu, sigma, logPdfMu, shape, logFactor,
        sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_IN_LOOP double sc_sum_sided_terms_at_by_formula(
    const sc_prepared_sum_sided_terms_of_from_log_odds *prepared, double x, bool isCensored,
    bool isLeft) {
  return prepared->sample.hasLeft && isLeft
      ? 0.0 - sc_log1pexp(-sc_formula(prepared->terms.logCdf.mu, prepared->terms.logCdf.sigma, x))
      : isCensored
      ? sc_from_log_odds(prepared->terms.logSurvival.mu, prepared->terms.logSurvival.sigma, x)
      : sc_log_pdf((sc_prepared_log_pdf){
          .mu = prepared->terms.mu, .shape = prepared->terms.shape,
          .logFactor = prepared->terms.logFactor},
          x);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_sum_sided_terms_at_in_lanes_by_formula(
    const sc_prepared_sum_sided_terms_of_from_log_odds *prepared, double x, bool isCensored,
    bool isLeft) {
  return SC_CHOOSE(prepared->sample.hasLeft && isLeft,
      0.0 -
          sc_log1pexp(
              -sc_formula_in_lanes(prepared->terms.logCdf.mu, prepared->terms.logCdf.sigma, x)),
      SC_CHOOSE(isCensored,
          sc_from_log_odds_in_lanes(prepared->terms.logSurvival.mu,
              prepared->terms.logSurvival.sigma, x),
          sc_log_pdf_in_lanes((sc_prepared_log_pdf){
              .mu = prepared->terms.mu, .shape = prepared->terms.shape,
              .logFactor = prepared->terms.logFactor},
              x)));
}
#else
#define sc_sum_sided_terms_at_in_lanes_by_formula sc_sum_sided_terms_at_by_formula
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms_by_formula(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms_of_from_log_odds terms, sc_loglogistic_double_array sums) {
  double values_items[16];
  const sc_loglogistic_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_loglogistic_double_array list = {array_items, 16};
  const sc_loglogistic_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_loglogistic_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight,
          sc_sum_sided_terms_at_in_lanes_by_formula(&terms, values.data[lane], flag != 0.0,
              flag < 0.0),
          0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_of_prepared_sum_sided_terms_of_from_log_odds(
    const sc_read_sample_result *sample, const sc_prepared_sum_sided_terms_of_from_log_odds *terms,
    sc_loglogistic_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_sum_sided_terms_at_by_formula(terms, sample->values.data[row], isCensoredAtResult,
            isLeftAtResult),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_sum_sided_terms_of_from_log_odds(
    const sc_read_sample_result *sample, const sc_prepared_sum_sided_terms_of_from_log_odds *terms,
    double *result) {
  double sums_items[16];
  const sc_loglogistic_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms_by_formula(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_prepared_sum_sided_terms_of_from_log_odds(sample, terms, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms_by_from_log_odds(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_with_shape_with_sigma(sample, terms->logSurvival.mu,
        terms->logSurvival.sigma, terms->mu, terms->shape, terms->logFactor, &sumTermsResult));
    *result = (double_single){sumTermsResult};
    return SC_OK;
  }
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_of_prepared_sum_sided_terms_of_from_log_odds(sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms_of_from_log_odds,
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

SC_VECTORISED sc_loglogistic_status sc_loglogistic_try_pdf_array(const double *x, size_t x_length,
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
    const double shape = sc_at_most(1.0 / sigma, 1.7976931348623157e+308);
    const double logFactor = -mu - sc_log(sigma);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_exp(sc_log_pdf_for_loglogistic_try_pdf_array(
          (sc_prepared_log_pdf){.mu = mu, .shape = shape, .logFactor = logFactor}, x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loglogistic_status sc_loglogistic_try_cdf_array(const double *x, size_t x_length,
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] =
          sc_logistic_cdf_in_lanes(sc_formula_for_loglogistic_try_cdf_array(mu, sigma, x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loglogistic_status sc_loglogistic_try_survival_array(const double *x,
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] =
          sc_logistic_cdf_in_lanes(-sc_formula_for_loglogistic_try_cdf_array(mu, sigma, x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loglogistic_status sc_loglogistic_try_icdf_array(const double *probability,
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
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_loglogistic_try_icdf_array(mu, sigma, probability[i]);
    }
  }
  return SC_OK;
}

static sc_loglogistic_status sc_loglogistic_try_fit(const double *data, size_t data_length,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_LOGLOGISTIC_FIT_WORKSPACE_SIZE(data_length)));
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
    return sc_fail(sc_loglogistic_OUTSIDE_SUPPORT_2);
  }
  sc_frame_of_result frame = SC_ZERO;
  SC_TRY(sc_frame_of(&arena, &sample, &frame));
  const double width =
      (sc_log(sample.max) * frame.shrink - sc_log(sample.min) * frame.shrink) / frame.spread;
  const double leastB =
      sample.hasLeft && sample.failures == 0.0 ? 1.4901161193847656e-8 / width : 0.0;
  sc_maximise_affine_result maximiseAffineResult = SC_ZERO;
  SC_TRY(sc_maximise_affine(&arena, &sample, frame.shrink, frame.centre, frame.spread, leastB,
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
  double sigma = 0.0;
  SC_TRY(sc_representable(frame.spread * scale / frame.shrink, &sigma));
  double_quintuple sumSidedTermsResult = SC_ZERO;
  SC_TRY(sc_sum_sided_terms_of_double(&arena, &sample, mu, sigma, &sumSidedTermsResult));
  const double byA = sumSidedTermsResult.item0;
  const double byB = sumSidedTermsResult.item1;
  const double byAA = sumSidedTermsResult.item2;
  const double byAB = sumSidedTermsResult.item3;
  const double byBB = sumSidedTermsResult.item4;
  const double across = -byAB - byA;
  const double_pair_pair covariance = sc_covariance_from_hessian(byAA, across, across,
      byBB - sample.failures + 2.0 * (byB + sample.failures), sigma, sigma);
  const double shape = sc_at_most(1.0 / sigma, 1.7976931348623157e+308);
  const double logFactor = -mu - sc_log(sigma);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_shape(&sample, mu, shape, logFactor, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    double_single negativeLogLikelihoodSumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms_by_from_log_odds(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .logCdf = {.mu = mu, .sigma = sigma}, .logSurvival = {.mu = mu, .sigma = sigma},
                .mu = mu, .shape = shape, .logFactor = logFactor}),
        &negativeLogLikelihoodSumSidedTermsResult));
    const double sum = negativeLogLikelihoodSumSidedTermsResult.item0;
    negloglik = 0.0 - sum;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = covariance};
  sc_write_fit_at_of_prepared_write_fit(&visit, mu, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, sigma, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_loglogistic_status sc_loglogistic_try_intervals(const double *fit, double *lower,
    double *upper, double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_loglogistic_INVALID_OPTION_4);
  }
  const double compared_part = fit[0];
  const double value = fit[1];
  const double variance = fit[2];
  const double factor_part = fit[5];
  if (!sc_is_finite(compared_part)) {
    return sc_fail(sc_loglogistic_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain(value)) {
    return sc_fail(sc_loglogistic_INVALID_PARAMETER_2);
  }
  const double reach = sc_margin(variance, alpha);
  const double factor = factor_part == 0.0 ? 1.0 : sc_exp(sc_margin(factor_part, alpha) / value);
  const double cutToRangeLower = value / factor;
  const double cutToRangeUpper = value * factor;
  const double low = compared_part - reach;
  const double high = compared_part + reach;
  const double intervals_low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  lower[0] = low;
  upper[0] = high;
  lower[1] = intervals_low;
  upper[1] = cutToRangeUpper;
  return SC_OK;
}

double sc_loglogistic_pdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma)
      ? sc_exp(sc_log_pdf(sc_loglogistic_pdf_of_double(mu, sigma).logDensity, x))
      : SC_NAN;
}

double sc_loglogistic_cdf(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? sc_logistic_cdf_of_double(sc_formula(mu, sigma, x)) : SC_NAN;
}

double sc_loglogistic_survival(double x, double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? sc_logistic_cdf_of_double(-sc_formula(mu, sigma, x)) : SC_NAN;
}

double sc_loglogistic_icdf(double probability, double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? sc_on_probabilities(mu, sigma, probability) : SC_NAN;
}

double sc_loglogistic_mean(double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? sc_mean(mu, sigma) : SC_NAN;
}

double sc_loglogistic_variance(double mu, double sigma) {
  return sc_are_valid(mu, sigma) ? sc_burr_variance_k1(mu, sigma) : SC_NAN;
}

sc_status sc_loglogistic_pdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_loglogistic_try_pdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_loglogistic_cdf_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_loglogistic_try_cdf_array(x, count, results, count, mu, sigma);
}

sc_status sc_loglogistic_survival_array(const double *x, size_t count, double mu, double sigma,
    double *results) {
  return sc_loglogistic_try_survival_array(x, count, results, count, mu, sigma);
}

sc_status sc_loglogistic_icdf_array(const double *probability, size_t count, double mu,
    double sigma, double *results) {
  return sc_loglogistic_try_icdf_array(probability, count, results, count, mu, sigma);
}

sc_status sc_loglogistic_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_loglogistic_fit_result *fit, void *workspace,
    size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_loglogistic_try_fit(data, count, censoring, censoring == NULL ? 0u : count,
      frequency, frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_loglogistic_cause_status(fit->cause);
}

const char *sc_loglogistic_fit_message(const sc_loglogistic_fit_result *fit) {
  return sc_loglogistic_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_loglogistic_intervals(const sc_loglogistic_fit_result *fit, double alpha,
    double lower[2], double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_loglogistic_cause_status(sc_loglogistic_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_loglogistic)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_pdf)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_cdf)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_survival)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_icdf)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_mean)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_variance)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_pdf_array)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_cdf_array)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_survival_array)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_icdf_array)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_fit)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_fit_message)
SC_MEND_EXPORTED(sc_loglogistic, sc_loglogistic_intervals)
SC_MEND(sc_loglogistic, sc_loglogistic_cause_message)
SC_MEND(sc_loglogistic, sc_loglogistic_cause_status)
SC_MEND(sc_loglogistic, sc_is_in_domain)
SC_MEND(sc_loglogistic, sc_are_valid)
SC_MEND(sc_loglogistic, sc_log_pdf)
SC_MEND(sc_loglogistic, sc_loglogistic_pdf_of_double)
SC_MEND(sc_loglogistic, sc_logistic_cdf_of_double)
SC_MEND(sc_loglogistic, sc_logistic_cdf_in_lanes)
SC_MEND(sc_loglogistic, sc_formula)
SC_MEND(sc_loglogistic, sc_logit)
SC_MEND(sc_loglogistic, sc_logit_in_lanes)
SC_MEND(sc_loglogistic, sc_on_probabilities)
SC_MEND(sc_loglogistic, sc_mean)
SC_MEND(sc_loglogistic, sc_burr_variance_k1)
SC_MEND(sc_loglogistic, sc_log_pdf_for_loglogistic_try_pdf_array)
SC_MEND(sc_loglogistic, sc_formula_for_loglogistic_try_cdf_array)
SC_MEND(sc_loglogistic, sc_on_probabilities_for_loglogistic_try_icdf_array)
SC_MEND(sc_loglogistic, sc_check_censoring)
SC_MEND(sc_loglogistic, sc_check_frequency)
SC_MEND(sc_loglogistic, sc_array_fill_of_double)
SC_MEND(sc_loglogistic, sc_take_of_array)
SC_MEND(sc_loglogistic, sc_extremes_by_lanes)
SC_MEND(sc_loglogistic, sc_weight_at_for_has_right_rows)
SC_MEND(sc_loglogistic, sc_is_left_at_with_fields)
SC_MEND(sc_loglogistic, sc_has_right_rows)
SC_MEND(sc_loglogistic, sc_read_sample)
SC_MEND(sc_loglogistic, sc_weight_at_of_read_sample_result)
SC_MEND(sc_loglogistic, sc_span_of_not_is_widest)
SC_MEND(sc_loglogistic, sc_normaliser)
SC_MEND(sc_loglogistic, sc_normaliser_over)
SC_MEND(sc_loglogistic, sc_array_fill_of_int)
SC_MEND(sc_loglogistic, sc_is_plain_sample)
SC_MEND(sc_loglogistic, sc_add_by_blocks_at)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_shrink)
SC_MEND(sc_loglogistic, sc_is_censored_at)
SC_MEND(sc_loglogistic, sc_add_by_rows_at)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_shrink)
SC_MEND(sc_loglogistic, sc_sum_of_lanes)
SC_MEND(sc_loglogistic, sc_sum_terms_at)
SC_MEND(sc_loglogistic, sc_sum_terms_with_shrink)
SC_MEND(sc_loglogistic, sc_span_of_is_widest)
SC_MEND(sc_loglogistic, sc_frame_of_at)
SC_MEND(sc_loglogistic, sc_frame_of_at_in_lanes)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_centre)
SC_MEND(sc_loglogistic, sc_is_left_at_of_optional_double_array)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_centre)
SC_MEND(sc_loglogistic, sc_sum_terms_with_centre)
SC_MEND(sc_loglogistic, sc_frame_of)
SC_MEND(sc_loglogistic, sc_array_for_each_with_lane)
SC_MEND(sc_loglogistic, sc_fit_location_scale)
SC_MEND(sc_loglogistic, sc_logistic_tails)
SC_MEND(sc_loglogistic, sc_logistic_tails_in_lanes)
SC_MEND(sc_loglogistic, sc_logistic_terms_not_is_left)
SC_MEND(sc_loglogistic, sc_logistic_terms_in_lanes_not_is_left)
SC_MEND(sc_loglogistic, sc_expand_at_terms_with_standardise)
SC_MEND(sc_loglogistic, sc_expand_at_terms_in_lanes_with_standardise)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_standardise)
SC_MEND(sc_loglogistic, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_standardise)
SC_MEND(sc_loglogistic, sc_sum_terms_with_standardise)
SC_MEND(sc_loglogistic, sc_logistic_terms)
SC_MEND(sc_loglogistic, sc_logistic_terms_in_lanes)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_by_fit_location_scale)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_in_lanes_by_fit_location_scale)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_terms_by_array_for_each)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_terms)
SC_MEND(sc_loglogistic, sc_sum_terms_by_fit_location_scale)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_of_prepared_expand_at)
SC_MEND(sc_loglogistic, sc_maximise_affine)
SC_MEND(sc_loglogistic, sc_require_maximum)
SC_MEND(sc_loglogistic, sc_representable)
SC_MEND(sc_loglogistic, sc_expand_at_terms_with_mu)
SC_MEND(sc_loglogistic, sc_expand_at_terms_in_lanes_with_mu)
SC_MEND(sc_loglogistic, sc_add_by_blocks_by_expand_at_terms)
SC_MEND(sc_loglogistic, sc_add_by_rows_by_expand_at_terms)
SC_MEND(sc_loglogistic, sc_sum_terms_by_expand_at_terms)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_with_mu)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_in_lanes_with_mu)
SC_MEND(sc_loglogistic, sc_add_by_blocks_of_bool)
SC_MEND(sc_loglogistic, sc_add_by_rows_of_bool)
SC_MEND(sc_loglogistic, sc_sum_terms_of_bool)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_of_double)
SC_MEND(sc_loglogistic, sc_is_held)
SC_MEND(sc_loglogistic, sc_factorise)
SC_MEND(sc_loglogistic, sc_solve_factored)
SC_MEND(sc_loglogistic, sc_covariance_from_hessian_at)
SC_MEND(sc_loglogistic, sc_covariance_from_hessian)
SC_MEND(sc_loglogistic, sc_log_pdf_in_lanes)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_shape)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_shape)
SC_MEND(sc_loglogistic, sc_sum_terms_with_shape)
SC_MEND(sc_loglogistic, sc_formula_in_lanes)
SC_MEND(sc_loglogistic, sc_from_log_odds)
SC_MEND(sc_loglogistic, sc_from_log_odds_in_lanes)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_shape_with_sigma)
SC_MEND(sc_loglogistic, sc_add_by_rows_with_shape_with_sigma)
SC_MEND(sc_loglogistic, sc_sum_terms_with_shape_with_sigma)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_by_formula)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_at_in_lanes_by_formula)
SC_MEND(sc_loglogistic, sc_add_by_blocks_with_terms_by_formula)
SC_MEND(sc_loglogistic, sc_add_by_rows_of_prepared_sum_sided_terms_of_from_log_odds)
SC_MEND(sc_loglogistic, sc_sum_terms_of_prepared_sum_sided_terms_of_from_log_odds)
SC_MEND(sc_loglogistic, sc_sum_sided_terms_by_from_log_odds)
SC_MEND(sc_loglogistic, sc_write_fit_at_with_j)
SC_MEND(sc_loglogistic, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_loglogistic, sc_margin)
SC_MEND(sc_loglogistic, sc_loglogistic_try_pdf_array)
SC_MEND(sc_loglogistic, sc_loglogistic_try_cdf_array)
SC_MEND(sc_loglogistic, sc_loglogistic_try_survival_array)
SC_MEND(sc_loglogistic, sc_loglogistic_try_icdf_array)
SC_MEND(sc_loglogistic, sc_loglogistic_try_fit)
SC_MEND(sc_loglogistic, sc_loglogistic_try_intervals)
SC_MEND_END
#endif

