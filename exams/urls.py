from django.urls import include, path, re_path

from exams.views import blueprint, copies, invigilating, printing, sitting

_EXAM = [
    path("", sitting.show_exam, name="exam"),
    path("start/", sitting.start_exam, name="start_exam"),
    path("save/", sitting.save_exam, name="save_exam"),
    path("problems/<int:position>/working/", sitting.save_exam_working, name="exam_working"),
    path("terms/", blueprint.edit_exam, name="exam_terms"),
    path("items/<int:item_id>/parts/<int:problem_id>/", blueprint.edit_parts, name="exam_parts"),
    path("preview/", blueprint.show_preview, name="exam_preview"),
    path("release/", invigilating.release_marks, name="release_marks"),
    path("sittings/", invigilating.show_sittings, name="sittings"),
    path("make-ups/", invigilating.manage_make_ups, name="make_ups"),
    path("printing/", printing.show_runs, name="printing"),
    path("printing/<int:run_id>/", printing.change_run, name="change_run"),
    re_path(
        r"^printing/(?P<run_id>\d{1,18})/(?P<name>[\w/-]{1,50}\.[a-z]{3,4})$",
        printing.download_file,
        name="paper_file",
    ),
    path("copies/", copies.show_copies, name="copies"),
    path("copies/blank.xlsx", copies.download_blanks, name="blank_answers"),
]

urlpatterns = [
    path("courses/<int:course_id>/exams/new/", blueprint.add_exam, name="add_exam"),
    path("exams/<int:assignment_id>/", include(_EXAM)),
    # Printed in QR codes, so it must never move.
    path("c/<slug:code>", copies.mark_copy, name="copy"),
    path("c/<slug:code>/reading/", copies.show_reading, name="copy_reading"),
]
