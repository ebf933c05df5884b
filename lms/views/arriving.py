"""In a window of its own: sign the person in, and have an instructor link their course."""

from django.contrib import messages
from django.contrib.auth import login, logout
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
from courses.models import Assignment, Course, ExamMode, Membership, Role, User
from lms.lti.claims import Message
from lms.lti.launching import LaunchError, find_launch
from lms.lti.linking import admit, find_context, link_context
from lms.lti.matching import Classmates
from lms.lti.people import claim_account, find_identity, find_or_make_identity
from lms.lti.roles import may_create_courses
from lms.models import Context, Identity, Launch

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
    if not isinstance(identity := _identify(request, launch, message, context), Identity):
        return identity
    if not identity.user.is_active:
        raise LaunchError(_("Your account is closed. Ask the administrator of Ailette."))
    if request.user != identity.user:
        claim_account(user=identity.user)
        login(request, identity.user)
        # Taking over from another person empties the session.
        request.session[TICKET] = launch.ticket
    if context is None:
        may_create = may_create_courses(platform=launch.platform, user=identity.user)
        form = CourseForm(
            request.POST if may_create and "title" in request.POST else None,
            initial={"title": message.context_title, "time_zone": "Europe/Paris"},
        )
        led = [member.course for member in list_memberships(request).filter(role=Role.INSTRUCTOR)]
        with transaction.atomic():
            if (course := _choose_course(request, form, led)) is None:
                offered = {"form": form, "courses": led, "may_create": may_create}
                return render(request, "lms/link.html", {"message": message, **offered})
            context = link_context(platform=launch.platform, message=message, course=course)
    assignment = admit(context=context, identity=identity, message=message)
    del request.session[TICKET]
    if (member := list_memberships(request).filter(course=context.course).first()) is None:
        launch.delete()
        raise LaunchError(_("You were removed from this course. Ask your instructor."))
    if message.is_picking:
        messages.success(
            request, _("The course is linked. Set an assignment here, then choose it in your LMS.")
        )
    else:
        launch.delete()
    return _lead_to(request, member, assignment, message)


def _identify(
    request: HttpRequest, launch: Launch, message: Message, context: Context | None
) -> Identity | HttpResponse:
    """A page while the person has yet to say whether an existing account is theirs."""
    issuer, choice = launch.platform.issuer, request.POST.get("account")
    if identity := find_identity(issuer=issuer, person=message):
        return identity
    match = Classmates(course=context.course, issuer=issuer).match(message) if context else None
    if match and match.is_sure:
        return find_or_make_identity(issuer=issuer, person=message, user=match.user)
    if request.user.is_authenticated and signed_in_user(request).identities.filter(issuer=issuer):
        # Someone else of the same platform has left this browser signed in.
        logout(request)
        request.session[TICKET] = launch.ticket
    user = request.user if isinstance(request.user, User) else None
    if user and choice == "mine":
        return find_or_make_identity(issuer=issuer, person=message, user=user)
    # An account made here could link no course, and would hide the one that an invitation gives.
    needs_account = context is None and not launch.platform.trusts_instructors
    if needs_account or (choice != "new" and (user or match or message.role == Role.INSTRUCTOR)):
        who = {"platform": launch.platform, "name": " ".join(message.names)}
        why = {"needs_account": needs_account, "is_expected": bool(match)}
        return render(request, "lms/account.html", who | why)
    return find_or_make_identity(issuer=issuer, person=message)


def _choose_course(request: HttpRequest, form: CourseForm, led: list[Course]) -> Course | None:
    if form.is_valid():
        return create_course(**form.cleaned_data, instructor=signed_in_user(request))
    return next((course for course in led if str(course.pk) == request.POST.get("course")), None)


def _lead_to(
    request: HttpRequest, member: Membership, assignment: Assignment | None, message: Message
) -> HttpResponse:
    if message.assignment and not assignment:
        messages.warning(
            request,
            _(
                "This activity's assignment is not in this course. An instructor can choose it "
                "again."
            ),
        )
    if member.teaches:
        return (
            redirect("assignment", assignment.pk)
            if assignment
            else redirect("course", member.course_id)
        )
    if (
        assignment
        and assignment.is_published
        and assignment.exam == ExamMode.ONLINE
        and not assignment.shows_marks
    ):
        return redirect("exam", assignment.pk)
    return redirect(reverse("home") + (f"#assignment-{assignment.pk}" if assignment else ""))
