"""The output folder. A build is written aside, and then each edition's folder is swapped in whole.

    .columnbook-new/360-10    what this build wrote
    .columnbook-old/360-10    the previous folder, for the moment of the swap

Files that the previous manifest does not list are the user's, and move to the new folder. A build that was
killed part-way is finished or undone by the next one.
"""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from filelock import FileLock, Timeout

from ..errors import InputError
from ..manifest import MANIFEST, file_hash, read_manifest
from .files import write_fault
from .html import GENERATOR

INDEX = "index.html"


def _ours(folder: Path) -> set[str]:
    manifest = read_manifest(folder)
    return {MANIFEST, *manifest["files"]} if manifest else set()


class OutputFolder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._new, self._old = root / ".columnbook-new", root / ".columnbook-old"

    @contextlib.contextmanager
    def building(self) -> Iterator[None]:
        """Hold the folder for one build, and leave no draft behind."""
        name = file_hash(os.fsencode(os.path.normcase(self.root.resolve())))[:16]
        existed = self.root.exists()
        try:
            with FileLock(Path(tempfile.gettempdir(), f"columnbook-{name}.lock"), timeout=0):
                try:
                    self.root.mkdir(parents=True, exist_ok=True)
                    self._settle()
                    self._new.mkdir()
                    yield
                finally:
                    self._settle()
                    if not existed:
                        with contextlib.suppress(OSError):
                            self.root.rmdir()
        except Timeout:
            raise InputError(
                f"another build is writing to {self.root}. Wait for it, or use another --out."
            ) from None
        except OSError as error:
            raise write_fault(error, self._public_path(error)) from None

    def _public_path(self, error: OSError) -> Path:
        path = Path(os.fsdecode(error.filename)) if isinstance(error.filename, str | Path) else self.root
        return self.root / path.relative_to(self._new) if path.is_relative_to(self._new) else path

    def refuse_to_replace(self, folder: str, names: Iterable[str]) -> None:
        """Raise if writing these files would destroy one of the user's, or if one of ours is locked."""
        place = self.root / folder
        if place.is_symlink() or place.is_file():
            raise InputError(
                f"{place} is a file or a link, not a folder of columnbook's. Move it, or use another --out."
            )
        ours = _ours(place)
        for name in (*names, MANIFEST):
            if os.path.lexists(place / name) and (name not in ours or (place / name).is_dir()):
                raise _not_ours(place / name)
        for path in place.iterdir() if ours else ():
            if path.name in ours and path.is_file():
                path.open("r+b").close()

    def refuse_foreign_index(self) -> None:
        index = self.root / INDEX
        if os.path.lexists(index) and not (
            index.is_file() and GENERATOR.encode() in index.read_bytes()[:500]
        ):
            raise _not_ours(index)

    def write(self, name: str, data: bytes) -> None:
        path = self._new / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data)

    def swap_in(self) -> None:
        """Put all that was written in place or, on any fault, none of it."""
        drafts = sorted(self._new.iterdir(), key=lambda path: (path.is_file(), path.name))
        self._old.mkdir()
        moves: list[tuple[Path, Path]] = []
        try:
            for draft in drafts:
                place = self.root / draft.name
                for source, target in [(place, self._old / draft.name)] * (
                    draft.is_dir() and place.exists()
                ) + [(draft, place)]:
                    moves.append((source, target))
                    source.replace(target)
        except BaseException:
            for source, target in reversed(moves):
                if not source.exists():
                    target.replace(source)
            raise

    def _settle(self) -> None:
        """Empty the two working folders, losing nothing of the user's."""
        for old in sorted(self._old.iterdir()) if self._old.is_dir() else ():
            place = self.root / old.name
            if not place.exists():
                old.replace(place)
                continue
            ours = _ours(old)
            for path in sorted(old.iterdir(), key=lambda path: path.name == MANIFEST):
                if path.name in ours and not path.is_dir():
                    path.unlink()
                else:
                    path.rename(_free_name(place / path.name))
            old.rmdir()
        if self._old.is_dir():
            self._old.rmdir()
        if self._new.is_dir():
            shutil.rmtree(self._new)


def _free_name(path: Path) -> Path:
    while os.path.lexists(path):
        path = path.with_stem(f"{path.stem}-kept")
    return path


def _not_ours(path: Path) -> InputError:
    return InputError(
        f"{path} was not written by columnbook, and a build would replace it. Move it, or use another --out."
    )
