"""A chart of the voltage along each feeder."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.grid import flow_fields as fields
from ....core.grid.fields import FEEDER
from ....core.grid.flow.results import FlowResults
from ....core.i18n import tr
from ..styles.grid import RED
from .charts import ACCENT, INK, Panel, chart, scatter
from .page import Block, Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_PROFILES = 12
_VECTOR_STRETCHES = 500
# A limit that is further from every voltage is left off, as it would flatten the profiles.
_NEAR_PU = 0.06
_LEAST_SPAN_PU = 0.004


def gravest_first(results: FlowResults) -> list[int]:
    """The feeders that break a limit, then those not checked; each by their voltage's margin."""
    feeders, settings = results.feeders, results.settings
    verdict = feeders[fields.VERDICT]
    margin = np.minimum(
        feeders[fields.LOWEST_VOLTAGE] - settings.min_voltage_pu,
        settings.max_voltage_pu - feeders[fields.HIGHEST_VOLTAGE],
    )
    # Near the source's voltage, the upper limit would rank the feeders by their first station.
    margin = np.where(margin < 0, margin, feeders[fields.LOWEST_VOLTAGE])
    keys = (margin, verdict != fields.NOT_CHECKED, ~np.isin(verdict, fields.VIOLATIONS))
    return np.lexsort(keys).tolist()


def profile_sections(results: FlowResults) -> list[Section]:
    feeders = results.feeders
    solved = ~np.isnan(feeders[fields.LOWEST_VOLTAGE])
    rows = [row for row in gravest_first(results) if solved[row]]
    if not rows:
        return []
    shown = rows[:_MOST_PROFILES]
    limits = _axis_limits(results, shown)
    panels = [Panel(feeders[FEEDER][row], partial(_draw, results, row, limits)) for row in shown]
    caption = tr(
        "The voltage along each feeder. Dots are stations, and a dashed line is a limit, where one "
        "is near."
    )
    blocks: list[Block] = [chart(panels, caption, per_row=3, size=(3.2, 2.5))]
    if len(rows) > len(shown):
        text = tr(
            "Of {total} feeders, the {shown} most critical are shown.",
            total=len(rows),
            shown=len(shown),
        )
        blocks.append(text)
    return [Section(tr("Voltage profiles"), blocks)]


def _axis_limits(results: FlowResults, feeders: list[int]) -> tuple[float, float]:
    """The same for all panels, so that they can be compared."""
    profiles, settings = results.profiles, results.settings
    pu = profiles.stretch_pu[np.isin(profiles.stretch_feeder, feeders)]
    pu = np.r_[pu.ravel(), results.feeders[fields.LOWEST_VOLTAGE][feeders]]
    low, high = float(np.nanmin(pu)), float(np.nanmax(pu))
    if 0 < low - settings.min_voltage_pu < _NEAR_PU:
        low = settings.min_voltage_pu
    if 0 < settings.max_voltage_pu - high < _NEAR_PU:
        high = settings.max_voltage_pu
    border = 0.08 * max(high - low, _LEAST_SPAN_PU)
    return low - border, high + border


def _draw(results: FlowResults, feeder: int, limits: tuple[float, float], axes: Axes) -> None:
    from matplotlib.collections import LineCollection

    profiles, settings = results.profiles, results.settings
    own = profiles.stretch_feeder == feeder
    stretches = np.stack([profiles.stretch_km[own], profiles.stretch_pu[own]], axis=-1)
    many = len(stretches) > _VECTOR_STRETCHES
    axes.add_collection(LineCollection(list(stretches), colors=ACCENT, rasterized=many))
    stations = profiles.station_feeder == feeder
    pu = results.stations[fields.VOLTAGE][stations]
    scatter(axes, profiles.station_km[stations], pu, s=7, color=INK, zorder=3)
    for limit in (settings.min_voltage_pu, settings.max_voltage_pu):
        axes.axhline(limit, color=RED, linestyle="--", linewidth=0.9)
    axes.set_xlim(left=0)
    axes.set_ylim(limits)
    axes.set_xlabel(tr("Distance from the source (km)"))
    axes.set_ylabel(fields.VOLTAGE.label)
