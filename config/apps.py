import gc

from django.apps import AppConfig
from django.utils.translation import get_language, gettext

from config.celery import app as celery_app
from solver.language import reader


class SiteConfig(AppConfig):
    name = "config"
    # Loaded with Django, so that the web server queues tasks with the site's own settings.
    celery = celery_app

    def ready(self) -> None:
        reader.translate, reader.find_language = gettext, get_language
        # A gradebook holds many objects at once. At Python's usual pace, the collector walks over
        # them again and again, and time grows faster than the class.
        gc.set_threshold(50_000, 20, 20)
