#!/usr/bin/env python
"""The same as `ailette manage`."""

import sys

from ailette.cli import main

if __name__ == "__main__":
    sys.exit(main(["manage", *sys.argv[1:]]))
