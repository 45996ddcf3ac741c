"""The steps of a table without a record, as far as its fields betray them.

Results of the first release have none, and most tools that copy a layer leave it behind.
"""

from __future__ import annotations

from collections.abc import Iterable

from ..planning import loss_fields, plan_fields, ranking_fields
from ..risk import fields
from ..tables.fields import ResultField
from ..tables.table import Table
from . import record
from .record import Basis, Provenance, StepRecord, folded

_WATER = (fields.EXPOSURE, fields.DEPTH, fields.VELOCITY, fields.THRESHOLD)
_INDICES = (fields.HEALTH.name, fields.CRITICALITY.name)
# Together, these cannot be a user's own fields by chance.
_SIGNS = {
    record.EXPOSURE: (fields.EXPOSURE, fields.STATE, fields.THRESHOLD),
    record.CRITICALITY: (fields.CRITICALITY, *fields.OF_RISK),
    record.RISK: fields.OF_RISK,
    record.LOSS: (fields.EXPOSURE, loss_fields.YEARLY[loss_fields.FAILURES]),
    record.SENSITIVITY: (
        ranking_fields.BEST_RANK,
        ranking_fields.TOP_SHARE,
        ranking_fields.VERDICT,
    ),
    record.PLAN: (plan_fields.MEASURE, plan_fields.EUR_BEFORE, plan_fields.CHANCE_AFTER),
}


def with_presumed_steps(recorded: Provenance, table: Table) -> Provenance:
    """The recorded steps whose fields are still there, after those that only the fields show."""
    recorded = recorded.of_fields(table.field_names)
    presumed = tuple(
        step
        for step in _possible_steps(table)
        if all(_names(table, [sign]) for sign in _SIGNS[step.name])
        and recorded.step(step.name) is None
    )
    return Provenance((*presumed, *recorded.steps))


def _possible_steps(table: Table) -> list[StepRecord]:
    def step(name: str, wrote: Iterable[ResultField], read: Iterable[str]) -> StepRecord:
        return StepRecord(name, _names(table, wrote), Basis(read=tuple(read)))

    exposures = _names(table, [fields.EXPOSURE])
    assessment = (*_names(table, [*_WATER, fields.RISK]), *_INDICES)
    return [
        step(record.EXPOSURE, fields.OF_EXPOSURE, []),
        step(record.CRITICALITY, [fields.CRITICALITY], fields.CRITERION_FIELDS),
        step(record.RISK, fields.OF_RISK, [*exposures, *_INDICES]),
        step(record.LOSS, loss_fields.OF_STATIONS, _names(table, [fields.EXPOSURE, fields.DEPTH])),
        step(record.SENSITIVITY, ranking_fields.OF_STATIONS, assessment),
        step(record.PLAN, plan_fields.OF_STATIONS, assessment),
    ]


def _names(table: Table, declared: Iterable[ResultField]) -> tuple[str, ...]:
    """Those of the table's fields that these declarations stand for."""
    present = folded(table.field_names)
    names: list[str] = []
    for field in declared:
        if field.stem != field.name:
            names += table.numbered(field)
        elif field.name in present:
            names.append(field.name)
    return tuple(names)
