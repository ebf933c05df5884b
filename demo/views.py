from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from demo.doors import list_doors


@login_not_required
@require_POST
def enter_demo(request: HttpRequest) -> HttpResponse:
    user = list_doors(request=request).get(request.POST.get("account", ""))
    if user is None:
        raise Http404
    login(request, user)
    return redirect("home")
