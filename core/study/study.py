"""What a study holds. In memory its sources are absolute; in its file they are relative to it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from ..grid.settings import Damage, FlowSettings, GridSettings, LimitMode, RecoverySettings
from ..maps.depth_classes import ClassDepth
from ..maps.units import LengthUnit
from ..planning.settings import LossSettings, ProtectionSettings
from ..risk.model import Model
from ..risk.settings import FloodSettings, SupplySettings
from ..tables.choices import DecimalMark

Move = Callable[[str], str]


@dataclass(frozen=True)
class TableSource:
    """A layer or table, and what the planner has said about it.

    Attributes:
        source: A file, perhaps with `|layername=`; or a database's layer as `provider://uri`.
        fields: The fields that were chosen, by purpose, such as `threshold`.
        labels: For some fields, what is meant by values that are not understood.
        crs: For a list or drawing that has none.
    """

    source: str
    fields: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    crs: str = ""

    def moved(self, move: Move) -> TableSource:
        return replace(self, source=move(self.source))


@dataclass(frozen=True)
class MapSources:
    """The flood maps of one scenario, with all that `exposure` can be told about them."""

    depth: str
    velocity: str = ""
    terrain: str = ""
    unit: LengthUnit = LengthUnit.METRES
    velocity_unit: LengthUnit = LengthUnit.METRES
    depth_variable: str = ""
    velocity_variable: str = ""
    classes: str = ""
    class_depth: ClassDepth = ClassDepth.UPPER
    step_minutes: float | None = None
    nodata_is_dry: bool = True

    @property
    def sources(self) -> list[str]:
        return [own for own in (self.depth, self.velocity, self.terrain) if own]

    def moved(self, move: Move) -> MapSources:
        depth, velocity, terrain = (
            own and move(own) for own in (self.depth, self.velocity, self.terrain)
        )
        return replace(self, depth=depth, velocity=velocity, terrain=terrain)


@dataclass(frozen=True)
class StudyScenario:
    name: str
    maps: MapSources
    return_period: float | None = None


@dataclass(frozen=True)
class StudyGrid:
    """Its stations are the study's. Limits are enforced only where it has electrical data."""

    lines: TableSource
    sources: TableSource
    switches: TableSource | None = None
    settings: GridSettings = field(default_factory=GridSettings)
    damage: Damage = Damage.STUCK
    limit_mode: LimitMode = LimitMode.ENFORCE
    flow: FlowSettings = field(default_factory=FlowSettings)

    def moved(self, move: Move) -> StudyGrid:
        return replace(
            self,
            lines=self.lines.moved(move),
            sources=self.sources.moved(move),
            switches=self.switches and self.switches.moved(move),
        )


@dataclass(frozen=True)
class MeasureRow:
    """A row of `protect`'s table of measures. Without a cost it rules the measure out."""

    measure: str
    kind: str
    height_cm: float
    cost: float | None
    station_type: str = ""


@dataclass(frozen=True)
class StudyPlan:
    """Without `measures`, the illustrative ones are used. Stations go by their keys.

    Attributes:
        settings: Only the horizon and the search count; costs, model and grid are the study's.
        forced: The measure that a station gets in any case.
        excluded: The measures that a station must not get; none stands for all.
    """

    budget_eur: float
    settings: ProtectionSettings = field(default_factory=ProtectionSettings)
    measures: TableSource | tuple[MeasureRow, ...] | None = None
    forced: Mapping[str, str] = field(default_factory=dict)
    excluded: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class StudyRecovery:
    """The crews and the generators. They are used only with a grid.

    Attributes:
        settings: What a failure does, and the limits, are the grid's.
        sets_durations: The yearly loss takes its outage durations from the order of repair.
    """

    settings: RecoverySettings
    sets_durations: bool = False


@dataclass(frozen=True)
class Study:
    """Each step runs if its inputs are there.

    Attributes:
        model: The study's own, or the path of a model file; None for the published one. It takes
            the place of the model in all settings.
        thresholds_m: Corrections, by the stations' keys.
    """

    stations: TableSource
    scenarios: tuple[StudyScenario, ...] = ()
    name: str = ""
    operator: str = ""
    logo: str = ""
    decimal_mark: DecimalMark = DecimalMark.DETECT
    model: Model | str | None = None
    assessment: FloodSettings = field(default_factory=FloodSettings)
    thresholds_m: Mapping[str, float] = field(default_factory=dict)
    connections: TableSource | None = None
    facilities: TableSource | None = None
    supply: SupplySettings = field(default_factory=SupplySettings)
    grid: StudyGrid | None = None
    costs: LossSettings = field(default_factory=LossSettings)
    plan: StudyPlan | None = None
    recovery: StudyRecovery | None = None

    @property
    def has_searches(self) -> bool:
        """Whether it has a plan or an order of repair, which take longer than all other steps."""
        return self.plan is not None or (self.recovery is not None and self.grid is not None)

    @property
    def mildest_first(self) -> list[StudyScenario]:
        """By their return periods if all have one, and else as they stand."""
        if not self.has_return_periods:
            return list(self.scenarios)
        return sorted(self.scenarios, key=lambda own: own.return_period or 0)

    @property
    def has_return_periods(self) -> bool:
        return all(own.return_period is not None for own in self.scenarios)

    @property
    def sources(self) -> list[str]:
        """Every file or database that the results rest on, each once."""
        found: list[str] = []

        def note(source: str) -> str:
            found.append(source)
            return source

        replace(self, logo="").moved(note)
        return list(dict.fromkeys(found))

    def moved(self, move: Move) -> Study:
        """With each source replaced, such as a missing file by the one that was found for it."""
        plan = self.plan
        if plan is not None and isinstance(plan.measures, TableSource):
            plan = replace(plan, measures=plan.measures.moved(move))
        return replace(
            self,
            stations=self.stations.moved(move),
            scenarios=tuple(replace(own, maps=own.maps.moved(move)) for own in self.scenarios),
            logo=self.logo and move(self.logo),
            model=move(self.model) if isinstance(self.model, str) else self.model,
            connections=self.connections and self.connections.moved(move),
            facilities=self.facilities and self.facilities.moved(move),
            grid=self.grid and self.grid.moved(move),
            plan=plan,
        )
