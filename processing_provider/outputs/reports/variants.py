"""The report of `variants`."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....core.arrays import rows_in
from ....core.grid import Grid, fields, variant_fields
from ....core.grid.analyses.variants import VariantResult
from ....core.grid.checks import worst_status
from ....core.grid.limit_fields import LIMIT_MWH_A_YEAR, LIMITS
from ....core.i18n import plural, quoted, tr
from ....core.progress import Progress
from ....core.study.quantities import euros_text
from ....core.tables.results import ResultTable
from ..styles.grid import limits_view, variant_views
from .decision_charts import before_and_after, net_value_sections
from .grid import map_section
from .limits import bottleneck_sections, status_sentence
from .page import MAX_ROWS, ReportTable, Section, whole

_MAPPED = 6
_MONEY = (fields.COST, fields.SAVED_EUR, fields.SAVED_THEN, fields.NET_VALUE, fields.PAYBACK)
_EFFECTS = (
    variant_fields.MWH_CHANGE,
    variant_fields.SAIDI_CHANGE,
    variant_fields.ASIDI_CHANGE,
    variant_fields.OVER_LIMIT_CHANGE,
    variant_fields.N_MINUS_1_CHANGE,
    variant_fields.WORSE,
)


def finding(result: VariantResult) -> str:
    return f"{_best(result.comparison)} {_limits_sentence(result)}"


def _limits_sentence(result: VariantResult) -> str:
    """A reinforcement saves nothing by connectivity, so it can pay only if the limits count."""
    if not result.limits.violated:
        return status_sentence(worst_status([result.limits.status, *result.comparison[LIMITS]]))
    return tr(
        "Today's back-feeding breaks a limit after some faults. What a variant gains by mending "
        "that counts only with “Switch only within the limits”."
    )


def _best(comparison: ResultTable) -> str:
    net_values = comparison[fields.NET_VALUE]
    if np.isnan(net_values).all():
        return tr("No variant could be valued.")
    best = np.nanargmax(net_values)
    values = {
        "name": quoted(comparison[variant_fields.VARIANT][best]),
        "npv": euros_text(net_values[best]),
    }
    if net_values[best] < 0:
        text = tr(
            "No variant pays. {name} comes nearest, with a net present value of {npv}.", **values
        )
    else:
        text = tr("{name} pays best, with a net present value of {npv}.", **values)
    if worse := int(comparison[variant_fields.WORSE][best]):
        text += " " + plural(
            worse, "One station gets worse with it.", "{Spelled} stations get worse with it."
        )
    if unvalued := int(np.isnan(net_values).sum()):
        text += " " + plural(
            unvalued, "One variant could not be valued.", "{Spelled} variants could not be valued."
        )
    return text


def sections(grid: Grid, result: VariantResult, progress: Progress) -> list[Section]:
    if not result.comparison.row_count:  # No line could be proposed.
        return bottleneck_sections(result.stations, LIMIT_MWH_A_YEAR)
    views = variant_views(result.stations)[:_MAPPED]
    mapped = [(view, result.stations[view.field]) for view in views]
    return [
        _comparison_section(result.comparison),
        *progress.part(0, 0.5).wait_for(partial(_chart_sections, result)),
        progress.part(0.5, 1).wait_for(partial(map_section, grid.topology, mapped)),
        *_worse_sections(grid, result),
        *bottleneck_sections(result.stations, LIMIT_MWH_A_YEAR),
    ]


def _chart_sections(result: VariantResult) -> list[Section]:
    names = result.comparison[variant_fields.VARIANT]
    found = net_value_sections(dict(zip(names, result.net_values)))
    if (best := result.best) is not None:
        found += before_and_after(
            result.zollenkopf, result.before, best.after[0], best.variant.name
        )
    return found


def _comparison_section(comparison: ResultTable) -> Section:
    """Several tables, as one would be too wide for a page."""
    amounts = [field for field in _MONEY if field in comparison.fields]
    money = comparison.only([variant_fields.NUMBER, variant_fields.VARIANT, *amounts])
    effects = comparison.only([variant_fields.VARIANT, *_EFFECTS])
    tables = [
        ReportTable.of(money, dict.fromkeys(_MONEY, whole), decimals=3),
        ReportTable.of(effects, decimals=3),
    ]
    if not np.isnan(comparison[variant_fields.BOTTLENECK_CHANGE]).all():
        shown = [variant_fields.VARIANT, LIMITS, variant_fields.BOTTLENECK_CHANGE, LIMIT_MWH_A_YEAR]
        formats = {LIMITS: limits_view().titles.get}
        tables.append(ReportTable.of(comparison.only(shown), formats, decimals=3))
    return Section(tr("Comparison"), tables)


def _worse_sections(grid: Grid, result: VariantResult) -> list[Section]:
    """First those that lose their result, and then by the minutes added."""
    changes = result.stations.family(variant_fields.CHANGE)
    rows, minutes = [], []
    for name, change, worse in zip(
        result.comparison[variant_fields.VARIANT], changes, result.worse
    ):
        added = result.stations[change]
        rows += [[name, grid.station_names[n], added[n]] for n in rows_in(worse)]
        minutes += added[worse].tolist()
    if not rows:
        return []
    order = np.argsort(-np.nan_to_num(minutes, nan=np.inf), kind="stable")
    header = [variant_fields.VARIANT.label, tr("Station"), tr("Change (min a year)")]
    table = ReportTable(header, [rows[n] for n in order[:MAX_ROWS]], total=len(rows))
    return [Section(variant_fields.WORSE.label, [table])]
