from django.urls import path

from lms.views import arriving, launch, links, moodle, settings

urlpatterns = [
    # Platforms store these three, so they must never move.
    path("lti/login/", launch.log_in, name="lti_login"),
    path("lti/launch/", launch.receive_launch, name="lti_launch"),
    path("lti/jwks/", launch.show_keys, name="lti_keys"),
    path("lti/t/<slug:ticket>/", launch.show_door, name="lti_door"),
    path("lti/t/<slug:ticket>/pick/", launch.pick_assignment, name="lti_pick"),
    path("lti/arrive/", arriving.arrive, name="lti_arrive"),
    path("platforms/", settings.edit_platform, name="platforms"),
    path("platforms/<int:platform_id>/", settings.edit_platform, name="platform"),
    path("courses/<int:course_id>/lms/", links.show_links, name="lms_links"),
    path("bank/moodle/", moodle.import_bank, name="moodle_import"),
    path("bank/moodle/<int:import_id>/", moodle.show_report, name="moodle_report"),
    path("bank/<int:problem_id>/moodle/", moodle.export_problem, name="moodle_export"),
]
