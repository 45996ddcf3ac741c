import csv
from itertools import combinations, permutations

import numpy as np
import pytest
from scipy import stats
from scipy.sparse import csr_matrix

from gridrisk.core.optional import require
from gridrisk.core.stats.global_moran import global_moran, moran_plot
from gridrisk.core.stats.labelling import development
from gridrisk.core.stats.local import local_moran
from gridrisk.core.stats.neighbours import nearest, within
from gridrisk.core.stats.settings import Correction
from gridrisk.core.stats.significance import corrected, permutations_needed
from gridrisk.core.stats.weights import SpatialWeights


def random_case(count, k, seed=0):
    rng = np.random.default_rng(seed)
    return stats.zscore(rng.exponential(size=count)), SpatialWeights(
        nearest(rng.random((count, 2)), k).links
    )


def test_columbus_gives_spdeps_published_values(shared):
    with (shared / "lisa" / "spdep_oldcol.csv").open() as file:
        rows = list(csv.DictReader(file))
    links = np.zeros((len(rows), len(rows)))
    for i, row in enumerate(rows):
        links[i, [int(j) - 1 for j in row["neighbours"].split()]] = 1
    crime = stats.zscore([float(row["CRIME"]) for row in rows])
    found = global_moran(crime, SpatialWeights(csr_matrix(links)), 999, seed=1)
    assert (found.value, found.variance) == pytest.approx((0.510951264, 0.008908762), abs=1e-9)
    assert found.p_permuted == 2 / 1000


def test_global_moments_and_p_are_those_of_all_arrangements():
    _, weights = random_case(7, 2)
    z = stats.zscore([0, 0, 0, 0, 1, 1, 3])
    every = np.array(list(permutations(z)))
    every = np.mean(every * (weights.links @ every.T).T / 2, axis=1).round(10)
    found = global_moran(z, weights, 39_999, seed=1)
    assert (found.value, found.expected, found.variance) == pytest.approx(
        (every[0], every.mean(), every.var())
    )
    exact = 2 * min(np.mean(every <= every[0]), np.mean(every >= every[0]))
    assert found.p_permuted == pytest.approx(min(exact, 1), abs=0.02)


def test_conditional_p_has_the_moments_of_all_choices_of_neighbours():
    z, weights = random_case(11, 3)
    found = local_moran(z, weights)
    for i in range(11):
        means = np.mean(list(combinations(np.delete(z, i), 3)), axis=1)
        score = (z[weights.links[i].indices].mean() - means.mean()) / means.std()
        assert found.p_conditional[i] == pytest.approx(2 * stats.norm.sf(abs(score)))


def test_influential_points_are_those_whose_removal_moves_the_line():
    z, weights = random_case(60, 4)
    plot = moran_plot(z, weights)
    fitted = np.polyval(np.polyfit(z, plot.lag, 1), z)
    without = [
        np.polyval(np.polyfit(np.delete(z, i), np.delete(plot.lag, i), 1), z) for i in range(60)
    ]
    cook = np.sum((without - fitted) ** 2, axis=1) / (2 * np.sum((plot.lag - fitted) ** 2) / 58)
    assert plot.influential.any()
    assert plot.influential.tolist() == (cook > 4 / 60).tolist()


def test_neighbours_are_libpysals_where_nothing_is_tied():
    xy, theirs = np.random.default_rng(1).random((300, 2)) * 1000, require("libpysal.weights")
    assert (nearest(xy, 6).links != theirs.KNN(xy, 6).sparse).nnz == 0
    assert (
        within(xy, 90).links != theirs.DistanceBand(xy, 90, silence_warnings=True).sparse
    ).nnz == 0
    assert not nearest(xy, 6).tied.any()


@pytest.mark.parametrize("k", [1, 2, 5, 30, 119])
def test_with_ties_and_piles_no_nearer_point_is_passed_over(k):
    xy = np.random.default_rng(k).integers(0, 5, (120, 2)).astype(float)
    xy = xy[np.lexsort(xy.T)]
    found, gaps = nearest(xy, k), np.linalg.norm(xy[:, None] - xy, axis=2) + np.diag([np.inf] * 120)
    for i, ordered in enumerate(np.sort(gaps, axis=1)):
        assert sorted(gaps[i, found.links[i].indices]) == ordered[:k].tolist()
        assert found.tied[i] == (ordered[k - 1] == ordered[k])


def test_corrections():
    p = np.array([0.04, 0.005, 0.03, 0.5])
    assert corrected(p, Correction.FDR) == pytest.approx([0.16 / 3, 0.02, 0.16 / 3, 0.5])
    assert corrected(p, Correction.BONFERRONI) == pytest.approx([0.16, 0.02, 0.12, 1])
    assert permutations_needed(57, 0.05, Correction.BONFERRONI) == 2279
    assert permutations_needed(57, 0.05, Correction.NONE) == 39


def test_development():
    cases = {
        ("ns", "ns", "HH"): "new",
        ("LL", "ns", "HH"): "new",
        ("HH", "HH", "HH"): "persistent",
        ("HH", "HH", "ns"): "vanishing",
        ("ns", "HL", "ns"): "vanishing",
        ("ns", "ns", "ns"): "none",
        ("", "HH", "HH"): "",
    }
    assert development(np.transpose(list(cases))).tolist() == list(cases.values())


def test_weights_from_a_matrix_are_libpysals_own():
    from libpysal.weights import WSP

    links = within(np.random.default_rng(0).random((60, 2)), 0.3).links
    ours, theirs = SpatialWeights(links).row_standardised, WSP(links).to_W(silence_warnings=True)
    theirs.transform = "r"
    assert ours.neighbors == theirs.neighbors
    assert ours.weights == theirs.weights
    assert (ours.n, ours.s0, ours.s1, ours.s2) == pytest.approx((60, 60, theirs.s1, theirs.s2))
