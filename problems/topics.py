"""The names of the bank's topics. An author's own topic is shown as it is written."""

from django.utils.translation import gettext_lazy as _

_NAMES = {
    "boiling": _("Boiling"),
    "condensation": _("Condensation"),
    "conduction": _("Conduction"),
    "convection": _("Convection"),
    "correlations": _("Correlations"),
    "cylinder": _("Cylinder"),
    "dimensional-analysis": _("Dimensional analysis"),
    "exchangers": _("Exchangers"),
    "external-flow": _("External flow"),
    "fins": _("Fins"),
    "internal-flow": _("Internal flow"),
    "natural-convection": _("Natural convection"),
    "plane-wall": _("Plane wall"),
    "resistances": _("Resistances"),
    "sphere": _("Sphere"),
}


def name_topic(topic: str) -> str:
    return str(_NAMES.get(topic, topic))
