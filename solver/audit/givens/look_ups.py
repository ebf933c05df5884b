"""Whether a text sends the student to find a value elsewhere."""

import re
from collections.abc import Iterable, Iterator

from solver.audit.givens.written import fold
from solver.graph.model import Given
from solver.templates.placeholders import list_names_shown
from solver.units.reading import parse_unit

# A table may be furniture, and "chercher" is also to solve for.
_SENDS_AWAY = re.compile(
    r"\b(?:look\w* (?:\S+ ){0,8}up\b|look-?up|consult|refer to|tabul|handbook|data ?(?:sheet|book)"
    r"|appendix|catalog|textbook|(?:your|lecture|course) notes|from memory|recall|litt?erature"
    r"|(?:from|in|use|using|see|with|dans|des) (?:\S+ ){0,3}(?:tables|charts?)\b|moody"
    r"|(?:find|take|read|use|using|see|given|values?|data|propert\w+|lire|lisez|prendre|prenez"
    r"|utilis\w+|voir|aide|valeurs?|donnees?|propriet\w+)\b.{0,80}\b(?:table|tableaux?)\b"
    r"|(?:usual|standard|known|accepted) values?|valeurs? (?:usuelle|connue|standard)"
    r"|abaque|annexe|formulaire|polycopie|fiche technique|manuel\b|dans (?:le|votre) cours)"
)
_MAY_SEND_AWAY = re.compile(r"\b(?:(?:re)?cherche[rz]|usual|usuel|you know)")
_SENDS_TO_FIGURE = re.compile(
    r"\b(?:read|measure|count|estimate|lire|lisez|mesure[rz]|releve[rz]|compte[rz])\b"
    r".*\b(?:figure|graph|diagram|drawing|plot|curve|scale|dial|gauge|screen|trace|schema|dessin"
    r"|courbe|cadran|ecran|oscillo)|\bto scale|\ba l.echelle|\bgraduat|\bgrid\b|\bquadrill"
)
_SENTENCE_END = re.compile(r"[.?!]\s|\n\s*\n")

# By unit, how the names of its properties start.
_PROPERTIES = {
    "W/(m*K)": "conductivit",
    "kg/m**3": "densit|masse volumique",
    "m**3/kg": "specific volume|volume massique",
    "J/(kg*K)": "specific heat|heat capacit|capacite|chaleur massique|entrop|gas constant",
    "J/kg": "enthalp|latent|internal energ|energie interne|heating value|calorifi",
    "J/mol": "enthalp|formation|activation",
    "J/(mol*K)": "heat capacit|capacite|entrop",
    "kg/mol": "molar mass|masses? molaire|atomic|molecular",
    "Pa*s": "viscosit",
    "m**2/s": "viscosit|diffusivit",
    "N/m": "surface tension|tension superficielle",
    "1/K": "expansion|dilatation",
    "ohm*m": "resistivit",
    "S/m": "conductivit",
    "m**4": "second moment|moment of inertia|moment quadratique",
    "": "emissivit|absorptivit|prandtl|poisson|friction|frottement|factor|facteur|index|indice"
    "|permittivit|permeabilit|drag|trainee|loss coefficient",
}
# Most givens in these units are the problem's own data, so only their name excuses them.
_PROPERTIES_IF_NAMED = {
    "m": "roughness|rugosite|diamet|radius|rayon|wavelength|longueur d.onde",
    "Pa": "modul|strength|yield|limite|saturation|vapou?r pressure|pression de vapeur",
    "m**2": "area|aire|section",
    "m**3": "section modulus|module de flexion",
    "K": "boiling|melting|saturation|critical|ebullition|fusion|critique",
    "kg": r"mass\b|masse\b(?! vol| mol)",
    "s": "half-life|demi-vie",
    "m/s": "speed of|vitesse d[ue]|celerite",
    "m/s**2": "gravit|pesanteur",
    "V": "potenti",
    "W/(m**2*K)": "coefficient",
}


def is_looked_up(given: Given, text: str) -> bool:
    """A sentence that names what to look up covers only that; otherwise, any property."""
    for sentence in _list_sentences(text, _SENDS_AWAY):
        named = _list_properties(sentence)
        if _has_symbol(given, sentence) or (_is_in(given, named) if named else _is_property(given)):
            return True
    doubtful = _list_sentences(text, _MAY_SEND_AWAY)
    return _is_property(given) and any(_is_in(given, _list_properties(each)) for each in doubtful)


def is_read_off_figure(text: str) -> bool:
    return any(_list_sentences(text, _SENDS_TO_FIGURE))


def _is_property(given: Given) -> bool:
    """Whether its unit is that of a material's property."""
    is_of_a_material = bool(given.table or given.derivation) or given.unit.ascii == "GPa"
    return _is_in(given, [*_PROPERTIES, "Pa"] if is_of_a_material else _PROPERTIES)


def _is_in(given: Given, units: Iterable[str]) -> bool:
    return any(parse_unit(unit).dimension == given.unit.dimension for unit in units)


def _list_properties(sentence: str) -> list[str]:
    words, cues = fold(sentence), _PROPERTIES | _PROPERTIES_IF_NAMED
    return [unit for unit, cue in cues.items() if re.search(rf"\b(?:{cue})", words)]


def _list_sentences(text: str, cue: re.Pattern[str]) -> Iterator[str]:
    sentences = (" ".join(each.split()) for each in _SENTENCE_END.split(text))
    return (sentence for sentence in sentences if cue.search(fold(sentence)))


def _has_symbol(given: Given, sentence: str) -> bool:
    def strip(tex: str) -> str:
        return re.sub(r"\\(?:mathrm|text)|[\\{}_ ]", "", tex)

    symbols = {strip(each) for each in (given.name, *given.tex.by_language.values())}
    words = {strip(word) for word in re.findall(r"[\w\\{}]+(?![\w'’])", sentence)} - {"a", "A"}
    words |= {strip(maths) for maths in re.findall(r"\$([^$]+)\$", sentence)}
    return given.name in list_names_shown(sentence) or not symbols.isdisjoint(words)
