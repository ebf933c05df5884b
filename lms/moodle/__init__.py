"""Moodle XML, in and out. Nothing here needs a database."""
