/* Generated from src/engine by `npm run runtime`; do not edit. */
/*
 * Loguniform: Lower is positive and finite;
 * Upper is positive and finite;
 * Lower must be below Upper.
 */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_loguniform_status;

typedef struct {
  double *data;
  int32_t length;
} sc_loguniform_double_array;

typedef struct {
  double lower;
  double upper;
  double height;
} sc_prepared_loguniform_pdf;

typedef struct {
  double lower;
  double upper;
  double span;
} sc_prepared_loguniform_cdf;

typedef struct {
  double span;
  double lower;
  double middle;
  double upper;
} sc_prepared_icdf;

typedef struct {
  sc_prepared_icdf icdf;
} sc_prepared_on_probabilities;

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_are_valid_test(double lower, double upper) {
  if (!(lower < upper)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double value, double values1) {
  const bool areInDomains = sc_is_in_domain(value) && sc_is_in_domain(values1);
  return areInDomains && sc_are_valid_test(value, values1);
}

SC_INLINE double sc_loguniform_pdf_at(sc_prepared_loguniform_pdf prepared, double x) {
  return sc_onInterval(x, prepared.lower, prepared.upper, prepared.height / x, 0.0);
}

/* log(to / from) for to ≥ from: accurate when they are close, and when the ratio overflows. */
SC_IN_LOOP double sc_log_span(double from, double to) {
  const double growth = (to - from) / from;
  return growth < SC_INFINITY ? sc_log1p(growth) : sc_log(to) - sc_log(from);
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_span_in_lanes(double from, double to) {
  const double growth = (to - from) / from;
  return SC_CHOOSE(growth < SC_INFINITY, sc_log1p(growth), sc_log(to) - sc_log(from));
}
#else
#define sc_log_span_in_lanes sc_log_span
#endif

SC_INLINE sc_prepared_loguniform_pdf sc_loguniform_pdf_of_double(double lower, double upper) {
  const double height = 1.0 / sc_log_span(lower, upper);
  return (sc_prepared_loguniform_pdf){.lower = lower, .upper = upper, .height = height};
}

SC_INLINE double sc_loguniform_cdf_at(sc_prepared_loguniform_cdf prepared, double x) {
  return sc_at_most(
      sc_log_span(prepared.lower, sc_clamp(x, prepared.lower, prepared.upper)) / prepared.span,
      1.0);
}

SC_INLINE sc_prepared_loguniform_cdf sc_loguniform_cdf_of_double(double lower, double upper) {
  const double span = sc_log_span(lower, upper);
  return (sc_prepared_loguniform_cdf){.lower = lower, .upper = upper, .span = span};
}

SC_INLINE double sc_loguniform_survival_at(sc_prepared_loguniform_cdf prepared, double x) {
  return sc_at_most(
      sc_log_span(sc_clamp(x, prepared.lower, prepared.upper), prepared.upper) / prepared.span,
      1.0);
}

SC_INLINE sc_prepared_loguniform_cdf sc_loguniform_survival_of_double(double lower, double upper) {
  const double span = sc_log_span(lower, upper);
  return (sc_prepared_loguniform_cdf){.lower = lower, .upper = upper, .span = span};
}

SC_INLINE double sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double q_part = isProbability ? p : 0.5;
  const double q = 1.0 - q_part;
  const double root = sc_exp(0.5 * prepared->icdf.span * (q_part <= q ? q_part : -q));
  const double quantile = q_part <= q
      ? sc_min(prepared->icdf.lower * root * root, prepared->icdf.middle)
      : sc_max(prepared->icdf.upper * root * root, prepared->icdf.middle);
  return isProbability ? quantile : SC_NAN;
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double lower, double upper) {
  const double span = sc_log_span(lower, upper);
  const double middle = sc_clamp(sc_sqrt(lower) * sc_sqrt(upper), lower, upper);
  return (sc_prepared_on_probabilities){
      .icdf = {.span = span, .lower = lower, .middle = middle, .upper = upper}};
}

static double sc_loguniform_mean_of_double(double lower, double upper) {
  return sc_clamp((upper - lower) / sc_log_span(lower, upper), lower, upper);
}

/* y·coth(y) − 1, by Lambert's continued fraction where the difference would cancel. */
static double sc_coth_excess(double y) {
  if (y > 1.0) {
    return y - 1.0 + 2.0 * y / (sc_exp(2.0 * y) - 1.0);
  }
  double excess = 0.0;
  for (int32_t odd = 21; odd >= 3; odd -= 2) {
    excess = y * y / ((double)odd + excess);
  }
  return excess;
}

static double sc_loguniform_variance_of_double(double lower, double upper) {
  const double mean = sc_loguniform_mean_of_double(lower, upper);
  return mean * (mean * sc_coth_excess(sc_log_span(lower, upper) / 2.0));
}

SC_INLINE double sc_loguniform_cdf_at_for_loguniform_cdf_array(sc_prepared_loguniform_cdf prepared,
    double x) {
  return sc_at_most(sc_log_span_in_lanes(prepared.lower,
      sc_clamp(x, prepared.lower, prepared.upper)) /
      prepared.span,
      sc_held(1.0));
}

SC_INLINE double sc_loguniform_survival_at_for_loguniform_try_survival_array(
    sc_prepared_loguniform_cdf prepared, double x) {
  return sc_at_most(sc_log_span_in_lanes(sc_clamp(x, prepared.lower, prepared.upper),
      prepared.upper) /
      prepared.span,
      sc_held(1.0));
}

SC_INLINE double sc_on_probabilities_for_loguniform_try_icdf_array(
    const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double q_part = SC_CHOOSE(isProbability, p, 0.5);
  const double q = 1.0 - q_part;
  const double root = sc_exp(0.5 * prepared->icdf.span * SC_CHOOSE(q_part <= q, q_part, -q));
  const double quantile = SC_CHOOSE(q_part <= q,
      sc_min(prepared->icdf.lower * root * root, prepared->icdf.middle),
      sc_max(prepared->icdf.upper * root * root, prepared->icdf.middle));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

SC_VECTORISED sc_loguniform_status sc_loguniform_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double Lower, double Upper) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(Lower, Upper)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double height = 1.0 / sc_log_span(Lower, Upper);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      const double pdf_x = x[i];
      results[i] = sc_onInterval(pdf_x, Lower, Upper, height / pdf_x, 0.0);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loguniform_status sc_loguniform_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double Lower, double Upper) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(Lower, Upper)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double span = sc_log_span(Lower, Upper);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_loguniform_cdf_at_for_loguniform_cdf_array(
          (sc_prepared_loguniform_cdf){.lower = Lower, .upper = Upper, .span = span}, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loguniform_status sc_loguniform_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double Lower, double Upper) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(Lower, Upper)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double span = sc_log_span(Lower, Upper);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_loguniform_survival_at_for_loguniform_try_survival_array(
          (sc_prepared_loguniform_cdf){.lower = Lower, .upper = Upper, .span = span}, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_loguniform_status sc_loguniform_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double Lower, double Upper) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(Lower, Upper)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double span = sc_log_span(Lower, Upper);
    const double middle = sc_clamp(sc_sqrt(Lower) * sc_sqrt(Upper), Lower, Upper);
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_loguniform_try_icdf_array(SC_TEMPORARY(
          sc_prepared_on_probabilities,
          {.icdf = {.span = span, .lower = Lower, .middle = middle, .upper = Upper}}),
          probability[i]);
    }
  }
  return SC_OK;
}

double sc_loguniform_pdf(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper)
      ? sc_loguniform_pdf_at(sc_loguniform_pdf_of_double(Lower, Upper), x)
      : SC_NAN;
}

double sc_loguniform_cdf(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper)
      ? sc_loguniform_cdf_at(sc_loguniform_cdf_of_double(Lower, Upper), x)
      : SC_NAN;
}

double sc_loguniform_survival(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper)
      ? sc_loguniform_survival_at(sc_loguniform_survival_of_double(Lower, Upper), x)
      : SC_NAN;
}

double sc_loguniform_icdf(double probability, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper)
      ? sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(Lower, Upper)),
          probability)
      : SC_NAN;
}

double sc_loguniform_mean(double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_loguniform_mean_of_double(Lower, Upper) : SC_NAN;
}

double sc_loguniform_variance(double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_loguniform_variance_of_double(Lower, Upper) : SC_NAN;
}

sc_status sc_loguniform_pdf_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_loguniform_try_pdf_array(x, count, results, count, Lower, Upper);
}

sc_status sc_loguniform_cdf_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_loguniform_try_cdf_array(x, count, results, count, Lower, Upper);
}

sc_status sc_loguniform_survival_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_loguniform_try_survival_array(x, count, results, count, Lower, Upper);
}

sc_status sc_loguniform_icdf_array(const double *probability, size_t count, double Lower,
    double Upper, double *results) {
  return sc_loguniform_try_icdf_array(probability, count, results, count, Lower, Upper);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_loguniform)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_pdf)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_cdf)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_survival)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_icdf)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_mean)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_variance)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_pdf_array)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_cdf_array)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_survival_array)
SC_MEND_EXPORTED(sc_loguniform, sc_loguniform_icdf_array)
SC_MEND(sc_loguniform, sc_is_in_domain)
SC_MEND(sc_loguniform, sc_are_valid_test)
SC_MEND(sc_loguniform, sc_are_valid)
SC_MEND(sc_loguniform, sc_loguniform_pdf_at)
SC_MEND(sc_loguniform, sc_log_span)
SC_MEND(sc_loguniform, sc_log_span_in_lanes)
SC_MEND(sc_loguniform, sc_loguniform_pdf_of_double)
SC_MEND(sc_loguniform, sc_loguniform_cdf_at)
SC_MEND(sc_loguniform, sc_loguniform_cdf_of_double)
SC_MEND(sc_loguniform, sc_loguniform_survival_at)
SC_MEND(sc_loguniform, sc_loguniform_survival_of_double)
SC_MEND(sc_loguniform, sc_on_probabilities)
SC_MEND(sc_loguniform, sc_prepare)
SC_MEND(sc_loguniform, sc_loguniform_mean_of_double)
SC_MEND(sc_loguniform, sc_coth_excess)
SC_MEND(sc_loguniform, sc_loguniform_variance_of_double)
SC_MEND(sc_loguniform, sc_loguniform_cdf_at_for_loguniform_cdf_array)
SC_MEND(sc_loguniform, sc_loguniform_survival_at_for_loguniform_try_survival_array)
SC_MEND(sc_loguniform, sc_on_probabilities_for_loguniform_try_icdf_array)
SC_MEND(sc_loguniform, sc_loguniform_try_pdf_array)
SC_MEND(sc_loguniform, sc_loguniform_try_cdf_array)
SC_MEND(sc_loguniform, sc_loguniform_try_survival_array)
SC_MEND(sc_loguniform, sc_loguniform_try_icdf_array)
SC_MEND_END
#endif

