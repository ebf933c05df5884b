"""The template files that come with Ailette. No database is needed to read them."""

from pathlib import Path

from solver.formulas.grammar import suggest
from solver.templates.files import read_source
from solver.templates.loading import Template, parse_template

BANK = Path(__file__).parent / "bank"


def list_bank() -> dict[str, Path]:
    return {path.stem: path for path in sorted(BANK.glob("*.yaml"))}


def open_template(*, problem: str) -> Template:
    """Load a slug of the bank or a path. Raises ValueError, of which TemplateError is one."""
    path, source = read_problem(problem=problem)
    return parse_template(source, str(path))


def read_problem(*, problem: str) -> tuple[Path, str]:
    bank = list_bank()
    path = bank.get(problem, Path(problem))
    try:
        return path, read_source(path)
    except FileNotFoundError:
        remedy = suggest(problem, bank) or f"The bank holds {', '.join(bank)}."
        raise ValueError(f"“{problem}” is no file, and no problem of the bank. {remedy}") from None
    except OSError as error:
        raise ValueError(f"“{problem}” cannot be read: {error.strerror}.") from None
