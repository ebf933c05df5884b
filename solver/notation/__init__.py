"""Characters, numbers and symbols, as people type them and as we print them."""
