from django.apps import AppConfig
from django.utils.translation import get_language, gettext

from solver.language import reader


class ProblemsConfig(AppConfig):
    name = "problems"

    def ready(self) -> None:
        reader.translate, reader.find_language = gettext, get_language
