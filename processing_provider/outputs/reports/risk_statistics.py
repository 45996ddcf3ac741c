"""The statistics of the risk index, which follow the list and the maps."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import number, tr
from ....core.progress import Progress
from ....core.risk import Model
from ....core.risk.analyses import RiskResult
from ....core.risk.index import Risk, class_names, component_names
from ....core.risk.model import RiskModel
from .charts import Panel, box_plots, chart
from .page import Block, ReportTable, Section, whole


def statistics_sections(result: RiskResult, model: Model, progress: Progress) -> list[Section]:
    """Where no station is exposed, all scenarios are alike and the counts say it all."""
    risk, scenarios = result.details, result.scenarios
    classes = _classes_section(risk, scenarios, model.risk)
    if not (risk.exposure > 0).any():
        return [classes]
    spread = progress.wait_for(partial(_spread_section, risk, scenarios))
    return [classes, *_moves_sections(risk, scenarios), spread]


def other_components(risk: Risk) -> dict[str, Floats]:
    """Health and criticality, where they are in use, by their headings."""
    parts = zip(list(component_names().values())[1:], (risk.health, risk.criticality))
    return {name.capitalize(): values for name, values in parts if values is not None}


def _classes_section(risk: Risk, scenarios: Sequence[str], model: RiskModel) -> Section:
    header = [tr("Scenario"), *class_names().values(), tr("not assessed")]
    rows = [
        [
            name,
            *(whole(np.sum(classes == c)) for c in class_names()),
            whole(np.isnan(classes).sum()),
        ]
        for name, classes in zip(scenarios, risk.classes)
    ]
    terms = zip(risk.weights, component_names().values())
    formula = tr(
        "Risk = {sum}. It is low up to {low}, medium up to {medium}, elevated up to {elevated} "
        "and high above that.",
        sum=" + ".join(f"{number(round(weight, 3))} × {name}" for weight, name in terms if weight),
        **dict(zip(("low", "medium", "elevated"), model.class_limits)),
    )
    return Section(tr("Stations by risk class"), [ReportTable(header, rows), formula])


def _moves_sections(risk: Risk, scenarios: Sequence[str]) -> list[Section]:
    """How many stations go from which class to which, from each scenario to the next."""
    names = {**class_names(), 0: tr("not assessed")}
    classes = np.nan_to_num(risk.classes)
    blocks = list[Block]()
    kinds = [kind for kind in names if kind or (classes == 0).any()]
    for n, (earlier, later) in enumerate(zip(classes, classes[1:])):
        rows = [
            [names[old], *(int(((earlier == old) & (later == new)).sum()) for new in kinds)]
            for old in kinds
        ]
        corner = tr(
            "From {earlier} (rows) to {later}", earlier=scenarios[n], later=scenarios[n + 1]
        )
        blocks.append(ReportTable([corner, *(names[kind] for kind in kinds)], rows))
    return [Section(tr("Moves between classes"), blocks)] if blocks else []


def _spread_section(risk: Risk, scenarios: Sequence[str]) -> Section:
    parts = other_components(risk)
    groups = [(tr("Risk"), risk.index, scenarios), (tr("Exposure"), risk.exposure, scenarios)]
    if parts:
        groups.append((tr("The other components"), np.array(list(parts.values())), list(parts)))
    panels = [
        Panel(title, partial(box_plots, groups=list(values), names=names, limits=(-0.03, 1.03)))
        for title, values, names in groups
    ]
    caption = tr("Each dot is a station; the box holds the middle half, and the bar is the median.")
    return Section(tr("How the values spread"), [chart(panels, caption, per_row=3, size=(3.4, 3))])
