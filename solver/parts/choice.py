"""A part answered by picking one option, or several.

An answer is the letters of the options as this student sees them, so that neither the author's
order nor the author's names reach the browser.
"""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from pydantic import Field

from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.evaluation import Compiled, Values, compile_formula
from solver.formulas.tree import names_in
from solver.graph.fields import NameField, Place, Spec, TextField, at
from solver.graph.model import Graph, Requirement, fixed
from solver.graph.steps import parse_condition
from solver.language import NO_TEXT, Text, UnreadableError, phrase, say
from solver.notation.characters import normalise
from solver.parts.base import Option, Part, PartSpec, Prompt, Reference

PICK_ONE = phrase(en="Choose one option.", fr="Choisissez une seule réponse.")
PICK_SEVERAL = phrase(
    en="Choose every option that is right.", fr="Choisissez toutes les bonnes réponses."
)
UNKNOWN_OPTION = phrase(
    en="The options are the letters A to {last}.", fr="Les réponses vont de A à {last}."
)
AT_LEAST = phrase(en="at least", fr="au moins")
EXACTLY = phrase(en="exactly", fr="exactement")
ONE_IS_RIGHT = phrase(
    en="that {wanted} one choice of “{name}” is right",
    fr="qu'il y ait {wanted} un choix juste pour « {name} »",
)


class OptionSpec(Spec):
    name: NameField
    text: TextField
    correct: str = "false"


class ChoiceSpec(PartSpec):
    choices: list[OptionSpec] = Field(min_length=2, max_length=len(ascii_uppercase))
    shuffle: bool = True

    shown_keys = ("choices", "shuffle")

    @classmethod
    def vary(cls, entry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        """Its `answer` names the choices."""
        answer, known = changes["answer"], [choice["name"] for choice in entry["choices"]]
        names = answer if isinstance(answer, list) else [answer]
        is_one_too_many = len(names) > 1 and entry["kind"] == "choice"
        if not names or is_one_too_many or any(name not in known for name in names):
            with at("answer"):
                raise ValueError(
                    say(
                        "Name a choice, or a list of them for a multiple choice: {names}.",
                        names=", ".join(known),
                    )
                )
        choices = [{**each, "correct": str(each["name"] in names)} for each in entry["choices"]]
        return {**entry, "choices": choices}


@dataclass(frozen=True, slots=True)
class ChoiceReading:
    letters: tuple[str, ...]
    names: frozenset[str]
    remark: Text = NO_TEXT

    def plain(self, lang: str) -> str:
        return ", ".join(self.letters)

    def markdown(self, lang: str) -> str:
        return self.plain(lang)


class ChoicePart(Part[ChoiceReading]):
    several = False

    def __init__(self, spec: ChoiceSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._shuffle, self.needs = spec.shuffle, []
        self._texts: dict[str, Text] = {}
        self._is_right: dict[str, Compiled] = {}
        for index, option in enumerate(spec.choices):
            with at("choices", index):
                if option.name in self._texts:
                    raise ValueError(
                        say("Two choices are named “{name}”. Rename one.", name=option.name)
                    )
                self._texts[option.name] = option.text
                self._is_right[option.name] = self._condition(option.correct, graph)
        wanted = AT_LEAST if self.several else EXACTLY
        if not self.needs and not self._has_an_answer({}):
            with at("choices"):
                raise ValueError(
                    say(
                        "Mark {wanted} one choice with “correct: true”, or a condition.",
                        wanted=wanted,
                    )
                )
        text = ONE_IS_RIGHT.format(wanted=wanted, name=spec.name)
        self.own_requirements = (Requirement(text, self.needs, self._has_an_answer, place),)

    @property
    def shape(self) -> set[str]:
        return set(self._texts)

    @property
    def answer_count(self) -> int:
        return (1 << len(self._texts)) - 1 if self.several else len(self._texts)

    def carry_over(self, old: Reference, new: Reference) -> Reference:
        # Stored answers are letters, so the options must stay in the order that the student saw.
        return {**new, "order": old["order"]}

    def describe(self, reference: Reference) -> str:
        return ", ".join(reference["correct"])

    def _condition(self, text: str, graph: Graph) -> Compiled:
        if text.lower() in ("true", "yes", "false", "no"):
            return fixed(text.lower() in ("true", "yes"))
        with at("correct"):
            tree = parse_condition(text, graph.measures)
        self.needs.extend(name for name in names_in(tree) if name not in self.needs)
        return compile_formula(tree)

    def _right_names(self, values: Values) -> list[str]:
        return [name for name, is_right in self._is_right.items() if is_right(values)]

    def _has_an_answer(self, values: Values) -> bool:
        count = len(self._right_names(values))
        return count >= 1 if self.several else count == 1

    def texts(self) -> Iterator[tuple[Place, Text]]:
        yield from super().texts()
        for index, text in enumerate(self._texts.values()):
            yield (*self.place, "choices", index, "text"), text

    def reference(self, values: Values, seed: int) -> Reference:
        order = list(self._texts)
        if self._shuffle:
            order.sort(key=lambda n: hashlib.sha256(f"{seed}:{self.name}:{n}".encode()).digest())
        return {"correct": self._right_names(values), "order": order}

    def follow(self, reference: Reference, values: Values) -> Reference:
        return {**reference, "correct": self._right_names(values)}

    def prompt(self, reference: Reference) -> Prompt:
        options = tuple(Option(a, self._texts[name]) for a, name in _lettered(reference).items())
        guidance = PICK_SEVERAL if self.several else NO_TEXT
        return Prompt(guidance=guidance, options=options, several=self.several)

    def read(self, text: str, lang: str, reference: Reference) -> ChoiceReading:
        lettered = _lettered(reference)
        letters = sorted(set(re.sub(r"[ ,;.+()]", "", normalise(text or ",").upper())))
        if not lettered.keys() >= set(letters):
            raise UnreadableError(UNKNOWN_OPTION, last=max(lettered))
        if not letters or (len(letters) > 1 and not self.several):
            raise UnreadableError(PICK_SEVERAL if self.several else PICK_ONE)
        return ChoiceReading(tuple(letters), frozenset(lettered[a] for a in letters))

    def judge(self, reading: ChoiceReading, reference: Reference, values: Values) -> Judgement:
        right = reading.names == set(reference["correct"])
        return Judgement(Verdict.CORRECT if right else Verdict.INCORRECT, reading)

    def model_answer(self, reference: Reference, lang: str) -> str:
        return "\n\n".join(
            f"**{letter}.** {self._texts[name][lang]}"
            for letter, name in _lettered(reference).items()
            if name in reference["correct"]
        )

    def type_answer(self, reference: Reference, lang: str) -> str:
        return ",".join(
            a for a, name in _lettered(reference).items() if name in reference["correct"]
        )


class MultipleChoicePart(ChoicePart):
    several = True


def _lettered(reference: Reference) -> dict[str, str]:
    return dict(zip(ascii_uppercase, reference["order"], strict=False))
