"""The values worked out for the specification, and the distributions that were asked for."""

import tracemalloc

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from gridrisk.core.hazards import calibration, failures, shaking, wind
from gridrisk.core.hazards.elements import Elements, Role
from gridrisk.core.hazards.fragility import Lognormal, Weibull, in_series
from gridrisk.core.hazards.ground import Conversion, Ground
from gridrisk.core.hazards.settings import Weather
from gridrisk.core.hazards.statistics import Repetitions
from gridrisk.core.hazards.zones import Zone
from gridrisk.core.progress import SILENT


def on_lines(xy, line=None, weight=1.0, bus=-1):
    line = np.arange(len(xy)) if line is None else line
    xy = np.array(xy, dtype=float)
    return Elements.at(Role.LINE, row=line, asset_class="line", xy=xy, weight=weight, bus=bus)


def test_curves():
    assert in_series(np.array([0.1, 0.2, 0.05])) == approx(0.316)
    assert Weibull(0.6, 3)(0.3) == approx(0.117503, abs=1e-6)
    through = Weibull.through(0.25, 0.05, 0.6, 0.5)
    assert (through.shape, through.scale) == approx((2.97404, 0.678692), abs=1e-5)
    x = np.linspace(0, 2, 9)
    assert Lognormal(0.5, 0.6)(x) == approx(stats.lognorm.cdf(x, 0.6, scale=0.5))


@pytest.mark.parametrize("points", [1, 10, 77])
def test_a_line_fails_alike_at_any_spacing(points):
    line = on_lines(np.zeros((points, 2)), np.zeros(points, dtype=int), 10 / points)
    chance = line.chance({"line": Weibull(1000, 2)}, np.arange(points), np.full(points, 40.0))
    assert line.per_asset(Role.LINE, chance, 1) == approx([0.0158727], abs=1e-7)


@pytest.mark.parametrize(("shape", "scale"), [(2, 257.452), (3, 130.496)])
def test_calibration(shape, scale):
    loads = np.outer(np.array([20.0, 30, 40]) ** shape, np.full(10, 10))
    assert calibration.scale_for(loads, np.ones(3), 4, shape) == approx(scale, abs=1e-3)


def test_gumbel_attenuation_conversion_and_poisson_limits():
    assert wind.gumbel(30, 40) == approx((28.96331, 2.82851), abs=1e-5)
    assert Ground().intensity(8, np.array([0, 20, 50]), 10) == approx(
        [8, 6.91934, 5.77073], abs=1e-5
    )
    assert Ground().acceleration_g(7) == approx(0.23684, abs=1e-5)
    assert Ground(conversion=Conversion.MURPHY_OBRIEN).acceleration_g(7) == approx(
        0.10194, abs=1e-5
    )
    found = Repetitions(1, yearly=True).frequency(np.array([10.0, 200, 1000]))
    assert found.low == approx([4.795, 173.24, 938.97], abs=0.005)
    assert found.high == approx([18.390, 229.72, 1063.95], abs=0.005)
    found = Repetitions(100_000, yearly=True).frequency(np.array([9.0, 10]))
    assert (found.value[1], found.few.tolist()) == (1e-4, [True, False])
    found = Repetitions(50, yearly=False).frequency(np.array([7.0]))
    assert (*found.low, *found.high) == approx(tuple(stats.binomtest(7, 50).proportion_ci()))


@pytest.mark.parametrize(("rho", "variance", "none"), [(0.25, 5.2, 0.358911), (0, 1.6, 0.107374)])
def test_ten_like_parts(rho, variance, none):
    draws, parts = 200_000, on_lines(np.zeros((10, 2)), bus=0)
    found = failures.draw(failures.fixed(np.full(10, 0.2), draws, SILENT), parts, rho, 1)
    counts = np.bincount(found.event, minlength=draws)
    assert (counts.mean(), counts.var()) == approx((2, variance), rel=0.015)
    assert 1 - len(found) / draws == approx(none, abs=0.004)


@pytest.mark.parametrize("most", [0.002, 0.3, 0.9])
def test_picking_some_elements_first_changes_no_chance(most):
    chance, draws = most * np.linspace(0, 1, 20), 100_000
    found = failures.draw(failures.fixed(chance, draws, SILENT), on_lines(np.zeros((20, 2))), 0, 3)
    counts = np.bincount(found.element, minlength=20)
    assert (np.abs(counts - draws * chance) <= 4 * np.sqrt(draws * chance * (1 - chance))).all()


@pytest.mark.parametrize(("scatter", "median"), [(0, 0.367), (0.5, 0.358), (1.0, 0.330)])
def test_yearly_maxima_follow_the_gumbel_distribution_at_every_place(scatter, median):
    xy, years = np.array([(0, 0), (0, 150e3), (90e3, -120e3)]), 60_000
    location, scale = wind.gumbel(np.array([30.0, 25, 35]), np.array([40.0, 38, 41]))
    storms = wind.Storms(xy, location, scale, Weather(scatter=scatter), 1)
    gusts = np.vstack(list(storms.gusts(years, 0, SILENT)))[:, storms.group]
    maxima = gusts.reshape(years, 30, 3).max(axis=1)
    assert np.quantile(maxima, [0.5, 0.98], axis=0) == approx(
        np.array([[30, 25, 35], [40, 38, 41]]), abs=0.4
    )
    standard = (maxima - location) / scale
    assert np.median(standard) == approx(median, abs=0.025)
    assert stats.kstest(standard[:, 0], "gumbel_r").statistic < 0.015 + 0.015 * scatter


def test_near_places_share_their_storms_more_than_far_ones():
    xy = np.array([(0, 0), (0, 15e3), (0, 400e3)])
    storms = wind.Storms(xy, np.full(3, 30.0), np.full(3, 3.0), Weather(), 1)
    near, far = np.corrcoef(next(storms.gusts(100, 0, SILENT))[:, storms.group].T)[0, 1:]
    assert 1 > near > 0.95 > far


@pytest.mark.parametrize(("shape", "target"), [(2, 4), (3, 400), (15, 40)])
def test_the_sampled_calibration_meets_the_target_on_all_storms(shape, target):
    rng = np.random.default_rng(0)
    lines = on_lines(
        rng.uniform(0, 1e5, (2000, 2)), np.arange(2000) // 2, rng.uniform(0.1, 1, 2000)
    )
    storms = wind.Storms(lines.xy, rng.uniform(25, 30, 2000), np.full(2000, 3.0), Weather(), 1)
    scale, expected = calibration.calibrate(storms, lines, 100, target, shape, SILENT), 0
    for gusts in storms.gusts(100, len(lines), SILENT):
        loads = lines.weight * (gusts[:, storms.group] / scale) ** shape
        expected += np.sum(1 - np.exp(-loads.reshape(-1, 1000, 2).sum(axis=2)))
    assert expected / 100 == approx(target, rel=0.01)


def test_a_zones_intensities_and_epicentres():
    triangle = np.array([(0, 0, 9, 0), (9, 0, 0, 3), (0, 3, 0, 0)], dtype=float)
    zone, rng = Zone(triangle, 1, 0.5, 6, 9, 10), np.random.default_rng(0)
    slope = 0.5 * np.log(10)
    assert (
        stats.kstest(
            zone.intensities(20_000, rng), stats.truncexpon(3 * slope, 6, 1 / slope).cdf
        ).pvalue
        > 0.01
    )
    xy = zone.epicentres(20_000, rng)
    assert (xy @ (1 / 9, 1 / 3) <= 1).all()
    assert xy.mean(axis=0) == approx([3, 1], rel=0.02)


@pytest.mark.parametrize("hazard", ["storm", "earthquake"])
def test_memory_does_not_grow_with_harmless_years(hazard):
    lines = on_lines(np.random.default_rng(0).uniform(0, 5e4, (1000, 2)))

    def peak(years):
        tracemalloc.start()
        if hazard == "storm":
            storms = wind.Storms(lines.xy, np.full(1000, 29.0), np.full(1000, 3.0), Weather(), 1)
            curves = {
                "line": Weibull(calibration.calibrate(storms, lines, years, 0.01, 2, SILENT), 2)
            }
            events = wind.catalogue(storms, lines, curves, years, SILENT)
        else:
            zone = Zone(np.array([(0, 0, 0, 50), (50, 50, 50, 0.0)]), 30, 0.5, 6, 7, 10)
            shaken = shaking.ShakenElements(
                elements=lines,
                km=lines.xy / 1000,
                increment=np.zeros(1000),
                trips_at=np.full(1000, np.nan),
            )
            events = shaking.catalogue(
                [zone],
                Ground(),
                shaken,
                {"line": Weibull(20, 3)},
                years,
                1,
                SILENT,
            )
        assert 0 < len(failures.draw(events, lines, 0, 1)) < years
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    few = peak(1000)
    assert peak(10_000) < 1.3 * few
