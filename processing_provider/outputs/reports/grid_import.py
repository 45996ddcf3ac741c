"""The report of `importgrid`."""

from __future__ import annotations

from ....core.grid import import_fields as fields
from ....core.grid.exchange.importing import ImportResult
from ....core.grid.exchange.sources import origin_titles
from ....core.i18n import plural, tr
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from .page import ReportTable, Section, rounded, whole


def finding(result: ImportResult) -> str:
    totals = result.totals
    switches = result.switches.row_count
    return sentences(
        tr(
            "The level of {voltage} kV was imported from {format}.",
            voltage=totals.voltage_kv,
            format=totals.file_format,
        ),
        plural(
            result.stations.row_count,
            "It has one station, with {load} kW of load and {generation} kW of generation.",
            "It has {count} stations, with {load} kW of load and {generation} kW of generation.",
            load=whole(totals.load_kw),
            generation=whole(totals.gen_kw),
        ),
        plural(
            result.lines.row_count,
            "Its one line is {length} km long.",
            "Its {count} lines are {length} km long together.",
            length=rounded(totals.line_km),
        ),
        plural(result.sources.row_count, "One source feeds it.", "{Spelled} sources feed it."),
        only_if(switches, plural(switches, "It has one switch.", "It has {count} switches.")),
    )


def sections(result: ImportResult) -> list[Section]:
    sources = ReportTable.of(
        result.sources.without([fields.MRID]),
        {
            fields.VOLTAGE: rounded,
            fields.SOURCE_RATING: rounded,
            fields.VOLTAGE_ORIGIN: origin_titles().get,
        },
        decimals=4,
    )
    omitted = ReportTable.of(
        result.omitted.without([fields.ELEMENT]),
        {fields.POWER: whole, fields.REACTIVE_POWER: whole},
    )
    found = [Section(tr("Sources"), [sources])]
    if result.omitted.row_count:
        found.append(Section(tr("Not carried over"), [omitted]))
    return found
