"""In a window of its own: sign the person in, and have an instructor link their course."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courses.access import list_memberships, signed_in_user
from courses.creation import create_course
from courses.forms.courses import CourseForm
from courses.models import Assignment, Course, ExamMode, Role, User
from lms.claims import Message
from lms.launching import LaunchError, find_launch
from lms.linking import admit, find_context, link_context
from lms.models import Identity, Launch
from lms.people import find_identity, find_or_make_identity

TICKET = "lti_ticket"
"""In the session: the launch that is being completed."""


@login_not_required
@require_http_methods(["GET", "POST"])
@never_cache
def arrive(request: HttpRequest) -> HttpResponse:
    try:
        return _arrive(request, *find_launch(ticket=request.session.get(TICKET, "")))
    except LaunchError as error:
        return render(request, "lms/refusal.html", {"refusal": error}, status=403)


def _arrive(request: HttpRequest, launch: Launch, message: Message) -> HttpResponse:
    context = find_context(platform=launch.platform, message=message)
    if context is None and message.role != Role.INSTRUCTOR:
        raise LaunchError(
            _("This course is not linked yet. An instructor must open this activity first.")
        )
    if (identity := _identify(request, launch, message)) is None:
        return render(
            request,
            "lms/account.html",
            {"platform": launch.platform, "name": " ".join(message.names)},
        )
    if not identity.user.is_active:
        raise LaunchError(_("Your account is closed. Ask the administrator of Ailette."))
    if request.user != identity.user:
        login(request, identity.user)
        # Taking over from another person empties the session.
        request.session[TICKET] = launch.ticket
    if context is None:
        form = CourseForm(
            request.POST if "title" in request.POST else None,
            initial={"title": message.context_title, "time_zone": "Europe/Paris"},
        )
        led = [member.course for member in list_memberships(request).filter(role=Role.INSTRUCTOR)]
        with transaction.atomic():
            if (course := _choose_course(request, form, led)) is None:
                return render(
                    request, "lms/link.html", {"form": form, "courses": led, "message": message}
                )
            context = link_context(platform=launch.platform, message=message, course=course)
    assignment = admit(context=context, identity=identity, message=message)
    del request.session[TICKET]
    if message.is_picking:
        messages.success(
            request, _("The course is linked. Set an assignment here, then choose it in your LMS.")
        )
    else:
        launch.delete()
    return _lead_to(request, context.course, assignment, message)


def _identify(request: HttpRequest, launch: Launch, message: Message) -> Identity | None:
    """None while the person has yet to say whether an existing account is theirs."""
    issuer, choice = launch.platform.issuer, request.POST.get("account")
    if identity := find_identity(issuer=issuer, person=message):
        return identity
    user = request.user if isinstance(request.user, User) else None
    if user and user.identities.filter(issuer=issuer).exists():
        # Someone else of the same platform has left this browser signed in.
        user, choice = None, "new"
    if not choice and (user or message.role == Role.INSTRUCTOR):
        return None
    return find_or_make_identity(
        issuer=issuer, person=message, user=user if choice == "mine" else None
    )


def _choose_course(request: HttpRequest, form: CourseForm, led: list[Course]) -> Course | None:
    if form.is_valid():
        return create_course(**form.cleaned_data, instructor=signed_in_user(request))
    return next((course for course in led if str(course.pk) == request.POST.get("course")), None)


def _lead_to(
    request: HttpRequest, course: Course, assignment: Assignment | None, message: Message
) -> HttpResponse:
    if message.assignment and not assignment:
        messages.warning(
            request,
            _(
                "This activity's assignment is not in this course. An instructor can choose it "
                "again."
            ),
        )
    if message.role != Role.STUDENT:
        return (
            redirect("assignment", assignment.pk) if assignment else redirect("course", course.pk)
        )
    if (
        assignment
        and assignment.is_published
        and assignment.exam == ExamMode.ONLINE
        and not assignment.shows_marks
    ):
        return redirect("exam", assignment.pk)
    return redirect(reverse("home") + (f"#assignment-{assignment.pk}" if assignment else ""))
