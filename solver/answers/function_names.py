"""The names by which students call each function, in English and French habits."""

from solver.formulas.operators import FUNCTIONS

LOG = "log"
"""It is one logarithm or another, by the base that follows it or by the student's habit."""

_OTHER_NAMES = {
    "tan": "tg",
    "cot": "cotan cotg ctg",
    "csc": "cosec",
    "sinh": "sh",
    "cosh": "ch",
    "tanh": "th tgh",
    "coth": "cotanh cotgh cth",
    "csch": "cosech",
    "sqrt": "racine rac",
    "log10": "lg",
}
_USUAL = {
    spelling: name
    for name, function in FUNCTIONS.items()
    if function.arity == 1
    for spelling in (name, *_OTHER_NAMES.get(name, "").split())
    if not spelling[-1].isdigit()
}

INVERSES = {name: f"a{name}" for name in FUNCTIONS if f"a{name}" in FUNCTIONS}
FUNCTION_NAMES = {
    **{
        prefix + spelling: INVERSES[name]
        for spelling, name in _USUAL.items()
        if name in INVERSES
        for prefix in ("arc", *(("ar", "arg") if name.endswith("h") else ()))
    },
    **_USUAL,
    LOG: LOG,
}
TRIGONOMETRY = ("sin", "cos", "tan", "cot", "sec", "csc")
