from django.apps import AppConfig

from config.celery import app as celery_app


class SiteConfig(AppConfig):
    name = "config"
    # Loaded with Django, so that the web server queues tasks with the site's own settings.
    celery = celery_app
