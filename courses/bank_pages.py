"""The bank, for instructors: search it, preview a variant, open a problem for practice."""

import secrets

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import find_taught_course, list_taught_courses, signed_in_user
from courses.practice import list_practice_problems, set_practice
from problems.models import ProblemVersion
from problems.publishing import find_latest_version
from problems.search import MAX_QUERY, list_latest_versions, search_versions
from problems.topics import name_topic
from solver.graph.drawing import has_textbook, textbook_draw
from solver.notation.characters import strip_accents
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.variant import Variant, solve_variant
from solver.variants.wording import fill_all

MAX_SEED = 10**9


class PreviewForm(forms.Form):
    seed = forms.IntegerField(min_value=0, max_value=MAX_SEED, required=False)


@require_safe
def show_bank(request: HttpRequest) -> HttpResponse:
    courses = list_taught_courses(user=signed_in_user(request))
    query, topic = request.GET.get("q", "")[:MAX_QUERY], request.GET.get("topic", "")
    versions = list_latest_versions()
    topics = {topic: name_topic(topic) for v in versions for topic in v.template.topics}
    practised = list_practice_problems().filter(assignment__course__in=courses)
    context = {
        "query": query,
        "topic": topic,
        "topics": sorted(topics.items(), key=lambda pair: strip_accents(pair[1])),
        "versions": search_versions(
            versions=versions, query=query, topic=topic, lang=get_language()
        ),
        "practised": set(practised.values_list("version__problem", flat=True)),
    }
    return render(request, "courses/bank.html", context)


@require_safe
@never_cache
def show_preview(request: HttpRequest, slug: str) -> HttpResponse:
    courses = list_taught_courses(user=signed_in_user(request))
    version, form = _find_version(slug), PreviewForm(request.GET)
    practised = list_practice_problems().filter(version__problem=version.problem_id)
    open_in = set(practised.values_list("assignment__course", flat=True))
    template = version.template
    seed = form.cleaned_data["seed"] if form.is_valid() else None
    seed = 1 if seed is None and not has_textbook(template.graph) else seed
    context = {
        "version": version,
        "template": template,
        "form": form,
        "seed": seed,
        "other_seed": secrets.randbelow(100_000),
        "has_textbook": has_textbook(template.graph),
        "courses": [(course, course.pk in open_in) for course in courses],
    }
    try:
        variant = _make_variant(template, seed)
    except TemplateError as error:
        return render(request, "courses/preview.html", {**context, "error": error})
    texts = {
        name: fill_all(getattr(template, name), variant) for name in ("statement", "hint", "note")
    }
    solution = work_solution(variant, get_language())
    return render(request, "courses/preview.html", {**context, **texts, "solution": solution})


@require_POST
def switch_practice(request: HttpRequest, course_id: int, slug: str) -> HttpResponse:
    course = find_taught_course(user=signed_in_user(request), course_id=course_id)
    is_open = request.POST.get("practice") == "open"
    set_practice(course=course, version=_find_version(slug), is_open=is_open)
    opened, closed = _("Students can now practise this problem."), _("Practice is closed.")
    messages.success(request, opened if is_open else closed)
    return redirect("preview", slug)


def _find_version(slug: str) -> ProblemVersion:
    if (version := find_latest_version(slug=slug)) is None:
        raise Http404
    return version


def _make_variant(template: Template, seed: int | None) -> Variant:
    if seed is not None:
        return draw_variant(template, seed)
    with template.origin.reporting():
        return solve_variant(template, textbook_draw(template.graph))
