"""`calculate` against the same formulas in NumPy, and in two libraries for calculation reports."""

import sys

import numpy as np
from measuring import RANGES, Ratio, cases, in_turn, seconds

import triboreport

COUNT = 1_000_000


def by_hand(given):
    """Return all that the method `tribofatigue` gives, as one would write it in NumPy."""
    moment, d, limit, force, length, f, tau_f, interaction, n = given.values()
    moment = moment * 1000
    with np.errstate(invalid="ignore"):
        modulus = np.pi * d**3 / 32
        sigma = moment / modulus
        area = d * length
        pressure = force / area
        friction = f * force
        tau = f * pressure
        reduced = limit * np.sqrt(1 / interaction - tau**2 / tau_f**2)
        allowable = reduced / n
        reduced_tau = tau_f * np.sqrt(1 / interaction - sigma**2 / limit**2)
        allowable_tau = reduced_tau / n
        tau_for_shaft = tau_f * np.sqrt(1 / interaction - (n * sigma / limit) ** 2)
        return {
            "required_diameter_tribofatigue": np.cbrt(32 * moment * n / (np.pi * reduced)),
            "required_area_tribofatigue": friction / allowable_tau,
            "allowable_friction_coefficient_tribofatigue": allowable_tau / pressure,
            "allowable_frictional_stress_shaft": tau_for_shaft,
            "utilisation_tribofatigue_shaft": sigma / allowable,
            "utilisation_tribofatigue_bearing": tau / allowable_tau,
            "check_tribofatigue_shaft": sigma <= allowable,
            "check_tribofatigue_bearing": tau <= allowable_tau,
        }


def ours(given):
    source = {name: (values, RANGES[name][0]) for name, values in given.items()}
    return triboreport.calculate(source, "tribofatigue")


def calculations(_folder):
    given = cases(COUNT)
    frame, expected = ours(given).to_frame(), by_hand(given)
    for name, values in expected.items():
        found = frame[name].to_numpy(float)
        np.testing.assert_allclose(np.where(np.isinf(found), np.nan, found), values, rtol=1e-6)
    del frame
    calculating, numpy, framing = in_turn(
        15,
        lambda: seconds(ours, given),
        lambda: seconds(by_hand, given),
        lambda: seconds(lambda: ours(given).to_frame()),
    )
    yield Ratio("`calculate`, 1,000,000 cases, against NumPy by hand", calculating, numpy, "s", 1.2)
    yield Ratio("The same with `to_frame()`", framing, numpy, "s")
    try:
        import peers
    except ImportError as error:
        print(f"{error.name} is left out; the extra `benchmark` installs it.", file=sys.stderr)
        return
    admissible = np.flatnonzero(np.isfinite(sum(expected.values())))
    for title, function, count in peers.PEERS:
        rows = np.column_stack([each[admissible[:count]] for each in given.values()]).tolist()
        diameter = expected["required_diameter_tribofatigue"][admissible[0]]
        np.testing.assert_allclose(function(*rows[0]), diameter)
        taken = sum(seconds(function, *row) for row in rows)
        yield Ratio(f"Cases a second, against {title}", COUNT / calculating, count / taken, "")
