"""Figures of what a page itself holds: its measured tables, or its examples."""

from __future__ import annotations

import io
import re
from contextlib import redirect_stdout

import numpy as np
from checkout import ROOT
from matplotlib.figure import Figure

from .charts import BLUE, GREEN, GREY, INK, PALE, RED, SKY, new_figure


def _page(name: str) -> str:
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def _first_table(page: str, heading: str) -> list[list[str]]:
    """Its rows' cells, without the headings."""
    table = re.search(r"(?:^\|.*\n)+", _page(page).partition(f"## {heading}\n")[2], re.MULTILINE)
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in table[0].splitlines()[2:]]


def _number(cell: str) -> float:
    return float(cell.split()[0].replace(",", ""))


def speed() -> Figure:
    rows = _first_table("performance.md", "Against peers")
    names = [row[0].replace("`", "") for row in rows]
    own_s, peer_s = ([_number(row[column]) for row in rows] for column in (1, 3))
    figure = new_figure(0.9 + 0.24 * len(rows))
    axes = figure.subplots()
    axes.hlines(names, own_s, peer_s, color=PALE)
    axes.plot(own_s, names, "o", color=BLUE, label="GridRisk")
    axes.plot(peer_s, names, "o", color=GREY, mfc="white", label="peer")
    axes.invert_yaxis()
    axes.set(xscale="log", xlabel="Seconds")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(loc="upper left")
    return figure


def inspection() -> Figure:
    rows = _first_table("failures.md", "A check on real mains")
    figure = new_figure(2.7)
    axes = figure.subplots()
    colours = [BLUE if claimed else PALE for *_, claimed, _ in rows]
    bars = axes.barh([row[0] for row in rows], [_number(row[-1]) for row in rows], color=colours)
    axes.bar_label(bars, [row[-1] for row in rows], padding=4)
    axes.invert_yaxis()
    axes.margins(0.12, 0.02)
    axes.set_xlabel("Share of the later breaks that lay on the 55 km listed (%)")
    return figure


def python_example() -> Figure:
    example = {}
    with redirect_stdout(io.StringIO()):
        for code in re.findall(r"```python\n(.*?)```", _page("python.md"), re.DOTALL):
            exec(code, example)
    stations, states = example["stations"], example["result"].stations["state"]
    positions = np.arange(len(stations))

    figure = new_figure(2.5)
    axes = figure.subplots()
    axes.bar(positions, stations["depth_1"], color=SKY)
    axes.plot(positions, stations["hw_used"], "--", color=GREY, label="threshold")
    for state, colour in (("restored", GREEN), ("failed", RED), ("cut_off", INK)):
        own = positions[states == state]
        axes.plot(own, np.zeros(len(own)), "o", ms=9, color=colour, label=state, clip_on=False)
    axes.set_xticks(positions, stations["name"], size=8)
    axes.tick_params("x", length=0, pad=8)
    axes.set_ylabel("Depth (m)")
    axes.legend(ncol=2)
    return figure


FIGURES = {
    "speed.svg": speed,
    "inspection.svg": inspection,
    "python-example.svg": python_example,
}
