"""The places of a study's inputs: relative or absolute, there or missing, changed or not."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath

Stamp = tuple[tuple[str, int, int], ...]

_NO_FILE = re.compile(r"\w{2,}://|/vsi")
_COMPANIONS = (".dbf", ".prj", ".cpg", ".csvt", ".tfw", ".wld", ".pgw", ".hdr", ".dat", ".map")
# What is written into a folder without changing its data.
_BY_PRODUCTS = (".aux.xml", ".ovr", ".qml", ".qmd", ".qix", "-shm", ".lock")


def file_of(source: str) -> Path | None:
    """None for a database or a service."""
    return None if _NO_FILE.match(source) else Path(source.partition("|")[0])


def absolute(source: str, folder: Path) -> str:
    """A study written on Windows may be opened elsewhere, so a backslash parts folders too."""
    if file_of(source) is None:
        return source
    text, bar, options = source.partition("|")
    if not PureWindowsPath(text).drive:
        text = os.path.normpath(folder / text.replace("\\", "/"))
    return text + bar + options


def relative(source: str, folder: Path) -> str:
    """What lies on another drive stays absolute."""
    if (path := file_of(source)) is None or not path.is_absolute():
        return source
    _, bar, options = source.partition("|")
    try:
        return Path(os.path.relpath(path, folder)).as_posix() + bar + options
    except ValueError:
        return source


def is_missing_file(source: str) -> bool:
    return (path := file_of(source)) is not None and not path.exists()


def stamp_of(source: str) -> Stamp:
    """The sizes and times of a file and of those that belong to it, or of all in a folder.

    It is empty for a database, whose changes cannot be seen from outside.
    """
    if (path := file_of(source)) is None:
        return ()
    if path.is_dir():
        parts: Iterable[Path] = path.rglob("*")
    else:
        beside = path.parent.glob(f"{glob.escape(path.stem)}.*")
        parts = (own for own in beside if own == path or _belongs(own, path))
    found = []
    for part in sorted(parts):
        try:
            status = part.stat()
        except OSError:
            continue
        # An empty journal only shows that somebody has the file open.
        if status.st_size and not part.is_dir() and not part.name.lower().endswith(_BY_PRODUCTS):
            found.append((str(part), status.st_size, status.st_mtime_ns))
    return tuple(found)


def _belongs(part: Path, main: Path) -> bool:
    return part.suffix.lower() in _COMPANIONS or part.name == f"{main.name}-wal"
