"""Tells the planner what the sampling of the flood maps had to leave out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import listing, number, quoted, tr
from ..remarks import Remarks
from ..sampling.sampler import MAX_FOOTPRINT_CELLS, Sample


def remark_too_large(found: Sample, raster: str, remarks: Remarks) -> None:
    if not found.too_large.any():
        return
    message = tr(
        "Footprints that span more than {most} cells of {raster} are not sampled: {count}. Check "
        "their geometry, radius and buffer.",
        most=MAX_FOOTPRINT_CELLS,
        raster=raster,
        count=int(found.too_large.sum()),
    )
    if not found.covered.any():
        raise InputError(message)
    remarks.note(found.too_large, tr("The footprint is too large to be sampled."))
    remarks.warn(message)


def remark_no_terrain(found: Sample, raster: str, remarks: Remarks) -> None:
    if not found.no_terrain.any():
        return
    unknown = found.no_terrain & np.isnan(found.maximum)
    remarks.note(unknown, tr("There is a water level but no terrain, so the depth is unknown."))
    remarks.note(found.no_terrain & ~unknown, tr("The terrain is missing under part of the water."))
    remarks.warn(
        tr(
            "Stations where a water level in {raster} has no terrain beneath it: {count}. Check "
            "the terrain's extent and gaps.",
            raster=raster,
            count=int(found.no_terrain.sum()),
        )
    )


def warn_of_markers(samples: Sequence[Sample], remarks: Remarks) -> None:
    markers: dict[str, Floats] = {}
    for name, values in (marker for found in samples for marker in found.markers):
        markers[name] = np.union1d(markers.get(name, values), values)
    for name, values in sorted(markers.items()):
        remarks.warn(
            tr(
                "Raster {raster} holds {values}, which cannot be real and was read as “no data”. "
                "Declare it as the raster's no-data value.",
                raster=quoted(name),
                values=listing(("NaN" if np.isnan(v) else number(v) for v in values), 6),
            )
        )


def merge_notes(scenarios: Sequence[dict[int, list[str]]], remarks: Remarks) -> None:
    """Say each thing once per station, naming the scenarios unless it holds in all."""

    @cache
    def merged(*own: tuple[str, ...]) -> list[str]:
        holds_in: dict[str, list[int]] = {}
        for position, texts in enumerate(own, 1):
            for text in texts:
                holds_in.setdefault(text, []).append(position)
        return [
            text
            if len(numbers) == len(scenarios)
            else tr("Scenario {numbers}: {text}", numbers=listing(numbers), text=text)
            for text, numbers in holds_in.items()
        ]

    for row in set().union(*scenarios):
        remarks.notes.setdefault(row, []).extend(
            merged(*[tuple(notes.get(row, ())) for notes in scenarios])
        )
