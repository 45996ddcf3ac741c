"""A web map service is read by its colours, and only around the stations."""

import pytest
import wms
from flood_maps import exposure

from gridrisk.core.maps import picture_requests
from support import error_of, layer, point

CLASSES = "#b4bef3=0.1..0.3; #697de7=0.3..0.5"


@pytest.fixture
def service():
    with wms.serving([0, 0xFFB4BEF3, 0xFF697DE7, 0xFF123456]) as own:
        yield own


def stations():
    places = [(500, 500), (1500, 500), (1999, 500), (3500, 500), (9000, 500)]
    return layer([point(*xy) for xy in places], name=list("ABCDE"))


def test_colours_are_classes(service):
    result = exposure(service.layer(), stations(), CLASSES=CLASSES)
    assert result["state_1"] == ["nodata", "wet", "wet", "nodata", "outside"]
    assert (result["dmin_1"], result["dmax_1"]) == (
        [0, 0.1, 0.3, None, None],
        [0, 0.3, 0.5, None, None],
    )
    assert "#123456" in result.warnings
    assert 4 <= len(service.boxes) <= 8
    assert {(right - left) / width for left, _, right, _, width, _ in service.boxes} == {0.5}


@pytest.mark.parametrize("failure", ["status", "exception", "half a picture"])
def test_a_service_that_fails_half_way_is_an_error(service, failure):
    flood = service.layer()
    service.fails_after, service.failure = 2, failure
    message = error_of("exposure", INPUT=stations(), DEPTH=[flood], CLASSES=CLASSES)
    assert "“Hinweiskarte” could not be read whole" in message


def test_a_service_that_draws_nothing_is_doubted(service):
    service.colours[:] = 0
    assert "No value was found" in exposure(service.layer(), stations(), CLASSES=CLASSES).warnings


def test_without_classes_or_with_too_many_requests_nothing_is_asked(service, monkeypatch):
    given = {"INPUT": stations(), "DEPTH": [service.layer()]}
    assert "coloured picture" in error_of("exposure", **given)
    monkeypatch.setattr(picture_requests, "MOST_REQUESTS", 3)
    assert "at most 3 are made" in error_of("exposure", **given, CLASSES=CLASSES)
    assert service.boxes == []
