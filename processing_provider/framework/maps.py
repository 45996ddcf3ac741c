"""The maps of a run, opened as its parameters say."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.errors import InputError
from ...core.i18n import listing, plural, quoted, tr
from ...core.maps.depth_classes import ClassDepth, read_class_key
from ...core.maps.flood_map import FloodMap
from ...core.maps.names import Content
from ...core.maps.raster_map import RasterMap
from ...core.maps.units import LengthUnit
from ...core.progress import Progress
from ...core.remarks import Remarks
from ..inputs.maps import map_request
from ..inputs.maps.given import GivenMap
from ..inputs.maps.map_request import MapRequest
from ..inputs.maps.opening import open_map, open_raster
from .flood_parameters import CLASS_DEPTH, CLASSES, DEPTH_VARIABLE, STEP_MINUTES
from .run import Run


def depth_request(
    run: Run, unit: LengthUnit = LengthUnit.METRES, *, has_terrain: bool = False
) -> MapRequest:
    """From the parameters of `flood_parameters.map_forms`."""
    classes = run.recorded_text(CLASSES)
    return MapRequest(
        remarks=Remarks(),
        closing=run.closing,
        content=Content.DEPTH,
        parameter=DEPTH_VARIABLE,
        classes=read_class_key(classes) if classes else None,
        counts_as=ClassDepth(run.choice(CLASS_DEPTH)),
        step_minutes=run.optional_number(STEP_MINUTES),
        unit=unit,
        has_terrain=has_terrain,
    )


def open_maps(
    run: Run, maps: Sequence[GivenMap], request: MapRequest, progress: Progress
) -> list[FloodMap]:
    """The request's parameter names one variable for all of them, or one for each."""
    if not maps:
        return []
    names = [name.strip() for name in run.recorded_text(request.parameter).split(";")]
    if len(names) not in (1, len(maps)):
        raise InputError(
            plural(
                len(maps),
                "There is one map, but the number of names in {parameter} is {names}. Give one "
                "name for all, or one for each.",
                "There are {spelled} maps, but the number of names in {parameter} is {names}. "
                "Give one name for all, or one for each.",
                parameter=request.parameter,
                names=listing(map(quoted, names)),
            )
        )
    request.used.discard(map_request.VARIABLE)
    opened = []
    with request.remarks.kept_on_error():
        for position, (given, share) in enumerate(progress.split(maps)):
            own = replace(request, variable=names[position % len(names)], source=given.source)
            opened.append(open_map(given, own, share))
    run.log(request.remarks)
    if map_request.VARIABLE not in request.used:
        run.without_effect(request.parameter, tr("Each map holds just one thing."))
    return opened


def warn_of_unused_forms(run: Run, request: MapRequest) -> None:
    """Call it when all maps are open."""
    if map_request.CLASSES not in request.used:
        for name in (CLASSES, CLASS_DEPTH):
            run.without_effect(name, tr("None of the maps holds classes."))
    if map_request.STEP_MINUTES not in request.used:
        run.without_effect(STEP_MINUTES, tr("No raster has several bands without a time axis."))


def read_map(run: Run, name: str, progress: Progress) -> FloodMap | None:
    """Of a parameter that takes one map in any form."""
    if not (maps := run.maps(name)):
        return None
    request = depth_request(run)
    (found,) = open_maps(run, maps, request, progress)
    warn_of_unused_forms(run, request)
    return found


def read_raster(run: Run, name: str, content: Content | None = None) -> RasterMap | None:
    """Of a parameter that takes one raster of numbers."""
    if not (maps := run.maps(name)):
        return None
    request = MapRequest(remarks=Remarks(), closing=run.closing, content=content)
    with request.remarks.kept_on_error():
        raster = open_raster(maps[0], request, run.progress.part(0, 0))
    run.log(request.remarks)
    return raster
