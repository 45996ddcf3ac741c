"""Every algorithm of the plugin: one folder a group, one file an algorithm."""

from .failures.corrosion import CorrosionAlgorithm
from .failures.fitfailures import FitFailuresAlgorithm
from .failures.predictfailures import PredictFailuresAlgorithm
from .failures.sections import SectionsAlgorithm
from .flood.assess import AssessAlgorithm
from .flood.criticality import CriticalityAlgorithm
from .flood.exposure import ExposureAlgorithm
from .flood.health import HealthAlgorithm
from .flood.riskindex import RiskIndexAlgorithm
from .flood.supply import SupplyAlgorithm
from .grid.failurerates import FailureRatesAlgorithm
from .grid.faultlog import FaultLogAlgorithm
from .grid.importgrid import ImportGridAlgorithm
from .grid.loadflow import LoadFlowAlgorithm
from .grid.outage import OutageAlgorithm
from .grid.recovery import RecoveryAlgorithm
from .grid.reliability import ReliabilityAlgorithm
from .grid.remoteswitches import RemoteSwitchesAlgorithm
from .grid.variants import VariantsAlgorithm
from .hazards.earthquake import EarthquakeAlgorithm
from .hazards.footprint import FootprintAlgorithm
from .hazards.storm import StormAlgorithm
from .planning.annualloss import AnnualLossAlgorithm
from .planning.calibrate import CalibrateAlgorithm
from .planning.protect import ProtectAlgorithm
from .planning.sensitivity import SensitivityAlgorithm
from .planning.study import StudyAlgorithm
from .stats.clusters import ClustersAlgorithm
from .stats.moran import MoranAlgorithm
from .stats.validate import ValidateAlgorithm
from .tools.sampledata import SampleDataAlgorithm
from .tools.setup import SetupAlgorithm

ALGORITHMS = (
    StudyAlgorithm,
    AssessAlgorithm,
    ExposureAlgorithm,
    HealthAlgorithm,
    SupplyAlgorithm,
    CriticalityAlgorithm,
    RiskIndexAlgorithm,
    MoranAlgorithm,
    ClustersAlgorithm,
    ValidateAlgorithm,
    AnnualLossAlgorithm,
    SensitivityAlgorithm,
    ProtectAlgorithm,
    CalibrateAlgorithm,
    LoadFlowAlgorithm,
    OutageAlgorithm,
    RecoveryAlgorithm,
    ReliabilityAlgorithm,
    ImportGridAlgorithm,
    FailureRatesAlgorithm,
    FaultLogAlgorithm,
    RemoteSwitchesAlgorithm,
    VariantsAlgorithm,
    FootprintAlgorithm,
    StormAlgorithm,
    EarthquakeAlgorithm,
    SectionsAlgorithm,
    FitFailuresAlgorithm,
    PredictFailuresAlgorithm,
    CorrosionAlgorithm,
    SampleDataAlgorithm,
    SetupAlgorithm,
)
