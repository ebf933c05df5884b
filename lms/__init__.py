"""Other platforms: LTI 1.3 and Moodle XML."""
