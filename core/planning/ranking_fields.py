"""The result fields of `sensitivity`."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField

BEST_RANK = ResultField("rank_low", Phrase("Best rank (5 %)"), kind=int)
WORST_RANK = ResultField("rank_high", Phrase("Worst rank (95 %)"), kind=int)
TOP_SHARE = ResultField("top_share", Phrase("Share of runs in the top {count}"))
VERDICT = ResultField("verdict", Phrase("Verdict"), kind=str)
DRIVER = ResultField("driver", Phrase("Moved most by"), kind=str)
_IN_CLASS = Phrase("Share of runs: {risk_class}, {scenario}")
CLASS_SHARES = {
    1: ResultField("low_N", _IN_CLASS.filled(risk_class=Phrase("low"))),
    2: ResultField("medium_N", _IN_CLASS.filled(risk_class=Phrase("medium"))),
    3: ResultField("elev_N", _IN_CLASS.filled(risk_class=Phrase("elevated"))),
    4: ResultField("high_N", _IN_CLASS.filled(risk_class=Phrase("high"))),
}
OF_STATIONS = (BEST_RANK, WORST_RANK, TOP_SHARE, VERDICT, DRIVER, *CLASS_SHARES.values())
