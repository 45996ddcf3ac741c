"""Short ways to define parameters, each with its help, and those that all algorithms share."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ...core.i18n import quoted, tr
from ...core.settings import SEEDS, Limits
from ...core.tables.fields import NAME, InputField

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

Parameter: TypeAlias = QgsProcessingParameterDefinition

INPUT, OUTPUT, REPORT, MODEL, SEED = "INPUT", "OUTPUT", "REPORT", "MODEL", "SEED"
DECIMAL_MARK, MISSING, NAME_FIELD = "DECIMAL_MARK", "MISSING", "NAME_FIELD"

ANY_TABLE = (QgsProcessing.SourceType.TypeVector,)
POLYGONS = (QgsProcessing.SourceType.TypeVectorPolygon,)
POINTS = (QgsProcessing.SourceType.TypeVectorPoint,)
LINES = (QgsProcessing.SourceType.TypeVectorLine,)
POINTS_OR_POLYGONS = (
    QgsProcessing.SourceType.TypeVectorPoint,
    QgsProcessing.SourceType.TypeVectorPolygon,
)
_PLAIN_NUMBER = re.compile(r"\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\s*")


def helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def required(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() & ~Parameter.Flag.FlagOptional)
    return parameter


def source(
    name: str, label: str, help_text: str, types: Sequence[int], *, optional: bool = False
) -> Parameter:
    parameter = QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional)
    return helped(parameter, help_text)


def field(
    name: str,
    label: str,
    help_text: str,
    *,
    parent: str = INPUT,
    several: bool = False,
    optional: bool = True,
) -> Parameter:
    """A field of any type, since numbers often arrive as text."""
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=parent, allowMultiple=several, optional=optional
    )
    return helped(parameter, help_text)


def field_for(
    wanted: InputField,
    help_text: str,
    *,
    parent: str = INPUT,
    several: bool = False,
    optional: bool = True,
) -> Parameter:
    """Lets the user choose a field that `core` looks for. The choice travels with the table."""
    name = wanted.key.upper()
    label = str(wanted.label)
    return field(name, label, help_text, parent=parent, several=several, optional=optional)


def usual_field(wanted: InputField, help_text: str, *, parent: str = INPUT) -> Parameter:
    """The same, with a help that says which field is taken otherwise."""
    otherwise = tr("Empty: a field named {name} or the like.", name=wanted.names[0])
    return field_for(wanted, f"{help_text} {otherwise}", parent=parent)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float,
    limits: tuple[float, float],
    decimals: int = 3,
) -> Parameter:
    """A whole number if `default` is an int."""
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if isinstance(default, int) else types.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, False, *limits)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return helped(parameter, help_text)


def setting(name: str, label: str, help_text: str, limits: Limits, decimals: int = 3) -> Parameter:
    """A number with the default and the limits that some `Settings` of `core` declare."""
    if limits.default is None:
        return optional_number(name, label, help_text, decimals)
    return number(name, label, help_text, limits.default, (limits.low, limits.high), decimals)


def optional_number(
    name: str, label: str, help_text: str, decimals: int = 3, least: float = 0
) -> Parameter:
    """Without a default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, None, True, least, 1e12)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return helped(parameter, help_text)


def number_problem(definition: Parameter, value: object) -> str:
    """Empty if there is none. Left to QGIS, an optional number such as `0,1` would become 0."""
    if definition.type() != "number" or not isinstance(value, (str, int, float)) or value == "":
        return ""
    names = {"label": quoted(definition.description()), "name": definition.name()}
    if isinstance(value, str) and not _PLAIN_NUMBER.fullmatch(value):
        return tr(
            "{label} ({name}) is {value}. Write it with a decimal point, and without thousands "
            "separators or a unit.",
            value=quoted(value),
            **names,
        )
    if not definition.minimum() <= float(value) <= definition.maximum():
        return tr(
            "{label} ({name}) must be from {low} to {high}, but is {value}.",
            low=definition.minimum(),
            high=definition.maximum(),
            value=quoted(value),
            **names,
        )
    return ""


def expression(name: str, label: str, help_text: str, parent: str) -> Parameter:
    parameter = QgsProcessingParameterExpression(name, label, None, parent, optional=True)
    return helped(parameter, help_text)


def choice(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """The first option is the default. Scripts pass positions, so only ever append options."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=0)
    return helped(parameter, help_text)


def sink(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return helped(QgsProcessingParameterFeatureSink(name, label, optional=optional), help_text)


def stations(types: Sequence[int]) -> Parameter:
    if types == ANY_TABLE:
        help_text = tr("A layer or table with one row for each station.")
    else:
        help_text = tr("The stations, as points or as polygons of their outline, in any CRS.")
    return source(INPUT, tr("Stations"), help_text, types)


def model_filter() -> str:
    """QGIS refuses a file that no pattern matches, as `model.JSON` does not match the first."""
    return f"{tr('GridRisk models (*.json)')};;{tr('All files (*.*)')}"


def model() -> Parameter:
    return helped(
        QgsProcessingParameterFile(
            MODEL, tr("Model file"), optional=True, fileFilter=model_filter()
        ),
        tr(
            "Your own thresholds, rules, weights and class limits. Without one, the published "
            "method is used."
        ),
    )


def missing() -> Parameter:
    return choice(
        MISSING,
        tr("Missing values"),
        tr(
            "What to do when a station lacks a value. A value that is there but cannot be read "
            "always leaves the result empty."
        ),
        [tr("Leave the result empty"), tr("Assume the worst"), tr("Assume the best")],
    )


def decimal_mark() -> Parameter:
    return advanced(
        choice(
            DECIMAL_MARK,
            tr("Decimal mark in text fields"),
            tr(
                "How to read numbers that are stored as text. Needed only when a field has "
                "nothing but values like 1.234, which can be read both ways."
            ),
            [tr("Detect for each field"), tr("Comma (1.234,5)"), tr("Point (1,234.5)")],
        )
    )


def name_field(parent: str = INPUT) -> Parameter:
    help_text = tr("Names the stations in the report. Empty: a field that looks like a name.")
    return advanced(field_for(NAME, help_text, parent=parent))


def seed() -> Parameter:
    help_text = tr("The same seed always gives the same result.")
    return advanced(setting(SEED, tr("Random seed"), help_text, SEEDS))


def output(label: str, *, optional: bool = False) -> Parameter:
    help_text = tr("Every input feature with all its attributes, and the result fields.")
    return sink(OUTPUT, label, help_text, optional=optional)


def report(*, by_default: bool = False) -> Parameter:
    return helped(
        QgsProcessingParameterFileDestination(
            REPORT,
            tr("Report"),
            tr("HTML files (*.html)"),
            optional=True,
            createByDefault=by_default,
        ),
        tr("A page with the findings, the warnings, and the model and inputs that were used."),
    )


def numbers(labels: Mapping[str, str]) -> list[QgsProcessingOutputDefinition]:
    """Outputs that are numbers, from their labels by name."""
    return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]
