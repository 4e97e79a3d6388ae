"""Writes true values of the elementary functions and normal kernels, from mpmath.

    python3 tools/cases/elementary_cases.py > test/engine/elementary-cases.txt

An optional count of points per range gives a larger set. A line holds a name, the arguments, the
nearest double to the true value, and how many ulps the true value lies above that double.
"""

import math
import random
import sys

import mpmath as mp

mp.mp.prec = 200
random.seed(1)


def even(low, high):
    return lambda: random.uniform(low, high)


def decades(low, high):
    return lambda: 10 ** random.uniform(low, high)


def signed(draw):
    return lambda: random.choice((-1, 1)) * draw()


def near(centre, draw):
    return lambda: centre + draw()


def both(first, second):
    return lambda: (first(), second())


def base_and_exponent(base):
    """Exponents that spread the power over the whole range of doubles."""

    def draw():
        x = base()
        return x, random.uniform(-745, 709) / math.log(x)

    return draw


def quarter_turns(digits):
    return lambda: float(random.randrange(1, 10**digits) * mp.pi / 2)


def normal_log_cdf(z):
    return mp.log(mp.ncdf(z)) if z < 0 else mp.log1p(-mp.ncdf(-z))


def normal_inverse(p):
    if p > 0.5:
        return -normal_inverse(1 - p)
    start = -mp.sqrt(-2 * mp.log(2 * p))
    return mp.findroot(lambda z: normal_log_cdf(z) - mp.log(p), start, tol=1e-50)


def erfcx(x):
    return mp.erfc(x) * mp.exp(x * x) if x < 1e3 else mp.hyperu(0.5, 0.5, x * x) / mp.sqrt(mp.pi)


SMALL, ANY = signed(decades(-18, 0)), decades(-323, 308)
LOGS = [even(0.5, 2), even(0, 8), ANY, near(1, signed(decades(-15, -1))), decades(-323, -307)]
ANGLES = [even(-7, 7), SMALL, signed(decades(0, 7)), signed(decades(6, 308)), quarter_turns(5),
          quarter_turns(14), lambda: 6381956970095103 * 2.0**797]
UNIT = [even(-1, 1), SMALL, signed(near(1, lambda: -decades(-15, -1)()))]
GROWING = [even(-2, 2), SMALL, even(-25, 25), signed(even(700, 710.4))]
NORMAL = [even(-3, 3), SMALL, even(-38.5, 9), even(-38.5, -37)]
PLANE = [both(even(-3, 3), even(-3, 3)), both(signed(ANY), signed(ANY)),
         both(decades(300, 308), decades(300, 308)), both(decades(-323, -300), decades(-323, -300))]

FUNCTIONS = {
    "exp": (mp.exp, [even(-2, 2), SMALL, even(-745, 709.78), even(-745, -707), even(709, 709.78)]),
    "expm1": (mp.expm1, [even(-2, 2), SMALL, even(-45, 45), even(600, 709.78)]),
    "log": (mp.log, LOGS),
    "log2": (lambda x: mp.log(x, 2), LOGS),
    "log10": (mp.log10, LOGS),
    "log1p": (mp.log1p, [even(-1, 3), even(0.4, 0.6), SMALL, ANY, decades(0, 18), near(-1, decades(-15, 0))]),
    "log1pmx": (lambda x: mp.log1p(x) - x, [even(-1, 3), even(-0.3, 0.6), SMALL, decades(0, 308)]),
    "log1mexp": (lambda x: mp.log(-mp.expm1(x)) if x > -1 else mp.log1p(-mp.exp(x)),
                 [even(-3, 0), even(-740, 0), lambda: -decades(-300, 0)()]),
    "log1pexp": (lambda x: mp.log1p(mp.exp(x)), [even(-3, 3), even(-740, 800)]),
    "logAddExp": (lambda a, b: mp.log(mp.exp(a) + mp.exp(b)),
                  [both(even(1, 5), even(-5, 5)), both(even(-900, -880), even(-900, -880))]),
    "pow": (mp.power, [both(even(0, 10), even(-10, 10)), *map(base_and_exponent, LOGS)]),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), [even(-9, 9), signed(ANY)]),
    "hypot": (mp.hypot, PLANE),
    "sin": (mp.sin, ANGLES),
    "cos": (mp.cos, ANGLES),
    "tan": (mp.tan, ANGLES),
    "asin": (mp.asin, UNIT),
    "acos": (mp.acos, UNIT),
    "atan": (mp.atan, [even(-3, 3), even(0.4, 0.7), SMALL, signed(ANY)]),
    "atan2": (mp.atan2, PLANE),
    "sinh": (mp.sinh, GROWING),
    "cosh": (mp.cosh, GROWING),
    "tanh": (mp.tanh, GROWING),
    "asinh": (mp.asinh, [even(-3, 3), signed(decades(-18, 12)), signed(ANY)]),
    "acosh": (mp.acosh, [even(1, 3), near(1, decades(-15, 12)), decades(0, 308)]),
    "atanh": (mp.atanh, UNIT),
    "erf": (mp.erf, [even(-2, 2), SMALL, even(-7, 7)]),
    "erfc": (mp.erfc, [even(-3, 3), SMALL, even(-7, 27.2)]),
    "erfcx": (erfcx, [even(-3, 3), even(-26.6, 40), decades(0, 12), decades(12, 308)]),
    "normalPdf": (mp.npdf, NORMAL),
    "normalCdf": (mp.ncdf, NORMAL),
    "normalLogCdf": (normal_log_cdf, [*NORMAL, even(0, 38), lambda: -decades(0, 20)()]),
    "normalInverse": (normal_inverse, [even(0, 1), near(0.5, signed(decades(-15, -1))), decades(-20, 0),
                                       decades(-323, 0), decades(-323.3, -307)]),
}

if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 12
    for name, (function, ranges) in FUNCTIONS.items():
        for draw in ranges:
            for drawn in dict.fromkeys(draw() for _ in range(count)):
                arguments = drawn if isinstance(drawn, tuple) else (drawn,)
                value = function(*map(mp.mpf, arguments))
                nearest = float(value)
                print(name, *arguments, nearest, f"{float((value - nearest) / math.ulp(nearest)):.3f}")
