"""Create a course, change it, copy it, and see it as a student."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import AS_STUDENT, find_teacher, list_memberships, signed_in_user
from courses.creation import copy_course, create_course
from courses.forms.courses import CopyForm, CourseForm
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


@require_http_methods(["GET", "POST"])
def edit_course(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    is_copying = "first_day" in request.POST
    copy = CopyForm(request.POST if is_copying else None, auto_id="copy_%s")
    form = CourseForm(
        None if is_copying else request.POST or None,
        instance=find_teacher(request, course_id).course,
    )
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("course", course_id)
    if copy.is_valid():
        course = copy_course(
            course=membership.course, **copy.cleaned_data, instructor=signed_in_user(request)
        )
        messages.success(
            request, _("This is the copy. Its assignments are drafts until you publish them.")
        )
        return redirect("course", course.pk)
    return render(
        request, "courses/settings.html", {"membership": membership, "form": form, "copy": copy}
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
