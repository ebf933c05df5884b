"""One problem of the bank, for those who teach: preview a variant, open it for practice."""

import secrets

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import find_teacher, list_led_courses, signed_in_user
from courses.models import AssignedProblem
from courses.practice import list_practice_problems, set_practice
from jobs.views import ask_for
from problems.access import list_editable, list_visible
from problems.models import Problem, ProblemVersion, Sharing
from problems.previews import MAX_SEED, choose_seed
from problems.publishing import list_latest_versions
from problems.tasks import render_preview_task
from solver.graph.drawing import has_textbook


class PreviewForm(forms.Form):
    seed = forms.IntegerField(min_value=0, max_value=MAX_SEED, required=False)


@require_safe
@never_cache
def show_preview(request: HttpRequest, problem_id: int) -> HttpResponse:
    courses, user = list_led_courses(request), signed_in_user(request)
    version, form = _find_version(request, problem_id), PreviewForm(request.GET)
    practised = list_practice_problems().filter(version__problem=problem_id)
    open_in = dict(practised.values_list("assignment__course", "version__number"))
    original = Problem.objects.filter(pk=version.problem.corrects_id or problem_id)
    newest = list_latest_versions(problems=original, corrected_by=[user.pk]).get()
    behind = AssignedProblem.objects.filter(
        Q(pool=None, version__problem=newest.problem_id, version__number__lt=newest.number)
        | Q(pool__versions__problem=newest.problem_id, pool__versions__number__lt=newest.number),
        assignment__course__in=courses,
        assignment__is_practice=False,
    )
    context: dict[str, object] = {
        "version": version,
        "problem": version.problem,
        "template": version.template,
        "form": form,
        "other_seed": secrets.randbelow(100_000),
        "has_textbook": has_textbook(version.template.graph),
        "courses": [(course, open_in.get(course.pk)) for course in courses],
        "behind": {problem.assignment for problem in behind.select_related("assignment__course")},
        "may_edit": user.is_staff and list_editable(user_id=user.pk).filter(pk=problem_id).exists(),
        "sharings": Sharing.choices,
    }
    seed = form.cleaned_data["seed"] if form.is_valid() else None
    context["seed"] = choose_seed(template=version.template, seed=seed)
    context["job"] = ask_for(request, render_preview_task, version_id=version.pk, seed=seed)
    return render(request, "courses/preview.html", context)


@require_POST
def switch_practice(request: HttpRequest, course_id: int, problem_id: int) -> HttpResponse:
    course = find_teacher(request, course_id, leading=True).course
    is_open = request.POST.get("practice") == "open"
    set_practice(course=course, version=_find_version(request, problem_id), is_open=is_open)
    opened, closed = _("Students can now practise this problem."), _("Practice is closed.")
    messages.success(request, opened if is_open else closed)
    return redirect("preview", problem_id)


def _find_version(request: HttpRequest, problem_id: int) -> ProblemVersion:
    visible = list_visible(user_id=signed_in_user(request).pk)
    return get_object_or_404(list_latest_versions(problems=visible), problem=problem_id)
