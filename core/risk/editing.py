"""Changes to a model that keep its parts in step. Each returns a new model."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import reduce
from itertools import count
from typing import Any, Union

import numpy as np

from ..errors import ModelError
from ..i18n import tr
from ..tables.labels import normalise
from .model import Criterion, Expert, InputTerm, Model, StationType, Term, Variable
from .rules import OUTPUT, Is, Rule, rewritten, tests_in

# The way to a part of the model, by attribute names and positions: ("health", "rules", 0).
Path = Sequence[Union[str, int]]

VARIABLES, RULES = ("health", "variables"), ("health", "rules")
CRITERIA, EXPERTS = ("criticality", "criteria"), ("criticality", "experts")
STATION_TYPES = ("exposure", "station_types")
_NEW_TERM = "term"


def part(whole: Any, path: Path) -> Any:
    return reduce(
        lambda at, key: at[key] if isinstance(key, int) else getattr(at, key), path, whole
    )


def changed(whole: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    key, inner = path[0], changed(part(whole, path[:1]), path[1:], value)
    if isinstance(key, int):
        return (*whole[:key], inner, *whole[key + 1 :])
    return replace(whole, **{key: inner})


def appended(model: Model, path: Path, item: Any) -> Model:
    return changed(model, path, (*part(model, path), item))


def removed(model: Model, path: Path, position: int) -> Model:
    return changed(model, path, _without(part(model, path), position))


def terms_path(model: Model, variable: int) -> Path:
    """The position after the last variable stands for the output."""
    is_output = variable == len(model.health.variables)
    return ("health", "output") if is_output else (*VARIABLES, variable, "terms")


def add_variable(model: Model) -> Model:
    terms = (
        InputTerm("good", (0, 0, 0.3, 0.7), 0, ("gut",)),
        InputTerm("poor", (0.3, 0.7, 1, 1), 1, ("schlecht",)),
    )
    name = _free_name("variable", model.health.variables)
    return appended(model, VARIABLES, Variable(name, (), (0, 1), terms))


def rename_variable(model: Model, variable: int, name: str) -> Model:
    old = model.health.variables[variable].name
    model = changed(model, (*VARIABLES, variable, "name"), name)
    return _rewrite(
        model, lambda test: replace(test, variable=name) if test.variable == old else test
    )


def remove_variable(model: Model, variable: int) -> Model:
    """Rules that use it go too: cutting it out of them would change their meaning unseen."""
    name = model.health.variables[variable].name
    return _drop_rules(removed(model, VARIABLES, variable), lambda test: test.variable == name)


def set_range(model: Model, variable: int, low: float, high: float) -> Model:
    """The terms are stretched with the range."""
    old = model.health.variables[variable]

    def moved(value: float) -> float:
        return float(f"{np.interp(value, old.range, (low, high)):.12g}")

    if not low < high:
        raise ModelError(tr("The lowest value must be below the highest."))
    terms = tuple(
        replace(t, shape=tuple(map(moved, t.shape)), value=moved(t.value)) for t in old.terms
    )
    return changed(model, (*VARIABLES, variable), replace(old, range=(low, high), terms=terms))


def add_term(model: Model, variable: int) -> Model:
    path = terms_path(model, variable)
    name, shape = _free_name(_NEW_TERM, part(model, path)), (0.3, 0.45, 0.55, 0.7)
    if variable == len(model.health.variables):
        return appended(model, path, Term(name, shape))
    *corners, middle = (
        np.interp([*shape, 0.5], (0, 1), model.health.variables[variable].range).round(9).tolist()
    )
    return appended(model, path, InputTerm(name, tuple(corners), middle, ()))


def rename_term(model: Model, variable: int, position: int, name: str) -> Model:
    """The old name stays as a label, since the user's data may well use it."""
    path = (*terms_path(model, variable), position)
    old = part(model, path)
    if not isinstance(old, InputTerm):
        rules = (
            replace(r, outcome=name) if r.outcome == old.name else r for r in model.health.rules
        )
        return changed(changed(model, (*path, "name"), name), RULES, tuple(rules))
    spellings = (*old.labels, *([] if old.name.startswith(f"{_NEW_TERM}_") else [old.name]))
    labels = tuple(label for label in spellings if normalise(label) != normalise(name))
    renamed = Is(model.health.variables[variable].name, old.name)
    model = changed(model, path, replace(old, name=name, labels=labels))
    return _rewrite(model, lambda test: replace(test, term=name) if test == renamed else test)


def remove_term(model: Model, variable: int, position: int) -> Model:
    path = terms_path(model, variable)
    names = [*(v.name for v in model.health.variables), OUTPUT]
    gone = Is(names[variable], part(model, path)[position].name)
    return _drop_rules(removed(model, path, position), lambda test: test == gone)


def add_station_type(model: Model) -> Model:
    name = _free_name("type", model.exposure.station_types)
    return appended(model, STATION_TYPES, StationType(name, model.exposure.default_threshold_m, ()))


def add_criterion(model: Model) -> Model:
    """Every expert starts by rating it equal to all others."""
    name = _free_name("criterion", model.criticality.criteria)
    ones = (1.0,) * (len(model.criticality.criteria) + 1)
    experts = (
        replace(e, matrix=(*((*row, 1.0) for row in e.matrix), ones))
        for e in model.criticality.experts
    )
    return changed(
        appended(model, CRITERIA, Criterion(name, (), "", (1, 2))), EXPERTS, tuple(experts)
    )


def remove_criterion(model: Model, position: int) -> Model:
    experts = (
        replace(e, matrix=tuple(_without(row, position) for row in _without(e.matrix, position)))
        for e in model.criticality.experts
    )
    return changed(removed(model, CRITERIA, position), EXPERTS, tuple(experts))


def add_expert(model: Model) -> Model:
    size = len(model.criticality.criteria)
    name = _free_name(tr("Expert"), model.criticality.experts)
    return appended(model, EXPERTS, Expert(name, ((1.0,) * size,) * size))


def set_judgement(model: Model, expert: int, row: int, column: int, value: float) -> Model:
    path = (*EXPERTS, expert, "matrix")
    return changed(changed(model, (*path, row, column), value), (*path, column, row), 1 / value)


def set_risk_weight(model: Model, position: int, weight: float) -> Model:
    """The other weights share the rest in their present proportions."""
    others = np.array(_without(model.risk.weights, position))
    shares = others / others.sum() if others.any() else np.full(len(others), 1 / len(others))
    weights = np.insert((1 - weight) * shares, position, weight)
    return changed(model, ("risk", "weights"), tuple(weights.round(6).tolist()))


def _without(items: tuple[Any, ...], position: int) -> tuple[Any, ...]:
    return (*items[:position], *items[position + 1 :])


def _free_name(stem: str, taken: Iterable[Any]) -> str:
    names = {normalise(item.name) for item in taken}
    return next(name for n in count(1) if normalise(name := f"{stem}_{n}") not in names)


def _rewrite(model: Model, change: Callable[[Is], Is]) -> Model:
    rules = (Rule(rewritten(rule.condition, change), rule.outcome) for rule in model.health.rules)
    return changed(model, RULES, tuple(rules))


def _drop_rules(model: Model, is_gone: Callable[[Is], bool]) -> Model:
    rules = tuple(
        rule
        for rule in model.health.rules
        if not any(map(is_gone, [*tests_in(rule.condition), Is(OUTPUT, rule.outcome)]))
    )
    if not rules:
        raise ModelError(tr("Every rule uses this. First add a rule that does not."))
    return changed(model, RULES, rules)
