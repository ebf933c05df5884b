"""Create a course, and see it as a student."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import AS_STUDENT, list_memberships, signed_in_user
from courses.creation import create_course
from courses.forms.courses import CourseForm
from problems.access import find_author


@require_http_methods(["GET", "POST"])
def add_course(request: HttpRequest) -> HttpResponse:
    find_author(request)
    latest = list_memberships(request).order_by("pk").last()
    zone = latest.course.time_zone if latest else "Europe/Paris"
    form = CourseForm(request.POST or None, initial={"time_zone": zone})
    if not form.is_valid():
        return render(request, "courses/new_course.html", {"form": form})
    return redirect(
        "course", create_course(**form.cleaned_data, instructor=signed_in_user(request)).pk
    )


@require_POST
def switch_view(request: HttpRequest) -> HttpResponse:
    request.session[AS_STUDENT] = request.POST.get("as") == "student"
    target = request.POST.get("next", "")
    return redirect(
        target
        if target.startswith("/") and url_has_allowed_host_and_scheme(target, None)
        else "home"
    )
