"""`python -m columnbook`, for a console whose PATH lacks the `columnbook` command."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
