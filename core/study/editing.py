"""The edits of a study's inputs. Each gives a new study, or refuses what its file would refuse."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..i18n import quoted, tr
from ..maps.depth_classes import read_class_key
from ..tables.labels import as_key
from .inputs import TableRole
from .sources import file_of, is_missing_file
from .study import MapSources, MeasureRow, Study, StudyGrid, StudyPlan, StudyScenario, TableSource
from .study_reader import MOST_SCENARIOS

Tables = Mapping[TableRole, TableSource]

NO_STUDY = Study(TableSource(""))
_RETURN_PERIOD = re.compile(r"(?i)(?<![a-z])(?:hq|rp|tn)[ _-]?([1-9][0-9]{0,4})(?![0-9]|[.,][0-9])")


def tables_of(study: Study) -> dict[TableRole, TableSource]:
    """Those that it has, apart from the plan's measures."""
    grid = study.grid
    tables = {
        TableRole.STATIONS: study.stations,
        TableRole.CONNECTIONS: study.connections,
        TableRole.FACILITIES: study.facilities,
        TableRole.LINES: grid.lines if grid else None,
        TableRole.SOURCES: grid.sources if grid else None,
        TableRole.SWITCHES: grid.switches if grid else None,
    }
    return {role: own for role, own in tables.items() if own is not None and own.source}


def with_tables(study: Study, tables: Tables) -> Study:
    """With just these. It has a grid only once both the lines and the sources are among them."""
    lines, sources = tables.get(TableRole.LINES), tables.get(TableRole.SOURCES)
    grid = None
    if lines is not None and sources is not None:
        grid = replace(
            study.grid or StudyGrid(lines, sources),
            lines=lines,
            sources=sources,
            switches=tables.get(TableRole.SWITCHES),
        )
    return replace(
        study,
        stations=tables.get(TableRole.STATIONS, NO_STUDY.stations),
        connections=tables.get(TableRole.CONNECTIONS),
        facilities=tables.get(TableRole.FACILITIES),
        grid=grid,
    )


def with_source(old: TableSource | None, new: TableSource) -> TableSource:
    """Next year's export keeps this year's choices of fields and labels, but not of places."""
    if old is None:
        return new
    kept = {purpose: name for purpose, name in old.fields.items() if purpose not in ("x", "y")}
    return replace(new, fields={**kept, **new.fields}, labels={**old.labels, **new.labels})


def with_field(table: TableSource, purpose: str, field: str) -> TableSource:
    """Without a `field`, it is again found by its usual names."""
    chosen = {**table.fields, purpose: field}
    return replace(table, fields={key: name for key, name in chosen.items() if name})


def with_meaning(table: TableSource, field: str, value: str, meant: str | None) -> TableSource:
    """An empty text makes the value count as missing, and None takes the choice back."""
    old = table.labels.get(field, {})
    # Meanings are applied once, so codes that stood for this value must follow it.
    codes = [code for code, own in old.items() if own == value and meant is not None]
    meanings = {own: text for own, text in old.items() if as_key(own) != as_key(value)}
    if meant is not None:
        meanings.update(dict.fromkeys([*codes, value], meant))
    labels = {**table.labels, field: meanings}
    return replace(table, labels={name: own for name, own in labels.items() if own})


def with_scenarios(study: Study, scenarios: Sequence[StudyScenario]) -> Study:
    if len(scenarios) > MOST_SCENARIOS:
        raise InputError(
            tr(
                "A study holds at most {count} scenarios. If these are the tiles of one map, add "
                "their folder.",
                count=MOST_SCENARIOS,
            )
        )
    for position, own in enumerate(scenarios):
        earlier, years = scenarios[:position], own.return_period
        if not own.name.strip():
            raise InputError(tr("A scenario needs a name."))
        if any(other.name == own.name for other in earlier):
            raise InputError(tr("Two scenarios are called {name}.", name=quoted(own.name)))
        if years is not None and years < 1:
            raise InputError(tr("A return period is at least one year."))
        if years is not None and any(other.return_period == years for other in earlier):
            raise InputError(tr("Two scenarios have the return period {years}.", years=years))
        if own.maps.classes:
            read_class_key(own.maps.classes)
    return replace(study, scenarios=tuple(scenarios))


def with_new_scenario(study: Study, name: str, maps: MapSources) -> Study:
    """A name such as HQ100 gives its return period too."""
    names = {own.name for own in study.scenarios}
    free, number = name, 1
    while free in names:
        number += 1
        free = f"{name} ({number})"
    said = {float(years) for years in _RETURN_PERIOD.findall(name)}
    is_clear = len(said) == 1 and said.isdisjoint(own.return_period for own in study.scenarios)
    scenario = StudyScenario(free, maps, said.pop() if is_clear else None)
    return with_scenarios(study, [*study.scenarios, scenario])


def with_budget(study: Study, budget_eur: float) -> Study:
    """A budget of 0 ends the plan, unless the planner has said more about that."""
    plan = replace(study.plan or StudyPlan(0), budget_eur=budget_eur)
    return replace(study, plan=None if plan == StudyPlan(0) else plan)


def with_measures(study: Study, measures: TableSource | tuple[MeasureRow, ...] | None) -> Study:
    """None stands for the illustrative ones. A study without a plan gets one with a budget of 0."""
    plan = replace(study.plan or StudyPlan(0), measures=measures)
    return replace(study, plan=None if plan == StudyPlan(0) else plan)


def with_found_file(study: Study, missing: Path, found: Path) -> Study:
    """The other missing files are looked for where they would be had they moved along with it."""

    def moved(source: str) -> str:
        if (path := file_of(source)) is None or not is_missing_file(source):
            return source
        places = [found] if path == missing else []
        for old, new in zip(missing.parents, found.parents):
            if path.is_relative_to(old):
                places.append(new / path.relative_to(old))
                break
        _, bar, options = source.partition("|")
        return next((f"{own}{bar}{options}" for own in places if own.exists()), source)

    return study.moved(moved)
