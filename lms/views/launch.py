"""What a platform shows in its frame. None of it relies on a cookie."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlsplit

from csp.decorators import csp_replace
from django.contrib.auth.decorators import login_not_required
from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    HttpResponseRedirect,
    JsonResponse,
)
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.people.limits import name_network
from lms.lti.keys import list_public_keys
from lms.lti.launching import (
    LIFETIME,
    LaunchError,
    begin_launch,
    find_launch,
    is_too_often,
    verify_launch,
)
from lms.lti.linking import find_context, sign_choice
from lms.views.arriving import TICKET

logger = logging.getLogger(__name__)

STATE_COOKIE = "lti-state"


def framed(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponseBase]:
    """For a page that acts on its token or ticket alone, and never on who is signed in."""

    @wraps(view)
    def refusing(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except LaunchError as error:
            logger.warning("A launch was refused: %r", str(error))
            return render(request, "lms/refusal.html", {"refusal": error}, status=403)

    in_frames = csp_replace({"frame-ancestors": ["*"], "form-action": ["*"]})(refusing)
    return login_not_required(csrf_exempt(never_cache(xframe_options_exempt(in_frames))))


@login_not_required
@require_safe
def show_keys(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"keys": list_public_keys()})


@framed
@require_http_methods(["GET", "POST"])
def log_in(request: HttpRequest) -> HttpResponse:
    if is_too_often(network=(network := name_network(request))):
        refusal = _("Too many launches come from your network. Wait a minute, then try again.")
        response = render(request, "lms/refusal.html", {"refusal": refusal}, status=429)
        response["Retry-After"] = "60"
        return response
    launch, url = begin_launch(
        asked=request.POST or request.GET, launch_url=_launch_url(request), network=network
    )
    response = HttpResponseRedirect(url)
    response.set_cookie(
        STATE_COOKIE,
        launch.state,
        LIFETIME,
        path="/lti/",
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


@framed
@require_POST
def receive_launch(request: HttpRequest) -> HttpResponse:
    if error := request.POST.get("error"):
        raise LaunchError(
            _("The platform refused the launch (%(error)s). Sign in to it again.")
            % {"error": error[:60]}
        )
    state, token = (request.POST.get(name, "") for name in ("state", "id_token"))
    return redirect(
        "lti_door", verify_launch(state=state, token=token, launch_url=_launch_url(request)).ticket
    )


@framed
@require_http_methods(["GET", "POST"])
def show_door(request: HttpRequest, ticket: str) -> HttpResponse:
    """A launch that began in this very window goes straight in. Any other takes a click, under its
    person's name, so that no site can sign a visitor in to someone else's account unseen.
    """
    launch, message = find_launch(ticket=ticket)
    context = find_context(platform=launch.platform, message=message)
    is_clicked = (
        request.method == "POST"
        and urlsplit(request.headers.get("Origin", "")).netloc == request.get_host()
    )
    if message.is_picking and context and not is_clicked:
        assignments = context.course.assignments.filter(is_practice=False).order_by("opens_at")
        return render(
            request,
            "lms/pick.html",
            {"assignments": assignments, "ticket": ticket, "course": context.course},
        )
    is_own = (
        request.COOKIES.get(STATE_COOKIE) == launch.state
        and request.headers.get("Sec-Fetch-Dest") == "document"
    )
    if is_clicked or (is_own and not message.is_picking):
        request.session[TICKET] = ticket
        return redirect("lti_arrive")
    return render(
        request, "lms/door.html", {"message": message, "name": " ".join(message.names).strip()}
    )


@framed
@require_POST
def pick_assignment(request: HttpRequest, ticket: str) -> HttpResponse:
    launch, message = find_launch(ticket=ticket)
    context = find_context(platform=launch.platform, message=message)
    offered = (
        context.course.assignments.filter(is_practice=False)
        if context and message.is_picking
        else ()
    )
    if not (chosen := [each for each in offered if str(each.pk) == request.POST.get("assignment")]):
        return redirect("lti_door", ticket)
    token = sign_choice(
        platform=launch.platform,
        message=message,
        assignment=chosen[0],
        launch_url=_launch_url(request),
    )
    launch.delete()
    return render(request, "lms/return.html", {"url": message.return_url, "token": token})


def _launch_url(request: HttpRequest) -> str:
    return request.build_absolute_uri(reverse("lti_launch"))
