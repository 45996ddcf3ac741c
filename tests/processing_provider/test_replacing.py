"""A result replaces the old one only when it is whole, and destroys nothing else."""

import os
import signal
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path

import openpyxl
import pytest
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from support import Log, error_of, layer, point, raster, rows_of, run

FORMATS = ["gpkg", "sqlite", "shp", "csv", "geojson", "xlsx", "ods"]


def stations(count):
    return layer([point(n % 90, 5) for n in range(count)], node=[1.0] * count)


def write(output, count, log=None, **more):
    return run("criticality", log, INPUT=stations(count), OUTPUT=output, **more)


def inside(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def cancelling_at(percent):
    log = Log()
    log.progressChanged.connect(lambda now: log.cancel() if now >= percent else None)
    return log


@pytest.mark.parametrize("percent", [80, 95])
@pytest.mark.parametrize("suffix", FORMATS)
def test_a_cancel_leaves_the_old_layer_and_the_old_report(tmp_path, suffix, percent):
    path, report = tmp_path / f"o.{suffix}", tmp_path / "o.html"
    write(path, 3, REPORT=report)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(path, 1500, cancelling_at(percent), REPORT=report)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_whole_result_takes_the_place_and_leaves_nothing_behind(tmp_path, suffix):
    path = tmp_path / f"o.{suffix}"
    write(path, 5)
    names = set(contents(tmp_path))
    assert write(path, 2).outputs["OUTPUT"] == str(path)
    assert set(contents(tmp_path)) == names
    assert len(rows_of(path)) == 2


def test_an_error_in_a_later_output_keeps_the_earlier_one_as_it_was(tmp_path):
    write(tmp_path / "o.gpkg", 3)
    report = tmp_path / "absent" / "r.html"
    error = error_of("criticality", INPUT=stations(5), OUTPUT=tmp_path / "o.gpkg", REPORT=report)
    assert f"Cannot write {report}" in error
    assert len(rows_of(tmp_path / "o.gpkg")) == 3


def test_two_outputs_cannot_be_one_file(tmp_path):
    path = tmp_path / "o.csv"
    assert "would overwrite" in error_of("criticality", INPUT=stations(1), OUTPUT=path, REPORT=path)
    assert contents(tmp_path) == {}


def test_a_shapefiles_old_index_goes_and_its_style_stays(tmp_path):
    write(tmp_path / "o.shp", 5)
    (tmp_path / "o.qix").write_text("old")
    (tmp_path / "o.qml").write_text("mine")
    write(tmp_path / "o.shp", 2)
    assert {"o.qix", "o.qml"} & set(contents(tmp_path)) == {"o.qml"}


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_the_other_layers_of_a_file_survive(tmp_path, suffix):
    path = tmp_path / f"Netz.{suffix}"
    write(inside(path, "Leitungen Süd"), 4)
    for count in (3, 2):
        result = write(path, count)
    assert result.outputs["OUTPUT"].lower() == f"{path}|layername=Netz".lower()
    assert "other layers, which were kept: leitungen süd" in result.infos.lower()
    assert (len(result.rows()), len(rows_of(f"{path}|layername=Leitungen Süd"))) == (2, 4)


def test_so_do_a_geopackages_rasters_projects_and_styles(tmp_path):
    path = tmp_path / "Netz.gpkg"
    gdal.Translate(str(path), raster(tmp_path / "d.tif", [0.5]), creationOptions=["RASTER_TABLE=d"])
    write(inside(path, "first"), 1)
    assert QgsProject().write(f"geopackage:{path}?projectName=Studie")
    write(path, 60)
    assert gdal.Open(f"GPKG:{path}:d").ReadAsArray().tolist() == [[0.5]]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT name FROM qgis_projects").fetchall() == [("Studie",)]
        styled = database.execute("SELECT DISTINCT f_table_name FROM layer_styles").fetchall()
        assert styled == [("first",), ("Netz",)]
        assert database.execute("SELECT count(*) FROM rtree_Netz_geom").fetchone() == (60,)
    validate_gpkg.check(str(path))


@pytest.mark.parametrize("percent", [80, 96, 97])
def test_a_cancel_leaves_a_layer_among_others_as_it_was(tmp_path, percent):
    path = tmp_path / "Netz.gpkg"
    for name in ("lines", "result"):
        write(inside(path, name), 3)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(inside(path, "result"), 1500, cancelling_at(percent))
    assert [len(rows_of(f"{path}|layername={name}")) for name in ("lines", "result")] == [3, 3]
    validate_gpkg.check(str(path))


def test_a_workbooks_other_sheets_are_not_destroyed(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["a", 1])
    book.create_sheet("Kosten").append(["b", 2])
    book.save(path := tmp_path / "o.xlsx")
    error = error_of("criticality", INPUT=stations(1), OUTPUT=path)
    assert "would destroy what it holds: “Sheet”, “Kosten”" in error


@pytest.mark.parametrize("held", ["o.gpkg", "o.xlsx", "o.shp", "o.dbf", "o.html"])
def test_beside_a_file_that_windows_holds_open_the_new_result_is_kept(tmp_path, monkeypatch, held):
    """Windows refuses to rename an open file, or anything onto it."""
    path = tmp_path / ("o.shp" if held in ("o.dbf", "o.html") else held)
    write(path, 3, REPORT=tmp_path / "o.html")
    replace = Path.replace

    def like_windows(source, target):
        if tmp_path / held in (source, target):
            raise PermissionError(13, "The file is being used by another process")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", like_windows)
    old = (tmp_path / held).read_bytes()
    result = write(path, 5, REPORT=tmp_path / "o.html")
    name, stays = ("REPORT", "o.html") if held == "o.html" else ("OUTPUT", path.name)
    beside = (tmp_path / stays).with_stem("o_new")
    assert result.outputs[name] == str(beside)
    assert f"still holds the OLD result. The new one is in {beside}" in result.warnings
    assert (tmp_path / held).read_bytes() == old
    assert (len(result.rows()), len(rows_of(path))) == (5, 5 if held == "o.html" else 3)


def test_beside_a_geopackage_that_another_program_has_locked_too(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    path = tmp_path / "Netz.gpkg"
    write(inside(path, "lines"), 3)
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        result = write(inside(path, "result"), 5)
    assert result.outputs["OUTPUT"] == f"{tmp_path / 'Netz_new.gpkg'}|layername=result"
    assert (len(result.rows()), len(rows_of(path))) == (5, 3)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_rows_are_appended_all_or_none(tmp_path, suffix):
    path = tmp_path / f"o.{suffix}"
    write(path, 2)
    remapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(str(path))
    remapping.addMappedField("crit", QgsProperty.fromExpression("crit / 4"))
    output.setRemappingDefinition(remapping)
    write(output, 3)
    for percent in (80, 96):
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            write(output, 1500, cancelling_at(percent))
    assert [float(row["crit"]) for row in rows_of(path)] == [1, 1, 0.25, 0.25, 0.25]


def test_what_a_killed_process_left_is_cleared_a_day_later(tmp_path):
    for name, age_h in (("old", 25), ("running", 1)):
        (folder := tmp_path / f".gridrisk-draft-{name}").mkdir()
        os.utime(folder, (time.time() - 3600 * age_h,) * 2)
    write(tmp_path / "o.csv", 1)
    assert [folder.name for folder in tmp_path.glob(".*")] == [".gridrisk-draft-running"]


def exposure_command(profile, town, output):
    given = [f"INPUT={town['CONNECTIONS']}", f"DEPTH={town['DEPTH'][2]}", f"OUTPUT={output}"]
    return profile.command("run", "gridrisk:exposure", "--", *given)


def limited(profile, command, size, on_reaching):
    """A limit on file size fails a write as a full disk does, or kills the process within it."""
    resource = pytest.importorskip("resource", reason="Windows cannot limit the size of files")

    def limit():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        signal.signal(signal.SIGXFSZ, on_reaching)

    return subprocess.run(
        command,
        env=profile.environment(),
        preexec_fn=limit,
        restore_signals=False,
        capture_output=True,
        text=True,
    )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx"])
def test_a_full_disk_is_an_error_and_leaves_the_old_result(tmp_path, profile, town, suffix):
    write(output := tmp_path / f"o.{suffix}", 3)
    before = contents(tmp_path)
    result = limited(profile, exposure_command(profile, town, output), 120_000, signal.SIG_IGN)
    assert result.returncode == 1, result.stdout + result.stderr
    assert "could not be written whole" in result.stderr
    assert contents(tmp_path) == before


def test_a_disk_that_fills_while_a_layer_is_added_leaves_all_layers(tmp_path, profile, town):
    path = tmp_path / "Netz.gpkg"
    write(inside(path, "lines"), 20_000)
    write(inside(path, "result"), 3)
    command = exposure_command(profile, town, inside(path, "result"))
    result = limited(profile, command, path.stat().st_size + 50_000, signal.SIG_IGN)
    assert result.returncode == 1, result.stdout + result.stderr
    assert "could not be written whole" in result.stderr
    counts = [QgsVectorLayer(f"{path}|layername={n}").featureCount() for n in ("lines", "result")]
    assert counts == [20_000, 3]
    assert len(rows_of(f"{path}|layername=result")) == 3


@pytest.mark.parametrize("moment", [".gridrisk-draft-*/Netz.gpkg", "Netz.gpkg-journal"])
def test_a_killed_process_leaves_the_old_result_or_the_new(tmp_path, profile, moment):
    """While it writes the draft, and while it changes the file."""
    path, source = tmp_path / "Netz.gpkg", tmp_path / "s.gpkg"
    write(source, 10_000)
    for name in ("lines", "result"):
        write(inside(path, name), 3)
    given = [f"INPUT={source}", f"OUTPUT={inside(path, 'result')}"]
    command = profile.command("run", "gridrisk:criticality", "--", *given)
    with subprocess.Popen(command, env=profile.environment(), stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not list(tmp_path.glob(moment)):
            time.sleep(0.001)
        process.kill()
    assert process.returncode == -signal.SIGKILL
    assert len(rows_of(f"{path}|layername=lines")) == 3
    assert len(rows_of(f"{path}|layername=result")) in (3, 10_000)
