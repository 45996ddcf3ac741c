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


@pytest.mark.parametrize(("count", "dark"), [(2, 0.3**2), (None, 0.3), (0, 0)])
def test_a_source_is_off_once_all_its_transformers_have_failed(event, count, dark):
    sources = layer([point(0, 50)], title="sources", trafo_class=["big"], trafos=[count])
    result = event({**spur().layers(), "SOURCES": sources}, big=0.3, station=1e-12)
    assert result["p_dark"] == [approx(dark, abs=0.01)] * 2


def two_sections(is_open, rating_mva):
    """S and T feed 1 and 2 MW, S through a ring. Only T's transformer is of the class `old`."""
    sketch = Sketch(S=(0, 50), T=(0, 90), a=(1200, 50), c=(600, 0), b=(1200, 90))
    for name in ("S-a", "S-c", "c-a", "T-b"):
        ends = dict(zip(("from_node", "to_node"), name.split("-")))
        sketch.line(name, **ends, length_km=0.01, std_type="NA2XS2Y 3x1x185", voltage_kv=20)
    for name, peak_kw in {"a": 1000, "b": 2000, "c": 0}.items():
        sketch.station(name, peak_kw=peak_kw, peak_kvar=0)
    sources = {"name": ["S", "T"], "trafo_class": [None, "old"], "rating_mva": [rating_mva] * 2}
    coupler = {"from_node": ["S"], "to_node": ["T"], "open": [is_open]}
    return {
        **sketch.layers(),
        "SOURCES": layer([point(0, 50), point(0, 90)], title="sources", **sources),
        "SWITCHES": layer([point(0, 70)], title="switches", **coupler),
        "BAY_SWITCHES": 1,
    }


@pytest.mark.parametrize(
    ("is_open", "rating_mva", "choice", "dark", "warns"),
    [
        (0, 3.1, {"CASCADE": 1}, [0, 0, 0], False),
        (0, 2.6, {"CASCADE": 1}, [0, 0, 0], True),
        (0, 2.4, {"CASCADE": 1}, [1, 1, 1], False),
        (0, 2.4, {"LIMITS": 1}, [0, 0, 0], True),
        (0, 2.4, {}, [0, 0, 0], True),
        (1, 3.1, {"LIMITS": 1}, [0, 0, 0], False),
        (1, 2.9, {"LIMITS": 1}, [0, 1, 0], False),
        (1, 2.9, {"CASCADE": 1}, [0, 1, 0], False),
        (1, 2.9, {}, [0, 0, 0], True),
    ],
)
def test_the_transformer_that_is_left_must_carry_all(
    event, is_open, rating_mva, choice, dark, warns
):
    """3 MW are 115 % of 2.6 MVA, and 125 % of 2.4."""
    result = event({**two_sections(is_open, rating_mva), **choice}, old=1)
    assert result["p_dark"] == dark
    assert ("beyond a limit of voltage or loading" in result.warnings) == warns


@pytest.mark.parametrize("limits", [0, 1])
def test_a_line_that_a_lost_plant_overloads_is_reported(event, limits):
    """3 MW less 2 are 29 A at 20 kV, and 3 MW alone 87 A."""
    sketch = spur(
        a={"peak_kw": 3000, "peak_kvar": 0}, b={"peak_kw": 0, "gen_kw": 2000, "trafo_class": "old"}
    )
    for name in ("S-a", "a-b"):
        sketch.line(name, r_ohm_km=0.2, x_ohm_km=0.1, voltage_kv=20, max_i_a=60)
    result = event({**sketch.layers(), "LIMITS": limits}, old=1)
    assert result["p_dark"] == [0, 1]
    assert "In 100 of 100 damaging events" in result.warnings
    assert "the loading of “S-a”" in result.warnings
