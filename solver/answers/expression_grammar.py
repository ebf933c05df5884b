"""The grammar of a student's formula.

    sum      = product {("+" | "-") product}
    product  = signed {("*" | "/") signed}          written signs go left to right
    signed   = ("+" | "-") signed | adjacent
    adjacent = power {power}                        a product with no sign binds tighter
    power    = atom ["^" exponent]
    atom     = (number | symbol | "(" sum ")" | "|" sum "|" | call) ["°" | "rad"]
    call     = function ["^" number] ("(" sum ["," base] ")" | power)

Unbracketed, nothing says where a denominator, an exponent or an argument ends. Each place where
it could is a fork, with a usual turn (`a/2πk`, `sin 2x`) or without one (`e^mx`, `ln r2/r1`).
"""

import math

from solver.answers.expression_tokens import Token
from solver.answers.forks import Route
from solver.answers.function_names import INVERSES, LOG, TRIGONOMETRY
from solver.answers.symbol_table import EULER
from solver.formulas.tree import Node, Number, Operation, apply, depth
from solver.language import NO_TEXT, UnreadableError, phrase
from solver.notation.characters import UNKNOWN_SIGN
from solver.notation.latex import BAR_BRACKETS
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
WHICH_LOG = phrase(
    en="“log” could mean either logarithm: write ln or log10.",
    fr="« log » peut désigner l'un ou l'autre logarithme : écrivez ln ou log10.",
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

_CLOSING = {"(": ")", "[": "]", "{": "}", BAR_BRACKETS[0]: BAR_BRACKETS[1]}
_END = Token("END", "")
_ONE = Number("1")
_NAMED_BASES: dict[Node, str] = {Number("10"): "log10", Number("2"): "log2", EULER: "ln"}
# Past a full turn, a bare number is more likely in degrees than in radians.
_LARGE_ANGLE = 7


def parse_expression(tokens: list[Token], lang: str, route: Route) -> Node:
    return Parser(tokens, lang, route).parse()


class Parser:
    def __init__(self, tokens: list[Token], lang: str, route: Route) -> None:
        self.tokens = [_END, _END, *reversed(tokens)]
        self.lang, self.route = lang, route
        self.last = _END
        self.nesting = 0
        self.inside_bars = False

    def parse(self) -> Node:
        tree = self.sum()
        self.expect("END", "")
        if depth(tree) > MAX_DEPTH:
            raise UnreadableError(TOO_DEEP)
        return tree

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *kinds: str) -> Token | None:
        if self.tokens[-1].kind not in kinds:
            return None
        self.last = self.tokens.pop()
        return self.last

    def expect(self, kind: str, text: str) -> None:
        if stray := self.take("COMMA", "ANGLE"):
            raise UnreadableError(UNKNOWN_SIGN, sign=stray.text.strip())
        if not self.take(kind) or self.last.text != text:
            raise UnreadableError(BRACKETS)

    def atom_follows(self) -> bool:
        kind = self.tokens[-1].kind
        opens_bars = kind == "BAR" and not self.inside_bars
        return opens_bars or kind in ("NUMBER", "SYMBOL", "OPEN", "FUNCTION")

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("PLUS", "MINUS"):
            tree = apply(sign.text, tree, self.product())
        return tree

    def product(self) -> Node:
        tree = self.signed()
        while sign := self.take("TIMES", "OVER"):
            if sign.kind == "TIMES":
                tree = apply("*", tree, self.signed())
            else:
                tree = self.adjacent(apply("/", tree, self.signed(is_below=True)))
        return tree

    def signed(self, *, is_below: bool = False) -> Node:
        negative = self.minus()
        tree = self.adjacent(self.power(), is_below=is_below)
        return apply("neg", tree) if negative else tree

    def adjacent(self, tree: Node, *, is_below: bool = False) -> Node:
        while self.atom_follows() and (not is_below or self.route.decide(usually=True)):
            tree = self.times_next(tree)
        return tree

    def times_next(self, tree: Node) -> Node:
        following = self.next
        # `(a+b)2` may be a square that lost its superscript, and `2 3` is no number.
        if following.kind == "NUMBER" and (not following.after_space or self.last.kind == "NUMBER"):
            raise UnreadableError(SIGN_MISSING, number=following.text)
        return apply("*", tree, self.power())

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
        mark = self.take("ANGLE")
        # A symbol that stands for an angle has its unit already.
        if mark and (isinstance(tree, Number) or self.route.decide(usually=True)):
            tree = apply(mark.text, tree)
        if self.take("POWER"):
            exponent = self.exponent(tree)
            tree = apply("exp", exponent) if tree == EULER else apply("^", tree, exponent)
        elif tree == EULER:
            tree = apply("exp", _ONE)
        self.nesting -= 1
        return tree

    def exponent(self, base: Node) -> Node:
        negative = self.minus()
        first = self.next
        tree = self.power()
        # `r^2h` is r²·h to everyone, but `e^mx` and `Pr^1/3` mostly are not what they say.
        if first.kind != "OPEN":
            while self.exponent_runs_on(base, first, tree):
                tree = self.extend(tree, is_whole_product=base == EULER)
        return apply("neg", tree) if negative else tree

    def exponent_runs_on(self, base: Node, first: Token, exponent: Node) -> bool:
        kind, doubt = self.next.kind, NO_TEXT if self.next.after_space else WHICH_EXPONENT
        if kind in ("SYMBOL", "OPEN") and (base == EULER or (first.kind != "NUMBER" and doubt)):
            return self.route.decide(usually=False, doubt=doubt)
        if kind == "OVER" and (base == EULER or exponent == _ONE):
            return self.route.decide(usually=False, doubt=doubt)
        may_divide = kind == "OVER" and _may_be_a_fraction(exponent, self.tokens[-2].node)
        if doubt and (may_divide or (kind == "TIMES" and base == EULER)):
            return self.route.decide(usually=False)
        return False

    def extend(self, tree: Node, *, is_whole_product: bool = True) -> Node:
        """Take one more factor into an exponent or an argument."""
        if self.take("OVER"):
            return apply(
                "/", tree, self.signed(is_below=True) if is_whole_product else self.power()
            )
        return apply("*", tree, self.power()) if self.take("TIMES") else self.times_next(tree)

    def atom(self) -> Node:
        if (leaf := self.take("NUMBER", "SYMBOL")) and leaf.node:
            return leaf.node
        if opening := self.take("OPEN"):
            return self.enclosed("CLOSE", _CLOSING[opening.text])[0]
        if not self.inside_bars and self.take("BAR"):
            return apply("abs", *self.enclosed("BAR", "|"))
        if function := self.take("FUNCTION"):
            return self.call(function)
        sign = self.last.text or self.next.text
        raise UnreadableError(INCOMPLETE, sign="/" if sign in BAR_BRACKETS else sign)

    def enclosed(self, kind: str, closing: str, *, may_be_two: bool = False) -> list[Node]:
        outside, self.inside_bars = self.inside_bars, kind == "BAR"
        trees = [self.sum()]
        if may_be_two and self.take("COMMA"):
            trees.append(self.sum())
        self.inside_bars = outside
        self.expect(kind, closing)
        return trees

    def call(self, function: Token) -> Node:
        name, base = function.text, self.atom() if self.take("BASE") else function.node
        power = self.function_power(name) if self.take("POWER") else _ONE
        if power is None:
            name, power = INVERSES[name], _ONE
        if self.next.kind == "OPEN" and self.next.text not in BAR_BRACKETS:
            closing = _CLOSING[self.tokens.pop().text]
            argument, *more = self.enclosed("CLOSE", closing, may_be_two=name == LOG and not base)
            # Some programs take the base first.
            if more and isinstance(argument, Number) and self.route.decide(usually=False):
                argument, more = more[0], [argument]
            base = more[0] if more else base
        else:
            argument = self.atom() if self.next.kind == "BAR" else self.bare_argument(name)
        if name in TRIGONOMETRY:
            argument = self.mark_angles(argument)
        tree = self.logarithm(argument, base) if name == LOG else apply(name, argument)
        return tree if power == _ONE else apply("^", tree, power)

    def function_power(self, name: str) -> Node | None:
        """As in `tanh^2(x)`; or None for the inverse, as in `tan^-1(x)`."""
        negative = self.minus()
        power = self.atom() if self.next.kind in ("NUMBER", "OPEN") else None
        if isinstance(power, Operation) and power.operator == "neg":
            negative, power = not negative, power.arguments[0]
        if negative and power == _ONE and name in INVERSES:
            return None
        if negative or not (isinstance(power, Number) and power.digits.isdigit()):
            raise UnreadableError(NO_CARET if name == "exp" else WHICH_INVERSE, function=name)
        return power

    def bare_argument(self, name: str) -> Node:
        negative = self.minus()
        tree = self.power()
        while self.argument_runs_on(name, tree):
            tree = self.extend(tree)
        return apply("neg", tree) if negative else tree

    def argument_runs_on(self, name: str, argument: Node) -> bool:
        kind, is_spaced = self.next.kind, self.next.after_space
        if self.last.kind == "ANGLE" or kind not in ("NUMBER", "SYMBOL", "OPEN", "OVER", "TIMES"):
            return False
        doubt = WHICH_ARGUMENT.format(function=name)
        is_over = is_spaced or isinstance(argument, Number) or self.tokens[-2].kind == "FUNCTION"
        if kind == "TIMES" or (kind == "OVER" and is_over):
            return self.route.decide(usually=False)
        if name in ("sqrt", "cbrt"):
            return self.route.decide(usually=False, doubt=NO_TEXT if is_spaced else doubt)
        if kind == "SYMBOL":
            return self.route.decide(usually=True)
        return self.route.decide(usually=False, doubt=doubt)

    def mark_angles(self, argument: Node) -> Node:
        """Say whether the 30 of `cos(30)`, or the 90 of `sin(90 - a)`, is in radians or degrees."""
        match argument:
            case Number(digits) if float(digits) >= _LARGE_ANGLE:
                return apply(" rad" if self.route.decide(usually=True) else "°", argument)
            case Operation("+" | "-" | "neg" as sign, terms):
                return apply(sign, *map(self.mark_angles, terms))
        return argument

    def logarithm(self, argument: Node, base: Node | None) -> Node:
        if base is None:
            doubt = WHICH_LOG if self.lang == "fr" else NO_TEXT
            return apply(
                "ln" if self.route.decide(usually=True, doubt=doubt) else "log10", argument
            )
        if name := _NAMED_BASES.get(EULER if base == apply("exp", _ONE) else base):
            return apply(name, argument)
        return apply("/", apply("ln", argument), apply("ln", base))


def _may_be_a_fraction(top: Node, bottom: Node | None) -> bool:
    """As in `Pr^2/3` and `x^n/2`, but not `x^2/2`."""
    if not (isinstance(bottom, Number) and bottom.digits.isdigit()):
        return False
    if isinstance(top, Number):
        return top.digits.isdigit() and math.gcd(int(top.digits), int(bottom.digits)) == 1
    return not isinstance(top, Operation)
