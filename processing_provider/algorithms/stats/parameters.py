"""The parameters that `moran` and `clusters` share."""

from __future__ import annotations

from ....core.i18n import tr
from ....core.stats.fields import TESTED_FIELDS
from ...framework import parameters as p

PERMUTATIONS = "PERMUTATIONS"


def tested_layer() -> p.Parameter:
    return p.source(
        p.INPUT,
        tr("Layer"),
        tr("Points or polygons in any CRS. Distances between polygons are between centroids."),
        p.POINTS_OR_POLYGONS,
    )


def tested_fields() -> p.Parameter:
    return p.field_for(
        TESTED_FIELDS,
        tr("Any fields of numbers, mildest scenario first. Empty: risk_1, risk_2 and so on."),
        several=True,
    )
