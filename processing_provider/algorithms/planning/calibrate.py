"""`gridrisk:calibrate`"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterFileDestination

from ....core.calibration import fields
from ....core.i18n import tr
from ....core.planning import CalibrationSettings
from ....core.risk.fields import TYPE_FIELD
from ....core.stats.fields import FAILED_FIELD
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ....core.risk import Model
    from ...framework.run import Run

OUTPUT_MODEL, OUTPUT_TYPES = "OUTPUT_MODEL", "OUTPUT_TYPES"
THRESHOLD, LOW, HIGH = "THRESHOLD", "THRESHOLD_LOW", "THRESHOLD_HIGH"


class CalibrateAlgorithm(Algorithm):
    ID, GROUP = "calibrate", "planning"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_STATIONS, OUTPUT_TYPES: fields.OF_GROUPS}

    def displayName(self) -> str:
        return tr("Calibrate the thresholds")

    def description(self) -> list[str]:
        return [
            tr("Learns from a real flood at which depth your stations fail."),
            tr(
                "Give the water that stood at each station, and whether that made it fail. List "
                "the stations that held as carefully as those that failed. A station that was only "
                "cut off has not failed."
            ),
            tr(
                "The new model file has the fitted thresholds, by station type where the types "
                "differ. With fewer than five failures, or if every failed station had more water "
                "than every other, you get the range that the data allow, and the model stays."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        saved = QgsProcessingParameterFileDestination(
            OUTPUT_MODEL, tr("Calibrated model"), p.model_filter(), optional=True
        )
        return [
            p.stations(p.ANY_TABLE),
            p.usual_field(
                fields.DEPTH_FIELD, tr("The highest water above the ground; 0 if it stayed dry.")
            ),
            p.usual_field(fields.VELOCITY_FIELD, tr("Without one, the water counts as still.")),
            p.usual_field(FAILED_FIELD, tr("Yes for a station that the water put out of service.")),
            p.field_for(TYPE_FIELD, tr("Empty: found by the names in the model.")),
            p.model(),
            p.seed(),
            p.decimal_mark(),
            p.helped(saved, tr("The present model with the new thresholds.")),
            p.output(tr("Calibrated stations"), optional=True),
            p.sink(
                OUTPUT_TYPES,
                tr("Thresholds by type"),
                tr("Each station type's fit, with its limits."),
                optional=True,
            ),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {THRESHOLD: fields.FITTED, LOW: fields.LOW, HIGH: fields.HIGH}
        return p.numbers({name: field.label for name, field in labels.items()})

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.planning import calibrate
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...framework.provenance import read_model
        from ...outputs.reports import calibration as reports
        from ...outputs.styles.views import range_view

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.3))
        settings = CalibrationSettings(read_model(run, stations).model, run.integer(p.SEED))
        result = calibrate(stations, settings, progress=part(0.3, 0.6))
        run.log(result.remarks)
        sections = []
        if run.wants_report:
            sections = part(0.6, 0.7).wait_for(partial(reports.sections, result))
        views = [range_view(own) for own in (fields.CHANCE_NEW, fields.CHANCE_NOW)]
        together, *_ = result.groups.rows()
        return {
            **_deliver_model(run, result.model),
            **deliver_table(run, OUTPUT_TYPES, result.groups, part(0.7, 0.7)),
            **deliver_layer(
                run, p.OUTPUT, stations, [Step(self.ID, result.stations, views)], part(0.7, 1)
            ),
            **deliver_report(run, reports.finding(result), sections),
            THRESHOLD: together[fields.FITTED.name],
            LOW: together[fields.LOW.name],
            HIGH: together[fields.HIGH.name],
        }


def _deliver_model(run: Run, model: Model) -> dict[str, str]:
    from ....core.risk import save_model

    if not (path := run.algorithm.parameterAsFileOutput(run.parameters, OUTPUT_MODEL, run.context)):
        return {}
    save_model(model, run.outputs.file(OUTPUT_MODEL, Path(path)))
    return {OUTPUT_MODEL: path}
