"""Which problems a person may see, and which they may edit."""

from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from problems.models import Problem, Sharing


def find_author(request: HttpRequest) -> int:
    if not (request.user.is_staff and request.user.pk):
        raise Http404
    return int(request.user.pk)


def list_visible(*, user_id: int) -> QuerySet[Problem]:
    return Problem.objects.filter(Q(owner=user_id) | ~Q(sharing=Sharing.PRIVATE))


def list_editable(*, user_id: int) -> QuerySet[Problem]:
    return Problem.objects.filter(Q(owner=user_id) | Q(sharing=Sharing.EDITABLE))


def find_visible(request: HttpRequest, problem_id: int) -> Problem:
    return get_object_or_404(list_visible(user_id=find_author(request)), pk=problem_id)


def find_editable(request: HttpRequest, problem_id: int) -> Problem:
    editable = list_editable(user_id=find_author(request)).select_related("draft__saved_by")
    return get_object_or_404(editable, pk=problem_id)
