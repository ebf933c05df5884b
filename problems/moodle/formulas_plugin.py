"""The numeric questions of the Formulas plugin."""

import html
import re
from collections.abc import Iterator
from decimal import ROUND_CEILING, Decimal
from xml.etree.ElementTree import Element

from problems.authoring.documents import as_row, as_scalar
from problems.moodle.answers import Graded, add_quantity
from problems.moodle.bank_file import UnconvertibleError, number_of, text_of
from problems.moodle.builder import ANSWER, Builder
from problems.moodle.datasets import Shared
from problems.moodle.php import convert_formula, convert_value
from solver.language import say

MAX_VALUES = 1000
SHOWN_FIGURES = 10

_CRITERION = re.compile(r"_(relerr|err)\s*(?:<=?\s*([\d.eE+-]+)|==\s*0)")
_FIELD = re.compile(r"\{=([^{}]+)\}|\{([A-Za-z]\w*)(\[\d+\])?\}|\{(_\d+|_u|#\w+)(:[^{}]*)?\}")


class _Scope:
    """Each variable as a formula of the random ones."""

    def __init__(self, builder: Builder) -> None:
        self.builder, self.values = builder, dict[str, str | list[str]]()

    def look_up(self, name: str) -> str | list[str]:
        if name not in self.values:
            raise UnconvertibleError(say("The variable “{name}” is not defined.", name=name))
        return self.values[name]

    def assign(self, code: str) -> None:
        def enclose(formula: str) -> str:
            return formula if re.fullmatch(r"[\w.]+", formula) else f"({formula})"

        for name, text in _assignments(code):
            value = convert_value(text, self.look_up)
            self.values[name] = enclose(value) if isinstance(value, str) else [*map(enclose, value)]

    def substitute(self, text: str) -> str:
        def replace(field: re.Match[str]) -> str:
            if field[5]:
                raise UnconvertibleError(
                    say("It has a list of options in a part, which is not numeric.")
                )
            if field[4]:
                is_box = field[4][1:].isdecimal() and field[4][0] == "_"
                return self.builder.markup.hold("……") if is_box else ""
            if field[2] and field[2] not in self.values:
                return field[0]
            code = html.unescape(field[1] or field[2] + (field[3] or ""))
            return self.builder.show_formula(convert_formula(code, self.look_up), SHOWN_FIGURES)

        return _FIELD.sub(replace, text)


def convert_formulas(builder: Builder, shared: Shared) -> None:
    scope = _Scope(builder)
    for name, text in _assignments(text_of(builder.element, "varsrandom")):
        scope.values[name] = _add_random(builder, name, text)
    scope.assign(text_of(builder.element, "varsglobal"))
    builder.substitute, common = scope.substitute, scope.values
    builder.statement = builder.text(builder.element.find("questiontext"), images="keep")
    for part in builder.element.findall("answers"):
        scope.values = dict(common)
        _add_parts(builder, scope, part)
    scope.values = common


def _assignments(code: str) -> Iterator[tuple[str, str]]:
    for statement in filter(str.strip, re.sub(r"#.*", "", code).split(";")):
        if not (found := re.fullmatch(r"(?s)\s*([A-Za-z]\w*)\s*=(.+)", statement)):
            raise UnconvertibleError(
                say("“{statement}” is no plain assignment.", statement=statement.strip()[:60])
            )
        yield found[1], found[2].strip()


def _add_random(builder: Builder, name: str, text: str) -> str | list[str]:
    if not re.fullmatch(r"\{[-+\d\s.,:eE\[\]]+\}", text):
        raise UnconvertibleError(
            say("The random variable “{name}” is not a set of numbers.", name=name)
        )
    if lists := [row.split(",") for row in re.findall(r"\[([^\[\]]*)\]", text)]:
        table, names = (
            builder.name(name),
            [builder.name(f"{name}_{n}") for n in range(len(lists[0]))],
        )
        if len({len(row) for row in lists}) > 1:
            raise UnconvertibleError(say("The lists of “{name}” differ in length.", name=name))
        rows = [
            {n: _scalar(number_of(v)) for n, v in zip(names, row, strict=True)} for row in lists
        ]
        builder.tables[table] = {"rows": [*map(as_row, rows)]}
        builder.givens |= {column: as_row({"table": table}) for column in names}
        return names
    given, ranges = builder.name(name), [_read_range(item) for item in text[1:-1].split(",")]
    start, step, count = ranges[0]
    if len(ranges) == 1:
        bounds = {"min": start, "max": start + (count - 1) * step, "step": step}
        builder.givens[given] = as_row({key: _scalar(value) for key, value in bounds.items()})
    elif sum(count for _, _, count in ranges) <= MAX_VALUES:
        values = [_scalar(start + n * step) for start, step, count in ranges for n in range(count)]
        builder.givens[given] = as_row({"values": values})
    else:
        raise UnconvertibleError(
            say(
                "“{name}” joins ranges of over {max_values} values.",
                name=name,
                max_values=MAX_VALUES,
            )
        )
    return given


def _scalar(number: Decimal) -> object:
    return as_scalar(f"{number:f}")


def _read_range(text: str) -> tuple[Decimal, Decimal, int]:
    """Its start, step and count. It stops before its end."""
    start, *rest = map(number_of, text.split(":"))
    end, step = (*rest, Decimal(1))[:2] if rest else (start + 1, Decimal(1))
    if step <= 0 or end <= start:
        raise UnconvertibleError(say("The range {text} does not rise.", text=text.strip()[:40]))
    return start, step, int(((end - start) / step).to_integral_value(ROUND_CEILING))


def _add_parts(builder: Builder, scope: _Scope, part: Element) -> None:
    if text_of(part, "answertype") == "1000":
        raise UnconvertibleError(
            say("It asks for an algebraic formula. Write it as an expression part.")
        )
    if not (criterion := _CRITERION.fullmatch(text_of(part, "correctness"))):
        raise UnconvertibleError(
            say(
                "Its criterion “{correctness}” is no tolerance.",
                correctness=text_of(part, "correctness")[:60],
            )
        )
    scope.assign(text_of(part, "vars1"))
    value = convert_value(text_of(part, "answer"), scope.look_up)
    formulas = [value] if isinstance(value, str) else value
    tolerance, ask = (
        number_of(criterion[2] or "0"),
        builder.text(part.find("subqtext"), images="keep"),
    )
    if len(formulas) > 1:
        builder.notes.append(say("Each box of a part is now a part, marked by itself."))
    for index, formula in enumerate(formulas, start=1):
        box = f"({index}/{len(formulas)})" * (len(formulas) > 1)
        add_quantity(
            builder,
            [
                Graded(
                    formula,
                    Decimal(100),
                    builder.text(part.find("feedback")),
                    tolerance,
                    criterion[1] == "relerr",
                )
            ],
            ask=f"{ask if index == 1 else ''}\n\n{box}".strip() or ANSWER,
            points=number_of(text_of(part, "answermark"), "1") / len(formulas),
            unit=text_of(part, "postunit").partition("=")[0].strip(),
        )
