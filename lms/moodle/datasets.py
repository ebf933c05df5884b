"""The wildcards of a calculated question. A variant is one row across all their datasets."""

import html
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element

from lms.moodle.bank_file import Question, UnconvertibleError, number_of, text_of
from lms.moodle.builder import SHOWN_FIGURES, Builder
from lms.moodle.php import convert_formula
from problems.authoring.documents import as_row, as_scalar
from solver.language import say

Shared = dict[tuple[str, str], Element]
"""Datasets by category and name."""

_FIELD = re.compile(r"\{=((?:[^{}]|\{[^{}]*\})+)\}|\{([^{}]+)\}")


def find_shared(questions: Iterable[Question]) -> Shared:
    return {
        (question.category, text_of(dataset, "name")): dataset
        for question in reversed(list(questions))
        for dataset in _filled(question)
        if text_of(dataset, "status") == "shared"
    }


def _filled(question: Question) -> Iterator[Element]:
    datasets = question.element.iter("dataset_definition")
    return (dataset for dataset in datasets if dataset.find(".//dataset_item") is not None)


class Wildcards:
    def __init__(self, builder: Builder, shared: Shared) -> None:
        category = builder.question.category
        self._builder, self._names = builder, dict[str, str]()
        self._datasets = {name: d for (home, name), d in shared.items() if home == category}
        self._own = {text_of(dataset, "name"): dataset for dataset in _filled(builder.question)}
        self._datasets |= self._own
        self._shape, self._figures = "{}", SHOWN_FIGURES
        builder.substitute = self.substitute

    @contextmanager
    def rounding(self, option: Element) -> Iterator[None]:
        """Meanwhile, results are shown to the decimals or figures that this option asks for."""
        length = text_of(option, "correctanswerlength")
        if length.isdecimal() and int(length[:3]) <= SHOWN_FIGURES:
            if text_of(option, "correctanswerformat") == "1":
                self._shape = f"round(({{}})*1e{length})/1e{length}"
            else:
                self._figures = max(int(length), 1)
        yield
        self._shape, self._figures = "{}", SHOWN_FIGURES

    def formula(self, text: str) -> str:
        return convert_formula(text, self._look_up)

    def substitute(self, text: str) -> str:
        def replace(field: re.Match[str]) -> str:
            if field[1]:
                formula = self._shape.format(self.formula(html.unescape(field[1])))
                return self._builder.show_formula(formula, self._figures)
            # Borrowing here would take the braces of \frac{m}{2} for another question's wildcard.
            is_known = field[2] in self._own or field[2] in self._names
            return self._builder.show(self._look_up(field[0])) if is_known else field[0]

        return _FIELD.sub(replace, text)

    def finish(self) -> None:
        columns = {name: self._values(wildcard) for wildcard, name in self._names.items()}
        rows = [
            as_row(dict(zip(columns, row, strict=True)))
            for row in zip(*columns.values(), strict=False)
        ]
        if columns:
            self._builder.tables["dataset"] = {"rows": rows}

    def _look_up(self, field: str) -> str:
        wildcard = field.strip("{}")
        if not field.startswith("{") or wildcard not in self._datasets:
            raise UnconvertibleError(
                say("{field} has no values, here or shared in its category.", field=field)
            )
        if wildcard not in self._names:
            self._names[wildcard] = name = self._builder.name(
                "set" if wildcard == "dataset" else wildcard
            )
            self._builder.givens[name] = as_row({"table": "dataset"})
            if wildcard not in self._own:
                self._builder.notes.append(
                    say("{field} takes the values shared in its category.", field=field)
                )
        return self._names[wildcard]

    def _values(self, wildcard: str) -> list[object]:
        items = sorted(
            self._datasets[wildcard].iter("dataset_item"),
            key=lambda item: number_of(text_of(item, "number"), "0"),
        )
        return [as_scalar(f"{number_of(text_of(item, 'value')):f}") for item in items]
