"""From a map's water, or a hazard's intensity, to the chance of failing."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from gridrisk.core.geometry.footprints import Footprints
from gridrisk.core.hazards.fragility import Lognormal, Weibull
from gridrisk.core.maps.timing import Timeline
from gridrisk.core.planning import calibrate
from gridrisk.core.risk import exposure_index
from gridrisk.core.sampling.coverage import cover
from gridrisk.processing_provider.outputs.reports.calibration import draw_fit

from .charts import BLUE, GREY, INK, MIST, PALE, RED, SKY, new_figure

THRESHOLD_M = 0.3


def exposure() -> Figure:
    figure = new_figure(3.3)
    axes = figure.subplots()
    depth_m = np.linspace(0.001, 1, 200)
    axes.axhspan(0.5, 1, color=MIST, linewidth=0)
    for velocity_ms, label, style in ((0, "still water", "-"), (1.5, "water at 1.5 m/s", "--")):
        chance = exposure_index(depth_m, velocity_ms, THRESHOLD_M)
        axes.plot(100 * depth_m, chance, style, color=BLUE, label=label)
    at_threshold = 100 * THRESHOLD_M, float(exposure_index(THRESHOLD_M, 0, THRESHOLD_M))
    axes.vlines(at_threshold[0], 0, at_threshold[1], color=RED)
    axes.plot(*at_threshold, "o", color=RED)
    axes.text(at_threshold[0] + 1, 0.05, f"threshold, {at_threshold[0]:.0f} cm", color=RED)
    axes.text(99, 0.53, "likely to fail", ha="right", weight="bold")
    axes.set(xlim=(0, 100), ylim=(0, 1), xlabel="Water at the station (cm)", ylabel="Exposure")
    axes.set_yticks([0, 0.25, 0.5, 0.75, 1])
    axes.legend(loc="lower right")
    return figure


def fragility() -> Figure:
    figure = new_figure(2.8)
    storm, quake = figure.subplots(1, 2, sharey=True)
    gust_ms, ground_g = np.linspace(0, 70, 141), np.linspace(0, 1.5, 151)
    storm.plot(gust_ms, 100 * Weibull(scale=50, shape=6)(gust_ms), color=BLUE)
    storm.set(title="weibull, a = 50, b = 6", xlabel="Gust (m/s)", ylim=(0, 100))
    storm.set_ylabel("Chance of failing (%)")
    quake.plot(ground_g, 100 * Lognormal(median=0.5, beta=0.5)(ground_g), color=BLUE)
    quake.set(title="lognormal, a = 0.5, b = 0.5", xlabel="Acceleration of the ground (g)")
    return figure


def footprint_on_raster() -> Figure:
    depth_m = np.array(
        [
            [0, 0, 0.1, 0.2, 0.5, 0.7],
            [0, 0.1, 0.2, 0.3, 0.4, 0.6],
            [0, 0, 0.1, 0.1, 0.3, 0.5],
            [0, 0, 0, 0.1, 0.2, 0.3],
        ]
    )
    centre, radius = (3.5, 2.0), 0.8
    height, width = depth_m.shape
    cells = cover(Footprints.from_points(np.array([centre])).widened(radius), width, height)
    (deepest_m,) = cells.maximum(depth_m[cells.row, cells.col])

    figure = new_figure(2.0)
    axes, beside = figure.subplots(1, 2, width_ratios=(2, 3))
    for (row, column), value in np.ndenumerate(depth_m):
        colour = "white" if value == 0 else MIST if value < THRESHOLD_M else SKY
        axes.add_patch(Rectangle((column, row), 1, 1, facecolor=colour, edgecolor=PALE))
        axes.text(column + 0.5, row + 0.5, f"{value:g}", ha="center", va="center_baseline")
    for row, column in zip(cells.row, cells.col):
        axes.add_patch(Rectangle((column, row), 1, 1, fill=False, edgecolor=INK, linewidth=1.4))
    axes.add_patch(Circle(centre, radius, fill=False, edgecolor=RED, linewidth=2))
    axes.set(xlim=(-0.05, width + 0.05), ylim=(height + 0.05, -0.05), aspect=1)
    axes.set_axis_off()
    _explain(
        beside,
        {
            f"The depth is {deepest_m:g} m": (
                f"The orange footprint shares area with {len(cells.row)} cells.\n"
                "The deepest of them counts, even though its\ncentre lies outside the footprint."
            )
        },
    )
    return figure


def time_series() -> Figure:
    hours, depth_m = np.arange(7), np.array([0, 0.1, 0.5, 0.6, 0.4, 0.2, 0.1])
    timeline = Timeline(np.array([THRESHOLD_M]))
    for hour, step_m in zip(hours, depth_m):
        timeline.add(hour, np.array([step_m]))
    timing = timeline.timing()

    figure = new_figure(2.2)
    axes, beside = figure.subplots(1, 2, width_ratios=(2, 1))
    is_above = depth_m >= THRESHOLD_M
    axes.fill_between(hours, depth_m, THRESHOLD_M, where=is_above, interpolate=True, color=SKY)
    axes.plot(hours, depth_m, "o-", color=BLUE)
    axes.axhline(THRESHOLD_M, color=RED, linestyle="--")
    axes.text(6, THRESHOLD_M + 0.02, "threshold", color=RED, ha="right")
    axes.set(xlabel="Hours", ylabel="Depth (m)", yticks=[0, 0.3, 0.6])
    _explain(
        beside,
        {
            f"depth_N is {depth_m.max():g} m": "The peak",
            f"arrive_N is {timing.arrive_h[0]:g} h": "From the first step",
            f"above_N is {timing.above_h[0]:g} h": "At or above the threshold",
        },
    )
    return figure


def _explain(axes: Axes, findings: dict[str, str]) -> None:
    axes.set_axis_off()
    for position, (finding, reason) in enumerate(findings.items()):
        top = 0.85 - 0.35 * position
        axes.text(0.03, top, finding, weight="bold", va="bottom")
        axes.text(0.03, top - 0.03, reason, color=GREY, va="top", linespacing=1.4)


def calibration() -> Figure:
    """Eighty stations whose true threshold is 50 cm."""
    rng = np.random.default_rng(0)
    depth_m = rng.uniform(0.02, 1.3, 80)
    failed = rng.random(80) < exposure_index(depth_m, threshold_m=0.5)
    figure = new_figure(2.8)
    axes = figure.subplots()
    draw_fit(calibrate({"depth": depth_m, "failed": failed}), axes)
    axes.legend(loc="center right")
    return figure


FIGURES = {
    "calibration.svg": calibration,
    "exposure.svg": exposure,
    "fragility.svg": fragility,
    "map-raster.svg": footprint_on_raster,
    "map-series.svg": time_series,
}
