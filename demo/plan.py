"""Who does which problem, when and how well. The same class always gets the same plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from demo.answering import Habit, Manner
from demo.classmates import EXCUSED, EXTENDED, QUESTIONERS, VISITOR, WITH_ACCOUNTS, Pace, Student
from demo.term import CURRENT, FINS, FIRST, FIRST_OPENS, MID_TERM, PRACTICE, SHELLS, WALLS, Unit

HARDEST_PROBLEM, HARDEST = "composite-pipe", Habit("U_out", "inner_area")
HARDEST_SHARE = 0.62
NOT_STARTED_SHARE, FINISHED_SHARE = 0.15, 0.5
WORKING_SHARE, HELP_SHARE, PRACTISING_SHARE, AHEAD_SHARE = 0.35, 0.3, 0.45, 0.6
PRACTISED = ("building-wall", "hollow-sphere", "rectangular-fin", "critical-radius", "lagged-pipe")
FIRST_PROBLEM = "furnace-wall"

# As shares of the time from the opening to the deadline.
WINDOWS = {
    Pace.EARLY: (0, 0.5),
    Pace.STEADY: (0.25, 0.95),
    Pace.LAST_MINUTE: (0.8, 1),
    Pace.LATE: (0.9, 1),
}

REPEATED_SLIP = "radius_diameter"
VISITORS_PRACTICE = (
    ("hollow-sphere", -5, Habit("R", REPEATED_SLIP), 1),
    ("critical-radius", -3, Habit("q_bare", REPEATED_SLIP, is_mended=False), 0.55),
    ("cylinder-crossflow", -1, Habit("Re", REPEATED_SLIP, is_mended=False), 0.4),
    ("building-wall", -12, None, 1),
)
VISITORS_QUESTION = ("bare-pipe-in-room", Habit("Q_rad", "convected_power", is_mended=False))


@dataclass(frozen=True)
class Piece:
    """One student's work on one problem."""

    student: Student
    assignment: str
    slug: str
    day: int
    """From the present, which it always precedes."""
    manner: Manner
    has_working: bool = False
    takes_help: bool = False


def plan_term(*, classmates: Sequence[Student]) -> list[Piece]:
    """What a visitor is likeliest to look at comes first."""
    students = [*WITH_ACCOUNTS, *classmates]
    others = [each for each in students if each != VISITOR]
    pieces = [*_plan_visitor(), *_plan_current(others)]
    pieces += [piece for each in students for piece in _plan_homework(each, FINS)]
    pieces += [piece for each in others for piece in _plan_practice(each)]
    pieces += [piece for each in classmates for piece in _plan_first(each)]
    pieces += [piece for each in students if each != EXCUSED for piece in _plan_exam(each)]
    for unit in (SHELLS, WALLS):
        pieces += [piece for each in students for piece in _plan_homework(each, unit)]
    return sorted(pieces, key=lambda piece: piece.student != VISITOR)


def _find_manner(student: Student) -> Manner:
    return Manner(student.language, student.ability, persistence=0.25 + 0.6 * student.ability)


def _pick_days(student: Student, first: int, last: int, random: Random) -> list[int]:
    """One for each of two problems."""
    shares = (random.uniform(*WINDOWS[student.pace]) for _ in range(2))
    return sorted(first + round(share * (last - first)) for share in shares)


def _make_piece(
    student: Student, assignment: str, slug: str, day: int, manner: Manner, random: Random
) -> Piece:
    has_working = random.random() < WORKING_SHARE or student == VISITOR
    takes_help = has_working and student.ability < 0.65 and random.random() < HELP_SHARE
    return Piece(student, assignment, slug, day, manner, has_working, takes_help)


def _plan_visitor() -> Iterator[Piece]:
    sure = Manner(VISITOR.language, ability=1, persistence=0.5)
    begun = replace(sure, reach=0.6, habit=Habit("R", "one_thickness"))
    yield Piece(VISITOR, CURRENT.key, HARDEST_PROBLEM, -2, begun, has_working=True)
    for slug, day, habit, reach in VISITORS_PRACTICE:
        yield Piece(VISITOR, PRACTICE, slug, day, replace(sure, reach=reach, habit=habit))


def _plan_current(students: Sequence[Student]) -> Iterator[Piece]:
    """The most punctual have finished, and the least have not started."""
    ranked = sorted(
        students,
        key=lambda each: (
            each == EXTENDED,
            each not in QUESTIONERS,
            each.pace.value,
            -each.ability,
        ),
    )
    started = ranked[: len(ranked) - round(NOT_STARTED_SHARE * len(ranked))]
    finished = ranked[: round(FINISHED_SHARE * len(ranked))]
    for student in (each for each in students if each in started):
        random = Random(f"{student.key} {CURRENT.key}")
        manner = replace(_find_manner(student), ability=(1 + student.ability) / 2)
        days = _pick_days(student, CURRENT.opens, -1, random)
        if student in finished:
            first = second = replace(manner, persistence=1)
        else:
            first, second = manner, replace(manner, reach=random.choice([0, 0, 0.4, 0.6]))
        if student in QUESTIONERS:
            first = replace(first, ability=1, habit=replace(HARDEST, is_mended=False))
            days = [-1 - QUESTIONERS.index(student) // 2, -1]
        elif random.random() < HARDEST_SHARE:
            is_mended = random.random() < student.ability - 0.2
            first = replace(first, habit=replace(HARDEST, is_mended=is_mended))
        for slug, day, own in zip(CURRENT.slugs, days, (first, second), strict=True):
            if own.reach:
                yield _make_piece(student, CURRENT.key, slug, day, own, random)


def _plan_homework(student: Student, unit: Unit) -> Iterator[Piece]:
    random = Random(f"{student.key} {unit.key}")
    days = _pick_days(student, unit.opens, unit.due, random)
    if student.pace is Pace.LATE and unit.late_days:
        days[-1] = unit.due + random.randint(1, unit.late_days)
    for slug, day in zip(unit.slugs, days, strict=True):
        manner = replace(_find_manner(student), ability=student.ability * unit.ease)
        if (student, slug) == (VISITOR, VISITORS_QUESTION[0]):
            manner = replace(manner, ability=1, habit=VISITORS_QUESTION[1])
        elif student != VISITOR and random.random() < 0.7 - student.ability:
            manner = replace(manner, reach=random.choice([0, 0.4, 0.6, 0.8]))
        if manner.reach:
            yield _make_piece(student, unit.key, slug, day, manner, random)


def _plan_exam(student: Student) -> Iterator[Piece]:
    random = Random(f"{student.key} {MID_TERM.key}")
    manner = Manner(student.language, student.ability, persistence=0)
    for slug in MID_TERM.slugs:
        has_working = random.random() < WORKING_SHARE
        yield Piece(student, MID_TERM.key, slug, MID_TERM.opens, manner, has_working)


def _plan_practice(student: Student) -> Iterator[Piece]:
    random = Random(f"{student.key} {PRACTICE}")
    if student not in WITH_ACCOUNTS and random.random() < PRACTISING_SHARE:
        for slug in random.sample(PRACTISED, random.randint(1, 2)):
            manner = replace(_find_manner(student), reach=random.choice([0.6, 1]))
            yield Piece(student, PRACTICE, slug, random.randint(-20, -1), manner)


def _plan_first(student: Student) -> Iterator[Piece]:
    random = Random(f"{student.key} {FIRST}")
    if student.pace is Pace.EARLY and random.random() < AHEAD_SHARE:
        day = random.randint(FIRST_OPENS, -1)
        yield _make_piece(student, FIRST, FIRST_PROBLEM, day, _find_manner(student), random)
