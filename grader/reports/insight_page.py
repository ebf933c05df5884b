"""Insight into one assignment, as a piece of its page."""

from django.template.loader import render_to_string

from courses.models import Assignment
from grader.reports.insight import describe_parts, group_by_problem
from grader.reports.likeness import find_likenesses
from grader.reports.steps import describe_steps
from jobs.running import Piece, Report

LIKENESSES_SHOWN = 30


def render_insight(*, assignment_id: int, report: Report) -> Piece:
    assignment = Assignment.objects.get(pk=assignment_id)
    groups, problems = group_by_problem(assignment=assignment), []
    for done, works in enumerate(groups):
        report(done, len(groups))
        record = works[0].score.record
        template = record.problem.template_of(record.version)
        likenesses = find_likenesses(template=template, works=works)[:LIKENESSES_SHOWN]
        parts = describe_parts(template=template, works=works)
        steps = describe_steps(template=template, works=works)
        problems.append((template, len(works), parts, steps, likenesses))
    context = {"assignment": assignment, "problems": problems}
    return Piece(render_to_string("grader/insight_report.html", context))
