"""Implausible figures, inputs without effect, and gaps in the inputs of the failure models."""

import json

import numpy as np
import pytest
from checkout import ROOT
from pytest import approx

from grids import line
from support import box, layer, point, run

SAVED = ROOT / "tests" / "data" / "failure_model_format_2.json"


def mains(**fields):
    columns = {
        "code": ["a", "b"],
        "year_laid": [1960, 1990],
        "age": [60, 30],
        "material": ["GG", "GGG 1"],
        "soil": [3, 4],
        "wall_mm": [9.0, 7.0],
        **fields,
    }
    courses = [line((0, 0), (200, 0)), line((0, 50), (100, 50))]
    return layer(courses, **{name: own for name, own in columns.items() if own})


def records(**fields):
    rng = np.random.default_rng(0)
    age = rng.uniform(0, 100, 300)
    failed = (rng.random(300) < age / 150).astype(int).tolist()
    return layer(**{"age": age.tolist(), "n": failed, "length_m": [80.0] * 300, **fields})


def soil_map():
    return layer([box(-9, -9, 300, 90)], title="map", grade=[2])


def clean(name):
    """The parameters of a run that has no slip."""
    if name == "sections":
        return {"INPUT": mains(), "REPAIRS": layer([point(5, 1)], note=["x"]), "YEAR": 2020}
    if name == "fitfailures":
        factors = {"FAILURES_FIELD": "n", "NUMERIC_FIELDS": ["age"]}
        return {"INPUT": records(), **factors, "SAMPLES": 1, "FOLDS": 0}
    if name == "predictfailures":
        return {"INPUT": mains(), "FITTED_MODEL": SAVED, "BUDGET_KM": 0.2}
    return {"INPUT": mains(), "YEAR": 2020}


def warnings(name, **slip):
    found = run(name, **{**clean(name), **slip}).log.warnings
    return [text for text in found if "predicted poorly" not in text]


@pytest.mark.parametrize("name", ["sections", "fitfailures", "predictfailures", "corrosion"])
def test_clean_inputs_get_no_warning(name):
    assert warnings(name) == []


def works(x=0):
    return {"WORKS": layer([box(x, -1, x + 9, 1)]), "WORKS_FIELD": "age", "WORKS_VALUE": "0"}


def soil_table(*rows):
    return {"SOIL_TABLE": [cell for row in rows for cell in row.split(",")]}


# Layers are made only when a test runs.
IMPLAUSIBLE = [
    ("sections", lambda: {"MAX_LENGTH": 0.3}, "Is it in kilometres? Then it should be 300."),
    ("sections", lambda: {"MAX_DISTANCE": 1000}, "Is it in centimetres? Then it should be 10."),
    ("sections", lambda: {"YEAR": 25}, "A calendar year with four digits is needed."),
    ("sections", lambda: {"FACTOR_1": soil_map(), "FACTOR_1_DISTANCE": 0.0015}, "should be 1.5."),
    ("fitfailures", lambda: {"ALPHA": 0.95}, "Is it the confidence level?"),
    ("fitfailures", lambda: {"CUTOFF": 0.05}, "It applies to the score"),
    ("fitfailures", lambda: {"INPUT": records(length_m=[0.08] * 300)}, "should be 80."),
    ("fitfailures", lambda: {"INPUT": records(n=[0, 2005] * 150)}, "the year of a failure?"),
    ("predictfailures", lambda: {"YEARS_AHEAD": 100}, "Years ahead: 100 is unusual."),
    ("predictfailures", lambda: {"BUDGET_KM": 200}, "200 km covers all 0.3 km"),
    ("predictfailures", lambda: {"BUDGET_KM": 0.0002}, "too small for any section"),
    ("predictfailures", lambda: {"BUDGET_KM": None, "BUDGET_COUNT": 5000}, "covers every section"),
    ("predictfailures", lambda: {**works(), "WORKS_DISTANCE": 5000}, "5000 is unusual"),
    ("corrosion", lambda: {"YEAR": 20250}, "Reference year: 20"),
    ("corrosion", lambda: {"PIT_MODEL": 1, "RATE": 80}, "micrometres? Then it should be 0.08."),
    (
        "corrosion",
        lambda: {"INPUT": mains(w=[80, 90]), "PIT_MODEL": 1, "RATE_FIELD": "w"},
        "the field “w”, 2 of 2 values are unusual",
    ),
    ("corrosion", lambda: {"INPUT": mains(wall_mm=[0.009, 0.007])}, "Then it should be 9."),
    ("corrosion", lambda: soil_table("3,6,0.4,9,6,0.1"), "“a”: 9 is unusual"),
]
WITHOUT_EFFECT = [
    ("sections", lambda: {"MODES": "dig = Bagger"}, "“Own failure modes” has no effect"),
    ("sections", lambda: {"KEY_FIELD": "code"}, "only if both layers have an id field"),
    ("sections", lambda: {"REPAIR_KEY_FIELD": "note"}, "only if both layers have an id field"),
    ("sections", lambda: {"KEY_FIELD": "code", "REPAIRS": None}, "only with repairs"),
    ("sections", lambda: {"MATERIAL_FIELD": "material"}, "no field with the failure mode"),
    ("sections", lambda: {"INPUT": mains(year_laid=None)}, "“Reference year” has no effect"),
    ("sections", lambda: {"INPUT": layer([point(5, 1)]), "MAX_LENGTH": 50}, "Only lines are split"),
    (
        "sections",
        lambda: {"KEY_FIELD": "code", "REPAIRS": layer(pipe_id=["a"]), "MAX_DISTANCE": 20},
        "“Greatest distance (m)” has no effect",
    ),
    ("sections", lambda: {"FACTOR_1": soil_map(), "FACTOR_1_FIELD": "grade"}, "reads no field"),
    ("sections", lambda: {"FACTOR_1": soil_map(), "FACTOR_1_ORDER": "1; 2"}, "“Worst class” uses"),
    ("fitfailures", lambda: {"CASES": 1}, "No section has more than one failure"),
    ("fitfailures", lambda: {"ALL_FAILURES_FIELD": "n"}, "no failures beyond those of “n”"),
    ("predictfailures", lambda: {"AGE_FIELD": "age"}, "There are no years ahead"),
    ("predictfailures", lambda: {"WORKS_FIELD": "age"}, "There are no planned works"),
    ("predictfailures", lambda: works(x=900), "They reach no section"),
    ("corrosion", lambda: {"RATE_FIELD": "age"}, "“Linear: rate field” has no effect"),
    ("corrosion", lambda: {"RESISTIVITY_FIELD": "age"}, "resistivity field” has no effect"),
    ("corrosion", lambda: {"PIT_MODEL": 1, "RATE": 0.1, "SOIL_FIELD": "soil"}, "does not use it"),
    ("corrosion", lambda: {"FERROUS": "Guss alt"}, "labels of iron and steel: “Guss alt”"),
    (
        "corrosion",
        lambda: {"INPUT": mains(wall_mm=None), "FAILURES_FIELD": "soil"},
        "Without a wall thickness",
    ),
]
SLIPS = [*IMPLAUSIBLE, *WITHOUT_EFFECT]


@pytest.mark.parametrize(("name", "slip", "text"), SLIPS, ids=[text for *_, text in SLIPS])
def test_a_slip_gets_a_warning(name, slip, text):
    assert text in "\n".join(warnings(name, **slip()))


def test_a_change_to_a_factor_of_the_score_alone_gets_a_warning(tmp_path):
    content = json.loads(SAVED.read_text())
    content["rate"]["numeric"] = []
    (path := tmp_path / "m.json").write_text(json.dumps(content))
    result = run("predictfailures", INPUT=mains(), FITTED_MODEL=path, YEARS_AHEAD=10)
    assert result["delta"] == [0, 0]
    assert "does not use “age”, so changing it moves only the score" in result.warnings


def test_a_row_without_geometry_takes_no_repair_from_the_rest_of_its_asset():
    assets = layer([None, line((0, 0), (200, 0)), None, None, None], pipe_id=list("aabcc"))
    repairs = layer([point(50, 3)] * 3, pipe_id=list("abc"))
    result = run("sections", INPUT=assets, REPAIRS=repairs, PROBLEMS="memory:")
    assert result["n_any"] == [0, 1, 1, 0, 0]
    assert [(row["pipe_id"], row["problem"]) for row in result.rows("PROBLEMS")] == [
        ("c", "ambiguous")
    ]


def test_a_section_that_no_repair_could_find_is_not_taken_for_intact():
    courses = [line((0, 0), (200, 0)), None, line((0, 50), (200, 50))]
    by_place = run("sections", INPUT=layer(courses), REPAIRS=layer([point(50, 3)]))
    assert by_place["n_any"] == [1, None, 0]
    assets = layer(courses, pipe_id=["a", "b", None])
    by_id = run("sections", INPUT=assets, REPAIRS=layer(pipe_id=["a"]))
    assert by_id["n_any"] == [1, 0, None]
    assert "its repairs are unknown" in by_id["note"][2]


def test_an_empty_soil_constant_is_named_if_the_model_needs_it():
    given = {**clean("corrosion"), **soil_table("3,,0.4,0.01,6,0.1", "4,4,0.5,0.02,,0.1")}
    result = run("corrosion", **given)
    assert result["pit_mm"] == [approx(0.01 * 60 + 6 * (1 - np.exp(-6))), None]
    assert result["note"] == [None, "[corrosion] Its soil class has no constant b."]
    assert "no “b” for these classes, so their pipes get no result: “4” (1×)" in result.warnings
    assert "“ph”" not in result.warnings
    rossum = run("corrosion", **given, PIT_MODEL=2, ROSSUM_CONSTANT=3, RESISTIVITY=40)
    assert rossum["note"] == ["[corrosion] Its soil class has no constant ph.", None]


def test_a_pipe_without_a_rate_of_its_own_gets_a_note():
    result = run("corrosion", INPUT=mains(w=[0.1, None]), YEAR=2020, PIT_MODEL=1, RATE_FIELD="w")
    assert result["pit_mm"] == [approx(6), None]
    assert "no value above 0" in result["note"][1]
