"""The site's settings, cut off from any service or data that the environment names."""

import os

for name in [n for n in os.environ if n.startswith(("AILETTE_", "_AILETTE_", "CELERY_"))]:
    del os.environ[name]
for name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
    os.environ.pop(name, None)
# The demonstration stays bare, here and on every site that a test starts.
os.environ["_AILETTE_CLASSMATES"] = "0"

from config.settings import *  # noqa: E402, F403

SECRET_KEY = "for tests only"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STATIC_ROOT = None
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.InMemoryStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
CELERY_TASK_ALWAYS_EAGER = True
CELERY_TASK_EAGER_PROPAGATES = True
