"""The voltages and loadings of the grid in its normal state."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ..electrical_reading import read_electrical, why_no_data
from ..fields import FEEDER
from ..flow.circuit import Circuit
from ..flow.results import FlowResults, flow_results
from ..flow.state import normal_flow
from ..model import Grid
from ..settings import FlowSettings


@dataclass(frozen=True)
class LoadFlowResult(FlowResults):
    remarks: Remarks


def load_flow(
    grid: Grid, settings: FlowSettings = FlowSettings(), *, progress: Progress = SILENT
) -> LoadFlowResult:
    """Calculate the balanced AC load flow at peak load, and hold it to the limits.

    It needs the package power-grid-model.

    Args:
        grid: Its lines have `r_ohm_km`, `x_ohm_km`, `c_nf_km` and `max_i_a`, or a `std_type`. Its
            stations have `peak_kw`, and may have `peak_kvar` or `cos_phi`, and `gen_kw`. Its
            sources have `voltage_kv`, and may have `vm_pu` and `rating_mva`.
        settings: The limits, and how much generation runs.

    Returns:
        `stations`, with `v_pu`; `lines`, with `current_a` and `loading` in percent; `sources`, with
        `s_mva` and `loading`; `feeders`, with their extremes; `totals`, with `lowest_pu`,
        `highest_pu`, `highest_loading`, `violations` and `not_checked`; and `remarks`. Each table
        has a `flow_check`: ok, undervoltage, overvoltage, overloaded, no_solution, no_power or
        not_checked.

    Raises:
        InputError: If no line has an impedance, or the nominal voltage is unknown.

    A load of 8 MW behind 5 + j4 Ω at 25 kV sees less than the 92 % that are allowed:

    >>> line = {"r_ohm_km": [0.5], "x_ohm_km": [0.4], "max_i_a": [300]}
    >>> grid = Grid.from_tables(
    ...     lines={**line, "geometry": [[(0, 0), (10_000, 0)]]},
    ...     stations={"peak_kw": [8000], "peak_kvar": [2000], "geometry": [(10_000, 0)]},
    ...     sources={"voltage_kv": [25], "geometry": [(0, 0)]},
    ... )
    >>> result = load_flow(grid)
    >>> round(result.totals.lowest_pu, 4), result.stations["flow_check"].tolist()
    (0.9154, ['undervoltage'])
    """
    FlowSettings.refuse_other(settings)
    topology = grid.topology
    remarks, of_lines = grid.new_remarks()
    with remarks.kept_on_error():
        data = read_electrical(grid, settings, remarks, of_lines)
        if data is None:
            raise InputError(why_no_data(grid))
        progress(0.3)
        flow = normal_flow(Circuit.of(topology, data), progress.part(0.3, 0.9))
    found = flow_results(flow, settings, remarks)
    stations = found.stations.with_columns({FEEDER: topology.station_feeders()})
    lines = found.lines.with_columns({FEEDER: topology.line_feeders()})
    return LoadFlowResult(
        stations=stations.with_notes(remarks.notes),
        lines=lines.with_notes(of_lines.notes),
        sources=found.sources,
        feeders=found.feeders,
        totals=found.totals,
        profiles=found.profiles,
        settings=settings,
        remarks=remarks,
    )
