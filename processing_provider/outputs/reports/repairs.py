"""The report of `sections`, which says what became of the repairs."""

from __future__ import annotations

from collections import Counter

from ....core.failures.repairs import problem_titles
from ....core.failures.sections import SectionsResult
from ....core.grid.fields import PROBLEM
from ....core.i18n import tr
from .page import ReportTable, Section


def finding(result: SectionsResult) -> str:
    text = tr("Sections: {count}.", count=result.sections.row_count)
    if result.repairs is not None:
        text += " " + tr(
            "Repairs counted: {counted} of {all}.",
            counted=result.repairs.counted,
            all=result.repairs.total,
        )
    return text


def sections(result: SectionsResult) -> list[Section]:
    if result.repairs is None or not result.repairs.rejected_rows:
        return []
    titles = problem_titles()
    counts = Counter(result.repairs.rejected[PROBLEM])
    rows = [[titles[problem], count] for problem, count in counts.most_common()]
    return [Section(tr("Rejected repairs"), [ReportTable([tr("Reason"), tr("Repairs")], rows)])]
