"""The hidden sheet that computes every cell as the engine does, one operation at a time.

Each cell has a row here. The row of a visible cell reads it back in base units, and says what it
must show instead of its own formula: nothing, as long as the two agree. `render` calls this.
"""

import math
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any

import numpy as np
from xlsxwriter.utility import xl_range, xl_range_abs, xl_rowcol_to_cell

from triboreport.formula import tree
from triboreport.formula.arithmetic import OPERATORS
from triboreport.formula.evaluate import BOUND_SIGNS, base_value, evaluate
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    HUGE,
    NO_VALUE,
    Cell,
    CellValue,
    NamedCells,
    to_cell_number,
)
from triboreport.report.writers.xlsx.formulas import SIGNS, literal, quoted, scaled, shifted
from triboreport.report.writers.xlsx.layout import WORKING_HEAD_ROWS, WORKING_VALUE_COLUMN, Layout
from triboreport.report.writers.xlsx.operations import OPERATIONS, RANGE_OPERATIONS, fill

_HEADINGS = ("name", "instead", "in_base_units", "state", "changed", "operations")
_NAME, _INSTEAD, _VALUE, _STATE, _CHANGED, _FIRST_OPERATION = range(len(_HEADINGS))
assert _VALUE == WORKING_VALUE_COLUMN
_NO_VALUE, _BLANK, _HUGE = quoted(NO_VALUE), quoted(BLANK), literal(HUGE)
# A cell's state is the greatest among those of the cells that it reads; 0 is sound.
_STALE, _INVALID = 1, 2
_INPUT_CHANGED, _RESULT_CHANGED = 1, 2
_MAX_ARGUMENTS = 250  # of one of Excel's functions
_ABSENT_WORDS = ("absent_none", "absent_unbounded", "absent_unbounded_below")


@dataclass(frozen=True)
class _Operand:
    text: str
    """An address on this sheet, or a constant."""
    value: Any
    """What it holds with the report's inputs; a list for a range."""


def visible_formula(layout: Layout, cell: Cell) -> str:
    """Returns the formula of a visible cell, which gives way to this sheet's answer."""
    instead = f"'{layout.working_sheet}'!{_address(cell, _INSTEAD)}"
    return f'IF({instead}="",{layout.formula(cell, on_own_sheet=True)},{instead})'


def changed_inputs(layout: Layout) -> str:
    """Returns a formula for the number of inputs that differ from the report's."""
    last = WORKING_HEAD_ROWS + len(layout.store.cells)
    rows = xl_range(WORKING_HEAD_ROWS, _CHANGED, last, _CHANGED)
    return f"COUNTIF('{layout.working_sheet}'!{rows},{_INPUT_CHANGED})"


def within(bounds: dict[str, float], address: str) -> str:
    """Returns the test that a cell holds a number within these bounds."""
    tests = [f"{address}{BOUND_SIGNS[kind]}{literal(bound)}" for kind, bound in bounds.items()]
    return f"AND({','.join([f'ISNUMBER({address})', *tests])})"


def _address(cell: Cell, column: int) -> str:
    return str(xl_rowcol_to_cell(WORKING_HEAD_ROWS + cell.index, column))


def _greatest(operands: list[str]) -> str:
    if len(operands) == 1 and ":" not in operands[0]:
        return operands[0]
    if len(operands) > _MAX_ARGUMENTS:
        half = len(operands) // 2
        operands = [_greatest(operands[:half]), _greatest(operands[half:])]
    return f"MAX({','.join(operands)})"


class WorkingSheet:
    def __init__(self, layout: Layout) -> None:
        """Gives a value to each cell that has none from the record."""
        self.layout, self.store = layout, layout.store
        self.formulas: list[tuple[int, int, str, CellValue]] = []
        self.operands: dict[object, _Operand] = {}
        """An operation that stands in several formulas is done once."""
        self.row, self.next_column = 0, 0
        order = TopologicalSorter({cell: self.store.read_by(cell) for cell in self.store.cells})
        with np.errstate(all="ignore"):
            for cell in order.static_order():
                self.row, self.next_column = WORKING_HEAD_ROWS + cell.index, _FIRST_OPERATION
                self.add_row(cell)

    def write(self, book: Any) -> None:
        """Adds the sheet to the workbook."""
        layout = self.layout
        sheet = book.add_worksheet(layout.working_sheet)
        sheet.write_string(0, 0, layout.word("working_purpose"))
        sheet.write_row(1, 0, [layout.word(f"working_{heading}") for heading in _HEADINGS])
        sheet.set_column(_NAME, _NAME, 48)
        sheet.set_column(_INSTEAD, _FIRST_OPERATION, 20)
        for cell in self.store.cells:
            sheet.write_string(WORKING_HEAD_ROWS + cell.index, _NAME, cell.label)
        for row, column, formula, value in self.formulas:
            sheet.write_formula(row, column, formula, None, value)
        # Below the cells stand the drop-down lists, which may be too long for a validation.
        row = WORKING_HEAD_ROWS + len(self.store.cells) + 1
        for key, name in layout.choice_lists.items():
            words = layout.record["quantities"][key]["choices"]
            for column, word in enumerate(words):
                sheet.write_string(row, column, layout.label(word))
            book.define_name(name, f"='{sheet.name}'!{xl_range_abs(row, 0, row, len(words) - 1)}")
            row += 1
        sheet.protect()
        sheet.hide()

    def put(self, column: int, formula: str, value: CellValue) -> _Operand:
        saved = self.layout.label(value) if isinstance(value, str) else value
        self.formulas.append((self.row, column, formula, saved))
        return _Operand(xl_rowcol_to_cell(self.row, column), value)

    def add_operation(self, formula: str, value: CellValue) -> _Operand:
        self.next_column += 1
        return self.put(self.next_column - 1, formula, value)

    def word(self, key: str) -> str:
        return quoted(self.layout.word(key))

    def constant(self, value: CellValue) -> _Operand:
        text = quoted(self.layout.label(value)) if isinstance(value, str) else literal(value)
        return _Operand(text, value)

    # The row of one cell

    def add_row(self, cell: Cell) -> None:
        state = self.inherited_state(cell)
        result = self.result(cell)
        if cell.value is None:
            cell.value = result.value if result else BLANK
        if not cell.entry:
            self.put(_VALUE, result.text if result else _BLANK, cell.value)
            self.put(_STATE, state, 0)
            return
        address = self.layout.address(cell)
        value, own_state = self.read_back(cell.entry, address), self.own_state(cell, address)
        if result:
            answer = self.answer(cell, result.text)
            instead = f"CHOOSE(1+{state},{answer},{self.word('stale')},{self.word('invalid')})"
            self.put(_INSTEAD, instead, self.saved_instead(cell))
        elif cell.needed:
            needed = self.work(cell.needed).text
            value = f"IF({needed}=1,{value},{_BLANK})"
            own_state = f"MAX({state},{needed}*{own_state})"
        read = self.put(_VALUE, value, cell.value)
        self.put(_STATE, own_state, 0)
        self.put(_CHANGED, self.differs(cell, read), 0)

    def inherited_state(self, cell: Cell) -> str:
        states = [self.column_of(name, _STATE) for name in cell.names_read()]
        if cell.valid_if:
            states.append(f"IF({self.work(cell.valid_if).text}=1,0,{_STALE})")
        for assumption in cell.assumes:
            found = self.work(assumption)
            states.append(f"IF({found.text}={literal(found.value)},0,{_STALE})")
        return _greatest(states) if states else "0"

    def column_of(self, name: str, column: int) -> str:
        cells = self.store.named(name)
        first = _address(cells[0], column)
        return f"{first}:{_address(cells[-1], column)}" if ":" in name else first

    def result(self, cell: Cell) -> _Operand | None:
        if cell.formula is None:
            return None
        result = self.work(cell.formula)
        if isinstance(cell.formula, tree.Name | tree.If | tree.Call):  # these may pass on a blank
            text = f"IF({result.text}={_BLANK},{_NO_VALUE},{result.text})"
            result = _Operand(text, NO_VALUE if result.value == BLANK else result.value)
        if cell.needed:
            needed = self.work(cell.needed)
            text = f"IF({needed.text}=1,{result.text},{_BLANK})"
            result = _Operand(text, result.value if needed.value else BLANK)
        if cell.entry and result.text.startswith("IF("):
            return self.add_operation(result.text, result.value)
        return result

    def read_back(self, entry: NamedCells, address: str) -> str:
        value = f"IF({address}={self.word('absent_none')},{_NO_VALUE},{address})"
        if not entry.is_text:
            number = shifted(scaled(address, entry.factor), entry.offset)
            below = f"IF({address}={self.word('absent_unbounded_below')},-{_HUGE},{_NO_VALUE})"
            endless = f"IF({address}={self.word('absent_unbounded')},{_HUGE},{below})"
            value = f"IF(ISNUMBER({address}),{number},{endless})"
        return f'IFERROR(IF(OR({address}="",{address}={_BLANK}),{_BLANK},{value}),{_NO_VALUE})'

    def own_state(self, cell: Cell, address: str) -> str:
        """Returns the formula of the state of what the visible cell holds, typed or not."""
        assert cell.entry
        if not cell.entry.is_text:
            allowed = [within(self.layout.bounds(cell), address)]
        elif cell.is_input:
            words = self.layout.record["quantities"][cell.entry.key]["choices"]
            allowed = [f"{address}={quoted(self.layout.label(word))}" for word in words]
        else:
            faults = ('""', self.word("stale"), self.word("invalid"), self.word("refused"))
            allowed = [f"AND({','.join(f'{address}<>{fault}' for fault in faults)})"]
        if cell.formula is not None:
            allowed += [f"{address}={self.word(key)}" for key in _ABSENT_WORDS]
            allowed.append(f"{address}={_BLANK}")
        if cell.may_be_empty:
            allowed.append(f'{address}=""')
        otherwise = f"IF({address}={self.word('stale')},{_STALE},{_INVALID})"
        return f"IFERROR(IF(OR({','.join(allowed)}),0,{otherwise}),{_INVALID})"

    def differs(self, cell: Cell, read: _Operand) -> str:
        noise = 1e-13 if cell.formula is None else 1e-9
        flag = _INPUT_CHANGED if cell.is_input else _RESULT_CHANGED
        same = f"{read.text}={self.constant(read.value).text}"
        if not isinstance(read.value, str):
            same = f"ABS({read.text}-({literal(read.value)}))<={literal(abs(read.value) * noise)}"
        return f"IFERROR(IF({same},0,{flag}),{flag})"

    def answer(self, cell: Cell, result: str) -> str:
        """Returns the formula of what the visible cell must show; empty if it does already."""
        assert cell.entry
        usual, none = self.layout.formula(cell), self.word("absent_none")
        if cell.entry.is_text:
            return (
                f'IF({result}={_NO_VALUE},{none},IF(IFERROR({usual}={result},FALSE),"",{result}))'
            )
        value = scaled(shifted(result, -cell.entry.offset), cell.entry.factor, divide=True)
        agrees = f"IFERROR(ABS({usual}-{value})<=1E-11*ABS({value}),FALSE)"
        above, below = self.word("absent_unbounded"), self.word("absent_unbounded_below")
        number = (
            f'IF(ABS({result})>={_HUGE},IF({result}>0,{above},{below}),IF({agrees},"",{value}))'
        )
        return f"IF(ISNUMBER({result}),{number},IF({result}={_BLANK},{_BLANK},{none}))"

    def saved_instead(self, cell: Cell) -> CellValue:
        is_ordinary = cell.value not in (NO_VALUE, BLANK, HUGE, -HUGE)
        return "" if is_ordinary else self.layout.shown(cell)

    # Operations

    def work(self, node: tree.Tree) -> _Operand:
        """Returns the cell or the constant that holds a node's value; 1 or 0 for a condition."""
        match node:
            case tree.Name(name):
                values = [cell.value for cell in self.store.named(name)]
                return _Operand(self.column_of(name, _VALUE), values if ":" in name else values[0])
            case tree.Number():
                return self.constant(to_cell_number(base_value(node)))
            case tree.Pi():
                return self.constant(math.pi)
            case tree.Word(word):
                return self.constant(word)
            case tree.Chain(first, rest):
                result = self.work(first)
                for sign, operand in rest:
                    result = self.once(sign, [result, self.work(operand)])
                return result
            case tree.IsGiven(name):
                return self.is_typed(self.store.named(name)[0])
            case tree.Call("any_changed", names):
                flags = [self.column_of(name, _CHANGED) for name in tree.names_in(*names)]
                return self.add_operation(_greatest(flags or ["0"]), 0)
        name = type(node).__name__.lower()
        if isinstance(node, tree.Call | tree.Comparison):
            name = node.function if isinstance(node, tree.Call) else node.operator
        return self.once(name, [self.work(child) for child in tree.children(node)])

    def is_typed(self, cell: Cell) -> _Operand:
        address = self.layout.address(cell)
        if cell.formula is not None:
            return self.add_operation(f"IF(_xlfn.ISFORMULA({address}),0,1)", 0)
        if cell.kind == "default":
            return _Operand(_address(cell, _CHANGED), 0)
        return self.add_operation(f'IFERROR(IF({address}="",0,1),1)', float(cell.value != BLANK))

    def once(self, name: str, operands: list[_Operand]) -> _Operand:
        key = name, *(operand.text for operand in operands)
        if key not in self.operands:
            self.operands[key] = self.add_operation(*self.operation(name, operands))
        return self.operands[key]

    def operation(self, name: str, operands: list[_Operand]) -> tuple[str, CellValue]:
        texts, values = [each.text for each in operands], [each.value for each in operands]
        match name:
            case "if":
                return "IF({}=1,{},{})".format(*texts), values[1] if values[0] else values[2]
            case "and":
                return f"MIN({','.join(texts)})", min(values)
            case "or":
                return f"MAX({','.join(texts)})", max(values)
            case "not":
                return f"1-{texts[0]}", 1 - values[0]
            case "==" | "!=" | "<" | "<=" | ">" | ">=":
                return _comparison(name, texts, values)
        if name in RANGE_OPERATIONS:
            over_range = RANGE_OPERATIONS[name]
            body, value = fill(over_range.full, texts, ""), over_range.apply(*values)
            return f"IFERROR({body},{_NO_VALUE})", value if isinstance(
                value, str
            ) else to_cell_number(value)
        operation = OPERATIONS[name]
        body = fill(operation.full or operation.usual, texts, self.layout.grid)
        lacks_one = f"COUNT({','.join(texts)})<{len(texts)}"
        return f"IF({lacks_one},{_NO_VALUE},IFERROR({body},{_NO_VALUE}))", _computed(name, values)


def _comparison(sign: str, texts: list[str], values: list[CellValue]) -> tuple[str, CellValue]:
    """Returns the formula and its value. What has no value is not equal, greater or less."""
    test = f"IF({SIGNS.get(sign, sign).join(texts)},1,0)"
    without_value = int(sign == "!=")
    lacks_one = f"COUNT({','.join(texts)})<2"
    if sign in SIGNS:  # these compare choices too
        lacks_one = f"OR({texts[0]}={_NO_VALUE},{texts[0]}={_BLANK})"
        has_values = values[0] not in (NO_VALUE, BLANK)
    else:
        has_values = not any(isinstance(value, str) for value in values)
    value = OPERATORS[sign](*values) if has_values else without_value
    return f"IF({lacks_one},{without_value},{test})", float(value)


def _computed(operation: str, values: list[CellValue]) -> CellValue:
    """Returns the engine's own result of one operation."""
    numbers = {}
    for position, value in enumerate(values):
        if isinstance(value, str):
            return NO_VALUE
        numbers[str(position)] = np.array([value * math.inf if abs(value) >= HUGE else value])
    names = tuple(map(tree.Name, numbers))
    node: tree.Node = tree.Call(operation, names)
    if operation == "negate":
        node = tree.Negate(*names)
    elif operation == "power":
        node = tree.Power(*names)
    elif operation in OPERATORS:
        node = tree.Chain(names[0], ((operation, names[1]),))
    return to_cell_number(evaluate(node, numbers)[0])
