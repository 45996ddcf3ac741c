"""The states of load in which an event may find the grid, such as a winter and a summer day."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, flagged
from ..errors import InputError
from ..grid import Grid
from ..grid.analyses.checking import read_restoration
from ..grid.analyses.load_cases import read_load_cases, year_of
from ..grid.electrical_reading import why_no_data
from ..grid.loads import read_loads
from ..grid.meshes import meshed_segments
from ..grid.overloads import OverloadCascade
from ..grid.restoring.restoration import GridLimits, Restoration
from ..grid.settings import LimitMode
from ..i18n import plural, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.frames import TableLike
from .settings import HazardSettings


@dataclass(frozen=True)
class Snapshot:
    """One state of load. The amounts are by station.

    Attributes:
        weight: The chance that an event finds the grid in it.
        restoration: With the limits at these loads, if the switching is checked or held to them.
        cascade: None unless one was asked for.
    """

    weight: float
    load_kw: Floats
    generation_kw: Floats
    restoration: Restoration
    cascade: OverloadCascade | None

    @property
    def has_indirect_losses(self) -> bool:
        """Whether more can be lost in it than connectivity says."""
        return self.cascade is not None or self.restoration.enforces


@dataclass(frozen=True)
class OperatingStates:
    """How the grid runs when an event strikes.

    Attributes:
        meshed: The segments of the feeders with a closed ring.
        unknown_stations: Those whose indirect losses are unknown for want of electrical data.
        unknown_lines: Those of which it is so unknown how often they are overloaded.
    """

    snapshots: list[Snapshot]
    meshed: Bools
    unknown_stations: Bools
    unknown_lines: Bools

    @property
    def has_cascade(self) -> bool:
        return self.snapshots[0].cascade is not None

    @property
    def has_indirect_losses(self) -> bool:
        return self.snapshots[0].has_indirect_losses


@dataclass(frozen=True)
class Supplied:
    """By station: the customers, the mean load, and all that it can feed in."""

    customers: Floats
    load_kw: Floats
    generation_kw: Floats


def read_operating_states(
    grid: Grid,
    supplied: Supplied,
    load_cases: TableLike | None,
    settings: HazardSettings,
    remarks: Remarks,
    of_lines: Remarks,
    progress: Progress,
) -> OperatingStates:
    """Without load cases there is one snapshot: the peak for the flow, the mean for the losses."""
    meshed = meshed_segments(grid.topology)
    has_cascade = settings.cascade and bool(meshed.any())
    if settings.cascade and not has_cascade:
        remarks.warn(
            tr(
                "The grid has no closed ring, so no cascade can run in it. For radial grids, "
                "choose “Switch only within the limits”."
            )
        )
    # A cascade needs the electrical data and the package, whatever becomes of the switching.
    mode = LimitMode.ENFORCE if has_cascade else settings.limit_mode
    at_peak = read_restoration(
        grid,
        supplied.customers,
        mode,
        settings.flow,
        remarks,
        of_lines,
        progress,
        has_cases=load_cases is not None,
    )
    if has_cascade and at_peak.limits is None:
        raise InputError(f"{tr('A cascade needs a load flow.')} {why_no_data(grid)}")

    states = _states_of_load(grid, supplied, at_peak, load_cases, remarks)
    limits = [own.restoration.limits for own in states if own.restoration.limits is not None]
    if has_cascade:
        _warn_of_early_trips(limits, meshed, settings.trip_percent, remarks)
        states = [_with_cascade(own, supplied, meshed, settings) for own in states]
    lacking = np.zeros(len(meshed), dtype=bool)
    for own in limits:
        lacking |= own.normal.lacking | own.normal.unsolved
    unknown_lines = np.zeros(len(grid.lines), dtype=bool)
    if has_cascade:
        unknown_lines = _lines_without_cascade(limits[0], meshed, lacking, remarks)
    if settings.limit_mode is not LimitMode.ENFORCE:
        lacking &= meshed
    return OperatingStates(
        snapshots=states,
        meshed=meshed,
        unknown_stations=lacking[grid.topology.station_segment],
        unknown_lines=unknown_lines,
    )


def _states_of_load(
    grid: Grid,
    supplied: Supplied,
    at_peak: Restoration,
    load_cases: TableLike | None,
    remarks: Remarks,
) -> list[Snapshot]:
    only = Snapshot(
        weight=1.0,
        load_kw=supplied.load_kw,
        generation_kw=supplied.generation_kw,
        restoration=at_peak,
        cascade=None,
    )
    if not (cases := read_load_cases(grid, load_cases, remarks)):
        return [only]
    year = year_of(cases, read_loads(grid.stations, Remarks()), at_peak, None, remarks)
    return [
        replace(
            only,
            weight=case.weight,
            load_kw=state.loads.mean_kw,
            generation_kw=case.generation * supplied.generation_kw,
            restoration=state.restoration,
        )
        for case, state in zip(cases, year.states)
    ]


def _with_cascade(
    snapshot: Snapshot, supplied: Supplied, meshed: Bools, settings: HazardSettings
) -> Snapshot:
    """The switching after the cascade keeps to the limits only if the settings say so."""
    if (limits := snapshot.restoration.limits) is None:
        return snapshot
    mode = settings.limit_mode
    of_switching = replace(limits, enforced=mode is LimitMode.ENFORCE)
    return replace(
        snapshot,
        cascade=OverloadCascade(limits, meshed, settings.trip_percent),
        restoration=Restoration(
            limits.circuit.topology,
            supplied.customers,
            None if mode is LimitMode.OFF else of_switching,
        ),
    )


def _warn_of_early_trips(
    each: list[GridLimits], meshed: Bools, trip_percent: float, remarks: Remarks
) -> None:
    topology = each[0].circuit.topology
    beyond = np.any([own.normal.line_loading > trip_percent for own in each], axis=0)
    if count := int(np.sum(beyond & (topology.line_share(meshed) > 0))):
        remarks.warn(
            plural(
                count,
                "One line is beyond the trip threshold even without a fault, and trips as soon as "
                "its current rises. Check its rating and the loads.",
                "{Spelled} lines are beyond the trip threshold even without a fault, and trip as "
                "soon as their current rises. Check their ratings and the loads.",
            )
        )


def _lines_without_cascade(
    limits: GridLimits, meshed: Bools, lacking: Bools, remarks: Remarks
) -> Bools:
    """Those in meshes that lack data, and those in any mesh that have no rating."""
    circuit = limits.circuit
    topology, branches = circuit.topology, circuit.branches
    if not (meshed & ~lacking).any():
        raise InputError(
            tr(
                "No mesh has a load flow in its normal state, so no cascade can be calculated. "
                "“Load flow” shows which impedances or loads are lacking or wrong."
            )
        )
    left_out = (meshed & lacking)[topology.station_segment]
    remarks.note(left_out, tr("Its mesh has no load flow, so no cascade was calculated there."))
    if (meshed & lacking).any():
        remarks.warn(
            tr(
                "Some meshes have no load flow in their normal state, so no cascade was "
                "calculated there, and the losses may be too low. “Load flow” shows which "
                "impedances or loads are lacking or wrong."
            )
        )
    unknown = meshed[branches.segment] & (lacking[branches.segment] | np.isnan(branches.max_a))
    return flagged(branches.line[unknown], len(topology.drawing.lines))
