"""The report of `fitfailures`."""

from __future__ import annotations

from dataclasses import astuple
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.failures.association import MEDIUM, STRONG
from ....core.failures.performance import TOP_SHARES, Performance, capture_curve
from ....core.failures.study import Study
from ....core.i18n import listing, number, tr
from .charts import ACCENT, INK, Panel, chart
from .page import ReportTable, Section, p_value, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PAIRS = 10


def figure_names() -> list[str]:
    return [
        tr("Hit rate"),
        tr("False-alarm rate"),
        tr("Precision"),
        tr("Area under the ROC curve"),
        tr("Failures in the top tenth of the length"),
    ]


def figures(own: Performance) -> list[float]:
    return [
        own.hit_rate,
        own.false_alarm_rate,
        own.precision,
        own.auc,
        own.caught[TOP_SHARES.index(0.1)],
    ]


def fit_finding(found: Study) -> str:
    names = [
        *(own.name for own in found.model.numeric),
        *(own.name for own in found.model.categories),
    ]
    if not names:
        return tr(
            "None of these factors tells the failed sections from the others. All get the same "
            "probability."
        )
    _, _, precision, _, caught = figures(found.crossed or found.in_sample)
    text = tr(
        "Failures go with: {factors}. The tenth of the network that the model ranks first holds "
        "{caught} % of them, and {precision} % of the flagged sections have failed.",
        factors=listing(names, 20),
        caught=whole(100 * caught),
        precision=whole(100 * precision),
    )
    return f"{text} " + (
        tr("That is cross-validated.")
        if found.crossed
        else tr("That is on the fitted data, and so flatters the model.")
    )


def fit_sections(found: Study, failures: Floats, length: Floats) -> list[Section]:
    methods = {tr("On the fitted data"): found.in_sample, tr("Cross-validated"): found.crossed}
    methods[tr("Discriminant analysis")] = found.discriminant[1] if found.discriminant else None
    shown = {name: own for name, own in methods.items() if own}
    names = [
        *figure_names()[:4],
        *(
            tr("Failures in the top {share} % of the length", share=round(100 * s))
            for s in TOP_SHARES
        ),
    ]
    rows = list(zip(names, *([*figures(own)[:4], *own.caught] for own in shown.values())))
    text = tr(
        "The source judges a model on the data that it was fitted to. Cross-validation repeats the "
        "whole procedure without the sections that it is judged on, and is the figure to plan with."
    )
    panels = [
        Panel(tr("The single fits"), partial(_draw_fits, found)),
        Panel(tr("Failures caught"), partial(_draw_capture, found, failures, length)),
    ]
    picture = chart(
        panels,
        tr(
            "Left, each dot is one fit on the whole network. Right, sections in order of "
            "probability per length."
        ),
    )
    return [
        Section(tr("How well it predicts"), [ReportTable(["", *shown], rows), text, picture]),
        _factors(found),
        Section(tr("The fits"), _fit_texts(found)),
        *_associations(found),
    ]


def _factors(found: Study) -> Section:
    rows = [
        [
            own.factor,
            own.level,
            whole(100 * own.selected),
            rounded(own.coefficient),
            rounded(own.error),
            own.odds_ratio,
            p_value(own.p),
        ]
        for own in sorted(found.terms, key=lambda own: -own.selected)
    ]
    header = [
        tr("Factor"),
        tr("Category / reference"),
        tr("Kept by (% of fits)"),
        tr("Coefficient"),
    ]
    header += [tr("Standard error"), tr("Odds ratio"), tr("p-value")]
    text = tr(
        "An odds ratio is for one unit more, or against the reference. The p-values do not allow "
        "for the selection."
    )
    return Section(tr("Factors"), [ReportTable(header, rows, 3), text])


def _fit_texts(found: Study) -> list[str]:
    _, cox_snell, nagelkerke, _ = np.median([astuple(own.quality) for own in found.trials], axis=0)
    tests = [
        own.quality.hosmer_lemeshow_p
        for own in found.trials
        if not np.isnan(own.quality.hosmer_lemeshow_p)
    ]
    texts = [
        tr(
            "{samples} samples of {rows} rows, from {failed} failed among {sections} sections. "
            "Medians: Cox-Snell R² {cox}, Nagelkerke R² {nagelkerke}, Hosmer-Lemeshow p {p}.",
            samples=len(found.trials),
            rows=len(found.ensemble.y),
            failed=found.model.failed,
            sections=found.model.sections,
            cox=number(cox_snell, 2),
            nagelkerke=number(nagelkerke, 2),
            p=p_value(float(np.median(tests)) if tests else np.nan),
        )
    ]
    for own, _ in [found.discriminant] if found.discriminant else []:
        texts.append(
            tr(
                "The discriminant analysis, on the numeric factors of the median sample: "
                "eigenvalue {eigenvalue}, canonical correlation {correlation}, Wilks' lambda "
                "{wilks}, χ² {chi}.",
                eigenvalue=number(own.eigenvalue, 2),
                correlation=number(own.canonical_correlation, 2),
                wilks=number(own.wilks_lambda, 2),
                chi=number(own.chi_square, 1),
            )
        )
    return texts


def _associations(found: Study) -> list[Section]:
    def strength(value: float) -> str:
        return tr("strong") if value >= STRONG else tr("medium") if value >= MEDIUM else tr("weak")

    count = max(_PAIRS, sum(abs(own.value) >= MEDIUM for own in found.associations))
    rows = [[*astuple(own), strength(abs(own.value))] for own in found.associations[:count]]
    header = [tr("Factor"), tr("Factor"), tr("Statistic"), tr("Value"), ""]
    return (
        [Section(tr("The strongest associations between factors"), [ReportTable(header, rows)])]
        if rows
        else []
    )


def _square(axes: Axes, x: str, y: str) -> None:
    axes.plot([0, 1], [0, 1], color=INK, linewidth=0.6, linestyle=":")
    axes.set(xlabel=x, ylabel=y, xlim=(0, 1), ylim=(0, 1.02))


def _draw_fits(found: Study, axes: Axes) -> None:
    hit, false_alarm = np.transpose([own.on_network for own in found.trials])
    axes.scatter(false_alarm, hit, s=12, color=ACCENT, alpha=0.6, linewidths=0)
    _square(axes, *figure_names()[1::-1])


def _draw_capture(found: Study, failures: Floats, length: Floats, axes: Axes) -> None:
    curves = [
        (tr("On the fitted data"), found.probability, "#b4b9bd"),
        (tr("Cross-validated"), found.held_out, ACCENT),
    ]
    for name, probability, colour in curves[: 2 if found.crossed else 1]:
        x = np.linspace(0, 1, 201)
        axes.plot(
            x, np.interp(x, *capture_curve(probability, failures, length)), color=colour, label=name
        )
    _square(axes, tr("Share of the length"), tr("Share of the failures"))
