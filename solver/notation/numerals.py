"""Print numbers as text and as TeX, in the reader's language."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from solver.notation.characters import superscript

_GROUP = "\u202f"


@dataclass(frozen=True, slots=True)
class Numeral:
    """A number as written: `digits` × 10^`exponent`, where digits may hold a sign and a point."""

    digits: str
    exponent: int = 0

    @classmethod
    def exact(cls, value: Decimal) -> "Numeral":
        """Every figure of the value, and no padding zero."""
        value = value.normalize()
        if not value or -3 <= value.adjusted() < 6:
            return cls(f"{value:f}")
        return cls(f"{value.scaleb(-value.adjusted()):f}", value.adjusted())

    @classmethod
    def amount(cls, value: Decimal, *, has_cents: bool) -> "Numeral":
        """Money is written out in full, and 50 cents are 0.50."""
        if value and not -5 <= value.adjusted() < 13:
            return cls.exact(value)
        digits = f"{value.normalize():f}"
        return cls(digits + "0" * (has_cents and digits[-2:-1] == "."))

    @classmethod
    def rounded(cls, value: float, figures: int = 4) -> "Numeral":
        # From fourteen figures, so that 175 350 W and 175.35 kW round the same way.
        return cls.exact(Context(figures, ROUND_HALF_UP).create_decimal(f"{value + 0.0:.13e}"))

    @classmethod
    def to_figures(cls, value: float, figures: int) -> "Numeral":
        """Exactly so many significant figures, zeros included."""
        digits, exponent = f"{value + 0.0:.{figures - 1}e}".split("e")
        if -3 <= int(exponent) < figures:
            return cls(f"{Decimal(digits).scaleb(int(exponent)):f}")
        return cls(digits, int(exponent))

    def plain(self, lang: str) -> str:
        digits = _localise(self.digits, lang)
        return f"{digits} × 10{superscript(str(self.exponent))}" if self.exponent else digits

    def tex(self, lang: str) -> str:
        sign = "-" if self.digits.startswith("-") else ""
        digits = _localise(self.digits.lstrip("-"), lang)
        if "," in digits or _GROUP in digits:
            # In maths a comma is punctuation, and would gain a space.
            digits = rf"\text{{{digits}}}"
        power = rf" \times 10^{{{self.exponent}}}" if self.exponent else ""
        return sign + digits + power


def _localise(digits: str, lang: str) -> str:
    # Groups are set off by spaces in both languages: a comma there could be read either way.
    whole, point, decimals = digits.partition(".")
    if len(whole) > 4 and abs(int(whole)) >= 10_000:
        whole = f"{int(whole):,}".replace(",", _GROUP)
    return whole + ("," if point and lang == "fr" else point) + decimals
