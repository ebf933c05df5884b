"""`ailette check`: audit templates before a class sees them."""

import json
from collections import Counter
from dataclasses import asdict
from pathlib import Path

from exams.typesetting.auditing import audit_source
from problems.shipped import list_bank, read_problem
from solver.audit.findings import Finding, Severity
from solver.audit.rules import list_faults
from solver.templates.errors import TemplateError


def check(*, problems: list[str], as_json: bool) -> bool:
    """Whether there is no error."""
    reports = []
    counts: Counter[Severity] = Counter()
    for problem in problems or list_bank():
        file, findings = _audit(problem)
        counts.update(finding.severity for finding in findings)
        reports.append(
            {"problem": problem, "file": str(file), "findings": [*map(asdict, findings)]}
        )
        for found in () if as_json else findings:
            where = f"{file}:{found.line}: " if found.line else ""
            print(f"{where}{found.severity}: {found.message} [{found.rule}]", flush=True)
    errors, warnings, waived = (counts[severity] for severity in Severity)
    if as_json:
        print(json.dumps({"errors": errors, "warnings": warnings, "problems": reports}, indent=2))
    else:
        print(
            f"Problems: {len(reports)}. Errors: {errors}. Warnings: {warnings}. Waived: {waived}."
        )
    return not errors


def _audit(problem: str) -> tuple[Path, list[Finding]]:
    try:
        file, source = read_problem(problem=problem)
    except TemplateError as error:
        return Path(error.file), list_faults(error, "unreadable_file")
    except ValueError as error:
        return Path(problem), [Finding(Severity.ERROR, "unreadable_file", 0, str(error))]
    return file, audit_source(source=source)
