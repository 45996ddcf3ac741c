"""`gridrisk:earthquake`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.hazards import fields
from ....core.hazards.caveats import caveats
from ....core.hazards.ground import Conversion, Ground
from ....core.hazards.settings import EarthquakeSettings
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import parameters as h

if TYPE_CHECKING:
    from ...framework.run import Run

ZONES, EVENTS, CONVERSION, C0, C1 = "ZONES", "EVENTS", "CONVERSION", "C0", "C1"
SPREADING, ABSORPTION = "SPREADING", "ABSORPTION"
_FRAGILITY = h.fragility_table(fields.ILLUSTRATIVE_CURVES)


class EarthquakeAlgorithm(Algorithm):
    ID, GROUP = "earthquake", "hazards"
    RESULTS: ClassVar = {
        **h.result_fields(
            yearly=True,
            of_stations=[fields.TRIP_FREQUENCY, fields.TRANSFORMER_FAILS.field(yearly=True)],
        ),
        EVENTS: fields.OF_EARTHQUAKES,
    }

    def displayName(self) -> str:
        return tr("Earthquake risk")

    def description(self) -> list[str]:
        return [
            tr(
                "Simulates earthquakes from source zones, and finds how often the grid suffers "
                "from them."
            ),
            tr(
                "The intensity fades with distance, without scatter, and is converted to ground "
                "acceleration. That conversion matters much: run both with the same seed, and they "
                "meet the same earthquakes. The source dropped the substation curves of Hazus, "
                "which predicted too many failures at weak shaking."
            ),
            *caveats(),
            tr(
                "Results, each a year: fail_freq, cut_freq (intact, but cut off) and, for "
                "stations, their sum dark_freq and trip_freq; with 95 % limits, and few below ten "
                "events. ICT nodes get fail_freq, power_freq, link_freq and their sum down_freq."
            ),
            h.indirect_results(yearly=True),
        ]

    def inputs(self) -> list[p.Parameter]:
        trip = tr(
            "A plant trips from this intensity on. Sources may have a field of this name too, and "
            "then stop feeding."
        )
        further = [
            *_zone_fields(),
            *_ground_parameters(),
            p.usual_field(fields.INCREMENT_FIELD, tr("Added for soft ground."), parent=g.STATIONS),
            p.usual_field(fields.TRIP_FIELD, trip, parent=g.STATIONS),
            h.cable_field(),
            *h.classes(),
            h.spacing(EarthquakeSettings),
        ]
        events = p.sink(
            EVENTS,
            tr("Damaging earthquakes"),
            tr("Their epicentres, with the damage."),
            optional=True,
        )
        return [
            *g.network(),
            p.source(
                ZONES,
                tr("Source zones"),
                tr("Polygons with the fields rate, b and i_max."),
                p.POLYGONS,
            ),
            *h.fragility(
                _FRAGILITY, tr("Peak ground acceleration, in g. The curves here are illustrative.")
            ),
            p.choice(
                CONVERSION,
                tr("From intensity to acceleration"),
                tr(
                    "The first gives more than twice the second. It was fitted to intensities of 5 "
                    "to 8."
                ),
                ["Wald et al. 1999", tr("Murphy and O'Brien 1977"), tr("Your own")],
            ),
            h.years(EarthquakeSettings),
            *g.loads(),
            *map(p.advanced, further),
            *h.consequences(),
            *h.results(tr("Earthquake"), events),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals()

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.hazards import earthquake as analysis
        from ...framework.delivery import deliver_table
        from ...outputs.reports.hazards import about_earthquakes
        from ...outputs.styles.hazards import epicentre_views
        from .layers import deliver_hazard, hazard_settings, read_layers

        part = run.progress.part
        layers = read_layers(run, part(0, 0.11))
        source_zones = run.table(ZONES, part(0.11, 0.12))
        fragility = _FRAGILITY.read(run)
        settings = EarthquakeSettings(
            **hazard_settings(run, layers),
            correlation=run.number(h.CORRELATION),
            years=run.integer(g.YEARS),
            spacing_m=run.number(h.SPACING),
            ground=_read_ground(run),
        )
        result = analysis.earthquake(
            layers.grid,
            source_zones,
            fragility,
            settings,
            ict_nodes=layers.ict_nodes,
            ict_links=layers.ict_links,
            load_cases=layers.load_cases,
            list_events=run.given(EVENTS),
            progress=part(0.12, 0.8),
        )
        run.log(result.remarks)
        written: dict[str, str] = {}
        if result.events is not None:
            views = epicentre_views(result.events)
            written = deliver_table(run, EVENTS, result.events, part(0.8, 0.85), views)
        return {
            **written,
            **deliver_hazard(run, layers, result, part(0.85, 1), about_earthquakes(result)),
        }


def _zone_fields() -> list[p.Parameter]:
    helps = {
        fields.RATE_FIELD: tr("Earthquakes a year above the least intensity."),
        fields.B_FIELD: tr(
            "For intensities, not magnitudes: each degree more is 10^b times as rare."
        ),
        fields.I_MIN_FIELD: tr("At the epicentre; without a value, 6."),
        fields.I_MAX_FIELD: tr("At the epicentre."),
        fields.DEPTH_FIELD: tr("Without a value, an illustrative 10."),
    }
    return [p.usual_field(field, help_text, parent=ZONES) for field, help_text in helps.items()]


def _ground_parameters() -> list[p.Parameter]:
    own = tr("For your own conversion: log10 of the acceleration in cm/s² is c0 + c1 × intensity.")
    return [
        p.setting(C0, "c0", own, Ground.limits("c0")),
        p.setting(C1, "c1", own, Ground.limits("c1")),
        p.setting(
            SPREADING,
            tr("Geometric spreading"),
            tr("The factor of the attenuation law."),
            Ground.limits("spreading"),
        ),
        p.setting(
            ABSORPTION,
            tr("Absorption (per km)"),
            tr("The default is illustrative."),
            Ground.limits("absorption"),
        ),
    ]


def _read_ground(run: Run) -> Ground:
    ground = Ground(
        conversion=Conversion(run.choice(CONVERSION)),
        spreading=run.number(SPREADING),
        absorption=run.number(ABSORPTION),
    )
    if ground.conversion is Conversion.OWN:
        return replace(ground, c0=run.number(C0), c1=run.number(C1))
    return ground
