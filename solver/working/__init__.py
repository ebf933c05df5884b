"""Read a student's own lines, work them out, and check them against the solution."""
