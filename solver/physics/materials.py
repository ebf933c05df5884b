"""Conductivities near room temperature."""

from solver.language import phrase
from solver.physics.declarations import CONDUCTIVITY, SharedTable

_MATERIALS = {
    "silver": ("silver", "argent", 407),
    "copper": ("copper", "cuivre", 386),
    "aluminium": ("aluminium", "aluminium", 204),
    "magnesium": ("magnesium", "magnésium", 171),
    "zinc": ("zinc", "zinc", 112),
    "iron": ("iron", "fer", 72.7),
    "chrome_steel": ("10 % chrome steel", "acier à 10 % de chrome", 31.2),
    "nickel_steel": ("50 % nickel steel", "acier à 50 % de nickel", 13.8),
    "marble": ("marble", "marbre", 2.77),
    "concrete": ("concrete", "béton", 0.814),
    "glass": ("glass", "verre", 0.762),
    "brick": ("brick", "brique", 0.692),
    "oak": ("oak", "chêne", 0.166),
    "pine": ("pine", "pin", 0.147),
    "asbestos": ("asbestos", "amiante", 0.151),
    "polystyrene": ("polystyrene", "polystyrène", 0.037),
    "glass_fibre": ("glass fibre", "fibre de verre", 0.033),
    "mercury": ("mercury", "mercure", 8.69),
    "water": ("water", "eau", 0.597),
    "engine_oil": ("engine oil", "huile moteur", 0.145),
    "freon": ("freon", "fréon", 0.0727),
    "hydrogen": ("hydrogen", "hydrogène", 0.18),
    "air": ("air", "air", 0.026),
    "oxygen": ("oxygen", "oxygène", 0.026),
    "nitrogen": ("nitrogen", "azote", 0.026),
    "carbon_dioxide": ("carbon dioxide", "dioxyde de carbone", 0.0162),
}

CONDUCTIVITIES = SharedTable(
    "conductivities",
    "Conductivities near room temperature.",
    {"k": CONDUCTIVITY},
    {key: (phrase(en=en, fr=fr), (k,)) for key, (en, fr, k) in _MATERIALS.items()},
)
