from django.urls import path, re_path

from problems.views import editor, library

urlpatterns = [
    path("bank/new/", library.start_blank, name="start_problem"),
    path("bank/upload/", library.upload_problem, name="upload_problem"),
    re_path(
        r"^bank/(?P<problem_id>\d{1,18})/edit/(?P<mode>form|source)/$",
        editor.edit_problem,
        name="edit_problem",
    ),
    path("bank/<int:problem_id>/copy/", library.copy_problem, name="copy_problem"),
    path("bank/<int:problem_id>/draft.yaml", library.download_problem, name="download_draft"),
    path(
        "bank/<int:problem_id>/versions/<int:number>.yaml",
        library.download_problem,
        name="download_version",
    ),
    path("bank/<int:problem_id>/history/", library.show_history, name="history"),
    path("bank/<int:problem_id>/sharing/", library.share_problem, name="share_problem"),
    path("bank/<int:problem_id>/discard/", library.discard_problem, name="discard_problem"),
]
