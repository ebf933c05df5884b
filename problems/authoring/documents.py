"""Edit a template's YAML in place, keeping its comments and whatever is not touched."""

import io
from difflib import SequenceMatcher
from itertools import takewhile
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString

from solver.language import say
from solver.templates.errors import TemplateError
from solver.templates.yaml_tree import read_pasted_yaml, read_yaml


class _AsWritten(VersionedResolver):
    """Scalars stay strings, as for the solver. As numbers, `+5` or `.5` would be spelt anew."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        is_special = value in ("", "~", "null", "<<")
        return super().resolve(kind, value, implicit if is_special else (False, False))


class _Untagged(RoundTripRepresenter):
    """Since all scalars are strings, a number or a truth would be written as `!!int '1'`."""


for _kind in (bool, int, float):
    _Untagged.add_representer(_kind, lambda writer, value: writer.represent_str(str(value).lower()))


def open_document(source: str) -> tuple[Any, dict[str, Any]]:
    """The document to edit, and its values as the solver reads them. Raises TemplateError."""
    # The solver's reader goes first, because it is the one that bounds size and nesting.
    source, tree, _ = read_pasted_yaml(source, "template")
    try:
        document = _yaml().load(source)
    except (YAMLError, ValueError) as error:
        raise TemplateError("template", (1, str(error))) from None
    if not isinstance(tree, dict):
        raise TemplateError(
            "template", (1, say("This is not a template. One starts with “format: 1”."))
        )
    return document, tree


def write_document(document: Any) -> str:
    text = io.StringIO()
    _yaml().dump(document, text)
    return text.getvalue()


def unshare(values: Any) -> Any:
    """A map that can be edited alone: no alias follows it, and no merged key shows through it."""
    if not (values.anchor.value or values.merge):
        return values
    own = CommentedMap(values.items())
    own.ca.items.update(values.ca.items)
    if values.fa.flow_style():
        own.fa.set_flow_style()
    return own


def restore_comments(*, old: str, new: str) -> str:
    """ruamel ties a comment to the row above it, so a removed row takes the next one's heading."""
    before, after = old.splitlines(keepends=True), new.splitlines(keepends=True)
    for tag, start, end, _, place in reversed(SequenceMatcher(None, before, after).get_opcodes()):
        if tag == "delete":
            tail = takewhile(lambda line: line.strip()[:1] in "#", reversed(before[start:end]))
            after[place:place] = reversed(list(tail))
    restored = "".join(after)
    # After a block of text, a comment may be read as one more line of it.
    return restored if read_yaml(restored, "")[0] == read_yaml(new, "")[0] else new


def as_scalar(text: str) -> Any:
    """Paragraphs as blocks, as someone would write them by hand."""
    return LiteralScalarString(text + "\n") if "\n" in text else text


def as_row(values: dict[str, Any]) -> Any:
    """On one line."""
    row = CommentedMap(values)
    row.fa.set_flow_style()
    return row


def _yaml() -> YAML:
    yaml = YAML(typ="rt")
    yaml.Resolver, yaml.Representer = _AsWritten, _Untagged
    yaml.preserve_quotes, yaml.width = True, 10_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml
