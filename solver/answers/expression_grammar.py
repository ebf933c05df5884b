"""The grammar of a student's formula.

    sum      = product {("+" | "-") product}
    product  = signed {("*" | "/") signed}          written signs go left to right
    signed   = ("+" | "-") signed | adjacent
    adjacent = power {power}                        a product with no sign binds tighter
    power    = atom ["^" exponent]
    atom     = number | symbol | "(" sum ")" | "|" sum "|" | function ["^" number] argument

Where two habits would give two meanings (`x^2y`, `sqrt 2x`, `e^-t/tau`), the tighter one holds if
it is the convention, and otherwise the student is asked for brackets. So they are where the
writing suggests that a denominator has ended: `4/3 pi r^3`, `1/(2kL)ln(x)`, `p/2k (a-b)`.
"""

from solver.answers.expression_tokens import Token
from solver.answers.symbol_table import EULER
from solver.formulas.tree import Node, Number, Operation, apply, depth, names_in
from solver.language import UnreadableError, phrase
from solver.units.grammar import BRACKETS

MAX_NESTING = 12
MAX_DEPTH = 60

TOO_DEEP = phrase(
    en="The formula is too intricate: the limits are {nesting} levels of nesting and {depth} "
    "operations in a row.",
    fr="La formule est trop complexe : les limites sont {nesting} niveaux d'imbrication et "
    "{depth} opérations à la suite.",
).format(nesting=MAX_NESTING, depth=MAX_DEPTH)
INCOMPLETE = phrase(
    en="The formula is incomplete: something is missing beside “{sign}”.",
    fr="La formule est incomplète : il manque quelque chose à côté de « {sign} ».",
)
SIGN_MISSING = phrase(
    en="A sign is missing before “{number}”: write * for a product, or ^ for a power.",
    fr="Il manque un signe avant « {number} » : écrivez * pour un produit, ou ^ pour une "
    "puissance.",
)
WHICH_ARGUMENT = phrase(
    en="Put the argument of {function} in brackets, to show where it ends.",
    fr="Mettez l'argument de {function} entre parenthèses, pour montrer où il s'arrête.",
)
WHICH_EXPONENT = phrase(
    en="Put the exponent in brackets, to show where it ends.",
    fr="Mettez l'exposant entre parenthèses, pour montrer où il s'arrête.",
)
WHICH_DENOMINATOR = phrase(
    en="Show where the denominator ends: write a/b*c, or a/(b*c).",
    fr="Montrez où s'arrête le dénominateur : écrivez a/b*c, ou a/(b*c).",
)
NO_CARET = phrase(
    en="Write exp(x) or e^(x), with no ^ after exp.",
    fr="Écrivez exp(x) ou e^(x), sans ^ après exp.",
)
WHICH_INVERSE = phrase(
    en="Only a positive whole power can follow {function}. Write {function}(x)^n, or name the "
    "inverse function.",
    fr="Seul un exposant entier positif peut suivre {function}. Écrivez {function}(x)^n, ou "
    "nommez la fonction réciproque.",
)

_CLOSING = {"(": ")", "[": "]", "{": "}"}
_END = Token("END", "")


def parse_expression(tokens: list[Token], *, is_loose: bool = False) -> Node:
    """With `is_loose`, a denominator in brackets ends with them: `a/(a+b)c` has c above."""
    parser = _Parser(tokens, is_loose)
    tree = parser.sum()
    if parser.next.kind != "END":
        raise UnreadableError(BRACKETS)
    if depth(tree) > MAX_DEPTH:
        raise UnreadableError(TOO_DEEP)
    return tree


class _Parser:
    def __init__(self, tokens: list[Token], is_loose: bool) -> None:
        self.is_loose = is_loose
        self.tokens = [_END, *reversed(tokens)]
        self.last = _END
        self.nesting = 0
        self.inside_bars = False

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *kinds: str) -> Token | None:
        if self.next.kind not in kinds:
            return None
        self.last = self.tokens.pop()
        return self.last

    def atom_follows(self) -> bool:
        kind = self.next.kind
        opens_bars = kind == "BAR" and not self.inside_bars
        return opens_bars or kind in ("NUMBER", "SYMBOL", "OPEN", "FUNCTION", "RADICAL")

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("PLUS", "MINUS"):
            tree = apply(sign.text, tree, self.product())
        return tree

    def product(self) -> Node:
        tree = self.signed()
        while sign := self.take("TIMES", "OVER"):
            tree = apply("*", tree, self.signed()) if sign.kind == "TIMES" else self.divide(tree)
        return tree

    def divide(self, top: Node) -> Node:
        negative = self.minus()
        start = self.next
        bottom = self.power()
        is_closed = start.kind == "OPEN" and self.last.kind == "CLOSE"
        if self.atom_follows():
            # Brackets round a product would be idle, unless they are there to close it.
            shuts = is_closed and isinstance(bottom, Operation) and bottom.operator == "*"
            is_fraction = start.kind == "NUMBER" and self.next.after_space and not names_in(top)
            if shuts or is_fraction:
                raise UnreadableError(WHICH_DENOMINATOR)
        if not (is_closed and self.is_loose):
            bottom = self.adjacent(bottom, is_below=True)
        return self.adjacent(apply("/", top, apply("neg", bottom) if negative else bottom))

    def signed(self) -> Node:
        negative = self.minus()
        tree = self.adjacent(self.power())
        return apply("neg", tree) if negative else tree

    def adjacent(self, tree: Node, *, is_below: bool = False) -> Node:
        is_run_together = False
        while self.atom_follows():
            following = self.next
            # `(a+b)2` may be a square that lost its superscript, and `2 3` is no number.
            if following.kind == "NUMBER" and not (
                following.after_space and self.last.kind != "NUMBER"
            ):
                raise UnreadableError(SIGN_MISSING, number=following.text)
            is_set_off = following.after_space and following.kind not in ("NUMBER", "SYMBOL")
            if is_below and is_run_together and is_set_off:
                raise UnreadableError(WHICH_DENOMINATOR)
            is_run_together |= not following.after_space
            tree = apply("*", tree, self.power())
        return tree

    def minus(self) -> bool:
        negative = False
        while sign := self.take("PLUS", "MINUS"):
            negative ^= sign.kind == "MINUS"
        return negative

    def power(self) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise UnreadableError(TOO_DEEP)
        tree = self.atom()
        if self.take("POWER"):
            exponent = self.exponent(tree)
            tree = apply("exp", exponent) if tree == EULER else apply("^", tree, exponent)
        elif tree == EULER:
            tree = apply("exp", Number("1"))
        self.nesting -= 1
        return tree

    def exponent(self, base: Node) -> Node:
        negative = self.minus()
        first = self.next
        tree = self.power()
        if first.kind != "OPEN" and not self.next.after_space:
            # `r^2h` is r²·h to everyone, but `e^mx` and `Pr^1/3` mostly are not what they say.
            runs_on = self.atom_follows() and (first.kind != "NUMBER" or base == EULER)
            divides = self.next.kind == "OVER" and (base == EULER or tree == Number("1"))
            if runs_on or divides:
                raise UnreadableError(WHICH_EXPONENT)
        return apply("neg", tree) if negative else tree

    def atom(self) -> Node:
        if (leaf := self.take("NUMBER", "SYMBOL")) and leaf.node:
            return leaf.node
        if opening := self.take("OPEN"):
            return self.enclosed("CLOSE", _CLOSING[opening.text])
        if not self.inside_bars and self.take("BAR"):
            return apply("abs", self.enclosed("BAR", "|"))
        if function := self.take("FUNCTION", "RADICAL"):
            return self.call(function)
        raise UnreadableError(INCOMPLETE, sign=self.last.text or self.next.text)

    def enclosed(self, kind: str, closing: str) -> Node:
        outside, self.inside_bars = self.inside_bars, kind == "BAR"
        tree = self.sum()
        self.inside_bars = outside
        if not self.take(kind) or self.last.text != closing:
            raise UnreadableError(BRACKETS)
        return tree

    def call(self, function: Token) -> Node:
        name = function.text
        power = None
        if self.take("POWER"):
            power = self.atom() if self.next.kind in ("NUMBER", "OPEN") else None
            if not (isinstance(power, Number) and power.digits.isdigit()):
                raise UnreadableError(NO_CARET if name == "exp" else WHICH_INVERSE, function=name)
        if self.next.kind in ("OPEN", "BAR"):
            argument = self.atom()
        else:
            argument = self.power()
            runs_on = self.next.kind in ("NUMBER", "SYMBOL", "OPEN")
            divides = self.next.kind == "OVER" and not self.next.after_space
            if runs_on or divides:
                raise UnreadableError(WHICH_ARGUMENT, function=name)
        tree = apply(name, argument)
        return apply("^", tree, power) if power else tree
