"""One entry in formula/functions.py is all that a function needs."""

import re

import numpy as np
import pytest
from live_workbooks import Workbook
from small_rules import book_of, record_of

from triboreport.common.resources import EXAMPLES
from triboreport.formula.functions import FUNCTIONS, Function
from triboreport.formula.parse import parse
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.writers import xlsx


def call_of(name):
    return f"{name}({', '.join('xyz'[: FUNCTIONS[name].arguments or 2])})"


def record_with(names):
    steps = {f"of_{name.lower()}": call_of(name) for name in names}
    book = book_of(dict.fromkeys([*"xyz", *steps], ""), steps)
    return record_of(book, x=0.5, y=0.25, z=0.75)


def printed(record, name):
    return maths.plain(ReportContext(record).typesetter.box(parse(call_of(name)), flat=True))


@pytest.fixture(scope="module")
def record():
    return record_with(FUNCTIONS)


@pytest.fixture(scope="module")
def workbook(record):
    return Workbook(xlsx.render(record), formulas=True)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_it_has_a_value_its_sign_and_a_live_formula(record, workbook, name):
    function, quantity = FUNCTIONS[name], f"of_{name.lower()}"
    assert isinstance(record["cases"][0]["values"][quantity]["value"], float)
    assert function.fences[:1] + "x" in printed(record, name)
    assert maths.plain(maths.symbol(function.sign or "x")) in printed(record, name)
    for word in re.findall(r"[A-Z]{2,}", function.excel):
        assert word in workbook[quantity]
    assert re.search(r"\bx\b", workbook[quantity])


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_manual_lists_it(name):
    manual = (EXAMPLES.parent / "docs" / "rule-files.md").read_text("utf-8")
    assert re.search(rf"`{name}\b", manual)


def test_a_new_entry_reaches_the_engine_the_report_and_excel(monkeypatch):
    monkeypatch.setitem(FUNCTIONS, "arsinh", Function(np.arcsinh, "ASINH({0})", sign="Ω"))
    record = record_with(["arsinh"])
    golden_ratio = (1 + 5**0.5) / 2
    assert record["cases"][0]["values"]["of_arsinh"]["value"] == pytest.approx(np.log(golden_ratio))
    assert printed(record, "arsinh") == "Ω(x)"
    assert ",ASINH(x)," in Workbook(xlsx.render(record), formulas=True)["of_arsinh"]
