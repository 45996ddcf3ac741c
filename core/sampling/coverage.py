"""Which raster cells share area with a footprint: exactly, and for all footprints at once.

GDAL's and QGIS's zonal statistics go by cell centres, which half of all real stations miss, and
their "all touched" mode also counts cells that merely share an edge. Here each shape is cut into
spans, runs of columns within one row, by closed formulas. Coordinates are in cells.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, norms
from ..geometry.footprints import Footprints

# An overlap thinner than this share of a cell is rounding noise, not area.
_NOISE = 1e-6
_SURE_REACH = 0.01  # In cells. A disc this large is beyond the noise, and covers its own centre.

# Owner, row, first column and the column after the last.
_Spans = tuple[Ints, Ints, Ints, Ints]


@dataclass(frozen=True)
class Cells:
    """The cells under some footprints, each once, sorted by owner, row and column.

    They are kept as spans, and unrolled only where needed. `overhang` says per footprint whether
    part of it lies off the raster.
    """

    spans: _Spans
    overhang: Bools

    @cached_property
    def counts(self) -> Ints:
        owner, _, first, stop = self.spans
        return np.bincount(owner, stop - first, len(self.overhang)).astype(np.int64)

    @cached_property
    def owner(self) -> Ints:
        return np.repeat(np.arange(len(self.overhang)), self.counts)

    @cached_property
    def row(self) -> Ints:
        _, row, first, stop = self.spans
        return np.repeat(row, stop - first)

    @cached_property
    def col(self) -> Ints:
        return expand(*self.spans[2:])[1]

    def maximum(self, values: Floats) -> Floats:
        """The largest of each footprint's values, given by cell; NaN where it has none."""
        result, filled = np.full(len(self.counts), np.nan), self.counts > 0
        if filled.any():
            result[filled] = np.fmax.reduceat(values, (self.counts.cumsum() - self.counts)[filled])
        return result


def cover(footprints: Footprints, width: int, height: int) -> Cells:
    """Find the cells of a raster of this size that share area with each footprint."""
    spans = [*_core_spans(footprints), *_reach_spans(footprints)]
    owner, row, first, stop = (np.concatenate(column) for column in zip(*spans))
    off = (stop > first) & ((row < 0) | (row >= height) | (first < 0) | (stop > width))
    overhang = flagged(owner[off], len(footprints))
    first, stop = np.maximum(first, 0), np.minimum(stop, width)
    keep = (stop > first) & (row >= 0) & (row < height)
    owner, row, first, stop = owner[keep], row[keep], first[keep], stop[keep]

    # Lay all rows of all owners end to end; each span then starts where the earlier ones ended.
    line = (owner * height + row) * width
    if (line[1:] > line[:-1]).all():  # As for circles, which have one span a row.
        return Cells((owner, row, first, stop), overhang)
    order = np.argsort(line + first, kind="stable")
    owner, row, first, stop, line = (a[order] for a in (owner, row, first, stop, line))
    reached = np.maximum.accumulate(np.r_[0, line + stop])[:-1]
    first = np.maximum(first, reached - line)
    new = stop > first
    return Cells((owner[new], row[new], first[new], stop[new]), overhang)


def first_cell(low: Floats, noise: float | Floats = _NOISE) -> Ints:
    return np.floor(low + noise).astype(np.int64)


def stop_cell(high: Floats, noise: float | Floats = _NOISE) -> Ints:
    return np.ceil(high - noise).astype(np.int64)


def _core_spans(footprints: Footprints) -> list[_Spans]:
    """The polygons themselves, and the cell under each point whose disc may be too small for it."""
    reach = footprints.reach_m * np.abs(footprints.per_metre).max(axis=2).min(axis=1)
    spans, small = [], reach < _SURE_REACH
    if len(edges := np.flatnonzero(footprints.joined)):
        xy = footprints.xy
        spans = _polygon_spans(footprints.owner[edges], xy[edges], xy[edges + 1])
        # Only points, and polygons too thin to cross any cell, have no span by now.
        small[np.concatenate([owner[stop > first] for owner, _, first, stop in spans])] = False
    bare = small[footprints.owner]
    col, row = first_cell(footprints.xy[bare]).T
    return [*spans, (footprints.owner[bare], row, col, col + 1)]


def _reach_spans(footprints: Footprints) -> list[_Spans]:
    """A disc around each vertex and a band along each edge: together, the exact buffer."""
    vertices = np.flatnonzero(footprints.reach_m[footprints.owner] > 0)
    owner = footprints.owner[vertices]
    axes = footprints.per_metre[owner] * footprints.reach_m[owner, None, None]
    discs = _ellipse_spans(owner, footprints.xy[vertices], axes)

    if not (joined := footprints.joined[vertices]).any():
        return [discs]
    tail, head = footprints.xy[vertices[joined]], footprints.xy[vertices[joined] + 1]
    real = np.any(tail != head, axis=1)
    tail, head, owner, axes = tail[real], head[real], owner[joined][real], axes[joined][real]
    along = np.einsum("nij,nj->ni", np.linalg.inv(axes), head - tail)
    across = along[:, ::-1] * (-1, 1) / norms(along)[:, None]
    side = np.einsum("nij,nj->ni", axes, across)
    corners = [tail + side, head + side, head - side, tail - side]
    bands = _polygon_spans(
        np.tile(np.arange(len(owner)), 4),
        np.concatenate(corners),
        np.concatenate(corners[1:] + corners[:1]),
    )
    return [discs, *((owner[band], row, first, stop) for band, row, first, stop in bands)]


def _ellipse_spans(owner: Ints, centre: Floats, axes: Floats) -> _Spans:
    """Spans of the ellipses `centre + axes @ u` with |u| < 1."""
    half_width, half_height = norms(axes).T
    lean = np.sum(axes[:, 0] * axes[:, 1], axis=1)
    area = np.abs(axes[:, 0, 0] * axes[:, 1, 1] - axes[:, 0, 1] * axes[:, 1, 0])
    x, y = centre.T
    shape, row = expand(first_cell(y - half_height), stop_cell(y + half_height))
    top, height = row - y[shape], half_height[shape]
    rightmost, slope = (lean / half_width)[shape], (lean / half_height**2)[shape]
    waist = (area / half_height)[shape]

    def outline(side: int) -> Floats:
        # Within a row, the ellipse is widest at the height nearest to its outermost point.
        dy = np.clip(side * rightmost, top, top + 1)
        return x[shape] + slope * dy + side * waist * np.sqrt(np.maximum(1 - (dy / height) ** 2, 0))

    return owner[shape], row, first_cell(outline(-1)), stop_cell(outline(1))


def _polygon_spans(shape: Ints, tail: Floats, head: Floats) -> list[_Spans]:
    """A cell shares area with a valid polygon if an edge cuts it or its centre is inside."""
    downwards = (tail[:, 1] <= head[:, 1])[:, None]
    (x0, y0), (x1, y1) = np.where(downwards, tail, head).T, np.where(downwards, head, tail).T
    level = y1 - y0 < _NOISE**2
    slope = (x1 - x0) / np.where(level, np.inf, y1 - y0)

    edge, row = expand(first_cell(y0), stop_cell(y1))
    enters = x0[edge] + slope[edge] * np.maximum(row - y0[edge], 0)
    leaves = x1[edge] - slope[edge] * np.maximum(y1[edge] - row - 1, 0)
    low, high = np.minimum(enters, leaves), np.maximum(enters, leaves)
    cut = (shape[edge], row, first_cell(low), stop_cell(high))

    edge, row = expand(stop_cell(y0, 0.5), stop_cell(y1, 0.5))
    crossing = x0[edge] + slope[edge] * (row + 0.5 - y0[edge])
    order = np.lexsort((crossing, row, shape[edge]))
    entry, exit_ = order[::2], order[1::2]
    first, stop = stop_cell(crossing[entry], 0.5), stop_cell(crossing[exit_], 0.5)
    return [cut, (shape[edge[entry]], row[entry], first, stop)]
