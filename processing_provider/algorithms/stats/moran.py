"""`gridrisk:moran`"""

from __future__ import annotations

import re
from dataclasses import astuple
from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterString

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.stats.moran import global_moran, moran_plot
from ....core.stats.neighbours import Neighbours, nearest
from ....core.stats.permutations import MAX_PERMUTATIONS
from ....core.stats.significance import Correction, permutations_needed
from ....core.stats.weights import Patterns
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.report import wants_report, write_report
from ...legacy.run import Run
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import moran as reports
from .features import PERMUTATIONS, Features, feature_parameters, read_features

K_VALUES = "K_VALUES"
_PLOTTED_FIELDS = 12


class MoranAlgorithm(Algorithm):
    ID, GROUP = "moran", "stats"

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
        counts = QgsProcessingParameterString(K_VALUES, tr("Numbers of neighbours"), "4,6,8,10")
        return [
            *feature_parameters(),
            p.helped(counts, tr("Whole numbers, separated by commas.")),
            p.number(
                PERMUTATIONS,
                tr("Permutations"),
                tr("How often the values are shuffled for p_perm; 0 leaves it out."),
                999,
                (0, MAX_PERMUTATIONS),
            ),
            *(p.seed(), p.decimal_mark()),
            p.sink(
                p.OUTPUT,
                tr("Global Moran's I"),
                tr("One row for each field and number of neighbours."),
            ),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        counts, remarks = _neighbour_counts(run), Remarks()
        features = read_features(run, remarks, run.progress.part(0, 0.15))
        fields = _test(run, features, counts, remarks, run.progress.part(0.15, 0.85))
        run.log(remarks)

        aliases = {
            "field": tr("Field"),
            "k": tr("Neighbours"),
            "moran_i": tr("Moran's I"),
            "expected": tr("Expected"),
            "variance": tr("Variance"),
            "z": tr("z-score"),
            "p": tr("p, analytic"),
            "p_perm": tr("p, by permutation"),
        }
        cells = [(row.field, row.k, *astuple(row.moran)) for rows in fields for row in rows]
        columns = [
            ResultColumn(name, alias, values, type(values[0]))
            for (name, alias), values in zip(aliases.items(), zip(*cells))
        ]
        header, drawing = list(aliases.values()), run.progress.part(0.85, 0.99)
        sections = reports.sections(fields, header, drawing) if wants_report(run) else []
        table = write_table(run, p.OUTPUT, columns, run.progress.part(0.99, 1))
        return {**table, **write_report(run, reports.finding(fields), sections)}


def _neighbour_counts(run: Run) -> list[int]:
    text = run.used[run.label(K_VALUES)] = run.text(K_VALUES)
    words = re.findall(r"[^,;\s]+", text)
    if not words or not all(re.fullmatch("[1-9][0-9]{0,8}", word) for word in words):
        raise InputError(
            tr(
                "The numbers of neighbours must be whole numbers from 1, such as 4,6,8; found "
                "{text}.",
                text=quoted(text),
            )
        )
    return list(dict.fromkeys(map(int, words)))


def _search(metres: Floats, k: int, rows: Ints, progress: Progress) -> Neighbours:
    return nearest(metres[rows], k, progress)


def _test(
    run: Run, features: Features, counts: list[int], remarks: Remarks, progress: Progress
) -> list[list[reports.Row]]:
    permutations, seed = run.integer(PERMUTATIONS), run.integer(p.SEED)
    if 0 < permutations < (needed := permutations_needed(1, reports.ALPHA, Correction.NONE)):
        remarks.warn(
            tr("With fewer than {needed} permutations, p_perm cannot reach 0.05.", needed=needed)
        )
    fields: list[list[reports.Row]] = [[] for _ in features.columns]
    for k, share in progress.split(counts):
        patterns = Patterns(features.metres, partial(_search, features.metres, k))
        for (position, column), part in share.split(list(enumerate(features.columns))):
            pattern = patterns.of(column, remarks, part.part(0, 0.1))
            found = global_moran(pattern.z, pattern.weights, permutations, seed, part.part(0.1, 1))
            plotted = wants_report(run) and position < _PLOTTED_FIELDS
            plot = moran_plot(pattern.z, pattern.weights) if plotted else None
            fields[position].append(reports.Row(column.name, k, found, plot))
    return fields
