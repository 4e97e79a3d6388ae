"""Writes test/engine/kernel-cases.json: every kernel, on every support, with and without censoring.

    python3 tools/cases/kernel_cases.py > test/engine/kernel-cases.json

Each value is a plain sum over the whole sample, or an integral of one. Needs mpmath and SciPy.
"""

import json
from statistics import median

import mpmath as mp
from scipy import stats

mp.mp.dps = 25
DATA = [4.5, 1.25, 7, 2, 4.5, 9.5, 3, 2, 0.5]
FREQUENCY = [1, 2, 1, 1, 3, 1, 0, 2, 1]
CENSORING = [1, 0, 0, 1, 0, 1, 0, 0, 1]
POINTS = [1e-6, 0.8, 4.4, 9.9, 40]
WINDOW = [1.5, 6]

# The square of the half-width; the density and the lower tail on a half-width of one.
KERNELS = {
    "box": (3, lambda v: mp.mpf(1) / 2, lambda v: (1 + v) / 2),
    "triangle": (6, lambda v: 1 - abs(v), lambda v: 0.5 + v - v * abs(v) / 2),
    "epanechnikov": (5, lambda v: 0.75 * (1 - v * v), lambda v: 0.5 + 0.75 * v - v**3 / 4),
}
# The support, its ends, the map onto the line, its slope and its inverse.
SUPPORTS = [
    ("unbounded", -mp.inf, mp.inf, lambda x: x, lambda x: 1, lambda y: y),
    ("positive", 0, mp.inf, mp.log, lambda x: 1 / x, mp.exp),
    ([0, 10], 0, 10, lambda x: mp.log(x / (10 - x)), lambda x: 10 / (x * (10 - x)),
     lambda y: 10 / (1 + mp.exp(-y))),
]


def shape(name):
    if name == "normal":
        return 12, mp.npdf, mp.ncdf
    square, density, tail = KERNELS[name]
    a = mp.sqrt(square)
    return a, lambda u: density(u / a) / a if abs(u) <= a else 0, lambda u: tail(max(-1, min(1, u / a)))


def weights(rows):
    """The steps of the Kaplan–Meier curve, which drops to zero at the largest value."""
    steps, alive = {}, mp.mpf(1)
    for value in sorted({x for x, _ in rows}):
        failed = sum(x == value and not flag for x, flag in rows)
        steps[value] = alive * failed / sum(x >= value for x, _ in rows)
        alive -= steps[value]
    steps[max(steps)] += alive
    return steps


def case(name, support, is_censored):
    label, bottom, top, to_line, slope, from_line = support
    flags = CENSORING if is_censored else [0] * len(DATA)
    rows = [(mp.mpf(x), flag) for x, flag, count in zip(DATA, flags, FREQUENCY) for _ in range(count)]
    line = [to_line(x) for x, _ in rows]
    spread = median(abs(y - median(line)) for y in line) / mp.mpf("0.6745")
    h = spread * mp.root(mp.mpf(4) / (3 * len(line)), 5)
    terms = [(to_line(x), w) for x, w in weights(rows).items() if w]
    reach, density, tail = shape(name)

    def at(x):
        x = mp.mpf(x)
        if not bottom < x < top:
            return [0, int(x >= top), int(x <= bottom)]
        scores = [((to_line(x) - c) / h, w) for c, w in terms]
        return [mp.fsum(w * density(u) for u, w in scores) * slope(x) / h,
                mp.fsum(w * tail(u) for u, w in scores), mp.fsum(w * tail(-u) for u, w in scores)]

    def moments(low, high):
        def integral(order, c):
            ends = max(-reach, (low - c) / h), min(reach, (high - c) / h)
            cuts = [ends[0], *(u for u in (-4, 0, 4) if ends[0] < u < ends[1]), ends[1]]
            if ends[0] >= ends[1]:
                return 0
            return mp.quad(lambda u: from_line(c + h * u) ** order * density(u), cuts, method="gauss-legendre")

        mass, first, second = (mp.fsum(w * integral(k, c) for c, w in terms) for k in range(3))
        return [first / mass, second / mass - (first / mass) ** 2]

    if name == "normal" and label == "unbounded" and not is_censored:
        values = [float(x) for x, _ in rows]
        second_opinion = stats.gaussian_kde(values, float(h) / stats.tstd(values))
        assert abs(second_opinion(4.4)[0] / at(4.4)[0] - 1) < 1e-13
    return {
        "kernel": name, "support": label, "isCensored": is_censored, "bandwidth": h,
        "negloglik": -mp.fsum(mp.log(at(x)[2 if flag else 0]) for x, flag in rows),
        "moments": moments(-mp.inf, mp.inf), "inWindow": moments(*(to_line(mp.mpf(x)) for x in WINDOW)),
        "values": [at(x) for x in POINTS],
    }


if __name__ == "__main__":
    head = {"data": DATA, "frequency": FREQUENCY, "censoring": CENSORING, "points": POINTS, "window": WINDOW}
    cases = [case(name, support, flag) for name in ["normal", *KERNELS] for support in SUPPORTS for flag in (False, True)]
    lines = ",\n".join(json.dumps(row, default=float) for row in cases)
    print('%s, "cases": [\n%s\n]}' % (json.dumps(head)[:-1], lines))
