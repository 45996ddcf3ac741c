"""The page Station: why it stands where it does, its threshold, and what a measure would do."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.risk.model import ABSURD_THRESHOLD_M
from ...core.study import station_edits
from ...core.study.measure_trials import plan_text, trial_text
from ...core.study.plan_overview import LatestPlan, why_no_plan
from ...core.study.results import StudyResults
from ...core.study.station_story import station_story, threshold_m, water_levels
from ..editor.widgets import column, label, row, show_value, spin_box
from .measure_rules import MeasureRules
from .page_parts import StudyPage, paragraph, say, scrolling, tool_button, undo_button
from .panel_words import for_the_panel
from .session import StudySession
from .water_drawing import WaterDrawing


class StationPage(StudyPage):
    def __init__(self, session: StudySession) -> None:
        super().__init__(session)
        self._latest = LatestPlan()
        self._key = ""
        self.title, self.flood = paragraph(bold=True), paragraph()
        self.drawing = WaterDrawing()
        self.threshold = spin_box(1, 100 * ABSURD_THRESHOLD_M, 5, decimals=0)
        self.threshold.setSuffix(" cm")
        self.correct = tool_button(tr("Correct"), self._correct)
        self.restore = undo_button(tr("Take the correction back"), self._restore)
        self.obstacle, self.supply, self.standing = paragraph(), paragraph(), paragraph()
        self.rules = MeasureRules(session)
        self.trial, self.planned = paragraph(), paragraph()
        self.assumed_title = label(tr("Assumptions and notes"), bold=True)
        self.assumed = paragraph()

        self.drawing.scenarioPicked.connect(session.show_scenario)
        self.threshold.lineEdit().returnPressed.connect(self.correct.click)
        self.rules.trialChanged.connect(self._show_trial)
        session.scenarioChanged.connect(self.refresh)
        session.stationChanged.connect(self.refresh)
        session.studyChanged.connect(self._enable_restore)
        self._arrange()

    def _arrange(self) -> None:
        caption = label(tr("Threshold"))
        caption.setBuddy(self.threshold)
        layout = column(
            self.title,
            self.flood,
            self.drawing,
            row(caption, self.threshold, self.correct, self.restore, None),
            self.obstacle,
            self.supply,
            self.standing,
            label(tr("Try a measure"), bold=True),
            self.rules,
            self.trial,
            self.planned,
            self.assumed_title,
            self.assumed,
            None,
        )
        self.set_content(scrolling(layout))

    def fill(self, results: StudyResults) -> str:
        self._latest.take(results)
        station, scenario = self.session.station, self.session.scenario
        if station is None:
            return tr("Pick a station on the map, or in the list on the page “Results”.")
        story = station_story(results, station, scenario)
        self.title.setText(self.session.names.title(station))
        self.flood.setText(story.flood)
        self.supply.setText(story.supply)
        self.standing.setText(story.standing)
        say(self.assumed, "\n".join(f"• {for_the_panel(own)}" for own in story.assumed))
        self.assumed_title.setVisible(bool(story.assumed))
        levels = water_levels(results, station)
        self.drawing.show_levels(levels, scenario, threshold_m(results, station))
        self._show_threshold(results, station)
        self._show_measures(results, station)
        return ""

    def _show_threshold(self, results: StudyResults, station: int) -> None:
        """What is being typed is not overwritten by results that arrive meanwhile."""
        obstacle = station_edits.why_not_editable(results.keys, station)
        key = "" if obstacle else results.keys.keys[station]
        if key != self._key or not self.threshold.hasFocus():
            show_value(self.threshold, 100 * threshold_m(results, station))
        self._key = key
        say(self.obstacle, obstacle)
        self.threshold.setEnabled(not obstacle)
        self.correct.setEnabled(not obstacle)
        self._enable_restore()

    def _show_measures(self, results: StudyResults, station: int) -> None:
        planned = self._latest.results
        self.rules.show_station(planned, station)
        self.rules.setVisible(planned is not None)
        if planned is not None:
            text = plan_text(planned, station)
        elif results.study.plan is None:
            text = why_no_plan(results) or tr("To try measures, give a budget on the page “Plan”.")
        else:
            text = why_no_plan(results) or tr("The measures have not been appraised yet.")
        self.planned.setText(text)
        for widget in (self.trial, self.planned):
            widget.setEnabled(planned is None or planned is results)
        self._show_trial()

    def _show_trial(self) -> None:
        planned, station, trial = self._latest.results, self.session.station, self.rules.trial
        if planned is None or station is None or trial is None:
            say(self.trial, "")
            self.drawing.show_protection(None)
        else:
            say(self.trial, trial_text(planned, station, trial))
            self.drawing.show_protection(trial.level_m if planned is self.session.results else None)

    def _enable_restore(self) -> None:
        study = self.session.study
        corrected_m = station_edits.corrected_threshold(study, self._key) if study else None
        self.restore.setEnabled(bool(self._key) and corrected_m is not None)

    def _correct(self) -> None:
        self.threshold.interpretText()
        if (study := self.session.study) is not None:
            corrected_m = self.threshold.value() / 100
            self.session.edit(station_edits.with_threshold(study, self._key, corrected_m))

    def _restore(self) -> None:
        self.threshold.clearFocus()
        if (study := self.session.study) is not None:
            self.session.edit(station_edits.without_threshold(study, self._key))
