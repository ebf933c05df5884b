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

from problems.authoring.documents import as_scalar
from problems.authoring.figure_files import FigureError, make_svg
from problems.moodle.bank_file import Question, UnconvertibleError, number_of, text_of
from problems.moodle.markup import Markup
from solver.formulas.grammar import KEYWORDS
from solver.formulas.operators import ARITIES
from solver.graph.fields import MAX_TEXT
from solver.language import say
from solver.notation.characters import strip_accents

ANSWER = {"en": "Answer", "fr": "Réponse"}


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

    def show_formula(self, formula: str, figures: int) -> str:
        if formula in self.givens:
            return self.show(formula)
        known = (n for n, given in self.givens.items() if given.get("formula") == formula)
        name = next(known, None) or self.name("shown")
        self.givens[name] = {"formula": formula, "figures": figures}
        return self.show(name)

    def text(
        self, holder: Element | None, *, source: str | None = None, images: str = "drop"
    ) -> str:
        """`images` become figures (`keep`), are reported (`drop`), or are refused (`refuse`)."""
        if holder is None:
            return ""
        written = (holder.findtext("text") or "").strip() if source is None else source
        show_image = partial(self._show_image, holder, images)
        return self.markup.convert(
            self.substitute(written), holder.get("format", "html"), show_image
        )

    def read_feedback(self) -> None:
        """Calling it again adds no wildcard, so it may come before the dataset's rows are made."""
        self.feedback = self.text(self.element.find("generalfeedback"))
        self.hint = "\n\n".join(filter(None, map(self.text, self.element.findall("hint"))))
        if len(self.feedback) > MAX_TEXT * 3 // 4:
            self.feedback = ""
            self.notes.append(say("The general feedback is too long, and is left out."))

    def add_part(self, name: str, ask: Any, points: Decimal, **keys: Any) -> None:
        worth = as_scalar(f"{max(round(points, 3), Decimal('0.001')).normalize():f}")
        self.parts.append({"name": name, "ask": ask or ANSWER, "points": worth, **keys})

    def _show_image(self, holder: Element, images: str, address: str, alt: str) -> str:
        name = unquote(address.partition("?")[0].rpartition("/")[2])[:80]
        if images == "drop":
            self.notes.append(say("An image in feedback or a hint is left out."))
            return ""
        if images == "refuse":
            raise UnconvertibleError(say("An option is an image, and options can only hold text."))
        files = {file.get("name"): file.text or "" for file in holder.iter("file")}
        encoded = (
            address.partition("base64,")[2] if address.startswith("data:") else files.get(name)
        )
        if not encoded:
            raise UnconvertibleError(
                say("The image “{name}” is not in the file. Add it to the question.", name=name)
            )
        try:
            svg = make_svg(data=base64.b64decode(encoded))
        except (binascii.Error, FigureError) as error:
            raise UnconvertibleError(
                say("The image “{name}” cannot be used. {error}", name=name, error=error)
            ) from None
        self.figures.append(
            {"alt": alt or f"Figure {len(self.figures) + 1}", "svg": as_scalar(svg + "\n")}
        )
        is_one_of_many = (holder.findtext("text") or "").count("<img") > 1
        return f" (figure {len(self.figures)}) " * is_one_of_many
