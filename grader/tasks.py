from celery import shared_task

from grader.answers.marking import claim_overdue_submissions, mark_submission
from grader.regrading import advance_regrade, claim_overdue_regrades
from grader.reports.exports import export_scores
from grader.reports.insight_page import render_insight
from grader.scoring.table import claim_overdue_rebuilds, finish_rebuild
from grader.variants import list_unreleased_problems, release_problem
from grader.working.marking import claim_overdue_workings, mark_working
from jobs.running import TIME_LIMITS, run_job


@shared_task(name="grader.mark_submission", acks_late=True, soft_time_limit=10, time_limit=30)
def mark_submission_task(*, submission_id: int) -> None:
    mark_submission(submission_id=submission_id)


@shared_task(name="grader.mark_working", acks_late=True, time_limit=60)
def mark_working_task(*, working_id: int) -> None:
    mark_working(working_id=working_id)


@shared_task(name="grader.release_problem", acks_late=True, time_limit=600)
def release_problem_task(*, problem_id: int) -> None:
    release_problem(problem_id=problem_id)


@shared_task(name="grader.advance_regrade", acks_late=True, time_limit=300)
def advance_regrade_task(*, regrade_id: int) -> None:
    if advance_regrade(regrade_id=regrade_id):
        advance_regrade_task.delay(regrade_id=regrade_id)


@shared_task(name="grader.rebuild_scores", acks_late=True, time_limit=300)
def rebuild_scores_task(*, rebuild_id: int) -> None:
    finish_rebuild(rebuild_id=rebuild_id)


@shared_task(name="grader.job.export_scores", acks_late=True, **TIME_LIMITS)
def export_scores_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=export_scores)


@shared_task(name="grader.job.render_insight", acks_late=True, **TIME_LIMITS)
def render_insight_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=render_insight)


@shared_task(name="grader.sweep", time_limit=60)
def sweep_task() -> None:
    """Queue whatever the database says is still to do."""
    for submission_id in claim_overdue_submissions():
        mark_submission_task.delay(submission_id=submission_id)
    for problem_id in list_unreleased_problems():
        release_problem_task.delay(problem_id=problem_id)
    for regrade_id in claim_overdue_regrades():
        advance_regrade_task.delay(regrade_id=regrade_id)
    for rebuild_id in claim_overdue_rebuilds():
        rebuild_scores_task.delay(rebuild_id=rebuild_id)
    for working_id in claim_overdue_workings():
        mark_working_task.delay(working_id=working_id)
