"""The study's documents, read back, against its result layer and the figures of small_study.py."""

import json
import re
import shutil
import sys
import zipfile
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from read_documents import (
    CODE_NAME,
    euros_in,
    misplaced_words,
    pdf_pages,
    pdf_texts,
    records,
    sheets_of,
)
from small_study import STATIONS, small_study, with_classes, with_grid, with_plan

from gridrisk.core.study.study import MapSources, StudyScenario, TableSource
from gridrisk.core.study.study_file import save_study
from support import UTM, X0, Y0, Log, raster, run

PAPER, SHEETS, WORKBOOK = range(3)


def written(study, folder, documents=(PAPER, SHEETS, WORKBOOK), log=None):
    save_study(study, folder / "study.json")
    given = {"STUDY": folder / "study.json", "OUTPUT": folder / "out"}
    return run("study", log, **given, DOCUMENTS=list(documents))


def assert_fit_to_print(result):
    for name in {"PAPER", "SHEETS"} & result.outputs.keys():
        assert misplaced_words(result.outputs[name]) == []
        assert CODE_NAME.findall(" ".join(pdf_texts(result.outputs[name]))) == []
    assert len(pdf_pages(result.outputs["PAPER"])) <= 4


def measure_table(paper):
    """The euros in its rows, and in its total."""
    lines = [line for page in pdf_pages(paper) for line in page]
    start = next(n for n, line in enumerate(lines) if line.startswith("No.") and "Cost" in line)
    end = next(n for n, line in enumerate(lines) if n > start and line.startswith("Total"))
    rows = [own for own in map(euros_in, lines[start:end]) if own]
    return [[0, *own][-2:] for own in rows], euros_in(lines[end])


@pytest.fixture(scope="module")
def of_town(town, tmp_path_factory):
    folder = tmp_path_factory.mktemp("Vorlage") / "für Jörg"
    shutil.copytree(town["STUDY"].removesuffix("study.json"), folder)
    data = json.loads((folder / "study.json").read_text(encoding="utf-8"))
    data["plan"]["draws"] = 100
    (folder / "study.json").write_text(json.dumps(data))
    return run("study", STUDY=folder / "study.json", OUTPUT=folder, DOCUMENTS=[0, 1, 2])


def test_page_one_stands_alone_with_the_figures_of_the_layer(of_town):
    rows = of_town.rows("STATIONS")
    planned = [row for row in rows if row["measure"] != "none"]
    first, *_ = pdf_texts(of_town.outputs["PAPER"])
    cost, benefit, *_ = euros_in(first)
    assert cost == sum(row["cost"] for row in planned)
    assert benefit == float(f"{sum(row['benefit'] for row in planned):.3g}")
    assert [sum(row[f"expo_{n}"] >= 0.5 for row in rows) for n in (1, 3)] == [2, 19]
    assert "Two stations fail even in the most frequent flood." in first
    assert "In the 1000-year flood, 19 stations fail." in first
    dark = sum(row["customers"] for row in rows if row["power_3"] in ("failed", "cut_off"))
    assert f"That leaves {dark:,} customers".replace(",", " ") in first
    assert "are examples" in first and "500 m" in first and "Water over 100 cm" in first
    assert [row["name"] for row in planned if row["name"] not in first] == []
    assert_fit_to_print(of_town)


def test_the_papers_tables_have_each_flood_and_add_up(of_town):
    rows = of_town.rows("STATIONS")
    lines = [line for page in pdf_pages(of_town.outputs["PAPER"]) for line in page]
    for n, years in enumerate((30, 100, 1000), 1):
        line = next(own for own in lines if re.search(rf"\({years}-year\)  \d", own))
        states = [row[f"power_{n}"] for row in rows]
        assert line.split("  ")[1:3] == [str(states.count(own)) for own in ("failed", "cut_off")]
    listed, total = measure_table(of_town.outputs["PAPER"])
    assert np.sum(listed, axis=0).tolist() == total
    benefits = sorted((row["benefit"] for row in rows if row["cost"]), reverse=True)
    assert [benefit for _, benefit in listed] == approx(benefits, abs=1000)


def test_each_affected_station_has_its_sheet_in_the_order_of_priority(of_town):
    def is_affected(row):
        by_flood = [(row[f"depth_{n}"] > 0, row[f"power_{n}"] == "cut_off") for n in (1, 2, 3)]
        return row["cost"] or np.any(by_flood)

    rows = sorted(filter(is_affected, of_town.rows("STATIONS")), key=lambda row: row["priority"])
    pages = pdf_texts(of_town.outputs["SHEETS"])
    assert len(pages) == len(rows) > 30
    for row, page in zip(rows, pages):
        assert f"{row['name']} Key “{row['station_id']}” · Priority {row['priority']} " in page
        assert f" {round(100 * row['hw_used'])} cm of water" in page
        assert f"supplies {row['customers']} customers" in page or row["customers"] <= 12
        assert f" {round(100 * row['depth_3'])} cm" in page or row["depth_3"] < 0.01
        assert ("The plan has no measure here" in page) == (not row["cost"])
        assert "scale 1:2 000" in page and "Lowest opening above the ground (cm)" in page


def test_the_workbook_has_the_layers_figures_in_words_and_numbers(of_town):
    rows = {row["station_id"]: row for row in of_town.rows("STATIONS")}
    sheets = sheets_of(of_town.outputs["WORKBOOK"])
    assert list(sheets) == ["Summary", "Ranking", "Plan", "Open questions", "Survey list", "Inputs"]
    *ranked, total = records(sheets["Ranking"])
    assert [int(own["Priority"]) for own in ranked] == list(range(1, 61))
    for own in ranked:
        row = rows[own["Key"]]
        assert (own["Station"], int(own["Priority"])) == (row["name"], row["priority"])
        assert float(own["Extreme flood: water (cm)"]) == approx(100 * row["depth_3"], abs=1)
        assert float(own["Fails at (cm)"]) == approx(100 * row["hw_used"], abs=0.5)
        assert float(own["Own loss (€ a year)"]) == approx(row["yr_eur"], abs=1)
        assert float(own["Chance of failing in a year"]) == approx(row["p_annual"])
        assert (own["Extreme flood: outcome"] == "cut off") == (row["power_3"] == "cut_off")
    for heading in ("Customers", "Own loss (€ a year)"):
        assert sum(float(own[heading]) for own in ranked) == float(total[heading])

    *planned, total = records(sheets["Plan"])
    for heading, field in (("Cost (€)", "cost"), ("Loss avoided (€)", "benefit")):
        values = [float(own[heading]) for own in planned]
        assert values == approx([rows[own["Key"]][field] for own in planned], abs=1)
        assert sum(values) == float(total[heading])
    summary = {row[0]: row[1] for row in sheets["Summary"]}
    assert summary["Loss avoided by the plan (€)"] == total["Loss avoided (€)"]
    del sheets["Inputs"]  # It names the user's own files and fields.
    texts = [cell for sheet in sheets.values() for row in sheet for cell in row if cell]
    assert CODE_NAME.findall(" ".join(texts)) == []
    cells = openpyxl.load_workbook(of_town.outputs["WORKBOOK"])["Plan"][2]
    assert "".join(cell.data_type for cell in cells) == "nssnsnnnnn"


def test_the_layouts_open_in_a_moved_project_and_print_the_same(of_town, tmp_path):
    folder = shutil.copytree(of_town.outputs["OUTPUT"], tmp_path / "moved")
    project = QgsProject()
    assert project.read(str(folder / "study.qgz"))
    paper, sheets = map(project.layoutManager().layoutByName, ("Board paper", "Station sheets"))
    (shown,) = (own for own in sheets.items() if isinstance(own, QgsLayoutItemMap))
    assert all(own.isValid() and str(folder) in own.source() for own in shown.layers())
    sheets.atlas().beginRender()
    sheets.atlas().seekTo(1)
    assert shown.scale() == approx(2000, rel=1e-3)
    centre, station = shown.extent().center(), sheets.reportContext().feature().geometry()
    assert centre.distance(station.asPoint()) < 0.01
    sheets.atlas().endRender()
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = type(settings.textRenderFormat)(1)
    QgsLayoutExporter(paper).exportToPdf(str(tmp_path / "again.pdf"), settings)
    assert measure_table(tmp_path / "again.pdf") == measure_table(of_town.outputs["PAPER"])
    project.clear()


def test_names_stay_text(tmp_path):
    names = ["[% 6*7 %]", "=6*7", "$CURRENT_DATE", "Berg", "<b>Hof</b> & 'Co'", "a\x0bb"]
    study = with_plan(small_study(tmp_path, name=names), 1e6)
    scenarios = (study.scenarios[0], replace(study.scenarios[1], name="=HQ [% 6*7 %]"))
    result = written(replace(study, scenarios=scenarios, operator="[% 6*7 %] <i>AG"), tmp_path)
    paper, sheets = (" ".join(pdf_texts(result.outputs[own])) for own in ("PAPER", "SHEETS"))
    for text in (names[0], names[4], "=HQ [% 6*7 %]", "[% 6*7 %] <i>AG"):
        assert text in paper and text in sheets
    assert "=6*7" in sheets and "$CURRENT_DATE" in sheets
    ranking = records(sheets_of(result.outputs["WORKBOOK"])["Ranking"])
    assert {own["Station"] for own in ranking} == {*names[:5], "a\ufffdb", "Total"}
    with zipfile.ZipFile(result.outputs["WORKBOOK"]) as book:
        assert [own for own in book.namelist() if b"<f>" in book.read(own)] == []


def test_the_hague_without_attributes(shared, tmp_path):
    folder = shared / "hague"
    study = replace(
        small_study(tmp_path),
        stations=TableSource(str(folder / "msls_stations_clipped.shp")),
        scenarios=(StudyScenario("Rain", MapSources(str(folder / "GHG_timesteps_test2.tif"))),),
    )
    result = written(study, tmp_path)
    first, second = pdf_texts(result.outputs["PAPER"])
    assert "lacks the floods' return periods" in first and "No flood map" in first
    assert "At 1 053 of the 1 258 stations the water is unknown" in first
    assert re.findall(r"(\d+) cm 30 cm fails", second) == ["98", "77", "62", "42", "31"]
    assert len(pdf_texts(result.outputs["SHEETS"])) == 7
    ranking = records(sheets_of(result.outputs["WORKBOOK"])["Ranking"])
    unknown = [own for own in ranking if own["Rain: outcome"] == "unknown"]
    assert (len(unknown), {own["Rain: water (cm)"] for own in unknown}) == (1053, {None})
    assert_fit_to_print(result)


def test_nothing_wet_is_no_all_clear_for_a_station_off_the_map(tmp_path):
    study = with_plan(small_study(tmp_path), 1e5)
    for own in study.scenarios:
        raster(own.maps.depth, [0] * 5, 100.0)
    result = written(study, tmp_path)
    first, *_ = pdf_texts(result.outputs["PAPER"])
    assert "flood maps are needed" in first and "At one of the 6 stations the water is" in first
    (only,) = pdf_texts(result.outputs["SHEETS"])
    assert "No station is known to be wet" in only
    assert_fit_to_print(result)


def test_depth_classes_in_german(tmp_path, german):
    study = with_classes(with_plan(with_grid(small_study(tmp_path), tmp_path), 1e5), tmp_path)
    result = written(study, tmp_path)
    paper = " ".join(pdf_texts(result.outputs["PAPER"]))
    assert "fällt eine Station aus" in paper and "Bei drei Stationen" in paper
    assert "Wasser 0–50 cm" in paper and "Wasser über 50 cm" in paper
    assert not re.search(r"\b(the|and|of|with)\b", paper)
    assert "über 50 cm" in " ".join(pdf_texts(result.outputs["SHEETS"]))
    assert "Aufmaßliste" in sheets_of(result.outputs["WORKBOOK"])
    assert_fit_to_print(result)


def test_ten_thousand_stations_with_long_names_and_many_floods_fill_four_pages(tmp_path):
    rng = np.random.default_rng(3)
    x, y = rng.uniform(0, 10_400, (2, 10_000))
    lines = (f"{n},{'Überlange Straße ' * 9}{n},{X0 + x[n]},{Y0 + y[n]}" for n in range(len(x)))
    (tmp_path / "many.csv").write_text("\n".join(["station_id,name,x,y", *lines]), "utf-8")
    depth_m = rng.uniform(-3, 1, (20, 20))
    scenarios = [
        StudyScenario(
            f"{'Starkregen ' * 9}{n}",
            MapSources(raster(tmp_path / f"r{n}.tif", np.maximum(depth_m + n / 20, 0), 500.0)),
            10 * n,
        )
        for n in range(1, 11)
    ]
    study = with_plan(small_study(tmp_path), 5e6)
    study = replace(
        study,
        stations=TableSource(str(tmp_path / "many.csv"), crs=UTM),
        scenarios=tuple(scenarios),
        costs=replace(study.costs, repair_eur=60_000),
        operator="W" * 300,
    )
    result = written(study, tmp_path, [PAPER])
    assert len(pdf_pages(result.outputs["PAPER"])) == 4
    listed, total = measure_table(result.outputs["PAPER"])
    assert np.sum(listed, axis=0).tolist() == total
    assert total[0] == sum(row["cost"] or 0 for row in result.rows("STATIONS")) > 4.9e6
    assert "What is not known" in pdf_texts(result.outputs["PAPER"])[3]
    assert_fit_to_print(result)


def test_the_projects_base_map_lies_beneath_but_no_other_raster(tmp_path, qgis_new_project):
    grey = raster(tmp_path / "grey.tif", [[9]], 2000.0, dtype="u1")
    gdal.Translate(str(tmp_path / "air.tif"), grey, bandList=[1, 1, 1])
    for name in ("grey", "air"):
        QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / f"{name}.tif"), name))
    result = written(small_study(tmp_path), tmp_path, [PAPER])
    QgsProject.instance().read(result.outputs["PROJECT"])
    paper = QgsProject.instance().layoutManager().layoutByName("Board paper")
    maps = [own for own in paper.items() if isinstance(own, QgsLayoutItemMap)]
    assert {own.layers()[-1].name() for own in maps} == {"air"}
    assert "grey" not in {layer.name() for own in maps for layer in own.layers()}
    QgsProject.instance().clear()


def test_a_cancel_between_the_sheets_keeps_the_earlier_documents(tmp_path):
    study = small_study(tmp_path)
    written(study, tmp_path, [SHEETS])
    before = {own.name: own.read_bytes() for own in (tmp_path / "out").iterdir()}
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 73 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        written(replace(study, name="Other"), tmp_path, [SHEETS], log)
    assert {own.name: own.read_bytes() for own in (tmp_path / "out").iterdir()} == before
    assert "earlier run: stations.pdf" in written(study, tmp_path, [WORKBOOK]).warnings


def test_in_the_background_as_the_toolbox_runs_it(tmp_path, qtbot):
    save_study(small_study(tmp_path), tmp_path / "study.json")
    algorithm = QgsApplication.processingRegistry().algorithmById("gridrisk:study")
    given = {"STUDY": str(tmp_path / "study.json"), "OUTPUT": str(tmp_path), "DOCUMENTS": [0, 1]}
    context, log = QgsProcessingContext(), Log()
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
    with qtbot.waitSignal(task.executed, timeout=120_000):
        QgsApplication.taskManager().addTask(task)
    assert log.errors == []
    sheets = pdf_texts(tmp_path / "stations.pdf")
    assert sum(name in page for page in sheets for name in STATIONS["station_id"]) == 4


def test_without_openpyxl_the_rest_is_written(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    result = written(small_study(tmp_path), tmp_path, [WORKBOOK])
    assert "WORKBOOK" not in result.outputs and len(result.rows("STATIONS")) == 6
    assert "The workbook is not written" in result.warnings and "PACKAGES=7" in result.warnings
