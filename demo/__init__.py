"""A course in mid-term, to try Ailette with."""
