"""`gridrisk:sensitivity`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.planning import SensitivitySettings, ranking_fields
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.flood_parameters import criterion_fields
from . import shared_parameters as shared

if TYPE_CHECKING:
    from ...framework.run import Run

RUNS, TOP = "RUNS", "TOP"
WEIGHT_RANGE, THRESHOLD_RANGE = "WEIGHT_RANGE", "THRESHOLD_RANGE"
DEPTH_RANGE, VELOCITY_RANGE = "DEPTH_RANGE", "VELOCITY_RANGE"
JUDGEMENT_RANGE, HEALTH_RANGE = "JUDGEMENT_RANGE", "HEALTH_RANGE"


class SensitivityAlgorithm(Algorithm):
    ID, GROUP = "sensitivity", "planning"
    RESULTS: ClassVar = {p.OUTPUT: ranking_fields.OF_STATIONS}

    def displayName(self) -> str:
        return tr("How sure is the ranking")

    def description(self) -> list[str]:
        return [
            tr("Ranks the stations many times over, with the assumptions varied at random."),
            tr(
                "Weights, thresholds and judgements are opinions, and depths are model output. "
                "Each varies within the range that you set; the defaults are illustrative. No "
                "raster is read again, so a dry station stays dry, and is never urgent. Stations "
                "that tie share their places."
            ),
            tr(
                "Results: rank_low and rank_high (5 and 95 %), top_share, verdict (urgent, "
                "depends, not_urgent), driver (the input that moves the station most), and per "
                "scenario N the share of runs in each class: low_N, medium_N, elev_N, high_N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        limits = SensitivitySettings.limits
        top = tr("How many stations you could act on.")
        weights = tr("Each is varied, and then they are scaled to add up to 1.")
        partly = tr("Half of the change is common to all stations, and half is each one's own.")
        steps = tr("By steps on Saaty's scale: a 3 varied by one step lies between 2 and 4.")
        health = tr("For each station by itself.")
        runs = tr("With 1,000, a share is good to about 3 points.")
        return [
            shared.assessed_layer(),
            p.setting(TOP, tr("Size of the top list"), top, limits("top")),
            p.setting(
                WEIGHT_RANGE,
                tr("Weights of the risk index (± %)"),
                weights,
                limits("weight_percent"),
            ),
            p.setting(THRESHOLD_RANGE, tr("Thresholds (± %)"), partly, limits("threshold_percent")),
            p.setting(DEPTH_RANGE, tr("Depths (± %)"), partly, limits("depth_percent")),
            p.setting(VELOCITY_RANGE, tr("Velocities (± %)"), partly, limits("velocity_percent")),
            p.setting(
                JUDGEMENT_RANGE, tr("AHP judgements (± steps)"), steps, limits("judgement_steps")
            ),
            p.setting(HEALTH_RANGE, tr("Health index (±)"), health, limits("health_change")),
            p.setting(RUNS, tr("Runs"), runs, limits("runs")),
            shared.assessed_model(),
            *map(p.advanced, criterion_fields()),
            p.seed(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Stability of the ranking")),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.planning import sensitivity
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...framework.provenance import read_model
        from ...outputs.reports import sensitivity as reports
        from ...outputs.styles import planning as looks

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.05))
        settings = SensitivitySettings(
            model=read_model(run, stations, builds_on=True).model,
            weight_percent=run.number(WEIGHT_RANGE),
            threshold_percent=run.number(THRESHOLD_RANGE),
            depth_percent=run.number(DEPTH_RANGE),
            velocity_percent=run.number(VELOCITY_RANGE),
            judgement_steps=run.number(JUDGEMENT_RANGE),
            health_change=run.number(HEALTH_RANGE),
            top=run.integer(TOP),
            runs=run.integer(RUNS),
            seed=run.integer(p.SEED),
        )
        result = sensitivity(stations, settings, progress=part(0.05, 0.85))
        run.log(result.remarks)

        step = Step(
            name=self.ID,
            results=result.stations,
            views=looks.ranking_views(result.stations),
            tip=looks.ranking_tip(result.stations),
        )
        sections = reports.sections(stations, result, part(0.85, 0.9)) if run.wants_report else []
        return {
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.9, 1)),
            **deliver_report(run, reports.finding(result), sections),
        }
