"""MathML, as generators of quizzes write it, as TeX."""

import re

from bs4 import Tag

from lms.moodle.bank_file import UnconvertibleError
from solver.language import say

_ROWS = ("math", "mrow", "mstyle", "mpadded", "mtd")
_SHAPES = {
    ("mfrac", 2): r"\frac{{{0}}}{{{1}}}",
    ("msup", 2): "{{{0}}}^{{{1}}}",
    ("msub", 2): "{{{0}}}_{{{1}}}",
    ("msubsup", 3): "{{{0}}}_{{{1}}}^{{{2}}}",
    ("munderover", 3): "{0}_{{{1}}}^{{{2}}}",
    ("munder", 2): r"\underset{{{1}}}{{{0}}}",
    ("mover", 2): r"\overset{{{1}}}{{{0}}}",
    ("mroot", 2): r"\sqrt[{1}]{{{0}}}",
}
_SIGNS = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim "}


def convert_mathml(element: Tag) -> str:
    if source := element.find("annotation", attrs={"encoding": re.compile("(?i)tex")}):
        return source.get_text()
    name, children = element.name, element.find_all(recursive=False)
    if name in ("mi", "mn", "mo", "mtext"):
        return _convert_token(name, element.get_text())
    if name == "semantics" and children:
        return convert_mathml(children[0])
    parts = [convert_mathml(child) for child in children]
    if (name, len(parts)) in _SHAPES:
        return _SHAPES[name, len(parts)].format(*parts)
    if name in _ROWS:
        return " ".join(parts)
    match name:
        case "mspace":
            return r"\, " + " ".join(parts)
        case "msqrt":
            return rf"\sqrt{{{' '.join(parts)}}}"
        case "mfenced":
            left, right = str(element.get("open", "(")), str(element.get("close", ")"))
            return _escape(left) + ", ".join(parts) + _escape(right)
        case "mtr":
            return " & ".join(parts)
        case "mtable":
            return r"\begin{matrix}" + r" \\ ".join(parts) + r"\end{matrix}"
    raise UnconvertibleError(
        say("Its MathML holds <{tag}>. Write the formula in LaTeX.", tag=name[:40])
    )


def _convert_token(name: str, text: str) -> str:
    is_word = name == "mi" and len(text.strip()) > 1 and text.strip().isalpha()
    if name == "mtext" or (name == "mn" and "," in text):
        return rf"\text{{{_escape(text)}}}"
    return rf"\operatorname{{{text.strip()}}}" if is_word else _escape(text.strip())


def _escape(text: str) -> str:
    visible = re.sub("[\u2061-\u2064]", "", text)
    return re.sub(r"[\\^~{}#&_]", lambda sign: _SIGNS.get(sign[0], "\\" + sign[0]), visible)
