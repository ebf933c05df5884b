"""A student's scores, on their page among the people of a course."""

from typing import Any

from django.template import Library

from courses.models import Membership
from grader.reports.gradebook import tabulate_scores

register = Library()


@register.inclusion_tag("courses/member_work.html")
def member_work(member: Membership) -> dict[str, Any]:
    (row,) = tabulate_scores(course=member.course, member=member).rows
    return {"row": row}
