"""The blackbody fraction, and the rows of its table."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from solver.formulas.complex_numbers import as_real
from solver.formulas.resolving import resolve
from solver.formulas.scope import WrittenCall
from solver.formulas.tree import Call, FormulaError, Node, apply
from solver.language import say
from solver.notation.numerals import Numeral
from solver.numerics.special import blackbody_fraction
from solver.physics.declarations import interpolate
from solver.routines.lookups import Column, Lookup, Source, Use, write_table
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT

NAME = "blackbody_fraction"
USAGE = f"{NAME}(wavelength, T)"

_MICRO = 1e-6
_PRODUCTS = (
    *range(0, 8000, 200),
    *range(8000, 12_000, 500),
    *range(12_000, 20_000, 1000),
    *range(20_000, 50_000, 5000),
    *(50_000, 75_000, 100_000, 1_000_000),
)


def _list_rows(product: float) -> dict[int, float]:
    """The two around it, by λT in µm·K."""
    index = bisect_left(_PRODUCTS, product / _MICRO * (1 - 1e-12), 1, len(_PRODUCTS) - 1)
    return {n: round(blackbody_fraction(n * _MICRO), 6) for n in _PRODUCTS[index - 1 : index + 1]}


@dataclass(frozen=True)
class _Table(Source):
    name: str = NAME

    def write(self, uses: Sequence[Use], lang: str) -> str:
        rows = {n: share for use in uses for n, share in _list_rows(*use.arguments).items()}
        columns = (*uses[0].lookup.inputs, uses[0].lookup.output)
        cells = ((str(n), f"{rows[n]:.6f}") for n in sorted(rows))
        return write_table(
            [column.heading(lang) for column in columns],
            ([Numeral(cell).plain(lang) for cell in row] for row in cells),
        )


class _Fraction(Lookup):
    def compute(self, *arguments: float) -> float:
        return blackbody_fraction(*arguments)

    def read(self, use: Use) -> float:
        rows = _list_rows(*use.arguments)
        return min(1.0, interpolate(use.arguments[0] / _MICRO, [*rows], [*rows.values()]))


def build_fraction(call: WrittenCall) -> Node:
    if call.keywords or len(call.arguments) > 2:
        raise FormulaError(say("Write it as {usage}.", usage=USAGE))
    factors = [as_real(resolve(each, call.known)) for each in call.arguments]
    product = Column("λ·T", r"\lambda T", parse_unit("um*K"))
    lookup = _Fraction(_Table(), (product,), Column(NAME, r"F_{0 \to \lambda}", NO_UNIT))
    return Call(lookup, (apply("*", *factors) if factors[1:] else factors[0],))
