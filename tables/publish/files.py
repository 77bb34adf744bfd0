"""Writes a file whole or not at all, and words the faults that can stop it."""

import errno
import os
from pathlib import Path

from ..errors import InputError


def write_fault(error: OSError, path: Path) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", None)):
        mend = "The disk is full: free some space, or write to another place."
    elif isinstance(error, PermissionError) or error.errno == errno.EBUSY:
        mend = (
            "If a PDF viewer, a spreadsheet or a console has it open, close that and try again; "
            "or write to another place."
        )
    else:
        mend = "Check the name and its folder, or write to another place."
    return InputError(
        f"cannot write {path}: {error.strerror or error}. {mend} What was there before is unchanged."
    )


def write_whole(files: dict[Path, bytes]) -> None:
    """Write each file beside its place first, so that a fault leaves the old ones as they were."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in files}
    path = Path()
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path].write_bytes(data)
            if path.exists():
                path.open("r+b").close()  # find a locked file before any is replaced
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise write_fault(error, path) from None
    finally:
        for draft in drafts.values():
            if os.path.lexists(draft):
                draft.unlink()
