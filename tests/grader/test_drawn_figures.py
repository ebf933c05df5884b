"""A figure and a sentence that follow the draw, on the pages that show them."""

import base64
import re

import pytest

from courses.models import Role
from grader.variants import find_or_draw_variant
from problems.publishing import publish_template
from solver.variants.choosing import draw_variant
from tests.support.factories import CourseFactory, assign, enrol
from tests.support.templates import DATA

pytestmark = pytest.mark.django_db

BEAM = (DATA / "drawn-beam.yaml").read_text(encoding="utf-8")


def assert_follows(page, values):
    svg = base64.b64decode(re.search(r'<figure>\s*<img src="[^,]*,([^"]*)"', page)[1]).decode()
    assert f"translate({50 + 300 * values['a'] / values['L']:.6g} 78)" in svg
    assert ("navy" in svg, "An extra load" in page) == (values["Q"] > 0,) * 2
    assert "[[" not in page + svg


def test_preview_follows_its_seed(client):
    client.force_login(enrol(CourseFactory(), Role.INSTRUCTOR))
    version = publish_template(source=BEAM)
    for seed in range(1, 7):
        page = client.get(f"/bank/{version.problem_id}/?seed={seed}").text
        assert_follows(page, draw_variant(version.template, seed).values)


def test_each_student_sees_their_own_figure(client):
    problem = assign(BEAM)
    for _ in range(4):
        student = enrol(problem.assignment.course)
        stored = find_or_draw_variant(problem=problem, student=student).draw["givens"]
        givens = {name: float(given["value"]) for name, given in stored.items()}
        client.force_login(student)
        assert_follows(client.get(f"/assignments/{problem.assignment_id}/problems/1/").text, givens)
