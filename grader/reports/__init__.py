"""What staff read of a class's work."""
