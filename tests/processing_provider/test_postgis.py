"""PostGIS in and out, against a real server."""

import html
import json

import postgis
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from gridrisk.core.secrets import without_secrets
from support import X0, Y0, Log, error_of, layer, point, raster, run


@pytest.fixture(scope="module")
def server():
    with postgis.server() as database:
        yield database


@pytest.fixture
def db(server):
    """With 60 stations, of which every fourth matters most."""
    server.empty()
    make_stations(server, "stations", 60)
    return server


def make_stations(db, name, count):
    db.sql(f"""CREATE TABLE {name} AS SELECT n AS id, (n % 4 = 0)::int AS node,
        ST_SetSRID(ST_Point({X0} + n, {Y0} + 5), 25832)::geometry(Point, 25832) AS geom
        FROM generate_series(1, {count}) n; ALTER TABLE {name} ADD PRIMARY KEY (id)""")


def through_gdal(db, table):
    """Named by its source, as a script might."""
    source = f"PG:{db.connection}|layername={table}"
    return QgsVectorLayer(source, source, "ogr")


@pytest.mark.parametrize("key", ["", "id"])
@pytest.mark.parametrize("name", ["result", "O'Neill Süd"])
def test_in_and_out_and_over_the_earlier_result(db, key, name):
    for _ in range(2):
        result = run("criticality", INPUT=db.layer("stations"), OUTPUT=db.destination(name, key))
    found = db.sql(f'SELECT id, crit, ST_X(geom), ST_SRID(geom) FROM "{name}" ORDER BY id')
    assert found == [(n, int(n % 4 == 0), X0 + n, 25832) for n in range(1, 61)]
    assert db.tables() == {"stations", name}
    assert len(result.log.warnings) == 1  # Of the criteria that are left out.
    assert len(result.rows()) == 60


def test_the_table_is_loaded_with_its_style(db, qgis_new_project):
    from processing import runAndLoadResults

    output = QgsProcessingOutputLayerDefinition(db.destination("result"), QgsProject.instance())
    runAndLoadResults("gridrisk:criticality", {"INPUT": db.layer("stations"), "OUTPUT": output})
    (loaded,) = QgsProject.instance().mapLayers().values()
    assert (loaded.featureCount(), loaded.renderer().type()) == (60, "categorizedSymbol")
    assert postgis.PASSWORD not in loaded.name()


def test_from_the_shell(db, profile):
    given = {"INPUT": f"postgres://{db.uri('stations')}", "OUTPUT": db.destination("result")}
    result = profile.run("criticality", **given)
    assert result.returncode == 0, result.stdout
    assert db.sql("SELECT count(*), sum(crit) FROM result") == [(60, 15)]


@pytest.mark.parametrize("how", ["provider", "estimated count", "gdal"])
def test_a_view_that_fails_half_way_is_an_error(db, how):
    make_stations(db, "many", 3000)
    db.sql("""CREATE VIEW broken AS SELECT id, geom,
        (CASE WHEN id = 2500 THEN 'k.A.' ELSE node::text END)::int AS node FROM many""")
    source = {
        "provider": lambda: db.layer("broken"),
        "estimated count": lambda: db.layer("broken", options="estimatedmetadata=true"),
        "gdal": lambda: through_gdal(db, "broken"),
    }[how]()
    error = error_of("criticality", INPUT=source)
    assert "broke off after 2000" in error
    assert "k.A." in error
    assert postgis.PASSWORD not in error


def test_a_count_that_is_out_of_date_is_no_error(db):
    source = db.layer("stations")
    assert source.featureCount() == 60
    db.sql("DELETE FROM stations WHERE id > 50")
    assert len(run("criticality", INPUT=source).rows()) == 50


@pytest.mark.parametrize("how", ["filtered", "by another name", "gdal"])
def test_an_input_table_is_never_overwritten(db, how):
    source = through_gdal(db, "stations") if how == "gdal" else db.layer("stations")
    output = db.destination("stations")
    if how == "filtered":
        assert source.setSubsetString("id <= 14")
    if how == "by another name":
        output = output.replace("127.0.0.1", "localhost")
    assert "would overwrite an input" in error_of("criticality", INPUT=source, OUTPUT=output)
    assert db.sql("SELECT count(*) FROM stations") == [(60,)]


def test_a_table_of_that_name_in_another_schema_may_be_written(db):
    db.sql("DROP SCHEMA IF EXISTS results CASCADE; CREATE SCHEMA results")
    output = db.destination("stations").replace('"public"', '"results"')
    run("criticality", INPUT=db.layer("stations"), OUTPUT=output)
    assert db.sql("SELECT sum(crit) FROM results.stations") == [(15,)]
    db.sql("DROP SCHEMA results CASCADE")


def test_a_repeated_key_is_an_error_that_names_it(db):
    source = layer([point(5, 5)] * 3, id=[7, 7, 8], node=[0, 1, 1])
    error = error_of("criticality", INPUT=source, OUTPUT=db.destination("stations", "id"))
    assert "“id” of “stations” cannot be the key" in error
    assert "“7” (2×)" in error


def test_a_write_that_the_server_refuses_leaves_the_old_table(db):
    source = layer([point(5, 5)], node=[1.0])
    db.sql("""CREATE OR REPLACE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$
        DECLARE made text; BEGIN
        SELECT object_identity INTO made FROM pg_event_trigger_ddl_commands()
            WHERE object_type = 'table' LIMIT 1;
        EXECUTE format('ALTER TABLE %s ADD CHECK (false)', made); END $$;
        CREATE EVENT TRIGGER refusing ON ddl_command_end WHEN TAG IN ('CREATE TABLE')
        EXECUTE FUNCTION refuse()""")
    try:
        error = error_of("criticality", INPUT=source, OUTPUT=db.destination("stations"))
    finally:
        db.sql("DROP EVENT TRIGGER refusing")
    assert "could not be written whole" in error
    assert "violates check constraint" in error
    assert (db.tables(), db.sql("SELECT count(*) FROM stations")) == ({"stations"}, [(60,)])


def test_a_cancel_leaves_the_old_table(db):
    make_stations(db, "many", 3000)
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent >= 80 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("criticality", log, INPUT=db.layer("many"), OUTPUT=db.destination("stations"))
    assert (db.tables(), db.sql("SELECT count(*) FROM stations")) == ({"stations", "many"}, [(60,)])


def test_beside_a_table_that_a_view_needs_the_new_result_is_kept(db):
    db.sql("CREATE VIEW for_the_web AS SELECT * FROM stations")
    source = layer([point(5, 5)], node=[1])
    result = run("criticality", INPUT=source, OUTPUT=db.destination("stations"))
    (beside,) = db.tables() - {"stations"}
    assert f'The new one is in "public"."{beside}"' in result.warnings
    assert (result["crit"], db.sql("SELECT count(*) FROM for_the_web")) == ([1], [(60,)])


def test_rows_are_appended_all_or_none(db):
    def appending(key):
        remapping = QgsRemappingSinkDefinition()
        remapping.addMappedField("id", QgsProperty.fromExpression(key))
        remapping.addMappedField("node", QgsProperty.fromField("crit"))
        output = QgsProcessingOutputLayerDefinition(db.destination("stations", "id"))
        output.setRemappingDefinition(remapping)
        return {"INPUT": layer([point(5, 5)] * 2, n=[1, 2], node=[0, 1]), "OUTPUT": output}

    assert "could not be written whole" in error_of("criticality", **appending("62 - n"))
    run("criticality", **appending("100 + n"))
    assert db.sql("SELECT id, node FROM stations WHERE id > 60") == [(101, 0), (102, 1)]


@pytest.mark.parametrize("how", ["provider", "text", "gdal"])
def test_the_password_is_nowhere(db, tmp_path, how):
    source = {
        "provider": lambda: db.layer("stations"),
        "text": lambda: f"postgres://{db.uri('stations')}",
        "gdal": lambda: through_gdal(db, "stations"),
    }[how]()
    depth = [raster(tmp_path / "d.tif", [0.5] * 7)]
    paths = {"OUTPUT": tmp_path / "o.gpkg", "REPORT": tmp_path / "r.html"}
    result = run("assess", INPUT=source, DEPTH=depth, **paths)
    error = error_of("assess", INPUT=source, DEPTH=depth, THRESHOLD_FIELD="absent")
    assert "“stations”" in error
    error += error_of("assess", INPUT=f"postgres://{db.uri('absent')}", DEPTH=depth)
    written = paths["OUTPUT"].read_bytes().decode("latin-1")
    assert postgis.PASSWORD not in result.report + result.infos + result.warnings + error + written


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        (r"user='a' password='it\'s a b' sslmode=disable", "user='a' password=*** sslmode=disable"),
        ("PG:password=x.y/z dbname=net", "PG:password=*** dbname=net"),
        ("MSSQL:server=s;PWD={a;b};uid=u", "MSSQL:server=s;PWD=***;uid=u"),
        ("https://ann:p@ss@example.org/wfs?a=1", "https://ann:***@example.org/wfs?a=1"),
        ("https://example.org/d.tif?token=abc&b=1", "https://example.org/d.tif?token=***&b=1"),
        ("OCI:ann/pw@db", "OCI:ann/***@db"),
        ("https://example.org:8080/a@b", "https://example.org:8080/a@b"),
        (r"C:\Netz\stations.gpkg|layername=a", r"C:\Netz\stations.gpkg|layername=a"),
    ],
)
def test_secrets_in_other_forms(source, shown):
    assert without_secrets(source) == shown


@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.shp", "o.csv", "o.xlsx", "postgis"])
def test_columns_of_unusual_types_are_carried_along(db, tmp_path, output):
    db.sql("""ALTER TABLE stations ADD extra jsonb DEFAULT '{"a": [1, "ü"]}', ADD tags text[]
        DEFAULT '{x,y}', ADD counts int[] DEFAULT '{1,2}', ADD photo bytea DEFAULT 'ab',
        ADD guid uuid DEFAULT gen_random_uuid(), ADD seen timestamptz DEFAULT now(),
        ADD opens time DEFAULT '07:30',
        ADD price numeric(12, 2) DEFAULT 1.25, ADD label geometry DEFAULT 'POINT(1 2)';
        UPDATE stations SET extra = NULL, tags = NULL, photo = NULL WHERE id = 2;
        UPDATE stations SET extra = '[1, 2]' WHERE id = 3;
        UPDATE stations SET extra = '"text"' WHERE id = 4""")
    targets = {"memory:": "memory:", "postgis": db.destination("result", "id")}
    result = run(
        "criticality", INPUT=db.layer("stations"), OUTPUT=targets.get(output, tmp_path / output)
    )
    rows = {int(row["id"]): row for row in result.rows()}

    def read(value):
        return json.loads(value) if isinstance(value, str) and value else value or None

    assert len(rows) == 60
    assert [read(rows[n]["extra"]) for n in (1, 2, 3)] == [{"a": [1, "ü"]}, None, [1, 2]]
    assert (read(rows[1]["tags"]), float(rows[1]["price"])) == (["x", "y"], 1.25)


@pytest.mark.parametrize("by_gdal", [False, True])
def test_a_table_keeps_the_record_of_its_assessment(db, tmp_path, by_gdal):
    depth = raster(tmp_path / "deep.tif", [[9.0] * 7])
    given = {"INPUT": db.layer("stations"), "DEPTH": [depth], "SCENARIOS": "O'Neill \\ Süd"}
    run("assess", RETURN_PERIODS="20", OUTPUT=db.destination("risk", "id"), **given)
    loaded = through_gdal(db, "risk") if by_gdal else db.layer("risk")
    run("assess", RETURN_PERIODS="50", OUTPUT=db.destination("risk", "id"), **given)
    loss = run("annualloss", INPUT=loaded)
    assert loss["p_annual"] == pytest.approx([exposure / 50 for exposure in loss["expo_1"]])
    report = run("annualloss", INPUT=loaded, REPORT=tmp_path / "loss.html").report
    assert html.escape("O'Neill \\ Süd (50-year)") in report
