"""Puts the drawn switches on their sections, and adds those that are assumed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import (
    Bools,
    Floats,
    Ints,
    expand,
    flagged,
    members_of,
    norms,
    run_starts,
    stacked,
    taken,
)
from .drawing import SAME_M, Drawing, Kind, Switches
from .graph import components, spread
from .joints import Joints


@dataclass(frozen=True)
class Switchgear:
    """All switches, in order along their sections.

    `feature` is the position among the drawn ones, and -1 for an assumed one. `bus` is the one in
    whose bay a switch stands, and -1 out on the line. `head` marks a feeder's own breaker.
    `fails_with` is the bus whose flooding makes it unusable. That is its `bus`, but none for a
    coupler between two sources or stations: if one of them is sound, so is its side of the coupler.
    """

    feature: Ints
    section: Ints
    at: Floats
    bus: Ints
    fails_with: Ints
    kind: Ints
    open: Bools
    remote: Bools
    head: Bools
    hours: Floats

    def __len__(self) -> int:
        return len(self.feature)


@dataclass(frozen=True)
class Placing:
    """For each drawn switch, its section and the metres along the part; -1 if it was left out.

    `wrong_node` marks those whose line has node ids, but not the one that the switch names.
    """

    section: Ints
    at: Floats
    ambiguous: Bools
    wrong_node: Bools


def place(drawing: Drawing, joints: Joints) -> Placing:
    """By their ids where those tell the place, and else by where they are drawn."""
    switches = drawing.switches
    section, at, ambiguous = _by_geometry(drawing, joints)
    switch, bay = _bays_of_named_lines(drawing, joints)
    bus = joints.ends.ravel()[bay]
    named = bus == joints.bus_of(switches.nodes)[switch]
    by_ids = drawing.lines.by_ids[drawing.lines.routes.line[joints.part[bay // 2]]]
    # A line with ids need not be drawn up to its node, where the switch is.
    beside = norms(switches.xy[switch] - joints.bus_xy[bus]) <= drawing.settings.bay_m
    for fits in (beside & by_ids & (section[switch] < 0), named):
        sure = fits & (np.bincount(switch[fits], minlength=len(switches)) == 1)[switch]
        section[switch[sure]] = bay[sure] // 2
        at[switch[sure]] = joints.span.ravel()[bay[sure]]
    section[switches.couplers] = np.flatnonzero(joints.is_coupler)[joints.coupler_of]
    at[switches.couplers] = 0
    section[switches.left_out] = -1
    unmatched = flagged(switch[by_ids], len(switches)) & ~flagged(switch[named], len(switches))
    return Placing(
        section=section,
        at=at,
        ambiguous=ambiguous & (section < 0) & ~switches.left_out,
        wrong_node=unmatched & (switches.nodes != ""),
    )


def source_busbars(joints: Joints, closed: Bools) -> Bools:
    """The buses of the sources, and those that the `closed` sections, all couplers, tie to them."""
    return spread(flagged(joints.source_bus, joints.buses), joints.ends[closed])


def _bays_of_named_lines(drawing: Drawing, joints: Joints) -> tuple[Ints, Ints]:
    """Pairs of a switch and each bay of the line that it names, if the grid has node ids."""
    lines, wanted = drawing.lines, drawing.switches.line_keys
    naming = np.flatnonzero((wanted != "") & bool(len(joints.node_ids)))
    if not len(naming):
        return naming, naming
    keys = lines.keys[lines.routes.line[joints.part[~joints.is_coupler]]]
    number = np.unique(np.r_[keys, wanted[naming]], return_inverse=True)[1]
    pair, bay = members_of(np.repeat(number[: len(keys)], 2), number[len(keys) :])
    return naming[pair], bay


def _by_geometry(drawing: Drawing, joints: Joints) -> tuple[Ints, Floats, Bools]:
    """For each switch its section, the metres along the part, and whether it fits several."""
    switches = drawing.switches
    lines = drawing.lines
    settings = drawing.settings
    near = lines.routes.near(switches.xy, max(settings.snap_m, settings.bay_m))
    key = switches.line_keys[near.point]
    line = lines.routes.line[near.part]
    on_line = (near.distance <= settings.snap_m) & ~lines.sketched[line]
    near = near[np.where(key == "", on_line, key == lines.keys[line])]
    least = np.full(len(switches), np.inf)
    np.minimum.at(least, near.point, near.distance)
    near = near[near.distance <= least[near.point] + SAME_M]

    parts = joints.part[~joints.is_coupler]
    pair, section = expand(*(np.searchsorted(parts, near.part, s) for s in ("left", "right")))
    switch = near.point[pair]
    at = near.at[pair]
    span = joints.span[section]
    fits = (span[:, 0] - SAME_M <= at) & (at <= span[:, 1] + SAME_M)
    switch = switch[fits]
    section = section[fits]
    at = at[fits]
    span = span[fits]

    # Where just two sections meet without a station, it makes no difference which has the switch.
    side = (span[:, 1] - at < at - span[:, 0]).astype(int)
    bus = joints.ends[section, side]
    count = len(switches)
    at_bus = np.abs(span[np.arange(len(at)), side] - at) <= settings.snap_m + SAME_M
    site = flagged(np.r_[joints.station_bus, joints.source_bus], joints.buses)[bus]
    plain = at_bus & ~site & (joints.degree[bus] == 2)
    ambiguous = (np.bincount(switch, minlength=count) > 1) & flagged(switch[~plain], count)
    # A station that lies a little beside its joint is nearer to one line by mere chance.
    on_site = site & (np.hypot(*(switches.xy[switch] - joints.bus_xy[bus]).T) <= SAME_M)
    unnamed = switches.line_keys[switch] == ""
    ambiguous |= flagged(switch[on_site & unnamed & (joints.degree[bus] > 1)], count)

    chosen = np.full(count, -1)
    metres = np.full(count, np.nan)
    first = run_starts(switch)
    chosen[switch[first]], metres[switch[first]] = section[first], at[first]
    return np.where(ambiguous, -1, chosen), metres, ambiguous


def equip(drawing: Drawing, joints: Joints, placing: Placing) -> Switchgear:
    """A section has a bay at each end: those of section `s` are numbered `2s` and `2s + 1`."""
    settings = drawing.settings
    bay_bus = joints.ends.ravel()
    feature = np.flatnonzero(placing.section >= 0)
    section, at = placing.section[feature], placing.at[feature]
    gaps = np.abs(joints.span[section] - at[:, None])
    in_bay = gaps.min(axis=1) <= settings.bay_m
    bay = np.where(in_bay, 2 * section + gaps.argmin(axis=1), -1)
    # A coupler stands in the source or station that it has at an end, and else at its first node.
    is_coupler = joints.is_coupler[section]
    is_source = flagged(joints.source_bus, joints.buses)
    is_station = flagged(joints.station_bus, joints.buses)
    weight = (2 * is_source + is_station)[joints.ends[section[is_coupler]]]
    bay[is_coupler] = 2 * section[is_coupler] + weight.argmax(axis=1)
    drawn = taken(drawing.switches, feature)
    stays = _replace_old(drawn, section, at, bay, settings.snap_m)
    closed = stays & is_coupler & (drawn.open != 1)
    busbar = source_busbars(joints, flagged(section[closed], len(joints.ends)))
    unbroken = section[closed & (drawn.kind != Kind.BREAKER)]

    # Each bay of a source gets a breaker, and each bare bay of a station perhaps a disconnector.
    of_line = np.repeat(~joints.is_coupler, 2)
    of_source = (busbar & ~_behind_own_breaker(joints, unbroken))[bay_bus] & of_line
    of_station = (is_station & ~busbar)[bay_bus] & of_line
    bare = of_station & ~flagged(bay[stays & in_bay], len(bay_bus))
    assumed_bay = np.flatnonzero(of_source | bare if settings.assume_bays else of_source)
    assumed = replace(
        Switches.at(np.full((len(assumed_bay), 2), np.nan)),
        kind=np.where(of_source[assumed_bay], Kind.BREAKER, np.nan),
    )
    switches = stacked(taken(drawn, stays), assumed)
    feature = np.r_[feature[stays], np.full(len(assumed), -1)]
    section = np.r_[section[stays], assumed_bay // 2]
    bay = np.r_[bay[stays], assumed_bay]
    # Along its section, an assumed switch comes before or after all that are drawn.
    rank = np.r_[at[stays], np.where(assumed_bay % 2, np.inf, -np.inf)]

    # The breaker nearest to a source is its feeder's own, even if drawn some way out.
    head = (feature < 0) & (switches.kind == Kind.BREAKER)
    breakers = np.flatnonzero((feature >= 0) & (switches.kind == Kind.BREAKER))
    for end, from_that_end in ((0, rank), (1, -rank)):
        own = breakers[of_source[2 * section[breakers] + end]]
        own = own[bay[own] != 2 * section[own] + 1 - end]
        own = own[np.lexsort((from_that_end[own], section[own]))]
        head[own[run_starts(section[own])]] = True
    # So is a coupler right at a source, and a breaker among its busbar sections.
    ends = joints.ends[section]
    among_busbars = busbar[ends].all(axis=1) & (switches.kind == Kind.BREAKER)
    head |= joints.is_coupler[section] & (is_source[ends].any(axis=1) | among_busbars)

    kind = np.nan_to_num(switches.kind, nan=Kind.DISCONNECTOR).astype(np.int64)
    remote = (switches.remote == 1) & (kind != Kind.FUSE)
    usual_minutes = np.where(remote, settings.remote_minutes, settings.manual_minutes)
    between_sites = joints.is_coupler[section] & (is_source | is_station)[ends].all(axis=1)
    gear = Switchgear(
        feature=feature,
        section=section,
        at=np.where(bay >= 0, joints.span.ravel()[bay], rank),
        bus=np.where(bay >= 0, bay_bus[bay], -1),
        fails_with=np.where((bay >= 0) & ~between_sites, bay_bus[bay], -1),
        kind=kind,
        open=switches.open == 1,
        remote=remote,
        head=head & (switches.open != 1),
        hours=np.where(np.isnan(switches.minutes), usual_minutes, switches.minutes) / 60,
    )
    return taken(gear, np.lexsort((rank, section)))


def _behind_own_breaker(joints: Joints, unbroken: Ints) -> Bools:
    """The buses from which just one line leaves, and no source is reached without a breaker.

    They are that line's bay, drawn switch by switch. `unbroken` are the sections of the closed
    couplers that are no breakers.
    """
    group = components(joints.buses, joints.ends[unbroken])
    lines = np.bincount(group[joints.ends[~joints.is_coupler].ravel()], minlength=joints.buses)
    sites = group[np.r_[joints.source_bus, joints.station_bus]]
    return ((lines == 1) & ~flagged(sites, joints.buses))[group]


def _replace_old(switches: Switches, section: Ints, at: Floats, bay: Ints, snap_m: float) -> Bools:
    """Which switches stay. A new one inherits, in place, what it lacks from the one it replaces."""
    stays = np.ones(len(switches), dtype=bool)
    for new in np.flatnonzero(switches.new):
        gap = np.abs(at - at[new])
        same_place = (gap <= snap_m) | ((bay == bay[new]) & (bay >= 0))
        there = np.flatnonzero(stays & ~switches.new & (section == section[new]) & same_place)
        if not len(there):
            continue
        old = there[gap[there].argmin()]
        stays[old] = False
        inherited = [switches.kind, switches.open, switches.remote]
        if np.isnan(switches.remote[new]):  # The old switch's own time goes with its control.
            inherited.append(switches.minutes)
        for values in inherited:
            if np.isnan(values[new]):
                values[new] = values[old]
    return stays
