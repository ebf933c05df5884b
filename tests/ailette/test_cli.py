import json

import pytest

from ailette.cli import main
from tests.support.templates import DATA

SPHERE = str(DATA / "hollow-sphere.yaml")


@pytest.fixture
def solve(capsys):
    def run(*arguments):
        assert main(["solve", *arguments, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_set_converts_to_the_unit_of_the_given(solve):
    report = solve(SPHERE, "--textbook", "--set", "r1=200 mm", "--set", "T_in = 373.15 K")
    assert report["givens"]["r1"] == {"value": 20, "unit": "cm"}
    assert report["givens"]["T_in"] == {"value": 100, "unit": "degC"}
    assert report["answers"]["Q"]["value"] == pytest.approx(21.99114858)


def test_set_outside_a_requirement_warns_and_answers(capsys):
    assert main(["solve", SPHERE, "--set", "r2=26 cm"]) == 0
    output = capsys.readouterr()
    assert output.err == f"{SPHERE}:26: warning: the condition “r2 > 1.2 * r1” is not met.\n"
    assert "510.509 W" in output.out


def test_a_seed_gives_the_same_variant_each_time(solve):
    assert (
        solve(SPHERE, "--seed", "0") == solve(SPHERE, "--seed", "0") != solve(SPHERE, "--seed", "8")
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["pin-fin"], "Did you mean “pin-fins”?"),
        ([str(DATA)], "cannot be read: Is a directory"),
        ([SPHERE, "--set", "r1"], "sets nothing"),
        ([SPHERE, "--set", "Q=3 W"], "is not a given"),
        ([SPHERE, "--set", "r1=3"], "The unit is missing"),
        ([SPHERE, "--set", "r1=3 kg"], "r1 is in m"),
        ([SPHERE, "--set", "r1=1,250 cm"], "has two readings"),
        ([SPHERE, "--set", "T_in=-300 degC"], "below absolute zero"),
        ([SPHERE, "--set", "T_in=30 delta_degC"], "is a temperature"),
        ([SPHERE, "--set", "r1=0 m"], "the step R fails: it divides by zero"),
    ],
)
def test_bad_input_is_named(capsys, arguments, message):
    assert main(["solve", *arguments]) == 1
    output = capsys.readouterr()
    assert message in output.err
    assert output.out == ""
