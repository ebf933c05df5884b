from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from courses.models import Assignment
from grader.scoring.table import rebuild_scores


class Command(BaseCommand):
    help = "Derive the table of scores again from the grades. The site can go on serving."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--course", type=int, help="only the course of this id")

    def handle(self, *args: Any, course: int | None, **options: Any) -> None:
        assignments = Assignment.objects.filter(is_practice=False)
        if course is not None and not (assignments := assignments.filter(course=course)):
            raise CommandError(f"No course of id {course} has an assignment.")
        ids = list(assignments.values_list("pk", flat=True))
        for assignment_id in ids:
            rebuild_scores(assignment_id=assignment_id)
        self.stdout.write(f"Assignments whose scores were rebuilt: {len(ids)}")
