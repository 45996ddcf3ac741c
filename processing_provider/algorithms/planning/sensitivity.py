"""`gridrisk:sensitivity`"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ....core.i18n import tr
from ....core.planning.assessment import TOLERANCE, Assessment
from ....core.planning.sensitivity import Ranges, Scores, Stability, stability
from ....core.remarks import Remarks
from ....core.risk import Missing, criticality_index
from ....core.risk.index import class_names
from ...framework import parameters as p
from ...framework.flood_parameters import criterion_fields
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, station_names
from ...legacy.layer_table import LayerTable
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from ...outputs.reports import sensitivity as reports
from ...outputs.styles.views import RISK_COLOURS, Cell, Value
from .assessed import assessed_layer, assessed_model, read_assessment

RUNS, TOP = "RUNS", "TOP"
_PERCENTAGES = ("WEIGHT_RANGE", "THRESHOLD_RANGE", "DEPTH_RANGE", "VELOCITY_RANGE")
JUDGEMENT_RANGE, HEALTH_RANGE = "JUDGEMENT_RANGE", "HEALTH_RANGE"
_CLASS_FIELDS = ("low", "medium", "elev", "high")


class SensitivityAlgorithm(Algorithm):
    ID, GROUP = "sensitivity", "planning"

    def displayName(self) -> str:
        return tr("How sure is the ranking")

    def description(self) -> list[str]:
        return [
            tr("Ranks the stations many times over, with the assumptions varied at random."),
            tr(
                "Weights, thresholds and judgements are opinions, and depths are model output. "
                "Each varies within the range that you set; the defaults are illustrative. No "
                "raster is read again, so a dry station stays dry."
            ),
            tr(
                "Results: rank_low and rank_high (5 and 95 %), top_share, verdict (urgent, "
                "depends, not_urgent), driver (the input that moves the station most), and per "
                "scenario N the share of runs in each class: low_N, medium_N, elev_N, high_N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        partly = tr("Half of the change is common to all stations, and half is each one's own.")
        texts = [
            (
                tr("Weights of the risk index (± %)"),
                tr("Each is varied, and then they are scaled to add up to 1."),
                25.0,
            ),
            (tr("Thresholds (± %)"), partly, 30.0),
            (tr("Depths (± %)"), partly, 30.0),
            (tr("Velocities (± %)"), partly, 30.0),
        ]
        judgements = tr("By steps on Saaty's scale: a 3 varied by one step lies between 2 and 4.")
        return [
            assessed_layer(),
            p.number(
                TOP,
                tr("Size of the top list"),
                tr("How many stations you could act on."),
                10,
                (1, 10**7),
            ),
            *(p.number(name, *text, (0, 99)) for name, text in zip(_PERCENTAGES, texts)),
            p.number(JUDGEMENT_RANGE, tr("AHP judgements (± steps)"), judgements, 1.0, (0, 16)),
            p.number(
                HEALTH_RANGE, tr("Health index (±)"), tr("For each station by itself."), 0.1, (0, 1)
            ),
            p.number(
                RUNS,
                tr("Runs"),
                tr("With 1,000, a share is good to about 3 points."),
                1000,
                (1, 10**6),
            ),
            assessed_model(),
            *map(p.advanced, criterion_fields()),
            *(p.seed(), p.name_field(), p.decimal_mark()),
            *(p.output(tr("Stability of the ranking")), p.report(by_default=True)),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations, remarks = run.table(p.INPUT, run.progress.part(0, 0.05)), Remarks()
        base, _ = read_assessment(run, stations, remarks)
        shares = (run.number(name) / 100 for name in _PERCENTAGES)
        ranges = Ranges(*shares, *map(run.number, (JUDGEMENT_RANGE, HEALTH_RANGE)))
        if base.water is None:
            run.warn(
                tr("The layer lacks depth_N, veloc_N or hw_used, so the exposure was not varied.")
            )
        scores = _scores(run, stations, base) if ranges.judgements else None
        top, runs, seed = (run.integer(name) for name in (TOP, RUNS, p.SEED))
        found = stability(base, scores, ranges, runs, top, seed, run.progress.part(0.1, 0.85))
        remarks.note(np.isnan(found.priority), tr("No risk index, so no rank."))

        columns, sections = _columns(found), []
        views = [
            reports.verdict_view(),
            range_view(columns[2].alias, "top_share", RISK_COLOURS, (0.05, 0.5, 0.95)),
        ]
        if wants_report(run):
            draw = partial(reports.sections, found, station_names(run, stations))
            sections = run.progress.part(0.85, 0.9).wait_for(draw)
        tip: list[list[Cell]] = [
            [views[0].name, Value("verdict", view=views[0])],
            [tr("Rank"), Value("rank_low", 0), "–", Value("rank_high", 0)],
            [columns[2].alias, Value("top_share")],
        ]
        step = Step(self.ID, columns, remarks, reports.finding(found), views, sections, tip)
        return deliver(run, stations, [step], run.progress.part(0.9, 1))


def _scores(run: Run, stations: LayerTable, base: Assessment) -> Scores | None:
    """With whichever settings give the layer's own criticality."""
    if base.criticality is None:
        return None
    found_columns = {
        c.name: run.column(
            stations,
            f"{c.name.upper()}_FIELD" if run.has(f"{c.name.upper()}_FIELD") else None,
            (*c.fields, c.name),
            c.name,
        )
        for c in run.model.criticality.criteria
    }
    columns = {name: column for name, column in found_columns.items() if column is not None}
    names = [c.name for c in run.model.criticality.criteria]
    for from_data in (False, True) if columns else ():
        for missing in Missing:
            run.tick()
            found = criticality_index(
                columns, model=run.model, missing=missing, limits_from_data=from_data
            )
            if np.allclose(found.index, base.criticality, rtol=0, atol=TOLERANCE, equal_nan=True):
                values = np.array([(criterion.scores - 1) / 2 for criterion in found.criteria])
                return Scores([names.index(criterion.name) for criterion in found.criteria], values)
    run.warn(
        tr(
            "The field crit does not follow from the layer's criteria and this model, so the "
            "judgements were not varied. Choose the model and the fields of the assessment."
        )
    )
    return None


def _columns(found: Stability) -> list[ResultColumn]:
    columns = [
        ResultColumn("rank_low", tr("Best rank (5 %)"), found.low, int),
        ResultColumn("rank_high", tr("Worst rank (95 %)"), found.high, int),
        ResultColumn(
            "top_share", tr("Share of runs in the top {count}", count=found.top), found.top_share
        ),
        ResultColumn("verdict", tr("Verdict"), found.verdict, str),
        ResultColumn("driver", tr("Moved most by"), found.driver, str),
    ]
    for n, shares in enumerate(found.class_share, 1):
        for field, name, values in zip(_CLASS_FIELDS, class_names().values(), shares):
            title = tr("Share of runs: {risk_class}, scenario {number}", risk_class=name, number=n)
            columns.append(ResultColumn(f"{field}_{n}", title, values))
    return columns
