"""What each algorithm on the sample town owes its users, beyond the right numbers."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException, QgsRenderContext, QgsVectorLayer

from support import Log, run

HOSTILE = "<b>A&B</b> $x$"


@pytest.fixture(scope="module")
def cases(town, tmp_path_factory):
    """Parameters by algorithm, with markup in the names of all stations."""
    folder = tmp_path_factory.mktemp("named")
    stations, risk = shutil.copy(town["STATIONS"], folder), str(folder / "risk.gpkg")
    gdal.OpenEx(stations, gdal.OF_UPDATE).ExecuteSQL(
        f"UPDATE stations SET name = '{HOSTILE}' || fid"
    )
    run("assess", INPUT=stations, DEPTH=town["DEPTH"], VELOCITY=town["VELOCITY"], OUTPUT=risk)
    assets = {"LINES": town["LINES"], "STATIONS": risk}
    grid = {**assets, "SOURCES": town["SOURCES"], "SWITCHES": town["SWITCHES"]}
    ict = {name: town[name] for name in ("ICT_NODES", "ICT_LINKS")}
    stakes = {"RETURN_PERIODS": "30,100,1000", "COST": 60_000, "OUTAGE_HOURS": 72, "VOLL": 4900}
    mains = {
        "INPUT": town["MAINS"],
        "REPAIRS": town["REPAIRS"],
        "FACTOR_1": town["SOIL"],
        "FACTOR_1_RULE": 1,
        "FACTOR_1_FIELD": "soil",
    }
    pipes = {"INPUT": run("sections", **mains, OUTPUT=folder / "sections.gpkg").outputs["OUTPUT"]}
    fit = {
        **pipes,
        "FAILURES_FIELD": "n_any",
        "NUMERIC_FIELDS": "age",
        "CATEGORY_FIELDS": "material",
    }
    fitted = run("fitfailures", **fit, FOLDS=0, FITTED_MODEL=folder / "model.json").outputs[
        "FITTED_MODEL"
    ]
    return {
        "sections": mains,
        "fitfailures": fit,
        "predictfailures": {**pipes, "FITTED_MODEL": fitted, "BUDGET_KM": 2},
        "corrosion": pipes,
        "annualloss": {"INPUT": risk, **stakes},
        "sensitivity": {"INPUT": risk, "RUNS": 100},
        "protect": {
            "INPUT": risk,
            **stakes,
            "BUDGET": 60_000,
            **{name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")},
        },
        "outage": {**grid, "FAILED": '"expo_3" >= 0.5', "OUTAGE_HOURS": 48},
        "reliability": {**grid, "MAX_MWH": 0.03},
        "footprint": {**grid, **ict, "PROBABILITY_FIELD": "expo_2", "DRAWS": 500},
        "storm": {**grid, **ict, "GUST_2": 28, "GUST_50": 38, "FAILURES_PER_YEAR": 0.2},
        "earthquake": {**grid, **ict, "ZONES": town["ZONES"]},
        "failurerates": assets,
        "faultlog": {**assets, "FAULTS": town["FAULTS"], "YEARS": 25},
        "remoteswitches": grid,
        "variants": {**grid, "NEW_LINES": town["NEW_LINES"], "NEW_SWITCHES": town["NEW_SWITCHES"]},
    }


each = pytest.mark.parametrize(
    "name",
    [
        *("footprint", "storm", "earthquake"),
        *("sections", "fitfailures", "predictfailures", "corrosion"),
        *("annualloss", "sensitivity", "protect"),
        *("outage", "reliability", "failurerates", "faultlog", "remoteswitches", "variants"),
    ],
)


def sinks(name, folder, suffix):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gridrisk:{name}")
    names = [d.name() for d in algorithm.parameterDefinitions() if d.type() == "sink"]
    return {sink: str(folder / f"{sink}.{suffix}") for sink in names}


@each
def test_from_the_shell_every_layer_is_styled(name, cases, profile, tmp_path):
    outputs = sinks(name, tmp_path, "gpkg")
    result = profile.run(name, **cases[name], **outputs, REPORT=tmp_path / "r.html")
    assert result.returncode == 0, result.stdout
    assert "<b>A" not in (tmp_path / "r.html").read_text(encoding="utf-8")
    for path in outputs.values():
        layer, context = QgsVectorLayer(path), QgsRenderContext()
        assert layer.isValid()
        if layer.isSpatial():
            with closing(sqlite3.connect(path)) as database:
                assert database.execute(
                    "SELECT sum(useAsDefault) FROM layer_styles"
                ).fetchone() == (1,)
            layer.renderer().startRender(context, layer.fields())
            for feature in layer.getFeatures():
                context.expressionContext().setFeature(feature)
                assert layer.renderer().willRenderFeature(feature, context)
            layer.renderer().stopRender(context)


@each
def test_in_german_with_progress_and_names_that_fit_a_shapefile(name, cases, tmp_path, german):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    outputs = dict.fromkeys(sinks(name, tmp_path, ""), "memory:")
    result = run(name, log, **cases[name], **outputs, REPORT=tmp_path / "r.html")
    assert len(seen) > 5
    assert seen == sorted(seen)
    names = {field.name() for sink in outputs for field in result.layer(sink).fields()}
    assert {name for name in names if len(name) > 10} <= {"consequence"}  # An input's own.


@each
def test_cancel(name, cases, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 20 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, log, **cases[name], **sinks(name, tmp_path, "gpkg"))
    assert list(tmp_path.iterdir()) == []
