"""Make a template's figure out of an uploaded SVG, PNG or JPEG file."""

import base64
import re
import struct
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from problems.authoring.documents import as_scalar, open_document, write_document
from solver.language import say
from solver.templates.figures import SVG, is_drawing, is_safe

MAX_BYTES = 300_000
MAX_DEPTH = 40

_XLINK_HREF = "{http://www.w3.org/1999/xlink}href"


class FigureError(Exception):
    """The message says why the file cannot be a figure."""


def add_figure(*, source: str, data: bytes, alt: dict[str, str]) -> str:
    """Raises FigureError, or TemplateError where the source is not YAML."""
    document, tree = open_document(source)
    figure = {
        "alt": {lang: text for lang, text in alt.items() if text},
        "svg": as_scalar(make_svg(data=data) + "\n"),
    }
    document["figures"] = [
        *(document["figures"] if isinstance(tree.get("figures"), list) else ()),
        figure,
    ]
    return write_document(document)


def remove_figure(*, source: str, index: int) -> str:
    document, tree = open_document(source)
    if isinstance(tree.get("figures"), list) and 0 <= index < len(tree["figures"]):
        del document["figures"][index]
    return write_document(document)


def make_svg(*, data: bytes) -> str:
    if len(data) > MAX_BYTES:
        raise FigureError(say("A figure is limited to 300 kB. Make it smaller."))
    try:
        if data.startswith(b"\x89PNG\r\n\x1a\n"):
            return _wrap(data, "png", *struct.unpack_from(">II", data, 16))
        if data.startswith(b"\xff\xd8"):
            return _wrap(data, "jpeg", *_jpeg_size(data))
        return _sanitise(fromstring(data.lstrip()))
    except (struct.error, ParseError, DefusedXmlException, LookupError, ValueError):
        raise FigureError(
            say(
                "The file is not a readable SVG, PNG or JPEG image. Save it as plain SVG, with "
                "no entities."
            )
        ) from None


def _wrap(data: bytes, kind: str, width: int, height: int) -> str:
    address = f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    image = f'<image width="{width}" height="{height}" href="{address}"/>'
    return f'<svg xmlns="{SVG[1:-1]}" viewBox="0 0 {width} {height}">\n{image}</svg>'


def _jpeg_size(data: bytes) -> tuple[int, int]:
    at = 2
    while True:
        marker, length = struct.unpack_from(">xBH", data, at)
        if 0xC0 <= marker <= 0xCF and marker not in (0xC4, 0xC8, 0xCC):
            height, width = struct.unpack_from(">HH", data, at + 5)
            return width, height
        at += 2 + length


def _sanitise(root: Element) -> str:
    """Keep what draws. Scripts, links, foreign objects and editors' own notes are dropped."""
    if root.tag not in (SVG + "svg", "svg"):
        raise ValueError(root.tag)
    clean = _copy(root, 0)
    size = [
        re.match(r"[\d.]+(?=px$|$)", clean.attrib.pop(side, "")) for side in ("width", "height")
    ]
    if "viewBox" not in clean.attrib:
        width, height = (
            side[0] if side else default for side, default in zip(size, ("400", "300"), strict=True)
        )
        clean.set("viewBox", f"0 0 {width} {height}")
    clean.set("xmlns", SVG[1:-1])
    # Two brackets would be taken for a label.
    return tostring(clean, encoding="unicode").replace("[[", "[&#91;").replace("\t", " ")


def _copy(element: Element, depth: int) -> Element:
    if depth > MAX_DEPTH:
        raise ValueError(depth)
    tag = element.tag.removeprefix(SVG)
    # What a link holds is still drawn.
    clean = Element("g" if tag == "a" else tag)
    for name, value in element.attrib.items():
        name = "href" if name == _XLINK_HREF else name
        if not name.startswith("{") and is_safe(name, value):
            clean.set(name, value)
    clean.text = element.text if is_safe("", element.text or "") else None
    for child in element:
        name = child.tag.removeprefix(SVG)
        if name == "a" or (is_drawing(name) and name != "metadata"):
            clean.append(_copy(child, depth + 1))
            clean[-1].tail = child.tail
    return clean
