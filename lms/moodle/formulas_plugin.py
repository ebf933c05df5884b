"""The numeric questions of the Formulas plugin."""

import html
import re
from collections.abc import Iterator
from decimal import ROUND_CEILING, Decimal
from xml.etree.ElementTree import Element

from lms.moodle.answers import Graded, add_quantity
from lms.moodle.bank_file import UnconvertibleError, markup_of, number_of, text_of
from lms.moodle.builder import ANSWER, Builder
from lms.moodle.datasets import Shared
from lms.moodle.php import convert_formula, convert_value
from problems.authoring.documents import as_row, as_scalar
from solver.language import say

MAX_VALUES = 1000
LONGEST_INLINE = 60

_CRITERION = re.compile(r"_(relerr|err)\s*(?:(<=?)\s*([\w.+-]+)|==\s*0)")
_BARE_PRODUCT = re.compile(r"((?<![\w.])\d++(?:\.\d*+)?+(?:[eE][-+]?\d++)?+|\))\s*(?=[A-Za-z(])")
_FIELD = re.compile(r"\{=([^{}]+)\}|\{([A-Za-z]\w*)(\[\d+\])?\}|\{(_\d+|_u|#\w+)(:[^{}]*)?\}")


class _Scope:
    """Each variable as a formula of the random ones."""

    def __init__(self, builder: Builder) -> None:
        self.builder, self.values = builder, dict[str, str | list[str]](pi="pi")
        self.labels: dict[str, str] = {}
        """What stands for each box and each part in the text."""

    def formula(self, code: str) -> str:
        return convert_formula(_as_php(code), self.look_up)

    def value(self, code: str) -> str | list[str]:
        return convert_value(_as_php(code), self.look_up)

    def look_up(self, name: str) -> str | list[str]:
        if name not in self.values:
            raise UnconvertibleError(say("The variable “{name}” is not defined.", name=name))
        return self.values[name]

    def assign(self, code: str) -> None:
        def enclose(formula: str) -> str:
            if len(formula) > LONGEST_INLINE:
                self.builder.steps[step := self.builder.name(name)] = formula
                return step
            return formula if re.fullmatch(r"[\w.]+", formula) else f"({formula})"

        for name, text in _assignments(code):
            value = self.value(text)
            self.values[name] = enclose(value) if isinstance(value, str) else [*map(enclose, value)]

    def substitute(self, text: str) -> str:
        def replace(field: re.Match[str]) -> str:
            if field[5]:
                raise UnconvertibleError(
                    say("It has a list of options in a part, which is not numeric.")
                )
            if field[4]:
                label = self.labels.get(field[4])
                return self.builder.markup.hold(label) if label else ""
            if field[2] and field[2] not in self.values:
                return field[0]
            code = html.unescape(field[1] or field[2] + (field[3] or ""))
            return self.builder.show_formula(self.formula(code))

        return _FIELD.sub(replace, text)


def _as_php(code: str) -> str:
    """The plugin reads 2a as a product, and its fmod() has the sign of the divisor."""
    return _BARE_PRODUCT.sub(r"\1*", re.sub(r"\bfmod\b", "modulo", code))


def convert_formulas(builder: Builder, shared: Shared) -> None:
    scope = _Scope(builder)
    for name, text in _assignments(text_of(builder.element, "varsrandom")):
        scope.values[name] = _add_random(builder, name, text)
    scope.assign(text_of(builder.element, "varsglobal"))
    builder.substitute, common = scope.substitute, scope.values
    written = markup_of(builder.element.find("questiontext"))

    def place_of(part: Element) -> int:
        return (written + "{}").find(f"{{{text_of(part, 'placeholder')}}}") % (len(written) + 2)

    labels = {}
    for part in sorted(builder.element.findall("answers"), key=place_of):
        scope.values, first = dict(common), len(builder.parts) + 1
        _add_parts(builder, scope, part)
        numbers = range(first, len(builder.parts) + 1)
        labels[text_of(part, "placeholder")] = " ".join(f"({n}) ……" for n in numbers)
    scope.values, scope.labels = common, labels
    builder.read_statement()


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
    scope.assign(text_of(part, "vars1"))
    value = scope.value(text_of(part, "answer"))
    formulas = [value] if isinstance(value, str) else value
    tolerance, is_relative = _read_criterion(scope, part)
    numbers = [f"({len(builder.parts) + n})" for n in range(1, len(formulas) + 1)]
    scope.labels = {f"_{n}": f"{label} ……" for n, label in enumerate(numbers)}
    if len(formulas) == 1:
        scope.labels = {"_0": "……"}
    ask = builder.text(part.find("subqtext"), images="keep")
    feedback = "\n\n".join([*builder.read_verdicts(part), builder.text(part.find("feedback"))])
    if len(formulas) > 1:
        builder.notes.append(say("Each box of a part is now a part, marked by itself."))
    for formula, label in zip(formulas, numbers, strict=True):
        is_placed = len(formulas) > 1 or (text_of(part, "placeholder") and not ask.strip("… "))
        add_quantity(
            builder,
            [Graded(formula, Decimal(100), feedback.strip(), tolerance, is_relative)],
            ask=f"{ask if ask.strip('… ') else ''}\n\n{label if is_placed else ''}".strip()
            or ANSWER,
            points=number_of(text_of(part, "answermark"), "1") / len(formulas),
            unit=text_of(part, "postunit").partition("=")[0].strip(),
            was_unit_optional=not number_of(text_of(part, "unitpenalty"), "1"),
        )
        ask = feedback = ""


def _read_criterion(scope: _Scope, part: Element) -> tuple[Decimal, bool]:
    """The tolerance, and whether it is relative."""
    written = text_of(part, "correctness").rstrip("; ")
    if "".join(written.split()) == "_0==" + "".join(text_of(part, "answer").split()):
        return Decimal(0), False
    found = _CRITERION.fullmatch(written)
    bound = str(scope.values.get(found[3], found[3] or "0")) if found else ""
    is_redefined = re.search(r"\b_(?:rel)?err\s*=", text_of(part, "vars2"))
    if not found or is_redefined or not re.fullmatch(r"\(?[\d.][\d.eE+-]*\)?", bound):
        raise UnconvertibleError(
            say("Its criterion “{correctness}” is no tolerance.", correctness=written[:60])
        )
    tolerance, is_relative = number_of(bound.strip("()")), found[1] == "relerr"
    # “Under 1” must not let in the whole numbers on either side.
    is_strict = found[2] == "<" and not is_relative and tolerance and not tolerance % 1
    return tolerance - Decimal("1e-6") if is_strict else tolerance, is_relative
