"""Writes test/reference/intervals.jsonl: each family's fit and intervals, as docs/families.md defines them.

Estimates come from Newton's method on the exact likelihood, with derivatives by differences at 60 digits.
"""
import json

import mpmath as mp
import numpy as np
from scipy import optimize, stats

from families import FAMILIES, beta_tails, gamma_tails

ALPHA = 0.1
STEP = mp.mpf(10) ** -15
# family, true parameters, an interval per parameter, the options that hold one, whether it takes censoring
CASES = [
    ("Beta", (2.5, 0.8), "log log", {}, False),
    ("Binomial", (12, 0.3), "held exact", {"ntrials": 12}, False),
    ("BirnbaumSaunders", (4, 0.6), "linear linear", {}, True),
    ("Burr", (5, 4, 0.9), "log log log", {}, True),
    ("Exponential", (7,), "exact", {}, True),
    ("ExtremeValue", (-3, 2), "linear log", {}, True),
    ("Gamma", (2.5, 4), "log log", {}, True),
    ("GeneralizedExtremeValue", (0.2, 3, 10), "linear log linear", {}, False),
    ("GeneralizedPareto", (0.3, 2, 1), "linear log held", {"theta": 1}, False),
    ("HalfNormal", (-1, 3), "held exact", {"mu": -1}, False),
    ("InverseGaussian", (2, 9), "linear linear", {}, True),
    ("Logistic", (5, 2), "linear log", {}, True),
    ("Loglogistic", (1, 0.3), "linear log", {}, True),
    ("Lognormal", (1, 0.7), "linear log", {}, True),
    ("Nakagami", (1.5, 6), "log log", {}, True),
    ("NegativeBinomial", (3, 0.2), "linear linear", {}, False),
    ("Normal", (10, 3), "linear log", {}, True),
    ("Poisson", (1.5,), "exact", {}, False),
    ("Poisson", (9,), "exact", {}, False),
    ("Rayleigh", (3,), "exact", {}, False),
    ("Rician", (4, 1.5), "linear log", {}, True),
    ("tLocationScale", (2, 1.5, 2.5), "linear log log", {}, True),
    ("Weibull", (20, 1.8), "log log", {}, True),
]


def solve(f, start):
    return mp.findroot(f, (mp.mpf(start), mp.mpf(start) * (1 + 1e-9)))


def chi_square(degrees, p):
    return solve(lambda x: gamma_tails(x / 2, mp.mpf(degrees) / 2)[0] - p, stats.chi2.ppf(p, degrees))


def beta_quantile(a, b, p):
    return solve(lambda x: beta_tails(x, 1 - x, mp.mpf(a), mp.mpf(b))[0] - p, stats.beta.ppf(p, a, b))


def clopper_pearson(hits, trials):
    return beta_quantile(hits, trials - hits + 1, ALPHA / 2), beta_quantile(hits + 1, trials - hits, 1 - ALPHA / 2)


def factors(degrees):
    return [degrees / chi_square(degrees, p) for p in (1 - ALPHA / 2, ALPHA / 2)]


Z = -mp.sqrt(2) * mp.erfinv(mp.mpf(ALPHA) - 1)


def exact_interval(name, value, rows):
    count = sum(weight for _, _, weight in rows)
    total = sum(x * weight for x, _, weight in rows)
    if name == "Binomial":
        return clopper_pearson(int(total), 12 * count)
    if name == "Poisson" and total >= 100:
        return [value + side * Z * mp.sqrt(value / count) for side in (-1, 1)]
    if name == "Poisson":
        return chi_square(2 * int(total), ALPHA / 2) / (2 * count), chi_square(2 * int(total) + 2, 1 - ALPHA / 2) / (2 * count)
    if name == "Exponential":
        return [value * factor for factor in factors(2 * sum(weight for _, censored, weight in rows if not censored))]
    return [value * mp.sqrt(factor) for factor in factors(2 * count if name == "Rayleigh" else count)]


def moved(theta, *moves):
    return [value + STEP * sum(side for i, side in moves if i == k) for k, value in enumerate(theta)]


def gradient(f, theta, free):
    return mp.matrix([(f(moved(theta, (i, 1))) - f(moved(theta, (i, -1)))) / (2 * STEP) for i in free])


def hessian(f, theta, free):
    corners = [(a, b) for a in (-1, 1) for b in (-1, 1)]
    return mp.matrix([[sum(a * b * f(moved(theta, (i, a), (j, b))) for a, b in corners) / (4 * STEP**2) for j in free] for i in free])


def rough_estimate(family, truth, free, rows):
    x, censored, weight = np.array(rows, dtype=float).T

    def cost(values):
        law = family.scipy(*[values[free.index(i)] if i in free else value for i, value in enumerate(truth)])
        density = law.logpmf(x) if family.discrete else law.logpdf(x)
        return np.nan_to_num(-weight @ np.where(censored == 1, law.logsf(x), density), nan=np.inf)

    values = optimize.minimize(cost, [truth[i] for i in free], method="Nelder-Mead").x
    return [mp.mpf(values[free.index(i)] if i in free else value) for i, value in enumerate(truth)]


def fit(name, truth, kinds, rows):
    """The estimate, its intervals and its negative log-likelihood."""
    family = FAMILIES[name]
    free = [i for i, kind in enumerate(kinds) if kind != "held"]
    term = lambda theta, x, censored: mp.log(family.exact(mp.mpf(x), *theta)[2 if censored else 0])
    likelihood = lambda theta: mp.fsum(weight * term(theta, x, censored) for x, censored, weight in rows)
    theta = rough_estimate(family, truth, free, rows)
    for _ in range(4):
        covariance = -hessian(likelihood, theta, free) ** -1
        step = covariance * gradient(likelihood, theta, free)
        theta = [value + (step[free.index(i)] if i in free else 0) for i, value in enumerate(theta)]
    assert mp.norm(step) < 1e-14, name

    if name in ("Normal", "Lognormal") and not any(censored for _, censored, _ in rows):
        n = sum(weight for _, _, weight in rows)
        mu, sigma = theta[0], theta[1] * mp.sqrt(mp.mpf(n) / (n - 1))
        t = solve(lambda t: FAMILIES["tLocationScale"].exact(t, 0, 1, mp.mpf(n - 1))[2] - ALPHA / 2, 1.7)
        reach = t * sigma / mp.sqrt(n)
        return [mu, sigma], [(mu - reach, mu + reach), [sigma * mp.sqrt(f) for f in factors(n - 1)]], -likelihood([mu, sigma])
    if name == "Beta":
        scores = [(gradient(lambda at: term(at, x, False), theta, free), weight) for x, _, weight in rows]
        covariance = sum((weight * score * score.T for score, weight in scores), mp.zeros(2)) ** -1

    def interval(i, value):
        if kinds[i] in ("held", "exact"):
            return (value, value) if kinds[i] == "held" else exact_interval(name, value, rows)
        reach = Z * mp.sqrt(covariance[free.index(i), free.index(i)])
        return [value * mp.exp(side * reach / value) if kinds[i] == "log" else value + side * reach for side in (-1, 1)]

    return theta, [interval(i, value) for i, value in enumerate(theta)], -likelihood(theta)


def ends(intervals):
    """Each end within a millionth of its interval's width."""
    expected = {side: [float(interval[k]) for interval in intervals] for k, side in enumerate(("lower", "upper"))}
    widths = [float(f"{float(upper - lower) * 1e-6:.2g}") for lower, upper in intervals]
    return {"method": "paramci", "args": [{"alpha": ALPHA}], "expected": expected, "tolerance": dict.fromkeys(expected, widths)}


def cases():
    generator = np.random.default_rng(3)
    for name, truth, kinds, options, takes_censoring in CASES:
        levels = (np.arange(24) + generator.uniform(0.2, 0.8, 24)) / 24
        data = [float(f"{x:.4g}") for x in FAMILIES[name].scipy(*truth).ppf(levels)]
        frequency = [1 + i % 2 for i in range(24)]
        for censoring in ([0] * 24, [int(i % 5 == 2) for i in range(24)])[: 1 + takes_censoring]:
            _, intervals, negloglik = fit(name, truth, kinds.split(), list(zip(data, censoring, frequency)))
            given = {**options, "frequency": frequency, **({"censoring": censoring} if any(censoring) else {})}
            head = {"kind": "interval", "family": name, "data": data, "options": given}
            yield {**head, **ends(intervals)}
            yield {**head, "method": "negloglik", "args": [], "expected": float(negloglik), "tolerance": 1e-9}
    counts = [3, 11, 6]
    head = {"kind": "interval", "family": "Multinomial", "data": [1, 2, 3], "options": {"frequency": counts}}
    yield {**head, **ends([clopper_pearson(count, 20) for count in counts])}
    yield {**head, "method": "negloglik", "args": [], "expected": float(-sum(c * mp.log(mp.mpf(c) / 20) for c in counts)), "tolerance": 1e-9}


if __name__ == "__main__":
    for case in cases():
        print(json.dumps(case, separators=(",", ":")), flush=True)
