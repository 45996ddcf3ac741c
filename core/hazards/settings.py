"""The settings of the analyses of hazards."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

from ..grid import Damage
from ..grid.settings import FlowSettings, LimitMode
from ..i18n import Phrase
from ..risk.settings import RADIUS_M
from ..settings import Settings, random_seed, within
from ..usual import METRES_FOR_KILOMETRES, SHARE_FOR_PERCENT, Slip, Usual
from .ground import Ground

REFERENCE_M = 1200.0  # A line's curve is for this length, the source's spacing of points.

HORIZON_FOR_SAMPLE = Slip(
    Phrase("Is it a planning horizon or a return period? So few years miss the rare events."),
    between=(0, math.inf),
)

_BACKUP_FAILURE = Usual(
    Phrase("Chance that backup power fails"),
    low=0,
    high=0.5,
    slips=[Slip(Phrase("Is it the chance that it works, or a percentage?"), between=(0.5, 1))],
)
_TRIP_PERCENT = Usual(Phrase("Trip threshold (%)"), low=80, high=400, slips=[SHARE_FOR_PERCENT])
_HIDDEN_FAILURE = Usual(
    Phrase("Chance of a hidden failure"),
    low=0,
    high=0.09,
    slips=[Slip(Phrase("Is it a percentage?"), 0.01)],
)


@dataclass(frozen=True)
class HazardSettings(Settings):
    """What the analyses of all hazards have in common.

    Attributes:
        damage: What a station's failure does to the medium-voltage side.
        backup_failure: The chance that an ICT node's backup power fails when it is needed.
        seed: The same seed always gives the same draws.
        limit_mode: Whether the switching is checked against the limits of voltage and loading in
            a sample of the events, or held to them in all.
        flow: Those limits, and how much generation runs.
        cascade: Whether overloaded lines and sources in meshes trip, one after the other.
        trip_percent: The loading above which they do.
        hidden_failure: The chance that a line in a mesh then trips for a fault on its busbar.
    """

    damage: Damage = Damage.STUCK
    backup_failure: float = within(0, 1, default=0.1, usual=_BACKUP_FAILURE)
    seed: int = random_seed()
    limit_mode: LimitMode = LimitMode.REPORT
    flow: FlowSettings = field(default_factory=FlowSettings)
    cascade: bool = False
    trip_percent: float = within(0.001, 1e9, default=120.0, usual=_TRIP_PERCENT)
    hidden_failure: float = within(0, 1, default=0.0, usual=_HIDDEN_FAILURE)


@dataclass(frozen=True)
class FragilitySettings(HazardSettings):
    """For the hazards that can damage stations too.

    Attributes:
        correlation: Between the failures of like connections in one station.
    """

    correlation: float = within(0, 0.99, default=0.0)


class BlankCells(IntEnum):
    """What a raster's cells without data count as."""

    ZERO = 0
    UNKNOWN = 1


@dataclass(frozen=True)
class FootprintSettings(FragilitySettings):
    """How often the failures are drawn, and how the raster is read.

    Attributes:
        draws: More give narrower limits.
        radius_m: At a station or source, the greatest value within this distance counts.
        spacing_m: Along lines, the intensity is taken at least this often.
        blank_cells: Flood maps leave dry land without data; for wind and shaking it is unknown.
    """

    draws: int = within(1, 10**7, default=10_000)
    radius_m: float = within(0, 1000, default=2.0, usual=RADIUS_M)
    spacing_m: float = within(1, 1e6, default=100.0)
    blank_cells: BlankCells = BlankCells.ZERO


_CORRELATION_KM = Usual(
    Phrase("Correlation length of gusts (km)"), low=0, high=2000, slips=[METRES_FOR_KILOMETRES]
)
_DECAY_KM = Usual(
    Phrase("Decay beside the track (km)"), low=0, high=5000, slips=[METRES_FOR_KILOMETRES]
)


@dataclass(frozen=True)
class Weather(Settings):
    """How many storms there are, how they run, and how their gusts vary from place to place.

    Attributes:
        storms_a_year: The weak ones stand for ordinary windy days.
        scatter: Of the gusts around a storm's strength, in units of the Gumbel scale.
        correlation_km: Over this distance, the correlation of that scatter falls to 1 / e.
        decay_km: This far beside the track, gusts are weaker by one Gumbel scale.
        direction: Towards which the straight tracks run, in degrees from north.
        spread: By how many degrees a track may turn from that, to either side.
    """

    storms_a_year: int = within(1, 366, default=30)
    scatter: float = within(0, 1.5, default=0.5)
    correlation_km: float = within(0.01, 1e5, default=100.0, usual=_CORRELATION_KM)
    decay_km: float = within(1, 1e5, default=300.0, usual=_DECAY_KM)
    direction: float = within(0, 360, default=90.0)
    spread: float = within(0, 90, default=45.0)


GUST_2_LABEL = Phrase("Gust once in 2 years (m/s)")
GUST_50_LABEL = Phrase("Gust once in 50 years (m/s)")
_STORM_YEARS = Usual(Phrase("Simulated years"), low=50, high=math.inf, slips=[HORIZON_FOR_SAMPLE])


@dataclass(frozen=True)
class StormSettings(HazardSettings):
    """How fragile the lines are, and which storms are simulated.

    Attributes:
        failures_a_year: The long-run count of line failures by storm, which sets the Weibull scale.
        scale: In its place, the Weibull scale in m/s for 1.2 km of line.
        shape: The Weibull shape. A higher one gathers the failures in the great storms.
        years: More give narrower limits.
        spacing_m: Along lines, the gust is taken at least this often.
        ict_links_fail: Whether ICT links fail like overhead lines, or not at all.
        weather: The storms' number, tracks and scatter.
    """

    failures_a_year: float | None = within(0, 1e12, default=None)
    scale: float | None = within(0, 1e12, default=None)
    shape: float = within(1, 30, default=2.0)
    years: int = within(1, 10**7, default=1000, usual=_STORM_YEARS)
    spacing_m: float = within(1, 1e6, default=REFERENCE_M)
    ict_links_fail: bool = False
    weather: Weather = field(default_factory=Weather)


_EARTHQUAKE_YEARS = Usual(
    Phrase("Simulated years"), low=1000, high=math.inf, slips=[HORIZON_FOR_SAMPLE]
)


@dataclass(frozen=True)
class EarthquakeSettings(FragilitySettings):
    """How long the catalogue is, and how the shaking spreads.

    Attributes:
        years: More give narrower limits.
        spacing_m: Along lines, the intensity is taken at least this often.
        ground: The attenuation, and the conversion from intensity to acceleration.
    """

    years: int = within(1, 10**9, default=100_000, usual=_EARTHQUAKE_YEARS)
    spacing_m: float = within(1, 1e6, default=REFERENCE_M)
    ground: Ground = field(default_factory=Ground)
