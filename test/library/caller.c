/* Exits with the line of its first failed check. It is both C and C++. */
#include <math.h>
#include <string.h>

#include "statcoder.h"

#define CHECK(test) \
  if (!(test)) return __LINE__

int main(void) {
  const double data[] = {1.5, 2.25, 3.5, 4.0, 7.75};
  const double negative[] = {1.5, -2.0};
  const size_t size = SC_WEIBULL_FIT_WORKSPACE_SIZE(5);
  double room[SC_WEIBULL_FIT_WORKSPACE_SIZE(5) / 8 + 1];
  double lower[2], upper[2], results[5];
  sc_weibull_fit_result fit;
  sc_exponential_fit_result simple;

  CHECK(sc_version() == SC_VERSION && sc_exp(0.0) == 1.0);
  CHECK(sc_weibull_cdf(2.0, 2.0, 3.0) == -sc_expm1(-1.0));
  CHECK(isnan(sc_weibull_cdf(2.0, -2.0, 3.0)) && isnan(sc_weibull_mean(2.0, 0.0)));

  CHECK(sc_weibull_cdf_array(NULL, 0, 2.0, 3.0, NULL) == SC_OK);
  CHECK(sc_weibull_cdf_array(NULL, 5, 2.0, 3.0, results) == SC_NULL_POINTER);
  CHECK(sc_weibull_cdf_array(data, 5, 2.0, 3.0, NULL) == SC_NULL_POINTER);
  CHECK(sc_weibull_cdf_array(data, (size_t)-1, 2.0, 3.0, results) == SC_INVALID_ARGUMENT);

  CHECK(sc_weibull_fit(data, 5, NULL, NULL, &fit, room, size) == SC_OK);
  CHECK(fit.count == 5.0 && strcmp(sc_weibull_fit_message(&fit), "success") == 0);
  const double shape = fit.B;
  CHECK(sc_weibull_intervals(&fit, 0.05, lower, upper) == SC_OK);
  CHECK(lower[1] < shape && shape < upper[1]);
  CHECK(sc_weibull_intervals(&fit, 1.0, lower, upper) == SC_INVALID_OPTION);
  CHECK(sc_weibull_intervals(NULL, 0.05, lower, upper) == SC_NULL_POINTER);
  CHECK(sc_weibull_intervals(&fit, 0.05, NULL, upper) == SC_NULL_POINTER);

  CHECK(sc_weibull_fit(data, 5, NULL, NULL, &fit, room, size - 1) == SC_WORKSPACE_TOO_SMALL);
  CHECK(strcmp(sc_weibull_fit_message(&fit), sc_status_message(SC_WORKSPACE_TOO_SMALL)) == 0);
  CHECK(sc_weibull_fit(data, 5, NULL, NULL, &fit, (char *)room + 4, size) ==
        SC_WORKSPACE_MISALIGNED);
  CHECK(sc_weibull_fit(data, 5, NULL, NULL, &fit, NULL, size) == SC_NULL_POINTER);
  CHECK(sc_weibull_fit(NULL, 5, NULL, NULL, &fit, room, size) == SC_NULL_POINTER);
  CHECK(sc_weibull_fit(data, 5, NULL, NULL, NULL, room, size) == SC_NULL_POINTER);
  CHECK(sc_weibull_fit(negative, 2, NULL, NULL, &fit, room, size) == SC_OUTSIDE_SUPPORT);
  CHECK(strcmp(sc_weibull_fit_message(&fit), "data for Weibull must be positive") == 0);
  CHECK(fit.B == shape);
  CHECK(sc_weibull_intervals(&fit, 0.05, lower, upper) == SC_INVALID_PARAMETER);
  fit.cause = SC_OK;
  fit.A = -1.0;
  CHECK(sc_weibull_intervals(&fit, 0.05, lower, upper) == SC_INVALID_PARAMETER);

  /* A fit that takes nothing from its workspace checks it all the same. */
  CHECK(sc_exponential_fit(data, 5, NULL, NULL, &simple, room,
                           SC_EXPONENTIAL_FIT_WORKSPACE_SIZE(5) - 1) == SC_WORKSPACE_TOO_SMALL);

  CHECK(SC_EMPTY_SAMPLE == 9 && SC_OUTSIDE_SUPPORT == 10 && SC_DEGENERATE_SAMPLE == 11);
  CHECK(SC_NO_ESTIMATE == 12 && SC_INVALID_OPTION == 13 && SC_INVALID_PARAMETER == 14);
  CHECK(strcmp(sc_status_message(-1), "unknown status") == 0);
  return 0;
}
