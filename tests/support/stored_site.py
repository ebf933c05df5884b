"""Fill a site with one of everything, or describe every variant and score that it holds.

Usage: python -m tests.support.stored_site fill|describe
"""

import json
import sys
from datetime import timedelta
from decimal import Decimal

import django

django.setup()

from django.utils import timezone  # noqa: E402

from courses.assignments import assign_pool, assign_problem, choose_parts, grant_extensions  # noqa: E402
from courses.models import Course, Role  # noqa: E402
from exams.files import open_file  # noqa: E402
from exams.keying import key_in_copy  # noqa: E402
from exams.models import PaperFile  # noqa: E402
from exams.sittings import Edit, close_sitting, save_answers, start_sitting  # noqa: E402
from grader.adjusting import override_part  # noqa: E402
from grader.answers.marking import mark_submission  # noqa: E402
from grader.models import Submission  # noqa: E402
from grader.regrading import advance_regrade, confirm_regrade, start_regrade  # noqa: E402
from grader.reports.gradebook import tabulate_scores  # noqa: E402
from grader.reports.works import derive_scores  # noqa: E402
from grader.variants import find_or_draw_variant  # noqa: E402
from problems.authoring.drafts import start_problem  # noqa: E402
from problems.authoring.figure_files import add_figure  # noqa: E402
from problems.publishing import load_bank, publish_template  # noqa: E402
from solver.answers.expression import ExpressionReading  # noqa: E402
from solver.marking.marks import Answer  # noqa: E402
from solver.parts.expression import ExpressionPart  # noqa: E402
from tests.support.exams import make_exam, print_copies  # noqa: E402
from tests.support.factories import WALL, AssignmentFactory, answer, enrol  # noqa: E402

FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>'


def fill():
    homework = AssignmentFactory(attempt_penalty=Decimal("0.1"))
    course, bank = homework.course, load_bank()
    teacher = enrol(course, Role.INSTRUCTOR)
    ana, ben = (enrol(course, last_name=name) for name in ("Étang", "Brume"))
    source = add_figure(source=WALL, data=FIGURE, alt={"en": "A dot"})
    own = start_problem(source=source, owner_id=teacher.pk)
    wrong, mended = (
        publish_template(source=s, problem=own) for s in (source.replace("P*t", "2*P*t"), source)
    )
    wall = assign_problem(assignment=homework, version=wrong)
    assign_pool(assignment=homework, versions=bank, picks=len(bank), points=Decimal(10))
    for problem in homework.problems.exclude(pool=None):
        variant = find_or_draw_variant(problem=problem, student=ana)
        for part in list(variant.version.template.parts.values())[::3]:
            answer(variant, part.name, part.type_answer(variant.references[part.name], "en"))
    variant = find_or_draw_variant(problem=wall, student=ben)
    for part, text in (("R", "0,5 K/W"), ("P", "160 W"), ("R", "0.4 K/W"), ("E", "12 kJ")):
        answer(variant, part, text)
    override_part(variant=variant, part="P", points=Decimal("1.75"), reason="Bien", by=teacher)
    grant_extensions(
        assignment=homework,
        student_ids=[ben.pk],
        due_at=homework.due_at + timedelta(1),
        extra_attempts=1,
    )
    regrade = start_regrade(assignment=homework, version=mended, by=teacher)
    for _ in range(2):
        while advance_regrade(regrade_id=regrade.pk):
            pass
        confirm_regrade(regrade=regrade, nobody_loses=True, reason="Mended", by=teacher)
    online, paper = (make_exam(mode, [mended], course=course) for mode in ("online", "paper"))
    item = paper.problems.get()
    choose_parts(problem=item, version=mended, points={"P": Decimal(5)})
    copy = print_copies(paper, spares=1).copies.get()
    key_in_copy(copy=copy, student_id=ben.pk, texts={(item.pk, "P"): "0.2 kW"})
    sitting, now = start_sitting(assignment=online, member=ana.memberships.get()), timezone.now()
    save_answers(
        sitting=sitting,
        edits=[Edit(online.problems.get().pk, Answer("E", "6 kJ", "fr"), now)],
        at=now,
    )
    close_sitting(sitting_id=sitting.pk, early=True)
    for pk in Submission.objects.values_list("pk", flat=True):
        mark_submission(submission_id=pk)


def type_key(part, reference):
    """A formula as it is compared: how it is shown is not stored."""
    if isinstance(part, ExpressionPart):
        return ExpressionReading(part.formula, part.table).typed("en")
    return part.type_answer(reference, "en")


def describe_score(score):
    """The references as stored, and as today's solver finds them from the stored givens."""
    solved = score.record.solved
    parts = solved.template.parts
    again = {n: p.reference(solved.values, score.record.variant.seed) for n, p in parts.items()}
    return {
        "problem": solved.template.slug,
        "figures": len(solved.template.figures),
        "givens": " ".join(f"{n}={v}" for n, v in sorted(solved.draw.givens.items())),
        "stored": "; ".join(type_key(p, solved.references[n]) for n, p in parts.items()),
        "solved": "; ".join(type_key(p, again[n]) for n, p in parts.items()),
        "scores": " ".join(f"{part.score:.4f}" for part in score.parts.values()),
    }


def describe():
    scores = [
        {"student": member.user.last_name, **describe_score(score)}
        for course in Course.objects.order_by("pk")
        for row in tabulate_scores(course=course).rows
        for total in row.assignments
        for member, scores in derive_scores(assignment=total.assignment, member=row.member).items()
        for score in scores
        if score.record.variant
    ]
    files = {
        file.name: len(open_file(file=file).read()) for file in PaperFile.objects.order_by("name")
    }
    print(json.dumps({"variants": scores, "files": files}, indent=1, ensure_ascii=False))


if __name__ == "__main__":
    {"fill": fill, "describe": describe}[sys.argv[1]]()
