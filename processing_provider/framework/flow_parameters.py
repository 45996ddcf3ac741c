"""The parameters of all algorithms that calculate a load flow."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ...core.grid import electrical_fields as fields
from ...core.grid import limit_fields
from ...core.grid.fields import PEAK_FIELD
from ...core.grid.settings import FlowSettings, LimitMode
from ...core.i18n import tr
from . import parameters as p
from .grid_parameters import LINES, SOURCES, STATIONS

if TYPE_CHECKING:
    from ...core.grid.analyses.checking import YearlyLimits
    from ...core.grid.flow.results import FlowTotals
    from .run import Run

LIMITS, LIMITS_CHECK = "LIMITS", "LIMITS_CHECK"
LIMIT_MWH, LIMIT_SAIDI = "LIMIT_MWH", "LIMIT_SAIDI"
MIN_VOLTAGE, MAX_VOLTAGE, LOADING_LIMIT = "MIN_VOLTAGE", "MAX_VOLTAGE", "LOADING_LIMIT"
COS_PHI, GENERATION = "COS_PHI", "GENERATION"
OUTPUT_SOURCES = "OUTPUT_SOURCES"


def limits_choice() -> list[p.Parameter]:
    """For the algorithms that switch. The options are in the order of `LimitMode`."""
    help_text = tr(
        "What becomes of back-feeding that overloads a line or leaves the voltage band at peak "
        "load. It needs the lines' impedances or types, and the nominal voltage."
    )
    options = [tr("Report violations"), tr("Switch only within the limits"), tr("Do not check")]
    return [p.choice(LIMITS, tr("Limits of voltage and loading"), help_text, options)]


def flow(stations: str = STATIONS) -> list[p.Parameter]:
    """All advanced. The peak load's field is not among them, as `failure_data` has it too."""
    return [*map(p.advanced, (*limits(), *load_case(), *electrical_fields(stations)))]


def limits() -> list[p.Parameter]:
    return [
        p.setting(
            MIN_VOLTAGE,
            tr("Lowest voltage (pu)"),
            tr("As a share of the nominal voltage: 0.92 is 18.4 kV in a 20 kV grid."),
            FlowSettings.limits("min_voltage_pu"),
        ),
        p.setting(
            MAX_VOLTAGE,
            tr("Highest voltage (pu)"),
            tr("Generation can raise the voltage above that of the source."),
            FlowSettings.limits("max_voltage_pu"),
        ),
        p.setting(
            LOADING_LIMIT,
            tr("Loading limit (%)"),
            tr("The most that a line or source may carry, of its rating."),
            FlowSettings.limits("loading_percent"),
        ),
    ]


def load_case() -> list[p.Parameter]:
    return [
        p.setting(
            GENERATION,
            tr("Generation running (%)"),
            tr("How much of each station's generation is fed in. 0 checks a winter evening."),
            FlowSettings.limits("generation_percent"),
        ),
        p.setting(
            COS_PHI,
            tr("Power factor of other stations"),
            tr("Inductive, for stations without a reactive power or power factor of their own."),
            FlowSettings.limits("cos_phi"),
        ),
    ]


def electrical_fields(stations: str = STATIONS) -> list[p.Parameter]:
    by_type = tr("Of one circuit; without a value, that of the line's type.")
    helps = {
        LINES: {
            fields.STD_TYPE_FIELD: tr("Such as NA2XS2Y 3x1x185 or Al/St 95/15."),
            fields.CROSS_SECTION_FIELD: tr("For types that do not name their cross-section."),
            fields.RESISTANCE_FIELD: by_type,
            fields.REACTANCE_FIELD: by_type,
            fields.CAPACITANCE_FIELD: by_type,
            fields.MAX_CURRENT_FIELD: by_type,
        },
        stations: {
            fields.REACTIVE_FIELD: tr("At peak load; inductive is positive."),
            fields.COS_PHI_FIELD: tr("Inductive, for stations without a reactive power."),
            fields.GENERATION_FIELD: tr("What the station can feed in; without a value, nothing."),
        },
        SOURCES: {
            fields.SET_VOLTAGE_FIELD: tr("What the tap changer holds; without a value, 1 pu."),
            fields.SOURCE_RATING_FIELD: tr("Without a value, the source's loading is not checked."),
        },
    }
    return [
        p.usual_field(field, help_text, parent=layer)
        for layer, own in helps.items()
        for field, help_text in own.items()
    ]


def peak_field() -> p.Parameter:
    help_text = tr("For the load flow; without a value, the mean load.")
    return p.usual_field(PEAK_FIELD, help_text, parent=STATIONS)


def sources_output(label: str) -> p.Parameter:
    help_text = tr("Every source with all its attributes, and the result fields.")
    return p.sink(OUTPUT_SOURCES, label, help_text, optional=True)


def number_labels() -> dict[str, str]:
    return {
        "LOWEST_VOLTAGE": tr("Lowest voltage of a station (pu)"),
        "HIGHEST_VOLTAGE": tr("Highest voltage of a station (pu)"),
        "HIGHEST_LOADING": tr("Highest loading of a line (%)"),
        "VIOLATIONS": tr("Stations, lines and sources that break a limit"),
        "NOT_CHECKED": tr("Stations, lines and sources that were not checked"),
    }


def numbers_of(totals: FlowTotals | None) -> dict[str, float]:
    """All are unknown without a load flow."""
    if totals is None:
        return dict.fromkeys(number_labels(), math.nan)
    return {
        "LOWEST_VOLTAGE": totals.lowest_pu,
        "HIGHEST_VOLTAGE": totals.highest_pu,
        "HIGHEST_LOADING": totals.highest_loading,
        "VIOLATIONS": totals.violations,
        "NOT_CHECKED": totals.not_checked,
    }


def limit_mode(run: Run) -> LimitMode:
    return LimitMode(run.choice(LIMITS))


def flow_settings(run: Run) -> FlowSettings:
    return FlowSettings(
        min_voltage_pu=run.number(MIN_VOLTAGE),
        max_voltage_pu=run.number(MAX_VOLTAGE),
        loading_percent=run.number(LOADING_LIMIT),
        cos_phi=run.number(COS_PHI),
        generation_percent=run.number(GENERATION),
    )


def limit_settings(run: Run) -> dict[str, Any]:
    """The keywords of the settings of every analysis that switches."""
    mode = limit_mode(run)
    if mode is LimitMode.OFF:
        return {"limit_mode": mode}
    return {"limit_mode": mode, "flow": flow_settings(run)}


def limit_outputs(numbers: Mapping[str, str]) -> list[QgsProcessingOutputDefinition]:
    """The word that says how the switching fares, and these numbers by their labels."""
    label = tr("Limits: ok, limited, violated or not_checked")
    return [QgsProcessingOutputString(LIMITS_CHECK, label), *p.numbers(numbers)]


def yearly_outputs() -> list[QgsProcessingOutputDefinition]:
    saidi = tr("SAIDI due to the limits (min)")
    return limit_outputs({LIMIT_MWH: limit_fields.LIMIT_MWH_A_YEAR.label, LIMIT_SAIDI: saidi})


def yearly_results(found: YearlyLimits) -> dict[str, Any]:
    return {LIMITS_CHECK: found.status, LIMIT_MWH: found.mwh, LIMIT_SAIDI: found.saidi}
