"""The problems that a student may practise, and the picture of each."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import as_seen, find_member
from courses.practice import list_practice_problems
from grader.answers.submitting import RefusedError
from grader.disclosure import is_withheld
from grader.practice import draw_new_values
from grader.reports.practice_plan import Plan
from grader.reports.progress import list_assignments
from grader.views.sheet import Sheet
from problems.chapters import find_chapter
from problems.search import MAX_QUERY, search_versions
from problems.views.sketches import send_sketch


@require_safe
@never_cache
def show_practice(request: HttpRequest, course_id: int) -> HttpResponse:
    """One chapter, which is by default that of the suggestion; or what a search finds in all."""
    membership = as_seen(request, find_member(request, course_id))
    now = timezone.now()
    work = list_assignments(memberships=[membership], at=now)[membership]
    plan = Plan(membership=membership, listed=work, at=now)
    suggestion, query = plan.suggest(), request.GET.get("q", "")[:MAX_QUERY].strip()
    suggested = find_chapter(suggestion.exercise.template) if suggestion else None
    asked = (chapter for chapter in plan.chapters if chapter.key == request.GET.get("chapter"))
    here = None if query else next(asked, suggested or next(iter(plan.chapters), None))
    versions = [each.problem.version for listed in plan.chapters.values() for each in listed]
    found = set(search_versions(versions=versions, query=query, topic="", lang=get_language()))
    shown = {
        chapter: [each for each in exercises if each.problem.version in found]
        for chapter, exercises in plan.chapters.items()
        if query or chapter == here
    }
    context = {
        "membership": membership,
        "chapters": [
            (
                chapter,
                sum(each.done_count for each in listed),
                sum(each.part_count for each in listed),
            )
            for chapter, listed in plan.chapters.items()
        ],
        "here": here,
        "query": query,
        "suggestion": suggestion,
        "shown": [(chapter, exercises) for chapter, exercises in shown.items() if exercises],
    }
    return render(request, "grader/practice.html", context)


@require_safe
def show_sketch(request: HttpRequest, course_id: int, version_id: int) -> HttpResponse:
    opened = list_practice_problems().filter(
        assignment__course=find_member(request, course_id).course
    )
    problem = get_object_or_404(
        opened.exclude(is_withheld(course_id=course_id)), version=version_id
    )
    return send_sketch(request, problem.version)


@require_POST
def renew_values(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    sheet = Sheet.open(request, assignment_id, position)
    if not sheet.is_practice:
        raise Http404
    try:
        draw_new_values(current=sheet.variant)
    except RefusedError as error:
        messages.warning(request, str(error))
    return redirect(sheet.url)
