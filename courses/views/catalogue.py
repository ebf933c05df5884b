"""The bank as cards: search it, tick problems, and make something of them."""

from collections.abc import Sequence
from itertools import chain
from urllib.parse import urlencode

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language, gettext_lazy, ngettext
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import find_teacher, list_led_courses, list_students, signed_in_user
from courses.assignments import MAX_PROBLEMS, list_assigned_ids
from courses.models import Course
from courses.practice import list_practice_problems, set_practice
from problems.access import list_visible
from problems.chapters import Level, estimate_effort, group_by_chapter
from problems.models import Problem, ProblemVersion
from problems.publishing import list_latest_versions
from problems.search import MAX_QUERY, list_topics, search_versions
from problems.views.sketches import send_sketch

MAKERS = {"assignment": "add_assignment", "exam": "add_exam", "practice": "open_practice"}


class FilterForm(forms.Form):
    q = forms.CharField(
        label=gettext_lazy("Words"),
        required=False,
        widget=forms.SearchInput({"maxlength": MAX_QUERY}),
    )
    topic = forms.ChoiceField(label=gettext_lazy("Topic"), required=False)
    level = forms.ChoiceField(
        label=gettext_lazy("Level"),
        choices=[("", gettext_lazy("All levels")), *Level.choices],
        required=False,
    )
    show = forms.ChoiceField(
        label=gettext_lazy("Show"),
        choices=[
            ("", gettext_lazy("All problems")),
            ("mine", gettext_lazy("My own")),
            ("practised", gettext_lazy("In practice")),
            ("unused", gettext_lazy("Not yet assigned")),
        ],
        required=False,
    )


def list_ticked(request: HttpRequest) -> list[ProblemVersion]:
    """The latest version of each problem that the address names, and that this person may see."""
    texts = request.GET.getlist("problems")
    ids = dict.fromkeys(int(text) for text in texts if text.isdecimal() and len(text) <= 18)
    visible = list_visible(user_id=signed_in_user(request).pk).filter(pk__in=ids)
    found = {version.problem_id: version for version in list_latest_versions(problems=visible)}
    return [found[pk] for pk in ids if pk in found]


@require_safe
def show_bank(request: HttpRequest) -> HttpResponse:
    """One form holds the filters and the ticks, so that a search keeps what is ticked."""
    courses, user, ticked = list_led_courses(request), signed_in_user(request), list_ticked(request)
    named = (course for course in courses if str(course.pk) == request.GET.get("course"))
    course = next(named, max(courses, key=lambda each: each.pk, default=None))
    if course and (route := MAKERS.get(request.GET.get("make", ""))):
        if ticked and (len(ticked) <= MAX_PROBLEMS or route == "open_practice"):
            in_order = chain(*group_by_chapter(ticked, lambda version: version.template).values())
            query = urlencode([("problems", version.problem_id) for version in in_order])
            return redirect(f"{reverse(route, args=[course.pk])}?{query}")
        too_many = _("An assignment holds 50 problems at most.")
        messages.warning(request, too_many if ticked else _("Tick some problems first."))
    versions = list(list_latest_versions(problems=list_visible(user_id=user.pk)))
    form = FilterForm(request.GET)
    form.fields["topic"].choices = [("", _("All topics")), *list_topics(versions=versions)]  # type: ignore[attr-defined]
    practice = list_practice_problems().filter(assignment__course=course)
    practised = set(practice.values_list("version__problem", flat=True))
    found = _filter(request, versions, course, practised)
    chapters = group_by_chapter(found, lambda version: version.template)
    context = {
        "form": form,
        "courses": courses,
        "course": course,
        "chapters": chapters.items(),
        "count": len(found),
        "ticked": {version.problem_id for version in ticked},
        "kept": [version.problem_id for version in ticked if version not in found],
        "drafts": Problem.objects.filter(owner=user, versions=None).order_by("-pk"),
        "practised": practised,
    }
    return render(request, "courses/bank.html", context)


def _filter(
    request: HttpRequest, versions: list[ProblemVersion], course: Course | None, practised: set[int]
) -> Sequence[ProblemVersion]:
    query, topic, level, show = (request.GET.get(name, "") for name in FilterForm.base_fields)
    found = search_versions(versions=versions, query=query, topic=topic, lang=get_language())
    if level:
        found = [each for each in found if str(estimate_effort(each.template).level.value) == level]
    if show == "mine":
        return [each for each in found if each.problem.owner_id == request.user.pk]
    if show == "practised":
        return [each for each in found if each.problem_id in practised]
    if show == "unused" and course:
        used = list_assigned_ids(course=course)
        return [each for each in found if each.problem_id not in used]
    return found


@require_safe
def show_sketch(request: HttpRequest, version_id: int) -> HttpResponse:
    list_led_courses(request)
    visible = list_visible(user_id=signed_in_user(request).pk)
    return send_sketch(
        request, get_object_or_404(list_latest_versions(problems=visible), pk=version_id)
    )


@require_http_methods(["GET", "POST"])
def open_practice(request: HttpRequest, course_id: int) -> HttpResponse:
    """It first says who will see their solutions."""
    membership, chosen = find_teacher(request, course_id, leading=True), list_ticked(request)
    if request.method == "POST":
        for version in chosen:
            set_practice(course=membership.course, version=version, is_open=True)
        done = ngettext(
            "%(count)s problem is open for practice.",
            "%(count)s problems are open for practice.",
            len(chosen),
        )
        messages.success(request, done % {"count": len(chosen)})
        return redirect("practice", course_id)
    context = {
        "membership": membership,
        "chosen": chosen,
        "student_count": list_students(course_id=course_id).count(),
    }
    return render(request, "courses/open_practice.html", context)
