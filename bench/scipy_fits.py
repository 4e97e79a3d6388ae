"""Times one SciPy fit, and prints its estimates in statcoder's order. usage: scipy_fits.py ROW DATA [CENSORING]"""

import json
import sys
import time

import numpy as np
import scipy
from scipy import optimize, stats

row, x = sys.argv[1], np.fromfile(sys.argv[2])


def weibull():
    shape, _, scale = stats.weibull_min.fit(x, floc=0)
    return [scale, shape]


def censored_weibull():
    running = np.fromfile(sys.argv[3]) == 1
    if hasattr(stats, "CensoredData"):
        shape, _, scale = stats.weibull_min.fit(stats.CensoredData.right_censored(x, running), floc=0)
        return [scale, shape]

    # Before 1.11 SciPy has no censored fit. This is its method: Nelder-Mead on the likelihood.
    def cost(p):
        failed = stats.weibull_min._logpdf(x[~running] / p[0], p[1]) - np.log(p[0])
        return -failed.sum() - stats.weibull_min._logsf(x[running] / p[0], p[1]).sum()

    return list(optimize.fmin(cost, [x.mean(), 1], disp=False))


def gamma():
    shape, _, scale = stats.gamma.fit(x, floc=0)
    return [shape, scale]


def gev():
    c, location, scale = stats.genextreme.fit(x)
    return [-c, scale, location]


def t():
    nu, location, scale = stats.t.fit(x)
    return [location, scale, nu]


fit = {
    "weibull": weibull,
    "censoredWeibull": censored_weibull,
    "gamma": gamma,
    "beta": lambda: list(stats.beta.fit(x, floc=0, fscale=1)[:2]),
    "gev": gev,
    "tLocationScale": t,
}[row]

times, end = [], time.perf_counter() + 0.3
while len(times) < 3 or time.perf_counter() < end:
    start = time.perf_counter_ns()
    estimates = fit()
    times.append(time.perf_counter_ns() - start)
print(json.dumps({"time": min(times), "estimates": estimates, "version": scipy.__version__}))
