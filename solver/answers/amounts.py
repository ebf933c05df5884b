"""Rewrite an amount of money as a number followed by its unit.

>>> put_currency_last("-$1,850.50 a year", "en")
'-1,850.50 $ per year'
>>> put_currency_last("1,2 million d'euros", "fr")
'1,2 Meuros'
"""

import re

from solver.answers.numbers import AMBIGUOUS_COMMA
from solver.language import UnreadableError
from solver.units.definitions import CURRENCIES

_CODE = "|".join(CURRENCIES)
_SIGN = rf"(?:US|CAN?|C|AU?|NZ)?\$|[€£¥₹]|(?i:{_CODE})"
_MULTIPLES = {
    **dict.fromkeys(("k", "thousand", "mille", "millier", "milliers"), "k"),
    **dict.fromkeys(("m", "mn", "mio", "million", "millions"), "M"),
    **dict.fromkeys(("b", "bn", "md", "mds", "mrd", "billion", "milliard", "milliards"), "G"),
}
_MULTIPLE = rf"(?i:{'|'.join(_MULTIPLES)})"
_DIGITS = r"[.,]?\d(?:\d|[.,' ](?=\d))*+"
_POWER = r"[eE][-+]?\d+| ?[×x*] ?10\^\(?-?\d+\)?"
_SIGN_FIRST = re.compile(
    rf"([-+]?) ?({_SIGN}) ?([-+]?) ?({_DIGITS}(?:{_POWER})?)(?:\.-)?"
    rf"(?: ?({_MULTIPLE})\b)?(?: ?((?i:{_CODE}|dollars?|euros?))\b)?"
)
_MULTIPLE_IN_WORDS = re.compile(
    rf"(?<=\d) ?({_MULTIPLE}) ?(?:de |d'|of )?(?=(?i:{_CODE}|euro|dollar|franc)|[€$£¥₹])"
)
_SIGN_AS_MARK = re.compile(r"(?<![\d.,])(\d+) ?([€$]) ?(\d\d)$")
_SHORT_CENT = re.compile(r"(?<=\d) ?(?:cts?|c)\b(?![€$£¥₹])")
_SHORT_PENNY = re.compile(r"(?<=\d) ?p\b")
_EACH = re.compile(r"(?<=[^\d ]) (?:an?|each|every|l[ae]|chaque) (?=[^\W\d])")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")


def put_currency_last(text: str, lang: str) -> str:
    """For normalised text, where money is expected. Raises UnreadableError."""
    text = _MULTIPLE_IN_WORDS.sub(
        lambda word: " " + _MULTIPLES[word[1].lower()], put_sign_last(text, lang)
    )
    text = _SIGN_AS_MARK.sub(r"\1.\3 \2", text)
    text = _SHORT_PENNY.sub(" pence", _SHORT_CENT.sub(" cent", text))
    return _EACH.sub(" per ", text)


def put_sign_last(text: str, lang: str) -> str:
    """Text that does not start with a currency is left as it is. Raises UnreadableError."""
    if not (first := _SIGN_FIRST.match(text)):
        return text
    outer, sign, inner, number, multiple, word = first.groups("")
    if lang == "fr" and _THOUSANDS.fullmatch(number):
        # The sign stands where English puts it, so the comma may well be English too.
        raise UnreadableError(AMBIGUOUS_COMMA, text=number)
    rest = text[first.end() :]
    if word and sign != "$" and (sign, word[:3].upper()) not in (("€", "EUR"), ("£", "GBP")):
        rest = f" {word}{rest}"
    # A bare $ leaves it to the word after the number to say which dollar it is.
    currency = word if word and sign == "$" else sign
    return f"{outer}{inner}{number} {_MULTIPLES.get(multiple.lower(), '')}{currency}{rest}"
