"""Template format 1: from a file to a checked Template."""
