"""`gridrisk:validate`"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.remarks import Remarks
from ....core.stats.validation import Validation, compare_groups, outcomes, usable_pairs
from ....core.tables.flags import read_flags
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.areas import features_within
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, numbered_fields
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import label_view
from ...legacy.writer import ResultColumn
from ...outputs.reports import validation as reports
from ...outputs.styles.statistics import outcome_looks

RISK_FIELD, FAILED_FIELD, AREA, LIMIT = "RISK_FIELD", "FAILED_FIELD", "AREA", "LIMIT"
OUTCOME = "outcome"


class ValidateAlgorithm(Algorithm):
    ID, GROUP = "validate", "stats"

    def displayName(self) -> str:
        return tr("Validate against outages")

    def description(self) -> list[str]:
        return [
            tr("Tests whether the stations that failed in a real event had a higher risk."),
            tr(
                "Choose the risk of the scenario that is closest to the event, and give the "
                "event's area: stations where it did not rain say nothing about the model. The "
                "report has all tests, a box plot, the ROC curve and the confusion table."
            ),
            tr(
                "Results: the test statistics as outputs, and on request the stations with "
                "outcome (hit, missed, false_alarm, quiet)."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            p.field(
                RISK_FIELD,
                tr("Risk field"),
                tr("Any number, where high is bad. Empty: the last risk_N."),
            ),
            p.field(
                FAILED_FIELD,
                tr("Outage field"),
                tr(
                    "1, yes, ja, x or true for a station that failed; 0, no, nein or false for one "
                    "that did not. Empty is unknown, unless the field never says no."
                ),
                optional=False,
            ),
            p.source(
                AREA,
                tr("Area of the event"),
                tr("Polygons; only the stations that touch them count."),
                p.POLYGONS,
                optional=True,
            ),
            p.number(
                LIMIT,
                tr("Limit for the confusion table"),
                tr("A risk above it counts as a foreseen failure. Above 0.5 is elevated or high."),
                0.5,
                (-1e12, 1e12),
            ),
            p.decimal_mark(),
            p.output(tr("Validated stations"), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {
            "T": tr("Student's t"),
            "T_P": tr("p of Student's t"),
            "HEDGES_G": tr("Hedges' g"),
            "U_P": tr("p of Mann-Whitney U"),
            "RANK_BISERIAL": tr("Rank-biserial correlation"),
            "AUC": tr("Area under the ROC curve (AUC)"),
            "WELCH_T": tr("Welch's t"),
            "WELCH_P": tr("p of Welch's t"),
            "N_FAILED": tr("Failed"),
            "N_SURVIVED": tr("Survived"),
        }
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def execute(self, run: Run) -> dict[str, Any]:
        remarks = Remarks()
        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        (flags,) = run.columns(stations, FAILED_FIELD)
        risks = run.column(stations, RISK_FIELD, numbered_fields("risk", stations)[-1:])
        if risks is None:
            raise InputError(tr("Choose the risk field of {layer}.", layer=quoted(stations.name)))
        risk, failed = read_numbers(risks, remarks).values, read_flags(flags, remarks)
        inside = np.ones(len(stations), dtype=bool)
        if (area := run.optional_table(AREA, run.progress.part(0.3, 0.35))) is not None:
            context = run.context.transformContext()
            inside = features_within(stations, area, context, remarks, run.progress.part(0.35, 0.6))
        risk, failed = usable_pairs(risk, failed, inside, remarks)
        run.log(remarks)  # Before the test, whose error these warnings would explain.

        found = compare_groups(risk[failed == 1], risk[failed == 0])
        outcome = outcomes(risk, failed, limit := run.number(LIMIT))
        step = Step(
            self.ID,
            [ResultColumn(OUTCOME, tr("Outcome"), outcome, str)],
            remarks,
            reports.finding(found),
            [label_view(tr("Outcome"), OUTCOME, outcome_looks(), "quiet")],
            reports.sections(found, outcome, risks.name, limit) if wants_report(run) else [],
        )
        return {**deliver(run, stations, [step], run.progress.part(0.7, 1)), **_numbers(found)}


def _numbers(found: Validation) -> dict[str, float | None]:
    numbers = {
        "T": found.t,
        "T_P": found.t_p,
        "HEDGES_G": found.hedges_g,
        "U_P": found.u_p,
        "RANK_BISERIAL": found.rank_biserial,
        "AUC": found.auc,
        "WELCH_T": found.welch_t,
        "WELCH_P": found.welch_p,
        "N_FAILED": len(found.failed.values),
        "N_SURVIVED": len(found.survived.values),
    }
    return {name: None if math.isnan(value) else value for name, value in numbers.items()}
