"""What an audit reports."""

from dataclasses import dataclass
from enum import StrEnum

from solver.graph.fields import Place


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    WAIVED = "waived"


WARNINGS = (
    "low_acceptance",
    "few_variants",
    "shared_answer",
    "copied_given",
    "tight_tolerance",
    "skipped_step",
    "passing_slip",
    "chance_follow_through",
    "doubtful_unit",
    "turns_or_radians",
    "gauge_pressure",
    "temperature_or_difference",
    "celsius_in_formula",
    "missing_translation",
)
"""Any other rule is an error."""
WAIVABLE = (*WARNINGS, "hidden_given")


@dataclass(frozen=True)
class Remark:
    rule: str
    place: Place
    message: str
    """The cause, then the remedy."""
    part: str | None = None


@dataclass(frozen=True)
class Finding:
    severity: Severity
    rule: str
    line: int
    message: str
    part: str | None = None
