/* Generated from src/engine by `npm run runtime`; do not edit. */
/* NegativeBinomial: R is positive and finite; P is between 0 and 1; P must be above 0. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_negative_binomial_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_negative_binomial_SIZE_MISMATCH = 33,
  /* frequency must be whole numbers, zero or more */
  sc_negative_binomial_INVALID_OPTION = 34,
  /* data has no value to fit */
  sc_negative_binomial_EMPTY_SAMPLE = 35,
  /* data has an infinite value */
  sc_negative_binomial_OUTSIDE_SUPPORT = 36,
  /* the total frequency is so large that sums overflow */
  sc_negative_binomial_INVALID_OPTION_2 = 37,
  /* every value of data is censored */
  sc_negative_binomial_NO_ESTIMATE = 38,
  /* data for NegativeBinomial must be whole numbers, 0 or more */
  sc_negative_binomial_OUTSIDE_SUPPORT_2 = 40,
  /* NegativeBinomial has no finite estimate: the variance of data is not above its mean, so try Poisson */
  sc_negative_binomial_NO_ESTIMATE_2 = 41,
  /* the NegativeBinomial fit did not converge within maxIter */
  sc_negative_binomial_NO_CONVERGENCE_2 = 42,
  /* the NegativeBinomial estimate is beyond the range of a double: rescale data */
  sc_negative_binomial_NO_ESTIMATE_3 = 43,
  /* alpha must be between 0 and 1 */
  sc_negative_binomial_INVALID_OPTION_3 = 44,
  /* R of NegativeBinomial must be positive and finite */
  sc_negative_binomial_INVALID_PARAMETER = 45,
  /* P of NegativeBinomial must be between 0 and 1 */
  sc_negative_binomial_INVALID_PARAMETER_2 = 46,
  /* in NegativeBinomial, P must be above 0 */
  sc_negative_binomial_INVALID_PARAMETER_3 = 47
};

typedef struct {
  double *data;
  int32_t length;
} sc_negative_binomial_double_array;

enum {is_undefined = 1, is_array = 2};

typedef struct {
  double greatest;
  double r;
  double p;
} sc_prepared_mass_function;

typedef struct {
  double greatest;
  double p;
  double r;
} sc_prepared_step_function;

typedef struct {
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
  union { sc_negative_binomial_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_negative_binomial_double_array values;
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
  double_pair item1;
} double_pair_pair;

typedef struct {
  sc_negative_binomial_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_negative_binomial_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_negative_binomial_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_negative_binomial_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_negative_binomial_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_negative_binomial_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_negative_binomial_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_negative_binomial_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_negative_binomial_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_negative_binomial_OUTSIDE_SUPPORT_2:
      found = "data for NegativeBinomial must be whole numbers, 0 or more";
      break;
    case sc_negative_binomial_NO_ESTIMATE_2:
      found =
          "NegativeBinomial has no finite estimate: the variance of data is not above its mean, so try Poisson";
      break;
    case sc_negative_binomial_NO_CONVERGENCE_2:
      found = "the NegativeBinomial fit did not converge within maxIter";
      break;
    case sc_negative_binomial_NO_ESTIMATE_3:
      found = "the NegativeBinomial estimate is beyond the range of a double: rescale data";
      break;
    case sc_negative_binomial_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_negative_binomial_INVALID_PARAMETER:
      found = "R of NegativeBinomial must be positive and finite";
      break;
    case sc_negative_binomial_INVALID_PARAMETER_2:
      found = "P of NegativeBinomial must be between 0 and 1";
      break;
    case sc_negative_binomial_INVALID_PARAMETER_3:
      found = "in NegativeBinomial, P must be above 0";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_negative_binomial_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_negative_binomial_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_negative_binomial_INVALID_OPTION:
    case sc_negative_binomial_INVALID_OPTION_2:
    case sc_negative_binomial_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_negative_binomial_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_negative_binomial_OUTSIDE_SUPPORT:
    case sc_negative_binomial_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_negative_binomial_NO_ESTIMATE:
    case sc_negative_binomial_NO_ESTIMATE_2:
    case sc_negative_binomial_NO_ESTIMATE_3:
      found = SC_NO_ESTIMATE;
      break;
    case sc_negative_binomial_NO_CONVERGENCE_2:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_negative_binomial_INVALID_PARAMETER:
    case sc_negative_binomial_INVALID_PARAMETER_2:
    case sc_negative_binomial_INVALID_PARAMETER_3:
      found = SC_INVALID_PARAMETER;
      break;
    default:
      found = cause;
      break;
  }
  return found;
}

static bool sc_is_in_domain_positive(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_is_in_domain_probability(double value) {
  return value >= 0.0 && value <= 1.0;
}

static bool sc_are_valid_test(double p) {
  if (!(p > 0.0)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double value, double values1) {
  const bool areInDomains = sc_is_in_domain_positive(value) && sc_is_in_domain_probability(values1);
  return areInDomains && sc_are_valid_test(values1);
}

static double sc_mass_function(sc_prepared_mass_function prepared, double x) {
  if (sc_is_integer(x) && x >= 0.0 && x <= prepared.greatest) {
    return sc_negativeBinomialMass(x, prepared.r, prepared.p);
  }
  return sc_is_nan(x) ? x : 0.0;
}

SC_INLINE sc_prepared_mass_function sc_negative_binomial_pdf_of_double(double r, double p) {
  return (sc_prepared_mass_function){.greatest = p == 1.0 ? 0.0 : SC_INFINITY, .r = r, .p = p};
}

static sc_status sc_step_function_at_for_negative_binomial_try_cdf(double greatest, double p,
    double r, double x, double *result) {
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
    return sc_raceTail(p, r, sc_floor(x) + 1.0, true, result);
  }
}

static sc_status sc_step_function_at_for_negative_binomial_try_survival(double greatest, double p,
    double r, double x, double *result) {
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
    return sc_raceTail(p, r, sc_floor(x) + 1.0, false, result);
  }
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
static sc_status sc_least_where(double greatest, double guess, double compared_part, double p,
    double r, double isHeldPart, double *result) {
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
        SC_TRY(sc_raceTail(p, r, sc_floor(k) + 1.0, true, &stepFunctionResult));
      }
      isHeld = stepFunctionResult >= isHeldPart;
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
        prepared->icdf.lean * (z * z - 1.0) / 6.0 + 0.5;
    SC_TRY(sc_least_where(prepared->icdf.support1, skewedGuessResult, prepared->icdf.cdf.greatest,
        prepared->icdf.cdf.p, prepared->icdf.cdf.r, compared_part, &quantile));
  } else {
    quantile = compared_part == 0.0 ? 0.0 : compared_part == 1.0 ? prepared->icdf.support1 : SC_NAN;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static sc_prepared_on_probabilities sc_prepare(double r, double p) {
  const double mean = r * (1.0 - p) / p;
  const double deviation = sc_sqrt(mean / p);
  const double support1 = p == 1.0 ? 0.0 : SC_INFINITY;
  return (sc_prepared_on_probabilities){
      .icdf = {
          .support1 = support1, .side = 1, .mean = mean, .deviation = deviation,
          .lean = (2.0 - p) / p, .cdf = {.greatest = support1, .p = p, .r = r}}};
}

static double sc_mean(double r, double p) {
  return r * (1.0 - p) / p;
}

static double sc_negative_binomial_variance_of_double(double r, double p) {
  return r * (1.0 - p) / p / p;
}

static sc_status sc_check_frequency(sc_negative_binomial_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_negative_binomial_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_negative_binomial_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_negative_binomial_double_array sc_array_fill_of_double(
    sc_negative_binomial_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_negative_binomial_double_array lows,
    sc_negative_binomial_double_array highs, sc_negative_binomial_double_array sums, double x,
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_negative_binomial_double_array values,
    double_pair *result) {
  double array_items[32];
  const sc_negative_binomial_double_array list = {array_items, 32};
  const sc_negative_binomial_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_negative_binomial_double_array array = {second_array_items, 32};
  const sc_negative_binomial_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_negative_binomial_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_negative_binomial_double_array values,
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
    return sc_fail(sc_negative_binomial_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_negative_binomial_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_negative_binomial_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_negative_binomial_NO_ESTIMATE);
  }
  *result = (sc_read_sample_result){
      .values = values, .frequency = frequency, .count = count, .failures = failures, .min = min,
      .max = max};
  return SC_OK;
}

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
static sc_status sc_weight_at(sc_negative_binomial_double_array values,
    optional_double_array frequency, int32_t row, double *result) {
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
SC_INLINE sc_status sc_sum_over_of_read_sample_result(const sc_read_sample_result *sample,
    double *result) {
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
SC_INLINE sc_status sc_sum_over_of_array(sc_negative_binomial_double_array values,
    optional_double_array frequency, double scale, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double part = weight * (values.data[row] * scale) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* Scaled on the way, so that the sum cannot overflow. */
static sc_status sc_mean_count(const sc_read_sample_result *sample, double *result) {
  const double scale = sc_normaliser(sc_at_least(sample->max, 1.0));
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over_of_array(sample->values, sample->frequency, scale, &sumOverResult));
  *result = sumOverResult / sample->count / scale;
  return SC_OK;
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over_with_mean(const sc_read_sample_result *sample, double mean,
    double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(sample->values, sample->frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double x = sample->values.data[row];
    const double part = weight * ((x - mean) / mean * ((x - mean) / mean)) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* a (a (log a − ψ(a)) − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 2.1e-19, and 2.4e-9 for floats. */
SC_IN_LOOP double sc_digamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.08333333333333333 +
      (x * (0.7604246851462387 +
          x2 * (12.315960979970585 +
              x2 * (39.38230339827188 + x2 * (23.972755870198682 + x2 * 0.7689449352469945)))) +
          x2 * (3.868213609202538 +
              x2 * (26.689804247818927 +
                  x2 * (38.92916144998509 +
                      x2 * (7.847266195648974 + x2 * 0.0009595488030273104)))));
  const double below = 1.0 +
      (x * (9.125096221754864 +
          x2 * (148.7040413818136 +
              x2 * (487.0235165080919 + x2 * (329.7505260207123 + x2 * 25.615973798255702)))) +
          x2 * (46.51856331043054 +
              x2 * (324.8818882577698 +
                  x2 * (497.4729569419167 + x2 * (130.67900738142131 + x2 * 1.6605590832830295)))));
  return above / below;
}

/* a (a² ψ′(a) − a − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 4.3e-22, and 6.4e-9 for floats. */
SC_IN_LOOP double sc_trigamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.16666666666666666 +
      (x * (3.2064559983323733 +
          x2 * (178.97287607814886 +
              x2 * (2112.1277598507995 +
                  x2 * (6488.787780185695 +
                      x2 * (4019.108300334499 + x2 * -4.1806498939929283e-7))))) +
          x2 * (30.2152532274107 +
              x2 * (728.4493681318324 +
                  x2 * (4398.858202233328 + x2 * (6500.64895390859 + x2 * 1179.2626326000038)))));
  const double below = 1.0 +
      (x * (19.23873598999424 +
          x2 * (1077.685003666892 +
              x2 * (12885.55516898327 +
                  x2 * (41359.73046265789 + x2 * (30752.59485120792 + x2 * 2358.5252536392077))))) +
          x2 * (181.49151936446418 +
              x2 * (4406.851655521018 +
                  x2 * (27248.792184560003 + x2 * (43859.94565776998 + x2 * 12755.267186822011)))));
  return above / below;
}

/* ψ(z) − log z + 1/2z, which is of the order of 1/z², and its derivative. */
SC_IN_LOOP double_pair sc_digamma_remainder(double z) {
  const double r = 1.0 / z;
  if (z < 1.0) {
    return (double_pair){sc_digamma(z) - sc_log(z) + 0.5 * r, sc_trigamma(z) - r - 0.5 * r * r};
  }
  return (double_pair){-r * r * sc_digamma_ratio(r), r * r * r * sc_trigamma_ratio(r)};
}

static sc_negative_binomial_double_array sc_array_fill_of_int(
    sc_negative_binomial_double_array list, int32_t value) {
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

SC_IN_LOOP double_pair sc_profile_slopes_at(double r, double mean, double baseValue,
    double baseSlope, double x) {
  const double z = x + r;
  const double t = (x - mean) / (mean + r);
  const double_pair items = sc_digamma_remainder(z);
  const double value = items.item0;
  const double slope = items.item1;
  const double half = 0.5 * x / z / r;
  return (double_pair){
      (t < -0.5 ? sc_log(z / (mean + r)) - t : sc_log1pmx(t)) + half + (value - baseValue),
      t * t / z - half * (1.0 / r + 1.0 / z) + (slope - baseSlope)};
}

#if SC_HAS_VECTORS
SC_IN_LOOP double_pair sc_profile_slopes_at_in_lanes(double r, double mean, double baseValue,
    double baseSlope, double x) {
  const double z = x + r;
  const double t = (x - mean) / (mean + r);
  const double_pair items = sc_digamma_remainder(z);
  const double value = items.item0;
  const double slope = items.item1;
  const double half = 0.5 * x / z / r;
  return (double_pair){
      SC_CHOOSE(t < -0.5, sc_log(z / (mean + r)) - t, sc_log1pmx(t)) + half + (value - baseValue),
      t * t / z - half * (1.0 / r + 1.0 / z) + (slope - baseSlope)};
}
#else
#define sc_profile_slopes_at_in_lanes sc_profile_slopes_at
#endif

SC_IN_LOOP void sc_add_by_blocks_at_for_profile_slopes(sc_negative_binomial_double_array sums,
    int32_t lane, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
}

SC_VECTORISED sc_status sc_add_by_blocks_with_mean(sc_read_sample_result sample, double r,
    double mean, double baseValue, double baseSlope, sc_negative_binomial_double_array sums) {
  double values_items[16];
  const sc_negative_binomial_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_negative_binomial_double_array list = {array_items, 16};
  const sc_negative_binomial_double_array weights = sc_array_fill_of_int(list, 1);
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
      const double_pair forEachList =
          sc_profile_slopes_at_in_lanes(r, mean, baseValue, baseSlope, values.data[lane]);
      sc_add_by_blocks_at_for_profile_slopes(sums, lane, weight, forEachList.item0, 0);
      sc_add_by_blocks_at_for_profile_slopes(sums, lane, weight, forEachList.item1, 1);
    }
  }
  return SC_OK;
}

SC_INLINE void sc_add_by_rows_at(sc_negative_binomial_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

SC_INLINE sc_status sc_add_by_rows_with_mean(sc_negative_binomial_double_array values,
    optional_double_array frequency, double r, double mean, double baseValue, double baseSlope,
    sc_negative_binomial_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double_pair list = sc_profile_slopes_at(r, mean, baseValue, baseSlope, values.data[row]);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item0, 0);
    sc_add_by_rows_at(sums, row, frequency, weight, list.item1, 1);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_negative_binomial_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_negative_binomial_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_mean(const sc_read_sample_result *sample, double r,
    double mean, double baseValue, double baseSlope, double_pair *result) {
  double sums_items[32];
  const sc_negative_binomial_double_array sums = {sums_items, 32};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_mean(*sample, r, mean, baseValue, baseSlope, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_mean(sample->values, sample->frequency, r, mean, baseValue,
        baseSlope, sums));
  }
  *result = (double_pair){sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1)};
  return SC_OK;
}

/*
 * The first two derivatives in R of the likelihood at its best P: Σ ψ(x + R) − ψ(R) − log(1 + mean/R).
 * Terms of the order of 1/R sum to zero and are left out, or they would swamp nearly Poisson data.
 */
static sc_status sc_profile_slopes(const sc_read_sample_result *sample, double mean, double r,
    double_pair *result) {
  const double_pair items = sc_digamma_remainder(r);
  const double baseValue = items.item0;
  const double baseSlope = items.item1;
  return sc_sum_terms_with_mean(sample, r, mean, baseValue, baseSlope, result);
}

/* Newton's method in log R, kept within a bracket. The score changes sign once, from plus to minus. */
SC_INLINE sc_status sc_solve_for_r(const sc_read_sample_result *sample, double mean, double start,
    double *result) {
  double r = start;
  double below = 0.0;
  double above = SC_INFINITY;
  for (int32_t iteration = 0; iteration < 200; iteration++) {
    double_pair profileSlopesResult = SC_ZERO;
    SC_TRY(sc_profile_slopes(sample, mean, r, &profileSlopesResult));
    const double score = profileSlopesResult.item0;
    const double bend = profileSlopesResult.item1;
    if (score > 0.0) {
      below = r;
    } else {
      above = r;
    }
    const double step = bend < 0.0 ? -score / (r * bend) : sc_sign(score) * 2.0;
    const double next = r * sc_exp(sc_clamp(step, -2.0, 2.0));
    if (sc_abs(step) <= 1e-8 || next == r) {
      *result = next;
      return SC_OK;
    }
    r = next > below && next < above ? next : sc_sqrt(below) * sc_sqrt(above);
    if (above - below <= 1e-8 * below) {
      *result = r;
      return SC_OK;
    }
  }
  return sc_fail(sc_negative_binomial_NO_CONVERGENCE_2);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_negative_binomial_NO_ESTIMATE_3);
}

static void sc_add_by_blocks_at(sc_negative_binomial_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += weight > 0.0 ? weight * term : 0.0;
}

static double sc_negative_log_likelihood(double greatest, double r, double p, double x) {
  return sc_is_integer(x) && x >= 0.0 && x <= greatest
      ? sc_logNegativeBinomialMass(x, r, p)
      : sc_is_nan(x)
      ? x
      : -SC_INFINITY;
}

SC_INLINE sc_status sc_add_by_blocks_with_greatest(const sc_read_sample_result *sample,
    double greatest, double r, double p, sc_negative_binomial_double_array sums) {
  double values_items[16];
  const sc_negative_binomial_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_negative_binomial_double_array list = {array_items, 16};
  const sc_negative_binomial_double_array weights = sc_array_fill_of_int(list, 1);
  const int32_t rows = sample->values.length;
  const bool isPlain = sc_is_plain_sample(sample);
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
      sc_add_by_blocks_at(sums, lane, weight,
          sc_negative_log_likelihood(greatest, r, p, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_greatest(sc_negative_binomial_double_array values,
    optional_double_array frequency, double greatest, double r, double p,
    sc_negative_binomial_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, frequency, weight,
        sc_negative_log_likelihood(greatest, r, p, values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_greatest(const sc_read_sample_result *sample, double greatest,
    double r, double p, double_single *result) {
  double sums_items[16];
  const sc_negative_binomial_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_greatest(sample, greatest, r, p, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_greatest(sample->values, sample->frequency, greatest, r, p, sums));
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

static sc_negative_binomial_status sc_negative_binomial_try_cdf(double x, double R, double P,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(R, P)) {
    return sc_step_function_at_for_negative_binomial_try_cdf(P == 1.0 ? 0.0 : SC_INFINITY, P, R, x,
        result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_negative_binomial_status sc_negative_binomial_try_survival(double x, double R, double P,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(R, P)) {
    return sc_step_function_at_for_negative_binomial_try_survival(P == 1.0 ? 0.0 : SC_INFINITY, P,
        R, x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_negative_binomial_status sc_negative_binomial_try_icdf(double probability, double R,
    double P, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(R, P)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(R, P)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_negative_binomial_status sc_negative_binomial_try_pdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double R, double P) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(R, P)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = P == 1.0 ? 0.0 : SC_INFINITY;
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] =
          sc_mass_function((sc_prepared_mass_function){.greatest = greatest, .r = R, .p = P}, x[i]);
    }
  }
  return SC_OK;
}

static sc_negative_binomial_status sc_negative_binomial_try_cdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double R, double P) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(R, P)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = P == 1.0 ? 0.0 : SC_INFINITY;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_negative_binomial_try_cdf(greatest, P, R, x[i],
          &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_negative_binomial_status sc_negative_binomial_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double R, double P) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(R, P)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double greatest = P == 1.0 ? 0.0 : SC_INFINITY;
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_negative_binomial_try_survival(greatest, P, R, x[i],
          &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_negative_binomial_status sc_negative_binomial_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double R, double P) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(R, P)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(R, P);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_negative_binomial_status sc_negative_binomial_try_fit(const double *data,
    size_t data_length, const double *frequency, size_t frequency_length, double *fit,
    void *workspace, size_t workspace_size) {
  /* Compiled for these lengths: fit 9. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size,
      SC_NEGATIVE_BINOMIAL_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_negative_binomial_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (sample.min < 0.0) {
    return sc_fail(sc_negative_binomial_OUTSIDE_SUPPORT_2);
  }
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over_of_read_sample_result(&sample, &sumOverResult));
  if (sumOverResult > 0.0) {
    return sc_fail(sc_negative_binomial_OUTSIDE_SUPPORT_2);
  }
  double mean = 0.0;
  SC_TRY(sc_mean_count(&sample, &mean));
  double spread_part = 0.0;
  SC_TRY(sc_sum_over_with_mean(&sample, mean, &spread_part));
  const double spread = spread_part / sample.count;
  const double excess = spread - 1.0 / mean;
  if (!(excess > 8.881784197001252e-16 * sc_sqrt((double)sample.values.length) * spread)) {
    return sc_fail(sc_negative_binomial_NO_ESTIMATE_2);
  }
  double solveForRResult = 0.0;
  SC_TRY(sc_solve_for_r(&sample, mean, 1.0 / excess, &solveForRResult));
  double r = 0.0;
  SC_TRY(sc_representable(solveForRResult, &r));
  double p = 0.0;
  SC_TRY(sc_representable(r / (r + mean), &p));
  double negativeBinomialCovarianceMean = 0.0;
  SC_TRY(sc_mean_count(&sample, &negativeBinomialCovarianceMean));
  double_pair profileSlopesResult = SC_ZERO;
  SC_TRY(sc_profile_slopes(&sample, negativeBinomialCovarianceMean, r, &profileSlopesResult));
  const double bend = profileSlopesResult.item1;
  const double ofR = bend < 0.0 ? -1.0 / bend : SC_NAN;
  const double q = negativeBinomialCovarianceMean / (r + negativeBinomialCovarianceMean);
  const double rate = p * q / r;
  const double covariance_part = rate * ofR;
  const double covariance11 = rate * rate * ofR + p * rate / sample.count;
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms_with_greatest(&sample, p == 1.0 ? 0.0 : SC_INFINITY, r, p, &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9}, .covariance = {{ofR, covariance_part}, {covariance_part, covariance11}}};
  sc_write_fit_at_of_prepared_write_fit(&visit, r, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, p, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_negative_binomial_status sc_negative_binomial_try_intervals(const double *fit,
    double *lower, double *upper, double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_negative_binomial_INVALID_OPTION_3);
  }
  const double value = fit[0];
  const double p = fit[1];
  const double variance = fit[2];
  const double covariance11 = fit[5];
  if (!sc_is_in_domain_positive(value)) {
    return sc_fail(sc_negative_binomial_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain_probability(p)) {
    return sc_fail(sc_negative_binomial_INVALID_PARAMETER_2);
  }
  if (!(p > 0.0)) {
    return sc_fail(sc_negative_binomial_INVALID_PARAMETER_3);
  }
  const double_pair all0 = sc_linear_interval(value, variance, alpha);
  const double_pair all1 = sc_linear_interval(p, covariance11, alpha);
  const double cutToRangeLower = all0.item0;
  const double cutToRangeUpper = all0.item1;
  const double second_lower = all1.item0;
  const double second_upper = all1.item1;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = second_lower < 0.0 ? 0.0 : second_lower;
  const double high = second_upper > 1.0 ? 1.0 : second_upper;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  lower[1] = intervals_low;
  upper[1] = high;
  return SC_OK;
}

double sc_negative_binomial_pdf(double x, double R, double P) {
  return sc_are_valid(R, P)
      ? sc_mass_function(sc_negative_binomial_pdf_of_double(R, P), x)
      : SC_NAN;
}

double sc_negative_binomial_cdf(double x, double R, double P) {
  double result = SC_NAN;
  const sc_status status = sc_negative_binomial_try_cdf(x, R, P, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_negative_binomial_survival(double x, double R, double P) {
  double result = SC_NAN;
  const sc_status status = sc_negative_binomial_try_survival(x, R, P, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_negative_binomial_icdf(double probability, double R, double P) {
  double result = SC_NAN;
  const sc_status status = sc_negative_binomial_try_icdf(probability, R, P, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_negative_binomial_mean(double R, double P) {
  return sc_are_valid(R, P) ? sc_mean(R, P) : SC_NAN;
}

double sc_negative_binomial_variance(double R, double P) {
  return sc_are_valid(R, P) ? sc_negative_binomial_variance_of_double(R, P) : SC_NAN;
}

sc_status sc_negative_binomial_pdf_array(const double *x, size_t count, double R, double P,
    double *results) {
  return sc_negative_binomial_try_pdf_array(x, count, results, count, R, P);
}

sc_status sc_negative_binomial_cdf_array(const double *x, size_t count, double R, double P,
    double *results) {
  return sc_negative_binomial_try_cdf_array(x, count, results, count, R, P);
}

sc_status sc_negative_binomial_survival_array(const double *x, size_t count, double R, double P,
    double *results) {
  return sc_negative_binomial_try_survival_array(x, count, results, count, R, P);
}

sc_status sc_negative_binomial_icdf_array(const double *probability, size_t count, double R,
    double P, double *results) {
  return sc_negative_binomial_try_icdf_array(probability, count, results, count, R, P);
}

sc_status sc_negative_binomial_fit(const double *data, size_t count, const double *frequency,
    sc_negative_binomial_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_negative_binomial_try_fit(data, count, frequency, frequency == NULL ? 0u : count,
      numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_negative_binomial_cause_status(fit->cause);
}

const char *sc_negative_binomial_fit_message(const sc_negative_binomial_fit_result *fit) {
  return sc_negative_binomial_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_negative_binomial_intervals(const sc_negative_binomial_fit_result *fit, double alpha,
    double lower[2], double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_negative_binomial_cause_status(sc_negative_binomial_try_intervals(numbers, lower, upper,
      alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_negative_binomial)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_pdf)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_cdf)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_survival)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_icdf)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_mean)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_variance)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_pdf_array)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_cdf_array)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_survival_array)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_icdf_array)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_fit)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_fit_message)
SC_MEND_EXPORTED(sc_negative_binomial, sc_negative_binomial_intervals)
SC_MEND(sc_negative_binomial, sc_negative_binomial_cause_message)
SC_MEND(sc_negative_binomial, sc_negative_binomial_cause_status)
SC_MEND(sc_negative_binomial, sc_is_in_domain_positive)
SC_MEND(sc_negative_binomial, sc_is_in_domain_probability)
SC_MEND(sc_negative_binomial, sc_are_valid_test)
SC_MEND(sc_negative_binomial, sc_are_valid)
SC_MEND(sc_negative_binomial, sc_mass_function)
SC_MEND(sc_negative_binomial, sc_negative_binomial_pdf_of_double)
SC_MEND(sc_negative_binomial, sc_step_function_at_for_negative_binomial_try_cdf)
SC_MEND(sc_negative_binomial, sc_step_function_at_for_negative_binomial_try_survival)
SC_MEND(sc_negative_binomial, sc_least_where)
SC_MEND(sc_negative_binomial, sc_on_probabilities)
SC_MEND(sc_negative_binomial, sc_prepare)
SC_MEND(sc_negative_binomial, sc_mean)
SC_MEND(sc_negative_binomial, sc_negative_binomial_variance_of_double)
SC_MEND(sc_negative_binomial, sc_check_frequency)
SC_MEND(sc_negative_binomial, sc_array_fill_of_double)
SC_MEND(sc_negative_binomial, sc_take_of_array)
SC_MEND(sc_negative_binomial, sc_extremes_by_lanes)
SC_MEND(sc_negative_binomial, sc_read_sample)
SC_MEND(sc_negative_binomial, sc_weight_at)
SC_MEND(sc_negative_binomial, sc_sum_over_of_read_sample_result)
SC_MEND(sc_negative_binomial, sc_normaliser)
SC_MEND(sc_negative_binomial, sc_sum_over_of_array)
SC_MEND(sc_negative_binomial, sc_mean_count)
SC_MEND(sc_negative_binomial, sc_sum_over_with_mean)
SC_MEND(sc_negative_binomial, sc_digamma_ratio)
SC_MEND(sc_negative_binomial, sc_trigamma_ratio)
SC_MEND(sc_negative_binomial, sc_digamma_remainder)
SC_MEND(sc_negative_binomial, sc_array_fill_of_int)
SC_MEND(sc_negative_binomial, sc_is_plain_sample)
SC_MEND(sc_negative_binomial, sc_profile_slopes_at)
SC_MEND(sc_negative_binomial, sc_profile_slopes_at_in_lanes)
SC_MEND(sc_negative_binomial, sc_add_by_blocks_at_for_profile_slopes)
SC_MEND(sc_negative_binomial, sc_add_by_blocks_with_mean)
SC_MEND(sc_negative_binomial, sc_add_by_rows_at)
SC_MEND(sc_negative_binomial, sc_add_by_rows_with_mean)
SC_MEND(sc_negative_binomial, sc_sum_of_lanes)
SC_MEND(sc_negative_binomial, sc_sum_terms_at)
SC_MEND(sc_negative_binomial, sc_sum_terms_with_mean)
SC_MEND(sc_negative_binomial, sc_profile_slopes)
SC_MEND(sc_negative_binomial, sc_solve_for_r)
SC_MEND(sc_negative_binomial, sc_representable)
SC_MEND(sc_negative_binomial, sc_add_by_blocks_at)
SC_MEND(sc_negative_binomial, sc_negative_log_likelihood)
SC_MEND(sc_negative_binomial, sc_add_by_blocks_with_greatest)
SC_MEND(sc_negative_binomial, sc_add_by_rows_with_greatest)
SC_MEND(sc_negative_binomial, sc_sum_terms_with_greatest)
SC_MEND(sc_negative_binomial, sc_write_fit_at_with_j)
SC_MEND(sc_negative_binomial, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_negative_binomial, sc_margin)
SC_MEND(sc_negative_binomial, sc_linear_interval)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_cdf)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_survival)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_icdf)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_pdf_array)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_cdf_array)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_survival_array)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_icdf_array)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_fit)
SC_MEND(sc_negative_binomial, sc_negative_binomial_try_intervals)
SC_MEND_END
#endif

