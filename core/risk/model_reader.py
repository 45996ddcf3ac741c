"""From a model file's JSON to a valid `Model`. The format is described in docs/model-file.md."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..document import Node, check_version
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
TABLE_AXES = ("depth_m", "depth_over_threshold")
_SECTIONS = ("exposure", "health", "supply", "criticality", "risk")


def read_model(root: Node) -> Model:
    """Build the model; it is valid only if `root.problems` is still empty afterwards."""
    check_version(root, FORMAT_VERSION)
    root.keys(["format_version", "name", *_SECTIONS], ["description"])
    return Model(
        root["name"].text(),
        root["description"].text(blank=True),
        _exposure(root["exposure"]),
        _health(root["health"]),
        _supply(root["supply"]),
        _criticality(root["criticality"]),
        _risk(root["risk"]),
    )


def _distinct(node: Node, groups: Iterable[Iterable[str]]) -> None:
    """No spelling may belong to two groups."""
    seen: set[str] = set()
    for group in groups:
        spellings = {normalise(label): label for label in group if label}
        for shared in sorted(seen & spellings.keys()):
            node.complain(tr("{name} is used twice.", name=quoted(spellings[shared])))
        seen |= spellings.keys()


def _exposure(node: Node) -> ExposureModel:
    node.keys(["curve", "default_threshold_m", "station_types", "fields"])
    fields = node["fields"].keys([], ["threshold", "type", "radius"])
    types = tuple(
        StationType(item["name"].text(), _threshold(item["threshold_m"]), item["labels"].texts())
        for item in (
            i.keys(["name", "threshold_m"], ["labels"]) for i in node["station_types"].items()
        )
    )
    _distinct(node["station_types"], ((t.name, *t.labels) for t in types))
    return ExposureModel(
        _curve(node["curve"]),
        _threshold(node["default_threshold_m"]),
        types,
        *(fields[key].texts() for key in ("threshold", "type", "radius")),
    )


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
        return LogisticCurve(a, b, alpha, node["beta"].number(0, 1000))
    if kind == "table":
        return _table_curve(node.keys(["kind", "name", "axis", "points"]))
    node.keys(["kind"], [] if kind else ["a", "b", "alpha", "beta", "name", "axis", "points"])
    return StepCurve()


def _table_curve(node: Node) -> TableCurve:
    name, points = node["name"].text(), list[tuple[float, float]]()
    for row, item in enumerate(node["points"].items(1), 1):
        if not (cells := item.items(2, 2)):
            continue
        depth, share = cells[0].number(0), cells[1].number(0, 1)
        if points and depth <= points[-1][0]:
            item.complain(
                tr(
                    "Curve {curve}, row {row}: the depth must be greater than in the row before.",
                    curve=quoted(name),
                    row=row,
                )
            )
        elif points and share < points[-1][1]:
            item.complain(
                tr(
                    "Curve {curve} falls from {earlier} to {later} in row {row}. Deeper water "
                    "cannot do less damage.",
                    curve=quoted(name),
                    earlier=points[-1][1],
                    later=share,
                    row=row,
                )
            )
        points.append((depth, share))
    return TableCurve(name, tuple(points), node["axis"].choice(TABLE_AXES) == TABLE_AXES[1])


def _health(node: Node) -> HealthModel:
    node.keys(["variables", "output", "rules"])
    variables = tuple(map(_variable, node["variables"].items(1, MAX_VARIABLES)))
    _distinct(node["variables"], [[OUTPUT], *([v.name] for v in variables)])
    output = tuple(
        Term(_name(item.keys(["name", "shape"])["name"]), _shape(item["shape"], 0, 1))
        for item in node["output"].items(1, MAX_TERMS)
    )
    _distinct(node["output"], ([term.name] for term in output))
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


def _variable(node: Node) -> Variable:
    node.keys(["name", "range", "terms"], ["fields"])
    before = len(node.problems)
    low, high = node["range"].rising(2)
    if low == high:
        node["range"].expected(tr("numbers in rising order"))
    if len(node.problems) > before or not low < high:
        low, high = -1e15, 1e15  # One fault in the range should not bring one for every term.
    terms = tuple(
        InputTerm(
            _name(item.keys(["name", "shape", "value"], ["labels"])["name"]),
            _shape(item["shape"], low, high),
            item["value"].number(low, high),
            item["labels"].texts(),
        )
        for item in node["terms"].items(1, MAX_TERMS)
    )
    _distinct(node["terms"], ((term.name, *term.labels) for term in terms))
    return Variable(_name(node["name"]), node["fields"].texts(), (low, high), terms)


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
    households, businesses = node["household_labels"].texts(), node["business_labels"].texts()
    _distinct(node, [households, businesses])
    return SupplyModel(
        node["kwh_per_resident"].positive(),
        households,
        businesses,
        *(fields[key].texts() for key in ("key", "consumption", "kind")),
    )


def _criticality(node: Node) -> CriticalityModel:
    node.keys(["criteria", "experts"])
    criteria = tuple(map(_criterion, node["criteria"].items(1, MAX_CRITERIA)))
    names = [criterion.name for criterion in criteria]
    _distinct(node["criteria"], ([name] for name in names))
    experts = tuple(
        Expert(item.keys(["name", "matrix"])["name"].text(), read_matrix(item["matrix"], names))
        for item in node["experts"].items(1, MAX_EXPERTS)
        if criteria
    )
    _distinct(node["experts"], ([expert.name] for expert in experts))
    return CriticalityModel(criteria, experts)


def _criterion(node: Node) -> Criterion:
    node.keys(["name", "limits"], ["fields", "unit"])
    low, high = node["limits"].rising(2, 0)
    name, unit = node["name"].text(), node["unit"].text(blank=True)
    return Criterion(name, node["fields"].texts(), unit, (low, high))


def _risk(node: Node) -> RiskModel:
    node.keys(["weights", "class_limits"])
    given = node["weights"].keys(COMPONENTS)
    weights = (given["exposure"].positive(1), *(given[key].number(0, 1) for key in COMPONENTS[1:]))
    if abs(sum(weights) - 1) > 0.011:
        given.complain(tr("The weights add up to {total}, not to 1.", total=sum(weights)))
    return RiskModel(weights, node["class_limits"].rising(3, 0, 1))
