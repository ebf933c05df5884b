"""`ailette serve`: start the processes of a site on one machine, and keep them running."""
