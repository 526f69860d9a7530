"""The hidden sheet, which gives Excel what it lacks: infinity, "no value", helpers and states.

Each cell has a row here. The row of a visible cell reads it back in base units, and says what it
must show instead of its own formula: nothing, as long as that is right. No value is saved with
these formulas; a spreadsheet computes them as it opens the file.
"""

import math
from typing import Any

from xlsxwriter.utility import xl_range, xl_range_abs, xl_rowcol_to_cell

from triboreport.formula import tree
from triboreport.formula.evaluate import BOUND_SIGNS, base_value
from triboreport.formula.functions import FUNCTIONS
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
from triboreport.report.writers.xlsx.operations import OPERATORS_IN_FULL, RANGE_OPERATIONS, fill

_HEADINGS = ("name", "instead", "in_base_units", "state", "changed", "operations")
_NAME, _INSTEAD, _VALUE, _STATE, _CHANGED, _FIRST_OPERATION = range(len(_HEADINGS))
assert _VALUE == WORKING_VALUE_COLUMN
_NO_VALUE, _BLANK, _HUGE = quoted(NO_VALUE), quoted(BLANK), literal(HUGE)
# A cell's state is the greatest among those of the cells that it reads; 0 is sound.
_STALE, _INVALID = 1, 2
_INPUT_CHANGED, _RESULT_CHANGED = 1, 2
_MAX_ARGUMENTS = 200  # Excel takes 255, and 8192 characters
_ABSENT_WORDS = ("absent_none", "absent_unbounded", "absent_unbounded_below")


def visible_formula(layout: Layout, cell: Cell) -> str:
    """Return the formula of a visible cell, which gives way to this sheet's answer."""
    instead = f"'{layout.working_sheet}'!{_address(cell, _INSTEAD)}"
    return f'IF({instead}="",{layout.formula(cell, on_own_sheet=True)},{instead})'


def changed_inputs(layout: Layout) -> str:
    """Return a formula for the number of inputs that differ from the report's."""
    last = WORKING_HEAD_ROWS + len(layout.store.cells)
    rows = xl_range(WORKING_HEAD_ROWS, _CHANGED, last, _CHANGED)
    return f"COUNTIF('{layout.working_sheet}'!{rows},{_INPUT_CHANGED})"


def within(bounds: dict[str, float], address: str) -> str:
    """Return the test that a cell holds a number within these bounds."""
    tests = [f"{address}{BOUND_SIGNS[kind]}{literal(bound)}" for kind, bound in bounds.items()]
    return f"AND({','.join([f'ISNUMBER({address})', *tests])})"


def _address(cell: Cell, column: int) -> str:
    return str(xl_rowcol_to_cell(WORKING_HEAD_ROWS + cell.index, column))


class WorkingSheet:
    def __init__(self, book: Any, layout: Layout) -> None:
        self.book, self.layout, self.store = book, layout, layout.store
        self.sheet = book.add_worksheet(layout.working_sheet)
        self.addresses: dict[str, str] = {}
        """Of each operation's formula, so that it is done once."""
        self.row, self.next_column = 0, 0

    def write(self) -> None:
        """Fill, lock and hide the sheet."""
        layout, sheet = self.layout, self.sheet
        sheet.write_string(0, 0, layout.word("working_purpose"))
        sheet.write_row(1, 0, [layout.word(f"working_{heading}") for heading in _HEADINGS])
        sheet.set_column(_NAME, _NAME, 48)
        sheet.set_column(_INSTEAD, _FIRST_OPERATION, 20)
        visible = [cell for cell in self.store.cells if cell.entry]
        used = self.store.dependencies(visible + [case.guard for case in layout.cases])
        names = {name for cell in used for name in cell.names_read()}
        read = {cell for name in names for cell in self.store.named(name)}
        for cell in filter(used.__contains__, self.store.cells):
            self.row, self.next_column = WORKING_HEAD_ROWS + cell.index, _FIRST_OPERATION
            sheet.write_string(self.row, _NAME, cell.label)
            if cell.entry:
                self.add_visible(cell, cell.entry, cell in read)
            else:
                self.put(_VALUE, self.result(cell))
                self.put(_STATE, self.inherited_state(cell))
        # Below the cells stand the drop-down lists, which may be too long for a validation.
        row = WORKING_HEAD_ROWS + len(self.store.cells) + 1
        for key, name in layout.choice_lists.items():
            words = layout.record["quantities"][key]["choices"]
            for column, word in enumerate(words):
                sheet.write_string(row, column, layout.label(word))
            cells = xl_range_abs(row, 0, row, len(words) - 1)
            self.book.define_name(name, f"='{sheet.name}'!{cells}")
            row += 1
        sheet.protect()
        sheet.hide()

    def put(self, column: int, formula: str) -> None:
        self.sheet.write_formula(self.row, column, formula, None, "")

    def once(self, formula: str) -> str:
        """Return the address of a cell with this formula."""
        if formula not in self.addresses:
            self.put(self.next_column, formula)
            self.addresses[formula] = xl_rowcol_to_cell(self.row, self.next_column)
            self.next_column += 1
        return self.addresses[formula]

    def greatest(self, operands: list[str]) -> str:
        """Return the formula of their maximum, in several cells if one would be too long."""
        if len(operands) == 1 and ":" not in operands[0]:
            return operands[0]
        if len(operands) > _MAX_ARGUMENTS:
            half = len(operands) // 2
            operands = [
                self.once(self.greatest(part)) for part in (operands[:half], operands[half:])
            ]
        return f"MAX({','.join(operands)})"

    def word(self, key: str) -> str:
        return quoted(self.layout.word(key))

    def constant(self, value: CellValue) -> str:
        return literal(self.layout.label(value) if isinstance(value, str) else value)

    # The row of one cell

    def add_visible(self, cell: Cell, entry: NamedCells, is_read: bool) -> None:
        address, state = self.layout.address(cell), self.inherited_state(cell)
        self.put(_CHANGED, self.differs(cell, entry, address))
        if cell.formula is not None:
            answer = '""' if cell.kind == "fixed" else self.answer(cell, entry)
            faults = f"{self.word('stale')},{self.word('invalid')}"
            self.put(_INSTEAD, f"CHOOSE(1+{state},{answer},{faults})")
        if not is_read:
            return
        value, own_state = self.read_back(entry, address), self.own_state(cell, entry, address)
        if cell.needed and cell.formula is None:
            needed = self.work(cell.needed)
            value = f"IF({needed}=1,{value},{_BLANK})"
            own_state = f"MAX({state},{needed}*{own_state})"
        self.put(_VALUE, value)
        self.put(_STATE, own_state)

    def inherited_state(self, cell: Cell) -> str:
        states = [self.column_of(name, _STATE) for name in cell.names_read()]
        states += [f"IF({self.work(each)}=1,0,{_STALE})" for each in cell.valid_if]
        if cell.rests_on:
            flags = [self.column_of(each.name, _CHANGED) for each in cell.rests_on]
            states.append(f"IF({self.greatest(flags)}=0,0,{_STALE})")
        return self.greatest(states) if states else "0"

    def column_of(self, name: str, column: int) -> str:
        cells = self.store.named(name)
        first = _address(cells[0], column)
        return f"{first}:{_address(cells[-1], column)}" if ":" in name else first

    def result(self, cell: Cell) -> str:
        if cell.formula is None:
            return _BLANK
        result = self.work(cell.formula)
        if isinstance(cell.formula, tree.Name | tree.If | tree.Call):  # these may pass on a blank
            result = f"IF({result}={_BLANK},{_NO_VALUE},{result})"
        if cell.needed:
            result = f"IF({self.work(cell.needed)}=1,{result},{_BLANK})"
        return self.once(result) if cell.entry and result.startswith("IF(") else result

    def read_back(self, entry: NamedCells, address: str) -> str:
        value = f"IF({address}={self.word('absent_none')},{_NO_VALUE},{address})"
        if not entry.is_text:
            number = shifted(scaled(address, entry.factor), entry.offset)
            below = f"IF({address}={self.word('absent_unbounded_below')},-{_HUGE},{_NO_VALUE})"
            endless = f"IF({address}={self.word('absent_unbounded')},{_HUGE},{below})"
            value = f"IF(ISNUMBER({address}),{number},{endless})"
        return f'IFERROR(IF(OR({address}="",{address}={_BLANK}),{_BLANK},{value}),{_NO_VALUE})'

    def own_state(self, cell: Cell, entry: NamedCells, address: str) -> str:
        """Return the formula of the state of what the visible cell holds, typed or not."""
        if not entry.is_text:
            allowed = [within(self.layout.bounds(cell), address)]
        elif cell.is_input:
            allowed = [f"SUMPRODUCT(--({self.layout.choice_lists[entry.key]}={address}))>0"]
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

    def differs(self, cell: Cell, entry: NamedCells, address: str) -> str:
        """Return the formula of whether the visible cell differs from the report."""
        flag = _INPUT_CHANGED if cell.is_input else _RESULT_CHANGED
        shown = self.layout.shown(cell)
        same = f"{address}={literal(shown)}"
        if not isinstance(shown, str):
            noise = 1e-13 * abs(shown) if cell.formula is None else 1e-9 * entry.size
            same = f"AND(ISNUMBER({address}),ABS({address}-({literal(shown)}))<={literal(noise)})"
        return f"IFERROR(IF({same},0,{flag}),{flag})"

    def answer(self, cell: Cell, entry: NamedCells) -> str:
        """Return the formula of what the visible cell must show; empty if it does already."""
        result, usual, none = self.result(cell), self.layout.formula(cell), self.word("absent_none")
        if entry.is_text:
            agrees = f"IFERROR({usual}={result},FALSE)"
            return f'IF({result}={_NO_VALUE},{none},IF({agrees},"",{result}))'
        value = scaled(shifted(result, -entry.offset), entry.factor, divide=True)
        agrees = f"IFERROR(ABS({usual}-{value})<=1E-11*ABS({value}),FALSE)"
        above, below = self.word("absent_unbounded"), self.word("absent_unbounded_below")
        unbounded = f"IF({result}>0,{above},{below})"
        number = f'IF(ABS({result})>={_HUGE},{unbounded},IF({agrees},"",{value}))'
        return f"IF(ISNUMBER({result}),{number},IF({result}={_BLANK},{_BLANK},{none}))"

    # Operations

    def work(self, node: tree.Tree) -> str:
        """Return the address or the constant that holds a node's value; 1 or 0 for a condition."""
        match node:
            case tree.Name(name):
                return self.column_of(name, _VALUE)
            case tree.Number():
                return self.constant(to_cell_number(base_value(node)))
            case tree.Pi():
                return self.constant(math.pi)
            case tree.Word(word):
                return self.constant(word)
            case tree.IsGiven(name):
                return self.is_typed(self.store.named(name)[0])
            case tree.Chain(first, rest):
                result = self.work(first)
                for sign, operand in rest:
                    operands = [result, self.work(operand)]
                    result = self.once(self.arithmetic(OPERATORS_IN_FULL[sign], operands))
                return result
        return self.once(self.operation(node, list(map(self.work, tree.children(node)))))

    def is_typed(self, cell: Cell) -> str:
        address = self.layout.address(cell)
        if cell.formula is not None:
            return self.once(f"IF(_xlfn.ISFORMULA({address}),0,1)")
        if cell.kind == "constant":
            return _address(cell, _CHANGED)
        return self.once(f'IFERROR(IF({address}="",0,1),1)')

    def operation(self, node: tree.Tree, operands: list[str]) -> str:
        match node:
            case tree.If():
                return "IF({}=1,{},{})".format(*operands)
            case tree.And():
                return f"MIN({','.join(operands)})"
            case tree.Or():
                return f"MAX({','.join(operands)})"
            case tree.Not():
                return f"1-{operands[0]}"
            case tree.Comparison(_, sign, _):
                return _comparison(sign, *operands)
            case tree.Call(name) if name in RANGE_OPERATIONS:
                template = RANGE_OPERATIONS[name].in_full or RANGE_OPERATIONS[name].usual
                return f"IFERROR({fill(template, operands, '')},{_NO_VALUE})"
            case tree.Call(name):
                function = FUNCTIONS[name]
                return self.arithmetic(function.excel_in_full or function.excel, operands)
        return self.arithmetic(OPERATORS_IN_FULL[type(node).__name__.lower()], operands)

    def arithmetic(self, template: str, operands: list[str]) -> str:
        lacks_one = f"COUNT({','.join(operands)})<{len(operands)}"
        body = fill(template, operands, self.layout.grid)
        return f"IF({lacks_one},{_NO_VALUE},IFERROR({body},{_NO_VALUE}))"


def _comparison(sign: str, left: str, right: str) -> str:
    """Return its formula. What has no value is not equal, greater or less."""
    lacks_one = f"COUNT({left},{right})<2"
    if sign in SIGNS:  # these compare choices too
        lacks_one = f"OR({left}={_NO_VALUE},{left}={_BLANK})"
    return f"IF({lacks_one},{int(sign == '!=')},IF({left}{SIGNS.get(sign, sign)}{right},1,0))"
