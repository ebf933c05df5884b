"""Bring a Moodle bank in, and send a problem out as one."""

from django import forms
from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language, gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from jobs.queueing import queue_task
from jobs.views import ask_for, send_file
from lms.models import BankImport
from lms.moodle.bank_file import MAX_BYTES
from lms.moodle.bank_imports import start_import
from lms.moodle.exporting import MAX_VARIANTS, list_losses
from lms.tasks import advance_import_task, export_version_task
from problems.access import find_author, find_visible

IMPORTS_SHOWN = 10


class ImportForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("A Moodle XML file, up to 20 MB"))


class ExportForm(forms.Form):
    variants = forms.IntegerField(
        label=gettext_lazy("Variants"), min_value=1, max_value=MAX_VARIANTS, initial=30
    )
    lang = forms.ChoiceField(label=gettext_lazy("Language"), choices=settings.LANGUAGES)


@require_http_methods(["GET", "POST"])
def import_bank(request: HttpRequest) -> HttpResponse:
    author = find_author(request)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            job = start_import(data=file.read(MAX_BYTES + 1), name=file.name, owner_id=author)
        except ValueError as error:
            form.add_error("file", str(error))
        else:
            queue_task(advance_import_task, import_id=job.pk)
            return redirect("moodle_report", job.pk)
    earlier = (
        BankImport.objects.filter(owner=author)
        .only("name", "total", "retry_at")
        .order_by("-pk")[:IMPORTS_SHOWN]
    )
    return render(request, "lms/moodle_import.html", {"form": form, "earlier": earlier})


@require_safe
@never_cache
def show_report(request: HttpRequest, import_id: int) -> HttpResponse:
    job = get_object_or_404(
        BankImport.objects.defer("data"), pk=import_id, owner=find_author(request)
    )
    context = {
        "job": job,
        "imported": [entry for entry in job.report if entry["problem"]],
        "refused": [entry for entry in job.report if not entry["problem"]],
    }
    return render(request, "lms/moodle_report.html", context)


@require_http_methods(["GET", "POST"])
def export_problem(request: HttpRequest, problem_id: int) -> HttpResponse:
    if (
        version := find_visible(request, problem_id).own_versions.order_by("number").last()
    ) is None:
        raise Http404
    template = version.template
    form = ExportForm(request.POST or None, initial={"lang": get_language()})
    if form.is_valid():
        job = ask_for(request, export_version_task, version_id=version.pk, **form.cleaned_data)
        if not job.failure:
            return send_file(job) if job.has_ended else redirect("job", job.pk)
        form.add_error(None, job.failure)
    losses = list_losses(templates=[template], lang=get_language())
    return render(
        request, "lms/moodle_export.html", {"form": form, "version": version, "losses": losses}
    )
