"""Send the links that let people choose a password."""

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from courses.models import User
from courses.people.accounts import password_path


def can_mail(*, user: User) -> bool:
    return bool(settings.SENDS_MAIL and user.email)


def send_password_link(*, user_id: int, language: str) -> None:
    user = User.objects.get(pk=user_id)
    with translation.override(user.language or language):
        is_new = not user.has_usable_password()
        subject = _("Your invitation to Ailette") if is_new else _("Your Ailette password")
        context = {
            "user": user,
            "is_new": is_new,
            "link": settings.SITE_URL + password_path(user=user),
        }
        send_mail(
            subject, render_to_string("courses/password_mail.txt", context), None, [user.email]
        )
