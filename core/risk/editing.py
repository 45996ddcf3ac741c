"""Changes to a model that keep its parts in step. Each returns a new model."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import Any, Union

import numpy as np

from ..errors import ModelError
from ..i18n import tr
from ..tables.labels import normalise
from .model import Criterion, Expert, InputTerm, Matrix, Model, StationType, Term, Variable
from .rules import OUTPUT, Is, Rule, rewritten, tests_in

# The way to a part of the model, by attribute names and positions: ("health", "rules", 0).
Path = Sequence[Union[str, int]]

VARIABLES, RULES = ("health", "variables"), ("health", "rules")
CRITERIA, EXPERTS = ("criticality", "criteria"), ("criticality", "experts")
STATION_TYPES = ("exposure", "station_types")
_NEW_TERM = "term"
_NEW_SHAPE = (0.3, 0.45, 0.55, 0.7)


def part(whole: Any, path: Path) -> Any:
    """What stands at `path` in a model, or in some part of one."""
    for key in path:
        whole = whole[key] if isinstance(key, int) else getattr(whole, key)
    return whole


def changed(whole: Any, path: Path, value: Any) -> Any:
    """A copy that has `value` at `path`."""
    if not path:
        return value
    key, *rest = path
    inner = changed(part(whole, [key]), rest, value)
    if isinstance(key, int):
        return (*whole[:key], inner, *whole[key + 1 :])
    return replace(whole, **{key: inner})


def appended(model: Model, path: Path, item: Any) -> Model:
    return changed(model, path, (*part(model, path), item))


def removed(model: Model, path: Path, position: int) -> Model:
    return changed(model, path, _without(part(model, path), position))


def terms_path(model: Model, variable: int) -> Path:
    """The position after the last variable stands for the output."""
    return ("health", "output") if _is_output(model, variable) else (*VARIABLES, variable, "terms")


def add_variable(model: Model) -> Model:
    terms = (
        InputTerm(name="good", shape=(0, 0, 0.3, 0.7), value=0, labels=("gut",)),
        InputTerm(name="poor", shape=(0.3, 0.7, 1, 1), value=1, labels=("schlecht",)),
    )
    name = _free_name("variable", model.health.variables)
    return appended(model, VARIABLES, Variable(name=name, fields=(), range=(0, 1), terms=terms))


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
        replace(term, shape=tuple(map(moved, term.shape)), value=moved(term.value))
        for term in old.terms
    )
    return changed(model, (*VARIABLES, variable), replace(old, range=(low, high), terms=terms))


def add_term(model: Model, variable: int) -> Model:
    """It lies in the middle of the variable's range."""
    path = terms_path(model, variable)
    name = _free_name(_NEW_TERM, part(model, path))
    if _is_output(model, variable):
        return appended(model, path, Term(name, _NEW_SHAPE))

    def in_range(share: float) -> float:
        return float(np.interp(share, (0, 1), model.health.variables[variable].range).round(9))

    shape = tuple(map(in_range, _NEW_SHAPE))
    return appended(model, path, InputTerm(name=name, shape=shape, value=in_range(0.5), labels=()))


def rename_term(model: Model, variable: int, position: int, name: str) -> Model:
    """The old name stays as a label, since the user's data may well use it."""
    path = (*terms_path(model, variable), position)
    old = part(model, path)
    if _is_output(model, variable):
        rules = tuple(
            replace(rule, outcome=name) if rule.outcome == old.name else rule
            for rule in model.health.rules
        )
        return changed(changed(model, (*path, "name"), name), RULES, rules)
    spellings = list(old.labels)
    if not old.name.startswith(f"{_NEW_TERM}_"):
        spellings.append(old.name)
    labels = tuple(label for label in spellings if normalise(label) != normalise(name))
    renamed = Is(model.health.variables[variable].name, old.name)
    model = changed(model, path, replace(old, name=name, labels=labels))
    return _rewrite(model, lambda test: replace(test, term=name) if test == renamed else test)


def remove_term(model: Model, variable: int, position: int) -> Model:
    """Rules that use it go too."""
    path = terms_path(model, variable)
    owner = OUTPUT if _is_output(model, variable) else model.health.variables[variable].name
    gone = Is(owner, part(model, path)[position].name)
    return _drop_rules(removed(model, path, position), lambda test: test == gone)


def add_station_type(model: Model) -> Model:
    name = _free_name("type", model.exposure.station_types)
    return appended(model, STATION_TYPES, StationType(name, model.exposure.default_threshold_m, ()))


def add_criterion(model: Model) -> Model:
    """Every expert starts by rating it equal to all others."""
    name = _free_name("criterion", model.criticality.criteria)
    model = appended(model, CRITERIA, Criterion(name=name, fields=(), unit="", limits=(1, 2)))

    def widened(matrix: Matrix) -> Matrix:
        rows = [(*row, 1.0) for row in matrix]
        return (*rows, (1.0,) * (len(matrix) + 1))

    return _change_matrices(model, widened)


def remove_criterion(model: Model, position: int) -> Model:
    """Its row and its column go from every expert's judgements."""

    def narrowed(matrix: Matrix) -> Matrix:
        return tuple(_without(row, position) for row in _without(matrix, position))

    return _change_matrices(removed(model, CRITERIA, position), narrowed)


def add_expert(model: Model) -> Model:
    """The new expert rates all criteria as equal."""
    size = len(model.criticality.criteria)
    name = _free_name(tr("Expert"), model.criticality.experts)
    return appended(model, EXPERTS, Expert(name, ((1.0,) * size,) * size))


def set_judgement(model: Model, expert: int, row: int, column: int, value: float) -> Model:
    """The cell across the diagonal gets the reciprocal."""
    path = (*EXPERTS, expert, "matrix")
    model = changed(model, (*path, row, column), value)
    return changed(model, (*path, column, row), 1 / value)


def set_risk_weight(model: Model, position: int, weight: float) -> Model:
    """The other weights share the rest in their present proportions."""
    others = np.array(_without(model.risk.weights, position))
    shares = others / others.sum() if others.any() else np.full(len(others), 1 / len(others))
    weights = np.insert((1 - weight) * shares, position, weight)
    return changed(model, ("risk", "weights"), tuple(weights.round(6).tolist()))


def _is_output(model: Model, variable: int) -> bool:
    return variable == len(model.health.variables)


def _change_matrices(model: Model, change: Callable[[Matrix], Matrix]) -> Model:
    experts = (replace(own, matrix=change(own.matrix)) for own in model.criticality.experts)
    return changed(model, EXPERTS, tuple(experts))


def _without(items: tuple[Any, ...], position: int) -> tuple[Any, ...]:
    return (*items[:position], *items[position + 1 :])


def _free_name(stem: str, taken: Iterable[Any]) -> str:
    names = {normalise(item.name) for item in taken}
    numbered = (f"{stem}_{number}" for number in count(1))
    return next(name for name in numbered if normalise(name) not in names)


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
