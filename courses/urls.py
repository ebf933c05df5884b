from django.urls import include, path

from courses.people.languages import choose_language
from courses.views import accounts, assignments, bank, catalogue, courses, people, roster

_COURSE = [
    path("people/", people.show_people, name="people"),
    path("people/code/", people.switch_join_code, name="join_code"),
    path("people/links/", people.send_links, name="send_links"),
    path("people/<int:user_id>/", people.edit_member, name="member"),
    path("people/<int:user_id>/account/", people.correct_member, name="correct_member"),
    path("people/<int:user_id>/link/", people.send_links, name="send_link"),
    path("roster/", roster.preview_roster, name="roster"),
    path("roster/confirm/", roster.confirm_roster, name="confirm_roster"),
    path("practice/open/", catalogue.open_practice, name="open_practice"),
    path("practice/<int:problem_id>/", bank.switch_practice, name="switch_practice"),
]
_ASSIGNMENT = [
    path("publish/", assignments.publish_assignment, name="publish_assignment"),
    path("add/", assignments.add_problems, name="add_problems"),
]

urlpatterns = [
    path("language/", choose_language, name="language"),
    path("accounts/first/<slug:token>/", accounts.create_first_account, name="first_account"),
    path(
        "accounts/password/<int:user_id>/<slug:token>/",
        accounts.choose_password,
        name="choose_password",
    ),
    path("accounts/password/lost/", accounts.ask_for_password, name="lost_password"),
    path("instructors/", accounts.manage_instructors, name="instructors"),
    path("join/", accounts.join_by_code, name="join"),
    path("view/", courses.switch_view, name="switch_view"),
    path("bank/", catalogue.show_bank, name="bank"),
    path("bank/figures/<int:version_id>.svg", catalogue.show_sketch, name="sketch"),
    path("bank/<int:problem_id>/", bank.show_preview, name="preview"),
    path("courses/new/", courses.add_course, name="add_course"),
    path("courses/<int:course_id>/", include(_COURSE)),
    path("assignments/<int:assignment_id>/", include(_ASSIGNMENT)),
]
