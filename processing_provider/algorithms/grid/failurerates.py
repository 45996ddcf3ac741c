"""`gridrisk:failurerates`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.grid import DeferredFaults, FailureRateSettings, PublishedData
from ....core.grid import failure_fields as fields
from ....core.grid.caveats import vdn_caveat
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from .asset_parameters import RATES, asset_parameters

if TYPE_CHECKING:
    from ....core.tables.table import Table
    from ...framework.run import Run

DATA, DEFERRED, OTHER_VOLTAGES = "DATA", "DEFERRED", "OTHER_VOLTAGES"
CABLE_HOURS, OVERHEAD_HOURS = "CABLE_HOURS", "OVERHEAD_HOURS"
SWITCHGEAR_HOURS, TRANSFORMER_HOURS = "SWITCHGEAR_HOURS", "TRANSFORMER_HOURS"


class FailureRatesAlgorithm(Algorithm):
    ID, GROUP = "failurerates", "grid"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_RATED_STATIONS, g.OUTPUT_LINES: fields.OF_RATED_LINES}

    def displayName(self) -> str:
        return tr("Failure rates")

    def description(self) -> list[str]:
        return [
            tr("Gives lines and stations published failure rates, or those of your own fault log."),
            vdn_caveat(),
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
        further = [
            p.choice(
                DEFERRED,
                tr("Deferred disconnections"),
                tr(
                    "Those that can wait until supply is secured. Counting them errs on the safe "
                    "side. Kept apart, those of lines go into defer_rate and defer_h."
                ),
                [
                    tr("Count, except for the VDN"),
                    tr("Count"),
                    tr("Leave out"),
                    tr("Keep apart"),
                ],
            ),
            p.choice(
                OTHER_VOLTAGES,
                tr("Voltages that the VDN lacks"),
                tr("For TINETZ the nearest voltage is always taken, with a warning."),
                [tr("Leave the result empty"), tr("Take the nearest voltage")],
            ),
        ]
        return [
            *asset_parameters(),
            p.choice(
                DATA,
                tr("Published data"),
                tr("Only the VDN has stations."),
                [data.name for data in PublishedData],
            ),
            p.source(RATES, tr("Own failure data"), own, p.ANY_TABLE, optional=True),
            _repair_time(CABLE_HOURS, tr("Repair time of cables (h)"), "cable_repair_h"),
            _repair_time(
                OVERHEAD_HOURS, tr("Repair time of overhead lines (h)"), "overhead_repair_h"
            ),
            _repair_time(
                SWITCHGEAR_HOURS, tr("Repair time of switchgear (h)"), "switchgear_repair_h"
            ),
            _repair_time(
                TRANSFORMER_HOURS, tr("Repair time of transformers (h)"), "transformer_repair_h"
            ),
            *map(p.advanced, further),
            p.decimal_mark(),
            p.output(tr("Failure rates: stations"), optional=True),
            g.lines_output(tr("Failure rates: lines")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid import failure_rates
        from ...framework.delivery import Step, deliver_report
        from ...outputs.reports import failure_data as reports
        from ...outputs.styles import failure_data as looks
        from .asset_layers import deliver_assets, inventory_settings, read_assets

        part = run.progress.part
        layers = read_assets(run, part(0, 0.25))
        own_rates = run.table(RATES, part(0.25, 0.25)) if run.given(RATES) else None

        def hours(name: str, assets: Table | None) -> float | None:
            return None if assets is None else run.optional_number(name)

        settings = FailureRateSettings(
            **inventory_settings(run, layers),
            data=PublishedData(run.choice(DATA)),
            deferred=DeferredFaults(run.choice(DEFERRED)),
            nearest_voltage=bool(run.choice(OTHER_VOLTAGES)),
            cable_repair_h=hours(CABLE_HOURS, layers.lines),
            overhead_repair_h=hours(OVERHEAD_HOURS, layers.lines),
            switchgear_repair_h=hours(SWITCHGEAR_HOURS, layers.stations),
            transformer_repair_h=hours(TRANSFORMER_HOURS, layers.stations),
        )
        result = failure_rates(
            lines=layers.lines,
            stations=layers.stations,
            own_rates=own_rates,
            settings=settings,
            progress=part(0.25, 0.5),
        )
        run.log(result.remarks)

        lines = stations = None
        if result.lines is not None:
            views = [looks.line_faults_view(result.lines)]
            lines = Step(self.ID, result.lines, views, outdated=_outdated(layers.lines, settings))
        if result.stations is not None:
            stations = Step(self.ID, result.stations, [looks.station_faults_view(result.stations)])
        return {
            **deliver_assets(run, layers, lines=lines, stations=stations, progress=part(0.5, 1)),
            **deliver_report(
                run, reports.rates_finding(result.totals), [reports.figures_section(result.figures)]
            ),
        }


def _outdated(lines: Table | None, settings: FailureRateSettings) -> list[str]:
    """Deferred disconnections that are now counted as faults must not count twice."""
    if lines is None or settings.deferred is DeferredFaults.APART:
        return []
    names = (fields.DEFER_RATE.name, fields.DEFER_HOURS.name)
    return [name for name in names if name in lines.field_names]


def _repair_time(name: str, label: str, setting: str) -> p.Parameter:
    help_text = tr("Empty: that of the data, or else the one that the layer has.")
    return p.setting(name, label, help_text, FailureRateSettings.limits(setting))
