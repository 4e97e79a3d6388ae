"""Writes true values of the gamma and beta functions, from mpmath.

    python3 tools/cases/special_cases.py > test/engine/special-cases.txt

An optional count of points per range gives a larger set. A line holds a name, the arguments and
the value. For `gamma`, `beta` and `student` the values are the smaller tail, its logarithm, 1 if
it is the upper one, and how fast that logarithm changes with log x.
"""

import math
import random
import sys

import mpmath as mp

COUNT = int(sys.argv[1]) if len(sys.argv) > 1 else 12
random.seed(1)


def decades(low, high):
    return float(f"{10 ** random.uniform(low, high):.5g}")


def fraction(term):
    """1 / (1 + term(1) / (1 + term(2) / …)), by Lentz's method."""
    value, above, below = mp.mpf(1), mp.inf, mp.mpf(1)
    settled = 0
    for n in range(1, 10**6):
        t = term(n)
        below = 1 / (1 + t * below)
        above = 1 + t / above
        value *= above * below
        settled = settled + 1 if abs(above * below - 1) < mp.eps * 1e10 else 0
        if settled == 2:
            return value
    raise ArithmeticError("the fraction did not converge")


def bell_ratio(log_density, start, width):
    """The integral from `start` outwards over the density there, for a bell too narrow to sum."""
    top = log_density(start)
    precision = mp.mp.prec

    def relative(t):
        with mp.workprec(precision):
            return mp.exp(log_density(start + t * width) - top)

    with mp.workdps(22):
        return abs(width) * mp.quad(relative, [0, 2, 6, 14], method="gauss-legendre")


def gamma_tail(x, a):
    """One tail, whether it is the upper one, and the density of log x."""
    density = mp.exp(a * mp.log(x) - x - mp.loggamma(a))
    upper = x > a + 30 / (1 + a)
    if a > 1e4 and (x - a) ** 2 < 25 * a:
        width = (1 if upper else -1) / mp.sqrt(a)
        ratio = bell_ratio(lambda s: a * s - mp.exp(s), mp.log(x), width)
    elif upper:
        ratio = fraction(lambda n: ((n + 1) // 2 - (a if n % 2 else 0)) / x) / x
    else:
        ratio = fraction(lambda n: (-a - n // 2 if n % 2 else n // 2) * x / ((a + n - 1) * (a + n))) / a
    return density * ratio, upper, density


def beta_tail(x, a, b):
    y = 1 - x
    log_beta = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    density = mp.exp(a * mp.log(x) + b * mp.log(y) - log_beta)
    upper = x > (a + 1) / (a + b + 2)
    width = mp.sqrt(1 / a + 1 / b)
    if width < 0.01 and abs(mp.log(x / y * b / a)) < 5 * width:
        ratio = bell_ratio(lambda s: a * s - (a + b) * mp.log1p(mp.exp(s)), mp.log(x / y),
                           width if upper else -width)
    else:
        z, p, q = (y, b, a) if upper else (x, a, b)

        def term(n):
            m = n // 2
            return (-(p + m) * (p + q + m) if n % 2 else m * (q - m)) * z / ((p + n - 1) * (p + n))

        ratio = fraction(term) / p
    return density * ratio, upper, density / y


def student_tail(t, nu):
    """The upper tail at a positive t."""
    odds = t * t / nu
    tail, upper, density = beta_tail(odds / (1 + odds), mp.mpf(0.5), nu / 2)
    return (tail if upper else 1 - tail) / 2, True, density / (1 + odds)


def write_tail(name, tail_of, *arguments):
    mp.mp.dps = 50 + 2 * int(max(abs(math.log10(v)) for v in arguments))
    tail, upper, density = tail_of(*map(mp.mpf, arguments))
    if tail > 0.5:
        tail, upper = 1 - tail, not upper
    print(name, *arguments, float(tail), float(mp.log(tail)), int(upper), f"{float(density / tail):.3g}")


def offsets(width):
    """Logarithmic distances from the peak: in the bulk, in a tail, and far out."""
    spread = min(width, 2)
    return [random.gauss(0, 1.5) * spread, random.uniform(-30, 30) * min(width, 0.2),
            random.uniform(-1, 1) * decades(-1, 2.8)]


TINY, SMALL, PLAIN, LARGE, HUGE = (-300, -3), (-3, 0), (-0.3, 1.7), (1.5, 5), (5, 30)

for span in (TINY, SMALL, PLAIN, LARGE, HUGE):
    for _ in range(COUNT):
        a = decades(*span)
        for offset in offsets(a**-0.5):
            write_tail("gamma", gamma_tail, max(a, 1) * math.exp(offset), a)

SPANS = (TINY, SMALL, PLAIN, PLAIN, LARGE, HUGE)
for first in SPANS:
    for second in SPANS:
        for _ in range(COUNT // 4):
            a, b = decades(*first), decades(*second)
            for offset in offsets((1 / a + 1 / b) ** 0.5):
                odds = max(a, 1) / max(b, 1) * math.exp(offset)
                if 1e-300 < odds < 1e15:
                    write_tail("beta", beta_tail, odds / (1 + odds), a, b)

for span in (SMALL, PLAIN, LARGE, HUGE):
    for _ in range(COUNT // 2):
        nu = decades(*span)
        for t in (decades(-3, 0.5), decades(0, 1.5), decades(1, 200)):
            if nu < 1e5 or t < 1e50:
                write_tail("student", student_tail, t, nu)

mp.mp.dps = 150
PLAIN_FUNCTIONS = {
    "logGamma": mp.loggamma,
    "gammaFunction": mp.gamma,
    "stirlingError": lambda a: mp.loggamma(a) - (a - 0.5) * mp.log(a) + a - mp.log(2 * mp.pi) / 2,
    "digamma": mp.digamma,
    "trigamma": lambda a: mp.psi(1, a),
}
for name, function in PLAIN_FUNCTIONS.items():
    for span in ((-100, -1), (-1, 0.5), (0, 1.4), (1.3, 2.2), (2, 30)):
        for _ in range(COUNT // 2):
            a = decades(*span)
            if name != "gammaFunction" or a < 171:
                print(name, a, float(function(mp.mpf(a))))

for span in (SMALL, PLAIN, LARGE, HUGE):
    for _ in range(COUNT):
        a, b = decades(-1, 3), decades(*span)
        print("logBeta", a, b, float(mp.log(mp.beta(a, b))))
