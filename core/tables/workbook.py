"""What GDAL does not tell of a workbook: what is hidden or merged, and what formats mean.

XLSX and ODS are zipped XML. It is read as a stream, and only where something in it matters.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple, Protocol
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress

_CHUNK_BYTES = 1 << 20

Attributes = Mapping[str, str]


class SheetCell(NamedTuple):
    """A cell that holds a number, as its format shows it."""

    value: float | timedelta | datetime
    unit: str = ""


SheetCells = dict[int, dict[int, SheetCell]]
"""By the column, from 0, and then the row, from 1."""


@dataclass(frozen=True)
class SheetRows:
    """What a sheet does to its rows, which count from 1.

    Attributes:
        hidden: By hand, or by the sheet's own filter.
        merged: The column, from 0, and the rows of each cell that spans several.
    """

    hidden: set[int] = field(default_factory=set)
    merged: list[tuple[int, range]] = field(default_factory=list)


class Workbook(Protocol):
    def hidden_sheets(self) -> set[str]: ...

    def rows(self, sheet: str, progress: Progress) -> SheetRows: ...

    def has_telling_formats(self) -> bool:
        """Whether some cell may mean more than the number that GDAL makes of it."""

    def cells(self, sheet: str, progress: Progress) -> SheetCells: ...


@dataclass(frozen=True)
class ZippedXml:
    path: Path

    def has(self, member: str) -> bool:
        with self._open() as archive:
            return member in archive.namelist()

    def mentions(
        self, member: str, pattern: re.Pattern[bytes], progress: Progress = SILENT
    ) -> bool:
        """A quick look at the bytes, to spare the parsing."""
        last = b""
        for chunk in self._chunks(member, progress):
            if pattern.search(last + chunk):
                return True
            last = chunk[-1000:]
        return False

    def elements(self, member: str) -> list[tuple[str, str, Attributes]]:
        """Of a small file, each element's parent, name and attributes."""
        found: list[tuple[str, str, Attributes]] = []
        parents = [""]

        def start(name: str, attributes: Attributes) -> None:
            found.append((parents[-1], name, attributes))
            parents.append(name)

        self.parse(member, start, lambda _: parents.pop())
        return found

    def parse(
        self,
        member: str,
        start: Callable[[str, Attributes], object],
        end: Callable[[str], object],
        text: Callable[[str], object] = str,
        progress: Progress = SILENT,
    ) -> None:
        """Elements are named without their prefix."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda name, own: start(name.rpartition(":")[2], own)
        parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
        parser.CharacterDataHandler = text
        parser.EntityDeclHandler = self._refuse_entity
        try:
            for chunk in self._chunks(member, progress):
                parser.Parse(chunk, False)
            parser.Parse(b"", True)
        except (expat.ExpatError, ValueError, OverflowError) as error:
            raise self._damaged(error) from error

    def _refuse_entity(self, name: str, *_: object) -> None:
        """No spreadsheet program declares one, and they can be made to fill the memory."""
        raise ValueError(f"<!ENTITY {name}>")

    def _chunks(self, member: str, progress: Progress) -> Iterator[bytes]:
        with self._open() as archive, archive.open(member) as file:
            size = archive.getinfo(member).file_size
            while chunk := file.read(_CHUNK_BYTES):
                progress(file.tell() / size)
                yield chunk

    @contextmanager
    def _open(self) -> Iterator[ZipFile]:
        try:
            with ZipFile(self.path) as archive:
                yield archive
        except (OSError, BadZipFile, KeyError, EOFError, zlib.error) as error:
            raise self._damaged(error) from error

    def _damaged(self, error: Exception) -> InputError:
        return InputError(
            tr(
                "Cannot read {path}: {reason}. Open it in a spreadsheet program and save it anew.",
                path=self.path,
                reason=error,
            )
        )
