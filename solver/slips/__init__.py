"""The ways in which students go wrong. A new kind is one module, and one entry in `kinds.py`."""
