"""A template as it is put together from one question."""

import base64
import binascii
import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Any
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from lms.moodle.bank_file import Question, UnconvertibleError, markup_of, number_of, text_of
from lms.moodle.languages import choose_language, keep_language
from lms.moodle.markup import Markup
from problems.authoring.documents import as_scalar
from problems.authoring.figure_files import FigureError, make_svg
from solver.formulas.grammar import KEYWORDS
from solver.formulas.operators import ARITIES
from solver.graph.fields import MAX_TEXT
from solver.language import say
from solver.notation.characters import strip_accents

ANSWER = {"en": "Answer", "fr": "Réponse"}
SHOWN_FIGURES = 12
IMAGE_BYTES = 300_000
"""For all of a question's images, which grow by a third in its template."""
MERE_VERDICT = 5
"""Feedback of so few words, such as Moodle's own “Your answer is correct”, explains nothing."""


class Builder:
    def __init__(self, question: Question) -> None:
        self.question, self.element = question, question.element
        self.notes: list[str] = []
        """What was not carried over as it was."""
        self.markup = Markup(self.notes)
        self.substitute: Callable[[str], str] = str
        """Puts held placeholders in place of a text's wildcards."""
        self.statement = self.feedback = self.hint = ""
        self.tables: dict[str, Any] = {}
        self.givens: dict[str, Any] = {}
        self.steps: dict[str, Any] = {}
        self.parts: list[dict[str, Any]] = []
        self.figures: list[dict[str, Any]] = []
        self._twins: dict[str, str] = {}
        statement = self.element.find("questiontext")
        self._format = "html" if statement is None else statement.get("format", "html")
        self._language = choose_language(markup_of(statement))
        if self._language:
            self.notes.append(
                say("Of its languages, only “{language}” is kept.", language=self._language)
            )
        self._names = {*KEYWORDS, *ARITIES, "pi", "label", "null", "log"}

    @property
    def points(self) -> Decimal:
        return number_of(text_of(self.element, "defaultgrade"), "1") or Decimal(1)

    def name(self, wanted: str) -> str:
        """A free name that the format allows."""
        stem = re.sub(r"\W", "_", strip_accents(wanted), flags=re.ASCII).strip("_")[:30]
        stem = stem if stem[:1].isalpha() else f"x{stem}"
        name = next(
            n for n in (stem, *(f"{stem}_{i}" for i in range(2, 999))) if n not in self._names
        )
        self._names.add(name)
        return name

    def show(self, given: str) -> str:
        return self.markup.hold(f"[[{given}:value]]")

    def show_formula(self, formula: str, figures: int = SHOWN_FIGURES) -> str:
        return self.show(self._as_given(formula, figures))

    def _as_given(self, formula: str, figures: int = SHOWN_FIGURES) -> str:
        """A given follows from givens alone, so each step that it needs gets a twin."""

        def find_twin(word: re.Match[str]) -> str:
            if word[0] in self.steps and word[0] not in self._twins:
                self._twins[word[0]] = self._as_given(self.steps[word[0]])
            return self._twins.get(word[0], word[0])

        formula = re.sub(r"(?<![\w.])[A-Za-z]\w*", find_twin, formula)
        if formula in self.givens and figures == SHOWN_FIGURES:
            return formula
        wanted = {"formula": formula, "figures": figures}
        name = next((n for n, given in self.givens.items() if given == wanted), None)
        self.givens[name := name or self.name("shown")] = wanted
        return name

    def read_statement(self, source: str | None = None) -> None:
        holder = self.element.find("questiontext")
        texts = (
            self.text(holder, source=source, images="keep"),
            self.text(self.element.find("instructions"), images="keep"),
        )
        self.statement = "\n\n".join(filter(None, texts))
        # As Moodle 1.9 wrote its one image.
        if name := text_of(self.element, "image"):
            self._add_figure(name[:80], text_of(self.element, "image_base64"), "")

    def read_verdicts(self, holder: Element) -> list[str]:
        tags = ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback")
        texts = dict.fromkeys(self.text(holder.find(tag)) for tag in tags)
        return [t for t in texts if len(t.split()) > MERE_VERDICT or re.search(r"[\d$\[]", t)]

    def text(
        self, holder: Element | None, *, source: str | None = None, images: str = "drop"
    ) -> str:
        """`images` become figures (`keep`), are reported (`drop`), or are refused (`refuse`)."""
        if holder is None:
            return ""
        written = keep_language(markup_of(holder) if source is None else source, self._language)
        show_image = partial(self._show_image, holder, images)
        return self.markup.convert(
            self.substitute(written), holder.get("format", self._format), show_image
        )

    def read_feedback(self) -> None:
        """Calling it again adds no wildcard, so it may come before the dataset's rows are made."""
        general = self.text(self.element.find("generalfeedback"))
        self.feedback = "\n\n".join([*self.read_verdicts(self.element), general]).strip()
        self.hint = "\n\n".join(filter(None, map(self.text, self.element.findall("hint"))))
        if len(self.feedback) > MAX_TEXT * 3 // 4:
            self.feedback = ""
            self.notes.append(say("The general feedback is too long, and is left out."))

    def add_part(self, name: str, ask: Any, points: Decimal, **keys: Any) -> None:
        worth = as_scalar(f"{max(round(points, 3), Decimal('0.001')).normalize():f}")
        self.parts.append({"name": name, "ask": ask or ANSWER, "points": worth, **keys})

    def _show_image(self, holder: Element, images: str, address: str, alt: str) -> str:
        path = unquote(address.partition("?")[0]).removeprefix("@@PLUGINFILE@@")
        name = path.rpartition("/")[2]
        if images == "drop":
            self.notes.append(say("An image in feedback or a hint is left out."))
            return ""
        if images == "refuse":
            raise UnconvertibleError(say("An option is an image, and options can only hold text."))
        named = [file for file in holder.iter("file") if file.get("name") == name]
        placed = [file for file in named if file.get("path", "/") + name == path]
        stored = "".join(file.text or "" for file in (placed or named)[:1])
        is_inline = address.startswith("data:")
        self._add_figure(name[:80], address.partition("base64,")[2] if is_inline else stored, alt)
        is_one_of_many = markup_of(holder).count("<img") > 1
        return f" (figure {len(self.figures)}) " * is_one_of_many

    def _add_figure(self, name: str, encoded: str, alt: str) -> None:
        if not encoded:
            raise UnconvertibleError(
                say("The image “{name}” is not in the file. Add it to the question.", name=name)
            )
        holders = (*self.element.iter("questiontext"), *self.element.iter("subqtext"))
        count = sum(markup_of(holder).count("<img") for holder in holders)
        try:
            svg = make_svg(data=base64.b64decode(encoded), most=IMAGE_BYTES // max(count, 1))
        except (binascii.Error, FigureError) as error:
            raise UnconvertibleError(
                say("The image “{name}” cannot be used. {error}", name=name, error=error)
            ) from None
        self.figures.append(
            {"alt": alt or f"Figure {len(self.figures) + 1}", "svg": as_scalar(svg + "\n")}
        )
