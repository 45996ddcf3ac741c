"""The finding, maps and tables of the cluster report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from ....core.arrays import Bools
from ....core.i18n import listing, number, plural, quoted, tr
from ....core.progress import Progress
from ....core.stats import Inference, fields
from ....core.stats.cluster_analysis import ClusterResult
from ....core.stats.labelling import NOT_TESTED, LocalTest
from ....core.study.documents.digest import only_if
from ....core.study.quantities import count_text
from ....core.study.station_story import sentences
from ....core.tables.fields import ResultField
from ....core.tables.table import Table
from ..styles.statistics import (
    Looks,
    alike_looks,
    change_looks,
    lisa_looks,
    lisa_views,
    spot_looks,
)
from .maps import Places, maps
from .page import MAX_ROWS, Block, ReportTable, Section, Swatch, Written

_MAPPED_FIELDS = 12
_NAMED_IN_FINDING = 5
_HIGH_CLUSTER = "HH"
_LABELS_BY_URGENCY = (_HIGH_CLUSTER, "HL", "LH", "LL")


def finding(result: ClusterResult, stations: Table, names: Sequence[str]) -> str:
    """Speaks of the last field that has clusters, which is the severest such scenario."""
    with_clusters = [name for name in result.fields if result.totals[name].has_clusters]
    if not with_clusters:
        if any(totals.inconclusive for totals in result.totals.values()):
            return tr(
                "No cluster is significant, but the permutations were too few to be sure: run more."
            )
        return tr("No cluster is significant, so treat the stations one by one.")
    last = with_clusters[-1]
    totals = result.totals[last]
    rows = _strongest_first(result, list(result.fields).index(last) + 1, _HIGH_CLUSTER)
    high = plural(
        totals.high,
        "One of the {total} features lies in a cluster of high values: {names}.",
        "{Spelled} of the {total} features lie in clusters of high values: {names}.",
        total=count_text(totals.tested),
        names=listing((quoted(names[row]) for row in rows), _NAMED_IN_FINDING),
    )
    low = plural(
        totals.low,
        "One feature lies in a cluster of low values.",
        "{Spelled} features lie in clusters of low values.",
    )
    outliers = plural(
        totals.outliers,
        "One feature is unlike its neighbours.",
        "{Spelled} features are unlike their neighbours.",
    )
    of_fields = plural(
        len(with_clusters),
        "One of the {total} fields has clusters.",
        "{Spelled} of the {total} fields have clusters.",
        total=len(result.fields),
    )
    return sentences(
        tr("{field} has significant clusters.", field=quoted(stations.title_of(last))),
        only_if(totals.high, high),
        only_if(totals.low, low),
        only_if(totals.outliers, outliers),
        only_if(len(result.fields) > 1, of_fields),
    )


def sections(
    result: ClusterResult, stations: Table, names: Sequence[str], progress: Progress
) -> list[Section]:
    """`names` are those of the stations."""
    titles = [stations.title_of(name) for name in result.fields]
    found = [
        *_member_sections(result, titles, names),
        _maps_section(result, stations, progress),
        _counts_section(result, titles),
    ]
    if fields.CHANGE.name in result.stations:
        found.append(_change_section(result, titles))
    found.append(_agreement_section(result, titles))
    return found


def _maps_section(result: ClusterResult, stations: Table, progress: Progress) -> Section:
    views = lisa_views(result.stations)[:_MAPPED_FIELDS]
    mapped = [(view, result.stations[view.field]) for view in views]
    draw = partial(maps, Places.of(result.xy, stations.crs), mapped, tr("The local Moran labels."))
    return Section(tr("Maps"), [progress.wait_for(draw)])


def _member_sections(
    result: ClusterResult, titles: Sequence[str], names: Sequence[str]
) -> list[Section]:
    """Who has a label in any field, led by the last field's clusters of high values."""
    labelled = (
        row
        for label in _LABELS_BY_URGENCY
        for field_number in range(len(titles), 0, -1)
        for row in _strongest_first(result, field_number, label)
    )
    rows = list(dict.fromkeys(labelled))
    if not rows:
        return []
    swatches = {label: Swatch(text, colour) for label, (text, colour) in lisa_looks().items()}
    columns = [result.stations[own] for own in result.stations.family(fields.LISA)]
    cells = [
        [names[row], *(swatches.get(column[row], tr("not tested")) for column in columns)]
        for row in rows[:MAX_ROWS]
    ]
    table = ReportTable([tr("Name"), *titles], cells, total=len(rows))
    return [Section(tr("Features in clusters, and outliers"), [table])]


def _strongest_first(result: ClusterResult, field_number: int, label: str) -> list[int]:
    """The rows with this label of local Moran."""
    rows = np.flatnonzero(result.stations[fields.LISA.numbered(field_number)] == label)
    strength = np.abs(result.stations[fields.MORAN.numbered(field_number)][rows])
    return rows[np.argsort(-strength, kind="stable")].tolist()


def _counts_section(result: ClusterResult, titles: Sequence[str]) -> Section:
    blocks: list[Block] = [
        _label_counts(result, [tr("Local Moran"), *titles], fields.LISA, lisa_looks()),
        _label_counts(result, ["Getis-Ord Gi*", *titles], fields.SPOT, spot_looks()),
        _label_counts(result, [tr("Local Geary"), *titles], fields.ALIKE, alike_looks()),
        tr(
            "A label describes a feature together with its neighbours, so the cluster reaches "
            "beyond the labelled features. All p-values are two-sided, about twice those that "
            "GeoDa prints."
        ),
    ]
    return Section(tr("Features by label"), blocks)


def _label_counts(
    result: ClusterResult, header: Sequence[str], family: ResultField, looks: Looks
) -> ReportTable:
    """A row for each label, and a column for each tested field."""

    def counts(label: str) -> list[int]:
        return [_count(result.stations[own] == label) for own in result.stations.family(family)]

    rows: list[list[object]] = [
        [Swatch(text, colour), *counts(label)] for label, (text, colour) in looks.items()
    ]
    if any(untested := counts(NOT_TESTED)):
        rows.append([tr("not tested"), *untested])
    return ReportTable(header, rows)


def _change_section(result: ClusterResult, titles: Sequence[str]) -> Section:
    change = result.stations[fields.CHANGE]
    rows = [
        [Swatch(text, colour), _count(change == label)]
        for label, (text, colour) in change_looks().items()
    ]
    blocks: list[Block] = [ReportTable([tr("First to last field"), tr("Features")], rows)]
    blocks += [_transitions(result, titles, n) for n in range(1, len(result.fields))]
    return Section(tr("Transitions of the local Moran labels"), blocks)


def _transitions(result: ClusterResult, titles: Sequence[str], field_number: int) -> ReportTable:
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
        earlier=titles[field_number - 1],
        later=titles[field_number],
    )
    return ReportTable([corner, *(text for text, _ in looks.values())], rows)


def _agreement_section(result: ClusterResult, titles: Sequence[str]) -> Section:
    header = [
        tr("Field"),
        tr("Analytic test"),
        tr("Significant by both"),
        tr("By permutation only"),
        tr("Analytic only"),
        tr("Same label"),
    ]
    rows = []
    for field, found in zip(titles, result.details):
        by_title = {
            tr("Local Moran, conditional"): _agreement(found.moran_by, Inference.CONDITIONAL),
            tr("Local Moran, total"): _agreement(found.moran_by, Inference.TOTAL),
            "Getis-Ord Gi*": _agreement(found.gi_by, Inference.CONDITIONAL),
        }
        rows += [[field, title, *cells] for title, cells in by_title.items()]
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
