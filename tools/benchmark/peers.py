"""The same chain in efficalc and in handcalcs, which take one case at a time.

Each function returns the required diameter in millimetres.
"""

from math import pi

import efficalc
import pint
from efficalc import PI, Calculation, Comparison, Input, brackets, root
from efficalc.calculation_runner import CalculationRunner
from handcalcs.decorator import handcalc
from measuring import RANGES
from numpy import sqrt

UNITS = pint.UnitRegistry()


def in_efficalc(*numbers):
    def chain():
        symbols = ("M", "d", "s", "F", "l", "f", "t", "L", "n")
        moment, d, limit, force, length, f, tau_f, interaction, n = map(Input, symbols, numbers)
        modulus = Calculation("W", PI * d**3 / 32)
        sigma = Calculation("sigma", 1000 * moment / modulus)
        pressure = Calculation("p", force / Calculation("A", d * length))
        friction = Calculation("F_S", f * force)
        tau = Calculation("tau", f * pressure)
        reduced = Calculation("s_t", limit * efficalc.sqrt(1 / interaction - tau**2 / tau_f**2))
        allowable = Calculation("s_a", reduced / n)
        left = efficalc.sqrt(1 / interaction - sigma**2 / limit**2)
        allowable_tau = Calculation("t_a", Calculation("t_s", tau_f * left) / n)
        Calculation(
            "t_w", tau_f * efficalc.sqrt(1 / interaction - brackets(n * sigma / limit) ** 2)
        )
        Calculation("A_TF", friction / allowable_tau)
        Calculation("f_TF", allowable_tau / pressure)
        Calculation("d_TF", root(3, 32000 * moment * n / (PI * reduced)))
        Comparison(sigma, "<=", allowable)
        Comparison(tau, "<=", allowable_tau)

    items = CalculationRunner(chain).calculate_all_items()
    return [item.result() for item in items if isinstance(item, Calculation | Comparison)][-3]


@handcalc()
def _typeset(moment, d, limit, force, length, f, tau_f, interaction, n):
    modulus = pi * d**3 / 32
    sigma = moment / modulus
    area = d * length
    pressure = force / area
    friction = f * force
    tau = f * pressure
    reduced = limit * sqrt(1 / interaction - tau**2 / tau_f**2)
    allowable = reduced / n
    reduced_tau = tau_f * sqrt(1 / interaction - sigma**2 / limit**2)
    allowable_tau = reduced_tau / n
    tau_w = tau_f * sqrt(1 / interaction - (n * sigma / limit) ** 2)
    area_tf = friction / allowable_tau
    f_tf = allowable_tau / pressure
    d_tf = (32 * moment * n / (pi * reduced)) ** (1 / 3)
    return d_tf, tau_w, area_tf, f_tf, sigma <= allowable, tau <= allowable_tau


def in_handcalcs(*numbers):
    units = (unit for unit, *_ in RANGES.values())
    _, (diameter, *_) = _typeset(*map(UNITS.Quantity, numbers, units))
    return diameter.m_as("mm")


PEERS = [("efficalc", in_efficalc, 1000), ("handcalcs with pint", in_handcalcs, 10)]
