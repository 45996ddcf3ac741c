from itertools import combinations, permutations

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.stats import chisquare

from gridrisk.core.optional import require
from gridrisk.core.stats.neighbours import nearest
from gridrisk.core.stats.permutations import Statistic, count_tails, permute, random_draws
from gridrisk.core.stats.weights import SpatialWeights

PLAIN = {
    Statistic.neighbour_sum: lambda own, others: sum(others),
    Statistic.squared_differences: lambda own, others: sum((own - x) ** 2 for x in others),
}


def random_links(rng, count, most):
    matrix = np.zeros((count, count))
    for i in range(count):
        others = np.delete(np.arange(count), i)
        matrix[i, rng.choice(others, rng.integers(1, most + 1), replace=False)] = 1
    return csr_matrix(matrix)


def standardised(values):
    return (values - values.mean()) / values.std()


def enumerated(values, links, plain):
    """The exact tails of every station, in whole numbers, so that ties are certain."""
    shares = []
    for i, own in enumerate(values):
        neighbours = values[links[i].indices]
        every = [plain(own, c) for c in combinations(np.delete(values, i), len(neighbours))]
        observed = plain(own, neighbours)
        shares.append(
            [np.mean(np.less_equal(every, observed)), np.mean(np.greater_equal(every, observed))]
        )
    return np.transpose(shares)


@pytest.mark.parametrize("statistic", PLAIN)
@pytest.mark.parametrize("seed", range(12))
def test_all_possible_draws_give_exactly_the_full_enumeration(statistic, seed):
    rng = np.random.default_rng(seed)
    values, links = np.r_[0, 1, rng.choice([0, 0, 1, 2, 7], 5)], random_links(rng, 7, 1 + seed % 6)
    draws = np.array(list(permutations(range(7), int(links.sum(axis=1).max()) + 1)))
    tails = count_tails(links, statistic(standardised(values)), draws)
    found = np.array([tails.at_most, tails.at_least]) / len(draws)
    np.testing.assert_allclose(found, enumerated(values, links, PLAIN[statistic]), atol=1e-12)


@pytest.mark.parametrize("statistic", PLAIN)
def test_random_draws_approach_the_full_enumeration(statistic):
    rng = np.random.default_rng(1)
    values, links = rng.choice([0, 0, 0, 1, 2, 5], 14), random_links(rng, 14, 4)
    (tails,) = permute(links, [statistic(standardised(values))], 49_999, seed=3)
    exact = np.minimum(1, 2 * enumerated(values, links, PLAIN[statistic]).min(axis=0))
    np.testing.assert_allclose(tails.p, exact, atol=4 / np.sqrt(49_999))


@pytest.mark.parametrize("statistic", PLAIN)
@pytest.mark.parametrize("spread", [3, 40, 10**5])
def test_the_sorted_blocks_count_what_a_plain_loop_counts(statistic, spread):
    rng = np.random.default_rng(spread)
    values = (rng.exponential(spread, 900) * (rng.random(900) < 0.7)).astype(np.int64)
    links, (draws,) = random_links(rng, 900, 2), random_draws(900, 3, 600, rng)
    tails = count_tails(links, statistic(standardised(values)), draws)
    for i, own in enumerate(values):
        k = links[i].nnz
        drawn = np.where(draws[:, :k] == i, draws[:, [k]], draws[:, :k])
        excess = PLAIN[statistic](own, values[drawn.T]) - PLAIN[statistic](
            own, values[links[i].indices]
        )
        assert (tails.at_most[i], tails.at_least[i]) == ((excess <= 0).sum(), (excess >= 0).sum())


@pytest.mark.parametrize("count", [4, 7])
def test_draws_are_distinct_and_every_order_is_equally_likely(count):
    draws = np.vstack(list(random_draws(count, 3, 30_000, np.random.default_rng(0))))
    seen, frequency = np.unique(draws, axis=0, return_counts=True)
    assert list(map(tuple, seen)) == list(permutations(range(count), 3))
    assert chisquare(frequency).pvalue > 0.001


def test_without_ties_p_is_twice_esdas():
    rng, esda = np.random.default_rng(2), require("esda")
    xy = np.sort(rng.random((70, 2)), axis=0)
    z, weights = standardised(rng.normal(size=70) + xy[:, 0]), SpatialWeights(nearest(xy, 5).links)
    sums, differences = permute(weights.links, [make(z) for make in PLAIN], 9999, seed=1)
    options = {"permutations": 9999, "seed": 1, "n_jobs": 1, "keep_simulations": False}
    np.random.seed(1)  # esda's Geary ignores its seed.
    for tails, theirs in (
        (sums, esda.Moran_Local(z, weights.row_standardised, **options)),
        (differences, esda.Geary_Local(weights.row_standardised, **options).fit(z)),
    ):
        error = 2 * np.sqrt(2 * theirs.p_sim * (1 - theirs.p_sim) / 9999)
        assert np.all(np.abs(tails.p - 2 * theirs.p_sim) < 4 * error + 4e-4)
