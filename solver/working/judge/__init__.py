"""Give each line its verdict, against the solution."""
