"""Fitted models as the release wrote them, and as other programs and people write them again.

GridRisk 0.1.0 (commit 6be3913) fitted `failure_model_released.json` to the synthetic mains of the
sample town, with `ALPHA=1`. The CSV file has some of these mains, and what it predicted for them.
"""

import csv
import json

import pytest
from checkout import ROOT
from pytest import approx

from gridrisk.core.failures.model_file import load_failure_model
from support import error_of, run

RELEASED = ROOT / "tests" / "data" / "failure_model_released.json"
MAINS = RELEASED.with_suffix(".csv")
FORMAT_2 = RELEASED.with_name("failure_model_format_2.json")


def as_released(field):
    with MAINS.open(encoding="utf-8", newline="") as file:
        return approx([float(row[field]) for row in csv.DictReader(file)], rel=1e-12)


def test_a_model_of_the_release_predicts_what_the_release_did():
    assert json.loads(RELEASED.read_text())["format_version"] == 1
    today = run("predictfailures", INPUT=MAINS, FITTED_MODEL=RELEASED)
    assert today["score"] == as_released("its_score")
    assert today["prob"] == as_released("its_prob")
    assert "saved by an earlier version" in today.warnings
    later = run("predictfailures", INPUT=MAINS, FITTED_MODEL=RELEASED, YEARS_AHEAD=10)
    assert later["score"] == as_released("its_score_in_10_years")


@pytest.mark.parametrize("saved", [RELEASED, FORMAT_2], ids=["format 1", "format 2"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_model_is_the_same_when_another_program_has_written_it_again(saved, encoding, tmp_path):
    content = json.loads(saved.read_text(), parse_int=float)
    text = json.dumps(content, indent="\t", sort_keys=True).replace("\n", "\r\n")
    (path := tmp_path / "m.json").write_bytes(text.encode(encoding))
    assert load_failure_model(str(path)) == load_failure_model(str(saved))


@pytest.mark.parametrize("of_rate", [False, True])
def test_a_factor_that_was_pasted_twice_is_refused(of_rate, tmp_path):
    content = json.loads(FORMAT_2.read_text())
    (content["rate"] if of_rate else content)["numeric"] *= 2
    (path := tmp_path / "m.json").write_text(json.dumps(content))
    error = error_of("predictfailures", INPUT=MAINS, FITTED_MODEL=path)
    assert "numeric: The entry “age” appears twice." in error
