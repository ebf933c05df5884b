from django.conf import settings
from django.db import models

from courses.models import Assignment, Course, Role


class ToolKey(models.Model):
    """The site signs with it. Platforms read its public half from the key set."""

    private_pem = models.TextField()

    def __str__(self) -> str:
        return f"Key {self.pk}"


class Platform(models.Model):
    name = models.CharField(max_length=100)
    issuer = models.CharField(max_length=255)
    client_id = models.CharField(max_length=255)
    # Separated by spaces.
    deployment_ids = models.CharField(max_length=2000)
    login_url = models.CharField(max_length=500)
    token_url = models.CharField(max_length=500)
    keys_url = models.CharField(max_length=500)
    is_active = models.BooleanField(default=True)
    # Whether its instructors may create courses and read the shared solutions.
    trusts_instructors = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_client")]

    def __str__(self) -> str:
        return self.name


class Launch(models.Model):
    """From the platform's first request until its person is signed in."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    state = models.CharField(max_length=64, unique=True)
    nonce = models.CharField(max_length=64)
    started_at = models.DateTimeField(auto_now_add=True, db_index=True)
    network = models.CharField(max_length=32, blank=True)
    # Once the token is verified. The ticket then stands for it, where no cookie can.
    claims = models.JSONField(null=True)
    ticket = models.CharField(max_length=64, blank=True, db_index=True)

    def __str__(self) -> str:
        return f"Launch from {self.platform}"


class Identity(models.Model):
    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="identities")
    # The platform on whose word alone the account is staff.
    trusted_by = models.ForeignKey(Platform, models.SET_NULL, null=True, related_name="trusted")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="one_identity")]

    def __str__(self) -> str:
        return f"{self.user}, at {self.issuer}"


class Context(models.Model):
    """A course of the LMS, linked to one of ours."""

    platform = models.ForeignKey(Platform, models.PROTECT, related_name="contexts")
    deployment_id = models.CharField(max_length=255)
    context_id = models.CharField(max_length=255)
    course = models.ForeignKey(Course, models.PROTECT, related_name="contexts")
    title = models.CharField(max_length=200)
    members_url = models.TextField(blank=True)
    # When the roster is next read.
    sync_at = models.DateTimeField(null=True)
    synced_at = models.DateTimeField(null=True)
    failure = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["platform", "deployment_id", "context_id"], name="linked_once"
            )
        ]

    def __str__(self) -> str:
        return self.title


class Enrolment(models.Model):
    context = models.ForeignKey(Context, models.CASCADE, related_name="enrolments")
    identity = models.ForeignKey(Identity, models.CASCADE, related_name="enrolments")
    # What the LMS last said each way. The two can differ for good.
    launch_role = models.CharField(max_length=20, choices=Role, blank=True)
    roster_role = models.CharField(max_length=20, choices=Role, blank=True)
    # The role that is theirs on the LMS's word. A member who has another was given it by hand.
    given_role = models.CharField(max_length=20, choices=Role, blank=True)
    has_left = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["context", "identity"], name="enrolled_once")
        ]

    def __str__(self) -> str:
        return f"{self.identity}, in {self.context}"


class Column(models.Model):
    """The line item of the LMS's gradebook that takes an assignment's scores."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="+")
    # One or the other: with only the list of items, a worker finds or makes ours.
    url = models.TextField(blank=True)
    list_url = models.TextField(blank=True)
    link_id = models.CharField(max_length=255)
    # Scores are compared with what was sent at `check_at`, and sooner if they may have changed.
    check_at = models.DateTimeField(db_index=True)
    is_stale = models.BooleanField(default=False)
    is_held = models.BooleanField(default=False)
    # The LMS no longer has it. Nothing is sent until it is launched or asked for again.
    is_gone = models.BooleanField(default=False)
    leased_until = models.DateTimeField(null=True)
    # Of the platform as a whole. One student's failures are in their delivery.
    failures = models.PositiveIntegerField(default=0)
    failure = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["context", "link_id"], name="one_column_per_link")
        ]

    def __str__(self) -> str:
        return f"{self.assignment}, in {self.context}"


class Delivery(models.Model):
    """The score that the LMS last took for one student, or why it refused the next."""

    column = models.ForeignKey(Column, models.CASCADE, related_name="deliveries")
    identity = models.ForeignKey(Identity, models.CASCADE, related_name="deliveries")
    # Empty once a score is withdrawn.
    sent = models.CharField(max_length=60, blank=True)
    # The timestamp of the last score taken. Empty if there was none, or if it was not recorded.
    sent_at = models.DateTimeField(null=True)
    failures = models.PositiveIntegerField(default=0)
    failure = models.JSONField(default=dict)
    retry_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["column", "identity"], name="one_delivery_each")
        ]

    def __str__(self) -> str:
        return f"{self.identity}: {self.sent}"


class BankImport(models.Model):
    """A Moodle file on its way in, and then its report."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=200)
    # Emptied once every question is done.
    data = models.BinaryField()
    language = models.CharField(max_length=10)
    total = models.PositiveIntegerField()
    report = models.JSONField(default=list)
    # When the sweep hands it to a worker again. Empty once it is done.
    retry_at = models.DateTimeField(null=True)

    class Meta:
        # The name under which released databases and backups hold it.
        db_table = "problems_bankimport"

    def __str__(self) -> str:
        return self.name
