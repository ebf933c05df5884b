"""The worked solution of a variant, derived from its graph."""
