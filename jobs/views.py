"""Ask for a job from a page, follow it, and hand over its outcome."""

from typing import Any, cast
from uuid import UUID

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django_htmx.http import HttpResponseClientRedirect, HttpResponseClientRefresh

from jobs.models import Job
from jobs.queueing import queue_task
from jobs.running import RETRY_AFTER, File
from jobs.waiting import Waiter

MAX_WAITING = 20
"""For one person. Past it, the oldest make way."""


def ask_for(
    request: HttpRequest, task: Any, *, is_replaceable: bool = True, **arguments: Any
) -> Job:
    """Wait a second, which is enough for most. `jobs/outcome.html` shows it, ended or not."""
    unstarted = _list_own(request).filter(started_at=None, is_replaceable=True)
    page = request.path[:200]
    oldest = unstarted.order_by("-asked_at").values_list("pk", flat=True)[MAX_WAITING:]
    (unstarted.filter(pk__in=list(oldest)) | unstarted.filter(page=page, task=task.name)).delete()
    job = Job.objects.create(
        owner=cast(Any, request.user),
        task=task.name,
        arguments=arguments,
        language=get_language(),
        page=page,
        is_replaceable=is_replaceable,
        retry_at=timezone.now() + RETRY_AFTER,
    )
    ended = Job.objects.filter(pk=job.pk, retry_at=None)
    if queue_task(task, job_id=str(job.pk)) and (ended.exists() or Waiter().wait(ended.exists)):
        job = ended.first() or job
        ended.delete()
    return job


def ask_for_file(request: HttpRequest, task: Any, **arguments: Any) -> HttpResponse:
    """The file if it comes at once, or else the page that waits for it."""
    job = ask_for(request, task, **arguments)
    if not job.has_ended:
        return redirect("job", job.pk)
    return send_file(job) if job.file_name else render(request, "jobs/job.html", {"job": job})


def send_file(file: File | Job) -> HttpResponse:
    """A PDF opens in the browser."""
    disposition = content_disposition_header(file.content_type != "application/pdf", file.file_name)
    headers = {"Content-Disposition": disposition or ""}
    return HttpResponse(bytes(file.data), file.content_type, headers=headers)


def go_on(request: HttpRequest, job: Job) -> HttpResponse:
    """To the page that an ended job names."""
    messages.success(request, job.notice)
    if request.headers.get("HX-Request"):
        return HttpResponseClientRedirect(job.next_page)
    return redirect(job.next_page)


@require_safe
@never_cache
def show_job(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = _list_own(request).defer("data", "arguments").filter(pk=job_id).first()
    if job and job.next_page:
        return go_on(request, job)
    if request.headers.get("HX-Request"):
        if job and job.file_name:
            return HttpResponseClientRefresh()
        return render(request, "jobs/outcome.html", {"job": job})
    response = render(request, "jobs/job.html", {"job": job}, status=200 if job else 404)
    if job and job.file_name:
        response["Refresh"] = f"0; url={reverse('job_file', args=[job_id])}"
    return response


@require_safe
@never_cache
def download_file(request: HttpRequest, job_id: UUID) -> HttpResponse:
    return send_file(get_object_or_404(_list_own(request).exclude(file_name=""), pk=job_id))


def _list_own(request: HttpRequest) -> QuerySet[Job]:
    return Job.objects.filter(owner=request.user.pk)
