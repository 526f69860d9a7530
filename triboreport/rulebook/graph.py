"""What can be computed, and by which way, when a certain set of quantities is given."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from triboreport.formula.tree import Node, names_in
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.schema import Check, Step


@dataclass(frozen=True)
class Derivation:
    """A step in its place in the graph."""

    name: str
    step: Step
    id: str
    """The quantity's name; with `#2` for its second alternative, or with `#default`."""

    @property
    def is_default(self) -> bool:
        return self.id.endswith("#default")

    @property
    def reads(self) -> list[str]:
        return [name for name in self.step.mentions if name != self.name]


def derivations_of(book: Rulebook, name: str) -> list[Derivation]:
    """Every way to a quantity, the preferred one first and its default last."""
    ways = [
        Derivation(name, step, f"{name}#{number}" if number > 1 else name)
        for number, step in enumerate(book.steps.get(name, ()), 1)
    ]
    if default := book.quantities[name].default:
        ways.append(
            Derivation(name, Step.model_construct(formula=default, source=[]), f"{name}#default")
        )
    return ways


class Graph:
    def __init__(self, book: Rulebook, given: Collection[str]) -> None:
        self.book = book
        self.given = frozenset(given)
        self._ways: dict[str, Derivation | None] = {}
        self._lacks: dict[frozenset[str], dict[str, list[str]]] = {}

    @cached_property
    def _first_columns(self) -> dict[str | None, str]:
        """A given column of each table, which says how many rows the table has."""
        quantities = reversed(self.book.quantities.items())
        return {q.table: name for name, q in quantities if q.table and name in self.given}

    def derivation(self, name: str) -> Derivation | None:
        """The first way whose inputs can all be had, whether or not the quantity is given."""
        if name not in self._ways:
            open_ways = (
                derivation
                for derivation in derivations_of(self.book, name)
                if self.has(*derivation.reads)
            )
            table = self.book.quantities[name].table
            has_rows = table is None or table in self._first_columns
            self._ways[name] = next(open_ways, None) if has_rows else None
        return self._ways[name]

    def has(self, *names: str) -> bool:
        return all(name in self.given or self.derivation(name) for name in names)

    def _rests_on(self, derivation: Derivation) -> list[str]:
        """What a way reads; a column that is the same in every row needs the rows as well."""
        table, reads = self.book.quantities[derivation.name].table, derivation.reads
        if table and all(self.book.quantities[name].table != table for name in reads):
            return [*reads, self._first_columns[table]]
        return reads

    def order(self, names: Iterable[str]) -> list[str]:
        """These quantities and all that they rest on, each after what it reads."""
        ordered: dict[str, None] = {}

        def visit(name: str) -> None:
            if name not in ordered:
                derivation = None if name in self.given else self.derivation(name)
                for read in self._rests_on(derivation) if derivation else ():
                    visit(read)
                ordered[name] = None

        for name in names:
            visit(name)
        return list(ordered)

    def measure(self, check: Check) -> Node | None:
        """A check's own formula of utilisation, unless it misses a result that was given."""
        if not check.utilisation:
            return None
        missed = {*self.order(names_in(check.require))} - {*self.order(names_in(check.utilisation))}
        return None if missed & self.given & self.book.steps.keys() else check.utilisation

    def lacking(self, names: Iterable[str], asked: Collection[str] = ()) -> list[str]:
        """What a user would have to type for these quantities to be had."""
        found = self._lacks.setdefault(frozenset(asked), {})

        def gather(wanted: Iterable[str]) -> list[str]:
            return list(dict.fromkeys(each for name in wanted for each in lacks(name)))

        def lacks(name: str) -> list[str]:
            if name not in found:
                ways = self._usual_ways(name)
                if self.has(name):
                    found[name] = []
                elif not ways or name in asked or self.book.quantities[name].input:
                    found[name] = [name]
                else:
                    found[name] = min(
                        (gather(derivation.reads) for derivation in ways), key=len
                    ) or [name]
            return found[name]

        return gather(names)

    def alternatives(self, name: str) -> list[list[str]]:
        """For each way to a quantity that cannot be had, what it lacks."""
        return list(
            filter(None, (self.lacking(derivation.reads) for derivation in self._usual_ways(name)))
        )

    def _usual_ways(self, name: str) -> list[Derivation]:
        return [
            derivation
            for derivation in derivations_of(self.book, name)
            if not derivation.step.shortcut
        ]
