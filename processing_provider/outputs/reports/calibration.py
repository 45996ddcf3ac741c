"""The report of `calibrate`."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.calibration import fields
from ....core.calibration.analysis import CalibrationResult
from ....core.calibration.likelihood import FEWEST, ThresholdFit
from ....core.i18n import number, plural, tr
from ....core.study.quantities import centimetres_text
from .charts import ACCENT, INK, Panel, chart, scatter
from .page import Chart, ReportTable, Section, Written

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(result: CalibrationResult) -> str:
    fit = result.totals
    wet = plural(
        fit.wet, "One station stood in the water.", "{Spelled} stations stood in the water."
    )
    failed = plural(fit.failed, "One of them failed.", "{Spelled} of them failed.")
    event = [wet, failed if fit.failed else tr("None of them failed.")]
    return " ".join([*event, _threshold(result), _verdict(result)])


def changes(result: CalibrationResult) -> list[str]:
    """A sentence for each station type whose threshold is another in the new model."""
    _, *of_types = result.groups.rows()
    return [
        tr(
            "{group}: {new} in place of {old}.",
            group=row[fields.GROUP.name],
            new=_height(row[fields.NEW_THRESHOLD.name]),
            old=_height(row[fields.PRESENT.name]),
        )
        for row in of_types
        if row[fields.NEW_THRESHOLD.name] != row[fields.PRESENT.name]
    ]


def fit_chart(result: CalibrationResult) -> Chart:
    caption = tr(
        "Each mark is a station in the water. Flowing water counts with the height to which it "
        "piles up. The band is what the data allow for all types together."
    )
    return chart([Panel("", partial(draw_fit, result))], caption, size=(7, 3.3))


def sections(result: CalibrationResult) -> list[Section]:
    comparison = result.comparison
    errors = [
        [tr("Present thresholds"), comparison.present],
        [tr("Calibrated, on stations that the fit has not seen"), comparison.calibrated],
    ]
    method = tr(
        "The stations are dealt into ten groups, and each is foretold by a calibration on the "
        "other nine. The error is the mean squared difference between the chance and the outcome: "
        "0 is perfect, and guessing gives 0.25."
    )
    return [
        Section(tr("Thresholds by type"), _types(result)),
        Section(tr("The curve and what was seen"), [fit_chart(result)]),
        Section(
            tr("Whether the new thresholds foretell better"),
            [ReportTable(["", tr("Error")], errors, decimals=3), method],
        ),
    ]


def _threshold(result: CalibrationResult) -> str:
    fit = result.totals
    limits = {"low": _height(fit.low_m), "high": _height(fit.high_m)}
    if fit.has_number:
        return tr(
            "Taken together, they fail at {best} of water (95 % limits: {low} to {high}).",
            best=_height(fit.best_m),
            **limits,
        )
    if not fit.failed:
        return tr("That only shows that their threshold is above {low}.", low=limits["low"])
    if fit.failed == fit.wet:
        return tr("That only shows that their threshold is below {high}.", high=limits["high"])
    if min(fit.failed, fit.wet - fit.failed) < FEWEST:
        return tr("That is too few for a number: the data allow {low} to {high}.", **limits)
    return tr(
        "Every failed station had more water than every other, so the data give no number, but "
        "allow {low} to {high}.",
        **limits,
    )


def _verdict(result: CalibrationResult) -> str:
    if not result.is_changed:
        return tr("The model's thresholds stay as they are.")
    if result.comparison.is_better:
        return tr("The new thresholds foretell the failures clearly better than the present ones.")
    if result.comparison.is_worse:
        return tr("The present thresholds foretell the failures better, so keep them.")
    return tr("The new thresholds do not foretell the failures clearly better than the present.")


def _types(result: CalibrationResult) -> list[ReportTable | str]:
    header = [
        fields.GROUP.label,
        fields.WET.label,
        fields.FAILED.label,
        tr("Present"),
        tr("Fitted"),
        tr("At least"),
        tr("At most"),
        tr("In the new model"),
    ]
    heights = (fields.PRESENT, fields.FITTED, fields.LOW, fields.HIGH, fields.NEW_THRESHOLD)
    rows = [
        [
            *(row[own.name] for own in (fields.GROUP, fields.WET, fields.FAILED)),
            *(Written(_height(row[own.name])) for own in heights),
        ]
        for row in result.groups.rows()
    ]
    rule = tr(
        "The types that have the default threshold get one new threshold together, unless they "
        "differ significantly. Otherwise a type needs five failures and five survivals of its own."
    )
    return [ReportTable(header, rows), rule]


def _height(metres: float | None) -> str:
    return "–" if metres is None or not math.isfinite(metres) else centimetres_text(metres)


def draw_fit(result: CalibrationResult, axes: Axes) -> None:
    from scipy.special import expit

    seen, fit = result.seen, result.totals
    water_cm = 100 * np.exp(seen.level)
    depths_cm = np.linspace(0, 1.1 * max(water_cm.max(), 100 * _reach_m(fit)), 300)[1:]

    def curve(threshold_m: float) -> Floats:
        with np.errstate(divide="ignore"):
            return np.asarray(expit(seen.slope * (np.log(depths_cm / 100) - np.log(threshold_m))))

    band = {"color": ACCENT, "alpha": 0.18, "linewidth": 0, "label": tr("95 % limits")}
    axes.fill_between(depths_cm, curve(fit.high_m), curve(fit.low_m), **band)
    if fit.has_number:
        axes.plot(depths_cm, curve(fit.best_m), color=ACCENT, label=tr("Fitted"))
    present = curve(float(np.median(result.present_m)))
    axes.plot(depths_cm, present, "--", color=INK, linewidth=0.9, label=tr("Present (median)"))
    for chosen, height, marker, label in (
        (seen.failed, 1, "^", tr("Failed")),
        (~seen.failed, 0, "o", tr("Survived")),
    ):
        look = {"marker": marker, "s": 18, "color": INK, "alpha": 0.6, "linewidths": 0}
        scatter(axes, water_cm[chosen], np.full(chosen.sum(), height), label=label, **look)
    axes.set(xlabel=tr("Water (cm)"), ylabel=tr("Chance of failing"), xlim=0)
    axes.yaxis.set_major_formatter(lambda value, _: f"{number(round(100 * value))} %")


def _reach_m(fit: ThresholdFit) -> float:
    return fit.high_m if math.isfinite(fit.high_m) else fit.low_m
