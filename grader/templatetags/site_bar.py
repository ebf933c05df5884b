"""The bar at the top of every page: the person's courses, and the tabs of the one at hand."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.template import Context, Library
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from courses.access import AS_STUDENT, as_seen, list_memberships
from courses.models import Membership, User
from grader.reports.questions import list_questions

register = Library()


class Tab(NamedTuple):
    name: str
    label: str
    url: str
    waiting: int = 0


@register.inclusion_tag("bar.html", takes_context=True)
def site_bar(context: Context, here: str = "", course_id: int | None = None) -> dict[str, Any]:
    """`here` names the current tab. The course is by default that of the page's `membership`."""
    request: HttpRequest = context["request"]
    user = getattr(request, "user", None)
    values = {
        "user": user,
        "language": get_language(),
        "languages": settings.LANGUAGES,
        "return_to": context.get("return_to") or request.get_full_path(),
    }
    if not isinstance(user, User):
        return values
    memberships = [as_seen(request, each) for each in list_memberships(request)]
    course_id = course_id or getattr(context.get("membership"), "course_id", None)
    member = _choose(memberships, course_id)
    is_author = user.is_staff and not request.session.get(AS_STUDENT)
    courses = [(m.course.title, _find_door(m), m == member) for m in memberships]
    tabs = list(_list_course_tabs(member) if member else _list_site_tabs(is_author))
    return values | {
        "course": member and member.course,
        "courses": courses,
        "tabs": tabs,
        "here": here,
        "is_author": is_author,
        "initials": _take_initials(user),
        "look": (get_language(), courses, tabs, here, is_author),
    }


def _choose(memberships: Sequence[Membership], course_id: int | None) -> Membership | None:
    """Whoever has one course is always in it."""
    only = memberships[0] if len(memberships) == 1 else None
    return next((each for each in memberships if each.course_id == course_id), only)


def _find_door(member: Membership) -> str:
    return reverse("course" if member.teaches else "assignments", args=[member.course_id])


def _list_site_tabs(is_author: bool) -> Iterator[Tab]:
    yield Tab("home", _("Home"), reverse("home"))
    if is_author:
        yield Tab("bank", _("Bank"), reverse("bank"))


def _list_course_tabs(member: Membership) -> Iterator[Tab]:
    def tab(name: str, label: str, waiting: int = 0) -> Tab:
        return Tab(name, label, reverse(name, args=[member.course_id]), waiting)

    if not member.teaches:
        yield tab("assignments", _("Assignments"))
        yield tab("practice", _("Practice"))
        yield tab("marks", _("Marks"))
        return
    waiting = list_questions(courses=[member.course]).filter(replied_at=None).count()
    yield tab("course", _("Overview"))
    yield tab("assignments", _("Assignments"))
    yield tab("exams", _("Exams"))
    yield tab("scores", _("Scores"))
    yield tab("questions", _("Questions"), waiting)
    yield tab("people", _("People"))
    if member.leads:
        yield Tab("bank", _("Bank"), f"{reverse('bank')}?course={member.course_id}")
        yield tab("course_settings", _("Settings"))
    else:
        yield tab("practice", _("Practice"))
        yield Tab("course_settings", "LMS", reverse("lms_links", args=[member.course_id]))


def _take_initials(user: User) -> str:
    """`S1` for student1."""
    words, name = user.get_full_name().split(), user.username
    if len(words) > 1:
        return (words[0][0] + words[-1][0]).upper()
    return (name[:1] + name[-1] if name[-1:].isdigit() else name[:2]).upper()
