import json
from dataclasses import replace
from functools import reduce
from operator import getitem

import pytest
from checkout import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from gridrisk.core import InputError, ModelError
from gridrisk.core.risk import default_model, load_model, save_model
from gridrisk.core.risk.model_file import DEFAULT_MODEL_PATH, model_text, parse_model
from gridrisk.core.risk.rules import parse_rule
from support import default_data

MATRIX = ("criticality", "experts", 0, "matrix")
TEXT = DEFAULT_MODEL_PATH.read_text(encoding="utf-8")


def changed(*changes):
    data = default_data()
    for *path, key, value in changes:
        reduce(getitem, path, data)[key] = value
    return json.dumps(data)


def problems(text):
    with pytest.raises(ModelError) as caught:
        parse_model(text, "")
    return caught.value.problems


def table(*points):
    curve = {"kind": "table", "name": "Kiosk", "axis": "depth_m", "points": points}
    return ("exposure", "curve", curve)


def test_the_default_is_a_file_as_we_would_save_it():
    assert model_text(default_model()) == TEXT
    assert '          [1, "1/3", "1/5", 3, "1/7"],\n' in TEXT


@pytest.mark.parametrize(
    "change", [table([0.1, 0], [1, 1]), ("exposure", "curve", {"kind": "step"})]
)
def test_save_and_load(tmp_path, change):
    text = changed(change, ("name", "Süd «1»"), (*MATRIX, 0, 3, 2.7), (*MATRIX, 3, 0, 0.37))
    model = parse_model(text, "")
    save_model(model, tmp_path / "m.json")
    assert load_model(tmp_path / "m.json") == model
    assert [path.name for path in tmp_path.iterdir()] == ["m.json"]


def test_a_file_of_format_1_opens_whole():
    """This file stands for those that users have saved: never edit it."""
    path = ROOT / "tests" / "data" / "model_format_1.json"
    saved = json.loads(model_text(load_model(path)))
    assert saved == json.loads(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_notepad(tmp_path, encoding):
    text = TEXT.replace("GridRisk default", "Netz Süd").replace("\n", "\r\n")
    (tmp_path / "m.json").write_bytes(text.encode(encoding))
    assert load_model(tmp_path / "m.json") == replace(default_model(), name="Netz Süd")


def test_a_failed_save_leaves_the_old_file(tmp_path):
    path = tmp_path / "m.json"
    save_model(default_model(), path)
    with pytest.raises(ModelError, match="name"):
        save_model(replace(default_model(), name=""), path)
    assert path.read_text(encoding="utf-8") == TEXT
    with pytest.raises(InputError, match="Cannot write"):
        save_model(default_model(), tmp_path / "absent" / "m.json")


def test_every_problem_is_reported_with_its_place():
    found = problems(
        changed(
            ("exposure", "default_threshold_m", "0,3"),
            ("health", "variables", 1, "terms", 2, "shape", [0.5, 0.4, 0.6, 0.7]),
            ("health", "rules", 2, "IF condition IS god THEN health IS low"),
            ("risk", "weights", "health", 0.5),
            ("risk", "classes", []),
        )
    )
    assert [problem.partition(": ")[0] for problem in found] == [
        "exposure.default_threshold_m",
        "health.variables[ageing].terms[old].shape",
        "health.rules[3]",
        "risk",
        "risk.weights",
    ]
    assert "one of very_good, good, poor, very_poor; found “god”" in found[2]


def test_a_newer_format_is_refused_by_name():
    assert "format version 2" in problems(changed(("format_version", 2), ("new", 1)))[0]


def test_broken_json_and_repeated_keys():
    assert problems(TEXT.replace('"a": 1.0', '"a": 1,5'))[0].startswith("Line 6, column")
    assert "“b” appears twice" in problems(TEXT.replace('"b": 3.0', '"b": 3, "b": 4'))[0]
    assert "exposure.curve.a" in problems(TEXT.replace('"a": 1.0', '"a": NaN'))[0]


@pytest.mark.parametrize(
    "date", ["01.03.2026", "01. Mrz", "1. März", "3-Jan", "Mar-01", "2026-03-01", "1/3/2026", 46082]
)
def test_a_fraction_that_became_a_date(date):
    (problem,) = problems(changed((*MATRIX, 0, 1, date)))
    assert "row 1, column 2 (power against node)" in problem
    assert "is a date: a spreadsheet" in problem


@pytest.mark.parametrize(
    ("cell", "message"),
    [((0, 1, 3), "not the reciprocal"), ((2, 2, 2), "must be 1"), ((0, 1, "1/0"), "1/9 to 9")],
)
def test_faulty_judgements(cell, message):
    assert message in problems(changed((*MATRIX, *cell)))[0]


def test_rounded_reciprocals_are_read_as_meant():
    text = changed((*MATRIX, 0, 1, 0.33), (*MATRIX, 0, 4, "0,14"), (*MATRIX, 3, 4, 0.11))
    assert parse_model(text, "") == default_model()


def test_a_curve_that_falls_names_the_curve_and_the_row():
    (problem,) = problems(changed(table([0, 0], [0.5, 0.6], [1, 0.4])))
    assert "Curve “Kiosk” falls from 0.6 to 0.4 in row 3" in problem


def test_a_label_cannot_mean_two_terms():
    change = ("health", "variables", 0, "terms", 0, "labels", ["GUT"])
    assert "is used twice" in problems(changed(change))[0]


def paths(value, path=()):
    yield path
    if isinstance(value, (dict, list)):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from paths(value[key], (*path, key))


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text() | st.just(10**400),
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=4), inner, max_size=3)
    ),
    max_leaves=6,
)


@settings(max_examples=600)
@given(st.sampled_from(list(paths(default_data()))[1:]), JSON)
def test_any_change_gives_a_model_that_saves_or_our_own_error(path, value):
    try:
        model = parse_model(changed((*path, value)), "")
    except ModelError as error:
        assert error.problems
    else:
        assert parse_model(model_text(model), "") == model


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from(["a IS x", "AND", "OR", "NOT", "(", ")", "IS"]) | st.text(max_size=2))
)
def test_any_words_give_a_rule_or_our_own_error(words):
    try:
        rule = parse_rule(f"IF {' '.join(words)} THEN health IS o", {"a": ["x"]}, ["o"])
    except ModelError as error:
        assert str(error)
    else:
        assert parse_rule(str(rule), {"a": ["x"]}, ["o"]) == rule


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (changed(("health", "rules", ["IF " + "(" * 500])), "nested at most 20"),
        (changed(("health", "rules", ["IF " + "x" * 5000])), "at most 2000 characters"),
        (
            changed(("health", "rules", ["IF __import__('os') THEN health IS low"])),
            "Expected one of",
        ),
        (changed(("health", "rules", [""] * 1001)), "1 to 1000 entries"),
        ("[" * 200_000, "nested too deeply"),
    ],
    ids=["nesting", "length", "code", "count", "json"],
)
def test_limits(text, message):
    assert message in problems(text)[0]


def test_one_stray_byte_does_not_spoil_the_other_umlauts(tmp_path):
    data = TEXT.encode().replace(
        b"GridRisk default", "Süd Köln ".encode() + "Mühle".encode("cp1252")
    )
    (tmp_path / "m.json").write_bytes(data)
    assert load_model(tmp_path / "m.json").name == "Süd Köln Mühle"
