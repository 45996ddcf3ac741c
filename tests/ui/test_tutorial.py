"""Follows the tutorial, so that its figures and labels stay those of the product."""

import re

import pytest
from checkout import ROOT
from qgis.core import QgsProject
from translations import read_ts

from support import run

ENGLISH, GERMAN = (
    " ".join((ROOT / "docs" / name).read_text(encoding="utf-8").split())
    for name in ("tutorial.md", "tutorial.de.md")
)
MENUS_OF_QGIS = {"Plugins": "Erweiterungen", "GridRisk": "GridRisk"}


def labels_in(tutorial):
    return [label for bold in re.findall(r"\*\*(.+?)\*\*", tutorial) for label in bold.split(" > ")]


def figures_in(tutorial, separator):
    text = re.sub(r"`.*?`|\]\(.*?\)", "", tutorial)
    numbers = re.findall(r"\d+(?:[.,]\d+)*", text)
    return sorted(number.replace(separator, "").replace(",", ".") for number in numbers)


def test_the_german_tutorial_has_the_same_steps_with_the_german_labels():
    german = {
        english.rstrip("…"): own.rstrip("…")
        for english, own in read_ts("de").items()
        if isinstance(english, str)
    }
    expected = [(german | MENUS_OF_QGIS)[label] for label in labels_in(ENGLISH)]
    assert labels_in(GERMAN) == expected


def test_both_tutorials_give_the_same_figures():
    assert set(figures_in(GERMAN, ".")) == set(figures_in(ENGLISH, ","))


def key_figures(dock, page):
    dock.show_page(page)
    tiles = dock.pages[page].figures
    values = [own.text().replace("\u202f", ",").replace("\xa0", " ") for own in tiles.values]
    return values, [own.text() for own in tiles.labels]


def first_station(dock):
    dock.show_page("results")
    return dock.pages["results"].model.index(0, 1).data()


@pytest.fixture
def tour(dock, settle, town):
    dock.open(town["STUDY"])
    settle(dock.session)
    return dock


def test_the_tutorial_says_what_the_panel_shows(tour, settle):
    results, station, plan = (tour.pages[name] for name in ("results", "station", "plan"))
    (failing, customers, _, loss), _ = key_figures(tour, "results")
    assert f"{failing} stations fail and {customers} customers are without power" in ENGLISH
    assert f"[{loss} a year]" in ENGLISH

    results.scenario.setCurrentText("Exceptional flood")
    (failing, *_), _ = key_figures(tour, "results")
    cut_off = re.search(r"\d+", results.beside.text())[0]
    assert f"Now {failing} stations fail, and {cut_off} more are *cut off*" in ENGLISH

    assert f"the first station, {first_station(tour)}." in ENGLISH
    results.table.selectRow(0)
    tour.show_page("station")
    water, threshold = re.findall(r"(\d+)\scm", station.flood.text())[:2]
    assert f"stands in {water} cm of water, and fails at {threshold} cm" in ENGLISH
    station.threshold.setValue(50)
    station.correct.click()
    settle(tour.session)
    assert "likely to hold" in station.flood.text() and "without power" in station.flood.text()
    assert f"{first_station(tour)} comes first in the list" in ENGLISH
    tour.show_page("station")
    station.restore.click()
    settle(tour.session)

    (cost, benefit, _), (measures, *_) = key_figures(tour, "plan")
    still_failing = plan.effects.values[0].text()
    count = re.search(r"\d+", measures)[0]
    assert f"For {cost} it has {count} measures, which avoid a loss of {benefit}" in ENGLISH
    assert f"{still_failing} station then fails instead of {failing}." in ENGLISH
    plan.budget.setValue(30_000)
    settle(tour.session)
    (_, benefit, *_), (measures, *_) = key_figures(tour, "plan")
    count = re.search(r"\d+", measures)[0]
    assert f"The best {count} measures still avoid {benefit}." in ENGLISH

    (stations,) = QgsProject.instance().mapLayersByName("Stations")
    assert "urgent" in run("sensitivity", INPUT=stations)["verdict"]
    assert "hot" in run("clusters", INPUT=stations)["spot_3"]
    assert run("validate", INPUT=stations, FAILED_FIELD="failed").outputs["AUC"] > 0.5


def test_the_tutorial_gives_the_order_of_repair_s_figures(tour):
    tour.pages["emergency"].scenario.setCurrentText("Exceptional flood")
    (_, ours, by_priority), _ = key_figures(tour, "emergency")
    assert f"lose {ours} customer-hours if" in ENGLISH and f"and {by_priority} if they" in ENGLISH
