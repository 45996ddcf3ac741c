"""Leaves out what is not studied: other voltage levels, and lines that are out of service."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged, pair_keys
from ..errors import InputError
from ..i18n import listing, number, plural, tr
from ..remarks import Remarks
from .courses import with_courses
from .drawing import SAME_M, Drawing, Lines, Sites, Use
from .graph import spread, touching
from .joints import join
from .nodes import Nodes

_SAME_LEVEL = 1.12  # 10.5 and 11 kV are the level of 10 kV, but 30 kV is not that of 25.
_MEDIUM_KV = (1.0, 60.0)


def one_level(
    drawing: Drawing, *, of_stations: Remarks, of_lines: Remarks, of_switches: Remarks
) -> Drawing:
    """Marks the lines, sources, stations and switches that are left out, and counts them."""
    level = _level(drawing, of_stations)
    sources = _sources_at(drawing.sources, level, of_stations)
    drawing = replace(drawing, sources=sources, voltage_kv=level)
    lines = at_level(_with_strays_mended(drawing, of_lines), level)
    drawing = replace(drawing, lines=lines)
    if lines.studied.all() and not sources.other_level.any():
        return drawing
    if not lines.studied.any():
        raise InputError(tr("Every line is out of service. Check the field that says so."))
    nodes = Nodes.of(drawing)
    foreign = _foreign_nodes(drawing, nodes)
    stations = replace(drawing.stations, other_level=_foreign_stations(drawing, nodes, foreign))
    left_out = _on_lines_left_out(drawing, of_switches) | foreign[nodes.of_switches].any(axis=1)
    drawing = replace(
        drawing, stations=stations, switches=replace(drawing.switches, left_out=left_out)
    )
    _remark(drawing, of_stations, of_lines)
    return drawing


def at_level(lines: Lines, level_kv: float) -> Lines:
    """A line of unknown voltage stays."""
    other = lines.studied & _differs(lines.voltage_kv, level_kv)
    return replace(lines, use=np.where(other, Use.OTHER_LEVEL, lines.use))


def _differs(kv: Floats, level_kv: float) -> Bools:
    """False where either is unknown."""
    return (kv > level_kv * _SAME_LEVEL) | (kv < level_kv / _SAME_LEVEL)


def _known(kv: Floats) -> Floats:
    return kv[~np.isnan(kv)]


def _level(drawing: Drawing, remarks: Remarks) -> float:
    """The one that was chosen, else the sources', else that of the lines which leave them."""
    lines = drawing.lines
    of_lines = _known(lines.voltage_kv[lines.studied])
    of_sources = np.unique(_known(drawing.sources.voltage_kv))
    if (chosen := drawing.settings.voltage_kv) is not None:
        if len(of_lines) == lines.studied.sum() > 0 and _differs(of_lines, chosen).all():
            raise InputError(
                tr(
                    "No line in service has {kv} kV. Choose one of these voltage levels: {levels}.",
                    kv=number(chosen),
                    levels=_listed(of_lines),
                )
            )
        return chosen
    if not len(of_lines):
        # Nothing tells which lines belong to which of several levels, so all stay.
        is_one = len(of_sources) and not _differs(of_sources, of_sources[0]).any()
        return float(of_sources[0]) if is_one else math.nan

    levels = _likely_levels(drawing, of_lines, of_sources)
    if not len(levels):
        remarks.warn(
            tr(
                "Only low-voltage lines have a voltage, so the level to study is unknown and they "
                "were not left out. Set “Voltage level to study”."
            )
        )
        return math.nan
    level = max(
        levels.tolist(),
        key=lambda kv: (_is_medium(kv), np.sum(~_differs(of_lines, kv)), np.sum(of_lines == kv)),
    )
    if _differs(levels, level).any():
        remarks.warn(
            tr(
                "The sources feed several voltage levels: {levels}. One is studied at a time, here "
                "{kv} kV. For another, set “Voltage level to study”.",
                levels=_listed(levels),
                kv=number(level),
            )
        )
    return level


def _likely_levels(drawing: Drawing, of_lines: Floats, of_sources: Floats) -> Floats:
    """From the known voltages. A line without one may well be of the sources' level."""
    levels = np.array([kv for kv in of_sources if not _differs(of_lines, kv).all()])
    some_unknown = len(of_lines) < drawing.lines.studied.sum()
    if some_unknown and not len(levels):
        levels = of_sources[_is_medium(of_sources)]
    if len(levels):
        return levels
    levels = np.unique(of_lines[of_lines > _MEDIUM_KV[0]] if some_unknown else of_lines)
    if len(levels) < 2:
        return levels
    at_sources = np.isin(levels, _voltages_at_sources(drawing))
    return levels[at_sources] if at_sources.any() else levels


def _is_medium(kv: Floats | float) -> Bools:
    return np.logical_and(kv > _MEDIUM_KV[0], kv <= _MEDIUM_KV[1])


def _voltages_at_sources(drawing: Drawing) -> Floats:
    """Those of the lines that end at a source or at a busbar section coupled to one."""
    drawing = with_courses(drawing)
    if not len(drawing.lines.routes):
        return np.empty(0)
    joints = join(drawing)
    busbar = spread(flagged(joints.source_bus, joints.buses), joints.ends[joints.is_coupler])
    parts = joints.part[touching(busbar, joints.ends) & ~joints.is_coupler]
    return drawing.lines.voltage_kv[drawing.lines.routes.line[parts]]


def _sources_at(sources: Sites, level_kv: float, remarks: Remarks) -> Sites:
    """If no source is of that level, their field tells the upper side of their transformers."""
    other = _differs(sources.voltage_kv, level_kv)
    if not other.all():
        return replace(sources, other_level=other)
    remarks.warn(
        tr(
            "No source has {kv} kV, but {levels}. They were taken to feed the lines of {kv} kV "
            "that end at them.",
            kv=number(level_kv),
            levels=_listed(sources.voltage_kv),
        )
    )
    return replace(sources, voltage_kv=np.full(len(sources), level_kv))


def _with_strays_mended(drawing: Drawing, remarks: Remarks) -> Lines:
    """Gives the studied voltage to a line of another medium voltage in the midst of that level.

    No source feeds its level and no transformer is known, so its voltage is a slip, or the one
    that the cable is rated for. Left out, it would cut the feeder in two.
    """
    lines, level = drawing.lines, drawing.voltage_kv
    if drawing.settings.voltage_kv is not None or not _is_medium(level):
        return lines
    odd = lines.studied & _is_medium(lines.voltage_kv) & _differs(lines.voltage_kv, level)
    for kv in np.unique(_known(drawing.sources.voltage_kv)).tolist():
        odd &= _differs(lines.voltage_kv, kv)
    if not odd.any():
        return lines
    stray = _in_the_midst(drawing, odd)
    remarks.note(
        stray,
        tr(
            "Its voltage differs, but both its ends lie on the level of {kv} kV, so it was taken "
            "to be of that level.",
            kv=number(level),
        ),
    )
    if stray.any():
        remarks.warn(
            plural(
                int(stray.sum()),
                "One line of {levels} has both ends on the level of {kv} kV, and was taken to be "
                "of that level. If that is wrong, set “Voltage level to study”.",
                "{Spelled} lines of {levels} have both ends on the level of {kv} kV, and were "
                "taken to be of that level. If that is wrong, set “Voltage level to study”.",
                levels=_listed(lines.voltage_kv[stray]),
                kv=number(level),
            )
        )
    return replace(lines, voltage_kv=np.where(stray, level, lines.voltage_kv))


def _in_the_midst(drawing: Drawing, odd: Bools) -> Bools:
    """The odd lines whose every end meets the studied level, but not at sources alone."""
    own = at_level(drawing.lines, drawing.voltage_kv)
    both = replace(own, use=np.where(odd, Use.STUDIED, own.use))
    without = replace(drawing.switches, left_out=np.ones(len(drawing.switches), dtype=bool))
    drawing = with_courses(replace(drawing, lines=both, switches=without))
    if not len(drawing.lines.routes):
        return np.zeros(len(odd), dtype=bool)
    joints = join(drawing)
    line = drawing.lines.routes.line[joints.part[~joints.is_coupler]]
    ends = joints.ends[~joints.is_coupler]
    at_source = flagged(joints.source_bus[~drawing.sources.other_level], joints.buses)
    on_level = flagged(ends[~odd[line]].ravel(), joints.buses) | at_source

    keys = pair_keys(np.repeat(line, 2), ends.ravel(), joints.buses)
    keys, sections = np.unique(keys, return_counts=True)
    line_of_tip, tip = np.divmod(keys[sections == 1], joints.buses)
    leaves_the_level = flagged(line_of_tip[~on_level[tip]], len(odd))
    return odd & flagged(line_of_tip[~at_source[tip]], len(odd)) & ~leaves_the_level


def _foreign_nodes(drawing: Drawing, nodes: Nodes) -> Bools:
    """The nodes that belong to other levels alone, and a last False for what names no node."""
    lines, sources = drawing.lines, drawing.sources
    coupled = nodes.of_switches[drawing.switches.couplers]

    def reached(*named: Ints) -> Bools:
        start = flagged(np.concatenate([own.ravel() for own in named]), len(nodes) + 1)
        return np.r_[spread(start, coupled)[:-1], False]

    other_stations = _differs(drawing.stations.voltage_kv, drawing.voltage_kv)
    foreign = reached(
        nodes.of_lines[lines.use == Use.OTHER_LEVEL],
        nodes.of_sources[sources.other_level],
        nodes.of_stations[other_stations],
    )
    own_lines = ~_differs(lines.voltage_kv, drawing.voltage_kv)
    return foreign & ~reached(nodes.of_lines[own_lines], nodes.of_sources[~sources.other_level])


def _foreign_stations(drawing: Drawing, nodes: Nodes, foreign: Bools) -> Bools:
    """Those that belong to another level, and that nothing of this one reaches."""
    lines = drawing.lines
    without = replace(drawing.switches, left_out=np.ones(len(drawing.switches), dtype=bool))

    def joined_to(use: Use) -> Bools:
        only = replace(lines, use=np.where(lines.use == use, Use.STUDIED, Use.OTHER_LEVEL))
        own = with_courses(replace(drawing, lines=only, switches=without))
        if not len(own.lines.routes):
            return np.zeros(len(drawing.stations), dtype=bool)
        joints = join(own)
        return ((joints.degree > 0) | flagged(joints.source_bus, joints.buses))[joints.station_bus]

    of_others = foreign[nodes.of_stations]
    unnamed = nodes.of_stations < 0
    if not (lines.use == Use.OTHER_LEVEL).any() or (lines.by_ids.all() and not unnamed.any()):
        return of_others
    return (of_others | (unnamed & joined_to(Use.OTHER_LEVEL))) & ~joined_to(Use.STUDIED)


def _on_lines_left_out(drawing: Drawing, remarks: Remarks) -> Bools:
    """The switches that name such a line, or that lie nearer to one than to any other."""
    lines, switches = drawing.lines, drawing.switches
    keys = switches.line_keys
    named = np.isin(keys, lines.keys[~lines.studied]) & ~np.isin(keys, lines.keys[lines.studied])
    near = lines.routes.near(switches.xy, drawing.settings.snap_m)
    least = np.full((len(Use), len(switches)), np.inf)
    np.minimum.at(least, (lines.use[lines.routes.line[near.part]], near.point), near.distance)
    own_m, other_m = least[Use.STUDIED], least[Use.STUDIED + 1 :].min(axis=0)
    by_place = (keys == "") & (switches.couples == "").any(axis=1)
    nearer = by_place & (other_m + SAME_M < own_m)
    remarks.note(
        by_place & ~nearer & (other_m < own_m + SAME_M),
        tr(
            "A line that is left out lies here too, but the switch was put on the one that is "
            "studied. Give it its line's id."
        ),
    )
    return named | nearer


def remark_out_of_service(lines: Lines, of_lines: Remarks) -> None:
    dead = lines.use == Use.OUT_OF_SERVICE
    of_lines.note(dead, tr("Out of service, so left out."))
    if dead.any():
        of_lines.inform(
            plural(
                int(dead.sum()),
                "One line is out of service, and left out.",
                "{Spelled} lines are out of service, and left out.",
            )
        )


def _remark(drawing: Drawing, of_stations: Remarks, of_lines: Remarks) -> None:
    lines = drawing.lines
    remark_out_of_service(lines, of_lines)
    other = lines.use == Use.OTHER_LEVEL
    if not other.any() and not drawing.sources.other_level.any():
        return
    level = number(drawing.voltage_kv)
    text = tr("Not of the voltage level of {kv} kV, so left out.", kv=level)
    of_lines.note(other, text)
    of_stations.note(drawing.stations.other_level, text)
    of_lines.note(
        lines.studied & np.isnan(lines.voltage_kv),
        tr("The voltage is unknown, and was taken to be {kv} kV.", kv=level),
    )
    of_lines.warn(
        tr(
            "The level of {kv} kV is studied. Left out for belonging to others ({levels}): lines "
            "{lines}, stations {stations}, sources {sources}.",
            kv=level,
            levels=_listed(
                np.r_[
                    lines.voltage_kv[other], drawing.sources.voltage_kv[drawing.sources.other_level]
                ]
            ),
            lines=int(other.sum()),
            stations=int(drawing.stations.other_level.sum()),
            sources=int(drawing.sources.other_level.sum()),
        )
    )


def _listed(kv: Floats) -> str:
    return listing(f"{number(own)} kV" for own in np.unique(kv).tolist())
