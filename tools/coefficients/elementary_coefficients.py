"""Writes the polynomials and split constants behind src/engine/math's elementary functions.

    python3 tools/coefficients/elementary_coefficients.py && npx prettier --write src/engine/math/generated

Needs mpmath. Each fit is a weighted least-squares one, reweighted towards the minimax fit.
"""

import struct
from pathlib import Path

import mpmath as mp

mp.mp.dps = 90
FOLDER = Path(__file__).resolve().parents[2] / "src/engine/math/generated"
HEADER = "// Written by tools/coefficients/elementary_coefficients.py. Do not edit.\n"
LN2 = mp.log(2)


def nodes(low, high, count=80):
    """Chebyshev points, which exclude the ends and (for an even count) the middle."""
    low, high = mp.mpf(low), mp.mpf(high)
    angles = (mp.pi * (i + 0.5) / count for i in range(count))
    return [(low + high) / 2 - (high - low) / 2 * mp.cos(angle) for angle in angles]


def evaluate(coefficients, x):
    return mp.polyval(coefficients[::-1], x)


def fit(f, points, degree, below=0, weight=None, first=None):
    """P / Q near f, with Q(0) = 1 and P(0) = first if given. The default weight is 1 / f."""
    values = [f(x) for x in points]
    weights = [abs(weight(x) if weight else 1 / y) for x, y in zip(points, values)]
    held = [] if first is None else [mp.mpf(first)]
    columns = [[x**k for x in points] for k in range(len(held), degree + 1)]
    free = len(columns)
    columns += [[-y * x**k for x, y in zip(points, values)] for k in range(1, below + 1)]
    targets = [y - sum(held) for y in values]
    emphasis, q = [1] * len(points), [1]
    for step in range(12):
        scales = [e * (w / evaluate(q, x)) ** 2 for e, w, x in zip(emphasis, weights, points)]
        scaled = [[s * c for s, c in zip(scales, column)] for column in columns]
        normal = mp.matrix([[mp.fdot(a, b) for b in columns] for a in scaled])
        with mp.workdps(200):
            solution = list(mp.lu_solve(normal, [mp.fdot(a, targets) for a in scaled]))
        p, q = held + solution[:free], [1] + solution[free:]
        errors = [
            w * abs(evaluate(p, x) / evaluate(q, x) - y) for w, x, y in zip(weights, points, values)
        ]
        if step >= 3:
            emphasis = [e * error / max(errors) for e, error in zip(emphasis, errors)]
    return p, q, max(errors)


def horner(coefficients):
    head = repr(float(coefficients[0]))
    return head if len(coefficients) == 1 else f"{head} + x2 * ({horner(coefficients[1:])})"


def expression(c):
    """Two independent Horner chains; the constant comes last, so that it is rounded once."""
    return f"{float(c[0])!r} + (x * ({horner(c[1::2])}) + x2 * ({horner(c[2::2])}))"


def in_pairs(c):
    """Terms that are already text, two at a time. The highest come first, so that few sums wait."""
    return one_chain(c) if len(c) < 3 else f"({in_pairs(c[2:])}) * x2 + ({one_chain(c[:2])})"


def paired_expression(c):
    """As `expression`, in one chain of pairs, which keeps fewer numbers at hand."""
    c = [repr(float(term)) for term in c]
    return f"({in_pairs(c[2:])}) * x2 + x * {c[1]} + {c[0]}"


def shallow_expression(c):
    """The first four terms beside the rest (Estrin): one more product, for two thirds of the depth."""
    c = [repr(float(term)) for term in c]
    return f"{c[0]} + (x * {c[1]} + x2 * ({one_chain(c[2:4])})) + x4 * ({in_pairs(c[4:])})"


def float_literal(value):
    """The nearest float, in the fewest digits that give it."""
    with mp.workprec(24):
        nearest = float(+mp.mpf(value))
    texts = (float(f"{nearest:.{digits}g}") for digits in range(1, 10))
    return repr(next(x for x in texts if struct.pack("f", x) == struct.pack("f", nearest)))


def one_chain(c):
    """Horner's rule on terms that are already text, which is the fewest instructions."""
    return c[0] if len(c) == 1 else f"{c[0]} + x * ({one_chain(c[1:])})"


def single_expression(c):
    return one_chain([float_literal(term) for term in c])


def short_expression(c):
    return one_chain([repr(float(term)) for term in c])


def check_signs(p, q, points):
    for c in (p, q):
        sizes = [abs(term) for term in c]
        assert all(evaluate(sizes, x) < 1.2 * abs(evaluate(c, x)) for x in points), "terms cancel"


def fitted_body(write, f, points, degrees, options):
    p, q, error = fit(f, points, *degrees, **options)
    if len(q) == 1:
        return f"return {write(p)};", mp.nstr(error, 2)
    check_signs(p, q, points)
    body = f"const above = {write(p)};\nconst below = {write(q)};\nreturn above / below;"
    return body, mp.nstr(error, 2)


def powers_for(body):
    steps = {"x2": "const x2 = x * x;\n", "x4": "const x4 = x2 * x2;\n"}
    return "".join(step for power, step in steps.items() if power in body)


def approximation(
    name, meaning, f, points, *degrees,
    single=None, single_points=None, write=expression, write_single=single_expression, **options,
):
    """A function of x. `single` has the degrees for floats, where they have a fit of their own."""
    body, error = fitted_body(write, f, points, degrees, options)
    in_floats = fork = ""
    if single:
        short, short_error = fitted_body(write_single, f, single_points or points, single, options)
        in_floats = f"const {name}InFloats = (x: number): number => {{\n{short}\n}};\n\n"
        fork = f"if (IS_SINGLE) return {name}InFloats(x);\n"
        error += f", and {short_error} for floats"
    print(name, error, flush=True)
    return (
        f"{in_floats}/** {meaning} Error of the fit: {error}. */\n"
        f"export const {name} = (x: number): number => {{\n{fork}{powers_for(body)}{body}\n}};\n"
    )


def parts_of(value, count, bits, last_bits):
    for index in range(count):
        with mp.workprec(last_bits if index == count - 1 else bits):
            part = +value
        yield repr(float(part))
        value -= part


def split(name, meaning, value, suffixes=("HIGH", "LOW"), bits=53, single_bits=24):
    """Constants that sum to the value; all but the last have the given number of bits."""
    floats = parts_of(value, len(suffixes), single_bits, 24)
    doubles = parts_of(value, len(suffixes), bits, 53)
    lines = [f"/** {meaning} */"]
    for suffix, in_float, in_double in zip(suffixes, floats, doubles):
        lines.append(f"export const {name}_{suffix} = IS_SINGLE ? {in_float} : {in_double};")
    return "\n".join(lines) + "\n"


def write_module(header, part):
    text = "\n".join(part())
    used = ", ".join(name for name in ("hasVectors", "IS_SINGLE", "isAlone") if name in text)
    imports = [f"import {{ {used} }} from '../../intrinsics.js';\n"] if used else []
    name = part.__name__.replace("_", "-")
    (FOLDER / f"{name}.ts").write_text("\n".join([header, *imports, text]), encoding="utf-8")


def exponential():
    reduced = nodes(-0.3467, 0.3467)
    yield approximation(
        "expBend", "eˣ − 1 − x for |x| ≤ ½ log 2.",
        lambda x: (mp.expm1(x) - x) / x**2, reduced, 9, single=[4],
        weight=lambda x: x * x / mp.exp(x), first=0.5,
        write=lambda c: f"x2 * ({paired_expression(c)})",
        write_single=lambda c: f"x * x * ({single_expression(c)})")
    yield approximation(
        "fineExpSeries", "(eˣ − 1 − x − x²/2) / x³ for |x| ≤ ½ log 2.",
        lambda x: (mp.expm1(x) - x - x * x / 2) / x**3, reduced, 9, single=[4], weight=lambda x: x**3)
    ratio = lambda x: 2 * mp.atanh(mp.sqrt(x)) / mp.sqrt(x)
    yield approximation(
        "logSeries", "(2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201.",
        lambda x: (ratio(x) - 2) / x, nodes(0, 0.0404), 7, single=[2], weight=lambda x: x / 2,
        write=shallow_expression)
    yield approximation(
        "fineLogSeries", "(2 atanh s − 2s − 2s³/3) / s⁵ at x = s², for |s| ≤ 0.08.",
        lambda x: (ratio(x) - 2 - 2 * x / 3) / x**2, nodes(0, 0.0064), 5, single=[1],
        weight=lambda x: x * x / 2)


def trigonometric():
    def in_square(f):
        return lambda x: f(mp.sqrt(x))

    quarter, half = nodes(0, 0.6170), nodes(0, 0.25)
    yield approximation(
        "sinSeries", "(sin r − r) / r³ at x = r², for |r| ≤ π/4.",
        in_square(lambda r: (mp.sin(r) - r) / r**3), quarter, 6, single=[3], weight=lambda x: x)
    yield approximation(
        "cosSeries", "(cos r − 1 + r²/2) / r⁴ at x = r², for |r| ≤ π/4.",
        in_square(lambda r: (mp.cos(r) - 1 + r * r / 2) / r**4), quarter, 5, single=[2], weight=lambda x: x * x)
    yield approximation(
        "atanSeries", "(atan r − r) / r³ at x = r², for |r| ≤ ½.",
        in_square(lambda r: (mp.atan(r) - r) / r**3), half, 12, single=[5], weight=lambda x: x)
    yield approximation(
        "asinSeries", "(asin r − r) / r³ at x = r², for |r| ≤ ½.",
        in_square(lambda r: (mp.asin(r) - r) / r**3), half, 12, single=[5], weight=lambda x: x)


def digits(bits, count):
    with mp.workprec(1400):
        found = [int(mp.floor(mp.ldexp(2 / mp.pi, bits * (i + 1)))) % 2**bits for i in range(count)]
    return f"[{', '.join(map(hex, found))}]"


def constants():
    half = {"bits": 26, "single_bits": 12}
    yield split("LN2", "log 2; the high part has 32 bits, or 16 in a float.", LN2, bits=32, single_bits=16)
    yield split("LOG2_E", "1 / log 2; the high part has half the bits.", 1 / LN2, **half)
    yield split("LOG10_E", "1 / log 10; the high part has half the bits.", 1 / mp.log(10), **half)
    yield split("THIRD", "1 / 3; the high part has half the bits.", mp.mpf(1) / 3, **half)
    for sixteenths in (13, 21):
        meaning = f"log({sixteenths} / 16); the high part has 26 bits, or 14 in a float."
        yield split(f"LOG_{sixteenths}_16", meaning, mp.log(mp.mpf(sixteenths) / 16), bits=26, single_bits=14)
    yield split("HALF_PI", "π / 2.", mp.pi / 2)
    meaning = "π / 2 in four parts, the first three of 33 bits, or 14 in a float."
    yield split("HALF_PI", meaning, mp.pi / 2, "1234", 33, 14)
    yield (
        "/** The digits of 2 / π after the point, in base 2²⁴, or 2¹⁰ for floats. */\n"
        f"export const TWO_OVER_PI_DIGITS = new Int32Array(IS_SINGLE ? {digits(10, 20)} : {digits(24, 50)});\n"
    )


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for part in (constants, exponential, trigonometric):
        write_module(HEADER, part)
