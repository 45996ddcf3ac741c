"""From the deepest class at each station to its depth, its limits, and what is to be said of it.

A map of classes is sampled by their ranks, since the codes need not rise with the depth.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..sampling.sampler import Sample
from .depth_classes import ClassDepth, DepthClass, HwrmArea
from .flood_map import DepthRanges, Gauged


def from_ranks(
    ranks: Sample,
    unreadable: Bools,
    classes: Sequence[DepthClass],
    counts_as: ClassDepth,
    remarks: Remarks,
) -> Gauged:
    """The values of `ranks` are positions in `classes`."""

    def by_rank(values: Sequence[float], at: Floats) -> Floats:
        return np.array([*values, np.nan])[np.nan_to_num(at, nan=-1).astype(np.int64)]

    depths_m = [own.depth_m(counts_as) for own in classes]
    tops_m = [own.depth_m(ClassDepth.UPPER) for own in classes]
    area = by_rank([own.area for own in classes], ranks.maximum)
    remarks.note(
        area == HwrmArea.FOR_INFORMATION, tr("The map shows this flooding for information only.")
    )
    remarks.note(
        area == HwrmArea.PROTECTED,
        tr("The area is protected, and is flooded only if the defences fail."),
    )
    sample = replace(
        ranks,
        maximum=by_rank(depths_m, ranks.maximum),
        # The shallowest class lines every shore, and is no sign of a cut-out building.
        nearby=by_rank([own.low_m for own in classes], ranks.nearby),
        around=by_rank(tops_m, ranks.around),
    )
    ranges = DepthRanges(
        low_m=by_rank([own.low_m for own in classes], ranks.maximum),
        high_m=by_rank([own.high_m for own in classes], ranks.maximum),
    )
    return Gauged(sample=sample, unreadable=unreadable, ranges=ranges)


def warn_of_unknown_classes(
    name: str, unknown: Collection[str], gauged: Gauged, remarks: Remarks
) -> None:
    """Refuses a legend that explains nothing of what is drawn at the stations."""
    if not gauged.unreadable.any():
        return
    text = plural(
        int(gauged.unreadable.sum()),
        "At or near one station, {map} holds what “Depth classes” (CLASSES) does not explain: "
        "{values}. Add them there.",
        "At or near {spelled} stations, {map} holds what “Depth classes” (CLASSES) does not "
        "explain: {values}. Add them there.",
        map=quoted(name),
        values=listing(sorted(unknown), 8),
    )
    if np.isnan(gauged.sample.maximum).all():
        raise InputError(text)
    remarks.warn(text)
