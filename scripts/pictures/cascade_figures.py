"""A cascade in a small synthetic mesh, with the load flow of each step."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gridrisk.core.grid import Grid, load_flow
from gridrisk.core.hazards.settings import HazardSettings

from .charts import BLUE, GREEN, GREY, INK, RED, new_figure

PLACES = {"S": (0, 0), "A": (-2000, -3000), "B": (0, -3000), "C": (2000, -3000)}
RATINGS_A = {"SA": 200, "SB": 130, "SC": 200, "AB": 250, "BC": 250}
DAMAGED = "SA"


def cascade() -> Figure:
    figure = new_figure(2.4)
    titles = ["Normal state", "One line is damaged", "The overloaded line has tripped"]
    lines_out: list[str] = []
    for axes, title in zip(figure.subplots(1, 3), titles):
        loadings = _loadings([name for name in RATINGS_A if name not in lines_out])
        _draw(axes, loadings)
        axes.set_title(title, fontsize=9)
        lines_out.append(max(loadings, key=loadings.__getitem__) if lines_out else DAMAGED)
    return figure


def _loadings(lines: list[str]) -> dict[str, float]:
    grid = Grid.from_tables(
        lines={
            "r_ohm_km": [0.2] * len(lines),
            "x_ohm_km": [0.12] * len(lines),
            "max_i_a": [RATINGS_A[name] for name in lines],
            "geometry": [[PLACES[end] for end in name] for name in lines],
        },
        stations={"peak_kw": [3200] * 3, "geometry": [PLACES[name] for name in "ABC"]},
        sources={"voltage_kv": [20], "geometry": [PLACES["S"]]},
    )
    return dict(zip(lines, load_flow(grid).lines["loading"].tolist()))


def _draw(axes: Axes, loadings: dict[str, float]) -> None:
    for name in RATINGS_A:
        course = np.array([PLACES[end] for end in name])
        if name in loadings:
            colour = RED if loadings[name] > HazardSettings.trip_percent else BLUE
            style, label = "-", f"{loadings[name]:.0f} %"
        else:
            colour, style, label = GREY, ":", "damaged" if name == DAMAGED else "tripped"
        axes.plot(*course.T, style, color=colour)
        middle = course[0] + (0.72 if name == "SB" else 0.5) * (course[1] - course[0])
        paper = {"facecolor": "white", "linewidth": 0, "pad": 1}
        axes.text(*middle, label, color=colour, ha="center", va="center", size=8, bbox=paper)
    axes.plot(*PLACES["S"], "s", color=INK)
    axes.plot(*np.array([PLACES[name] for name in "ABC"]).T, "o", color=GREEN)
    axes.margins(0.1)
    axes.set_axis_off()


FIGURES = {"cascade.svg": cascade}
