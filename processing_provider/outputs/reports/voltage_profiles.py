"""A chart of the voltage along each feeder."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.grid import flow_fields as fields
from ....core.grid.fields import FEEDER
from ....core.grid.flow.results import FlowResults
from ....core.grid.settings import FlowSettings
from ....core.i18n import tr
from ..styles.grid import RED
from .charts import ACCENT, INK, Panel, chart, scatter
from .page import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_PROFILES = 12
_VECTOR_STRETCHES = 500
# A limit that is further from every voltage is left off, as it would flatten the profiles.
_NEAR_PU = 0.06
_LEAST_SPAN_PU = 0.004


def voltage_order(lowest_pu: Floats, highest_pu: Floats, settings: FlowSettings) -> Floats:
    """A key that sorts first what lies furthest outside the band, then the lowest voltages."""
    margin = np.minimum(lowest_pu - settings.min_voltage_pu, settings.max_voltage_pu - highest_pu)
    return np.where(margin < 0, margin, lowest_pu)


def gravest_first(results: FlowResults) -> list[int]:
    """Feeders without a solution, beyond a limit, not checked and sound; each by its voltage."""
    feeders = results.feeders
    verdict = feeders[fields.VERDICT]
    by_voltage = voltage_order(
        feeders[fields.LOWEST_VOLTAGE], feeders[fields.HIGHEST_VOLTAGE], results.settings
    )
    kinds = (fields.NO_SOLUTION,), fields.VIOLATIONS, (fields.NOT_CHECKED,)
    kind = np.select([np.isin(verdict, own) for own in kinds], range(len(kinds)), len(kinds))
    return np.lexsort((by_voltage, kind)).tolist()


def left_off_texts(shown: int, total: int) -> list[str]:
    if shown >= total:
        return []
    return [
        tr("Of {total} feeders, the {shown} most critical are shown.", total=total, shown=shown)
    ]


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
    picture = chart(panels, caption, per_row=3, size=(3.2, 2.7))
    return [Section(tr("Voltage profiles"), [picture, *left_off_texts(len(shown), len(rows))])]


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
