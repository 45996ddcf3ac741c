"""Legend texts and colours of the statistics' labels. Clusters have GeoDa's colours."""

from __future__ import annotations

from ....core.i18n import tr
from .views import RISK_COLOURS

Looks = dict[str, tuple[str, str]]
_PLAIN = "#eeeeee"


def lisa_looks() -> Looks:
    return {
        "HH": (tr("high among high"), "#ff0000"),
        "LL": (tr("low among low"), "#0000ff"),
        "HL": (tr("high among low"), "#ff9696"),
        "LH": (tr("low among high"), "#9696ff"),
        "ns": (tr("not significant"), _PLAIN),
    }


def spot_looks() -> Looks:
    return {
        "hot": (tr("hot spot"), "#ff0000"),
        "cold": (tr("cold spot"), "#0000ff"),
        "ns": (tr("not significant"), _PLAIN),
    }


def alike_looks() -> Looks:
    return {
        "alike": (tr("like its neighbours"), "#b2182b"),
        "unlike": (tr("unlike its neighbours"), "#67adc7"),
        "ns": (tr("not significant"), _PLAIN),
    }


def change_looks() -> Looks:
    return {
        "persistent": (tr("persistent"), RISK_COLOURS[3]),
        "new": (tr("new"), RISK_COLOURS[1]),
        "vanishing": (tr("vanishing"), "#4e9ad0"),
        "none": (tr("never in a cluster"), _PLAIN),
    }


def outcome_looks() -> Looks:
    return {
        "missed": (tr("failed, not foreseen"), RISK_COLOURS[3]),
        "hit": (tr("failed, as foreseen"), "#4e9ad0"),
        "false_alarm": (tr("survived despite a high risk"), RISK_COLOURS[1]),
        "quiet": (tr("survived, as foreseen"), _PLAIN),
    }
