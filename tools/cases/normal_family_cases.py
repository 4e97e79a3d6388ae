"""Writes far tails, fits and intervals of the five families built on the normal, from mpmath.

    python3 tools/cases/normal_family_cases.py > test/engine/normal-family-cases.json
"""

import json

import mpmath as mp
from scipy import optimize, stats


def by_score(z, slope):
    return mp.npdf(z) * slope, mp.ncdf(z), mp.ncdf(-z)


def half_normal(x, mu, sigma):
    z = (x - mu) / sigma
    return 2 * mp.npdf(z) / sigma, mp.erf(z / mp.sqrt(2)), mp.erfc(z / mp.sqrt(2))


def birnbaum_saunders(x, beta, gamma):
    root = mp.sqrt(x / beta)
    return by_score((root - 1 / root) / gamma, (root + 1 / root) / (2 * gamma * x))


def inverse_gaussian(x, mu, shape):
    r = mp.sqrt(shape / x)
    pdf, cdf, survival = by_score(r * (x / mu - 1), r / x)
    reflected = mp.exp(2 * shape / mu) * mp.ncdf(-r * (x / mu + 1))
    return pdf, cdf + reflected, survival - reflected


# Each gives the pdf, the cdf and the survival.
LAWS = {
    "Normal": lambda x, mu, sigma: by_score((x - mu) / sigma, 1 / sigma),
    "Lognormal": lambda x, mu, sigma: by_score((mp.log(x) - mu) / sigma, 1 / (sigma * x)),
    "HalfNormal": half_normal,
    "BirnbaumSaunders": birnbaum_saunders,
    "InverseGaussian": inverse_gaussian,
}

POINTS = [
    ("Normal", [0, 1], [-1e9, -50, 20]),
    ("Normal", [0, 1e-310], [1e-309, 4.5e-309]),
    ("Normal", [1e308, 1e308], [-1.5e308]),
    ("Lognormal", [0, 20], [1e-320, 1e308]),
    ("Lognormal", [1, 0.01], [1, 100]),
    ("HalfNormal", [0, 1e100], [1e-250, 1e80, 9e99, 1e101, 1e104]),
    ("BirnbaumSaunders", [3, 1e-9], [3.00000001, 2.9]),
    ("BirnbaumSaunders", [1e-100, 1e140], [1e-320, 1, 1e182]),
    ("InverseGaussian", [1, 1], [1e-6, 0.001, 0.9, 1.1, 18, 25, 1000, 1e12, 1e30]),
    ("InverseGaussian", [2, 1e14], [1.99999, 2, 2.000001]),
    ("InverseGaussian", [1e5, 1e-20], [1e-22, 0.9e-18, 1.1e-18, 1, 1e5, 1e31]),
    ("InverseGaussian", [1e298, 1e-45], [1e-45]),
    ("InverseGaussian", [1e-200, 1e-190], [1.0001e-200]),
]

DATA = [0.8, 1.3, 1.7, 2.2, 2.9, 3.1, 4.4, 5.0, 7.5, 11.0]
FREQUENCY = [1, 2, 1, 3, 1, 1, 2, 1, 1, 1]
CENSORING = [0, 0, 1, 0, 0, 1, 0, 0, 0, 1]
ALPHA = 0.1


def point_case(family, parameters, x):
    with mp.workdps(200):
        pdf, cdf, survival = LAWS[family](*map(mp.mpf, [x, *parameters]))
        log_tail = lambda tail, other: mp.log(tail) if tail < 0.5 else mp.log1p(-other)
        logs = [mp.log(pdf), log_tail(cdf, survival), log_tail(survival, cdf)]
    return dict(family=family, parameters=parameters, x=x, logs=[float(v) for v in logs])


def fit_case(family, censoring):
    def likelihood(*parameters):
        rows = zip(DATA, FREQUENCY, censoring or [0] * len(DATA))
        return sum(w * mp.log(LAWS[family](mp.mpf(x), *parameters)[2 * c]) for x, w, c in rows)

    rough = optimize.fmin(lambda p: -float(likelihood(*map(abs, p))), [3, 2], disp=False)
    gradient = lambda *p: [mp.diff(likelihood, p, order) for order in ((1, 0), (0, 1))]
    estimate = list(mp.findroot(gradient, [abs(value) for value in rough]))
    n = sum(FREQUENCY)
    is_normal = family in ("Normal", "Lognormal")
    if is_normal and not censoring:
        estimate[1] *= mp.sqrt(mp.mpf(n) / (n - 1))
    orders = [[(2, 0), (1, 1)], [(1, 1), (0, 2)]]
    covariance = mp.matrix([[-mp.diff(likelihood, estimate, o) for o in row] for row in orders]) ** -1
    reach = [stats.norm.isf(ALPHA / 2) * mp.sqrt(covariance[i, i]) for i in range(2)]
    intervals = [[value - r, value + r] for value, r in zip(estimate, reach)]
    mu, sigma = estimate
    if is_normal and censoring:
        intervals[1] = [sigma * mp.exp(side * reach[1] / sigma) for side in (-1, 1)]
    elif is_normal:
        ends = [ALPHA / 2, 1 - ALPHA / 2]
        intervals[0] = [mu + t * sigma / mp.sqrt(n) for t in stats.t.ppf(ends, n - 1)]
        intervals[1] = [sigma * mp.sqrt((n - 1) / c) for c in stats.chi2.isf(ends, n - 1)]
    return dict(family=family, censoring=censoring, estimate=estimate,
                covariance=covariance.tolist(), intervals=intervals)


if __name__ == "__main__":
    mp.mp.dps = 40
    points = [point_case(family, parameters, x) for family, parameters, xs in POINTS for x in xs]
    fits = [fit_case(f, c) for f in LAWS if f != "HalfNormal" for c in (None, CENSORING)]
    cases = dict(points=points, data=DATA, frequency=FREQUENCY, alpha=ALPHA, fits=fits)
    print(json.dumps(cases, default=float))
