"""Fits the study's thresholds to a real flood, and takes them over if the planner says so."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QByteArray, Qt
from qgis.PyQt.QtGui import QImageReader, QPixmap
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QLabel, QWidget

from ...core.calibration.analysis import CalibrationResult
from ...core.calibration.fields import VELOCITY_FIELD
from ...core.errors import GridRiskError, MissingPackageError
from ...core.i18n import tr
from ...core.optional import require
from ...core.progress import Progress
from ...core.study.calibrating import EVENT_FIELDS, calibrated, usual_field
from ...core.study.results import StudyResults
from ...core.tables.fields import InputField
from ...processing_provider.outputs.reports import calibration as reports
from ..editor.widgets import column
from .data_parts import add_row, choice_box, form
from .page_parts import paragraph, say, scrolling
from .session import StudySession

_WIDTH, _HEIGHT, _CHART_WIDTH = 780, 660, 520
_Buttons = QDialogButtonBox


@dataclass(frozen=True)
class _Shown:
    """`svg` is the chart, or empty if it cannot be drawn."""

    result: CalibrationResult
    svg: bytes


class CalibrationDialog(QDialog):
    """It fits as soon as it has the two fields that it needs, and again after each change."""

    def __init__(self, session: StudySession, results: StudyResults, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._results = session, results
        self.result_shown: CalibrationResult | None = None
        self.setWindowTitle(tr("Calibrate the thresholds"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        names, fields = ["", *results.stations.field_names], form()
        self.boxes = {wanted: choice_box(names) for wanted in EVENT_FIELDS}
        for wanted, box in self.boxes.items():
            box.setCurrentIndex(names.index(usual_field(results, wanted)))
            box.currentIndexChanged.connect(self._fit)
            add_row(fields, str(wanted.label), box).setWordWrap(False)
        self.finding, self.details, self.chart = paragraph(bold=True), paragraph(), QLabel()
        self.chart.setStyleSheet("background: white")
        self.chart.setAlignment(Qt.AlignmentFlag.AlignCenter)
        buttons = _Buttons()
        buttons.addButton(tr("Close"), _Buttons.ButtonRole.RejectRole)
        self.use = buttons.addButton(tr("Use the new thresholds"), _Buttons.ButtonRole.AcceptRole)
        buttons.accepted.connect(self._use)
        buttons.rejected.connect(self.reject)
        shown = column(self.finding, self.chart, self.details)
        shown.addStretch()
        self.setLayout(column(fields, (scrolling(shown, 0), 1), buttons))
        self.resize(_WIDTH, _HEIGHT)
        self._fit()

    def _chosen(self) -> dict[InputField, str]:
        return {wanted: box.currentText() for wanted, box in self.boxes.items()}

    def _fit(self) -> None:
        chosen = self._chosen()
        if not all(name for wanted, name in chosen.items() if wanted is not VELOCITY_FIELD):
            self._say(
                tr(
                    "Choose the fields that say how high the water stood at each station, and "
                    "whether that made it fail."
                )
            )
            return
        self._say(tr("Calibrating…"))
        work = partial(_fitted, self._results, chosen)
        done, failed = partial(self._show, chosen), partial(self._refuse, chosen)
        self._session.submit("calibration", tr("Calibrating…"), work, done, failed)

    def _say(self, text: str) -> None:
        self.result_shown = None
        say(self.finding, text)
        self.details.hide()
        self.chart.hide()
        self.use.setEnabled(False)

    def _is_awaited(self, chosen: dict[InputField, str]) -> bool:
        return not sip.isdeleted(self) and chosen == self._chosen()

    def _refuse(self, chosen: dict[InputField, str], error: GridRiskError) -> None:
        if self._is_awaited(chosen):
            self._say(str(error))

    def _show(self, chosen: dict[InputField, str], shown: _Shown) -> None:
        if not self._is_awaited(chosen):
            return
        result = self.result_shown = shown.result
        say(self.finding, reports.finding(result))
        say(self.details, "\n".join([*reports.changes(result), *result.remarks.warnings]))
        self.chart.setPixmap(_picture(shown.svg, self.devicePixelRatioF()))
        self.chart.setVisible(bool(shown.svg))
        self.use.setEnabled(result.is_changed)

    def _use(self) -> None:
        if self.result_shown is not None and (study := self._session.study) is not None:
            self._session.edit(replace(study, model=self.result_shown.model))
        self.accept()


def _fitted(results: StudyResults, chosen: dict[InputField, str], progress: Progress) -> _Shown:
    result = calibrated(results, chosen, progress)
    try:
        require("matplotlib")
    except MissingPackageError:
        return _Shown(result, b"")
    return _Shown(result, reports.fit_chart(result).svg)


def _picture(svg: bytes, pixel_ratio: float) -> QPixmap:
    source = QBuffer()
    source.setData(QByteArray(svg))
    reader = QImageReader(source, b"svg")
    side = round(_CHART_WIDTH * pixel_ratio)
    reader.setScaledSize(reader.size().scaled(side, side, Qt.AspectRatioMode.KeepAspectRatio))
    picture = QPixmap.fromImage(reader.read())
    picture.setDevicePixelRatio(pixel_ratio)
    return picture
