import re
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from courses.models import Role
from courses.practice import list_practice_problems, set_practice
from grader.answers.submitting import RefusedError
from grader.models import Submission, Variant
from grader.practice import MAX_PER_HOUR, draw_new_values, find_or_draw_practice
from grader.reports.gradebook import tabulate_scores
from grader.tasks import sweep_task
from grader.variants import find_or_draw_variant
from problems.publishing import publish_template
from tests.support.factories import WALL, CourseFactory, answer, assign, enrol
from tests.support.reading import parse, read_all
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db

SCRIPT = {"HX-Request": "true"}


def practise(client, source=SPHERE, course=None):
    course = course or CourseFactory()
    set_practice(course=course, version=publish_template(source=source), is_open=True)
    problem, student = list_practice_problems().get(), enrol(course)
    client.force_login(student)
    url = f"/assignments/{problem.assignment_id}/problems/1/"
    return find_or_draw_practice(problem=problem, student=student), url


def test_new_values_start_afresh_and_nothing_counts(client):
    first, url = practise(client)
    answer(first, "Q", f"{first.references['Q']['value']} W")
    assert "Correct" in client.get(url).text
    assert "Correct" not in client.post(f"{url}new-values/", follow=True).text
    sweep_task()
    assert [v.draw == first.draw for v in Variant.objects.order_by("round")] == [True, False]
    assert client.get(f"{url}solution/").text.count('class="result"') == 3
    assert tabulate_scores(course=first.problem.assignment.course).assignments == []
    assert read_all(client.get("/"), ".due, .past") == []


def test_answer_to_the_old_values_is_refused(client):
    _, url = practise(client)
    stamp = re.search(r'name="stamp" value="(.*?)"', client.get(url).text)[1]
    client.post(f"{url}new-values/")
    response = client.post(
        f"{url}parts/3/answer/", {"answer": "9 W", "stamp": stamp}, headers=SCRIPT
    )
    assert (response.status_code, Submission.objects.count()) == (422, 0)


def test_graded_variant_cannot_be_renewed(client):
    problem = assign(SPHERE)
    client.force_login(enrol(problem.assignment.course))
    assert (
        client.post(f"/assignments/{problem.assignment_id}/problems/1/new-values/").status_code
        == 404
    )


@pytest.mark.parametrize("opens_in", [timedelta(days=-1), timedelta(days=1)])
def test_formulas_are_withheld_until_the_graded_solution_opens(client, opens_in):
    graded = assign(SPHERE, opens_at=timezone.now() + opens_in).assignment
    _, url = practise(client, course=graded.course)
    assert client.get(url).text.count("Set aside for now") == 1
    assert client.post(f"{url}parts/1/answer/", {"answer": "r1"}, headers=SCRIPT).status_code == 422
    results = str(parse(client.get(f"{url}solution/")).select_one(".bench"))
    assert (results.count("<math>"), "<mfrac>" in results) == (2, False)
    with time_machine.travel(graded.due_at + timedelta(seconds=1)):
        assert "Set aside" not in client.get(url).text
        assert "<mfrac>" in client.get(f"{url}solution/").text


def test_problem_with_one_variant_gives_nothing_away(client):
    _, url = practise(client, WALL, assign(WALL).assignment.course)
    assert client.get(url).text.count("Set aside for now") == 3
    assert "<math>" not in client.get(f"{url}solution/").text


def test_practice_avoids_every_graded_variant_of_the_class(client):
    source = WALL.replace("value: 24", "values: [10, 20, 30, 40, 50, 60, 70, 80]")
    graded = assign(source)
    find_or_draw_variant(problem=graded, student=enrol(graded.assignment.course))
    variant, _ = practise(client, source, graded.assignment.course)
    taken = [v.draw for v in graded.variants.all()]
    assert len(taken) == 2
    for _ in range(20):
        assert variant.draw not in taken
        variant = draw_new_values(current=variant)


def test_new_values_are_limited(client):
    variant, _ = practise(client, WALL)
    for _ in range(MAX_PER_HOUR - 1):
        variant = draw_new_values(current=variant)
    with pytest.raises(RefusedError, match="last hour"):
        draw_new_values(current=variant)


def test_only_an_instructor_of_the_course_opens_or_closes_practice(client):
    variant, url = practise(client)
    course = variant.problem.assignment.course
    switch = f"/courses/{course.pk}/practice/{variant.version.problem_id}/"
    for outsider in (variant.student, enrol(CourseFactory(), Role.INSTRUCTOR)):
        client.force_login(outsider)
        assert client.post(switch, {"practice": "closed"}).status_code == 404
    client.force_login(enrol(course, Role.INSTRUCTOR))
    for state, status in (("closed", 404), ("open", 200)):
        client.post(switch, {"practice": state})
        assert client.get(url).status_code == status
