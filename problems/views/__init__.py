"""The pages on which instructors write problems."""
