"""The reports of `failure_rates` and `fault_log`."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.grid import failure_fields as fields
from ....core.grid.analyses.failure_rates import FailureRateTotals, quality_of
from ....core.grid.analyses.fault_log import FaultLogResult
from ....core.grid.assets import AssetClass
from ....core.grid.rating import UsedFigure
from ....core.i18n import number, plural, tr
from ....core.study.documents.digest import only_if
from ....core.study.quantities import count_text
from ....core.study.station_story import sentences
from ....core.tables.fields import EVENT_COUNT
from ....core.tables.results import ResultTable
from .page import ReportTable, Section, Written, whole


def rates_finding(totals: FailureRateTotals) -> str:
    expected = tr(
        "These assets can be expected to fail {faults} times a year.",
        faults=number(totals.faults, 2),
    )
    unknown = plural(
        totals.unknown,
        "One asset has no failure rate, and is not counted.",
        "{Spelled} assets have no failure rate, and are not counted.",
    )
    return sentences(
        only_if(not math.isnan(totals.faults), expected), only_if(totals.unknown, unknown)
    )


def figures_section(used: Sequence[UsedFigure]) -> Section:
    header = [
        tr("Class"),
        tr("Features"),
        fields.CLASS_RATE.label,
        fields.REPAIR_HOURS.label,
        EVENT_COUNT.label,
        fields.DATA_ROW.label,
        fields.QUALITY.label,
    ]
    rows = [
        [
            asset_class.title,
            features,
            _written(figure.rate, 5),
            figure.repair_h,
            whole(figure.events),
            figure.origin,
            quality_of(figure),
        ]
        for asset_class, figure, features in used
    ]
    return Section(tr("Figures used"), [ReportTable(header, rows)])


def log_finding(result: FaultLogResult, years: float) -> str:
    totals = result.totals
    counted = plural(
        totals.counted,
        "One of the log's {total} records is counted, over {years} years.",
        "{count} of the log's {total} records are counted, over {years} years.",
        total=count_text(totals.records),
        years=years,
    )
    sound = plural(
        totals.sound,
        "One of the {classes} classes of assets has enough faults for a sound rate.",
        "{Spelled} of the {classes} classes of assets have enough faults for a sound rate.",
        classes=result.rates.row_count,
    )
    none = tr("No class of assets has enough faults for a sound rate.")
    return sentences(counted, sound if totals.sound else none)


def estimates_section(rates: ResultTable) -> Section:
    classes = map(AssetClass, rates[fields.VOLTAGE], rates[fields.COMPONENT], rates[fields.SUBTYPE])
    of_rate = zip(rates[fields.CLASS_RATE], rates[fields.RATE_LOW], rates[fields.RATE_HIGH])
    of_repair = zip(rates[fields.REPAIR_HOURS], rates[fields.HOURS_LOW], rates[fields.HOURS_HIGH])
    columns = {
        tr("Class"): [own.title for own in classes],
        fields.MODEL.label: rates[fields.MODEL],
        EVENT_COUNT.label: [int(events) for events in rates[EVENT_COUNT]],
        fields.CLASS_RATE.label: [_with_limits(*own, decimals=4) for own in of_rate],
        fields.REPAIR_HOURS.label: [_with_limits(*own, decimals=1) for own in of_repair],
        fields.VDN_RATIO.label: rates[fields.VDN_RATIO],
    }
    table = ReportTable(list(columns), list(zip(*columns.values())))
    text = tr(
        "In brackets are the 95 % limits. Below ten events, a rate is little more than a hint."
    )
    return Section(tr("Own failure data"), [table, text])


def _written(value: float, decimals: int) -> Written:
    return Written("–" if math.isnan(value) else number(value, decimals))


def _with_limits(value: float, low: float, high: float, *, decimals: int) -> Written:
    shown = _written(value, decimals)
    if math.isnan(high):
        return shown
    return Written(f"{shown} ({_written(low, decimals)} … {_written(high, decimals)})")
