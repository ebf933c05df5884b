"""Dimensions, units, and the grammar of a written unit."""
