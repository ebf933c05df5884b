"""For the administrator: find a person, correct their account, export their data, erase it."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from courses.models import User
from courses.views.people import show_correction
from operations.personal_data import ErasureError, erase_person, export_person

PEOPLE_PER_PAGE = 20


@require_safe
@never_cache
def find_people(request: HttpRequest) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    query = request.GET.get("q", "").replace("\0", "").strip()[:150]
    matches = (
        Q(username__icontains=query) | Q(email__icontains=query) | Q(last_name__icontains=query)
    )
    found = (
        User.objects.filter(matches | Q(memberships__number=query)).distinct().order_by("username")
    )
    paginator = Paginator(found.prefetch_related("memberships__course"), PEOPLE_PER_PAGE)
    people = paginator.get_page(request.GET.get("page")) if query else None
    return render(request, "operations/personal_data.html", {"query": query, "people": people})


@require_http_methods(["GET", "POST"])
@never_cache
def correct_person(request: HttpRequest, user_id: int) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    user = get_object_or_404(User, pk=user_id)
    return show_correction(request, user, back=reverse("find_people"))


@require_http_methods(["GET", "POST"])
@never_cache
def export_or_erase(request: HttpRequest, user_id: int) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    user = get_object_or_404(User, pk=user_id)
    if request.method == "GET":
        headers = {"Content-Disposition": f'attachment; filename="person-{user_id}.json"'}
        layout = {"indent": 1, "ensure_ascii": False}
        return JsonResponse(export_person(user=user), headers=headers, json_dumps_params=layout)
    try:
        if request.POST.get("username", "").strip() != user.username:
            raise ErasureError(
                _("The username that you typed is not theirs, so nothing was erased.")
            )
        erase_person(user=user)
        messages.success(request, _("Their account and all their work are erased."))
    except ErasureError as error:
        messages.warning(request, str(error))
    return redirect("find_people")
