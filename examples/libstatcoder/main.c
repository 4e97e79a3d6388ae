/* Fits a Weibull distribution to the lives of some bearings, three of which are still running. */
#include <stdio.h>

#include "statcoder.h"

#define BEARINGS 10
#define AGES 3

int main(void) {
  static const double hours[BEARINGS] = {410, 760, 905, 1120, 1340, 1615, 1880, 2000, 2000, 2000};
  static const double running[BEARINGS] = {0, 0, 0, 0, 0, 0, 0, 1, 1, 1};
  static const double ages[AGES] = {250, 500, 1000};
  double workspace[SC_WEIBULL_FIT_WORKSPACE_SIZE(BEARINGS) / sizeof(double)];
  double lower[2], upper[2], surviving[AGES];
  sc_weibull_fit_result fit;

  if (sc_weibull_fit(hours, BEARINGS, running, NULL, &fit, workspace, sizeof workspace) != SC_OK) {
    fprintf(stderr, "no fit: %s\n", sc_weibull_fit_message(&fit));
    return 1;
  }

  sc_status status = sc_weibull_intervals(&fit, 0.05, lower, upper);
  if (status == SC_OK) {
    status = sc_weibull_survival_array(ages, AGES, fit.A, fit.B, surviving);
  }
  if (status != SC_OK) {
    fprintf(stderr, "%s\n", sc_status_message(status));
    return 1;
  }

  printf("scale %.0f h (%.0f to %.0f)\n", fit.A, lower[0], upper[0]);
  printf("shape %.2f (%.2f to %.2f)\n", fit.B, lower[1], upper[1]);
  printf("mean life %.0f h; a tenth fail by %.0f h\n", sc_weibull_mean(fit.A, fit.B),
         sc_weibull_icdf(0.1, fit.A, fit.B));
  for (int i = 0; i < AGES; i++) {
    printf("%.1f%% last %.0f h\n", 100 * surviving[i], ages[i]);
  }
  return 0;
}
