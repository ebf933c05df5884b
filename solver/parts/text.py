"""A part answered by a word or a short term."""

from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from solver.answers.verdicts import Judgement, Verdict
from solver.answers.words import Likeness, Term, WordsReading, compare_terms, fold_term, read_words
from solver.formulas.evaluation import Values
from solver.graph.drawing import is_met
from solver.graph.fields import Faults, Place, Spec, at
from solver.graph.model import Graph, Requirement
from solver.graph.steps import build_requirement
from solver.language import NO_TEXT, UnreadableError, phrase, say
from solver.notation.markdown import escape_markdown
from solver.parts.base import Part, PartSpec, Prompt, Reference

MAX_SPELLINGS = 50
MAX_CASES = 20
TYPOS = ("ask", "accept", "refuse")

IN_WORDS = phrase(en="Answer in a word or a few.", fr="Répondez en un mot, ou en quelques-uns.")
CASE_COUNTS = phrase(en="Capitals count.", fr="Les majuscules comptent.")
CHECK_SPELLING = phrase(
    en="This looks misspelt, so it is not marked yet. Check its spelling.",
    fr="Ceci semble mal orthographié, et n'est donc pas encore corrigé. Vérifiez l'orthographe.",
)
ONLY_THE_TERM = phrase(
    en="This cannot be marked as it stands. Give one term, with no other word.",
    fr="Ceci ne peut pas être corrigé tel quel. Donnez un seul terme, sans autre mot.",
)
SPELT = phrase(en="It is spelt “{spelling}”.", fr="Cela s'écrit « {spelling} ».")
ONE_CASE_HOLDS = phrase(
    en="that one case of “{name}” holds", fr="que l'un des cas de « {name} » s'applique"
)

Spellings = dict[str, list[str]]
"""By language, the one to show first."""


def _read_spellings(value: object) -> Spellings:
    by_language: dict[str, Any] = value if isinstance(value, dict) else {"en": value}
    spellings = {x: each if isinstance(each, list) else [each] for x, each in by_language.items()}
    texts = [text for each in spellings.values() for text in each]
    is_sound = all(len(lang) == 2 and each for lang, each in spellings.items())
    if not (is_sound and 0 < len(texts) <= MAX_SPELLINGS and all(type(t) is str for t in texts)):
        raise ValueError(
            say(
                "Give a spelling, a list of up to {most}, or such a list for each language (en: "
                "…, fr: …).",
                most=MAX_SPELLINGS,
            )
        )
    for text in texts:
        if "[[" in text or "\\" in text:
            raise ValueError(
                say(
                    "“{text}” is not what a student would type. Write plain words, and use "
                    "“cases” where the answer depends on the draw.",
                    text=text[:40],
                )
            )
        try:
            read_words(text)
        except UnreadableError as error:
            raise ValueError(
                say("Nobody could type “{text}”. {error}", text=text[:40], error=error)
            ) from None
    return spellings


SpellingsField = Annotated[Spellings, PlainValidator(_read_spellings)]


class CaseSpec(Spec):
    when: str | None = None
    answer: SpellingsField


class TextSpec(PartSpec):
    answer: SpellingsField | None = None
    cases: list[CaseSpec] = Field([], max_length=MAX_CASES)
    wrong: SpellingsField | None = None
    """Terms that are not to be taken for a misspelling."""
    typos: str = "ask"
    match_case: bool = False

    @classmethod
    def vary(cls, entry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        is_new = "answer" in changes or "cases" in changes
        return {**entry, **dict.fromkeys(("answer", "cases") if is_new else ()), **changes}


class TextPart(Part[WordsReading]):
    is_long = False

    def __init__(self, spec: TextSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._typos, self.matches_case = spec.typos, spec.match_case
        if spec.typos not in TYPOS:
            with at("typos"):
                raise ValueError(say("Use one of: {kinds}.", kinds=", ".join(TYPOS)))
        if not (spec.answer or spec.cases):
            raise ValueError(say("A text needs its “answer”, or “cases” with one each. Add it."))
        self._cases: list[tuple[Requirement | None, Spellings]] = []
        faults = Faults()
        for index, case in enumerate(spec.cases):
            with faults.at("cases", index):
                if case.when is None and (spec.answer or index < len(spec.cases) - 1):
                    raise ValueError(say("Only the last case can do without “when”. Add one."))
                with at("when"):
                    when = (
                        build_requirement(case.when, graph.measures, place) if case.when else None
                    )
                self._cases.append((when, case.answer))
        faults.raise_any()
        self._cases += [(None, spec.answer)] if spec.answer else []
        conditions = [when for when, _ in self._cases if when]
        self.needs = list(dict.fromkeys(name for when in conditions for name in when.needs))
        self._wrong = self._fold(_flatten(spec.wrong or {}))
        self._known = self._fold(text for _, each in self._cases for text in _flatten(each))
        if len(conditions) == len(self._cases):
            text = ONE_CASE_HOLDS.format(name=spec.name)
            self.own_requirements = (Requirement(text, self.needs, self._find_case, place),)

    def _fold(self, texts: Iterable[str]) -> list[Term]:
        return [fold_term(text, match_case=self.matches_case) for text in texts]

    def _find_case(self, values: Values) -> Spellings:
        return next((each for when, each in self._cases if not when or is_met(when, values)), {})

    def reference(self, values: Values, seed: int) -> Reference:
        if not (spellings := self._find_case(values)):
            raise ArithmeticError(self.name)
        return {"accepted": spellings}

    def follow(self, reference: Reference, values: Values) -> Reference | None:
        return self.reference(values, seed=0) if self.needs else None

    def prompt(self, reference: Reference) -> Prompt:
        return Prompt(guidance=IN_WORDS.then(CASE_COUNTS if self.matches_case else NO_TEXT))

    def read(self, text: str, lang: str, reference: Reference) -> WordsReading:
        return read_words(text)

    def judge(self, reading: WordsReading, reference: Reference, values: Values) -> Judgement:
        (typed,), spellings = self._fold([reading.text]), self.list_spellings(reference)
        likenesses = [compare_terms(typed, [term]) for term in self._fold(spellings)]
        if any(typed.spelt == term.spelt for term in self._fold(spellings)):
            return Judgement(Verdict.CORRECT, reading)
        if any(typed.spelt == term.spelt for term in (*self._known, *self._wrong)):
            return Judgement(Verdict.INCORRECT, reading)
        if Likeness.SAME in likenesses:
            return Judgement(Verdict.CORRECT, reading)
        # Being asked tells nothing of which case holds, since a slip in any of them is asked about.
        likeness = compare_terms(typed, [*self._known, *self._wrong])
        if likeness is Likeness.MISSPELT and self._typos == "ask":
            return Judgement(Verdict.INVALID, message=CHECK_SPELLING)
        if likeness is Likeness.MISSPELT and self._typos == "accept":
            return self._forgive(typed, reading, spellings, likenesses)
        named = {term.words for term in self._known if set(term.words) <= set(typed.words)}
        if likeness is Likeness.WORDY and len(named) == 1:
            return Judgement(Verdict.INVALID, message=ONLY_THE_TERM)
        return Judgement(Verdict.INCORRECT, reading)

    def _forgive(
        self, typed: Term, reading: WordsReading, spellings: list[str], likenesses: list[Likeness]
    ) -> Judgement:
        if Likeness.MISSPELT not in likenesses:
            return Judgement(Verdict.INCORRECT, reading)
        right = self._fold(spellings)
        rivals = (term for term in (*self._known, *self._wrong) if term not in right)
        if compare_terms(typed, rivals) is Likeness.MISSPELT:
            return Judgement(Verdict.INVALID, message=CHECK_SPELLING)
        spelling = spellings[likenesses.index(Likeness.MISSPELT)]
        return Judgement(Verdict.CORRECT, reading, SPELT.format(spelling=spelling))

    def list_spellings(self, reference: Reference) -> list[str]:
        return _flatten(reference["accepted"])

    def describe(self, reference: Reference) -> str:
        return ", ".join(self.list_spellings(reference))

    def model_answer(self, reference: Reference, lang: str) -> str:
        first, *others = map(escape_markdown, _choose_language(reference["accepted"], lang))
        return f"**{first}**" + (f" ({', '.join(others)})" if others else "")

    def type_answer(self, reference: Reference, lang: str) -> str:
        return _choose_language(reference["accepted"], lang)[0]


def _flatten(spellings: Spellings) -> list[str]:
    return list(dict.fromkeys(text for each in spellings.values() for text in each))


def _choose_language(spellings: Spellings, lang: str) -> list[str]:
    return spellings.get(lang) or spellings.get("en") or _flatten(spellings)
