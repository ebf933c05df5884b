"""Variants, submissions, grades and scores."""
