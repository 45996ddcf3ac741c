"""Every algorithm of the plugin: one folder a group, one file an algorithm."""

from .failures.corrosion import Corrosion
from .failures.fitfailures import FitFailures
from .failures.predictfailures import PredictFailures
from .failures.sections import Sections
from .flood.assess import Assess
from .flood.criticality import Criticality
from .flood.exposure import Exposure
from .flood.health import Health
from .flood.riskindex import RiskIndex
from .flood.supply import Supply
from .grid.failurerates import FailureRates
from .grid.faultlog import FaultLog
from .grid.outage import Outage
from .grid.reliability import Reliability
from .grid.remoteswitches import RemoteSwitches
from .grid.variants import Variants
from .hazards.earthquake import Earthquake
from .hazards.footprint import Footprint
from .hazards.storm import Storm
from .planning.annualloss import AnnualLoss
from .planning.protect import Protect
from .planning.sensitivity import Sensitivity
from .stats.clusters import Clusters
from .stats.moran import Moran
from .stats.validate import Validate
from .tools.sampledata import SampleData
from .tools.setup import Setup

ALGORITHMS = (
    *(Assess, Exposure, Health, Supply, Criticality, RiskIndex),
    *(Moran, Clusters, Validate),
    *(AnnualLoss, Sensitivity, Protect),
    *(Outage, Reliability, FailureRates, FaultLog, RemoteSwitches, Variants),
    *(Footprint, Storm, Earthquake),
    *(Sections, FitFailures, PredictFailures, Corrosion),
    *(SampleData, Setup),
)
