"""Spell out what HTML says by style and layout, which Markdown would silently lose."""

import base64
import copy
import re
from itertools import accumulate

from bs4 import BeautifulSoup, Tag

from lms.moodle.bank_file import UnconvertibleError
from solver.graph.fields import MAX_TEXT
from solver.language import say

MAX_SPAN = 50

_SYMBOL_FONT = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸¹»®¥×",
    "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷≠≈→∞⋅",
)
_ROMAN = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_MEDIA = ("iframe", "video", "audio", "object", "embed", "applet", "canvas")
_SVG = re.compile(r"(?s)<svg\b.{0,300000}?</svg>")


def make_images_of_drawings(text: str) -> str:
    """Before the HTML is parsed, which would put the names of SVG in lower case."""

    def as_image(svg: re.Match[str]) -> str:
        return f'<img src="data:image/svg+xml;base64,{base64.b64encode(svg[0].encode()).decode()}">'

    return _SVG.sub(as_image, text)


def spell_out(page: BeautifulSoup) -> list[str]:
    """Change the page, and return notes on what is lost all the same."""
    notes = []
    # From the inside out, so that a cell is done before it is repeated.
    for tag in reversed(page.find_all()):
        style = re.sub(r"[\s'\"]", "", str(tag.get("style", "")).lower())
        if "display:none" in style or "visibility:hidden" in style or tag.has_attr("hidden"):
            tag.extract()
        elif tag.name in _MEDIA or "@@PLUGINFILE@@" in str(tag.get("href", "")):
            notes.append(say("An attached file or an embedded page is left out."))
            tag.name = "span"
        elif "font-family:symbol" in style or str(tag.get("face", "")).lower() == "symbol":
            for text in tag.find_all(string=True):
                text.replace_with(text.translate(_SYMBOL_FONT))
        elif tag.name == "span" and (align := re.search("vertical-align:(sup|sub)", style)):
            tag.name = align[1]
        elif "overline" in style:
            tag.string = "".join(letter + "\u0305" for letter in tag.get_text())
        elif tag.name == "ol":
            _label_items(tag, style)
        elif tag.name == "table":
            _repeat_spanning_cells(tag)
    return notes


def _label_items(items: Tag, style: str) -> None:
    """Markdown only counts in digits, and the text may well speak of “II” or “b”."""
    kind = str(items.get("type", ""))
    if styled := re.search("(lower|upper)-(alpha|latin|roman)", style):
        kind = "i" if styled[2] == "roman" else "a"
        kind = kind.upper() if styled[1] == "upper" else kind
    if kind not in ("a", "A", "i", "I"):
        return
    start = str(items.get("start", "1"))
    first = int(start[:2]) if start.isdecimal() else 1
    for number, item in enumerate(items.find_all("li", recursive=False), start=first):
        roman = "x" * (number // 10) + _ROMAN[number % 10]
        label = roman if kind in "iI" else chr(ord("a") + (number - 1) % 26)
        (item.find("p", recursive=False) or item).insert(
            0, f"({label.upper() if kind.isupper() else label}) "
        )
        item.name = "div"
    items.name = "div"


def _repeat_spanning_cells(table: Tag) -> None:
    rows = [row for row in table.find_all("tr") if row.find_parent("table") is table]
    if not table.find(lambda cell: cell.has_attr("rowspan") or cell.has_attr("colspan")):
        return
    grid: list[dict[int, Tag]] = [{} for _ in rows]
    for index, row in enumerate(rows):
        for cell in row.find_all(("td", "th"), recursive=False):
            left = next(n for n in range(len(grid[index]) + 1) if n not in grid[index])
            height, width = (_take_span(cell, name) for name in ("rowspan", "colspan"))
            for covered in grid[index : index + height]:
                covered |= dict.fromkeys(range(left, min(left + width, MAX_SPAN)), cell)
    sizes = accumulate(len(cell.decode()) for cells in grid for cell in cells.values())
    if any(size > 5 * MAX_TEXT for size in sizes):
        raise UnconvertibleError(say("A text is too long."))
    for row, cells in zip(rows, grid, strict=True):
        row.clear()
        row.extend(copy.copy(cells[column]) for column in sorted(cells))


def _take_span(cell: Tag, name: str) -> int:
    span = str(cell.attrs.pop(name, "1")).strip()
    return min(max(int(span[:3]), 1), MAX_SPAN) if span.isdecimal() else 1
