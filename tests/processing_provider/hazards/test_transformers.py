"""Transformers as a class of their own, against closed forms on a spur: S ---- a ---- b."""

import math

import pytest
from pytest import approx

from grids import Sketch
from support import X0, Y0, box, layer, point, raster, run

DRAWS = 40_000


def within(chance, size=DRAWS):
    return approx(chance, abs=4 * math.sqrt(chance / size) + 1e-12)


def level(**chances):
    return [cell for name, chance in chances.items() for cell in (name, "table", 1e-6, chance)]


def spur(a=None, b=None):
    sketch = Sketch(S=(0, 50), a=(1200, 50), b=(2400, 50)).line("S-a").line("a-b")
    return sketch.station("a", customers=3, **a or {}).station("b", customers=20, **b or {})


@pytest.fixture
def event(tmp_path):
    hazard = raster(tmp_path / "a.tif", [[3, 7]], transform=(X0 - 200, 2000, 0, Y0 + 200, 0, -300))
    return lambda layers, **chances: run(
        "footprint", **layers, HAZARD=hazard, FRAGILITY_TABLE=level(**chances), DRAWS=DRAWS
    )


def test_a_failed_transformer_lets_the_medium_voltage_pass(event):
    layers = spur(a={"trafo_class": "old"}, b={"trafo_class": "new"}).layers()
    result = event(layers, old=0.3, new=0.1, station=0.2)
    assert result["p_trafo"] == approx([0.3, 0.1])
    assert result["p_fail"] == approx([1 - 0.7 * 0.8, 1 - 0.9 * 0.8])
    assert result["p_cut"] == [0, within(0.9 * 0.8 * 0.2)]


def test_the_general_class_takes_the_source_too(event):
    result = event(spur().layers(), transformer=0.25)
    assert result["p_fail"] == result["p_trafo"] == approx([0.25, 0.25])
    assert result["p_cut"] == [within(0.75 * 0.25)] * 2


@pytest.mark.parametrize("is_open", [0, 1])
def test_coupled_sources_stand_in_for_each_other(event, is_open):
    sources = layer(
        [point(0, 50), point(0, 90)], title="sources", name=["S", "T"], trafo_class=["big"] * 2
    )
    coupler = layer(
        [point(0, 70)], title="switches", from_node=["S"], to_node=["T"], open=[is_open]
    )
    sketch = spur().line("S-a", from_node="S", to_node="a").line("a-b", from_node="a", to_node="b")
    result = event({**sketch.layers(), "SOURCES": sources, "SWITCHES": coupler}, big=0.3)
    assert result["p_dark"] == [within(0.3**2)] * 2


def test_a_class_that_the_user_calls_transformer_keeps_its_meaning(event):
    result = event(spur(a={"fragility": "transformer"}).layers(), transformer=0.25)
    assert result["p_fail"] == approx([0.25, 0])
    assert result["p_cut"] == [0, within(0.25)]
    assert "p_trafo" not in result.layer().fields().names()
    assert "applies only to those assets" in result.infos


def test_transformers_in_earthquakes():
    zones = layer([box(0, 9000, 100, 9100)], title="zones", rate=[0.5], b=[0.5], i_max=[7.0])
    layers = spur(a={"Trafoklasse": "old"}).layers()
    years = 80_000
    result = run("earthquake", **layers, ZONES=zones, FRAGILITY_TABLE=level(old=0.3), YEARS=years)
    assert result["trafo_freq"] == result["dark_freq"] == [within(0.5 * 0.3, years), 0]
