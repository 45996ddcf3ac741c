"""As on Windows before numpy 2, where an integer has 32 bits unless more are asked for."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest

from gridrisk.core.geometry.footprints import Footprints
from gridrisk.core.grid.cases import Areas
from gridrisk.core.grid.network import Network
from gridrisk.core.sampling.raster import Quantity, Raster, RasterGrid
from gridrisk.core.sampling.sampler import Placed, sample

MAKERS = ("arange", "array", "asarray", "cumsum", "full", "prod", "sum", "where")


def narrowed(function):
    def call(*arguments, **named):
        result = function(*arguments, **named)
        # Positions, as from `nonzero` or `argsort`, have 64 bits on Windows too, and keep them.
        stays_wide = any(
            own is np.int64 or (isinstance(own, np.ndarray) and own.dtype == np.int64)
            for own in (*arguments, *named.values())
        )
        is_default = getattr(result, "dtype", None) == np.int64 and not stays_wide
        return result.astype(np.int32) if is_default else result

    return call


@pytest.fixture(autouse=True)
def windows_numpy(monkeypatch):
    narrow = SimpleNamespace(**{**vars(np), **{n: narrowed(getattr(np, n)) for n in MAKERS}})
    for name, module in list(sys.modules.items()):
        if name.startswith("gridrisk.core.") and hasattr(module, "np"):
            monkeypatch.setattr(module, "np", narrow)
    return narrow


def tall_raster(base):
    """Each cell holds `base` and a millionth of its row."""

    def read(col, row, width, height):
        return np.repeat(base + np.arange(row, row + height)[:, None] / 1e6, width, axis=1)

    return Raster("tall", RasterGrid(2000, 250_000, (0, 1, 0, 0, 0, 1)), read)


@pytest.mark.parametrize("reach_m", [0.0, 1.0])
@pytest.mark.parametrize("levels", [False, True])
def test_many_stations_on_a_raster_of_many_rows(levels, reach_m):
    """12,000 × 250,000 is beyond 2³¹."""
    xy = np.random.default_rng(0).integers((5, 249_500), (500, 249_990), (12_000, 2)) + 0.5
    stations = Footprints.from_points(xy).widened(reach_m)
    if levels:
        terrain = Placed(tall_raster(100), stations)
        (found,) = sample([(Placed(tall_raster(101.5), stations), Quantity.HEIGHT)], terrain)
    else:
        (found,) = sample([(Placed(tall_raster(0), stations), Quantity.DEPTH)])
    assert found.covered.all()
    expected = 1.5 if levels else np.floor(xy[:, 1] + reach_m) / 1e6
    assert found.maximum == pytest.approx(expected)


def test_a_grid_of_many_feeders(windows_numpy):
    """50,000 feeders of one segment each, and a dead segment beside each of them."""
    count = 50_000
    feeders = np.arange(count)
    no = np.zeros(count, dtype=bool)
    network = Network(
        source=np.r_[no, no],
        ends=np.column_stack([feeders, count + feeders]),
        protective=no,
        open=~no,
        head=no,
        hours=np.ones(count),
    )
    feeder = windows_numpy.full(2 * count, -1)
    feeder[:count] = feeders
    areas = Areas.of_feeders(SimpleNamespace(network=network, feeder=feeder, supplied=feeder >= 0))
    assert areas.area.tolist() == np.repeat(feeders, 2).tolist()
    assert areas.segment.tolist() == network.ends.ravel().tolist()
    assert areas.member(feeder[:count], feeders).tolist() == (2 * feeders).tolist()
