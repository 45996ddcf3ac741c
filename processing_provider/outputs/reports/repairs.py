"""The report of `sections`, which says what became of the repairs."""

from __future__ import annotations

from collections import Counter

from ....core.failures.repairs import problem_titles
from ....core.failures.sections import SectionsResult
from ....core.grid.fields import PROBLEM
from ....core.i18n import plural, tr
from ....core.study.quantities import count_text
from ....core.study.station_story import sentences
from .page import ReportTable, Section


def finding(result: SectionsResult) -> str:
    text = plural(
        result.sections.row_count,
        "The network has one section.",
        "The network has {count} sections.",
    )
    if result.repairs is None:
        return text
    counted = plural(
        result.repairs.counted,
        "One of the {total} repairs is counted.",
        "{count} of the {total} repairs are counted.",
        total=count_text(result.repairs.total),
    )
    return sentences(text, counted)


def sections(result: SectionsResult) -> list[Section]:
    if result.repairs is None or not result.repairs.rejected_rows:
        return []
    titles = problem_titles()
    counts = Counter(result.repairs.rejected[PROBLEM])
    rows = [[titles[problem], count] for problem, count in counts.most_common()]
    return [Section(tr("Rejected repairs"), [ReportTable([tr("Reason"), tr("Repairs")], rows)])]
