"""Which raster cells share area with a footprint: exactly, and for all footprints at once.

GDAL's and QGIS's zonal statistics go by cell centres, which half of all real stations miss, and
their "all touched" mode also counts cells that merely share an edge. Here each shape is cut into
spans, runs of columns within one row, by closed formulas. Coordinates are in cells.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, norms, pair_keys
from ..geometry.footprints import Footprints

# An overlap thinner than this share of a cell is rounding noise, not area.
_NOISE = 1e-6
_SURE_REACH = 0.01  # In cells. A disc this large is beyond the noise, and covers its own centre.


class Spans(NamedTuple):
    """Runs of cells within one row: the columns from `first` up to, but without, `stop`.

    `owner` is the position of the footprint or shape that a span belongs to.
    """

    owner: Ints
    row: Ints
    first: Ints
    stop: Ints

    def only(self, chosen: Bools | Ints) -> Spans:
        return Spans(
            owner=self.owner[chosen],
            row=self.row[chosen],
            first=self.first[chosen],
            stop=self.stop[chosen],
        )


@dataclass(frozen=True)
class Cells:
    """The cells under some footprints, each once, sorted by owner, row and column.

    They are kept as spans, and unrolled only where needed. `overhang` says per footprint whether
    part of it lies off the raster.
    """

    spans: Spans
    overhang: Bools

    @cached_property
    def counts(self) -> Ints:
        """The number of cells under each footprint."""
        lengths = self.spans.stop - self.spans.first
        return np.bincount(self.spans.owner, lengths, len(self.overhang)).astype(np.int64)

    @cached_property
    def owner(self) -> Ints:
        """The footprint of each cell."""
        return np.repeat(np.arange(len(self.overhang)), self.counts)

    @cached_property
    def row(self) -> Ints:
        return np.repeat(self.spans.row, self.spans.stop - self.spans.first)

    @cached_property
    def col(self) -> Ints:
        _, col = expand(self.spans.first, self.spans.stop)
        return col

    def maximum(self, values: Floats) -> Floats:
        """The largest of each footprint's values, given by cell; NaN where it has none."""
        result = np.full(len(self.counts), np.nan)
        filled = self.counts > 0
        if filled.any():
            starts = self.counts.cumsum() - self.counts
            result[filled] = np.fmax.reduceat(values, starts[filled])
        return result


def cover(footprints: Footprints, width: int, height: int) -> Cells:
    """Find the cells of a raster of this size that share area with each footprint."""
    found = [*_core_spans(footprints), *_reach_spans(footprints)]
    owner, row, first, stop = (np.concatenate(column) for column in zip(*found))
    off = (stop > first) & ((row < 0) | (row >= height) | (first < 0) | (stop > width))
    overhang = flagged(owner[off], len(footprints))
    spans = Spans(owner=owner, row=row, first=np.maximum(first, 0), stop=np.minimum(stop, width))
    spans = spans.only((spans.stop > spans.first) & (row >= 0) & (row < height))
    return Cells(spans=_without_overlaps(spans, width, height), overhang=overhang)


def first_cell(low: Floats, noise: float | Floats = _NOISE) -> Ints:
    """Along one axis, the first cell that a range from `low` overlaps by more than `noise`."""
    return np.floor(low + noise).astype(np.int64)


def stop_cell(high: Floats, noise: float | Floats = _NOISE) -> Ints:
    """The cell after the last that a range up to `high` overlaps by more than `noise`."""
    return np.ceil(high - noise).astype(np.int64)


def _next_centre(position: Floats) -> Ints:
    """Along one axis, the first cell whose centre is at or beyond this position."""
    return stop_cell(position, 0.5)


def _without_overlaps(spans: Spans, width: int, height: int) -> Spans:
    """Sorted, and cut so that no footprint has a cell twice."""
    # Lay all rows of all owners end to end; each span then starts where the earlier ones ended.
    row_start = pair_keys(spans.owner, spans.row, height) * width
    if (row_start[1:] > row_start[:-1]).all():  # As for circles, which have one span a row.
        return spans
    order = np.argsort(row_start + spans.first, kind="stable")
    spans = spans.only(order)
    row_start = row_start[order]
    reached = np.maximum.accumulate(np.r_[0, row_start + spans.stop])[:-1]
    spans = spans._replace(first=np.maximum(spans.first, reached - row_start))
    return spans.only(spans.stop > spans.first)


def _core_spans(footprints: Footprints) -> list[Spans]:
    """The polygons themselves, and the cell under each point whose disc may be too small for it."""
    reach = footprints.reach_m * np.abs(footprints.per_metre).max(axis=2).min(axis=1)
    needs_own_cell = reach < _SURE_REACH
    of_polygons = []
    if len(edges := np.flatnonzero(footprints.joined)):
        xy = footprints.xy
        of_polygons = _polygon_spans(footprints.owner[edges], xy[edges], xy[edges + 1])
        # Only points, and polygons too thin to cross any cell, have no span by now.
        for spans in of_polygons:
            needs_own_cell[spans.owner[spans.stop > spans.first]] = False
    vertices = needs_own_cell[footprints.owner]
    col, row = first_cell(footprints.xy[vertices]).T
    return [*of_polygons, Spans(owner=footprints.owner[vertices], row=row, first=col, stop=col + 1)]


def _reach_spans(footprints: Footprints) -> list[Spans]:
    """A disc around each vertex and a band along each edge: together, the exact buffer."""
    vertices = np.flatnonzero(footprints.reach_m[footprints.owner] > 0)
    owner = footprints.owner[vertices]
    # A disc on the ground is an ellipse in cells, which `axes` makes of the unit circle.
    axes = footprints.per_metre[owner] * footprints.reach_m[owner, None, None]
    discs = _ellipse_spans(owner, footprints.xy[vertices], axes)

    joined = footprints.joined[vertices]
    if not joined.any():
        return [discs]
    tail = footprints.xy[vertices[joined]]
    head = footprints.xy[vertices[joined] + 1]
    has_length = np.any(tail != head, axis=1)
    bands = _band_spans(
        owner=owner[joined][has_length],
        tail=tail[has_length],
        head=head[has_length],
        axes=axes[joined][has_length],
    )
    return [discs, *bands]


def _band_spans(owner: Ints, tail: Floats, head: Floats, axes: Floats) -> list[Spans]:
    """Spans of the rectangles, on the ground, that reach to both sides of these edges."""
    # The right angle is taken on the ground, and then brought back into cells.
    along = np.einsum("nij,nj->ni", np.linalg.inv(axes), head - tail)
    across = along[:, ::-1] * (-1, 1) / norms(along)[:, None]
    side = np.einsum("nij,nj->ni", axes, across)
    corners = [tail + side, head + side, head - side, tail - side]
    # A footprint's bands overlap, so each must be a polygon of its own.
    by_band = _polygon_spans(
        owner=np.tile(np.arange(len(owner)), 4),
        tail=np.concatenate(corners),
        head=np.concatenate(corners[1:] + corners[:1]),
    )
    return [spans._replace(owner=owner[spans.owner]) for spans in by_band]


def _ellipse_spans(owner: Ints, centre: Floats, axes: Floats) -> Spans:
    """Spans of the ellipses `centre + axes @ u` with |u| < 1.

    At `dy` from the centre, the outline is at x + slope · dy ± waist · √(1 − (dy / half height)²).
    """
    half_width, half_height = norms(axes).T
    lean = np.sum(axes[:, 0] * axes[:, 1], axis=1)
    determinant = np.abs(axes[:, 0, 0] * axes[:, 1, 1] - axes[:, 0, 1] * axes[:, 1, 0])
    x, y = centre.T
    ellipse, row = expand(first_cell(y - half_height), stop_cell(y + half_height))
    top_dy = row - y[ellipse]
    greatest_dy = half_height[ellipse]
    rightmost_dy = (lean / half_width)[ellipse]
    slope = (lean / half_height**2)[ellipse]
    waist = (determinant / half_height)[ellipse]

    def outline(side: int) -> Floats:
        # Within a row, the ellipse is widest at the height nearest to its outermost point.
        dy = np.clip(side * rightmost_dy, top_dy, top_dy + 1)
        share_of_waist = np.sqrt(np.maximum(1 - (dy / greatest_dy) ** 2, 0))
        return x[ellipse] + slope * dy + side * waist * share_of_waist

    return Spans(
        owner=owner[ellipse], row=row, first=first_cell(outline(-1)), stop=stop_cell(outline(1))
    )


def _polygon_spans(owner: Ints, tail: Floats, head: Floats) -> list[Spans]:
    """A cell shares area with a valid polygon if an edge cuts it or its centre is inside.

    Each edge runs from `tail` to `head`, and belongs to the polygon `owner`.
    """
    downwards = (tail[:, 1] <= head[:, 1])[:, None]
    x0, y0 = np.where(downwards, tail, head).T
    x1, y1 = np.where(downwards, head, tail).T
    is_level = y1 - y0 < _NOISE**2
    slope = (x1 - x0) / np.where(is_level, np.inf, y1 - y0)

    # In each row, an edge cuts the cells between where it enters the row and where it leaves.
    edge, row = expand(first_cell(y0), stop_cell(y1))
    enters = x0[edge] + slope[edge] * np.maximum(row - y0[edge], 0)
    leaves = x1[edge] - slope[edge] * np.maximum(y1[edge] - row - 1, 0)
    cut = Spans(
        owner=owner[edge],
        row=row,
        first=first_cell(np.minimum(enters, leaves)),
        stop=stop_cell(np.maximum(enters, leaves)),
    )

    # Along the middle of a row, the crossings of the edges lead in and out by turns.
    edge, row = expand(_next_centre(y0), _next_centre(y1))
    crossing = x0[edge] + slope[edge] * (row + 0.5 - y0[edge])
    order = np.lexsort((crossing, row, owner[edge]))
    way_in = order[::2]
    way_out = order[1::2]
    inside = Spans(
        owner=owner[edge[way_in]],
        row=row[way_in],
        first=_next_centre(crossing[way_in]),
        stop=_next_centre(crossing[way_out]),
    )
    return [cut, inside]
