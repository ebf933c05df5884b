"""Get an account or a password: the first one, by invitation, by course code, or by e-mail."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courses.access import signed_in_user
from courses.forms.accounts import (
    AddressForm,
    ChosenPasswordForm,
    CodeForm,
    FirstAccountForm,
    InvitationForm,
    JoinerForm,
)
from courses.models import User
from courses.people.accounts import find_by_email, invite_person, opens_first_account
from courses.people.enrolment import EnrolmentError, join_course
from courses.people.limits import count_try, name_network
from courses.people.mail import can_mail
from courses.views.links import deliver_links, queue_mail

GET_OR_POST = require_http_methods(["GET", "POST"])


@login_not_required
@GET_OR_POST
@never_cache
@transaction.atomic
def create_first_account(request: HttpRequest, token: str) -> HttpResponse:
    if not opens_first_account(token=token):
        return render(request, "courses/spent_link.html", status=404)
    form = FirstAccountForm(request.POST or None)
    if not form.is_valid():
        return render(request, "courses/first_account.html", {"form": form})
    user = form.save(commit=False)
    user.email = user.username = user.username.lower()
    user.is_staff = user.is_superuser = True
    user.save()
    login(request, user)
    return redirect("home")


@login_not_required
@GET_OR_POST
@never_cache
def choose_password(request: HttpRequest, user_id: int, token: str) -> HttpResponse:
    user = User.objects.filter(pk=user_id, is_active=True).first()
    if user is None or not default_token_generator.check_token(user, token):
        return render(request, "courses/spent_link.html", status=404)
    form = ChosenPasswordForm(user, request.POST or None)
    if not form.is_valid():
        return render(request, "courses/choose_password.html", {"form": form, "person": user})
    login(request, form.save())
    return redirect("home")


@login_not_required
@GET_OR_POST
def ask_for_password(request: HttpRequest) -> HttpResponse:
    """The reply is the same whether or not the address is known."""
    form = AddressForm(request.POST or None)
    if not (settings.SENDS_MAIL and form.is_valid()):
        return render(
            request, "courses/lost_password.html", {"form": form, "sends_mail": settings.SENDS_MAIL}
        )
    email = form.cleaned_data["email"].lower()
    if count_try(password_link=name_network(request), password_link_for_email=email) is None:
        return render(request, "429.html", status=429)
    if (user := find_by_email(email=email)) and can_mail(user=user):
        queue_mail(user)
    messages.success(request, _("If an account has this address, a link is on its way to it."))
    return redirect("account_login")


@login_not_required
@GET_OR_POST
def join_by_code(request: HttpRequest) -> HttpResponse:
    code = CodeForm(request.POST or None, initial={"code": request.GET.get("code", "")})
    account = None if request.user.is_authenticated else JoinerForm(request.POST or None)
    if request.method == "POST" and _is_joining_too_often(request, is_wrong=not code.is_valid()):
        return render(request, "429.html", status=429)
    if code.is_valid() and (account is None or account.is_valid()):
        try:
            with transaction.atomic():
                user = account.save() if account else signed_in_user(request)
                number = account.cleaned_data["number"] if account else ""
                join_course(course=code.cleaned_data["code"], user=user, number=number)
        except EnrolmentError as error:
            code.add_error(None, str(error))
        else:
            if account:
                login(request, user)
            return redirect("home")
    return render(request, "courses/join.html", {"code": code, "account": account})


def _is_joining_too_often(request: HttpRequest, is_wrong: bool) -> bool:
    """Past the limit on wrong codes, a right one is refused too, or guessing could go on."""
    counted = count_try(join=(network := name_network(request)), join_failed=network)
    if counted is not None and not is_wrong:
        counted.filter(action="join_failed").delete()
    return counted is None


@GET_OR_POST
@never_cache
def manage_instructors(request: HttpRequest) -> HttpResponse:
    """Inviting an address that has an account gives a new link to it, so this resets any."""
    if not request.user.is_superuser:
        raise Http404
    form = InvitationForm(request.POST or None)
    if form.is_valid():
        user = invite_person(**form.cleaned_data, may_teach=True)
        return deliver_links(request, [user], back=request.path)
    instructors = User.objects.filter(is_staff=True).order_by("last_name", "username")
    return render(request, "courses/instructors.html", {"form": form, "instructors": instructors})
