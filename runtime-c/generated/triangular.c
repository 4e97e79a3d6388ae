/* Generated from src/engine by `npm run runtime`; do not edit. */
/*
 * Triangular: A is finite;
 * B is finite;
 * C is finite;
 * A must be below C;
 * B must lie between A and C.
 */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_triangular_status;

typedef struct {
  double *data;
  int32_t length;
} sc_triangular_double_array;

typedef struct {
  double c;
  double b;
  double a;
  double left;
  double right;
} sc_prepared_cdf;

typedef struct {
  sc_prepared_cdf mirrored;
} sc_prepared_survival;

typedef struct {
  double left;
  double right;
  double a;
  double b;
  double c;
} sc_prepared_icdf;

typedef struct {
  sc_prepared_icdf icdf;
} sc_prepared_on_probabilities;

static bool sc_are_valid_test(double a, double b, double c) {
  if (!(a < c)) {
    return false;
  }
  if (!(a <= b) || !(b <= c)) {
    return false;
  }
  return true;
}

static bool sc_are_valid(double areInDomainsPart, double values1, double values2) {
  const bool areInDomains =
      sc_is_finite(areInDomainsPart) && (sc_is_finite(values1) && sc_is_finite(values2));
  return areInDomains && sc_are_valid_test(areInDomainsPart, values1, values2);
}

static double sc_triangular_pdf_of_double(double a, double c, double b, double x) {
  if (x < a || x > c) {
    return 0.0;
  }
  const double height = x == b ? 1.0 : sc_abs(sc_shareOf(x, x < b ? a : c, b));
  return sc_densityOf(2.0 * height, a, c);
}

/* The mass between an end and a point x on that end's side of the peak. */
SC_IN_LOOP double sc_corner_mass(double x, double end, double peak, double otherEnd) {
  return sc_shareOf(x, end, otherEnd) * sc_shareOf(x, end, peak);
}

static double sc_cdf_at(const sc_prepared_cdf *prepared, double x) {
  const double beyond = sc_corner_mass(x, prepared->c, prepared->b, prepared->a);
  const double past = sc_shareOf(x, prepared->b, prepared->c);
  const double falling = beyond < 0.5
      ? sc_max(prepared->left, 1.0 - beyond)
      : sc_at_most(prepared->left + prepared->right * past * (2.0 - past), 0.5);
  return x <= prepared->a
      ? 0.0
      : x >= prepared->c
      ? 1.0
      : x <= prepared->b
      ? sc_corner_mass(x, prepared->a, prepared->b, prepared->c)
      : falling;
}

SC_INLINE sc_prepared_cdf sc_cdf(double a, double b, double c) {
  const double left = sc_shareOf(b, a, c);
  const double right = sc_shareOf(b, c, a);
  return (sc_prepared_cdf){.c = c, .b = b, .a = a, .left = left, .right = right};
}

static sc_prepared_survival sc_survival(double a, double b, double c) {
  const double cdf_a = -c;
  const double cdf_b = -b;
  const double cdf_c = -a;
  const double left = sc_shareOf(cdf_b, cdf_a, cdf_c);
  const double right = sc_shareOf(cdf_b, cdf_c, cdf_a);
  return (sc_prepared_survival){
      .mirrored = {.c = cdf_c, .b = cdf_b, .a = cdf_a, .left = left, .right = right}};
}

SC_INLINE double sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double q_part = isProbability ? p : 0.5;
  const double q = 1.0 - q_part;
  const double pastPeak = q_part < q ? q_part - prepared->icdf.left : prepared->icdf.right - q;
  const bool isLeft = pastPeak < 0.0 || prepared->icdf.right == 0.0;
  const double side = isLeft ? prepared->icdf.left : prepared->icdf.right;
  const double fromEnd = sc_sqrt((isLeft ? q_part : q) / side);
  const double fromPeak = sc_abs(pastPeak) / (side * (1.0 + fromEnd));
  const double quantile = q_part == 0.0
      ? prepared->icdf.a
      : isLeft
      ? sc_pointAt(fromEnd, fromPeak, prepared->icdf.a, prepared->icdf.b)
      : sc_pointAt(fromPeak, fromEnd, prepared->icdf.b, prepared->icdf.c);
  return isProbability ? quantile : SC_NAN;
}

SC_INLINE sc_prepared_on_probabilities sc_prepare(double a, double b, double c) {
  const double left = sc_shareOf(b, a, c);
  const double right = sc_shareOf(b, c, a);
  return (sc_prepared_on_probabilities){
      .icdf = {.left = left, .right = right, .a = a, .b = b, .c = c}};
}

static double sc_triangular_mean_of_double(double a, double b, double c) {
  const double sum = a + b + c;
  return sc_clamp(sc_is_finite(sum) ? sum / 3.0 : a / 3.0 + b / 3.0 + c / 3.0, a, c);
}

static double sc_triangular_variance_of_double(double a, double b, double c) {
  const double width = c - a;
  return width * (width * (1.0 - sc_shareOf(b, a, c) * sc_shareOf(b, c, a)) / 18.0);
}

SC_IN_LOOP double sc_triangular_pdf_for_triangular_pdf_array(double a, double c, double b,
    double x) {
  if (x < a || x > c) {
    return 0.0;
  }
  const double height = SC_CHOOSE(x == b, 1.0, sc_abs(sc_shareOf(x, SC_CHOOSE(x < b, a, c), b)));
  return sc_densityOf(2.0 * height, a, c);
}

SC_IN_LOOP double sc_cdf_at_for_triangular_cdf_array(const sc_prepared_cdf *prepared, double x) {
  const double beyond = sc_corner_mass(x, prepared->c, prepared->b, prepared->a);
  const double past = sc_shareOf(x, prepared->b, prepared->c);
  const double falling = SC_CHOOSE(beyond < 0.5, sc_max(prepared->left, 1.0 - beyond),
      sc_at_most(prepared->left + prepared->right * past * (2.0 - past), sc_held(0.5)));
  return SC_CHOOSE(x <= prepared->a, 0.0,
      SC_CHOOSE(x >= prepared->c, 1.0,
          SC_CHOOSE(x <= prepared->b, sc_corner_mass(x, prepared->a, prepared->b, prepared->c),
              falling)));
}

SC_INLINE double sc_on_probabilities_for_triangular_try_icdf_array(
    const sc_prepared_on_probabilities *prepared, double p) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double q_part = SC_CHOOSE(isProbability, p, 0.5);
  const double q = 1.0 - q_part;
  const double pastPeak =
      SC_CHOOSE(q_part < q, q_part - prepared->icdf.left, prepared->icdf.right - q);
  const bool isLeft = pastPeak < 0.0 || prepared->icdf.right == 0.0;
  const double side = SC_CHOOSE(isLeft, prepared->icdf.left, prepared->icdf.right);
  const double fromEnd = sc_sqrt(SC_CHOOSE(isLeft, q_part, q) / side);
  const double fromPeak = sc_abs(pastPeak) / (side * (1.0 + fromEnd));
  const double quantile = SC_CHOOSE(q_part == 0.0, prepared->icdf.a,
      SC_CHOOSE(isLeft, sc_pointAt(fromEnd, fromPeak, prepared->icdf.a, prepared->icdf.b),
          sc_pointAt(fromPeak, fromEnd, prepared->icdf.b, prepared->icdf.c)));
  return SC_CHOOSE(isProbability, quantile, SC_NAN);
}

SC_VECTORISED sc_triangular_status sc_triangular_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B, double C) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, C)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_triangular_pdf_for_triangular_pdf_array(A, C, B, x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_triangular_status sc_triangular_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double A, double B, double C) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, C)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double left = sc_shareOf(B, A, C);
    const double right = sc_shareOf(B, C, A);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_cdf_at_for_triangular_cdf_array(
          SC_TEMPORARY(sc_prepared_cdf, {.c = C, .b = B, .a = A, .left = left, .right = right}),
          x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_triangular_status sc_triangular_try_survival_array(const double *x,
    size_t x_length, double *results, size_t results_length, double A, double B, double C) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, C)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_survival evaluate = sc_survival(A, B, C);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_cdf_at_for_triangular_cdf_array(&evaluate.mirrored, -x[i]);
    }
  }
  return SC_OK;
}

SC_VECTORISED sc_triangular_status sc_triangular_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double A, double B,
    double C) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(A, B, C)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double left = sc_shareOf(B, A, C);
    const double right = sc_shareOf(B, C, A);
    SC_FAIL_IF(
        0 < (int32_t)probability_length && (int32_t)probability_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_on_probabilities_for_triangular_try_icdf_array(SC_TEMPORARY(
          sc_prepared_on_probabilities,
          {.icdf = {.left = left, .right = right, .a = A, .b = B, .c = C}}),
          probability[i]);
    }
  }
  return SC_OK;
}

double sc_triangular_pdf(double x, double A, double B, double C) {
  return sc_are_valid(A, B, C) ? sc_triangular_pdf_of_double(A, C, B, x) : SC_NAN;
}

double sc_triangular_cdf(double x, double A, double B, double C) {
  return sc_are_valid(A, B, C)
      ? sc_cdf_at(SC_TEMPORARY(sc_prepared_cdf, sc_cdf(A, B, C)), x)
      : SC_NAN;
}

double sc_triangular_survival(double x, double A, double B, double C) {
  return sc_are_valid(A, B, C)
      ? sc_cdf_at(SC_TEMPORARY(sc_prepared_cdf, sc_survival(A, B, C).mirrored), -x)
      : SC_NAN;
}

double sc_triangular_icdf(double probability, double A, double B, double C) {
  return sc_are_valid(A, B, C)
      ? sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(A, B, C)),
          probability)
      : SC_NAN;
}

double sc_triangular_mean(double A, double B, double C) {
  return sc_are_valid(A, B, C) ? sc_triangular_mean_of_double(A, B, C) : SC_NAN;
}

double sc_triangular_variance(double A, double B, double C) {
  return sc_are_valid(A, B, C) ? sc_triangular_variance_of_double(A, B, C) : SC_NAN;
}

sc_status sc_triangular_pdf_array(const double *x, size_t count, double A, double B, double C,
    double *results) {
  return sc_triangular_try_pdf_array(x, count, results, count, A, B, C);
}

sc_status sc_triangular_cdf_array(const double *x, size_t count, double A, double B, double C,
    double *results) {
  return sc_triangular_try_cdf_array(x, count, results, count, A, B, C);
}

sc_status sc_triangular_survival_array(const double *x, size_t count, double A, double B, double C,
    double *results) {
  return sc_triangular_try_survival_array(x, count, results, count, A, B, C);
}

sc_status sc_triangular_icdf_array(const double *probability, size_t count, double A, double B,
    double C, double *results) {
  return sc_triangular_try_icdf_array(probability, count, results, count, A, B, C);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_triangular)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_pdf)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_cdf)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_survival)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_icdf)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_mean)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_variance)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_pdf_array)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_cdf_array)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_survival_array)
SC_MEND_EXPORTED(sc_triangular, sc_triangular_icdf_array)
SC_MEND(sc_triangular, sc_are_valid_test)
SC_MEND(sc_triangular, sc_are_valid)
SC_MEND(sc_triangular, sc_triangular_pdf_of_double)
SC_MEND(sc_triangular, sc_corner_mass)
SC_MEND(sc_triangular, sc_cdf_at)
SC_MEND(sc_triangular, sc_cdf)
SC_MEND(sc_triangular, sc_survival)
SC_MEND(sc_triangular, sc_on_probabilities)
SC_MEND(sc_triangular, sc_prepare)
SC_MEND(sc_triangular, sc_triangular_mean_of_double)
SC_MEND(sc_triangular, sc_triangular_variance_of_double)
SC_MEND(sc_triangular, sc_triangular_pdf_for_triangular_pdf_array)
SC_MEND(sc_triangular, sc_cdf_at_for_triangular_cdf_array)
SC_MEND(sc_triangular, sc_on_probabilities_for_triangular_try_icdf_array)
SC_MEND(sc_triangular, sc_triangular_try_pdf_array)
SC_MEND(sc_triangular, sc_triangular_try_cdf_array)
SC_MEND(sc_triangular, sc_triangular_try_survival_array)
SC_MEND(sc_triangular, sc_triangular_try_icdf_array)
SC_MEND_END
#endif

