"""The fields from which a load flow takes the data of lines, stations and sources."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField

# A lone `A` in a heading is no unit to the reader of tables, as it may stand for years.
_CURRENTS = tuple(
    f"{name}{unit}"
    for name in ("max_i", "Imax", "Nennstrom", "Bemessungsstrom", "Strombelastbarkeit", "Inenn")
    for unit in ("_a", "", " (A)", " [A]", " in A")
)

# Of the lines.
STD_TYPE_FIELD = InputField(
    "std_type_field",
    ("std_type", "Standardtyp", "Typbezeichnung", "Kabeltyp", "Leitertyp", "Leitungstyp"),
    Phrase("Cable or conductor type field"),
)
CROSS_SECTION_FIELD = InputField(
    "cross_section_field",
    ("cross_section", "q_mm2", "Querschnitt", "Querschnitt (mm²)", "Leiterquerschnitt"),
    Phrase("Cross-section field (mm²)"),
)
RESISTANCE_FIELD = InputField(
    "resistance_field",
    ("r_ohm_km", "r_ohm_per_km", "resistance", "Widerstandsbelag", "Widerstand", "R'"),
    Phrase("Resistance field (Ω/km)"),
)
REACTANCE_FIELD = InputField(
    "reactance_field",
    ("x_ohm_km", "x_ohm_per_km", "reactance", "Reaktanzbelag", "Reaktanz", "Blindwiderstand", "X'"),
    Phrase("Reactance field (Ω/km)"),
)
CAPACITANCE_FIELD = InputField(
    "capacitance_field",
    ("c_nf_km", "c_nf_per_km", "capacitance", "Kapazitätsbelag", "Betriebskapazität", "C'"),
    Phrase("Capacitance field (nF/km)"),
)
MAX_CURRENT_FIELD = InputField(
    "max_current_field", (*_CURRENTS, "max_i_ka"), Phrase("Rated current field (A)"), unit="A"
)

# Of the stations.
REACTIVE_FIELD = InputField(
    "reactive_field", ("peak_kvar", "Blindleistung"), Phrase("Reactive power field (kvar)")
)
COS_PHI_FIELD = InputField(
    "cos_phi_field",
    ("cos_phi", "cos φ", "cos(phi)", "cos(φ)", "power_factor", "Leistungsfaktor"),
    Phrase("Power factor field"),
)
GENERATION_FIELD = InputField(
    "generation_field",
    ("generation_kw", "Erzeugung", "gen_kw", "Einspeiseleistung"),
    Phrase("Generation field (kW)"),
)

# Of the sources.
SET_VOLTAGE_FIELD = InputField(
    "set_voltage_field",
    ("vm_pu", "u_pu", "Sollspannung", "Spannungssollwert"),
    Phrase("Busbar voltage field (pu)"),
    unit="kV",
)
SOURCE_RATING_FIELD = InputField(
    "source_rating_field",
    ("rating_mva", "sn_mva", "Bemessungsleistung", "Trafoleistung"),
    Phrase("Source rating field (MVA)"),
)
