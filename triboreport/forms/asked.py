"""Finds the inputs that chosen methods require or can use. Called by `contents`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Graph, derivations_of
from triboreport.rulebook.plan import make_plan, wanted_by

Typed = float | str | None

_MAX_INPUTS_INSTEAD = 4


@dataclass(frozen=True)
class Entry:
    """One input: a row of the form, or a column of a table."""

    name: str
    required: bool = False
    instead_of: str = ""
    """Given `together` with some others, it can take the place of this input."""
    together: Sequence[str] = ()
    values: Sequence[Typed] = ()
    source: str = ""


def asked_inputs(book: Rulebook, methods: Sequence[str]) -> list[Entry]:
    """Returns the required and the optional inputs, each followed by those that can replace it."""
    required = make_plan(book, methods, ()).missing
    asked = list(required)
    while True:
        more = [name for name in _optional_inputs(book, methods, asked) if name not in asked]
        if not more:
            break
        asked += dict.fromkeys(more)

    glossary = list(book.quantities)

    def shared_first(name: str) -> tuple[bool, bool, int]:
        return name not in required, bool(_defining_method(book, name)), glossary.index(name)

    entries: dict[str, Entry] = {}
    for name in sorted(asked, key=shared_first):
        entries[name] = Entry(name, name in required)
        for entry in _replacements(book, methods, name, required):
            if entry.name not in asked:
                entries.setdefault(entry.name, entry)
    return list(entries.values())


def _replacements(
    book: Rulebook, methods: Sequence[str], name: str, required: Sequence[str]
) -> Iterator[Entry]:
    """The inputs from which this one can be computed instead of typed."""
    graph = Graph(book, set(required) - {name})
    for derivation in derivations_of(book, name):
        lacking = graph.lacking(derivation.reads)
        if _is_worth_offering(book, methods, lacking):
            for other in lacking:
                together = [each for each in lacking if each != other]
                yield Entry(other, instead_of=name, together=together)


def _defining_method(book: Rulebook, name: str) -> str | None:
    """The method whose file defines a quantity; None for the glossary."""
    method = book.defined_in["quantities", name].rules.method
    return method.id if method else None


def _is_worth_offering(book: Rulebook, methods: Sequence[str], names: Sequence[str]) -> bool:
    """A few inputs, and none that belongs to a method that was not chosen."""
    defining = {_defining_method(book, name) for name in names}
    return len(names) <= _MAX_INPUTS_INSTEAD and defining <= {None, *methods}


def _optional_inputs(book: Rulebook, methods: Sequence[str], asked: Sequence[str]) -> Iterator[str]:
    """Those that would add a check or a result, replace a default, or allow a better step."""
    plan = make_plan(book, methods, asked)
    wanted = []
    for method_id in methods:
        method = book.methods[method_id]
        for check in book.rules_of(method_id).checks:
            yield from plan.skipped_checks.get(check, ())
        for name in wanted_by(book, method_id):
            wanted.append(name)
            lacking = plan.graph.lacking([name], method.asks)
            if name in method.results or _is_worth_offering(book, methods, lacking):
                yield from lacking
    for name in plan.graph.order(wanted):
        used = plan.graph.derivation(name)
        if name in asked or not used:
            continue
        if used.is_default or book.quantities[name].input:
            yield name
            continue
        for preferred in derivations_of(book, name):
            if preferred.id == used.id:
                break
            lacking = plan.graph.lacking(preferred.reads)
            if _is_worth_offering(book, methods, lacking):
                yield from lacking
