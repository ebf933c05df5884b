"""People, courses, assignments and deadlines."""
