"""What an assessed table remembers of the steps that made its fields."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..i18n import tr
from ..risk import fields as results
from ..risk.model import Model
from ..tables.choices import DecimalMark, Missing

# A step has the name of its algorithm.
EXPOSURE, HEALTH, CRITICALITY, RISK = "exposure", "health", "criticality", "riskindex"
SUPPLY, LOSS, PLAN, SENSITIVITY = "supply", "annualloss", "protect", "sensitivity"
OF_ASSESSMENT = (EXPOSURE, HEALTH, CRITICALITY, RISK)
OF_FLOOD = (*OF_ASSESSMENT, LOSS, PLAN, SENSITIVITY)

_OF_ALL_SCENARIOS = (results.HEALTH, results.CRITICALITY, results.PRIORITY)
_OF_EACH = (results.DEPTH, results.VELOCITY, results.EXPOSURE, results.RISK, results.RISK_CLASS)


@dataclass(frozen=True)
class UsedModel:
    """A model, and the file that it was read from; empty for the built-in one."""

    model: Model
    file: str = ""

    @property
    def title(self) -> str:
        return f"{self.model.name} ({self.file or tr('built in')})"


@dataclass(frozen=True)
class ScenarioRecord:
    """What a step was told of the scenario whose exposure is in `field`."""

    field: str
    name: str = ""
    years: float | None = None


@dataclass(frozen=True)
class FileStamp:
    """Enough of a file to see that it has been written again."""

    path: str
    size: int
    modified_s: int


@dataclass(frozen=True)
class Placement:
    """Enough of the stations' places to see that some have moved: the sums of their coordinates."""

    crs: str
    rows: int
    sum_x: float
    sum_y: float


@dataclass(frozen=True)
class ReadOptions:
    """How a step read the table, so that it can be repeated to see whether it still holds."""

    rows: int
    chosen: Mapping[str, Sequence[str]] = field(default_factory=dict)
    decimal_mark: DecimalMark = DecimalMark.DETECT
    missing: Missing = Missing.LEAVE_EMPTY
    limits_from_data: bool = False


@dataclass(frozen=True)
class Basis:
    """What a step's results rest on.

    Attributes:
        read: The fields of the table.
        model: None for a step that takes none, or whose model is unknown.
        reading: None for a step that is not repeated to check it.
    """

    read: tuple[str, ...] = ()
    model: UsedModel | None = None
    reading: ReadOptions | None = None
    scenarios: tuple[ScenarioRecord, ...] = ()
    files: tuple[FileStamp, ...] = ()
    placement: Placement | None = None


@dataclass(frozen=True)
class StepRecord:
    """One step, and the fields that it wrote."""

    name: str
    wrote: tuple[str, ...]
    basis: Basis = Basis()

    def has_read(self, fields: Collection[str]) -> bool:
        return not folded(fields).isdisjoint(folded(self.basis.read))

    def has_written(self, fields: Collection[str]) -> bool:
        return not folded(fields).isdisjoint(folded(self.wrote))

    def years_of(self, fields: Sequence[str]) -> list[float]:
        """The return periods of these exposure fields; none unless all are known."""
        known = {own.field.casefold(): own.years for own in self.basis.scenarios}
        years = [own for name in fields if (own := known.get(name.casefold())) is not None]
        return years if len(years) == len(fields) else []


@dataclass(frozen=True)
class Provenance:
    """The steps whose results a table holds, the latest last. Each is there once."""

    steps: tuple[StepRecord, ...] = ()

    @property
    def is_of_flood(self) -> bool:
        """Only such a table keeps a record."""
        return any(step.name in OF_FLOOD for step in self.steps)

    def step(self, name: str) -> StepRecord | None:
        return next((step for step in self.steps if step.name == name), None)

    def without(self, names: Collection[str]) -> Provenance:
        return Provenance(tuple(step for step in self.steps if step.name not in names))

    def of_fields(self, fields: Iterable[str]) -> Provenance:
        """What is left of it in a table that has only these."""
        kept = folded(fields)
        steps = (
            replace(step, wrote=tuple(name for name in step.wrote if name.casefold() in kept))
            for step in self.steps
        )
        return Provenance(tuple(step for step in steps if step.wrote))

    def behind(self, fields: Collection[str]) -> list[StepRecord]:
        """The steps that wrote these fields, those whose results they read, and so on."""
        wanted = set(fields)
        found: list[StepRecord] = []
        while more := [s for s in self.steps if s not in found and s.has_written(wanted)]:
            found += more
            wanted.update(name for step in more for name in step.basis.read)
        return [step for step in self.steps if step in found]

    def resting_on(self, fields: Collection[str]) -> list[StepRecord]:
        """The steps that read these fields, those that read their results, and so on."""
        reached = set(fields)
        found: list[StepRecord] = []
        while more := [s for s in self.steps if s not in found and s.has_read(reached)]:
            found += more
            reached.update(name for step in more for name in step.wrote)
        return [step for step in self.steps if step in found]

    def scenario_name(self, field: str) -> str:
        """The name last given to the scenario of an exposure field; empty if it never had one."""
        scenarios = (own for step in reversed(self.steps) for own in step.basis.scenarios)
        names = (own.name for own in scenarios if own.field.casefold() == field.casefold())
        return next(filter(None, names), "")

    def label_of(self, field: str) -> str:
        """That of a result of the assessment, with its scenario's name; empty for any other."""
        for step in self.steps:
            if step.name in OF_ASSESSMENT and step.has_written([field]):
                labels = {own.name: own.label for own in _OF_ALL_SCENARIOS}
                for number, scenario in enumerate(step.basis.scenarios, 1):
                    numbered = (own.numbered(number, scenario=scenario.name) for own in _OF_EACH)
                    labels.update({own.name: own.label for own in numbered if scenario.name})
                return labels.get(field.casefold(), "")
        return ""

    def return_periods(self, fields: Sequence[str]) -> list[float]:
        """Those last given for these exposure fields; none if they never were."""
        return next(filter(None, (step.years_of(fields) for step in reversed(self.steps))), [])


def folded(fields: Iterable[str]) -> set[str]:
    """Some formats change the case of field names."""
    return {name.casefold() for name in fields}
