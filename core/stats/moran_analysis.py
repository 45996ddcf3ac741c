"""`moran`: whether like values lie together in a table of stations as a whole."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..i18n import tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.fields import ResultField
from ..tables.frames import TableLike, as_table
from ..tables.results import ResultTable
from . import fields as declared
from .global_moran import GlobalMoran, MoranPlot, global_moran, moran_plot
from .observations import read_observations
from .patterns import Patterns, nearest_search
from .settings import USUAL_ALPHA, Correction, MoranSettings
from .significance import permutations_needed

_DEFAULTS = MoranSettings()


@dataclass(frozen=True)
class MoranResult:
    """What `moran` gives.

    Attributes:
        tests: A row for each field and number of neighbours, field by field.
        fields: The names of the tested fields.
        plots: The points of the Moran plots that were asked for, by the row of `tests`.
        remarks: What was wrong or assumed. Its notes are by the row of the stations.
    """

    tests: ResultTable
    fields: Sequence[str]
    plots: Mapping[int, MoranPlot]
    remarks: Remarks


def moran(
    stations: TableLike,
    settings: MoranSettings = _DEFAULTS,
    *,
    fields: str | Sequence[str] | None = None,
    progress: Progress = SILENT,
) -> MoranResult:
    """Test by global Moran's I whether like values lie together.

    I is above its expected value if neighbours are alike, and below it if high and low values
    alternate. Several numbers of nearest neighbours are tried, since a pattern that shows for only
    one of them is weak evidence. Needs the packages esda and libpysal.

    Args:
        stations: Points or polygons in any CRS; without a CRS, coordinates are metres. Distances
            between polygons are between their centroids.
        settings: The numbers of neighbours and of permutations.
        fields: The columns to test: numbers in any unit. By default `risk_1`, `risk_2` and so on.
            A station without a value is left out before neighbours are found.
        progress: Is told how far the work is, and can cancel it.

    Returns:
        `.tests`, with a row for each `field` and number of neighbours `k`: `moran_i`, its
        `expected` value and `variance` under randomisation, the score `z`, its `p`, and `p_perm`
        by permutation. Both p-values are two-sided, and not corrected for the number of rows.
        `.fields` names the tested fields, and `.remarks` has the warnings and notes. For the
        settings' `plotted_fields`, `.plots[row]` has the points of the Moran plot, `z` and `lag`.

    Example:
        Synthetic stations 100 m apart along a road, with a risk that rises along it.

        >>> stations = {
        ...     "geometry": [(100 * n, 0) for n in range(40)],
        ...     "risk_1": [n / 40 for n in range(40)],
        ... }
        >>> tests = moran(stations, MoranSettings(k_values=[2, 4])).tests
        >>> tests["moran_i"].round(2).tolist(), tests["p_perm"].tolist()
        ([0.99, 0.97], [0.002, 0.002])
    """
    MoranSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    rows: dict[int, dict[ResultField, object]] = {}
    plots: dict[int, MoranPlot] = {}
    with remarks.kept_on_error():
        observed = read_observations(
            table, fields, settings.permutations, remarks, progress.part(0, 0.1)
        )
        _remark_too_few_permutations(settings.permutations, remarks)
        # The rows go field by field, but the work goes k by k, so that the fields share a search.
        for k, of_k in progress.part(0.1, 1).split(settings.k_values):
            patterns = Patterns(observed.metres, nearest_search(observed.metres, k))
            for position, (column, share) in enumerate(of_k.split(observed.columns)):
                row = position * len(settings.k_values) + settings.k_values.index(k)
                pattern = patterns.of(column, remarks, share.part(0, 0.1))
                z, weights = pattern.z, pattern.weights
                found = global_moran(
                    z, weights, settings.permutations, settings.seed, share.part(0.1, 1)
                )
                rows[row] = _result_row(column.name, k, found)
                if position < settings.plotted_fields:
                    plots[row] = moran_plot(z, weights)
    return MoranResult(
        tests=ResultTable.from_rows(declared.OF_MORAN, [rows[row] for row in sorted(rows)]),
        fields=[column.name for column in observed.columns],
        plots=plots,
        remarks=remarks,
    )


def _remark_too_few_permutations(permutations: int, remarks: Remarks) -> None:
    needed = permutations_needed(1, USUAL_ALPHA, Correction.NONE)
    if 0 < permutations < needed:
        remarks.warn(
            tr("With fewer than {needed} permutations, p_perm cannot reach 0.05.", needed=needed)
        )


def _result_row(field: str, k: int, found: GlobalMoran) -> dict[ResultField, object]:
    return {
        declared.FIELD: field,
        declared.K: k,
        declared.MORAN_I: found.value,
        declared.EXPECTED: found.expected,
        declared.VARIANCE: found.variance,
        declared.Z: found.z,
        declared.P_ANALYTIC: found.p,
        declared.P_PERMUTED: found.p_permuted,
    }
