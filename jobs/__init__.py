"""Work that a request hands to a worker."""
