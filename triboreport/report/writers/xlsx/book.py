"""The cells of all printed cases: live as far as formulas and the bounds allow, otherwise fixed."""

from triboreport.record import reading
from triboreport.record.types import Case, RecordData
from triboreport.report.writers.xlsx import checks, fixed, guards, steps
from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import CellStore, NoFormula
from triboreport.report.writers.xlsx.lookups import LookupCells
from triboreport.report.writers.xlsx.scope import Scope

MAX_VALUES = 60_000
"""Of a case that would take the workbook beyond so many values, the rows are left out."""
MAX_LIVE_CELLS = 30_000
"""What would take the workbook beyond so many formulas, helpers included, is fixed."""
_SIZE_OF_A_COLUMN = 4  # so that no sheet can have more than Excel's 16 384


class WorkbookCells:
    def __init__(self, record: RecordData) -> None:
        self.record, self.store = record, CellStore()
        self.lookups = {}
        for name in record.get("lookups", {}):
            self.lookups[name] = LookupCells(self.store, record, name)
        printed = dict(reading.printed_cases(record))
        worst_first = sorted(printed, key=lambda index: index != record["worst_case"])
        self.shortened = _too_large({index: printed[index] for index in worst_first})
        """The indexes of the cases that have only their inputs, single results and checks."""
        cases: dict[int, CaseCells] = {}
        for number, (index, data) in enumerate(printed.items(), 1):
            suffix, first = (
                f"_{number}" if len(printed) > 1 else "",
                next(iter(cases.values()), None),
            )
            data = _without_rows(data) if index in self.shortened else data
            cases[index] = CaseCells(record, self.store, data, suffix, first)
            for each in reversed(list(cases[index].with_rows())):
                checks.add_entries(each)
        self.cases = list(cases.values())
        self.store.room = MAX_LIVE_CELLS
        for index in worst_first:
            lacks_lines = record.get("is_large") and index != record["worst_case"]
            try:
                if index in self.shortened or lacks_lines or _is_nested(cases[index]):
                    raise NoFormula
                self._make_live(cases[index])
            except NoFormula:
                fixed.fix_case(cases[index])

    def _make_live(self, case: CaseCells) -> None:
        """Give every result of a case and its rows a formula, or fix it singly."""
        family = {each: Scope(each, self.lookups) for each in case.with_rows()}
        cells = [cell for each in family for cell in each.own_cells()]
        self.store.take_room(len(cells))
        loops = []
        for each, scope in family.items():
            for entry in each.own_entries:
                if "body" in (each.step_of(entry.key) or ()):
                    loops.append((scope, entry))
                elif entry.key:
                    steps.define_entry(scope, entry)
            checks.define(scope)
        guards.define_refusals(list(family.values()))
        # Last, so that in a large workbook the loops become fixed values and the rest stays live.
        for scope, entry in loops:
            steps.define_entry(scope, entry)
        guards.put_under_guard(list(family.values()))
        if self.store.has_circle(cells):
            raise NoFormula


def _is_nested(case: CaseCells) -> bool:
    """Return whether any of its rows has tables or rows of its own."""
    if any("split" in rule for rule in case.record.get("for_each", [])):
        return True
    for row in list(case.with_rows())[1:]:
        if row.rows or any(entry.table and entry.has_inputs for entry in row.own_entries):
            return True
    return False


def _too_large(cases: dict[int, Case]) -> list[int]:
    """Return the indexes of the cases for which those before them leave no room."""
    room, indexes = MAX_VALUES, []
    for index, case in cases.items():
        size = _size(case)
        if size > room:
            indexes.append(index)
        else:
            room -= size
    return indexes


def _size(case: Case) -> int:
    size = _SIZE_OF_A_COLUMN + len(case["values"]) + 2 * len(case["checks"])
    size += sum(_SIZE_OF_A_COLUMN + len(column) for column in case["columns"].values())
    return size + sum(_size(row) for rows in case.get("rows", {}).values() for row in rows)


def _without_rows(case: Case) -> Case:
    """Return a case without its rows and its computed columns."""
    shortened = case.copy()
    shortened["rows"], shortened["columns"] = {}, {}
    for name, values in case["columns"].items():
        if any(value["origin"] not in ("computed", "default", "blank") for value in values):
            shortened["columns"][name] = values
    return shortened
