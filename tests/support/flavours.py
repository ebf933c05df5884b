"""Where Moodle and Canvas part from the standard, as read in their sources.

Moodle: mod/lti/token.php and locallib.php, its ltiservice/response.php, and the gradebookservices
and memberships services. Canvas: lti/ims/scores_controller.rb with its concerns, jwt_validator.rb
and names_and_roles_serializer.rb.
"""

import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

EXTENSION = "https://canvas.instructure.com/lti/submission"


class RefusedError(Exception):
    """A status, a body, and perhaps the phrase of the status line."""


@dataclass
class Result:
    """A student's cell in the LMS's gradebook."""

    score: float | None = None
    stamp: datetime | None = None
    submitted_at: datetime | None = None
    attempts: int = 0


class Moodle:
    unknown_reason = "Incorrect score received"

    def __init__(self):
        self.locked = set()

    def refuse(self, status, reason):
        raise RefusedError(status, {"status": status, "reason": reason, "request": {}}, reason)

    def check_assertion(self, claims, now):
        if not claims["iat"] <= now < claims["exp"]:
            raise RefusedError(400, {"error": "invalid_client"})

    def refuse_missing(self, item):
        self.refuse(404, f"Not Found: Grade item {item} doesn't exist")

    def take(self, score, result, is_student):
        if not is_student or ("scoreGiven" in score and "scoreMaximum" not in score):
            self.refuse(400, self.unknown_reason + json.dumps(score))
        stamp = datetime.fromisoformat(score["timestamp"]).replace(microsecond=0)
        if result.stamp and result.stamp >= stamp:
            self.refuse(409, f"Refusing score with an earlier timestamp for user {score['userId']}")
        if score["userId"] in self.locked:
            self.refuse(500, "Internal Server Error")
        is_graded = score["gradingProgress"] == "FullyGraded"
        result.score, result.stamp = score.get("scoreGiven") if is_graded else None, stamp

    def list_member(self, member):
        """Whoever cannot edit the course is a learner, and nobody suspended is listed."""
        if member.get("status", "Active") != "Active":
            return None
        edits = member["roles"] == ["http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor"]
        role = "Instructor" if edits and not member.get("non_editing") else "Learner"
        return {"lis_person_sourcedid": "", **member, "status": "Active", "roles": [role]}

    def write_number(self, number):
        return number or ""


class Canvas:
    unknown_reason = "User not found in course or is not a student"

    def __init__(self):
        self.allowed_attempts, self.is_published, self.is_throttling = None, True, False

    def refuse(self, status, message):
        kind = "bad_request" if status == 400 else "unprocessable_entity"
        raise RefusedError(status, {"errors": {"type": kind, "message": message}})

    def check_assertion(self, claims, now):
        if not (now - 300 <= claims["iat"] <= now + 30 and now <= claims["exp"]):
            reason = "the 'iat' must not be in the future, nor over 300 seconds old"
            raise RefusedError(400, {"error": "invalid_request", "error_description": reason})

    def refuse_missing(self, item):
        raise RefusedError(404, {"errors": [{"message": "The specified resource does not exist."}]})

    def take(self, score, result, is_student):
        now, extension = datetime.now(UTC), score.get(EXTENSION, {})
        stamp = datetime.fromisoformat(score["timestamp"])
        given = score.get("submission", {}).get("submittedAt") or extension.get("submitted_at")
        submitted_at = datetime.fromisoformat(given) if given else now
        is_new = extension.get("new_submission", True)
        if self.is_throttling:
            raise RefusedError(403, b"403 Forbidden (Rate Limit Exceeded)\n")
        if not is_student:
            self.refuse(422, self.unknown_reason)
        if not self.is_published:
            self.refuse(422, "This assignment is still unpublished")
        if result.stamp and result.stamp > stamp:
            self.refuse(400, "Provided timestamp before last updated timestamp")
        if submitted_at > now + timedelta(minutes=1):
            self.refuse(400, "Provided submitted_at timestamp in the future")
        if is_new and result.attempts == self.allowed_attempts:
            self.refuse(422, "The maximum number of allowed attempts has been reached")
        if is_new and score["activityProgress"] != "Initialized":
            result.attempts, result.submitted_at = result.attempts + 1, submitted_at
        is_graded = score["gradingProgress"] in ("FullyGraded", "PendingManual")
        result.score, result.stamp = score.get("scoreGiven") if is_graded else None, stamp

    def list_member(self, member):
        is_listed = member.get("status", "Active") == "Active"
        return {**member, "status": "Active"} if is_listed else None

    def write_number(self, number):
        return number or "$Person.sourcedId"


FLAVOURS = {"moodle": Moodle, "canvas": Canvas}
