"""From “Question this mark” to a reply, an override, or a mended problem."""

from decimal import Decimal

import pytest
from django.test import Client

from courses.assignments import assign_problem
from courses.models import Role
from grader.disclosure import reopen
from grader.mark_questions import MAX_OPEN, QuestionError, question_mark
from grader.models import MarkQuestion, Regrade
from grader.regrading import list_newer_versions, start_undoing
from grader.scoring.scores import score_variant
from grader.variants import find_or_draw_variant
from operations.personal_data import erase_person, export_person
from problems.models import Problem
from problems.publishing import list_latest_versions, publish_template
from tests.support.factories import WALL, AssignmentFactory, answer, apply, enrol, make_variant
from tests.support.reading import read, read_all

pytestmark = pytest.mark.django_db

SCRIPT = {"HX-Request": "true"}
SOURCE = WALL.replace("statement: Text.", "statement: A wall of [[e]] and [[A]].")


@pytest.fixture
def variant(client):
    variant = make_variant(SOURCE)
    answer(variant, "P", "205.5 W")
    client.force_login(variant.student)
    return variant


@pytest.fixture
def staff(variant):
    staff, course = Client(), variant.problem.assignment.course
    staff.user, staff.queue = (
        enrol(course, Role.INSTRUCTOR, last_name="Biot"),
        f"/courses/{course.pk}/questions/",
    )
    staff.force_login(staff.user)
    return staff


def page_of(variant):
    return f"/assignments/{variant.problem.assignment_id}/problems/1/"


def ask(client, variant, text="I rounded.", **options):
    return client.post(f"{page_of(variant)}parts/2/question/", {"text": text}, **options)


def reply(staff, **form):
    return staff.post(f"{staff.queue}{MarkQuestion.objects.get().pk}/", form)


def test_question_reaches_the_staff_with_the_answer_and_the_values(client, variant, staff):
    assert read_all(client.get(page_of(variant)), "#part-2 .doubter") == ["Question this mark"]
    assert "Sent: the reply will show here" in read(ask(client, variant, headers=SCRIPT))
    queue = staff.get(staff.queue)
    assert read_all(queue, ".case blockquote, .case .verdict code") == ["205.5 W", "I rounded."]
    assert read_all(queue, ".case .values span") == ["24 cm", "3 m²"]
    assert read_all(queue, ".case .result") == ["P=200W"]
    assert read_all(queue, ".bar-tabs .count") == ["1"]


def test_reply_shows_on_home_until_it_is_read(client, variant, staff):
    assert ask(client, variant).url == f"{page_of(variant)}#part-2"
    reply(staff, reply="Too far off.")
    assert read_all(staff.get(staff.queue), ".case") == []
    assert "Biot has replied to your question on “Trial”." in read(client.get("/"))
    assert read_all(client.get(page_of(variant)), "#thread-2 p")[-1] == "Too far off."
    assert "has replied" not in read(client.get("/"))
    assert score_variant(variant=variant).score == 0


def test_reply_can_override_the_mark_even_once_the_work_is_reopened(client, variant, staff):
    ask(client, variant)
    latest = reopen(variant=variant)
    assert read_all(staff.get(staff.queue), ".case .verdict code") == ["205.5 W"]
    reply(staff, reply="Fair enough.", points="1,5")
    part = score_variant(variant=latest).parts["P"]
    assert (part.score, part.override.reason) == (Decimal("1.5"), "Fair enough.")


def test_refused_reply_keeps_its_text_and_changes_nothing(client, variant, staff):
    ask(client, variant)
    response = reply(staff, reply="Have it all.", points="3")
    assert read_all(response, ".case :is(textarea, .error)") == [
        "Have it all.",
        "Give between 0 and 2.",
    ]
    assert (MarkQuestion.objects.get().replied_at, variant.overrides.count()) == (None, 0)


def test_second_reply_does_not_replace_the_first(client, variant, staff):
    ask(client, variant)
    reply(staff, reply="No.")
    assert "Someone has replied meanwhile" in read(reply(staff, reply="Yes.", points="2"))
    assert (MarkQuestion.objects.get().reply, variant.overrides.count()) == ("No.", 0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [(" ", "required"), ("a" * 1001, "at most 1000"), ("Again.", "already questioned")],
)
def test_refused_question_names_its_cause_and_keeps_its_text(client, variant, text, cause):
    for _ in range(2):
        assert ask(client, variant).status_code == 302
    response = ask(client, variant, text, headers=SCRIPT)
    assert cause in read_all(response, ".error")[0]
    assert (read_all(response, "textarea"), MarkQuestion.objects.count()) == ([text.strip()], 1)


def test_one_student_cannot_flood_the_queue(variant):
    assignment, version = variant.problem.assignment, variant.version
    problems = [assign_problem(assignment=assignment, version=version) for _ in range(MAX_OPEN)]
    for problem in problems:
        drawn = find_or_draw_variant(problem=problem, student=variant.student)
        question_mark(variant=drawn, part="R", text="Why?")
    with pytest.raises(QuestionError, match="10 questions waiting"):
        question_mark(variant=variant, part="R", text="Why?")


def test_staffs_own_trial_reaches_nobody(variant, staff):
    ask(staff, variant)
    assert "No question is waiting" in read(staff.get(staff.queue))


def test_question_is_exported_and_erased_with_its_student(client, variant):
    ask(client, variant)
    assert export_person(user=variant.student)["questions_about_marks"][0]["text"] == "I rounded."
    erase_person(user=variant.student)
    assert MarkQuestion.objects.count() == 0


def test_shipped_problem_is_mended_and_regraded_for_its_menders_course_alone(
    client, variant, staff
):
    ask(client, variant)
    mending = f"{staff.queue}{MarkQuestion.objects.get().pk}/mend/"
    editor = staff.post(mending).url
    copy = Problem.objects.get(owner=staff.user)
    assert editor == staff.post(mending).url == f"/bank/{copy.pk}/edit/form/"
    mended = copy.draft.source.replace("points: 2", "points: 2, tolerance: 5%")
    publish_template(source=mended, problem=copy, by=staff.user.pk)

    assert "still in use here, until you regrade: Sheet 1" in read(staff.get(f"/bank/{copy.pk}/"))
    assert "Regrade with version 2" in read(staff.get(staff.queue))
    assignment = variant.problem.assignment
    (version,) = list_newer_versions(assignment=assignment, user_id=staff.user.pk)
    staff.post(f"/assignments/{assignment.pk}/regrade-with/{version.pk}/")
    regrade = apply(Regrade.objects.get())
    assert score_variant(variant=variant).score == 2
    assert list_newer_versions(assignment=assignment, user_id=staff.user.pk) == []

    other = assign_problem(assignment=AssignmentFactory(), version=variant.version).assignment
    stranger = enrol(other.course, Role.INSTRUCTOR)
    assert list_newer_versions(assignment=other, user_id=stranger.pk) == []
    shipped = Problem.objects.filter(owner=None)
    assert (
        list(list_latest_versions(problems=shipped))
        == [publish_template(source=SOURCE)]
        == [variant.version]
    )
    client.force_login(stranger)
    assert client.get(f"/bank/{variant.version.problem_id}/versions/2.yaml").status_code == 404

    apply(start_undoing(regrade=regrade, by=staff.user))
    assert score_variant(variant=variant).score == 0
