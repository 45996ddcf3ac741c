"""The marks by which a later run sees that a flood map or the stations' places have changed."""

from __future__ import annotations

import math
from pathlib import Path

from ..arrays import finite_rows
from ..progress import Progress
from ..tables.table import Table
from .record import FileStamp, Placement

_SHIFT_M = 0.25
_METRES_PER_DEGREE = 111_000
# Results and projects are saved in these too, which changes the file but not the map.
_SHARED_FILES = (".gpkg", ".sqlite")


def file_stamp(path: str) -> FileStamp | None:
    """None for what is no file of its own, or cannot be reached."""
    try:
        if Path(path).suffix.lower() in _SHARED_FILES or not Path(path).is_file():
            return None
        status = Path(path).stat()
    except (OSError, ValueError):
        return None
    return FileStamp(str(Path(path).absolute()), status.st_size, int(status.st_mtime))


def is_written_again(stamp: FileStamp) -> bool:
    """A file that is gone has most likely been moved, which changes nothing."""
    now = file_stamp(stamp.path)
    return now is not None and (now.size, now.modified_s) != (stamp.size, stamp.modified_s)


def placement_of(stations: Table, progress: Progress) -> Placement:
    xy = stations.points(progress)
    sum_x, sum_y = map(math.fsum, xy[finite_rows(xy)].T)
    return Placement(crs=_crs_name(stations), rows=len(stations), sum_x=sum_x, sum_y=sum_y)


def have_moved(stations: Table, then: Placement, progress: Progress) -> bool:
    """It can tell only for all the stations, in the same CRS."""
    if not stations.has_geometry or (_crs_name(stations), len(stations)) != (then.crs, then.rows):
        return False
    now = placement_of(stations, progress)
    shift = math.hypot(now.sum_x - then.sum_x, now.sum_y - then.sum_y)
    if stations.crs is not None and stations.crs.is_geographic:
        shift *= _METRES_PER_DEGREE
    return shift > _SHIFT_M


def _crs_name(stations: Table) -> str:
    return "" if stations.crs is None else stations.crs.name
