"""The pages of accounts, courses, assignments and the bank."""
