"""The report of `importgrid`."""

from __future__ import annotations

from ....core.grid import import_fields as fields
from ....core.grid.exchange.importing import ImportResult
from ....core.grid.exchange.sources import origin_titles
from ....core.i18n import tr
from .page import ReportTable, Section, rounded, whole


def finding(result: ImportResult) -> str:
    totals = result.totals
    return tr(
        "The level of {voltage} kV was imported from {format}. Stations: {stations}, with {load} "
        "kW of load and {generation} kW of generation. Lines: {lines}, with {length} km. Sources: "
        "{sources}. Switches: {switches}.",
        voltage=totals.voltage_kv,
        format=totals.file_format,
        stations=result.stations.row_count,
        load=whole(totals.load_kw),
        generation=whole(totals.gen_kw),
        lines=result.lines.row_count,
        length=rounded(totals.line_km),
        sources=result.sources.row_count,
        switches=result.switches.row_count,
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
