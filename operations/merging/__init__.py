"""Make one account of two that belong to one person."""
