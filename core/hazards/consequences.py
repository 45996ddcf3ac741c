"""What the failures of each event do to the grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..grid.draws import Blackouts, EventFaults
from ..grid.overloads import CascadeEnd, OverloadCascade
from ..grid.restoring.planner import Plan
from ..grid.restoring.restoration import Restoration
from ..grid.source_sites import SourceSites
from ..progress import SILENT, Progress
from .elements import Elements, Role
from .snapshots import Snapshot
from .system import System


@dataclass(frozen=True)
class Tripped:
    """What a cascade switches off. The masks have a row for each case.

    Attributes:
        overloaded: The lines that trip by overload.
        mistripped: The lines that trip by a hidden failure.
        sources: Those that trip by overload.
        unstable: The stations that go dark because the flow has no solution.
    """

    overloaded: Bools
    mistripped: Bools
    sources: Bools
    unstable: Bools

    @property
    def lines(self) -> Bools:
        return self.overloaded | self.mistripped


@dataclass(frozen=True)
class States:
    """Masks with a row for each case, which is a set of failed elements.

    Attributes:
        failed: The assets of each kind that have failed, if only in their transformer.
        transformers: The stations whose transformer has failed.
        stations_cut: The stations that are intact, and yet without power.
        lines_cut: The same of the lines.
        dark: The stations that have lost power for either reason.
        indirect: Those of them that would have power but for the cascade or the limits.
        tripped: Nothing without a cascade.
    """

    failed: dict[Role, Bools]
    transformers: Bools
    stations_cut: Bools
    lines_cut: Bools
    dark: Bools
    indirect: Bools
    tripped: Tripped


class _Struck:
    """Some cases, as pairs of a case and one of its failed elements."""

    def __init__(self, system: System, elements: Elements, cases: Sequence[Ints]) -> None:
        self._system = system
        self._elements = elements
        self._count = len(cases)
        self._case = np.repeat(np.arange(len(cases)), [len(own) for own in cases])
        self._element = np.concatenate(cases)
        self._role = elements.role[self._element]
        self.is_transformer = elements.is_transformer[self._element]

    def none_of(self, role: Role) -> Bools:
        return np.zeros((self._count, self._system.count(role)), dtype=bool)

    def assets(self, role: Role, among: Bools | bool = True) -> Bools:
        """A row for each case. `among` chooses some of the pairs."""
        own = (self._role == role) & among
        mask = self.none_of(role)
        mask[self._case[own], self._elements.row[self._element[own]]] = True
        return mask

    def segments(self, role: Role) -> tuple[Ints, Ints]:
        """The case and the segment of each failed element of lines, or of their protection."""
        own = self._role == role
        return self._case[own], self._elements.segment[self._element[own]]

    @cached_property
    def lost_infeed(self) -> Floats:
        """By case and source, the share of its transformers that is out; 1 if it has failed."""
        own = (self._role == Role.SOURCE) & self.is_transformer
        failed = np.zeros((self._count, self._system.count(Role.SOURCE)))
        np.add.at(failed, (self._case[own], self._elements.row[self._element[own]]), 1)
        share = failed / np.maximum(self._system.source_transformers, 1)
        return np.where(self.assets(Role.SOURCE, ~self.is_transformer), 1, share)

    def lines_tripped_in(self, segments: Bools) -> Bools:
        """Those with a hidden failure in one of each case's segments."""
        in_them = segments[self._case, self._elements.segment[self._element]]
        return self.assets(Role.RELAY, in_them)


class Response:
    """How a system responds, in one state of load, when some of these elements fail."""

    def __init__(self, system: System, elements: Elements, snapshot: Snapshot) -> None:
        self._system = system
        self._elements = elements
        self._snapshot = snapshot
        self._topology = topology = system.grid.topology
        self._line_segment = topology.main_segments()
        self._sites = SourceSites(topology)
        self._by_connectivity = Blackouts(Restoration(topology), system.damage)
        network = snapshot.cascade.network if snapshot.cascade else None
        self._by_load_flow = Blackouts(snapshot.restoration, system.damage, network)

    def states(self, cases: Sequence[Ints], progress: Progress = SILENT) -> States:
        """Once a cascade has ended, and all switching is done."""
        topology = self._topology
        struck = _Struck(self._system, self._elements, cases)
        failed = {role: struck.assets(role) for role in Role}
        faults = self._faults(struck)
        dead_segments = self._by_connectivity.dark_segments(faults)
        no_lines = struck.none_of(Role.LINE)
        tripped = Tripped(
            overloaded=no_lines,
            mistripped=no_lines,
            sources=struck.none_of(Role.SOURCE),
            unstable=struck.none_of(Role.STATION),
        )
        if self._snapshot.has_indirect_losses:
            faults = self._for_load_flow(struck, faults)
        if (cascade := self._snapshot.cascade) is not None:
            end = self._cascade_end(cascade, struck, faults, progress.part(0, 0.7))
            faults, progress = end.faults, progress.part(0.7, 1)
            tripped = Tripped(
                overloaded=end.lines,
                mistripped=struck.lines_tripped_in(end.mistripped),
                sources=end.sources,
                unstable=end.unstable[:, topology.station_segment] & ~failed[Role.STATION],
            )
        indirect = struck.none_of(Role.STATION)
        if self._snapshot.has_indirect_losses:
            directly_dead = dead_segments
            dead_segments = self._by_load_flow.dark_segments(faults, progress)
            indirect = (dead_segments & ~directly_dead)[:, topology.station_segment]
        stations_cut = dead_segments[:, topology.station_segment] & ~failed[Role.STATION]
        return States(
            failed=failed,
            transformers=struck.assets(Role.STATION, struck.is_transformer),
            stations_cut=stations_cut,
            lines_cut=dead_segments[:, self._line_segment] & ~failed[Role.LINE],
            dark=stations_cut | (failed[Role.STATION] & topology.station_supplied),
            indirect=indirect & stations_cut,
            tripped=tripped,
        )

    def plans(self, cases: Sequence[Ints], progress: Progress) -> list[Plan]:
        """Each case's switching, with the verdict of the limits on it."""
        struck = _Struck(self._system, self._elements, cases)
        faults = self._for_load_flow(struck, self._faults(struck))
        if (cascade := self._snapshot.cascade) is not None:
            faults = self._cascade_end(cascade, struck, faults, progress.part(0, 0.3)).faults
        return self._by_load_flow.plans(faults, progress.part(0.3, 1))

    def _faults(self, struck: _Struck) -> EventFaults:
        """As connectivity sees them."""
        case, segment = struck.segments(Role.LINE)
        unfed_case, source = np.nonzero(self._sites.without_infeed(struck.lost_infeed))
        return self._by_connectivity.faults(
            stations=struck.assets(Role.STATION, ~struck.is_transformer),
            segments=(np.r_[case, unfed_case], np.r_[segment, self._sites.segment[source]]),
            sources=struck.assets(Role.SOURCE, ~struck.is_transformer),
        )

    def _for_load_flow(self, struck: _Struck, faults: EventFaults) -> EventFaults:
        """With the loads, the generation and the transformers that the cases take away."""
        snapshot, sites, lost = self._snapshot, self._sites, struck.lost_infeed
        limits = snapshot.cascade.limits if snapshot.cascade else snapshot.restoration.limits
        if limits is None:
            return faults
        segments = faults.segments.copy()
        if snapshot.has_indirect_losses:
            case, source = np.nonzero(sites.too_weak(lost, segments[:, sites.segment], limits))
            segments[case, sites.segment[source]] = True
        has_power = ~segments[:, self._topology.station_segment]
        return replace(
            faults,
            segments=segments,
            unloaded=struck.assets(Role.STATION) & has_power,
            stopped=struck.assets(Role.PLANT) & has_power,
            source_mva=sites.ratings_mva(lost, segments[:, sites.segment], limits),
        )

    def _cascade_end(
        self, cascade: OverloadCascade, struck: _Struck, faults: EventFaults, progress: Progress
    ) -> CascadeEnd:
        mistripping = np.zeros_like(faults.segments)
        mistripping[struck.segments(Role.RELAY)] = True
        return cascade.run(faults, mistripping & cascade.calculated, progress)
