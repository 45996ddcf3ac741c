"""Every algorithm of the plugin: one folder a group, one file an algorithm."""

from .flood.assess import Assess
from .flood.criticality import Criticality
from .flood.exposure import Exposure
from .flood.health import Health
from .flood.riskindex import RiskIndex
from .flood.supply import Supply
from .tools.sampledata import SampleData
from .tools.setup import Setup

ALGORITHMS = (Assess, Exposure, Health, Supply, Criticality, RiskIndex, SampleData, Setup)
