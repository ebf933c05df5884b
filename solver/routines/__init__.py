"""The functions that a template brings with it: calculus, equations, tables and fluids."""
