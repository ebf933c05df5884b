"""Register platforms."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from lms.lti.client import is_safe_url
from lms.lti.roles import withdraw_trust
from lms.models import Platform

GET_OR_POST = require_http_methods(["GET", "POST"])


class PlatformForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Platform
        fields = [
            "name",
            "issuer",
            "client_id",
            "deployment_ids",
            "login_url",
            "token_url",
            "keys_url",
            "is_active",
            "trusts_instructors",
        ]
        labels = {
            "name": _("Name of the platform"),
            "issuer": _("Issuer, or platform ID"),
            "client_id": _("Client ID"),
            "deployment_ids": _("Deployment IDs, separated by spaces"),
            "login_url": _("Authentication request URL"),
            "token_url": _("Access token URL"),
            "keys_url": _("Public keyset URL"),
            "is_active": _("Accept its launches"),
            "trusts_instructors": _(
                "Its instructors may create courses and read the shared solutions"
            ),
        }
        help_texts = {
            "trusts_instructors": _(
                "Tick this only if students cannot teach a course there. Otherwise its "
                "instructors come in as assistants, unless you have invited them. Unticking it "
                "takes these rights back."
            )
        }

    def clean(self) -> dict[str, Any]:
        super().clean()
        for name in ("login_url", "token_url", "keys_url"):
            if name in self.cleaned_data and not is_safe_url(self.cleaned_data[name]):
                self.add_error(name, _("Give a whole address that starts with https://."))
        return self.cleaned_data


@GET_OR_POST
def edit_platform(request: HttpRequest, platform_id: int | None = None) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    platform = None if platform_id is None else get_object_or_404(Platform, pk=platform_id)
    name = platform.name if platform else ""
    initial = {} if platform else {"trusts_instructors": False}
    form = PlatformForm(request.POST or None, instance=platform, initial=initial)
    if form.is_valid():
        with transaction.atomic():
            platform = form.save()
            leading = [] if platform.trusts_instructors else withdraw_trust(platform=platform)
        messages.success(request, gettext("Saved."))
        if leading:
            warning = gettext(
                "These people still lead a course, so they can still copy it and read the shared "
                "solutions: %(people)s."
            )
            messages.warning(request, warning % {"people": ", ".join(map(str, leading))})
        return redirect("platforms")
    ours = {
        end: request.build_absolute_uri(reverse(f"lti_{end}"))
        for end in ("login", "launch", "keys")
    }
    context = {
        "form": form,
        "name": name,
        "ours": ours,
        "platforms": Platform.objects.order_by("name"),
    }
    return render(request, "lms/platforms.html", context)
