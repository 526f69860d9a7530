"""Making a record pauses the collection of garbage, and leaves it as the caller had it."""

import gc

import pytest
from worked_example import DESIGN

from triboreport import calculate
from triboreport.common.garbage import collection_paused


@pytest.mark.parametrize("switch", [gc.enable, gc.disable])
def test_a_record_leaves_the_collection_as_it_was(switch):
    try:
        switch()
        calculate(DESIGN, "fatigue").to_dict()
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()


def test_the_collection_resumes_after_an_error():
    with pytest.raises(KeyError), collection_paused():
        assert not gc.isenabled()
        raise KeyError
    assert gc.isenabled()
