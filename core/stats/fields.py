"""The input and result fields of the statistics. In `clusters`, N numbers the tested fields."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField, ResultField

TESTED_FIELDS = InputField("fields", label=Phrase("Fields"))
RISK_FIELD = InputField("risk_field", label=Phrase("Risk field"))
FAILED_FIELD = InputField("failed_field", ("failed", "ausgefallen"), Phrase("Outage field"))


MORAN = ResultField("moran_N", Phrase("Local Moran: {field}"))
MORAN_P = ResultField("moran_p_N", Phrase("Local Moran: {field}, p"))
MORAN_Q = ResultField("moran_q_N", Phrase("Local Moran: {field}, corrected p"))
LISA = ResultField("lisa_N", Phrase("Local Moran: {field}, label"), kind=str)

GI_Z = ResultField("gi_z_N", Phrase("Getis-Ord Gi*: {field}"))
GI_P = ResultField("gi_p_N", Phrase("Getis-Ord Gi*: {field}, p"))
GI_Q = ResultField("gi_q_N", Phrase("Getis-Ord Gi*: {field}, corrected p"))
SPOT = ResultField("spot_N", Phrase("Getis-Ord Gi*: {field}, label"), kind=str)

GEARY = ResultField("geary_N", Phrase("Local Geary: {field}"))
GEARY_P = ResultField("geary_p_N", Phrase("Local Geary: {field}, p"))
GEARY_Q = ResultField("geary_q_N", Phrase("Local Geary: {field}, corrected p"))
ALIKE = ResultField("alike_N", Phrase("Local Geary: {field}, label"), kind=str)

CHANGE = ResultField("change", Phrase("Change of cluster"), kind=str)
OF_CLUSTERS = (
    MORAN,
    MORAN_P,
    MORAN_Q,
    LISA,
    GI_Z,
    GI_P,
    GI_Q,
    SPOT,
    GEARY,
    GEARY_P,
    GEARY_Q,
    ALIKE,
    CHANGE,
)

FIELD = ResultField("field", Phrase("Field"), kind=str)
K = ResultField("k", Phrase("Neighbours"), kind=int)
MORAN_I = ResultField("moran_i", Phrase("Moran's I"))
EXPECTED = ResultField("expected", Phrase("Expected"))
VARIANCE = ResultField("variance", Phrase("Variance"))
Z = ResultField("z", Phrase("z-score"))
P_ANALYTIC = ResultField("p", Phrase("p, analytic"))
P_PERMUTED = ResultField("p_perm", Phrase("p, by permutation"))
OF_MORAN = (FIELD, K, MORAN_I, EXPECTED, VARIANCE, Z, P_ANALYTIC, P_PERMUTED)

OUTCOME = ResultField("outcome", Phrase("Outcome"), kind=str)
