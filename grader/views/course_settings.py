"""Change a course, or copy it."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from courses.access import find_teacher, signed_in_user
from courses.creation import copy_course
from courses.forms.courses import CopyForm, CourseForm
from courses.models import Course
from grader.scoring.table import rebuild_scores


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
        with transaction.atomic():
            form.save()
            if "time_zone" in form.changed_data:
                _follow_time_zone(membership.course)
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


def _follow_time_zone(course: Course) -> None:
    """With an extension, the time for late answers runs on the course's clock."""
    moved = course.assignments.exclude(late_until=None).filter(extensions__due_at__isnull=False)
    for assignment_id, student_id in moved.values_list("pk", "extensions__student"):
        rebuild_scores(assignment_id=assignment_id, student_id=student_id)
