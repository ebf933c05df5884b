from collections.abc import Iterable
from typing import Any

from allauth.account.forms import ChangePasswordForm, LoginForm
from django import forms
from django.contrib.auth.forms import SetPasswordForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from courses.forms.fields import PercentField
from courses.models import Course, Role, User
from courses.people.corrections import Reach, explain_reach
from courses.people.enrolment import find_course_by_code

_PASSWORD_RULE = _("Eight characters at least, and not a common password.")
_PAIR = {"keep": _("Account to keep"), "absorb": _("Account to merge into it")}


class SignInForm(LoginForm):  # type: ignore[misc]
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["login"].help_text = _(
            "If you were invited by e-mail address, that is your username."
        )


class NewPasswordForm(ChangePasswordForm):  # type: ignore[misc]
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["password1"].help_text = _PASSWORD_RULE


class ChosenPasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["new_password1"].help_text = _PASSWORD_RULE
        self.fields["new_password2"].help_text = ""


class _NewAccountForm(UserCreationForm):  # type: ignore[type-arg]
    first_name = forms.CharField(label=_("First name"), max_length=150)
    last_name = forms.CharField(label=_("Last name"), max_length=150)

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["password1"].help_text = _PASSWORD_RULE
        self.fields["password2"].help_text = ""
        self.fields["username"].widget.attrs.pop("autofocus", None)


class FirstAccountForm(_NewAccountForm):
    username = forms.EmailField(label=_("E-mail address"), max_length=150)
    field_order = ["first_name", "last_name", "username"]

    class Meta:
        model = User
        fields = ["first_name", "last_name", "username"]


class JoinerForm(_NewAccountForm):
    """It takes no address: unverified, one could claim a classmate's place in a later roster."""

    username = forms.RegexField(
        r"^[\w.+-]+$",
        label=_("Choose a username"),
        max_length=150,
        help_text=_("Letters, digits, dots and hyphens; not an e-mail address."),
    )
    number = forms.CharField(
        label=_("Student number, if you have one"), max_length=40, required=False
    )
    field_order = ["first_name", "last_name", "number", "username"]

    class Meta:
        model = User
        fields = ["first_name", "last_name", "username"]


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Course code"), max_length=40, help_text=_("Your instructor gives it to the class.")
    )

    def clean_code(self) -> Course:
        if (course := find_course_by_code(code=self.cleaned_data["code"])) is None:
            raise forms.ValidationError(
                _("No course has this code. Check it with your instructor.")
            )
        return course


class AddressForm(forms.Form):
    email = forms.EmailField(label=_("E-mail address"), max_length=150)


class InvitationForm(AddressForm):
    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150, required=False)


class NewMemberForm(InvitationForm):
    role = forms.ChoiceField(label=_("Role"), choices=Role.choices, initial=Role.STUDENT)


class AccountForm(forms.Form):
    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150, required=False)
    email = forms.EmailField(
        label=_("E-mail address"),
        max_length=150,
        required=False,
        help_text=_(
            "Password links go there. Whoever signs in with their address then signs in with the "
            "new one: tell them."
        ),
    )

    def __init__(self, data: Any, *, user: User, reach: Reach) -> None:
        super().__init__(data, initial={name: getattr(user, name) for name in self.base_fields})
        locked = {Reach.NONE: list(self.fields), Reach.NAME: ["email"], Reach.WHOLE: []}[reach]
        for name in locked:
            self.fields[name].disabled = True
        if locked:
            self.fields["email"].help_text = explain_reach(reach)


class MemberPairForm(forms.Form):
    def __init__(self, *, users: Iterable[User], **options: Any) -> None:
        super().__init__(**options)
        known = {str(user.pk): user for user in users}
        choices = [("", ""), *((pk, f"{user} ({user.username})") for pk, user in known.items())]
        for name, label in _PAIR.items():
            self.fields[name] = forms.TypedChoiceField(
                label=label, choices=choices, coerce=known.get
            )


class UsernamePairForm(forms.Form):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        for name, label in _PAIR.items():
            self.fields[name] = forms.ModelChoiceField(
                User.objects.all(),
                label=label,
                to_field_name="username",
                widget=forms.TextInput,
                help_text=_("Its username, as the search shows it."),
                error_messages={"invalid_choice": _("No account has this username.")},
            )


class MemberForm(forms.Form):
    role = forms.ChoiceField(label=_("Role"), choices=Role.choices)
    number = forms.CharField(label=_("Student number"), max_length=40, required=False)
    extra_time = PercentField(label=_("Extra time in every online exam (%)"), required=False)
    is_active = forms.BooleanField(
        label=_("In the course"),
        required=False,
        help_text=_("Untick to drop this person. Their work is kept, and comes back with them."),
    )
