"""Accounts, signing in, and places in a course."""
