"""`gridrisk:faultlog`"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.arrays import Ints, group_sum
from ....core.errors import InputError
from ....core.grid import fault_log
from ....core.grid.assets import TRANSFORMER
from ....core.grid.drawing import Sites
from ....core.grid.failure_data import FEWEST_EVENTS, SMALL_SAMPLE, VDN, component_of, published
from ....core.grid.failure_rates import class_title
from ....core.i18n import number, quoted, tr
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts, keys
from ....core.tables.column import Column
from ....core.tables.years import DATE_NAMES, read_years
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver_layer, likely_name_field
from ...legacy.geometry import read_points
from ...legacy.layer_table import LayerTable
from ...legacy.report import write_report
from ...legacy.run import Run
from ...legacy.views import label_view, range_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports.page import ReportTable, Section, Written
from ...outputs.styles import grid as looks
from .failurerates import RATES
from .stock import Stock, stock_parameters

FAULTS, MAX_DISTANCE = "FAULTS", "MAX_DISTANCE"
ASSET_FIELD, DURATION_FIELD, MODEL_FIELD = "ASSET_FIELD", "DURATION_FIELD", "MODEL_FIELD"
COMPONENT_FIELD, INCIDENT_FIELD, KEY_FIELD = "COMPONENT_FIELD", "INCIDENT_FIELD", "KEY_FIELD"
_USUAL = {
    ASSET_FIELD: ("asset_id", "asset", "Objekt", "line_id", "station_id"),
    DURATION_FIELD: ("duration_h", "duration", "Aus-Dauer", "Dauer", "repair_h"),
    MODEL_FIELD: ("model", "Ausfallmodell", "Störungsart"),
    COMPONENT_FIELD: ("component", "Betriebsmittel", "Komponente"),
    INCIDENT_FIELD: ("incident", "Störungsnummer"),
    KEY_FIELD: ("station_id", "Stationsnummer", "station", "ONS"),
}


class FaultLogAlgorithm(Algorithm):
    ID, GROUP = "faultlog", "grid"

    def displayName(self) -> str:
        return tr("Rates from a fault log")

    def description(self) -> list[str]:
        return [
            tr("Estimates failure rates and repair times from your own fault records."),
            tr(
                "Each record goes to a line or station, by id or else by place. The rate of a "
                "class is its faults over its kilometres or units and the years. As in the VDN "
                "statistics, an incident counts once, and earth faults without disconnection, "
                "auto-reclosures, overloads and faults from other grids do not count."
            ),
            tr(
                "The table of rates has 95 % limits and the ratio to the VDN figure, and is an "
                "input of “Failure rates”. A class without faults gets only an upper limit. Lines "
                "and stations get recorded, their number of faults."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        def field(name: str, label: str, help_text: str, parent: str = FAULTS) -> p.Parameter:
            return g.field(name, parent, label, help_text, _USUAL[name][0])

        years = p.optional_number(
            g.YEARS, tr("Years of records"), tr("How long the log has been kept without gaps.")
        )
        model = tr(
            "UNE, EAS or UHA; VHA if deferred; AWE, E1P, Rückwirkung or Überlast to leave it out."
        )
        further = [
            field(MODEL_FIELD, tr("Kind of event field"), model),
            field(
                COMPONENT_FIELD,
                tr("Component field"),
                tr("Tells a transformer's fault from one of the switchgear."),
            ),
            field(
                INCIDENT_FIELD, tr("Incident field"), tr("Records with the same value count once.")
            ),
            field(
                KEY_FIELD,
                tr("Station key field"),
                tr("The id by which records name a station."),
                g.STATIONS,
            ),
            p.number(
                MAX_DISTANCE,
                tr("Greatest distance (m)"),
                tr("For records without an id."),
                25.0,
                (0, 1000),
            ),
        ]
        return [
            p.source(FAULTS, tr("Fault records"), tr("Points, or a table with ids."), p.ANY_TABLE),
            p.required(years),
            field(
                ASSET_FIELD, tr("Asset id field"), tr("The id of the line or station that failed.")
            ),
            field(
                DURATION_FIELD,
                tr("Duration field (h)"),
                tr("How long the asset, not the customer, was out."),
            ),
            *stock_parameters(),
            *map(p.advanced, further),
            p.decimal_mark(),
            p.sink(
                RATES,
                tr("Own failure data"),
                tr("One row for each class of assets."),
                optional=True,
            ),
            p.output(tr("Faults: stations"), optional=True),
            g.lines_output(tr("Faults: lines")),
            p.sink(
                g.PROBLEMS, tr("Records not counted"), tr("Each with the reason."), optional=True
            ),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        if not (years := run.optional_number(g.YEARS)) > 0:
            raise InputError(tr("Give the number of years that the records cover."))
        stock, part = Stock(run, run.progress.part(0, 0.3)), run.progress.part
        table, remarks = run.table(FAULTS, part(0.3, 0.35)), Remarks()
        sites, ids = Sites(np.empty((0, 2)), np.empty(0), []), np.empty(0, dtype=str)
        if stations := stock.stations:
            sites = stock.survey.sites(stations, [], part(0.35, 0.4))
            key = _column(run, stations, KEY_FIELD)
            if key is None and (likely := likely_name_field(stations)):
                key = stations.column(likely)
            ids = keys(key, len(stations))
        records = _records(stock, table, remarks)
        found = fault_log.match(records, stock.drawn, sites, ids, run.number(MAX_DISTANCE))
        run.log(remarks)
        _tell_of_gaps(stock, table, records, found)
        _check_period(run, table, years)

        trafo, estimates = records.component == TRANSFORMER, []
        for assets, asset in (
            (stock.of_lines, found.line),
            (stock.bays, np.where(trafo, -1, found.station)),
            (stock.transformers, np.where(trafo, found.station, -1)),
        ):
            own, vdn = found.counted & (asset >= 0), published(VDN, stock.neutral)
            estimates += fault_log.estimate(
                assets, asset[own], records.deferred[own], found.hours[own], years, vdn
            )
        columns, rejected = _table(estimates), sorted(found.reasons)
        left_out = table.only(rejected)
        steps = [
            _count_step(rows[found.counted], len(assets.units), own_remarks)
            for rows, assets, own_remarks in (
                (found.station, stock.bays, stock.remarks),
                (found.line, stock.of_lines, stock.line_remarks),
            )
        ]
        finding = tr(
            "Records counted: {counted} of {all}, in {years} years. Classes with enough faults for "
            "a sound rate: {sound} of {classes}.",
            counted=int(found.counted.sum()),
            all=len(table),
            years=years,
            sound=sum(own.events >= FEWEST_EVENTS for own in estimates),
            classes=len(estimates),
        )
        problems = [_problem_step([found.reasons[row] for row in rejected])]
        return {
            **write_table(run, RATES, columns, part(0.5, 0.55)),
            **deliver_layer(
                run, g.PROBLEMS, left_out, problems, likely_name_field(table), part(0.55, 0.6)
            ),
            **stock.deliver(steps[0], steps[1], part(0.6, 1)),
            **write_report(run, finding, [_section(estimates)]),
        }


def _column(run: Run, table: LayerTable, name: str) -> Column | None:
    return run.column(table, name, _USUAL[name])


def _records(stock: Stock, table: LayerTable, remarks: Remarks) -> fault_log.Records:
    run, count, progress = stock.run, len(table), stock.run.progress.part(0.4, 0.5)
    xy = np.full((count, 2), np.nan)
    if table.has_geometry:
        xy = stock.survey.flat(
            table, read_points(table, progress.part(0, 0.9)), progress.part(0.9, 1)
        )
    component = _column(run, table, COMPONENT_FIELD)
    return fault_log.Records(
        xy,
        keys(_column(run, table, ASSET_FIELD), count),
        keys(_column(run, table, INCIDENT_FIELD), count),
        np.array(
            list(map(component_of, component.values)) if component else [""] * count, dtype=str
        ),
        amounts(_column(run, table, DURATION_FIELD), count, remarks, "h"),
        *fault_log.read_models(_column(run, table, MODEL_FIELD), count, remarks),
    )


def _check_period(run: Run, table: LayerTable, years: float) -> None:
    dated = run.column(table, None, DATE_NAMES, tr("Repair date field"))
    known = (found := read_years(dated, len(table), Remarks()))[~np.isnan(found)]
    # Two faults a day apart can fall into two calendar years.
    if len(known) and np.ptp(known) - 1 >= years:
        run.warn(
            tr(
                "The records run from {first} to {last}, but were counted as {years} years. If "
                "that is too few, the rates are too high.",
                first=f"{known.min():.0f}",
                last=f"{known.max():.0f}",
                years=years,
            )
        )


def _tell_of_gaps(
    stock: Stock, table: LayerTable, records: fault_log.Records, found: fault_log.Matching
) -> None:
    run, kinds = stock.run, Counter(kind for kind, _ in found.reasons.values())
    if not found.counted.any():
        raise InputError(
            tr(
                "No record of {layer} could be counted. {reason} Check the id fields, the CRS and "
                "the greatest distance.",
                layer=quoted(table.name),
                reason=found.reasons[0][1],
            )
        )
    classless = np.array([not own.component for own in stock.of_lines.classes] + [False])[
        found.line
    ]
    if lost := kinds["unmatched"] + int((classless & found.counted).sum()):
        run.warn(
            tr(
                "Records that belong to no line or station of a known class: {count}. Without "
                "them, the rates are too low.",
                count=lost,
            )
        )
    if unsaid := int((found.counted & (found.station >= 0) & (records.component == "")).sum()):
        run.warn(
            tr(
                "Faults of stations counted as those of the switchgear, for want of a component: "
                "{count}.",
                count=unsaid,
            )
        )
    if untimed := int((found.counted & np.isnan(found.hours)).sum()):
        run.warn(
            tr("Faults without a duration, which count only for the rate: {count}.", count=untimed)
        )


def _table(estimates: Sequence[fault_log.Estimate]) -> list[ResultColumn]:
    titles = {
        "voltage_kv": (tr("Voltage (kV)"), float),
        "component": (tr("Component"), str),
        "subtype": (tr("Type"), str),
        "model": (tr("Kind of event"), str),
        "events": (tr("Events"), int),
        "population": (tr("Kilometre-years or unit-years"), float),
        "rate": (tr("Rate per km or unit"), float),
        "rate_low": (tr("Rate, lower 95 % limit"), float),
        "rate_high": (tr("Rate, upper 95 % limit"), float),
        "repair_h": (tr("Repair time (h)"), float),
        "hours_low": (tr("Repair time, lower 95 % limit"), float),
        "hours_high": (tr("Repair time, upper 95 % limit"), float),
        "vdn_ratio": (tr("Ratio to the VDN"), float),
        "quality": (tr("Quality"), str),
    }
    rows = [
        (
            *(*e.own, e.model, e.events, e.population, *e.rate, *e.repair_h, e.vdn_ratio),
            "sound" if e.events >= FEWEST_EVENTS else SMALL_SAMPLE,
        )
        for e in estimates
    ]
    return [
        ResultColumn(name, title, [row[n] for row in rows], kind)
        for n, (name, (title, kind)) in enumerate(titles.items())
    ]


def _count_step(rows: Ints, count: int, remarks: Remarks) -> Step:
    title, rows = tr("Recorded faults"), rows[rows >= 0]
    column = ResultColumn("recorded", title, group_sum(rows, rows >= 0, count), int)
    view = range_view(title, "recorded", looks.LINE_COLOURS, (0, 1, 2), ("0", "1", "2", "> 2"))
    return Step(FaultLogAlgorithm.ID, [column], remarks, views=[view])


def _problem_step(reasons: Sequence[tuple[str, str]]) -> Step:
    kinds = {
        "unmatched": (tr("no asset found"), looks.RED),
        "excluded": (tr("not counted by rule"), looks.GREY),
        "repeated": (tr("same incident"), looks.SKY),
    }
    column = ResultColumn("problem", tr("Problem"), [kind for kind, _ in reasons], str)
    remarks = Remarks({row: [text] for row, (_, text) in enumerate(reasons)})
    return Step(
        FaultLogAlgorithm.ID,
        [column],
        remarks,
        views=[label_view(tr("Problem"), "problem", kinds, "")],
    )


def _section(estimates: Sequence[fault_log.Estimate]) -> Section:
    def with_limits(values: Sequence[float], decimals: int) -> Written:
        value, low, high = ("–" if np.isnan(v) else number(v, decimals) for v in values)
        return Written(value if high == "–" else f"{value} ({low} … {high})")

    rows = [
        [
            class_title(e.own),
            e.model,
            e.events,
            with_limits(e.rate, 4),
            with_limits(e.repair_h, 1),
            e.vdn_ratio,
        ]
        for e in estimates
    ]
    header = [tr("Class"), tr("Kind of event"), tr("Events"), tr("Rate per km or unit")]
    header += [tr("Repair time (h)"), tr("Ratio to the VDN")]
    text = tr(
        "In brackets are the 95 % limits. Below ten events, a rate is little more than a hint."
    )
    return Section(tr("Own failure data"), [ReportTable(header, rows), text])
