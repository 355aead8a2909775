"""`python -m stringgame`."""

import sys

from stringgame.cli import main

if __name__ == "__main__":
    sys.exit(main())
