"""What the analyses of hazards leave out, for their help and their reports."""

from __future__ import annotations

from ..i18n import tr


def caveats() -> list[str]:
    return [
        tr(
            "The method is that of a study of the Swiss transmission grid at ETH Zurich. It "
            "publishes no coefficients, so every example value is illustrative and not from there. "
            "Its authors advise against carrying their results over to distribution grids."
        ),
        tr(
            "By default, connectivity after all switching decides, so the consequences are "
            "understated. With electrical data, the advanced parameters add switching within the "
            "limits for radial grids, and the overload cascade for meshed ones. Operator errors "
            "are left out. The 95 % limits cover the sampling error, not that of the model."
        ),
    ]
