"""Maps for reports: the features in the colours that their layer has in QGIS."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Floats, finite_rows
from ....core.geometry.crs import Crs
from ....core.geometry.plane import Plane
from ....core.i18n import number
from ..styles.views import UNKNOWN_COLOUR, View
from .charts import INK, Panel, chart, literal, scatter
from .page import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Places:
    """Roughly metres east and north, and `labels` for some features, by their position."""

    xy: Floats
    labels: Mapping[int, str] = field(default_factory=dict)
    backdrop: Callable[[Axes], object] | None = None

    @classmethod
    def of(cls, xy: Floats, crs: Crs | None, labels: Mapping[int, str] | None = None) -> Places:
        return cls(Plane.around(xy, crs).flat(xy), labels or {})


def maps(places: Places, views: Sequence[tuple[View, Any]], caption: str) -> Chart:
    """One map for each view and its values."""
    panels = [Panel(view.name, partial(_draw, places, view, np.asarray(v))) for view, v in views]
    return chart(panels, caption, size=(4.8, 3.1) if len(views) > 1 else (8, 4.4))


def _draw(places: Places, view: View, values: Any, axes: Axes) -> None:
    shrink = min(1.0, max(0.04, 300 / len(values)))
    if places.backdrop:
        places.backdrop(axes)
    if view.limits:
        values = np.where(np.isnan(values), 0, 1 + np.searchsorted(view.limits, values))
    unknown = np.ones(len(values), dtype=bool)
    for category in view.categories:
        unknown &= ~(chosen := values == category.value)
        look = {"color": category.colour, "edgecolors": INK, "linewidths": 0.4 * shrink}
        size = 3.2 * category.size_mm**2 * shrink
        scatter(
            axes,
            *places.xy[chosen].T,
            s=size,
            zorder=category.size_mm,
            label=literal(category.label),
            **look,
        )
    look = {"color": UNKNOWN_COLOUR, "marker": "x", "linewidths": max(0.5, shrink)}
    scatter(axes, *places.xy[unknown].T, s=16 * shrink, label=view.unknown, **look)
    for row, text in places.labels.items():
        if np.isfinite(places.xy[row]).all():
            look = {"textcoords": "offset points", "fontsize": 7, "zorder": 9}
            axes.annotate(text, places.xy[row], (3, 4), **look)
    axes.set_aspect(1, adjustable="datalim")
    axes.margins(0.07)
    axes.set_xticks([])
    axes.set_yticks([])
    for spine in axes.spines.values():
        spine.set(visible=True, color="#c3c8cc")
    _draw_scale(places, axes)


def _draw_scale(places: Places, axes: Axes) -> None:
    """Without `mpl_toolkits`, which stays that of QGIS when `setup` replaces its matplotlib."""
    from matplotlib.offsetbox import AnchoredOffsetbox, AuxTransformBox, TextArea, VPacker
    from matplotlib.patches import Rectangle

    known = places.xy[finite_rows(places.xy)]
    if len(known) and (fifth := float(np.ptp(known, axis=0).max()) / 5) > 1:
        power = 10 ** math.floor(math.log10(fifth))
        metres = max(step * power for step in (1, 2, 5) if step * power <= fifth)
        text = f"{number(metres / 1000)} km" if metres >= 1000 else f"{metres} m"
        bar = AuxTransformBox(axes.transData)
        bar.add_artist(Rectangle((0, 0), metres, 0, fill=False, edgecolor="black"))
        label = TextArea(text, textprops={"size": 7})
        scale = VPacker(children=[bar, label], align="center", pad=0, sep=2)
        look = {"pad": 0.1, "borderpad": 0.1, "prop": {"size": 7}, "frameon": False}
        axes.add_artist(AnchoredOffsetbox("lower left", child=scale, **look))
