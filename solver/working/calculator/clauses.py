"""Cut a line into its clauses, and each clause into its name and the links of its chain."""

import re
from dataclasses import dataclass

from solver.language import UnreadableError, phrase
from solver.notation.characters import normalise
from solver.notation.latex import from_latex, is_latex
from solver.working.lines import MAX_LINE_LENGTH

MAX_LINKS = 8

TOO_LONG = phrase(
    en="The line is too long: the limit is {limit} characters.",
    fr="La ligne est trop longue : la limite est de {limit} caractères.",
).format(limit=MAX_LINE_LENGTH)
TOO_MANY_LINKS = phrase(
    en="A line holds {limit} formulas at most. Go on in the next line.",
    fr="Une ligne contient au plus {limit} formules. Continuez à la ligne suivante.",
).format(limit=MAX_LINKS)
SIDE_MISSING = phrase(
    en="Something is missing beside “=”.", fr="Il manque quelque chose à côté de « = »."
)

NAME = r"[^\W\d_](?:_?\{[\w, ]*\}|[\w'\"∞\u0300-\u036f])*"
_NAME = re.compile(rf"(?:Δ )?{NAME}")
_LABEL = re.compile(r"^(?:\(?(?:[a-z]|\d{1,2})\) (?=[^\W\d])|\d{1,2}\. (?=[^\W\d])|[^=:]*\w ?: )")
_SO = r"(?i:so|then|hence|thus|therefore|and|with|donc|soit|d'o[uù]|alors|et|avec)"
_NEXT_CLAUSE = re.compile(
    rf" ?(?:<?=>|->|[→⇒⇔⟹∴]) ?|(?:^|,? ){_SO} (?=[^=]+=)|(?: ?;|,) ?(?=(?:Δ )?{NAME} ?=)"
)
_EQUALS = re.compile(r" ?(?::=|≈=?|==?) ?")
_COMPARISON = re.compile(r" ?[<>≤≥≪≫].*")
_ASIDE = re.compile(r" \((?:[^\W\d_]{2,}[ ,']+)+[^\W\d_]{3,}\)$")
_AT = re.compile(rf"({NAME})\(([\w., ]+)\)")


@dataclass(frozen=True, slots=True)
class Clause:
    links: tuple[str, ...]
    """What stands between the signs of equality."""


def strip_remark(text: str) -> str:
    return text.partition("#")[0].strip()


def list_clauses(text: str) -> list[Clause]:
    """`a = 2; b = 3a` has two. Raises UnreadableError."""
    if len(text) > MAX_LINE_LENGTH:
        raise UnreadableError(TOO_LONG)
    text = strip_remark(text)
    text = from_latex(normalise(text), is_formula=True) if is_latex(text) else normalise(text)
    clauses = []
    for written in filter(None, _NEXT_CLAUSE.split(_LABEL.sub("", text))):
        # Of `Re = 5400 > 2300`, only the value can be worked out.
        chain = _ASIDE.sub("", _COMPARISON.sub("", written)).rstrip(" .,;")
        clauses.append(Clause(tuple(_EQUALS.split(re.sub(r" ?= ?\?$", "", chain)))))
    if not clauses or not all(link for clause in clauses for link in clause.links[1:]):
        raise UnreadableError(SIDE_MISSING)
    if sum(len(clause.links) for clause in clauses) > MAX_LINKS + 1:
        raise UnreadableError(TOO_MANY_LINKS)
    return clauses


def is_name(link: str) -> bool:
    return bool(_NAME.fullmatch(link))


def split_call(link: str) -> tuple[str, str] | None:
    """The T and the 0 of `T(0)`."""
    match = _AT.fullmatch(link)
    return (match[1], match[2]) if match else None
