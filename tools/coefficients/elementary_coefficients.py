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


def divided(p, q):
    """The line and the remainder of P / Q, for a P one degree higher. Little of a value then rests on long sums."""
    slope = p[-1] / q[-1]
    p = [a - slope * b for a, b in zip(p, [0] + q[:-1])]
    constant = p[-1] / q[-1]
    return [constant, slope], [a - constant * b for a, b in zip(p, q[:-1])]


def horner(coefficients):
    head = repr(float(coefficients[0]))
    return head if len(coefficients) == 1 else f"{head} + x2 * ({horner(coefficients[1:])})"


def expression(c):
    """Two independent Horner chains; the constant comes last, so that it is rounded once."""
    return f"{float(c[0])!r} + (x * ({horner(c[1::2])}) + x2 * ({horner(c[2::2])}))"


def in_pairs(c):
    """Terms that are already text, two at a time."""
    return one_chain(c) if len(c) < 3 else f"{one_chain(c[:2])} + x2 * ({in_pairs(c[2:])})"


def paired_expression(c):
    """As `expression`, in one chain of pairs, which keeps fewer numbers at hand."""
    c = [repr(float(term)) for term in c]
    return f"{c[0]} + (x * {c[1]} + x2 * ({in_pairs(c[2:])}))"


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


def apart(names, meaning, in_doubles, in_floats):
    """A function for each polynomial of a fit, whose caller merges their division with another."""
    errors = [mp.nstr(one[-1], 2) for one in (in_doubles, in_floats)]
    print(*names, *errors, flush=True)
    yield f"// {meaning} Error of the fit: {errors[0]}, and {errors[1]} for floats."
    for name, long, short in zip(names, in_doubles, in_floats):
        body = f"return {(expression if len(long) > 3 else short_expression)(long)};"
        yield (
            f"export const {name} = (x: number): number => {{\n"
            f"if (IS_SINGLE) return {single_expression(short)};\n{powers_for(body)}{body}\n}};\n"
        )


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
    imports = ["import { IS_SINGLE } from '../../intrinsics.js';\n"] if "IS_SINGLE" in text else []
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


def normal():
    def quantile_ratio(t):
        depth = t * t - 0.75
        log_tail = lambda z: mp.log(mp.erfc(z / mp.sqrt(2))) + depth
        return mp.findroot(log_tail, mp.sqrt(2 * depth), tol=1e-80) / depth

    scaled_tail = lambda x: mp.ncdf(-x) * mp.exp(x * x / 2)
    roots_up_to = lambda last: [mp.exp(u) for u in nodes(mp.log(0.75) / 2, mp.log(last))]
    half_line = [4 * u / (1 - u) for u in nodes(0, 1)]
    yield approximation(
        "scaledTailRatio", "Φ(−x) exp(x²/2) for x ≥ 0, until its powers overflow.",
        scaled_tail, half_line, 10, 11, single=[4, 5], first=0.5)
    beyond_one = lambda last: [mp.exp(u) for u in nodes(0, mp.log(last))]

    def outer_fit(last, degree):
        p, q, error = fit(scaled_tail, beyond_one(last), degree, degree + 1)
        return (p, *divided(q, p), error)

    yield from apart(
        ("outerAbove", "outerLine", "outerRest"),
        "The same from 1 until the tail vanishes is above / (above × line + rest), with fewer terms.",
        outer_fit(38.62, 8), outer_fit(14.43, 3))

    def bell_fit(*degrees):
        ratio = lambda x: mp.tanh(mp.sqrt(x) / 4) / mp.sqrt(x)
        p, q, error = fit(ratio, nodes(0, 1.9225), *degrees, weight=lambda x: 2.25 * mp.sqrt(x), first=0.25)
        return p, q[1:], error

    yield from apart(
        ("bellOdd", "bellEven"),
        "At x = w², tanh(w / 4) is w bellOdd / (1 + x bellEven), for |w| ≤ 2 log 2.",
        bell_fit(2, 3), bell_fit(1, 1))
    yield approximation(
        "scaledLossRatio", "(φ(z) − z Φ(−z)) exp(z²/2) at x = z + ⅛, for x ≥ 0, until its powers overflow.",
        lambda x: mp.npdf(0) - (x - 0.125) * scaled_tail(x - 0.125), half_line, 10, 12,
        single=[4, 6])
    yield approximation(
        "quantileRatio", "z / d at x = √(d + ¾), where d = −log 2Φ(−z) is at most 745, or 104 for floats.",
        quantile_ratio, roots_up_to(27.35), 12, 13, single=[3, 4], single_points=roots_up_to(10.3))
    yield approximation(
        "centralSeries", "(Φ(z) − ½) / z at x = z², for |z| ≤ 1.",
        lambda x: (mp.ncdf(mp.sqrt(x)) - 0.5) / mp.sqrt(x), nodes(0, 1), 9, single=[4])
    yield approximation(
        "erfSeries", "erf r / r − 1 at x = r², for |r| ≤ 1.",
        lambda x: mp.erf(mp.sqrt(x)) / mp.sqrt(x) - 1, nodes(0, 1), 12, single=[6], weight=lambda x: 1)


def inverse_fits(least_product, last_root, degree):
    """The central and the outer fit, each as its line, remainder, denominator and error."""
    def central(product):
        gap = mp.sqrt(0.25 - product)
        return mp.sqrt(2) * mp.erfinv(2 * gap) / gap

    def outer(root):
        log_tail = lambda z: mp.log(mp.erfc(z / mp.sqrt(2))) + root * root
        return mp.findroot(log_tail, mp.sqrt(2) * root, tol=1e-80)

    first_root = mp.sqrt(-mp.log(1 - mp.sqrt(1 - 4 * least_product)))
    for f, low, high in ((central, least_product, 0.25), (outer, first_root, last_root)):
        p, q, error = fit(f, [mp.exp(u) for u in nodes(mp.log(low), mp.log(high))], degree + 1, degree)
        yield (*divided(p, q), q, mp.nstr(error, 2))


def either_fit(name, floats, doubles):
    """One polynomial of the central or the outer fit, with its terms from a table."""
    table = name.upper()
    listed = lambda literal, fits: ", ".join(literal(term) for one in fits for term in one)
    terms = lambda fits: [f"{table}[at + {i}]".replace(" + 0", "") for i in range(len(fits[0]))]
    few, many = len(floats[0]), len(doubles[0])
    count = many if few == many else f"IS_SINGLE ? {few} : {many}"
    fork = "" if few == many else f"if (IS_SINGLE) return {one_chain(terms(floats))};\n"
    body = f"return {in_pairs(terms(doubles))};"
    return (
        f"const {table} = new Float64Array(IS_SINGLE ? [{listed(float_literal, floats)}] : "
        f"[{listed(lambda term: repr(float(term)), doubles)}]);\n\n"
        f"export const inverse{name} = (isCentral: boolean, x: number): number => {{\n"
        f"const at = isCentral ? 0 : {count};\n"
        f"{fork}{powers_for(body)}{body}\n}};\n"
    )


def normal_inverse():
    edge_in_floats, edge = 0.04, 0.022
    *floats, float_errors = zip(*inverse_fits(edge_in_floats, 10.2, 3))
    *doubles, errors = zip(*inverse_fits(edge, 27.3, 9))
    print("inverse", *errors, *float_errors, flush=True)
    yield (
        "// For the z with Φ(z) = p, line + above / below is z / (p − ½) at x = p (1 − p) if p is central, and\n"
        "// otherwise |z| at x = √−log(2 min(p, 1 − p)). With one form, a small core needs the steps once.\n"
        f"// Errors of the fits: {' and '.join(errors)}, or {' and '.join(float_errors)} for floats.\n\n"
        "/** Where p (1 − p) is above this, p is central. */\n"
        f"export const CENTRAL_PRODUCT = IS_SINGLE ? {edge_in_floats} : {edge};\n"
    )
    yield from map(either_fit, ("Line", "Above", "Below"), floats, doubles)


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
    for part in (constants, exponential, trigonometric, normal, normal_inverse):
        write_module(HEADER, part)
