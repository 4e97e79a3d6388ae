/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Exponential: mu is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_exponential_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_exponential_SIZE_MISMATCH = 32,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_exponential_INVALID_OPTION = 33,
  /* frequency and data have different numbers of values */
  sc_exponential_SIZE_MISMATCH_2 = 34,
  /* frequency must be whole numbers, zero or more */
  sc_exponential_INVALID_OPTION_2 = 35,
  /* data has no value to fit */
  sc_exponential_EMPTY_SAMPLE = 36,
  /* data has an infinite value */
  sc_exponential_OUTSIDE_SUPPORT = 37,
  /* the total frequency is so large that sums overflow */
  sc_exponential_INVALID_OPTION_3 = 38,
  /* every value of data is censored */
  sc_exponential_NO_ESTIMATE = 39,
  /* every value of data is censored, on the same side */
  sc_exponential_NO_ESTIMATE_2 = 40,
  /* data for Exponential must not be negative */
  sc_exponential_OUTSIDE_SUPPORT_2 = 41,
  /* data for Exponential must not be all zero */
  sc_exponential_DEGENERATE_SAMPLE = 42,
  /* Exponential has no finite estimate: one value agrees with every row of data */
  sc_exponential_NO_ESTIMATE_3 = 43,
  /* data for Exponential cannot be left-censored at 0 */
  sc_exponential_OUTSIDE_SUPPORT_3 = 44,
  /* the Exponential fit did not converge within maxIter */
  sc_exponential_NO_CONVERGENCE_2 = 45,
  /* the Exponential estimate is beyond the range of a double: rescale data */
  sc_exponential_NO_ESTIMATE_4 = 46,
  /* alpha must be between 0 and 1 */
  sc_exponential_INVALID_OPTION_4 = 47,
  /* mu of Exponential must be positive and finite */
  sc_exponential_INVALID_PARAMETER = 48
};

typedef struct {
  double *data;
  int32_t length;
} sc_exponential_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_one_plus_result;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_exponential_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_exponential_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_exponential_double_array values;
  sc_exponential_double_array censoring;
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
  sc_exponential_double_array values;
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
} double_single;

typedef struct {
  double scale;
} sc_prepared_exponential_log_cumulative;

typedef struct {
  double mu;
  sc_prepared_exponential_log_cumulative logCumulative;
} sc_prepared_from_hazard_log_cdf;

typedef struct {
  double mu;
} sc_prepared_from_hazard_log_survival;

typedef struct {
  sc_prepared_from_hazard_log_cdf logCdf;
  sc_prepared_from_hazard_log_survival logSurvival;
  double mu;
  double logMu;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_prepared_negative_log_likelihood terms;
  sc_read_sample_result sample;
} sc_prepared_sum_sided_terms;

static const char *sc_exponential_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_exponential_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_exponential_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_exponential_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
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
    case sc_exponential_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_exponential_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_exponential_NO_ESTIMATE_2:
      found = "every value of data is censored, on the same side";
      break;
    case sc_exponential_OUTSIDE_SUPPORT_2:
      found = "data for Exponential must not be negative";
      break;
    case sc_exponential_DEGENERATE_SAMPLE:
      found = "data for Exponential must not be all zero";
      break;
    case sc_exponential_NO_ESTIMATE_3:
      found = "Exponential has no finite estimate: one value agrees with every row of data";
      break;
    case sc_exponential_OUTSIDE_SUPPORT_3:
      found = "data for Exponential cannot be left-censored at 0";
      break;
    case sc_exponential_NO_CONVERGENCE_2:
      found = "the Exponential fit did not converge within maxIter";
      break;
    case sc_exponential_NO_ESTIMATE_4:
      found = "the Exponential estimate is beyond the range of a double: rescale data";
      break;
    case sc_exponential_INVALID_OPTION_4:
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
    case sc_exponential_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_exponential_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_exponential_OUTSIDE_SUPPORT:
    case sc_exponential_OUTSIDE_SUPPORT_2:
    case sc_exponential_OUTSIDE_SUPPORT_3:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_exponential_NO_ESTIMATE:
    case sc_exponential_NO_ESTIMATE_2:
    case sc_exponential_NO_ESTIMATE_3:
    case sc_exponential_NO_ESTIMATE_4:
      found = SC_NO_ESTIMATE;
      break;
    case sc_exponential_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_exponential_NO_CONVERGENCE_2:
      found = SC_NO_CONVERGENCE;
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

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_IN_LOOP double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

static double sc_exponential_pdf_of_double(double mu, double x) {
  return x < 0.0 ? 0.0 : sc_expOver(-x / mu, mu);
}

/* 1 − exp(−h) for h ≥ 0, within 1 ulp. On this side expm1 needs few of its precautions. */
SC_IN_LOOP double sc_exp_complement(double h) {
  const double bounded = sc_at_most(h, 40.0);
  const double shifted = 6755399441055744.0 - bounded * 1.4426950408889634;
  const double k = 6755399441055744.0 - shifted;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double fall = high - (sc_exp_bend(low - high) + low);
  const double power = sc_power_in(shifted);
  return power * fall + (1.0 - power);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_exp_complement_in_lanes(double h) {
  const double bounded = sc_at_most(h, sc_held(40.0));
  const double shifted = 6755399441055744.0 - bounded * 1.4426950408889634;
  const double k = 6755399441055744.0 - shifted;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double fall = high - (sc_exp_bend(low - high) + low);
  const double power = sc_power_in(shifted);
  return power * fall + (1.0 - power);
}
#else
#define sc_exp_complement_in_lanes sc_exp_complement
#endif

static double sc_from_hazard_cdf(double mu, double x) {
  return sc_exp_complement(x <= 0.0 ? 0.0 : x / mu);
}

static double sc_from_hazard_survival(double mu, double x) {
  return sc_exp(-(x <= 0.0 ? 0.0 : x / mu));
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

SC_INLINE double sc_log_of_reduced(sc_reduce_ordinary_one_plus_result reduced) {
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + sc_remainder(reduced.exponent, reduced.fraction));
}

/* Reduces 1 + x, if that is ordinary, without rounding it. */
SC_INLINE sc_reduce_ordinary_one_plus_result sc_reduce_ordinary_one_plus(double x) {
  const double power = sc_power_into(1.0 + x, 0.75);
  return (sc_reduce_ordinary_one_plus_result){
      .exponent = -sc_exponent(power), .fraction = x * power + (power - 1.0)};
}

/* The given logarithm of x if x is positive and finite, else what every logarithm is there. */
SC_IN_LOOP double sc_log_or_limit(double x, double logarithm) {
  const double limit = x > 0.0 ? x : x == 0.0 ? -SC_INFINITY : SC_NAN;
  return x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)) ? logarithm : limit;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_or_limit_in_lanes(double x, double logarithm) {
  const double limit = SC_CHOOSE(x > 0.0, x, SC_CHOOSE(x == 0.0, -SC_INFINITY, SC_NAN));
  return SC_CHOOSE(x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)), logarithm,
      limit);
}
#else
#define sc_log_or_limit_in_lanes sc_log_or_limit
#endif

/* The same bits as 0 − log1p(−p), for a p that is not far below 0. It spares vectors the guards. */
SC_IN_LOOP double sc_hazard_at(double p) {
  if (SC_HAS_VECTORS != 0 || SC_HAS_VECTORS == 0) {
    return 0.0 - sc_log1p(-p);
  }
  const double hazard = 0.0 - sc_log_of_reduced(sc_reduce_ordinary_one_plus(-p));
  return p < 1.0 ? hazard : p == 1.0 ? SC_INFINITY : SC_NAN;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_hazard_at_in_lanes(double p) {
  if (false || SC_HAS_VECTORS == 0) {
    return 0.0 - sc_log1p(-p);
  }
  const double hazard = 0.0 - sc_log_of_reduced(sc_reduce_ordinary_one_plus(-p));
  return SC_CHOOSE(p < 1.0, hazard, SC_CHOOSE(p == 1.0, SC_INFINITY, SC_NAN));
}
#else
#define sc_hazard_at_in_lanes sc_hazard_at
#endif

static double sc_on_probabilities(double mu, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = mu * sc_hazard_at(isProbability ? p : 0.5);
  return isProbability ? quantile : SC_NAN;
}

static double sc_exponential_variance_of_double(double mu) {
  return mu * mu;
}

SC_IN_LOOP double sc_exponential_pdf_for_exponential_try_pdf_array(double mu, double x) {
  return SC_CHOOSE(x < 0.0, 0.0, sc_expOver(-x / mu, mu));
}

SC_IN_LOOP double sc_from_hazard_cdf_for_exponential_try_cdf_array(double mu, double x) {
  return sc_exp_complement_in_lanes(SC_CHOOSE(x <= 0.0, 0.0, x / mu));
}

SC_IN_LOOP double sc_from_hazard_survival_for_exponential_try_survival_array(double mu, double x) {
  return sc_exp(-SC_CHOOSE(x <= 0.0, 0.0, x / mu));
}

SC_IN_LOOP double sc_on_probabilities_for_exponential_try_icdf_array(double mu, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = mu * sc_hazard_at_in_lanes(SC_CHOOSE(isProbability, p, 0.5));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_exponential_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_exponential_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag) && flag != -1.0) {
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

static sc_exponential_double_array sc_array_fill_of_double(sc_exponential_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_exponential_double_array lows,
    sc_exponential_double_array highs, sc_exponential_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_exponential_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_exponential_double_array list = {array_items, 32};
  const sc_exponential_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_exponential_double_array array = {second_array_items, 32};
  const sc_exponential_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_exponential_double_array sums = {sums_items, 32};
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
  const sc_exponential_double_array values =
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
  const sc_exponential_double_array values =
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
    return sc_fail(sc_exponential_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_exponential_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_exponential_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    if (!hasLeft) {
      return sc_fail(sc_exponential_NO_ESTIMATE);
    }
    bool condition = false;
    SC_TRY(sc_has_right_rows(columns, &condition));
    if (!condition) {
      return sc_fail(sc_exponential_NO_ESTIMATE_2);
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

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double shrink,
    double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isLeftAtResult = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &isLeftAtResult));
    const double x = sample->values.data[row];
    const double part = weight * (isLeftAtResult ? 0.0 : x * shrink) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* The two derivatives of log(1 − exp(−h)) in log h: a left-censored row's, at a cumulative hazard h. */
SC_INLINE double_pair sc_failed_by_terms(double h) {
  if (h > 700.0) {
    return (double_pair){0.0, 0.0};
  }
  const double slope = h > 0.0 ? h / sc_expm1(h) : 1.0;
  return (double_pair){slope, slope * (1.0 - h - slope)};
}

/* The slope of the left-censored rows' log-likelihood in the logarithm of the rate, and its fall. */
static sc_status sc_left_sums(const sc_read_sample_result *sample, double mu, double_pair *result) {
  double slopes = 0.0;
  double bends = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (weight == 0.0) {
      continue;
    }
    bool condition = false;
    SC_TRY(sc_is_left_at_of_optional_double_array(sample->censoring, row, &condition));
    if (!condition) {
      continue;
    }
    if (sample->values.data[row] == 0.0) {
      return sc_fail(sc_exponential_OUTSIDE_SUPPORT_3);
    }
    const double_pair items = sc_failed_by_terms(sample->values.data[row] / mu);
    const double slope = items.item0;
    const double curvature = items.item1;
    const double part = weight * slope + carry;
    carry = -0.0;
    slopes += part;
    bends -= weight * curvature;
  }
  *result = (double_pair){slopes, bends};
  return SC_OK;
}

/*
 * What the exposure, which leaves out the left-censored rows, is divided by to give the mean. Its
 * equation is convex, so Newton's method falls below the root once, and then rises to it.
 */
SC_INLINE sc_status sc_failures_worth(const sc_read_sample_result *sample, double exposure,
    double shrink, double *result) {
  if (exposure == 0.0) {
    return sc_fail(sc_exponential_NO_ESTIMATE_3);
  }
  double worth = sample->count;
  for (int32_t pass = 0; pass < 200; pass++) {
    double_pair leftSumsResult = SC_ZERO;
    SC_TRY(sc_left_sums(sample, exposure / (worth * shrink), &leftSumsResult));
    const double slope = leftSumsResult.item0;
    const double bend = leftSumsResult.item1;
    const double growth = (sample->failures + slope - worth) / (worth + bend);
    worth += worth * (growth > -0.75 ? growth : -0.75);
    if (sc_abs(growth) <= 1e-8) {
      *result = worth;
      return SC_OK;
    }
  }
  return sc_fail(sc_exponential_NO_CONVERGENCE_2);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_exponential_NO_ESTIMATE_4);
}

/* An exact factor that takes any positive number away from the ends of the range. */
SC_IN_LOOP double sc_lift_for(double x) {
  return (SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0)
      ? 18446744073709552000.0
      : 5.421010862427522e-20;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_lift_for_in_lanes(double x) {
  return SC_CHOOSE(SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0, 18446744073709552000.0,
      5.421010862427522e-20);
}
#else
#define sc_lift_for_in_lanes sc_lift_for
#endif

static sc_exponential_double_array sc_array_fill_of_int(sc_exponential_double_array list,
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

SC_IN_LOOP void sc_add_by_blocks_at(sc_exponential_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_IN_LOOP double sc_exponential_log_pdf(double mu, double logMu, double x) {
  return x < 0.0 ? -SC_INFINITY : -x / mu - logMu;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_exponential_log_pdf_in_lanes(double mu, double logMu, double x) {
  return SC_CHOOSE(x < 0.0, -SC_INFINITY, -x / mu - logMu);
}
#else
#define sc_exponential_log_pdf_in_lanes sc_exponential_log_pdf
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_double(sc_read_sample_result sample, double mu,
    double logMu, sc_exponential_double_array sums) {
  double values_items[16];
  const sc_exponential_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_exponential_double_array list = {array_items, 16};
  const sc_exponential_double_array weights = sc_array_fill_of_int(list, 1);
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
      sc_add_by_blocks_at(sums, lane, weight,
          sc_exponential_log_pdf_in_lanes(mu, logMu, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_exponential_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_of_double(const sc_read_sample_result *sample, double mu,
    double logMu, sc_exponential_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_exponential_log_pdf(mu, logMu, sample->values.data[row]), 0);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_exponential_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_exponential_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_double(const sc_read_sample_result *sample, double mu,
    double logMu, double_single *result) {
  double sums_items[16];
  const sc_exponential_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_double(*sample, mu, logMu, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_double(sample, mu, logMu, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

SC_IN_LOOP double sc_from_hazard_log_survival(double mu, double x) {
  return 0.0 - (x <= 0.0 ? 0.0 : x / mu);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_hazard_log_survival_in_lanes(double mu, double x) {
  return 0.0 - SC_CHOOSE(x <= 0.0, 0.0, x / mu);
}
#else
#define sc_from_hazard_log_survival_in_lanes sc_from_hazard_log_survival
#endif

SC_VECTORISED sc_status sc_add_by_blocks_of_double_for_sum_sided_terms(sc_read_sample_result sample,
    double mu, double logPdfMu, double logMu, sc_exponential_double_array sums) {
  double values_items[16];
  const sc_exponential_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_exponential_double_array list = {array_items, 16};
  const sc_exponential_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_exponential_double_array flags = {flags_items, 16};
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
      sc_add_by_blocks_at(sums, lane, weight,
          SC_CHOOSE(flag != 0.0, sc_from_hazard_log_survival_in_lanes(mu, x),
              sc_exponential_log_pdf_in_lanes(logPdfMu, logMu, x)),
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

SC_INLINE sc_status sc_add_by_rows_of_double_by_is_censored_at(const sc_read_sample_result *sample,
    double mu, double logPdfMu, double logMu, sc_exponential_double_array sums) {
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
            ? sc_from_hazard_log_survival(mu, x)
            : sc_exponential_log_pdf(logPdfMu, logMu, x),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_double_by_is_censored_at(const sc_read_sample_result *sample,
    double mu, double logPdfMu, double logMu, double *result) {
  double sums_items[16];
  const sc_exponential_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_of_double_for_sum_sided_terms(*sample, mu, logPdfMu, logMu, sums));
  } else {
    SC_TRY(sc_add_by_rows_of_double_by_is_censored_at(sample, mu, logPdfMu, logMu, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

SC_IN_LOOP bool sc_is_middling(double x) {
  return x > 1e-150 && x < 1e+150;
}

/*
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
SC_IN_LOOP double sc_log_of_quotient(double x, double y, int32_t twos) {
  const double power = sc_power_into(x, y * 0.7071067811865476);
  const double near = x * power;
  const double s = (near - y) / (near + y);
  const double square = s * s;
  const int32_t k = sc_exponent(power) + twos;
  return 2.0 * s + (s * square * sc_log_series(square) - (double)k * -4.2009150726810846e-11) -
      (double)k * 0.6931471806019545;
}

SC_IN_LOOP double sc_log_of_any_quotient(double x, double scale) {
  const double scaleLift = sc_lift_for(scale);
  const double lifted = scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_of_any_quotient_in_lanes(double x, double scale) {
  const double scaleLift = sc_lift_for_in_lanes(scale);
  const double lifted = scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for_in_lanes(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit_in_lanes(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}
#else
#define sc_log_of_any_quotient_in_lanes sc_log_of_any_quotient
#endif

SC_IN_LOOP double sc_from_hazard_log_cdf(double mu, double scale, double x) {
  const double h = x <= 0.0 ? 0.0 : x / mu;
  return h < 1e-17
      ? (x <= 0.0
          ? -SC_INFINITY
          : SC_HAS_VECTORS != 0 && sc_is_middling(x) && sc_is_middling(scale)
          ? sc_log_of_quotient(x, scale, 0)
          : sc_log_of_any_quotient(x, scale))
      : sc_log1mexp(-h);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_from_hazard_log_cdf_in_lanes(double mu, double scale, double x) {
  const double h = SC_CHOOSE(x <= 0.0, 0.0, x / mu);
  return SC_CHOOSE(h < 1e-17,
      SC_CHOOSE(x <= 0.0, -SC_INFINITY, sc_log_of_any_quotient_in_lanes(x, scale)),
      sc_log1mexp(-h));
}
#else
#define sc_from_hazard_log_cdf_in_lanes sc_from_hazard_log_cdf
#endif

SC_INLINE double sc_sum_sided_terms_at(const sc_prepared_sum_sided_terms *prepared, double x,
    bool isCensored, bool isLeft) {
  return prepared->sample.hasLeft && isLeft
      ? sc_from_hazard_log_cdf(prepared->terms.logCdf.mu,
          prepared->terms.logCdf.logCumulative.scale, x)
      : isCensored
      ? sc_from_hazard_log_survival(prepared->terms.logSurvival.mu, x)
      : sc_exponential_log_pdf(prepared->terms.mu, prepared->terms.logMu, x);
}

#if SC_HAS_VECTORS
SC_INLINE double sc_sum_sided_terms_at_in_lanes(const sc_prepared_sum_sided_terms *prepared,
    double x, bool isCensored, bool isLeft) {
  return SC_CHOOSE(prepared->sample.hasLeft && isLeft,
      sc_from_hazard_log_cdf_in_lanes(prepared->terms.logCdf.mu,
          prepared->terms.logCdf.logCumulative.scale, x),
      SC_CHOOSE(isCensored, sc_from_hazard_log_survival_in_lanes(prepared->terms.logSurvival.mu, x),
          sc_exponential_log_pdf_in_lanes(prepared->terms.mu, prepared->terms.logMu, x)));
}
#else
#define sc_sum_sided_terms_at_in_lanes sc_sum_sided_terms_at
#endif

SC_VECTORISED sc_status sc_add_by_blocks_with_terms(sc_read_sample_result sample,
    sc_prepared_sum_sided_terms terms, sc_exponential_double_array sums) {
  double values_items[16];
  const sc_exponential_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_exponential_double_array list = {array_items, 16};
  const sc_exponential_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_exponential_double_array flags = {flags_items, 16};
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
          sc_sum_sided_terms_at_in_lanes(&terms, values.data[lane], flag != 0.0, flag < 0.0), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_terms(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms *terms, sc_exponential_double_array sums) {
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
        sc_sum_sided_terms_at(terms, sample->values.data[row], isCensoredAtResult, isLeftAtResult),
        0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_sum_sided_terms_at(const sc_read_sample_result *sample,
    const sc_prepared_sum_sided_terms *terms, double *result) {
  double sums_items[16];
  const sc_exponential_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms(*sample, *terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms(sample, terms, sums));
  }
  *result = sc_sum_terms_at(sums, 0);
  return SC_OK;
}

/* For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
SC_INLINE sc_status sc_sum_sided_terms(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, double_single *result) {
  if (!sample->hasLeft && SC_HAS_VECTORS != 0) {
    double sumTermsResult = 0.0;
    SC_TRY(sc_sum_terms_of_double_by_is_censored_at(sample, terms->logSurvival.mu, terms->mu,
        terms->logMu, &sumTermsResult));
    *result = (double_single){sumTermsResult};
    return SC_OK;
  }
  double sumTermsResult = 0.0;
  SC_TRY(sc_sum_terms_by_sum_sided_terms_at(sample,
      SC_TEMPORARY(sc_prepared_sum_sided_terms, {.terms = *terms, .sample = *sample}),
      &sumTermsResult));
  *result = (double_single){sumTermsResult};
  return SC_OK;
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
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
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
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
  if (sample.min < 0.0) {
    return sc_fail(sc_exponential_OUTSIDE_SUPPORT_2);
  }
  if (sample.max == 0.0) {
    return sc_fail(sc_exponential_DEGENERATE_SAMPLE);
  }
  const double shrink = sample.max * 2.409919865102884e-181 > 1.0 ? 2.409919865102884e-181 : 1.0;
  double exposure = 0.0;
  SC_TRY(sc_sum_over(&sample, shrink, &exposure));
  double failures = 0.0;
  if (sample.hasLeft) {
    SC_TRY(sc_failures_worth(&sample, exposure, shrink, &failures));
  } else {
    failures = sample.failures;
  }
  double mu = 0.0;
  SC_TRY(sc_representable(exposure / (failures * shrink), &mu));
  double slope = 0.0;
  double bend = 0.0;
  if (sample.hasLeft) {
    double_pair leftSumsResult = SC_ZERO;
    SC_TRY(sc_left_sums(&sample, mu, &leftSumsResult));
    slope = leftSumsResult.item0;
    bend = leftSumsResult.item1;
  } else {
    slope = 0.0;
    bend = 0.0;
  }
  const double covariance00 = mu / (sample.failures + slope + bend) * mu;
  const double logMu = sc_log(mu);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_double(&sample, mu, logMu, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    double_single sumSidedTermsResult = SC_ZERO;
    SC_TRY(sc_sum_sided_terms(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .logCdf = {.mu = mu, .logCumulative = {.scale = mu}}, .logSurvival = {.mu = mu},
                .mu = mu, .logMu = logMu}),
        &sumSidedTermsResult));
    const double sum = sumSidedTermsResult.item0;
    negloglik = 0.0 - sum;
  }
  fit[0] = mu;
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
    return sc_fail(sc_exponential_INVALID_OPTION_4);
  }
  const double mu = fit[0];
  const double variance = fit[1];
  const double failures = fit[3];
  if (!sc_is_in_domain(mu)) {
    return sc_fail(sc_exponential_INVALID_PARAMETER);
  }
  const bool isClosed = variance == mu / failures * mu;
  double_pair chiSquareFactorsResult = SC_ZERO;
  SC_TRY(sc_chi_square_factors(2.0 * (isClosed ? failures : sc_equivalent_count(mu, variance, 1)),
      alpha, &chiSquareFactorsResult));
  const double intervals_lower = chiSquareFactorsResult.item0;
  const double intervals_upper = chiSquareFactorsResult.item1;
  const double cutToRangeLower = mu * intervals_lower;
  const double cutToRangeUpper = mu * intervals_upper;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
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
SC_MEND(sc_exponential, sc_exp_bend)
SC_MEND(sc_exponential, sc_power_in)
SC_MEND(sc_exponential, sc_exponential_pdf_of_double)
SC_MEND(sc_exponential, sc_exp_complement)
SC_MEND(sc_exponential, sc_exp_complement_in_lanes)
SC_MEND(sc_exponential, sc_from_hazard_cdf)
SC_MEND(sc_exponential, sc_from_hazard_survival)
SC_MEND(sc_exponential, sc_log_series)
SC_MEND(sc_exponential, sc_remainder)
SC_MEND(sc_exponential, sc_log_of_reduced)
SC_MEND(sc_exponential, sc_reduce_ordinary_one_plus)
SC_MEND(sc_exponential, sc_log_or_limit)
SC_MEND(sc_exponential, sc_log_or_limit_in_lanes)
SC_MEND(sc_exponential, sc_hazard_at)
SC_MEND(sc_exponential, sc_hazard_at_in_lanes)
SC_MEND(sc_exponential, sc_on_probabilities)
SC_MEND(sc_exponential, sc_exponential_variance_of_double)
SC_MEND(sc_exponential, sc_exponential_pdf_for_exponential_try_pdf_array)
SC_MEND(sc_exponential, sc_from_hazard_cdf_for_exponential_try_cdf_array)
SC_MEND(sc_exponential, sc_from_hazard_survival_for_exponential_try_survival_array)
SC_MEND(sc_exponential, sc_on_probabilities_for_exponential_try_icdf_array)
SC_MEND(sc_exponential, sc_check_censoring)
SC_MEND(sc_exponential, sc_check_frequency)
SC_MEND(sc_exponential, sc_array_fill_of_double)
SC_MEND(sc_exponential, sc_take_of_array)
SC_MEND(sc_exponential, sc_extremes_by_lanes)
SC_MEND(sc_exponential, sc_weight_at_for_has_right_rows)
SC_MEND(sc_exponential, sc_is_left_at_with_fields)
SC_MEND(sc_exponential, sc_has_right_rows)
SC_MEND(sc_exponential, sc_read_sample)
SC_MEND(sc_exponential, sc_weight_at_of_read_sample_result)
SC_MEND(sc_exponential, sc_is_left_at_of_optional_double_array)
SC_MEND(sc_exponential, sc_sum_over)
SC_MEND(sc_exponential, sc_failed_by_terms)
SC_MEND(sc_exponential, sc_left_sums)
SC_MEND(sc_exponential, sc_failures_worth)
SC_MEND(sc_exponential, sc_representable)
SC_MEND(sc_exponential, sc_lift_for)
SC_MEND(sc_exponential, sc_lift_for_in_lanes)
SC_MEND(sc_exponential, sc_array_fill_of_int)
SC_MEND(sc_exponential, sc_is_plain_sample)
SC_MEND(sc_exponential, sc_add_by_blocks_at)
SC_MEND(sc_exponential, sc_exponential_log_pdf)
SC_MEND(sc_exponential, sc_exponential_log_pdf_in_lanes)
SC_MEND(sc_exponential, sc_add_by_blocks_of_double)
SC_MEND(sc_exponential, sc_add_by_rows_at)
SC_MEND(sc_exponential, sc_add_by_rows_of_double)
SC_MEND(sc_exponential, sc_sum_of_lanes)
SC_MEND(sc_exponential, sc_sum_terms_at)
SC_MEND(sc_exponential, sc_sum_terms_of_double)
SC_MEND(sc_exponential, sc_from_hazard_log_survival)
SC_MEND(sc_exponential, sc_from_hazard_log_survival_in_lanes)
SC_MEND(sc_exponential, sc_add_by_blocks_of_double_for_sum_sided_terms)
SC_MEND(sc_exponential, sc_is_censored_at)
SC_MEND(sc_exponential, sc_add_by_rows_of_double_by_is_censored_at)
SC_MEND(sc_exponential, sc_sum_terms_of_double_by_is_censored_at)
SC_MEND(sc_exponential, sc_is_middling)
SC_MEND(sc_exponential, sc_log_of_quotient)
SC_MEND(sc_exponential, sc_log_of_any_quotient)
SC_MEND(sc_exponential, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_exponential, sc_from_hazard_log_cdf)
SC_MEND(sc_exponential, sc_from_hazard_log_cdf_in_lanes)
SC_MEND(sc_exponential, sc_sum_sided_terms_at)
SC_MEND(sc_exponential, sc_sum_sided_terms_at_in_lanes)
SC_MEND(sc_exponential, sc_add_by_blocks_with_terms)
SC_MEND(sc_exponential, sc_add_by_rows_with_terms)
SC_MEND(sc_exponential, sc_sum_terms_by_sum_sided_terms_at)
SC_MEND(sc_exponential, sc_sum_sided_terms)
SC_MEND(sc_exponential, sc_chi_square_factors)
SC_MEND(sc_exponential, sc_equivalent_count)
SC_MEND(sc_exponential, sc_exponential_try_pdf_array)
SC_MEND(sc_exponential, sc_exponential_try_cdf_array)
SC_MEND(sc_exponential, sc_exponential_try_survival_array)
SC_MEND(sc_exponential, sc_exponential_try_icdf_array)
SC_MEND(sc_exponential, sc_exponential_try_fit)
SC_MEND(sc_exponential, sc_exponential_try_intervals)
SC_MEND_END
#endif

