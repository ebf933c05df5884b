"""One student's values for a template, with the reference answers that follow."""
