"""How an imported grid looks."""

from __future__ import annotations

from ....core.grid import import_fields as fields
from ....core.grid.exchange.layers import CABLE, OVERHEAD
from ....core.grid.exchange.sources import NO_LOAD, UNKNOWN, origin_titles
from ....core.i18n import tr
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .grid import BLACK, BLUE, GREEN, GREY, ORANGE, PINK, RED
from .views import Category, View, range_view

_DARK_GREY = "#55595c"
_SOURCE_MM = 5.5
_LIMITS_KW = (0, 160, 400)


def station_views() -> list[View]:
    """Small, since a town's stations lie close together."""
    labels = ["0 kW", *(f"≤ {limit} kW" for limit in _LIMITS_KW[1:]), f"> {_LIMITS_KW[-1]} kW"]
    return [
        range_view(field, limits=_LIMITS_KW, labels=labels, sizes_mm=(1.6, 2.0, 2.5, 3.2))
        for field in (fields.PEAK, fields.GENERATION)
    ]


def line_views(lines: ResultTable) -> list[View]:
    """By type where the file says it, which CGMES does not."""
    by_type = _view(
        fields.LINE_TYPE,
        {CABLE: (tr("cable"), _DARK_GREY, 1.8), OVERHEAD: (tr("overhead line"), GREEN, 1.8)},
    )
    by_service = _view(
        fields.IN_SERVICE,
        {1: (tr("in service"), _DARK_GREY, 1.8), 0: (tr("out of service"), GREY, 1.2)},
    )
    is_typed = {CABLE, OVERHEAD}.issuperset(lines[fields.LINE_TYPE])
    all_in_service = lines[fields.IN_SERVICE].all()
    return [by_type, by_service] if is_typed and all_in_service else [by_service, by_type]


def source_views(sources: ResultTable) -> list[View]:
    looks: dict[int | str, tuple[str, str, float]] = {
        origin: (title, ORANGE if origin in (NO_LOAD, UNKNOWN) else BLACK, _SOURCE_MM)
        for origin, title in origin_titles().items()
        if origin in sources[fields.VOLTAGE_ORIGIN]
    }
    return [_view(fields.VOLTAGE_ORIGIN, looks)]


def switch_views() -> list[View]:
    """The open points stand out even where a station covers them."""
    states: dict[int | str, tuple[str, str, float]] = {
        1: (tr("normally open"), RED, 4.4),
        0: (tr("normally closed"), "#ffffff", 1.2),
    }
    kinds: dict[int | str, tuple[str, str, float]] = {
        "breaker": (tr("breaker"), BLUE, 3.0),
        "fuse": (tr("fuse"), PINK, 3.0),
        "disconnector": (tr("disconnector"), "#ffffff", 1.2),
    }
    return [_view(fields.OPEN, states), _view(fields.SWITCH_KIND, kinds)]


def _view(field: ResultField, looks: dict[int | str, tuple[str, str, float]]) -> View:
    """`looks` gives each value's legend text, colour and size in millimetres."""
    categories = [
        Category(value=value, label=label, colour=colour, size_mm=size_mm)
        for value, (label, colour, size_mm) in looks.items()
    ]
    return View(name=field.label, field=field.name, categories=categories, unknown=tr("unknown"))
