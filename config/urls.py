from allauth.account import views as account
from django.urls import include, path

from config.health import show_health
from courses.languages import choose_language

urlpatterns = [
    path("", include("grader.urls")),
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
    path("language/", choose_language, name="language"),
    path("healthz", show_health, name="health"),
]
