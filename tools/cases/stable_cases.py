"""Writes test/engine/stable-cases.json: densities, tails and fits of the stable distribution.

    python3 tools/cases/stable_cases.py > test/engine/stable-cases.json

Points come from Nolan's integrals as he states them, at 60 digits or more; wherever a series or
the characteristic function converges too, it must agree. Fits come from Fourier inversion and
SciPy's optimiser. Needs mpmath and SciPy, and takes a few minutes.
"""

import json

import mpmath as mp
import numpy as np
from mpmath.calculus.quadrature import GaussLegendre
from scipy import optimize, stats

mp.mp.dps = 60
RULE = GaussLegendre(mp.mp).calc_nodes(4, 200)
LEVELS = [-50, -40, -30, -22, -15, -10, -6, -3, -1, 0, 1, 2, 2.7, 3.4, 4, 4.5, 5, 5.5, 6]
REACH = 90


def nolan(x, alpha, beta):
    """The density, the lower tail and the upper tail."""
    tau = 0 if alpha == 1 else beta * mp.tan(mp.pi * alpha / 2)
    if beta < 0 if alpha == 1 else x + tau < 0:
        density, lower, upper = nolan(-x, alpha, -beta)
        return density, upper, lower
    start = mp.pi / 2 if alpha == 1 else mp.atan(tau) / alpha
    span = mp.pi / 2 + start

    def g(s):
        t = span / (1 + mp.exp(-s if alpha <= 1 else s)) - start
        if alpha == 1:
            arm = mp.pi / 2 + beta * t
            return 2 / mp.pi * arm / mp.cos(t) * mp.exp((arm * mp.tan(t) - mp.pi * x / 2) / beta)
        base = (x + tau) * mp.cos(t) / mp.sin(alpha * (start + t))
        rest = mp.cos(alpha * start + (alpha - 1) * t) / mp.cos(t)
        return base ** (alpha / (alpha - 1)) * mp.cos(alpha * start) ** (1 / (alpha - 1)) * rest

    def where(level):
        low, high = mp.mpf(-REACH), mp.mpf(REACH)
        for _ in range(64):
            middle = (low + high) / 2
            low, high = (middle, high) if g(middle) < floor + mp.exp(level) else (low, middle)
        return low

    with mp.workdps(110):
        floor = g(-REACH)
        cuts = sorted({*map(where, LEVELS), *map(mp.mpf, [*range(-REACH, REACH + 1, 3), *range(-6, 7)])})
        peak = falling = rising = 0
        for a, b in zip(cuts, cuts[1:]):
            for node, weight in RULE:
                s = (a + b + node * (b - a)) / 2
                weight *= (b - a) / 2 * span / (2 + 2 * mp.cosh(s))
                height = g(s)
                decay = mp.exp(-height) if height < floor + 1e4 else 0
                peak += weight * decay * height if decay else 0
                falling += weight * decay
                rising += weight * (1 - decay)
    factor = 1 / (2 * beta) if alpha == 1 else alpha / (mp.pi * abs(alpha - 1) * (x + tau))
    inner = 0 if alpha <= 1 and beta == 1 or alpha == 1 else mp.pi - span
    if alpha > 1:
        falling, rising = rising, falling
    return factor * peak, (inner + falling) / mp.pi, rising / mp.pi


def tail_series(x, alpha, beta):
    """The density and the outer tail by Bergström's series, or None if it does not settle."""
    if alpha == 1:
        return None
    z = x + beta * mp.tan(mp.pi * alpha / 2)
    tau = mp.sign(z) * beta * mp.tan(mp.pi * alpha / 2)
    ratio, angle = -mp.hypot(1, tau) * abs(z) ** -alpha, mp.pi * alpha / 2 + mp.atan(tau)
    density = tail = 0
    for k in range(1, 400):
        size = -(ratio**k) * mp.gamma(k * alpha) / mp.factorial(k) / mp.pi
        if abs(size) > 1e20:
            return None
        tail += size * mp.sin(k * angle)
        density += size * mp.sin(k * angle) * k * alpha / abs(z)
        if abs(size) < 1e-25 * abs(tail):
            return (density, tail, z > 0) if abs(mp.sin(angle)) > 1e-40 else None
    return None


def fourier(x, alpha, beta, reach=40):
    """The density in double precision, for alpha not far below 1. x may be an array."""
    nodes, weights = np.polynomial.legendre.leggauss(16)
    step = min(0.5, 6 / (np.max(np.abs(x)) + 5))
    cuts = np.concatenate([step * 0.5 ** np.arange(50, 0, -1), np.arange(step, reach ** (1 / alpha), step)])
    half = np.diff(cuts)[:, None] / 2
    t = (cuts[:-1, None] + half * (1 + nodes)).ravel()
    if alpha == 1:
        phase = 2 / np.pi * beta * t * np.log(t)
    else:
        phase = beta / np.tan(np.pi * (alpha - 1) / 2) * t * np.expm1((alpha - 1) * np.log(t))
    return np.cos(np.outer(x, t) + phase) @ (np.exp(-(t**alpha)) * (half * weights).ravel()) / np.pi


def point(alpha, beta, x):
    exact = [mp.mpf(value) for value in (x, alpha, beta)]
    series = tail_series(*exact)
    if abs(x) > 1e15:
        density, tail, is_upper = series
        lower, upper = (1 - tail, tail) if is_upper else (tail, 1 - tail)
    else:
        density, lower, upper = nolan(*exact)
    if series and density > 1e-20:
        assert abs(series[0] / density - 1) < 1e-15, (alpha, beta, x)
        assert abs(series[1] / (upper if series[2] else lower) - 1) < 1e-15, (alpha, beta, x)
    if alpha > 0.7 and abs(x) < 50:
        assert abs(fourier(np.array([x]), alpha, beta)[0] - density) < 1e-13, (alpha, beta, x)
    logs = [mp.log(density)] + [mp.log(p) if p < q else mp.log1p(-q) for p, q in ((lower, upper), (upper, lower))]
    return [alpha, beta, x, *map(float, logs)]


POINTS = [
    # The centre, and both heavy tails.
    (1.5, 0.5, [-1e9, -40, -2, 0.5000001, 3, 1e6, 1e200]),
    (1.2, -0.9, [-300, -2.7, 0.4, 12]),
    (0.8, 0.3, [-1e12, -0.92, 0, 25, 1e30]),
    (0.4, -0.6, [-1e5, 0.1, 0.43592, 0.44, 7]),
    (0.1, 0.2, [-1e8, -0.0316, 1, 1e100]),
    (0.02, 0, [1e-25, 1, 1e300]),
    # Around alpha = 1.
    (1, 0.7, [-1e10, -50, -1, 2, 90, 1e4]),
    (1, 1e-9, [-3, 0.5]),
    (1, -0.01, [-1, 0.1, 30]),
    (1 + 2**-52, 0.4, [-2, 60]),
    (1 - 1e-12, -1, [-1e7, -3, 2.5]),
    (1 + 1e-8, 1e-8, [-0.7, 5]),
    (1 - 1e-6, 0, [0.2, 1e9]),
    (1 + 1e-4, 0.9, [-1e5, -8, 0, 4000, 5729, 1e5]),
    (0.995, 0.002, [-1, 0.3]),
    (0.99, 0.5, [-40, -31.8, -20, 1, 20]),
    (1.01, -0.05, [-4, -1, 1.7]),
    # Around alpha = 2.
    (1.99, 0.3, [-7, 1, 5, 30]),
    (2 - 1e-9, -0.5, [0.5, 8, 10, 13, 1e3]),
    (2 - 2**-52, 0, [3, 12, 14, 40]),
    # Light tails, and their neighbours.
    (1, 1, [-12, -5, -2, 0, 0.8, 2.4, 15, 1e5]),
    (1 - 2**-53, 1 - 1e-14, [-3.22]),
    (1.001, 1, [-4.5, -1, 3]),
    (1.3, -1, [-9, 2, 6, 60, 1e4]),
    (1.9, 1, [-45, -6, 0.1584, 9]),
    (0.7, 1, [-1.962, -1.8, -1.3, 4]),
    (0.2, -1, [0.32491, 0.3, -50]),
    (1.5, 1 - 1e-12, [-9, -7, -4]),
    (0.7, 1 - 1e-12, [-3, -1.8, -1.6]),
    (1, -1 + 1e-9, [2.5, 3, 6]),
]


def fit(alpha, beta, seed):
    """A sample, its estimate, negative log-likelihood and covariance."""
    stats.levy_stable.parameterization = "S0"
    data = np.round(stats.levy_stable.rvs(alpha, beta, 10, 2, size=100, random_state=seed), 3)
    is_inside = abs(beta) < 1

    def cost(free):
        a, b, gam, delta = free if is_inside else (free[0], beta, *free[1:])
        return -np.sum(np.log(fourier((data - delta) / gam, a, b) / gam))

    def derivatives(at, step):
        moves = step * np.eye(len(at))
        slope = [(8 * (cost(at + m) - cost(at - m)) - cost(at + 2 * m) + cost(at - 2 * m)) / 12 for m in moves]
        bend = [[cost(at + m + k) - cost(at + m - k) - cost(at - m + k) + cost(at - m - k) for k in moves] for m in moves]
        return np.array(slope) / step, np.array(bend) / (4 * step**2)

    start = [alpha, beta, 2, 10] if is_inside else [alpha, 2, 10]
    best = optimize.minimize(cost, start, method="Nelder-Mead", options={"xatol": 1e-3}).x
    for _ in range(3):
        slope, bend = derivatives(best, 1e-3)
        best = best - np.linalg.solve(bend, slope)
    # Richardson's extrapolation allows steps that are long enough to hide the rounding.
    bend = (4 * derivatives(best, 3e-3)[1] - derivatives(best, 6e-3)[1]) / 3
    estimate = list(best) if is_inside else [best[0], beta, *best[1:]]
    second_opinion = -np.sum(stats.levy_stable.logpdf(data, *estimate[:2], estimate[3], estimate[2]))
    assert abs(second_opinion - cost(best)) < 1e-2
    if not is_inside:
        a, _, gam, delta = estimate
        assert -np.sum(np.log(fourier((data - delta) / gam, a, 0.999 * beta) / gam)) > cost(best)
    return {"data": list(data), "estimate": estimate, "negloglik": cost(best), "covariance": np.linalg.inv(bend).tolist()}


if __name__ == "__main__":
    points = [point(alpha, beta, x) for alpha, beta, xs in POINTS for x in xs]
    fits = [fit(1.6, 0.3, 1), fit(1.05, -0.4, 2), fit(1.4, 1, 3)]
    rows = [",\n".join(json.dumps(row) for row in part) for part in (points, fits)]
    print('{"points": [\n%s\n],\n"fits": [\n%s\n]}' % tuple(rows))
