"""Reads the forecast, and makes today's year and the target year of the load cases."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import date

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...i18n import plural, tr
from ...progress import Progress
from ...remarks import Remarks
from ...tables.amounts import amounts
from ...tables.column import is_missing
from ...tables.frames import TableLike
from ...tables.table import Table
from .. import fields, growth_fields
from ..electrical import StationData
from ..electrical_reading import read_peak_kva
from ..limit_fields import VIOLATED
from ..load_states import Year, YearFigures
from ..loads import Loads, read_loads
from ..model import Grid
from ..settings import FaultSettings, LoadGrowth
from ..usual_figures import LOAD_KW
from .checking import read_restoration
from .load_cases import read_load_cases, year_of

TRANSFORMER_SIZES_KVA = (100, 250, 400, 630, 800, 1000, 1250, 1600)  # Thöni (2025), table A.1.


@dataclass(frozen=True)
class LoadYears:
    """`target` lies `growth_years` ahead, in the calendar year `target_year`; None without one."""

    today: Year
    target: Year | None = None
    target_year: int = 0
    growth_years: int = 0

    @property
    def both(self) -> list[Year]:
        return [self.today] if self.target is None else [self.today, self.target]


def read_years(
    grid: Grid,
    settings: FaultSettings,
    growth: LoadGrowth,
    load_cases: TableLike | None,
    of_stations: Remarks,
    of_lines: Remarks,
    progress: Progress,
) -> LoadYears:
    loads = read_loads(grid.stations, of_stations)
    restoration = read_restoration(
        grid,
        loads.customers,
        settings.limit_mode,
        settings.flow,
        of_stations,
        of_lines,
        progress,
        has_cases=load_cases is not None,
    )
    cases = read_load_cases(grid, load_cases, of_stations)
    data = restoration.limits.circuit.data.stations if restoration.limits else None
    today = year_of(cases, loads, restoration, None, of_stations)
    if growth.target_year is None:
        return LoadYears(today)
    target_year, base_year = int(growth.target_year), int(growth.base_year or date.today().year)
    if target_year <= base_year:
        raise InputError(
            tr(
                "The target year must be later than {year}, the year of today's loads.",
                year=str(base_year),
            )
        )
    of_stations.inform(
        tr("The loads grow from {first} to {last}.", first=str(base_year), last=str(target_year))
    )
    added_kw, added_pv_kw = _read_forecast(grid.stations, loads, growth, of_stations)
    grown = _grown_loads(grid.stations, loads, added_kw, settings, of_stations)
    data = data and _grown_data(data, added_kw, added_pv_kw, settings)
    return LoadYears(
        today=today,
        target=year_of(cases, grown, restoration, data, of_stations, str(target_year)),
        target_year=target_year,
        growth_years=target_year - base_year,
    )


def warn_of_later_violations(today: YearFigures, target: YearFigures, remarks: Remarks) -> None:
    """For analyses that show today's checks, but count the savings of the target year too."""
    now, then = (own.whole.checks.stations.status == VIOLATED for own in (today, target))
    if count := int(np.sum(then & ~now)):
        remarks.warn(
            plural(
                count,
                "In the target year, the back-feeding of one further station breaks a limit. The "
                "savings take it to work.",
                "In the target year, the back-feeding of {spelled} further stations breaks a "
                "limit. The savings take it to work.",
            )
        )


def _read_forecast(
    stations: Table, loads: Loads, growth: LoadGrowth, remarks: Remarks
) -> tuple[Floats, Floats]:
    """The peak load and the PV that each station gains. An empty cell is no gain of that kind."""
    wanted = growth_fields.VEHICLES_FIELD, growth_fields.HEAT_PUMPS_FIELD, growth_fields.PV_FIELD
    columns = [stations.find(own, remarks) for own in wanted]
    if growth.percent is None and not any(columns):
        raise InputError(
            tr(
                "For a target year, give the stations' forecast in ev_kw, heat_kw or pv_kw, or a "
                "general growth."
            )
        )
    vehicles, heat_pumps, pv = (amounts(own, len(stations), Remarks(), "kW", 0) for own in columns)
    for column in filter(None, columns):
        LOAD_KW.check_field(column, amounts(column, len(stations), remarks, "kW"), remarks)
    is_blank = np.ones(len(stations), dtype=bool)
    for column in filter(None, columns[:2]):
        is_blank &= list(map(is_missing, column.values))
    if growth.percent is not None:
        general_kw = loads.peak_kw * growth.percent / 100
        return np.where(is_blank, general_kw, vehicles + heat_pumps), pv
    if is_blank.any():
        remarks.warn(
            plural(
                int(is_blank.sum()),
                "One station has no forecast of its load, which so stays as it is. A general "
                "growth would apply to it.",
                "{Spelled} stations have no forecast of their load, which so stays as it is. A "
                "general growth would apply to them.",
            )
        )
    return vehicles + heat_pumps, pv


def _grown_loads(
    stations: Table, loads: Loads, added_kw: Floats, settings: FaultSettings, remarks: Remarks
) -> Loads:
    """The mean load keeps its share of the peak, and the power factor stays."""
    peak_kw, has_peak = loads.peak_kw + added_kw, loads.peak_kw > 0
    known = has_peak & ~np.isnan(loads.mean_kw)
    usual_share = loads.mean_kw[known].sum() / (loads.peak_kw[known].sum() or np.nan)
    today_kw = np.where(has_peak, loads.peak_kw, np.nan)
    mean_share = np.where(has_peak, loads.mean_kw / today_kw, usual_share)
    kva_a_kw = read_peak_kva(stations, settings.flow.cos_phi, Remarks()) / today_kw
    peak_kva = peak_kw * np.nan_to_num(kva_a_kw, nan=1 / settings.flow.cos_phi)

    rating_kva = amounts(
        stations.find(fields.RATING_FIELD, remarks), len(stations), Remarks(), "kVA"
    )
    sizes = np.r_[TRANSFORMER_SIZES_KVA, np.nan]
    next_kva = np.fmax(sizes[np.searchsorted(sizes[:-1], peak_kva)], peak_kva)
    outgrown = (added_kw > 0) & (peak_kva > rating_kva)
    remarks.note(
        outgrown,
        lambda row: tr(
            "By the target year it needs a transformer of {size} kVA.", size=round(next_kva[row])
        ),
    )
    return Loads(
        customers=loads.customers,
        mean_kw=loads.mean_kw + np.where(added_kw == 0, 0, added_kw * mean_share),
        peak_kw=peak_kw,
        rating_kva=np.where(
            outgrown, next_kva, np.where(np.isnan(rating_kva), peak_kw, rating_kva)
        ),
    )


def _grown_data(
    data: StationData, added_kw: Floats, added_pv_kw: Floats, settings: FaultSettings
) -> StationData:
    usual = math.tan(math.acos(settings.flow.cos_phi))
    kvar_a_kw = np.nan_to_num(data.kvar / np.where(data.kw > 0, data.kw, np.nan), nan=usual)
    return StationData(
        kw=data.kw + added_kw,
        kvar=data.kvar + added_kw * kvar_a_kw,
        gen_kw=data.gen_kw + added_pv_kw * settings.flow.generation_percent / 100,
    )
