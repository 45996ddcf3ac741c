"""The settings of the failure models."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from ..errors import InputError
from ..i18n import Phrase, quoted, tr
from ..settings import Settings, random_seed, within
from . import usual_figures

if TYPE_CHECKING:
    from ..tables.table import Table


@dataclass(frozen=True)
class SectionSettings(Settings):
    """How lines are split, and which repairs count.

    Attributes:
        most_length_m: Longer lines are split into equal parts; 0 splits nothing.
        year: The year for which the age is worked out; None for this year.
        most_distance_m: A repair without an id counts for the nearest section within this.
        own_modes: Further failure modes or labels, as `name = label | label; name = …`.
    """

    most_length_m: float = within(0, 1e7, default=300.0, usual=usual_figures.SECTION_LENGTH)
    year: float | None = within(0, 1e12, default=None, usual=usual_figures.YEAR)
    most_distance_m: float = within(0, 1e4, default=10.0, usual=usual_figures.REPAIR_DISTANCE)
    own_modes: str = ""


class FactorRule(IntEnum):
    """What a section takes from the features near it."""

    PRESENCE = 0
    WORST_CLASS = 1
    GREATEST_VALUE = 2


@dataclass(frozen=True)
class FactorLayer(Settings):
    """A layer that gives each section one factor.

    Attributes:
        number: From 1. The table's field is chosen under the key of `value_field(number)`.
        reach_m: Features count up to this distance from a section.
        classes: The labels from best to worst. Without any, the highest number is the worst.
        result_name: Without one, the result is named after the field or the layer.
    """

    table: Table
    number: int
    rule: FactorRule = FactorRule.PRESENCE
    reach_m: float = within(0, 1e5, default=0.0)
    classes: Sequence[str] = ()
    result_name: str = ""


class CaseRule(IntEnum):
    """What makes one failed row of a sample. The source takes each failure."""

    EACH_FAILED_SECTION = 0
    EACH_FAILURE = 1


class FinalModel(IntEnum):
    """The mean of all samples, with the factors that most fits keep; or the source's best fit."""

    MEAN = 0
    BEST_FIT = 1


@dataclass(frozen=True)
class FitSettings(Settings):
    """How samples are drawn and fitted, and how the model is judged.

    Attributes:
        samples: Each has all failed sections, and as many intact ones drawn at random.
        alpha: A factor stays if its p-value is at most this; 1 keeps all.
        cutoff: A section with a higher score is flagged.
        folds: Of the cross-validation, which is left out below 2.
    """

    samples: int = within(1, 1000, default=30)
    alpha: float = within(1e-9, 1, default=0.05)
    cutoff: float = within(0, 1, default=0.5, usual=usual_figures.CUTOFF)
    cases: CaseRule = CaseRule.EACH_FAILED_SECTION
    final: FinalModel = FinalModel.MEAN
    folds: int = within(0, 10, default=5)
    seed: int = random_seed()

    @property
    def cross_validates(self) -> bool:
        return self.folds > 1


WORKS_VALUE_LABEL = Phrase("Its value there")

CLASS_LIMITS = (0.01, 0.03, 0.1, 0.3)


@dataclass(frozen=True)
class PredictionSettings(Settings):
    """What changes, and how much can be inspected.

    Attributes:
        years_ahead: Added to each section's age.
        works_value: The number or label that a factor takes where the works are.
        works_reach_m: The works change the sections up to this distance from them.
        budget_km: How much can be inspected; or else `budget_count`, as a number of assets.
        class_limits: The four limits between the five classes of probability.
    """

    years_ahead: int = within(0, 500, default=0, usual=usual_figures.YEARS_AHEAD)
    works_value: str = "1"
    works_reach_m: float = within(0, 1e5, default=0.0, usual=usual_figures.WORKS_REACH)
    budget_km: float | None = within(0, 1e12, default=None)
    budget_count: float | None = within(0, 1e12, default=None)
    class_limits: Sequence[float] = CLASS_LIMITS

    def __post_init__(self) -> None:
        super().__post_init__()
        require_class_limits(self.class_limits, shown=self.class_limits)


def require_class_limits(limits: Sequence[float], shown: object) -> None:
    rising = len(limits) == len(CLASS_LIMITS) and all(a < b for a, b in zip(limits, limits[1:]))
    if not (rising and limits[0] >= 0 and limits[-1] <= 1):
        raise InputError(
            tr(
                "Give four rising class limits from 0 to 1, such as 0.01; 0.03; 0.1; 0.3. Found "
                "{text}.",
                text=quoted(shown),
            )
        )


# What messages and dialogs call the settings that a model may lack.
RATE_LABEL = usual_figures.PIT_RATE.label
ROSSUM_CONSTANT_LABEL = Phrase("Rossum: constant")
RESISTIVITY_LABEL = Phrase("Rossum: soil resistivity")


class PitModel(IntEnum):
    RAJANI = 0
    LINEAR = 1
    ROSSUM = 2


@dataclass(frozen=True)
class CorrosionSettings(Settings):
    """The model of pit depth, and the constants for which the source gives no value.

    Attributes:
        year: The year for which the pits are worked out; None for this year.
        rate_mm_a: For the linear model, where a pipe has no rate of its own.
        rossum_constant: For millimetres, in the unit of the resistivity.
        resistivity: For Rossum's model, where a pipe has none of its own.
        ferrous_labels: Further ways in which the table writes iron and steel.
    """

    model: PitModel = PitModel.RAJANI
    year: float | None = within(0, 1e12, default=None, usual=usual_figures.YEAR)
    rate_mm_a: float | None = within(0, 1e12, default=None, usual=usual_figures.PIT_RATE)
    rossum_constant: float | None = within(0, 1e12, default=None)
    resistivity: float | None = within(0, 1e12, default=None)
    ferrous_labels: Sequence[str] = ()
