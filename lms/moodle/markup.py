"""Moodle's HTML, Markdown and plain text as our Markdown."""

import html
import re
from collections.abc import Callable
from typing import Any

from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from markdownify import MarkdownConverter

from exams.typesetting.maths import print_tex
from exams.typesetting.source import PrintError
from lms.moodle.bank_file import UnconvertibleError
from lms.moodle.html_meaning import make_images_of_drawings, spell_out
from lms.moodle.mathml import convert_mathml
from solver.language import say
from solver.templates.placeholders import replace_placeholders

_MATHS = re.compile(
    r"(?s)\\\((.{1,3000}?)\\\)|\\\[(.{1,3000}?)\\\]|\$\$(.{1,3000}?)\$\$|\[tex\](.{1,3000}?)\[/tex\]"
    r"|(\\begin\{(?:equation|align|eqnarray)\*?\}.{1,3000}?\\end\{(?:equation|align|eqnarray)\*?\})"
)
# What MathJax knows and our typesetter does not.
_RESPELT = {
    r"\\[mh]box(?![a-zA-Z])": r"\\text",
    r"\\(?:tiny|small|normalsize|[lL]arge|LARGE|[hH]uge|nonumber|notag)(?![a-zA-Z])": "",
    r"\\(?:label|tag)\{[^{}]*\}|\\(?:begin|end)\{equation\*?\}": "",
    r"\\(begin|end)\{(?:align|eqnarray)\*?\}": r"\\\1{aligned}",
    r"&\s*=\s*&": "&=",
    r"\\AA(?![a-zA-Z])": r"\\text{Å}",
    # A bar would end the cell of a table. Those that rule an array are spared.
    r"\\\|": r"\\Vert ",
    r"\|(?![lcr|]*\})": r"\\vert ",
}
_WORDS_WITH_VALUE = re.compile("(\\\\text[a-z]{0,2})\\{([^{}]*\ue000[^{}]*)\\}")
_RAISED_VALUE = re.compile(
    "(?<![_^])(\ue000\\d+\ue001)(?=\\s*\\^(?!\\s*\\{?\\s*(?:\\\\circ|o\\b)))"
)
_HELD = re.compile("\ue000(\\d+)\ue001")
_TAG = re.compile(r"</?(?:br|span|b|i|strong|em|p|div|font)\b[^<>]*>")
_MARKDOWN = MarkdownIt("commonmark").enable("table")


class Markup:
    """Maths and placeholders are held aside under markers, while the rest is converted."""

    def __init__(self, notes: list[str]) -> None:
        self._held: list[str] = []
        self._notes = notes

    def hold(self, markdown: str) -> str:
        self._held.append(markdown)
        return f"\ue000{len(self._held) - 1}\ue001"

    def convert(self, text: str, form: str, show_image: Callable[[str, str], str]) -> str:
        text = re.sub(r"^<!\[CDATA\[|\]\]>$", "", text)
        if form == "markdown":
            text = re.sub(r"(?s)\\(\\[(\[].{1,3000}?)\\(\\[)\]])", r"\1\2", text)
        text = _MATHS.sub(self._hold_maths, text)
        if form == "markdown":
            text = _MARKDOWN.render(text).replace("\n", " \n")
        elif form == "plain_text":
            text = html.escape(text).replace("\n", "<br>")
        elif form == "moodle_auto_format" and "<br" not in text and "<p" not in text:
            text = text.replace("\n", "<br>")
        page = BeautifulSoup(make_images_of_drawings(text), "html.parser")
        self._notes += spell_out(page)
        for maths in page.find_all("math"):
            maths.replace_with(self._hold_tex(convert_mathml(maths)))
        markdown = _Converter(self, show_image).convert_soup(page)
        markdown = re.sub(
            r"(?m)^(\ue000\d+\ue001)[ ]*$",
            self._set_alone,
            markdown.replace("\ue001\ue000", "\ue001\u200b\ue000"),
        )
        markdown = re.sub(r"(?m)(?<=\S) {2,}\n(?=[ \u00a0]*\S)", "\\\\\n", markdown)
        return re.sub(r"\n\s*\n", "\n\n", re.sub(r"(?m) +$", "", self.release(markdown))).strip()

    def release(self, text: str) -> str:
        return _HELD.sub(lambda marker: self._held[int(marker[1])], text)

    def _set_alone(self, line: re.Match[str]) -> str:
        held = self.release(line[1])
        is_alone = not (
            line.string[: line.start()][-2:].strip() or line.string[line.end() :][:2].strip()
        )
        return f"${held}$" if is_alone and held.startswith("$") and "=" in held else line[0]

    def _hold_maths(self, match: re.Match[str]) -> str:
        written = html.unescape(_TAG.sub(" ", next(filter(None, match.groups()))))
        return html.escape(self._hold_tex(written))

    def _hold_tex(self, written: str) -> str:
        if any("[[" not in self._held[int(n)] for n in _HELD.findall(written)):
            raise UnconvertibleError(say("An answer box stands inside a formula."))
        tex = " ".join(self.release(_respell(written)).split())
        tex = re.sub(r"(?<!\\)([%$])", r"\\\1", tex).removesuffix("\\") if tex else "{}"
        try:
            print_tex(replace_placeholders(tex, lambda *_: "1"))
        except PrintError:
            self._notes.append(
                say(
                    "The LaTeX “{tex}” cannot be typeset, and is shown as it is written.",
                    tex=tex[:40],
                )
            )
            return written
        return self.hold(f"${tex}$")


def _respell(tex: str) -> str:
    for pattern, replacement in _RESPELT.items():
        tex = re.sub(pattern, replacement, tex)
    # A value may be shown as 2 × 10⁶, which cannot stand in \text, nor take a power as it is.
    tex = _WORDS_WITH_VALUE.sub(
        lambda words: _HELD.sub(lambda value: f"}}{value[0]}{words[1]}{{", words[0]), tex
    )
    return _HELD.sub(lambda value: f"{{{value[0]}}}", _RAISED_VALUE.sub(r"(\1)", tex))


class _Converter(MarkdownConverter):
    def __init__(self, markup: Markup, show_image: Callable[[str, str], str]) -> None:
        super().__init__(
            escape_misc=True, heading_style="atx", table_infer_header=True, bullets="-"
        )
        self._markup, self._show_image = markup, show_image

    def escape(self, text: str, parent_tags: Any) -> str:
        escaped: str = super().escape(text, parent_tags)  # type: ignore[misc]
        return re.sub(r"\\([=+])(?<!^..)(?<!\n..)", r"\1", escaped).replace("$", r"\$")

    def convert_img(self, el: Any, text: str, parent_tags: Any) -> str:
        return self._show_image(el.get("src", ""), el.get("alt", ""))

    def convert_b(self, el: Any, text: str, parent_tags: Any) -> str:
        return self._stress(el, text, "**")

    def convert_i(self, el: Any, text: str, parent_tags: Any) -> str:
        return self._stress(el, text, "*")

    convert_strong, convert_em = convert_b, convert_i

    def convert_sub(self, el: Any, text: str, parent_tags: Any) -> str:
        return self._script(el.get_text(), "_")

    def convert_sup(self, el: Any, text: str, parent_tags: Any) -> str:
        return self._script(el.get_text(), "^")

    def _script(self, text: str, sign: str) -> str:
        pieces = [
            p if _HELD.fullmatch(p) else rf"\text{{{p}}}"
            for p in re.split("(\ue000\\d+\ue001)", re.sub(r"[\\{}#&_^~]", "", text))
            if p.strip()
        ]
        tex = self._markup.release("".join(pieces)).replace("$", "").replace("%", r"\%")
        return self._markup.hold(f"${{}}{sign}{{{tex}}}$") if tex else ""

    @staticmethod
    def _stress(el: Any, text: str, marks: str) -> str:
        """Left out where Markdown would show the marks: against a word, or round a lone formula."""
        before, after = (
            getattr(side, "text", "") for side in (el.previous_sibling, el.next_sibling)
        )
        body = text.strip()
        if not re.search(r"[^\W\d]", body) or re.search(r"[\n*]", body):
            return text
        marked = text.replace(body, f"{marks}{body}{marks}", 1)
        touches = (marked[0] == "*" and before[-1:].strip()) or (
            marked[-1] == "*" and re.match(r"[\w\ue000]", after)
        )
        return text if touches else marked
