"""Reads the lines and switches of the planner's variants, and prices them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Labels, rows_in
from ...i18n import Phrase, listing, number, plural, quoted, tr
from ...progress import Progress
from ...remarks import Remarks
from ...tables.amounts import keys
from ...tables.column import Column, is_missing
from ...tables.fields import InputField
from ...tables.flags import marked_rows
from ...tables.labels import as_text, read_labels
from ...tables.table import Table
from ...usual import Slip, Usual
from .. import fields
from ..drawing import Kind, Switches
from ..drawn_variants import NewLines, NewSwitches
from ..electrical import LineData
from ..electrical_reading import read_line_data
from ..levels import at_level
from ..model import Grid
from ..prices import Prices
from ..reading import line_vertices, read_lines, read_switches, with_wiring
from ..restoring.restoration import Restoration
from ..settings import FaultSettings, LineGround
from ..usual_figures import SWITCH_EUR
from ..wording import open_flags
from .appraising import Measures
from .average_year import read_deferred, read_line_failures
from .own_amounts import read_checked

_VARIANT = InputField("variant", ("variant", "Variante", "Maßnahme"))
_GROUND = InputField("ground", ("ground", "Untergrund", "Oberfläche"))
_REPLACES = InputField("replaces", ("replaces", "ersetzt"))
_OPEN = InputField("open", fields.OPEN_FIELD.names)
_SWITCHED = InputField("switched", ("switched",))
_SF6 = InputField("sf6", ("sf6",))
_COST = InputField("cost", fields.SWITCH_COST_FIELD.names)

_LINE_EUR = Usual(
    Phrase("Cost of a new line (€)"),
    low=1000,
    high=math.inf,
    slips=[Slip(Phrase("Is it per metre, or in thousands of euros?"), between=(0, 1000))],
)

_GROUNDS = {
    label: float(ground)
    for ground, labels in {
        LineGround.GRASSLAND: ("grassland", "Grünland", "Wiese", "unbefestigt"),
        LineGround.ASPHALT: ("asphalt", "road", "Straße", "befestigt"),
        LineGround.OVERHEAD: ("overhead", "Freileitung"),
        LineGround.OVER_BUILDING_LAND: ("overhead_building_land", "Freileitung über Bauland"),
    }.items()
    for label in labels
}


def read_measures(
    grid: Grid,
    restoration: Restoration,
    *,
    lines: Table | None,
    switches: Table | None,
    settings: FaultSettings,
    prices: Prices,
    remarks: Remarks,
    progress: Progress,
) -> Measures:
    new_lines = _read_lines(grid, lines, settings, prices, remarks, progress)
    line_data = read_new_line_data(grid, restoration, lines, new_lines, remarks)
    return Measures(new_lines, line_data, _read_switches(grid, switches, prices, remarks, progress))


def _read_lines(
    grid: Grid,
    table: Table | None,
    settings: FaultSettings,
    prices: Prices,
    remarks: Remarks,
    progress: Progress,
) -> NewLines:
    if not table:
        return NewLines.none()
    own = remarks.about_another_table()
    vertices = line_vertices(table, progress.part(0, 0.7), like=grid.lines)
    lines = read_lines(table, vertices, grid.plane, own, progress.part(0.7, 1), like=grid.lines)
    lines = at_level(with_wiring(lines, table, own, like=grid.lines), grid.voltage_kv)
    if not lines.studied.all():
        remarks.warn(
            tr(
                "New lines of another voltage level than {kv} kV, which were left out: {names}.",
                kv=number(grid.voltage_kv),
                names=listing(quoted(lines.names[row]) for row in rows_in(~lines.studied)),
            )
        )
    return NewLines(
        lines=lines,
        failures=read_line_failures(table, lines.circuit_km, settings, own, like=grid.lines),
        deferred=read_deferred(table, lines.circuit_km, own, like=grid.lines),
        variant=_variant_names(table, own),
        replaces=keys(table.find(_REPLACES, own), len(table)),
        open_end=open_flags(table.find(_OPEN, own), len(table), own) == 1,
        switched_start=marked_rows(table, _SWITCHED, own),
        cost=line_costs(
            _own_costs(table, _LINE_EUR, own), table.find(_GROUND, own), lines.km, prices, own
        ),
    )


def read_new_line_data(
    grid: Grid,
    restoration: Restoration,
    table: Table | None,
    new: NewLines,
    remarks: Remarks,
    like: Table | None = None,
) -> LineData:
    """They are read only if the limits are checked, from fields like those of today's lines."""
    if not table or restoration.limits is None:
        unknown = np.full(len(new.lines), np.nan)
        return LineData(r_ohm=unknown, x_ohm=unknown, c_nf=unknown, max_a=unknown)
    voltage_kv = restoration.limits.circuit.nominal_kv
    return read_line_data(
        table, new.lines, voltage_kv, remarks.about_another_table(), like or grid.lines
    )


def _read_switches(
    grid: Grid, table: Table | None, prices: Prices, remarks: Remarks, progress: Progress
) -> NewSwitches:
    if not table:
        return NewSwitches.none()
    own = remarks.about_another_table()
    like = table if grid.switches is None else grid.switches
    switches = read_switches(table, grid.plane, own, progress, like=like)
    return NewSwitches(
        switches=replace(switches, new=np.ones(len(table), dtype=bool)),
        cost=_switch_costs(table, switches, prices, own),
        variant=_variant_names(table, own),
    )


def line_costs(
    given: Floats, ground: Column | None, km: Floats, prices: Prices, remarks: Remarks
) -> Floats:
    """Where no cost is given, the unit price for the line's ground."""
    kind = read_labels(ground, _GROUNDS, remarks) if ground else np.full(len(km), np.nan)
    return _or_usual(given, prices.of_lines(kind, 1000 * km), prices, remarks)


def _switch_costs(table: Table, switches: Switches, prices: Prices, remarks: Remarks) -> Floats:
    """There are unit prices only for disconnectors."""
    remote = switches.remote == 1
    usual = prices.of_disconnectors(remote=remote, sf6=marked_rows(table, _SF6, remarks))
    is_priced = (switches.kind == Kind.DISCONNECTOR) | (remote & np.isnan(switches.kind))
    given = _own_costs(table, SWITCH_EUR, remarks)
    return _or_usual(given, np.where(is_priced, usual, np.nan), prices, remarks)


def _own_costs(table: Table, usual: Usual, remarks: Remarks) -> Floats:
    return read_checked(table, _COST, "€", None, usual, remarks)


def _or_usual(given: Floats, usual: Floats, prices: Prices, remarks: Remarks) -> Floats:
    if prices.are_published and (np.isnan(given) & ~np.isnan(usual)).any():
        remarks.warn(
            tr(
                "Measures without a cost of their own were priced at published Austrian unit costs "
                "of 2025."
            )
        )
    return np.where(np.isnan(given), usual, given)


def _variant_names(table: Table, remarks: Remarks) -> Labels:
    """Without the field, all rows are one variant."""
    if (column := table.find(_VARIANT, remarks)) is None:
        remarks.warn(
            tr(
                "Layer {layer} has no field “variant”, so all of it is variant 1.",
                layer=quoted(table.name),
            )
        )
        return np.full(len(table), "1")
    names = np.array(["" if is_missing(v) else as_text(v).strip() for v in column.values])
    if blank := int((names == "").sum()):
        remarks.warn(
            plural(
                blank,
                "One feature of {layer} was left out for want of a variant.",
                "{Spelled} features of {layer} were left out for want of a variant.",
                layer=quoted(table.name),
            )
        )
    return names
