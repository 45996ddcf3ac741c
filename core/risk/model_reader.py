"""From a model file's JSON to a valid `Model`. The format is described in docs/model-file.md."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ..document import LARGEST, Node, check_version
from ..errors import ModelError
from ..i18n import quoted, tr
from ..tables.labels import normalise
from .ahp import MAX_CRITERIA
from .damage import Curve, LogisticCurve, StepCurve, TableCurve
from .judgements import read_matrix
from .model import (
    ABSURD_THRESHOLD_M,
    COMPONENTS,
    Criterion,
    CriticalityModel,
    Expert,
    ExposureModel,
    HealthModel,
    InputTerm,
    Model,
    RiskModel,
    StationType,
    SupplyModel,
    Term,
    Variable,
)
from .rules import OUTPUT, Rule, is_name, parse_rule

FORMAT_VERSION = 1
MAX_VARIABLES = 20
MAX_TERMS = 12
MAX_RULES = 1000
MAX_EXPERTS = 100
ABSOLUTE_AXIS, RELATIVE_AXIS = "depth_m", "depth_over_threshold"
_SECTIONS = ("exposure", "health", "supply", "criticality", "risk")


def read_model(root: Node) -> Model:
    """Build the model; it is valid only if `root.problems` is still empty afterwards."""
    check_version(root, FORMAT_VERSION)
    root.keys(["format_version", "name", *_SECTIONS], ["description"])
    return Model(
        name=root["name"].text(),
        description=root["description"].text(blank=True),
        exposure=_exposure(root["exposure"]),
        health=_health(root["health"]),
        supply=_supply(root["supply"]),
        criticality=_criticality(root["criticality"]),
        risk=_risk(root["risk"]),
    )


def _distinct(node: Node, groups: Iterable[Iterable[str]]) -> None:
    """No spelling may belong to two groups."""
    seen: set[str] = set()
    for group in groups:
        spellings = {normalise(label): label for label in group if label}
        for shared in sorted(seen & spellings.keys()):
            node.complain(tr("{name} is used twice.", name=quoted(spellings[shared])))
        seen |= spellings.keys()


def _distinct_names(node: Node, names: Iterable[str]) -> None:
    _distinct(node, ([name] for name in names))


def _exposure(node: Node) -> ExposureModel:
    node.keys(["curve", "default_threshold_m", "station_types", "fields"])
    fields = node["fields"].keys([], ["threshold", "type", "radius"])
    types = tuple(map(_station_type, node["station_types"].items()))
    _distinct(node["station_types"], ((own.name, *own.labels) for own in types))
    return ExposureModel(
        curve=_curve(node["curve"]),
        default_threshold_m=_threshold(node["default_threshold_m"]),
        station_types=types,
        threshold_fields=fields["threshold"].texts(),
        type_fields=fields["type"].texts(),
        radius_fields=fields["radius"].texts(),
    )


def _station_type(node: Node) -> StationType:
    node.keys(["name", "threshold_m"], ["labels"])
    return StationType(node["name"].text(), _threshold(node["threshold_m"]), node["labels"].texts())


def _threshold(node: Node) -> float:
    depth = node.positive()
    if depth >= ABSURD_THRESHOLD_M:
        node.expected(tr("a threshold in metres, below {high}", high=ABSURD_THRESHOLD_M))
    return depth


def _curve(node: Node) -> Curve:
    kind = node["kind"].choice(["logistic", "step", "table"])
    if kind == "logistic":
        node.keys(["kind", "a", "b", "alpha", "beta"])
        a, b, alpha = (node[key].positive(1000) for key in ("a", "b", "alpha"))
        return LogisticCurve(a=a, b=b, alpha=alpha, beta=node["beta"].number(0, 1000))
    if kind == "table":
        return _table_curve(node.keys(["kind", "name", "axis", "points"]))
    if kind == "step":
        node.keys(["kind"])
    else:  # The kind has been reported, and the entries of any kind may be right.
        node.keys(["kind"], ["a", "b", "alpha", "beta", "name", "axis", "points"])
    return StepCurve()


def _table_curve(node: Node) -> TableCurve:
    name = node["name"].text()
    points: list[tuple[float, float]] = []
    last_depth = last_share = -math.inf
    for row, item in enumerate(node["points"].items(1), 1):
        if not (cells := item.items(2, 2)):
            continue
        depth = cells[0].number(0)
        share = cells[1].number(0, 1)
        if depth <= last_depth:
            item.complain(
                tr(
                    "Curve {curve}, row {row}: the depth must be greater than in the row before.",
                    curve=quoted(name),
                    row=row,
                )
            )
        elif share < last_share:
            item.complain(
                tr(
                    "Curve {curve} falls from {earlier} to {later} in row {row}. Deeper water "
                    "cannot do less damage.",
                    curve=quoted(name),
                    earlier=last_share,
                    later=share,
                    row=row,
                )
            )
        points.append((depth, share))
        last_depth, last_share = depth, share
    axis = node["axis"].choice([ABSOLUTE_AXIS, RELATIVE_AXIS])
    return TableCurve(name, tuple(points), relative=axis == RELATIVE_AXIS)


def _health(node: Node) -> HealthModel:
    node.keys(["variables", "output", "rules"])
    variables = tuple(map(_variable, node["variables"].items(1, MAX_VARIABLES)))
    _distinct_names(node["variables"], [OUTPUT] + [variable.name for variable in variables])
    output = tuple(map(_output_term, node["output"].items(1, MAX_TERMS)))
    _distinct_names(node["output"], [term.name for term in output])
    rules = _rules(node["rules"].items(1, MAX_RULES), variables, output)
    return HealthModel(variables, output, rules)


def _name(node: Node) -> str:
    name = node.text()
    if name and not is_name(name):
        node.expected(tr("one word of letters, digits and _ that is not a keyword of the rules"))
    return name


def _shape(node: Node, low: float, high: float) -> tuple[float, ...]:
    corners = node.rising(4, low, high)
    if corners[0] == corners[-1]:
        node.expected(tr("a shape of some width"))
    return corners


def _output_term(node: Node) -> Term:
    node.keys(["name", "shape"])
    return Term(_name(node["name"]), _shape(node["shape"], 0, 1))


def _input_term(node: Node, low: float, high: float) -> InputTerm:
    node.keys(["name", "shape", "value"], ["labels"])
    return InputTerm(
        name=_name(node["name"]),
        shape=_shape(node["shape"], low, high),
        value=node["value"].number(low, high),
        labels=node["labels"].texts(),
    )


def _variable(node: Node) -> Variable:
    node.keys(["name", "range", "terms"], ["fields"])
    before = len(node.problems)
    low, high = node["range"].rising(2)
    if low == high:
        node["range"].expected(tr("numbers in rising order"))
    if len(node.problems) > before or not low < high:
        low, high = -LARGEST, LARGEST  # One fault in the range should not bring one for every term.
    terms = tuple(_input_term(item, low, high) for item in node["terms"].items(1, MAX_TERMS))
    _distinct(node["terms"], ((term.name, *term.labels) for term in terms))
    return Variable(
        name=_name(node["name"]), fields=node["fields"].texts(), range=(low, high), terms=terms
    )


def _rules(
    items: Sequence[Node], variables: Sequence[Variable], output: Sequence[Term]
) -> tuple[Rule, ...]:
    terms = {variable.name: [term.name for term in variable.terms] for variable in variables}
    rules = []
    for item in items:
        if (text := item.text()) and variables and output:
            try:
                rules.append(parse_rule(text, terms, [term.name for term in output]))
            except ModelError as error:
                item.complain(str(error))
    return tuple(rules)


def _supply(node: Node) -> SupplyModel:
    node.keys(["kwh_per_resident", "household_labels", "business_labels", "fields"])
    fields = node["fields"].keys([], ["key", "consumption", "kind"])
    households = node["household_labels"].texts()
    businesses = node["business_labels"].texts()
    _distinct(node, [households, businesses])
    return SupplyModel(
        kwh_per_resident=node["kwh_per_resident"].positive(),
        household_labels=households,
        business_labels=businesses,
        key_fields=fields["key"].texts(),
        consumption_fields=fields["consumption"].texts(),
        kind_fields=fields["kind"].texts(),
    )


def _criticality(node: Node) -> CriticalityModel:
    node.keys(["criteria", "experts"])
    criteria = tuple(map(_criterion, node["criteria"].items(1, MAX_CRITERIA)))
    names = [criterion.name for criterion in criteria]
    _distinct_names(node["criteria"], names)
    items = node["experts"].items(1, MAX_EXPERTS)
    # Without criteria, every matrix would only repeat that fault.
    experts = tuple(_expert(item, names) for item in items) if criteria else ()
    _distinct_names(node["experts"], [expert.name for expert in experts])
    return CriticalityModel(criteria, experts)


def _criterion(node: Node) -> Criterion:
    node.keys(["name", "limits"], ["fields", "unit"])
    low, high = node["limits"].rising(2, 0)
    return Criterion(
        name=node["name"].text(),
        unit=node["unit"].text(blank=True),
        fields=node["fields"].texts(),
        limits=(low, high),
    )


def _expert(node: Node, criteria: Sequence[str]) -> Expert:
    node.keys(["name", "matrix"])
    return Expert(node["name"].text(), read_matrix(node["matrix"], criteria))


def _risk(node: Node) -> RiskModel:
    node.keys(["weights", "class_limits"])
    given = node["weights"].keys(COMPONENTS)
    weights = (
        given["exposure"].positive(1),
        given["health"].number(0, 1),
        given["criticality"].number(0, 1),
    )
    if abs(sum(weights) - 1) > 0.011:
        given.complain(tr("The weights add up to {total}, not to 1.", total=sum(weights)))
    return RiskModel(weights, node["class_limits"].rising(3, 0, 1))
