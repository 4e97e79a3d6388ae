/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Rayleigh: B is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_rayleigh_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* frequency and data have different numbers of values */
  sc_rayleigh_SIZE_MISMATCH = 32,
  /* frequency must be whole numbers, zero or more */
  sc_rayleigh_INVALID_OPTION = 33,
  /* data has no value to fit */
  sc_rayleigh_EMPTY_SAMPLE = 34,
  /* data has an infinite value */
  sc_rayleigh_OUTSIDE_SUPPORT = 35,
  /* the total frequency is so large that sums overflow */
  sc_rayleigh_INVALID_OPTION_2 = 36,
  /* every value of data is censored */
  sc_rayleigh_NO_ESTIMATE = 37,
  /* data for Rayleigh must not be negative */
  sc_rayleigh_OUTSIDE_SUPPORT_2 = 39,
  /* data for Rayleigh must not be all zero */
  sc_rayleigh_DEGENERATE_SAMPLE = 40,
  /* the Rayleigh estimate is beyond the range of a double: rescale data */
  sc_rayleigh_NO_ESTIMATE_2 = 41,
  /* alpha must be between 0 and 1 */
  sc_rayleigh_INVALID_OPTION_3 = 42,
  /* B of Rayleigh must be positive and finite */
  sc_rayleigh_INVALID_PARAMETER = 43
};

typedef struct {
  double *data;
  int32_t length;
} sc_rayleigh_double_array;

enum {is_undefined = 1, is_array = 2};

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
  union { sc_rayleigh_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_rayleigh_double_array values;
  optional_double_array frequency;
  double count;
  double failures;
  double min;
  double max;
} sc_read_sample_result;

typedef struct {
  double item0;
} double_single;

static const char *sc_rayleigh_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_rayleigh_SIZE_MISMATCH:
      found = "frequency and data have different numbers of values";
      break;
    case sc_rayleigh_INVALID_OPTION:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_rayleigh_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_rayleigh_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_rayleigh_INVALID_OPTION_2:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_rayleigh_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_rayleigh_OUTSIDE_SUPPORT_2:
      found = "data for Rayleigh must not be negative";
      break;
    case sc_rayleigh_DEGENERATE_SAMPLE:
      found = "data for Rayleigh must not be all zero";
      break;
    case sc_rayleigh_NO_ESTIMATE_2:
      found = "the Rayleigh estimate is beyond the range of a double: rescale data";
      break;
    case sc_rayleigh_INVALID_OPTION_3:
      found = "alpha must be between 0 and 1";
      break;
    case sc_rayleigh_INVALID_PARAMETER:
      found = "B of Rayleigh must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_rayleigh_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_rayleigh_SIZE_MISMATCH:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_rayleigh_INVALID_OPTION:
    case sc_rayleigh_INVALID_OPTION_2:
    case sc_rayleigh_INVALID_OPTION_3:
      found = SC_INVALID_OPTION;
      break;
    case sc_rayleigh_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_rayleigh_OUTSIDE_SUPPORT:
    case sc_rayleigh_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_rayleigh_NO_ESTIMATE:
    case sc_rayleigh_NO_ESTIMATE_2:
      found = SC_NO_ESTIMATE;
      break;
    case sc_rayleigh_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_rayleigh_INVALID_PARAMETER:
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

static double sc_rayleigh_pdf_of_double(double B, double x) {
  const double z = x / B;
  const double root = sc_exp(-0.25 * z * z);
  return x <= 0.0 || root == 0.0 ? 0.0 : z * root / B * root;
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

static double sc_rayleigh_cumulative(double B, double x) {
  const double z = x / B;
  return x <= 0.0 ? 0.0 : 0.5 * z * z;
}

static double sc_from_hazard_cdf(double B, double x) {
  return sc_exp_complement(sc_rayleigh_cumulative(B, x));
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

static double sc_on_probabilities(double B, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile = B * sc_sqrt(2.0 * sc_hazard_at(isProbability ? p : 0.5));
  return isProbability ? quantile : SC_NAN;
}

static double sc_rayleigh_mean_of_double(double B) {
  return B * 1.2533141373155001;
}

static double sc_rayleigh_variance_of_double(double B) {
  return 0.42920367320510344 * B * B;
}

SC_IN_LOOP double sc_rayleigh_pdf_for_rayleigh_pdf_array(double B, double x) {
  const double z = x / B;
  const double root = sc_exp(-0.25 * z * z);
  return SC_CHOOSE(x <= 0.0 || root == 0.0, 0.0, z * root / B * root);
}

SC_IN_LOOP double sc_rayleigh_cumulative_for_rayleigh_cdf_array(double B, double x) {
  const double z = x / B;
  return SC_CHOOSE(x <= 0.0, 0.0, 0.5 * z * z);
}

SC_IN_LOOP double sc_from_hazard_cdf_for_rayleigh_cdf_array(double B, double x) {
  return sc_exp_complement_in_lanes(sc_rayleigh_cumulative_for_rayleigh_cdf_array(B, x));
}

SC_IN_LOOP double sc_on_probabilities_for_rayleigh_icdf_array(double B, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile =
      B * sc_sqrt(2.0 * sc_hazard_at_in_lanes(SC_CHOOSE(isProbability, p, 0.5)));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

static sc_status sc_check_frequency(sc_rayleigh_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_rayleigh_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_rayleigh_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_rayleigh_double_array sc_array_fill_of_double(sc_rayleigh_double_array list,
    double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_rayleigh_double_array lows, sc_rayleigh_double_array highs,
    sc_rayleigh_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_rayleigh_double_array values, double_pair *result) {
  double array_items[32];
  const sc_rayleigh_double_array list = {array_items, 32};
  const sc_rayleigh_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_rayleigh_double_array array = {second_array_items, 32};
  const sc_rayleigh_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_rayleigh_double_array sums = {sums_items, 32};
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

SC_INLINE sc_status sc_read_sample(sc_rayleigh_double_array values, optional_double_array frequency,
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
    return sc_fail(sc_rayleigh_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_rayleigh_OUTSIDE_SUPPORT);
  }
  if (frequency.kind != is_undefined && count > 1e+300) {
    return sc_fail(sc_rayleigh_INVALID_OPTION_2);
  }
  if (failures == 0.0) {
    return sc_fail(sc_rayleigh_NO_ESTIMATE);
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

/* How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
SC_INLINE sc_status sc_weight_at(sc_rayleigh_double_array values, optional_double_array frequency,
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
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double shrink,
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
    const double part = weight * (x * shrink * (x * shrink)) + carry;
    carry = -0.0;
    sum += part;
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
  return sc_fail(sc_rayleigh_NO_ESTIMATE_2);
}

static double sc_closed_variance(double B, double count) {
  return B / (4.0 * count) * B;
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

static sc_rayleigh_double_array sc_array_fill_of_int(sc_rayleigh_double_array list, int32_t value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = (double)value;
  }
  return list;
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

SC_IN_LOOP double sc_negative_log_likelihood(double B, double scale, double logB, double x) {
  const double z = x / B;
  return x <= 0.0 || x == SC_INFINITY
      ? -SC_INFINITY
      : (SC_HAS_VECTORS != 0 && sc_is_middling(x) && sc_is_middling(scale)
          ? sc_log_of_quotient(x, scale, 0)
          : sc_log_of_any_quotient(x, scale)) -
          logB - 0.5 * z * z;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_negative_log_likelihood_in_lanes(double B, double scale, double logB,
    double x) {
  const double z = x / B;
  return SC_CHOOSE(x <= 0.0 || x == SC_INFINITY, -SC_INFINITY,
      sc_log_of_any_quotient_in_lanes(x, scale) - logB - 0.5 * z * z);
}
#else
#define sc_negative_log_likelihood_in_lanes sc_negative_log_likelihood
#endif

SC_VECTORISED sc_status sc_add_by_blocks(sc_read_sample_result sample, double B, double scale,
    double logB, sc_rayleigh_double_array sums) {
  double values_items[16];
  const sc_rayleigh_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_rayleigh_double_array list = {array_items, 16};
  const sc_rayleigh_double_array weights = sc_array_fill_of_int(list, 1);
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
      const double term = sc_negative_log_likelihood_in_lanes(B, scale, logB, values.data[lane]);
      const int32_t index = lane;
      sums.data[index] += SC_CHOOSE(weight > 0.0, weight * term, 0.0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows(sc_rayleigh_double_array values, optional_double_array frequency,
    double B, double scale, double logB, sc_rayleigh_double_array sums) {
  for (int32_t row = 0; row < values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at(values, frequency, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double term = sc_negative_log_likelihood(B, scale, logB, values.data[row]);
    const int32_t index = row % 16;
    sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_rayleigh_double_array sums, int32_t first) {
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
SC_INLINE sc_status sc_sum_terms(const sc_read_sample_result *sample, double B, double scale,
    double logB, double_single *result) {
  double sums_items[16];
  const sc_rayleigh_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks(*sample, B, scale, logB, sums));
  } else {
    SC_TRY(sc_add_by_rows(sample->values, sample->frequency, B, scale, logB, sums));
  }
  *result = (double_single){sc_sum_of_lanes(sums, 0) + -0.0};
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

SC_VECTORISED sc_rayleigh_status sc_rayleigh_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_rayleigh_pdf_for_rayleigh_pdf_array(B, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_rayleigh_status sc_rayleigh_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_from_hazard_cdf_for_rayleigh_cdf_array(B, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_rayleigh_status sc_rayleigh_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double B) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(B)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_exp(-sc_rayleigh_cumulative_for_rayleigh_cdf_array(B, x[i]));
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_rayleigh_status sc_rayleigh_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double B) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_is_in_domain(B)) {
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
      results[i] = sc_on_probabilities_for_rayleigh_icdf_array(B, probability[i]);
    }
  }
  return SC_OK;
}

static sc_rayleigh_status sc_rayleigh_try_fit(const double *data, size_t data_length,
    const double *frequency, size_t frequency_length, double *fit, void *workspace,
    size_t workspace_size) {
  /* Compiled for these lengths: fit 5. */
  SC_FAIL_IF(data_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(data == NULL && data_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(frequency_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(frequency == NULL && frequency_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  sc_workspace arena = SC_ZERO;
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_RAYLEIGH_FIT_WORKSPACE_SIZE(data_length)));
  sc_read_sample_result sample = SC_ZERO;
  SC_TRY(sc_read_sample(
      (sc_rayleigh_double_array){(double *)SC_READ_ONLY(data), (int32_t)data_length},
      (int32_t)frequency_length == 0
          ? ((optional_double_array){.kind = is_undefined})
          : ((optional_double_array){
              .kind = is_array,
              .as = {.array = {(double *)SC_READ_ONLY(frequency), (int32_t)frequency_length}}}),
      &sample));
  if (sample.min < 0.0) {
    return sc_fail(sc_rayleigh_OUTSIDE_SUPPORT_2);
  }
  if (sample.max == 0.0) {
    return sc_fail(sc_rayleigh_DEGENERATE_SAMPLE);
  }
  const double shrink = sc_normaliser(sample.max);
  double squares = 0.0;
  SC_TRY(sc_sum_over(&sample, shrink, &squares));
  double B = 0.0;
  SC_TRY(sc_representable(sc_sqrt(squares / (2.0 * sample.count)) / shrink, &B));
  const double covariance00 = sc_closed_variance(B, sample.count);
  const double logB = sc_log(B);
  double_single sumTermsResult = SC_ZERO;
  SC_TRY(sc_sum_terms(&sample, B, B, logB, &sumTermsResult));
  const double negloglik = 0.0 - sumTermsResult.item0;
  fit[0] = B;
  fit[1] = covariance00;
  fit[2] = sample.count;
  fit[3] = sample.failures;
  fit[4] = negloglik;
  return SC_OK;
}

static sc_rayleigh_status sc_rayleigh_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 5, lower 1, upper 1. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_rayleigh_INVALID_OPTION_3);
  }
  const double B = fit[0];
  const double variance = fit[1];
  const double count = fit[2];
  if (!sc_is_in_domain(B)) {
    return sc_fail(sc_rayleigh_INVALID_PARAMETER);
  }
  const bool isClosed = variance == sc_closed_variance(B, count);
  double_pair chiSquareFactorsResult = SC_ZERO;
  SC_TRY(sc_chi_square_factors(2.0 * (isClosed ? count : sc_equivalent_count(B, variance, 4)),
      alpha, &chiSquareFactorsResult));
  const double intervals_lower = chiSquareFactorsResult.item0;
  const double intervals_upper = chiSquareFactorsResult.item1;
  const double cutToRangeLower = B * sc_sqrt(intervals_lower);
  const double cutToRangeUpper = B * sc_sqrt(intervals_upper);
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  return SC_OK;
}

double sc_rayleigh_pdf(double x, double B) {
  return sc_is_in_domain(B) ? sc_rayleigh_pdf_of_double(B, x) : SC_NAN;
}

double sc_rayleigh_cdf(double x, double B) {
  return sc_is_in_domain(B) ? sc_from_hazard_cdf(B, x) : SC_NAN;
}

double sc_rayleigh_survival(double x, double B) {
  return sc_is_in_domain(B) ? sc_exp(-sc_rayleigh_cumulative(B, x)) : SC_NAN;
}

double sc_rayleigh_icdf(double probability, double B) {
  return sc_is_in_domain(B) ? sc_on_probabilities(B, probability) : SC_NAN;
}

double sc_rayleigh_mean(double B) {
  return sc_is_in_domain(B) ? sc_rayleigh_mean_of_double(B) : SC_NAN;
}

double sc_rayleigh_variance(double B) {
  return sc_is_in_domain(B) ? sc_rayleigh_variance_of_double(B) : SC_NAN;
}

sc_status sc_rayleigh_pdf_array(const double *x, size_t count, double B, double *results) {
  return sc_rayleigh_try_pdf_array(x, count, results, count, B);
}

sc_status sc_rayleigh_cdf_array(const double *x, size_t count, double B, double *results) {
  return sc_rayleigh_try_cdf_array(x, count, results, count, B);
}

sc_status sc_rayleigh_survival_array(const double *x, size_t count, double B, double *results) {
  return sc_rayleigh_try_survival_array(x, count, results, count, B);
}

sc_status sc_rayleigh_icdf_array(const double *probability, size_t count, double B,
    double *results) {
  return sc_rayleigh_try_icdf_array(probability, count, results, count, B);
}

sc_status sc_rayleigh_fit(const double *data, size_t count, const double *frequency,
    sc_rayleigh_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  fit->cause = sc_rayleigh_try_fit(data, count, frequency, frequency == NULL ? 0u : count, numbers,
      workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_rayleigh_cause_status(fit->cause);
}

const char *sc_rayleigh_fit_message(const sc_rayleigh_fit_result *fit) {
  return sc_rayleigh_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_rayleigh_intervals(const sc_rayleigh_fit_result *fit, double alpha, double lower[1],
    double upper[1]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[5];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_rayleigh_cause_status(sc_rayleigh_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_rayleigh)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_pdf)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_cdf)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_survival)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_icdf)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_mean)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_variance)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_pdf_array)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_cdf_array)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_survival_array)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_icdf_array)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_fit)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_fit_message)
SC_MEND_EXPORTED(sc_rayleigh, sc_rayleigh_intervals)
SC_MEND(sc_rayleigh, sc_rayleigh_cause_message)
SC_MEND(sc_rayleigh, sc_rayleigh_cause_status)
SC_MEND(sc_rayleigh, sc_is_in_domain)
SC_MEND(sc_rayleigh, sc_exp_bend)
SC_MEND(sc_rayleigh, sc_power_in)
SC_MEND(sc_rayleigh, sc_rayleigh_pdf_of_double)
SC_MEND(sc_rayleigh, sc_exp_complement)
SC_MEND(sc_rayleigh, sc_exp_complement_in_lanes)
SC_MEND(sc_rayleigh, sc_rayleigh_cumulative)
SC_MEND(sc_rayleigh, sc_from_hazard_cdf)
SC_MEND(sc_rayleigh, sc_log_series)
SC_MEND(sc_rayleigh, sc_remainder)
SC_MEND(sc_rayleigh, sc_log_of_reduced)
SC_MEND(sc_rayleigh, sc_reduce_ordinary_one_plus)
SC_MEND(sc_rayleigh, sc_log_or_limit)
SC_MEND(sc_rayleigh, sc_log_or_limit_in_lanes)
SC_MEND(sc_rayleigh, sc_hazard_at)
SC_MEND(sc_rayleigh, sc_hazard_at_in_lanes)
SC_MEND(sc_rayleigh, sc_on_probabilities)
SC_MEND(sc_rayleigh, sc_rayleigh_mean_of_double)
SC_MEND(sc_rayleigh, sc_rayleigh_variance_of_double)
SC_MEND(sc_rayleigh, sc_rayleigh_pdf_for_rayleigh_pdf_array)
SC_MEND(sc_rayleigh, sc_rayleigh_cumulative_for_rayleigh_cdf_array)
SC_MEND(sc_rayleigh, sc_from_hazard_cdf_for_rayleigh_cdf_array)
SC_MEND(sc_rayleigh, sc_on_probabilities_for_rayleigh_icdf_array)
SC_MEND(sc_rayleigh, sc_check_frequency)
SC_MEND(sc_rayleigh, sc_array_fill_of_double)
SC_MEND(sc_rayleigh, sc_take_of_array)
SC_MEND(sc_rayleigh, sc_extremes_by_lanes)
SC_MEND(sc_rayleigh, sc_read_sample)
SC_MEND(sc_rayleigh, sc_normaliser)
SC_MEND(sc_rayleigh, sc_weight_at)
SC_MEND(sc_rayleigh, sc_sum_over)
SC_MEND(sc_rayleigh, sc_representable)
SC_MEND(sc_rayleigh, sc_closed_variance)
SC_MEND(sc_rayleigh, sc_lift_for)
SC_MEND(sc_rayleigh, sc_lift_for_in_lanes)
SC_MEND(sc_rayleigh, sc_array_fill_of_int)
SC_MEND(sc_rayleigh, sc_is_middling)
SC_MEND(sc_rayleigh, sc_log_of_quotient)
SC_MEND(sc_rayleigh, sc_log_of_any_quotient)
SC_MEND(sc_rayleigh, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_rayleigh, sc_negative_log_likelihood)
SC_MEND(sc_rayleigh, sc_negative_log_likelihood_in_lanes)
SC_MEND(sc_rayleigh, sc_add_by_blocks)
SC_MEND(sc_rayleigh, sc_add_by_rows)
SC_MEND(sc_rayleigh, sc_sum_of_lanes)
SC_MEND(sc_rayleigh, sc_sum_terms)
SC_MEND(sc_rayleigh, sc_chi_square_factors)
SC_MEND(sc_rayleigh, sc_equivalent_count)
SC_MEND(sc_rayleigh, sc_rayleigh_try_pdf_array)
SC_MEND(sc_rayleigh, sc_rayleigh_try_cdf_array)
SC_MEND(sc_rayleigh, sc_rayleigh_try_survival_array)
SC_MEND(sc_rayleigh, sc_rayleigh_try_icdf_array)
SC_MEND(sc_rayleigh, sc_rayleigh_try_fit)
SC_MEND(sc_rayleigh, sc_rayleigh_try_intervals)
SC_MEND_END
#endif

