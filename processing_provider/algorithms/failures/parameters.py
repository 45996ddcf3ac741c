"""The parameters that the failure models' algorithms have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterString

from ....core.failures import input_fields
from ....core.i18n import tr
from ....core.settings import Limits
from ...framework import parameters as p

if TYPE_CHECKING:
    from ...framework.run import Run


FITTED_MODEL, YEAR = "FITTED_MODEL", "YEAR"
ANY_GEOMETRY = (QgsProcessing.SourceType.TypeVectorAnyGeometry,)


def sections_layer() -> p.Parameter:
    help_text = tr("The result of “Prepare sections”, or any layer with one row for each asset.")
    return p.source(p.INPUT, tr("Sections"), help_text, p.ANY_TABLE)


def pipe_parameters(year: Limits) -> list[p.Parameter]:
    return [
        p.usual_field(input_fields.LAID_FIELD, tr("A year or a date.")),
        p.usual_field(input_fields.MATERIAL_FIELD, tr("Such as GG, GGG, ST, AZ, PE or PVC.")),
        p.setting(
            YEAR,
            tr("Reference year"),
            tr("The year for which the age is worked out. Empty: this year."),
            year,
            decimals=0,
        ),
    ]


def read_year(run: Run) -> float:
    """The report names it also where it was left empty."""
    from ....core.failures import attributes

    given = run.optional_number(YEAR)
    year = attributes.reference_year(given)
    if given is None:
        run.used[run.label(YEAR)] = str(year)
    return year


def length_parameter() -> p.Parameter:
    help_text = tr("Without one, lines are measured, and other assets count alike.")
    return p.advanced(p.usual_field(input_fields.LENGTH_FIELD, help_text))


def text_parameter(
    name: str, label: str, help_text: str, default: str | None = None
) -> p.Parameter:
    """Optional unless it has a default."""
    parameter = QgsProcessingParameterString(name, label, default, optional=default is None)
    return p.helped(parameter, help_text)


def read_words(run: Run, name: str) -> list[str]:
    """Of a text parameter in which semicolons separate them."""
    return [word.strip() for word in run.text(name).split(";") if word.strip()]
