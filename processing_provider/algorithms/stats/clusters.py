"""`gridrisk:clusters`"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsWkbTypes

from ....core.arrays import Ints
from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.stats import clusters as method
from ....core.stats.neighbours import Neighbours, least_band, nearest, queen, within
from ....core.stats.permutations import MAX_PERMUTATIONS
from ....core.stats.significance import Correction
from ....core.stats.weights import Patterns, Search
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.geometry import read_footprints
from ...legacy.report import places_of, wants_report
from ...legacy.run import Run
from ...legacy.views import label_view
from ...legacy.writer import ResultColumn
from ...outputs.reports import clusters as reports
from ...outputs.reports.maps import maps
from ...outputs.reports.page import Section
from ...outputs.styles import statistics as looks
from ...outputs.styles.views import Cell, Value, View
from .features import PERMUTATIONS, Features, feature_parameters, read_features

WEIGHTS, K, DISTANCE = "WEIGHTS", "K", "DISTANCE"
INFERENCE, CORRECTION, ALPHA = "INFERENCE", "CORRECTION", "ALPHA"
CHANGE = "change"
_NEAREST, _BAND = 0, 1
_MAPPED_FIELDS = 12


class ClustersAlgorithm(Algorithm):
    ID, GROUP = "clusters", "stats"

    def displayName(self) -> str:
        return tr("Clusters and hot spots")

    def description(self) -> list[str]:
        return [
            tr(
                "Finds where high or low values cluster, by local Moran, Getis-Ord Gi* and local "
                "Geary."
            ),
            tr(
                "Equal values, such as those of dry stations, count in both tails of the test, so "
                "they make no false cold spots. All p-values are two-sided, about twice those that "
                "GeoDa prints. The other statistics and fields are among the layer's styles."
            ),
            tr(
                "Results per field N: moran_N and lisa_N (HH, LL, HL, LH, ns); gi_z_N and spot_N "
                "(hot, cold, ns); geary_N and alike_N (alike, unlike, ns); each with its p-value "
                "(_p_N) and the corrected one (_q_N). With several fields, change says how the "
                "cluster develops: new, persistent, vanishing or none. Needs the packages esda and "
                "libpysal."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            *feature_parameters(),
            p.choice(
                WEIGHTS,
                tr("Neighbours"),
                tr("Nearest neighbours suit stations. Queen needs polygons that share vertices."),
                [tr("Nearest neighbours"), tr("Distance band"), tr("Queen contiguity")],
            ),
            p.number(
                K,
                tr("Number of nearest neighbours"),
                tr("Used with nearest neighbours."),
                8,
                (1, 10**6),
            ),
            p.number(
                DISTANCE,
                tr("Distance band (m)"),
                tr("Used with a distance band. 0 takes the shortest that leaves no feature alone."),
                0.0,
                (0, 1e7),
            ),
            p.choice(
                INFERENCE,
                tr("Inference"),
                tr(
                    "Permutations assume no distribution. The analytic choices differ only for "
                    "local Moran; local Geary is always tested by permutation."
                ),
                [
                    tr("Permutation"),
                    tr("Analytic, conditional"),
                    tr("Analytic, total randomisation"),
                ],
            ),
            p.number(
                PERMUTATIONS,
                tr("Permutations"),
                tr(
                    "More features need more of them to pass the correction; the log says how many."
                ),
                9999,
                (1, MAX_PERMUTATIONS),
            ),
            p.choice(
                CORRECTION,
                tr("Correction for many tests"),
                tr("Without one, about 5 % of the features look significant by chance."),
                [tr("False discovery rate"), tr("None"), "Bonferroni"],
            ),
            p.number(
                ALPHA,
                tr("Significance level"),
                tr("A feature is labelled where its corrected p-value is at most this."),
                0.05,
                (1e-6, 0.5),
            ),
            *(p.seed(), p.decimal_mark(), p.output(tr("Clusters")), p.report(by_default=True)),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        remarks = Remarks()
        features = read_features(run, remarks, run.progress.part(0, 0.2))
        settings = method.Settings(
            method.Inference(run.choice(INFERENCE)),
            run.integer(PERMUTATIONS),
            Correction(run.choice(CORRECTION)),
            run.number(ALPHA),
            run.integer(p.SEED),
        )
        patterns, results = Patterns(features.metres, _search(run, features)), []
        for column, part in run.progress.part(0.2, 0.7).split(features.columns):
            pattern = patterns.of(column, remarks, part.part(0, 0.15))
            results.append(
                method.find_clusters(pattern, len(column), settings, remarks, part.part(0.15, 1))
            )
        del patterns, pattern  # Their weights are large, and writing needs the memory.
        step = _step(run, features, results, remarks)
        return deliver(run, features.table, [step], run.progress.part(0.75, 1))


def _search(run: Run, features: Features) -> Search:
    kind, table = run.choice(WEIGHTS), features.table
    if kind == _NEAREST:
        k = run.integer(K)
        return lambda rows, progress: nearest(features.metres[rows], k, progress)
    if kind == _BAND:

        def band(rows: Ints, progress: Progress) -> Neighbours:
            xy = features.metres[rows]
            if not (distance := run.number(DISTANCE)):
                distance = least_band(xy)
                run.inform(tr("Distance band used: {distance} m.", distance=int(distance)))
            return progress.wait_for(lambda: within(xy, distance))

        return band
    if QgsWkbTypes.geometryType(table.wkb_type) != QgsWkbTypes.GeometryType.PolygonGeometry:
        raise InputError(
            tr(
                "Queen contiguity needs polygons, and {layer} has none. Choose nearest neighbours "
                "or a distance band.",
                layer=quoted(table.name),
            )
        )
    outlines = read_footprints(table, Remarks(), run.progress.part(0.2, 0.2))
    return lambda rows, progress: progress.wait_for(lambda: queen(outlines.take(rows)))


def _step(
    run: Run, features: Features, results: Sequence[method.Clusters], remarks: Remarks
) -> Step:
    columns: list[ResultColumn] = []
    views: list[View] = []
    mapped = []
    for n, result in enumerate(results, 1):
        own = []
        for title, tested, look, (value, prefix, label) in (
            (tr("Local Moran"), result.moran, looks.lisa_looks(), ("moran", "moran", "lisa")),
            ("Getis-Ord Gi*", result.gi, looks.spot_looks(), ("gi_z", "gi", "spot")),
            (tr("Local Geary"), result.geary, looks.alike_looks(), ("geary", "geary", "alike")),
        ):
            name = f"{title}: {result.name}"
            columns += [
                ResultColumn(f"{value}_{n}", name, tested.value),
                ResultColumn(f"{prefix}_p_{n}", f"{name}, p", tested.p),
                ResultColumn(f"{prefix}_q_{n}", tr("{name}, corrected p", name=name), tested.q),
                ResultColumn(f"{label}_{n}", tr("{name}, label", name=name), tested.label, str),
            ]
            own.append(label_view(name, f"{label}_{n}", look, method.NOT_SIGNIFICANT))
        mapped.append((own[0], result.moran.label))
        views[:0] = own

    sections = [reports.counts_section(results)]
    if wants_report(run):
        places = places_of(features.xy, features.table.crs)
        caption = tr("The local Moran labels.")
        draw = partial(maps, places, mapped[:_MAPPED_FIELDS], caption)
        sections.insert(0, Section(tr("Maps"), [run.progress.part(0.7, 0.75).wait_for(draw)]))
    if len(results) > 1:
        change = method.development([result.moran.label for result in results])
        columns.append(ResultColumn(CHANGE, tr("Change of cluster"), change, str))
        views.append(label_view(tr("Change of cluster"), CHANGE, looks.change_looks(), "none"))
        sections.append(reports.change_section(results, change))
    sections.append(reports.agreement_section(results))
    tip: list[list[Cell]] = [[view.name, Value(view.field, view=view)] for view in views]
    stale = len(results) == 1 and {CHANGE, "lisa_2"} <= set(features.table.field_names)
    return Step(
        ClustersAlgorithm.ID,
        columns,
        remarks,
        reports.finding(results),
        views,
        sections,
        tip,
        [CHANGE] * stale,
    )
