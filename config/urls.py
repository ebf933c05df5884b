from allauth.account import views as account
from django.urls import include, path

from operations.views.health import show_health
from operations.views.merging import merge_members, merge_people
from operations.views.people import correct_person, export_or_erase, find_people
from operations.views.status import show_status

handler400 = "operations.failures.show_refusal"
handler500 = "operations.failures.show_failure"
urlpatterns = [
    path("", include("grader.urls")),
    path("", include("lms.urls")),
    path("", include("demo.urls")),
    path("", include("exams.urls")),
    path("", include("courses.urls")),
    path("", include("problems.urls")),
    path("", include("jobs.urls")),
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
    path("status/", show_status, name="status"),
    path("people/", find_people, name="find_people"),
    path("people/<int:user_id>/", export_or_erase, name="personal_data"),
    path("people/<int:user_id>/account/", correct_person, name="correct_person"),
    path("people/merge/", merge_people, name="merge_people"),
    path("courses/<int:course_id>/people/merge/", merge_members, name="merge_members"),
    path("healthz", show_health, name="health"),
]
