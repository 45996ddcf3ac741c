"""From a study's document to the study. docs/study.md describes the format."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..document import Node, check_version
from ..errors import InputError
from ..grid.settings import Damage, FlowSettings, GridSettings, LimitMode, RecoverySettings
from ..i18n import quoted, tr
from ..maps.depth_classes import ClassDepth, read_class_key
from ..maps.units import LengthUnit
from ..planning.cost_curves import CostCurve
from ..planning.settings import LossSettings, ProtectionSettings
from ..risk.model import ABSURD_THRESHOLD_M, Model
from ..risk.model_reader import read_model
from ..risk.settings import FloodSettings, SupplySettings
from ..secrets import without_secrets
from ..tables.choices import DecimalMark
from ..tables.labels import as_key
from .purposes import known_purposes
from .settings_text import read_member, read_settings
from .study import (
    MapSources,
    MeasureRow,
    Study,
    StudyGrid,
    StudyPlan,
    StudyRecovery,
    StudyScenario,
    TableSource,
)

FORMAT_VERSION = 1
MOST_SCENARIOS = 99  # So that the result fields' names stay short.
_MOST_STATIONS = 100_000

# The settings that the file can hold, section by section.
OF_ASSESSMENT = ("radius_m", "buffer_m", "missing", "limits_from_data")
OF_SUPPLY = ("always_nearest", "most_distance_m", "unconnected_is_zero")
OF_GRID = ("snap_m", "bay_m", "assume_bays", "manual_minutes", "remote_minutes", "voltage_kv")
OF_FLOW = ("min_voltage_pu", "max_voltage_pu", "loading_percent", "cos_phi", "generation_percent")
OF_COSTS = ("repair_eur", "outage_h", "voll_eur_mwh", "harmless_years", "last_loss_holds")
OF_PLAN = ("discount_percent", "years", "time_limit_s", "draws", "seed")
OF_RECOVERY = ("crews", "repair_h", "access_h", "facility_weight", "generator_h")
MAP_TEXTS = ("depth_variable", "velocity_variable", "classes")
_OF_MAPS = ("velocity", "terrain", "unit", "velocity_unit", *MAP_TEXTS, "class_depth")
_SECTIONS = ("model", "assessment", "corrections", "connections", "facilities", "supply", "grid")
_UNITS = {unit.symbol: unit for unit in LengthUnit}


def read_study(root: Node) -> Study:
    """It is valid only if `root.problems` is still empty afterwards. Sources stay as written."""
    check_version(root, FORMAT_VERSION)
    optional = ("name", "operator", "logo", "decimal_mark", *_SECTIONS, "costs", "plan", "recovery")
    root.keys(["format_version", "stations", "scenarios"], optional)
    return Study(
        stations=_table(root["stations"]),
        scenarios=_scenarios(root["scenarios"]),
        name=root["name"].text(blank=True),
        operator=root["operator"].text(blank=True),
        logo=_source(root["logo"]),
        decimal_mark=read_member(root["decimal_mark"], DecimalMark.DETECT),
        model=_model(root["model"]),
        assessment=read_settings(
            root["assessment"].keys([], OF_ASSESSMENT), FloodSettings(), OF_ASSESSMENT
        ),
        thresholds_m=_corrections(root["corrections"]),
        connections=_optional_table(root["connections"]),
        facilities=_optional_table(root["facilities"]),
        supply=read_settings(root["supply"].keys([], OF_SUPPLY), SupplySettings(), OF_SUPPLY),
        grid=_grid(root["grid"]) if root["grid"].is_present else None,
        costs=_costs(root["costs"]),
        plan=_plan(root["plan"]) if root["plan"].is_present else None,
        recovery=_recovery(root["recovery"]) if root["recovery"].is_present else None,
    )


def _source(node: Node) -> str:
    """The complaint must not repeat the text, as it would show the password."""
    text = node.text()
    if without_secrets(text) != text:
        node.complain(
            tr(
                "A study never holds a password. Store it in QGIS's authentication manager, and "
                "give the layer that configuration (authcfg)."
            )
        )
        return ""
    if "\0" in text:
        node.expected(tr("the path of a file"))
        return ""
    return text


def _table(node: Node) -> TableSource:
    if not isinstance(node.value, dict):
        return TableSource(_source(node))
    node.keys(["source"], ["fields", "labels", "crs"])
    fields = node["fields"].keys([], known_purposes()).entries()
    labels = {
        name: {value: meant.text(blank=True) for value, meant in own.entries().items()}
        for name, own in node["labels"].entries().items()
    }
    return TableSource(
        source=_source(node["source"]),
        fields={purpose: own.text() for purpose, own in fields.items()},
        labels=labels,
        crs=node["crs"].text(),
    )


def _optional_table(node: Node) -> TableSource | None:
    return _table(node) if node.is_present else None


def _scenarios(node: Node) -> tuple[StudyScenario, ...]:
    scenarios = tuple(map(_scenario, node.items(0, MOST_SCENARIOS)))
    names = Counter(own.name for own in scenarios if own.name)
    for name in (name for name, count in names.items() if count > 1):
        node.complain(tr("Two scenarios are called {name}.", name=quoted(name)))
    periods = Counter(own.return_period for own in scenarios if own.return_period is not None)
    for years in (years for years, count in periods.items() if count > 1):
        node.complain(tr("Two scenarios have the return period {years}.", years=years))
    return scenarios


def _scenario(node: Node) -> StudyScenario:
    node.keys(["name", "depth"], ["return_period", *_OF_MAPS, "step_minutes", "nodata_is_dry"])
    texts = {name: node[name].text() for name in MAP_TEXTS}
    if texts["classes"]:
        try:
            read_class_key(texts["classes"])
        except InputError as error:
            node["classes"].complain(str(error))
    step, years = node["step_minutes"], node["return_period"]
    maps = MapSources(
        depth=_source(node["depth"]),
        velocity=_source(node["velocity"]),
        terrain=_source(node["terrain"]),
        unit=_UNITS.get(node["unit"].choice(list(_UNITS)), LengthUnit.METRES),
        velocity_unit=_UNITS.get(node["velocity_unit"].choice(list(_UNITS)), LengthUnit.METRES),
        depth_variable=texts["depth_variable"],
        velocity_variable=texts["velocity_variable"],
        classes=texts["classes"],
        class_depth=read_member(node["class_depth"], ClassDepth.UPPER),
        step_minutes=step.positive() if step.is_present else None,
        nodata_is_dry=not node["nodata_is_dry"].is_present or node["nodata_is_dry"].flag(),
    )
    return StudyScenario(
        node["name"].text(), maps, years.number(1, 1e6) if years.is_present else None
    )


def _model(node: Node) -> Model | str | None:
    if not node.is_present:
        return None
    return read_model(node) if isinstance(node.value, dict) else _source(node)


def _by_station(node: Node, required: list[str], optional: tuple[str, ...] = ()) -> dict[str, Node]:
    """The entries of a list, by the key of the station that each names."""
    found: dict[str, Node] = {}
    seen = set()
    for item in node.items(0, _MOST_STATIONS):
        station = item.keys(["station", *required], optional)["station"]
        key = str(station.value) if type(station.value) is int else station.text()
        if as_key(key) in seen:
            station.complain(tr("The station {name} appears twice.", name=quoted(key)))
        seen.add(as_key(key))
        found[key] = item
    return found


def _corrections(node: Node) -> dict[str, float]:
    entries = _by_station(node, ["threshold_m"]).items()
    return {key: own["threshold_m"].positive(ABSURD_THRESHOLD_M) for key, own in entries}


def _grid(node: Node) -> StudyGrid:
    node.keys(["lines", "sources"], ["switches", "damage", "limits", *OF_GRID, *OF_FLOW])
    return StudyGrid(
        lines=_table(node["lines"]),
        sources=_table(node["sources"]),
        switches=_optional_table(node["switches"]),
        settings=read_settings(node, GridSettings(), OF_GRID),
        damage=read_member(node["damage"], Damage.STUCK),
        limit_mode=read_member(node["limits"], LimitMode.ENFORCE),
        flow=read_settings(node, FlowSettings(), OF_FLOW),
    )


def _costs(node: Node) -> LossSettings:
    costs = read_settings(node.keys([], [*OF_COSTS, "cost_curve"]), LossSettings(), OF_COSTS)
    curve = node["cost_curve"]
    if not curve.is_present:
        return costs
    if isinstance(curve.value, str):
        return replace(costs, cost_curve=read_member(curve, CostCurve.HAZUS))
    before = len(node.problems)
    points = [tuple(own.number(0) for own in pair.items(2, 2)) for pair in curve.items(1)]
    if len(node.problems) == before:
        try:
            return replace(costs, cost_curve=[(depth, percent) for depth, percent in points])
        except InputError as error:
            curve.complain(str(error))
    return costs


def _plan(node: Node) -> StudyPlan:
    node.keys(["budget_eur"], ["measures", "forced", "excluded", *OF_PLAN])
    measures = node["measures"]
    is_list = isinstance(measures.value, list)
    excluded = _by_station(node["excluded"], [], ("measures",))
    return StudyPlan(
        budget_eur=node["budget_eur"].number(0, 1e12),
        settings=read_settings(node, ProtectionSettings(), OF_PLAN),
        measures=tuple(map(_measure, measures.items(1))) if is_list else _optional_table(measures),
        forced={
            key: own["measure"].text()
            for key, own in _by_station(node["forced"], ["measure"]).items()
        },
        excluded={key: own["measures"].texts() for key, own in excluded.items()},
    )


def _recovery(node: Node) -> StudyRecovery:
    node.keys(["repair_h"], [*OF_RECOVERY, "generators_kva", "sets_durations"])
    settings, before = read_settings(node, RecoverySettings(), OF_RECOVERY), len(node.problems)
    sizes_kva = [own.number(0.001, 1e6) for own in node["generators_kva"].items(0, _MOST_STATIONS)]
    if len(node.problems) == before:
        settings = replace(settings, generators_kva=sizes_kva)
    return StudyRecovery(
        settings, node["sets_durations"].is_present and node["sets_durations"].flag()
    )


def _measure(node: Node) -> MeasureRow:
    node.keys(["measure", "kind", "height_cm"], ["cost", "station_type"])
    return MeasureRow(
        measure=node["measure"].text(),
        kind=node["kind"].text(),
        height_cm=node["height_cm"].number(0),
        cost=node["cost"].number(0) if node["cost"].is_present else None,
        station_type=node["station_type"].text(),
    )
