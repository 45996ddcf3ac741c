"""`gridrisk:clusters`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.stats import ClusterSettings, Correction, Inference, NeighbourRule, fields
from ...framework import parameters as p
from ...framework.base import Algorithm
from .parameters import PERMUTATIONS, tested_fields, tested_layer

if TYPE_CHECKING:
    from ....core.tables.results import ResultTable
    from ....core.tables.table import Table
    from ...framework.run import Run

WEIGHTS, K, DISTANCE = "WEIGHTS", "K", "DISTANCE"
INFERENCE, CORRECTION, ALPHA = "INFERENCE", "CORRECTION", "ALPHA"


class ClustersAlgorithm(Algorithm):
    ID, GROUP = "clusters", "stats"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_CLUSTERS}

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
            tested_layer(),
            tested_fields(),
            p.choice(
                WEIGHTS,
                tr("Neighbours"),
                tr("Nearest neighbours suit stations. Queen needs polygons that share vertices."),
                [tr("Nearest neighbours"), tr("Distance band"), tr("Queen contiguity")],
            ),
            p.setting(
                K,
                tr("Number of nearest neighbours"),
                tr("Used with nearest neighbours."),
                ClusterSettings.limits("k"),
            ),
            p.setting(
                DISTANCE,
                tr("Distance band (m)"),
                tr("Used with a distance band. 0 takes the shortest that leaves no feature alone."),
                ClusterSettings.limits("distance_m"),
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
            p.setting(
                PERMUTATIONS,
                tr("Permutations"),
                tr(
                    "More features need more of them to pass the correction; the log says how many."
                ),
                ClusterSettings.limits("permutations"),
            ),
            p.choice(
                CORRECTION,
                tr("Correction for many tests"),
                tr("Without one, about 5 % of the features look significant by chance."),
                [tr("False discovery rate"), tr("None"), "Bonferroni"],
            ),
            p.setting(
                ALPHA,
                tr("Significance level"),
                tr("A feature is labelled where its corrected p-value is at most this."),
                ClusterSettings.limits("alpha"),
            ),
            p.seed(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Clusters")),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.stats import clusters
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...outputs.reports import clusters as reports
        from ...outputs.styles.statistics import cluster_tip, cluster_views

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.1))
        result = clusters(stations, _settings(run), progress=part(0.1, 0.7))
        run.log(result.remarks)
        names = stations.row_names(progress=part(0.7, 0.7))
        sections = []
        if run.wants_report:
            sections = reports.sections(result, stations, names, part(0.7, 0.75))
        views = cluster_views(result)
        step = Step(
            name=self.ID,
            results=result.stations,
            views=views,
            tip=cluster_tip(views),
            outdated=_outdated(stations, result.stations),
        )
        return {
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.75, 1)),
            **deliver_report(run, reports.finding(result, stations, names), sections),
        }


def _settings(run: Run) -> ClusterSettings:
    """K and DISTANCE are read only where they count, so that the report lists them only then."""
    settings = ClusterSettings(
        neighbours=NeighbourRule(run.choice(WEIGHTS)),
        inference=Inference(run.choice(INFERENCE)),
        permutations=run.integer(PERMUTATIONS),
        correction=Correction(run.choice(CORRECTION)),
        alpha=run.number(ALPHA),
        seed=run.integer(p.SEED),
    )
    if settings.neighbours is NeighbourRule.NEAREST:
        return replace(settings, k=run.integer(K))
    if settings.neighbours is NeighbourRule.DISTANCE_BAND:
        return replace(settings, distance_m=run.number(DISTANCE))
    return settings


def _outdated(stations: Table, results: ResultTable) -> list[str]:
    """The `change` of an earlier run on several fields, if this one does not replace it."""
    change = fields.CHANGE.name
    names = stations.field_names
    is_from_earlier_run = change in names and fields.LISA.numbered(2).name in names
    if is_from_earlier_run and change not in results:
        return [change]
    return []
