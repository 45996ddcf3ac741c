"""The session runs in real tasks of QGIS. Its figures are held against a run from scratch."""

import os
import shutil
import threading
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateTransformContext

from gridrisk.core.errors import MissingPackageError, ModelError
from gridrisk.core.study import station_names
from gridrisk.core.study.evaluator import Evaluator
from gridrisk.core.study.study_file import load_study
from gridrisk.processing_provider.inputs.study_files import StudyFiles
from gridrisk.ui.study.session import StudySession

PATIENCE_MS = 120_000


@pytest.fixture
def session(qgis_new_project):
    made = StudySession()
    yield made
    made.shut_down()


@pytest.fixture
def plain(town):
    return replace(load_study(town["STUDY"]), grid=None, plan=None)


def endless(started):
    def work(progress):
        started.set()
        while True:
            progress(0.5)
            threading.Event().wait(0.005)

    return work


def test_results_come_first_without_the_plan_and_then_with_it(session, settle, plain, town):
    session.edit(replace(plain, plan=load_study(town["STUDY"]).plan))
    assert not session.is_busy
    seen = []
    session.resultsChanged.connect(lambda: seen.append(session.results.plan is not None))
    session.run()
    settle(session)
    assert seen == [False, True]
    assert (session.scenario, session.error, session.is_out_of_date) == (2, "", False)


def test_of_edits_during_a_run_only_the_last_gives_results(session, settle, plain):
    session.edit(plain)
    session.run()
    seen = []
    session.resultsChanged.connect(lambda: seen.append(session.results.study))
    session.edit(replace(plain, scenarios=plain.scenarios[:1]))
    session.edit(last := replace(plain, scenarios=plain.scenarios[1:]))
    settle(session)
    assert seen == [last]
    fresh = Evaluator(StudyFiles(QgsCoordinateTransformContext())).results(last)
    np.testing.assert_array_equal(session.results.exposure.by_scenario, fresh.exposure.by_scenario)


def test_the_shown_flood_and_the_station_outlast_an_edit(session, settle, plain):
    session.edit(plain)
    session.run()
    settle(session)
    session.show_scenario(1)
    session.select_station(7)
    session.edit(replace(plain, scenarios=plain.scenarios[1:]))
    assert session.is_out_of_date
    settle(session)
    assert (session.scenario, session.station, session.is_out_of_date) == (0, 7, False)


def test_a_failed_or_cancelled_run_leaves_the_results_as_out_of_date(session, settle, plain):
    session.edit(plain)
    session.run()
    settle(session)
    results = session.results
    session.edit(replace(plain, stations=replace(plain.stations, fields={"threshold": "nope"})))
    settle(session)
    assert "nope" in session.error
    session.edit(replace(plain, scenarios=plain.scenarios[:1]))
    session.cancel()
    assert (session.results, session.error, session.is_out_of_date) == (results, "", True)


def test_a_changed_file_makes_the_results_out_of_date(session, settle, town, tmp_path):
    study = Path(town["STUDY"])
    session.open(Path(shutil.copytree(study.parent, tmp_path / "copy")) / study.name)
    session.edit(replace(session.study, grid=None, plan=None))
    settle(session)
    session.check_files()
    assert not session.is_out_of_date
    os.utime(depth := session.study.scenarios[0].maps.depth, (1, 1))
    session.check_files()
    assert (session.changed_files, session.is_out_of_date) == ([depth], True)


def test_a_study_that_cannot_be_read_leaves_the_open_one(session, plain, tmp_path):
    session.edit(plain)
    session.save_as(path := tmp_path / "study.json")
    assert load_study(path) == plain and not session.is_modified
    (broken := tmp_path / "broken.json").write_text("{")
    with pytest.raises(ModelError):
        session.open(broken)
    assert (session.study, session.path) == (plain, path)


@pytest.mark.parametrize("stop", ["cancel", "close", "shut_down", "task manager"])
def test_stopped_work_gives_no_answer(session, qtbot, stop):
    started, answers = threading.Event(), []
    session.submit("first", "", endless(started), answers.append)
    session.submit("second", "", lambda progress: 2, answers.append)
    qtbot.waitUntil(started.is_set, timeout=PATIENCE_MS)
    tasks = QgsApplication.taskManager()
    tasks.cancelAll() if stop == "task manager" else getattr(session, stop)()
    qtbot.waitUntil(lambda: not tasks.count(), timeout=PATIENCE_MS)
    assert (answers, session.is_busy, session.error) == ([], False, "")


def test_results_go_before_other_work_which_then_begins_again(session, qtbot, settle, plain):
    started, order = threading.Event(), []

    def work(progress):
        return "other" if started.is_set() else endless(started)(progress)

    session.edit(plain)
    session.submit("other", "", work, order.append)
    session.resultsChanged.connect(lambda: order.append("results"))
    qtbot.waitUntil(started.is_set, timeout=PATIENCE_MS)
    session.run()
    settle(session)
    assert order == ["results", "other"]


def test_an_unexpected_error_is_shown_and_the_work_goes_on(session, settle):
    answers = []
    session.submit("first", "", lambda progress: 1 / 0, answers.append)
    session.submit("second", "", lambda progress: 2, answers.append)
    settle(session)
    assert "ZeroDivisionError" in session.error and answers == [2]


def test_a_missing_package_leads_to_the_button_that_installs_it(dock, desktop, settle):
    def work(progress):
        raise MissingPackageError("It is missing.", "scikit-fuzzy")

    dock.session.submit("any", "", work, print)
    settle(dock.session)
    assert dock.status.text.text() == "It is missing."
    assert "scikit-fuzzy" in desktop.iface.messageBar().currentItem().text()


def test_work_that_can_wait_gives_way_and_begins_again(session, qtbot, settle):
    started, order = threading.Event(), []

    def work(progress):
        return "patient" if started.is_set() else endless(started)(progress)

    session.submit("patient", "", work, order.append, can_wait=True)
    qtbot.waitUntil(started.is_set, timeout=PATIENCE_MS)
    session.submit("other", "", lambda progress: "other", order.append)
    settle(session)
    assert order == ["other", "patient"]


def test_the_names_are_made_ready_in_the_background_and_once(session, settle, plain, monkeypatch):
    threads, converting = set(), station_names._in_parts

    def noting(*arguments):
        threads.add(threading.current_thread())
        return converting(*arguments)

    monkeypatch.setattr(station_names, "_in_parts", noting)
    session.edit(plain)
    session.run()
    settle(session)
    names = session.names
    session.edit(replace(plain, scenarios=plain.scenarios[1:]))
    settle(session)
    assert names.matching("ONS-007").sum() == 1 and len(names.places) == len(names.names)
    assert session.names is names and threading.main_thread() not in threads
