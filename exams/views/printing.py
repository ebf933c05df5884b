"""Ask for copies, follow their progress, and download them."""

import tempfile
import zipfile
from typing import IO

from django.contrib import messages
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.access import list_students, signed_in_user
from courses.models import Assignment, ExamMode, Membership
from courses.people.names import by_name
from exams.access import find_exam
from exams.files import open_file, recall_files
from exams.forms import RunForm
from exams.models import Copy, PrintRun
from exams.paper.copies import MAX_COPIES
from exams.printing import RunError, discard_run, make_cover, rebuild_run, start_run
from exams.tasks import advance_run_task
from jobs.queueing import queue_task


@require_http_methods(["GET", "POST"])
@never_cache
def show_runs(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_exam(
        request, assignment_id, ExamMode.PAPER, leading=request.method == "POST"
    )
    form = RunForm(request.POST or None, initial={"lang": get_language()})
    try:
        if form.is_valid():
            _start(request, assignment, **form.cleaned_data)
            return redirect("printing", assignment_id)
    except RunError as error:
        form.add_error(None, str(error))
    runs = [
        (run, run.copies.count(), run.files.filter(name__startswith="keys/").count())
        for run in assignment.print_runs.select_related("asked_by").order_by("-pk")
    ]
    context = {
        "membership": membership,
        "assignment": assignment,
        "form": form,
        "runs": runs,
        "has_problems": assignment.problems.exists(),
        "unserved": _list_unserved(assignment).count(),
        "is_building": any(run.retry_at for run, _total, _done in runs),
    }
    return render(request, "exams/printing.html", context)


def _list_unserved(assignment: Assignment) -> QuerySet[Membership]:
    served = Copy.objects.filter(run__assignment=assignment, student__isnull=False)
    return list_students(course_id=assignment.course_id).exclude(user__in=served.values("student"))


def _start(
    request: HttpRequest, assignment: Assignment, is_named: bool, spares: int, lang: str, size: str
) -> None:
    members = by_name(_list_unserved(assignment))[:MAX_COPIES] if is_named else []
    if not 1 <= len(members) + spares <= MAX_COPIES:
        raise RunError(_("A print run holds 1 to 1000 copies."))
    address = request.build_absolute_uri(reverse("copy", args=["-"])).removesuffix("-")
    cover = make_cover(assignment=assignment, lang=lang, size=size, address=address)
    run = start_run(
        assignment=assignment,
        cover=cover,
        members=members,
        spares=spares,
        by=signed_in_user(request),
    )
    queue_task(advance_run_task, run_id=run.pk)


@require_POST
def change_run(request: HttpRequest, assignment_id: int, run_id: int) -> HttpResponse:
    assignment, _membership = find_exam(request, assignment_id, leading=True)
    run = get_object_or_404(assignment.print_runs, pk=run_id)
    try:
        if "discard" in request.POST:
            discard_run(run=run)
        else:
            rebuild_run(run=run)
            queue_task(advance_run_task, run_id=run.pk)
    except RunError as error:
        messages.warning(request, str(error))
    return redirect("printing", assignment_id)


@require_safe
@never_cache
def download_file(
    request: HttpRequest, assignment_id: int, run_id: int, name: str
) -> HttpResponseBase:
    assignment, _membership = find_exam(request, assignment_id)
    run = get_object_or_404(assignment.print_runs, pk=run_id)
    saved_as = f"{slugify(assignment.title)[:60] or 'exam'}-{name.replace('/', '-')}"
    try:
        if name in ("copies.zip", "keys.zip"):
            return FileResponse(_zip_folder(run, name.removesuffix(".zip")), filename=saved_as)
        return FileResponse(
            open_file(file=get_object_or_404(run.files, name=name)), filename=saved_as
        )
    except FileNotFoundError:
        recall_files()
    messages.warning(
        request,
        _(
            "This file is not on this server, and has been sent for. If it is still missing in a "
            "minute, build these copies again: they come out the same."
        ),
    )
    return redirect("printing", assignment_id)


def _zip_folder(run: PrintRun, folder: str) -> IO[bytes]:
    if not run.files.filter(name="print.pdf").exists():
        raise Http404
    spool = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(spool, "w") as archive:
        for file in run.files.filter(name__startswith=f"{folder}/").order_by("name").iterator(20):
            with open_file(file=file) as content:
                archive.writestr(file.name, content.read())
    spool.seek(0)
    return spool
