from django.urls import path

from demo.views import enter_demo

urlpatterns = [path("accounts/demo/", enter_demo, name="enter_demo")]
