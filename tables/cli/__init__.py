"""The `columnbook` command: arguments and printing, nothing else."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from ..errors import InputError
from .arguments import parser

DONE, INADEQUATE, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a user's text on a console that cannot show it
    # Nothing here multiplies matrices, and NumPy starts sooner without a pool of threads for it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        args = parser().parse_args(argv)
        # Each command is a module that is loaded only when it runs, so the quick ones stay quick.
        status = import_module(f".{args.command.replace('-', '_')}", __name__).run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"columnbook: error: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("columnbook: interrupted. Nothing is half-written.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INTERRUPTED
    return status
