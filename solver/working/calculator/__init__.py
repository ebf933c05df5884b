"""Read each line and work it out, with no look at the solution."""
