import pytest

from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from tests.support.templates import template_of, textbook

FLOW = template_of("""
    givens:
      V: {value: 5}
    steps:
      Re: 100*V + 7
    parts:
      - {name: Re, ask: Find.}
      - name: regime
        kind: text
        ask: Which?
        cases:
          - {when: Re < 2300, answer: {en: [laminar, streamline flow], fr: laminaire}}
          - {answer: turbulent}
""")


def verdicts(keys, texts):
    variant = textbook(template_of(f"parts: [{{name: w, kind: text, ask: Name., {keys}}}]"))
    return {t: mark_answer(variant, Answer("w", t, "en")).verdict for t in texts.split("|")}


@pytest.mark.parametrize(
    ("keys", "verdict", "texts"),
    [
        ("answer: laminar", "correct", "Laminar.| LAMINAR |laminar flow|it is laminar|“laminar”"),
        ("answer: laminar", "invalid", "laminer|lamniar|laminnar|fully laminar|?"),
        ("answer: laminar", "incorrect", "turbulent|not laminar|laminar or turbulent|.*r|flow"),
        ("answer: échangeur à plaques", "correct", "l'echangeur a plaque|Un Échangeur-à-plaques"),
        ("answer: counter-flow", "correct", "counterflow|counter flow|a counterflow"),
        ("answer: counter-flow", "incorrect", "cross flow|parallel flow"),
        ("answer: Reynolds number", "correct", "reynolds|the Reynolds number|nombre de Reynolds"),
        ("answer: Stokes law", "correct", "Stokes' law|Stokes's law|loi de Stokes"),
        ("answer: Stokes law", "incorrect", "Stokes number"),
        ("answer: absorption", "incorrect", "adsorption"),
        ("answer: conduction", "incorrect", "convection"),
        ("answer: symmetric", "incorrect", "asymmetric"),
        ("answer: compressible", "incorrect", "incompressible"),
        ("answer: CO2", "correct", "CO₂|co2|CO 2"),
        ("answer: CO2", "incorrect", "CO3|CO"),
        ("answer: Cl-", "incorrect", "Cl|Cl+"),
        ("answer: A36", "incorrect", "36|A37"),
        ("answer: A", "correct", "a"),
        ("answer: CO, match_case: true", "incorrect", "Co|co"),
        ("answer: ferrite, wrong: ferrule", "incorrect", "ferrule"),
        ("answer: boiler, wrong: [broiler]", "incorrect", "broiler"),
        ("answer: Bernoulli, typos: accept", "correct", "Bernouilli|bernouli"),
        ("answer: Bernoulli, typos: refuse", "incorrect", "Bernouilli"),
    ],
)
def test_words_are_marked_as_a_teacher_would(keys, verdict, texts):
    assert verdicts(keys, texts) == dict.fromkeys(texts.split("|"), verdict)


def test_key_follows_the_draw_and_being_asked_tells_nothing():
    def mark(speed, text):
        return mark_answer(textbook(FLOW, V=speed), Answer("regime", text, "fr")).verdict

    texts = ("écoulement laminaire", "turbulent", "turbulant", "laminar turbulent")
    assert [mark(5, text) for text in texts] == ["correct", "incorrect", "invalid", "incorrect"]
    assert [mark(50, text) for text in texts] == ["incorrect", "correct", "invalid", "incorrect"]


def test_word_follows_through_from_a_wrong_number():
    wrong = [Answer("Re", "5070", "en")]
    mark = mark_answer(textbook(FLOW), Answer("regime", "turbulent", "en"), wrong)
    assert (mark.verdict, mark.follows) == ("incorrect", ("Re",))


def test_typed_words_stay_text():
    mark = mark_answer(textbook(FLOW), Answer("regime", "$x$ *b* [a](b)", "en"))
    assert mark.read_as["en"] == r"\$x\$ \*b\* \[a\](b)"


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ("points: 1", "needs its “answer”"),
        ("answer: []", "Give a spelling"),
        ("answer: '[[x]]'", "use “cases”"),
        ("answer: '...'", "Nobody could type"),
        ("cases: [{answer: a}, {answer: b}]", "Only the last case"),
        ("cases: [{when: y > 1, answer: a}]", "“y”"),
        ("cases: [{when: 2 > 1, answer: a, text: b}]", "Use: when, answer"),
        ("answer: a, typos: yes", "ask, accept, refuse"),
    ],
)
def test_author_is_told_what_to_mend(keys, told):
    with pytest.raises(TemplateError, match=told):
        verdicts(keys, "a")
