"""Functions that Python's math module lacks."""

import math
from statistics import NormalDist

from solver.numerics.effort import spend
from solver.numerics.quadrature import integrate

_LARGEST_ARGUMENT = 1000
_SECOND_RADIATION_CONSTANT = 1.438776877e-2


def erfinv(x: float) -> float:
    """
    >>> round(erfinv(math.erf(0.5)), 12)
    0.5
    """
    if abs(x) < 1e-6:
        return x * math.sqrt(math.pi) / 2
    return math.copysign(NormalDist().inv_cdf((1 - abs(x)) / 2) / math.sqrt(2), x)


def factorial(n: float) -> float:
    return math.gamma(n + 1)


def _list_angles(x: float) -> list[float]:
    """Over half a period, the midpoint rule is exact to the last figure with so many."""
    if abs(x) > _LARGEST_ARGUMENT:
        raise OverflowError
    count = 16 + int(abs(x))
    spend(2 * count)
    return [math.pi * (n + 0.5) / count for n in range(count)]


def bessel_j(order: int, x: float) -> float:
    angles = _list_angles(x)
    if abs(x) < 1e-5:
        return (x / 2) ** order
    return math.fsum(math.cos(order * a - x * math.sin(a)) for a in angles) / len(angles)


def bessel_i(order: int, x: float) -> float:
    angles = _list_angles(x)
    if abs(x) < 1e-5:
        return (x / 2) ** order
    return math.fsum(math.exp(x * math.cos(a)) * math.cos(order * a) for a in angles) / len(angles)


def bessel_k(order: int, x: float) -> float:
    end, step = math.acosh(1 + 45 / x), min(0.2, 0.5 / math.sqrt(x))
    places = [(n + 0.5) * step for n in range(int(end / step) + 1)]
    spend(3 * len(places))
    return step * math.fsum(math.exp(-x * math.cosh(t)) * math.cosh(order * t) for t in places)


def bessel_y(order: int, x: float) -> float:
    spend(50 * len(_list_angles(x)))
    wave = integrate(lambda a: math.sin(x * math.sin(a) - order * a), 0, math.pi)
    half = math.sinh if order else math.cosh
    end = math.acosh(1 + 45 / x)
    decay = integrate(lambda t: 2 * half(order * t) * math.exp(-x * math.sinh(t)), 0, end)
    return (wave - decay) / math.pi


def blackbody_fraction(product: float) -> float:
    """The share of a blackbody's emission below a wavelength, from λT in m·K.

    >>> round(blackbody_fraction(2e-6 * 1600), 6)
    0.318097
    """
    if product <= 0:
        return math.sqrt(product)
    z = _SECOND_RADIATION_CONSTANT / product
    if z < 0.5:
        above = z**3 * (1 / 3 - z / 8 + z**2 / 60 - z**4 / 5040 + z**6 / 272160)
        return 1 - 15 / math.pi**4 * above
    counts = range(1, 2 + int(36 / z))
    spend(5 * len(counts))
    terms = (
        math.exp(-n * z) / n * (z**3 + 3 * z * z / n + 6 * z / n**2 + 6 / n**3) for n in counts
    )
    return 15 / math.pi**4 * math.fsum(terms)
