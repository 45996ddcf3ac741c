"""Public grids as they are published, against a separate graph search on their node ids."""

import csv

import pytest
from pytest import approx

from grids import by_name
from support import run

LAYERS = ("lines", "stations", "sources", "switches")


def study(shared, name):
    path = shared / "grids" / name / "grid.gpkg"
    layers = LAYERS[:3] if name == "france" else LAYERS
    given = {layer.upper(): f"{path}|layername={layer}" for layer in layers}
    return run("reliability", **given, PROBLEMS="memory:")


@pytest.mark.parametrize(
    ("name", "problems"),
    [
        ("mv_oberrhein", [("mismatch", "L165")]),
        ("simbench_rural", []),
        ("simbench_comm", []),
        ("france", []),
    ],
)
def test_reliability_of_public_grids(shared, name, problems):
    with (shared / "grids" / name / "reliability.csv").open(encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    result = study(shared, name)
    for field in ("freq", "out_min"):
        assert by_name(result, field) == approx({r["node"]: float(r[field]) for r in expected})
    found = [(row["problem"], row["feature"]) for row in result.rows("PROBLEMS")]
    # Some French lines end at nodes without a load.
    assert [own for own in found if (name, own[0]) != ("france", "loose_end")] == problems
