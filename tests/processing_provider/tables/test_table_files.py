"""Tables as planners have them must give what a clean file gives."""

import pytest
from qgis.core import (
    QgsFeature,
    QgsProject,
    QgsVectorFileWriter,
)
from sheets import as_text, in_project, selected, write

from support import error_of, layer, point, rows_of, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

HEADER = ["Name", "Größe", "Einwohner", "Leistung"]
ROWS = [
    ["Süd", "groß", 1234, 83.5],
    ["Mühle, alt", "klein", 20, 1250.5],
    ["Köln", "klein", 200, 0.5],
]
TITLE = [["Stationsliste 2026"], ["Stand:", "01.03.2026"], []]
# Residents weigh 0.2498 and power 0.0616; the scores are (3, 1), (1, 3) and (2, 1).
EXPECTED = [("Süd", "groß", 0.802), ("Mühle, alt", "klein", 0.198), ("Köln", "klein", 0.401)]


def found(source, **parameters):
    rows = run("criticality", INPUT=source, **parameters).rows()
    rows = [{name.lower(): value for name, value in row.items()} for row in rows]
    return [(row["name"].strip(), row["größe"].strip(), round(row["crit"], 3)) for row in rows]


@pytest.fixture
def folder(tmp_path):
    (made := tmp_path / "Netz Süd 2026").mkdir()
    return made


def saved(folder, content, encoding="utf-8", name="Übersicht ONS.csv"):
    (folder / name).write_bytes(content.encode(encoding))
    return folder / name


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    ("delimiter", "german"), [(",", False), (";", True), ("\t", True), (",", True)]
)
@pytest.mark.parametrize("title", [[], TITLE])
def test_csv(folder, encoding, delimiter, german, title):
    rows = [*title, HEADER, ROWS[0], [], [""] * 4, *ROWS[1:], [""] * 4]
    if delimiter == "," and german:
        rows[len(title) + 1] = ["Süd", "groß", "1.234,0", 83.5]
    assert found(saved(folder, as_text(rows, delimiter, german), encoding)) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [
        "sep=;\r\n" + as_text([HEADER, *ROWS]),
        as_text([[f" {name.upper().replace('SS', 'ß')} " for name in HEADER], *ROWS]).replace(
            ";", " ; "
        ),
        as_text([[*row, "", ""] for row in [*TITLE, HEADER, *ROWS]]),
        as_text([["", *HEADER], *([n, *row] for n, row in enumerate(ROWS))], newline="\r"),
        as_text([HEADER, ROWS[0], HEADER, *ROWS[1:]]) + "\x1a",
        as_text([[*HEADER[:3], "Leistung [MVA]"], *([*r[:3], r[3] / 1000] for r in ROWS)]),
        as_text([HEADER, *ROWS, ["Summe:", "", 1454, 1334.5]]),
    ],
    ids=["excel's hint", "case and spaces", "empty columns", "row numbers", "pages", "unit", "sum"],
)
def test_csv_layouts(folder, content):
    assert found(saved(folder, content, name="liste.txt")) == EXPECTED


def test_a_lone_column_of_decimal_commas(folder):
    assert run("criticality", INPUT=saved(folder, "NKB\n0,2\n0,5\n0\n"))["crit"] == [0.5, 1, 0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Name;Einwohner\nA;1.234\nB;850\n", "“Einwohner” is ambiguous"),
        ("Name,NKB,Einwohner\nA,0,20\nB,0,5,200\n", "Line 3 of “Übersicht ONS” has 4 values"),
        ('Name;NKB\nA;0\n"B;1\nC;1\n', "Line 3 of “Übersicht ONS” opens a quotation mark"),
        ("Name;NKB\n", "has no features"),
        ("", "has no features"),
        ("PK\3\4\0\0x", "is not a text table"),
    ],
)
def test_what_is_truly_ambiguous_or_broken_says_why(folder, content, message):
    assert message in error_of("criticality", INPUT=saved(folder, content))


def test_qgis_process_takes_a_file_that_qgis_cannot_open(folder, profile):
    path = saved(folder, as_text([*TITLE, HEADER, *ROWS], "\t"), "utf-16", "Liste.txt")
    result = profile.run("criticality", INPUT=path, OUTPUT=folder / "Ergebnis.gpkg")
    assert result.returncode == 0, result.stdout
    assert [row["Name"] for row in rows_of(folder / "Ergebnis.gpkg")] == [row[0] for row in ROWS]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("title", [[], TITLE, [[], []]])
@pytest.mark.parametrize("as_texts", [False, True])
def test_spreadsheets(folder, suffix, title, as_texts):
    rows = [[str(value).replace(".", ",") for value in row] if as_texts else row for row in ROWS]
    write(path := folder / f"Übersicht.{suffix}", [*title, HEADER, rows[0], [], *rows[1:]])
    assert found(path) == EXPECTED


def test_a_sheet_with_a_title_keeps_its_selection_and_the_dialogs_field_names(folder):
    write(path := folder / "a.xlsx", [*TITLE, ["Name", "Größe", "Leute", "Leistung"], *ROWS])
    sheet = in_project(path)
    sheet.selectByExpression("\"Field2\" = 'klein'")
    assert found(selected(sheet), RESIDENTS_FIELD="Field3") == EXPECTED[1:]


def test_unmatched_rows_are_listed_by_their_row_in_the_file(folder):
    rows = [
        *TITLE,
        ["ONS", "Verbrauch (MWh)", "Art"],
        ["007", 3.4, "privat"],
        [],
        ["Süd", 1.5, "privat"],
    ]
    write(folder / "a.xlsx", rows)
    for path in (folder / "a.xlsx", saved(folder, as_text(rows), "cp1252")):
        result = run("supply", INPUT=layer(station=[7]), CONNECTIONS=path, PROBLEMS="memory:")
        assert (result["residents"], [row["row"] for row in result.rows("PROBLEMS")]) == ([2], [7])


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1252"])
@pytest.mark.parametrize("claimed_code_page", [0, 0x57])
def test_a_shapefile_with_cut_names_and_no_cpg(folder, encoding, claimed_code_page):
    columns = dict(zip(["Name", "Größe", "Einwohner", "Leistung_Bezug"], map(list, zip(*ROWS))))
    options, path = QgsVectorFileWriter.SaveVectorOptions(), folder / "Stationen Süd.shp"
    options.driverName, options.fileEncoding = "ESRI Shapefile", encoding
    context = QgsProject.instance().transformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer([point(0, 0)] * 3, **columns), str(path), context, options
    )
    path.with_suffix(".cpg").unlink()
    with path.with_suffix(".dbf").open("r+b") as file:
        file.seek(29)
        file.write(bytes([claimed_code_page]))
    assert found(path) == EXPECTED


@pytest.mark.parametrize("title", [[], [["Stationsliste", "", "", ""]]])
def test_a_misread_csv_keeps_its_filter_and_selection(folder, title):
    stations = in_project(saved(folder, as_text([*title, HEADER, *ROWS]), "cp1252"))
    column = stations.fields()[2].name()
    stations.selectByExpression(f"\"{column}\" = '1.234'")
    assert found(selected(stations)) == EXPECTED[:1]
    assert stations.setSubsetString(f"\"{column}\" IN ('20', '200')")
    assert found(stations) == EXPECTED[1:]


def test_a_delimited_text_layer_does_not_make_a_decimal_of_a_thousand(folder):
    path = saved(folder, as_text([HEADER, *ROWS]), "cp1252")
    stations = in_project(f"{path.as_uri()}?delimiter=;&geomType=none", "delimitedtext")
    assert next(stations.getFeatures())["Einwohner"] == 1.234
    assert found(stations) == EXPECTED


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_filter_selection_and_unsaved_edits(folder, suffix):
    path = folder / f"s.{suffix}"
    run("native:savefeatures", INPUT=layer(name=list("abc"), node=["0"] * 3), OUTPUT=path)
    stations = in_project(path)
    stations.setSubsetString("name != 'a'")
    assert run("criticality", INPUT=stations)["name"] == ["b", "c"]
    stations.setSubsetString("")
    stations.startEditing()
    first, second, _ = (feature.id() for feature in stations.getFeatures())
    stations.deleteFeature(first)
    stations.changeAttributeValue(second, stations.fields().indexOf("node"), "1")
    added = QgsFeature(stations.fields())
    added["name"], added["node"] = "new", "0,2"
    stations.addFeature(added)
    result = run("criticality", INPUT=stations)
    assert dict(zip(result["name"], result["crit"])) == {"b": 1, "c": 0, "new": 0.5}
    stations.selectByIds([second])
    assert run("criticality", INPUT=selected(stations))["crit"] == [1]
    stations.rollBack()
