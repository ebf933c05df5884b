"""Edit a template's YAML in place, keeping its comments and whatever is not touched."""

import io
import re
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import LiteralScalarString

from solver.language import say
from solver.templates.errors import TemplateError
from solver.templates.yaml_tree import read_pasted_yaml

_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,15})(?:\.\d{1,15})?")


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


def as_scalar(text: str) -> Any:
    """Numbers without quotes, and paragraphs as blocks, as someone would write them by hand."""
    if _PLAIN_NUMBER.fullmatch(text):
        return _yaml().load(text)
    return LiteralScalarString(text + "\n") if "\n" in text else text


def as_row(values: dict[str, Any]) -> Any:
    """On one line."""
    row = CommentedMap(values)
    row.fa.set_flow_style()
    return row


def _yaml() -> YAML:
    yaml = YAML(typ="rt")
    yaml.preserve_quotes, yaml.width = True, 10_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml
