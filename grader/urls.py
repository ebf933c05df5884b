from django.urls import include, path

from grader.views import answers, overview, practice, problem

_PROBLEM = [
    path("", problem.show_problem, name="problem"),
    path("solution/", problem.show_solution, name="solution"),
    path("new-values/", practice.renew_values, name="new_values"),
    path("parts/<int:number>/answer/", answers.send_answer, name="answer"),
    path("parts/<int:number>/reading/", answers.show_reading, name="reading"),
    path("parts/<int:number>/verdict/", answers.show_verdict, name="verdict"),
]

urlpatterns = [
    path("", overview.show_assignments, name="home"),
    path("courses/<int:course_id>/scores/", overview.show_scores, name="scores"),
    path("courses/<int:course_id>/practice/", practice.show_practice, name="practice"),
    path("assignments/<int:assignment_id>/problems/<int:position>/", include(_PROBLEM)),
]
