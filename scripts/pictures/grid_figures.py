"""One small synthetic ring, with what the grid's analyses make of it."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from gridrisk.core.grid import (
    Grid,
    GridSettings,
    LimitMode,
    OutageSettings,
    ReliabilitySettings,
    outage,
    reliability,
)
from gridrisk.core.grid.analyses.outage import OutageResult

from .charts import BLUE, GREEN, GREY, INK, MIST, PALE, RED, new_figure

SOURCE, OPEN_POINT = (0, 0), (10_000, 0)
UPPER = {name: (2000 * n, 600) for n, name in enumerate("ABCDE", 1)}
LOWER = {name: (2000 * n, -600) for n, name in enumerate("KJIHG", 1)}
STATIONS = {**UPPER, "F": (7200, 1300), **LOWER}
# Each line by the station that it feeds. The last two meet at the open point.
LINES = {
    "A": [SOURCE, (600, 600), UPPER["A"]],
    "K": [SOURCE, (600, -600), LOWER["K"]],
    "F": [STATIONS["C"], (6700, 1300), STATIONS["F"]],
    **{end: [STATIONS[start], STATIONS[end]] for start, end in zip("ABCDKJIH", "BCDEJIHG")},
    "stub": [LOWER["G"], OPEN_POINT],
    "tie": [UPPER["E"], OPEN_POINT],
}
LOOKS = {
    "supplied": ("has power", GREEN),
    "failed": ("flooded", RED),
    "cut_off": ("dry, but without power", INK),
}
OPEN_SWITCH = {"marker": "s", "markersize": 7, "mfc": "white", "mec": INK, "linestyle": ""}


def ring(tie_a: float = 250.0, peak_kw: float = 330.0) -> Grid:
    return Grid.from_tables(
        lines={
            "line_id": list(LINES),
            "r_ohm_km": [0.84] * len(LINES),
            "x_ohm_km": [0.39] * len(LINES),
            "max_i_a": [tie_a if name == "tie" else 250.0 for name in LINES],
            "geometry": list(LINES.values()),
        },
        stations={
            "name": list(STATIONS),
            "customers": [100] * len(STATIONS),
            "peak_kw": [peak_kw] * len(STATIONS),
            "load_kw": [peak_kw / 2] * len(STATIONS),
            "geometry": list(STATIONS.values()),
        },
        sources={"voltage_kv": [20], "geometry": [SOURCE]},
        switches={"open": [True], "line_id": ["tie"], "geometry": [OPEN_POINT]},
        settings=GridSettings(assume_bays=True),
    )


def flood(grid: Grid, station: str | None, mode: LimitMode = LimitMode.REPORT) -> OutageResult:
    failed = [name == station for name in STATIONS]
    return outage(grid, failed, OutageSettings(outage_h=48, limit_mode=mode))


def feeder() -> Figure:
    figure = new_figure(6.0)
    before, tripped, restored = figure.subplots(3)
    _draw_state(before, flood(ring(), None))
    before.set_title("1. Before the fault: two feeders, kept apart at the open point")
    before.annotate("source", SOURCE, (-9, 0), textcoords="offset points", ha="right", va="center")
    before.annotate("open point", OPEN_POINT, (9, 0), textcoords="offset points", va="center")

    result = flood(ring(), "C")
    _draw_state(tripped, result, is_switched=False)
    tripped.set_title("2. Tripped: C is flooded, and the breaker cuts off its whole feeder")
    _draw_state(restored, result)
    minutes = result.switching["minutes"].max()
    restored.set_title(f"3. Restored after {minutes:.0f} minutes: F waits for the repair of C")
    _add_legend(figure)
    return figure


def back_feeding() -> Figure:
    figure = new_figure(4.2)
    titles = {
        LimitMode.REPORT: "Limits only reported: all are fed, and the tie is overloaded",
        LimitMode.ENFORCE: "Limits enforced: what the tie cannot carry waits for the repair",
    }
    for axes, (mode, title) in zip(figure.subplots(2), titles.items()):
        result = flood(ring(tie_a=25), "A", mode)
        _draw_state(axes, result)
        axes.set_title(title)
        loading = result.lines["loading"][-1]
        axes.annotate(
            f"tie at\n{loading:.0f} %",
            OPEN_POINT,
            (9, 0),
            textcoords="offset points",
            va="center",
            weight="bold",
            color=RED if loading > 100 else INK,
        )
    _add_legend(figure)
    return figure


def voltages() -> Figure:
    figure = new_figure(3.2)
    axes = figure.subplots()
    grid = ring()
    for station, route, label, colour in (
        (None, "KJIHG", "normal state", BLUE),
        ("A", "KJIHGEDCB", "while it also feeds its neighbour's stations", RED),
    ):
        by_name = dict(zip(STATIONS, flood(grid, station).stations["v_pu"]))
        steps_m = np.hypot(*np.diff([SOURCE, *(STATIONS[name] for name in route)], axis=0).T)
        per_unit = [1, *(by_name[name] for name in route)]
        axes.plot(np.r_[0, steps_m.cumsum()] / 1000, per_unit, "o-", color=colour, label=label)
    lowest = OutageSettings().flow.min_voltage_pu
    axes.axhline(lowest, color=GREY, linestyle="--")
    axes.text(0, lowest + 0.002, f"lowest voltage allowed, {lowest:g} pu", color=GREY)
    axes.set(xlabel="Distance from the source (km)", ylabel="Voltage (pu)")
    axes.legend(loc="upper right")
    return figure


def zollenkopf() -> Figure:
    figure = new_figure(3.2)
    axes = figure.subplots()
    settings = ReliabilitySettings(line_rate=0.1, line_repair_h=8)
    limit_kw = np.geomspace(20, 3000, 200)
    limit_h = np.minimum(settings.most_hours, 1000 * settings.most_mwh / limit_kw)
    axes.fill_between(limit_kw, limit_h, color=MIST)
    axes.plot(limit_kw, limit_h, color=BLUE)
    for peak_kw in (50, 250, 1000):
        stations = reliability(ring(peak_kw=peak_kw), settings).stations
        worst = stations["zk_ratio"].argmax()
        place, ratio = (peak_kw, stations["out_min"][worst] / 60), stations["zk_ratio"][worst]
        axes.plot(*place, "o", color=RED if ratio > 1 else INK)
        label = f"zk_ratio {ratio:.2f}"
        axes.annotate(label, place, (0, 7), textcoords="offset points", ha="center")
    axes.text(23, 7, "acceptable", color=BLUE, weight="bold")
    axes.text(500, 7, "reinforce", color=RED, weight="bold")
    axes.set(xscale="log", xlim=(20, 3000), ylim=(0, 11), ylabel="Hours without power a year")
    axes.set_xticks(ticks := [20, 50, 100, 250, 1000, 3000], map(str, ticks))
    axes.set_xlabel("Peak load of the station (kW)")
    return figure


def _draw_state(axes: Axes, result: OutageResult, *, is_switched: bool = True) -> None:
    """Before the switching, all that is later restored is still without power."""
    live = {"supplied", "restored"} if is_switched else {"supplied"}
    for course, state in zip(LINES.values(), result.lines["state"]):
        axes.plot(*zip(*course), color=GREEN if state in live else PALE, linewidth=2.5)
    for (name, place), state in zip(STATIONS.items(), result.stations["state"]):
        look = "supplied" if state in live else "failed" if state == "failed" else "cut_off"
        axes.plot(*place, "o", markersize=17, color=LOOKS[look][1])
        axes.text(*place, name, color="white", weight="bold", ha="center", va="center_baseline")
    axes.plot(*SOURCE, "s", markersize=13, color=BLUE)
    for place in _open_switches(result, is_switched):
        axes.plot(*place, **OPEN_SWITCH)
    axes.set(xlim=(-1200, 11_500), ylim=(-950, 1600))
    axes.set_axis_off()


def _open_switches(result: OutageResult, is_switched: bool) -> list[Sequence[float]]:
    steps = result.switching
    is_open = {OPEN_POINT: True}
    for action, line, place in zip(steps["action"], steps["line"], steps.xy):
        if is_switched or action == "trips":
            is_open[_clear_of_its_station(place, LINES[line])] = action != "close"
    return [place for place, stands_open in is_open.items() if stands_open]


def _clear_of_its_station(place: Sequence[float], course: list) -> Sequence[float]:
    """A switch in a bay is drawn a little along its line."""
    for end, onward in (course[:2], course[:-3:-1]):
        if math.dist(place, end) < 50 and end != OPEN_POINT:
            return tuple(end + 480 * np.subtract(onward, end) / math.dist(onward, end))
    return OPEN_POINT


def _add_legend(figure: Figure) -> None:
    handles = [
        Line2D([], [], marker="o", markersize=10, linestyle="", color=colour, label=label)
        for label, colour in LOOKS.values()
    ]
    handles.append(Line2D([], [], label="open switch", **OPEN_SWITCH))
    figure.axes[-1].legend(handles=handles, ncol=4, loc="upper center", bbox_to_anchor=(0.5, 0))


FIGURES = {
    "feeder.svg": feeder,
    "back-feeding.svg": back_feeding,
    "voltages.svg": voltages,
    "zollenkopf.svg": zollenkopf,
}
