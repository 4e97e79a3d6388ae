/* For compare.mjs: reads 100 numbers, and prints what one entry point and then two make of them. */
#include <stdio.h>
#include <stdlib.h>

#include "build/c/fit/fit.h"
#include "build/c/split/split.h"

static void print(double mu, double mean, const double *cdf, const double *pdf) {
  printf("%.17g %.17g", mu, mean);
  for (int i = 0; i < 10; i++) printf(" %.17g", cdf[i]);
  for (int i = 0; i < 10; i++) printf(" %.17g", pdf[i]);
  printf("\n");
}

static int fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  return EXIT_FAILURE;
}

int main(void) {
  const double limits[2] = {0, 4};
  const double x[10] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
  double data[100];
  for (int i = 0; i < 100; i++) {
    if (scanf("%lf", &data[i]) != 1) return fail("expected 100 numbers");
  }

  /* The result's arrays point into the workspace. A workspace that is too small is a status. */
  static double workspace[256];

  fit_fitAndEvaluate_result whole;
  const fit_status status = fit_fitAndEvaluate(data, limits, x, &whole, workspace, sizeof workspace);
  if (status != fit_OK) return fail(fit_status_message(status));
  print(whole.pd.mu, whole.mean, whole.cdf.data, whole.pdf.data);

  split_fit_result fitted;
  split_evaluate_result values;
  split_status step = split_fit(data, 100, &fitted);
  if (step == split_OK) {
    step = split_evaluate(&fitted, limits, x, 10, &values, workspace, sizeof workspace);
  }
  if (step != split_OK) return fail(split_status_message(step));
  print(values.pd.mu, values.mean, values.cdf.data, values.pdf.data);
  return EXIT_SUCCESS;
}
