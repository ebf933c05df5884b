"""The register of shared functions and tables."""

from solver.physics import bodies, condensation, conduction, exchangers, fins, fluids, groups, tubes
from solver.physics.declarations import Function
from solver.physics.materials import CONDUCTIVITIES

TOPICS = {
    "Conduction": conduction.FUNCTIONS,
    "Fins with an insulated tip": fins.FUNCTIONS,
    "Dimensionless groups": groups.FUNCTIONS,
    "Convection inside tubes": tubes.FUNCTIONS,
    "Convection around bodies": bodies.FUNCTIONS,
    "Condensation": condensation.FUNCTIONS,
    "Exchangers": exchangers.FUNCTIONS,
    "Water and air": fluids.FUNCTIONS,
}
SHARED = {function.name: function for topic in TOPICS.values() for function in topic}
TABLES = {table.name: table for table in (CONDUCTIVITIES, bodies.BAR_SECTIONS, exchangers.FOULING)}


def list_siblings(name: str) -> list[Function]:
    """The other correlations of its topic, if it is one."""
    family = name.partition("_")[0] + "_"
    topic = next(topic for topic in TOPICS.values() if SHARED[name] in topic)
    return [
        f for f in topic if family in ("nu_", "h_") and f.name.startswith(family) and f.name != name
    ]
