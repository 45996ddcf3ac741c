"""How far the ranking moves when the assumptions behind it vary, by seeded Monte Carlo."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..arrays import Floats, Labels
from ..errors import InputError
from ..i18n import Phrase, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk import Model, default_model
from ..risk.index import class_of, priority
from ..settings import Settings, random_seed, within
from ..tables.fields import ResultField
from ..tables.frames import TableLike, as_table
from ..tables.results import ResultTable
from ..usual import SHARE_FOR_PERCENT, Usual
from .assessment import Assessment, read_assessment
from .variation import InputRanges, VariedRisk, recover_scores

URGENT, DEPENDS, NOT_URGENT = "urgent", "depends", "not_urgent"
_MOST_RANKS = 250_000_000  # Stations times runs; their ranks then take a gigabyte.
_RUNS_OF_ONE_INPUT = 100
_TAIL = 0.05  # The share of the runs that a range of ranks leaves out at each end.

_WEIGHTS = Usual(
    Phrase("Weights of the risk index (± %)"), low=1, high=99, slips=[SHARE_FOR_PERCENT]
)
_THRESHOLDS = replace(_WEIGHTS, label=Phrase("Thresholds (± %)"))
_DEPTHS = replace(_WEIGHTS, label=Phrase("Depths (± %)"))
_VELOCITIES = replace(_WEIGHTS, label=Phrase("Velocities (± %)"))

BEST_RANK = ResultField("rank_low", Phrase("Best rank (5 %)"), kind=int)
WORST_RANK = ResultField("rank_high", Phrase("Worst rank (95 %)"), kind=int)
TOP_SHARE = ResultField("top_share", Phrase("Share of runs in the top {count}"))
VERDICT = ResultField("verdict", Phrase("Verdict"), kind=str)
DRIVER = ResultField("driver", Phrase("Moved most by"), kind=str)
_IN_CLASS = Phrase("Share of runs: {risk_class}, scenario {number}")
CLASS_SHARES = {
    1: ResultField("low_N", _IN_CLASS.filled(risk_class=Phrase("low"))),
    2: ResultField("medium_N", _IN_CLASS.filled(risk_class=Phrase("medium"))),
    3: ResultField("elev_N", _IN_CLASS.filled(risk_class=Phrase("elevated"))),
    4: ResultField("high_N", _IN_CLASS.filled(risk_class=Phrase("high"))),
}
OF_STATIONS = (BEST_RANK, WORST_RANK, TOP_SHARE, VERDICT, DRIVER, *CLASS_SHARES.values())

VARIED = ResultField("varied", Phrase("Varied alone"), kind=str)
LEAVE_TOP = ResultField("leave_top", Phrase("Stations that leave the top list"))
MEAN_SHIFT = ResultField("mean_shift", Phrase("Mean shift of all ranks"))
OF_INFLUENCES = (VARIED, LEAVE_TOP, MEAN_SHIFT)


@dataclass(frozen=True)
class SensitivitySettings(Settings):
    """How far each assumption varies, evenly up and down. The default ranges are illustrative.

    Attributes:
        top: The size of the top list: how many stations you could act on.
        weight_percent: Of each weight of the risk index. They are then scaled to add up to 1.
        threshold_percent: Of the thresholds. Half of the change is common to all stations, and half
            is each one's own.
        depth_percent: The same for the depths.
        velocity_percent: The same for the velocities.
        judgement_steps: Of the AHP judgements, on Saaty's scale: a 3 varied by one step lies
            between 2 and 4.
        health_change: Of each station's health index, which runs from 0 to 1.
        runs: With 1,000, a share is good to about 3 points.
        seed: The same seed always gives the same result.
        model: The one with which the stations were assessed. Another one is refused.
    """

    top: int = within(1, 10**7, default=10)
    weight_percent: float = within(0, 99, default=25.0, usual=_WEIGHTS)
    threshold_percent: float = within(0, 99, default=30.0, usual=_THRESHOLDS)
    depth_percent: float = within(0, 99, default=30.0, usual=_DEPTHS)
    velocity_percent: float = within(0, 99, default=30.0, usual=_VELOCITIES)
    judgement_steps: float = within(0, 16, default=1.0)
    health_change: float = within(0, 1, default=0.1)
    runs: int = within(1, 10**6, default=1000)
    seed: int = random_seed()
    model: Model = field(default_factory=default_model, repr=False)


@dataclass(frozen=True)
class SensitivityTotals:
    """How many stations have each verdict, and how many have none."""

    urgent: int
    depends: int
    not_urgent: int
    unknown: int


@dataclass(frozen=True)
class SensitivityResult:
    """`priority` is the assessment's own rank of each station, and `top` the size of the list."""

    stations: ResultTable
    influences: ResultTable
    totals: SensitivityTotals
    remarks: Remarks
    priority: Floats
    top: int


@dataclass(frozen=True)
class _Influence:
    """With only one input varied: each station's mean shift in rank; how many leave the top."""

    shift: Floats
    leave_top: float


def sensitivity(
    stations: TableLike,
    settings: SensitivitySettings = SensitivitySettings(),
    *,
    progress: Progress = SILENT,
) -> SensitivityResult:
    """Rank the stations many times over, with the assumptions varied at random.

    Every run draws all assumptions anew, and ranks the stations as `risk_index` does. To find what
    moves the ranking, each is then varied alone. A dry station stays dry.

    Args:
        stations: With the exposures `expo_1`, `expo_2` and so on, mildest first, and perhaps the
            indices `health` and `crit`. To vary the exposure, they need each scenario's `depth_N`
            (m) and `veloc_N` (m/s), and the threshold `hw_used` (m). To vary the judgements, they
            need the columns from which `crit` was made. Any `risk_N` is checked against the model.
        settings: The ranges, the size of the top list, and the model.

    Returns:
        `stations`, with `rank_low` and `rank_high` (5 and 95 % of the runs), `top_share`, `verdict`
        (urgent, depends or not_urgent), the `driver` that moves each most, and for each scenario
        the share of runs in each class, `low_N`, `medium_N`, `elev_N` and `high_N`; `influences`,
        strongest first, with the input that was `varied` alone, how many stations then `leave_top`,
        and the `mean_shift` of all ranks; `totals` with the numbers of `urgent`, `depends`,
        `not_urgent` and `unknown` stations; and `remarks`.

    Which of the two in the middle gets the second place turns on the weights:

    >>> stations = {"expo_1": [1.0, 0.3, 0.0, 0.0], "health": [0.5, 0.1, 1.0, 0.1]}
    >>> result = sensitivity(stations, SensitivitySettings(top=2, runs=200))
    >>> result.stations["verdict"].tolist()
    ['urgent', 'depends', 'depends', 'not_urgent']
    """
    SensitivitySettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        assessment = read_assessment(table, settings.model, remarks)
        if assessment.water is None:
            remarks.warn(
                tr("The layer lacks depth_N, veloc_N or hw_used, so the exposure was not varied.")
            )
        scores = None
        if settings.judgement_steps:
            scores = recover_scores(table, assessment, remarks, progress.part(0, 0.05))
        _require_ranking(assessment, settings.runs)
    own_rank = assessment.risk.priority
    remarks.note(np.isnan(own_rank), tr("No risk index, so no rank."))

    varied = VariedRisk(assessment, scores, settings.seed)
    ranges = _ranges(settings)
    ranks, class_shares = _vary_all(varied, ranges, settings.runs, progress.part(0.05, 0.67))
    alone = list(varied.applicable(ranges).each_alone().items())
    influences = {
        name: _vary_one(varied, own, settings, part)
        for (name, own), part in progress.part(0.67, 0.95).split(alone)
    }
    progress.part(0.95, 1).wait_for(ranks.sort)
    columns = _rank_columns(ranks, settings.top)
    columns[DRIVER] = _drivers(influences, len(table))
    verdict = columns[VERDICT]
    return SensitivityResult(
        stations=ResultTable({**columns, **class_shares}, remarks.notes),
        influences=_strongest_first(influences),
        totals=SensitivityTotals(
            urgent=int(np.sum(verdict == URGENT)),
            depends=int(np.sum(verdict == DEPENDS)),
            not_urgent=int(np.sum(verdict == NOT_URGENT)),
            unknown=int(np.sum(verdict == "")),
        ),
        remarks=remarks,
        priority=own_rank,
        top=settings.top,
    )


def _ranges(settings: SensitivitySettings) -> InputRanges:
    return InputRanges(
        weights=settings.weight_percent / 100,
        thresholds=settings.threshold_percent / 100,
        depths=settings.depth_percent / 100,
        velocities=settings.velocity_percent / 100,
        judgements=settings.judgement_steps,
        health=settings.health_change,
    )


def _require_ranking(assessment: Assessment, runs: int) -> None:
    count = assessment.exposure.shape[1]
    if runs * count > _MOST_RANKS:
        raise InputError(
            tr(
                "For {count} stations, choose at most {most} runs.",
                count=count,
                most=_MOST_RANKS // count,
            )
        )
    if np.isnan(assessment.risk.priority).all():
        raise InputError(tr("No station has a risk index, so there is no ranking to test."))


def _vary_all(
    varied: VariedRisk, ranges: InputRanges, runs: int, progress: Progress
) -> tuple[Any, dict[ResultField, Floats]]:
    """The ranks, with a row for each station and a column for each run; the classes' shares."""
    own_index = varied.assessment.risk.index
    limits = varied.assessment.model.risk.class_limits
    ranks = np.empty((own_index.shape[1], runs), dtype=np.float32)
    runs_in = {risk_class: np.zeros(own_index.shape, np.int32) for risk_class in CLASS_SHARES}
    for run in range(runs):
        progress(run / runs)
        index = varied.draw(ranges)
        classes = class_of(index, limits)
        ranks[:, run] = priority(index, classes)
        for risk_class, counts in runs_in.items():
            counts += classes == risk_class

    shares = {}
    for scenario, unknown in enumerate(np.isnan(own_index)):
        for risk_class, declared in CLASS_SHARES.items():
            share = runs_in[risk_class][scenario] / runs
            shares[declared.numbered(scenario + 1)] = np.where(unknown, np.nan, share)
    return ranks, shares


def _vary_one(
    varied: VariedRisk, ranges: InputRanges, settings: SensitivitySettings, progress: Progress
) -> _Influence:
    own_rank = varied.assessment.risk.priority
    runs = min(settings.runs, _RUNS_OF_ONE_INPUT)
    shift = np.zeros(len(own_rank))
    left_top = 0
    for run in range(runs):
        progress(run / runs)
        index = varied.draw(ranges)
        rank = priority(index, class_of(index, settings.model.risk.class_limits))
        shift += np.abs(rank - own_rank)
        left_top += int(np.sum((own_rank <= settings.top) & (rank > settings.top)))
    return _Influence(shift=shift / runs, leave_top=left_top / runs)


def _rank_columns(sorted_ranks: Any, top: int) -> dict[ResultField, Any]:
    """A station without a risk index has NaN in every run."""
    left_out = int(_TAIL * sorted_ranks.shape[1])
    best = sorted_ranks[:, left_out].astype(float)
    worst = sorted_ranks[:, -1 - left_out].astype(float)
    top_share = (sorted_ranks <= top).mean(axis=1)
    verdicts = {URGENT: worst <= top, DEPENDS: best <= top, NOT_URGENT: best > top}
    return {
        BEST_RANK: best,
        WORST_RANK: worst,
        TOP_SHARE.about(count=top): np.where(np.isnan(best), np.nan, top_share),
        VERDICT: np.select(list(verdicts.values()), list(verdicts), ""),
    }


def _drivers(influences: Mapping[str, _Influence], count: int) -> Labels:
    """The input that moves each station most; empty if none moves it."""
    shifts = {"": np.zeros(count)}
    shifts.update({name: np.nan_to_num(own.shift) for name, own in influences.items()})
    return np.array(list(shifts))[np.argmax(list(shifts.values()), axis=0)]


def _strongest_first(influences: Mapping[str, _Influence]) -> ResultTable:
    rows: list[dict[ResultField, Any]] = [
        {VARIED: name, LEAVE_TOP: own.leave_top, MEAN_SHIFT: np.nanmean(own.shift)}
        for name, own in influences.items()
    ]
    rows.sort(key=lambda row: (-row[LEAVE_TOP], -row[MEAN_SHIFT]))
    return ResultTable.from_rows(OF_INFLUENCES, rows)
