"""Get links to choose a password to people: by e-mail, or through the instructor."""

from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language

from courses.access import signed_in_user
from courses.models import Membership, User
from courses.people.accounts import password_path, vouched_for
from courses.people.mail import can_mail
from courses.tasks import send_password_link_task
from jobs.queueing import queue_task


def deliver_links(
    request: HttpRequest,
    users: Sequence[User],
    *,
    back: str,
    membership: Membership | None = None,
    by_hand: bool = False,
) -> HttpResponse:
    """Whoever cannot be mailed gets a link to hand out, if this person may hold it."""
    mailed = []
    for user in (user for user in users if can_mail(user=user) and not by_hand):
        if not queue_mail(user):
            break
        mailed.append(user)
    others = [user for user in users if user not in mailed]
    vouched = vouched_for(by=signed_in_user(request), users=others)
    context = {
        "membership": membership,
        "mailed": mailed,
        "links": [(user, request.build_absolute_uri(password_path(user=user))) for user in vouched],
        "withheld": [user for user in others if user not in vouched],
        "back": back,
        "return_to": back,
    }
    return render(request, "courses/links.html", context)


def queue_mail(user: User) -> bool:
    return queue_task(send_password_link_task, user_id=user.pk, language=get_language())
