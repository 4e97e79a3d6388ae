/* Generated from src/engine by `npm run runtime`; do not edit. */
/* DiscreteUniform: N is a positive whole number. */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_discrete_uniform_status;

typedef struct {
  double *data;
  int32_t length;
} sc_discrete_uniform_double_array;

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_integer(value);
}

static bool sc_are_valid(double value) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  return true;
}

static double sc_mass_function(double greatest, double n, double x) {
  if (sc_is_integer(x) && x >= 1.0 && x <= greatest) {
    return 1.0 / n;
  }
  return sc_is_nan(x) ? x : 0.0;
}

static double sc_step_function_at_for_least_where(double greatest, double n, double x) {
  if (x < 1.0) {
    return 0.0;
  }
  if (x >= greatest) {
    return 1.0;
  }
  return sc_is_nan(x) ? x : sc_floor(x) / n;
}

static double sc_step_function_at_for_discrete_uniform_survival(double greatest, double n,
    double x) {
  if (x < 1.0) {
    return 1.0;
  }
  if (x >= greatest) {
    return 0.0;
  }
  return sc_is_nan(x) ? x : (n - sc_floor(x)) / n;
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
static sc_status sc_least_where(double greatest, double guess, double cdf_greatest, double n,
    double p, double *result) {
  const double last = sc_at_most(greatest, 1.7976931348623157e+308);
  double failing = 0.0;
  double holding = greatest;
  double k = sc_is_nan(guess) ? 1.0 : sc_min(sc_at_least(sc_floor(guess), 1.0), last);
  double stride = sc_at_least(sc_floor(k * 2.220446049250313e-16), 1.0);
  for (int32_t step = 0; step < 2200; step++) {
    const bool isHeld =
        k == greatest || sc_step_function_at_for_least_where(cdf_greatest, n, k) >= p;
    if (isHeld) {
      holding = k;
    } else {
      failing = k;
    }
    if (holding == 1.0) {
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

static sc_status sc_on_probabilities(double greatest, double n, double cdf_greatest, double at_n,
    double p, double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double compared_part = isProbability ? p : 0.5;
  double quantile = 0.0;
  if (compared_part > 0.0 && compared_part < 1.0) {
    SC_TRY(sc_least_where(greatest, compared_part * n + 1.0, cdf_greatest, at_n, compared_part,
        &quantile));
  } else {
    quantile = compared_part == 0.0 ? 1.0 : compared_part == 1.0 ? greatest : SC_NAN;
  }
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

static double sc_discrete_uniform_mean_of_double(double n) {
  return (n + 1.0) / 2.0;
}

static double sc_discrete_uniform_variance_of_double(double n) {
  return (n - 1.0) * (n + 1.0) / 12.0;
}

SC_IN_LOOP double sc_mass_function_for_discrete_uniform_try_pdf_array(double greatest, double n,
    double x) {
  if (sc_is_integer(x) && x >= 1.0 && x <= greatest) {
    return 1.0 / n;
  }
  return SC_CHOOSE(sc_is_nan(x), x, 0.0);
}

SC_IN_LOOP double sc_step_function_at_for_discrete_uniform_try_cdf_array(double greatest, double n,
    double x) {
  if (x < 1.0) {
    return 0.0;
  }
  if (x >= greatest) {
    return 1.0;
  }
  return SC_CHOOSE(sc_is_nan(x), x, sc_floor(x) / n);
}

SC_IN_LOOP double sc_step_function_at_for_discrete_uniform_try_survival_array(double greatest,
    double n, double x) {
  if (x < 1.0) {
    return 1.0;
  }
  if (x >= greatest) {
    return 0.0;
  }
  return SC_CHOOSE(sc_is_nan(x), x, (n - sc_floor(x)) / n);
}

static sc_discrete_uniform_status sc_discrete_uniform_try_icdf(double probability, double N,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(N)) {
    return sc_on_probabilities(N, N, N, N, probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_discrete_uniform_status sc_discrete_uniform_try_pdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_mass_function_for_discrete_uniform_try_pdf_array(N, N, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_discrete_uniform_status sc_discrete_uniform_try_cdf_array(const double *x,
    size_t x_length, double *results, size_t results_length, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_step_function_at_for_discrete_uniform_try_cdf_array(N, N, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_discrete_uniform_status sc_discrete_uniform_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_step_function_at_for_discrete_uniform_try_survival_array(N, N, x[i]);
    }
  }
  return SC_OK;
}

static sc_discrete_uniform_status sc_discrete_uniform_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double N) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(N, N, N, N, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

double sc_discrete_uniform_pdf(double x, double N) {
  return sc_are_valid(N) ? sc_mass_function(N, N, x) : SC_NAN;
}

double sc_discrete_uniform_cdf(double x, double N) {
  return sc_are_valid(N) ? sc_step_function_at_for_least_where(N, N, x) : SC_NAN;
}

double sc_discrete_uniform_survival(double x, double N) {
  return sc_are_valid(N) ? sc_step_function_at_for_discrete_uniform_survival(N, N, x) : SC_NAN;
}

double sc_discrete_uniform_icdf(double probability, double N) {
  double result = SC_NAN;
  const sc_status status = sc_discrete_uniform_try_icdf(probability, N, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_discrete_uniform_mean(double N) {
  return sc_are_valid(N) ? sc_discrete_uniform_mean_of_double(N) : SC_NAN;
}

double sc_discrete_uniform_variance(double N) {
  return sc_are_valid(N) ? sc_discrete_uniform_variance_of_double(N) : SC_NAN;
}

sc_status sc_discrete_uniform_pdf_array(const double *x, size_t count, double N, double *results) {
  return sc_discrete_uniform_try_pdf_array(x, count, results, count, N);
}

sc_status sc_discrete_uniform_cdf_array(const double *x, size_t count, double N, double *results) {
  return sc_discrete_uniform_try_cdf_array(x, count, results, count, N);
}

sc_status sc_discrete_uniform_survival_array(const double *x, size_t count, double N,
    double *results) {
  return sc_discrete_uniform_try_survival_array(x, count, results, count, N);
}

sc_status sc_discrete_uniform_icdf_array(const double *probability, size_t count, double N,
    double *results) {
  return sc_discrete_uniform_try_icdf_array(probability, count, results, count, N);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_discrete_uniform)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_pdf)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_cdf)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_survival)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_icdf)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_mean)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_variance)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_pdf_array)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_cdf_array)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_survival_array)
SC_MEND_EXPORTED(sc_discrete_uniform, sc_discrete_uniform_icdf_array)
SC_MEND(sc_discrete_uniform, sc_is_in_domain)
SC_MEND(sc_discrete_uniform, sc_are_valid)
SC_MEND(sc_discrete_uniform, sc_mass_function)
SC_MEND(sc_discrete_uniform, sc_step_function_at_for_least_where)
SC_MEND(sc_discrete_uniform, sc_step_function_at_for_discrete_uniform_survival)
SC_MEND(sc_discrete_uniform, sc_least_where)
SC_MEND(sc_discrete_uniform, sc_on_probabilities)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_mean_of_double)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_variance_of_double)
SC_MEND(sc_discrete_uniform, sc_mass_function_for_discrete_uniform_try_pdf_array)
SC_MEND(sc_discrete_uniform, sc_step_function_at_for_discrete_uniform_try_cdf_array)
SC_MEND(sc_discrete_uniform, sc_step_function_at_for_discrete_uniform_try_survival_array)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_try_icdf)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_try_pdf_array)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_try_cdf_array)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_try_survival_array)
SC_MEND(sc_discrete_uniform, sc_discrete_uniform_try_icdf_array)
SC_MEND_END
#endif

