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
            "Only connectivity is tested, after all switching. Overloads and failing protection "
            "are left out, so the consequences are understated. The limits cover the sampling "
            "error, not that of the model."
        ),
    ]
