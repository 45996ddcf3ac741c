"""Two studies side by side: which stations are new, gone, better or worse, and why."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import listing, plural, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..risk import fields as risk_fields
from ..tables.fields import ResultField
from ..tables.labels import as_key
from ..tables.results import ResultTable
from . import fields
from .evaluator import Evaluator
from .fields import BETTER, GONE, NEW, SAME, UNDECIDED, WORSE
from .inputs import StudyReader
from .results import StudyResults
from .study import Study

_SAME_RISK = 0.005  # Less does not show in the two decimals of any list.


@dataclass(frozen=True)
class StudyComparison:
    """`stations` has a row for each of today's that has a key, and then those that are gone."""

    stations: ResultTable
    remarks: Remarks


def compared(
    today: StudyResults, earlier: Study, reader: StudyReader, progress: Progress
) -> tuple[StudyResults, Remarks]:
    """Runs the earlier study as far as the risk, and gives today's results with their `changes`."""
    before = Evaluator(reader).results(replace(earlier, grid=None, plan=None), progress)
    comparison = compare(before, today)
    return replace(today, changes=comparison.stations), comparison.remarks


def compare(earlier: StudyResults, today: StudyResults) -> StudyComparison:
    """Stations are matched by their keys and scenarios by their names.

    A station is judged by its risk in the scenario in which that has changed most.
    """
    remarks = Remarks()
    names = [own for own in today.exposure.scenarios if own in earlier.exposure.scenarios]
    if not names:
        raise InputError(tr("The two studies have no scenario of the same name to compare."))
    if lone := sorted({*today.exposure.scenarios, *earlier.exposure.scenarios} - {*names}):
        text = tr("Scenarios that only one study has: {names}.", names=listing(map(quoted, lone)))
        remarks.warn(text)
    old_rows, new_rows = _keyed_rows(earlier, remarks), _keyed_rows(today, remarks)
    keys = list({**new_rows, **old_rows})
    old, new = (
        _Side(own, names, np.array([rows.get(key, -1) for key in keys], dtype=np.int64))
        for own, rows in ((earlier, old_rows), (today, new_rows))
    )

    before, after = old.by_scenario(risk_fields.RISK), new.by_scenario(risk_fields.RISK)
    is_half_known = np.isnan(before) != np.isnan(after)
    # Where nothing has changed, the severest scenario is shown.
    weight = np.nan_to_num(np.abs(after - before), nan=-1)[::-1]
    telling = len(names) - 1 - weight.argmax(axis=0), np.arange(len(keys))
    change = (after - before)[telling]
    verdicts = {
        NEW: old.rows < 0,
        GONE: new.rows < 0,
        UNDECIDED: is_half_known.any(axis=0) | np.isnan(change),
        WORSE: change >= _SAME_RISK,
        BETTER: change <= -_SAME_RISK,
    }
    verdict = np.select(list(verdicts.values()), list(verdicts), SAME)
    in_both = (old.rows >= 0) & (new.rows >= 0)
    columns = {
        fields.STATION: [mine or theirs for mine, theirs in zip(new.keys(), old.keys())],
        fields.CHANGE: verdict,
        fields.BECAUSE: _causes(old, new, in_both & (verdict != SAME)),
        fields.SCENARIO: [names[position] for position in telling[0].tolist()],
        fields.RISK_BEFORE: before[telling],
        fields.RISK_NOW: after[telling],
        fields.PRIORITY_BEFORE: old.single(risk_fields.PRIORITY),
        fields.PRIORITY_NOW: new.single(risk_fields.PRIORITY),
    }
    return StudyComparison(ResultTable(columns), remarks)


@dataclass(frozen=True)
class _Side:
    """One study's values for the compared stations. `rows` is -1 for those that it lacks."""

    results: StudyResults
    scenarios: list[str]
    rows: Ints

    def keys(self) -> list[str]:
        return [self.results.keys.keys[row] if row >= 0 else "" for row in self.rows.tolist()]

    def single(self, field: ResultField) -> Floats:
        values = np.array(self.results.stations.column(field.name).values, dtype=float)
        return np.where(self.rows >= 0, values[self.rows], np.nan)

    def by_scenario(self, family: ResultField) -> Floats:
        numbers = (self.results.exposure.scenarios.index(name) + 1 for name in self.scenarios)
        return np.array([self.single(family.numbered(number)) for number in numbers])


def _keyed_rows(results: StudyResults, remarks: Remarks) -> dict[str | None, int]:
    keys = results.keys
    rows = {as_key(key): row for row, key in enumerate(keys.keys) if keys.is_unique(row)}
    if left_out := len(keys.keys) - len(rows):
        remarks.warn(
            plural(
                left_out,
                "One station of {layer} was not compared, for want of a key of its own.",
                "{Spelled} stations of {layer} were not compared, for want of a key of their own.",
                layer=quoted(results.stations.name),
            )
        )
    return rows


def _causes(old: _Side, new: _Side, asked: Bools) -> list[str]:
    """The inputs that differ, as the words of `fields`."""

    def differs(before: Floats, after: Floats) -> Bools:
        is_same = np.isclose(np.atleast_2d(before), after, atol=1e-9, equal_nan=True)
        return np.count_nonzero(~is_same, axis=0) > 0

    def single(field: ResultField) -> Bools:
        return differs(old.single(field), new.single(field))

    def by_scenario(family: ResultField) -> Bools:
        return differs(old.by_scenario(family), new.by_scenario(family))

    models = old.results.model.model, new.results.model.model
    water = by_scenario(risk_fields.DEPTH) | by_scenario(risk_fields.VELOCITY)
    threshold = single(risk_fields.THRESHOLD)
    by_formula = by_scenario(risk_fields.EXPOSURE) & ~water & ~threshold
    found = {
        fields.OF_WATER: water,
        fields.OF_THRESHOLD: threshold,
        fields.OF_HEALTH: single(risk_fields.HEALTH),
        fields.OF_CRITICALITY: single(risk_fields.CRITICALITY),
        fields.OF_MODEL: by_formula | (models[0].risk.weights != models[1].risk.weights),
    }
    rows = zip(asked.tolist(), *(own.tolist() for own in found.values()))
    return [
        ", ".join(word for word, is_so in zip(found, row) if is_asked and is_so)
        for is_asked, *row in rows
    ]
