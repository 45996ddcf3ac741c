"""The finding, maps and tables of the cluster report."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np

from ....core.arrays import Bools
from ....core.geometry.crs import Crs
from ....core.i18n import number, quoted, tr
from ....core.progress import Progress
from ....core.stats import Inference, fields
from ....core.stats.cluster_analysis import ClusterResult
from ....core.stats.labelling import NOT_TESTED, LocalTest
from ....core.tables.fields import ResultField
from ..styles.statistics import (
    Looks,
    alike_looks,
    change_looks,
    lisa_looks,
    lisa_views,
    spot_looks,
)
from .maps import Places, maps
from .page import Block, ReportTable, Section, Swatch, Written

_MAPPED_FIELDS = 12


def finding(result: ClusterResult) -> str:
    """Speaks of the last field that has clusters, which is the severest such scenario."""
    with_clusters = [name for name in result.fields if result.totals[name].has_clusters]
    if not with_clusters:
        if any(totals.inconclusive for totals in result.totals.values()):
            return tr(
                "No significant clusters, but the permutations were too few to be sure: run more."
            )
        return tr("No significant clusters: treat stations one by one.")
    last = with_clusters[-1]
    totals = result.totals[last]
    text = tr(
        "{field} has significant clusters. Features in clusters of high values: {high} of {count}; "
        "of low values: {low}; unlike their neighbours: {outliers}.",
        field=quoted(last),
        count=totals.tested,
        high=totals.high,
        low=totals.low,
        outliers=totals.outliers,
    )
    if len(result.fields) > 1:
        text += " " + tr(
            "Fields with clusters: {found} of {count}.",
            found=len(with_clusters),
            count=len(result.fields),
        )
    return text


def sections(result: ClusterResult, crs: Crs | None, progress: Progress) -> list[Section]:
    found = [_maps_section(result, crs, progress), _counts_section(result)]
    if fields.CHANGE.name in result.stations:
        found.append(_change_section(result))
    found.append(_agreement_section(result))
    return found


def _maps_section(result: ClusterResult, crs: Crs | None, progress: Progress) -> Section:
    views = lisa_views(result.stations)[:_MAPPED_FIELDS]
    mapped = [(view, result.stations[view.field]) for view in views]
    draw = partial(maps, Places.of(result.xy, crs), mapped, tr("The local Moran labels."))
    return Section(tr("Maps"), [progress.wait_for(draw)])


def _counts_section(result: ClusterResult) -> Section:
    blocks: list[Block] = [
        _label_counts(result, tr("Local Moran"), fields.LISA, lisa_looks()),
        _label_counts(result, "Getis-Ord Gi*", fields.SPOT, spot_looks()),
        _label_counts(result, tr("Local Geary"), fields.ALIKE, alike_looks()),
        tr(
            "A label describes a feature together with its neighbours, so the cluster reaches "
            "beyond the labelled features. All p-values are two-sided, about twice those that "
            "GeoDa prints."
        ),
    ]
    return Section(tr("Features by label"), blocks)


def _label_counts(
    result: ClusterResult, title: str, family: ResultField, looks: Looks
) -> ReportTable:
    """A row for each label, and a column for each tested field."""

    def counts(label: str) -> list[int]:
        return [_count(result.stations[own] == label) for own in result.stations.family(family)]

    rows: list[list[object]] = [
        [Swatch(text, colour), *counts(label)] for label, (text, colour) in looks.items()
    ]
    if any(untested := counts(NOT_TESTED)):
        rows.append([tr("not tested"), *untested])
    return ReportTable([title, *result.fields], rows)


def _change_section(result: ClusterResult) -> Section:
    change = result.stations[fields.CHANGE]
    rows = [
        [Swatch(text, colour), _count(change == label)]
        for label, (text, colour) in change_looks().items()
    ]
    blocks: list[Block] = [ReportTable([tr("First to last field"), tr("Features")], rows)]
    blocks += [_transitions(result, n) for n in range(1, len(result.fields))]
    return Section(tr("Transitions of the local Moran labels"), blocks)


def _transitions(result: ClusterResult, field_number: int) -> ReportTable:
    """From the labels of this tested field, numbered from 1, to those of the next."""
    before = result.stations[fields.LISA.numbered(field_number)]
    after = result.stations[fields.LISA.numbered(field_number + 1)]
    looks = lisa_looks()
    rows = []
    for old, (text, colour) in looks.items():
        counts = [_count((before == old) & (after == new)) for new in looks]
        rows.append([Swatch(text, colour), *counts])
    corner = tr(
        "From {earlier} (rows) to {later}",
        earlier=result.fields[field_number - 1],
        later=result.fields[field_number],
    )
    return ReportTable([corner, *(text for text, _ in looks.values())], rows)


def _agreement_section(result: ClusterResult) -> Section:
    header = [
        tr("Field"),
        tr("Analytic test"),
        tr("Significant by both"),
        tr("By permutation only"),
        tr("Analytic only"),
        tr("Same label"),
    ]
    rows = []
    for found in result.details:
        by_title = {
            tr("Local Moran, conditional"): _agreement(found.moran_by, Inference.CONDITIONAL),
            tr("Local Moran, total"): _agreement(found.moran_by, Inference.TOTAL),
            "Getis-Ord Gi*": _agreement(found.gi_by, Inference.CONDITIONAL),
        }
        rows += [[found.name, title, *cells] for title, cells in by_title.items()]
    advice = tr(
        "Analytic tests assume a normal distribution, which risks with many dry stations do not "
        "have. Where the two disagree, trust the permutations, if there were enough."
    )
    return Section(
        tr("Agreement of analytic and permutation inference"), [ReportTable(header, rows), advice]
    )


def _agreement(tests: Mapping[Inference, LocalTest], inference: Inference) -> list[object]:
    """The cells that hold an analytic test against that by permutation."""
    permuted = tests[Inference.PERMUTATION]
    analytic = tests[inference]
    by_permutation = permuted.significant
    by_analysis = analytic.significant
    same_share = np.mean((permuted.label == analytic.label)[permuted.label != NOT_TESTED])
    return [
        _count(by_permutation & by_analysis),
        _count(by_permutation & ~by_analysis),
        _count(~by_permutation & by_analysis),
        Written(f"{number(100 * same_share, 1)} %"),
    ]


def _count(where: Bools) -> int:
    return int(where.sum())
