"""The kinds of part. A new kind is one module, and one entry in `kinds.py`."""
