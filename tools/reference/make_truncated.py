"""Writes test/reference/truncated.jsonl: the truncations that make_reference.py does not reach.

Moments integrate or sum the exact density; which ones diverge is listed from the tail's power.
"""
import json

import mpmath as mp

from families import FAMILIES

INF = mp.inf
# family, parameters, limits, a point inside, and how many of the mean and variance are finite
CASES = [
    ("Normal", (0, 1), 0, INF, 1e-12, 2),
    ("Normal", (0, 1), -INF, -40, -40.01, 2),
    ("Normal", (3, 2), 2000, INF, 2000.001, 2),
    ("Normal", (0, 1), 1, 1 + 2**-36, 1 + 2**-38, 2),
    ("Normal", (0, 1), -1e-9, 2e-9, 1e-10, 2),
    ("Exponential", (2,), 3000, INF, 3001, 2),
    ("Exponential", (2,), -1, 0.039, 0.01, 2),
    ("Exponential", (2,), 1, 1.24, 1.2, 2),
    ("Exponential", (2,), 1, 1.26, 1.2, 2),
    ("Exponential", (1e6,), 5, 5 + 2**-20, 5 + 2**-22, 2),
    ("Gamma", (0.05, 1), 1e-30, INF, 1e-5, 2),
    ("Gamma", (2.5, 3), 4000, INF, 4002, 2),
    ("Beta", (0.001, 0.002), 0.01, 0.99, 0.3, 2),
    ("Weibull", (1, 0.3), 2, INF, 50, 2),
    ("Weibull", (10, 4), 0, 1e-100, 7e-101, 2),
    ("ExtremeValue", (0, 1), -INF, -900, -901, 2),
    ("Lognormal", (0, 3), 1, INF, 40, 2),
    ("Logistic", (1, 2), -INF, 0, -3, 2),
    ("Triangular", (0, 1, 3), 0.5, 2.5, 1.5, 2),
    ("tLocationScale", (0, 1, 1), 0, INF, 2, 0),
    ("tLocationScale", (0, 1, 1), -5, 1e30, 2, 2),
    ("tLocationScale", (0, 1, 1.01), 1, INF, 2, 1),
    ("tLocationScale", (0, 1, 2), -INF, 1, -2, 1),
    ("tLocationScale", (5, 2, 2.05), 0, INF, 7, 2),
    ("GeneralizedPareto", (0.5, 1, 0), 3, INF, 9, 1),
    ("GeneralizedExtremeValue", (1.5, 1, 0), -INF, 10, 1, 2),
    ("Burr", (1, 2, 0.5), 1, INF, 3, 0),
    ("Loglogistic", (0, 0.45), 2, INF, 3, 2),
    ("Poisson", (3,), 0.5, INF, 2, 2),
    ("Poisson", (2,), 400, INF, 401, 2),
    ("Poisson", (2000,), -INF, 20.5, 19, 2),
    ("Poisson", (1e10,), 1e10 - 2, 1e10 + 3, 1e10, 2),
    ("Binomial", (50, 0.3), 12.5, 30.5, 15, 2),
    ("NegativeBinomial", (2.5, 0.2), 4, INF, 10, 2),
]


def integral(f, low, high, point, kinks):
    """Splits at distances from the point that grow geometrically, and takes an infinite end in log x."""
    unit = min(point - low, high - point)
    steps = [unit * 4**k for k in range(-2, 56)]
    # A density that is a power of x needs as many cuts towards a limit near zero.
    kinks = (*kinks, *(low * 4**k for k in range(1, 56) if 0 < low * 4**k < point))
    cuts = sorted({x for x in (low, high, point, *kinks, *(point + s * d for s in (-1, 1) for d in steps)) if low <= x <= high and mp.isfinite(x)})
    total = mp.quad(f, cuts, maxdegree=4)
    for end, edge in ((low, cuts[0]), (high, cuts[-1])):
        if mp.isinf(end) and abs(f(edge) * edge) > 1e-25 * abs(total):
            total += mp.quad(lambda t: f(edge * mp.exp(t)) * abs(edge) * mp.exp(t), [0, 10, 100, 1000, 10000])
    return total


def rows(name, theta, lower, upper, x, finite):
    family = FAMILIES[name]
    parameters = list(map(mp.mpf, theta))
    bottom, top = map(float, family.scipy(*theta).support())
    low, high, point = mp.mpf(max(lower, bottom)), mp.mpf(min(upper, top)), mp.mpf(x)
    cache = {}

    def density(t):
        if t not in cache:
            cache[t] = DENSITIES[name](t, *parameters) if name in DENSITIES else family.exact(t, *parameters)[0]
        return cache[t]

    unit = density(point)
    if family.discrete:
        first = int(mp.ceil(low))
        points = [mp.mpf(k) for k in range(first, int(min(high, first + 600)) + 1)]
        moment = lambda f, end=high: mp.fsum(f(k) * density(k) / unit for k in points if k <= end)
    else:
        width = min(point - low, high - point)
        kinks = parameters if name == "Triangular" else ()
        moment = lambda f, end=high: integral(lambda t: f(t) * density(t) / unit / width, low, end, point if end == high else point - width / 2, kinks) * width
    total = moment(lambda t: 1)
    below = moment(lambda t: 1, point) / total
    yield "pdf", [x], 1 / total, 1e-9 / total
    yield "cdf", [x], below, 1e-9 * below
    yield "cdf", [x, "upper"], 1 - below, 1e-9 * (1 - below)
    if family.discrete:
        yield "icdf", [float(below - 0.5 / total)], x, 0
    else:
        yield "icdf", [float(below)], x, 1e-9 * min(below, 1 - below) * total + 4e-16 * abs(x)
    if finite == 0:
        yield "mean", [], INF, 0
    else:
        offset = moment(lambda t: (t - point) / (1 if family.discrete else width)) / total * (1 if family.discrete else width)
        yield "mean", [], point + offset, 1e-9 * abs(offset) + 1e-12 * abs(point)
    if finite < 2:
        yield "var", [], INF, 0
    else:
        size = 1 if family.discrete else width
        variance = moment(lambda t: ((t - point - offset) / size) ** 2) / total * size**2
        yield "var", [], variance, 1e-8 * variance


# Densities alone, where the families' own would also work out slow tails at every node.
DENSITIES = {
    "Normal": mp.npdf,
    "Gamma": lambda x, a, b: (x / b) ** a * mp.exp(-x / b) / (x * mp.gamma(a)),
    "Beta": lambda x, a, b: x ** (a - 1) * (1 - x) ** (b - 1),
    "tLocationScale": lambda x, mu, sigma, nu: (1 + ((x - mu) / sigma) ** 2 / nu) ** (-(nu + 1) / 2),
    "GeneralizedExtremeValue": lambda x, k, sigma, mu: FAMILIES["GeneralizedExtremeValue"].exact(x, k, sigma, mu)[0] if 1 + k * (x - mu) / sigma > 1e-9 else 0,
    "Poisson": lambda x, mean: mp.exp(x * mp.log(mean) - mean - mp.loggamma(x + 1)),
}


def number(x):
    return float(x) if mp.isfinite(x) else "Infinity" if x > 0 else "-Infinity"


if __name__ == "__main__":
    mp.mp.dps = 30
    for name, theta, lower, upper, x, finite in CASES:
        head = {"kind": "truncated", "family": name, "parameters": dict(zip(FAMILIES[name].names.split(), theta)),
                "truncate": [number(lower), number(upper)]}
        for method, args, value, tolerance in rows(name, theta, lower, upper, x, finite):
            case = {**head, "method": method, "args": args, "expected": number(value), "tolerance": float(f"{float(tolerance):.3g}")}
            print(json.dumps(case, separators=(",", ":")), flush=True)
