"""The model-labelled cases of tests/data. Where a case lists several verdicts, any is right."""

import json

import pytest

from solver import check_expression, check_quantity
from tests.support.templates import DATA

CASES = [
    json.loads(line)
    for name in ("answers", "engineering", "trades")
    for line in (DATA / f"{name}.jsonl").read_text("utf-8").splitlines()
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: ascii(case["answer"][:30]))
def test_case_gets_its_verdict(case):
    if "symbols" in case:
        result = check_expression(case["answer"], case["expected"], case["symbols"], case["lang"])
    else:
        result = check_quantity(
            case["answer"], case["expected"], case.get("tolerance"), case["lang"]
        )
    allowed = case["verdict"] if isinstance(case["verdict"], list) else [case["verdict"]]
    assert result.verdict in allowed
    assert result.message if result.verdict == "invalid" else result.read_as
