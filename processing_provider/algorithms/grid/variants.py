"""`gridrisk:variants`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import fields, variant_fields
from ....core.grid.caveats import limits_help
from ....core.grid.settings import VariantSettings
from ....core.i18n import tr
from ...framework import flow_parameters as f
from ...framework import forecast_parameters as future
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import proposal_parameters

if TYPE_CHECKING:
    from ...framework.run import Run

NEW_LINES, NEW_SWITCHES = "NEW_LINES", "NEW_SWITCHES"
SWITCH_YEARS, COMPARISON = "SWITCH_YEARS", "COMPARISON"


class VariantsAlgorithm(Algorithm):
    ID, GROUP = "variants", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: variant_fields.OF_STATIONS,
        g.OUTPUT_LINES: fields.OF_LINE_FAULTS,
        COMPARISON: (*variant_fields.OF_COMPARISON, *variant_fields.OF_PROPOSALS),
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Compare grid variants")

    def description(self) -> list[str]:
        return [
            tr("Compares measures that you have drawn by their effect on the whole grid."),
            tr(
                "Lines and switches with the same value in the field “variant” form one variant. A "
                "new line brings faults of its own, so some stations may get worse."
            ),
            tr(
                "With a greatest length, under the advanced parameters, it also proposes lines "
                "that close spurs to rings. The comparison is then a layer of these lines."
            ),
            limits_help(),
            tr(
                "The comparison has a row for each variant, with cost, the changes d_mwh, d_saidi, "
                "d_asidi, d_red and d_n1 (negative is better), saved_eur, npv, payback and the "
                "number of stations that get worse. Stations and lines get today's reliability, "
                "and the stations change_N, in minutes a year, for variant number N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        lines = tr(
            "With the fields variant, rate and repair_h; cost (€), or else ground (grassland, "
            "asphalt, overhead, overhead_building_land) for a unit price; open, if it is run open "
            "at its last vertex; switched, for a disconnector at its first; replaces, the id of a "
            "line that goes; and std_type or the impedances."
        )
        switches = tr(
            "With the fields variant, kind, open, remote, and cost (€) or sf6. One drawn at the "
            "place of a switch changes that switch."
        )
        years = tr("For variants without a new line.")
        return [
            *g.network(),
            p.source(NEW_LINES, tr("New lines"), lines, p.LINES, optional=True),
            p.source(
                NEW_SWITCHES, tr("New or changed switches"), switches, p.POINTS, optional=True
            ),
            *g.economics(VariantSettings),
            p.advanced(
                p.setting(
                    SWITCH_YEARS,
                    tr("Horizon of switches (years)"),
                    years,
                    VariantSettings.limits("switch_years"),
                )
            ),
            *proposal_parameters.prices(),
            *proposal_parameters.proposals(),
            *g.failure_data(),
            *g.loads(),
            *g.switching_times(),
            *f.limits_choice(),
            *map(p.advanced, g.criteria()),
            *future.forecast(),
            *f.flow(),
            *g.results(
                tr("Variants: stations"),
                tr("Variants: lines"),
                p.sink(
                    COMPARISON, tr("Comparison"), tr("One row for each variant."), optional=True
                ),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [*g.numbers({}), *f.yearly_outputs()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses import variants as analysis
        from ...framework.delivery import Step, deliver_table
        from ...framework.grid_layers import criteria_settings, deliver_grid, read_grid
        from ...outputs.reports import variants as reports
        from ...outputs.styles import grid as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.15))
        proposals, barriers = proposal_parameters.read_proposals(run, part(0.15, 0.15))
        settings = VariantSettings(
            **criteria_settings(run),
            voll_eur_mwh=run.optional_number(g.VOLL),
            discount_percent=run.number(g.DISCOUNT),
            years=run.integer(g.YEARS),
            switch_years=run.integer(SWITCH_YEARS),
            growth=future.read_growth(run),
            proposals=proposals,
        )
        result = analysis.variants(
            layers.grid,
            settings,
            new_lines=run.optional_table(NEW_LINES, part(0.15, 0.17)),
            new_switches=run.optional_table(NEW_SWITCHES, part(0.17, 0.18)),
            load_cases=future.read_cases(run),
            prices=proposal_parameters.PRICES.read(run),
            barriers=barriers,
            progress=part(0.18, 0.8),
        )
        run.log(result.remarks)

        sections = (
            reports.sections(layers.grid, result, part(0.8, 0.85)) if run.wants_report else []
        )
        return {
            **deliver_table(
                run, COMPARISON, result.comparison, part(0.85, 0.86), [looks.proposal_view()]
            ),
            **deliver_grid(
                run,
                layers,
                stations=Step(self.ID, result.stations, looks.variant_views(result.stations)),
                lines=Step(self.ID, result.lines, looks.line_fault_views(result.lines)),
                finding=reports.finding(result),
                sections=sections,
                progress=part(0.86, 1),
                problems=result.problems,
            ),
            **f.yearly_results(result.limits),
        }
