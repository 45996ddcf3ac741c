"""Everything that a planner decides, as it stands in a model file."""

from __future__ import annotations

from dataclasses import dataclass

from .damage import Curve
from .rules import Rule

Names = tuple[str, ...]
Matrix = tuple[tuple[float, ...], ...]

COMPONENTS = ("exposure", "health", "criticality")
# A threshold this high is centimetres in a field for metres, and would make the station look safe.
ABSURD_THRESHOLD_M = 10.0


@dataclass(frozen=True)
class StationType:
    """Stations whose type is its `name` or one of its `labels` fail at `threshold_m`."""

    name: str
    threshold_m: float
    labels: Names


@dataclass(frozen=True)
class ExposureModel:
    """The damage function, the thresholds, and the names of the fields to look for."""

    curve: Curve
    default_threshold_m: float
    station_types: tuple[StationType, ...]
    threshold_fields: Names
    type_fields: Names
    radius_fields: Names


@dataclass(frozen=True)
class Term:
    """A trapezoid with these four corners."""

    name: str
    shape: tuple[float, ...]


@dataclass(frozen=True)
class InputTerm(Term):
    """`value` is the number that the term's name and its other `labels` stand for."""

    value: float
    labels: Names


@dataclass(frozen=True)
class Variable:
    """An input of the health rules. `fields` are its other names in a table."""

    name: str
    fields: Names
    range: tuple[float, float]
    terms: tuple[InputTerm, ...]


@dataclass(frozen=True)
class HealthModel:
    """The fuzzy system. `output` holds the terms of the health index itself."""

    variables: tuple[Variable, ...]
    output: tuple[Term, ...]
    rules: tuple[Rule, ...]


@dataclass(frozen=True)
class SupplyModel:
    """How house connections become residents and businesses, and the fields to look for."""

    kwh_per_resident: float
    household_labels: Names
    business_labels: Names
    key_fields: Names
    consumption_fields: Names
    kind_fields: Names


@dataclass(frozen=True)
class Criterion:
    """A value scores 2 from the first limit on and 3 from the second; 0 always scores 1."""

    name: str
    fields: Names
    unit: str
    limits: tuple[float, float]


@dataclass(frozen=True)
class Expert:
    """The `matrix` says how much more each row's criterion matters than each column's."""

    name: str
    matrix: Matrix


@dataclass(frozen=True)
class CriticalityModel:
    """The criteria, and the judgements from which their weights follow."""

    criteria: tuple[Criterion, ...]
    experts: tuple[Expert, ...]


@dataclass(frozen=True)
class RiskModel:
    """`weights` are in the order of `COMPONENTS`; each class limit belongs to the class below."""

    weights: tuple[float, ...]
    class_limits: tuple[float, ...]


@dataclass(frozen=True)
class Model:
    """A whole, valid model. Get one from `default_model` or `load_model`."""

    name: str
    description: str
    exposure: ExposureModel
    health: HealthModel
    supply: SupplyModel
    criticality: CriticalityModel
    risk: RiskModel
