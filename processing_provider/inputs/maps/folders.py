"""A folder or ZIP as one scenario: its tiles as mosaics, and the deepest of whatever it holds."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Union, cast

from ....core.i18n import listing, plural, quoted, tr
from ....core.maps.class_raster import ClassRaster, RasterLegend
from ....core.maps.deepest import DeepestOf
from ....core.maps.flood_map import FloodMap
from ....core.maps.mosaic import MapTile, aligned_groups, mosaic_of
from ....core.maps.names import Content, NoMapError, content_of, has_part
from ....core.maps.raster_map import RasterMap
from ....core.progress import Progress
from ....core.sampling.raster import Raster
from .bands import BandPlan
from .folder_listing import POLYGON_SUFFIXES, is_dataset_folder, map_files, siblings_of
from .given import GivenMap
from .map_request import CLASSES, VARIABLE, MapRequest
from .rasters import RasterLayer

FileOpener = Callable[[GivenMap, MapRequest, Progress], Union[FloodMap, BandPlan]]
_DIRECTION = re.compile(r"(?i)richtung|direction")


def is_collection(given: GivenMap) -> bool:
    path = Path(given.source)
    if path.is_dir():
        return not is_dataset_folder(path)
    return path.suffix.lower() == ".zip" and not given.source.startswith("/vsi")


def open_collection(
    given: GivenMap, request: MapRequest, open_file: FileOpener, progress: Progress
) -> FloodMap:
    files = map_files(given.name, given.source, given.members)
    request.note_velocities(list(files))
    if by_name := [name for name in files if has_part(name, request.variable)]:
        request.used.add(VARIABLE)
        request = replace(request, variable="")
    chosen = _fitting(by_name or list(files), request)
    _tell_of_files(given.name, chosen, sorted(files.keys() - set(chosen)), request)

    siblings = siblings_of(files.values())
    tiles: list[BandPlan] = []
    parts: list[FloodMap] = []
    no_maps: list[NoMapError] = []
    for name, share in progress.split(chosen):
        share(0)
        part = given.part(f"{given.name}/{name}", files[name], siblings.get(files[name], ()))
        try:
            found = open_file(part, request, share)
        except NoMapError as error:
            if not name.lower().endswith(POLYGON_SUFFIXES):
                raise
            no_maps.append(error)  # Such as the index of the tiles, or the stations.
            continue
        if not isinstance(found, BandPlan):
            parts.append(found)
        elif found.hours or found.other_bands or len(chosen) == 1:
            parts.append(found.open(request))
        else:
            tiles.append(found)
    if len(no_maps) == len(chosen):
        raise no_maps[0]
    for error_of_one in no_maps:
        request.remarks.warn(tr("A file was left out. {reason}", reason=str(error_of_one)))
    _warn_of_same_places(given.name, tiles, request)
    parts += _mosaics(given.name, tiles, request)
    return parts[0] if len(parts) == 1 else DeepestOf(given.name, parts)


def _fitting(names: Sequence[str], request: MapRequest) -> list[str]:
    """Without the files that are named for something else, such as the velocity or the terrain."""

    def content(name: str) -> Content | None:
        return content_of(Path(name).stem) or content_of(str(Path(name).parent))

    contents = {name: content(name) for name in names if not _DIRECTION.search(name)}
    wanted = Content.LEVEL if request.has_terrain and request.takes_classes else request.content
    named = [name for name, own in contents.items() if own is wanted]
    if wanted is Content.VELOCITY and named:
        return named
    return [name for name, own in contents.items() if own in (wanted, None)] or list(names)


def _tell_of_files(
    name: str, chosen: Sequence[str], left_out: Sequence[str], request: MapRequest
) -> None:
    request.remarks.inform(
        plural(
            len(chosen),
            "{map} is read as one map, from one file ({names}).",
            "{map} is read as one map, from {spelled} files ({names}).",
            map=quoted(name),
            names=listing(chosen, 3),
        )
    )
    if left_out:
        request.remarks.inform(
            tr(
                "Left out of {map}, as their names stand for something else: {names}.",
                map=quoted(name),
                names=listing(left_out, 5),
            )
        )


def _warn_of_same_places(name: str, tiles: Sequence[BandPlan], request: MapRequest) -> None:
    places = [replace(_header(tile).grid, block=(0, 0)) for tile in tiles]
    counts = Counter(places)
    if twins := [tile.layer.name for tile, place in zip(tiles, places) if counts[place] > 1]:
        request.remarks.warn(
            tr(
                "Several files of {map} cover the very same place, and the deepest of them counts: "
                "{names}. If they are different scenarios, give each by itself, or choose by a "
                "part of the name in {parameter}.",
                map=quoted(name),
                names=listing(twins, 4),
                parameter=request.parameter,
            )
        )


def _mosaics(name: str, tiles: Sequence[BandPlan], request: MapRequest) -> Iterator[FloodMap]:
    """One for each set of tiles that hold the same kind of numbers on the same grid."""
    kinds: list[tuple[object, list[BandPlan]]] = []
    for tile in tiles:
        header = _header(tile)
        kind = (
            header.crs,
            header.scale,
            header.offset,
            header.type_maximum,
            tile.unit,
            tile.legend,
        )
        if (alike := next((own for known, own in kinds if known == kind), None)) is None:
            kinds.append((kind, alike := []))
        alike.append(tile)
    for _, alike in kinds:
        for positions in aligned_groups([_header(tile).grid for tile in alike]):
            first = alike[positions[0]]
            legend = first.legend
            members = [
                MapTile(_header(alike[n]).grid, partial(_opened, alike[n].layer, legend))
                for n in positions
            ]
            like = replace(_header(first), name=name)
            raster = mosaic_of(legend.ranks_of(like) if legend else like, members, request.closing)
            if legend is None:
                yield RasterMap(raster, unit=first.unit, has_palette=first.has_palette)
            else:
                request.used.add(CLASSES)
                yield ClassRaster(raster, legend=legend)


def _header(tile: BandPlan) -> Raster:
    return cast(Raster, tile.header)  # Only a layer of another provider than GDAL's has none.


@contextmanager
def _opened(layer: RasterLayer, legend: RasterLegend | None) -> Iterator[Raster]:
    with layer.opened() as raster:
        yield raster if legend is None else legend.ranks_of(raster)
