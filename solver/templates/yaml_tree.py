"""Read YAML into dicts, lists and strings, keeping the line of each.

Every scalar stays a string, so that `0.10` keeps its figures and `no` is not a boolean, and the
tree is built from the parser's events, so that its size and depth are bounded as it grows.
"""

import re
from collections.abc import Iterator
from typing import Any, NoReturn

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.reader import ReaderError

from solver.graph.fields import Place
from solver.language import say
from solver.templates.errors import Origin, TemplateError
from solver.templates.pasting import mend_layout, mend_value, remove_fence

MAX_VALUES = 20_000
MAX_CHARACTERS = 1_000_000
MAX_DEPTH = 12

_LATEX_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*\\(?:[abefrtvLNP][A-Za-z]+|n(?:u|abla|eq?)\b)")
_MISSPACED = re.compile(r"(?:\w+:|-)?[\u00a0\u202f]")


def read_yaml(source: str, file: str) -> tuple[Any, Origin]:
    return read_pasted_yaml(source, file)[1:]


def read_pasted_yaml(source: str, file: str) -> tuple[str, Any, Origin]:
    """First the source as it was read: it is only mended where it cannot be read as it stands."""
    source = remove_fence(source)
    try:
        return source, *_read(source, file)
    except TemplateError:
        if (mended := mend_layout(source)) == source:
            raise
    return mended, *_read(mended, file)


def _read(source: str, file: str) -> tuple[Any, Origin]:
    reader = _Reader(source, file)
    try:
        return reader.document(), Origin(file, reader.lines)
    except ReaderError as error:
        line = source.count("\n", 0, error.position) + 1
        reader.fail(
            line,
            say(
                "The control character U+{character:04X} is here. Remove it.",
                character=error.character,
            ),
        )
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        # An unclosed quote or bracket is noticed far from where it was opened.
        opened = error.context_mark if re.search("quoted|flow", error.context or "") else mark
        reader.fail(opened.line + 1, _explain(error, source, mark.line))
    except (AssertionError, OverflowError, UnicodeError):
        reader.fail(
            1, say("This is not valid YAML. Remove any %YAML line and any escape such as \\U.")
        )


def _explain(error: MarkedYAMLError, source: str, index: int) -> str:
    problem, line = str(error.problem), "".join(source.split("\n")[index : index + 1])
    if "escape" in problem:
        return _advise_single_quotes()
    if "\\t" in problem or re.match(r" *\t", line):
        return say("YAML does not allow a tab here. Use spaces.")
    if line.startswith("```"):
        return say("This line is a Markdown fence. Remove it, and the one at the end.")
    return say(
        "This is not valid YAML ({problem}). {remedy}", problem=problem, remedy=_advise_quotes()
    )


def _advise_plain_space() -> str:
    return say("A no-break space stands beside this key. Use an ordinary space.")


def _advise_single_quotes() -> str:
    return say("In double quotes, a backslash starts an escape. Use single quotes round LaTeX.")


def _advise_quotes() -> str:
    return say(
        "Check the indentation, and put quotes round a text that holds “: ” or starts with a sign."
    )


class _Reader:
    def __init__(self, source: str, file: str) -> None:
        self.source, self.file = source, file
        self.events: Iterator[Any] = YAML(typ="safe", pure=True).parse(source)
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = self.characters = 0

    def fail(self, line: int, message: str) -> NoReturn:
        raise TemplateError(self.file, (line, message)) from None

    def document(self) -> Any:
        trees: list[Any] = []
        for event in self.events:
            if isinstance(event, events.NodeEvent):
                tree = self.node(event, ())
                if tree is not None and trees:
                    self.fail(
                        _line(event), say("A second document starts here. Keep one to a file.")
                    )
                trees += [] if tree is None else [tree]
        if not trees:
            self.fail(1, say("The file is empty. A template starts with “format: 1”."))
        if isinstance(trees[0], str) and _MISSPACED.match(trees[0]):
            self.fail(1, _advise_plain_space())
        return trees[0]

    def node(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, _line(event))
        if len(place) > MAX_DEPTH:
            self.fail(
                _line(event),
                say("This nests over {max_depth} levels. Check the brackets.", max_depth=MAX_DEPTH),
            )
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                self.fail(
                    _line(event),
                    say(
                        "No &{anchor} stands before this. {remedy}",
                        anchor=event.anchor,
                        remedy=_advise_quotes(),
                    ),
                )
            tree, values, characters = self.anchors[event.anchor]
            self.count(event, values, characters)
            return tree
        values, characters = self.values, self.characters
        self.count(event, 1, len(getattr(event, "value", "")))
        if isinstance(event, events.ScalarEvent):
            tree = (text := self.scalar(event)) and mend_value(text, place)
        elif isinstance(event, events.SequenceStartEvent):
            tree = self.sequence(event, place)
        else:
            tree = self.mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = tree, self.values - values, self.characters - characters
        return tree

    def count(self, event: Any, values: int, characters: int) -> None:
        self.values += values
        self.characters += characters
        if self.values > MAX_VALUES or self.characters > MAX_CHARACTERS:
            self.fail(
                _line(event),
                say(
                    "With its aliases written out, the file holds over {max_values} values or "
                    "{max_characters} characters. Make it smaller.",
                    max_values=MAX_VALUES,
                    max_characters=MAX_CHARACTERS,
                ),
            )

    def scalar(self, event: Any) -> str | None:
        written = self.source[event.start_mark.index : event.end_mark.index]
        if event.style == '"' and _LATEX_ESCAPE.search(written):
            self.fail(_line(event), _advise_single_quotes())
        if re.search("[\0-\x08\x0b-\x1f\ud800-\udfff]", event.value):
            self.fail(_line(event), say("This text holds a control character. Remove it."))
        return None if not event.style and event.value in ("", "~", "null") else str(event.value)

    def sequence(self, start: Any, place: Place) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), events.SequenceEndEvent):
            items.append(self.node(event, (*place, len(items))))
        written = self.source[start.start_mark.index + 1 : event.start_mark.index]
        if start.flow_style and re.fullmatch(r"[-+\d\s,.eE]*", written):
            # [10,20,30] is a plain list, but [0,5, 1,5] and [0,5] hold decimal commas.
            tight = re.search(r"\d,\d+", written)
            if tight and (re.search(r",\s|,0\d", written) or len(items) == 2):
                self.fail(
                    _line(start),
                    say(
                        "This list seems to hold decimal commas. Write decimals with a point, "
                        "and a space after each comma: [0.5, 1.5]."
                    ),
                )
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                self.fail(
                    _line(event),
                    say("A key must be a plain word. {remedy}", remedy=_advise_quotes()),
                )
            key = self.scalar(event) or ""
            if _MISSPACED.match(key):
                self.fail(_line(event), _advise_plain_space())
            if key in entries:
                self.fail(
                    _line(event), say("“{key}” is given twice. Remove or rename one.", key=key)
                )
            self.lines[(*place, key)] = _line(event)
            value = self.node(next(self.events), (*place, key))
            if value is None and key[:1].isdigit():
                self.fail(_line(event), say("This looks like a decimal comma. Write a point: 0.5."))
            if key == "<<" and isinstance(value, dict):
                merged = {**value, **merged}
            else:
                entries[key] = value
        return {**merged, **entries}


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
