"""Inputs that `tests.fuzzing` once made fail."""

import pytest

from problems.rendering import find_tex_fault
from solver import check_quantity


@pytest.mark.parametrize("text", ["1,5 1", "1,5 1 W", "12,3 4 kW"])
def test_space_among_decimals_is_no_group_of_thousands(text):
    result = check_quantity(text, "151 W")
    assert (result.verdict, "is not one number" in result.message) == ("invalid", True)


@pytest.mark.parametrize("tex", [r"\ln(" * 60, "{" + r"\ln(" * 60 + "}" + ")" * 60, r"\sin[" * 60])
def test_unclosed_brackets_are_refused_before_they_take_for_ever(tex):
    assert "never closed" in find_tex_fault(f"${tex}$")
