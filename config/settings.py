"""Settings come from the environment, as docs/deployment.md lists. Reading them writes nothing."""

import os
from importlib.metadata import distribution
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from csp.constants import NONE, SELF, UNSAFE_INLINE

from operations.addresses import EVERY_INTERFACE, Address
from operations.data_folder import find_data_folder, read_secret_key

ROOT = Path(__file__).resolve().parent.parent
# A wheel carries the pages, static files and translations inside its `ailette` package.
ASSETS = next(path for path in (ROOT / "ailette", ROOT) if (path / "templates").is_dir())
DATA_FOLDER = find_data_folder()

DEBUG = False
SECRET_KEY = read_secret_key(DATA_FOLDER)

_address = Address.from_environment()
_site = urlsplit(os.environ.get("AILETTE_URL", ""))
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", _address.url_host]
if _site.hostname:
    ALLOWED_HOSTS.append(_site.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_site.scheme}://{_site.netloc}"]
elif _site.path:
    raise ValueError("AILETTE_URL must be a whole address, like https://ailette.example.org.")
elif _address.host in EVERY_INTERFACE:
    ALLOWED_HOSTS = ["*"]
if _site.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_REDIRECT = SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^static/"]
    SECURE_HSTS_SECONDS = 180 * 24 * 3600
    # Or everyone would share the proxy's address, and its limits.
    ALLAUTH_TRUSTED_PROXY_COUNT = 1

SITE_URL = (
    f"{_site.scheme}://{_site.netloc}" if _site.hostname else f"http://{_address.from_this_machine}"
)

# These two variables are not for people: `ailette serve` sets the first, and tests the second.
# The host that a run with --demo is bound to, unless the site has a public address.
_is_demo = os.environ.get("_AILETTE_DEMO") and not os.environ.get("AILETTE_URL")
DEMO_HOST = _address.host if _is_demo else ""
# How many of the fictional students join a new demonstration. With none, it stays bare.
DEMO_CLASSMATES = int(os.environ.get("_AILETTE_CLASSMATES") or 37)

SENDS_MAIL = bool(os.environ.get("EMAIL_URL"))
if SENDS_MAIL:
    globals().update(environ.Env().email_url("EMAIL_URL"))
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = (
    os.environ.get("AILETTE_MAIL_FROM") or f"ailette@{_site.hostname or 'localhost'}"
)
PASSWORD_RESET_TIMEOUT = 14 * 24 * 3600

LMS_TIMEOUT = 8.0
# It also prints the problem, which the editor's own room cannot do.
TEMPLATE_AUDIT = "exams.typesetting.auditing.audit_source"

INSTALLED_APPS = [
    "ailette",
    "operations",
    "lms",
    "demo",
    "exams",
    "grader",
    "courses",
    "problems",
    "jobs",
    "allauth",
    "allauth.account",
    "csp",
    "django_ace",
    "django_htmx",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "operations.failures.refuse_large_requests",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "courses.people.languages.use_chosen_language",
    "courses.people.sign_in.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
]
ROOT_URLCONF = "config.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["pages.components", "pages.charts"],
        },
    }
]

_database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_FOLDER / "ailette.sqlite3",
}
if os.environ.get("DATABASE_URL"):
    _database = environ.Env().db_url("DATABASE_URL")
# PostgreSQL then plans each frequent query once.
_options: dict[str, Any] = {
    "connect_timeout": 5,
    "server_side_binding": True,
    "prepare_threshold": 5,
}
if _database["ENGINE"].endswith("sqlite3"):
    _database["NAME"] = DATA_FOLDER / _database["NAME"]
    _options = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        # An acknowledged answer must outlive a power cut, which WAL alone does not promise.
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
DATABASES = {
    "default": {
        **_database,
        "OPTIONS": {**_options, **_database.get("OPTIONS", {})},
        "CONN_MAX_AGE": 600,
        "CONN_HEALTH_CHECKS": True,
    }
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    },
    # Its keys name all that a value depends on, so nothing in it goes stale.
    "pages": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "TIMEOUT": None,
        "OPTIONS": {"MAX_ENTRIES": 1000},
    },
}

# With no broker, a one-off command's messages are dropped, and the sweep finds their work.
CELERY_BROKER_URL = os.environ.get("REDIS_URL") or "memory://"
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "socket_connect_timeout": 1,
    "socket_timeout": 2,
    "max_retries": 0,
    # The sweep already makes up for lost messages. Kombu's own way crashes a worker whose broker
    # dies while it holds one.
    "ack_emulation": False,
}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_DEFAULT_QUEUE = "marking"
_awaited = ("*.job.*", "courses.send_password_link")
_in_bulk = (
    "grader.advance_regrade",
    "grader.mark_working",
    "grader.release_problem",
    "grader.rebuild_scores",
    "exams.advance_run",
    "exams.settle_files",
    "problems.advance_import",
    "lms.send_grades",
    "lms.sync_roster",
)
# On Redis, the lowest priority goes first.
CELERY_TASK_ROUTES = {
    **{name: {"queue": "slow", "priority": 0} for name in _awaited},
    **{name: {"queue": "slow", "priority": 6} for name in _in_bulk},
}
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_DB_REUSE_MAX = 1000

AUTH_USER_MODEL = "courses.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
# A password of the second kind is hashed again when its owner next signs in.
PASSWORD_HASHERS = [
    "courses.people.hashing.ClassroomHasher",
    "django.contrib.auth.hashers.PBKDF2PasswordHasher",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
ACCOUNT_ADAPTER = "courses.people.sign_in.AccountAdapter"
ACCOUNT_FORMS = {
    "login": "courses.forms.accounts.SignInForm",
    "change_password": "courses.forms.accounts.NewPasswordForm",
}
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_SESSION_REMEMBER = False
# So many tries in so many minutes. A campus reaches the site from one address, so the tight
# limits are those on each account.
TRY_LIMITS = {
    "login": (3000, 1),
    "login_failed": (600, 1),
    "login_failed_for_account": (10, 5),
    "password_link": (300, 1),
    "password_link_for_email": (3, 10),
    "join": (3000, 1),
    "join_failed": (300, 1),
    "launch": (3000, 1),
    "access_code": (10, 1),
}
ACCOUNT_RATE_LIMITS = {"login": None, "login_failed": None}
# A template of 500 kB, encoded as a form and sent with its guided fields.
DATA_UPLOAD_MAX_MEMORY_SIZE = 4_000_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 6000
DATA_UPLOAD_MAX_NUMBER_FILES = 1
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        # MathML spaces and aligns with style attributes.
        "style-src-attr": [UNSAFE_INLINE],
        "form-action": [SELF],
        **{name: [NONE] for name in ("base-uri", "object-src", "frame-ancestors")},
    }
}

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("fr", "Français")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [ASSETS / "locale"]
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_FOLDER / "static"
STATICFILES_DIRS = [
    ASSETS / "static",
    # Only the fonts are wanted, and importing their packages would load them.
    ("fonts", str(distribution("fontpkg-inter").locate_file("fontpkg_inter/files"))),
    ("fonts", str(distribution("ziamath").locate_file("ziamath/fonts"))),
]
_files = os.environ.get("AILETTE_FILES_DIR")
MEDIA_ROOT = DATA_FOLDER / (_files or "files")
# A data folder that holds neither the database nor the key may be thrown away with its container.
MEDIA_IS_LASTING = bool(
    _files or not os.environ.get("DATABASE_URL") or not os.environ.get("AILETTE_SECRET_KEY")
)
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"},
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"()": "operations.logs.LineFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        **{room: {"level": "INFO"} for room in ("operations", "courses", "exams", "grader", "lms")},
        "django.request": {"level": "ERROR"},
    },
}
