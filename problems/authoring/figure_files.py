"""Make a template's figure out of an uploaded drawing or picture."""

import base64
import codecs
import re
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from problems.authoring.documents import as_scalar, open_document, write_document
from problems.authoring.pictures import Picture, fit_picture
from solver.language import say
from solver.templates.errors import TemplateError
from solver.templates.figures import SVG, is_drawing, is_safe
from solver.templates.yaml_tree import read_pasted_yaml

MAX_BYTES = 10_000_000
MAX_KEPT = 300_000
MAX_DEPTH = 40

_XML_STARTS = (b"<", codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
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


def count_figures(*, source: str) -> int:
    try:
        _, tree, _ = read_pasted_yaml(source, "template")
    except TemplateError:
        return 0
    figures = tree.get("figures") if isinstance(tree, dict) else None
    return len(figures) if isinstance(figures, list) else 0


def remove_figure(*, source: str, index: int) -> str:
    document, tree = open_document(source)
    if isinstance(tree.get("figures"), list) and 0 <= index < len(tree["figures"]):
        del document["figures"][index]
    return write_document(document)


def make_svg(*, data: bytes, most: int = MAX_KEPT) -> str:
    """A picture of over `most` bytes is made smaller."""
    is_text = data.removeprefix(codecs.BOM_UTF8).lstrip().startswith(_XML_STARTS)
    if len(data) > (MAX_KEPT if is_text else MAX_BYTES):
        raise FigureError(
            say("An SVG is limited to 300 kB, and another image to 10 MB. Make it smaller.")
        )
    try:
        if is_text:
            return _sanitise(fromstring(data.lstrip()))
        return _wrap(fit_picture(data=data, most=most))
    except (ParseError, DefusedXmlException, LookupError, ValueError):
        raise FigureError(
            say(
                "The file is not a readable SVG, PNG, JPEG or GIF image. Save it as plain SVG with "
                "no entities, or with under 30 million pixels."
            )
        ) from None


def _wrap(picture: Picture) -> str:
    width, height = picture.size
    address = f"data:image/{picture.kind};base64,{base64.b64encode(picture.data).decode()}"
    image = f'<image width="{width}" height="{height}" href="{address}"/>'
    return f'<svg xmlns="{SVG[1:-1]}" viewBox="0 0 {width} {height}">\n{image}</svg>'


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
