"""Choices that are written as a list of designations."""

import pytest

from triboreport import InputError, calculate

THREADS = [f"M{size}/{pitch}" for size in range(10, 30) for pitch in (1, 2)]
RULES = f"""
method: {{id: thread, title: Thread, purpose: Pitch, results: [pitch]}}
quantities:
  thread: {{symbol: M_t, label: Thread, help: Or type the pitch., choices: [{", ".join(THREADS)}]}}
  pitch:
    symbol: P_t
    label: Pitch
    step: {{formula: 'if(thread == "M12/2", 2, 1)', source: derived}}
"""


@pytest.fixture
def rules(tmp_path):
    (tmp_path / "thread.yaml").write_text(RULES)
    return tmp_path


@pytest.mark.slow
def test_a_designation_is_read_in_any_case_and_kept_as_it_is_listed(rules):
    frame = calculate({"thread": ["m12/2", "M12/1"]}, "thread", rules).to_frame()
    assert list(frame["thread"]) == ["M12/2", "M12/1"]
    assert list(frame["pitch"]) == [2, 1]


@pytest.mark.slow
def test_of_many_choices_only_the_nearest_are_offered(rules):
    with pytest.raises(InputError, match=r"Did you mean .*M12/2.*Or type the pitch") as caught:
        calculate({"thread": "M12/3"}, "thread", rules)
    assert "M29/1" not in str(caught.value)
