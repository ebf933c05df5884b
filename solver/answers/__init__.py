"""Read typed answers and judge them against a reference."""
