"""Formulas as trees: their grammar, dimensions, evaluation and typesetting."""
