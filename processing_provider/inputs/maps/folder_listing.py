"""Which files of a folder or ZIP are maps."""

from __future__ import annotations

import os
import zipfile
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path, PurePosixPath

from osgeo import gdal

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr

MOST_FILES = 50_000
MOST_UNPACKED_BYTES = 200 * 10**9
_RASTERS = (".tif", ".tiff", ".asc", ".img", ".xyz", ".flt", ".bil", ".sdat", ".grd", ".nc")
_PICTURES = (".png", ".jp2")
POLYGON_SUFFIXES = (".shp", ".gpkg", ".geojson", ".fgb")
_MESHES = (".2dm", ".slf", ".hdf", ".sww", ".dfsu")
_ARC_INFO_GRID = "hdr.adf"


def is_dataset_folder(path: Path) -> bool:
    """A geodatabase or an ArcInfo grid is a folder, but one file to GDAL."""
    return path.suffix.lower() == ".gdb" or (path / _ARC_INFO_GRID).is_file()


def map_files(name: str, source: str, members: Sequence[str] = ()) -> dict[str, str]:
    """What GDAL calls each, by its path within. Subfolders count, and so do the ZIPs in them."""
    root = Path(source)
    if root.is_file():
        files = _in_zip(root)
    else:
        files = {}
        for path in sorted(map(Path, members) if members else root.rglob("*")):
            within = path.relative_to(root).as_posix()
            if path.suffix.lower() == ".zip":
                files.update({f"{within}/{own}": at for own, at in _in_zip(path).items()})
            else:
                files[within] = str(path)
    found = _maps_among(files)
    if not found:
        raise InputError(
            tr(
                "{folder} holds no raster, mesh or polygon layer. Its files are: {names}.",
                folder=quoted(name),
                names=listing(files, 8) or tr("none"),
            )
        )
    if len(found) > MOST_FILES:
        raise InputError(
            tr(
                "{folder} holds {count} maps, and at most {most} are read. Keep only the tiles of "
                "your grid's area.",
                folder=quoted(name),
                count=len(found),
                most=MOST_FILES,
            )
        )
    return found


def siblings_of(sources: Iterable[str]) -> dict[str, list[str]]:
    """For each GeoTIFF, the files beside it whose names begin alike, such as its world file."""

    def stem(name: str) -> str:
        return name.partition(".")[0].casefold()

    @cache
    def by_stem(folder: str) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in gdal.ReadDir(folder) or ():
            found.setdefault(stem(name), []).append(name)
        return found

    tiffs = (source for source in sources if source.lower().endswith((".tif", ".tiff")))
    places = {source: os.path.split(source) for source in tiffs}
    return {own: by_stem(folder).get(stem(name), []) for own, (folder, name) in places.items()}


def _maps_among(files: dict[str, str]) -> dict[str, str]:
    """A picture or a VRT beside other maps is mostly a view of these."""
    by_suffix: dict[str, dict[str, str]] = {}
    for within, source in files.items():
        path = PurePosixPath(within)
        if any(part.startswith((".", "__MACOSX")) for part in path.parts):
            continue
        if path.name.lower() == _ARC_INFO_GRID or path.suffix.lower() == ".gdbtable":
            by_suffix.setdefault("", {})[str(path.parent)] = source[: -len(path.name) - 1]
        elif path.suffix:
            by_suffix.setdefault(path.suffix.lower(), {})[within] = source
    for suffixes in (("", *_RASTERS, *POLYGON_SUFFIXES, *_MESHES), (".vrt",), _PICTURES):
        if found := {k: v for suffix in suffixes for k, v in by_suffix.get(suffix, {}).items()}:
            return dict(sorted(found.items()))
    return {}


def _in_zip(path: Path) -> dict[str, str]:
    """GDAL reads them where they are, so nothing is unpacked to the disk."""
    try:
        with zipfile.ZipFile(path) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    except (OSError, zipfile.BadZipFile) as error:
        raise InputError(
            tr(
                "The ZIP {file} is damaged or incomplete. Download it again.",
                file=quoted(path.name),
            )
        ) from error
    if sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
        raise InputError(
            tr(
                "Unpacked, {file} would have more than {size} GB. Unpack only the tiles of your "
                "grid's area.",
                file=quoted(path.name),
                size=MOST_UNPACKED_BYTES // 10**9,
            )
        )
    is_locked = any(entry.flag_bits & 1 for entry in entries)
    needs_disk = any(
        entry.filename.lower().endswith((*_MESHES, ".nc", ".zip")) for entry in entries
    )
    if is_locked or needs_disk:
        raise InputError(
            tr(
                "{file} has a password, or holds a mesh, a NetCDF or another ZIP, which cannot be "
                "read in there. Unpack it, and give the folder or the map.",
                file=quoted(path.name),
            )
        )
    return {entry.filename: f"/vsizip/{path.absolute()}/{entry.filename}" for entry in entries}
