"""The settings of the flood analyses."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..i18n import Phrase
from ..settings import Settings, within
from ..tables.choices import Missing
from ..usual import CENTIMETRES_FOR_METRES, KILOMETRES_FOR_METRES, Usual

if TYPE_CHECKING:
    from .model import Model

RADIUS_M = Usual(Phrase("Radius around points (m)"), low=0, high=75, slips=[CENTIMETRES_FOR_METRES])
BUFFER_M = Usual(Phrase("Extra buffer (m)"), low=0, high=40, slips=[CENTIMETRES_FOR_METRES])


def published_model() -> Model:
    """The default of a setting `model`. Declaring one does not import the model's reader."""
    from .model_file import default_model

    return default_model()


@dataclass(frozen=True)
class FloodSettings(Settings):
    """Each step uses those that concern it.

    Attributes:
        model: The thresholds, rules, weights and class limits.
        radius_m: Of the footprint of a point that has no radius of its own.
        buffer_m: Widens every footprint.
        missing: What to assume where a station lacks a value for health or criticality.
        limits_from_data: Take the score limits of criticality from the stations' quantiles.
    """

    model: Model = field(default_factory=published_model)
    radius_m: float = within(0, 10_000, default=2.0, usual=RADIUS_M)
    buffer_m: float = within(0, 10_000, default=0.0, usual=BUFFER_M)
    missing: Missing = Missing.LEAVE_EMPTY
    limits_from_data: bool = False


_MOST_DISTANCE_M = Usual(
    Phrase("Greatest distance to a station (m)"), low=10, high=1e6, slips=[KILOMETRES_FOR_METRES]
)


@dataclass(frozen=True)
class SupplySettings(Settings):
    """How connections and facilities find their station, and how they are counted.

    Attributes:
        model: Gives the fields' usual names, the labels, and the consumption of a resident.
        always_nearest: Ignore keys, even where both tables have them.
        most_distance_m: Without keys, a point further than this from every station is not counted.
        unconnected_is_zero: A station without connections supplies nobody, and is not unknown.
    """

    model: Model = field(default_factory=published_model)
    always_nearest: bool = False
    most_distance_m: float = within(0, 1e6, default=500.0, usual=_MOST_DISTANCE_M)
    unconnected_is_zero: bool = False
