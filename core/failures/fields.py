"""The result fields of the failure models."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField


def repair_count(mode: str) -> ResultField:
    """The field for one failure mode. Users may add modes of their own."""
    return ResultField(f"n_{mode}", Phrase("Repairs: {mode}").filled(mode=mode), kind=int)


def layer_factor(name: str, title: str, kind: type) -> ResultField:
    """The field for a factor from another layer, whose name and label are the user's."""
    return ResultField(name, Phrase("{title}").filled(title=title), kind=kind)


def cross_validated(figure: Phrase) -> Phrase:
    return Phrase("{figure}, cross-validated").filled(figure=figure)


def _on_its_sample(figure: Phrase) -> Phrase:
    return Phrase("{figure}, on its sample").filled(figure=figure)


SECTION_NUMBER = ResultField("sec_id", Phrase("Section number"), kind=int)
LENGTH = ResultField("length_m", Phrase("Length (m)"), unit="m")
AGE = ResultField("age", Phrase("Age (years)"), unit="years", kind=int)
ALL_REPAIRS = repair_count("any")
OF_SECTIONS = (
    SECTION_NUMBER,
    LENGTH,
    AGE,
    ALL_REPAIRS,
    repair_count("joint"),
    repair_count("hole"),
    repair_count("crack"),
)

SCORE = ResultField("score", Phrase("Score (balanced)"))
PROBABILITY = ResultField("prob", Phrase("Failure probability"))
CV_PROBABILITY = ResultField("cv_prob", cross_validated(PROBABILITY.phrase))
LOWEST_SCORE = ResultField("score_min", Phrase("Lowest score of a fit"))
HIGHEST_SCORE = ResultField("score_max", Phrase("Highest score of a fit"))
VOTES = ResultField("votes", Phrase("Fits that flag it"), kind=int)
RANK = ResultField("rank", Phrase("Rank"), kind=int)
RESIDUAL = ResultField("residual", Phrase("Residual"))
OF_FIT = (SCORE, PROBABILITY, CV_PROBABILITY, LOWEST_SCORE, HIGHEST_SCORE, VOTES, RANK, RESIDUAL)

FACTOR = ResultField("factor", Phrase("Factor"), kind=str)
LEVEL = ResultField("level", Phrase("Category / reference"), kind=str)
SELECTED = ResultField("selected", Phrase("Share of fits that keep it"))
COEFFICIENT = ResultField("coef", Phrase("Coefficient"))
STANDARD_ERROR = ResultField("std_error", Phrase("Standard error"))
ODDS_RATIO = ResultField("odds_ratio", Phrase("Odds ratio"))
LOWEST_ODDS = ResultField("odds_min", Phrase("Lowest odds ratio"))
HIGHEST_ODDS = ResultField("odds_max", Phrase("Highest odds ratio"))
P_VALUE = ResultField("p", Phrase("p-value"))
OF_FACTORS = (
    FACTOR,
    LEVEL,
    SELECTED,
    COEFFICIENT,
    STANDARD_ERROR,
    ODDS_RATIO,
    LOWEST_ODDS,
    HIGHEST_ODDS,
    P_VALUE,
)

SAMPLE = ResultField("sample", Phrase("Number"), kind=int)
SAMPLE_SIZE = ResultField("rows", Phrase("Rows"), kind=int)
POOL_SIZE = ResultField("pool", Phrase("Controls to draw from"), kind=int)
KEPT_FACTORS = ResultField("factors", Phrase("Factors"), kind=str)
HIT_RATE = ResultField("hit_rate", Phrase("Hit rate"))
FALSE_ALARM_RATE = ResultField("false_rate", Phrase("False-alarm rate"))
OWN_HIT_RATE = ResultField("hit_own", _on_its_sample(HIT_RATE.phrase))
OWN_FALSE_ALARM_RATE = ResultField("false_own", _on_its_sample(FALSE_ALARM_RATE.phrase))
CHI_SQUARE = ResultField("lr_chi2", Phrase("LR χ²"))
COX_SNELL = ResultField("cox_snell", Phrase("Cox-Snell R²"))
NAGELKERKE = ResultField("nagelkerke", Phrase("Nagelkerke R²"))
HOSMER_LEMESHOW = ResultField("hl_p", Phrase("Hosmer-Lemeshow p"))
OF_SINGLE_FITS = (
    SAMPLE,
    SAMPLE_SIZE,
    POOL_SIZE,
    KEPT_FACTORS,
    OWN_HIT_RATE,
    OWN_FALSE_ALARM_RATE,
    HIT_RATE,
    FALSE_ALARM_RATE,
    CHI_SQUARE,
    COX_SNELL,
    NAGELKERKE,
    HOSMER_LEMESHOW,
)

PROBABILITY_TODAY = ResultField("prob_now", Phrase("Failure probability today"))
CHANGE = ResultField("delta", Phrase("Change of probability"))
PROBABILITY_CLASS = ResultField("prob_class", Phrase("Probability class"), kind=int)
FAILURE_RISK = ResultField("fail_risk", Phrase("Probability × consequence"))
INSPECTION_RANK = ResultField("insp_rank", Phrase("Order of inspection"), kind=int)
INSPECT = ResultField("inspect", Phrase("To inspect"), kind=int)
DOUBT = ResultField("flag", Phrase("Doubt"), kind=str)
EXPECTED_FAILURES = ResultField("exp_fail", Phrase("Expected failures"))
RATE = ResultField("rate_100m", Phrase("Expected failures in 100 m"))
OF_PREDICTION = (
    SCORE,
    PROBABILITY,
    PROBABILITY_TODAY,
    CHANGE,
    PROBABILITY_CLASS,
    FAILURE_RISK,
    INSPECTION_RANK,
    INSPECT,
    DOUBT,
    EXPECTED_FAILURES,
    RATE,
)

PIT_DEPTH = ResultField("pit_mm", Phrase("Pit depth (mm)"), unit="mm")
WALL_LEFT = ResultField("wall_left", Phrase("Wall left (mm)"), unit="mm")
WALL_LOSS = ResultField("loss_pct", Phrase("Loss of wall (%)"), unit="%")
PERFORATED = ResultField("perforated", Phrase("Perforated"), kind=int)
HOLE_YEAR = ResultField("hole_year", Phrase("Year of perforation"), kind=int)
OF_CORROSION = (PIT_DEPTH, WALL_LEFT, WALL_LOSS, PERFORATED, HOLE_YEAR)

# The labels of two figures of a fit that are no fields.
PRECISION, AUC = Phrase("Precision"), Phrase("Area under the ROC curve")
