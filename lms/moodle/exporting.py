"""Variants of a problem as Moodle's cloze questions."""

import base64
import html
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, islice
from random import Random
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markdown_it import MarkdownIt
from markdown_it.token import Token

from problems.rendering import parse_markdown
from solver.language import Text, phrase, say
from solver.parts.base import Part
from solver.parts.choice import ChoicePart
from solver.parts.quantity import QuantityPart
from solver.solutions.working import work_solution
from solver.templates.loading import Template
from solver.variants.apart import draw_apart, identify_draw
from solver.variants.variant import Variant
from solver.variants.wording import draw_figures, fill

MAX_VARIANTS = 200

ALWAYS_LOST = phrase(
    en="Moodle takes a bare number in the unit shown. It gives no follow-through marks and names "
    "no slip, and it does not forgive rounding outside the tolerance.",
    fr="Moodle attend un nombre seul, dans l'unité affichée. Il ne compte pas les erreurs "
    "reportées, ne nomme aucune erreur, et ne tolère pas un arrondi hors de la tolérance.",
)
FORMULAS_LOST = phrase(
    en="{title}: Moodle cannot mark formulas, so parts {parts} are shown but earn nothing.",
    fr="{title} : Moodle ne sait pas corriger une formule, donc les questions {parts} sont "
    "affichées sans rapporter de points.",
)
POINTS_ROUNDED = phrase(
    en="{title}: the points of its parts are rounded to whole numbers.",
    fr="{title} : les points de ses questions sont arrondis à des entiers.",
)
SEVERAL_DIFFER = phrase(
    en="{title}: Moodle gives partial credit for a multiple choice.",
    fr="{title} : Moodle donne une part des points pour un choix multiple.",
)
FIGURES_LOST = phrase(
    en="{title}: Moodle does not count significant figures.",
    fr="{title} : Moodle ne compte pas les chiffres significatifs.",
)
ON_PAPER = phrase(en="(Not marked here.)", fr="(Non notée ici.)")


@dataclass(frozen=True)
class _Writer:
    variant: Variant
    lang: str

    def html(self, text: Text | str, *, inline: bool = False) -> str:
        markdown = text if isinstance(text, str) else fill(text, self.variant, self.lang)
        tokens = parse_markdown(markdown, self.lang, inline=inline)
        # An author's text must not open an answer box.
        return re.sub(r"\{(?=\d*:|#)", "&#123;", _HTML.renderer.render(tokens, _HTML.options, {}))


def list_losses(*, templates: Sequence[Template], lang: str) -> list[str]:
    losses = [ALWAYS_LOST[lang]]
    for template in templates:
        parts = list(template.parts.values())
        formulas = ", ".join(str(n) for n, part in enumerate(parts, 1) if part.kind == "expression")
        applies = (
            (FORMULAS_LOST, formulas),
            (POINTS_ROUNDED, any(part.points % 1 for part in parts)),
            (SEVERAL_DIFFER, any(part.kind == "multiple_choice" for part in parts)),
            (FIGURES_LOST, any(isinstance(p, QuantityPart) and p.figures for p in parts)),
        )
        losses += [
            loss.format(title=template.title, parts=formulas)[lang] for loss, on in applies if on
        ]
    return losses


def draw_variants(*, template: Template, seed: int) -> Iterator[Variant]:
    random, taken = Random(f"{seed}:{template.slug}"), set[str]()
    while True:
        variant = draw_apart(template, (int(random.random() * 2**53) for _ in count()), taken)[1]
        taken.add(identify_draw(variant.stored_draw()))
        yield variant


def write_bank(
    *,
    templates: Sequence[Template],
    variants: int,
    lang: str,
    seed: int,
    report: Callable[[int, int], None] | None = None,
) -> bytes:
    """A category for each problem, to draw a random question from. Raises ValueError."""
    if not 1 <= variants <= MAX_VARIANTS:
        raise ValueError(say("Ask for 1 to {max_variants} variants.", max_variants=MAX_VARIANTS))
    quiz = Element("quiz")
    for template in templates:
        if all(part.kind == "expression" for part in template.parts.values()):
            raise ValueError(
                say("{slug} only asks for formulas, which Moodle cannot mark.", slug=template.slug)
            )
        title, drawn = template.title[lang], draw_variants(template=template, seed=seed)
        heading = SubElement(quiz, "question", type="category")
        _add_text(heading, "category", f"$course$/top/{title.replace('/', '//')}")
        for number, variant in enumerate(islice(drawn, variants), start=1):
            _add_question(quiz, _Writer(variant, lang), f"{title} {number}")
            if report:
                report(number, variants)
    indent(quiz)
    return bytes(tostring(quiz, "utf-8", xml_declaration=True))


def _add_question(quiz: Element, writer: _Writer, name: str) -> None:
    question, template, lang = (
        SubElement(quiz, "question", type="cloze"),
        writer.variant.template,
        writer.lang,
    )
    _add_text(question, "name", name)
    files: list[str] = []
    blocks = [writer.html(template.statement)]
    blocks += [_image(files, f.svg, f.alt) for f in draw_figures(writer.variant, lang)]
    for number, part in enumerate(template.parts.values(), start=1):
        ask = writer.html(f"**{number}.** {fill(part.ask, writer.variant, lang)}")
        blocks.append(f"{ask}<p>{_blank(writer, part)}</p>")
    _add_text(question, "questiontext", "\n".join(blocks), files)
    files = []
    _add_text(question, "generalfeedback", "\n".join(_solution(writer, files)), files)
    hints = [writer.html(template.hint)] * bool(template.hint) + [
        writer.html(f"**{number}.** {fill(part.hint, writer.variant, lang)}")
        for number, part in enumerate(template.parts.values(), start=1)
        if part.hint
    ]
    if hints:
        _add_text(question, "hint", "\n".join(hints), [])


def _blank(writer: _Writer, part: Part[Any]) -> str:
    reference, weight = writer.variant.references[part.name], max(1, round(part.points))
    if isinstance(part, QuantityPart):
        margin = part.margin_at(writer.variant.values) / part.unit.scale
        value, width = (f"{Decimal(f'{number:.12g}'):f}" for number in (reference["value"], margin))
        label = writer.html(f"${part.tex[writer.lang]} =$", inline=True)
        return f"{label} {{{weight}:NUMERICAL:={value}:{width}}} {html.escape(part.unit.plain)}"
    if not isinstance(part, ChoicePart):
        return ON_PAPER[writer.lang]
    options = [
        "=" * (name in reference["correct"])
        + re.sub(
            r"[&{}~#\\]|^[=%]",
            lambda sign: f"&#{ord(sign[0])};",
            " ".join(writer.html(o.text, inline=True).split()),
        )
        for name, o in zip(reference["order"], part.prompt(reference).options, strict=True)
    ]
    return (
        f"{{{weight}:{'MULTIRESPONSE' if part.several else 'MULTICHOICE_V'}:{'~'.join(options)}}}"
    )


def _solution(writer: _Writer, files: list[str]) -> Iterator[str]:
    def equation(pieces: Sequence[str]) -> str:
        return writer.html(rf"$\displaystyle {' '.join(pieces)}$")

    solution = work_solution(writer.variant, writer.lang)
    yield from map(equation, solution.conversions)
    for number, part in enumerate(solution.parts, start=1):
        yield f"<p><strong>{number}.</strong></p>"
        for working in part.workings:
            yield writer.html(working.explain)
            yield from map(equation, working.lines)
        yield writer.html(part.answer) + writer.html(part.explain)
        for plot in part.plots:
            yield _image(files, plot.svg, "") + writer.html(plot.caption)


def _image(files: list[str], svg: str, alt: str) -> str:
    files.append(svg)
    alt = html.escape(alt).replace("{", "&#123;")
    return f'<p><img src="@@PLUGINFILE@@/figure{len(files)}.svg" alt="{alt}" width="400"></p>'


def _add_text(parent: Element, tag: str, text: str, files: list[str] | None = None) -> None:
    holder = SubElement(parent, tag, {} if files is None else {"format": "html"})
    SubElement(holder, "text").text = text
    for number, svg in enumerate(files or (), start=1):
        file = SubElement(holder, "file", name=f"figure{number}.svg", path="/", encoding="base64")
        file.text = base64.b64encode(svg.encode()).decode()


def _maths(renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    tex = html.escape(tokens[index].content.strip(), quote=False)
    return rf"\({tex}\)" if tokens[index].type == "math_inline" else rf"<p>\[{tex}\]</p>"


_HTML = MarkdownIt("js-default")
for _kind in ("math_inline", "math_inline_double", "math_block"):
    _HTML.add_render_rule(_kind, _maths)
