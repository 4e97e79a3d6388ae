"""Writes test/engine/closed-form-cases.json: python3 tools/cases/closed_form_cases.py

Expected values from mpmath for the families whose distribution functions have closed forms:
logarithms far in the tails, moments at extreme shapes, and fits with their covariances.
"""
import json
from pathlib import Path

import mpmath as mp
from mpmath import exp, expm1, gamma, log, log1p

mp.mp.dps = 100
OUTPUT = Path(__file__).resolve().parents[2] / "test/engine/closed-form-cases.json"


def by_hazard(cumulative, rate):
    """The logarithms of the pdf, the cdf and the survival."""
    lower = log(-expm1(-cumulative)) if cumulative < 1 else log1p(-exp(-cumulative))
    return log(rate) - cumulative, lower, -cumulative


def by_log_odds(z, slope):
    lower, upper = -log1p(exp(-z)), -log1p(exp(z))
    return lower + upper + log(slope), lower, upper


def reduced(x, k, sigma, location):
    z = (x - location) / sigma
    return log1p(k * z) / k if k else z


def maxima(x, k, sigma, mu):
    t = exp(-reduced(x, k, sigma, mu))
    density, upper, lower = by_hazard(t, t ** (1 + k) / sigma)
    return density, lower, upper


LOGS = {
    "Exponential": lambda x, m: by_hazard(x / m, 1 / m),
    "Rayleigh": lambda x, b: by_hazard((x / b) ** 2 / 2, x / b**2),
    "Weibull": lambda x, a, b: by_hazard((x / a) ** b, b / x * (x / a) ** b),
    "ExtremeValue": lambda x, m, s: by_hazard(exp((x - m) / s), exp((x - m) / s) / s),
    "Logistic": lambda x, m, s: by_log_odds((x - m) / s, 1 / s),
    "Loglogistic": lambda x, m, s: by_log_odds((log(x) - m) / s, 1 / (s * x)),
    "Burr": lambda x, a, c, k: by_hazard(k * log1p((x / a) ** c), k * c / x / (1 + (a / x) ** c)),
    "GeneralizedExtremeValue": maxima,
    "GeneralizedPareto": lambda x, k, s, t: by_hazard(reduced(x, k, s, t), 1 / (s + k * (x - t))),
}

POINTS = [
    ("Exponential", [1e-300], [8e-298, 1e-290]),
    ("Exponential", [1e200], [1e-200, 1e203]),
    ("Rayleigh", [1e-200], [4.2e-199, 1e-100]),
    ("Rayleigh", [1e100], [1e-300, 1e-100]),
    ("Weibull", [1e-200, 0.001], [1e200, 1e-300]),
    ("Weibull", [1e200, 0.01], [1e-200, 5e-324]),
    ("Weibull", [2, 300], [0.01, 2.01, 10]),
    ("ExtremeValue", [3, 2], [-5000, -1400, 14, 600]),
    ("ExtremeValue", [0, 1e-200], [-9e-198]),
    ("Logistic", [3, 2], [-5000, 3, 100, 5000]),
    ("Logistic", [0, 1e-200], [9e-198]),
    ("Loglogistic", [1, 0.01], [1e-300, 3, 1e300]),
    ("Loglogistic", [-2, 30], [1e-300, 1e300]),
    ("Burr", [2, 80, 0.001], [1e-30, 2, 1e300]),
    ("Burr", [1e-100, 0.1, 1e6], [1e-300, 1e-160, 1e300]),
    ("GeneralizedExtremeValue", [0, 2, 1], [-100, 1, 5000]),
    ("GeneralizedExtremeValue", [1e-320, 2, 1], [-3.3, 1.7, 5000]),
    ("GeneralizedExtremeValue", [3, 1e-6, 0], [-3e-7, 1e308]),
    ("GeneralizedExtremeValue", [-2, 1, 0], [-1e308, 0.25]),
    ("GeneralizedPareto", [0, 2, 0], [1e-320, 5000]),
    ("GeneralizedPareto", [3, 1e-6, 0], [1e-30, 1e308]),
    ("GeneralizedPareto", [-0.001, 1e100, 0], [1e-300, 9e102]),
]


def burr_moment(r, a, c, k):
    return a**r * gamma(1 + r / c) * gamma(k - r / c) / gamma(k)


RAW_MOMENTS = {
    "Weibull": lambda r, a, b: a**r * gamma(1 + r / b),
    "Loglogistic": lambda r, m, s: exp(r * m) * mp.pi * r * s / mp.sin(mp.pi * r * s),
    "Burr": burr_moment,
    # Of X − (mu − sigma / k).
    "GeneralizedExtremeValue": lambda r, k, s, m: (s / k) ** r * gamma(1 - r * k),
}

MOMENTS = [
    *[("Weibull", [3, b]) for b in (0.05, 1, 7.9, 8.1, 1e4, 1e12)],
    ("Weibull", [1e-300, 0.005]),
    *[("Loglogistic", [1, s]) for s in (1e-9, 0.12, 0.13, 0.499)],
    *[("Burr", p) for p in ([2, 1e7, 3], [2, 0.5, 1e12], [2, 3, 0.7], [2, 0.1, 81], [2, 1e4, 1e-3])],
    *[("GeneralizedExtremeValue", [k, 2, 1]) for k in (-20, -1, -0.12, -1e-13, 1e-7, 0.124, 0.49)],
]

DATA = [0.62, 1.1, 1.35, 1.6, 1.85, 2.0, 2.3, 2.55, 2.9, 3.4, 4.3, 5.9, 9.7, 0.21, 1.7, 2.15, 2.7, 1.45]
CENSORING = [int(i % 5 == 2) for i in range(len(DATA))]
FREQUENCY = [1 + i % 3 for i in range(len(DATA))]
STARTS = {
    "Exponential": [3],
    "Rayleigh": [2],
    "Weibull": [3, 1.5],
    "ExtremeValue": [4, 2.5],
    "Logistic": [2.4, 0.9],
    "Loglogistic": [0.8, 0.35],
    "Burr": [2.3, 2.6, 1.1],
    "GeneralizedExtremeValue": [0.2, 1, 1.7],
    "GeneralizedPareto": [-0.15, 3],
}
UNCENSORED = ("Rayleigh", "GeneralizedExtremeValue", "GeneralizedPareto")


def point(family, parameters, x):
    logs = LOGS[family](mp.mpf(x), *map(mp.mpf, parameters))
    return {"family": family, "parameters": parameters, "x": x, "logs": [float(v) for v in logs]}


def moments(family, parameters):
    exact = list(map(mp.mpf, parameters))
    first, second = (RAW_MOMENTS[family](r, *exact) for r in (1, 2))
    shift = exact[2] - exact[1] / exact[0] if family == "GeneralizedExtremeValue" else 0
    return {"family": family, "parameters": parameters,
            "mean": float(first + shift), "variance": float(second - first**2)}


def fit(family, start):
    censoring = None if family in UNCENSORED else CENSORING
    held = [0] if family == "GeneralizedPareto" else []
    size = len(start)

    def likelihood(*free):
        rows = zip(DATA, censoring or [0] * len(DATA), FREQUENCY)
        return sum(w * LOGS[family](mp.mpf(x), *free, *held)[2 * c] for x, c, w in rows)

    def partial(at, *indices):
        return mp.diff(likelihood, tuple(at), [indices.count(i) for i in range(size)])

    at = mp.matrix(start)
    for _ in range(30):
        covariance = -mp.matrix([[partial(at, i, j) for j in range(size)] for i in range(size)]) ** -1
        step = covariance * mp.matrix([partial(at, i) for i in range(size)])
        at += step / max(1, 4 * mp.norm(step))
    assert mp.norm(step) < 1e-20 and min(mp.eigsy(covariance)[0]) > 0, family
    return {"family": family, "censoring": censoring, "estimate": [float(v) for v in at] + held,
            "negloglik": float(-likelihood(*at)),
            "covariance": [[float(v) for v in row] for row in covariance.tolist()]}


def main():
    cases = {
        "points": [point(family, parameters, x) for family, parameters, xs in POINTS for x in xs],
        "moments": [moments(*case) for case in MOMENTS],
        "data": DATA,
        "frequency": FREQUENCY,
    }
    with mp.workdps(30):
        cases["fits"] = [fit(*case) for case in STARTS.items()]
    OUTPUT.write_text(json.dumps(cases, allow_nan=False) + "\n")


if __name__ == "__main__":
    main()
