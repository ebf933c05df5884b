"""Exams: timed sittings online, and copies on paper."""
