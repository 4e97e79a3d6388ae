"""Writes the coefficients behind the gamma and beta functions in src/engine/math, and the ziggurat.

    python3 tools/coefficients/special_coefficients.py && npx prettier --write src/engine/math/generated

Needs mpmath.
"""

import mpmath as mp
from elementary_coefficients import approximation, float_literal, nodes, write_module

HEADER = "// Written by tools/coefficients/special_coefficients.py. Do not edit.\n"
SADDLE_TERMS = 22
SINGLE_SADDLE_TERMS = 8


def log_gamma():
    def stirling(a):
        return mp.loggamma(a) - (a - 0.5) * mp.log(a) + a - mp.log(2 * mp.pi) / 2

    def in_reciprocal(f):
        return lambda x: f(1 / x) / x

    unit = [u * u for u in nodes(0, 1)]
    yield approximation(
        "logGammaRatio", "log Γ(a) / ((a − 1)(a − 2)) at x = a − ½, for a in [½, 8].",
        lambda x: mp.loggamma(x + 0.5) / ((x - 0.5) * (x - 1.5)),
        [mp.exp(u) - 0.5 for u in nodes(mp.log(0.5), mp.log(8))], 9, 10, single=[4, 5])
    yield approximation(
        "stirlingRatio", "a times the error of Stirling's formula at x = 1 / a, for a ≥ 1.",
        in_reciprocal(stirling), unit, 10, 10, single=[3, 3], first=mp.mpf(1) / 12)
    yield approximation(
        "digammaRatio", "a (a (log a − ψ(a)) − ½) at x = 1 / a, for a ≥ 1.",
        in_reciprocal(lambda a: a * (mp.log(a) - mp.psi(0, a)) - 0.5),
        unit, 10, 10, single=[4, 4], first=mp.mpf(1) / 12)
    yield approximation(
        "trigammaRatio", "a (a² ψ′(a) − a − ½) at x = 1 / a, for a ≥ 1.",
        in_reciprocal(lambda a: a * a * mp.psi(1, a) - a - 0.5),
        unit, 11, 11, single=[4, 4], first=mp.mpf(1) / 6)
    terms = [mp.bernoulli(2 * k) / (2 * k * (2 * k - 1)) for k in range(1, 9)]
    yield (
        "/** Stirling's series: the coefficients of 1 / a, 1 / a³ and so on. */\n"
        f"export const STIRLING_SERIES = {[float(term) for term in terms]};\n"
    )


def saddle_density(d, m):
    """The Taylor coefficients of w / u, where u u′ = w (1 + d u − m u²) and u starts as w."""
    u = [0, mp.mpf(1)]
    for n in range(2, SADDLE_TERMS + 2):
        square = d * u[n - 1] - m * sum(u[i] * u[n - 1 - i] for i in range(1, n - 1))
        u.append(square / (n + 1) - sum(u[i] * u[n + 1 - i] for i in range(2, n)) / 2)
    g = [mp.mpf(1)]
    for n in range(1, SADDLE_TERMS + 1):
        g.append(-sum(u[i + 1] * g[n - i] for i in range(1, n + 1)))
    return g


def table(values, single_count):
    """An array, of which floats need only the first part."""
    short = ", ".join(float_literal(value) for value in values[:single_count])
    return f"new Float64Array(IS_SINGLE ? [{short}] : {values})"


def saddle():
    """Coefficient n is a polynomial of degree n // 2 in m = pq, so interpolation is exact."""
    products = nodes(0, 0.25, SADDLE_TERMS // 2 + 1)
    series = [saddle_density(mp.sqrt(1 - 4 * m), m) for m in products]
    flat = []
    for n in range(1, SADDLE_TERMS + 1):
        size = n // 2 + 1
        powers = mp.matrix([[m**k for k in range(size)] for m in products[:size]])
        values = [g[n] / mp.sqrt(1 - 4 * m) ** (n % 2) for g, m in zip(series, products[:size])]
        flat += [float(c) for c in mp.lu_solve(powers, values)]
    short = sum(n // 2 + 1 for n in range(1, SINGLE_SADDLE_TERMS + 1))
    yield f"export const SADDLE_TERMS = IS_SINGLE ? {SINGLE_SADDLE_TERMS} : {SADDLE_TERMS};\n"
    yield (
        "/** For n = 1, 2, …, the ⌊n / 2⌋ + 1 coefficients of the polynomial gₙ(pq) of saddle.ts. */\n"
        f"export const SADDLE_POLYNOMIALS = {table(flat, short)};\n"
    )
    limit = [float(c) for c in saddle_density(1, 0)[1:]]
    yield f"/** Their values at pq = 0. */\nexport const SADDLE_LIMITS = {table(limit, SINGLE_SADDLE_TERMS)};\n"

    def quantile_ratio(x):
        depth = x * x - 0.25
        return mp.findroot(lambda z: mp.log(2 * mp.ncdf(-z)) + depth, mp.sqrt(2 * depth)) / depth

    yield approximation(
        "roughQuantileRatio", "z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745.",
        quantile_ratio, [mp.exp(u) for u in nodes(mp.log(0.5), mp.log(746) / 2)], 2, 3)


def ziggurat():
    layers, start = 256, mp.mpf("3.6541528853610088")
    height = mp.exp(-start * start / 2)
    edges = [start + mp.ncdf(-start) / mp.npdf(start), start]
    area = edges[0] * height
    for _ in range(layers - 2):
        height += area / edges[-1]
        edges.append(mp.sqrt(-2 * mp.log(height)))
    yield (
        "/** Layer i is EDGES[i] wide. All have one area; the last is the base together with the tail. */\n"
        f"export const EDGES = new Float64Array({[0] + [float(edge) for edge in edges[::-1]]});\n"
    )


if __name__ == "__main__":
    for part in (log_gamma, saddle, ziggurat):
        write_module(HEADER, part)
