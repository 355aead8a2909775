"""`python -m stringgame.verify`, the same as `stringgame verify`."""

import sys

from stringgame.cli import main

if __name__ == "__main__":
    sys.exit(main(["verify", *sys.argv[1:]]))
