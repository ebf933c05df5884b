from celery import shared_task

from courses.people.limits import forget_old_tries
from courses.people.mail import send_password_link


@shared_task(
    name="courses.send_password_link",
    autoretry_for=(OSError,),
    retry_backoff=30,
    max_retries=6,
    time_limit=60,
)
def send_password_link_task(*, user_id: int, language: str) -> None:
    send_password_link(user_id=user_id, language=language)


@shared_task(name="courses.sweep", time_limit=60)
def sweep_task() -> None:
    forget_old_tries()
