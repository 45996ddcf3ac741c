"""Every switching list for the public grids, replayed in pandapower."""

import numpy as np
import pytest
from replay import Replay

from gridrisk.core.grid import FlowSettings, Grid, LimitMode
from gridrisk.core.grid.analyses.checking import read_restoration
from gridrisk.core.grid.analyses.outage import switching_table
from gridrisk.core.grid.events import Event, aftermath_of
from gridrisk.core.remarks import Remarks
from support import frame_of

KINDS = ("lines", "stations", "sources", "switches")
GROUPS = 25


@pytest.mark.parametrize(
    ("name", "is_limited"),
    [("mv_oberrhein", True), ("simbench_rural", True), ("simbench_comm", True), ("france", False)],
)
def test_no_limit_is_broken_and_just_those_have_power_of_whom_we_say_so(shared, name, is_limited):
    """Each single station, and random groups of two to six. `outage` itself would also fail every
    station alone in each run, which would take a quarter of an hour."""
    path = shared / "grids" / name / "grid.gpkg"
    kinds = KINDS[:-1] if name == "france" else KINDS
    frames = {kind: frame_of(f"{path}|layername={kind}") for kind in kinds}
    grid, replay, flow = Grid.from_tables(**frames), Replay(**frames), FlowSettings()
    customers = frames["stations"]["customers"].to_numpy(dtype=float)
    restoration = read_restoration(grid, customers, LimitMode.ENFORCE, flow, Remarks(), Remarks())
    count, rng = len(customers), np.random.default_rng(1)
    groups = [rng.permutation(count) < rng.integers(2, 7) for _ in range(GROUPS)]
    limited = 0
    for failed in [*np.eye(count, dtype=bool), *groups]:
        aftermath = aftermath_of(restoration, Event(failed, np.zeros(len(grid.sources), bool)))
        steps = switching_table(grid, aftermath, np.zeros(count)).rows()
        (powered,) = replay.stages(steps, failed, flow).values()
        assert powered.tolist() == np.isin(aftermath.state, ["restored", "supplied"]).tolist()
        limited += aftermath.restored.plans[0].limited
    assert bool(limited) == is_limited
