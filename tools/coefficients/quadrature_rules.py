"""Writes the quadrature rules in src/engine/math/generated/quadrature.ts.

    python3 tools/coefficients/quadrature_rules.py && npx prettier --write src/engine/math/generated

Needs mpmath.
"""

import mpmath as mp
from elementary_coefficients import FOLDER

mp.mp.dps = 80


def orthogonal_roots(moment, degree):
    """The roots of the polynomial that is orthogonal to all of lower degree."""
    matrix = mp.matrix([[moment(i + j) for j in range(degree)] for i in range(degree)])
    lower = mp.lu_solve(matrix, [-moment(i + degree) for i in range(degree)])
    roots = mp.polyroots([1, *reversed(list(lower))], maxsteps=500, extraprec=400)
    return sorted(mp.chop(mp.re(root)) for root in roots)


def weights(moment, nodes):
    powers = mp.matrix([[x**k for x in nodes] for k in range(len(nodes))])
    return list(mp.lu_solve(powers, [moment(k) for k in range(len(nodes))]))


def table(name, comment, values):
    body = ", ".join(repr(float(value)) for value in values)
    return f"/** {comment} */\nexport const {name} = Float64Array.of({body});\n"


def kronrod():
    def even(k):
        return mp.mpf(1 - k % 2) / (k + 1)

    def under_legendre(k):
        return mp.fsum(c * even(k + j) for j, c in enumerate(legendre))

    legendre = mp.taylor(lambda x: mp.legendre(10, x), 0, 10)
    gauss = orthogonal_roots(even, 10)
    nodes = sorted(gauss + orthogonal_roots(under_legendre, 11))
    coarse = dict(zip(gauss, weights(even, gauss)))
    yield table("KRONROD_NODES", "The 21-point Gauss–Kronrod rule on [0, 1].",
                [(1 + x) / 2 for x in nodes])
    yield table("KRONROD_WEIGHTS", "Exact to degree 31.", weights(even, nodes))
    yield table("GAUSS_WEIGHTS", "The ten-point rule on the same nodes, exact to degree 19.",
                [coarse.get(x, 0) for x in nodes])


def log_exponential():
    def moment(k):
        return mp.diff(mp.gamma, 1, k)

    nodes = orthogonal_roots(moment, 5)
    yield table("LOG_EXPONENTIAL_NODES", "The five-point Gauss rule for the weight exp(t − eᵗ).", nodes)
    yield table("LOG_EXPONENTIAL_WEIGHTS", "Exact to degree 9.", weights(moment, nodes))


if __name__ == "__main__":
    header = "// Written by tools/coefficients/quadrature_rules.py. Do not edit.\n"
    (FOLDER / "quadrature.ts").write_text("\n".join([header, *kronrod(), *log_exponential()]))
