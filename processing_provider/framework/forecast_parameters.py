"""The load cases and the growth of the loads, for the algorithms that span a year."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.grid import growth_fields
from ...core.grid.settings import LoadGrowth
from ...core.i18n import tr
from . import parameters as p
from .editable_table import EditableTable
from .grid_parameters import STATIONS

if TYPE_CHECKING:
    from ...core.tables.table import Table
    from .run import Run

TARGET_YEAR, BASE_YEAR, GROWTH = "TARGET_YEAR", "BASE_YEAR", "GROWTH"
_CASES = EditableTable(
    matrix="CASE_TABLE", layer="LOAD_CASES", fields=growth_fields.CASE_FIELDS, may_be_empty=True
)


def load_cases(if_empty: str) -> list[p.Parameter]:
    """`if_empty` is a sentence on what holds without any."""
    help_text = tr(
        "The load and the generation are in per cent of their peaks, and the weight is the case's "
        "share of the year."
    )
    headers = [tr("Load case"), tr("Load (%)"), tr("Generation (%)"), tr("Weight")]
    return _CASES.parameters(
        tr("Load cases"), tr("Load cases from a table"), headers, f"{help_text} {if_empty}"
    )


def forecast() -> list[p.Parameter]:
    added = tr("What the station's peak gains by the target year.")
    parameters = [
        *load_cases(tr("Empty: the mean load counts for the energy, and the peak for the limits.")),
        p.setting(
            TARGET_YEAR,
            tr("Target year"),
            tr("The year up to which the loads grow, such as 2040. Empty: they stay as they are."),
            LoadGrowth.limits("target_year"),
            0,
        ),
        p.setting(
            BASE_YEAR,
            tr("Year of today's loads"),
            tr("Empty: the present year, so that a later run gives other figures."),
            LoadGrowth.limits("base_year"),
            0,
        ),
        p.setting(
            GROWTH,
            tr("General growth of the load (%)"),
            tr("In all, up to the target year, for stations without a forecast of their own."),
            LoadGrowth.limits("percent"),
        ),
        p.usual_field(growth_fields.VEHICLES_FIELD, added, parent=STATIONS),
        p.usual_field(growth_fields.HEAT_PUMPS_FIELD, added, parent=STATIONS),
        p.usual_field(growth_fields.PV_FIELD, added, parent=STATIONS),
    ]
    return list(map(p.advanced, parameters))


def read_growth(run: Run) -> LoadGrowth:
    if (target_year := _year(run, TARGET_YEAR)) is None:
        for name in (BASE_YEAR, GROWTH):
            run.without_effect(name, tr("No target year is given."))
        return LoadGrowth()
    return LoadGrowth(
        target_year=target_year,
        base_year=_year(run, BASE_YEAR),
        percent=run.optional_number(GROWTH),
    )


def read_cases(run: Run) -> Table | None:
    return _CASES.read(run)


def _year(run: Run, name: str) -> int | None:
    """Read as a whole number, so that the report does not group its digits."""
    return None if run.optional_number(name) is None else run.integer(name)
