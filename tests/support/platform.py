"""An LMS on loopback. lti1p3platform signs its launches, and checks all that the tool sends.

Its flavour then answers as Moodle or as Canvas does.
"""

import json
import time
from collections import defaultdict
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from tests.support.flavours import FLAVOURS, RefusedError, Result

ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, INSTRUCTOR = [f"{ROLE}#Learner"], [f"{ROLE}#Instructor"]
ASSISTANT = [*INSTRUCTOR, f"{ROLE}/Instructor#TeachingAssistant"]
LIS = "https://purl.imsglobal.org/spec/lti/claim/lis"
PAGE = 2


@cache
def make_key(name):
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem().decode(), key.export_to_pem(True, None).decode()


@cache
def _open_key(pem):
    return load_pem_private_key(pem.encode(), None), Registration.get_jwk(pem)["kid"]


class Signer(Registration):
    """The library would check its key twice for each signature, which is most of a test's time."""

    def get_platform_private_key(self):
        return _open_key(super().get_platform_private_key())[0]

    def get_kid(self):
        return _open_key(super().get_platform_private_key())[1]


class Asked(Request):
    def build_metadata(self, request):
        return request


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class Grades(AssignmentsGradesService):
    find_lineitem = update_lineitem = delete_lineitem = get_results = None

    def find_lineitems(self, page=1):
        lms = self.lms
        kept = [item for item in lms.line_items if item["id"].rpartition("/")[2] not in lms.deleted]
        return lms.turn_to(kept, page)

    def create_lineitem(self, creation_data):
        self.lms.line_items.append({**creation_data, "id": f"{self.lms.url}/items/new"})
        return self.lms.line_items[-1]

    def update_score(self, line_item_id, score):
        lms, user = self.lms, score["userId"]
        lms.posts.append(score)
        if line_item_id in lms.deleted:
            lms.flavour.refuse_missing(line_item_id)
        if user in lms.faults:
            raise RefusedError(lms.faults[user], "<h1>Error</h1>")
        lms.flavour.take(score, lms.results[line_item_id, user], user not in lms.unknown)
        lms.scores.append((line_item_id, user, score.get("scoreGiven"), score.get("scoreMaximum")))
        return UpdateScoreStatus.SUCCESS


class Members(NamesRoleProvisioningService):
    def get_member_data_page(self, page=1, limit=None):
        listed = filter(None, map(self.lms.flavour.list_member, self.lms.members))
        return self.lms.turn_to(list(listed), page)

    def get_context_by_id(self):
        return Context("c1", "HT", "Heat")


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        lms, url = self.server, urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        query = dict(parse_qsl(url.query))
        asked = {
            "method": self.command,
            "headers": self.headers,
            "get_data": query,
            "form_data": dict(parse_qsl(body)),
        }
        lms.calls.append(url.path)
        time.sleep(lms.delay)
        if self.path in lms.broken or url.path in lms.broken:
            return self.send_error(503)
        try:
            (status, content, following), phrase = lms.route(url.path, asked, body), ()
        except RefusedError as refusal:
            (status, content, *phrase), following = refusal.args, None
        if isinstance(content, bytes):
            kind, data = "text/plain", content
        elif isinstance(content, str):
            kind, data = "text/html", content.encode()
        else:
            kind, data = "application/json", json.dumps(content).encode()
        self.send_response(status, *phrase)
        self.send_header("Content-Type", kind)
        if following:
            self.send_header("Link", f'<{following}>; rel="next"')
        self.end_headers()
        return self.wfile.write(data)

    do_POST = do_GET

    def log_message(self, *_):
        pass


class Lms(ThreadingHTTPServer):
    def __init__(self, tool_url, host="127.0.0.1", flavour="moodle"):
        super().__init__((host, 0), Handler)
        self.url = f"http://{host}:{self.server_port}"
        self.scores, self.members, self.line_items, self.picked, self.hints = [], [], [], [], []
        self.delay, self.broken, self.unknown = 0, set(), set()
        self.flavour, self.results = FLAVOURS[flavour](), defaultdict(Result)
        # `faults` gives the status with which a crash or a proxy answers one student's score.
        self.calls, self.posts, self.deleted, self.faults = [], [], set(), {}
        # The seconds by which its clock is ahead of the tool's.
        self.skew = 0
        public, private = make_key("platform")
        self.registration = (
            Signer()
            .set_iss(self.url)
            .set_client_id("ailette")
            .set_deployment_id("d1")
            .set_oidc_login_url(f"{tool_url}/lti/login/")
            .set_launch_url(f"{tool_url}/lti/launch/")
            .set_deeplink_launch_url(f"{tool_url}/lti/launch/")
            .set_tool_key_set_url(f"{tool_url}/lti/jwks/")
            .set_platform_public_key(public)
            .set_platform_private_key(private)
        )
        self.configuration = Configuration(registration=self.registration)
        self.settings = {
            "name": "Campus",
            "issuer": self.url,
            "client_id": "ailette",
            "deployment_ids": "d0 d1",
        }
        self.settings |= {
            f"{name}_url": f"{self.url}/{name}" for name in ("login", "token", "keys")
        }
        Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """A tool that has timed out no longer listens."""

    def begin(self, user, roles=LEARNER, **details):
        """The tool's address at which this person's launch starts."""
        self.hints.append({"user": user, "roles": roles, **details})
        login = Login(None, self.configuration)
        login.set_lti_message_hint(str(len(self.hints) - 1))
        return login.initiate_login(user)

    def authorise(self, query):
        hint = self.hints[int(query["lti_message_hint"])]
        launch, context = (
            Launch(Asked({"get_data": query}), self.configuration),
            hint.get("context", "c1"),
        )
        launch.set_user_data(
            hint["user"], hint["roles"], f"{hint['user'].title()} Lms", hint.get("email")
        )
        launch.set_launch_context_claim(context, context_title=f"Heat {context}")
        link = hint.get("link", f"link-{hint.get('custom', {}).get('assignment')}")
        launch.set_resource_link_claim(link)
        launch.set_custom_parameters_claim(hint.get("custom", {}))
        launch.set_ags(f"{self.url}/items", hint.get("item", f"{self.url}/items/{context}?type=1"))
        launch.set_nrps(f"{self.url}/members?limit={PAGE}")
        launch.set_id_token_expiration(hint.get("lifetime", 300))
        number = {"person_sourcedid": self.flavour.write_number(hint.get("number"))}
        launch.set_extra_claims({LIS: number, **hint.get("claims", {})})
        if hint.get("picks"):
            launch.set_dl(f"{self.url}/picked", extra_data="opaque")
        return launch.lti_launch()

    def turn_to(self, items, page):
        return {
            "content": items[(page - 1) * PAGE : page * PAGE],
            "has_next": len(items) > page * PAGE,
        }

    def route(self, path, asked, body):
        query = asked["get_data"]
        if path == "/frame":
            return 200, f'<iframe height="400" src="{escape(query["src"])}"></iframe>', None
        if path == "/login":
            form = self.authorise(query)
            fields = "".join(
                f'<input type="hidden" name="{n}" value="{form[n]}">' for n in ("state", "id_token")
            )
            return (
                200,
                f'<form method="post" action="{form["launch_url"]}">{fields}</form>'
                "<script>document.forms[0].submit()</script>",
                None,
            )
        if path == "/keys":
            return 200, self.configuration.get_jwks(), None
        if path == "/token":
            self.check_dates(asked["form_data"]["client_assertion"])
            return 200, self.configuration.get_access_token(asked["form_data"]), None
        if path == "/picked":
            self.check_dates(asked["form_data"]["JWT"])
            self.picked += self.configuration.validate_deeplinking_resp(asked["form_data"])
            return 200, "<p>Added</p>", None
        return self.serve_service(path, asked, body)

    def check_dates(self, token):
        claims = jwt.decode(token, options={"verify_signature": False})
        self.flavour.check_assertion(claims, time.time() + self.skew)

    def serve_service(self, path, asked, body):
        query = asked["get_data"]
        query.update({name: int(query[name]) for name in ("page", "limit") if name in query})
        request = Asked({**asked, "json": body and json.loads(body)})
        grades = Grades(request, self.configuration, f"{self.url}/items")
        members = Members(request, self.configuration, f"{self.url}/members")
        grades.lms = members.lms = self
        if path == "/members":
            reply = members.handle_resp(members.handle_get_members)
            return reply.code, reply.result, reply.result.pop("next", None)
        if path.endswith("/scores"):
            reply = grades.handle_resp(grades.handle_update_score, line_item_id=path.split("/")[2])
        elif body:
            reply = grades.handle_resp(grades.handle_create_lineitem)
        else:
            reply = grades.handle_resp(grades.handle_get_lineitems)
            return reply.code, reply.result["content"], reply.result.get("next")
        return reply.code, reply.result, None

    def in_frame(self, url):
        return f"{self.url}/frame?{urlencode({'src': url})}"
