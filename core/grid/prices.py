"""What new lines and switches cost, by published unit prices or the planner's own."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.labels import as_text, normalise
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .price_fields import PRICE_FIELDS, PUBLISHED_PRICES
from .settings import LineGround

_SPAN_M, _SPANS_BETWEEN_TENSION_POLES = 96.0, 5
_EASEMENT_M2_A_METRE = 0.25 * 14  # A quarter of the land's price, on a strip of 14 m.
_SUSPICIOUS_FACTOR = 20
_GERMAN = {
    "cable_grassland_m": "Kabel im Grünland",
    "cable_asphalt_m": "Kabel unter Asphalt",
    "conductors_m": "Leiterseile",
    "pole": "Tragmast",
    "tension_pole": "Abspannmast",
    "riser": "Kabelaufführung",
    "farmland_m2": "Ackerland",
    "building_land_m2": "Bauland",
    "switch": "Trennschalter",
    "remote_switch": "Trennschalter ferngesteuert",
    "sf6_switch": "SF6-Trennschalter",
    "sf6_remote_switch": "SF6-Trennschalter ferngesteuert",
}


@dataclass(frozen=True)
class Prices:
    """In euros, by the items of `PUBLISHED_PRICES`."""

    eur: Mapping[str, float] = field(default_factory=lambda: dict(PUBLISHED_PRICES))

    @property
    def are_published(self) -> bool:
        return self.eur == dict(PUBLISHED_PRICES)

    def of_lines(self, ground: Floats, metres: Floats) -> Floats:
        """`ground` has the values of `LineGround`, or NaN."""
        by_ground = {
            LineGround.GRASSLAND: metres * self.eur["cable_grassland_m"],
            LineGround.ASPHALT: metres * self.eur["cable_asphalt_m"],
            LineGround.OVERHEAD: self._overhead(metres, self.eur["farmland_m2"]),
            LineGround.OVER_BUILDING_LAND: self._overhead(metres, self.eur["building_land_m2"]),
        }
        return np.select([ground == own for own in by_ground], list(by_ground.values()), np.nan)

    def of_disconnectors(self, *, remote: Bools, sf6: Bools) -> Floats:
        manual = np.where(sf6, self.eur["sf6_switch"], self.eur["switch"])
        controlled = np.where(sf6, self.eur["sf6_remote_switch"], self.eur["remote_switch"])
        return np.where(remote, controlled, manual)

    def _overhead(self, metres: Floats, land_eur_m2: float) -> Floats:
        """With a riser to a cable at each end."""
        eur = self.eur
        spans = np.ceil(metres / _SPAN_M)
        tension = np.ceil(spans / _SPANS_BETWEEN_TENSION_POLES) + 1
        poles = (spans + 1 - tension) * eur["pole"] + tension * eur["tension_pole"]
        a_metre = eur["conductors_m"] + _EASEMENT_M2_A_METRE * land_eur_m2
        return metres * a_metre + poles + 2 * eur["riser"]


def read_prices(table: Table | None, remarks: Remarks) -> Prices:
    """An item that the table does not name keeps its published price."""
    if table is None:
        return Prices()
    published = dict(PUBLISHED_PRICES)
    items, numbers = table.require(PRICE_FIELDS, remarks).values()
    euros = read_numbers(numbers, Remarks(), unit="€", limits=(0, math.inf)).values
    by_spelling = {normalise(text): item for item in published for text in (item, _GERMAN[item])}
    own: dict[str, float] = {}
    for row, (text, price) in enumerate(zip(items.values, euros.tolist())):
        item = by_spelling.get(normalise(as_text(text)))
        if item is None or item in own or math.isnan(price):
            raise InputError(
                tr(
                    "Row {row} of {layer} needs a price, and one of these items that no other row "
                    "has: {items}.",
                    row=table.row_number(row),
                    layer=quoted(table.name),
                    items=listing(published, len(published)),
                )
            )
        own[item] = price
        if price and not 1 / _SUSPICIOUS_FACTOR < price / published[item] < _SUSPICIOUS_FACTOR:
            remarks.warn(
                tr(
                    "The price of {item} is {price}, and the published one {published}. Check its "
                    "unit. Your figure was used as given.",
                    item=quoted(item),
                    price=price,
                    published=published[item],
                )
            )
    if kept := [item for item in published if item not in own]:
        remarks.inform(
            tr("These items keep their published prices: {items}.", items=listing(kept, len(kept)))
        )
    return Prices({**published, **own})
