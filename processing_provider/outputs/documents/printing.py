"""From a study's results to its layouts and their PDFs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsPrintLayout, QgsProject

from ....core.i18n import today, tr
from ....core.progress import Progress
from ....core.study.documents.digest import Digest, present, shortened
from ....core.study.documents.emergency import EmergencyPlan, emergency_plans
from ....core.study.documents.floods import flood_title
from ....core.study.documents.paper import Paper, board_paper
from ....core.study.documents.sheets import StationSheets, station_sheets
from ....core.study.documents.survey_list import SurveyList
from ....core.study.inputs import StudyReader
from ... import about
from .emergency_layout import emergency_layout
from .main_thread import clean_up_in_main_thread, in_main_thread
from .map_data import MapData, write_map_data
from .map_layers import PrintLayers, base_maps
from .page_frame import PageFrame
from .paper_layout import paper_layout
from .pdf import print_to_pdf
from .sheet_layout import sheet_layout


class Document(str, Enum):
    """By the names of their files."""

    PAPER = "paper.pdf"
    SHEETS = "stations.pdf"
    WORKBOOK = "results.xlsx"
    REPORT = "report.html"
    EMERGENCY = "emergency.pdf"


PRINTED = (Document.PAPER, Document.SHEETS, Document.EMERGENCY)


@dataclass(frozen=True)
class Layouts:
    """All that the `documents` are laid out from. Their maps draw from the GeoPackage at `path`."""

    documents: Sequence[Document]
    digest: Digest
    paper: Paper
    sheets: StationSheets
    plans: Sequence[EmergencyPlan]
    data: MapData
    path: Path

    @classmethod
    def prepared(
        cls,
        digest: Digest,
        survey: SurveyList,
        reader: StudyReader,
        path: Path,
        documents: Sequence[Document],
        progress: Progress,
    ) -> Layouts:
        """Writes the GeoPackage. That needs no main thread."""
        paper, sheets = Paper("", [], np.empty(0, dtype=int)), StationSheets([], "")
        if Document.PAPER in documents:
            paper = board_paper(digest, survey, progress.part(0, 0.3))
        if Document.SHEETS in documents:
            sheets = station_sheets(digest, survey, progress.part(0.3, 0.35))
        plans = emergency_plans(digest) if Document.EMERGENCY in documents else []
        data = write_map_data(
            path,
            digest,
            reader,
            paper=paper,
            sheets=sheets,
            plans=plans,
            progress=progress.part(0.35, 1),
        )
        return cls(
            documents=documents,
            digest=digest,
            paper=paper,
            sheets=sheets,
            plans=plans,
            data=data,
            path=path,
        )

    def add_to(
        self, project: QgsProject, document: Document, desktop: QgsProject | None
    ) -> QgsPrintLayout:
        """In the main thread, with the base map of the `desktop`'s project.

        A layout of the same name stays, since the planner may have changed it.
        """
        study = self.digest.results.study
        layers = PrintLayers(project, self.path, self.data, study, base_maps(desktop, study))
        frame = PageFrame(
            header=shortened(" · ".join(present([study.operator, self.digest.title])), 200),
            footer=tr(
                "{date} · made with GridRisk {version}", date=today(), version=about.version()
            ),
            logo=study.logo,
        )
        if document is Document.PAPER:
            layout = paper_layout(project, self.paper, frame, layers)
        elif document is Document.EMERGENCY:
            layout = emergency_layout(project, self.plans, frame, layers)
        else:
            worst = self.digest.worst
            title = flood_title(self.digest, worst)
            layout = sheet_layout(
                project, self.sheets, frame, layers, scenario=worst, flood_title=title
            )
        manager, name, count = project.layoutManager(), layout.name(), 1
        while manager.layoutByName(layout.name()) is not None:
            count += 1
            layout.setName(f"{name} ({count})")
        manager.addLayout(layout)
        layout.undoStack().stack().clear()
        return layout

    def print(
        self, paths: Mapping[Document, Path], desktop: QgsProject | None, progress: Progress
    ) -> None:
        """From any thread."""
        pages = {
            Document.PAPER: 8,
            Document.SHEETS: len(self.sheets.sheets) + 1,
            Document.EMERGENCY: 4 * len(self.plans),
        }
        total, done = sum(pages[own] for own in paths), 0
        with own_project(progress.part(0, 0)) as project:
            for document, path in paths.items():
                part = progress.part(done / total, (done := done + pages[document]) / total)
                layout = in_main_thread(partial(self.add_to, project, document, desktop), part)
                print_to_pdf(layout, path, f"{self.digest.title}: {layout.name()}", part)


@contextmanager
def own_project(progress: Progress) -> Iterator[QgsProject]:
    """One that lives in the main thread, and lets go of its files at the end."""
    project = in_main_thread(QgsProject, progress)
    try:
        yield project
    finally:
        clean_up_in_main_thread(project.clear)
