"""What the grid's analyses leave out, for their help and their reports."""

from __future__ import annotations

from ..i18n import tr


def no_load_flow() -> str:
    return tr(
        "This tests connectivity only, without load flow: every tie is taken to carry any load at "
        "a sound voltage. Where lines are near their limits, the true losses can be up to three "
        "times as high."
    )


def limits_help() -> str:
    return tr(
        "With electrical data, each back-feeding is checked by a load flow at peak load. You can "
        "have violations reported, or switch only within the limits; then the results say what the "
        "limits cost, and name the bottleneck. Without such data only connectivity is tested, and "
        "the field “limits” says not_checked."
    )


def vdn_caveat() -> str:
    return tr(
        "The VDN figures (Obergünner et al. 2004) are German means of 1994 to 2001, without repair "
        "times for medium voltage. They were repaired from a damaged copy, and have not been "
        "compared with a clean original."
    )
