"""How far the ranking moves when the assumptions behind it vary, by seeded Monte Carlo."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..errors import InputError
from ..i18n import Phrase, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.failing import FailingStations, count_failing, likely_to_fail, unharmed
from ..risk.index import class_of, rank_span
from ..risk.order import warn_of_scenario_order
from ..tables.fields import ResultField
from ..tables.frames import TableLike, as_table
from ..tables.results import ResultTable
from .assessment import Assessment, read_assessment
from .rank_tally import RankTally, share_in_top
from .ranking_fields import BEST_RANK, CLASS_SHARES, DRIVER, TOP_SHARE, VERDICT, WORST_RANK
from .settings import InputRanges, SensitivitySettings
from .variation import VariedRisk, recover_scores

URGENT, DEPENDS, NOT_URGENT = "urgent", "depends", "not_urgent"
_MOST_RANKS = 250_000_000  # Stations times runs.
_RUNS_OF_ONE_INPUT = 100


VARIED = ResultField("varied", Phrase("Varied alone"), kind=str)
LEAVE_TOP = ResultField("leave_top", Phrase("Stations that leave the top list"))
MEAN_SHIFT = ResultField("mean_shift", Phrase("Mean shift of all ranks"))
OF_INFLUENCES = (VARIED, LEAVE_TOP, MEAN_SHIFT)


@dataclass(frozen=True)
class SensitivityTotals:
    """How many stations have each verdict, and how many have none."""

    urgent: int
    depends: int
    not_urgent: int
    unknown: int


@dataclass(frozen=True)
class SensitivityResult:
    """The attributes after `remarks` are for the report.

    Attributes:
        scenarios: Their names.
        priority: The assessment's own rank of each station.
        top: The size of the top list.
        failing: How many stations are likely to fail, by the assessment itself.
        urgent_but_holding: How many urgent stations are not among them.
        unharmed_in_top: How many stations of the assessment's top list have no exposure.
        tied_at_the_edge: How many exposed stations tie for the last place of that list, if they do
            not all fit.
    """

    stations: ResultTable
    influences: ResultTable
    totals: SensitivityTotals
    remarks: Remarks
    scenarios: Sequence[str]
    priority: Floats
    top: int
    failing: FailingStations
    urgent_but_holding: int
    unharmed_in_top: int
    tied_at_the_edge: int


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
    moves the ranking, each is then varied alone. A dry station stays dry, and is never urgent.
    Stations that tie share their places, whatever their order in the table.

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
    warn_of_scenario_order(assessment.exposure, (), remarks)

    varied = VariedRisk(assessment, scores, settings.seed)
    ranges = settings.ranges
    ranks, class_shares = _vary_all(varied, ranges, settings, progress.part(0.05, 0.67))
    alone = list(varied.applicable(ranges).each_alone().items())
    influences = {
        name: _vary_one(varied, own, settings, part)
        for (name, own), part in progress.part(0.67, 0.95).split(alone)
    }
    dry = unharmed(assessment.exposure)
    columns = progress.part(0.95, 1).wait_for(partial(_rank_columns, ranks, dry, settings.top))
    columns[DRIVER] = _drivers(influences, len(table))
    verdict = columns[VERDICT]
    own_share = share_in_top(
        rank_span(assessment.risk.index, assessment.risk.classes), settings.top
    )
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
        scenarios=assessment.scenarios,
        priority=own_rank,
        top=settings.top,
        failing=count_failing(assessment.exposure, assessment.verdicts),
        urgent_but_holding=int(np.sum((verdict == URGENT) & ~likely_to_fail(assessment.exposure))),
        unharmed_in_top=int(np.sum(dry & (own_rank <= settings.top))),
        tied_at_the_edge=int(np.sum(~dry & (own_share > 0) & (own_share < 1))),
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
    varied: VariedRisk, ranges: InputRanges, settings: SensitivitySettings, progress: Progress
) -> tuple[RankTally, dict[ResultField, Floats]]:
    """The ranks of all runs, and the share of the runs in each class."""
    runs = settings.runs
    own_index = varied.assessment.risk.index
    limits = varied.assessment.model.risk.class_limits
    ranks = RankTally(own_index.shape[1], runs, settings.top)
    runs_in = {risk_class: np.zeros(own_index.shape, np.int32) for risk_class in CLASS_SHARES}
    for run in range(runs):
        progress(run / runs)
        index = varied.draw(ranges)
        classes = class_of(index, limits)
        ranks.add(rank_span(index, classes))
        for risk_class, counts in runs_in.items():
            counts += classes == risk_class

    shares = {}
    for scenario, unknown in enumerate(np.isnan(own_index)):
        name = varied.assessment.scenarios[scenario]
        for risk_class, declared in CLASS_SHARES.items():
            share = runs_in[risk_class][scenario] / runs
            shares[declared.numbered(scenario + 1, scenario=name)] = np.where(
                unknown, np.nan, share
            )
    return ranks, shares


def _vary_one(
    varied: VariedRisk, ranges: InputRanges, settings: SensitivitySettings, progress: Progress
) -> _Influence:
    risk = varied.assessment.risk
    own = rank_span(risk.index, risk.classes)
    own_share = share_in_top(own, settings.top)
    runs = min(settings.runs, _RUNS_OF_ONE_INPUT)
    shift = np.zeros(len(own_share))
    left_top = 0.0
    for run in range(runs):
        progress(run / runs)
        index = varied.draw(ranges)
        span = rank_span(index, class_of(index, settings.model.risk.class_limits))
        shift += np.abs(span.middle - own.middle)
        left_top += float(np.fmax(own_share - share_in_top(span, settings.top), 0).sum())
    return _Influence(shift=shift / runs, leave_top=left_top / runs)


def _rank_columns(ranks: RankTally, dry: Bools, top: int) -> dict[ResultField, Any]:
    """A dry station in the top list is of interest only if it may keep an exposed one out."""
    span = ranks.span()
    place_is_wanted = (~dry & (span.worst > top)).any()
    verdicts = {
        URGENT: ~dry & (span.worst <= top),
        DEPENDS: (~dry | place_is_wanted) & (span.best <= top),
        NOT_URGENT: ~np.isnan(span.best),
    }
    return {
        BEST_RANK: span.best,
        WORST_RANK: span.worst,
        TOP_SHARE.about(count=top): ranks.top_share(),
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
