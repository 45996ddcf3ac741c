"""The prices of `variants`, and the lines that it is to propose."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterString

from ....core.grid.price_fields import PRICE_FIELDS, PUBLISHED_PRICES
from ....core.grid.settings import LineGround, ProposalSettings
from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.editable_table import EditableTable

if TYPE_CHECKING:
    from ....core.progress import Progress
    from ....core.tables.table import Table
    from ...framework.run import Run

MAX_LENGTH, BARRIERS, PROPOSAL_COUNT = "MAX_LENGTH", "BARRIERS", "PROPOSAL_COUNT"
GROUND, DETOUR = "GROUND", "DETOUR"
PROPOSAL_RATE, PROPOSAL_HOURS, PROPOSAL_TYPE = "PROPOSAL_RATE", "PROPOSAL_HOURS", "PROPOSAL_TYPE"
PRICES = EditableTable(
    matrix="PRICE_TABLE", layer="PRICES", fields=PRICE_FIELDS, default=PUBLISHED_PRICES
)


def prices() -> list[p.Parameter]:
    help_text = tr(
        "For lines and switches without a cost of their own. Items that end in _m are priced by "
        "the metre, and land by the square metre. The defaults are published prices of 2025."
    )
    headers = [tr("Priced item"), tr("Price (€)")]
    own = PRICES.parameters(tr("Unit prices"), tr("Unit prices from a table"), headers, help_text)
    return list(map(p.advanced, own))


def proposals() -> list[p.Parameter]:
    limits = ProposalSettings.limits
    mean = tr("Empty: the mean of today's lines.")
    line_type = QgsProcessingParameterString(
        PROPOSAL_TYPE, tr("Proposals: type of line"), optional=True
    )
    own = [
        p.setting(
            MAX_LENGTH,
            tr("Propose new lines of up to (m)"),
            tr("They run from a station on a spur to another station. Empty: none are proposed."),
            limits("most_m"),
            0,
        ),
        p.source(
            BARRIERS,
            tr("Proposals: barriers"),
            tr("Areas that no proposed line may touch, such as lakes and nature reserves."),
            p.POLYGONS,
            optional=True,
        ),
        p.setting(
            PROPOSAL_COUNT,
            tr("Proposals: how many"),
            tr("Those with the greatest net present value are kept."),
            limits("count"),
        ),
        p.choice(
            GROUND,
            tr("Proposals: construction"),
            tr("Sets the unit price."),
            [
                tr("Cable in grassland"),
                tr("Cable under asphalt"),
                tr("Overhead line over farmland"),
                tr("Overhead line over building land"),
            ],
        ),
        p.setting(
            DETOUR,
            tr("Proposals: detour factor"),
            tr("The route is so many times as long as the straight way."),
            limits("detour"),
        ),
        p.setting(PROPOSAL_RATE, tr("Proposals: faults per km and year"), mean, limits("rate"), 6),
        p.setting(PROPOSAL_HOURS, tr("Proposals: repair time (h)"), mean, limits("repair_h")),
        p.helped(line_type, tr("For the limits. Empty: NA2XS2Y 3x1x185, or overhead Al/St 95/15.")),
    ]
    return list(map(p.advanced, own))


def read_proposals(run: Run, progress: Progress) -> tuple[ProposalSettings, Table | None]:
    """The settings, and the barriers."""
    if (most_m := run.optional_number(MAX_LENGTH)) is None:
        further = (PROPOSAL_COUNT, GROUND, DETOUR, PROPOSAL_RATE, PROPOSAL_HOURS, PROPOSAL_TYPE)
        for name in (BARRIERS, *further):
            run.without_effect(name, tr("No greatest length is given, so no lines are proposed."))
        return ProposalSettings(), None
    settings = ProposalSettings(
        most_m=most_m,
        count=run.integer(PROPOSAL_COUNT),
        ground=LineGround(run.choice(GROUND)),
        detour=run.number(DETOUR),
        rate=run.optional_number(PROPOSAL_RATE),
        repair_h=run.optional_number(PROPOSAL_HOURS),
        line_type=run.recorded_text(PROPOSAL_TYPE),
    )
    return settings, run.optional_table(BARRIERS, progress)
