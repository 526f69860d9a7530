"""What a form asks for."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from triboreport.common.wording import Text
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Graph, derivations_of
from triboreport.rulebook.plan import make_plan, wanted_by

Typed = float | str | None

_BLANK_ROWS = 8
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


@dataclass(frozen=True)
class Table:
    title: Text
    first_heading: str
    """A key of templates/wording/form.yaml."""
    row_names: Sequence[str]
    columns: Sequence[Entry]
    sources: Sequence[str] = ()


@dataclass(frozen=True)
class Contents:
    methods: Sequence[str]
    language: str
    entries: Sequence[Entry]
    tables: Sequence[Table] = ()
    title: Mapping[str, str] = field(default_factory=dict)
    style: str = "iso"
    cases: Sequence[str] = ()
    materials: Sequence[str] = ()
    """The one that each case names."""
    is_blank: bool = False


def blank_contents(book: Rulebook, methods: Iterable[str], language: str) -> Contents:
    chosen = book.choose(methods)
    entries = asked_inputs(book, chosen)
    tables = [
        Table(title, "row", [""] * _BLANK_ROWS, columns)
        for table, title in book.tables.items()
        if (columns := [each for each in entries if book.quantities[each.name].table == table])
    ]
    rows = [entry for entry in entries if not book.quantities[entry.name].table]
    return Contents(chosen, language, rows, tables, is_blank=True)


def asked_inputs(book: Rulebook, methods: Sequence[str]) -> list[Entry]:
    """The required and the optional inputs, each followed by those that can take its place."""
    required = make_plan(book, methods, ()).missing
    asked = list(required)
    while more := [name for name in _optional(book, methods, asked) if name not in asked]:
        asked += dict.fromkeys(more)
    glossary = list(book.quantities)
    shared_first = sorted(
        asked,
        key=lambda name: (name not in required, bool(_home(book, name)), glossary.index(name)),
    )
    entries: dict[str, Entry] = {}
    for name in shared_first:
        entries[name] = Entry(name, name in required)
        others = Graph(book, set(required) - {name})
        for way in derivations_of(book, name):
            if _is_near(book, methods, lacks := others.lacking(way.reads)):
                for other in (each for each in lacks if each not in asked):
                    together = [each for each in lacks if each != other]
                    entries.setdefault(other, Entry(other, instead_of=name, together=together))
    return list(entries.values())


def _home(book: Rulebook, name: str) -> str | None:
    """The method whose file defines a quantity; None for the glossary."""
    method = book.defined_in["quantities", name].rules.method
    return method.id if method else None


def _is_near(book: Rulebook, methods: Sequence[str], names: Sequence[str]) -> bool:
    """Worth offering: a few inputs, and none that belongs to a method that was not chosen."""
    defined_in = {_home(book, name) for name in names}
    return len(names) <= _MAX_INPUTS_INSTEAD and defined_in <= {None, *methods}


def _optional(book: Rulebook, methods: Sequence[str], asked: Sequence[str]) -> Iterator[str]:
    plan = make_plan(book, methods, asked)
    for method in methods:
        asks = book.methods[method].asks
        skipped = [name for name in book.rules_of(method).checks if name in plan.skipped_checks]
        yield from (name for check in skipped for name in plan.skipped_checks[check])
        for name in wanted_by(book, method):
            lacks = plan.graph.lacking([name], asks)
            if name in book.methods[method].results or _is_near(book, methods, lacks):
                yield from lacks
    for name in plan.graph.order(each for m in methods for each in wanted_by(book, m)):
        if name not in asked and (way := plan.graph.derivation(name)):
            if way.is_default or book.quantities[name].input:
                yield name
                continue
            ways = derivations_of(book, name)
            for preferred in ways[: [each.id for each in ways].index(way.id)]:
                if _is_near(book, methods, lacks := plan.graph.lacking(preferred.reads)):
                    yield from lacks
