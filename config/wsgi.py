import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

# All the code is loaded now. It stays for good, so no collection need stall a request to scan it.
get_resolver().check()
gc.freeze()
