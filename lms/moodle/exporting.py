"""Variants of a problem as Moodle's cloze questions."""

import base64
import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, islice
from random import Random
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markdown_it import MarkdownIt
from markdown_it.token import Token

from problems.rendering import parse_markdown
from solver.language import NO_TEXT, Text, phrase, say
from solver.parts.base import Alternative, Grid, Part, Slot, Solved
from solver.parts.choice import ChoicePart
from solver.parts.quantity import QuantityPart, list_quantities
from solver.parts.text import TextPart
from solver.solutions.working import work_solution
from solver.templates.loading import Template
from solver.units.unit import Unit
from solver.variants.apart import draw_apart, identify_draw
from solver.variants.showing import fill_grid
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
WORDS_DIFFER = phrase(
    en="{title}: Moodle takes only the listed spellings of a text, and asks about no typo.",
    fr="{title} : Moodle n'accepte que les orthographes prévues d'un texte, et ne signale aucune "
    "faute de frappe.",
)
CELLS_DIFFER = phrase(
    en="{title}: Moodle marks each value of a vector or a table on its own, for one point at "
    "least.",
    fr="{title} : Moodle note à part chaque valeur d'un vecteur ou d'un tableau, sur un point au "
    "moins.",
)
OTHERS_LOST = phrase(
    en="{title}: Moodle drops the other accepted answers of a vector, a table or a multiple "
    "choice, and those of another dimension.",
    fr="{title} : Moodle ne garde pas les autres réponses acceptées d'un vecteur, d'un tableau ou "
    "d'un choix multiple, ni celles d'une autre dimension.",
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


@dataclass(frozen=True)
class _Key:
    """An answer that a blank knows."""

    part: Part[Any]
    solved: Solved
    worth: str
    feedback: str

    def write(self, answer: str) -> str:
        return self.worth + answer + (f"#{self.feedback}" if self.feedback else "")


def list_losses(*, templates: Sequence[Template], lang: str) -> list[str]:
    losses = [ALWAYS_LOST[lang]]
    for template in templates:
        parts = list(template.parts.values())
        formulas = ", ".join(str(n) for n, part in enumerate(parts, 1) if not _is_marked(part))
        applies = (
            (FORMULAS_LOST, formulas),
            (POINTS_ROUNDED, any(part.points % 1 for part in parts)),
            (SEVERAL_DIFFER, any(part.kind == "multiple_choice" for part in parts)),
            (FIGURES_LOST, any(each.figures for each in list_quantities(parts))),
            (WORDS_DIFFER, any(part.kind == "text" for part in parts)),
            (CELLS_DIFFER, any(len(part.cells) > 1 for part in parts)),
            (
                OTHERS_LOST,
                any(len(_list_kept(p)) < len(p.alternatives) for p in parts if _is_marked(p)),
            ),
        )
        losses += [
            loss.format(title=template.title, parts=formulas)[lang] for loss, on in applies if on
        ]
    return losses


def _is_marked(part: Part[Any]) -> bool:
    """Whether one of Moodle's blanks can stand for it. Any other kind is shown, and not marked."""
    return all(isinstance(cell, QuantityPart | ChoicePart | TextPart) for cell in part.cells)


def _list_kept(part: Part[Any]) -> list[Alternative]:
    if part.cells != (part,) or part.kind == "multiple_choice":
        return []
    dimensions = [each.unit.dimension for each in list_quantities([part])]
    return [
        other
        for other in part.alternatives
        if [each.unit.dimension for each in list_quantities([other.part])] == dimensions
    ]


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
        if not any(map(_is_marked, template.parts.values())):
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
        blocks.append(ask + _blanks(writer, part))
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


def _blanks(writer: _Writer, part: Part[Any]) -> str:
    if not _is_marked(part):
        return f"<p>{ON_PAPER[writer.lang]}</p>"
    weight = max(1, round(part.points / len(part.cells)))
    blanks = [_blank(writer, cell, weight) for cell in part.cells]
    if grid := part.prompt(writer.variant.references[part.name]).grid:
        return _table(writer, fill_grid(grid, writer.variant), iter(blanks))
    for index, cell in enumerate(list_quantities([part])):
        label = writer.html(f"${cell.tex[writer.lang]} =$", inline=True)
        blanks[index] = f"{label} {blanks[index]} {html.escape(cell.unit.plain)}"
    return "".join(f"<p>{blank}</p>" for blank in blanks)


def _table(writer: _Writer, grid: Grid, blanks: Iterator[str]) -> str:
    def line(tag: str, first: Text, cells: Iterable[str]) -> str:
        others = "".join(f"<{tag}>{cell}</{tag}>" for cell in cells)
        return f"<tr><th>{writer.html(first, inline=True)}</th>{others}</tr>"

    def slot(each: Slot) -> str:
        shown = writer.html(each.shown, inline=True)
        return f"{next(blanks)} {shown}".strip() if each.is_asked else shown

    headings = line("th", NO_TEXT, (writer.html(text, inline=True) for text in grid.headings))
    rows = "".join(line("td", row.label, map(slot, row.slots)) for row in grid.rows)
    return f"<table>{headings * bool(grid.headings)}{rows}</table>"


def _blank(writer: _Writer, part: Part[Any], weight: int) -> str:
    keys = _list_keys(writer, part)
    if isinstance(part, QuantityPart):
        kind, answers = "NUMERICAL", [key.write(_number(key, part.unit)) for key in keys]
    elif isinstance(part, ChoicePart):
        kind = "MULTIRESPONSE" if part.several else "MULTICHOICE_V"
        answers = list(_list_options(writer, keys))
    else:
        kind = (
            "SHORTANSWER_C" if isinstance(part, TextPart) and part.matches_case else "SHORTANSWER"
        )
        answers = [
            # Unescaped, a star would stand for any text.
            key.write(_escape(text).replace("*", r"\*"))
            for key in keys
            for text in key.part.list_spellings(key.solved.reference)
        ]
    return f"{{{weight}:{kind}:{'~'.join(answers)}}}"


def _list_keys(writer: _Writer, part: Part[Any]) -> list[_Key]:
    """Moodle takes the first that matches, so the largest share comes first."""
    reference, values = part.find_reference(writer.variant.references), writer.variant.values
    keys = [_Key(part, Solved(reference, values), "=", "")]
    for other in sorted(_list_kept(part), key=lambda each: -each.share):
        if solved := other.solve(reference, values):
            feedback = _escape(writer.html(other.feedback, inline=True))
            keys.append(_Key(other.part, solved, f"%{round(100 * other.share)}%", feedback))
    return keys


def _number(key: _Key, unit: Unit) -> str:
    found = key.part.find_range(*key.solved)
    assert found is not None
    value = found.value if found.unit == unit else unit.from_si(found.unit.to_si(found.value))
    width = found.width * found.unit.scale / unit.scale
    return ":".join(f"{Decimal(f'{number:.12g}'):f}" for number in (value, width))


def _list_options(writer: _Writer, keys: list[_Key]) -> Iterator[str]:
    part, reference = keys[0].part, keys[0].solved.reference
    for name, option in zip(reference["order"], part.prompt(reference).options, strict=True):
        text = _escape(writer.html(option.text, inline=True))
        yield next((k.write(text) for k in keys if name in k.solved.reference["correct"]), text)


def _escape(text: str) -> str:
    return re.sub(r"[&{}~#\\]|^[=%]", lambda sign: f"&#{ord(sign[0])};", " ".join(text.split()))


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
