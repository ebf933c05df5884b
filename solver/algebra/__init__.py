"""Closed forms from sympy, which runs in a process of its own and only ever gets trees.

Nothing that it says is believed until it has been tried on numbers.
"""
