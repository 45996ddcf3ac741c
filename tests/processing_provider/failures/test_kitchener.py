"""Whether the claims of `predictfailures` come true on Kitchener's water mains.

The models are fitted to the breaks of 1998 to 2009, and held against those of 2010 to 2021.
"""

import csv
import re

import numpy as np
import pytest
from pytest import approx

from support import run

FACTORS = {
    "without length": (["age", "dn"], ["material"]),
    "with length": (["age", "dn", "length_m"], ["material"]),
    "age alone": (["age"], []),
    "material alone": ([], ["material"]),
}


@pytest.fixture(scope="module")
def mains(shared):
    return shared / "kitchener" / "mains.csv"


@pytest.fixture(scope="module")
def known(mains):
    with mains.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    names = ("age", "length_m", "n_later")
    return {name: np.array([float(row[name]) for row in rows]) for name in names}


@pytest.fixture(scope="module", params=FACTORS)
def model(request, mains, tmp_path_factory):
    numeric, categories = FACTORS[request.param]
    path = tmp_path_factory.mktemp("kitchener") / "model.json"
    run(
        "fitfailures",
        INPUT=mains,
        FAILURES_FIELD="n_any",
        NUMERIC_FIELDS=numeric,
        CATEGORY_FIELDS=categories,
        FITTED_MODEL=path,
    )
    return path


@pytest.mark.parametrize("budget_km", [10, 55])
def test_the_claim_comes_true_and_the_list_beats_oldest_first(
    mains, known, model, budget_km, tmp_path
):
    result = run(
        "predictfailures",
        INPUT=mains,
        FITTED_MODEL=model,
        BUDGET_KM=budget_km,
        REPORT=tmp_path / "report.html",
    )
    listed = np.array(result["inspect"]) == 1
    length_m, later = known["length_m"], known["n_later"]
    assert 0.98 < length_m[listed].sum() / (1000 * budget_km) <= 1
    assert length_m[listed].min() >= 1

    came_true = later[listed].sum() / later.sum()
    assert result.outputs["SHARE"] == approx(came_true, rel=1 / 3)
    assert f"hold {round(100 * result.outputs['SHARE'])} % of" in result.report
    low, high = re.search(r"between ([\d.]+) % and ([\d.]+) %", result.report).groups()
    assert float(low) < 100 * came_true < float(high)

    by_age = np.argsort(-known["age"], kind="stable")
    oldest = by_age[np.cumsum(length_m[by_age]) <= 1000 * budget_km]
    assert came_true > later[oldest].sum() / later.sum()
