"""The drop-downs that choose what the map and the pages show. Any page may have its own."""

from __future__ import annotations

from ...core.i18n import tr
from ..editor.widgets import refill
from .page_parts import NarrowCombo
from .session import StudySession, Theme


class ScenarioBox(NarrowCombo):
    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        self.setToolTip(tr("Scenario"))
        self.currentIndexChanged.connect(session.show_scenario)
        session.resultsChanged.connect(self._refill)
        session.scenarioChanged.connect(self._refill)
        self._refill()

    def _refill(self) -> None:
        results = self._session.results
        refill(self, results.exposure.scenarios if results else [], self._session.scenario)


class ThemeBox(NarrowCombo):
    """Offers the themes for which the study has the inputs."""

    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        self._themes: list[Theme] = []
        self.currentIndexChanged.connect(self._choose)
        session.resultsChanged.connect(self._refill)
        session.themeChanged.connect(self._refill)
        self._refill()

    def _choose(self, position: int) -> None:
        self._session.show_theme(self._themes[position])

    def _refill(self) -> None:
        results, shown = self._session.results, self._session.theme
        titles = {Theme.RISK: tr("Map: risk")}
        if results is not None and results.outages:
            titles[Theme.POWER] = tr("Map: supply")
            if results.study.recovery is not None:
                titles[Theme.REPAIRS] = tr("Map: order of repair")
        if results is not None and results.loss is not None:
            titles[Theme.LOSS] = tr("Map: yearly loss")
            if results.study.plan is not None:
                titles[Theme.PLAN] = tr("Map: measures")
                titles[Theme.PLAN_BEFORE] = tr("Map: before the plan")
                titles[Theme.PLAN_AFTER] = tr("Map: after the plan")
        self._themes = list(titles)
        refill(self, list(titles.values()), self._themes.index(shown) if shown in titles else 0)
