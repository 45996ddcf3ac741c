"""From a grid's tables to the data of its load flow."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import number, plural, quoted, tr
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column
from ..tables.column_units import is_stated_in
from ..tables.numbers import Numbers, read_numbers
from ..tables.table import Table
from . import electrical_fields as fields
from . import usual_figures as usual
from .drawing import Lines
from .electrical import Electrical, LineData, SourceData, StationData
from .fields import LOAD_FIELD, PEAK_FIELD
from .line_constants import LineConstants, read_constants
from .model import Grid
from .settings import FlowSettings


def read_electrical(
    grid: Grid,
    settings: FlowSettings,
    of_stations: Remarks,
    of_lines: Remarks,
    *,
    has_cases: bool = False,
) -> Electrical | None:
    """None, without a remark, if no line has an impedance or the nominal voltage is unknown.

    Where the run `has_cases` of load, those say how much generation runs.
    """
    voltage_kv = grid.voltage_kv
    if math.isnan(voltage_kv):
        return None
    lines = grid.topology.drawing.lines
    of_constants = Remarks()
    constants = read_constants(grid.lines, lines, voltage_kv, of_constants)
    if not constants.has_impedance.any():
        return None
    of_lines.extend(of_constants)
    settings.warn_of_slips(of_stations)
    usual.NOMINAL_KV.check(voltage_kv, of_stations)
    data = Electrical(
        lines=_line_data(grid.lines, lines, constants, of_lines),
        stations=_station_data(grid, settings, of_stations),
        sources=_source_data(grid, of_stations.about_another_table()),
    )
    total_kw = float(np.nansum(data.stations.gen_kw[grid.topology.station_supplied]))
    if total_kw > 0 and not has_cases:
        of_stations.warn(
            tr(
                "The load flow counts {power} kW of generation at peak load, which relieves the "
                "lines. To check a winter evening, set “Generation running (%)” to 0.",
                power=number(total_kw, 0),
            )
        )
    return data


def why_no_data(grid: Grid) -> str:
    """What is lacking where `read_electrical` gives None, and the remedy."""
    voltage_kv = grid.voltage_kv
    if math.isnan(voltage_kv):
        return tr(
            "The nominal voltage is unknown. Give the sources {layer} a field voltage_kv, beside "
            "the lines' impedances or types.",
            layer=quoted(grid.sources.name),
        )
    lacking = tr(
        "No line of {layer} has an impedance. Give the lines the fields r_ohm_km, x_ohm_km and "
        "max_i_a, or a field std_type with designations such as NA2XS2Y 3x1x185.",
        layer=quoted(grid.lines.name),
    )
    remarks = Remarks()
    read_constants(grid.lines, grid.topology.drawing.lines, voltage_kv, remarks)
    return " ".join([lacking, *remarks.warnings])


def read_line_data(
    table: Table, lines: Lines, voltage_kv: float, remarks: Remarks, like: Table | None = None
) -> LineData:
    """With `like`, a table of new lines takes the field names that were chosen for today's."""
    constants = read_constants(table, lines, voltage_kv, remarks, like)
    return _line_data(table, lines, constants, remarks)


def _line_data(table: Table, lines: Lines, constants: LineConstants, remarks: Remarks) -> LineData:
    _remark_lacking(table, constants, remarks)
    return LineData(
        r_ohm=constants.r_ohm_km * lines.km / lines.parallel,
        x_ohm=constants.x_ohm_km * lines.km / lines.parallel,
        c_nf=np.nan_to_num(constants.c_nf_km) * lines.km * lines.parallel,
        max_a=constants.max_i_a * lines.parallel,
    )


def _remark_lacking(table: Table, constants: LineConstants, remarks: Remarks) -> None:
    layer, total = quoted(table.name), int(constants.in_use.sum())
    no_impedance = constants.in_use & ~constants.has_impedance
    if no_impedance.any():
        remarks.note(no_impedance, tr("The resistance or the reactance is unknown."))
        remarks.warn(
            plural(
                int(no_impedance.sum()),
                "In {layer}, {count} of {total} lines has no resistance or reactance. What "
                "depends on it is not checked. Fill in r_ohm_km and x_ohm_km, or a std_type.",
                "In {layer}, {count} of {total} lines have no resistance or reactance. What "
                "depends on them is not checked. Fill in r_ohm_km and x_ohm_km, or a std_type.",
                layer=layer,
                total=total,
            )
        )
    no_rating = constants.in_use & np.isnan(constants.max_i_a)
    if no_rating.any():
        remarks.note(no_rating, tr("The rated current is unknown."))
        remarks.warn(
            plural(
                int(no_rating.sum()),
                "In {layer}, {count} of {total} lines has no rated current, so its loading is not "
                "checked. Fill in max_i_a, or a std_type.",
                "In {layer}, {count} of {total} lines have no rated current, so their loading is "
                "not checked. Fill in max_i_a, or a std_type.",
                layer=layer,
                total=total,
            )
        )
    no_capacitance = constants.has_impedance & np.isnan(constants.c_nf_km)
    if no_capacitance.any():
        remarks.inform(
            plural(
                int(no_capacitance.sum()),
                "The capacitance of one line of {layer} is unknown, and counts as 0. The voltages "
                "come out a little too low.",
                "The capacitance of {spelled} lines of {layer} is unknown, and counts as 0. The "
                "voltages come out a little too low.",
                layer=layer,
            )
        )


def read_peak_kva(stations: Table, general_cos_phi: float, remarks: Remarks) -> Floats:
    """The apparent power at peak. The mean load does not stand in here."""
    column = stations.find(PEAK_FIELD, remarks)
    kw = _numbers(column, len(stations), remarks, "kW").values
    usual.LOAD_KW.check_field(column, kw, remarks)
    return np.hypot(kw, _peak_kvar(stations, kw, general_cos_phi, remarks))


def _station_data(grid: Grid, settings: FlowSettings, remarks: Remarks) -> StationData:
    connected = grid.topology.station_supplied
    kw = _peak_kw(grid.stations, connected, remarks)
    return StationData(
        kw=kw,
        kvar=_peak_kvar(grid.stations, kw, settings.cos_phi, remarks),
        gen_kw=_generation_kw(grid.stations, settings.generation_percent, remarks),
    )


def _peak_kw(stations: Table, connected: Bools, remarks: Remarks) -> Floats:
    column = stations.find(PEAK_FIELD, remarks)
    peak = _numbers(column, len(stations), remarks, "kW")
    usual.LOAD_KW.check_field(column, peak.values, remarks)
    kw = peak.values
    if peak.missing.any():
        mean_kw = amounts(stations.find(LOAD_FIELD, remarks), len(stations), remarks, "kW")
        kw = np.where(peak.missing, mean_kw, kw)
    by_mean = connected & peak.missing & (kw > 0)
    if by_mean.any():
        if column is not None:
            remarks.note(by_mean, tr("The peak load is unknown, so the mean load stands in."))
        remarks.warn(
            plural(
                int(by_mean.sum()),
                "At {count} of {total} stations, the mean load stands in for the peak in the load "
                "flow. The true loadings are higher and the voltages lower. Fill in peak_kw.",
                "At {count} of {total} stations, the mean load stands in for the peak in the load "
                "flow. The true loadings are higher and the voltages lower. Fill in peak_kw.",
                total=int(connected.sum()),
            )
        )
    unknown = connected & np.isnan(kw)
    if unknown.any():
        remarks.note(unknown, tr("The peak load is unknown."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "The peak load of {count} of {total} stations is unknown. What depends on it is "
                "not checked. Fill in peak_kw, with 0 where a station has no load.",
                "The peak load of {count} of {total} stations is unknown. What depends on them is "
                "not checked. Fill in peak_kw, with 0 where a station has no load.",
                total=int(connected.sum()),
            )
        )
    return kw


def _peak_kvar(stations: Table, kw: Floats, general_cos_phi: float, remarks: Remarks) -> Floats:
    """Each station's own, else by its own power factor, else by the general one."""
    count = len(stations)
    reactive = stations.find(fields.REACTIVE_FIELD, remarks)
    own = _numbers(reactive, count, remarks, "kvar", limits=(-math.inf, math.inf))
    column = stations.find(fields.COS_PHI_FIELD, remarks) if own.missing.any() else None
    factors = _numbers(column, count, remarks, "", limits=(0, 1))
    usual.POWER_FACTOR.check_field(column, factors.values, remarks)
    lacking = factors.missing | (factors.values == 0)
    if (general := own.missing & lacking & (kw > 0)).any():
        remarks.inform(
            plural(
                int(general.sum()),
                "One station has no reactive power or power factor of its own, and counts with "
                "cos φ = {value}.",
                "{Spelled} stations have no reactive power or power factor of their own, and "
                "count with cos φ = {value}.",
                value=general_cos_phi,
            )
        )
    elif general_cos_phi != FlowSettings.cos_phi:
        remarks.warn(
            tr(
                "Every station has its own reactive power or power factor, so the general cos φ = "
                "{value} was not used.",
                value=general_cos_phi,
            )
        )
    cos_phi = np.where(lacking, general_cos_phi, factors.values)
    return np.where(own.missing, kw * np.tan(np.arccos(cos_phi)), own.values)


def _generation_kw(stations: Table, percent: float, remarks: Remarks) -> Floats:
    column = stations.find(fields.GENERATION_FIELD, remarks)
    if percent == 0:
        return np.zeros(len(stations))
    own = _numbers(column, len(stations), remarks, "kW")
    usual.GENERATION_KW.check_field(column, own.values, remarks)
    return np.where(own.missing, 0, own.values) * percent / 100


def _source_data(grid: Grid, remarks: Remarks) -> SourceData:
    sources = grid.sources
    column = sources.find(fields.SOURCE_RATING_FIELD, remarks)
    rating_mva = amounts(column, len(sources), remarks, "MVA")
    usual.SOURCE_MVA.check_field(column, rating_mva, remarks)
    rating_mva[rating_mva == 0] = np.nan
    unrated = np.isnan(rating_mva) & ~grid.topology.drawing.sources.other_level
    if unrated.any():
        remarks.inform(
            plural(
                int(unrated.sum()),
                "One source has no rating, so its loading is not checked.",
                "{Spelled} sources have no rating, so their loading is not checked.",
            )
        )
    return SourceData(
        voltage_kv=np.full(len(sources), grid.voltage_kv),
        vm_pu=_busbar_kv(grid, remarks) / grid.voltage_kv,
        rating_mva=rating_mva,
    )


def _busbar_kv(grid: Grid, remarks: Remarks) -> Floats:
    """A source's `vm_pu` is of its own nominal voltage, which may be 21 kV in a 20 kV grid."""
    drawn = grid.topology.drawing.sources
    is_own = ~np.isnan(drawn.voltage_kv) & ~drawn.other_level
    nominal_kv = np.where(is_own, drawn.voltage_kv, grid.voltage_kv)
    column = grid.sources.find(fields.SET_VOLTAGE_FIELD, remarks)
    in_kv = column is not None and is_stated_in(column, "kV")
    own = _numbers(column, len(drawn), remarks, "kV" if in_kv else "")
    pu = own.values / nominal_kv if in_kv else own.values
    usual.BUSBAR_PU.check_field(column, np.where(drawn.other_level, np.nan, pu), remarks)
    lacking = ~(pu > 0)
    if count := int((lacking & ~drawn.other_level).sum()):
        remarks.inform(
            plural(
                count,
                "One source has no busbar voltage, and is held at the nominal one.",
                "{Spelled} sources have no busbar voltage, and are held at the nominal one.",
            )
        )
    return np.where(lacking, 1.0, pu) * nominal_kv


def _numbers(
    column: Column | None,
    count: int,
    remarks: Remarks,
    unit: str,
    limits: tuple[float, float] = (0, math.inf),
) -> Numbers:
    """Unlike `amounts`, they tell a missing value from one that cannot be read."""
    return read_numbers(column or Column("", [None] * count), remarks, unit=unit, limits=limits)
