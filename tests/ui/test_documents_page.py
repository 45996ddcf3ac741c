"""The page Documents, on the six stations of small_study.py."""

from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from read_documents import pdf_texts
from small_study import small_study, with_plan

from gridrisk.core.study.study_file import save_study
from gridrisk.processing_provider.outputs.documents.printing import Document


class Viewer(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = Path(url.toLocalFile())


@pytest.fixture
def viewer():
    QDesktopServices.setUrlHandler("file", made := Viewer(), "open")
    yield made
    QDesktopServices.unsetUrlHandler("file")


@pytest.fixture
def page(dock, tmp_path, settle):
    assert not dock.documents.write[Document.PAPER].isEnabled()
    save_study(with_plan(small_study(tmp_path, threshold_m=None), 20_000), tmp_path / "Tal.json")
    dock.open(str(tmp_path / "Tal.json"))
    settle(dock.session)
    return dock.documents


def test_a_button_writes_just_its_document_of_the_study_as_it_is(page, dock, viewer, settle):
    page.write[Document.PAPER].click()
    dock.session.edit(with_plan(dock.session.study, 9000))
    settle(dock.session)
    assert [own.name for own in viewer.opened.parent.iterdir()] == ["paper.pdf"]
    assert "We ask for 9 000 €" in pdf_texts(viewer.opened)[0]


def test_the_survey_list_comes_back_into_the_results(page, dock, viewer, settle, answers):
    page.write[Document.WORKBOOK].click()
    settle(dock.session)
    book = openpyxl.load_workbook(viewer.opened)
    assert book["Survey list"]["C2"].value == "S1"
    book["Survey list"]["D2"] = 55
    book.save(viewer.opened)
    answers.append(viewer.opened)
    page.read_back.click()
    settle(dock.session)
    assert dock.session.results.exposure.stations["hw_used"].tolist() == [0.55] + [0.3] * 5


def test_a_layout_joins_the_project_and_never_replaces_one(page, dock, settle, monkeypatch):
    opened = []
    monkeypatch.setattr(dock.desktop.iface, "openLayoutDesigner", opened.append, raising=False)
    for _ in range(2):
        page.edit[Document.SHEETS].click()
        settle(dock.session)
    assert [own.name() for own in opened] == ["Station sheets", "Station sheets (2)"]
    assert len(QgsProject.instance().layoutManager().layouts()) == 2
    assert len({own.atlas().coverageLayer().source() for own in opened}) == 2


def test_the_report_compares_with_an_earlier_study(page, dock, viewer, settle, answers, tmp_path):
    save_study(replace(dock.session.study, thresholds_m={"S1": 2.0}), tmp_path / "2025.json")
    answers.append(tmp_path / "2025.json")
    page.compare.click()
    settle(dock.session)
    assert "Since the earlier study" in viewer.opened.read_text("utf-8")


def test_unloading_while_the_sheets_are_printed_does_no_harm(page, dock, viewer, qtbot, tmp_path):
    page.write[Document.SHEETS].click()
    qtbot.waitUntil(lambda: any(tmp_path.glob("*/.gridrisk-draft-*/stations.pdf")), timeout=60_000)
    dock.session.shut_down()
    qtbot.wait(50)
    assert viewer.opened is None and list((tmp_path / "Tal_results").iterdir()) == []
