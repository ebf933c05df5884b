"""What staff need to judge a questioned mark: the student's values, answers and working."""

from dataclasses import dataclass
from functools import cached_property

from django.utils.translation import get_language

from courses.models import Assignment, Membership
from grader.models import MarkQuestion
from grader.regrading import list_newer_versions
from grader.scoring.records import Record, load_record
from grader.scoring.scores import PartScore, score_record
from grader.variants import find_variant
from grader.views.pad import Pad
from grader.working.saving import find_working
from problems.access import list_visible
from problems.models import ProblemVersion
from solver.variants.showing import word_key
from solver.variants.wording import fill


@dataclass(frozen=True)
class Case:
    question: MarkQuestion
    reader: Membership

    @property
    def assignment(self) -> Assignment:
        return self.question.variant.problem.assignment

    @cached_property
    def record(self) -> Record:
        """With the values that the questioned answer was for."""
        submission = self.question.submission
        return load_record(variant=submission.variant if submission else self.question.variant)

    @cached_property
    def score(self) -> PartScore:
        """As it stands now, should the work have been reopened since."""
        record, variant = self.record, self.question.variant
        latest = find_variant(problem=variant.problem, student=variant.student_id)
        if latest and latest != record.variant and not self.assignment.is_practice:
            record = load_record(variant=latest)
        return score_record(record=record).parts[self.question.part]

    @property
    def number(self) -> int:
        return list(self.record.template.parts).index(self.question.part) + 1

    @property
    def statement(self) -> str:
        return fill(self.record.template.statement, self.record.solved, get_language())

    @property
    def ask(self) -> str:
        part = self.record.template.parts[self.question.part]
        return fill(part.ask, self.record.solved, get_language())

    @property
    def options(self) -> list[str]:
        solved, name = self.record.solved, self.question.part
        prompt = solved.template.parts[name].prompt(solved.references[name])
        return [fill(option.text, solved, get_language()) for option in prompt.options]

    @property
    def key(self) -> str:
        return word_key(self.record.solved, self.question.part, get_language())

    @cached_property
    def pad(self) -> Pad:
        assert self.record.variant is not None
        return Pad(self.record, find_working(variant=self.record.variant), True, for_staff=True)

    @cached_property
    def newer(self) -> ProblemVersion | None:
        """A mended version, with which the assignment can be regraded."""
        if not self.reader.leads or self.assignment.is_practice:
            return None
        versions = list_newer_versions(assignment=self.assignment, user_id=self.reader.user_id)
        return next((v for v in versions if v.problem_id == self.record.version.problem_id), None)

    @property
    def may_mend(self) -> bool:
        """A colleague's private problem is theirs to mend."""
        visible = list_visible(user_id=self.reader.user_id).filter(
            pk=self.record.version.problem_id
        )
        return self.reader.leads and self.reader.user.is_staff and visible.exists()
