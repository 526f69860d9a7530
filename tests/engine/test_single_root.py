"""The search for a root whose sides cross only once."""

import numpy as np
from pytest import approx

from triboreport.engine.searches import find_single_root


def solved(equation, low, high):
    trials = []

    def differences(points):
        trials.extend(points)
        return map(equation, points)

    root, count = find_single_root(differences, np.array([low]), np.array([high]))
    return root, count, len(trials)


def test_roots_of_any_size_are_found_to_the_last_digits_even_beside_a_pole():
    loads = np.logspace(-12, 8, 41)
    root, count, _ = solved(lambda x: x / (1 - x) - loads, 0.0, 1 - 1e-9)
    assert root == approx(loads / (1 + loads), rel=1e-13, abs=0)
    assert (count == 1).all()


def test_a_smooth_equation_takes_few_trials():
    root, _, trials = solved(lambda x: np.cos(x) - x, 0.0, 1.0)
    assert root == approx(0.7390851332151607, rel=1e-14)
    assert trials < 12


def test_a_root_on_a_bound_is_found_and_none_beyond_it():
    root, count, _ = solved(lambda x: x**2 - np.array([0, 4, 9, np.nan]), 0.0, 2.0)
    np.testing.assert_array_equal(root, [0, 2, np.nan, np.nan])
    assert list(count) == [1, 1, 0, 0]


def test_a_root_does_not_depend_on_the_other_cases():
    alone, _, _ = solved(lambda x: x**3 - 2, 0.0, 10.0)
    together, _, _ = solved(lambda x: x**3 - np.array([2, 1e-20]), 0.0, 10.0)
    assert together[0] == alone[0]
