/* Generated from src/engine by `npm run runtime`; do not edit. */
/*
 * Hypergeometric: M is a positive whole number or zero;
 * K is a positive whole number or zero;
 * N is a positive whole number or zero;
 * K and N must be at most M.
 */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_hypergeometric_status;

typedef struct {
  double *data;
  int32_t length;
} sc_hypergeometric_double_array;

typedef struct {
  double urn0;
  double urn1;
  double urn2;
} sc_prepared_pdf;

typedef struct {
  double least;
  double greatest;
  sc_prepared_pdf at;
} sc_prepared_mass_function;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
} sc_tail_at_result;

typedef struct {
  double urn0;
  double urn1;
  double urn2;
  double least;
} sc_prepared_tail_of_with_least;

typedef struct {
  double least;
  double greatest;
  sc_prepared_tail_of_with_least at;
} sc_prepared_step_function_for_least_where;

typedef struct {
  double urn0;
  double urn1;
  double urn2;
  double greatest;
} sc_prepared_tail_of_with_greatest;

typedef struct {
  double least;
  double greatest;
  sc_prepared_tail_of_with_greatest at;
} sc_prepared_step_function_for_hypergeometric_try_survival;

typedef struct {
  double support0;
  double support1;
  int32_t side;
  double mean;
  double deviation;
  double lean;
  sc_prepared_step_function_for_least_where cdf;
} sc_prepared_searched_icdf;

typedef struct {
  sc_prepared_searched_icdf icdf;
} sc_prepared_on_probabilities;

typedef struct {
  double item0;
  double item1;
  double item2;
} double_triple;

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_integer(value);
}

static bool sc_are_valid_at(double value) {
  return sc_is_in_domain(value) || value == 0.0;
}

static bool sc_are_valid_test(double total, double marked, double drawn) {
  if (!(marked <= total) || !(drawn <= total)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double value, double values1, double values2) {
  const bool areInDomains =
      sc_are_valid_at(value) && (sc_are_valid_at(values1) && sc_are_valid_at(values2));
  return areInDomains && sc_are_valid_test(value, values1, values2);
}

/* Loader's form: a ratio of binomial masses, whose chance cancels and is taken where none is small. */
static double sc_log_mass(double total, double marked, double drawn, double k) {
  const double least = sc_max(0.0, drawn - (total - marked));
  const double greatest = sc_min(marked, drawn);
  if (least == greatest) {
    return 0.0;
  }
  const double p = drawn / total;
  return sc_logBinomialMass(k, marked, p) + sc_logBinomialMass(drawn - k, total - marked, p) -
      sc_logBinomialMass(drawn, total, p);
}

static double sc_choose(double n, double k) {
  double ways = 1.0;
  double j = 1.0;
  while (true) {
    if (!(j <= k)) {
      break;
    }
    ways = ways * (n - j + 1.0) / j;
    j += 1.0;
  }
  return ways;
}

/* In a small urn the ways can be counted exactly, so that a quantile falls on the right side of a tie. */
static double sc_counted_share(double total, double marked, double drawn, double from, double to) {
  double ways = 0.0;
  double k = from;
  while (true) {
    if (!(k <= to)) {
      break;
    }
    ways += sc_choose(marked, k) * sc_choose(total - marked, drawn - k);
    k += 1.0;
  }
  return ways / sc_choose(total, drawn);
}

static double sc_mass_function(const sc_prepared_mass_function *prepared, double x) {
  if (sc_is_integer(x) && x >= prepared->least && x <= prepared->greatest) {
    return prepared->at.urn0 > 50.0
        ? sc_exp(sc_log_mass(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2, x))
        : sc_counted_share(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2, x, x);
  }
  return sc_is_nan(x) ? x : 0.0;
}

SC_INLINE sc_prepared_mass_function sc_hypergeometric_pdf_of_double(double total, double marked,
    double drawn) {
  const double least = sc_max(0.0, drawn - (total - marked));
  const double greatest = sc_min(marked, drawn);
  return (sc_prepared_mass_function){
      .least = least, .greatest = greatest, .at = {.urn0 = total, .urn1 = marked, .urn2 = drawn}};
}

static double sc_mean_of_double(double total, double marked, double drawn) {
  const double product = marked * drawn;
  return product == 0.0 ? 0.0 : product < SC_INFINITY ? product / total : marked / total * drawn;
}

/*
 * The masses from one table of counts outward, over the first of them. Each step takes one from the
 * two falling cells of the table, and adds one to the two rising ones.
 */
static sc_status sc_sum_of_ratios(double fallA, double fallB, double riseA, double riseB,
    double *result) {
  double term = 1.0;
  double sum = 1.0;
  double lost = 0.0;
  for (int32_t step = 0; step < 4194304; step++) {
    term *= (fallA - (double)step) / (riseA + (double)step + 1.0) *
        ((fallB - (double)step) / (riseB + (double)step + 1.0));
    const double next = sum + term;
    lost += term - (next - sum);
    sum = next;
    if (term <= 1e-17 * sum) {
      *result = sum + lost;
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The tail at k that lies away from the mean. */
static sc_status sc_tail_at(double total, double marked, double drawn, double k,
    sc_tail_at_result *result) {
  const double centre = sc_mean_of_double(total, marked, drawn);
  const bool isSymmetric = 2.0 * marked == total || 2.0 * drawn == total;
  if (isSymmetric && k + 0.5 == centre) {
    *result = (sc_tail_at_result){.isUpper = false, .exponent = 0.0, .factor = 0.5};
    return SC_OK;
  }
  const bool isUpper = k + 0.5 > centre;
  const double first = isUpper ? k + 1.0 : k;
  const double neither = total - marked - (drawn - first);
  double factor = 0.0;
  if (isUpper) {
    SC_TRY(sc_sum_of_ratios(marked - first, drawn - first, first, neither, &factor));
  } else {
    SC_TRY(sc_sum_of_ratios(first, neither, marked - first, drawn - first, &factor));
  }
  *result = (sc_tail_at_result){
      .isUpper = isUpper, .exponent = sc_log_mass(total, marked, drawn, first), .factor = factor};
  return SC_OK;
}

static sc_status sc_step_function_at_for_least_where(
    const sc_prepared_step_function_for_least_where *prepared, double x, double *result) {
  if (x < prepared->least) {
    *result = 0.0;
    return SC_OK;
  }
  if (x >= prepared->greatest) {
    *result = 1.0;
    return SC_OK;
  }
  if (sc_is_nan(x)) {
    *result = x;
    return SC_OK;
  } else {
    const double k = sc_floor(x);
    if (prepared->at.urn0 > 50.0) {
      sc_tail_at_result tailAtResult = SC_ZERO;
      SC_TRY(sc_tail_at(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2, k, &tailAtResult));
      const double value = tailAtResult.factor * sc_exp(tailAtResult.exponent);
      *result = !tailAtResult.isUpper ? value : 1.0 - value;
      return SC_OK;
    }
    *result = sc_counted_share(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2,
        prepared->at.least, k);
    return SC_OK;
  }
}

static sc_status sc_step_function_at_for_hypergeometric_try_survival(
    const sc_prepared_step_function_for_hypergeometric_try_survival *prepared, double x,
    double *result) {
  if (x < prepared->least) {
    *result = 1.0;
    return SC_OK;
  }
  if (x >= prepared->greatest) {
    *result = 0.0;
    return SC_OK;
  }
  if (sc_is_nan(x)) {
    *result = x;
    return SC_OK;
  } else {
    const double k = sc_floor(x);
    if (prepared->at.urn0 > 50.0) {
      sc_tail_at_result tailAtResult = SC_ZERO;
      SC_TRY(sc_tail_at(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2, k, &tailAtResult));
      const double value = tailAtResult.factor * sc_exp(tailAtResult.exponent);
      *result = tailAtResult.isUpper ? value : 1.0 - value;
      return SC_OK;
    }
    *result = sc_counted_share(prepared->at.urn0, prepared->at.urn1, prepared->at.urn2, k + 1.0,
        prepared->at.greatest);
    return SC_OK;
  }
}

/*
 * The least whole number of a range at which a rising condition holds; it is taken to hold at
 * the greatest. Strides double away from the guess until they cross over, and then the gap is halved.
 */
SC_INLINE sc_status sc_least_where(double least, double greatest, double guess,
    const sc_prepared_step_function_for_least_where *cdf, double p, double *result) {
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
      SC_TRY(sc_step_function_at_for_least_where(cdf, k, &stepFunctionResult));
      isHeld = stepFunctionResult >= p;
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
        &prepared->icdf.cdf, compared_part, &quantile));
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

static double sc_variance_of_double(double total, double marked, double drawn) {
  return total > 1.0
      ? sc_mean_of_double(total, marked, drawn) * ((total - marked) / total) *
          ((total - drawn) / (total - 1.0))
      : 0.0;
}

static sc_prepared_on_probabilities sc_prepare(double total, double marked, double drawn) {
  const double lean =
      total > 2.0 ? (1.0 - 2.0 * marked / total) * ((total - 2.0 * drawn) / (total - 2.0)) : 0.0;
  const double deviation = sc_sqrt(sc_variance_of_double(total, marked, drawn));
  const double least = sc_max(0.0, drawn - (total - marked));
  const double greatest = sc_min(marked, drawn);
  return (sc_prepared_on_probabilities){
      .icdf = {
          .support0 = least, .support1 = greatest, .side = 1,
          .mean = sc_mean_of_double(total, marked, drawn), .deviation = deviation, .lean = lean,
          .cdf = {
              .least = least, .greatest = greatest,
              .at = {.urn0 = total, .urn1 = marked, .urn2 = drawn, .least = least}}}};
}

SC_INLINE double sc_mean(double_triple items) {
  const double total = items.item0;
  const double marked = items.item1;
  const double drawn = items.item2;
  const double product = marked * drawn;
  return product == 0.0 ? 0.0 : product < SC_INFINITY ? product / total : marked / total * drawn;
}

SC_INLINE double sc_variance(double_triple urn) {
  const double total = urn.item0;
  const double marked = urn.item1;
  const double drawn = urn.item2;
  return total > 1.0
      ? sc_mean_of_double(urn.item0, urn.item1, urn.item2) * ((total - marked) / total) *
          ((total - drawn) / (total - 1.0))
      : 0.0;
}

static sc_hypergeometric_status sc_hypergeometric_try_cdf(double x, double M, double K, double N,
    double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(M, K, N)) {
    const double least = sc_max(0.0, N - (M - K));
    const double greatest = sc_min(K, N);
    return sc_step_function_at_for_least_where(SC_TEMPORARY(
        sc_prepared_step_function_for_least_where,
        {
            .least = least, .greatest = greatest,
            .at = {.urn0 = M, .urn1 = K, .urn2 = N, .least = least}}),
        x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_hypergeometric_status sc_hypergeometric_try_survival(double x, double M, double K,
    double N, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(M, K, N)) {
    const double least = sc_max(0.0, N - (M - K));
    const double greatest = sc_min(K, N);
    return sc_step_function_at_for_hypergeometric_try_survival(SC_TEMPORARY(
        sc_prepared_step_function_for_hypergeometric_try_survival,
        {
            .least = least, .greatest = greatest,
            .at = {.urn0 = M, .urn1 = K, .urn2 = N, .greatest = greatest}}),
        x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_hypergeometric_status sc_hypergeometric_try_icdf(double probability, double M, double K,
    double N, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(M, K, N)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(M, K, N)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_hypergeometric_status sc_hypergeometric_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double M, double K, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(M, K, N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = sc_max(0.0, N - (M - K));
    const double greatest = sc_min(K, N);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      results[i] = sc_mass_function(SC_TEMPORARY(sc_prepared_mass_function,
          {.least = least, .greatest = greatest, .at = {.urn0 = M, .urn1 = K, .urn2 = N}}),
          x[i]);
    }
  }
  return SC_OK;
}

static sc_hypergeometric_status sc_hypergeometric_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double M, double K, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(M, K, N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = sc_max(0.0, N - (M - K));
    const double greatest = sc_min(K, N);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_least_where(SC_TEMPORARY(
          sc_prepared_step_function_for_least_where,
          {
              .least = least, .greatest = greatest,
              .at = {.urn0 = M, .urn1 = K, .urn2 = N, .least = least}}),
          x[i], &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_hypergeometric_status sc_hypergeometric_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double M, double K, double N) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(M, K, N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double least = sc_max(0.0, N - (M - K));
    const double greatest = sc_min(K, N);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double stepFunctionResult = 0.0;
      SC_TRY(sc_step_function_at_for_hypergeometric_try_survival(SC_TEMPORARY(
          sc_prepared_step_function_for_hypergeometric_try_survival,
          {
              .least = least, .greatest = greatest,
              .at = {.urn0 = M, .urn1 = K, .urn2 = N, .greatest = greatest}}),
          x[i], &stepFunctionResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = stepFunctionResult;
    }
  }
  return SC_OK;
}

static sc_hypergeometric_status sc_hypergeometric_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double M, double K,
    double N) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(M, K, N)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(M, K, N);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

double sc_hypergeometric_pdf(double x, double M, double K, double N) {
  return sc_are_valid(M, K, N)
      ? sc_mass_function(
          SC_TEMPORARY(sc_prepared_mass_function, sc_hypergeometric_pdf_of_double(M, K, N)), x)
      : SC_NAN;
}

double sc_hypergeometric_cdf(double x, double M, double K, double N) {
  double result = SC_NAN;
  const sc_status status = sc_hypergeometric_try_cdf(x, M, K, N, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_hypergeometric_survival(double x, double M, double K, double N) {
  double result = SC_NAN;
  const sc_status status = sc_hypergeometric_try_survival(x, M, K, N, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_hypergeometric_icdf(double probability, double M, double K, double N) {
  double result = SC_NAN;
  const sc_status status = sc_hypergeometric_try_icdf(probability, M, K, N, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_hypergeometric_mean(double M, double K, double N) {
  return sc_are_valid(M, K, N) ? sc_mean((double_triple){M, K, N}) : SC_NAN;
}

double sc_hypergeometric_variance(double M, double K, double N) {
  return sc_are_valid(M, K, N) ? sc_variance((double_triple){M, K, N}) : SC_NAN;
}

sc_status sc_hypergeometric_pdf_array(const double *x, size_t count, double M, double K, double N,
    double *results) {
  return sc_hypergeometric_try_pdf_array(x, count, results, count, M, K, N);
}

sc_status sc_hypergeometric_cdf_array(const double *x, size_t count, double M, double K, double N,
    double *results) {
  return sc_hypergeometric_try_cdf_array(x, count, results, count, M, K, N);
}

sc_status sc_hypergeometric_survival_array(const double *x, size_t count, double M, double K,
    double N, double *results) {
  return sc_hypergeometric_try_survival_array(x, count, results, count, M, K, N);
}

sc_status sc_hypergeometric_icdf_array(const double *probability, size_t count, double M, double K,
    double N, double *results) {
  return sc_hypergeometric_try_icdf_array(probability, count, results, count, M, K, N);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_hypergeometric)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_pdf)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_cdf)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_survival)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_icdf)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_mean)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_variance)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_pdf_array)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_cdf_array)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_survival_array)
SC_MEND_EXPORTED(sc_hypergeometric, sc_hypergeometric_icdf_array)
SC_MEND(sc_hypergeometric, sc_is_in_domain)
SC_MEND(sc_hypergeometric, sc_are_valid_at)
SC_MEND(sc_hypergeometric, sc_are_valid_test)
SC_MEND(sc_hypergeometric, sc_are_valid)
SC_MEND(sc_hypergeometric, sc_log_mass)
SC_MEND(sc_hypergeometric, sc_choose)
SC_MEND(sc_hypergeometric, sc_counted_share)
SC_MEND(sc_hypergeometric, sc_mass_function)
SC_MEND(sc_hypergeometric, sc_hypergeometric_pdf_of_double)
SC_MEND(sc_hypergeometric, sc_mean_of_double)
SC_MEND(sc_hypergeometric, sc_sum_of_ratios)
SC_MEND(sc_hypergeometric, sc_tail_at)
SC_MEND(sc_hypergeometric, sc_step_function_at_for_least_where)
SC_MEND(sc_hypergeometric, sc_step_function_at_for_hypergeometric_try_survival)
SC_MEND(sc_hypergeometric, sc_least_where)
SC_MEND(sc_hypergeometric, sc_on_probabilities)
SC_MEND(sc_hypergeometric, sc_variance_of_double)
SC_MEND(sc_hypergeometric, sc_prepare)
SC_MEND(sc_hypergeometric, sc_mean)
SC_MEND(sc_hypergeometric, sc_variance)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_cdf)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_survival)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_icdf)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_pdf_array)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_cdf_array)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_survival_array)
SC_MEND(sc_hypergeometric, sc_hypergeometric_try_icdf_array)
SC_MEND_END
#endif

