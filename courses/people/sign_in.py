"""Every page needs a signed-in person, unless its view says otherwise."""

from collections.abc import Callable
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from courses.people.limits import count_try, name_network


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        if request.headers.get("HX-Request"):
            # A script would follow a redirect, and put the sign-in page where a verdict goes.
            return HttpResponse(status=401)
        return super().handle_no_permission(request, view_func)


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def authenticate(self, request: HttpRequest, **credentials: Any) -> Any:
        """A try counts as a failure until it succeeds."""
        network = name_network(request)
        account = str(credentials.get("username") or credentials.get("email")).lower()
        counted = count_try(login=network, login_failed=network, login_failed_for_account=account)
        if counted is None:
            raise self.validation_error("too_many_login_attempts")
        if user := super().authenticate(request, **credentials):
            counted.exclude(action="login").delete()
        return user

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("home")
