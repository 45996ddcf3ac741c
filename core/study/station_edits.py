"""What the planner settles for single stations. Each edit gives a new study.

A key is found however the study's file spells it, as it is when the study is run.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from ..errors import InputError
from ..i18n import quoted, tr
from ..risk.model import ABSURD_THRESHOLD_M
from ..tables.labels import as_key, normalise
from .station_keys import StationKeys
from .study import Study, StudyPlan

T = TypeVar("T")


def why_not_editable(keys: StationKeys, row: int) -> str:
    """Empty for a station that the study can name."""
    if keys.is_unique(row):
        return ""
    if not keys.field:
        return tr("To change single stations, give them a key field, such as “station_id”.")
    return tr(
        "To change this station, give it a value of its own in the field {field}.",
        field=quoted(keys.field),
    )


def corrected_threshold(study: Study, key: str) -> float | None:
    return _entry(study.thresholds_m, key)


def with_threshold(study: Study, key: str, threshold_m: float) -> Study:
    if not 0 < threshold_m <= ABSURD_THRESHOLD_M:
        raise InputError(
            tr("A threshold must be above 0 m and at most {most} m.", most=ABSURD_THRESHOLD_M)
        )
    return replace(study, thresholds_m={**_without(study.thresholds_m, key), key: threshold_m})


def without_threshold(study: Study, key: str) -> Study:
    return replace(study, thresholds_m=_without(study.thresholds_m, key))


def with_budget(study: Study, budget_eur: float) -> Study:
    """A study without a plan gets one."""
    plan = study.plan or StudyPlan(budget_eur)
    return replace(study, plan=replace(plan, budget_eur=budget_eur))


def forced_measure(study: Study, key: str) -> str | None:
    return _entry(study.plan.forced, key) if study.plan else None


def excluded_measures(study: Study, key: str) -> tuple[str, ...] | None:
    """None if nothing is excluded, and no names if all are."""
    return _entry(study.plan.excluded, key) if study.plan else None


def has_rules(study: Study, key: str) -> bool:
    return forced_measure(study, key) is not None or excluded_measures(study, key) is not None


def is_same_measure(name: str, other: str | None) -> bool:
    return other is not None and normalise(name) == normalise(other)


def with_forced(study: Study, key: str, measure: str) -> Study:
    """It is no longer excluded then."""
    others = _others(excluded_measures(study, key), measure)
    return _with_rules(study, key, measure, others or None)


def without_forced(study: Study, key: str) -> Study:
    return _with_rules(study, key, None, excluded_measures(study, key))


def with_excluded(study: Study, key: str, measure: str | None = None) -> Study:
    """Without a measure, all are. What is excluded is no longer forced."""
    if measure is None:
        return _with_rules(study, key, None, ())
    forced, excluded = forced_measure(study, key), excluded_measures(study, key)
    if excluded != ():
        excluded = (*_others(excluded, measure), measure)
    return _with_rules(study, key, None if is_same_measure(measure, forced) else forced, excluded)


def without_excluded(study: Study, key: str) -> Study:
    return _with_rules(study, key, forced_measure(study, key), None)


def without_rules(study: Study, key: str) -> Study:
    return without_excluded(without_forced(study, key), key)


def _with_rules(
    study: Study, key: str, measure: str | None, names: tuple[str, ...] | None
) -> Study:
    if study.plan is None:
        raise InputError(tr("The study has no plan yet. Give it a budget first."))
    forced, excluded = _without(study.plan.forced, key), _without(study.plan.excluded, key)
    if measure is not None:
        forced[key] = measure
    if names is not None:
        excluded[key] = names
    return replace(study, plan=replace(study.plan, forced=forced, excluded=excluded))


def _others(names: tuple[str, ...] | None, measure: str) -> tuple[str, ...]:
    return tuple(name for name in names or () if not is_same_measure(name, measure))


def _entry(by_key: Mapping[str, T], key: str) -> T | None:
    wanted = as_key(key)
    return next((value for own, value in by_key.items() if as_key(own) == wanted), None)


def _without(by_key: Mapping[str, T], key: str) -> dict[str, T]:
    unwanted = as_key(key)
    return {own: value for own, value in by_key.items() if as_key(own) != unwanted}
