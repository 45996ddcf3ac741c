"""`gridrisk:corrosion`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.failures import fields, input_fields
from ....core.failures.caveats import poor_record_text
from ....core.failures.settings import (
    RATE_LABEL,
    RESISTIVITY_LABEL,
    ROSSUM_CONSTANT_LABEL,
    CorrosionSettings,
    PitModel,
)
from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.editable_table import EditableTable
from . import parameters as shared

if TYPE_CHECKING:
    from ...framework.run import Run

PIT_MODEL, FERROUS = "PIT_MODEL", "FERROUS"
RATE, ROSSUM_CONSTANT, RESISTIVITY = "RATE", "ROSSUM_CONSTANT", "RESISTIVITY"
HIT_RATE, FALSE_ALARM_RATE = "HIT_RATE", "FALSE_ALARM_RATE"
_SOILS = EditableTable(
    matrix="SOIL_TABLE",
    layer="SOILS",
    fields=input_fields.CONSTANT_FIELDS,
    default=input_fields.SOILS,
)


class CorrosionAlgorithm(Algorithm):
    ID, GROUP = "corrosion", "failures"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_CORROSION}

    def displayName(self) -> str:
        return tr("Corrosion screening")

    def description(self) -> list[str]:
        return [
            tr(
                "Estimates the depth of corrosion pits in iron and steel pipes, from their age and "
                "soil."
            ),
            poor_record_text(),
            tr(
                "Results: pit_mm and, with a wall thickness, wall_left (mm), loss_pct, perforated "
                "and hole_year. Pipes of other materials stay empty."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            shared.sections_layer(),
            *shared.pipe_parameters(CorrosionSettings.limits("year")),
            p.usual_field(
                input_fields.SOIL_FIELD,
                tr(
                    "From 1 (not aggressive) to 5 (strongly). “Prepare sections” takes it from a "
                    "soil map."
                ),
            ),
            p.usual_field(input_fields.WALL_FIELD, tr("Of the new pipe.")),
            p.choice(
                PIT_MODEL,
                tr("Model of pit depth"),
                tr("The last two need your own constants, under the advanced parameters."),
                ["Rajani", tr("Linear"), "Rossum"],
            ),
            *map(p.advanced, _advanced_parameters()),
            p.decimal_mark(),
            p.output(tr("Corrosion")),
            p.report(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return p.numbers(
            {HIT_RATE: fields.HIT_RATE.label, FALSE_ALARM_RATE: fields.FALSE_ALARM_RATE.label}
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.failures import corrosion
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...outputs.reports.corrosion import finding
        from ...outputs.styles.failures import corrosion_views

        part = run.progress.part
        sections = run.table(p.INPUT, part(0, 0.4))
        settings = _read_settings(run)
        soils = None if settings.model is PitModel.LINEAR else _SOILS.read(run)
        result = corrosion.screen_corrosion(sections, soils, settings, progress=part(0.4, 0.5))
        run.log(result.remarks)
        step = Step(self.ID, result.sections, corrosion_views(result, sections.shape))
        return {
            **deliver_layer(run, p.OUTPUT, sections, [step], part(0.5, 1)),
            **deliver_report(run, finding(result), []),
            HIT_RATE: result.totals.hit_rate,
            FALSE_ALARM_RATE: result.totals.false_alarm_rate,
        }


def _read_settings(run: Run) -> CorrosionSettings:
    """Only the constants of the chosen model, as the report lists all that is read."""
    settings = CorrosionSettings(
        model=PitModel(run.choice(PIT_MODEL)),
        year=shared.read_year(run),
        ferrous_labels=shared.read_words(run, FERROUS),
    )
    if settings.model is PitModel.LINEAR:
        return replace(settings, rate_mm_a=run.optional_number(RATE))
    if settings.model is PitModel.ROSSUM:
        return replace(
            settings,
            rossum_constant=run.optional_number(ROSSUM_CONSTANT),
            resistivity=run.optional_number(RESISTIVITY),
        )
    return settings


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.setting(
            RATE,
            str(RATE_LABEL),
            tr("The source gives none."),
            CorrosionSettings.limits("rate_mm_a"),
            decimals=4,
        ),
        p.field_for(input_fields.RATE_FIELD, tr("For pipes with their own.")),
        p.setting(
            ROSSUM_CONSTANT,
            str(ROSSUM_CONSTANT_LABEL),
            tr("For millimetres, in the unit of your resistivity. The source gives none."),
            CorrosionSettings.limits("rossum_constant"),
            decimals=4,
        ),
        p.setting(
            RESISTIVITY,
            str(RESISTIVITY_LABEL),
            tr("The source gives none."),
            CorrosionSettings.limits("resistivity"),
        ),
        p.field_for(input_fields.RESISTIVITY_FIELD, tr("For pipes with their own.")),
        *_SOILS.parameters(
            tr("Soil constants"),
            tr("Soil constants from a table"),
            [tr("Class"), "pH", "n", "a", "b", "c"],
            tr(
                "By soil class: pH and n for Rossum; a (mm a year), b (mm) and c (a year) for "
                "Rajani. These are the source's stand-ins, not measurements."
            ),
        ),
        shared.text_parameter(
            FERROUS,
            tr("Further labels of iron and steel"),
            tr("Separated by semicolons. GG, GGG, ST and their names in words are known."),
        ),
        p.field_for(
            input_fields.FAILURES_FIELD,
            tr("Such as n_hole, to see how well the model does for you."),
        ),
    ]
