"""One variant as Typst: its questions with boxes to answer in, or its worked solution."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exams.typesetting.maths import print_tex
from exams.typesetting.prose import print_line, print_markdown
from exams.typesetting.source import array, join, literal
from solver.language import NO_TEXT, Text, phrase
from solver.notation.markdown import escape_markdown
from solver.parts.base import Grid, Slot
from solver.solutions.working import Working, work_solution
from solver.variants.showing import fill_grid
from solver.variants.variant import Variant
from solver.variants.wording import draw_figures, fill

ANSWER_AS = phrase(en="Answer: {precision}.", fr="Réponse : {precision}.")
IN_SI = phrase(en="The values in SI units:", fr="Les données en unités SI :")


@dataclass(frozen=True)
class Margin:
    """What stands on either side of a part."""

    number: str
    points: str


def print_questions(*, variant: Variant, lang: str, margins: Sequence[Margin]) -> str:
    template = variant.template
    statement = print_markdown(fill(template.statement, variant, lang), lang)
    blocks = [f"block(sticky: true, width: 100%, {statement})"]
    blocks += [f"drawing({literal(figure.svg)})" for figure in draw_figures(variant, lang)]
    for (name, part), margin in zip(template.parts.items(), margins, strict=True):
        prompt = part.prompt(variant.references[name])
        body = [print_markdown(fill(part.ask, variant, lang), lang)]
        stated = escape_markdown(prompt.precision[lang])
        precision = ANSWER_AS.format(precision=stated) if stated else NO_TEXT
        if guidance := (prompt.on_paper or prompt.guidance).then(precision):
            body.append(f"aside({print_markdown(guidance[lang], lang, inline=True)})")
        if prompt.options:
            body.append(_options([fill(o.text, variant, lang) for o in prompt.options], lang))
        elif prompt.grid:
            body.append(_grid(fill_grid(prompt.grid, variant), lang))
        elif prompt.boxes:
            body.append(f"answer-boxes({array(_label(tex, lang) for tex in prompt.boxes)})")
        else:
            height = "15mm" if part.is_long else "10mm"
            body.append(f"answer-box({_label(prompt.label, lang)}, {height})")
        blocks.append(_part(margin, body, "false"))
    return join(blocks)


def print_solution(*, variant: Variant, lang: str, margins: Sequence[Margin]) -> str:
    solution = work_solution(variant, lang)
    blocks = [print_markdown(fill(variant.template.statement, variant, lang), lang)]
    if solution.conversions:
        blocks += [f"aside({literal(IN_SI[lang])})", *map(print_line, solution.conversions)]
    for part, margin in zip(solution.parts, margins, strict=True):
        body = [
            f"asked({print_markdown(part.ask, lang)})",
            *(block for working in part.workings for block in _print_working(working, lang)),
            f"result({print_markdown(part.answer, lang)})",
            print_markdown(part.explain, lang),
            *(
                f"drawing({literal(plot.svg)}, caption: {print_markdown(plot.caption, lang)})"
                for plot in part.plots
            ),
        ]
        blocks.append(_part(margin, body, "true"))
    return join(blocks)


def _print_working(working: Working, lang: str) -> Iterator[str]:
    yield print_markdown(working.explain, lang)
    yield from map(print_line, working.lines[:-1])
    if trials := working.trials:
        headings = array(print_markdown(text, lang, inline=True) for text in trials.headings)
        yield f"chart({array([headings, *(array(map(literal, row)) for row in trials.rows)])})"
    yield print_line(working.lines[-1])


def _label(tex: Text, lang: str) -> str:
    return f"math.equation({print_tex(tex[lang] + ' =')})" if tex else "[]"


def _grid(grid: Grid, lang: str) -> str:
    def cell(text: Text) -> str:
        return print_markdown(text[lang], lang, inline=True)

    def slot(each: Slot) -> str:
        return (
            f"blank-cell({cell(each.shown)})"
            if each.is_asked
            else f"given-cell({cell(each.shown)})"
        )

    rows = [array([cell(row.label), *map(slot, row.slots)]) for row in grid.rows]
    headings = [array(["[]", *map(cell, grid.headings)])] if grid.headings else []
    return f"answer-grid({array([*headings, *rows])})"


def _options(texts: list[str], lang: str) -> str:
    return f"options({array(print_markdown(text, lang, inline=True) for text in texts)})"


def _part(margin: Margin, body: list[str], breakable: str) -> str:
    return f"part({literal(margin.number)}, {literal(margin.points)}, {breakable}, {join(body)})"
