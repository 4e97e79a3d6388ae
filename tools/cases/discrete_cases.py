"""Expected values for the counting, bounded and Rician families, from mpmath and exact fractions.

usage: python3 tools/cases/discrete_cases.py > test/engine/discrete-cases.json
"""
import json
from fractions import Fraction

import mpmath as mp
from mpmath import exp, log, loggamma, mpf, sqrt

mp.mp.dps = 50


def binomial(k, n, p):
    return exp(loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1) + k * log(p) + (n - k) * mp.log1p(-p))


def poisson(k, mean):
    return exp(k * log(mean) - mean - loggamma(k + 1))


def negative_binomial(k, r, p):
    return exp(loggamma(r + k) - loggamma(r) - loggamma(k + 1) + r * log(p) + k * mp.log1p(-p))


def summed(mass, mean, greatest=lambda *_: mp.inf):
    """The mass and both tails, by adding masses outwards from k on the side away from the mean."""

    def values(k, *theta):
        step = -1 if k < max(mean(*theta), 1) and (k > 0 or mass(k, *theta) < 0.5) else 1
        j, tail = k + (step > 0), 0
        while 0 <= j <= greatest(*theta):
            term = mass(j, *theta)
            tail, j = tail + term, j + step
            if term < tail * 1e-22:
                break
        return (mass(k, *theta), *((tail, 1 - tail) if step < 0 else (1 - tail, tail)))

    return values


def rician_density(x, s, sigma):
    z = x * s / sigma**2
    return x / sigma**2 * exp(-(((x - s) / sigma) ** 2) / 2) * (mp.besseli(0, z) * exp(-z))


def rician(x, s, sigma):
    gap, density = (x - s) / sigma, rician_density(x, s, sigma)
    width = sigma / (1 + abs(gap))
    is_upper = x > s + sigma
    cuts = sorted({max(0, x + (width if is_upper else -width) * t) for t in (0, 1, 3, 8, 20, 50, 120)})
    length = cuts[-1] - cuts[0]
    shape = lambda t: rician_density(cuts[0] + length * t, s, sigma) / density
    tail = density * length * mp.quad(shape, [(c - cuts[0]) / length for c in cuts], method="gauss-legendre")
    return (density, 1 - tail, tail) if is_upper else (density, tail, 1 - tail)


def triangular(x, a, b, c):
    with mp.workdps(700):
        if x < b:
            lower = (x - a) ** 2 / ((c - a) * (b - a))
            return 2 * lower / (x - a), lower, 1 - lower
        upper = (c - x) ** 2 / ((c - a) * (c - b))
        return 2 * upper / (c - x), 1 - upper, upper


EXACT = {
    "binomial": summed(binomial, lambda n, p: n * p, lambda n, p: n),
    "poisson": summed(poisson, lambda mean: mean),
    "negativeBinomial": summed(negative_binomial, lambda r, p: r * (1 - p) / p),
    "geometric": lambda k, p: (p * exp(k * mp.log1p(-p)), -mp.expm1((k + 1) * mp.log1p(-p)), exp((k + 1) * mp.log1p(-p))),
    "rician": rician,
    "triangular": triangular,
    "uniform": lambda x, a, b: (1 / (b - a), (x - a) / (b - a), (b - x) / (b - a)),
    "loguniform": lambda x, a, b: (1 / (x * log(b / a)), log(x / a) / log(b / a), log(b / x) / log(b / a)),
}

POINTS = [
    ("binomial", [40, 0.3], [0, 5, 12, 39]),
    ("binomial", [50, 1e-12], [0, 1, 30, 49]),
    ("binomial", [45, 1 - 2.0**-40], [0, 20, 44]),
    ("binomial", [5000, 0.4], [0, 100, 1990, 2300, 4999]),
    ("binomial", [1e15, 2e-14], [0, 19, 60, 900]),
    ("poisson", [1e-200], [0, 1, 5]),
    ("poisson", [3.5], [0, 3, 20, 1000]),
    ("poisson", [20000.5], [0, 5000, 19900, 20500, 90000]),
    ("negativeBinomial", [3, 0.25], [0, 9, 47, 48, 5000]),
    ("negativeBinomial", [1e-9, 0.1], [0, 1, 50, 20000]),
    ("negativeBinomial", [1e12, 1 - 2.0**-36], [0, 14, 70, 900]),
    ("negativeBinomial", [2500.5, 0.5], [0, 100, 2480, 9000]),
    ("geometric", [1e-18], [0, 1e6, 1e18, 1e22]),
    ("geometric", [0.75], [0, 3, 2000]),
    ("geometric", [0.03], [0, 1, 50, 1e5]),
    ("rician", [0, 2], [1e-200, 0.5, 3, 200]),
    ("rician", [1e-5, 1], [1e-3, 1.05, 1.2, 50, 4e6]),
    ("rician", [4.9, 1], [1e-90, 0.3, 4.9, 5.05, 5.15, 14.8, 15, 300]),
    ("rician", [12, 1], [0.01, 2, 2.1, 11, 21.9, 22.1]),
    ("rician", [60, 1], [1e-9, 0.41, 0.42, 30, 49.9, 50.1, 60, 200]),
    ("rician", [1e9, 0.5], [1e-8, 1e-4, 1e9 - 30, 1e9 - 1, 1e9 + 0.25, 1e9 + 12, 3e9]),
    ("triangular", [0, 0, 3], [1e-300, 1e-9, 1, 3 - 1e-12]),
    ("triangular", [0, 1e-6, 1], [1e-200, 2e-6, 0.6]),
    ("triangular", [-1e308, 1e307, 1.5e308], [-9e307, 0, 1e308]),
    ("uniform", [-1e308, 1.5e308], [-9e307, 1e308]),
    ("uniform", [0, 1e100], [1e-250, 9e99]),
    ("loguniform", [1e-300, 1e300], [2e-300, 1, 9e299]),
    ("loguniform", [7, 7.000001], [7.0000001, 7.0000009]),
]


def point(family, theta, x):
    density, lower, upper = EXACT[family](mpf(x), *map(mpf, theta))
    logs = log(density), mp.log1p(-upper) if upper < 0.5 else log(lower), mp.log1p(-lower) if lower < 0.5 else log(upper)
    if x == 0 and abs(density / lower - 1) < 1e-20:  # the first mass may be too near 1 for its own logarithm
        logs = logs[1], *logs[1:]
    return [family, theta, x, *map(float, (density, lower, upper, *logs))]


def rician_moments(s):
    mean = sqrt(mp.pi / 2) * mp.hyp1f1(-0.5, 1, -mpf(s) ** 2 / 2)
    return ["rician", [s, 1], float(mean), float(2 + mpf(s) ** 2 - mean**2)]


def loguniform_moments(a, b):
    low, high = mpf(a), mpf(b)
    mean = (high - low) / log(high / low)
    return ["loguniform", [a, b], float(mean), float((high**2 - low**2) / (2 * log(high / low)) - mean**2)]


def fit(name, data, options, start, term):
    """Newton's method on the likelihood itself, with numerical derivatives."""
    rows = list(zip(data, options.get("censoring", [0] * len(data)), options.get("frequency", [1] * len(data))))
    total = lambda u, v: mp.fsum(weight * log(term(mpf(x), flag, u, v)) for x, flag, weight in rows)
    at = mp.matrix(start)
    for _ in range(30):
        slope = lambda *orders: mp.diff(total, tuple(at), orders, h=mpf(10) ** -14)
        across = slope(1, 1)
        covariance = -mp.matrix([[slope(2, 0), across], [across, slope(0, 2)]]) ** -1
        step = covariance * mp.matrix([slope(1, 0), slope(0, 1)])
        at += step
        if all(abs(step[i] / at[i]) < 1e-12 for i in (0, 1)):
            matrix = [[float(entry) for entry in row] for row in covariance.tolist()]
            return [name, data, options, [float(value) for value in at], matrix]
    raise ArithmeticError(name)


def fits():
    counts = lambda x, _, r, p: negative_binomial(x, r, p)
    yield fit("NegativeBinomial", [0, 1, 1, 2, 4, 7, 12, 30], {}, [0.65, 0.083], counts)
    yield fit("NegativeBinomial", [0, 100000], {"frequency": [200, 1]}, [0.00035, 7e-7], counts)
    yield fit("NegativeBinomial", [899, 930, 961], {"frequency": [1000, 60, 1000]}, [277000, mpf(277000) / 277930], counts)
    radii = lambda x, flag, s, sigma: rician(x, s, sigma)[2] if flag else rician_density(x, s, sigma)
    yield fit("Rician", [0.9, 1.7, 2.2, 2.6, 3.1, 4.4], {}, [2.1, 1.2], radii)
    yield fit("Rician", [0.9, 1.7, 2.2, 2.6, 3.1, 3.5], {"censoring": [0, 0, 0, 1, 0, 0]}, [2.25, 1], radii)
    yield fit("Rician", [1e6 - 1, 1e6, 1e6 + 0.5, 1e6 + 2], {"censoring": [0, 0, 1, 0]}, [1e6 + 0.6, 1.2], radii)
    # The fourth moment points to s = 0, which is only a local maximum.
    yield fit("Rician", [0.9, 1.1, 7], {"frequency": [500, 500, 1]}, [0.98, 0.215], radii)


def multinomial(shares):
    exact = [Fraction(share) for share in shares]
    mean = sum(k * p for k, p in enumerate(exact, 1))
    return ["multinomial", [shares], float(mean), float(sum((k - mean) ** 2 * p for k, p in enumerate(exact, 1)))]


def piecewise(x, levels):
    knots, sums = list(map(Fraction, x)), list(map(Fraction, levels))
    segments = list(zip(knots, knots[1:], sums, sums[1:]))
    moment = lambda n: sum((g - f) * (b ** (n + 1) - a ** (n + 1)) / ((n + 1) * (b - a)) for a, b, f, g in segments)
    return ["piecewiseLinear", [x, levels], float(moment(1)), float(moment(2) - moment(1) ** 2)]


cases = {
    "points": [point(family, theta, x) for family, theta, xs in POINTS for x in xs],
    "moments": [
        *map(rician_moments, (0, 0.5, 9.99, 10, 1e3, 1e9)),
        *(loguniform_moments(*limits) for limits in ((1, 1 + 1e-9), (1, 7), (1, 8), (1e-200, 1e150))),
        multinomial([0.125, 0, 0.5, 0.375]),
        piecewise([-2, 0, 1, 5], [0, 0.25, 0.25, 1]),
        piecewise([1e6, 1e6 + 1, 1e6 + 3], [0, 0.75, 1]),
    ],
    "fits": list(fits()),
    "bessel": [[x, float(mp.besseli(0, x) * exp(-mpf(x)))] for x in (0, 1e-9, 0.7, 3, 11.3, 19.1, 24.9, 25, 80, 1e5, 1e300)],
}
print(json.dumps(cases))
