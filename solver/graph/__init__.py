"""The graph of a problem: givens, steps and requirements, and draws from it."""
