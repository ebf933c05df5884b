"""What a platform says of a person and of a launch."""

from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    AliasChoices,
    AliasPath,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
)

from courses.models import Role

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_PICKING = DEEP_LINKING + "deep_linking_settings"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
# The first that fits. An assistant is also sent as an instructor.
_ROLES = {
    "Instructor#TeachingAssistant": Role.ASSISTANT,
    "Instructor": Role.INSTRUCTOR,
    "Administrator": Role.INSTRUCTOR,
    "Learner": Role.STUDENT,
}


def _printable(value: Any) -> str:
    return "".join(filter(str.isprintable, str(value or "")))


Key = Annotated[str, Field(min_length=1, max_length=255, pattern=r"^[^\x00]*$")]
Label = Annotated[str, BeforeValidator(lambda value: _printable(value).strip()[:150])]
# Canvas leaves a variable that has no value as it is written.
Number = Annotated[Label, AfterValidator(lambda value: "" if value.startswith("$") else value)]
Address = Annotated[str, BeforeValidator(_printable), Field(max_length=2000)]


def _at(*path: str, **options: Any) -> Any:
    return Field(validation_alias=AliasPath(*path), **options)


class Person(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    subject: Key = Field(validation_alias=AliasChoices("sub", "user_id"))
    roles: list[str] = Field(validation_alias=AliasChoices(CLAIM + "roles", "roles"))
    name: Label = ""
    given_name: Label = ""
    family_name: Label = ""
    number: Number = Field(
        "",
        validation_alias=AliasChoices(
            AliasPath(CLAIM + "lis", "person_sourcedid"), "lis_person_sourcedid"
        ),
    )
    email: Label = ""
    email_verified: Any = None
    status: Label = "Active"

    @property
    def role(self) -> Role | None:
        """In this course. Being an instructor of the institution gives none."""
        held = [role.removeprefix(_MEMBERSHIP).lstrip("/#") for role in self.roles]
        fitting = (role for start, role in _ROLES.items() if any(h.startswith(start) for h in held))
        return next(fitting, None)

    @property
    def address(self) -> str:
        """Empty if the platform says that it has not checked it."""
        return "" if self.email_verified in (False, "false") else self.email.lower()

    @property
    def names(self) -> tuple[str, str]:
        if self.given_name or self.family_name:
            return self.given_name, self.family_name
        first, _, last = self.name.rpartition(" ")
        return first, last


class Message(Person):
    kind: str = _at(CLAIM + "message_type", pattern="^Lti(ResourceLink|DeepLinking)Request$")
    version: str = _at(CLAIM + "version", pattern=r"^1\.3\.0$")
    deployment_id: Key = _at(CLAIM + "deployment_id")
    context_id: Key = _at(CLAIM + "context", "id")
    context_title: Label = _at(CLAIM + "context", "title", default="")
    target: Address = _at(CLAIM + "target_link_uri", default="")
    link_id: Address = _at(CLAIM + "resource_link", "id", default="", max_length=255)
    assignment: Label = _at(CLAIM + "custom", "assignment", default="")
    assignment_title: Label = _at(CLAIM + "custom", "assignment_title", default="")
    column_url: Address = _at(_GRADES, "lineitem", default="")
    columns_url: Address = _at(_GRADES, "lineitems", default="")
    members_url: Address = _at(_MEMBERS, "context_memberships_url", default="")
    return_url: Address = _at(_PICKING, "deep_link_return_url", default="")
    return_data: Any = _at(_PICKING, "data", default=None)

    @property
    def is_picking(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"
