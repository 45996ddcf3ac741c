"""The study's file: what it holds, where its paths lead, and what it refuses."""

import json
import random
import shutil
from dataclasses import replace

import pytest
from checkout import ROOT

from gridrisk.core.errors import ModelError
from gridrisk.core.grid import Damage, LimitMode, Missing
from gridrisk.core.maps.units import LengthUnit
from gridrisk.core.risk import default_model
from gridrisk.core.study.sources import absolute, stamp_of
from gridrisk.core.study.study import MeasureRow, TableSource
from gridrisk.core.study.study_file import load_study, missing_sources, save_study

SAVED = ROOT / "tests" / "data" / "study_1.json"
SCENARIO = {"name": "HQ100", "return_period": 100, "depth": "hq100.tif"}
SMALLEST = {"format_version": 1, "stations": "stations.gpkg", "scenarios": [SCENARIO]}


def written(folder, **changes):
    path = folder / "study.json"
    path.write_text(json.dumps({**SMALLEST, **changes}), encoding="utf-8")
    return path


def test_a_study_of_format_1_opens_whole():
    """Never change the saved file: users have such files."""
    study, folder = load_study(SAVED), SAVED.parent
    assert study.stations == TableSource(
        source=str(folder / "daten" / "stationen.csv"),
        fields={"threshold": "Schwelle (cm)", "x": "Rechtswert", "y": "Hochwert"},
        labels={"Zustand": {'so "lala"': "medium"}},
        crs="EPSG:25832",
    )
    mild, rare = study.mildest_first
    assert (mild.name, mild.maps.step_minutes, mild.maps.nodata_is_dry) == ("HQ30", 7.5, False)
    assert mild.maps.depth == f"{folder / 'klassen.gpkg'}|layername=hq30"
    assert rare.maps.depth == str(folder.parent / "karten" / "hq100.tif")
    assert (rare.maps.unit, mild.maps.velocity_unit) == (LengthUnit.CENTIMETRES, LengthUnit.FEET)
    assert (study.assessment.radius_m, study.assessment.missing) == (3, Missing.ASSUME_WORST)
    assert study.thresholds_m == {"007": 0.45}
    assert study.connections.source.startswith("postgres://service=")
    assert (study.grid.damage, study.grid.limit_mode) == (Damage.SWITCHABLE, LimitMode.REPORT)
    assert (study.grid.settings.assume_bays, study.grid.flow.min_voltage_pu) == (True, 0.9)
    assert list(study.costs.cost_curve) == [(0.3, 20), (1, 100)]
    assert study.plan.measures[1] == MeasureRow("Sockel", "raise", 50, None, "tower")
    assert (study.plan.budget_eur, study.plan.settings.years) == (250_000, 30)
    assert (study.plan.forced, study.plan.excluded) == (
        {"007": "Sockel"},
        {"8": (), "9": ("Sockel",)},
    )
    assert study.model == str(folder / "modell.json")
    crews = study.recovery.settings
    assert (crews.crews, crews.repair_h, crews.generators_kva) == (3, 7.5, (400, 62.5))
    assert study.recovery.sets_durations


def test_saving_gives_the_same_file(tmp_path):
    (tmp_path / "one").mkdir()
    path = shutil.copy(SAVED, tmp_path / "one")
    save_study(load_study(path), tmp_path / "one" / "again.json")
    assert json.loads((tmp_path / "one" / "again.json").read_bytes()) == json.loads(
        SAVED.read_bytes()
    )


def test_saved_elsewhere_it_leads_to_the_same_files_and_keeps_its_own_model(tmp_path):
    study = replace(load_study(SAVED), model=replace(default_model(), name="Eigenes"))
    save_study(study, tmp_path / "far.json")
    assert load_study(tmp_path / "far.json") == study


def test_a_study_opens_without_its_files_and_takes_them_from_elsewhere(tmp_path):
    study = load_study(written(tmp_path))
    assert missing_sources(study) == [str(tmp_path / "stations.gpkg"), str(tmp_path / "hq100.tif")]
    (tmp_path / "found.tif").touch()
    mended = study.moved(lambda source: source.replace("hq100", "found"))
    assert missing_sources(mended) == [str(tmp_path / "stations.gpkg")]


def test_paths_from_windows(tmp_path):
    assert absolute("karten\\hq100.tif", tmp_path) == str(tmp_path / "karten" / "hq100.tif")
    assert absolute("D:\\karten\\hq100.tif", tmp_path) == "D:\\karten\\hq100.tif"


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"format_version": 2}, "Update the plugin"),
        ({"station": "x"}, "Unknown entry “station”"),
        (
            {"stations": {"source": "s.gpkg", "fields": {"treshold": "a"}}},
            "stations.fields: Unknown",
        ),
        ({"scenarios": [SCENARIO, SCENARIO]}, "Two scenarios are called “HQ100”"),
        ({"scenarios": [SCENARIO, {**SCENARIO, "name": "b"}]}, "the return period 100"),
        ({"scenarios": [{**SCENARIO, "unit": "dm"}]}, r"scenarios\[HQ100\].unit: Expected one of"),
        ({"scenarios": [{**SCENARIO, "return_period": "100"}]}, "return_period: Expected a number"),
        ({"scenarios": [{**SCENARIO, "classes": "1=tief"}]}, r"scenarios\[HQ100\].classes"),
        ({"corrections": [{"station": "a", "threshold_m": 45}]}, "threshold_m: Expected a number"),
        ({"corrections": [{"station": own, "threshold_m": 1} for own in ("007", 7)]}, "twice"),
        ({"costs": {"repair_eur": -1}}, "costs.repair_eur"),
        ({"costs": {"cost_curve": [[1, 50], [0.5, 20]]}}, "costs.cost_curve"),
        ({"plan": {"budget_eur": 1, "years": 2.5}}, "plan.years: Expected a whole number"),
        ({"grid": {"lines": "l.gpkg"}}, "grid: The entry “sources” is missing"),
        ({"model": {"format_version": 1}}, "model: The entry “name” is missing"),
    ],
)
def test_each_problem_is_named_with_its_place(tmp_path, changes, problem):
    with pytest.raises(ModelError, match=problem):
        load_study(written(tmp_path, **changes))


@pytest.mark.parametrize("seed", range(40))
def test_any_value_in_any_place_is_read_or_refused_with_a_message(tmp_path, seed):

    rng, data = random.Random(seed), json.loads(SAVED.read_text(encoding="utf-8"))
    for _ in range(8):
        parent = data
        while True:
            key = rng.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
            if not isinstance(parent[key], (dict, list)) or not parent[key] or rng.random() < 0.25:
                break
            parent = parent[key]
        kept, parent[key] = (
            parent[key],
            rng.choice([None, True, -1, 0, 1e99, "", "x", [], {}, [[]]]),
        )
        (tmp_path / "s.json").write_text(json.dumps(data), encoding="utf-8")
        try:
            study = load_study(tmp_path / "s.json")
        except ModelError as error:
            assert error.problems
        else:
            save_study(study, tmp_path / "again.json")
            assert load_study(tmp_path / "again.json") == study
        parent[key] = kept


def test_a_password_is_neither_read_nor_saved_nor_shown(tmp_path):
    source = "postgres://dbname='grid' user='me' password='geheim' table=\"stations\""
    with pytest.raises(ModelError, match="never holds a password") as caught:
        load_study(written(tmp_path, stations=source))
    assert "geheim" not in str(caught.value)
    path = written(tmp_path)
    before = path.read_bytes()
    with pytest.raises(ModelError, match="cannot be saved"):
        save_study(replace(load_study(path), stations=TableSource(source)), path)
    assert path.read_bytes() == before


def test_a_stamp_sees_the_data_and_not_what_qgis_writes_beside_it(tmp_path):
    for name in ("s.shp", "s.dbf", "s.json", "tiles/a.tif"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("x")
    sources = [str(tmp_path / "s.shp"), str(tmp_path / "tiles")]
    before = list(map(stamp_of, sources))
    for name in ("s.qml", "s.json", "tiles/a.tif.aux.xml"):
        (tmp_path / name).write_text("longer")
    assert list(map(stamp_of, sources)) == before
    for name in ("s.dbf", "tiles/b.tif"):
        (tmp_path / name).write_text("longer")
    assert all(stamp_of(source) != old for source, old in zip(sources, before))
