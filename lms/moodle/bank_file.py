"""Read a Moodle XML file into its questions."""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from solver.language import say

MAX_BYTES = 20_000_000
MAX_ELEMENTS = 1_000_000
MAX_QUESTIONS = 3000
MAX_MARKUP = 500_000
MAX_OPENERS = 1000
"""Of formulas, blanks and the like in one text. Each that is never closed costs a long search."""

_EMBEDDED = re.compile(r"base64,[\w+/=]*")
_OPENER = re.compile(r"(?i)\\[(\[]|\\begin|\[tex\]|\{\d*:|\{mlang|multilang|<svg")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding=["']([\w.-]{1,40})""")
_FENCED = re.compile(r"(?s)(?:```|~~~)\w*\s(.*)\n(?:```|~~~)")
_CONTEXT = re.compile(r"^\$\w+\$/?(?:top(?:/|$))?")


class UnconvertibleError(ValueError):
    """The message gives the reason, for the report."""


@dataclass(frozen=True)
class Question:
    element: Element
    number: int
    category: str

    @property
    def kind(self) -> str:
        return self.element.get("type", "")[:40]

    @property
    def name(self) -> str:
        # Moodle keeps a list of wildcards before the name of a synchronised question.
        name = " ".join(re.sub(r"^#\{.*\}#", "", text_of(self.element, "name")).split())
        return name[:200] or f"Question {self.number}"


def text_of(element: Element, tag: str) -> str:
    """Moodle wraps some values in <text>, and not others."""
    return (element.findtext(f"{tag}/text") or element.findtext(tag) or "").strip()


def markup_of(holder: Element | None) -> str:
    """Its text, with any HTML that was written there without being escaped."""
    if holder is None or (text := holder.find("text")) is None:
        return ""
    markup = "".join([text.text or "", *(tostring(tag, "unicode") for tag in text)]).strip()
    bare = _EMBEDDED.sub("", markup)
    if len(bare) > MAX_MARKUP or len(_OPENER.findall(bare)) > MAX_OPENERS:
        raise UnconvertibleError(say("A text is too long."))
    return markup


def number_of(text: str, default: str = "") -> Decimal:
    try:
        number = Decimal(text.strip().replace(",", ".").replace("−", "-") or default)
    except InvalidOperation:
        number = Decimal("nan")
    if not number.is_finite() or (number and abs(number.adjusted()) > 60):
        raise UnconvertibleError(say("“{text}” is not a number.", text=text[:40]))
    return Decimal(f"{number:.17g}").normalize() + 0


def read_questions(*, data: bytes) -> list[Question]:
    """Raises ValueError when the file as a whole cannot be read."""
    if len(data) > MAX_BYTES or data.count(b"<") > 2 * MAX_ELEMENTS:
        raise ValueError(
            say("The file is over 20 MB or a million elements. Export one category at a time.")
        )
    if not (text := _unwrap(_decode(data))):
        raise ValueError(say("The file is empty. Export it from Moodle again."))
    try:
        root = fromstring(text)
    except DefusedXmlException:
        raise ValueError(
            say("The file declares XML entities. Export it from Moodle again.")
        ) from None
    except (ParseError, ValueError) as error:
        raise ValueError(
            say("The file is not well-formed XML ({error}). Export it as Moodle XML.", error=error)
        ) from None
    questions: list[Question] = []
    category = ""
    for element in root.findall("question") if root.tag == "quiz" else ():
        if element.get("type") == "category":
            category = _CONTEXT.sub("", text_of(element, "category"))
        else:
            questions.append(Question(element, len(questions) + 1, category))
    if not 1 <= len(questions) <= MAX_QUESTIONS:
        raise ValueError(
            say(
                "The file holds {count} questions. Export 1 to {max_questions}, as Moodle XML.",
                count=len(questions),
                max_questions=MAX_QUESTIONS,
            )
        )
    return questions


def _decode(data: bytes) -> str:
    """An editor that saves in another encoding leaves the declaration as it was."""
    declared = _DECLARED.match(data)
    encoding = declared[1].decode() if declared else "utf-8"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    else:
        # Text in another encoding is all but never valid UTF-8.
        with suppress(UnicodeDecodeError):
            return data.decode("utf-8-sig")
        encoding = "utf-8" if encoding.lower().startswith(("utf", "puny", "idna")) else encoding
    try:
        return data.decode(encoding)
    except (LookupError, UnicodeError) as error:
        raise ValueError(
            say(
                "Line {line} is not in the file's encoding, {encoding}. Export it from Moodle "
                "again, or save it as UTF-8.",
                line=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=encoding.upper(),
            )
        ) from None


def _unwrap(text: str) -> str:
    """Without a Markdown fence, or the marks that old editors leave at either end."""
    text = text.strip("\ufeff\x1a\0 \t\r\n")
    return fenced[1].strip() if (fenced := _FENCED.fullmatch(text)) else text
