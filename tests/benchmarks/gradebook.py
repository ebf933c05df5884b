"""The gradebook and its exports as the class grows. Usage: python -m tests.benchmarks.gradebook"""

import os
import time

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from django.db import connection  # noqa: E402
from django.test import Client  # noqa: E402
from django.test.utils import CaptureQueriesContext, setup_test_environment  # noqa: E402

from tests.support.classes import GRADEBOOK_PAGES, make_class  # noqa: E402

SIZES = (100, 1000)


def measure(size):
    course, instructor = make_class(size, assignments=4)
    client = Client()
    client.force_login(instructor)
    for page in GRADEBOOK_PAGES:
        seconds = []
        for _ in range(3):
            with CaptureQueriesContext(connection) as queries:
                start = time.process_time()
                assert client.get(f"/courses/{course.pk}/{page}").status_code == 200
                seconds.append(time.process_time() - start)
        yield min(seconds), len(queries)


def main():
    setup_test_environment(debug=False)
    connection.creation.create_test_db(verbosity=0)
    small, large = (list(measure(size)) for size in SIZES)
    print(
        f"| Page | {SIZES[0]} students | {SIZES[1]} students | Ratio | Queries "
        "|\n|---|--:|--:|--:|--:|"
    )
    for page, (few, asked), (many, asked_again) in zip(GRADEBOOK_PAGES, small, large, strict=True):
        print(
            f"| `{page}` | {few:.2f} s | {many:.2f} s | {many / few:.1f} | {asked} and "
            f"{asked_again} |"
        )


if __name__ == "__main__":
    main()
