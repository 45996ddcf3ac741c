"""Every result of `clusters`, `moran` and `validate`, from the definitions and by enumeration."""

import itertools

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from statsmodels.stats.multitest import multipletests

from support import layer, point, run

# Synthetic stations along a road, with gaps that never leave two neighbours equally far. The values
# are high at first and then low, each time with an outlier, and then mixed.
PLACES = 100 * np.arange(20) + np.arange(20) ** 2 / 10
VALUES = np.array([91, 83, 97, 12, 88, 79, 94, 51, 9, 17, 4, 86, 14, 21, 7, 45, 62, 38, 57, 49.0])
K, PERMUTATIONS, ALPHA = 3, 99_999, 0.2


def stations(count=20, **fields):
    places = [point(x, 0) for x in PLACES[:count]]
    return layer(places, **{name: own[:count].tolist() for name, own in fields.items()})


def neighbours(count=20):
    return np.argsort(np.abs(PLACES[:count, None] - PLACES[:count]), axis=1)[:, 1 : K + 1]


def clusters(**parameters):
    given = {"K": K, "PERMUTATIONS": PERMUTATIONS, "ALPHA": ALPHA, **parameters}
    return run("clusters", INPUT=stations(v=VALUES), FIELDS=["v"], **given)


Z = stats.zscore(VALUES, ddof=1)
AROUND = Z[neighbours()]
# For each station, every set of neighbours that a conditional permutation can give it.
POSSIBLE = np.array([list(itertools.combinations(np.delete(Z, n), K)) for n in range(20)])


def two_sided_p(observed, possible):
    excess = possible - np.asarray(observed)[..., None]
    tails = np.mean(excess >= -1e-9, axis=-1), np.mean(excess <= 1e-9, axis=-1)
    return np.minimum(1, 2 * np.minimum(*tails))


def sampled(p):
    """Within four standard errors of twice a tail's share, and the one draw that is added to it."""
    errors = np.sqrt(p * (2 - p) / PERMUTATIONS)
    return [approx(own, abs=4 * error + 2 / PERMUTATIONS) for own, error in zip(p, errors)]


def squared_differences(around):
    return np.mean((around.T - Z) ** 2, axis=0).T


@pytest.fixture(scope="module")
def uncorrected():
    return clusters(CORRECTION=1)


def test_the_local_statistics(uncorrected):
    assert uncorrected["moran_1"] == approx(Z * AROUND.mean(axis=1))
    assert uncorrected["geary_1"] == approx(squared_differences(AROUND))
    # Ord and Getis (1995), with each station as its own neighbour.
    excess = VALUES + VALUES[neighbours()].sum(axis=1) - (K + 1) * VALUES.mean()
    deviation = VALUES.std() * np.sqrt((20 * (K + 1) - (K + 1) ** 2) / 19)
    assert uncorrected["gi_z_1"] == approx(excess / deviation)


def test_the_p_values_by_permutation(uncorrected):
    of_sums = two_sided_p(AROUND.sum(axis=1), POSSIBLE.sum(axis=2))
    assert uncorrected["moran_p_1"] == sampled(of_sums)
    assert uncorrected["gi_p_1"] == sampled(of_sums)
    of_differences = two_sided_p(squared_differences(AROUND), squared_differences(POSSIBLE))
    assert uncorrected["geary_p_1"] == sampled(of_differences)


def test_the_conditional_analytic_p_has_the_moments_of_all_permutations():
    sums = POSSIBLE.sum(axis=2)
    score = (AROUND.sum(axis=1) - sums.mean(axis=1)) / sums.std(axis=1)
    result = clusters(INFERENCE=1)
    assert result["moran_p_1"] == approx(2 * stats.norm.sf(np.abs(score)))
    assert result["gi_p_1"] == approx(2 * stats.norm.sf(np.abs(result["gi_z_1"])))


@pytest.mark.parametrize(("correction", "method"), [(0, "fdr_bh"), (2, "bonferroni")])
def test_each_statistic_is_corrected_by_itself_and_labelled_by_that(correction, method):
    result = clusters(CORRECTION=correction, INFERENCE=1, ALPHA=0.5)
    for prefix, label in (("moran", "lisa"), ("gi", "spot"), ("geary", "alike")):
        corrected = multipletests(result[f"{prefix}_p_1"], method=method)[1]
        assert result[f"{prefix}_q_1"] == approx(corrected)
        assert [own != "ns" for own in result[f"{label}_1"]] == (corrected <= 0.5).tolist()


def test_the_labels(uncorrected):
    quadrants = np.char.add(np.where(Z > 0, "H", "L"), np.where(AROUND.sum(axis=1) > 0, "H", "L"))
    spots = np.where(Z + AROUND.sum(axis=1) > 0, "hot", "cold")
    usual = np.median(squared_differences(POSSIBLE), axis=1)
    likeness = np.where(squared_differences(AROUND) < usual, "alike", "unlike")
    for field, prefix, labels in (
        ("lisa_1", "moran", quadrants),
        ("spot_1", "gi", spots),
        ("alike_1", "geary", likeness),
    ):
        expected = np.where(np.array(uncorrected[f"{prefix}_p_1"]) <= ALPHA, labels, "ns")
        assert set(expected) == {*labels, "ns"}
        assert uncorrected[field] == expected.tolist()


def test_the_change_follows_the_label_from_the_first_field_to_the_last():
    fields = {"first": VALUES, "middle": VALUES[::-1], "last": np.r_[VALUES[:8], VALUES[:7:-1]]}
    result = run(
        "clusters", INPUT=stations(**fields), FIELDS=list(fields), K=K, CORRECTION=1, ALPHA=ALPHA
    )

    def change(first, middle, last):
        if last != "ns":
            return "persistent" if last == first else "new"
        return "none" if first == middle == "ns" else "vanishing"

    expected = list(map(change, result["lisa_1"], result["lisa_2"], result["lisa_3"]))
    assert set(expected) == {"persistent", "new", "vanishing", "none"}
    assert result["change"] == expected


def test_global_moran_against_all_orders_of_eight_values():
    z = VALUES[4:12] - VALUES[4:12].mean()
    orders = np.array(list(itertools.permutations(z)))
    every = np.sum(orders * orders[:, neighbours(8)].mean(axis=2), axis=1) / np.sum(z**2)
    score = (every[0] - every.mean()) / every.std()
    expected = {
        "k": K,
        "moran_i": every[0],
        "expected": every.mean(),
        "variance": every.var(),
        "z": score,
        "p": 2 * stats.norm.sf(abs(score)),
    }
    given = {"FIELDS": ["v"], "K_VALUES": str(K), "PERMUTATIONS": PERMUTATIONS}
    (row,) = run("moran", INPUT=stations(8, v=VALUES[4:]), **given).rows()
    assert {field: row[field] for field in expected} == approx(expected)
    assert [row["p_perm"]] == sampled(two_sided_p(every[:1], every[None]))


def test_the_outputs_of_validate():
    """The groups differ in size and spread, so that Student's and Welch's tests do too."""
    failed, survived = [0.95, 0.8, 0.42, 0.3], [0.5, 0.45, 0.4, 0.35, 0.33, 0.2, 0.15]
    result = run(
        "validate",
        INPUT=layer(risk=failed + survived, out=[1] * 4 + [0] * 7),
        RISK_FIELD="risk",
        FAILED_FIELD="out",
        LIMIT=0.42,
    )
    student = stats.ttest_ind(failed, survived)
    welch = stats.ttest_ind(failed, survived, equal_var=False)
    pooled = np.sqrt((3 * np.var(failed, ddof=1) + 6 * np.var(survived, ddof=1)) / 9)
    higher = 7 + 7 + 5 + 2  # Of the 28 pairs.
    ranks = np.array(list(itertools.combinations(range(11), 4)))
    expected = {
        "N_FAILED": 4,
        "N_SURVIVED": 7,
        "T": student.statistic,
        "T_P": student.pvalue,
        "WELCH_T": welch.statistic,
        "WELCH_P": welch.pvalue,
        "HEDGES_G": (np.mean(failed) - np.mean(survived)) / pooled * (1 - 3 / (4 * 9 - 1)),
        "AUC": higher / 28,
        "RANK_BISERIAL": (higher - (28 - higher)) / 28,
        "U_P": np.mean(ranks.sum(axis=1) - (0 + 1 + 2 + 3) >= higher),
    }
    assert {name: result.outputs[name] for name in expected} == approx(expected)
    assert result["outcome"] == ["hit"] * 2 + ["missed"] * 2 + ["false_alarm"] * 2 + ["quiet"] * 5
