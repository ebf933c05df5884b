"""Ask for copies, follow their progress, and download them."""

import io
import tempfile
import zipfile

from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.access import list_students, signed_in_user
from courses.models import Assignment, ExamMode
from courses.people.names import by_name
from exams.forms import RunForm
from exams.models import Copy
from exams.paper.copies import MAX_COPIES
from exams.printing import RunError, discard_run, make_cover, rebuild_run, start_run
from exams.tasks import advance_run_task
from exams.views.booklet import find_exam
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
        "is_building": any(run.retry_at for run, _total, _done in runs),
    }
    return render(request, "exams/printing.html", context)


def _start(
    request: HttpRequest, assignment: Assignment, is_named: bool, spares: int, lang: str, size: str
) -> None:
    served = Copy.objects.filter(run__assignment=assignment, student__isnull=False).values(
        "student"
    )
    students = list_students(course_id=assignment.course_id).exclude(user__in=served)
    members = by_name(students)[:MAX_COPIES] if is_named else []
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
def download_file(request: HttpRequest, assignment_id: int, run_id: int, name: str) -> FileResponse:
    assignment, _membership = find_exam(request, assignment_id)
    files = get_object_or_404(assignment.print_runs, pk=run_id).files
    saved_as = f"{slugify(assignment.title)[:60] or 'exam'}-{name.replace('/', '-')}"
    if name not in ("copies.zip", "keys.zip"):
        return FileResponse(io.BytesIO(get_object_or_404(files, name=name).data), filename=saved_as)
    if not files.filter(name="print.pdf").exists():
        raise Http404
    spool = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(spool, "w") as archive:
        for file in files.filter(name__startswith=name.removesuffix(".zip") + "/").iterator(20):
            archive.writestr(file.name, bytes(file.data))
    spool.seek(0)
    return FileResponse(spool, filename=saved_as)
