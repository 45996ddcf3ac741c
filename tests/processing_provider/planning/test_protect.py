from itertools import product

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingContext
from report_parts import euros, table_under
from scipy.optimize import linprog

from gridrisk.core.planning import ProtectionSettings, protect
from gridrisk.processing_provider.outputs.reports.flood_tables import MOST_LISTED
from gridrisk.processing_provider.outputs.styles.planning import plan_views
from grids import Sketch
from support import error_of, layer, point, run

# One scenario of 10 years, and 10 years without interest: the benefit is the loss in that flood.
PLAIN = {"RETURN_PERIODS": "10", "YEARS": 10, "DISCOUNT": 0}
TABLE = [
    "up",
    "raise",
    30,
    "all",
    2000,
    "tight",
    "seal",
    50,
    "all",
    1000,
    "new",
    "replace",
    120,
    "all",
    5000,
]


def curve(depth, threshold=0.3):
    return depth**3 / (depth**3 + threshold**3)


def wet(depths, velocity=0.0):
    heads = [d and d + velocity**2 / 19.62 for d in depths]
    return {
        "depth_1": depths,
        "veloc_1": [velocity] * len(depths),
        "hw_used": [0.3] * len(depths),
        "expo_1": [head and curve(head) for head in heads],
    }


def test_a_plan_worked_by_hand(tmp_path):
    stations = layer(**wet([0.3, 0.6, 0.0, None]))
    common = {"INPUT": stations, "MEASURE_TABLE": TABLE, "COST": 9000, **PLAIN}
    result = run("protect", **common, BUDGET=5999, CURVE="memory:", REPORT=tmp_path / "r.html")
    assert result["measure"] == ["tight", "up", "none", None]
    assert result["benefit"] == [approx(4500), approx(8000 - 4500), 0, None]
    assert (result["p_before"][1], result["p_after"][1]) == approx((0.8 / 9, 0.05))
    assert [result.outputs[n] for n in ("TOTAL_COST", "NPV", "GAP")] == approx([3000, 5000, 0])
    points = [(row["budget"], round(row["benefit"])) for row in result.rows("CURVE")]
    assert points == [(0, 0), (1000, 4500), (3000, 8000), (6000, 11_500)]
    assert "No other plan within the budget is better" in result.report
    assert "One station was not considered" in result.warnings
    assert run("protect", **common, BUDGET=6000)["measure"][:2] == ["tight", "new"]
    assert "No measure within the budget" in run("protect", **common, BUDGET=999).infos


def test_discounting_and_a_seal_that_flowing_water_tops():
    common = {
        "MEASURE_TABLE": TABLE[5:10],
        "COST": 1e5,
        "BUDGET": 1e4,
        "RETURN_PERIODS": "100",
        "YEARS": 50,
    }
    still = run("protect", INPUT=layer(**wet([0.3])), **common)
    assert still["benefit"] == approx([500 * 18.805211])
    assert run("protect", INPUT=layer(**wet([0.3], velocity=2.5)), **common)["measure"] == ["none"]


@pytest.mark.parametrize("seed", range(8))
def test_the_plan_equals_exhaustive_search(seed):
    rng = np.random.default_rng(seed)
    depths = rng.uniform(0.1, 1, 5).tolist()
    costs = rng.uniform(4e3, 3e4, 5).tolist()
    budget = 1000 * (2 + seed)
    result = run(
        "protect",
        INPUT=layer(**wet(depths), repair_eur=costs),
        MEASURE_TABLE=TABLE,
        BUDGET=budget,
        **PLAIN,
    )
    options = [
        [
            (0, curve(d)),
            (2000, curve(max(d - 0.3, 0))),
            (1000, curve(d) * (d > 0.5)),
            (5000, curve(d, 1.2)),
        ]
        for d in depths
    ]
    values = [
        sum(
            (curve(d) - after) * cost - price
            for (price, after), d, cost in zip(plan, depths, costs)
        )
        for plan in product(*options)
        if sum(price for price, _ in plan) <= budget
    ]
    assert result.outputs["NPV"] == approx(max(values))


def test_the_gap_of_a_search_that_gets_no_time_reaches_to_the_plan_with_parts_of_measures():
    """Each station is a type of its own, so that its plinth has its own cost."""
    rng = np.random.default_rng(0)
    cost = rng.integers(100, 900, 200)
    value, budget = cost + rng.uniform(95, 105, 200), 20_001
    types = [f"type {n}" for n in range(200)]
    result = run(
        "protect",
        INPUT=layer(**wet([0.3] * 200), repair_eur=(2 * (cost + value)).tolist(), Typ=types),
        MEASURE_TABLE=[
            cell for own, euros in zip(types, cost) for cell in ("up", "raise", 30, own, str(euros))
        ],
        BUDGET=budget,
        TIME_LIMIT=0,
        **PLAIN,
    )
    best = np.zeros(budget + 1)  # By dynamic programming, since the costs are whole.
    for price, gain in zip(cost, value):
        best[price:] = np.maximum(best[price:], best[:-price] + gain)
    with_parts = -linprog(-value, A_ub=[cost], b_ub=[budget], bounds=(0, 1)).fun
    npv, gap = result.outputs["NPV"], result.outputs["GAP"]
    assert npv + 1 < best[-1] <= npv + gap
    assert gap == approx(with_parts - npv)
    assert f"could be better by at most {np.ceil(gap):.0f}\u00a0€" in result.infos


def test_measures_from_a_spreadsheet_by_station_type(tmp_path):
    path = tmp_path / "Maßnahmen.csv"
    rows = [
        "Maßnahme;Art;Höhe (m);Stationstyp;Kosten",
        "Sockel;anheben;0,5;Turmstation;",
        "Sockel;anheben;0,5;;1.500,00 €",
    ]
    path.write_bytes("\r\n".join([*rows, "Sockel;anheben;0,5;kiosk;700"]).encode("cp1252"))
    stations = layer(**wet([0.4] * 3), Typ=["Kompaktstation", "Turm", "Container"])
    common = {"INPUT": stations, "MEASURES": path, "COST": 9000, "BUDGET": 1e4, **PLAIN}
    result = run("protect", **common)
    assert (result["measure"], result["cost"]) == (["Sockel", "none", "Sockel"], [700, 0, 1500])
    assert "type is unknown" in result["note"][2]
    path.write_text("measure;kind;height_cm;cost\na;raise;0,5;10\n")
    assert "Row 2 of “Maßnahmen” cannot be used. height_cm" in error_of("protect", **common)


def test_without_anything_at_stake():
    assert "Nothing is at stake" in error_of(
        "protect", INPUT=layer(**wet([0.3])), BUDGET=1, **PLAIN
    )


def test_two_flooded_stations_on_one_spur_do_not_add_up():
    sketch = (
        Sketch(S=(0, 0), a=(100, 0), b=(200, 0), c=(300, 0)).line("S-a").line("a-b").line("b-c")
    )
    for name, depth, kw in (("a", 0.3, 100), ("b", 0.3, 20), ("c", 0.0, 1000)):
        sketch.station(
            name, load_kw=kw, **{field: values[0] for field, values in wet([depth]).items()}
        )
    grid = sketch.layers()
    common = {
        "INPUT": grid.pop("STATIONS"),
        "MEASURE_TABLE": TABLE[5:10],
        "OUTAGE_HOURS": 10,
        "VOLL": 1000,
        **PLAIN,
    }
    assert run("protect", **common, BUDGET=2000)["measure"] == ["none"] * 3

    # Each fails half the time. Before: a is dark in 1/2 of the floods, b and c in 3/4.
    both = run("protect", **common, **grid, BUDGET=2000, DRAWS=20_000)
    assert both.outputs["BENEFIT"] == approx(0.5 * 11_200 + 0.5 * 10_200)
    assert both.outputs["CHECKED_BENEFIT"] == approx(0.5 * 1000 + 0.75 * 10_200, rel=0.01)
    assert both.outputs["NPV"] == both.outputs["CHECKED_BENEFIT"] - 2000
    assert "not proven best" in both.infos
    one = run("protect", **common, **grid, BUDGET=1000, DRAWS=20_000)
    assert one["measure"] == ["tight", "none", "none"]
    assert one.outputs["CHECKED_BENEFIT"] == approx(0.5 * 1000 + 0.25 * 10_200, rel=0.03)


def test_the_sample_town_with_the_illustrative_measures(flooded_town):
    assessed = run("assess", **flooded_town)
    stakes = {"RETURN_PERIODS": "30,100,1000", "COST": 60_000, "OUTAGE_HOURS": 72, "VOLL": 4900}
    result = run("protect", INPUT=assessed.layer(), BUDGET=50_000, **stakes)
    assert "illustrative" in result.warnings
    assert 0 < sum(result["cost"]) <= 50_000
    assert result["eur_before"] == approx(
        run("annualloss", INPUT=assessed.layer(), **stakes)["yr_eur"]
    )
    for row in result.rows():
        assert row["newrisk_3"] <= row["risk_3"]
        assert (row["newrisk_1"] + row["newrisk_2"] < row["risk_1"] + row["risk_2"]) == (
            row["measure"] != "none"
        )


def two_on_a_spur():
    sketch = Sketch(S=(0, 0), a=(100, 0), b=(200, 0), c=(300, 0))
    sketch.line("S-a").line("a-b").line("b-c")
    for name, depth, kw in (("a", 0.3, 100), ("b", 0.3, 20), ("c", 0.0, 1000)):
        sketch.station(name, load_kw=kw, **{key: own[0] for key, own in wet([depth]).items()})
    grid = sketch.layers()
    stakes = {"MEASURE_TABLE": TABLE[5:10], "OUTAGE_HOURS": 10, "VOLL": 1000, **PLAIN}
    return {"INPUT": grid.pop("STATIONS"), **grid, **stakes}


def table_of_measures(report):
    """Each row's station, cost, benefit and net value."""
    return [[row[1], *map(euros, row[-3:])] for row in table_under(report, "Measures")[1:]]


def test_chosen_together_the_stations_share_the_benefit(tmp_path):
    """Alone, a saves 500 + 2,550 € and b 2,550 €. Together they save 2,550 € more."""
    result = run("protect", **two_on_a_spur(), BUDGET=2000, CHOICE=1, REPORT=tmp_path / "r.html")
    assert result["benefit"] == approx([3050 + 1275, 2550 + 1275, 0])
    assert [
        result.outputs[name] for name in ("BENEFIT", "CHECKED_BENEFIT", "NPV", "GAP")
    ] == approx([8150, 8150, 6150, None])
    assert table_of_measures(result.report)[-1] == ["Total", 2000, 8150, 6150]
    assert "chosen by what they save together" in result.infos


def test_the_table_of_a_plan_that_is_only_checked_adds_up_to_its_headline(tmp_path):
    result = run("protect", **two_on_a_spur(), BUDGET=2000, REPORT=tmp_path / "r.html")
    *rows, total = table_of_measures(result.report)
    assert [row[0] for row in rows] == ["a", "b", "Difference, since stations fail together"]
    assert np.sum([row[1:] for row in rows], axis=0).tolist() == total[1:]
    assert total[2] == round(result.outputs["CHECKED_BENEFIT"], -1)
    assert total[3] == round(result.outputs["NPV"], -1)


def test_a_table_that_is_cut_adds_up_too(tmp_path):
    count = MOST_LISTED + 8
    given = {"MEASURE_TABLE": TABLE[5:10], "COST": 9001, "REPORT": tmp_path / "r.html", **PLAIN}
    result = run("protect", INPUT=layer(**wet([0.3] * count)), BUDGET=1e7, **given)
    *rows, total = table_of_measures(result.report)
    assert [row[:2] for row in rows[-2:]] == [["8 more stations", 8000], ["Rounding", 0]]
    assert np.sum([row[1:] for row in rows], axis=0).tolist() == total[1:]
    assert total[2] == round(4500.5 * count, -3)


def test_forced_and_excluded_measures_from_fields(tmp_path):
    stations = layer(
        **wet([0.3, 0.3, 0.3, 0.3]),
        Vorgabe=["new", None, None, None],
        excluded_measures=[None, "tight", "alle", None],
    )
    given = {"MEASURE_TABLE": TABLE, "COST": 9000, "REPORT": tmp_path / "r.html", **PLAIN}
    result = run("protect", INPUT=stations, FORCED_FIELD="Vorgabe", BUDGET=8000, **given)
    assert result["measure"] == ["new", "up", "none", "tight"]
    assert result["reason"] == ["forced", "chosen", "excluded", "chosen"]
    assert "The forced measure does not pay for itself." in result["note"][0]
    assert "With the forced and excluded measures, no other plan is better." in result.infos
    assert "The measures that come into question are excluded." in result.report


def test_the_dialog_asks_for_a_cost_before_it_starts(plugin):
    algorithm = plugin.provider.algorithm("protect")

    def check(given=(), **fields):
        parameters = {"INPUT": layer(**wet([0.3]), **fields), "BUDGET": 1, "OUTPUT": "memory:"}
        return algorithm.checkParameterValues({**parameters, **dict(given)}, QgsProcessingContext())

    is_valid, problem = check({"COST": None, "VOLL": None})
    assert not is_valid
    assert "Give the repair cost" in problem
    assert check({"COST": 0})[0]
    assert check(Reparaturkosten=[9000])[0]
    assert check({"COST_FIELD": "Wert"}, Wert=[9000])[0]


@pytest.mark.parametrize(("height_cm", "changes"), [(50, True), (10, False)])
def test_before_and_after_show_the_scenario_that_changes(height_cm, changes, tmp_path):
    """The seal keeps out 0.3 m, but not 0.9 m. The lower one is forced, and does nothing."""
    stations = layer(
        [point(0, 0)],
        **wet([0.3]),
        depth_2=[0.9],
        veloc_2=[0.0],
        expo_2=[27 / 28],
        risk_1=[0.5],
        risk_2=[27 / 28],
        forced_measure=["tight"],
    )
    table = ["tight", "seal", height_cm, "all", 1000]
    given = {"RETURN_PERIODS": "10,100", "COST": 90_000, "BUDGET": 1000, "MEASURE_TABLE": table}
    report = run("protect", INPUT=stations, **given, REPORT=tmp_path / "r.html").report
    assert ("most stations change their class" in report) == changes
    assert ("takes no station to a lower risk class" in report) != changes

    settings = ProtectionSettings(repair_eur=90_000)
    seal = dict(zip(["measure", "kind", "height_cm", "type", "cost"], zip(table)))
    columns = {name: [next(stations.getFeatures())[name]] for name in stations.fields().names()}
    views = plan_views(protect(columns, [10, 100], 1000, settings, measures=seal))
    assert views[2].field == ("newcls_1" if changes else "newcls_2")
