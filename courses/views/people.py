"""The people of a course."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_teacher, signed_in_user
from courses.forms.accounts import AccountForm, MemberForm, NewMemberForm
from courses.models import Membership, Role, User
from courses.people.accounts import invite_person
from courses.people.corrections import CorrectionError, Reach, correct_account, find_reaches
from courses.people.directory import Group, group_members, search_members
from courses.people.enrolment import (
    EnrolmentError,
    refuse_alike_number,
    set_join_code,
    set_membership,
)
from courses.people.mail import can_mail
from courses.people.names import by_name
from courses.people.twins import list_twins
from courses.views.links import deliver_links

PEOPLE_PER_PAGE = 50


@require_http_methods(["GET", "POST"])
@never_cache
def show_people(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=request.method == "POST")
    course, form = membership.course, NewMemberForm(request.POST or None)
    if form.is_valid():
        role = Role(form.cleaned_data.pop("role"))
        try:
            with transaction.atomic():
                user = invite_person(**form.cleaned_data, may_teach=False)
                set_membership(course=course, user=user, role=role)
        except EnrolmentError as error:
            form.add_error(None, str(error))
        else:
            if not user.has_usable_password():
                return deliver_links(request, [user], back=request.path, membership=membership)
            messages.success(
                request,
                _("%(person)s already has an account, and is now in the course.")
                % {"person": user},
            )
            return redirect("people", course_id)
    members = by_name(course.memberships.select_related("user"))
    groups = group_members(members=members)
    context = {
        "membership": membership,
        "form": form,
        **_leaf_through(request, groups),
        "students": len(groups[Group.STUDENTS]),
        "twins": list_twins(members=members) if membership.leads else [],
        "waiting": len(groups[Group.WAITING]),
        "join_url": request.build_absolute_uri(f"{reverse('join')}?code={course.join_code}"),
    }
    return render(request, "courses/people.html", context)


def _leaf_through(request: HttpRequest, groups: dict[Group, list[Membership]]) -> dict[str, object]:
    query = request.GET.get("q", "")[:150]
    group = next((each for each in Group if each == request.GET.get("show")), Group.EVERYONE)
    paginator = Paginator(search_members(members=groups[group], query=query), PEOPLE_PER_PAGE)
    return {
        "query": query,
        "group": group,
        "groups": {each: len(members) for each, members in groups.items() if members},
        "page": paginator.get_page(request.GET.get("page")),
    }


@require_http_methods(["GET", "POST"])
def edit_member(request: HttpRequest, course_id: int, user_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    member = get_object_or_404(membership.course.memberships, user=user_id)
    initial = {name: getattr(member, name) for name in MemberForm.base_fields}
    form = MemberForm(request.POST or None, initial=initial)
    if form.is_valid():
        try:
            number = form.cleaned_data["number"]
            refuse_alike_number(course=membership.course, user=member.user, number=number)
            set_membership(course=membership.course, user=member.user, **form.cleaned_data)
        except EnrolmentError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, _("Saved."))
            return (
                redirect("home") if member.user == request.user else redirect("people", course_id)
            )
    return render(
        request,
        "courses/member.html",
        {
            "membership": membership,
            "member": member,
            "form": form,
            "can_mail": can_mail(user=member.user),
        },
    )


@require_http_methods(["GET", "POST"])
def correct_member(request: HttpRequest, course_id: int, user_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    user = get_object_or_404(membership.course.memberships, user=user_id).user
    back = reverse("member", args=[course_id, user_id])
    return show_correction(request, user, back=back, membership=membership)


def show_correction(
    request: HttpRequest, user: User, *, back: str, membership: Membership | None = None
) -> HttpResponse:
    by = signed_in_user(request)
    reach = find_reaches(by=by, users=[user])[user.pk]
    form = AccountForm(request.POST or None, user=user, reach=reach)
    if form.is_valid():
        try:
            corrected = correct_account(user=user, by=by, **form.cleaned_data)
        except CorrectionError as error:
            form.add_error("email", str(error))
        else:
            renamed = _("Saved. They now sign in as %(username)s.") % {
                "username": corrected.username
            }
            messages.success(
                request, _("Saved.") if corrected.username == user.username else renamed
            )
            return redirect(back)
    context = {
        "membership": membership,
        "person": user,
        "form": form,
        "back": back,
        "is_open": reach != Reach.NONE,
    }
    return render(request, "courses/account.html", context)


@require_POST
@never_cache
def send_links(request: HttpRequest, course_id: int, user_id: int | None = None) -> HttpResponse:
    """To one member, or to all who have no password yet."""
    membership = find_teacher(request, course_id, leading=True)
    members = membership.course.memberships.select_related("user")
    if user_id is None:
        users = [
            m.user
            for m in by_name(members.filter(is_active=True))
            if not m.user.has_usable_password()
        ]
    else:
        users = [get_object_or_404(members, user=user_id).user]
    back = reverse("people", args=[course_id])
    return deliver_links(
        request, users, back=back, membership=membership, by_hand="by_hand" in request.POST
    )


@require_POST
def switch_join_code(request: HttpRequest, course_id: int) -> HttpResponse:
    course = find_teacher(request, course_id, leading=True).course
    set_join_code(course=course, is_open=request.POST.get("code") == "new")
    return redirect("people", course_id)
