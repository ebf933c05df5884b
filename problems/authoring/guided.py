"""The guided form's view of a template: flat rows of text, and the way back to YAML.

Only a cell that was changed is written, so all that the form does not show survives it.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.text import slugify
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from problems.authoring.documents import (
    as_scalar,
    open_document,
    restore_comments,
    unshare,
    write_document,
)
from solver.language import LANGUAGES, say
from solver.templates.errors import TemplateError

Cells = dict[str, str]

SPARE_ROWS = 2
MAX_ROWS = 120

_TEXTS = ("title", "statement", "hint", "ask", "explain")
_BOUNDS = ("min", "max", "step")
_NUMBERS = (*_BOUNDS, "points")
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
    unshown: tuple[str, ...] = ()
    """Its keys that have no field."""

    @property
    def asks_for_a_formula(self) -> bool:
        return self.cells.get("kind") == "expression"


def read_rows(source: str, posted: Mapping[str, Any] | None = None) -> dict[str, list[Row]]:
    """With spare rows to add to. Raises TemplateError where the source has not the usual shape."""
    _, tree = open_document(source)
    rows = {"top": [Row("top", _read_cells("top", tree), unshown=_list_unshown("top", tree))]}
    for section in ("givens", "steps", "parts"):
        items = _items(tree, section)
        rows[section] = [
            Row(
                f"{section}-{n}",
                _read_cells(section, item),
                bool(item.keys() & {"values", "table", "solve"})
                or (section == "givens" and "formula" in item),
                _list_unshown(section, item),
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
            slugify(top.get("title_en") or top.get("title_fr", ""))[:80].strip("-_")
            or "new-problem"
        )
    for section in ("givens", "steps", "parts"):
        edits = [(row.cells, _posted_cells(row, posted)) for row in rows[section]]
        if any(old != new for old, new in edits):
            _write_section(document, section, edits)
    written = write_document(document)
    is_shorter = any(row.cells.get("name") and not cells["name"] for row, cells in changed)
    return restore_comments(old=source, new=written) if is_shorter else written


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
        if not _fits(column, value):
            continue
        if column in _TEXTS:
            texts = value if isinstance(value, dict) else {"en": value}
            cells |= {f"{column}_{lang}": _as_text(texts.get(lang)) for lang in LANGUAGES}
        elif isinstance(value, list):
            cells[column] = ("\n" if column == "require" else ", ").join(map(_as_text, value))
        else:
            cells[column] = _as_text(value) or ("quantity" if column == "kind" else "")
    return cells


def _list_unshown(section: str, item: dict[str, Any]) -> tuple[str, ...]:
    elsewhere = ("format", "slug", "figures", *COLUMNS) if section == "top" else ("value",)
    shown = {column for column in COLUMNS[section] if _fits(column, item.get(column))}
    return tuple(key for key in item if key not in shown and key not in elsewhere)


def _fits(column: str, value: Any) -> bool:
    """Whether a field can hold it. A list or a map would come back from one as a mere string."""
    if column in _TEXTS and isinstance(value, dict):
        return all(len(key) == 2 and isinstance(text, str | None) for key, text in value.items())
    if column in ("require", "symbols") and isinstance(value, list):
        return all(isinstance(each, str) and "\n" not in each.strip() for each in value)
    return column == "name" or isinstance(value, str | None)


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
    """In place, since the comments belong to the collection and not to its rows."""
    _refuse_twins(section, [new["name"] for _, new in edits if new["name"]])
    if not document.get(section):
        document[section] = CommentedSeq() if section == "parts" else CommentedMap()
    stored = document[section]
    items = list(stored if section == "parts" else stored.values())
    kept: dict[int, Any] = {}
    for index, (old, new) in enumerate(edits):
        is_stored = index < len(items)
        if new["name"] or (is_stored and not old["name"]):
            kept[index] = _write_row(items[index] if is_stored else None, section, old, new)
        elif not is_stored and old != new:
            message = say(
                "A new row under “{section}” has no name. Name it, or empty all its fields.",
                section=section,
            )
            raise TemplateError("template", (0, message))
    if section == "parts":
        for index in reversed(range(len(items))):
            if index in kept:
                stored[index] = kept[index]
            else:
                del stored[index]
        stored.extend(item for index, item in kept.items() if index >= len(items))
        return
    names, comments = list(stored), dict(stored.ca.items)
    stored.clear()
    stored.ca.items.clear()
    for index, item in kept.items():
        stored[name := edits[index][1]["name"]] = item
        if index < len(names) and names[index] in comments:
            stored.ca.items[name] = comments[names[index]]


def _refuse_twins(section: str, names: list[str]) -> None:
    for name in names:
        if names.count(name) > 1:
            message = say(
                "“{name}” is given twice under “{section}”. Rename one.", section=section, name=name
            )
            raise TemplateError("template", (0, message))


def _write_row(item: Any, section: str, old: Cells, new: Cells) -> Any:
    if section != "parts":
        # There, the name is the row's key.
        old = {**old, "name": new["name"]}
    if old == new:
        return item
    if was_map := isinstance(item, dict):
        item = unshare(item)
    else:
        item = CommentedMap({"formula": item} if item is not None else {})
        if section == "givens":
            item.fa.set_flow_style()
    (_write_given if section == "givens" else _write_cells)(item, old, new)
    is_bare = section == "steps" and not was_map and list(item) == ["formula"]
    return item["formula"] if is_bare else item


def _write_given(item: Any, old: Cells, new: Cells) -> None:
    bounds = {key: new[key] for key in _BOUNDS if key in new}
    _write_cells(item, old, {key: text for key, text in new.items() if key not in bounds})
    if any(old[key] != text for key, text in bounds.items()):
        for key in ("value", "values", "table", "column", "formula", *bounds):
            item.pop(key, None)
        bounds = bounds if new.get("max") or new.get("step") else {"value": new.get("min", "")}
        item.update({key: as_scalar(text) for key, text in bounds.items() if text})


def _write_cells(item: Any, old: Cells, new: Cells) -> None:
    for column in (column for column in new if old[column] != new[column]):
        key, _, lang = column.partition("_")
        if lang:
            _write_text(item, key, lang, as_scalar(new[column]))
        elif key == "require":
            _write_conditions(item, new[column])
        else:
            _put(item, key, (_as_words if key == "symbols" else as_scalar)(new[column]))


def _write_text(item: Any, key: str, lang: str, text: Any) -> None:
    texts = item.get(key)
    if isinstance(texts, str) and lang == "en":
        _put(item, key, text)
        return
    texts = (
        unshare(texts) if isinstance(texts, dict) else CommentedMap({"en": texts} if texts else {})
    )
    _put(texts, lang, text)
    _put(item, key, texts)


def _write_conditions(item: Any, text: str) -> None:
    wanted = [line.strip() for line in text.split("\n") if line.strip()]
    stored = item.get("require")
    conditions = CommentedSeq(wanted)
    if isinstance(stored, CommentedSeq):
        conditions.ca.comment = stored.ca.comment
        for index, comment in stored.ca.items.items():
            if stored[index] in wanted:
                conditions.ca.items[wanted.index(stored[index])] = comment
    _put(item, "require", conditions)


def _put(item: Any, key: str, value: Any) -> None:
    if value in ("", [], {}):
        item.pop(key, None)
    else:
        item[key] = value


def _as_words(text: str) -> CommentedSeq:
    words = CommentedSeq(re.findall(r"[^\s,;]+", text))
    words.fa.set_flow_style()
    return words
