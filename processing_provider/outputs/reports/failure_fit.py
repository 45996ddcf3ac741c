"""The report of `fitfailures`."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.failures import fields
from ....core.failures.association import MEDIUM, STRONG, Association
from ....core.failures.fitting import FitResult
from ....core.failures.performance import TOP_SHARES, Performance, capture_curve
from ....core.failures.rate import RateModel
from ....core.failures.rate_ratios import RateRatio
from ....core.i18n import listing, number, tr
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ..styles.grid import GREY
from .charts import ACCENT, INK, Panel, chart
from .page import ReportTable, Section, p_value, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FEWEST_PAIRS = 10


def finding(result: FitResult) -> str:
    names = result.model.factor_names
    if (rate := _rate_per_length(result)) is not None and not (names := rate.factor_names):
        return tr(
            "None of these factors goes with the failures per length. A section's probability "
            "follows from its length alone."
        )
    if not names:
        return tr(
            "None of these factors tells the failed sections from the others. All get the same "
            "probability."
        )
    if result.is_cross_validated:
        performance = result.totals.cross_validated
        basis = tr("That is cross-validated.")
    else:
        performance = result.totals.fitted
        basis = tr("That is on the fitted data, and so flatters the model.")
    text = tr(
        "Failures go with: {factors}. The tenth of the network that the model ranks first holds "
        "{caught} % of them.",
        factors=listing(names, 20),
        caught=whole(100 * performance.caught_in_top_tenth),
    )
    if math.isnan(performance.precision):  # No section is flagged.
        return f"{text} {basis}"
    flagged = tr(
        "Of the sections that the score flags, {precision} % have failed, against {all} % of all.",
        precision=whole(100 * performance.precision),
        all=number(100 * result.model.failed / result.model.sections, digits=2),
    )
    return f"{text} {flagged} {basis}"


def sections(result: FitResult) -> list[Section]:
    found = [_performance(result)]
    if result.model.knows_lengths and result.rate_ratios:
        found.append(_rates(result.rate_ratios))
    found += [_factors(result.factors), _fits(result)]
    if result.associations:
        found.append(_associations(result.associations))
    return found


def _rate_per_length(result: FitResult) -> RateModel | None:
    return result.model.rate if result.model.knows_lengths else None


def _performance(result: FitResult) -> Section:
    methods = {tr("On the fitted data"): _figures(result.totals.fitted)}
    if result.is_cross_validated:
        methods[tr("Cross-validated")] = _figures(result.totals.cross_validated)
    if result.discriminant is not None:
        methods[tr("Discriminant analysis")] = _figures(result.totals.discriminant)
    rows = [
        [name, *(figures[name] for figures in methods.values())]
        for name in _figures(result.totals.fitted)
    ]
    text = tr(
        "The source judges a model on the data that it was fitted to. Cross-validation repeats the "
        "whole procedure without the sections that it is judged on, and is the figure to plan with."
    )
    panels = [
        Panel(tr("The single fits"), partial(_draw_fits, result.single_fits)),
        Panel(tr("Failures caught"), partial(_draw_capture, result)),
    ]
    texts = [text]
    if result.model.knows_lengths:
        texts.append(
            tr(
                "The first four rows judge the score, and the last three the order of inspection. "
                "The length as a factor improves only the first four, since a long section fails "
                "more often but also takes longer to inspect."
            )
        )
        caption = tr(
            "Left, each dot is one fit on the whole network. Right, sections in order of their "
            "failures per length."
        )
    else:
        texts.append(tr("The fit has no lengths, so each section counts as equally long."))
        caption = tr(
            "Left, each dot is one fit on the whole network. Right, sections in order of their "
            "probability."
        )
    table = ReportTable(["", *methods], rows)
    return Section(tr("How well it predicts"), [table, *texts, chart(panels, caption)])


def _figures(performance: Performance) -> dict[str, float]:
    figures = {
        fields.HIT_RATE.label: performance.hit_rate,
        fields.FALSE_ALARM_RATE.label: performance.false_alarm_rate,
        str(fields.PRECISION): performance.precision,
        str(fields.AUC): performance.auc,
    }
    for share, caught in zip(TOP_SHARES, performance.caught):
        name = tr("Share of failures in the top {share} % of the length", share=round(100 * share))
        figures[name] = caught
    return figures


def _rates(ratios: list[RateRatio]) -> Section:
    def written(value: float | str) -> str:
        return (value or "–") if isinstance(value, str) else number(value)

    rows: list[list[object]] = [
        [ratio.factor, written(ratio.value), rounded(ratio.times)] for ratio in ratios
    ]
    header = [fields.FACTOR.label, tr("Value"), tr("Times the typical rate")]
    if not all(math.isnan(ratio.failed) for ratio in ratios):
        header.append(tr("Failed sections"))
        for row, ratio in zip(rows, ratios):
            row.append(whole(ratio.failed))
    text = tr(
        "The probability and the order of inspection come from this rate, which already allows for "
        "a section's length. Each value is compared with the factor's median or commonest value, "
        "the other factors being equal. The calibration on held-out sections may flatten these "
        "ratios."
    )
    caution = tr(
        "A ratio that rests on few failed sections is little more than a guess. A rate that falls "
        "with age tells of the era in which the sections were built, not of their recovery. The "
        "score is fitted separately, so its odds ratios below may differ."
    )
    return Section(tr("Failures per length"), [ReportTable(header, rows), text, caution])


def _factors(factors: ResultTable) -> Section:
    header = [
        fields.FACTOR.label,
        fields.LEVEL.label,
        tr("Kept by (% of fits)"),
        fields.COEFFICIENT.label,
        fields.STANDARD_ERROR.label,
        fields.ODDS_RATIO.label,
        fields.P_VALUE.label,
    ]
    rows = [
        [
            factors[fields.FACTOR][row],
            factors[fields.LEVEL][row],
            whole(100 * factors[fields.SELECTED][row]),
            rounded(factors[fields.COEFFICIENT][row]),
            rounded(factors[fields.STANDARD_ERROR][row]),
            factors[fields.ODDS_RATIO][row],
            p_value(factors[fields.P_VALUE][row]),
        ]
        for row in np.argsort(-factors[fields.SELECTED], kind="stable")
    ]
    text = tr(
        "An odds ratio is for one unit more, or against the reference. The p-values do not allow "
        "for the selection."
    )
    return Section(tr("Factors of the score"), [ReportTable(header, rows, decimals=3), text])


def _fits(result: FitResult) -> Section:
    def median(field: ResultField) -> float:
        values = result.single_fits[field]
        known = values[~np.isnan(values)]
        return float(np.median(known)) if len(known) else np.nan

    texts = [
        tr(
            "{samples} samples of {rows} rows, from {failed} failed among {sections} sections. "
            "Medians: Cox-Snell R² {cox}, Nagelkerke R² {nagelkerke}, Hosmer-Lemeshow p {p}.",
            samples=result.single_fits.row_count,
            rows=round(median(fields.SAMPLE_SIZE)),
            failed=result.model.failed,
            sections=result.model.sections,
            cox=number(median(fields.COX_SNELL), 2),
            nagelkerke=number(median(fields.NAGELKERKE), 2),
            p=p_value(median(fields.HOSMER_LEMESHOW)),
        )
    ]
    if (discriminant := result.discriminant) is not None:
        texts.append(
            tr(
                "The discriminant analysis, on the numeric factors of the median sample: "
                "eigenvalue {eigenvalue}, canonical correlation {correlation}, Wilks' lambda "
                "{wilks}, χ² {chi}.",
                eigenvalue=number(discriminant.eigenvalue, 2),
                correlation=number(discriminant.canonical_correlation, 2),
                wilks=number(discriminant.wilks_lambda, 2),
                chi=number(discriminant.chi_square, 1),
            )
        )
    return Section(tr("The fits"), texts)


def _associations(pairs: list[Association]) -> Section:
    """All that are medium or strong, and weak ones up to a short table."""
    count = max(_FEWEST_PAIRS, sum(pair.strength >= MEDIUM for pair in pairs))
    rows = [
        [pair.one, pair.other, pair.measure, pair.value, _strength(pair)] for pair in pairs[:count]
    ]
    header = [fields.FACTOR.label, fields.FACTOR.label, tr("Statistic"), tr("Value"), ""]
    return Section(tr("The strongest associations between factors"), [ReportTable(header, rows)])


def _strength(pair: Association) -> str:
    if pair.strength >= STRONG:
        return tr("strong")
    return tr("medium") if pair.strength >= MEDIUM else tr("weak")


def _unit_square(axes: Axes, x_label: str, y_label: str) -> None:
    """With the diagonal, along which a model does no better than chance."""
    axes.plot([0, 1], [0, 1], color=INK, linewidth=0.6, linestyle=":")
    axes.set(xlabel=x_label, ylabel=y_label, xlim=(0, 1), ylim=(0, 1.02))


def _draw_fits(fits: ResultTable, axes: Axes) -> None:
    x, y = fields.FALSE_ALARM_RATE, fields.HIT_RATE
    axes.scatter(fits[x], fits[y], s=12, color=ACCENT, alpha=0.6, linewidths=0)
    _unit_square(axes, x.label, y.label)


def _draw_capture(result: FitResult, axes: Axes) -> None:
    def draw(density: Floats, name: str, colour: str) -> None:
        curve = capture_curve(density, result.failures, result.length_m)
        x = np.linspace(0, 1, 201)
        axes.plot(x, np.interp(x, *curve), color=colour, label=name)

    draw(result.density, tr("On the fitted data"), GREY)
    if result.is_cross_validated:
        draw(result.cv_density, tr("Cross-validated"), ACCENT)
    _unit_square(axes, tr("Share of the length"), tr("Share of the failures"))
