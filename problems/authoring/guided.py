"""The guided form's view of a template: flat rows of text, and the way back to YAML.

Only a cell that was changed is written, so all that the form does not show survives it.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.text import slugify
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from problems.authoring.documents import as_scalar, open_document, write_document
from solver.language import LANGUAGES, say
from solver.templates.errors import TemplateError

Cells = dict[str, str]

SPARE_ROWS = 2
MAX_ROWS = 120

_TEXTS = ("title", "statement", "hint", "ask", "explain")
_NUMBERS = ("min", "max", "step", "points")
COLUMNS = {
    "top": ("title", "statement", "hint", "require"),
    "givens": ("name", "unit", "min", "max", "step"),
    "steps": ("name", "formula", "explain"),
    "parts": ("name", "kind", "ask", "answer", "unit", "tolerance", "points", "symbols"),
}


@dataclass(frozen=True)
class Row:
    prefix: str
    cells: Cells
    is_special: bool = False
    """Its value comes from a list, a table or an equation, which only the source shows."""


def read_rows(source: str, posted: Mapping[str, Any] | None = None) -> dict[str, list[Row]]:
    """With spare rows to add to. Raises TemplateError where the source has not the usual shape."""
    _, tree = open_document(source)
    rows = {"top": [Row("top", _read_cells("top", tree))]}
    for section in ("givens", "steps", "parts"):
        items = _items(tree, section)
        rows[section] = [
            Row(
                f"{section}-{n}",
                _read_cells(section, item),
                bool(item.keys() & {"values", "table", "solve"})
                or (section == "givens" and "formula" in item),
            )
            for n, item in enumerate([*items, *[{}] * max(SPARE_ROWS, 4 - len(items))])
        ]
    for row in (row for section in rows.values() for row in section if posted):
        row.cells.update(_posted_cells(row, posted or {}))
    return rows


def apply_rows(source: str, posted: Mapping[str, Any]) -> str:
    """A row whose name is empty is removed. Raises TemplateError, for two rows of one name too."""
    document, tree = open_document(source)
    rows = read_rows(source)
    changed = [(row, _posted_cells(row, posted)) for section in rows.values() for row in section]
    if all(row.cells == cells for row, cells in changed):
        return source
    top = _posted_cells(rows["top"][0], posted)
    _write_cells(document, rows["top"][0].cells, top)
    if tree.get("slug") == "new-problem":
        document["slug"] = (
            slugify(top["title_en"] or top["title_fr"])[:80].strip("-_") or "new-problem"
        )
    for section in ("givens", "steps", "parts"):
        edits = [(row.cells, _posted_cells(row, posted)) for row in rows[section]]
        if any(old != new for old, new in edits):
            _write_section(document, section, edits)
    return write_document(document)


def _items(tree: dict[str, Any], section: str) -> list[dict[str, Any]]:
    found = tree.get(section) or ([] if section == "parts" else {})
    if section != "parts" and isinstance(found, dict):
        found = [
            {**(v if isinstance(v, dict) else {"formula": v}), "name": k} for k, v in found.items()
        ]
    if not (
        isinstance(found, list)
        and len(found) <= MAX_ROWS
        and all(isinstance(i, dict) for i in found)
    ):
        raise TemplateError(
            "template",
            (1, say("“{section}” has not the usual shape. Mend the source.", section=section)),
        )
    return found


def _read_cells(section: str, item: dict[str, Any]) -> Cells:
    cells: Cells = {}
    for column in COLUMNS[section]:
        value = item.get("value") if column == "min" and "value" in item else item.get(column)
        if column in _TEXTS:
            texts = value if isinstance(value, dict) else {"en": value}
            cells |= {f"{column}_{lang}": _as_text(texts.get(lang)) for lang in LANGUAGES}
        elif isinstance(value, list):
            cells[column] = ("\n" if column == "require" else ", ").join(map(_as_text, value))
        else:
            cells[column] = _as_text(value) or ("quantity" if column == "kind" else "")
    return cells


def _as_text(value: object) -> str:
    return "" if value is None else str(value).strip()


def _posted_cells(row: Row, posted: Mapping[str, Any]) -> Cells:
    cells = {}
    for column, old in row.cells.items():
        text = str(posted.get(f"{row.prefix}-{column}", old)).replace("\r\n", "\n").strip()
        # A one-line field drops the line breaks of what it was given.
        is_same = text == old.replace("\n", "")
        cells[column] = old if is_same else _as_number(text) if column in _NUMBERS else text
    return cells


def _as_number(text: str) -> str:
    # 1,500 could be either, so it is left for the solver to refuse.
    is_ambiguous = re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text)
    return text if is_ambiguous else re.sub(r"\s", "", text).replace(",", ".")


def _write_section(document: Any, section: str, edits: list[tuple[Cells, Cells]]) -> None:
    stored = document.get(section) or {}
    items = list(stored if section == "parts" else stored.values())
    written: dict[str, Any] = {}
    for index, (old, new) in enumerate(edits):
        if not new["name"]:
            continue
        if new["name"] in written:
            raise TemplateError(
                "template",
                (
                    0,
                    say(
                        "“{name}” is given twice under “{section}”. Rename one.",
                        section=section,
                        name=new["name"],
                    ),
                ),
            )
        item = items[index] if index < len(items) else None
        if old != new:
            if not isinstance(item, dict):
                item = CommentedMap({"formula": item} if item is not None else {})
                if section == "givens":
                    item.fa.set_flow_style()
            if section == "givens":
                _write_given(item, old, new)
            else:
                _write_cells(item, old, new if section == "parts" else {**new, "name": old["name"]})
        is_bare = isinstance(item, dict) and section == "steps" and list(item) == ["formula"]
        written[new["name"]] = item["formula"] if is_bare and item else item
    if section != "parts" and list(stored) == list(written) and written:
        stored.update(written)
    else:
        document[section] = list(written.values()) if section == "parts" else written


def _write_given(item: Any, old: Cells, new: Cells) -> None:
    _write_cells(item, {"unit": old["unit"]}, {"unit": new["unit"]})
    bounds = {key: new[key] for key in ("min", "max", "step")}
    if any(old[key] != text for key, text in bounds.items()):
        for key in ("value", "values", "table", "column", "formula", *bounds):
            item.pop(key, None)
        bounds = bounds if new["max"] or new["step"] else {"value": new["min"]}
        item.update({key: as_scalar(text) for key, text in bounds.items() if text})


def _write_cells(item: Any, old: Cells, new: Cells) -> None:
    for column in (column for column in new if old[column] != new[column]):
        key, _, lang = column.partition("_")
        if lang:
            others = item[key] if isinstance(item.get(key), dict) else {}
            texts = {**others, **{x: as_scalar(new[f"{key}_{x}"]) for x in LANGUAGES}}
            _put(item, key, {x: text for x, text in texts.items() if text != ""})
        else:
            _put(item, key, _CONVERTERS.get(key, as_scalar)(new[column]))


def _put(item: Any, key: str, value: Any) -> None:
    if value in ("", [], {}):
        item.pop(key, None)
    else:
        item[key] = value


def _as_words(text: str) -> CommentedSeq:
    words = CommentedSeq(re.findall(r"[^\s,;]+", text))
    words.fa.set_flow_style()
    return words


_CONVERTERS: dict[str, Callable[[str], Any]] = {
    "symbols": _as_words,
    "require": lambda text: [line.strip() for line in text.split("\n") if line.strip()],
}
