"""What all analyses that switch share: getting the limits, and saying what came of them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, MissingPackageError
from ...i18n import plural, quoted, tr
from ...optional import POWER_GRID_MODEL, require
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.fields import ResultField
from .. import limit_fields
from ..caveats import no_load_flow
from ..checks import Checks, worst_status
from ..criteria import contributions
from ..electrical import Electrical
from ..electrical_reading import read_electrical, why_no_data
from ..flow.circuit import Circuit
from ..flow.limits import Breach
from ..flow_fields import NOT_CHECKED, OVERLOADED, OVERVOLTAGE, UNDERVOLTAGE
from ..limit_fields import LIMITED, VIOLATED
from ..loads import Loads
from ..model import Grid
from ..restoring.restoration import GridLimits, Restoration
from ..settings import FlowSettings, LimitMode
from ..yearly import YearlyFigures


@dataclass(frozen=True)
class YearlyLimits:
    """What the limits come to in an average year.

    Attributes:
        status: The worst of all faults: ok, not_checked, limited or violated. A normal state that
            breaks a limit counts as violated.
        violated: After the faults of so many lines, the switching breaks a limit.
        limited: After those of so many, a limit keeps something off.
        not_checked: For so many it is unknown.
        mwh: The part of the energy not supplied that is due to the limits; NaN unless enforced.
        saidi: The same of SAIDI, in minutes.
    """

    status: str
    violated: int
    limited: int
    not_checked: int
    mwh: float
    saidi: float


def read_restoration(
    grid: Grid,
    customers: Floats,
    mode: LimitMode,
    flow: FlowSettings,
    of_stations: Remarks,
    of_lines: Remarks,
    progress: Progress = SILENT,
    *,
    has_cases: bool = False,
) -> Restoration:
    """Without electrical data it goes by connectivity, and says that nothing was checked."""
    data = _usable_data(grid, mode, flow, of_stations, of_lines, has_cases)
    if data is None:
        of_stations.inform(no_load_flow())
        return Restoration(grid.topology, customers)
    circuit = Circuit.of(grid.topology, data)
    limits = GridLimits.of(circuit, flow, enforced=mode is LimitMode.ENFORCE, progress=progress)
    if np.isnan(data.sources.rating_mva[~grid.topology.drawing.sources.other_level]).any():
        of_stations.inform(tr("A source without a rating is taken to carry any load."))
    if limits.normal.unsolved.any():
        of_stations.warn(
            tr(
                "The load flow of some feeders has no solution even without a fault, so their "
                "switching was not checked. “Load flow” shows which; check their data."
            )
        )
    elif limits.normal_violations:
        of_stations.warn(
            plural(
                limits.normal_violations,
                "One station, line or source breaks a limit even without a fault. Switching "
                "counts as within the limits there if it makes nothing worse. “Load flow” shows "
                "where.",
                "{Spelled} stations, lines or sources break a limit even without a fault. "
                "Switching counts as within the limits there if it makes nothing worse. “Load "
                "flow” shows where.",
            )
        )
    return Restoration(grid.topology, customers, limits)


def _usable_data(
    grid: Grid,
    mode: LimitMode,
    flow: FlowSettings,
    of_stations: Remarks,
    of_lines: Remarks,
    has_cases: bool,
) -> Electrical | None:
    """A check that is merely reported never fails the run, and leaves no notes unless made."""
    if mode is LimitMode.OFF:
        of_stations.inform(_not_checked(""))
        return None
    stations = Remarks()
    lines = stations.about_another_table()
    try:
        data = read_electrical(grid, flow, stations, lines, has_cases=has_cases)
        if data is not None:
            require(POWER_GRID_MODEL.module)
    except (InputError, MissingPackageError) as error:
        if mode is LimitMode.ENFORCE:
            raise
        of_stations.warn(_not_checked(str(error)))
        return None
    if data is None:
        say = of_stations.warn if mode is LimitMode.ENFORCE else of_stations.inform
        say(_not_checked(why_no_data(grid)))
        return None
    of_stations.extend(stations)
    of_lines.extend(lines)
    return data


def _not_checked(reason: str) -> str:
    return f"{tr('The limits of voltage and loading were not checked.')} {reason}".strip()


def overall_status(restoration: Restoration, statuses: Iterable[str]) -> str:
    if restoration.limits is None:
        return NOT_CHECKED
    return VIOLATED if restoration.limits.normal_violations else worst_status(statuses)


def yearly_limits(restoration: Restoration, figures: YearlyFigures, loads: Loads) -> YearlyLimits:
    lines = figures.checks.lines

    def total(terms: Floats) -> float:
        return math.nan if np.isnan(terms).all() else float(np.nansum(terms))

    return YearlyLimits(
        status=overall_status(restoration, [figures.checks.status]),
        violated=lines.count(VIOLATED),
        limited=lines.count(LIMITED),
        not_checked=lines.count(NOT_CHECKED),
        mwh=total(figures.limit_mwh),
        saidi=total(60 * contributions(figures.limit_hours, loads.customers)),
    )


def remark_checks(restoration: Restoration, stations: Checks, remarks: Remarks) -> None:
    """Warn where the results rest on switching that breaks a limit, or that was not checked."""
    if restoration.limits is None:
        return
    if count := stations.count(VIOLATED):
        found = plural(
            count,
            "One station is fed beyond a limit at peak load.",
            "{Spelled} stations are fed beyond a limit at peak load.",
        )
        if restoration.enforces:
            meaning = tr(
                "The fault alone brings that about, as where a closed ring opens. Whoever was not "
                "interrupted counts as staying on, so the losses may be too low."
            )
        else:
            meaning = tr(
                "The results take that to work, so the losses may be too low. “Switch only within "
                "the limits” looks for other switching, and counts what is left."
            )
        broken = (
            own for own, status in zip(stations.breach, stations.status) if status == VIOLATED
        )
        remarks.warn(f"{found} {commonest_breach(broken)} {meaning}")
    if count := stations.count(NOT_CHECKED):
        remarks.warn(
            plural(
                count,
                "The back-feeding of one station was not checked for want of data. The results "
                "take it to work.",
                "The back-feeding of {spelled} stations was not checked for want of data. The "
                "results take it to work.",
            )
        )


def commonest_breach(breaches: Iterable[Breach | None]) -> str:
    """As a sentence; empty if there is none."""
    for breach, _ in Counter(filter(None, breaches)).most_common(1):
        name = quoted(breach.name)
        texts = {
            OVERLOADED: tr("The main bottleneck is the loading of {name}.", name=name),
            UNDERVOLTAGE: tr("The main bottleneck is the low voltage at {name}.", name=name),
            OVERVOLTAGE: tr("The main bottleneck is the high voltage at {name}.", name=name),
        }
        return texts.get(breach.limit, tr("Mostly, the lines cannot carry so much power at all."))
    return ""


def check_columns(checks: Checks) -> dict[ResultField, Any]:
    return {
        limit_fields.LIMITS: checks.status,
        limit_fields.LIMIT_KIND: [own.limit if own else "" for own in checks.breach],
        limit_fields.LIMIT_AT: [own.name if own else "" for own in checks.breach],
    }


def yearly_limit_columns(figures: YearlyFigures) -> dict[ResultField, Any]:
    return {
        **check_columns(figures.checks.stations),
        limit_fields.LIMIT_MINUTES: 60 * figures.limit_hours,
        limit_fields.LIMIT_MWH_A_YEAR: figures.limit_mwh,
    }
