"""The shipped measures in a German dialog."""

import pytest

from gridrisk.core.planning.plan_fields import ILLUSTRATIVE
from gridrisk.processing_provider.algorithms.planning.protect import ProtectAlgorithm
from support import layer, run

SEAL, RAISE = "bis 60 cm abdichten", "um 100 cm höher setzen"
# One scenario of 10 years, and 10 years without interest: the benefit is the loss in that flood.
GIVEN = {"RETURN_PERIODS": "10", "YEARS": 10, "DISCOUNT": 0, "COST": 60_000, "BUDGET": 1e6}

pytestmark = pytest.mark.usefixtures("german")


def offered():
    algorithm = ProtectAlgorithm().create()  # It owns its parameters.
    return algorithm.parameterDefinition("MEASURE_TABLE").defaultValue()


def plan(table, **more):
    """The seal holds 0.5 m of water, but not 0.9 m, and a tower cannot be raised."""
    depths = [0.5, 0.9, 0.9, 0.9]
    stations = layer(
        depth_1=depths,
        veloc_1=[0.0] * 4,
        hw_used=[0.3] * 4,
        expo_1=[depth**3 / (depth**3 + 0.3**3) for depth in depths],
        station_type=["compact", "compact", "walk_in", "tower"],
        **more,
    )
    return run("protect", INPUT=stations, MEASURE_TABLE=table, **GIVEN)


def with_a_cheaper_seal():
    return ["5000" if cell == "6000" else cell for cell in offered()]


def test_the_dialog_offers_words():
    assert offered()[30:35] == [SEAL, "abdichten", "60", "alle", "6000"]
    assert [cell for cell in offered() if "_" in cell] == []


def test_left_as_they_are_they_keep_the_names_that_scripts_use():
    in_english = [str(cell) for row in ILLUSTRATIVE for cell in row]
    for table in (offered(), in_english):
        result = plan(table)
        assert result["measure"] == ["seal_60", "raise_100", "raise_100", "none"]
        assert "nur Beispiele" in result.warnings


def test_edited_they_are_still_understood():
    result = plan(with_a_cheaper_seal())
    assert result["measure"] == [SEAL, RAISE, RAISE, "none"]
    assert result["cost"][:3] == [5000, 22_000, 45_000]


@pytest.mark.parametrize("name", ["raise_100", RAISE])
def test_name_and_title_both_force_a_measure(name):
    forced = [name, "", "", ""]
    assert plan(offered(), forced_measure=forced)["measure"][0] == "raise_100"
    assert plan(with_a_cheaper_seal(), forced_measure=forced)["measure"][0] == RAISE
