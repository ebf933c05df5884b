"""Help for whoever is stuck: which quantity to find next, then its law, then its line."""

from collections.abc import Collection, Sequence

from solver.formulas.expansion import body_of, expand
from solver.formulas.tree import Name, names_in
from solver.formulas.typesetting import Typesetter
from solver.graph.model import Step
from solver.language import LANGUAGES, NO_TEXT, Text, in_any_language, phrase
from solver.notation.symbols import default_tex
from solver.templates.placeholders import replace_placeholders
from solver.units.usual import usual_name
from solver.variants.variant import Variant
from solver.variants.wording import fill, formula_tex, in_this_case, premise_tex
from solver.working.lines import Line
from solver.working.progress import follow_progress, list_needed, list_results
from solver.working.shown import find_shown

RUNGS = 3

FIND = phrase(en="Find {symbol} next.", fr="Cherchez maintenant {symbol}.")
FIND_KIND = phrase(
    en="Find {kind} next, which we call {symbol}.",
    fr="Cherchez maintenant {kind}, que nous noterons {symbol}.",
)
IN_GENERAL = phrase(en="In general terms, it is ${law}$.", fr="Sa forme générale est ${law}$.")
DEPENDS = phrase(en="It follows from {symbols}.", fr="On l'obtient à partir de {symbols}.")
ON_LINE = phrase(en="{symbol} is your line {line}.", fr="{symbol} est votre ligne {line}.")


def find_next_step(
    variant: Variant,
    part: str,
    lines: Sequence[Line],
    *,
    solved: Collection[str] = (),
    given_away: Collection[str] = (),
) -> str:
    """The first that the part needs and the working has wrong, or else lacks; or nothing."""
    template = variant.template
    reached = follow_progress(template, lines)
    known = {name for name, reach in reached.items() if reach.is_right}
    known.update(given_away, list_needed(template, solved))
    needed = list_needed(template, list_results(template.parts[part]))
    missing = [name for name in needed if name not in known]
    return min(missing, key=lambda name: name not in reached, default="")


def word_rung(variant: Variant, step: str, rung: int, lines: Sequence[Line]) -> Text:
    """In Markdown. No rung holds the value of a step."""
    word = (_name_quantity, _state_law, _give_line)[rung - 1]
    own = variant.template.graph.steps[step]
    return Text({lang: word(variant, own, lines, lang) for lang in LANGUAGES})


def _name_quantity(variant: Variant, step: Step, lines: Sequence[Line], lang: str) -> str:
    shown, kind = (
        find_shown(variant.template, lang).symbol(step.name),
        usual_name(step.measure.dimension),
    )
    message = FIND_KIND if kind and not shown else FIND
    return message.format(kind=kind, symbol=f"${(shown or step.tex)[lang]}$")[lang]


def _state_law(variant: Variant, step: Step, lines: Sequence[Line], lang: str) -> str:
    graph, told = variant.template.graph, find_shown(variant.template, lang).values

    def hide(name: str, form: str, is_inside_maths: bool) -> str:
        is_secret = name in graph.quantities and name not in told and form in ("", "value")
        return f"[[{name}:symbol]]" if is_secret else f"[[{name}:{form}]]".replace(":]]", "]]")

    words = in_any_language(replace_placeholders(step.explain[lang], hide))
    law = in_any_language(fill(words, variant, lang)) if step.explain else _write_law(step, lang)
    needs = [n for n in names_in(in_this_case(step.formula, variant)) if n in graph.quantities]
    symbols = ", ".join(f"${graph.quantities[name].tex[lang]}$" for name in needs)
    whole = law.then(DEPENDS.format(symbols=symbols) if needs else NO_TEXT)
    return whole[lang] or _give_line(variant, step, lines, lang)


def _write_law(step: Step, lang: str) -> Text:
    bodies = (body_of(call.operator, len(call.arguments)) for call in step.calls[:1])
    law = next(filter(None, bodies), None)
    return IN_GENERAL.format(law=Typesetter(lang, default_tex).tex(expand(law))) if law else NO_TEXT


def _give_line(variant: Variant, step: Step, lines: Sequence[Line], lang: str) -> str:
    template = variant.template
    is_solved_for = step.premises and not isinstance(step.formula, Name)
    equations = [
        premise_tex(p, variant, lang) for p in step.premises if p.function and is_solved_for
    ]
    words = [f"$\\displaystyle {tex}$." for tex in (*equations, formula_tex(step, variant, lang))]
    shown = find_shown(template, lang)
    for line in lines:
        for name, _ in line.steps:
            if name in step.needs and name in template.graph.steps and not shown.symbol(name):
                symbol = f"${template.graph.steps[name].tex[lang]}$"
                words.append(ON_LINE.format(symbol=symbol, line=line.number)[lang])
    return " ".join(dict.fromkeys(words))
