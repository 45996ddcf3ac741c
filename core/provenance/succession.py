"""What becomes of a table's earlier results when a step that they rest on is taken again."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..tables.table import Table
from . import record
from .record import Provenance, StepRecord, folded
from .stored import differs, stored_numbers

_OUTDATING = (*record.OF_FLOOD, record.SUPPLY)


@dataclass(frozen=True)
class Succession:
    """The steps of a table after a run.

    Attributes:
        provenance: That of the new table.
        stale: The earlier steps whose results no longer hold, and must not be passed on.
        unchanged: Those that rest on fields which were written anew, but with the same values.
        not_written_again: The fields of the last exposure that a new one lacks, as of classes.
    """

    provenance: Provenance
    stale: Sequence[StepRecord]
    unchanged: Sequence[StepRecord]
    not_written_again: Sequence[str]


def succeed(
    table: Table,
    before: Provenance,
    new: Sequence[StepRecord],
    results: Mapping[str, NDArray[Any]],
) -> Succession:
    """After the `new` steps have added their `results` to a table that had the record `before`."""
    rewritten = folded(results)
    others = [name for name in table.field_names if name.casefold() not in rewritten]
    earlier = before.without([step.name for step in new]).of_fields(others)
    outdating = [step for step in new if step.name in _OUTDATING]
    changed = [
        name for step in outdating for name in _changed(step, before, earlier, table, results)
    ]
    stale = earlier.resting_on(changed)
    stale += [step for step in _with_other_periods(earlier, new) if step not in stale]
    staying = earlier.without([step.name for step in stale])
    return Succession(
        provenance=Provenance((*staying.steps, *new)),
        stale=stale,
        unchanged=staying.resting_on([name for step in outdating for name in step.wrote]),
        not_written_again=[
            name
            for step in before.of_fields(others).steps
            if step.name == record.EXPOSURE and any(own.name == step.name for own in new)
            for name in step.wrote
        ],
    )


def _changed(
    step: StepRecord,
    before: Provenance,
    earlier: Provenance,
    table: Table,
    results: Mapping[str, NDArray[Any]],
) -> list[str]:
    """Those of the step's fields that an `earlier` step has read, and that now differ."""
    last_time = before.step(step.name)
    if last_time is not None and folded(last_time.wrote) != folded(step.wrote):
        return [*last_time.wrote, *step.wrote]  # Such as more scenarios, or fewer.
    read = [name for name in step.wrote if any(own.has_read([name]) for own in earlier.steps)]
    return [name for name in read if _holds_other_values(table, name, results[name])]


def _holds_other_values(table: Table, name: str, values: NDArray[Any]) -> bool:
    is_there = name.casefold() in folded(table.field_names)
    if values.dtype.kind != "f":
        texts = [text or "" for text in table.column(name).values] if is_there else None
        return texts != values.tolist()
    old = stored_numbers(table, name) if is_there else np.full(len(values), np.nan)
    return bool(differs(old, values).any())


def _with_other_periods(earlier: Provenance, new: Sequence[StepRecord]) -> list[StepRecord]:
    """A new assessment's return periods outdate the losses that were counted with others."""
    found = []
    for exposure in (step for step in new if step.name == record.EXPOSURE):
        for step in earlier.steps:
            fields = [scenario.field for scenario in step.basis.scenarios]
            then, now = step.years_of(fields), exposure.years_of(fields)
            if then and now and then != now:
                found += [step, *earlier.resting_on(step.wrote)]
    return [step for step in earlier.steps if step in found]
