"""The types that the fields of a template share, and faults that know their place."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainValidator

from solver.formulas.grammar import KEYWORDS
from solver.formulas.scope import BrokenNameError
from solver.language import Text, in_any_language, say

Place = tuple[str | int, ...]
"""The keys and indices that lead to a value in the file."""

MAX_TEXT = 20_000


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


def read_text(value: object) -> Text:
    if isinstance(value, str):
        value = in_any_language(value).by_language
    if not isinstance(value, dict) or not value:
        raise ValueError(
            say(
                "Expected a text, or one for each language (en: …, fr: …). Put quotes round a "
                "text that starts with [ or {."
            )
        )
    for lang, text in value.items():
        if not re.fullmatch(r"[a-z]{2}", lang) or not isinstance(text, str):
            raise ValueError(
                say(
                    "“{lang}” is not a language with a text. Use en and fr, and put quotes round "
                    "a text that holds a comma or a colon, or starts with [.",
                    lang=lang,
                )
            )
        if len(text) > MAX_TEXT:
            raise ValueError(
                say("The text is over {max_text} characters. Shorten it.", max_text=MAX_TEXT)
            )
    return Text({lang: text.strip() for lang, text in value.items()})


def _number(value: object) -> Decimal:
    try:
        number = Decimal(value.replace("−", "-")) if isinstance(value, str) else None
    except InvalidOperation:
        number = None
    if number is None or not number.is_finite():
        raise ValueError(
            say(
                "“{value}” is not a number. Write it with a decimal point and no unit: 0.5.",
                value=str(value)[:40],
            )
        )
    if len(number.as_tuple().digits) > 17 or abs(number.adjusted()) > 60:
        raise ValueError(
            say("{value} is too long. Keep to 17 figures, within 1e±60.", value=str(value)[:40])
        )
    return number


def _name(value: object) -> str:
    if not (isinstance(value, str) and re.fullmatch(r"[^\W\d_]\w{0,39}", value)):
        raise ValueError(
            say(
                "“{value}” cannot be a name. Start with a letter, then use letters, digits and "
                "_, 40 at most.",
                value=value,
            )
        )
    if value in KEYWORDS:
        raise ValueError(
            say("“{value}” is a word of the formula language. Choose another name.", value=value)
        )
    return value


def split_heading(key: str) -> tuple[str, tuple[str, ...]]:
    """The name and the parameters of `T(x)`. A plain name has none."""
    heading = re.fullmatch(r"(\w+) ?\((.*)\)", key)
    if not heading:
        return key, ()
    return heading[1], tuple(each.strip() for each in heading[2].split(","))


def _heading(value: object) -> str:
    name, parameters = split_heading(value) if isinstance(value, str) else (value, ())
    for each in (name, *parameters):
        _name(each)
    if len(set(parameters)) < len(parameters):
        raise ValueError(say("“{key}” is given twice. Remove or rename one.", key=parameters[-1]))
    return str(value)


HeadingField = Annotated[str, PlainValidator(_heading)]
TextField = Annotated[Text, PlainValidator(read_text)]
NumberField = Annotated[Decimal, PlainValidator(_number)]
NameField = Annotated[str, PlainValidator(_name)]


@dataclass(frozen=True)
class Fault:
    place: Place
    message: str
    """The cause, then the remedy."""


class SpecError(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults


@contextmanager
def at(*place: str | int) -> Iterator[None]:
    """Give whatever goes wrong inside the block its place in the file."""
    try:
        yield
    except SpecError as error:
        raise SpecError(*(Fault(place + f.place, f.message) for f in error.faults)) from None
    except BrokenNameError:
        raise SpecError from None
    except ValueError as error:
        raise SpecError(Fault(place, str(error))) from None


class Faults:
    """Gathers the faults of independent items, so that an author sees them all at once."""

    def __init__(self) -> None:
        self.found: list[Fault] = []
        self._has_failed = False

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        try:
            with at(*place):
                yield
        except SpecError as error:
            self.found.extend(error.faults)
            self._has_failed = True

    def raise_any(self) -> None:
        if self._has_failed:
            raise SpecError(*dict.fromkeys(self.found))
