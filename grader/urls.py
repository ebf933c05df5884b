from django.urls import URLPattern, URLResolver, include, path, re_path

from grader.views import (
    answers,
    assignment,
    course,
    course_settings,
    gradebook,
    home,
    mark_questions,
    practice,
    problem,
    regrades,
    terms,
    work,
    working,
)

_PROBLEM = [
    path("", problem.show_problem, name="problem"),
    path("solution/", problem.show_solution, name="solution"),
    path("new-values/", practice.renew_values, name="new_values"),
    path("parts/<int:number>/answer/", answers.send_answer, name="answer"),
    path("parts/<int:number>/reading/", answers.show_reading, name="reading"),
    path("parts/<int:number>/verdict/", answers.show_verdict, name="verdict"),
    path("parts/<int:number>/stuck/", working.ask_for_help, name="stuck"),
    path("parts/<int:number>/question/", mark_questions.ask_about_mark, name="question_mark"),
    path("working/", working.send_working, name="working"),
]
_ASSIGNMENT: list[URLPattern | URLResolver] = [
    path("", assignment.show_assignment, name="assignment"),
    path("terms/", terms.edit_assignment, name="assignment_terms"),
    path("extensions/", terms.manage_extensions, name="extensions"),
    path("items/<int:problem_id>/", terms.arrange_problem, name="arrange_problem"),
    path("delete/", assignment.remove, name="delete_assignment"),
    path("items/<int:problem_id>/remove/", assignment.remove, name="remove_problem"),
    path("problems/<int:position>/", include(_PROBLEM)),
    path("scores/", gradebook.show_assignment_scores, name="assignment_scores"),
    path("insight/", gradebook.show_insight, name="insight"),
    path("students/<int:user_id>/", work.show_work, name="work"),
    path("students/<int:user_id>/excuse/", work.excuse, name="excuse"),
    path("students/<int:user_id>/items/<int:problem_id>/", work.set_override, name="override"),
    path("regrade-with/<int:version_id>/", regrades.ask_for_regrade, name="ask_for_regrade"),
    path("mark-again/", regrades.ask_for_regrade, name="mark_again"),
    path("regrades/<int:regrade_id>/", regrades.show_regrade, name="regrade"),
]
_COURSE = [
    path("", course.show_course, name="course"),
    path("assignments/", home.show_assignments, name="assignments"),
    path("exams/", course.show_exams, name="exams"),
    path("marks/", home.show_marks, name="marks"),
    path("unreadable/", course.show_unreadable, name="unreadable"),
    path("questions/", mark_questions.show_questions, name="questions"),
    path("questions/<int:question_id>/", mark_questions.send_reply, name="reply"),
    path("questions/<int:question_id>/mend/", mark_questions.mend_problem, name="mend_problem"),
    path("settings/", course_settings.edit_course, name="course_settings"),
    path("assignments/new/", terms.add_assignment, name="add_assignment"),
    path("scores/", gradebook.show_scores, name="scores"),
    re_path(
        r"^scores/(?P<name>totals\.csv|parts\.csv|marks\.xlsx)$",
        gradebook.download_scores,
        name="export",
    ),
    path("practice/", practice.show_practice, name="practice"),
    path("practice/figures/<int:version_id>.svg", practice.show_sketch, name="practice_sketch"),
]

urlpatterns = [
    path("", home.show_home, name="home"),
    path("courses/<int:course_id>/", include(_COURSE)),
    path("assignments/<int:assignment_id>/", include(_ASSIGNMENT)),
]
