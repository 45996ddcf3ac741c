"""Finds the new lines that pay best, after the outlook of Thöni (2025).

A candidate runs straight from a station on a spur to another one, has a disconnector at each end,
and is open at the second. It can save no more than the outages of the two feeders cost, so the
candidates are tried in the order of that bound, until none that is left can be among the best.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, finite_rows, group_sum, taken
from ...errors import InputError
from ...geometry.barriers import Barriers
from ...geometry.crs import in_metres
from ...geometry.routes import Routes
from ...i18n import number, plural, quoted, tr
from ...progress import Progress
from ...remarks import Remarks
from ...tables.frames import as_table
from ...tables.results import ResultTable
from ...tables.table import Table
from .. import failure_fields, variant_fields
from ..drawing import Lines
from ..drawn_variants import NewLines, NewSwitches
from ..interruptions import Failures
from ..model import Grid
from ..prices import Prices
from ..settings import LineGround, ProposalSettings
from ..yearly import SINGLE_ROUTE
from .appraising import Appraiser, Measures
from .new_assets import read_new_line_data

MOST_TRIED = 500
_CABLE_TYPE, _OVERHEAD_TYPE = "NA2XS2Y 3x1x185", "Al/St 95/15"


@dataclass(frozen=True)
class Proposals:
    """The best comes first. `table` has them as lines, with what `variants` reads of new ones."""

    measures: Measures
    table: ResultTable

    def added_to(self, comparison: ResultTable) -> ResultTable:
        """Its last rows are those of the proposals. The rows before them get no line."""
        drawn = comparison.row_count - self.table.row_count
        columns = {
            field: [*["" if field.kind is str else math.nan] * drawn, *self.table[field]]
            for field in variant_fields.OF_PROPOSALS
        }
        courses = [*[np.zeros((0, 2))] * drawn, *(self.table.courses or ())]
        return replace(comparison.with_columns(columns), courses=courses, crs=self.table.crs)


@dataclass(frozen=True)
class _Candidates:
    """`ends` are the rows of the two stations."""

    ends: Ints
    km: Floats
    cost: Floats


def propose(
    appraiser: Appraiser,
    settings: ProposalSettings,
    *,
    prices: Prices,
    barriers: Table | None,
    remarks: Remarks,
    progress: Progress,
) -> Proposals:
    grid = appraiser.grid
    drafter = _Drafter(appraiser, settings, remarks)
    in_the_way = _read_barriers(grid, barriers, remarks, progress.part(0, 0.02))
    candidates = _candidates(appraiser, settings, prices, progress.part(0.02, 0.03))
    bound = _most_gained(appraiser, candidates) - candidates.cost
    xy = grid.topology.drawing.stations.xy
    valued: list[tuple[float, int]] = []
    tried = 0
    for row in np.argsort(-bound, kind="stable").tolist():
        share = progress.part(0.03 + 0.97 * tried / min(len(bound), MOST_TRIED), 1).part(0, 0)
        share(0)
        if len(valued) == settings.count and bound[row] <= valued[-1][0]:
            break
        if in_the_way.blocks(*xy[candidates.ends[row]]):
            continue
        if (tried := tried + 1) > MOST_TRIED:
            remarks.warn(
                tr(
                    "Only the {count} most promising lines were tried, so a better one may have "
                    "been missed. Choose a smaller greatest length, or a part of the grid.",
                    count=MOST_TRIED,
                )
            )
            break
        measures = drafter.measures(taken(candidates, np.array([row])))
        net_value = appraiser.of(str(measures.lines.variant[0]), measures, share).net_value
        if not math.isnan(net_value):
            valued = sorted([*valued, (net_value, row)], key=lambda own: -own[0])[: settings.count]
    if not valued:
        remarks.warn(
            tr(
                "No line could be proposed. No station on a spur has another within {length} m "
                "that can be reached outside the barriers and within the limits.",
                length=number(settings.most_m or 0),
            )
        )
    best = taken(candidates, np.array([row for _, row in valued], dtype=np.int64))
    return drafter.proposals(best)


def _read_barriers(
    grid: Grid, table: Table | None, remarks: Remarks, progress: Progress
) -> Barriers:
    if not table:
        return Barriers.none()
    own = remarks.about_another_table()
    shapes = table.footprints(own, progress.part(0, 0.5))
    xy = grid.plane.place(table, shapes.xy, own, progress.part(0.5, 1))
    edges = np.flatnonzero(shapes.joined)
    edges = edges[finite_rows(xy[edges] + xy[edges + 1])]
    if unusable := len(table) - len(np.unique(shapes.owner[edges])):
        remarks.warn(
            plural(
                unusable,
                "One barrier of {layer} is no usable polygon, so a proposed line may cross it.",
                "{Spelled} barriers of {layer} are no usable polygons, so a proposed line may "
                "cross them.",
                layer=quoted(table.name),
            )
        )
    return Barriers.of(xy[edges], xy[edges + 1], shapes.owner[edges])


def _candidates(
    appraiser: Appraiser, settings: ProposalSettings, prices: Prices, progress: Progress
) -> _Candidates:
    from scipy.spatial import KDTree

    grid, most_m = appraiser.grid, settings.most_m or 0
    topology = grid.topology
    xy = topology.drawing.stations.xy
    rows = np.flatnonzero(topology.station_supplied & finite_rows(xy))
    # With room for the plane's distortion. The true lengths decide.
    pairs = rows[
        KDTree(xy[rows]).query_pairs(1.1 * most_m / settings.detour, output_type="ndarray")
    ]
    pairs = np.unique(np.concatenate([pairs, pairs[:, ::-1]]), axis=0)
    on_spur = appraiser.before[0].whole.n_minus_1 == SINGLE_ROUTE
    bus = topology.joints.station_bus[pairs]
    pairs = pairs[on_spur[pairs[:, 0]] & (bus[:, 0] != bus[:, 1])]
    routes = _straight(xy[pairs])
    on_ground = in_metres(grid.plane.in_crs(routes.xy), grid.plane.crs, progress)
    metres = settings.detour * routes.lengths(on_ground)
    cost = prices.of_lines(np.full(len(metres), settings.ground), metres) + 2 * prices.eur["switch"]
    is_long_enough = metres > 2 * topology.drawing.settings.bay_m  # For a bay at either end.
    return taken(_Candidates(pairs, metres / 1000, cost), (metres <= most_m) & is_long_enough)


def _straight(ends_xy: Floats) -> Routes:
    count = len(ends_xy)
    if not count:
        return Routes.none()
    return Routes.of(ends_xy.reshape(-1, 2), np.full(count, 2), np.arange(count))


def _most_gained(appraiser: Appraiser, candidates: _Candidates) -> Floats:
    """The present value of all outages on the one or two feeders of each candidate."""
    topology = appraiser.grid.topology
    feeder = topology.feeder[topology.station_segment] + 1  # Stations at a source have none.
    one, other = feeder[candidates.ends].T
    by_year = []
    for figures in appraiser.before:
        euros = group_sum(feeder, np.nan_to_num(figures.euros(appraiser.voll)), feeder.max() + 1)
        by_year.append(euros[one] + np.where(one == other, 0, euros[other]))
    return appraiser.horizon(has_lines=True).present_value(by_year[0], by_year[-1])


class _Drafter:
    """Makes new lines of candidates, as if the planner had drawn them."""

    def __init__(self, appraiser: Appraiser, settings: ProposalSettings, remarks: Remarks) -> None:
        self._grid, self._settings = appraiser.grid, settings
        self._restoration = appraiser.before[0].year.restoration
        is_cable = settings.ground in (LineGround.GRASSLAND, LineGround.ASPHALT)
        self._type = settings.line_type or (_CABLE_TYPE if is_cable else _OVERHEAD_TYPE)
        self._rate, self._repair_h = _failure_data(appraiser, settings, remarks)
        if self._restoration.limits is not None:
            one = _Candidates(np.zeros((1, 2), dtype=np.int64), np.ones(1), np.zeros(1))
            if np.isnan(self.measures(one).line_data.max_a).any():
                raise InputError(
                    tr(
                        "The type {name} of the proposed lines is not known at this voltage. Give "
                        "another, or do not check the limits.",
                        name=quoted(self._type),
                    )
                )

    def measures(self, candidates: _Candidates) -> Measures:
        grid, count = self._grid, len(candidates.km)
        stations, names = grid.topology.drawing.stations, self._names(candidates.ends)
        lines = Lines.along(
            _straight(stations.xy[candidates.ends]),
            km=candidates.km,
            keys=np.full(count, ""),
            names=names,
        )
        new = NewLines(
            lines=lines,
            failures=Failures(self._rate * candidates.km, np.full(count, self._repair_h)),
            deferred=Failures.none(count),
            variant=np.array(names, dtype=str),
            replaces=np.full(count, ""),
            open_end=np.ones(count, dtype=bool),
            switched_start=np.ones(count, dtype=bool),
            cost=candidates.cost,
        )
        types = as_table({"std_type": [self._type] * count}, "proposals") if count else None
        line_data = read_new_line_data(grid, self._restoration, types, new, Remarks(), like=types)
        return Measures(new, line_data, NewSwitches.none())

    def proposals(self, best: _Candidates) -> Proposals:
        grid, count = self._grid, len(best.km)
        measures = self.measures(best)
        columns = {
            variant_fields.RANK: np.arange(count) + 1,
            variant_fields.LENGTH: best.km,
            variant_fields.OPEN: np.ones(count),
            variant_fields.SWITCHED: np.ones(count),
            failure_fields.LINE_RATE: np.full(count, self._rate),
            failure_fields.REPAIR_HOURS: np.full(count, self._repair_h),
            variant_fields.LINE_TYPE: [self._type] * count,
        }
        xy = grid.topology.drawing.stations.xy
        courses = [grid.plane.in_crs(xy[ends]) for ends in best.ends]
        return Proposals(
            measures, replace(ResultTable(columns), courses=courses, crs=grid.plane.crs)
        )

    def _names(self, ends: Ints) -> list[str]:
        """A variant goes by its name, so namesakes get their ranks."""
        stations = self._grid.station_names
        names = [f"{stations[one]} – {stations[other]}" for one, other in ends.tolist()]
        return [
            f"{name} ({rank})" if names.count(name) > 1 else name
            for rank, name in enumerate(names, 1)
        ]


def _failure_data(
    appraiser: Appraiser, settings: ProposalSettings, remarks: Remarks
) -> tuple[float, float]:
    """The rate per km and the repair time. Unless given, they are the means of today's lines."""
    if settings.rate is not None and settings.repair_h is not None:
        return settings.rate, settings.repair_h
    today, km = appraiser.data.lines, appraiser.grid.topology.drawing.lines.circuit_km
    known = (today.per_year > 0) & ~np.isnan(today.repair_h)
    faults = float(today.per_year[known].sum())
    rate, repair_h = settings.rate, settings.repair_h
    if rate is None:
        rate = faults / float(km[known].sum()) if faults else 0.0
    if repair_h is None:
        repair_h = float(today.per_year[known] @ today.repair_h[known]) / faults if faults else 0.0
    remarks.inform(
        tr(
            "Proposed lines fail {rate} times a km and year, for {hours} h. What was not given is "
            "the mean of today's lines.",
            rate=number(rate, digits=3),
            hours=number(repair_h, digits=3),
        )
    )
    return rate, repair_h
