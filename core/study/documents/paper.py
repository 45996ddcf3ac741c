"""The board paper. Each of its parts is bounded, so that it stays within four pages."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Ints
from ...i18n import plural, tr
from ...progress import Progress
from .blocks import Block, BulletList, Heading, NewPage
from .certainty import certainty_blocks
from .decision import decision_blocks
from .digest import Digest, only_if, present
from .floods import flood_blocks
from .measures import listed_stations, measure_blocks, numbers_caption
from .open_questions import open_questions
from .survey_list import SurveyList

MOST_PAGES = 4


@dataclass(frozen=True)
class Paper:
    """`numbered` are the stations that have a number on its maps, from 1."""

    title: str
    blocks: list[Block]
    numbered: Ints


def board_paper(digest: Digest, survey: SurveyList, progress: Progress) -> Paper:
    warnings = len(digest.results.remarks.warnings)
    doubts = plural(
        warnings,
        "The full report has one warning about the data.",
        "The full report has {spelled} warnings about the data.",
    )
    unknown = present([*open_questions(digest, survey), only_if(warnings, doubts)])
    blocks = [
        *decision_blocks(digest, survey, numbers_caption(digest)),
        NewPage(),
        *flood_blocks(digest),
        *measure_blocks(digest),
        *([NewPage()] if digest.has_measure.any() else []),
        *certainty_blocks(digest, progress),
    ]
    if unknown:
        more = tr("The workbook has further open questions.")
        blocks += [Heading(tr("What is not known")), BulletList(unknown, more)]
    return Paper(
        title=tr("Protecting the substations against flooding"),
        blocks=blocks,
        numbered=listed_stations(digest),
    )
