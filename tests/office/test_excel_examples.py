"""Every example's exported workbook, recalculated from scratch, against the record."""

from dataclasses import replace

import numpy as np
import pytest
import reliability_designs
import shaft_design
from libreoffice import needs_libreoffice
from live_workbooks import (
    Trial,
    assert_gives,
    assert_saved_values_are_right,
    overruled,
    recalculate,
)

import triboreport
from triboreport.api.calculate import calculation_of, make_options
from triboreport.common.resources import EXAMPLES
from triboreport.common.wording import LANGUAGES
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record

pytestmark = [pytest.mark.slow, needs_libreoffice]
MACHINES = ("gear-shaft", "line-shaft", "plain-bearing-shaft", "reducer")  # tested on their own
WORKBOOKS = [file for file in sorted(EXAMPLES.glob("*.xlsx")) if file.stem not in MACHINES]
CHANGES = {
    "a thin shaft": {"shaft_diameter": 28},
    "friction exhausts the limit": {"friction_coefficient": 0.2},
    "no torque": {"torque": 0},
    "no bending": {"bending_moment": 0},
    "no load at all": dict.fromkeys(shaft_design.LOADS, 0),
    "no roller is large enough": {"normal_force": 90000},
    **{
        regime: {"load_regime": regime}
        for regime in shaft_design.BOOK.quantities["load_regime"].choices
    },
}


def in_language(record, language):
    return record | {"presentation": record["presentation"] | {"language": language}}


def with_every_input_changed(record):
    """Except for what a searched value rests on, since that would put it out of date."""
    calculation, data = calculation_of(record), record.to_dict()
    graph = calculation.groups[0].plan.graph
    kept = graph.order(step["quantity"] for step in data["steps"].values() if "optimum" in step)
    given = dict(calculation.inputs.given)
    for number, (name, old) in enumerate(given.items()):
        if name not in kept and old.values.dtype.kind != "U":
            new = old.values * (0.99 - number / 1000)
            allowed = calculation.book.quantities[name].within_bounds(new)
            given[name] = replace(old, values=np.where(allowed, new, old.values))
    inputs = replace(calculation.inputs, given=given)
    return make_record(run(calculation.book, inputs), make_options())


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    def design(**changes):
        changes = {"load_regime": "constant"} | changes
        return shaft_design.calculate(shaft_design.METHODS, **changes).to_dict()

    usual = design()
    trials = {name: Trial(usual, design(**changes)) for name, changes in CHANGES.items()}
    trials["back from no value"] = Trial(trials["friction exhausts the limit"].after, usual)
    trials["a given side"] = Trial(
        *(reliability_designs.calculate("wear", wear_reliability=q).to_dict() for q in (0.999, 0.5))
    )
    for number, file in enumerate(WORKBOOKS):
        record, language = triboreport.calculate(file), LANGUAGES[number % len(LANGUAGES)]
        data = in_language(record.to_dict(), language)
        trials[file.stem] = Trial(data)
        trials[file.stem, "changed"] = Trial(
            data, in_language(with_every_input_changed(record), language)
        )
    return recalculate(trials, tmp_path_factory.mktemp("examples"))


@pytest.mark.parametrize("name", [file.stem for file in WORKBOOKS])
def test_an_example_recalculates_to_its_record_by_the_visible_formulas(trials, name):
    trial = trials[name]
    assert_gives(trial.saved, trial.record)
    assert_gives(trial.recalculated, trial.record)
    assert_saved_values_are_right(trial)
    assert overruled(trial.recalculated) == []
    assert trial.recalculated.book.active["A3"].value == trial.saved.book.active["A3"].value


@pytest.mark.parametrize("name", [file.stem for file in WORKBOOKS])
def test_an_example_follows_a_change_of_all_its_inputs(trials, name):
    assert_gives(trials[name, "changed"].recalculated, trials[name, "changed"].after)


@pytest.mark.parametrize("name", [*CHANGES, "back from no value", "a given side"])
def test_a_changed_design_gives_what_a_new_calculation_gives(trials, name):
    assert_gives(trials[name].recalculated, trials[name].after)


def test_a_checker_sees_the_verdict_change_and_a_value_vanish(trials):
    thin, rough = trials["a thin shaft"], trials["friction exhausts the limit"].recalculated
    assert thin.saved["verdict"] == "All assessed checks hold."
    assert thin.recalculated["verdict"] == rough["verdict"] == "At least one check fails."
    assert rough["endurance_limit_with_friction"] == "none"
    assert rough["tribofatigue_shaft_result"] == "fails"
    assert trials["no torque"].recalculated["safety_factor_torsion"] == "unbounded"
