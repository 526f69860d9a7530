"""The record as the workbook holds it: an entry for each quantity in each case, with its name."""

import re
from dataclasses import dataclass, field

import numpy as np

from triboreport.formula.evaluate import evaluate
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.numerics import Array
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Call, Name, Node, map_children, names_in
from triboreport.formula.unparse import unparse
from triboreport.record import reading
from triboreport.record.types import Case, RecordData, Value
from triboreport.report.writers.xlsx.definitions import Definition, of_check, of_step

_ABSENT = {"none": np.nan, "unbounded": np.inf, "unbounded_below": -np.inf}
_TAKEN_FOR_A_CELL = re.compile(r"[a-z]{1,3}\d+$|(r|c|rc)(\d|$)|(true|false)$")


@dataclass(eq=False)
class Entry:
    """One cell, or one column of a table."""

    key: str
    """What formulas call it."""
    name: str
    """What Excel calls it."""
    values: Array
    """In base units: one, or one for each row."""
    factor: float = 1
    table: str = ""
    recorded: list[Value] = field(default_factory=list)
    """Empty for what the record has no value of: a utilisation, or the terms of a sum."""
    definition: Definition | None = None
    follows: "Entry | None" = None
    """The first case's input, where this case left its own empty."""

    @property
    def is_input(self) -> bool:
        return bool(self.recorded) and self.recorded[0]["origin"] != "computed"

    @property
    def is_typed(self) -> bool:
        """An input that is no default."""
        return self.is_input and "step" not in self.recorded[0]

    @property
    def is_frozen(self) -> bool:
        """Computed in a way that Excel cannot follow."""
        return not (self.is_input or self.definition)

    @property
    def is_choice(self) -> bool:
        return self.values.dtype.kind == "U"


class Names:
    """Hands out defined names, each once."""

    def __init__(self) -> None:
        self.taken: set[str] = set()

    def claim(self, wanted: str) -> str:
        name = wanted.replace("-", "_")
        if _TAKEN_FOR_A_CELL.match(name) or name[0].isdigit():
            name = "_" + name
        while name in self.taken:
            name += "_"
        self.taken.add(name)
        return name


class Scope:
    """The entries of one case."""

    def __init__(
        self, record: RecordData, case: Case, suffix: str, names: Names, earlier: list["Scope"]
    ) -> None:
        self.record, self.case, self.suffix, self.names = record, case, suffix, names
        self.entries: dict[str, Entry] = {}
        self.values: dict[str, Array] = {}
        """As `evaluate` takes them."""
        quantities = [*case["values"], *case["columns"]]
        for key in quantities:
            self.keep(self.shared(key, earlier) or self.quantity(key, earlier))
        for key in quantities:
            self.define(self.entries[key])
        assessed = (name for name, each in case["checks"].items() if each["holds"] is not None)
        self.utilisations = {check: self.utilisation(check) for check in assessed}

    def keep(self, entry: Entry) -> None:
        self.entries[entry.key] = entry
        self.values[entry.key] = entry.values[:, None] if entry.table else entry.values

    def shared(self, key: str, earlier: list["Scope"]) -> Entry | None:
        """A typed column, which serves every case."""
        entry = next((scope.entries[key] for scope in earlier if key in scope.entries), None)
        return entry if entry and entry.table and entry.is_typed else None

    def quantity(self, key: str, earlier: list["Scope"]) -> Entry:
        quantity, recorded = self.record["quantities"][key], reading.entries(self.case, key)
        factor, table = quantity["factor"], quantity.get("table", "")
        values = np.array([_base_value(value, factor) for value in recorded])
        suffix = "" if table and "step" not in recorded[0] else self.suffix
        entry = Entry(key, self.names.claim(key + suffix), values, factor, table, recorded)
        first = earlier[0].entries.get(key) if earlier and recorded[0].get("inherited") else None
        if first and first.recorded[0].get("cell") == recorded[0].get("cell"):
            entry.follows = first
        return entry

    def define(self, entry: Entry) -> None:
        if not entry.is_typed:
            definition = of_step(self.record["steps"][entry.recorded[0]["step"]])
            # A default that is a mere number is an input like any other.
            if definition and (names_in(*definition.sides) or not entry.is_input):
                entry.definition = definition.map(self.with_terms)

    def utilisation(self, check: str) -> Entry:
        outcome = self.case["checks"][check]
        endless = -np.inf if outcome["holds"] else np.inf
        value = endless if outcome["utilisation"] is None else outcome["utilisation"]
        name = self.names.claim(f"{check}_utilisation{self.suffix}")
        return Entry(
            "", name, np.array([value]), definition=self.judging(check).map(self.with_terms)
        )

    def judging(self, check: str) -> Definition:
        stated = reading.measure(self.record, self.case, check)
        return of_check(self.record["checks"][check]["require"], stated)

    def with_terms(self, node: Node) -> Node:
        """The tree with what it sums over a table set out in a column of its own."""
        if not (isinstance(node, Call) and FUNCTIONS[node.function].over_rows):
            return map_children(node, self.with_terms)
        (term,) = node.arguments
        if isinstance(term, Name) and (
            node.function != "product" or self.entries[term.name].factor == 1
        ):
            return node
        key = f"({unparse(term)})"
        if key not in self.entries:
            in_row = (self.entries[name] for name, whole in names_read(term) if not whole)
            table = next(entry.table for entry in in_row if entry.table)
            name = self.names.claim(f"{table}_terms{self.suffix}")
            values = evaluate(term, self.values).ravel()
            definition = Definition(self.with_terms(term))
            self.keep(Entry(key, name, values, table=table, definition=definition))
        return Call(node.function, (Name(key),))


def _base_value(value: Value, factor: float) -> float | str:
    number = value["value"]
    if number is None:
        return _ABSENT[value["absent"]]
    return number if isinstance(number, str) else number * factor


def scopes_of(record: RecordData, names: Names) -> list[Scope]:
    cases = [case for _, case in reading.printed_cases(record)]
    scopes: list[Scope] = []
    for number, case in enumerate(cases, 1):
        scopes.append(Scope(record, case, f"_{number}" if len(cases) > 1 else "", names, scopes))
    return scopes


def entries_of(scopes: list[Scope]) -> dict[Entry, Scope]:
    """Every entry once, with the case that its formula is read in."""
    return {
        entry: scope
        for scope in scopes
        for entry in (*scope.entries.values(), *scope.utilisations.values())
    }
