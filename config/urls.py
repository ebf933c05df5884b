from allauth.account import views as account
from django.urls import include, path

from config.health import show_health

urlpatterns = [
    path("", include("exams.urls")),
    path("", include("grader.urls")),
    path("", include("courses.urls")),
    path("", include("problems.urls")),
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
    path("healthz", show_health, name="health"),
]
