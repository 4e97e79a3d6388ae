/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Uniform: Lower is finite; Upper is finite; Lower must be below Upper. */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_uniform_status;

typedef struct {
  double *data;
  int32_t length;
} sc_uniform_double_array;

typedef struct {
  double lower;
  double upper;
  double density;
} sc_prepared_uniform_pdf;

static bool sc_are_valid_test(double lower, double upper) {
  if (!(lower < upper)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double areInDomainsPart, double values1) {
  const bool areInDomains = sc_is_finite(areInDomainsPart) && sc_is_finite(values1);
  return areInDomains && sc_are_valid_test(areInDomainsPart, values1);
}

SC_INLINE double sc_uniform_pdf_at(sc_prepared_uniform_pdf prepared, double x) {
  return sc_onInterval(x, prepared.lower, prepared.upper, prepared.density, 0.0);
}

SC_INLINE sc_prepared_uniform_pdf sc_uniform_pdf_of_double(double lower, double upper) {
  const double density = sc_densityOf(1.0, lower, upper);
  return (sc_prepared_uniform_pdf){.lower = lower, .upper = upper, .density = density};
}

static double sc_on_probabilities(double lower, double upper, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = isProbability ? p : 0.5;
  const double quantile = sc_pointAt(quantile_part, 1.0 - quantile_part, lower, upper);
  return isProbability ? quantile : SC_NAN;
}

static double sc_uniform_variance_of_double(double lower, double upper) {
  return (upper - lower) * ((upper - lower) / 12.0);
}

SC_IN_LOOP double sc_on_probabilities_for_uniform_icdf_array(double lower, double upper, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double quantile_part = SC_CHOOSE(isProbability, p, 0.5);
  const double quantile = sc_pointAt(quantile_part, 1.0 - quantile_part, lower, upper);
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

SC_VECTORISED sc_uniform_status sc_uniform_try_pdf_array(const double *x, size_t x_length,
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
    const double density = sc_densityOf(1.0, Lower, Upper);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_onInterval(x[i], Lower, Upper, density, 0.0);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_uniform_status sc_uniform_try_cdf_array(const double *x, size_t x_length,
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_clamp(sc_shareOf(x[i], Lower, Upper), 0.0, 1.0);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_uniform_status sc_uniform_try_survival_array(const double *x, size_t x_length,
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
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_clamp(sc_shareOf(x[i], Upper, Lower), 0.0, 1.0);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_uniform_status sc_uniform_try_icdf_array(const double *probability,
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
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_uniform_icdf_array(Lower, Upper, probability[i]);
    }
  }
  return SC_OK;
}

double sc_uniform_pdf(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper)
      ? sc_uniform_pdf_at(sc_uniform_pdf_of_double(Lower, Upper), x)
      : SC_NAN;
}

double sc_uniform_cdf(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_clamp(sc_shareOf(x, Lower, Upper), 0.0, 1.0) : SC_NAN;
}

double sc_uniform_survival(double x, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_clamp(sc_shareOf(x, Upper, Lower), 0.0, 1.0) : SC_NAN;
}

double sc_uniform_icdf(double probability, double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_on_probabilities(Lower, Upper, probability) : SC_NAN;
}

double sc_uniform_mean(double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_midpoint(Lower, Upper) : SC_NAN;
}

double sc_uniform_variance(double Lower, double Upper) {
  return sc_are_valid(Lower, Upper) ? sc_uniform_variance_of_double(Lower, Upper) : SC_NAN;
}

sc_status sc_uniform_pdf_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_uniform_try_pdf_array(x, count, results, count, Lower, Upper);
}

sc_status sc_uniform_cdf_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_uniform_try_cdf_array(x, count, results, count, Lower, Upper);
}

sc_status sc_uniform_survival_array(const double *x, size_t count, double Lower, double Upper,
    double *results) {
  return sc_uniform_try_survival_array(x, count, results, count, Lower, Upper);
}

sc_status sc_uniform_icdf_array(const double *probability, size_t count, double Lower, double Upper,
    double *results) {
  return sc_uniform_try_icdf_array(probability, count, results, count, Lower, Upper);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_uniform)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_pdf)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_cdf)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_survival)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_icdf)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_mean)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_variance)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_pdf_array)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_cdf_array)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_survival_array)
SC_MEND_EXPORTED(sc_uniform, sc_uniform_icdf_array)
SC_MEND(sc_uniform, sc_are_valid_test)
SC_MEND(sc_uniform, sc_are_valid)
SC_MEND(sc_uniform, sc_uniform_pdf_at)
SC_MEND(sc_uniform, sc_uniform_pdf_of_double)
SC_MEND(sc_uniform, sc_on_probabilities)
SC_MEND(sc_uniform, sc_uniform_variance_of_double)
SC_MEND(sc_uniform, sc_on_probabilities_for_uniform_icdf_array)
SC_MEND(sc_uniform, sc_uniform_try_pdf_array)
SC_MEND(sc_uniform, sc_uniform_try_cdf_array)
SC_MEND(sc_uniform, sc_uniform_try_survival_array)
SC_MEND(sc_uniform, sc_uniform_try_icdf_array)
SC_MEND_END
#endif

