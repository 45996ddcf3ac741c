"""The tests' own helpers, where a fault in them would crash the interpreter at random."""

import gc

from qgis.PyQt import sip

from support import run


def test_a_result_s_layer_outlives_the_result(town):
    kept = run("health", INPUT=town["STATIONS"]).layer()
    gc.collect()
    assert not sip.isdeleted(kept)
    assert kept.featureCount() == 60
