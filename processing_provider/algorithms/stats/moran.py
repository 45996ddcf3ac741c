"""`gridrisk:moran`"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingParameterString

from ....core.i18n import tr
from ....core.stats import MoranSettings, fields
from ....core.stats.settings import k_values_error
from ...framework import parameters as p
from ...framework.base import Algorithm
from .parameters import PERMUTATIONS, tested_fields, tested_layer

if TYPE_CHECKING:
    from ...framework.run import Run

K_VALUES = "K_VALUES"
_WHOLE_NUMBERS = re.compile(r"[,;\s]*(?:[1-9][0-9]{0,8}(?:[,;\s]+|$))+")


class MoranAlgorithm(Algorithm):
    ID, GROUP = "moran", "stats"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_MORAN}

    def displayName(self) -> str:
        return tr("Global Moran's I")

    def description(self) -> list[str]:
        return [
            tr("Tests whether like values lie together in the layer as a whole."),
            tr(
                "It tries several numbers of nearest neighbours, since a pattern that shows for "
                "only one of them is weak evidence. The report has a Moran plot for each. To see "
                "where clusters lie, use “Clusters and hot spots”."
            ),
            tr(
                "Result: a table with field, k, moran_i, expected, variance, z, p and p_perm. Both "
                "p-values are two-sided. Needs the packages esda and libpysal."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        default = ",".join(map(str, MoranSettings.k_values))
        k_values = QgsProcessingParameterString(K_VALUES, tr("Numbers of neighbours"), default)
        return [
            tested_layer(),
            tested_fields(),
            p.helped(k_values, tr("Whole numbers, separated by commas.")),
            p.setting(
                PERMUTATIONS,
                tr("Permutations"),
                tr("How often the values are shuffled for p_perm; 0 leaves it out."),
                MoranSettings.limits("permutations"),
            ),
            p.seed(),
            p.decimal_mark(),
            p.sink(
                p.OUTPUT,
                tr("Global Moran's I"),
                tr("One row for each field and number of neighbours."),
            ),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.stats import moran
        from ...framework.delivery import deliver_report, deliver_table
        from ...framework.provenance import check_earlier_results
        from ...outputs.reports import moran as reports

        settings = MoranSettings(
            k_values=_k_values(run),
            permutations=run.integer(PERMUTATIONS),
            seed=run.integer(p.SEED),
            plotted_fields=reports.PLOTTED_FIELDS if run.wants_report else 0,
        )
        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.07))
        result = moran(stations, settings, progress=part(0.07, 0.8))
        run.log(result.remarks)
        check_earlier_results(run, stations, (), part(0.8, 0.85))
        sections = reports.sections(result, stations, part(0.85, 0.99)) if run.wants_report else []
        return {
            **deliver_table(run, p.OUTPUT, result.tests, part(0.99, 1)),
            **deliver_report(run, reports.finding(result, stations), sections),
        }


def _k_values(run: Run) -> list[int]:
    text = run.recorded_text(K_VALUES)
    if not _WHOLE_NUMBERS.fullmatch(text):
        raise k_values_error(text)
    return [int(word) for word in re.findall("[0-9]+", text)]
