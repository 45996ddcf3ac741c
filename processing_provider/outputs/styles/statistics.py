"""How the statistics' labels look. Clusters have GeoDa's colours."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.i18n import tr
from ....core.stats import fields
from ....core.stats.cluster_analysis import ClusterResult
from ....core.stats.labelling import NEVER_CLUSTERED, NOT_SIGNIFICANT
from ....core.stats.validation_analysis import FALSE_ALARM, HIT, MISSED, QUIET
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .views import RISK_COLOURS, Cell, Value, View, label_view

# Each label's legend text and colour.
Looks = dict[str, tuple[str, str]]
_PLAIN = "#eeeeee"


def cluster_views(result: ClusterResult) -> list[View]:
    """The three statistics of each field, from the last field back; then the change."""
    stations = result.stations
    by_field = zip(
        lisa_views(stations),
        _label_views(stations, fields.SPOT, spot_looks(), named_after=fields.GI_Z),
        _label_views(stations, fields.ALIKE, alike_looks(), named_after=fields.GEARY),
    )
    views = [view for of_field in reversed(list(by_field)) for view in of_field]
    if fields.CHANGE.name in stations:
        views.append(label_view(fields.CHANGE, change_looks(), NEVER_CLUSTERED))
    return views


def lisa_views(stations: ResultTable) -> list[View]:
    """Local Moran's labels in each field."""
    return _label_views(stations, fields.LISA, lisa_looks(), named_after=fields.MORAN)


def cluster_tip(views: Sequence[View]) -> list[list[Cell]]:
    """The labels alone, without the statistics behind them."""
    return [[view.name, Value(view.field, view=view)] for view in views]


def outcome_view() -> View:
    looks = {
        MISSED: (tr("failed, not foreseen"), RISK_COLOURS[3]),
        HIT: (tr("failed, as foreseen"), RISK_COLOURS[2]),
        FALSE_ALARM: (tr("survived despite a high risk"), RISK_COLOURS[1]),
        QUIET: (tr("survived, as foreseen"), _PLAIN),
    }
    return label_view(fields.OUTCOME, looks, QUIET)


def lisa_looks() -> Looks:
    return {
        "HH": (tr("high among high"), "#ff0000"),
        "LL": (tr("low among low"), "#0000ff"),
        "HL": (tr("high among low"), "#ff9696"),
        "LH": (tr("low among high"), "#9696ff"),
        NOT_SIGNIFICANT: (tr("not significant"), _PLAIN),
    }


def spot_looks() -> Looks:
    return {
        "hot": (tr("hot spot"), "#ff0000"),
        "cold": (tr("cold spot"), "#0000ff"),
        NOT_SIGNIFICANT: (tr("not significant"), _PLAIN),
    }


def alike_looks() -> Looks:
    return {
        "alike": (tr("like its neighbours"), "#b2182b"),
        "unlike": (tr("unlike its neighbours"), "#67adc7"),
        NOT_SIGNIFICANT: (tr("not significant"), _PLAIN),
    }


def change_looks() -> Looks:
    return {
        "persistent": (tr("persistent"), RISK_COLOURS[3]),
        "new": (tr("new"), RISK_COLOURS[1]),
        "vanishing": (tr("vanishing"), "#4e9ad0"),
        NEVER_CLUSTERED: (tr("never in a cluster"), _PLAIN),
    }


def _label_views(
    stations: ResultTable, labels: ResultField, looks: Looks, *, named_after: ResultField
) -> list[View]:
    return [
        label_view(label, looks, NOT_SIGNIFICANT, title=statistic.label)
        for label, statistic in zip(stations.family(labels), stations.family(named_after))
    ]
