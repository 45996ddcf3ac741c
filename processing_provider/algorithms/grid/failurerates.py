"""`gridrisk:failurerates`"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.grid import failure_data as data
from ....core.grid.assets import BAY, CABLE, OVERHEAD, TRANSFORMER, Assets
from ....core.grid.failure_rates import Choice, Rated, class_title, rate_assets
from ....core.i18n import number, tr
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.delivery import Step
from ...legacy.editable_table import layer_rows
from ...legacy.layer_table import LayerTable
from ...legacy.report import write_report
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.page import ReportTable, Section, Written, whole
from ...outputs.styles.grid import LINE_COLOURS
from ...outputs.styles.views import RISK_COLOURS
from .stock import Stock, stock_parameters

DATA, RATES, DEFERRED, OTHER_VOLTAGES = "DATA", "RATES", "DEFERRED", "OTHER_VOLTAGES"
_HOURS = {
    CABLE: "CABLE_HOURS",
    OVERHEAD: "OVERHEAD_HOURS",
    BAY: "SWITCHGEAR_HOURS",
    TRANSFORMER: "TRANSFORMER_HOURS",
}
_TABLE_FIELDS = {
    "component": ("Betriebsmittel", "Komponente"),
    "rate": ("Ausfallrate",),
    "subtype": ("type", "Typ"),
    "voltage_kv": ("voltage", "Spannung"),
    "model": ("Ausfallmodell",),
    "events": ("Anzahl",),
    "repair_h": ("Reparaturdauer", "Aus-Dauer"),
}


class FailureRatesAlgorithm(Algorithm):
    ID, GROUP = "failurerates", "grid"

    def displayName(self) -> str:
        return tr("Failure rates")

    def description(self) -> list[str]:
        return [
            tr("Gives lines and stations published failure rates, or those of your own fault log."),
            _vdn_caveat(),
            tr(
                "The TINETZ figures (Thöni 2025) are Alpine values for lines of 10 and 25 kV, with "
                "repair times. Where a type's figure is doubtful or rests on a small sample, that "
                "of all types is taken, with a warning."
            ),
            tr(
                "Results: rate (per km and year for lines, a year for a station's switchgear) with "
                "rate_low and rate_high (95 %), repair_h, faults (a year), down_h (a year), "
                "data_row and quality; for stations also trafo_rate and trafo_h."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        own = tr(
            "A table from “Rates from a fault log”, or your own with the fields component (cable, "
            "overhead_line, bay, transformer) and rate, and any of subtype, voltage_kv, repair_h "
            "and events. It comes before the published data."
        )
        hours = tr("Empty: that of the data, or else the one that the layer has.")
        labels = (
            tr("Repair time of cables (h)"),
            tr("Repair time of overhead lines (h)"),
            tr("Repair time of switchgear (h)"),
            tr("Repair time of transformers (h)"),
        )
        further = [
            p.choice(
                DEFERRED,
                tr("Deferred disconnections"),
                tr(
                    "Those that can wait until supply is secured. Counting them errs on the safe "
                    "side."
                ),
                [tr("Count, except for the VDN"), tr("Count"), tr("Leave out")],
            ),
            p.choice(
                OTHER_VOLTAGES,
                tr("Voltages that the VDN lacks"),
                tr("For TINETZ the nearest voltage is always taken, with a warning."),
                [tr("Leave the result empty"), tr("Take the nearest voltage")],
            ),
        ]
        return [
            *stock_parameters(),
            p.choice(
                DATA,
                tr("Published data"),
                tr("Only the VDN has stations."),
                [data.VDN, data.TINETZ],
            ),
            p.source(RATES, tr("Own failure data"), own, p.ANY_TABLE, optional=True),
            *(
                p.optional_number(name, label, hours)
                for name, label in zip(_HOURS.values(), labels)
            ),
            *map(p.advanced, further),
            p.decimal_mark(),
            p.output(tr("Failure rates: stations"), optional=True),
            g.lines_output(tr("Failure rates: lines")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stock = Stock(run, run.progress.part(0, 0.4))
        name = (data.VDN, data.TINETZ)[run.choice(DATA)]
        choice = Choice(
            data.published(name, stock.neutral),
            _own_table(run),
            (None, True, False)[run.choice(DEFERRED)],
            bool(run.choice(OTHER_VOLTAGES)),
            {component: run.optional_number(hours) for component, hours in _HOURS.items()},
        )
        if name == data.VDN:
            run.inform(_vdn_caveat())

        def rated(table: LayerTable, assets: Assets, field: str, remarks: Remarks) -> Rated:
            present = run.column(table, None, g.USUAL[field], f"{table.name}: {g.USUAL[field][0]}")
            return rate_assets(
                assets, choice, amounts(present, len(table), Remarks(), "h"), remarks
            )

        found, stations, lines = list[Rated](), None, None
        if stock.lines:
            found.append(rated(stock.lines, stock.of_lines, g.REPAIR_FIELD, stock.line_remarks))
            lines = _step([(found[0], stock.drawn.km)], stock.line_remarks)
        if stock.stations:
            found.append(rated(stock.stations, stock.bays, g.STATION_REPAIR_FIELD, stock.remarks))
            found.append(
                rated(stock.stations, stock.transformers, g.TRAFO_REPAIR_FIELD, stock.remarks)
            )
            stations = _step(
                list(zip(found[-2:], (stock.bays.units, stock.transformers.units))), stock.remarks
            )
        faults = np.concatenate(
            [step.column("faults").values for step in (lines, stations) if step]
        )
        if all(np.isnan(own.rate).all() for own in found):
            raise InputError(" ".join([*stock.line_remarks.warnings, *stock.remarks.warnings][:3]))
        finding = tr(
            "These assets can be expected to fail {faults} times a year. Features without a "
            "figure: {unknown}.",
            faults=number(float(np.nansum(faults)), 2),
            unknown=int(np.isnan(faults).sum()),
        )
        written = stock.deliver(stations, lines, run.progress.part(0.5, 1))
        return {**written, **write_report(run, finding, [_section(found)])}


def _vdn_caveat() -> str:
    return tr(
        "The VDN figures (Obergünner et al. 2004) are German means of 1994 to 2001, without repair "
        "times for medium voltage. They were repaired from a damaged copy, and have not been "
        "compared with a clean original."
    )


def _own_table(run: Run) -> data.RateTable | None:
    if not run.parameters.get(RATES):
        return None
    rows, remarks = layer_rows(run, RATES, _TABLE_FIELDS, list(_TABLE_FIELDS)[2:]), Remarks()
    own = data.own_table(rows.name, rows.columns, rows.numbers, remarks)
    run.log(remarks)
    return own


def _step(parts: Sequence[tuple[Rated, Floats]], remarks: Remarks) -> Step:
    """Of the lines, with their kilometres; or of the stations' bays and transformers."""
    (main, units), is_line = parts[0], len(parts) == 1
    scale = 1 if is_line else units
    title = tr("Faults per km and year") if is_line else tr("Switchgear faults a year")
    columns = [
        ResultColumn("rate", title, main.rate * scale),
        ResultColumn("rate_low", tr("Rate, lower 95 % limit"), main.low * scale),
        ResultColumn("rate_high", tr("Rate, upper 95 % limit"), main.high * scale),
        ResultColumn("repair_h", tr("Repair time (h)"), main.repair_h),
    ]
    for trafo, count in parts[1:]:
        columns.append(
            ResultColumn("trafo_rate", tr("Transformer faults a year"), trafo.rate * count)
        )
        columns.append(ResultColumn("trafo_h", tr("Transformer repair time (h)"), trafo.repair_h))
    faults = np.sum([own.rate * count for own, count in parts], axis=0)
    hours = np.sum([np.where(n == 0, 0, own.rate * n * own.repair_h) for own, n in parts], axis=0)
    origins = ["; ".join(filter(None, texts)) for texts in zip(*(own.origin for own, _ in parts))]
    words = (frozenset[str]().union(*sets) for sets in zip(*(own.quality for own, _ in parts)))
    columns += [
        ResultColumn("faults", tr("Faults a year"), faults),
        ResultColumn("down_h", tr("Out of service (h a year)"), hours),
        ResultColumn("data_row", tr("Source row"), origins, str),
        ResultColumn(
            "quality", tr("Quality"), [_quality(own, row) for own, row in zip(words, origins)], str
        ),
    ]
    view = scaled_view(
        tr("Faults a year"), "faults", faults, LINE_COLOURS if is_line else RISK_COLOURS
    )
    return Step(FailureRatesAlgorithm.ID, columns, remarks, views=[view])


def _quality(words: frozenset[str], origin: str) -> str:
    return " ".join(sorted(words)) or ("sound" if origin else "")


def _section(found: Sequence[Rated]) -> Section:
    rows = [
        [
            *(class_title(own), count),
            Written("–" if np.isnan(figure.rate) else number(figure.rate, 5)),
            *(figure.repair_h, whole(figure.events), figure.origin),
            _quality(figure.quality, figure.origin),
        ]
        for rated in found
        for own, figure, count in rated.figures
    ]
    header = [tr("Class"), tr("Features"), tr("Rate per km or unit"), tr("Repair time (h)")]
    header += [tr("Events"), tr("Source row"), tr("Quality")]
    return Section(tr("Figures used"), [ReportTable(header, rows)])
