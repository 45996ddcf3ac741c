"""Maps for reports: features in the colours of their layer, over the water if that is known."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import cycle
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Bools, Floats, finite_rows
from ....core.geometry.crs import Crs
from ....core.geometry.plane import Plane
from ....core.i18n import number, tr
from ....core.maps.picture import UNKNOWN, WaterPictures, Window
from ..styles.floods_on_paper import water_looks
from ..styles.views import UNKNOWN_COLOUR, View
from .charts import INK, Panel, chart, literal, scatter
from .page import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PROPORTION = 1.6
"""Of a map with a window: its width to its height."""
CROSS, HOLLOW = "x", "none"
_SHAPES = ("^", "D", "v", "P", "p", "*")
_POINTS_PER_MM = 1.8
_LARGE_INCHES, _SMALL_INCHES = 8.0, 4.4
_FRAME = "#b4bbc0"
_LABEL_DISTANCE_PT = 12

DepthRange = tuple[float, float]


@dataclass(frozen=True)
class Places:
    """Roughly metres east and north, and `labels` for some features, by their position.

    Without a `window`, the map shows all of them.
    """

    xy: Floats
    labels: Mapping[int, str] = field(default_factory=dict)
    backdrop: Callable[[Axes], object] | None = None
    window: Window | None = None

    @classmethod
    def of(cls, xy: Floats, crs: Crs | None) -> Places:
        return cls(Plane.around(xy, crs).flat(xy))


@dataclass(frozen=True)
class MapSymbol:
    """`shape` is a marker of matplotlib."""

    label: str
    rows: Bools
    shape: str
    colour: str
    size_mm: float


@dataclass(frozen=True)
class MapPanel:
    """`water` has one picture, of the places' window."""

    title: str
    symbols: Sequence[MapSymbol]
    water: WaterPictures | None = None


def maps(places: Places, views: Sequence[tuple[View, Any]], caption: str) -> Chart:
    """One map for each view and its values."""
    panels = [MapPanel(view.name, view_symbols(view, values)) for view, values in views]
    return map_chart(places, panels, caption)


def view_symbols(view: View, values: Any) -> list[MapSymbol]:
    """Categories that differ only in colour get shapes too, for print in grey."""
    values = np.asarray(values)
    if view.limits:
        values = np.where(np.isnan(values), 0, 1 + np.searchsorted(view.limits, values))
    sizes, shapes = [category.size_mm for category in view.categories], cycle(_SHAPES)
    symbols = [
        MapSymbol(
            label=category.label,
            rows=values == category.value,
            shape=next(shapes) if sizes.count(category.size_mm) > 1 else "o",
            colour=category.colour,
            size_mm=category.size_mm,
        )
        for category in view.categories
    ]
    others = ~np.logical_or.reduce([own.rows for own in symbols])
    cross = MapSymbol(
        label=view.unknown, rows=others, shape=CROSS, colour=UNKNOWN_COLOUR, size_mm=2
    )
    return [*symbols, cross]


def map_chart(places: Places, panels: Sequence[MapPanel], caption: str) -> Chart:
    """The legend holds what any of the maps shows, and a depth has one colour in all."""
    ranges_m = sorted({own for panel in panels if panel.water for own in panel.water.ranges_m})
    looks = dict(zip(ranges_m, water_looks(ranges_m)))
    shown = {own.label for panel in panels for own in panel.symbols if own.rows.any()}
    width = _SMALL_INCHES if len(panels) > 1 else _LARGE_INCHES

    def draw(panel: MapPanel, axes: Axes) -> None:
        for symbol in panel.symbols:
            if symbol.label in shown:
                _draw_symbol(places, symbol, 1 if len(panels) == 1 else 0.8, axes)
        if places.backdrop:
            places.backdrop(axes)
        if panel.water is not None:
            _draw_water(panel.water, looks, axes)
        _draw_frame(places, axes)
        _draw_labels(places, 72 * width, axes)
        _draw_scale(places, axes)

    drawn = [Panel(panel.title, partial(draw, panel)) for panel in panels]
    return chart(drawn, caption, size=(width, width / PROPORTION + 0.25))


def _draw_symbol(places: Places, symbol: MapSymbol, scale: float, axes: Axes) -> None:
    """The more stations have it, the smaller they get, but not in the legend."""
    shrink = scale * min(1.0, max(0.2, math.sqrt(150 / max(symbol.rows.sum(), 1))))
    size = _POINTS_PER_MM * symbol.size_mm
    edge, width = (symbol.colour, 0.8) if symbol.shape == CROSS else (INK, 0.5)
    if symbol.colour == HOLLOW:
        width = 1.0
    look: dict[str, Any] = {"marker": symbol.shape, "zorder": 2 + symbol.size_mm}
    if symbol.shape == CROSS:
        look.update(color=symbol.colour, linewidths=width * max(shrink, 0.6))
    else:
        look.update(facecolors=symbol.colour, edgecolors=edge, linewidths=width * shrink)
    scatter(axes, *places.xy[symbol.rows].T, s=(size * shrink) ** 2, **look)
    key = {"markerfacecolor": symbol.colour, "markeredgecolor": edge, "markeredgewidth": width}
    axes.plot([], [], symbol.shape, markersize=size, label=literal(symbol.label), **key)


def _draw_water(
    water: WaterPictures, looks: Mapping[DepthRange, tuple[str, str]], axes: Axes
) -> None:
    from matplotlib.colors import to_rgba_array

    (window,), (levels,) = water.windows, water.levels
    left, bottom, right, top = window.extent
    palette = to_rgba_array(["white", *(looks[own][1] for own in water.ranges_m), "white"])
    palette[UNKNOWN, -1] = 0  # Lets the hatching show.
    axes.imshow(
        palette[levels], extent=(left, right, bottom, top), interpolation="none", zorder=0.5
    )
    for label, colour in looks.values():
        axes.fill([left], [top], color=colour, linewidth=0, label=label)
    if water.has_unknown:
        hatching = {"hatch": "///", "facecolor": "white", "edgecolor": _FRAME, "linewidth": 0}
        corners = [left, right, right, left], [bottom, bottom, top, top]
        axes.fill(*corners, zorder=0, label=tr("No flood map"), **hatching)


def _draw_frame(places: Places, axes: Axes) -> None:
    if places.window is None:
        axes.set_aspect(1, adjustable="datalim")
        axes.margins(0.07)
    else:
        left, bottom, right, top = places.window.extent
        axes.set(xlim=(left, right), ylim=(bottom, top), aspect=1)
    axes.set_xticks([])
    axes.set_yticks([])
    for spine in axes.spines.values():
        spine.set(visible=True, color=_FRAME)


def _draw_labels(places: Places, width_pt: float, axes: Axes) -> None:
    """Each goes to the side of its feature that is furthest from the others and their labels."""
    from matplotlib.patheffects import withStroke

    rows = [row for row in places.labels if np.isfinite(places.xy[row]).all()]
    if not rows:
        return
    angles = np.radians(45 + 45 * np.arange(8))
    sides = _LABEL_DISTANCE_PT * np.column_stack([np.cos(angles), np.sin(angles)])
    on_paper = places.xy[rows] * width_pt / max(_width_m(places), 1)
    taken = list(on_paper)
    look = {"textcoords": "offset points", "ha": "center", "va": "center", "zorder": 20}
    font = {"fontsize": 8, "path_effects": [withStroke(linewidth=2.2, foreground="white")]}
    for row, place in zip(rows, on_paper):
        room = np.linalg.norm((place + sides)[:, None] - np.array(taken), axis=2).min(axis=1)
        side = sides[room.round(3).argmax()]
        taken.append(place + side)
        axes.annotate(places.labels[row], places.xy[row], side, **look, **font)


def _width_m(places: Places) -> float:
    if places.window is not None:
        return places.window.columns * places.window.cell
    known = places.xy[finite_rows(places.xy)]
    return float(np.ptp(known, axis=0).max()) if len(known) else 0.0


def _draw_scale(places: Places, axes: Axes) -> None:
    """Without `mpl_toolkits`, which stays that of QGIS when `setup` replaces its matplotlib."""
    from matplotlib.offsetbox import AnchoredOffsetbox, AuxTransformBox, TextArea, VPacker
    from matplotlib.patches import Rectangle

    if (fifth := _width_m(places) / 5) > 1:
        power = 10 ** math.floor(math.log10(fifth))
        metres = max(step * power for step in (1, 2, 5) if step * power <= fifth)
        text = f"{number(metres / 1000)} km" if metres >= 1000 else f"{metres} m"
        bar = AuxTransformBox(axes.transData)
        bar.add_artist(Rectangle((0, 0), metres, 0, fill=False, edgecolor="black"))
        label = TextArea(text, textprops={"size": 7})
        scale = VPacker(children=[bar, label], align="center", pad=0, sep=2)
        # No frame: after rasterized points, matplotlib draws it elsewhere, where it hides water.
        look = {"pad": 0.4, "borderpad": 0.3, "prop": {"size": 7}, "frameon": False}
        axes.add_artist(AnchoredOffsetbox("lower left", child=scale, **look))
