from decimal import Decimal

import pytest

from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from tests.support.templates import template_of, textbook

BEAM = textbook(
    template_of("""
    givens:
      F: {unit: kN, value: 12}
      L: {unit: m, value: 6}
      a: {unit: m, value: 2}
    steps:
      M: F*a
      Ry: M/L
      Rx: F - Ry
      H: F*cos(90°)
    parts:
      - {name: M, unit: kN*m, ask: Find.}
      - {name: R, kind: vector, unit: kN, components: [Rx, Ry], ask: Find.}
      - {name: S, kind: vector, unit: kN, answer: [H, -8.5*F/12, 0], partial: false, ask: Find.}
      - {name: N, answer: sqrt(Rx^2 + Ry^2), unit: kN, ask: Find.}
      - name: P
        kind: vector
        components: [{answer: F, unit: kN, tolerance: 10%}, {answer: 30°, unit: deg}]
        ask: Find.
""")
)
STATES = textbook(
    template_of("""
    givens:
      T1: {unit: degC, value: 27}
      P1: {unit: kPa, value: 110}
    steps:
      T2: 2*T1
      P2: P1*T2/T1
    parts:
      - name: states
        kind: table
        ask: Fill.
        columns: [{label: T, unit: degC}, {label: P, unit: kPa}, Share]
        rows:
          - {label: One, cells: [[[T1]], '[[P1]]', -]}
          - {label: Two, cells: [T2, P2, {answer: P1/P2, unit: '%'}]}
""")
)


def mark(part, text, lang="en", variant=BEAM, **wrong):
    earlier = [Answer(name, each, lang) for name, each in wrong.items()]
    return mark_answer(variant, Answer(part, text, lang), earlier)


@pytest.mark.parametrize(
    ("part", "lang", "verdict", "texts"),
    [
        ("R", "en", "correct", "(8 kN, 4 kN)|(8; 4) kN|8 kN; 4000 N|[8, 4] kN|<8,4> kN|[8 4] kN"),
        ("R", "en", "correct", "8i + 4j kN|(8i+4j) kN|4j + 8i kN|8 kN i + 4 kN j|8î + 4ĵ kN"),
        ("R", "en", "correct", "8i kN + 4j kN|(8 kN)i + (4 kN)j|8 e_x + 4 e_y kN|8*i+4*j kN"),
        ("R", "en", "correct", "R = (8, 4) kN|Ry = 4 kN, Rx = 8 kN|8 kN and 4 kN|{8i + 4j} kN"),
        ("R", "en", "correct", "(8,000 N, 4,000 N)|(8; 4)×10^3 N|(Rx, Ry) = (8, 4) kN|8kN,4kN"),
        ("R", "en", "correct", r"\begin{pmatrix}8\\4\end{pmatrix}\,\mathrm{kN}|(8; 4)^T kN"),
        ("R", "en", "correct", r"\vec{R} = 8\hat{i} + 4\hat{\jmath}\ \text{kN}|R⃗ = (8; 4) kN"),
        ("R", "fr", "correct", "(8,0 ; 4,0) kN|8,0 kN, 4,0 kN|8,0 ux + 4,0 uy kN|(8 000; 4 000) N"),
        ("R", "en", "incorrect", "(4, 8) kN|Ry = 8 kN; Rx = 4 kN|8i - 4j kN|(8, 4) kW|8i kN"),
        ("R", "en", "invalid", "(8, 4)|8; 4 kN|8 kN|(8, 4, 0) kN|8i + 4i kN|8i + 4k kN|;|()"),
        ("R", "en", "invalid", "(8,400) kN|(8 kN, 4 kN) N|Ry = 4 kN; 8 kN|(8 400) N|(0,5) kN"),
        ("R", "fr", "invalid", "(8,4) kN|(8,0,4,0) kN|8,4 kN|^1,5i^k_"),
        ("R", "en", "correct", "8i^ + 4j^ kN"),
        ("S", "fr", "correct", "(0 ; -8,5 kN ; 0)|-8,5j kN|(0, -8,5, 0) kN|0i − 8,5j + 0k kN"),
        ("S", "fr", "invalid", "(0, -8,5) kN|(0,-8,5) kN"),
        ("S", "en", "invalid", "(0, -8,5) kN"),
        ("P", "en", "correct", "13 kN; 30°|(12000 N, 0.5236 rad)"),
    ],
)
def test_vector_is_read_as_it_is_written_or_not_at_all(part, lang, verdict, texts):
    found = {text: mark(part, text, lang).verdict for text in texts.split("|")}
    assert found == dict.fromkeys(found, verdict)


def test_dollars_in_a_vector_are_not_taken_for_latex():
    source = "parts: [{name: c, kind: vector, unit: $, answer: ['1850 [$]', '5 [$]'], ask: A}]"
    assert mark("c", "$1,850, $5", variant=textbook(template_of(source))).verdict == "correct"


def test_each_right_value_earns_its_share_unless_all_are_needed():
    half = mark("R", "(8; -4) kN")
    assert (half.verdict, half.earned) == ("incorrect", Decimal("0.5"))
    assert half.message["en"] == "Right values: 1 of 2. Wrong or missing: component 2."
    assert half.slip.names == ("sign",)
    assert mark("S", "(0; 8.5; 0) kN").earned == 0


def test_vector_follows_through_to_and_from():
    into = mark("R", "(7.5; 4.5) kN", M="27 kN m")
    assert (into.follows, into.credit(Decimal("0.5"))) == (("M",), Decimal("0.5"))
    assert mark("N", "7.211 kN", R="(6; 4) kN").follows == ("R",)


def test_table_takes_bare_numbers_other_units_and_gaps():
    def earned(text, lang="en"):
        found = mark("states", text, lang, STATES)
        return found.verdict, found.credit(Decimal("0.5"))

    assert earned("327,2;220;50", "fr") == earned("600.3 K; 2.2 bar; 50 %") == ("correct", 1)
    assert earned(";220;") == ("incorrect", Decimal("0.3333"))
    # Each of the last two follows from the cell before it.
    assert earned("54; 119.9; 91.74") == ("incorrect", Decimal("0.3333"))
    assert earned("327; 220")[0] == "invalid"
    assert "row 2, column 2" in mark("states", "327; x; 50", "en", STATES).message["en"]


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ("kind: vector, components: [x]", "two components at least"),
        ("kind: vector, components: [x, x]", "no unit is given"),
        ("kind: vector, components: [1, {tex: y}]", "“answer” is missing"),
        ("kind: vector, components: [1, {answer: 2, units: m}]", "Did you mean “?unit"),
        ("kind: vector, components: [1, 2], answer: [1, 2, 3]", "each of the 2 values"),
        ("kind: table, columns: [a, b], rows: [[1]]", "Write - for an empty cell"),
        ("kind: table, rows: [['[[x]]']]", "asks for 0 values"),
        ("kind: table, rows: [['[[y]]', 1]]", "names no given"),
        (f"kind: table, rows: [{'[1, 2, 3, 4, 5], ' * 5}]", "Ask for 1 to 24"),
    ],
)
def test_author_is_told_what_to_mend(keys, told):
    with pytest.raises(TemplateError, match=told):
        template_of(f"givens: {{x: {{unit: m, value: 1}}}}\nparts: [{{name: v, ask: A, {keys}}}]")
