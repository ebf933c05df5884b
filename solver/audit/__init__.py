"""The audit of a template: what is wrong with it, and what its author should know."""
