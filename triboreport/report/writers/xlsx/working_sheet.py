"""The hidden sheet that answers where a plain Excel formula would err or fail.

Each cell of the calculation has a row here. The row reads the cell back in base units, works its
formula one operation at a time as the engine does, and says what the cell must show instead of
its own formula: nothing, as long as the two agree.
"""

import math
from typing import Any

import numpy as np
from xlsxwriter.utility import xl_range, xl_range_abs, xl_rowcol_to_cell

from triboreport.formula import tree
from triboreport.formula.evaluate import BOUND_SIGNS, evaluate
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.numerics import Array
from triboreport.formula.rows import names_read
from triboreport.report.writers.xlsx.definitions import Definition
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.formulas import SIGNS, literal, logical, quoted, scaled
from triboreport.report.writers.xlsx.layout import EDGES_HEAD_ROWS, Layout
from triboreport.report.writers.xlsx.operations import HUGE, OPERATIONS, fill

_HEADINGS = ("name", "instead", "in_base_units", "doubt", "changed", "operations")
_NAME, _INSTEAD, _VALUE, _DOUBT, _CHANGED, _FIRST_OPERATION = range(len(_HEADINGS))
_NO_VALUE = "-"
_NONE = quoted(_NO_VALUE)
# The doubts about a value; the greatest among a formula's operands is its own.
_STALE, _INVALID = 1, 2


def guarded(layout: Layout, entry: Entry, row: int, formula: str) -> str:
    """The formula of a computed cell, which gives way to this sheet's answer."""
    instead = f"'{layout.edges_sheet}'!{xl_rowcol_to_cell(layout.edge_row[entry] + row, _INSTEAD)}"
    return f'IF({instead}="",{formula},{instead})'


def changed_inputs(layout: Layout) -> str:
    count = sum(len(entry.values) for entry in layout.edge_row if entry.is_input)
    rows = xl_range(EDGES_HEAD_ROWS, _CHANGED, EDGES_HEAD_ROWS + max(count - 1, 0), _CHANGED)
    return f"SUM('{layout.edges_sheet}'!{rows})"


def within(bounds: dict[str, float], cell: str) -> str:
    tests = [f"{cell}{BOUND_SIGNS[kind]}{literal(bound)}" for kind, bound in bounds.items()]
    return f"AND({','.join([f'ISNUMBER({cell})', *tests])})"


def write(book: Any, layout: Layout) -> None:
    sheet = book.add_worksheet(layout.edges_sheet)
    sheet.write_string(0, 0, layout.word("edge_cases_purpose"))
    sheet.write_row(1, 0, [layout.word(f"edge_{heading}") for heading in _HEADINGS])
    sheet.set_column(_NAME, _NAME, 48)
    sheet.set_column(_INSTEAD, _FIRST_OPERATION, 20)
    for entry in layout.edge_row:
        worked: dict[object, Array] = {}
        for row in range(len(entry.values)):
            _Row(sheet, layout, entry, row, worked).write()
    # Below the entries stand the drop-down lists, which may be too long for a validation to hold.
    for row, (key, name) in enumerate(layout.choice_lists.items(), layout.edge_rows):
        words = layout.record["quantities"][key]["choices"]
        for column, word in enumerate(words):
            sheet.write_string(row, column, layout.choices[word])
        book.define_name(name, f"='{sheet.name}'!{xl_range_abs(row, 0, row, len(words) - 1)}")
    sheet.protect()
    sheet.hide()


class _Row:
    def __init__(
        self, sheet: Any, layout: Layout, entry: Entry, row: int, worked: dict[object, Array]
    ) -> None:
        self.sheet, self.layout, self.entry, self.row = sheet, layout, entry, row
        self.scope = layout.scope_of[entry]
        self.values = dict(self.scope.values)
        self.worked = worked
        """The values of the parts of the entry's formula, which all its rows share."""
        self.cells: dict[object, str] = {}
        self.next_column = _FIRST_OPERATION

    def write(self) -> None:
        entry = self.entry
        name = f"{entry.name} {self.row + 1}" if entry.table else entry.name
        self.sheet.write_string(self.layout.edge_row[entry] + self.row, _NAME, name)
        cell, saved = self.layout.cell(entry, self.row), self.saved(entry.values)
        self.put(_DOUBT, f"IFERROR({self.doubt(cell)},{_INVALID})", 0)
        value = self.put(_VALUE, f"IFERROR({self.read_back(cell)},{_NONE})", saved)
        same = f"{value}={literal(saved)}"
        if not isinstance(saved, str):
            noise = abs(saved) * (1e-9 if entry.definition else 1e-13)
            same = f"ABS({value}-({literal(saved)}))<={literal(noise)}"
        self.put(_CHANGED, f"IFERROR(IF({same},0,1),1)", 0)
        if entry.definition or entry.is_frozen:
            is_ordinary = (
                entry.is_frozen or entry.is_choice or math.isfinite(entry.values[self.row])
            )
            shown = "" if is_ordinary else self.layout.shown(entry, self.row)
            self.put(_INSTEAD, self.instead(), shown)

    def put(self, column: int, formula: str, saved: float | str) -> str:
        row = self.layout.edge_row[self.entry] + self.row
        self.sheet.write_formula(row, column, formula, None, saved)
        return str(xl_rowcol_to_cell(row, column))

    def saved(self, values: Array) -> float | str:
        value = values.ravel()[self.row if values.size > 1 else 0].item()
        if isinstance(value, str):
            return self.layout.choices[value]
        return _NO_VALUE if math.isnan(value) else max(-float(HUGE), min(float(HUGE), value + 0.0))

    def word(self, key: str) -> str:
        return quoted(self.layout.word(key))

    def read_back(self, cell: str) -> str:
        if self.entry.is_choice:
            return cell
        endless = (
            f"IF({cell}={self.word('absent_unbounded')},{HUGE},"
            f"IF({cell}={self.word('absent_unbounded_below')},-{HUGE},{_NONE}))"
        )
        return f"IF(ISNUMBER({cell}),{scaled(cell, self.entry.factor)},{endless})"

    def doubt(self, cell: str) -> str:
        quantity = self.layout.record["quantities"].get(self.entry.key)
        bounds = quantity.get("bounds", {}) if quantity and self.entry.is_input else {}
        allowed = [within(bounds, cell)]
        if quantity and self.entry.is_choice:
            allowed = [f"{cell}={quoted(self.layout.choices[w])}" for w in quantity["choices"]]
        if self.entry.definition or self.entry.is_frozen:
            allowed += [
                f"{cell}={self.word(k)}"
                for k in ("absent_none", "absent_unbounded", "absent_unbounded_below")
            ]
        return f"IF(OR({','.join(allowed)}),0,IF({cell}={self.word('stale')},{_STALE},{_INVALID}))"

    def of(self, key: str, column: int, whole: bool = False) -> str:
        """What this sheet holds about another entry: in this row, or in the whole of it."""
        other = self.scope.entries[key]
        first, last = self.layout.edge_row[other], len(other.values) - 1
        if whole and other.table:
            return str(xl_range(first, column, first + last, column))
        return str(xl_rowcol_to_cell(first + (self.row if other.table else 0), column))

    def instead(self) -> str:
        entry, stale, invalid = self.entry, self.word("stale"), self.word("invalid")
        if entry.definition:
            reads = [read for side in entry.definition.sides for read in names_read(side)]
        else:
            reads = [(key, True) for key in entry.recorded[self.row]["uses"]]

        def greatest(column: int) -> str:
            cells = {self.of(key, column, whole): 0 for key, whole in reads if key != entry.key}
            return f"MAX({','.join(cells or '0')})"

        if entry.definition:
            answer = self.answer(entry.definition)
        else:
            answer = f'IF({greatest(_CHANGED)}>0,{stale},"")'
        return f"CHOOSE(1+{greatest(_DOUBT)},{answer},{stale},{invalid})"

    def answer(self, definition: Definition) -> str:
        result, usual = self.result(definition), self.layout.formula(self.entry, self.row)
        if self.entry.is_choice:
            return f'IF(IFERROR({usual}={result},FALSE),"",{result})'
        value = scaled(result, self.entry.factor, divide=True)
        agrees = f"IFERROR(ABS({usual}-{value})<=1E-11*ABS({value}),FALSE)"
        endless = (
            f"IF({result}>0,{self.word('absent_unbounded')},{self.word('absent_unbounded_below')})"
        )
        number = f'IF(ABS({result})>={HUGE},{endless},IF({agrees},"",{value}))'
        return f"IF(ISNUMBER({result}),{number},{self.word('absent_none')})"

    def result(self, definition: Definition) -> str:
        formula, values = self.work(definition.formula), self.value(definition.formula)
        for when, special in reversed(definition.special):
            formula = f"IF({logical(when, self.work)},{self.work(special)},{formula})"
            values = np.where(self.value(when), self.value(special), values)
        result = self.add(formula, values)
        if not definition.exists_if:
            return result
        self.cells[tree.Name(self.entry.key)], self.values[self.entry.key] = result, values
        exists = logical(definition.exists_if, self.work)
        return self.add(f"IF({exists},{result},{_NONE})", self.entry.values)

    def value(self, node: tree.Node | tree.Comparison | tree.Condition) -> Array:
        if node not in self.worked:
            whole = tree.Condition(((node,),)) if isinstance(node, tree.Comparison) else node
            self.worked[node] = evaluate(whole, self.values)
        return self.worked[node]

    def add(self, formula: str, values: Array) -> str:
        self.next_column += 1
        return self.put(self.next_column - 1, formula, self.saved(values))

    def work(self, node: tree.Node | tree.Comparison) -> str:
        """A cell, or a constant, that holds the node's value."""
        if node not in self.cells:
            match node:
                case tree.Name(key):
                    self.cells[node] = self.of(key, _VALUE)
                case tree.Number() | tree.Pi() | tree.Word():
                    self.cells[node] = literal(self.saved(self.value(node)))
                case tree.Chain(first, rest):
                    cell = self.work(first)
                    for count, (sign, operand) in enumerate(rest, 1):
                        formula = self.operation(sign, [cell, self.work(operand)])
                        cell = self.add(formula, self.value(tree.Chain(first, rest[:count])))
                    self.cells[node] = cell
                case _:
                    self.cells[node] = self.add(self.formula(node), self.value(node))
        return self.cells[node]

    def formula(self, node: tree.Negate | tree.Power | tree.Call | tree.Comparison) -> str:
        if isinstance(node, tree.Call) and FUNCTIONS[node.function].over_rows:
            rows = self.of(tree.names_in(node)[0], _VALUE, whole=True)
            needed = "0" if node.function == "count" else f"ROWS({rows})"
            return self.operation(node.function, [rows], needed)
        operands = [self.work(child) for child in tree.children(node)]
        if isinstance(node, tree.Comparison):
            test = f"IF({SIGNS.get(node.operator, node.operator).join(operands)},1,0)"
            if self.value(node.left).dtype.kind == "U":
                return test
            return f"IF(COUNT({','.join(operands)})<2,{int(node.operator == '!=')},{test})"
        if isinstance(node, tree.Call):
            return self.operation(node.function, operands)
        return self.operation("^" if isinstance(node, tree.Power) else "negate", operands)

    def operation(self, name: str, operands: list[str], numbers_needed: str = "") -> str:
        operation = OPERATIONS[name]
        body = fill(operation.full or operation.usual, operands, self.layout.grid)
        lacks_one = f"COUNT({','.join(operands)})<{numbers_needed or len(operands)}"
        return f"IF({lacks_one},{_NONE},IFERROR({body},{_NONE}))"
