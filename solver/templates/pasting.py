"""Undo what chats, web pages and word processors do to a template. Every line keeps its number."""

import re

from solver.formulas.grammar import MAX_LENGTH
from solver.graph.fields import Place

_FENCE = re.compile(r"(?:```|~~~)[`~]* ?\w*\s*")
_SPACES = "\u00a0\u202f"
_LEAD = re.compile(rf"(?:[ {_SPACES}]|-(?=[ {_SPACES}]))*(?:\w+:[ {_SPACES}]+)?")
_PLAIN_SPACES = str.maketrans(_SPACES, "  ")
_CURLY = re.compile(r"[“„](.*)[”“]|[‘‚](.*)[’‘]")
_DASHES = str.maketrans("‐‑‒–—", "-----")
_FORMULA_KEYS = {
    "formula",
    "answer",
    "solve",
    "between",
    "start",
    "next",
    "require",
    "equation",
    "equations",
}
_CODE_KEYS = {"format", "slug", "kind", "unit", "tolerance", "points", "symbols"}
_NUMBER_KEYS = {"value", "values", "min", "max", "step", "textbook"}


def remove_fence(source: str) -> str:
    """With the words before and after it, if the template is inside."""
    lines = source.split("\n")
    fences = [index for index, line in enumerate(lines) if _FENCE.fullmatch(line)]
    for start, end in zip(fences[::2], [*fences[1::2], len(lines)], strict=False):
        if any(line.startswith("format:") for line in lines[start:end]):
            return "\n".join([""] * (start + 1) + lines[start + 1 : end] + [""])
    return source


def mend_layout(source: str) -> str:
    """No-break spaces and curly quotes where YAML wants plain ones. Prose keeps its own."""
    mended, parent, margin = [], None, 0
    for line in source.split("\n"):
        text = line.lstrip(f" {_SPACES}")
        depth = len(line) - len(text)
        if parent is not None and (depth > parent or not text):
            margin = margin or (depth if text else 0)
            mended.append(
                line[: margin or depth].translate(_PLAIN_SPACES) + line[margin or depth :]
            )
            continue
        lead = "".join(_LEAD.findall(line)[:1])
        value = line[len(lead) :].rstrip(f" {_SPACES}")
        if value.startswith(("{", "[")):
            value = re.sub(rf"(?<=[:,{{\[])[{_SPACES}]|[{_SPACES}](?=[}}\]])", " ", value)
            value = re.sub(r"(?<=[:,\[] )(?:“[^“”]*”|‘[^‘’]*’)(?= *[,}\]])", _requote, value)
        elif lead.strip() and (quoted := _CURLY.fullmatch(value)):
            value = _requote(quoted)
        lead = lead.translate(_PLAIN_SPACES)
        parent = len(lead) - len(lead.lstrip(" -")) if re.match(r"[|>][-+\d]*$", value) else None
        margin = 0
        mended.append(lead + value)
    return "\n".join(mended)


def _requote(quoted: re.Match[str]) -> str:
    return "'" + quoted[0][1:-1].replace("'", "''") + "'"


def mend_value(text: str, place: Place) -> str:
    """In a formula, a number or a keyword, a curly sign can only stand for the plain one."""
    keys = [key for key in place if isinstance(key, str)]
    if text.isascii() or len(text) > MAX_LENGTH or not keys:
        return text
    if keys[0] in ("tables", "data") or keys[-1] in ("en", "fr"):
        return text
    is_formula = keys[-1] in _FORMULA_KEYS or (keys[0] == "steps" and len(place) == 2)
    if not (is_formula or keys[-1] in {"tex", *_CODE_KEYS, *_NUMBER_KEYS}) or "options" in keys:
        return text
    text = text[1:-1] if _CURLY.fullmatch(text) else text
    if keys[-1] == "tex":
        return text
    text = text.translate(_DASHES).translate(_PLAIN_SPACES).strip()
    return re.sub(r"[×·⋅](?![^\[]*\])", "*", text) if is_formula else text
