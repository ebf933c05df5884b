from decimal import Decimal

import pytest

from courses.models import Role
from grader.adjusting import override_part
from grader.models import Grade
from grader.records import load_record
from grader.regrading import RegradeError, confirm_regrade, start_regrade, start_undoing
from grader.scores import score_variant
from grader.tasks import advance_regrade_task, sweep_task
from grader.variants import find_or_draw_variant
from problems.publishing import publish_template
from problems.shipped import list_bank
from tests.support.factories import WALL, answer, assign, enrol, submit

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


def apply(regrade, nobody_loses=False):
    advance_regrade_task(regrade_id=regrade.pk)
    confirm_regrade(regrade=regrade, nobody_loses=nobody_loses, reason="", by=regrade.asked_by)
    for _ in range(2):
        advance_regrade_task(regrade_id=regrade.pk)
    regrade.refresh_from_db()
    assert regrade.state == "applied"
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
