"""Read the number at the start of an answer.

number   = [sign] (fraction | power | mantissa [exponent]), perhaps in brackets
fraction = mantissa "/" mantissa
exponent = "e" integer | times power
power    = "10^" integer | "10-" digits
mantissa = digits, in groups of three or not, with at most one decimal mark
"""

import re
from typing import NamedTuple

from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.notation.numerals import Numeral

MAX_EXPONENT = 99
MAX_DIGITS = 40

NO_NUMBER = phrase(
    en="The answer must start with a number, written in digits.",
    fr="La réponse doit commencer par un nombre, écrit en chiffres.",
)
MALFORMED = phrase(
    en="“{text}” is not one number. Use one decimal mark, and group digits in threes only.",
    fr="« {text} » n'est pas un nombre unique. N'utilisez qu'un séparateur décimal, et ne "
    "groupez les chiffres que par trois.",
)
AMBIGUOUS_COMMA = phrase(
    en="The comma in “{text}” could be a decimal mark or group thousands. Use a decimal point, "
    "or leave the comma out.",
    fr="La virgule de « {text} » peut être décimale ou séparer les milliers. Utilisez un point "
    "décimal, ou retirez la virgule.",
)
OUT_OF_RANGE = phrase(
    en="The number is too long or too extreme: the limits are {digits} digits and a power of ten "
    "of ±{exponent}.",
    fr="Le nombre est trop long ou trop extrême : les limites sont {digits} chiffres et une "
    "puissance de dix de ±{exponent}.",
).format(digits=MAX_DIGITS, exponent=MAX_EXPONENT)
CALCULATION = phrase(
    en="Give one final value, not a calculation. A power of ten is written 4.2e4 or 4.2×10^4.",
    fr="Donnez une seule valeur finale, pas un calcul. Une puissance de dix s'écrit 4,2e4 ou "
    "4,2×10^4.",
)
DIVISION_BY_ZERO = phrase(en="The fraction divides by zero.", fr="La fraction divise par zéro.")
COMMA_GROUPS = phrase(
    en="The comma was read as grouping thousands.",
    fr="La virgule a été lue comme un séparateur de milliers.",
)
POINT_IS_DECIMAL = phrase(
    en="The point was read as a decimal mark.",
    fr="Le point a été lu comme une virgule décimale.",
)

_INTEGER = r"[-+]?\ ?\d+"
_POWER = rf"""10(?:\ ?(?:\^|\*\*)\ ?(?:[(\[{{]\ ?({_INTEGER})\ ?[)\]}}]|({_INTEGER}))|(-\d+))"""
# The mantissa is lazy, so that in `2,2.10^-5` it leaves ".10" to the exponent. A space belongs
# to it unless what follows is the "1" of a unit such as `1/m`.
_MANTISSA = r"[.,]?\d(?:\d|[.,'](?=\d)|\ (?=\d)(?!1\ ?/))"
_END = r"(?!\d|[.,']\d)"
_SCIENTIFIC = re.compile(
    rf"""(?:({_MANTISSA}*?)(?:\ ?[×xX*·.]\ ?|\ ))??{_POWER}{_END}
       | ({_MANTISSA}*+)\.?\ ?[eE]\ ?(?:\(({_INTEGER})\)|({_INTEGER})){_END}""",
    re.VERBOSE,
)
_ORDINARY = re.compile(rf"({_MANTISSA}*+)(?:\ ?/\ ?({_MANTISSA}*+)|(\.)(?![^\ ]))?", re.VERBOSE)
_SIMPLE = re.compile(r"(-?(?:0|[1-9]\d{0,15})(?:\.\d{1,18})?)(?:e([-+]?\d\d?))? (?=[^\WeExX\d])")
_OPENING = re.compile(r"([-+]?) ?(\(?) ?([-+]?) ?")
_MORE_ARITHMETIC = re.compile(r" ?(?:\^|\*\*|[eE]\^|[-+±×xX*·/(][ (-]*(?!1 ?/ ?\D)\d)")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*")
_DECIMALS = re.compile(r"\d*|(?:\d{3} )+\d{1,3}")


class WrittenNumber(NamedTuple):
    value: float
    numeral: Numeral
    divisor: Numeral | None = None
    has_point: bool = False
    remark: Text = NO_TEXT

    @property
    def figures(self) -> range:
        """The counts of significant figures that the writer may mean: 120 has two or three."""
        if self.divisor:
            return range(0)
        digits = self.numeral.digits.lstrip("-").replace(".", "").lstrip("0")
        least = digits if self.has_point else digits.rstrip("0")
        return range(len(least), len(digits) + 1)

    def plain(self, lang: str) -> str:
        top = self.numeral.plain(lang)
        return f"{top}/{self.divisor.plain(lang)}" if self.divisor else top

    def tex(self, lang: str) -> str:
        top = self.numeral.tex(lang)
        return rf"\frac{{{top}}}{{{self.divisor.tex(lang)}}}" if self.divisor else top


def read_number(text: str, lang: str) -> tuple[WrittenNumber, str]:
    """Read the number that starts normalised text. Return it, and the text that follows."""
    if (simple := _SIMPLE.match(text)) and not (
        lang == "fr" and _GROUPED.fullmatch(simple[1].lstrip("-"))
    ):
        digits, exponent = simple[1], int(simple[2] or 0)
        number = WrittenNumber(float(simple[0]), Numeral(digits, exponent), None, "." in digits)
        return number, text[simple.end() :]
    opening = _OPENING.match(text)
    assert opening is not None
    outer_sign, bracket, inner_sign = opening.groups()
    if outer_sign and inner_sign:
        raise UnreadableError(CALCULATION)
    sign = "-" if "-" in (outer_sign, inner_sign) else ""
    number, rest = _read_unsigned(text[opening.end() :], sign, lang)
    if bracket:
        if not rest.lstrip().startswith(")"):
            raise UnreadableError(CALCULATION)
        rest = rest.lstrip()[1:]
    if _MORE_ARITHMETIC.match(rest):
        raise UnreadableError(CALCULATION)
    return number, rest.lstrip()


def _read_unsigned(text: str, sign: str, lang: str) -> tuple[WrittenNumber, str]:
    if match := _SCIENTIFIC.match(text):
        written = match[1] or match[5] or "1"
        exponent = int(next(filter(None, match.group(2, 3, 4, 6, 7))).replace(" ", ""))
        if match[4] and not match[1] and exponent <= -10:
            # "10-20" is as likely a range as a power of ten.
            raise UnreadableError(CALCULATION)
        digits, remark = read_mantissa(written, lang)
        if remark == COMMA_GROUPS:
            # Nobody groups thousands before a power of ten, yet the rule says that this comma does.
            raise UnreadableError(AMBIGUOUS_COMMA, text=written)
        if abs(exponent) > MAX_EXPONENT:
            raise UnreadableError(OUT_OF_RANGE)
        value = float(f"{sign}{digits}e{exponent}")
        number = WrittenNumber(value, Numeral(sign + digits, exponent), None, "." in digits)
    elif match := _ORDINARY.match(text):
        digits, remark = read_mantissa(match[1], lang)
        value, divisor = float(sign + digits), None
        if match[2]:
            divisor = Numeral(read_mantissa(match[2], lang)[0])
            if not float(divisor.digits):
                raise UnreadableError(DIVISION_BY_ZERO)
            value /= float(divisor.digits)
        has_point = "." in digits or bool(match[3])
        number = WrittenNumber(value, Numeral(sign + digits), divisor, has_point, remark)
    else:
        raise UnreadableError(NO_NUMBER)
    return number, text[match.end() :]


def read_mantissa(written: str, lang: str) -> tuple[str, Text]:
    """Return the digits with a decimal point and no grouping, and a remark on a doubtful mark."""
    if sum(map(str.isdigit, written)) > MAX_DIGITS:
        raise UnreadableError(OUT_OF_RANGE)
    last = max(written.rfind(","), written.rfind("."))
    whole, decimals = written, ""
    if last >= 0 and written.count(written[last]) == 1:
        whole, decimals = written[:last], written[last + 1 :]
        doubtful = (
            written[last] == "," and len(decimals) == 3 and (whole + decimals).isdigit() and whole
        )
        if doubtful and lang != "fr" and whole[0] != "0":
            if len(whole) > 3:
                raise UnreadableError(AMBIGUOUS_COMMA, text=written)
            return whole + decimals, COMMA_GROUPS
    if grouped := _GROUPED.fullmatch(whole):
        whole = whole.replace(grouped[1], "")
    if not ((whole or "0").isdigit() and _DECIMALS.fullmatch(decimals)):
        raise UnreadableError(MALFORMED, text=written)
    whole = whole.lstrip("0") or "0"
    is_doubtful = lang == "fr" and decimals and "." in written and _GROUPED.fullmatch(written)
    remark = POINT_IS_DECIMAL if is_doubtful else NO_TEXT
    return (f"{whole}.{decimals.replace(' ', '')}" if decimals else whole), remark
