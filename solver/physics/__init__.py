"""The heat-transfer functions and tables that templates use by name.

Stored templates call these, so a released name keeps its parameters and its meaning.
"""
