"""The least that this stack can do for a signed-in user: insert, update and read back one row."""
