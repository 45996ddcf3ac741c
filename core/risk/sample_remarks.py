"""Tells the planner what the sampling of the flood maps had to leave out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import listing, number, plural, quoted, tr
from ..maps.timing import Timing
from ..remarks import Remarks
from ..sampling import surroundings
from ..sampling.sampler import MAX_FOOTPRINT_CELLS, Sample

_NOTABLE_DEPTH_M = 0.2  # Less beside a dry station is just the edge of the flood.


def remark_outside(outside: Bools, raster: str, remarks: Remarks) -> None:
    remarks.note(outside, tr("Outside the depth raster."))
    if outside.any():
        remarks.warn(
            plural(
                int(outside.sum()),
                "{count} of {total} stations lies outside {raster}. Its results are empty, which "
                "does not mean dry. If that is unexpected, check the layers' CRS.",
                "{count} of {total} stations lie outside {raster}. Their results are empty, which "
                "does not mean dry. If that is unexpected, check the layers' CRS.",
                raster=raster,
                total=len(outside),
            )
        )


def remark_unreadable(unreadable: Bools, is_wet: Bools, remarks: Remarks) -> None:
    remarks.note(unreadable & ~is_wet, tr("It is unknown what the map's value here means."))
    remarks.note(
        unreadable & is_wet,
        tr("It is unknown what the map means in part of the footprint, where it may be deeper."),
    )


def remark_water_nearby(found: Sample, blank: Bools, dry: Bools, remarks: Remarks) -> None:
    """Models leave buildings out, as cells without data, or raise them, so that they stay dry."""
    beside = blank & (found.nearby >= 0.005)
    amid = (blank | dry) & ~beside & (found.around >= _NOTABLE_DEPTH_M)

    @cache
    def text(depth: float, distance: float) -> str:
        return tr(
            "No data under the station, but water {depth} m deep is adjacent; a buffer of "
            "{distance} m would reach it.",
            depth=number(depth, 2),
            distance=distance,
        )

    remarks.note(
        beside, lambda row: text(round(found.nearby.item(row), 2), found.search_m.item(row))
    )
    remarks.note(
        amid,
        lambda row: tr(
            "The station is on a dry island, perhaps its own building, with water {depth} m deep "
            "close by; a buffer of {distance} m would reach it.",
            depth=number(found.around.item(row), 2),
            distance=surroundings.REACH_M,
        ),
    )
    if (found.nearby[beside] >= _NOTABLE_DEPTH_M).any():
        remarks.warn(
            tr(
                "Some stations stand on cells without data right beside water; see their notes. "
                "If buildings are cut out of the flood map, set “Extra buffer” (BUFFER)."
            )
        )
    if amid.any():
        remarks.warn(
            tr(
                "Some stations count as dry, but stand on islands of a building's size amid water; "
                "see their notes. If the flood map leaves buildings dry, set “Extra buffer” "
                "(BUFFER)."
            )
        )


def remark_timing(timing: Timing | None, reached: Bools, remarks: Remarks) -> None:
    """Where the series does not show the whole flood. `reached` is by the peak."""
    if timing is None:
        return
    remarks.note(timing.at_first_step, tr("The threshold is already reached in the first step."))
    remarks.note(
        timing.at_last_step,
        tr("The threshold is still reached in the last step, so the flood may last longer."),
    )
    remarks.note(
        reached & np.isnan(timing.arrive_h),
        tr("Only the file's maximum reaches the threshold, between two of its steps."),
    )


def remark_too_large(found: Sample, raster: str, remarks: Remarks) -> None:
    if not found.too_large.any():
        return
    message = plural(
        int(found.too_large.sum()),
        "One footprint spans more than {most} cells of {raster}, and is not sampled. Check its "
        "geometry, radius and buffer.",
        "{Spelled} footprints span more than {most} cells of {raster}, and are not sampled. Check "
        "their geometry, radius and buffer.",
        most=MAX_FOOTPRINT_CELLS,
        raster=raster,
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
        plural(
            int(found.no_terrain.sum()),
            "At one station, the water level in {raster} has no terrain beneath it. Check the "
            "terrain's extent and gaps.",
            "At {spelled} stations, the water level in {raster} has no terrain beneath it. Check "
            "the terrain's extent and gaps.",
            raster=raster,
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


def merge_notes(
    scenarios: Sequence[dict[int, list[str]]], remarks: Remarks, names: Sequence[str] = ()
) -> None:
    """Say each thing once per station, naming the scenarios unless it holds in all.

    Without `names` they go by their numbers.
    """

    def named(numbers: list[int], text: str) -> str:
        if names:
            return f"{listing(quoted(names[own - 1]) for own in numbers)}: {text}"
        return tr("Scenario {numbers}: {text}", numbers=listing(numbers), text=text)

    @cache
    def merged(*own: tuple[str, ...]) -> list[str]:
        holds_in: dict[str, list[int]] = {}
        for position, texts in enumerate(own, 1):
            for text in texts:
                holds_in.setdefault(text, []).append(position)
        return [
            text if len(numbers) == len(scenarios) else named(numbers, text)
            for text, numbers in holds_in.items()
        ]

    for row in set().union(*scenarios):
        remarks.notes.setdefault(row, []).extend(
            merged(*[tuple(notes.get(row, ())) for notes in scenarios])
        )
