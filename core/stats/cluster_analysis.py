"""`clusters`: where in a table of stations high and low values lie together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.fields import ResultField
from ..tables.frames import TableLike, as_table
from ..tables.results import ResultTable
from ..tables.table import Shape, Table
from . import fields as declared
from .labelling import NOT_TESTED, FieldClusters, development, find_clusters
from .neighbours import Neighbours, least_band, queen, within
from .observations import Observations, read_observations
from .patterns import Patterns, Search, nearest_search
from .settings import ClusterSettings, NeighbourRule

_DEFAULTS = ClusterSettings()


@dataclass(frozen=True)
class ClusterTotals:
    """How many stations have which label in one field.

    Attributes:
        tested: Those with a value, a place and a neighbour.
        high: In a cluster of high values, by local Moran or by Gi*, and no outlier.
        low: The same for low values.
        outliers: High among low neighbours or low among high ones, by local Moran.
        inconclusive: Whether finding nothing may be due to too few permutations.
    """

    tested: int
    high: int
    low: int
    outliers: int
    inconclusive: bool

    @property
    def has_clusters(self) -> bool:
        return self.high + self.low + self.outliers > 0


@dataclass(frozen=True)
class ClusterResult:
    """What `clusters` gives.

    Attributes:
        stations: A row for each station.
        fields: The names of the tested fields; the first has the results that end in `_1`.
        totals: By the name of the tested field.
        remarks: What was wrong or assumed.
        details: For the report, each field's tests under every kind of inference.
        xy: For the report, each station's point or centroid in the table's CRS.
    """

    stations: ResultTable
    fields: Sequence[str]
    totals: Mapping[str, ClusterTotals]
    remarks: Remarks
    details: Sequence[FieldClusters]
    xy: Floats


def clusters(
    stations: TableLike,
    settings: ClusterSettings = _DEFAULTS,
    *,
    fields: str | Sequence[str] | None = None,
    progress: Progress = SILENT,
) -> ClusterResult:
    """Find where high or low values cluster, by local Moran, Getis-Ord Gi* and local Geary.

    Each station is compared with its neighbours, and labelled if chance would seldom give it such
    neighbours. All p-values are two-sided, about twice those that GeoDa prints. Needs the packages
    esda and libpysal.

    Args:
        stations: Points or polygons in any CRS; without a CRS, coordinates are metres. Distances
            between polygons are between their centroids.
        settings: The neighbours, the inference and the significance level.
        fields: The columns to test, mildest scenario first: numbers in any unit. By default
            `risk_1`, `risk_2` and so on.
        progress: Is told how far the work is, and can cancel it.

    Returns:
        `.stations`, in the order of the input, with these columns for the Nth field:

        - `moran_N`, and its label `lisa_N`: HH, LL, HL (high among low), LH or ns (not significant)
        - `gi_z_N`, and its label `spot_N`: hot, cold or ns
        - `geary_N`, and its label `alike_N`: alike, unlike or ns
        - the p-values `moran_p_N`, `gi_p_N` and `geary_p_N`, and corrected, `moran_q_N` and so on
        - with several fields, `change` of `lisa_N`: persistent, new, vanishing or none

        A station without a value, a place or a neighbour has NaN, empty labels and a note.
        `.fields` names the tested fields, `.totals[field]` has the counts `tested`, `high`, `low`
        and `outliers`, and `.remarks` the warnings and notes.

    Example:
        Synthetic stations 100 m apart along a road, of which the first six are at risk.

        >>> stations = {
        ...     "geometry": [(100 * n, 0) for n in range(40)],
        ...     "risk_1": [0.9] * 6 + [0.0] * 34,
        ... }
        >>> result = clusters(stations, ClusterSettings(k=4))
        >>> result.stations["spot_1"][[0, 20]].tolist()
        ['hot', 'ns']
        >>> result.totals["risk_1"].low
        0
    """
    ClusterSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        observed = read_observations(
            table, fields, settings.permutations, remarks, progress.part(0, 0.2)
        )
        # The weights are large. Nothing in the result refers to them, so they are freed on return.
        search = _search(table, observed, settings, remarks, progress.part(0.2, 0.2))
        patterns = Patterns(observed.metres, search)
        by_field = []
        for column, share in progress.part(0.2, 0.99).split(observed.columns):
            pattern = patterns.of(column, remarks, share.part(0, 0.15))
            by_field.append(find_clusters(pattern, settings, remarks, share.part(0.15, 1)))
        columns = progress.part(0.99, 1).wait_for(partial(_result_columns, table, by_field))
    return ClusterResult(
        stations=ResultTable(columns, remarks.notes),
        fields=[found.name for found in by_field],
        totals={found.name: _totals(found) for found in by_field},
        remarks=remarks,
        details=by_field,
        xy=observed.xy,
    )


def _search(
    stations: Table,
    observed: Observations,
    settings: ClusterSettings,
    remarks: Remarks,
    progress: Progress,
) -> Search:
    if settings.neighbours is NeighbourRule.DISTANCE_BAND:
        return _band_search(observed.metres, settings.distance_m, remarks)
    if settings.distance_m:
        raise InputError(
            tr("The setting distance_m applies only with neighbours=NeighbourRule.DISTANCE_BAND.")
        )
    if settings.neighbours is NeighbourRule.NEAREST:
        return nearest_search(observed.metres, settings.k)
    if stations.shape is not Shape.POLYGON:
        raise InputError(
            tr(
                "Queen contiguity needs polygons, and {layer} has none. Choose nearest neighbours "
                "or a distance band.",
                layer=quoted(stations.name),
            )
        )
    # Its remarks would be about sampling, or repeat those on the centroids.
    return _queen_search(stations.footprints(Remarks(), progress))


def _band_search(metres: Floats, distance_m: float, remarks: Remarks) -> Search:
    def search(rows: Ints, progress: Progress) -> Neighbours:
        xy = metres[rows]
        band_m = distance_m
        if not band_m:
            band_m = least_band(xy)
            remarks.inform(tr("Distance band used: {distance} m.", distance=int(band_m)))
        return progress.wait_for(partial(within, xy, band_m))

    return search


def _queen_search(outlines: Footprints) -> Search:
    def search(rows: Ints, progress: Progress) -> Neighbours:
        return progress.wait_for(lambda: queen(outlines.take(rows)))

    return search


def _result_columns(stations: Table, by_field: Sequence[FieldClusters]) -> dict[ResultField, Any]:
    columns: dict[ResultField, Any] = {}
    for number, found in enumerate(by_field, 1):
        of_field = {
            declared.MORAN: found.moran.value,
            declared.MORAN_P: found.moran.p,
            declared.MORAN_Q: found.moran.q,
            declared.LISA: found.moran.label,
            declared.GI_Z: found.gi.value,
            declared.GI_P: found.gi.p,
            declared.GI_Q: found.gi.q,
            declared.SPOT: found.gi.label,
            declared.GEARY: found.geary.value,
            declared.GEARY_P: found.geary.p,
            declared.GEARY_Q: found.geary.q,
            declared.ALIKE: found.geary.label,
        }
        for family, values in of_field.items():
            columns[family.numbered(number, field=stations.title_of(found.name))] = values
    if len(by_field) > 1:
        columns[declared.CHANGE] = development([found.moran.label for found in by_field])
    return columns


def _totals(found: FieldClusters) -> ClusterTotals:
    lisa = found.moran.label
    spot = found.gi.label
    outlier = np.isin(lisa, ("HL", "LH"))
    high = ((lisa == "HH") | (spot == "hot")) & ~outlier
    low = ((lisa == "LL") | (spot == "cold")) & ~outlier
    return ClusterTotals(
        tested=int(np.sum(lisa != NOT_TESTED)),
        high=int(high.sum()),
        low=int(low.sum()),
        outliers=int(outlier.sum()),
        inconclusive=found.inconclusive,
    )
