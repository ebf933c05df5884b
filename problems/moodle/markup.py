"""Moodle's HTML, Markdown and plain text as our Markdown."""

import html
import re
from collections.abc import Callable
from typing import Any

from markdown_it import MarkdownIt
from markdownify import MarkdownConverter

from problems.moodle.bank_file import UnconvertibleError
from problems.printing.maths import print_tex
from problems.printing.source import PrintError
from solver.graph.fields import MAX_TEXT
from solver.language import say
from solver.templates.placeholders import replace_placeholders

_MATHS = re.compile(
    r"(?s)\\\((.{1,3000}?)\\\)|\\\[(.{1,3000}?)\\\]|\$\$(.{1,3000}?)\$\$|\[tex\](.{1,3000}?)\[/tex\]"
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
        if len(text) > 25 * MAX_TEXT:
            raise UnconvertibleError(say("A text is too long."))
        text = _MATHS.sub(self._hold_maths, re.sub(r"^<!\[CDATA\[|\]\]>$", "", text))
        if form == "markdown":
            text = _MARKDOWN.render(text).replace("\n", " \n")
        elif form == "plain_text":
            text = html.escape(text).replace("\n", "<br>")
        elif form == "moodle_auto_format" and "<br" not in text and "<p" not in text:
            text = text.replace("\n", "<br>")
        markdown = _Converter(self, show_image).convert(text)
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
        if any("[[" not in self._held[int(n)] for n in _HELD.findall(written)):
            raise UnconvertibleError(say("An answer box stands inside a formula."))
        tex = " ".join(self.release(_HELD.sub(lambda m: "{" + m[0] + "}", written)).split())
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
            return html.escape(written)
        return self.hold(f"${tex}$")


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
