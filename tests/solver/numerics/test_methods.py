import math

import mpmath
import pytest

from solver.numerics import special
from solver.numerics.quadrature import integrate
from solver.numerics.scanning import find_roots
from solver.numerics.series import add_terms
from solver.numerics.slopes import differentiate

INF = math.inf


@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize("kind", "jyik")
def test_bessel_functions_agree_with_mpmath(kind, order):
    places = [1e-6, 1e-3, 0.1, 0.9, 2.5, 7, 19, 60, 300]
    own, theirs = getattr(special, f"bessel_{kind}"), getattr(mpmath, f"bessel{kind}")
    expected = [float(theirs(order, x)) for x in places]
    assert [own(order, x) for x in places] == pytest.approx(expected, rel=1e-8, abs=0)


@pytest.mark.parametrize("x", [-0.999999, -0.3, 0, 1e-9, 1e-4, 0.5, 0.9999])
def test_erfinv_agrees_with_mpmath(x):
    assert special.erfinv(x) == pytest.approx(float(mpmath.erfinv(x)), rel=1e-9, abs=0)


@pytest.mark.parametrize("product", [6e-4, 2.898e-3, 8e-3, 0.028, 0.03, 0.1])
def test_blackbody_fraction_is_the_integral_of_plancks_law(product):
    tail = mpmath.quad(lambda z: z**3 / mpmath.expm1(z), [1.438776877e-2 / product, 40, INF])
    assert special.blackbody_fraction(product) == pytest.approx(15 / math.pi**4 * float(tail))


@pytest.mark.parametrize(
    ("function", "low", "high", "expected"),
    [
        (math.sin, math.pi, 0, -2),
        (lambda x: 1 / math.sqrt(x), 0, 4, 4),
        (math.log, 0, 1, -1),
        (lambda x: abs(x - 0.3), 0, 1, 0.29),
        (lambda x: x > 0.3, 0, 1, 0.7),
        (lambda x: math.exp(-x * x), -INF, INF, math.sqrt(math.pi)),
        (lambda x: math.exp(-x / 1e-7) / 1e-7, 0, INF, 1),
        (lambda x: math.exp(-x / 1e6) / 1e6, 0, INF, 1),
        (lambda x: math.sin(40 * x) ** 2, 0, math.pi, math.pi / 2),
    ],
)
def test_quadrature(function, low, high, expected):
    assert integrate(function, low, high) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("low", "high"), [(0, 1), (1, INF), (-1, 2)])
def test_integral_that_diverges_has_no_value(low, high):
    with pytest.raises(ArithmeticError):
        integrate(lambda x: 1 / x, low, high)


@pytest.mark.parametrize(
    ("term", "last", "expected"),
    [
        (lambda n: n, 100, 5050),
        (lambda n: n, 0, 0),
        (lambda n: 0.5**n, INF, 1),
        (lambda n: 1 / n**2, INF, math.pi**2 / 6),
        (lambda n: (-1) ** (n + 1) / n, INF, math.log(2)),
        (lambda n: (1 - (-1) ** n) / n**4, INF, math.pi**4 / 48),
    ],
)
def test_sums(term, last, expected):
    assert add_terms(term, 1, last) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("term", [lambda n: 1 / n, lambda n: (-1) ** n, lambda n: 1 / math.sqrt(n)])
def test_series_that_diverges_has_no_value(term):
    with pytest.raises(ArithmeticError):
        add_terms(term, 1, INF)


@pytest.mark.parametrize(
    ("function", "low", "high", "expected"),
    [
        (lambda x: (x - 1) * (x - 2) * (x - 30), 0, INF, [1, 2, 30]),
        (lambda x: x * x - 4, -INF, INF, [-2, 2]),
        (lambda x: x * x + 1, -INF, INF, []),
        (lambda x: (x - 1) * (x - 1.01), 0, 10, [1, 1.01]),
        (math.tan, 1, 4, [math.pi]),
        (lambda x: math.log(x - 5) + 3, 0, 100, [5 + math.exp(-3)]),
        (lambda x: x - 1e-9, 0, INF, [1e-9]),
    ],
)
def test_scan_finds_each_root_and_no_pole(function, low, high, expected):
    assert sorted(find_roots(function, low, high)) == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize("x", [1e-6, 1, 1e6])
def test_slope_at_any_scale(x):
    assert differentiate(math.log, x) == pytest.approx(1 / x)
