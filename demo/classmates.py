"""Who is in the class, and what sort of student each is."""

from dataclasses import dataclass
from enum import Enum, auto

from django.utils.text import slugify


class Pace(Enum):
    EARLY = auto()
    STEADY = auto()
    LAST_MINUTE = auto()
    LATE = auto()


@dataclass(frozen=True)
class Student:
    name: str
    language: str
    ability: float
    """About the share of parts that they get right at the first try."""
    pace: Pace

    @property
    def key(self) -> str:
        return slugify(self.name).replace("-", ".")


VISITOR = Student("student1", "en", 0.74, Pace.STEADY)
"""Whom a visitor enters as."""

WITH_ACCOUNTS = (
    VISITOR,
    Student("student2", "fr", 0.86, Pace.EARLY),
    Student("student3", "en", 0.55, Pace.LAST_MINUTE),
)

CLASSMATES = (
    Student("Basile Bouilloire", "fr", 0.58, Pace.STEADY),
    Student("Tess Teakettle", "en", 0.66, Pace.EARLY),
    Student("Inès Isotherme", "fr", 0.72, Pace.STEADY),
    Student("Milo Marshmallow", "en", 0.42, Pace.LATE),
    Student("Gaspard Glaçon", "fr", 0.50, Pace.LAST_MINUTE),
    Student("Ada Adiabatic", "en", 0.96, Pace.EARLY),
    Student("Amir Alambic", "fr", 0.84, Pace.STEADY),
    Student("Bao Barometer", "en", 0.78, Pace.STEADY),
    Student("Capucine Calorie", "fr", 0.90, Pace.EARLY),
    Student("Cosmo Candlewick", "en", 0.46, Pace.LAST_MINUTE),
    Student("Céleste Chaudière", "fr", 0.68, Pace.STEADY),
    Student("Dara Dewpoint", "en", 0.82, Pace.EARLY),
    Student("Diego Dégel", "fr", 0.36, Pace.LATE),
    Student("Émile Édredon", "fr", 0.48, Pace.LATE),
    Student("Esther Enthalpy", "en", 0.92, Pace.STEADY),
    Student("Elsa Étincelle", "fr", 0.80, Pace.LAST_MINUTE),
    Student("Farah Firefly", "en", 0.74, Pace.STEADY),
    Student("Félix Flocon", "fr", 0.62, Pace.STEADY),
    Student("Greta Glowworm", "en", 0.56, Pace.STEADY),
    Student("Hugo Heatwave", "en", 0.64, Pace.LAST_MINUTE),
    Student("Idris Icicle", "en", 0.70, Pace.EARLY),
    Student("Kenji Kilowatt", "en", 0.88, Pace.LAST_MINUTE),
    Student("Léonie Laminaire", "fr", 0.94, Pace.STEADY),
    Student("Malik Mégajoule", "fr", 0.76, Pace.EARLY),
    Student("Maya Moonbeam", "en", 0.52, Pace.STEADY),
    Student("Noé Nuage", "fr", 0.32, Pace.LAST_MINUTE),
    Student("Olive Ovenglove", "en", 0.60, Pace.STEADY),
    Student("Priya Permafrost", "en", 0.86, Pace.STEADY),
    Student("Paulin Pull-Over", "fr", 0.54, Pace.EARLY),
    Student("Rosalie Radiateur", "fr", 0.70, Pace.STEADY),
    Student("Sami Samovar", "fr", 0.66, Pace.LAST_MINUTE),
    Student("Sofia Snowflake", "en", 0.80, Pace.STEADY),
    Student("Théo Thermostat", "fr", 0.74, Pace.STEADY),
    Student("Tiago Toaster", "en", 0.40, Pace.STEADY),
    Student("Uma Updraught", "en", 0.68, Pace.LATE),
    Student("Violette Vapeur", "fr", 0.82, Pace.EARLY),
    Student("Zoé Zéro-Absolu", "fr", 0.60, Pace.LAST_MINUTE),
)

QUESTIONERS = CLASSMATES[:3]
EXCUSED, EXTENDED = CLASSMATES[3:5]
