"""Puts the drawn switches on their sections, and adds those that are assumed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, run_starts, taken
from .drawing import Drawing, Kind
from .joints import Joints

_SAME_M = 0.02  # Closer than this, a drawing does not tell two places apart.


@dataclass(frozen=True)
class Switchgear:
    """All switches, in order along their sections.

    `feature` is the position among the drawn ones, and -1 for an assumed one. `bus` is the one in
    whose bay a switch stands, and -1 out on the line. `head` marks a feeder's own breaker.
    """

    feature: Ints
    section: Ints
    at: Floats
    bus: Ints
    kind: Ints
    open: Bools
    remote: Bools
    head: Bools
    hours: Floats

    def __len__(self) -> int:
        return len(self.feature)


@dataclass(frozen=True)
class Placing:
    """For each drawn switch, its section and the metres along the part; -1 if it was left out."""

    section: Ints
    at: Floats
    ambiguous: Bools


def place(drawing: Drawing, joints: Joints) -> Placing:
    switches, lines, rules = drawing.switches, drawing.lines, drawing.rules
    near = lines.routes.near(switches.xy, max(rules.snap_m, rules.bay_m))
    key = switches.line_keys[near.point]
    on_named = key == lines.keys[lines.routes.line[near.part]]
    near = near[np.where(key == "", near.distance <= rules.snap_m, on_named)]
    least = np.full(len(switches), np.inf)
    np.minimum.at(least, near.point, near.distance)
    near = near[near.distance <= least[near.point] + _SAME_M]

    pair, section = expand(*(np.searchsorted(joints.part, near.part, s) for s in ("left", "right")))
    switch, at, span = near.point[pair], near.at[pair], joints.span[section]
    fits = (span[:, 0] - _SAME_M <= at) & (at <= span[:, 1] + _SAME_M)
    switch, section, at, span = switch[fits], section[fits], at[fits], span[fits]

    # Where just two sections meet without a station, it makes no difference which has the switch.
    side = (span[:, 1] - at < at - span[:, 0]).astype(int)
    bus, count = joints.ends[section, side], len(switches)
    at_bus = np.abs(span[np.arange(len(at)), side] - at) <= rules.snap_m + _SAME_M
    site = flagged(np.r_[joints.station_bus, joints.source_bus], joints.buses)[bus]
    plain = at_bus & ~site & (joints.degree[bus] == 2)
    ambiguous = (np.bincount(switch, minlength=count) > 1) & flagged(switch[~plain], count)
    # A station that lies a little beside its joint is nearer to one line by mere chance.
    on_site = site & (np.hypot(*(switches.xy[switch] - joints.bus_xy[bus]).T) <= _SAME_M)
    unnamed = switches.line_keys[switch] == ""
    ambiguous |= flagged(switch[on_site & unnamed & (joints.degree[bus] > 1)], count)

    chosen, metres = np.full(count, -1), np.full(count, np.nan)
    first = run_starts(switch)
    chosen[switch[first]], metres[switch[first]] = section[first], at[first]
    return Placing(np.where(ambiguous, -1, chosen), metres, ambiguous)


def equip(drawing: Drawing, joints: Joints, placing: Placing) -> Switchgear:
    rules, sections = drawing.rules, len(joints.ends)
    feature = np.flatnonzero(placing.section >= 0)
    section, drawn_at = placing.section[feature], placing.at[feature]
    gaps = np.abs(joints.span[section] - drawn_at[:, None])
    side, in_bay = gaps.argmin(axis=1), gaps.min(axis=1) <= rules.bay_m
    bay = np.where(in_bay, 2 * section + side, -1)
    keep, settings = _replaced(drawing, feature, section, drawn_at, bay)
    feature, section, drawn_at, bay = feature[keep], section[keep], drawn_at[keep], bay[keep]

    bay_bus = joints.ends.ravel()
    from_source = flagged(joints.source_bus, joints.buses)[bay_bus]
    bare = flagged(joints.station_bus, joints.buses)[bay_bus] & ~flagged(
        bay[bay >= 0], 2 * sections
    )
    added = np.flatnonzero(from_source | (bare & rules.assume_bays))
    assumed = np.full((4, len(added)), np.nan)
    assumed[0, from_source[added]] = Kind.BREAKER
    kind, is_open, remote, minutes = np.hstack([settings[:, keep], assumed])
    feature, section = np.r_[feature, np.full(len(added), -1)], np.r_[section, added // 2]
    bay, rank = np.r_[bay, added], np.r_[drawn_at, np.where(added % 2, np.inf, -np.inf)]

    # The breaker nearest to a source is its feeder's own, even if drawn some way out.
    head = np.zeros(len(feature), dtype=bool)
    breakers = np.flatnonzero((kind == Kind.BREAKER) & (feature >= 0))
    for end, sign in ((0, 1), (1, -1)):
        own = breakers[from_source[2 * section[breakers] + end]]
        own = own[bay[own] != 2 * section[own] + 1 - end]
        own = own[np.lexsort((sign * rank[own], section[own]))]
        head[own[run_starts(section[own])]] = True
    head |= (feature < 0) & (kind == Kind.BREAKER)

    kind = np.nan_to_num(kind).astype(np.int64)
    remote = (remote == 1) & (kind != Kind.FUSE)
    usual = np.where(remote, rules.remote_minutes, rules.manual_minutes)
    gear = Switchgear(
        feature,
        section,
        np.where(bay >= 0, joints.span.ravel()[bay], rank),
        np.where(bay >= 0, bay_bus[bay], -1),
        kind,
        is_open == 1,
        remote,
        head & (is_open != 1),
        np.where(np.isnan(minutes), usual, minutes) / 60,
    )
    return taken(gear, np.lexsort((rank, section)))


def _replaced(
    drawing: Drawing, feature: Ints, section: Ints, at: Floats, bay: Ints
) -> tuple[Bools, Floats]:
    """Which switches stay, and their kind, state, control and minutes after inheriting."""
    drawn = drawing.switches
    settings = np.array([drawn.kind, drawn.open, drawn.remote, drawn.minutes])[:, feature]
    keep, new = np.ones(len(feature), dtype=bool), drawn.new[feature]
    for row in np.flatnonzero(new):
        gap = np.abs(at - at[row])
        same_place = (gap <= drawing.rules.snap_m) | ((bay == bay[row]) & (bay >= 0))
        if (there := np.flatnonzero(keep & ~new & (section == section[row]) & same_place)).size:
            keep[old := there[gap[there].argmin()]] = False
            # The old switch's own time goes with its control.
            blank = np.isnan(settings[:, row]) & [True, True, True, np.isnan(settings[2, row])]
            settings[blank, row] = settings[blank, old]
    return keep, settings
