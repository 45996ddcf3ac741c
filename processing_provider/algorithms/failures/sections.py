"""`gridrisk:sections`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, cast

from ....core.failures import fields
from ....core.failures.input_fields import DATE_FIELD, KEY_FIELD, MODE_FIELD, REPAIR_KEY_FIELD
from ....core.failures.settings import SectionSettings
from ....core.grid.fields import PROBLEM
from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import parameters as shared
from .factor_parameters import factor_parameters, read_factor_layers

if TYPE_CHECKING:
    from ...framework.run import Run

REPAIRS, PROBLEMS, MODES = "REPAIRS", "PROBLEMS", "MODES"
MAX_LENGTH, MAX_DISTANCE = "MAX_LENGTH", "MAX_DISTANCE"


class SectionsAlgorithm(Algorithm):
    ID, GROUP = "sections", "failures"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_SECTIONS, PROBLEMS: (PROBLEM,)}

    def displayName(self) -> str:
        return tr("Prepare sections")

    def description(self) -> list[str]:
        return [
            tr("Splits mains or cables into sections, and gives each its factors and its repairs."),
            tr(
                "Long lines are split into equal parts; points stay as they are. Each repair goes "
                "to one section, by its asset's id or else to the nearest. Those that cannot count "
                "are listed with the reason."
            ),
            tr(
                "Results: sec_id, length_m, age, a field for each factor, and the counts of "
                "repairs: n_any and, with a mode field, n_joint, n_hole, n_crack and those of your "
                "own modes."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.source(
                p.INPUT, tr("Assets"), tr("Lines or points, in any CRS."), (*p.LINES, *p.POINTS)
            ),
            *shared.pipe_parameters(SectionSettings.limits("year")),
            p.setting(
                MAX_LENGTH,
                tr("Greatest length of a section (m)"),
                tr("0 splits nothing."),
                SectionSettings.limits("most_length_m"),
            ),
            p.source(
                REPAIRS,
                tr("Repairs"),
                tr("Points, or a table with ids."),
                p.ANY_TABLE,
                optional=True,
            ),
            p.usual_field(
                MODE_FIELD,
                tr("Such as Korrosionsloch, Rundriss or Verbindung undicht."),
                parent=REPAIRS,
            ),
            p.usual_field(DATE_FIELD, tr("A year or a date."), parent=REPAIRS),
            p.setting(
                MAX_DISTANCE,
                tr("Greatest distance (m)"),
                tr("For records without an id."),
                SectionSettings.limits("most_distance_m"),
            ),
            *factor_parameters(),
            *map(p.advanced, _advanced_parameters()),
            p.decimal_mark(),
            p.sink(
                p.OUTPUT,
                tr("Sections"),
                tr("Each with all attributes of its asset, and the result fields."),
            ),
            p.sink(PROBLEMS, tr("Rejected repairs"), tr("Each with the reason."), optional=True),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.failures.sections import prepare_sections
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...inputs.layer_table import LayerTable
        from ...inputs.ruler import LayerRuler
        from ...outputs.reports import repairs as reports
        from ...outputs.styles import failures as styles

        part = run.progress.part
        assets = run.table(p.INPUT, part(0, 0.08))
        factor_layers = read_factor_layers(run, part(0.08, 0.15))
        repairs = run.optional_table(REPAIRS, part(0.15, 0.17))
        settings = SectionSettings(most_length_m=run.number(MAX_LENGTH), year=shared.read_year(run))
        if repairs:
            settings = replace(
                settings, most_distance_m=run.number(MAX_DISTANCE), own_modes=run.text(MODES)
            )
        result = prepare_sections(
            assets, repairs, factor_layers, settings, engine=LayerRuler, progress=part(0.17, 0.75)
        )
        run.log(result.remarks)

        written = {}
        if repairs and result.repairs:
            rejected = repairs.only(result.repairs.rejected_rows)
            step = Step(self.ID, result.repairs.rejected, [styles.rejection_view()])
            written = deliver_layer(run, PROBLEMS, rejected, [step], part(0.75, 0.8))
        features = cast(LayerTable, result.features)  # `LayerRuler` cuts a layer into a layer.
        views = styles.section_views(result)
        step = Step(self.ID, result.sections, views, outdated=result.outdated)
        return {
            **written,
            **deliver_layer(run, p.OUTPUT, features, [step], part(0.8, 1)),
            **deliver_report(run, reports.finding(result), reports.sections(result)),
        }


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.usual_field(KEY_FIELD, tr("The id by which repairs name an asset.")),
        p.usual_field(REPAIR_KEY_FIELD, tr("Its id."), parent=REPAIRS),
        shared.text_parameter(
            MODES,
            tr("Own failure modes"),
            tr(
                "Further modes or labels, such as sleeve = Muffenfehler | Endverschluss; "
                "excluded = Baggerschaden."
            ),
        ),
    ]
