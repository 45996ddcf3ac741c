"""The repairs of each mode, counted by hand."""

from grids import line
from support import layer, point, run


def test_every_repair_counts_for_its_own_mode():
    mains = layer([line((0, 0), (100, 0)), line((0, 100), (100, 100))], year_laid=[1970, 1980])
    modes = ["hole", "hole", "hole", "crack", "crack", "joint", "joint", "hole"]
    repairs = layer([point(10 * n + 5, 1 if n < 5 else 99) for n in range(8)], mode=modes)
    result = run("sections", INPUT=mains, REPAIRS=repairs, YEAR=2020)
    counts = [result[f"n_{mode}"] for mode in ("hole", "crack", "joint", "any")]
    assert counts == [[3, 1], [2, 0], [0, 2], [5, 3]]
