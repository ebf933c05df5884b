import pytest

from problems.append_only import ImmutableError
from problems.models import ProblemVersion
from problems.publishing import load_bank, publish_template
from problems.shipped import list_bank
from solver.templates.errors import TemplateError
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


def test_only_a_changed_source_makes_a_version():
    changed = SPHERE.replace("2%", "1%")
    numbers = [publish_template(source=s).number for s in (SPHERE, SPHERE, changed, SPHERE)]
    assert numbers == [1, 1, 2, 3]
    assert ProblemVersion.objects.get(number=1).source == SPHERE


def test_a_version_cannot_be_changed():
    version = publish_template(source=SPHERE)
    version.source = "other"
    with pytest.raises(ImmutableError):
        version.save()
    with pytest.raises(ImmutableError):
        version.problem.versions.update(source="other")


def test_template_with_no_variant_is_not_stored():
    with pytest.raises(TemplateError, match="No variant can be drawn"):
        publish_template(source=SPHERE.replace("1.2 * r1", "12 * r1"))
    assert not ProblemVersion.objects.exists()


def test_loading_the_bank_twice_stores_each_file_once_under_its_name():
    assert load_bank() == load_bank()
    slugs = ProblemVersion.objects.values_list("problem__slug", flat=True)
    assert sorted(slugs) == sorted(list_bank())
