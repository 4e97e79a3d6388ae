"""Writes the polynomials behind src/engine/math/normal.ts.

    python3 tools/coefficients/normal_coefficients.py && npx prettier --write src/engine/math/generated

Needs mpmath.
"""

import mpmath as mp
from elementary_coefficients import (
    approximation, expression, fit, float_literal, in_pairs, nodes, one_chain, powers_for,
    short_expression, single_expression, write_module,
)

HEADER = "// Written by tools/coefficients/normal_coefficients.py. Do not edit.\n"


def divided(p, q):
    """The line and the remainder of P / Q, for a P one degree higher. Little of a value then rests on long sums."""
    slope = p[-1] / q[-1]
    p = [a - slope * b for a, b in zip(p, [0] + q[:-1])]
    constant = p[-1] / q[-1]
    return [constant, slope], [a - constant * b for a, b in zip(p, q[:-1])]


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
    """The central and the outer fit, each as the terms of its line, remainder and denominator, and its error."""
    def central(product):
        gap = mp.sqrt(0.25 - product)
        return mp.sqrt(2) * mp.erfinv(2 * gap) / gap

    def outer(root):
        log_tail = lambda z: mp.log(mp.erfc(z / mp.sqrt(2))) + root * root
        return mp.findroot(log_tail, mp.sqrt(2) * root, tol=1e-80)

    first_root = mp.sqrt(-mp.log(1 - mp.sqrt(1 - 4 * least_product)))
    for f, low, high in ((central, least_product, 0.25), (outer, first_root, last_root)):
        p, q, error = fit(f, [mp.exp(u) for u in nodes(mp.log(low), mp.log(high))], degree + 1, degree)
        line, rest = divided(p, q)
        yield line + rest + q[1:], mp.nstr(error, 2)


def either_fit(name, degree, write, term):
    """Both fits as one function, in which `term` writes a term given its place and their count."""
    count = 2 * degree + 2
    terms = [term(i, count) for i in range(count)]
    line, above, below = terms[:2], terms[2 : degree + 2], ["1", *terms[degree + 2 :]]
    sums = f"const above = {write(above)};\nconst below = {write(below)};\n"
    start = f"const at = isCentral ? 0 : {count};\n" if "at" in terms[0] else ""
    return (
        f"const {name} = (isCentral: boolean, x: number): number => {{\n{start}"
        f"{powers_for(sums)}{sums}"
        f"const quotient = above / below;\nreturn {one_chain(line)} + quotient;\n}};\n"
    )


def normal_inverse():
    edge_in_floats, edge, degree_in_floats, degree = 0.04, 0.022, 3, 9
    floats, float_errors = zip(*inverse_fits(edge_in_floats, 10.2, degree_in_floats))
    doubles, errors = zip(*inverse_fits(edge, 27.3, degree))
    print("inverseRatio", *errors, *float_errors, flush=True)
    yield (
        "/** Where p (1 − p) is above this, p is central. */\n"
        f"export const CENTRAL_PRODUCT = IS_SINGLE ? {edge_in_floats} : {edge};\n\n"
        f"/** The central fit, then the outer. Their errors: {' and '.join(errors)}, or {' and '.join(float_errors)} for floats. */\n"
        f"const TERMS = new Float64Array(IS_SINGLE ? [{', '.join(map(float_literal, sum(floats, [])))}] : "
        f"[{', '.join(repr(float(term)) for term in sum(doubles, []))}]);\n"
    )
    looked_up = lambda i, count: f"TERMS[at + {i}]" if i else "TERMS[at]"
    chosen = lambda i, count: f"(isCentral ? TERMS[{i}] : TERMS[{count + i}])"
    for name, term in (("fitFromTable", looked_up), ("fitByChoices", chosen)):
        yield either_fit(f"{name}InFloats", degree_in_floats, one_chain, term)
        yield either_fit(name, degree, in_pairs, term)
    yield """/**
 * For the z with Φ(z) = p: z / (p − ½) at x = p (1 − p) if p is central, and otherwise |z| at
 * x = √−log(2 min(p, 1 − p)). The two fits have one form, whose steps lanes and small cores need once.
 */
export const inverseRatio = (isCentral: boolean, x: number): number =>
  isAlone() || !hasVectors()
    ? (IS_SINGLE ? fitFromTableInFloats : fitFromTable)(isCentral, x)
    : (IS_SINGLE ? fitByChoicesInFloats : fitByChoices)(isCentral, x);
"""


if __name__ == "__main__":
    for part in (normal, normal_inverse):
        write_module(HEADER, part)
