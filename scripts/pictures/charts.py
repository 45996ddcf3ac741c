"""The look that all figures share, and their files."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import matplotlib as mpl
from matplotlib.figure import Figure

from .files import IMAGES

INK, GREY, PALE = "#1d2327", "#55595c", "#b4b9bd"
BLUE, SKY, MIST = "#0072b2", "#9fd0f0", "#d6eaf8"
RED, AMBER, GREEN = "#d55e00", "#e69f00", "#009e73"
_STYLE = {
    "font.size": 10,
    "font.sans-serif": ["DejaVu Sans", "Arial"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "gridrisk",  # So that an unchanged figure gives the same file.
}


def new_figure(height_in: float) -> Figure:
    return Figure(figsize=(8, height_in), layout="constrained")


def save_figures(figures: Mapping[str, Callable[[], Figure]]) -> None:
    with mpl.rc_context(_STYLE):
        for name, draw in figures.items():
            draw().savefig(IMAGES / name, metadata={"Date": None, "Creator": None})
