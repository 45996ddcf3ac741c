"""XYZ text with more than three columns, of which GDAL would read the third, whatever it holds."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from ....core.files import decode
from ....core.i18n import listing, quoted, tr
from ....core.maps.names import choice_error
from ....core.progress import Progress
from ..locations import is_file
from .given import GivenMap
from .map_request import MapRequest

SUFFIXES = (".xyz", ".txt", ".csv")
_NUMBER = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)


def with_chosen_column(given: GivenMap, request: MapRequest, progress: Progress) -> GivenMap:
    """The map itself, or a temporary copy that has the wanted column as its third."""
    if not is_file(given.source):
        return given
    with Path(given.source).open("rb") as file:
        first_line = file.readline(10_000)
    separator = next((own for own in (b";", b"\t") if own in first_line), None)
    if separator is None and len(first_line.split()) < 3:
        separator = b","
    cells = [decode(cell).strip().strip('"') for cell in first_line.split(separator)]
    if len(cells) <= 3:
        return given
    has_header = not _NUMBER.fullmatch(cells[0])
    names = cells[2:] if has_header else [str(number) for number in range(3, len(cells) + 1)]
    found = request.find(names)
    if request.variable and found is None:
        raise choice_error(given.name, names, request.parameter, request.variable)
    if found is None or (found.are_levels and not (request.variable or request.has_terrain)):
        request.remarks.warn(
            tr(
                "{map} has several columns of values ({names}). The first of them was read; if "
                "another is meant, name it in {parameter}.",
                map=quoted(given.name),
                names=listing(names),
                parameter=request.parameter,
            )
        )
        return given
    chosen = found.maximum or found.values
    request.tell(given.name, [chosen])
    folder = request.closing.enter_context(tempfile.TemporaryDirectory())
    copy = Path(folder, "map.xyz")
    _copy(Path(given.source), copy, separator, 2 + names.index(chosen), has_header, progress)
    return given.part(given.name, str(copy))


def _copy(
    source: Path,
    target: Path,
    separator: bytes | None,
    column: int,
    has_header: bool,
    progress: Progress,
) -> None:
    size = max(source.stat().st_size, 1)
    with source.open("rb") as lines, target.open("wb") as copy:
        if has_header:
            lines.readline()
        while chunk := lines.readlines(2**20):
            progress(lines.tell() / size)
            rows = (line.split(separator) for line in chunk)
            kept = ((row[0], row[1], row[column]) for row in rows if len(row) > column)
            copy.writelines(
                b" ".join(map(bytes.strip, row)).replace(b",", b".") + b"\n" for row in kept
            )
