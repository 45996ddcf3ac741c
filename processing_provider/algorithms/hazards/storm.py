"""`gridrisk:storm`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.hazards.caveats import caveats
from ....core.hazards.settings import GUST_2_LABEL, GUST_50_LABEL, StormSettings, Weather
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import parameters as h

if TYPE_CHECKING:
    from ....core.sampling.raster import Raster
    from ...framework.run import Run

GUST_2, GUST_2_RASTER = "GUST_2", "GUST_2_RASTER"
GUST_50, GUST_50_RASTER = "GUST_50", "GUST_50_RASTER"
FAILURES_PER_YEAR, SCALE, SHAPE = "FAILURES_PER_YEAR", "SCALE", "SHAPE"
STORMS_PER_YEAR, SCATTER, CORRELATION_KM = "STORMS_PER_YEAR", "SCATTER", "CORRELATION_KM"
DECAY_KM, DIRECTION, SPREAD = "DECAY_KM", "DIRECTION", "SPREAD"
ICT_OVERHEAD = "ICT_OVERHEAD"


class StormAlgorithm(Algorithm):
    ID, GROUP = "storm", "hazards"
    RESULTS: ClassVar = h.result_fields(yearly=True)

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
            *caveats(),
            tr(
                "Results, each a year: fail_freq on the lines, and cut_freq on the stations, the "
                "same as dark_freq here; with 95 % limits, and few below ten events. ICT nodes get "
                "fail_freq, power_freq, link_freq and their sum down_freq."
            ),
            h.indirect_results(yearly=True),
        ]

    def inputs(self) -> list[p.Parameter]:
        gust = tr(
            "The peak gust that is exceeded this often. Or give a raster under the advanced "
            "parameters."
        )
        instead = tr("It takes the place of the number.")
        further = [
            h.raster(GUST_2_RASTER, tr("Raster of the 2-year gust (m/s)"), instead),
            h.raster(GUST_50_RASTER, tr("Raster of the 50-year gust (m/s)"), instead),
            p.setting(
                SHAPE,
                tr("Weibull shape"),
                tr("The source prefers 2, and tried 3."),
                StormSettings.limits("shape"),
            ),
            p.setting(
                SCALE,
                tr("Weibull scale (m/s)"),
                tr("For 1.2 km of line, in place of the failures a year."),
                StormSettings.limits("scale"),
            ),
            *_weather_parameters(),
            h.spacing(StormSettings),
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
            p.optional_number(GUST_2, str(GUST_2_LABEL), gust, decimals=1),
            p.optional_number(GUST_50, str(GUST_50_LABEL), gust, decimals=1),
            p.setting(
                FAILURES_PER_YEAR,
                tr("Line failures a year"),
                tr("Your own long-run count of failures by storm, on just these lines."),
                StormSettings.limits("failures_a_year"),
            ),
            h.years(StormSettings),
            *g.loads(),
            *map(p.advanced, further),
            *h.consequences(),
            *h.results(tr("Storm")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals(WEIBULL_SCALE=tr("Weibull scale (m/s)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.hazards import storm as analysis
        from ...outputs.reports.hazards import about_storms
        from .layers import deliver_hazard, hazard_settings, read_layers

        part = run.progress.part
        layers = read_layers(run, part(0, 0.12))
        settings = StormSettings(
            **hazard_settings(run, layers),
            failures_a_year=run.optional_number(FAILURES_PER_YEAR),
            scale=run.optional_number(SCALE),
            shape=run.number(SHAPE),
            years=run.integer(g.YEARS),
            spacing_m=run.number(h.SPACING),
            ict_links_fail=bool(run.choice(ICT_OVERHEAD)),
            weather=_read_weather(run),
        )
        result = analysis.storm(
            layers.grid,
            _read_gust(run, GUST_2, GUST_2_RASTER),
            _read_gust(run, GUST_50, GUST_50_RASTER),
            settings,
            ict_nodes=layers.ict_nodes,
            ict_links=layers.ict_links,
            load_cases=layers.load_cases,
            progress=part(0.12, 0.85),
        )
        run.log(result.remarks)
        about = about_storms(result)
        run.feedback.pushInfo(about)
        return {
            **deliver_hazard(run, layers, result, part(0.85, 1), about),
            "WEIBULL_SCALE": result.weibull_scale,
        }


def _weather_parameters() -> list[p.Parameter]:
    illustrative = tr("The default is illustrative.")
    return [
        p.setting(
            STORMS_PER_YEAR,
            tr("Storms a year"),
            tr("The weak ones stand for ordinary windy days."),
            Weather.limits("storms_a_year"),
        ),
        p.setting(
            SCATTER,
            tr("Local scatter of gusts"),
            tr("In units of the Gumbel scale. The default is illustrative."),
            Weather.limits("scatter"),
        ),
        p.setting(
            CORRELATION_KM,
            tr("Correlation length of gusts (km)"),
            illustrative,
            Weather.limits("correlation_km"),
        ),
        p.setting(
            DECAY_KM, tr("Decay beside the track (km)"), illustrative, Weather.limits("decay_km")
        ),
        p.setting(
            DIRECTION,
            tr("Direction of tracks (°)"),
            tr("From north; 90 runs from west to east."),
            Weather.limits("direction"),
        ),
        p.setting(
            SPREAD,
            tr("Spread of directions (± °)"),
            tr("90 makes all directions equally likely."),
            Weather.limits("spread"),
        ),
    ]


def _read_weather(run: Run) -> Weather:
    return Weather(
        storms_a_year=run.integer(STORMS_PER_YEAR),
        scatter=run.number(SCATTER),
        correlation_km=run.number(CORRELATION_KM),
        decay_km=run.number(DECAY_KM),
        direction=run.number(DIRECTION),
        spread=run.number(SPREAD),
    )


def _read_gust(run: Run, number: str, raster: str) -> float | Raster | None:
    """From one of two parameters; the raster goes first."""
    from ...framework.maps import read_raster

    found = read_raster(run, raster)
    return run.optional_number(number) if found is None else found.raster
