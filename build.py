"""`python build.py ...` is `columnbook build ...`."""

import sys

from tables.cli import main

if __name__ == "__main__":
    sys.exit(main(["build", *sys.argv[1:]]))
