import sys

from ailette.cli import main

sys.exit(main())
