"""The fuzzy engine against scikit-fuzzy's control system, and values that were taken from it."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from fuzzy_reference import control_system

from gridrisk.core.risk import Missing, default_model, health_index
from gridrisk.core.risk.fuzzy import infer
from gridrisk.core.risk.model import HealthModel, InputTerm, Term, Variable
from gridrisk.core.risk.rules import And, Is, Not, Or, Rule, parse_rule

LOW, MEDIUM, HIGH = 0.155556, 0.5, 0.823810
NAMES = ("condition", "ageing", "material")


def health(*rows, **options):
    return health_index(dict(zip(NAMES, zip(*rows))), **options)


def reference(model, rows):
    return control_system(model, steps=2000)(rows)


def random_model(rng):
    def shape():
        corners = np.sort(rng.integers(-10, 61, 4).clip(0, 50)) / 50
        return tuple(corners) if corners[3] - corners[0] > 0.15 else shape()

    variables = tuple(
        Variable(f"v{i}", (), (0, 1), tuple(InputTerm(f"t{j}", shape(), 0, ()) for j in range(3)))
        for i in range(rng.integers(1, 5))
    )

    def condition(depth):
        kind = rng.integers(4) if depth else 0
        if kind == 0:
            return Is(f"v{rng.integers(len(variables))}", f"t{rng.integers(3)}")
        if kind == 1:
            return Not(condition(depth - 1))
        return (And, Or)[kind - 2](tuple(condition(depth - 1) for _ in range(rng.integers(2, 4))))

    output = tuple(Term(f"o{i}", shape()) for i in range(rng.integers(1, 6)))
    rules = [Rule(condition(3), f"o{rng.integers(len(output))}") for _ in range(rng.integers(1, 8))]
    return HealthModel(variables, output, tuple(rules))


def test_reference_values():
    found = health((0.2, 0.8, 0.3), (0.5, 0.5, 0.7), (0.48, 0.1, 0.9), (0.8, 0.2, 0.2)).index
    assert found == pytest.approx([0.341734, 0.548768, 0.380784, 0.812222], abs=1e-4)


def test_the_48_label_combinations_follow_the_eight_published_rules():
    def published(condition, ageing, material):
        if "schlecht" in condition:
            return HIGH
        worn = condition == "gut" and material == "Kunststoff" and ageing == "alt"
        return MEDIUM if ageing == "sehr alt" or worn else LOW

    rows = list(
        product(
            ["sehr gut", "gut", "schlecht", "sehr schlecht"],
            ["sehr neu", "neu", "alt", "sehr alt"],
            ["Beton", "Blech", "Kunststoff"],
        )
    )
    assert health(*rows).index == pytest.approx([published(*row) for row in rows], abs=1e-6)


def test_agrees_with_scikit_fuzzy_on_random_inputs():
    rows = np.random.default_rng(1).random((120, 3))
    assert health(*rows).index == pytest.approx(reference(default_model().health, rows), abs=1e-5)


@pytest.mark.parametrize("seed", range(30))
def test_agrees_with_scikit_fuzzy_on_random_rule_bases(seed):
    rng = np.random.default_rng(seed)
    model = random_model(rng)
    rows = rng.integers(0, 2001, (8, len(model.variables))) / 2000
    np.testing.assert_allclose(infer(model, rows), reference(model, rows), atol=1e-3)


@pytest.mark.parametrize("seed", range(50))
def test_a_rule_survives_being_written_and_read(seed):
    model = random_model(np.random.default_rng(seed))
    terms = {v.name: [t.name for t in v.terms] for v in model.variables}
    for rule in model.rules:
        assert parse_rule(str(rule), terms, [t.name for t in model.output]) == rule


def test_and_binds_tighter_than_or():
    rule = parse_rule("if a is x or a is y and not a is z then health is o", {"a": "xyz"}, ["o"])
    assert rule.condition == Or((Is("a", "x"), And((Is("a", "y"), Not(Is("a", "z"))))))


def test_spellings_and_languages_give_the_same_term():
    spellings = ["Sehr Gut", " sehr_gut ", "SEHR-GUT", "very good", "0", 0]
    found = health(*((text, "sehr_schlecht", "sheet metal") for text in spellings))
    assert found.index == pytest.approx([MEDIUM] * 6)
    assert not found.remarks.notes


@pytest.mark.parametrize("missing", list(Missing))
def test_an_unknown_label_is_empty_and_listed(missing):
    found = health(("gutt", 0, 0), ("gut", 0, 0), ("gutt", 0, 0), missing=missing)
    np.testing.assert_allclose(found.index, [np.nan, LOW, np.nan], atol=1e-6)
    assert found.remarks.notes[0] == ["condition: unknown label “gutt”."]
    assert "“gutt” (2×). Known labels: very_good, sehr gut, good, gut," in found.remarks.warnings[0]


def test_50_on_a_scale_to_1_is_not_clipped():
    found = health((50, 0, 0))
    assert np.isnan(found.index[0])
    assert "“50” is outside the range 0 to 1" in found.remarks.notes[0][0]


@pytest.mark.parametrize(
    ("missing", "expected"),
    [
        (Missing.LEAVE_EMPTY, [np.nan, np.nan, np.nan, LOW]),
        (Missing.ASSUME_WORST, [HIGH, MEDIUM, HIGH, LOW]),
        (Missing.ASSUME_BEST, [LOW, LOW, LOW, LOW]),
    ],
)
def test_missing_values(missing, expected):
    found = health((None, 0, 0), ("gut", "k.A.", 0), (None,) * 3, (0, 0, 0), missing=missing)
    np.testing.assert_allclose(found.index, expected, atol=1e-6)
    assert sorted(found.remarks.notes) == [0, 1, 2]


def with_rules(*rules):
    return replace(default_model(), health=replace(default_model().health, rules=rules))


def test_the_worst_case_comes_from_the_rules_not_from_the_highest_number():
    new, old = Is("ageing", "very_new"), Not(Is("ageing", "very_new"))
    model = with_rules(Rule(new, "high"), Rule(old, "low"))
    found = health_index({"ageing": [None]}, model=model, missing=Missing.ASSUME_WORST)
    assert found.index == pytest.approx([HIGH], abs=1e-6)


def test_where_no_rule_fires_the_previous_score_is_not_repeated():
    model = with_rules(Rule(Is("condition", "poor"), "high"))
    found = health_index({"condition": ["poor", "good"]}, model=model)
    np.testing.assert_allclose(found.index, [HIGH, np.nan], atol=1e-6)
    assert found.remarks.notes == {1: ["No rule of the model covers these values."]}
