"""`gridrisk:reliability`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ....core.grid import fields, reliability_fields
from ....core.grid.caveats import limits_help
from ....core.grid.settings import ReliabilitySettings
from ....core.i18n import tr
from ...framework import flow_parameters as f
from ...framework import forecast_parameters as future
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

MAX_LEFT_MW, INDICES = "MAX_LEFT_MW", "INDICES"
MAX_SAIDI, MAX_ASIDI, REGULATOR = "MAX_SAIDI", "MAX_ASIDI", "REGULATOR"


class ReliabilityAlgorithm(Algorithm):
    ID, GROUP = "reliability", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: reliability_fields.OF_STATIONS,
        g.OUTPUT_LINES: reliability_fields.OF_LINES,
        INDICES: reliability_fields.OF_INDICES,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Supply reliability")

    def description(self) -> list[str]:
        return [
            tr("Works out how often and how long each station loses power in an average year."),
            tr(
                "Each line and station fails in turn. The feeder trips, and what switching cannot "
                "bring back waits for the repair. Stations are then tested against the extended "
                "Zollenkopf criterion and (N-1) with switching reserve."
            ),
            limits_help(),
            tr(
                "Results: freq (a year), out_min (minutes a year), mean_min, ens_mwh (a year); the "
                "station's parts of the indices and its rank by each; zk_ratio and zk_class; n1 "
                "and n1_line. Lines and stations get what their own faults cost, as cause_min and "
                "cause_mwh; lines also faults (a year), left_kw and over_limit."
            ),
            tr(
                "Of the limits: limits (ok, violated, limited, not_checked), with limit_kind and "
                "limit_at for the bottleneck; limit_min and limit_mwh, what they cost a year if "
                "enforced; and for each line's fault the lowest voltage back_v_pu and the highest "
                "loading back_load."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        left = tr("Marks the lines whose fault leaves more than this off after switching.")
        table = tr("SAIFI, SAIDI, ASIDI and CAIDI of the grid, each zone, feeder and load case.")
        return [
            *g.network(),
            *g.failure_data(),
            *g.loads(),
            p.usual_field(
                reliability_fields.ZONE_FIELD,
                tr("Groups the stations for the indices."),
                parent=g.STATIONS,
            ),
            *g.switching_times(),
            *f.limits_choice(),
            *map(p.advanced, g.criteria()),
            p.advanced(
                p.setting(
                    MAX_LEFT_MW,
                    tr("Limit of load left off (MW)"),
                    left,
                    ReliabilitySettings.limits("most_left_mw"),
                )
            ),
            *map(p.advanced, _regulator_limits()),
            *future.forecast(),
            *f.flow(),
            *g.results(
                tr("Reliability: stations"),
                tr("Reliability: lines"),
                p.sink(INDICES, tr("Indices"), table, optional=True),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = g.numbers(
            {
                "SAIFI": reliability_fields.SAIFI.label,
                "SAIDI": reliability_fields.SAIDI.label,
                "ASIDI": reliability_fields.ASIDI.label,
                "CAIDI": reliability_fields.CAIDI.label,
                "ENS_MWH": fields.NOT_SUPPLIED.label,
                "ASAI": tr("Availability (ASAI)"),
            }
        )
        verdict = tr("The regulator's limits: ok, exceeded or not_checked")
        return [*own, QgsProcessingOutputString(REGULATOR, verdict), *f.yearly_outputs()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses import reliability as analysis
        from ...framework.delivery import Step, deliver_table
        from ...framework.grid_layers import criteria_settings, deliver_grid, read_grid
        from ...outputs.reports import reliability as reports
        from ...outputs.styles import grid as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.3))
        settings = ReliabilitySettings(
            **criteria_settings(run),
            most_left_mw=run.number(MAX_LEFT_MW),
            most_saidi=run.optional_number(MAX_SAIDI),
            most_asidi=run.optional_number(MAX_ASIDI),
            growth=future.read_growth(run),
        )
        result = analysis.reliability(
            layers.grid, settings, load_cases=future.read_cases(run), progress=part(0.3, 0.6)
        )
        run.log(result.remarks)

        sections = (
            reports.sections(layers.grid, result, part(0.6, 0.65)) if run.wants_report else []
        )
        totals = result.totals
        return {
            **deliver_table(run, INDICES, result.indices, part(0.65, 0.66)),
            **deliver_grid(
                run,
                layers,
                stations=Step(self.ID, result.stations, looks.reliability_views(result.stations)),
                lines=Step(self.ID, result.lines, looks.line_fault_views(result.lines)),
                finding=reports.finding(result),
                sections=sections,
                progress=part(0.66, 1),
            ),
            "SAIFI": totals.saifi,
            "SAIDI": totals.saidi,
            "ASIDI": totals.asidi,
            "CAIDI": totals.caidi,
            "ENS_MWH": totals.ens_mwh,
            "ASAI": totals.asai,
            REGULATOR: totals.regulator,
            **f.yearly_results(result.limits),
        }


def _regulator_limits() -> list[p.Parameter]:
    return [
        p.setting(
            MAX_SAIDI,
            tr("Regulator's limit of SAIDI (min a year)"),
            tr("Austria's is 170. Empty: it is not checked."),
            ReliabilitySettings.limits("most_saidi"),
        ),
        p.setting(
            MAX_ASIDI,
            tr("Regulator's limit of ASIDI (min a year)"),
            tr("Austria's is 150. Empty: it is not checked."),
            ReliabilitySettings.limits("most_asidi"),
        ),
    ]
