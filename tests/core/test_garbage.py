import gc

import pytest

from gridrisk.core.garbage import collector_paused


@pytest.mark.parametrize("was_on", [True, False])
def test_the_collector_is_left_as_it_was_found_even_after_a_failure(was_on):
    def fail():
        with collector_paused():
            raise ValueError(gc.isenabled())

    (gc.enable if was_on else gc.disable)()
    try:
        with pytest.raises(ValueError, match="False"):
            fail()
        assert gc.isenabled() is was_on
    finally:
        gc.enable()
