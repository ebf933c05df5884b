"""Choose two accounts, see what merging them would do, and merge them."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courses.access import find_teacher, signed_in_user
from courses.forms.accounts import MemberPairForm, UsernamePairForm
from courses.models import Membership
from courses.people.names import by_name
from grader.models import Submission
from operations.merging.accounts import merge_accounts, preview_merge
from operations.merging.rules import MergeError


@require_http_methods(["GET", "POST"])
@never_cache
def merge_members(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    members = by_name(membership.course.memberships.select_related("user"))
    form = MemberPairForm(users=[member.user for member in members], **_bind(request))
    back = reverse("people", args=[course_id])
    return _show_or_merge(request, form, back=back, membership=membership)


@require_http_methods(["GET", "POST"])
@never_cache
def merge_people(request: HttpRequest) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    return _show_or_merge(request, UsernamePairForm(**_bind(request)), back=reverse("find_people"))


def _bind(request: HttpRequest) -> dict[str, Any]:
    """A link may name only the first account."""
    return {"data": request.GET} if "absorb" in request.GET else {"initial": request.GET.dict()}


def _show_or_merge(
    request: HttpRequest, form: forms.Form, *, back: str, membership: Membership | None = None
) -> HttpResponse:
    context: dict[str, Any] = {"form": form, "back": back, "membership": membership}
    if not form.is_valid():
        return render(request, "operations/merge.html", context)
    kept, other, by = (
        form.cleaned_data["keep"],
        form.cleaned_data["absorb"],
        signed_in_user(request),
    )
    if request.method == "POST":
        accepted = [int(pk[:18]) for pk in request.POST.getlist("accept") if pk.isdecimal()]
        try:
            user = merge_accounts(kept=kept, other=other, by=by, accepted=accepted).user
        except MergeError as error:
            context["causes"] = error.args
        else:
            message = _("The accounts are merged. The username of %(person)s is %(username)s.")
            messages.success(request, message % {"person": user, "username": user.username})
            return redirect(back)
    try:
        context["merge"] = merge = preview_merge(kept=kept, other=other, by=by)
    except MergeError as error:
        context["causes"] = error.args
    else:
        context["lost_usernames"] = {kept.username, other.username} - {merge.user.username}
        context["accounts"] = [
            (user, Submission.objects.filter(variant__student=user).count())
            for user in (kept, other)
        ]
    context["swapped"] = urlencode({"keep": request.GET["absorb"], "absorb": request.GET["keep"]})
    return render(request, "operations/merge.html", context)
