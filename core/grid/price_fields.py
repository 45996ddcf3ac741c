"""The table of unit prices, with those of Thöni (2025), tables 2.3 and 2.4."""

from __future__ import annotations

from ..tables.fields import InputField
from .settings import MANUAL_SWITCH_EUR, REMOTE_SWITCH_EUR

PRICE_FIELDS = (
    InputField("item", ("item", "Position")),
    InputField("price", ("price", "Preis"), unit="€"),
)
PUBLISHED_PRICES = (
    ("cable_grassland_m", 240.0),
    ("cable_asphalt_m", 360.0),
    ("conductors_m", 18.0),
    ("pole", 10_700.0),
    ("tension_pole", 21_400.0),
    ("riser", 3000.0),
    ("farmland_m2", 9.5),
    ("building_land_m2", 365.5),
    ("switch", MANUAL_SWITCH_EUR),
    ("remote_switch", REMOTE_SWITCH_EUR),
    ("sf6_switch", 4000.0),
    ("sf6_remote_switch", 14_000.0),
)
