"""A fitted model applied to a later year or to planned works, and what to inspect then."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import Phrase, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..settings import Settings, within
from ..tables.column import Column, DecimalMark
from ..tables.fields import InputField
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .attributes import LENGTH_FIELD, read_lengths_m, remark_no_value
from .inspection import inspection_order, within_budget
from .model import FailureModel
from .outlook import after_works, aged
from .ruler import Engine, no_engine

CONSEQUENCE_FIELD = InputField(
    "consequence_field",
    names=("consequence", "Schadensfolge", "Folgenklasse"),
    label=Phrase("Consequence class field"),
)
UNSEEN, EXTRAPOLATED = "unseen", "extrapolated"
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

    years_ahead: int = within(0, 500, default=0)
    works_value: str = "1"
    works_reach_m: float = within(0, 1e5, default=0.0)
    budget_km: float | None = within(0, 1e12, default=None)
    budget_count: float | None = within(0, 1e12, default=None)
    class_limits: Sequence[float] = CLASS_LIMITS

    def __post_init__(self) -> None:
        super().__post_init__()
        _require_class_limits(self.class_limits, shown=self.class_limits)


@dataclass(frozen=True)
class PredictionTotals:
    """All are for a period as long as the records.

    Attributes:
        expected: The number of sections that are expected to fail.
        expected_today: The same without the years ahead and the works, among the same sections.
        inspected: The number of sections within the budget; NaN if there is no such list.
        inspected_share: The share of the `expected` failures that these hold.
        unranked: The number of sections that lack a probability, a consequence or a length.
    """

    expected: float
    expected_today: float
    inspected: float
    inspected_share: float
    unranked: int


@dataclass(frozen=True)
class PredictionResult:
    """`length_m` is NaN for assets that have none."""

    sections: ResultTable
    totals: PredictionTotals
    length_m: Floats
    remarks: Remarks

    @property
    def has_inspection_list(self) -> bool:
        return not math.isnan(self.totals.inspected)


def read_class_limits(text: str) -> tuple[float, ...]:
    """From `0.01, 0.02, …` or `0,01; 0,02; …`."""
    separator = ";" if ";" in text else ","
    mark = DecimalMark.COMMA if separator == ";" and "," in text else DecimalMark.POINT
    words = Column("", text.split(separator), mark)
    limits = tuple(read_numbers(words, Remarks(), limits=(0, 1)).values.tolist())
    _require_class_limits(limits, shown=text)
    return limits


def _require_class_limits(limits: Sequence[float], shown: object) -> None:
    rising = len(limits) == len(CLASS_LIMITS) and (np.diff(limits) > 0).all()
    if not (rising and limits[0] >= 0 and limits[-1] <= 1):
        raise InputError(
            tr(
                "Give four rising class limits from 0 to 1, such as 0.01; 0.03; 0.1; 0.3. Found "
                "{text}.",
                text=quoted(shown),
            )
        )


def predict_failures(
    sections: Table,
    model: FailureModel,
    works: Table | None = None,
    settings: PredictionSettings = PredictionSettings(),
    *,
    engine: Engine = no_engine,
    progress: Progress = SILENT,
) -> PredictionResult:
    """Give each section its chance of failure, and its place in the order of inspection.

    The sections need the fields that the model uses. An `engine` is needed only for `works`, and
    for lines without a length field.
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        factors = model.read_factors(sections, remarks)
        today = model.predict(factors, Remarks())
        if settings.years_ahead:
            factors = aged(factors, sections, settings.years_ahead, remarks)
        if works is not None and len(works):
            factors = after_works(
                factors,
                sections,
                works,
                value=settings.works_value,
                reach_m=settings.works_reach_m,
                engine=engine,
                remarks=remarks,
                progress=progress.part(0.1, 0.7),
            )
        later = model.predict(factors, remarks)
        if count := int(later.extrapolated.sum()):
            remarks.warn(
                tr("Sections beyond the range that the model was fitted to: {count}.", count=count)
            )
        risk = later.probability * _consequences(sections, remarks)
        length_m = read_lengths_m(sections, engine, remarks, progress.part(0.7, 1))
        effort, budget = _effort_and_budget(len(sections), length_m, settings)
    rank = inspection_order(risk, effort)
    chosen = np.full(len(rank), np.nan) if budget is None else within_budget(rank, effort, budget)
    classes = 1 + np.searchsorted(settings.class_limits, later.probability)
    columns = {
        fields.SCORE: later.score,
        fields.PROBABILITY: later.probability,
        fields.PROBABILITY_TODAY: today.probability,
        fields.CHANGE: later.probability - today.probability,
        fields.PROBABILITY_CLASS: np.where(np.isnan(later.probability), np.nan, classes),
        fields.FAILURE_RISK: risk,
        fields.INSPECTION_RANK: rank,
        fields.INSPECT: chosen,
        fields.DOUBT: np.select([later.unseen, later.extrapolated], [UNSEEN, EXTRAPOLATED], ""),
    }
    results = ResultTable(columns, remarks.notes)
    return PredictionResult(
        sections=results,
        totals=_totals(results),
        length_m=np.full(len(sections), np.nan) if length_m is None else length_m,
        remarks=remarks,
    )


def _consequences(sections: Table, remarks: Remarks) -> Floats:
    """The class of each, from 1 to 5. Without the field, all count alike."""
    if (column := sections.find(CONSEQUENCE_FIELD, remarks)) is None:
        return np.ones(len(sections))
    numbers = read_numbers(column, remarks, limits=(1, 5))
    remark_no_value(column.name, numbers.missing, remarks)
    return numbers.values


def _effort_and_budget(
    count: int, length_m: Floats | None, settings: PredictionSettings
) -> tuple[Floats, float | None]:
    """What it takes to inspect each section, and the budget if any: in metres, or in assets."""
    if settings.budget_km is None:
        if length_m is None or settings.budget_count is not None:
            return np.ones(count), settings.budget_count
        return length_m, None
    if length_m is None:
        raise InputError(
            tr(
                "A budget in km needs lengths. Choose {field} ({name}) under the advanced "
                "parameters, or give the budget as a number of assets.",
                field=quoted(LENGTH_FIELD.label),
                name=LENGTH_FIELD.key.upper(),
            )
        )
    if settings.budget_count is not None:
        raise InputError(
            tr("Give the budget in km for lines, or else as a number of assets, but not both.")
        )
    return length_m, 1000 * settings.budget_km


def _totals(results: ResultTable) -> PredictionTotals:
    later = results[fields.PROBABILITY]
    chosen = results[fields.INSPECT]
    expected = float(np.nansum(later))
    inspected = inspected_share = math.nan
    if not np.isnan(chosen).all():
        inspected = float(np.nansum(chosen))
        inspected_share = float(np.nansum(later * chosen)) / (expected or math.nan)
    return PredictionTotals(
        expected=expected,
        expected_today=float(np.nansum(results[fields.PROBABILITY_TODAY][~np.isnan(later)])),
        inspected=inspected,
        inspected_share=inspected_share,
        unranked=int(np.isnan(results[fields.INSPECTION_RANK]).sum()),
    )
