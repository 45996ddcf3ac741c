"""Reading text as editors save it, and writing files whole or not at all."""

from __future__ import annotations

import codecs
import os
import uuid
from pathlib import Path

from .errors import InputError
from .i18n import tr


def decode(data: bytes) -> str:
    """Decode UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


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
