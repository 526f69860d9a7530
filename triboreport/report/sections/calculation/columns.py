"""Works the columns of a table: a short table row by row, a long one for its governing row."""

from collections.abc import Iterator, Sequence

from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.document import Block
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.sections.calculation.steps import StepWriter
from triboreport.report.sections.calculation.uses import Use, uses_of
from triboreport.report.sections.substitutions import line_key

_MAX_ROWS_ALL_WORKED = 4


def worked_columns(
    steps: StepWriter, place: PrintedCase, names: Sequence[str], others: Sequence[PrintedCase] = ()
) -> Iterator[Block]:
    """Yield the steps of columns of one table, and then the formulas that only `others` take."""
    context = steps.context
    table = context.record["quantities"][names[0]]["table"]
    variant = context.cases.variant_name(place) if others else ""
    for stage in _stages(place, names):
        uses = [use for name in stage for use in uses_of(context, [place], name) if _shows(use)]
        for use in _chosen(steps, place, table, uses):
            yield from steps.cell(use, _label(steps, use, table, variant))
    for name in names:
        for use in uses_of(context, others, name):
            if _shows(use) and steps.is_new_formula(use):
                variant = context.cases.variant_name(use.place)
                yield from steps.cell(use, _label(steps, use, table, variant))


def _label(steps: StepWriter, use: Use, table: str, variant: str) -> str:
    assert use.row is not None
    context = steps.context
    row = context.cases.row_name(table, use.place.table_row(table, use.row))
    if "distinct" in context.record["steps"][use.step]:
        return ""
    if context.record["tables"][table].get("derived"):
        row = context.say("numbered_point", number=use.row + 1)
    return ", ".join(filter(None, [variant, row]))


def _stages(place: PrintedCase, names: Sequence[str]) -> list[list[str]]:
    """Split the columns before each one that reads other rows of an earlier one."""
    stages: list[list[str]] = [[]]
    for name in names:
        read = {each for entry in place.entries(name) for each in entry.value.get("reads", ())}
        if read.intersection(stages[-1]):
            stages.append([])
        stages[-1].append(name)
    return stages


def _shows(use: Use) -> bool:
    """Return whether a cell is worth a line. One that merely passes on a number is not."""
    if not use.step or use.is_hidden:
        return False
    if "distinct" in use.context.record["steps"][use.step]:
        return use.row == 0
    if not use.has_formula:
        return False
    value = use.computed.value
    key = line_key(value)
    is_copy = key is not None and value[key]["arithmetic"] == value[key]["result"]
    if use.is_numerical:  # the table shows a copy, and the formula says of what
        return use.entry.value["value"] != 0
    return not is_copy or "entries" in value or "computed" in use.entry.value


def _chosen(steps: StepWriter, place: PrintedCase, table: str, uses: list[Use]) -> Iterator[Use]:
    """Yield the cells to work, in the order of print."""
    if not uses:
        return
    is_numerical = uses[0].is_numerical
    is_short = len(place.entries(uses[0].entry.name)) <= _MAX_ROWS_ALL_WORKED
    if is_short and not is_numerical:
        yield from sorted(uses, key=lambda use: use.row or 0)
        return
    usual_row = _fullest_row(uses)
    by_formula: dict[str, list[Use]] = {}
    for use in uses:
        by_formula.setdefault(use.formula, []).append(use)
    for alike in by_formula.values():
        if "linear" in steps.context.record["steps"][alike[0].step]:
            yield from alike
            continue
        if is_numerical and alike[0].formula in steps.layout.numbers:
            continue  # the table that follows gives its values
        governing = (
            () if is_numerical else _governing_rows(steps, place, table, alike[0].entry.name)
        )
        fullest = max(alike, key=lambda use: (_is_telling(use), *_fullness(use, usual_row)))
        yield from [use for use in alike if use.row in governing] or [fullest]


def _governing_rows(steps: StepWriter, place: PrintedCase, table: str, name: str) -> set[int]:
    """Return the worst row of each check of the table's columns that rests on this column."""
    rows = place.rows.get(table, [])
    found = set()
    for check in {check for row in rows for check in row.own_checks}:
        if name in dependencies(place.data, names_in(steps.context.checks.comparison(check))):
            found.add(worst_of(rows, [check]).index)
    checked = [row for row in rows if row.data["governing"]]
    return found or ({worst_of(checked).index} if checked else set())


def _is_telling(use: Use) -> bool:
    return use.entry.value["value"] not in (0, None)


def _fullness(use: Use, usual_row: int | None) -> tuple[int, bool]:
    """Rank cells by how much of their formula they keep, and then by being in the usual row."""
    return len(use.computed.value.get("formula", "")), use.row == usual_row


def _fullest_row(uses: list[Use]) -> int | None:
    """Return the last of the rows that have the most values other than 0."""
    filled: dict[int | None, int] = {}
    for use in uses:
        filled[use.row] = filled.get(use.row, 0) + _is_telling(use)
    return max(reversed(filled), key=filled.__getitem__)
