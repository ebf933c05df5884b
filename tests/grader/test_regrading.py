from decimal import Decimal

import pytest

from courses.models import Role
from grader.adjusting import override_part
from grader.models import Grade
from grader.regrading import RegradeError, can_undo, confirm_regrade, start_regrade, start_undoing
from grader.scoring.records import load_record
from grader.scoring.scores import score_variant
from grader.tasks import sweep_task
from grader.variants import find_or_draw_variant
from problems.models import ProblemVersion
from problems.publishing import publish_template
from problems.shipped import list_bank
from tests.support.factories import WALL, answer, apply, assign, enrol, make_variant, submit

pytestmark = pytest.mark.django_db

# It gives 400 W where 200 W is right.
WRONG = WALL.replace("P: dT/R", "P: 2*dT/R")


@pytest.fixture
def variants():
    problem = assign(WRONG)
    variants = [
        find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
        for _ in range(3)
    ]
    answer(variants[0], "P", "200 W")
    answer(variants[1], "P", "400 W")
    return variants


def preview(variant, source):
    assignment = variant.problem.assignment
    teacher = enrol(assignment.course, Role.INSTRUCTOR)
    regrade = start_regrade(
        assignment=assignment, version=publish_template(source=source), by=teacher
    )
    sweep_task()
    regrade.refresh_from_db()
    return regrade


def scores(variants):
    return [score_variant(variant=variant).score for variant in variants]


def test_preview_tells_who_gains_and_loses_and_changes_nothing(variants):
    regrade = preview(variants[0], WALL)
    rows = regrade.forecasts.order_by("variant").values_list(
        "before", "after", "after_if_nobody_loses"
    )
    assert list(rows) == [(0, 2, 2), (2, 0, 2), (0, 0, 0)]
    assert (scores(variants), Grade.objects.count()) == ([0, 2, 0], 2)


@pytest.mark.parametrize(("nobody_loses", "expected"), [(False, [2, 0, 0]), (True, [2, 2, 0])])
def test_regrade_appends_and_undoing_brings_the_scores_back(variants, nobody_loses, expected):
    regrade = apply(preview(variants[0], WALL), nobody_loses)
    assert scores(variants) == expected
    assert [g.version.number for g in Grade.objects.order_by("pk")] == [1, 1, 2, 2]
    assert answer(variants[2], "P", "200 W").verdict == "correct"
    apply(start_undoing(regrade=regrade, by=regrade.asked_by))
    assert scores(variants) == [0, 2, 0]
    with pytest.raises(RegradeError, match="Only the latest"):
        start_undoing(regrade=regrade, by=regrade.asked_by)


def test_overrides_pending_answers_and_late_joiners(variants):
    override_part(
        variant=variants[1], part="P", points=Decimal(1), reason="Why.", by=variants[1].student
    )
    regrade = preview(variants[0], WALL)
    submit(variants[2], "P", "200 W")
    apply(regrade)
    problem = regrade.assignment.problems.get()
    joiner = find_or_draw_variant(problem=problem, student=enrol(regrade.assignment.course))
    assert (scores(variants), joiner.version.number) == ([2, 1, 2], 2)


def test_students_keep_their_values_whatever_the_new_ranges_and_units(variants):
    apply(
        preview(
            variants[0], WALL.replace("unit: cm, value: 24", "unit: mm, min: 1, max: 9, step: 1")
        )
    )
    assert load_record(variant=variants[0]).values.draw["givens"]["e"] == {
        "value": "240",
        "unit": "mm",
    }
    assert scores(variants) == [2, 0, 0]


def test_options_keep_the_order_that_the_student_saw():
    source = list_bank()["furnace-wall"].read_text(encoding="utf-8")
    problem = assign(source)
    variant = find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
    part = variant.version.template.parts["dominant"]
    answer(variant, "dominant", part.type_answer(variant.references["dominant"], "en"))
    apply(preview(variant, source.replace("kind: choice", "kind: choice\n    shuffle: false")))
    assert scores([variant]) == [1]


def test_nobody_loses_when_the_parts_change_weight(variants):
    apply(preview(variants[0], WALL.replace("points: 2", "points: 0.5")), nobody_loses=True)
    assert scores(variants)[1] == 2


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"givens:": "givens:\n  n: {values: [1, 2]}"}, "“n” is new and varies"),
        ({"name: E,": "name: F, answer: E,"}, "“E” is new, gone"),
        ({"t: {unit: s": "t: {unit: m", "unit: J": "unit: W*m"}, "“t” is now another kind"),
        (
            {"value: 24": "value: 50", "e/(k*A)": "e/(k*A)*sqrt(e/(30 [cm]) - 1)"},
            "cannot be solved",
        ),
    ],
)
def test_change_that_cannot_apply_is_refused_with_its_reason(variants, changes, reason):
    source = WALL
    for old, new in changes.items():
        source = source.replace(old, new)
    regrade = preview(variants[0], source)
    confirm_regrade(regrade=regrade, nobody_loses=False, reason="", by=regrade.asked_by)
    assert regrade.state == "refused"
    assert reason in regrade.refusal["en"]
    assert regrade.assignment.problems.get().version.number == 1


def test_preview_that_another_regrade_overtook_cannot_be_applied(variants):
    stale = preview(variants[0], WALL)
    apply(preview(variants[0], WALL + "# Third."))
    with pytest.raises(RegradeError, match="come in between"):
        confirm_regrade(regrade=stale, nobody_loses=False, reason="", by=stale.asked_by)


def as_once_marked(variant, part, text, verdict):
    """As an earlier release read it."""
    submission = submit(variant, part, text)
    credit = int(verdict == "correct")
    submission.grades.create(version=variant.version, verdict=verdict, credit=credit)
    variant.submissions.update(retry_at=None)


def mark_again(variant):
    assignment = variant.problem.assignment
    teacher = enrol(assignment.course, Role.INSTRUCTOR)
    return apply(start_regrade(assignment=assignment, version=None, by=teacher))


def test_assignment_is_marked_again_with_todays_reader_and_no_new_version():
    variant = make_variant()
    as_once_marked(variant, "P", "0.272 ch", "incorrect")
    as_once_marked(variant, "E", r"6\,\mathrm{kJ}", "invalid")
    assert scores([variant]) == [0]
    regrade = mark_again(variant)
    assert list(regrade.forecasts.values_list("before", "after")) == [(0, 3)]
    assert (scores([variant]), ProblemVersion.objects.count()) == ([3], 1)
    apply(start_undoing(regrade=regrade, by=regrade.asked_by))
    verdicts = [grade.verdict for _, grade in load_record(variant=variant).history]
    assert (scores([variant]), verdicts) == ([0], ["incorrect", "invalid"])


def test_answer_that_was_free_does_not_take_an_attempt_afterwards():
    variant = make_variant(attempts=1)
    as_once_marked(variant, "P", r"7\,\mathrm{W}", "invalid")
    answer(variant, "P", "200 W")
    mark_again(variant)
    assert scores([variant]) == [2]


def test_marking_again_and_a_new_version_are_undone_in_order(variants):
    mended = apply(preview(variants[0], WALL))
    again = mark_again(variants[0])
    assert scores(variants) == [2, 0, 0]
    assert [can_undo(regrade=each) for each in (mended, again)] == [False, True]


def test_page_previews_marking_again(client):
    variant = make_variant()
    as_once_marked(variant, "P", "0.272 ch", "incorrect")
    assignment = variant.problem.assignment
    client.force_login(enrol(assignment.course, Role.INSTRUCTOR))
    url = client.post(f"/assignments/{assignment.pk}/mark-again/").url
    sweep_task()
    assert "Gains: 1. Losses: 0." in client.get(url).text
    assert scores([variant]) == [0]
