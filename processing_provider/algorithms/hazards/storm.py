"""`gridrisk:storm`"""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterRasterLayer

from ....core.arrays import Floats, taken
from ....core.errors import InputError
from ....core.hazards import wind
from ....core.hazards.calibration import calibrate
from ....core.hazards.elements import Elements, Role
from ....core.hazards.failures import draw
from ....core.hazards.fragility import Curve, Weibull
from ....core.hazards.statistics import Repetitions
from ....core.i18n import number, quoted, tr
from ....core.progress import Progress
from ....core.tables.labels import normalise
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.point_values import values_at
from ...legacy.run import Run
from . import parameters as h
from .results import Results
from .simulation import Simulation

GUSTS = {"GUST_2": "GUST_2_RASTER", "GUST_50": "GUST_50_RASTER"}
FAILURES_PER_YEAR = "FAILURES_PER_YEAR"
SCALE = "SCALE"
SHAPE = "SHAPE"
ICT_OVERHEAD = "ICT_OVERHEAD"
_WEATHER = ("STORMS_PER_YEAR", "SCATTER", "CORRELATION_KM", "DECAY_KM", "DIRECTION", "SPREAD")
_ODD_GUST = 75.0


class StormAlgorithm(Algorithm):
    ID, GROUP = "storm", "hazards"

    def displayName(self) -> str:
        return tr("Storm risk")

    def description(self) -> list[str]:
        return [
            tr(
                "Simulates winter storms over the overhead lines, calibrated to your own count of "
                "failures."
            ),
            tr(
                "The yearly peak gust follows the Gumbel distribution through the two gusts that "
                "you give. The lines' Weibull curve is scaled until they fail as often as yours "
                "do. Its shape changes the results markedly, so try 3 as well as 2. Thunderstorms "
                "and foehn are not modelled."
            ),
            *h.caveats(),
            tr(
                "Results, each a year: fail_freq on the lines, and cut_freq on the stations, the "
                "same as dark_freq here; with 95 % limits, and few below ten events. ICT nodes get "
                "fail_freq, power_freq, link_freq and their sum down_freq."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        gust = tr(
            "The peak gust that is exceeded this often. Or give a raster under the advanced "
            "parameters."
        )
        rasters = (tr("Raster of the 2-year gust (m/s)"), tr("Raster of the 50-year gust (m/s)"))
        weather = [
            (tr("Storms a year"), tr("The weak ones stand for ordinary windy days."), (1, 366)),
            (
                tr("Local scatter of gusts"),
                tr("In units of the Gumbel scale. The default is illustrative."),
                (0, 1.5),
            ),
            (
                tr("Correlation length of gusts (km)"),
                tr("The default is illustrative."),
                (0.01, 1e5),
            ),
            (tr("Decay beside the track (km)"), tr("The default is illustrative."), (1, 1e5)),
            (tr("Direction of tracks (°)"), tr("From north; 90 runs from west to east."), (0, 360)),
            (
                tr("Spread of directions (± °)"),
                tr("90 makes all directions equally likely."),
                (0, 90),
            ),
        ]
        further = [
            *(
                p.helped(
                    QgsProcessingParameterRasterLayer(name, label, optional=True),
                    tr("It takes the place of the number."),
                )
                for name, label in zip(GUSTS.values(), rasters)
            ),
            p.number(
                SHAPE, tr("Weibull shape"), tr("The source prefers 2, and tried 3."), 2.0, (1, 30)
            ),
            p.optional_number(
                SCALE,
                tr("Weibull scale (m/s)"),
                tr("For 1.2 km of line, in place of the failures a year."),
            ),
            *(
                p.number(name, label, help_text, default, limits)
                for name, (label, help_text, limits), default in zip(
                    _WEATHER, weather, astuple(wind.Weather())
                )
            ),
            h.spacing(1200.0),
            p.choice(
                ICT_OVERHEAD,
                tr("ICT links in a storm"),
                tr("The source had no data on them. Nodes suffer no direct damage."),
                [tr("Do not fail"), tr("Fail like overhead lines")],
            ),
        ]
        return [
            *g.network(),
            h.cable_field(),
            p.optional_number("GUST_2", tr("Gust once in 2 years (m/s)"), gust, 1),
            p.optional_number("GUST_50", tr("Gust once in 50 years (m/s)"), gust, 1),
            p.optional_number(
                FAILURES_PER_YEAR,
                tr("Line failures a year"),
                tr("Your own long-run count of failures by storm, on just these lines."),
            ),
            p.number(
                g.YEARS, tr("Simulated years"), tr("More give narrower limits."), 1000, (1, 10**7)
            ),
            *h.rest(tr("Storm"), further),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals(WEIBULL_SCALE=tr("Weibull scale (m/s)"))

    def execute(self, run: Run) -> dict[str, Any]:
        target, scale = run.optional_number(FAILURES_PER_YEAR), run.optional_number(SCALE)
        if (target > 0) == (scale > 0):
            raise InputError(
                tr("Give either the line failures a year or the Weibull scale, above 0.")
            )
        simulation, part = Simulation(run, run.progress.part(0, 0.15)), run.progress.part
        shape, years, seed = run.number(SHAPE), run.integer(g.YEARS), run.integer(p.SEED)
        classes = ["line", *[normalise("ict_link")] * run.choice(ICT_OVERHEAD)]
        every = simulation.elements(dict.fromkeys(classes, Weibull(1, shape)))
        simulation.require_any(every)
        gusts = _gusts(simulation, every, part(0.15, 0.2))
        elements, doubts = simulation.set_aside(every, unknown := np.isnan(gusts.sum(axis=0)))
        simulation.require_any(taken(elements, elements.role == Role.LINE))
        weather = wind.Weather(run.integer(_WEATHER[0]), *map(run.number, _WEATHER[1:]))
        storms = wind.Storms(elements.xy, *wind.gumbel(*gusts[:, ~unknown]), weather, seed)
        if target > 0:
            scale = calibrate(storms, elements, years, target, shape, part(0.2, 0.4))
        curves: dict[str, Curve] = dict.fromkeys(classes, Weibull(scale, shape))
        drawn = draw(
            wind.catalogue(storms, elements, curves, years, part(0.4, 0.6)), elements, 0, seed
        )
        tally = simulation.tally(elements, drawn, part(0.6, 0.85))
        about = tr(
            "With a Weibull scale of {scale} m/s, {failures} lines failed a year in the "
            "simulation.",
            scale=number(scale, 1),
            failures=number(tally.sizes["lines"].sum() / years, 2),
        )
        run.feedback.pushInfo(about)
        results = Results(simulation, tally, Repetitions(years, yearly=True), doubts)
        return {**results.deliver(part(0.85, 1), about=[about]), "WEIBULL_SCALE": scale}


def _gusts(simulation: Simulation, elements: Elements, progress: Progress) -> Floats:
    """A row for each of the two return periods; NaN where they are unknown or do not rise."""
    run, survey, rows = simulation.run, simulation.study.survey, []
    for (name, raster), part in progress.split(list(GUSTS.items())):
        if layers := run.rasters(raster):
            rows.append(
                values_at(run, layers[0], survey.in_crs(elements.xy), survey.crs, 0.0, part)[0]
            )
        elif (value := run.optional_number(name)) > 0:
            rows.append(np.full(len(elements), value))
        else:
            raise InputError(
                tr("Give {gust}, as a number or a raster.", gust=quoted(run.label(name)))
            )
    gusts = np.array(rows)
    rising = (gusts[1] > gusts[0]) & (gusts[0] > 0)
    if not rising.any() and not np.isnan(gusts.sum(axis=0)).all():
        raise InputError(tr("The 50-year gust must be stronger than the 2-year gust."))
    if (gusts > _ODD_GUST).any():
        run.warn(
            tr(
                "The gusts reach {value}. They must be in m/s, not km/h.",
                value=float(np.nanmax(gusts)),
            )
        )
    return np.where(rising, gusts, np.nan)
