"""Register platforms, and see how a course's rosters and grades travel."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Prefetch, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courses.access import find_teacher
from lms.client import is_safe_url
from lms.models import Column, Delivery, Platform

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
    form = PlatformForm(request.POST or None, instance=platform)
    if form.is_valid():
        form.save()
        messages.success(request, gettext("Saved."))
        return redirect("platforms")
    ours = {
        name: request.build_absolute_uri(reverse(f"lti_{name}"))
        for name in ("login", "launch", "keys")
    }
    context = {"form": form, "ours": ours, "platforms": Platform.objects.order_by("name")}
    return render(request, "lms/platforms.html", context)


@GET_OR_POST
@never_cache
def show_links(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=request.method == "POST")
    contexts = membership.course.contexts.select_related("platform").order_by("pk")
    if request.method == "POST":
        chosen = [c.pk for c in contexts if str(c.pk) == request.POST.get("context")]
        if "unlink" in request.POST:
            contexts.filter(pk__in=chosen).delete()
        else:
            contexts.filter(pk__in=chosen).exclude(members_url="").update(sync_at=timezone.now())
            Column.objects.filter(context__in=chosen).update(check_at=timezone.now())
            messages.success(request, gettext("A worker will do so within a few seconds."))
        return redirect("lms_links", course_id)
    refused = Delivery.objects.exclude(failure="").select_related("identity__user")
    columns = (
        Column.objects.annotate(sent=Count("deliveries", filter=Q(deliveries__sent__gt="")))
        .select_related("assignment")
        .prefetch_related(Prefetch("deliveries", refused, "refused"))
    )
    context = {
        "membership": membership,
        "contexts": contexts.prefetch_related(Prefetch("columns", columns)),
    }
    return render(request, "lms/links.html", context)
