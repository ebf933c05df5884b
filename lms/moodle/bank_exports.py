"""A problem of the bank as a Moodle file."""

import secrets

from jobs.running import Failure, File, Report
from lms.moodle.exporting import write_bank
from problems.models import ProblemVersion


def export_version(*, version_id: int, variants: int, lang: str, report: Report) -> File | Failure:
    template = ProblemVersion.objects.get(pk=version_id).template
    seed = secrets.randbits(50)
    try:
        bank = write_bank(
            templates=[template], variants=variants, lang=lang, seed=seed, report=report
        )
    except ValueError as error:
        return Failure(str(error))
    return File(f"{template.slug}.xml", "application/xml", bank)
