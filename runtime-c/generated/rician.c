/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Rician: s is finite, and zero or more; sigma is positive and finite. */
#include "statcoder.h"

#include "../workspace.h"
#include "loop_kernels.h"

typedef int sc_rician_status;

/* The causes of failure, beside the statuses of statcoder_status.h. */
enum {
  /* censoring and data have different numbers of values */
  sc_rician_SIZE_MISMATCH = 33,
  /* censoring must be 0 or 1, or -1 where the fit takes that */
  sc_rician_INVALID_OPTION = 34,
  /* frequency and data have different numbers of values */
  sc_rician_SIZE_MISMATCH_2 = 35,
  /* frequency must be whole numbers, zero or more */
  sc_rician_INVALID_OPTION_2 = 36,
  /* data has no value to fit */
  sc_rician_EMPTY_SAMPLE = 37,
  /* data has an infinite value */
  sc_rician_OUTSIDE_SUPPORT = 38,
  /* the total frequency is so large that sums overflow */
  sc_rician_INVALID_OPTION_3 = 39,
  /* every value of data is censored */
  sc_rician_NO_ESTIMATE = 40,
  /* data for Rician must be positive */
  sc_rician_OUTSIDE_SUPPORT_2 = 42,
  /* data for Rician must have at least two distinct values */
  sc_rician_DEGENERATE_SAMPLE = 43,
  /* Rician has no finite estimate: every uncensored value of data is the largest value */
  sc_rician_NO_ESTIMATE_2 = 45,
  /* Rician has no finite estimate: the likelihood of data rises towards a limit of the family */
  sc_rician_NO_ESTIMATE_3 = 46,
  /* the Rician fit did not converge within maxIter */
  sc_rician_NO_CONVERGENCE_2 = 47,
  /* the Rician fit did not converge within maxFunEvals */
  sc_rician_NO_CONVERGENCE_3 = 48,
  /* the Rician fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits */
  sc_rician_NO_CONVERGENCE_4 = 49,
  /* the Rician estimate is beyond the range of a double: rescale data */
  sc_rician_NO_ESTIMATE_4 = 50,
  /* alpha must be between 0 and 1 */
  sc_rician_INVALID_OPTION_4 = 51,
  /* s of Rician must be finite, and zero or more */
  sc_rician_INVALID_PARAMETER = 52,
  /* sigma of Rician must be positive and finite */
  sc_rician_INVALID_PARAMETER_2 = 53
};

typedef struct {
  double *data;
  int32_t length;
} sc_rician_double_array;

enum {is_record = 1, is_record_2 = 2, is_array = 3, is_undefined = 4, is_number = 5};

typedef struct {
  double a;
  double b;
  double gap;
} sc_radii_of_result;

typedef struct {
  double value;
  double slope;
  double bend;
} sc_scaled_bessel_result;

typedef struct {
  bool isUpper;
  double factor;
  double scale;
} sc_marcum_tail_result;

typedef struct {
  double value;
  double rate;
} sc_log_marcum_result;

typedef struct {
  double item0;
  double item1;
} double_pair;

typedef struct {
  int32_t kind;
  union { sc_rician_double_array array; } as;
} optional_double_array;

typedef struct {
  sc_rician_double_array values;
  optional_double_array censoring;
  optional_double_array frequency;
} sc_with_floor_result_optional_double_array_censoring;

typedef struct {
  sc_rician_double_array values;
  sc_rician_double_array censoring;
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
  sc_rician_double_array values;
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
  double item1;
  double item2;
  double item3;
  double item4;
  double item5;
} double_sextuple;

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
  double value;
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
  double item0;
} double_single;

typedef struct {
  double s;
  double sigma;
  double logPdfS;
  double logPdfSigma;
  double logSigma;
} sc_prepared_negative_log_likelihood;

typedef struct {
  sc_rician_double_array fit;
  int32_t i;
  double_pair_pair covariance;
} sc_prepared_write_fit_with_i;

typedef struct {
  sc_rician_double_array fit;
  double_pair_pair covariance;
} sc_prepared_write_fit;

static const char *sc_rician_cause_message(int cause) {
  const char *found;
  switch (cause) {
    case sc_rician_SIZE_MISMATCH:
      found = "censoring and data have different numbers of values";
      break;
    case sc_rician_INVALID_OPTION:
      found = "censoring must be 0 or 1, or -1 where the fit takes that";
      break;
    case sc_rician_SIZE_MISMATCH_2:
      found = "frequency and data have different numbers of values";
      break;
    case sc_rician_INVALID_OPTION_2:
      found = "frequency must be whole numbers, zero or more";
      break;
    case sc_rician_EMPTY_SAMPLE:
      found = "data has no value to fit";
      break;
    case sc_rician_OUTSIDE_SUPPORT:
      found = "data has an infinite value";
      break;
    case sc_rician_INVALID_OPTION_3:
      found = "the total frequency is so large that sums overflow";
      break;
    case sc_rician_NO_ESTIMATE:
      found = "every value of data is censored";
      break;
    case sc_rician_OUTSIDE_SUPPORT_2:
      found = "data for Rician must be positive";
      break;
    case sc_rician_DEGENERATE_SAMPLE:
      found = "data for Rician must have at least two distinct values";
      break;
    case sc_rician_NO_ESTIMATE_2:
      found = "Rician has no finite estimate: every uncensored value of data is the largest value";
      break;
    case sc_rician_NO_ESTIMATE_3:
      found =
          "Rician has no finite estimate: the likelihood of data rises towards a limit of the family";
      break;
    case sc_rician_NO_CONVERGENCE_2:
      found = "the Rician fit did not converge within maxIter";
      break;
    case sc_rician_NO_CONVERGENCE_3:
      found = "the Rician fit did not converge within maxFunEvals";
      break;
    case sc_rician_NO_CONVERGENCE_4:
      found =
          "the Rician fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a double or differ only in their last digits";
      break;
    case sc_rician_NO_ESTIMATE_4:
      found = "the Rician estimate is beyond the range of a double: rescale data";
      break;
    case sc_rician_INVALID_OPTION_4:
      found = "alpha must be between 0 and 1";
      break;
    case sc_rician_INVALID_PARAMETER:
      found = "s of Rician must be finite, and zero or more";
      break;
    case sc_rician_INVALID_PARAMETER_2:
      found = "sigma of Rician must be positive and finite";
      break;
    default:
      found = sc_status_message(cause);
      break;
  }
  return found;
}

static sc_status sc_rician_cause_status(int cause) {
  sc_status found;
  switch (cause) {
    case sc_rician_SIZE_MISMATCH:
    case sc_rician_SIZE_MISMATCH_2:
      found = SC_SIZE_MISMATCH;
      break;
    case sc_rician_INVALID_OPTION:
    case sc_rician_INVALID_OPTION_2:
    case sc_rician_INVALID_OPTION_3:
    case sc_rician_INVALID_OPTION_4:
      found = SC_INVALID_OPTION;
      break;
    case sc_rician_EMPTY_SAMPLE:
      found = SC_EMPTY_SAMPLE;
      break;
    case sc_rician_OUTSIDE_SUPPORT:
    case sc_rician_OUTSIDE_SUPPORT_2:
      found = SC_OUTSIDE_SUPPORT;
      break;
    case sc_rician_NO_ESTIMATE:
    case sc_rician_NO_ESTIMATE_2:
    case sc_rician_NO_ESTIMATE_3:
    case sc_rician_NO_ESTIMATE_4:
      found = SC_NO_ESTIMATE;
      break;
    case sc_rician_DEGENERATE_SAMPLE:
      found = SC_DEGENERATE_SAMPLE;
      break;
    case sc_rician_NO_CONVERGENCE_2:
    case sc_rician_NO_CONVERGENCE_3:
    case sc_rician_NO_CONVERGENCE_4:
      found = SC_NO_CONVERGENCE;
      break;
    case sc_rician_INVALID_PARAMETER:
    case sc_rician_INVALID_PARAMETER_2:
      found = SC_INVALID_PARAMETER;
      break;
    default:
      found = cause;
      break;
  }
  return found;
}

static bool sc_is_in_domain_nonnegative(double value) {
  return value >= 0.0 && sc_is_finite(value);
}

static bool sc_is_in_domain_positive(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_are_valid(double value, double list1) {
  if (!sc_is_in_domain_nonnegative(value)) {
    return false;
  }
  if (!sc_is_in_domain_positive(list1)) {
    return false;
  }
  return true;
}

/* The radii of a point x and a centre s, in units of sigma. */
SC_INLINE sc_radii_of_result sc_radii_of(double x, double s, double sigma) {
  return (sc_radii_of_result){
      .a = sc_at_most(s / sigma, 1e+150), .b = sc_at_most(x / sigma, 1e+150),
      .gap = (x - s) / sigma};
}

/* For x ≥ 0: the power series, then Hankel's expansion. All the terms of both are positive. */
static sc_scaled_bessel_result sc_scaled_bessel(double x) {
  const bool isSmall = x < 25.0;
  const double base = isSmall ? 0.25 * x * x : 0.125 / x;
  double term = 1.0;
  double sum = 1.0;
  double firstMoment = 0.0;
  double secondMoment = 0.0;
  int32_t k = 1;
  while (true) {
    if (k > 60 || !(term > 1e-18 * sum)) {
      break;
    }
    term *= isSmall
        ? base / (double)sc_int32(k * k)
        : base * (double)sc_int32(2 * k - 1) * (double)sc_int32(2 * k - 1) / (double)k;
    sum += term;
    firstMoment += (double)k * term;
    secondMoment += (double)sc_int32(k * k) * term;
    k++;
  }
  const double mean = firstMoment / sum;
  const double spread = secondMoment / sum - mean * mean;
  if (isSmall) {
    return (sc_scaled_bessel_result){
        .value = sum * sc_exp(-x), .slope = 2.0 * mean - x, .bend = 4.0 * spread - x};
  }
  return (sc_scaled_bessel_result){
      .value = sum / 2.5066282746310002 / sc_sqrt(x), .slope = -0.5 - mean, .bend = spread};
}

static double sc_rician_pdf_of_double(double s, double sigma, double x) {
  if (x <= 0.0) {
    return 0.0;
  }
  const sc_radii_of_result fields = sc_radii_of(x, s, sigma);
  const double root = sc_exp(-0.25 * fields.gap * fields.gap);
  return fields.b * sc_scaledBesselI0(fields.a * fields.b) * root / sigma * root;
}

/* Σ (c² / ab)^k·I_k(ab) / I₀(ab) over k ≥ 1, divided by c², by backward recurrence on I_k / I_(k−1). */
static double sc_neumann_sum(double c, double product) {
  double ratio = 0.0;
  double sum = 0.0;
  double k = 19.0 + sc_floor(7.0 * sc_sqrt(product));
  while (true) {
    if (!(k >= 1.0)) {
      break;
    }
    const double reciprocal = 1.0 / (2.0 * k + product * ratio);
    ratio = product * reciprocal;
    sum = reciprocal * (1.0 + c * (c * sum));
    k -= 1.0;
  }
  return sum;
}

/*
 * ∫ exp(−u²/2)·kernel(u², w) / w du / (2π√ab) over u > 0, where w = √(1 − u²/4ab): the usual
 * integral around the circle, after the substitution u = 2√ab·sin(θ/2).
 */
static double sc_around_circle(double root, bool isNear, int32_t side, double kernel_root, double b,
    double a, double distance) {
  const double curvature = 0.25 / (root * root);
  double weight = 0.9405880633643421;
  double fall = 1.0;
  double sum = 0.0;
  for (int32_t node = 0; node < 13; node++) {
    const double u = ((double)node + 0.5) * 0.7;
    const double w = sc_sqrt(1.0 - u * u * curvature);
    const double square = u * u;
    const double marcumTailResult = SC_CHOOSE(isNear,
        (double)side * (kernel_root * w + b) / (kernel_root * w + 0.5 * (a + b)),
        (2.0 * b + (double)side * square / distance) / (distance + square / distance));
    sum += weight * marcumTailResult / w;
    fall *= 0.6126263941844161;
    weight *= fall;
  }
  return sum * 0.7 / (6.283185307179586 * root);
}

/* For a and b in [0, LARGEST_RADIUS] and a gap whose square is finite. The work has a fixed bound. */
static sc_marcum_tail_result sc_marcum_tail(sc_radii_of_result fields) {
  const double product = fields.a * fields.b;
  if (product < 25.0) {
    const bool isUpper = fields.gap * (fields.a + fields.b) > 1.2;
    const double sum = sc_neumann_sum(isUpper ? fields.a : fields.b, product);
    const double factor =
        sc_scaledBesselI0(product) * (isUpper ? 1.0 + fields.a * (fields.a * sum) : sum);
    return (sc_marcum_tail_result){
        .isUpper = isUpper, .factor = factor, .scale = isUpper ? 1.0 : fields.b};
  }
  const bool isUpper = fields.gap > 0.0;
  const int32_t side = sc_int32(isUpper ? 1 : -1);
  const double root = sc_sqrt(product);
  const double distance = sc_abs(fields.gap);
  const bool isNear = distance < 10.0;
  const double integral = sc_around_circle(root, isNear, side, root, fields.b, fields.a, distance);
  const double pole = isNear ? 0.5 * sc_erfcx(distance * 0.7071067811865476) : 0.0;
  return (sc_marcum_tail_result){.isUpper = isUpper, .factor = pole + integral, .scale = 1.0};
}

/* The upper tail Q₁(a, b), or the lower one, 1 − Q₁(a, b). */
SC_INLINE double sc_marcum_not_is_upper(sc_radii_of_result radii) {
  const double exponent = -0.5 * radii.gap * radii.gap;
  if (exponent == -SC_INFINITY) {
    return !(radii.gap > 0.0) ? 0.0 : 1.0;
  }
  const sc_marcum_tail_result tail = sc_marcum_tail(radii);
  const double value = tail.factor * tail.scale * tail.scale * sc_exp(exponent);
  return !tail.isUpper ? value : 1.0 - value;
}

static double sc_rician_cdf_of_double(double s, double sigma, double x) {
  return x > 0.0 ? sc_marcum_not_is_upper(sc_radii_of(x, s, sigma)) : x <= 0.0 ? 0.0 : x;
}

/* The upper tail Q₁(a, b), or the lower one, 1 − Q₁(a, b). */
SC_INLINE double sc_marcum_is_upper(sc_radii_of_result radii) {
  const double exponent = -0.5 * radii.gap * radii.gap;
  if (exponent == -SC_INFINITY) {
    return radii.gap > 0.0 ? 0.0 : 1.0;
  }
  const sc_marcum_tail_result tail = sc_marcum_tail(radii);
  const double value = tail.factor * tail.scale * tail.scale * sc_exp(exponent);
  return tail.isUpper ? value : 1.0 - value;
}

static double sc_rician_survival_of_double(double s, double sigma, double x) {
  return x > 0.0 ? sc_marcum_is_upper(sc_radii_of(x, s, sigma)) : x <= 0.0 ? 1.0 : x;
}

/* A radius whose lower tail is at most p, and near enough to the quantile. */
static double sc_radius_below(double a, double p) {
  const double nearOrigin = sc_min(1.0 / a, sc_sqrt(1.5 * p) * sc_exp(0.25 * a * a));
  return sc_max(nearOrigin, sc_sqrt(-2.0 * sc_log1p(-p)));
}

/*
 * The logarithm of `marcum`, and its rate: the density of the radius at b over that tail. The rate
 * is not taken from a difference of logarithms, which far in a tail would have no digits left.
 */
SC_INLINE sc_log_marcum_result sc_log_marcum(sc_radii_of_result radii, bool isUpper) {
  const double exponent = -0.5 * radii.gap * radii.gap;
  if (exponent == -SC_INFINITY) {
    return (radii.gap > 0.0) == isUpper
        ? ((sc_log_marcum_result){.value = -SC_INFINITY, .rate = sc_abs(radii.gap)})
        : ((sc_log_marcum_result){.value = 0.0, .rate = 0.0});
  }
  const sc_marcum_tail_result tail = sc_marcum_tail(radii);
  const double density = radii.b * sc_scaledBesselI0(radii.a * radii.b);
  if (tail.isUpper == isUpper) {
    return (sc_log_marcum_result){
        .value = exponent + sc_log(tail.factor) + 2.0 * sc_log(tail.scale),
        .rate = density / tail.scale / tail.scale / tail.factor};
  }
  const double gaussian = sc_exp(exponent);
  const double other = tail.factor * tail.scale * tail.scale * gaussian;
  return (sc_log_marcum_result){
      .value = sc_log1p(0.0 - other), .rate = density * gaussian / (1.0 - other)};
}

/*
 * The point with p below it and q above. Both tails are log-concave, so Newton's method on the
 * logarithm of the smaller one closes in from a start further out, and never overshoots.
 */
static sc_status sc_quantile(double s, double sigma, double p, double q, double *result) {
  if (!(p > 0.0) || !(q > 0.0)) {
    *result = p == 0.0 ? 0.0 : q == 0.0 ? SC_INFINITY : SC_NAN;
    return SC_OK;
  }
  const sc_radii_of_result fields = sc_radii_of(s, s, sigma);
  const bool isUpper = q < p;
  const double target = sc_log(isUpper ? q : p);
  double gap = isUpper ? sc_sqrt(-2.0 * target) : sc_normalInverse(p);
  double b = fields.a + gap;
  const double floor = isUpper ? 0.0 : sc_radius_below(fields.a, p);
  if (b < floor) {
    b = floor;
    gap = b - fields.a;
  }
  for (int32_t step = 0; step < 100; step++) {
    const sc_log_marcum_result inner_fields =
        sc_log_marcum((sc_radii_of_result){.a = fields.a, .b = b, .gap = gap}, isUpper);
    const double change =
        (isUpper ? inner_fields.value - target : target - inner_fields.value) / inner_fields.rate;
    b += change;
    gap = b < 0.5 * fields.a ? b - fields.a : gap + change;
    if (sc_abs(inner_fields.value - target) < 1e-9) {
      *result = b < 0.5 * fields.a ? sigma * b : s + sigma * gap;
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

static sc_status sc_on_probabilities(double s, double sigma, double p, double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double icdf_p = isProbability ? p : 0.5;
  double quantile = 0.0;
  SC_TRY(sc_quantile(s, sigma, icdf_p, 1.0 - icdf_p, &quantile));
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

/* The mean over sigma, for a = s / sigma below STRONG_SIGNAL. */
static double sc_weak_mean(double a) {
  const sc_scaled_bessel_result fields = sc_scaled_bessel(0.25 * a * a);
  return 1.2533141373155003 * fields.value * (1.0 + a * a + 2.0 * fields.slope);
}

/* a·(mean / sigma − a), which tends to ½: it gives the variance without cancellation. */
static double sc_strong_excess(double a) {
  double term = 0.5;
  double sum = 0.5;
  for (int32_t k = 1; k <= 30; k++) {
    term *= 2.0 * ((double)k - 0.5) * ((double)k - 0.5) / ((double)sc_int32(k + 1) * a * a);
    sum += term;
  }
  return sum;
}

static double sc_rician_mean_of_double(double s, double sigma) {
  const double a = s / sigma;
  return a < 10.0 ? sigma * sc_weak_mean(a) : s + sigma * sc_strong_excess(a) / a;
}

static double sc_rician_variance_of_double(double s, double sigma) {
  const double a = s / sigma;
  if (a < 10.0) {
    const double mean = sc_weak_mean(a);
    return sigma * (sigma * (2.0 + (a - mean) * (a + mean)));
  }
  const double excess = sc_strong_excess(a);
  return sigma * (sigma * (2.0 - 2.0 * excess - excess / a * (excess / a)));
}

/* `least` is −1 for a fit that takes left-censored values. */
static sc_status sc_check_censoring(sc_rician_double_array censoring, int32_t rows) {
  if (censoring.length != rows) {
    return sc_fail(sc_rician_SIZE_MISMATCH);
  }
  for (int32_t row = 0; row < censoring.length; row++) {
    const double flag = censoring.data[row];
    if (flag * (1.0 - flag) != 0.0 && !sc_is_nan(flag)) {
      return sc_fail(sc_rician_INVALID_OPTION);
    }
  }
  return SC_OK;
}

static sc_status sc_check_frequency(sc_rician_double_array frequency, int32_t rows) {
  if (frequency.length != rows) {
    return sc_fail(sc_rician_SIZE_MISMATCH_2);
  }
  for (int32_t row = 0; row < frequency.length; row++) {
    const double weight = frequency.data[row];
    if ((!sc_is_integer(weight) || !(weight >= 0.0)) && !sc_is_nan(weight)) {
      return sc_fail(sc_rician_INVALID_OPTION_2);
    }
  }
  return SC_OK;
}

static sc_rician_double_array sc_array_fill_of_double(sc_rician_double_array list, double value) {
  const int32_t stop = list.length;
  for (int32_t i = 0; i < stop; i++) {
    list.data[i] = value;
  }
  return list;
}

SC_IN_LOOP void sc_take_of_array(sc_rician_double_array lows, sc_rician_double_array highs,
    sc_rician_double_array sums, double x, int32_t lane) {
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
SC_VECTORISED sc_status sc_extremes_by_lanes(sc_rician_double_array values, double_pair *result) {
  double array_items[32];
  const sc_rician_double_array list = {array_items, 32};
  const sc_rician_double_array lows = sc_array_fill_of_double(list, SC_INFINITY);
  double second_array_items[32];
  const sc_rician_double_array array = {second_array_items, 32};
  const sc_rician_double_array highs = sc_array_fill_of_double(array, -SC_INFINITY);
  double sums_items[32];
  const sc_rician_double_array sums = {sums_items, 32};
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
  const sc_rician_double_array values =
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
  const sc_rician_double_array values =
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
    return sc_fail(sc_rician_EMPTY_SAMPLE);
  }
  if (!sc_is_finite(min) || !sc_is_finite(max)) {
    return sc_fail(sc_rician_OUTSIDE_SUPPORT);
  }
  if ((columns.kind == is_record
      ? columns.as.record.frequency
      : columns.as.record_2.frequency).kind !=
      is_undefined &&
      count > 1e+300) {
    return sc_fail(sc_rician_INVALID_OPTION_3);
  }
  if (failures == 0.0) {
    return sc_fail(sc_rician_NO_ESTIMATE);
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

/* A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
static double sc_normaliser(double magnitude) {
  return sc_power_of_two_int((uint32_t)-sc_min_int(sc_exponent(magnitude), 1022));
}

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over(const sc_read_sample_result *sample, double scale, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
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

/* Σ frequency × term(value) over the rows that count, censored or not. */
SC_INLINE sc_status sc_sum_over_with_mean(const sc_read_sample_result *sample, double scale,
    double mean, double *result) {
  double sum = 0.0;
  double carry = -0.0;
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    const double x = sample->values.data[row];
    const double part = weight * ((x * scale - mean) * (x * scale - mean)) + carry;
    carry = -0.0;
    sum += part;
  }
  *result = sum;
  return SC_OK;
}

/* How far rounding may have moved the value of a log-likelihood. */
static double sc_rounding_of(double value, double size) {
  return 1e-14 * (sc_abs(value) + size);
}

/*
 * The search runs over log a, for a = s / sigma, and the logarithm of something that the data fix
 * closely, so that a weak signal's ridge lies along the first. That is √(s² + 2sigma²) in units of
 * `size`; or, where only the lower tail has failed, the sigma·exp(a² / 4) that sets its height.
 */
static double_pair sc_parameters_at_not_is_tail(double a_part, double total_part, double size) {
  const double a = sc_exp(a_part);
  const double total = size * sc_exp(total_part);
  return (double_pair){total / sc_sqrt(1.0 + 2.0 / (a * a)), total / sc_sqrt(a * a + 2.0)};
}

static sc_rician_double_array sc_array_fill_of_int(sc_rician_double_array list, int32_t value) {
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

/*
 * The logarithm of `marcum`, and its rate: the density of the radius at b over that tail. The rate
 * is not taken from a difference of logarithms, which far in a tail would have no digits left.
 */
static sc_log_marcum_result sc_log_marcum_is_upper(sc_radii_of_result radii) {
  const double exponent = -0.5 * radii.gap * radii.gap;
  if (exponent == -SC_INFINITY) {
    return radii.gap > 0.0
        ? ((sc_log_marcum_result){.value = -SC_INFINITY, .rate = sc_abs(radii.gap)})
        : ((sc_log_marcum_result){.value = 0.0, .rate = 0.0});
  }
  const sc_marcum_tail_result tail = sc_marcum_tail(radii);
  const double density = radii.b * sc_scaledBesselI0(radii.a * radii.b);
  if (tail.isUpper) {
    return (sc_log_marcum_result){
        .value = exponent + sc_log(tail.factor) + 2.0 * sc_log(tail.scale),
        .rate = density / tail.scale / tail.scale / tail.factor};
  }
  const double gaussian = sc_exp(exponent);
  const double other = tail.factor * tail.scale * tail.scale * gaussian;
  return (sc_log_marcum_result){
      .value = sc_log1p(0.0 - other), .rate = density * gaussian / (1.0 - other)};
}

/* One row's terms. The value of a failure leaves out log(x / sigma²). */
static double_sextuple sc_row_terms(sc_radii_of_result radii, bool isCensored) {
  const sc_scaled_bessel_result fields = sc_scaled_bessel(radii.a * radii.b);
  const double byS = radii.a * radii.gap + fields.slope;
  const double bySigma = radii.gap * radii.gap - 2.0 * fields.slope - 2.0;
  if (!isCensored) {
    const double ss = radii.a * (radii.gap - radii.a) + fields.bend;
    return (double_sextuple){
        sc_log(fields.value) - 0.5 * radii.gap * radii.gap, byS, bySigma, ss,
        -2.0 * (radii.a * radii.gap + fields.bend),
        4.0 * fields.bend - 2.0 * radii.gap * radii.gap};
  }
  const sc_log_marcum_result second_fields = sc_log_marcum_is_upper(radii);
  const double logSurvival = second_fields.value;
  const double hazard = second_fields.rate;
  const double s = hazard * (radii.a + fields.slope / radii.b);
  const double g = hazard * (radii.gap - fields.slope / radii.b);
  const double logHazardBySigma = bySigma + 1.0 - g;
  const double turn = (fields.slope - 2.0 * fields.bend) / radii.b;
  return (double_sextuple){
      logSurvival, s, g, s * (byS - s) + hazard * (radii.a + fields.bend / radii.b),
      s * logHazardBySigma + hazard * (turn - radii.a),
      g * logHazardBySigma - hazard * (radii.gap + turn)};
}

static void sc_add_by_blocks_at(sc_rician_double_array sums, int32_t lane, double weight,
    double term, int32_t k) {
  const int32_t index = k * 16 + lane;
  sums.data[index] += weight > 0.0 ? weight * term : 0.0;
}

static void sc_array_for_each_with_lane(const double_sextuple *list, sc_rician_double_array sums,
    int32_t lane, double weight) {
  sc_add_by_blocks_at(sums, lane, weight, list->item0, 0);
  sc_add_by_blocks_at(sums, lane, weight, list->item1, 1);
  sc_add_by_blocks_at(sums, lane, weight, list->item2, 2);
  sc_add_by_blocks_at(sums, lane, weight, list->item3, 3);
  sc_add_by_blocks_at(sums, lane, weight, list->item4, 4);
  sc_add_by_blocks_at(sums, lane, weight, list->item5, 5);
}

SC_INLINE sc_status sc_add_by_blocks_with_scale(const sc_read_sample_result *sample, double scale,
    double shift, double s, double sigma, sc_rician_double_array sums) {
  double values_items[16];
  const sc_rician_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_rician_double_array list = {array_items, 16};
  const sc_rician_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_rician_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double_sextuple sampleTermsResult =
          sc_row_terms(sc_radii_of(values.data[lane] * scale - shift, s, sigma), flag != 0.0);
      sc_array_for_each_with_lane(&sampleTermsResult, sums, lane, weight);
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

SC_INLINE void sc_add_by_rows_at(sc_rician_double_array sums, int32_t row,
    optional_double_array frequency, double weight, double term, int32_t k) {
  const int32_t index = k * 16 + row % 16;
  sums.data[index] += frequency.kind == is_undefined ? term : weight * term;
}

static void sc_array_for_each_of_optional_double_array(const double_sextuple *list,
    sc_rician_double_array sums, int32_t row, optional_double_array frequency, double weight) {
  sc_add_by_rows_at(sums, row, frequency, weight, list->item0, 0);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item1, 1);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item2, 2);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item3, 3);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item4, 4);
  sc_add_by_rows_at(sums, row, frequency, weight, list->item5, 5);
}

SC_INLINE sc_status sc_add_by_rows_with_scale(const sc_read_sample_result *sample, double scale,
    double shift, double s, double sigma, sc_rician_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_sextuple sampleTermsResult = sc_row_terms(
        sc_radii_of(sample->values.data[row] * scale - shift, s, sigma), isCensoredAtResult);
    sc_array_for_each_of_optional_double_array(&sampleTermsResult, sums, row, sample->frequency,
        weight);
  }
  return SC_OK;
}

static double sc_sum_of_lanes(sc_rician_double_array sums, int32_t first) {
  double sum = 0.0;
  for (int32_t lane = 0; lane < 16; lane++) {
    sum += sums.data[first + lane];
  }
  return sum;
}

static double sc_sum_terms_at(sc_rician_double_array sums, int32_t k) {
  return sc_sum_of_lanes(sums, k * 16) + -0.0;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_scale(sc_workspace *workspace,
    const sc_read_sample_result *sample, double scale, double shift, double s, double sigma,
    double_sextuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_rician_double_array sums = {(double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_scale(sample, scale, shift, s, sigma, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_scale(sample, scale, shift, s, sigma, sums));
  }
  *result = (double_sextuple){
      sc_sum_terms_at(sums, 0), sc_sum_terms_at(sums, 1), sc_sum_terms_at(sums, 2),
      sc_sum_terms_at(sums, 3), sc_sum_terms_at(sums, 4), sc_sum_terms_at(sums, 5)};
  workspace->next = before_call;
  return SC_OK;
}

/* The terms of the sample x·scale − shift. */
static sc_status sc_sample_terms(sc_workspace *workspace, const sc_read_sample_result *sample,
    double scale, double shift, double s, double sigma, double_sextuple *result) {
  double_sextuple sums = SC_ZERO;
  SC_TRY(sc_sum_terms_with_scale(workspace, sample, scale, shift, s, sigma, &sums));
  *result = (double_sextuple){
      sums.item0 - 2.0 * sample->failures * sc_log(sigma), sums.item1, sums.item2, sums.item3,
      sums.item4, sums.item5};
  return SC_OK;
}

SC_INLINE sc_here sc_in_search_coordinates_not_is_tail(double value, double s, double g, double ss,
    double sg, double gg, double a) {
  const double rise = 2.0 / (a * a + 2.0);
  const double fall = a * a / (a * a + 2.0);
  const double turn = 2.0 * rise * fall;
  const double along = rise * (rise * ss - 2.0 * fall * sg) + fall * fall * gg - turn * (s + g);
  const double across = rise * (ss + sg) - fall * (sg + gg);
  return (sc_here){
      .value = value, .gradient0 = rise * s - fall * g, .gradient1 = s + g,
      .hessian = {{along, across}, {across, ss + 2.0 * sg + gg}}};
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
SC_INLINE bool sc_factorise_of_int(sc_rician_double_array factor, int32_t order,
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
static void sc_solve_factored(sc_rician_double_array factor, sc_rician_double_array x) {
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
    sc_rician_double_array factor, sc_rician_double_array step) {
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

static double sc_promised_gain(double gain_part, double gradient1, sc_rician_double_array step) {
  double gain = 0.0;
  for (int32_t i = 0; i < step.length; i++) {
    gain += 0.5 * SC_CHOOSE(i == 0, gain_part, gradient1) * step.data[i];
  }
  return gain;
}

/* A leap could pass over the maximum and land on a plateau that is higher than the start. */
static bool sc_is_modest(sc_rician_double_array step, double compared_part, double point1,
    double start0) {
  for (int32_t i = 0; i < step.length; i++) {
    if (sc_abs(step.data[i]) >
        sc_at_least(0.5 * sc_abs((i == 0 ? compared_part : point1) - (i == 0 ? start0 : 0.0)),
            2.0)) {
      return false;
    }
  }
  return true;
}

static bool sc_fits(double *radius, sc_rician_double_array step, double_pair *point, double start0,
    double candidate) {
  return candidate <= *radius && sc_is_modest(step, point->item0, point->item1, start0);
}

/*
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
SC_INLINE bool sc_factorise_with_damping(sc_rician_double_array factor, int32_t order,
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
    sc_rician_double_array factor, sc_rician_double_array step) {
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
static double sc_longest_step(const sc_here *here, double size, sc_rician_double_array factor,
    sc_rician_double_array step, double *radius, sc_rician_double_array fits_step,
    double_pair *point, double start0) {
  double tooLittle = 1e-16;
  double enough = 1e+24;
  for (int32_t bisection = 0; bisection < 14; bisection++) {
    const double damping = sc_sqrt(tooLittle * enough);
    const double dampedStepResult = sc_damped_step(*here, size, damping, factor, step);
    if (sc_fits(radius, fits_step, point, start0, dampedStepResult)) {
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
SC_INLINE sc_status sc_maximise(sc_workspace *workspace, double size, double unit,
    const sc_read_sample_result *sample, double scale, double shift, double point_part,
    sc_maximise_result *result) {
  double factor_items[4];
  const sc_rician_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_rician_double_array step = {step_items, 2};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_pair point = {point_part, 0.0};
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
    const double a_part = items.item0 + step.data[0];
    const double total_part = items.item1 + step.data[1];
    const double floor = here.value - sc_rounding_of(here.value, size);
    const double_pair expand_items = sc_parameters_at_not_is_tail(a_part, total_part, unit);
    const double s = expand_items.item0;
    const double sigma = expand_items.item1;
    double_sextuple sampleTermsResult = SC_ZERO;
    SC_TRY(sc_sample_terms(workspace, sample, scale, shift, s, sigma, &sampleTermsResult));
    const sc_here there = sc_in_search_coordinates_not_is_tail(sampleTermsResult.item0,
        sampleTermsResult.item1, sampleTermsResult.item2, sampleTermsResult.item3,
        sampleTermsResult.item4, sampleTermsResult.item5, s / sigma);
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_pair){a_part, total_part};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_pair at = point;
      if (sc_exp(at.item0) < 0.003) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value,
            .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 2};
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
          .value = here.value + gain, .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, point_part, newtonLength)) {
      length = newtonLength;
    } else {
      length = sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &radius, step,
          &point, point_part);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){
      .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 4};
  return SC_OK;
}

/*
 * The search runs over log a, for a = s / sigma, and the logarithm of something that the data fix
 * closely, so that a weak signal's ridge lies along the first. That is √(s² + 2sigma²) in units of
 * `size`; or, where only the lower tail has failed, the sigma·exp(a² / 4) that sets its height.
 */
static double_pair sc_parameters_at_is_tail(double a_part, double total_part, double size) {
  const double a = sc_exp(a_part);
  const double total = size * sc_exp(total_part - 0.25 * a * a);
  return (double_pair){a * total, total};
}

SC_INLINE sc_here sc_in_search_coordinates_is_tail(double value, double s, double g, double ss,
    double sg, double gg, double a) {
  const double rise = 1.0 - 0.5 * a * a;
  const double fall = 0.5 * a * a;
  const double turn = a * a;
  const double along = rise * (rise * ss - 2.0 * fall * sg) + fall * fall * gg - turn * (s + g);
  const double across = rise * (ss + sg) - fall * (sg + gg);
  return (sc_here){
      .value = value, .gradient0 = rise * s - fall * g, .gradient1 = s + g,
      .hessian = {{along, across}, {across, ss + 2.0 * sg + gg}}};
}

/*
 * Newton's method in a trust region, for a few coordinates. It never throws.
 *
 * It has converged when the function is concave and the next step is below `tolX`, or is short
 * and promises less than `tolFun` per observation; that step is still taken. An evaluation is one
 * point tried, with its derivatives.
 */
SC_INLINE sc_status sc_maximise_of_double(sc_workspace *workspace, double size, double unit,
    const sc_read_sample_result *sample, double scale, double shift, double point_part,
    sc_maximise_result *result) {
  double factor_items[4];
  const sc_rician_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double step_items[2];
  const sc_rician_double_array step = {step_items, 2};
  (void)sc_memset(step_items, 0, sizeof step_items);
  double_pair point = {point_part, 0.0};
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
    const double a_part = items.item0 + step.data[0];
    const double total_part = items.item1 + step.data[1];
    const double floor = here.value - sc_rounding_of(here.value, size);
    const double_pair expand_items = sc_parameters_at_is_tail(a_part, total_part, unit);
    const double s = expand_items.item0;
    const double sigma = expand_items.item1;
    double_sextuple sampleTermsResult = SC_ZERO;
    SC_TRY(sc_sample_terms(workspace, sample, scale, shift, s, sigma, &sampleTermsResult));
    const sc_here there = sc_in_search_coordinates_is_tail(sampleTermsResult.item0,
        sampleTermsResult.item1, sampleTermsResult.item2, sampleTermsResult.item3,
        sampleTermsResult.item4, sampleTermsResult.item5, s / sigma);
    if (there.value >= floor && sc_is_finite_expansion(&there)) {
      const bool isLevel = there.value - here.value < 1e-11 * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = (double_pair){a_part, total_part};
      here = there;
      if (2.0 * length > radius) {
        radius = 2.0 * length;
      }
      const double_pair at = point;
      if (sc_exp(at.item0) < 0.003) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 1};
        return SC_OK;
      }
      if (levelSteps == 4) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value,
            .outcome = length > 0.001 ? 1 : 2};
        return SC_OK;
      }
      iterations += 1.0;
    } else {
      if (isClose && floor - there.value < 0.000001 * size) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 0};
        return SC_OK;
      }
      radius = length / 4.0;
      if (radius < 1e-13) {
        *result = (sc_maximise_result){
            .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 2};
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
          .value = here.value + gain, .outcome = 0};
      return SC_OK;
    }
    if (iterations > 200.0) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 3};
      return SC_OK;
    }
    if (sc_fits(&radius, step, &point, point_part, newtonLength)) {
      length = newtonLength;
    } else {
      length = sc_longest_step(SC_TEMPORARY(sc_here, here), size, factor, step, &radius, step,
          &point, point_part);
    }
    if (!(length <= radius)) {
      *result = (sc_maximise_result){
          .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 2};
      return SC_OK;
    }
  }
  *result = (sc_maximise_result){
      .point0 = point.item0, .point1 = point.item1, .value = here.value, .outcome = 4};
  return SC_OK;
}

/* Turns the outcome of a search that found no maximum into the error that says why. */
static sc_status sc_require_maximum(int32_t outcome) {
  if (outcome == 0) {
    return SC_OK;
  }
  if (outcome == 1) {
    return sc_fail(sc_rician_NO_ESTIMATE_3);
  }
  if (outcome == 3) {
    return sc_fail(sc_rician_NO_CONVERGENCE_2);
  }
  if (outcome == 4) {
    return sc_fail(sc_rician_NO_CONVERGENCE_3);
  }
  return sc_fail(sc_rician_NO_CONVERGENCE_4);
}

/* Returns a positive estimate, unless it has overflowed or underflowed. */
static sc_status sc_representable(double estimate, double *result) {
  if (estimate > 0.0 && sc_is_finite(estimate)) {
    *result = estimate;
    return SC_OK;
  }
  return sc_fail(sc_rician_NO_ESTIMATE_4);
}

/* The likelihood may peak both at s = 0, which is Rayleigh's fit, and inside: the higher wins. */
SC_INLINE sc_status sc_fit_rician(sc_workspace *workspace, const sc_read_sample_result *sample,
    double_pair *result) {
  if (sample->min <= 0.0) {
    return sc_fail(sc_rician_OUTSIDE_SUPPORT_2);
  }
  if (sample->min == sample->max) {
    return sc_fail(sc_rician_DEGENERATE_SAMPLE);
  }
  if (sample->censoring.kind != is_undefined) {
    double_pair spanOfResult = SC_ZERO;
    SC_TRY(sc_span_of(sample, &spanOfResult));
    const double low = spanOfResult.item0;
    const double high = spanOfResult.item1;
    if (!(low < high)) {
      return sc_fail(sc_rician_NO_ESTIMATE_2);
    }
  }
  const double scale = sc_normaliser(sample->max);
  double sumOverResult = 0.0;
  SC_TRY(sc_sum_over(sample, scale, &sumOverResult));
  const double mean = sumOverResult / sample->count;
  double variance_part = 0.0;
  SC_TRY(sc_sum_over_with_mean(sample, scale, mean, &variance_part));
  const double variance = variance_part / sample->count;
  const double deviation = sc_sqrt(variance);
  const double shift = sc_max(0.0, mean - 100000000.0 * deviation);
  const double centre = mean - shift;
  const double size = sc_sqrt(centre * centre + variance);
  const double rayleigh = size * sc_sqrt(sample->count / (2.0 * sample->failures));
  sc_maximise_result maximiseResult = SC_ZERO;
  SC_TRY(sc_maximise(workspace, sample->failures, size, sample, scale, shift,
      sc_log(sc_at_least(centre / deviation, 1.5)), &maximiseResult));
  const double_pair items =
      sc_parameters_at_not_is_tail(maximiseResult.point0, maximiseResult.point1, size);
  const double s = items.item0;
  const double sigma = items.item1;
  double isLevelPart = s;
  double signal_part = sigma;
  double value = maximiseResult.value;
  int32_t outcome = maximiseResult.outcome;
  if (sample->censoring.kind != is_undefined && sample->failures < sample->count && outcome != 0) {
    sc_maximise_result climb_maximise_result = SC_ZERO;
    SC_TRY(sc_maximise_of_double(workspace, sample->failures, rayleigh, sample, scale, shift,
        sc_log(1.5), &climb_maximise_result));
    const double_pair climb_items = sc_parameters_at_is_tail(climb_maximise_result.point0,
        climb_maximise_result.point1, rayleigh);
    const double climb_s = climb_items.item0;
    const double climb_sigma = climb_items.item1;
    if (climb_maximise_result.value > value - sc_rounding_of(value, sample->failures)) {
      isLevelPart = climb_s;
      signal_part = climb_sigma;
      value = climb_maximise_result.value;
      outcome = climb_maximise_result.outcome;
    }
  }
  const double rayleighValue = -sample->failures * (1.0 + 2.0 * sc_log(rayleigh));
  const double margin = sc_rounding_of(value, sample->failures);
  const bool isRayleigh = value <= rayleighValue + margin;
  const bool isLevel = isLevelPart < 0.1 * signal_part ||
      (isRayleigh && (sample->censoring.kind != is_undefined && sample->failures < sample->count));
  if (!isLevel || (outcome != 1 && outcome != 2)) {
    SC_TRY(sc_require_maximum(outcome));
  }
  if (isRayleigh) {
    double representableResult = 0.0;
    SC_TRY(sc_representable(rayleigh / scale, &representableResult));
    *result = (double_pair){0.0, representableResult};
    return SC_OK;
  }
  const double signal = isLevelPart + shift +
      0.5 * signal_part * signal_part / isLevelPart * (shift / (isLevelPart + shift));
  double representableResult = 0.0;
  SC_TRY(sc_representable(signal / scale, &representableResult));
  double result_part = 0.0;
  SC_TRY(sc_representable(signal_part / scale, &result_part));
  *result = (double_pair){representableResult, result_part};
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_blocks_by_row_terms(const sc_read_sample_result *sample, double s,
    double sigma, sc_rician_double_array sums) {
  double values_items[16];
  const sc_rician_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_rician_double_array list = {array_items, 16};
  const sc_rician_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_rician_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      const double_sextuple sampleTermsResult =
          sc_row_terms(sc_radii_of(values.data[lane], s, sigma), flag != 0.0);
      sc_array_for_each_with_lane(&sampleTermsResult, sums, lane, weight);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_by_row_terms(const sc_read_sample_result *sample, double s,
    double sigma, sc_rician_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    const double_sextuple sampleTermsResult =
        sc_row_terms(sc_radii_of(sample->values.data[row], s, sigma), isCensoredAtResult);
    sc_array_for_each_of_optional_double_array(&sampleTermsResult, sums, row, sample->frequency,
        weight);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_by_row_terms(sc_workspace *workspace,
    const sc_read_sample_result *sample, double s, double sigma, double_quintuple *result) {
  unsigned char *const before_call = workspace->next;
  const sc_rician_double_array sums = {(double *)sc_take(workspace, 96, sizeof(double)), 96};
  SC_FAIL_IF(sums.data == NULL, SC_WORKSPACE_TOO_SMALL);
  (void)sc_memset(sums.data, 0, (size_t)96 * sizeof(double));
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_by_row_terms(sample, s, sigma, sums));
  } else {
    SC_TRY(sc_add_by_rows_by_row_terms(sample, s, sigma, sums));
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
static bool sc_factorise_order2(sc_rician_double_array factor, double outcome_part, double rates1,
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

static double sc_covariance_from_hessian_at(double outcome_part, double rates1, int32_t i,
    sc_rician_double_array entries, int32_t j) {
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
  const sc_rician_double_array factor = {factor_items, 4};
  (void)sc_memset(factor_items, 0, sizeof factor_items);
  double column_items[2];
  const sc_rician_double_array column = {column_items, 2};
  (void)sc_memset(column_items, 0, sizeof column_items);
  double array_items[4];
  const sc_rician_double_array list = {array_items, 4};
  const sc_rician_double_array entries = sc_array_fill_of_double(list, SC_NAN);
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

static double sc_rician_covariance(double s, double entry, int32_t j) {
  return s == 0.0 && 1 + j < 2 ? SC_NAN : entry;
}

static double sc_rician_log_pdf(double s, double sigma, double logSigma, double x) {
  if (x <= 0.0) {
    return -SC_INFINITY;
  }
  const sc_radii_of_result fields = sc_radii_of(x, s, sigma);
  const double logFront = fields.b < 1e-150
      ? sc_log(x) - logSigma
      : sc_log(fields.b * sc_scaledBesselI0(fields.a * fields.b));
  return logFront - 0.5 * fields.gap * fields.gap - logSigma;
}

SC_INLINE sc_status sc_add_by_blocks_with_log_sigma(const sc_read_sample_result *sample, double s,
    double sigma, double logSigma, sc_rician_double_array sums) {
  double values_items[16];
  const sc_rician_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_rician_double_array list = {array_items, 16};
  const sc_rician_double_array weights = sc_array_fill_of_int(list, 1);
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
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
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
          sc_rician_log_pdf(s, sigma, logSigma, values.data[lane]), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_log_sigma(const sc_read_sample_result *sample, double s,
    double sigma, double logSigma, sc_rician_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_rician_log_pdf(s, sigma, logSigma, sample->values.data[row]), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_with_log_sigma(const sc_read_sample_result *sample, double s,
    double sigma, double logSigma, double_single *result) {
  double sums_items[16];
  const sc_rician_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_log_sigma(sample, s, sigma, logSigma, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_log_sigma(sample, s, sigma, logSigma, sums));
  }
  *result = (double_single){sc_sum_terms_at(sums, 0)};
  return SC_OK;
}

static double sc_negative_log_likelihood(const sc_prepared_negative_log_likelihood *prepared,
    double x, bool isCensored) {
  return isCensored
      ? (x > 0.0
          ? sc_log_marcum_is_upper(sc_radii_of(x, prepared->s, prepared->sigma)).value
          : x <= 0.0
          ? 0.0
          : x)
      : sc_rician_log_pdf(prepared->logPdfS, prepared->logPdfSigma, prepared->logSigma, x);
}

SC_INLINE sc_status sc_add_by_blocks_with_terms(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, sc_rician_double_array sums) {
  double values_items[16];
  const sc_rician_double_array values = {values_items, 16};
  (void)sc_memset(values_items, 0, sizeof values_items);
  double array_items[16];
  const sc_rician_double_array list = {array_items, 16};
  const sc_rician_double_array weights = sc_array_fill_of_int(list, 1);
  double flags_items[16];
  const sc_rician_double_array flags = {flags_items, 16};
  (void)sc_memset(flags_items, 0, sizeof flags_items);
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
          SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
        } else {
          weight = 0.0;
        }
        weights.data[lane] = weight;
        values.data[lane] = weight > 0.0 && row < rows ? sample->values.data[row] : sample->max;
        if (weight > 0.0 && row < rows) {
          const optional_double value = sample->censoring.kind == is_undefined
              ? ((optional_double){.kind = is_undefined})
              : row < sample->censoring.as.array.length
              ? ((optional_double){
                  .kind = is_number, .as = {.number = sample->censoring.as.array.data[row]}})
              : ((optional_double){.kind = is_undefined});
          flags.data[lane] = value.kind == is_undefined ? 0.0 : value.as.number;
        } else {
          flags.data[lane] = 0.0;
        }
      }
    }
    for (int32_t lane = 0; lane < 16; lane++) {
      const double weight = weights.data[lane];
      const double flag = sample->censoring.kind == is_undefined ? 0.0 : flags.data[lane];
      sc_add_by_blocks_at(sums, lane, weight,
          sc_negative_log_likelihood(terms, values.data[lane], flag != 0.0), 0);
    }
  }
  return SC_OK;
}

SC_INLINE sc_status sc_add_by_rows_with_terms(const sc_read_sample_result *sample,
    const sc_prepared_negative_log_likelihood *terms, sc_rician_double_array sums) {
  for (int32_t row = 0; row < sample->values.length; row++) {
    double weight = 0.0;
    SC_TRY(sc_weight_at_of_read_sample_result(sample, row, &weight));
    if (!(weight > 0.0)) {
      continue;
    }
    bool isCensoredAtResult = false;
    SC_TRY(sc_is_censored_at(sample->censoring, row, &isCensoredAtResult));
    sc_add_by_rows_at(sums, row, sample->frequency, weight,
        sc_negative_log_likelihood(terms, sample->values.data[row], isCensoredAtResult), 0);
  }
  return SC_OK;
}

/*
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
SC_INLINE sc_status sc_sum_terms_of_prepared_negative_log_likelihood(
    const sc_read_sample_result *sample, const sc_prepared_negative_log_likelihood *terms,
    double_single *result) {
  double sums_items[16];
  const sc_rician_double_array sums = {sums_items, 16};
  (void)sc_memset(sums_items, 0, sizeof sums_items);
  if (SC_HAS_VECTORS != 0) {
    SC_TRY(sc_add_by_blocks_with_terms(sample, terms, sums));
  } else {
    SC_TRY(sc_add_by_rows_with_terms(sample, terms, sums));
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

static sc_rician_status sc_rician_try_icdf(double probability, double s, double sigma,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(s, sigma)) {
    return sc_on_probabilities(s, sigma, probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_rician_status sc_rician_try_pdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double s, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(s, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_rician_pdf_of_double(s, sigma, x[i]);
    }
  }
  return SC_OK;
}

static sc_rician_status sc_rician_try_cdf_array(const double *x, size_t x_length, double *results,
    size_t results_length, double s, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(s, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_rician_cdf_of_double(s, sigma, x[i]);
    }
  }
  return SC_OK;
}

static sc_rician_status sc_rician_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double s, double sigma) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(s, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_rician_survival_of_double(s, sigma, x[i]);
    }
  }
  return SC_OK;
}

static sc_rician_status sc_rician_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double s, double sigma) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(s, sigma)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(s, sigma, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

static sc_rician_status sc_rician_try_fit(const double *data, size_t data_length,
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
  SC_TRY(sc_open(&arena, workspace, workspace_size, SC_RICIAN_FIT_WORKSPACE_SIZE(data_length)));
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
  double_pair values = SC_ZERO;
  SC_TRY(sc_fit_rician(&arena, &sample, &values));
  const double s = values.item0;
  const double sigma = values.item1;
  double_quintuple sums = SC_ZERO;
  SC_TRY(sc_sum_terms_by_row_terms(&arena, &sample, s, sigma, &sums));
  const double byS = sums.item1;
  const double bySigma = sums.item2;
  const double ss = sums.item3;
  const double sg = sums.item4;
  const double gg = sums.item5;
  const double_pair_pair covarianceFromHessianResult =
      sc_covariance_from_hessian(ss - byS, sg, sg, gg - bySigma, s, sigma);
  const double covariance_part = s == 0.0 ? SC_NAN : covarianceFromHessianResult.item0.item0;
  const double covariance01 = s == 0.0 ? SC_NAN : covarianceFromHessianResult.item0.item1;
  const double covariance10 = sc_rician_covariance(s, covarianceFromHessianResult.item1.item0, 0);
  const double covariance11 = sc_rician_covariance(s, covarianceFromHessianResult.item1.item1, 1);
  const double logSigma = sc_log(sigma);
  double negloglik = 0.0;
  if (sample.censoring.kind == is_undefined) {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_with_log_sigma(&sample, s, sigma, logSigma, &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  } else {
    double_single sumTermsResult = SC_ZERO;
    SC_TRY(sc_sum_terms_of_prepared_negative_log_likelihood(&sample,
        SC_TEMPORARY(sc_prepared_negative_log_likelihood,
            {
                .s = values.item0, .sigma = values.item1, .logPdfS = s, .logPdfSigma = sigma,
                .logSigma = logSigma}),
        &sumTermsResult));
    negloglik = 0.0 - sumTermsResult.item0;
  }
  const sc_prepared_write_fit visit = (sc_prepared_write_fit){
      .fit = {fit, 9},
      .covariance = {{covariance_part, covariance01}, {covariance10, covariance11}}};
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item0, 0);
  sc_write_fit_at_of_prepared_write_fit(&visit, values.item1, 1);
  fit[6] = sample.count;
  fit[7] = sample.failures;
  fit[8] = negloglik;
  return SC_OK;
}

static sc_rician_status sc_rician_try_intervals(const double *fit, double *lower, double *upper,
    double alpha) {
  /* Compiled for these lengths: fit 9, lower 2, upper 2. */
  SC_FAIL_IF(fit == NULL || lower == NULL || upper == NULL, SC_NULL_POINTER);
  if (!(alpha > 0.0) || !(alpha < 1.0)) {
    return sc_fail(sc_rician_INVALID_OPTION_4);
  }
  const double value = fit[0];
  const double values1 = fit[1];
  const double variance = fit[2];
  const double factor_part = fit[5];
  if (!sc_is_in_domain_nonnegative(value)) {
    return sc_fail(sc_rician_INVALID_PARAMETER);
  }
  if (!sc_is_in_domain_positive(values1)) {
    return sc_fail(sc_rician_INVALID_PARAMETER_2);
  }
  const double reach = sc_margin(variance, alpha);
  const double factor = factor_part == 0.0 ? 1.0 : sc_exp(sc_margin(factor_part, alpha) / values1);
  const double cutToRangeLower = value - reach;
  const double cutToRangeUpper = value + reach;
  const double second_lower = values1 / factor;
  const double second_upper = values1 * factor;
  const double low = cutToRangeLower < 0.0 ? 0.0 : cutToRangeLower;
  const double intervals_low = second_lower < 0.0 ? 0.0 : second_lower;
  lower[0] = low;
  upper[0] = cutToRangeUpper;
  lower[1] = intervals_low;
  upper[1] = second_upper;
  return SC_OK;
}

double sc_rician_pdf(double x, double s, double sigma) {
  return sc_are_valid(s, sigma) ? sc_rician_pdf_of_double(s, sigma, x) : SC_NAN;
}

double sc_rician_cdf(double x, double s, double sigma) {
  return sc_are_valid(s, sigma) ? sc_rician_cdf_of_double(s, sigma, x) : SC_NAN;
}

double sc_rician_survival(double x, double s, double sigma) {
  return sc_are_valid(s, sigma) ? sc_rician_survival_of_double(s, sigma, x) : SC_NAN;
}

double sc_rician_icdf(double probability, double s, double sigma) {
  double result = SC_NAN;
  const sc_status status = sc_rician_try_icdf(probability, s, sigma, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_rician_mean(double s, double sigma) {
  return sc_are_valid(s, sigma) ? sc_rician_mean_of_double(s, sigma) : SC_NAN;
}

double sc_rician_variance(double s, double sigma) {
  return sc_are_valid(s, sigma) ? sc_rician_variance_of_double(s, sigma) : SC_NAN;
}

sc_status sc_rician_pdf_array(const double *x, size_t count, double s, double sigma,
    double *results) {
  return sc_rician_try_pdf_array(x, count, results, count, s, sigma);
}

sc_status sc_rician_cdf_array(const double *x, size_t count, double s, double sigma,
    double *results) {
  return sc_rician_try_cdf_array(x, count, results, count, s, sigma);
}

sc_status sc_rician_survival_array(const double *x, size_t count, double s, double sigma,
    double *results) {
  return sc_rician_try_survival_array(x, count, results, count, s, sigma);
}

sc_status sc_rician_icdf_array(const double *probability, size_t count, double s, double sigma,
    double *results) {
  return sc_rician_try_icdf_array(probability, count, results, count, s, sigma);
}

sc_status sc_rician_fit(const double *data, size_t count, const double *censoring,
    const double *frequency, sc_rician_fit_result *fit, void *workspace, size_t workspace_size) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  fit->cause = sc_rician_try_fit(data, count, censoring, censoring == NULL ? 0u : count, frequency,
      frequency == NULL ? 0u : count, numbers, workspace, workspace_size);
  if (fit->cause == SC_OK) {
    (void)sc_memcpy(fit, numbers, sizeof numbers);
  }
  return sc_rician_cause_status(fit->cause);
}

const char *sc_rician_fit_message(const sc_rician_fit_result *fit) {
  return sc_rician_cause_message(fit == NULL ? (int)SC_NULL_POINTER : fit->cause);
}

sc_status sc_rician_intervals(const sc_rician_fit_result *fit, double alpha, double lower[2],
    double upper[2]) {
  SC_FAIL_IF(fit == NULL, SC_NULL_POINTER);
  double numbers[9];
  SC_FAIL_IF(fit->cause != SC_OK, SC_INVALID_PARAMETER);
  (void)sc_memcpy(numbers, fit, sizeof numbers);
  return sc_rician_cause_status(sc_rician_try_intervals(numbers, lower, upper, alpha));
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_rician)
SC_MEND_EXPORTED(sc_rician, sc_rician_pdf)
SC_MEND_EXPORTED(sc_rician, sc_rician_cdf)
SC_MEND_EXPORTED(sc_rician, sc_rician_survival)
SC_MEND_EXPORTED(sc_rician, sc_rician_icdf)
SC_MEND_EXPORTED(sc_rician, sc_rician_mean)
SC_MEND_EXPORTED(sc_rician, sc_rician_variance)
SC_MEND_EXPORTED(sc_rician, sc_rician_pdf_array)
SC_MEND_EXPORTED(sc_rician, sc_rician_cdf_array)
SC_MEND_EXPORTED(sc_rician, sc_rician_survival_array)
SC_MEND_EXPORTED(sc_rician, sc_rician_icdf_array)
SC_MEND_EXPORTED(sc_rician, sc_rician_fit)
SC_MEND_EXPORTED(sc_rician, sc_rician_fit_message)
SC_MEND_EXPORTED(sc_rician, sc_rician_intervals)
SC_MEND(sc_rician, sc_rician_cause_message)
SC_MEND(sc_rician, sc_rician_cause_status)
SC_MEND(sc_rician, sc_is_in_domain_nonnegative)
SC_MEND(sc_rician, sc_is_in_domain_positive)
SC_MEND(sc_rician, sc_are_valid)
SC_MEND(sc_rician, sc_radii_of)
SC_MEND(sc_rician, sc_scaled_bessel)
SC_MEND(sc_rician, sc_rician_pdf_of_double)
SC_MEND(sc_rician, sc_neumann_sum)
SC_MEND(sc_rician, sc_around_circle)
SC_MEND(sc_rician, sc_marcum_tail)
SC_MEND(sc_rician, sc_marcum_not_is_upper)
SC_MEND(sc_rician, sc_rician_cdf_of_double)
SC_MEND(sc_rician, sc_marcum_is_upper)
SC_MEND(sc_rician, sc_rician_survival_of_double)
SC_MEND(sc_rician, sc_radius_below)
SC_MEND(sc_rician, sc_log_marcum)
SC_MEND(sc_rician, sc_quantile)
SC_MEND(sc_rician, sc_on_probabilities)
SC_MEND(sc_rician, sc_weak_mean)
SC_MEND(sc_rician, sc_strong_excess)
SC_MEND(sc_rician, sc_rician_mean_of_double)
SC_MEND(sc_rician, sc_rician_variance_of_double)
SC_MEND(sc_rician, sc_check_censoring)
SC_MEND(sc_rician, sc_check_frequency)
SC_MEND(sc_rician, sc_array_fill_of_double)
SC_MEND(sc_rician, sc_take_of_array)
SC_MEND(sc_rician, sc_extremes_by_lanes)
SC_MEND(sc_rician, sc_weight_at_for_read_sample)
SC_MEND(sc_rician, sc_read_sample)
SC_MEND(sc_rician, sc_weight_at_of_read_sample_result)
SC_MEND(sc_rician, sc_span_of)
SC_MEND(sc_rician, sc_normaliser)
SC_MEND(sc_rician, sc_sum_over)
SC_MEND(sc_rician, sc_sum_over_with_mean)
SC_MEND(sc_rician, sc_rounding_of)
SC_MEND(sc_rician, sc_parameters_at_not_is_tail)
SC_MEND(sc_rician, sc_array_fill_of_int)
SC_MEND(sc_rician, sc_is_plain_sample)
SC_MEND(sc_rician, sc_log_marcum_is_upper)
SC_MEND(sc_rician, sc_row_terms)
SC_MEND(sc_rician, sc_add_by_blocks_at)
SC_MEND(sc_rician, sc_array_for_each_with_lane)
SC_MEND(sc_rician, sc_add_by_blocks_with_scale)
SC_MEND(sc_rician, sc_is_censored_at)
SC_MEND(sc_rician, sc_add_by_rows_at)
SC_MEND(sc_rician, sc_array_for_each_of_optional_double_array)
SC_MEND(sc_rician, sc_add_by_rows_with_scale)
SC_MEND(sc_rician, sc_sum_of_lanes)
SC_MEND(sc_rician, sc_sum_terms_at)
SC_MEND(sc_rician, sc_sum_terms_with_scale)
SC_MEND(sc_rician, sc_sample_terms)
SC_MEND(sc_rician, sc_in_search_coordinates_not_is_tail)
SC_MEND(sc_rician, sc_is_finite_expansion)
SC_MEND(sc_rician, sc_stiffness)
SC_MEND(sc_rician, sc_stiffness_in_lanes)
SC_MEND(sc_rician, sc_factorise_of_int)
SC_MEND(sc_rician, sc_solve_factored)
SC_MEND(sc_rician, sc_damped_step_damping0)
SC_MEND(sc_rician, sc_promised_gain)
SC_MEND(sc_rician, sc_is_modest)
SC_MEND(sc_rician, sc_fits)
SC_MEND(sc_rician, sc_factorise_with_damping)
SC_MEND(sc_rician, sc_damped_step)
SC_MEND(sc_rician, sc_longest_step)
SC_MEND(sc_rician, sc_maximise)
SC_MEND(sc_rician, sc_parameters_at_is_tail)
SC_MEND(sc_rician, sc_in_search_coordinates_is_tail)
SC_MEND(sc_rician, sc_maximise_of_double)
SC_MEND(sc_rician, sc_require_maximum)
SC_MEND(sc_rician, sc_representable)
SC_MEND(sc_rician, sc_fit_rician)
SC_MEND(sc_rician, sc_add_by_blocks_by_row_terms)
SC_MEND(sc_rician, sc_add_by_rows_by_row_terms)
SC_MEND(sc_rician, sc_sum_terms_by_row_terms)
SC_MEND(sc_rician, sc_is_held)
SC_MEND(sc_rician, sc_factorise_order2)
SC_MEND(sc_rician, sc_covariance_from_hessian_at)
SC_MEND(sc_rician, sc_covariance_from_hessian)
SC_MEND(sc_rician, sc_rician_covariance)
SC_MEND(sc_rician, sc_rician_log_pdf)
SC_MEND(sc_rician, sc_add_by_blocks_with_log_sigma)
SC_MEND(sc_rician, sc_add_by_rows_with_log_sigma)
SC_MEND(sc_rician, sc_sum_terms_with_log_sigma)
SC_MEND(sc_rician, sc_negative_log_likelihood)
SC_MEND(sc_rician, sc_add_by_blocks_with_terms)
SC_MEND(sc_rician, sc_add_by_rows_with_terms)
SC_MEND(sc_rician, sc_sum_terms_of_prepared_negative_log_likelihood)
SC_MEND(sc_rician, sc_write_fit_at_with_j)
SC_MEND(sc_rician, sc_write_fit_at_of_prepared_write_fit)
SC_MEND(sc_rician, sc_margin)
SC_MEND(sc_rician, sc_rician_try_icdf)
SC_MEND(sc_rician, sc_rician_try_pdf_array)
SC_MEND(sc_rician, sc_rician_try_cdf_array)
SC_MEND(sc_rician, sc_rician_try_survival_array)
SC_MEND(sc_rician, sc_rician_try_icdf_array)
SC_MEND(sc_rician, sc_rician_try_fit)
SC_MEND(sc_rician, sc_rician_try_intervals)
SC_MEND_END
#endif

