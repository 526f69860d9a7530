"""A checker's calculator. It shares no code with the program, so that it can judge it."""

import ast
import math
import operator
import re
from decimal import Decimal
from statistics import NormalDist


def _normal_cdf(z):
    return math.erfc(-z / math.sqrt(2)) / 2


def _log_normal_cdf(z):
    if z > 0:
        return math.log1p(-_normal_cdf(-z))
    if z > -30:
        return math.log(_normal_cdf(z))
    series = 1 - z**-2 + 3 * z**-4 - 15 * z**-6 + 105 * z**-8
    return -z * z / 2 - math.log(-z * math.sqrt(math.tau)) + math.log(series)


def _beta_cdf(a, b, x):
    """Return, by the hypergeometric series, from the end at which it converges faster."""
    if x in (0, 1):
        return x
    if x > (a + 1) / (a + b + 2):
        return 1 - _beta_cdf(b, a, 1 - x)
    term, total, n = 1.0, 0.0, 0
    while term > 1e-17 * total:
        total += term
        term *= (a + b + n) / (a + 1 + n) * x
        n += 1
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta) * total / a


def _normal_moment(mean, deviation, order):
    """Return, by the midpoint rule in the fourth root of x, which smooths the start."""
    if deviation == 0:
        return max(mean, 0) ** order
    low = max(mean - 12 * deviation, 0) ** 0.25
    high = (max(mean, 0) + (12 + math.sqrt(order)) * deviation) ** 0.25
    step, density = (high - low) / 2000, NormalDist(mean, deviation).pdf
    roots = (low + (index + 0.5) * step for index in range(2000))
    return step * math.fsum(4 * u ** (4 * order + 3) * density(u**4) for u in roots)


_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "atan2", "hypot")},
    **{name: getattr(math, name) for name in ("floor", "ceil", "sinh", "cosh", "tanh")},
    "sign": lambda x: (x > 0) - (x < 0),
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "ln": math.log,
    "lg": math.log10,
    "Phi": _normal_cdf,
    "Phi_inv": NormalDist().inv_cdf,
    "ln_Phi": _log_normal_cdf,
    "Gamma": math.gamma,
    "beta_cdf": _beta_cdf,
    "normal_moment": _normal_moment,
}
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


def key_in(arithmetic, **names):
    """Return the value of a text of the formula language, as Python's own parser reads it."""

    def value(node):
        match node:
            case ast.Constant(number):
                return float(number)
            case ast.Name(name):
                return math.pi if name == "pi" else names[name]
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right):
                one, other = value(left), value(right)
                if isinstance(sign, ast.Div) and other == 0 and one != 0:
                    return math.copysign(math.inf, one)  # as in min(1, 5 / 0)
                return _OPERATORS[type(sign)](one, other)
            case ast.Call(ast.Name(name), arguments):
                return _FUNCTIONS[name](*map(value, arguments))
        raise ValueError(f"not arithmetic: {ast.unparse(node)}")

    return value(ast.parse(arithmetic.strip().replace("^", "**"), mode="eval").body)


def last_unit(printed):
    """Return one unit of the last digit. Four digits always count; zeros that only fill do not."""
    number = Decimal(printed)
    written = (number if "." in printed else number.normalize()).as_tuple().exponent
    return 10.0 ** min(written, number.adjusted() - 3) if number else 0.0


def recomputes(line):
    miss = abs(key_in(line["arithmetic"]) - float(line["result"]))
    if line["result"] == "0":  # what is left of terms that cancel, beside the largest of them
        numbers = re.findall(r"[0-9.]+(?:e-?[0-9]+)?", line["arithmetic"])
        return miss <= min(0.5, 1.01e-4 * max(map(float, numbers), default=0))
    return miss <= last_unit(line["result"]) * (1 + 1e-9)


def printed_lines(record):
    """Return each line of a record, at its rows too, with the name of its quantity."""
    waiting = list(record["cases"])
    for case in waiting:
        for rows in case.get("rows", {}).values():
            waiting += rows
        values = list(case["values"].items())
        for name, column in case["columns"].items():
            values += [(name, value) for value in column]
        for name, value in values:
            value = value.get("computed", value)
            lines = map(value.get, ("line", "shown_line", "last_pass"))
            for line in (*lines, *value.get("sides", ())):
                if line:
                    yield name, line
