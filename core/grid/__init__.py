"""The medium-voltage grid: who loses power, how reliable the supply is, and which measures pay.

Join the tables once with `Grid.from_tables`, and give that grid to any of the analyses.
"""

from ..tables.column import Missing
from .analyses.outage import OutageSettings, outage
from .analyses.reliability import ReliabilitySettings, reliability
from .analyses.remote_switches import RemoteSwitchSettings, remote_switches
from .analyses.variants import VariantSettings, variants
from .drawing import GridSettings
from .events import Damage
from .model import Grid

__all__ = [
    "Damage",
    "Grid",
    "GridSettings",
    "Missing",
    "OutageSettings",
    "ReliabilitySettings",
    "RemoteSwitchSettings",
    "VariantSettings",
    "outage",
    "reliability",
    "remote_switches",
    "variants",
]
