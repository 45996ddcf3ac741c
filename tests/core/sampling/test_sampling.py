import weakref
from collections import Counter
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
import shapely

from gridrisk.core.errors import CancelledError
from gridrisk.core.geometry.footprints import Footprints
from gridrisk.core.progress import Progress, in_threads
from gridrisk.core.remarks import Remarks
from gridrisk.core.sampling import batches, tiles
from gridrisk.core.sampling import sampler as sampling
from gridrisk.core.sampling.raster import Quantity, Raster, RasterGrid, warn_of_coarse_heights
from gridrisk.core.sampling.sampler import Placed
from gridrisk.core.sampling.sampler import sample as sample_all


def array_raster(cells, cell=1.0, origin=(0, 0), name="r"):
    grid = RasterGrid(cells.shape[1], cells.shape[0], (origin[0], cell, 0, origin[1], 0, cell))
    return Raster(name, grid, lambda col, row, w, h: cells[row : row + h, col : col + w])


def sample(placed, quantity, terrain=None):
    return sample_all([(placed, quantity)], terrain)[0]


def circles(xy, radius):
    return Footprints.from_parts([[[centre]] for centre in xy], radius)


def test_a_huge_raster_is_read_only_where_stations_are():
    windows = []

    def read(col, row, width, height):
        windows.append(width * height)
        return np.add.outer(np.arange(row, row + height), np.arange(col, col + width)) / 1e6

    xy = np.random.default_rng(0).integers(10, 999_990, (300, 2)) + 0.5
    raster = Raster("huge", RasterGrid(10**6, 10**6, (0, 1, 0, 0, 0, 1)), read)
    found = sample(Placed(raster, circles(xy, 1.0)), Quantity.DEPTH)
    assert found.maximum == pytest.approx((np.floor(xy).sum(axis=1) + 2) / 1e6)
    assert sum(windows) < 1.1 * 256**2 * len(xy)


def test_batches_and_tiles_do_not_change_the_result():
    rng = np.random.default_rng(1)
    cells, xy = rng.random((1300, 1300)), rng.integers(2, 1298, (4000, 2))
    found = sample(Placed(array_raster(cells), circles(xy, 1.0)), Quantity.DEPTH)
    assert found.maximum.tolist() == [cells[y - 1 : y + 1, x - 1 : x + 1].max() for x, y in xy]


def test_level_over_terrain_invents_no_depth_on_a_slope():
    ground = np.add.outer(np.zeros(20), 300 + 0.2 * np.arange(20))
    stations = circles([(10.2, 10.7)], 3.0)
    level, terrain = (Placed(array_raster(cells), stations) for cells in (ground + 0.05, ground))
    assert sample(level, Quantity.HEIGHT, terrain).maximum == pytest.approx([0.05])


@pytest.mark.parametrize(("level_cell", "terrain_cell"), [(4, 1.5), (1.5, 4), (3, 3)])
def test_level_and_terrain_on_different_grids_meet_cell_by_cell(level_cell, terrain_cell):
    rng = np.random.default_rng(2)
    xy = rng.uniform(8, 20, (25, 2))
    stations = circles(xy, 2.0)
    grids = [(rng.random((20, 20)) + 1, level_cell, 0.0), (rng.random((20, 20)), terrain_cell, 0.7)]
    level, terrain = (Placed(array_raster(v, c, (o, o)), stations) for v, c, o in grids)

    def under(centre, values, cell, origin):
        row, col = np.indices(values.shape).reshape(2, -1) * cell + origin
        boxes = shapely.box(col, row, col + cell, row + cell)
        near = shapely.distance(shapely.Point(centre), boxes) < 2
        return list(zip(boxes[near], values.ravel()[near]))

    expected = [
        max(
            high - low
            for one, high in under(centre, *grids[0])
            for other, low in under(centre, *grids[1])
            if one.intersection(other).area > 0
        )
        for centre in xy
    ]
    assert sample(level, Quantity.HEIGHT, terrain).maximum == pytest.approx(expected)


def test_999_is_a_height_in_the_alps_and_a_marker_in_the_lowland():
    stations = circles([(0.5, 0.5), (1.5, 0.5), (2.5, 0.5)], 0.0)
    level = Placed(array_raster(np.array([[999.0, 999.0, 200.0]]), name="level"), stations)
    terrain = Placed(array_raster(np.array([[998.5, 200.0, 999.0]]), name="dem"), stations)
    found = sample(level, Quantity.HEIGHT, terrain)
    np.testing.assert_equal(found.maximum, [0.5, np.nan, np.nan])
    assert found.no_terrain.tolist() == [False, False, True]
    assert {name: list(values) for name, values in found.markers} == {"level": [999], "dem": [999]}


def test_a_cancel_or_one_failure_stops_all_threads():
    def endless(progress):
        while True:
            progress(0.5)

    with pytest.raises(CancelledError):
        in_threads([endless] * 3, Progress(cancelled=lambda: True))
    with pytest.raises(ZeroDivisionError):
        in_threads([lambda progress: 1 / 0, endless], Progress())


@pytest.mark.parametrize("block", [(256, 256), (1500, 1), (512, 512)])
def test_each_block_is_read_once_and_the_water_nearby_is_what_a_plain_search_finds(block):
    rng, windows = np.random.default_rng(3), []
    cells = np.where(rng.random((1100, 1500)) < 0.004, rng.random((1100, 1500)), -1)

    def read(col, row, width, height):
        windows.append((col, row))
        assert (col % block[0], row % block[1]) == (0, 0)
        return cells[row : row + height, col : col + width]

    xy = rng.uniform(0, (1500, 1100), (6000, 2))
    raster = Raster(
        "r", RasterGrid(1500, 1100, (0, 1, 0, 0, 0, 1), block), read, nodata=((-1, -1),)
    )
    found = sample(Placed(raster, circles(xy, 1.0)), Quantity.DEPTH)
    assert len(windows) == len(set(windows))
    row, col = np.nonzero(cells > 0)
    for i in np.flatnonzero(np.isnan(found.maximum))[:1500]:
        gap = np.hypot(*(np.abs(np.array([col, row]) + 0.5 - xy[i, :, None]) - 0.5).clip(0))
        np.testing.assert_equal(found.nearby[i], max(cells[row, col][gap < 6], default=np.nan))


@pytest.mark.parametrize("kept_tiles", [3, 7, 1000])
@pytest.mark.parametrize("block", [(256, 256), (1300, 1), (300, 270)])
def test_threads_that_share_rasters_and_their_room_agree_with_a_plain_search(
    monkeypatch, block, kept_tiles
):
    monkeypatch.setattr("os.cpu_count", lambda: 4)
    monkeypatch.setattr(batches, "_BATCH_CELLS", 5000)
    monkeypatch.setattr(tiles, "_KEPT_CELLS", kept_tiles * 300**2)
    rng, windows = np.random.default_rng(kept_tiles), []
    depths = np.ma.masked_array(rng.random((3, 900, 1300)), rng.random((3, 900, 1300)) > 0.004)

    def read(n, col, row, width, height):
        windows.append((n, col, row))
        window = depths[n, row : row + height, col : col + width]
        return window.filled(-1) if n else window

    xy, radius = rng.uniform(0, (1300, 900), (600, 2)), rng.choice([0.001, 2.0, 3.0], 600)
    radius[300] = 280
    stations, grid = circles(xy, radius), RasterGrid(1300, 900, (0, 1, 0, 0, 0, 1), block)
    rasters = [Raster("r", grid, partial(read, n), nodata=((-1, -1),)) for n in range(3)]
    samples = sample_all([(Placed(raster, stations), Quantity.DEPTH) for raster in rasters])
    assert kept_tiles < 1000 or set(Counter(windows).values()) == {1}
    for depth, found in zip(depths, samples):
        row, col = np.nonzero(~depth.mask)
        offset = np.abs(np.array([col, row]) + 0.5 - xy[..., None])
        gap = np.linalg.norm((offset - 0.5).clip(0), axis=1) - radius[:, None]
        under, near = (
            np.fmax.reduce(np.where(gap < reach, depth.data[row, col], np.nan), axis=1)
            for reach in (0, 5)
        )
        np.testing.assert_equal(found.maximum, under)
        np.testing.assert_equal(found.nearby, np.where(np.isnan(under), near, np.nan))


def test_a_range_of_no_data_ends_at_the_same_value_under_and_around_a_station():
    cells = np.zeros((20, 20), dtype=np.float32)
    cells[10, 10] = 0.1  # In single precision just above 0.1, so QGIS shows it as data.
    raster = replace(array_raster(cells), nodata=((-np.inf, 0.1),))
    found = sample(Placed(raster, circles([(10.5, 10.5), (13.5, 10.5)], 0.0)), Quantity.DEPTH)
    assert [found.maximum[0], found.nearby[1]] == pytest.approx([0.1, 0.1])


def test_the_cells_of_only_a_few_batches_are_held_at_once(monkeypatch):
    monkeypatch.setattr("os.cpu_count", lambda: 4)
    monkeypatch.setattr(batches, "_BATCH_CELLS", 500)
    covers, held, real = [], [], sampling.Cover.of

    def watched(*arguments):
        covers.append(weakref.ref(cover := real(*arguments)))
        held.append(sum(reference() is not None for reference in covers))
        return cover

    monkeypatch.setattr(sampling.Cover, "of", watched)
    stations = circles(np.random.default_rng(4).uniform(0, 600, (2000, 2)), 2.0)
    sample_all([(Placed(array_raster(np.ones((600, 600))), stations), Quantity.DEPTH)] * 3)
    assert len(held) > 50
    assert max(held) < 12


def test_heights_in_half_precision_bring_a_warning():
    fine = array_raster(np.zeros((1, 1)), name="level")
    warn_of_coarse_heights([fine], remarks := Remarks())
    assert remarks.warnings == []
    warn_of_coarse_heights([fine, replace(fine, name="dem", half_precision=True)], remarks)
    assert (
        f"steps of {100 * float(np.spacing(np.float16(300))):.0f} cm: “dem”." in remarks.warnings[0]
    )
