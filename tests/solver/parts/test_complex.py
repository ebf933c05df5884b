import pytest

from solver.marking.marks import Answer, mark_answer, preview_answer
from tests.support.cookbook import recipe
from tests.support.templates import all_get, mark_each, template_of, textbook


def asking(answer, keys=""):
    return textbook(
        template_of(f"parts: [{{name: z, kind: complex, answer: '{answer}', ask: Z., {keys}}}]")
    )


@pytest.mark.parametrize(
    ("verdict", "texts"),
    [
        ("correct", "30+31j Ω|30 + j31 ohm|(30 + 31i) ohms|30 Ω + j31 Ω|31j + 30 Ω|j31+30 ohm"),
        ("correct", "30 + j*31 Ω|30 + 31*j Ω|30 + 31 j Ω|30+31jΩ|30 + j 31 Ω|30 + j(31) Ω"),
        ("correct", "Z = 30 + j31 Ω|[30 + j31] Ω|(0.030 + 0.031j) kΩ|3e1 + 3.1e1j ohm"),
        ("correct", "30 Ω + 0.031j kΩ|30 + j·31 Ω|+30 + j31.0 Ω|30 + 31j [Ω]|30 + j31 Ω."),
        ("correct", "43.1∠45.9° Ω|43.1 Ω ∠ 45.9°|43.1<45.9 ohm|43.14 ∠ 0.802 rad Ω|43∠46° Ω"),
        (
            "correct",
            "43.1 /_ 45.9 deg ohm|43.1 ohm at 45.9 degrees|43.1∠-314.1° Ω|43.1 cis 45.9° Ω",
        ),
        ("correct", "43.1 e^(j0.802) Ω|43.1exp(0.802i) ohm|43.1 e^{j45.9°} Ω|43.1*e^(j*0.802) Ω"),
        ("correct", r"43.1\angle 45.9^\circ \Omega|43.1(cos 45.9° + j sin 45.9°) Ω|(43.1∠45.9°) Ω"),
        (
            "correct",
            "43.1∠(45.9°) Ω|43.1 Ω e^(j0.802)|43.1e^j0.802 Ω|(43.1 Ω; 45.9°)|$30+j31\\,\\Omega$",
        ),
        ("incorrect", "30 - 31j Ω|31 + 30j Ω|43.1 Ω|31j Ω|43.1∠-45.9° Ω|43.1∠45.9 rad Ω"),
        ("incorrect", "30 + 31j kΩ|30 + 31j V|30 + 32j Ω|-30 - 31j Ω|43.1∠48° Ω"),
        ("invalid", "30 + 31j|43.1∠45.9°|30 + 31 Ω|30j + 31j Ω|43.1∠0.802 Ω|43.1 e^(j45.9) Ω"),
        ("invalid", "30 + 31j + 2 Ω|∠|43.1 e^(0.802) Ω|(30; 31) Ω|R + jX"),
    ],
)
def test_impedance_is_read_in_every_form(verdict, texts):
    assert mark_each(textbook(recipe("series-rlc")), "Z", texts) == all_get(verdict, texts)


@pytest.mark.parametrize(
    ("answer", "keys", "verdict", "texts"),
    [
        ("-j", "", "correct", "-j|−i|0 - 1j|1∠-90°|1∠270°|e^(-jπ/2)|1 < -pi/2|-1j|exp(-i*pi/2)"),
        ("-2 + 0*j", "", "correct", "-2|-2 + 0j|2∠180°|2∠-180°|2e^(jπ)|-2∠0°"),
        ("3 - 4*j", "form: polar", "invalid", "3 - 4j"),
        ("3 - 4*j", "form: polar", "correct", "5∠-53.1°|5∠−53.13°"),
        ("3 - 4*j", "form: rectangular", "invalid", "5∠-53.1°"),
        ("3 - 4*j", "", "correct", "3 + -4j|3 + j(-4)|3 + (-4)j|3 + j*-4|3 − 4i|-4j + 3|3-j4"),
        ("(1 + 2*j)*1 [mA]", "unit: mA", "correct", "1 + 2j mA|1+j2 mA|1e-3 + 2e-3j A|1+2i mA"),
        ("(1 + 2*j)*1 [in]", "unit: in", "correct", "1 + 2i in|1 in + 2j in|1 + j2 in"),
        ("(3 + 4*j)*1 [kW]", "unit: kVA", "correct", "3 + 4j kVA|3 kW + j4 kvar|5∠53.1° kVA"),
        ("polar(2, 30°)*conj(j)", "", "correct", "2∠-60°|1 - 1.732j"),
        ("sqrt(2*j)", "", "correct", "1 + j"),
    ],
)
def test_other_values_and_forms(answer, keys, verdict, texts):
    assert mark_each(asking(answer, keys), "z", texts) == all_get(verdict, texts)


def test_decimal_commas_are_read_and_shown():
    variant, texts = textbook(recipe("series-rlc")), "30,0 + j31,0 Ω|43,1∠45,9° Ω|43,1 e^(0,802j) Ω"
    assert mark_each(variant, "Z", texts, "fr") == all_get("correct", texts)
    assert "45,9" in preview_answer(variant, Answer("Z", "43,1<45,9 ohm", "fr")).read_as["fr"]


@pytest.mark.parametrize(("text", "remark"), [("3 + 4j", "sign"), ("5∠10°", "modulus is right")])
def test_usual_slips_are_named(text, remark):
    assert remark in mark_answer(asking("3 - 4*j"), Answer("z", text, "en")).message["en"]


def test_current_follows_from_a_wrong_impedance():
    wrong = [Answer("Z", "30 + 94.7j Ω", "en")]
    mark = mark_answer(textbook(recipe("series-rlc")), Answer("I", "2.315 A", "en"), wrong)
    assert mark.follows == ("Z",)
