"""The finding and tables of the cluster report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Labels
from ....core.i18n import number, quoted, tr
from ....core.stats.clusters import Clusters, Inference, Tested
from ..styles.statistics import Looks, alike_looks, change_looks, lisa_looks, spot_looks
from .page import Block, ReportTable, Section, Swatch, Written


def finding(results: Sequence[Clusters]) -> str:
    found = [r for r in results if r.moran.significant.any() or r.gi.significant.any()]
    if not found and any(result.inconclusive for result in results):
        return tr(
            "No significant clusters, but the permutations were too few to be sure: run more."
        )
    if not found:
        return tr("No significant clusters: treat stations one by one.")
    last = found[-1]
    outlier = np.isin(last.moran.label, ("HL", "LH"))
    text = tr(
        "{field} has significant clusters. Features in clusters of high values: {high} of {count}; "
        "of low values: {low}; unlike their neighbours: {outliers}.",
        field=quoted(last.name),
        count=int((last.moran.label != "").sum()),
        high=int((((last.moran.label == "HH") | (last.gi.label == "hot")) & ~outlier).sum()),
        low=int((((last.moran.label == "LL") | (last.gi.label == "cold")) & ~outlier).sum()),
        outliers=int(outlier.sum()),
    )
    if len(results) > 1:
        text += " " + tr(
            "Fields with clusters: {found} of {count}.", found=len(found), count=len(results)
        )
    return text


def counts_section(results: Sequence[Clusters]) -> Section:
    def grid(title: str, looks: Looks, tests: Sequence[Tested]) -> ReportTable:
        rows: list[list[object]] = [
            [Swatch(text, colour), *(int((test.label == value).sum()) for test in tests)]
            for value, (text, colour) in looks.items()
        ]
        if any(untested := [int((test.label == "").sum()) for test in tests]):
            rows.append([tr("not tested"), *untested])
        return ReportTable([title, *(result.name for result in results)], rows)

    blocks: list[Block] = [
        grid(tr("Local Moran"), lisa_looks(), [result.moran for result in results]),
        grid("Getis-Ord Gi*", spot_looks(), [result.gi for result in results]),
        grid(tr("Local Geary"), alike_looks(), [result.geary for result in results]),
        tr(
            "A label describes a feature together with its neighbours, so the cluster reaches "
            "beyond the labelled features. All p-values are two-sided, about twice those that "
            "GeoDa prints."
        ),
    ]
    return Section(tr("Features by label"), blocks)


def change_section(results: Sequence[Clusters], change: Labels) -> Section:
    looks = lisa_looks()
    totals = [
        [Swatch(*look), int((change == value).sum())] for value, look in change_looks().items()
    ]
    blocks: list[Block] = [ReportTable([tr("First to last field"), tr("Features")], totals)]
    for earlier, later in zip(results, results[1:]):
        rows = [
            [
                Swatch(*look),
                *(
                    int(((earlier.moran.label == old) & (later.moran.label == new)).sum())
                    for new in looks
                ),
            ]
            for old, look in looks.items()
        ]
        corner = tr("From {earlier} (rows) to {later}", earlier=earlier.name, later=later.name)
        blocks.append(ReportTable([corner, *(text for text, _ in looks.values())], rows))
    return Section(tr("Transitions of the local Moran labels"), blocks)


def agreement_section(results: Sequence[Clusters]) -> Section:
    header = [
        *(tr("Field"), tr("Analytic test"), tr("Significant by both"), tr("By permutation only")),
        *(tr("Analytic only"), tr("Same label")),
    ]
    rows = []
    for result in results:
        for title, tests, inference in (
            (tr("Local Moran, conditional"), result.moran_by, Inference.CONDITIONAL),
            (tr("Local Moran, total"), result.moran_by, Inference.TOTAL),
            ("Getis-Ord Gi*", result.gi_by, Inference.CONDITIONAL),
        ):
            permuted, analytic = tests[Inference.PERMUTATION], tests[inference]
            one, other = permuted.significant, analytic.significant
            same = np.mean((permuted.label == analytic.label)[permuted.label != ""])
            counts = (int(part.sum()) for part in (one & other, one & ~other, ~one & other))
            rows.append([result.name, title, *counts, Written(f"{number(100 * same, 1)} %")])
    advice = tr(
        "Analytic tests assume a normal distribution, which risks with many dry stations do not "
        "have. Where the two disagree, trust the permutations, if there were enough."
    )
    return Section(
        tr("Agreement of analytic and permutation inference"), [ReportTable(header, rows), advice]
    )
