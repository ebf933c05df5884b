import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from lms.models import Column, Delivery, Identity, Platform
from tests.support.factories import AssignmentFactory, UserFactory

RELEASED = ("lms", "0001_lms_and_moodle")


@pytest.mark.django_db(transaction=True)
def test_released_platform_keeps_its_trust_and_its_grades():
    assignment, executor = AssignmentFactory(), MigrationExecutor(connection)
    users = [UserFactory(username=name, is_staff=True) for name in ("lms-0123456789", "invited")]
    executor.migrate([RELEASED])
    old = executor.loader.project_state(RELEASED).apps
    try:
        platform = old.get_model("lms", "Platform").objects.create(issuer="campus")
        column = platform.contexts.create(course_id=assignment.course_id).columns.create(
            assignment_id=assignment.pk, check_at=timezone.now(), failures=9
        )
        for user in users:
            identity = old.get_model("lms", "Identity").objects.create(
                issuer="campus", subject=user.username, user_id=user.pk
            )
            column.deliveries.create(identity=identity, sent="2/4", failure="Refused.")
    finally:
        executor = MigrationExecutor(connection)
        executor.migrate(executor.loader.graph.leaf_nodes())
    assert (Platform.objects.get().trusts_instructors, Column.objects.get().failures) == (True, 0)
    assert [each.trusted_by_id for each in Identity.objects.order_by("pk")] == [platform.pk, None]
    assert list(Delivery.objects.values_list("sent", "failure")) == [("2/4", {})] * 2
