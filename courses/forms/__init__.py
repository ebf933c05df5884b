"""The forms of accounts, courses and assignments."""
