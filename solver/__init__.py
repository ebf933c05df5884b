"""Ailette's solver. The names below are public; every sub-module is internal."""

from solver.answers.expression import check_expression
from solver.answers.quantity import check_quantity
from solver.answers.verdicts import Result, Verdict

__all__ = ["Result", "Verdict", "check_expression", "check_quantity"]
