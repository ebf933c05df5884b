"""Copies, keys and marking tables. Nothing here needs a database."""
