r"""Turn LaTeX into the text that someone would type for what it typesets.

>>> from_latex(r"\frac{\ln(r_2/r_1)}{2\pi k L}", is_formula=True)
'⟮(ln (r_2/r_1))/(2π k L)⟯'
>>> from_latex(r"31\,\mathrm{W\,m^{-2}\,K^{-1}}", is_formula=False)
'31 W m^(-2) K^(-1)'
"""

import re

from solver.language import UnreadableError, phrase
from solver.notation.symbols import ACCENTS, GREEK

MAX_NESTING = 20
BAR_BRACKETS = "⟮⟯"
"""They hold a fraction together. Nobody saw them, so they do not end a function's argument."""

UNKNOWN_COMMAND = phrase(
    en="The LaTeX command “\\{name}” cannot be read here.",
    fr="La commande LaTeX « \\{name} » ne peut pas être lue ici.",
)
BRACES = phrase(
    en="The LaTeX is incomplete: a brace or an argument is missing.",
    fr="Le LaTeX est incomplet : il manque une accolade ou un argument.",
)
TOO_DEEP = phrase(
    en="The LaTeX nests over {limit} levels.", fr="Le LaTeX compte plus de {limit} niveaux."
).format(limit=MAX_NESTING)

_TOKEN = re.compile(r"\\[A-Za-z]+\*?|\\.?|.", re.DOTALL)
_WRAPPING = re.compile(
    r"\\(?:begin|end) ?\{(?:equation|align|aligned|gather|math|displaymath)\*?\}"
    r"|\\(?:left|right) ?\.|(?<!\\)[$&]|\\[()\[\]]|\\\\ *$"
)
_SIGNS = {
    **dict.fromkeys(
        (",", ";", ":", ">", " ", "quad", "qquad", "thinspace", "space", "enspace"), " "
    ),
    **dict.fromkeys(("cdot", "cdotp", "centerdot", "bullet"), "·"),
    **dict.fromkeys(("circ", "degree", "textdegree"), "°"),
    **dict.fromkeys(("|", "vert", "lvert", "rvert", "mid"), "|"),
    **dict.fromkeys(("approx", "simeq", "sim", "cong"), "≈"),
    **{sign: sign for sign in "{}%_"},
    "lbrace": "{",
    "rbrace": "}",
    "lbrack": "[",
    "rbrack": "]",
    "lparen": "(",
    "rparen": ")",
    "times": "×",
    "ast": "*",
    "div": "/",
    "slash": "/",
    "pm": "±",
    "infty": "∞",
    "prime": "'",
    "ell": "l",
    "AA": "Å",
    "textmu": "μ",
    "textohm": "Ω",
    **dict.fromkeys(("$", "textdollar"), "$"),
    **dict.fromkeys(("euro", "texteuro"), "€"),
    **dict.fromkeys(("pounds", "textsterling"), "£"),
    "textcelsius": "°C",
    "textperthousand": "‰",
    "permil": "‰",
    "surd": "√",
    "exponentialE": "e",
    "Pr": "Pr",
    "Re": "Re",
    **{prefix + name: letter for name, letter in GREEK.items() for prefix in ("", "var", "up")},
}
_SILENT = re.compile(
    r"!|/|m?left|m?right|middle|[bB]igg?[lrm]?|(?:display|text|script)style|rm|it|bf|(?:no)?limits"
    r"|nonumber"
)
_STYLES = re.compile(
    r"math(?:rm|it|bf|sf|cal|normal|op|scr)|text(?:rm|it|bf|up|normal)?|operatorname|mbox|boxed"
    r"|bm|boldsymbol|ensuremath|vec|si|unit|num|pu|np|numprint"
)
_FUNCTIONS = re.compile(
    r"(?:arc?|arg)?(?:sin|cos|tan|cot|cotan|sec|csc|cosec|tg|ch|sh|th)h?|ln|lg|log|exp|erfc?"
)
_FRACTIONS = ("frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac")
_NUMBER = re.compile(r"[\d.,]+")


def is_latex(text: str) -> bool:
    return "\\" in text or (text.startswith("$") and text.count("$") > 1) or "{,}" in text


def from_latex(text: str, *, is_formula: bool) -> str:
    """In a quantity, an unknown command is left as a word, since siunitx names units so."""
    plain = _Reader(_WRAPPING.sub("", text), is_formula).sequence(depth=0)
    plain = re.sub(r"\^ ?(?:\( ?([°']+) ?([CFK]?) ?\)|([°']))", r"\1\2\3", plain)
    plain = re.sub(r" +(?=['^_])", "", plain)
    if not is_formula:
        plain = plain.translate(str.maketrans(BAR_BRACKETS, "()"))
    return " ".join(plain.split())


class _Reader:
    def __init__(self, text: str, is_formula: bool) -> None:
        self.tokens: list[str] = _TOKEN.findall(text)[::-1]
        self.is_formula = is_formula

    def sequence(self, depth: int, closing: str = "") -> str:
        if depth > MAX_NESTING:
            raise UnreadableError(TOO_DEEP)
        sides = [""]
        while self.tokens and self.tokens[-1] != closing:
            if self.tokens[-1] == r"\over":
                self.tokens.pop()
                sides.append("")
            else:
                sides[-1] += self.item(depth)
        if (closing and not self.tokens) or len(sides) > 2:
            raise UnreadableError(BRACES)
        del self.tokens[-1:]
        return _fraction(*sides) if len(sides) == 2 else sides[0]

    def item(self, depth: int) -> str:
        token = self.tokens.pop()
        if token == "{":
            return self.sequence(depth + 1, "}")
        if token == "}":
            raise UnreadableError(BRACES)
        if token == "_":
            return self.index(depth)
        if token == "^":
            return f"^({self.argument(depth)})" if self.peek()[:1] in ("{", "\\") else "^"
        if token.startswith("\\"):
            return self.command(token[1:].rstrip("*") or token[1:], depth)
        return token

    def peek(self) -> str:
        while self.tokens and self.tokens[-1] == " ":
            self.tokens.pop()
        return self.tokens[-1] if self.tokens else ""

    def argument(self, depth: int) -> str:
        if not self.peek():
            raise UnreadableError(BRACES)
        if depth > MAX_NESTING:
            raise UnreadableError(TOO_DEEP)
        return self.item(depth + 1)

    def index(self, depth: int) -> str:
        """An index in braces ends with them; one without is left to the table of symbols."""
        if self.peek()[:1] not in ("{", "\\"):
            return "_"
        index = re.sub(r"[ ,.]" if self.is_formula else " ", "", self.argument(depth))
        return f"_{index} " if self.tokens and self.tokens[-1][-1].isalnum() else f"_{index}"

    def optional(self, depth: int) -> str:
        if self.peek() != "[":
            return ""
        self.tokens.pop()
        return self.sequence(depth + 1, "]")

    def command(self, name: str, depth: int) -> str:
        if name in _SIGNS:
            # The space that ends a command's name is not typeset: `\Delta T` and `\mu m` are one.
            if name in ("Delta", "varDelta") or (name.isalpha() and not self.is_formula):
                self.peek()
            return _SIGNS[name]
        if _SILENT.fullmatch(name):
            return ""
        if _STYLES.fullmatch(name):
            text = self.argument(depth)
            return f" {text}" if name in ("si", "unit") else text
        if name in ACCENTS:
            return self.argument(depth).strip() + ACCENTS[name]
        if name in _FRACTIONS:
            return _fraction(self.argument(depth), self.argument(depth))
        if name == "sqrt":
            order, inside = self.optional(depth).strip(), self.argument(depth)
            return f"(({inside})^(1/({order})))" if order else f"√({inside})"
        if name in ("SI", "qty"):
            self.optional(depth)
            return f"{self.argument(depth)} {self.argument(depth)}"
        if name in ("ang", "tothe", "hspace"):
            return {"ang": "{}°", "tothe": "^({})", "hspace": " "}[name].format(
                self.argument(depth)
            )
        if self.is_formula and _FUNCTIONS.fullmatch(name):
            return self.function(name, depth)
        if self.is_formula or not name.isalpha():
            raise UnreadableError(UNKNOWN_COMMAND, name=name)
        return f" {name} "

    def function(self, name: str, depth: int) -> str:
        r"""Whoever writes `\ln{a/b}` or `\sin^2{x}` means the braces to hold the argument."""
        if name == "log" and self.peek() == "_":
            self.tokens.pop()
            is_bare_number = self.peek().isdigit()
            base = self.argument(depth).strip()
            name += f"_{base}" if base.isalnum() else f"_({base})"
            name += self.tokens.pop() if is_bare_number and self.tokens[-1:] == ["0"] else ""
        if self.peek() == "^":
            self.tokens.pop()
            sign = self.tokens.pop() if self.peek() == "-" else ""
            name += f"^({sign}{self.argument(depth)})"
        return f" {name}({self.argument(depth)})" if self.peek() == "{" else f" {name} "


def _fraction(top: str, bottom: str) -> str:
    sides = (top.strip(), bottom.strip())
    above, below = (side if _NUMBER.fullmatch(side) else f"({side})" for side in sides)
    return f"{BAR_BRACKETS[0]}{above}/{below}{BAR_BRACKETS[1]}"
