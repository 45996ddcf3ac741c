"""Charts for reports, drawn with matplotlib's objects alone: pyplot would touch the GUI."""

from __future__ import annotations

import io
import math
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import number
from .page import Chart, rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INK, ACCENT = "#1d2327", "#2b7bba"
MAX_POINTS = 20_000  # More only cover each other.
_VECTOR_POINTS = 500
_drawing = threading.Lock()  # matplotlib shares its fonts between threads.


@dataclass(frozen=True)
class Panel:
    title: str
    draw: Callable[[Axes], object]


def literal(text: str) -> str:
    """Users' text, which matplotlib would read as a formula between dollar signs."""
    return (text if len(text) <= 48 else text[:47] + "…").replace("$", r"\$")


def chart(
    panels: Sequence[Panel],
    caption: str,
    *,
    per_row: int = 2,
    size: tuple[float, float] = (4.6, 3.2),
) -> Chart:
    """Draw panels of this size in inches. What they label becomes their one legend."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import FuncFormatter

    columns = min(per_row, len(panels))
    rows = math.ceil(len(panels) / columns)
    with _drawing:
        figure = Figure((size[0] * columns, size[1] * rows), constrained_layout=True)
        labelled: dict[str, Any] = {}
        for position, panel in enumerate(panels, 1):
            axes = figure.add_subplot(rows, columns, position)
            axes.set_title(literal(panel.title), fontsize=10)
            axes.tick_params(labelsize=8)
            for side in ("top", "right"):
                axes.spines[side].set_visible(False)
            for axis in (axes.xaxis, axes.yaxis):
                axis.set_major_formatter(FuncFormatter(lambda value, _: number(round(value, 10))))
                axis.label.set_fontsize(9)
            panel.draw(axes)
            labelled |= {label: own for own, label in zip(*axes.get_legend_handles_labels())}
        if labelled:
            look = {"loc": "upper center", "fontsize": 8, "frameon": False, "columnspacing": 1}
            entries = list(labelled.values()), list(labelled)
            legend = figure.legend(*entries, bbox_to_anchor=(0.5, 0), ncol=4, **look)
            for handle in legend.findobj(lambda artist: hasattr(artist, "set_sizes")):
                handle.set_sizes([30])
                handle.set_linewidth(0.6)
        svg = io.BytesIO()
        figure.savefig(svg, format="svg", dpi=170, bbox_inches="tight", metadata={"Date": None})
    return Chart(svg.getvalue(), caption)


def whole_ticks(axis: Any) -> None:
    """For sums of money, which would otherwise be written with exponents."""
    axis.set_major_formatter(lambda value, _: rounded(round(value, 10)))


def scatter(axes: Axes, x: Floats, y: Floats, /, **look: Any) -> None:
    """Many points are thinned and drawn as a picture, to keep the report small."""
    step = math.ceil(len(x) / MAX_POINTS) or 1
    axes.scatter(x[::step], y[::step], rasterized=len(x) > _VECTOR_POINTS, **look)


def box_plots(
    axes: Axes,
    groups: Sequence[Floats],
    names: Sequence[str],
    label: str = "",
    limits: tuple[float, float] | None = None,
) -> None:
    """Boxes with the single values over them, which a box alone would hide for small groups."""
    groups = [values[~np.isnan(values)] for values in groups]
    rng = np.random.default_rng(0)
    for position, values in enumerate(groups, 1):
        x = position + rng.uniform(-0.15, 0.15, len(values))
        scatter(
            axes, x, values, s=10 if len(x) < 2000 else 1, color=ACCENT, alpha=0.5, linewidths=0
        )
    axes.boxplot(groups, widths=0.5, showfliers=False, medianprops={"color": INK, "linewidth": 2})
    axes.set_xticks(range(1, len(groups) + 1))
    slanted = {"rotation": 30, "ha": "right"} if sum(map(len, names)) > 36 else {}
    axes.set_xticklabels([literal(name) for name in names], **slanted)
    axes.set_ylabel(literal(label))
    if limits:
        axes.set_ylim(limits)
