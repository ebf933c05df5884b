"""Numerical methods on plain floats. They are our own so that no upgrade moves a key."""
