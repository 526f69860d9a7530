"""The cells of checks, with the formulas of `formula/checks.py`."""

from triboreport.formula import tree
from triboreport.formula.checks import SIDE_NAMES, check_formulas
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Comparison, Condition, If, Node, Not, Word
from triboreport.record import reading
from triboreport.record.rows import along, worst_path
from triboreport.record.types import Case, Outcome
from triboreport.report.writers.xlsx import fixed
from triboreport.report.writers.xlsx.cases import CaseCells, CheckEntries, Place
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    HUGE,
    ONE,
    ZERO,
    Cell,
    CellValue,
    NamedCells,
    NoFormula,
    all_of,
    call,
    is_blank,
    substituted,
)
from triboreport.report.writers.xlsx.scope import Scope

_RESULTS = {True: " check_pass", False: " check_fail", None: " check_unchecked"}
_HOLDS, _FAILS, _NOT_ASSESSED = map(Word, _RESULTS.values())
_WITHOUT_UTILISATION: dict[bool | None, CellValue] = {True: -HUGE, False: HUGE, None: BLANK}
_LIVE_KEYS = {"require", "utilisation", "needed_when"}
_LIVE_KEYS |= {"method", "label", "source", "remedies", "covers", "printed_as"}
"""A check with any other key is fixed, since that key may change its outcome."""


def add_entries(case: CaseCells) -> None:
    """Give a case the cells of its checks, with the record's values. Its rows must have theirs."""
    for name, outcome in case.data["checks"].items():
        sides = tree.names_in(_require(case, name))
        table, has_sides = case.table_among(sides), set(sides) <= set(case.entries)
        if case.parent and table == case.place.table:
            continue  # a check of the parent's columns, which stands beside them
        if has_sides and table in case.rows:
            outcomes = [row.data["checks"][name] for row in case.rows[table]]
            case.column_checks[name] = _new_entries(case, name, outcomes, table)
        has_rows = bool(_at_rows(case, name))
        if has_rows or has_sides or outcome["holds"] is not None:
            case.checks[name] = _new_entries(case, name, [outcome])
        else:
            case.checks[name] = CheckEntries(_words(case, f"{name}_result", [_RESULTS[None]]))
        if has_rows:
            worst = _worst_row(case.data, name) or BLANK
            case.checks[name].worst_row = _words(case, f"{name}_row", [worst])


def define(scope: Scope) -> None:
    """Give the cells of a case's checks their formulas."""
    case = scope.case
    for name, entries in case.column_checks.items():
        _define_own(scope, name, entries)
    for name, entries in case.checks.items():
        if entries.worst_row:
            _define_by_worst_row(case, name, entries)
        elif entries.utilisation:
            _define_own(scope, name, entries)
        else:
            (result,) = entries.result.cells
            result.formula = _NOT_ASSESSED
            for side in tree.names_in(_require(case, name)):  # one may be needed after all
                result.guards += case.cells(side)


def usual_utilisation(case: CaseCells, name: str) -> Node:
    """Return the formula that a check's utilisation has in every ordinary case."""
    formulas = dict(check_formulas(_require(case, name), None))
    ratio: Node = substituted(formulas["ratio"], formulas)
    return _measure(case, name) or ratio


def _require(case: CaseCells, name: str) -> Comparison:
    require = parse_condition(case.record["checks"][name]["require"])
    assert isinstance(require, Comparison)
    return require


def _measure(case: CaseCells, name: str) -> Node | None:
    stated = reading.measure(case.record, case.data, name)
    return parse(stated) if stated else None


def _words(case: CaseCells, name: str, words: list[CellValue], table: str = "") -> NamedCells:
    entry = case.new_entry(name, words, table)
    entry.is_text = True
    return entry


def _new_entries(case: CaseCells, name: str, found: list[Outcome], table: str = "") -> CheckEntries:
    """Return a result and a utilisation: single ones, or a column of each."""
    plural = "s" if table else ""
    utilisations: list[CellValue] = []
    for outcome in found:
        absent = _WITHOUT_UTILISATION[outcome["holds"]]
        utilisations.append(absent if outcome["utilisation"] is None else outcome["utilisation"])
    utilisation = case.new_entry(f"{name}_utilisation{plural}", utilisations, table)
    results: list[CellValue] = [_RESULTS[outcome["holds"]] for outcome in found]
    return CheckEntries(_words(case, f"{name}_result{plural}", results, table), utilisation)


def _worst_row(case: Case, name: str) -> str:
    """Return the name of a check's worst row, with those of the rows that it belongs to."""
    rows = along(case, worst_path(case, name))[1:]
    return ", ".join(row["name"] for row in reversed(rows))


def _at_rows(case: CaseCells, name: str) -> list[tuple[str, Cell, Cell]]:
    """Return the name, result and utilisation of each row at which a check is made."""
    found: list[tuple[str, Cell, Cell]] = []
    for rows in case.rows.values():
        for row in rows:
            entries = row.checks.get(name)
            if entries and entries.utilisation:
                result, utilisation = entries.result.cells[0], entries.utilisation.cells[0]
                found.append((row.data["name"], result, utilisation))
    entries = case.column_checks.get(name)
    if entries and entries.utilisation:
        names = case.row_names(entries.result.table)
        found += zip(names, entries.result.cells, entries.utilisation.cells, strict=True)
    return found


def _define_own(scope: Scope, name: str, entries: CheckEntries) -> None:
    case, check = scope.case, scope.case.record["checks"][name]
    assert entries.utilisation
    try:
        outcome = case.data["checks"][name]
        is_of_no_rows = outcome.get("lacks") == [] and not outcome.get("not_needed")
        if set(check) - _LIVE_KEYS or (is_of_no_rows and not entries.result.table):
            raise NoFormula
        _define_cells(scope, name, entries.result, entries.utilisation)
    except NoFormula:
        cells = entries.result.cells + entries.utilisation.cells
        fixed.fix(case.store, cells, fixed.named_in(case, check))


def _define_cells(scope: Scope, name: str, results: NamedCells, utilisations: NamedCells) -> None:
    case, require = scope.case, _require(scope.case, name)
    for place in case.places(results.table):
        result, utilisation = results.cells[place.row], utilisations.cells[place.row]
        made: dict[str, Node] = {}
        for part, formula in check_formulas(require, _measure(case, name)):
            if part in SIDE_NAMES:
                made[part] = scope.translate(formula, place)
            else:
                label = f"{result.label}: {part}"
                made[part] = case.store.helper(label, substituted(formula, made))
        utilisation.formula = made["utilisation"]
        utilisation.shown_formula = scope.translate(usual_utilisation(case, name), place)
        result.needed = scope.row_exists(place)
        utilisation.needed = all_of(result.needed, *_is_assessed(scope, name, place))
        result.formula = outcome = If(Comparison(made["holds"], "==", ONE), _HOLDS, _FAILS)
        if utilisation.needed:
            result.formula = If(utilisation.needed, outcome, _NOT_ASSESSED)


def _is_assessed(scope: Scope, name: str, place: Place) -> list[Condition]:
    """Return the conditions that a check is needed, and that its sides have values of some rows."""
    case = scope.case
    sides, text = (
        tree.names_in(_require(case, name)),
        case.record["checks"][name].get("needed_when"),
    )
    stated = [parse_condition(text)] if text else []
    for step in filter(None, map(case.step_of, sides)):
        node = parse(step.get("formula", "0"))
        if isinstance(node, tree.Aggregate) and node.function in ("largest", "smallest"):
            count = tree.Aggregate("count", node.operand, node.where)
            stated += [Comparison(count, ">", ZERO)] if node.where and not step["special"] else []
    return [*scope.are_filled(sides, place), *(scope.translate(each, place) for each in stated)]


def _define_by_worst_row(case: CaseCells, name: str, entries: CheckEntries) -> None:
    assert entries.utilisation
    assert entries.worst_row
    store, label = case.store, entries.result.name
    names, results, utilisations = zip(*_at_rows(case, name), strict=True)
    failed = [Comparison(result.name, "==", _FAILS) for result in results]
    assessed = [Not(is_blank(utilisation)) for utilisation in utilisations]
    any_assessed = store.any_of(label, assessed)
    otherwise = If(any_assessed, _HOLDS, _NOT_ASSESSED)
    entries.result.cells[0].formula = If(store.any_of(label, failed), _FAILS, otherwise)
    terms = store.helper_range(label, [utilisation.name for utilisation in utilisations], assessed)
    (worst,), (row_name,) = entries.utilisation.cells, entries.worst_row.cells
    worst.formula = largest = call("largest", terms)
    all_names = store.helper_range(label, list(map(Word, names)))
    row_name.formula = call("item", all_names, call("position", terms, largest))
    worst.needed = row_name.needed = any_assessed
