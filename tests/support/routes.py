"""Every route, who may reach it, and a site in which each leads somewhere."""

from types import SimpleNamespace

from courses.assignments import assign_problem
from courses.models import Role
from courses.practice import set_practice
from exams.sittings import start_sitting
from grader.mark_questions import question_mark
from grader.regrading import start_regrade
from grader.scoring.records import load_record
from grader.variants import find_or_draw_variant
from grader.working.helping import take_rung
from jobs.models import Job
from lms.models import BankImport, Platform, ToolKey
from problems.authoring.drafts import BLANK, start_problem
from problems.publishing import publish_template
from tests.support.exams import make_exam, print_copies
from tests.support.factories import (
    WALL,
    AssignmentFactory,
    CourseFactory,
    UserFactory,
    answer,
    enrol,
    write_lines,
)
from tests.support.platform import make_key

ANYONE = {"stranger", "student", "dropped", "assistant", "instructor", "other_instructor", "admin"}
SIGNED_IN = ANYONE - {"stranger"}
MEMBERS = {"student", "assistant", "instructor"}
STAFF = {"assistant", "instructor"}
LEAD = {"instructor"}
AUTHORS = {"instructor", "other_instructor", "admin"}
NOBODY = set()

# By name: the arguments, who may GET, and who may POST. The problem is the instructor's own.
ROUTES = {
    "home": ("", SIGNED_IN, NOBODY),
    "health": ("", ANYONE, NOBODY),
    "language": ("", NOBODY, ANYONE),
    "switch_view": ("", NOBODY, SIGNED_IN),
    "account_login": ("", ANYONE, ANYONE),
    "enter_demo": ("", NOBODY, NOBODY),
    "account_logout": ("", ANYONE, ANYONE),
    "account_inactive": ("", ANYONE, NOBODY),
    "account_change_password": ("", SIGNED_IN, SIGNED_IN),
    "lost_password": ("", ANYONE, ANYONE),
    "join": ("", ANYONE, ANYONE),
    "first_account": ("token", NOBODY, NOBODY),
    "choose_password": ("user token", NOBODY, NOBODY),
    "instructors": ("", {"admin"}, {"admin"}),
    "bank": ("", AUTHORS, NOBODY),
    "start_problem": ("", NOBODY, AUTHORS),
    "upload_problem": ("", NOBODY, AUTHORS),
    "preview": ("source", LEAD, NOBODY),
    "history": ("source", LEAD, NOBODY),
    "edit_problem": ("source mode", LEAD, LEAD),
    "copy_problem": ("source", NOBODY, LEAD),
    "download_draft": ("source", LEAD, NOBODY),
    "download_version": ("source one", LEAD, NOBODY),
    "share_problem": ("source", NOBODY, LEAD),
    "discard_problem": ("draft", NOBODY, LEAD),
    "add_course": ("", AUTHORS, AUTHORS),
    "course": ("course", STAFF, NOBODY),
    "assignments": ("course", MEMBERS, NOBODY),
    "exams": ("course", STAFF, NOBODY),
    "marks": ("course", MEMBERS, NOBODY),
    "unreadable": ("course", STAFF, NOBODY),
    "questions": ("course", STAFF, NOBODY),
    "reply": ("course question", NOBODY, STAFF),
    "mend_problem": ("course question", NOBODY, LEAD),
    "question_mark": ("assignment one one", MEMBERS, MEMBERS),
    "open_practice": ("course", LEAD, LEAD),
    "practice_sketch": ("course practised", MEMBERS, NOBODY),
    "sketch": ("version", LEAD, NOBODY),
    "course_settings": ("course", LEAD, LEAD),
    "people": ("course", STAFF, LEAD),
    "join_code": ("course", NOBODY, LEAD),
    "send_links": ("course", NOBODY, LEAD),
    "send_link": ("course user", NOBODY, LEAD),
    "member": ("course user", LEAD, LEAD),
    "correct_member": ("course user", LEAD, LEAD),
    "merge_members": ("course", LEAD, LEAD),
    "roster": ("course", LEAD, LEAD),
    "confirm_roster": ("course", NOBODY, LEAD),
    "scores": ("course", STAFF, NOBODY),
    "export": ("course file", STAFF, NOBODY),
    "practice": ("course", MEMBERS, NOBODY),
    "switch_practice": ("course source", NOBODY, LEAD),
    "add_assignment": ("course", LEAD, LEAD),
    "assignment": ("assignment", STAFF, NOBODY),
    "assignment_terms": ("assignment", LEAD, LEAD),
    "publish_assignment": ("assignment", NOBODY, LEAD),
    "delete_assignment": ("assignment", NOBODY, LEAD),
    "add_problems": ("assignment", LEAD, LEAD),
    "arrange_problem": ("assignment item", NOBODY, LEAD),
    "remove_problem": ("assignment item", NOBODY, LEAD),
    "extensions": ("assignment", STAFF, STAFF),
    "assignment_scores": ("assignment", STAFF, NOBODY),
    "job": ("job", LEAD, NOBODY),
    "job_file": ("job", LEAD, NOBODY),
    "insight": ("assignment", STAFF, NOBODY),
    "work": ("assignment user", STAFF, NOBODY),
    "override": ("assignment user item", NOBODY, STAFF),
    "excuse": ("assignment user", NOBODY, STAFF),
    "ask_for_regrade": ("assignment version", NOBODY, LEAD),
    "mark_again": ("assignment", NOBODY, LEAD),
    "regrade": ("assignment regrade", STAFF, LEAD),
    "problem": ("assignment one", MEMBERS, NOBODY),
    "solution": ("assignment one", STAFF, NOBODY),
    "new_values": ("practice one", NOBODY, MEMBERS),
    "answer": ("assignment one one", NOBODY, MEMBERS),
    "reading": ("assignment one one", NOBODY, MEMBERS),
    "verdict": ("assignment one one", MEMBERS, NOBODY),
    "working": ("assignment one", NOBODY, MEMBERS),
    "stuck": ("assignment one one", NOBODY, MEMBERS),
    "status": ("", AUTHORS, NOBODY),
    "find_people": ("", {"admin"}, NOBODY),
    "personal_data": ("user", {"admin"}, {"admin"}),
    "correct_person": ("user", {"admin"}, {"admin"}),
    "merge_people": ("", {"admin"}, {"admin"}),
    "moodle_import": ("", AUTHORS, AUTHORS),
    "moodle_report": ("import", LEAD, NOBODY),
    "moodle_export": ("source", LEAD, LEAD),
    "platforms": ("", {"admin"}, {"admin"}),
    "platform": ("platform", {"admin"}, {"admin"}),
    "lms_links": ("course", STAFF, LEAD),
    "lti_keys": ("", ANYONE, NOBODY),
    # These open to a platform's token, and to nobody for who they are.
    **dict.fromkeys(("lti_login", "lti_launch", "lti_arrive"), ("", NOBODY, NOBODY)),
    **dict.fromkeys(("lti_door", "lti_pick"), ("token", NOBODY, NOBODY)),
    "add_exam": ("course", LEAD, LEAD),
    "exam": ("online", MEMBERS, NOBODY),
    "start_exam": ("online", NOBODY, MEMBERS),
    "save_exam": ("online", NOBODY, {"student"}),
    "exam_working": ("online one", NOBODY, {"student"}),
    "exam_terms": ("online", LEAD, LEAD),
    "exam_parts": ("online exam_item source", LEAD, LEAD),
    "exam_preview": ("online", STAFF, NOBODY),
    "release_marks": ("online", NOBODY, LEAD),
    "make_ups": ("online", STAFF, STAFF),
    "sittings": ("online", STAFF, STAFF),
    "printing": ("paper", STAFF, LEAD),
    "change_run": ("paper run", NOBODY, LEAD),
    "paper_file": ("paper run pdf", STAFF, NOBODY),
    "copies": ("paper", STAFF, STAFF),
    "blank_answers": ("paper", STAFF, NOBODY),
    "copy": ("code", STAFF, STAFF),
    "copy_reading": ("code", NOBODY, STAFF),
}

FIGURE = """figures:
  - alt: A wall
    svg: <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><text>[[e]]</text></svg>
"""


def make_world(source=WALL):
    source += FIGURE
    assignment = AssignmentFactory(working="checked")
    course = assignment.course
    people = {role.value: enrol(course, role) for role in Role}
    people |= {
        "dropped": enrol(course),
        "other_instructor": enrol(CourseFactory(), Role.INSTRUCTOR),
        "admin": UserFactory(is_staff=True, is_superuser=True),
    }
    people["dropped"].memberships.update(is_active=False)
    owner = people["instructor"]
    problem = start_problem(source=source, owner_id=owner.pk)
    first, second = (publish_template(source=source + end, problem=problem) for end in ("", "# 2"))
    item = assign_problem(assignment=assignment, version=first)
    set_practice(course=course, version=first, is_open=True)
    variant = find_or_draw_variant(problem=item, student=people["student"])
    answer(variant, "P", "7 W")
    write_lines(variant, "R = e/(k*A)", "P = dT*R")
    take_rung(record=load_record(variant=variant), part="P", seen=0)
    online, paper = (
        make_exam(mode, [first], course=course, working="calculator")
        for mode in ("online", "paper")
    )
    start_sitting(assignment=online, member=people["student"].memberships.get())
    run = print_copies(paper, spares=1)
    ToolKey.objects.get_or_create(pk=1, private_pem=make_key("tool")[1])
    arguments = {
        "import": BankImport.objects.create(owner=owner, total=0).pk,
        "job": Job.objects.create(
            owner=owner, arguments={}, is_replaceable=True, page="/", file_name="a.csv", data=b"a"
        ).pk,
        "platform": Platform.objects.create(name="Campus").pk,
        "online": online.pk,
        "exam_item": online.problems.get().pk,
        "paper": paper.pk,
        "run": run.pk,
        "pdf": "print.pdf",
        "code": run.copies.get().code,
        "token": "wrong",
        "user": people["student"].pk,
        "source": problem.pk,
        "draft": start_problem(source=BLANK, owner_id=owner.pk).pk,
        "mode": "source",
        "one": 1,
        "course": course.pk,
        "file": "marks.xlsx",
        "assignment": assignment.pk,
        "practice": course.assignments.get(is_practice=True).pk,
        "item": item.pk,
        "version": second.pk,
        "practised": first.pk,
        "question": question_mark(variant=variant, part="P", text="Why?").pk,
        "regrade": start_regrade(assignment=assignment, version=second, by=owner).pk,
    }
    return SimpleNamespace(people=people, arguments=arguments)
