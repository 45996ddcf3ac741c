"""Figures of the synthetic sample town, from the files of its study."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
from matplotlib.figure import Figure

from gridrisk.core.grid import import_grid
from gridrisk.core.planning import annual_loss
from gridrisk.core.stats import clusters
from gridrisk.core.study.study_file import load_study

from .charts import BLUE, GREY, INK, MIST, PALE, RED, SKY, new_figure
from .files import results_folder, town_folder


def _stations() -> gpd.GeoDataFrame:
    return gpd.read_file(results_folder() / "results.gpkg", layer="stations")


def loss_curve() -> Figure:
    study, stations = load_study(town_folder() / "study.json"), _stations()
    years = [scenario.return_period for scenario in study.scenarios]
    result = annual_loss(stations, years, study.costs)
    harmless_years = result.totals.with_milder_floods.harmless_years
    milder = annual_loss(stations, years, replace(study.costs, harmless_years=harmless_years))
    percent, millions = 100 / np.array(years), result.curve["total_eur"] / 1e6

    figure = new_figure(3.5)
    axes = figure.subplots()
    axes.fill_between([*percent, 0], [*millions, millions[-1]], color=SKY, linewidth=0)
    axes.plot(percent, millions, "o-", color=BLUE)
    onset = [100 / harmless_years, percent[0]], [0, millions[0]]
    axes.fill_between(*onset, color=MIST, linewidth=0)
    axes.plot(*onset, "--", color=BLUE)
    for period, place in zip(years, zip(percent, millions)):
        axes.annotate(f"{period:,.0f}-year flood", place, (8, 3), textcoords="offset points")
    total_eur = round(result.totals.total_eur, -2)
    more_eur = round(milder.totals.total_eur - result.totals.total_eur, -2)
    axes.text(percent[0] / 2, 0.04, f"{total_eur:,.0f} €\na year", ha="center", weight="bold")
    axes.annotate(
        f"{more_eur:,.0f} € more, if damage\nbegins at the {harmless_years:.0f}-year flood",
        (8, 0.06),
        (10, 0.4),
        color=GREY,
        arrowprops={"arrowstyle": "-", "color": GREY},
    )
    axes.set(xlim=(0, 21), ylim=(0, 1.1 * millions[-1]), ylabel="Loss in the flood (million €)")
    axes.set(xticks=range(0, 21, 5), xlabel="Chance of at least such a flood in a year (%)")
    return figure


def hot_spots() -> Figure:
    stations = _stations()
    is_hot = clusters(stations, fields="risk_3").stations["spot_1"] == "hot"
    x, y = stations.geometry.x, stations.geometry.y
    figure = new_figure(3.6)
    axes = figure.subplots()
    dots = axes.scatter(x, y, 45, stations["risk_3"], cmap="YlOrRd", vmin=0, vmax=1, ec=GREY)
    axes.scatter(x[is_hot], y[is_hot], 190, "none", edgecolors=INK, label="hot spot")
    figure.colorbar(dots, label="Risk in the extreme flood", shrink=0.8)
    axes.legend(loc="upper left")
    axes.set_aspect(1)
    axes.set_axis_off()
    return figure


def imported_grid() -> Figure:
    result = import_grid(town_folder() / "pandapower.json")
    figure = new_figure(3.2)
    axes = figure.subplots()
    for position, course in enumerate(result.lines.courses):
        axes.plot(*np.transpose(course), color=PALE, label=None if position else "lines")
    axes.plot(*result.sources.xy.T, "s", markersize=12, color=BLUE, label="sources")
    axes.plot(*result.stations.xy.T, "o", markersize=9, color=INK, label="stations")
    is_open = result.switches["open"] == 1
    axes.plot(*result.switches.xy[is_open].T, "s", ms=15, mfc="none", mec=RED, label="open switch")
    for name, place in zip(result.stations["name"], result.stations.xy):
        label = axes.annotate(name, place, (0, 12), textcoords="offset points", ha="center")
        label.set_bbox({"color": "white", "pad": 0})
    axes.legend(loc="center left", bbox_to_anchor=(1.03, 0.5), labelspacing=1)
    axes.margins(0.1, 0.15)
    axes.set_axis_off()
    return figure


FIGURES = {
    "loss-curve.svg": loss_curve,
    "hot-spots.svg": hot_spots,
    "imported-grid.svg": imported_grid,
}
