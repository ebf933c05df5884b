"""Import a list of students, as people really save one."""
