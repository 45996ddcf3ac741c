"""Reading text as editors save it, and writing files whole or not at all."""

from __future__ import annotations

import codecs
import os
import re
import uuid
from pathlib import Path

from .errors import InputError
from .i18n import tr

_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_ASCII = re.compile("[^\0-\x7f]")


def decode(data: bytes) -> str:
    """Decode UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", errors="replace")
    text = data.decode("utf-8-sig", errors="surrogateescape")
    stray = len(_STRAY_BYTE.findall(text))
    # One pasted byte should not turn every umlaut of a UTF-8 file into two wrong letters.
    if 2 * stray > len(_NOT_ASCII.findall(text)):
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    return _STRAY_BYTE.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", "replace"), text)


def write_atomically(path: Path, text: str) -> None:
    """Replace `path` only once the new content is safely on disk."""
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}")
    try:
        with draft.open("wb") as file:
            file.write(text.encode("utf-8"))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        if draft.exists():
            draft.unlink()
        raise InputError(
            tr(
                "Cannot write {path}: {reason}. Check the folder and the free disk space.",
                path=path,
                reason=error.strerror,
            )
        ) from error
