"""Drafts of files, in a hidden folder beside their place, from where renaming moves no data."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from ....core.errors import InputError
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ...inputs.locations import own_layer
from .draft import OutputDraft, kept_beside_text, not_written

_PREFIX = ".gridrisk-draft-"
_ABANDONED_AFTER_S = 24 * 3600
# Files that would describe the old content if they stayed beside the new.
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
}


def draft_folder(parent: Path) -> Path:
    """A free name. On Windows, files from `tempfile`'s folders stay unreadable to other users."""
    return parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}"


class FileDraft(OutputDraft):
    """A file, with those of the same name that its format needs. `path` is the draft's."""

    def __init__(self, target: Path) -> None:
        self.place = str(target)
        self.target = target.resolve() if target.is_symlink() else target
        self.folder = draft_folder(self.target.parent)
        self.path = self.folder / self.target.name
        self.sink = str(self.path)
        if self.target.is_dir() and self.target.suffix.lower() != ".gdb":
            raise InputError(tr("{path} is a folder. Choose a file.", path=target))
        try:
            self.folder.mkdir()
        except OSError as error:
            raise InputError(
                tr(
                    "Cannot write {path}: {reason}. Check the folder and the free disk space.",
                    path=target,
                    reason=error.strerror,
                )
            ) from error

    def holds(self, count: int) -> bool:
        layer = own_layer(self.source)
        # A spreadsheet of text only may be read back with its header as a row.
        return not count or (layer.isValid() and layer.featureCount() >= count)

    def copy_target(self) -> None:
        """Begin with what is there."""
        try:
            for part in (self.target, *self._companions()):
                shutil.copy(part, self.folder)
        except OSError as error:
            raise not_written(self.place, error.strerror) from error

    def publish(self, remarks: Remarks, progress: Progress) -> str:
        try:
            self._replace()
        except PermissionError:  # On Windows, a file that is open.
            return str(self.keep_beside(remarks))
        except OSError as error:
            raise not_written(self.place, error.strerror) from error
        return self.place

    def keep_beside(self, remarks: Remarks) -> Path:
        taken = {other.stem.casefold() for other in self.target.parent.iterdir()}
        stems = (f"{self.target.stem}_new{number if number > 1 else ''}" for number in count(1))
        stem = next(stem for stem in stems if stem.casefold() not in taken)
        try:
            _move_all([(part, self.target.with_name(stem + part.suffix)) for part in self._parts()])
        except OSError as error:
            raise not_written(self.place, error.strerror) from error
        beside = self.target.with_stem(stem)
        remarks.warn(kept_beside_text(self.place, beside))
        return beside

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        with suppress(OSError):
            for other in self.target.parent.glob(f"{_PREFIX}*"):  # Of processes that were killed.
                if time.time() - other.stat().st_mtime > _ABANDONED_AFTER_S:
                    shutil.rmtree(other)

    def _replace(self) -> None:
        parts = self._parts()
        for part in filter(Path.is_file, parts):
            with part.open("rb+") as file:
                os.fsync(file.fileno())
            with suppress(OSError):
                shutil.copymode(self.target, part)
        moves = [(part, self.target.with_name(part.name)) for part in parts]
        old = self._companions()
        if self.target.exists() and (old or len(parts) > 1 or self.target.is_dir()):
            # Several files cannot change in one step. The main one leaves first and comes last,
            # so that there is never a layer of new attributes on old geometries.
            old.insert(0, self.target)
        _move_all([*((part, self.folder / f"{part.name}.old") for part in old), *moves])

    def _parts(self) -> list[Path]:
        """The main file last."""
        return sorted(self.folder.iterdir(), key=lambda part: part == self.path)

    def _companions(self) -> list[Path]:
        suffixes = _COMPANIONS.get(self.target.suffix.lower(), ())
        return [part for part in map(self.target.with_suffix, suffixes) if part.is_file()]


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    """All or none."""
    for done, (source, target) in enumerate(moves):
        try:
            source.replace(target)
        except OSError:
            for earlier_source, earlier_target in reversed(moves[:done]):
                earlier_target.replace(earlier_source)
            raise
