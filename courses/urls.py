from django.urls import path

from courses import bank_pages
from courses.languages import choose_language

urlpatterns = [
    path("language/", choose_language, name="language"),
    path("bank/", bank_pages.show_bank, name="bank"),
    path("bank/<slug:slug>/", bank_pages.show_preview, name="preview"),
    path(
        "courses/<int:course_id>/practice/<slug:slug>/",
        bank_pages.switch_practice,
        name="switch_practice",
    ),
]
