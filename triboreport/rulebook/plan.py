"""What the chosen methods will compute, check and leave out for one set of given quantities."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from triboreport.common.wording import placeholders
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Derivation, Graph, derivations_of


@dataclass(frozen=True)
class Plan:
    graph: Graph
    order: list[str]
    """Every quantity used, given or computed, each after what it reads."""
    checks: list[str]
    """The checks that can be assessed."""
    also_computed: dict[str, Derivation]
    """Given quantities that can be computed as well."""
    missing: list[str]
    """Inputs without which the calculation is refused."""
    skipped_checks: dict[str, list[str]]
    """Optional checks that are not assessed, with the inputs that they lack."""
    skipped_results: dict[str, list[str]]


def wanted_by(book: Rulebook, method_id: str) -> list[str]:
    """Every quantity that a method would print, in the order of the report."""
    method, rules = book.methods[method_id], book.rules_of(method_id)
    checks = rules.checks.values()
    names = [
        *method.results,
        *(name for check in checks for name in check.mentions),
        *method.optional,
        *method.sizes,
        *(name for names in method.compare.values() for name in names),
        *(name for check in checks for text in check.remedies for name in placeholders(text)),
        *(name for note in rules.notes for name in note.mentions),
    ]
    return list(dict.fromkeys(names))


def reachable(book: Rulebook, methods: Iterable[str]) -> list[str]:
    """Every quantity that these methods could use, by any way."""
    found = dict.fromkeys(name for method in methods for name in wanted_by(book, method))
    waiting = list(found)
    while waiting:
        reads = [
            name for derivation in derivations_of(book, waiting.pop()) for name in derivation.reads
        ]
        waiting += (name for name in dict.fromkeys(reads) if name not in found)
        found |= dict.fromkeys(reads)
    return list(found)


def needed_by(book: Rulebook, method_id: str) -> list[str]:
    """What a method cannot do without: all that its checks read, or its results if it has none."""
    checks = [check for check in book.rules_of(method_id).checks.values() if not check.optional]
    return [name for check in checks for name in check.mentions] or book.methods[method_id].results


def make_plan(book: Rulebook, methods: Sequence[str], given: Collection[str]) -> Plan:
    graph = Graph(book, given)
    wanted: list[str] = []
    checks: list[str] = []
    missing: dict[str, None] = {}
    skipped_checks, skipped_results = {}, {}
    for method_id in methods:
        method = book.methods[method_id]
        wanted += filter(graph.has, wanted_by(book, method_id))
        missing |= dict.fromkeys(graph.lacking(needed_by(book, method_id), method.asks))
        for name, check in book.rules_of(method_id).checks.items():
            if lacking := graph.lacking(check.mentions, method.asks):
                skipped_checks[name] = lacking
            else:
                checks.append(name)
        for name in method.results:
            if lacking := graph.lacking([name], method.asks):
                skipped_results[name] = lacking
    also_computed = {
        name: derivation
        for name in graph.order(wanted)
        if name in graph.given
        and (derivation := graph.derivation(name))
        and not derivation.is_default
        if not derivation.step.rough
        # A value that follows from defaults alone says nothing about the given one.
        if graph.given.intersection(graph.order(derivation.reads))
    }
    order = graph.order(
        [*wanted, *(name for derivation in also_computed.values() for name in derivation.reads)]
    )
    # A quantity that would follow from other missing inputs need not be asked for as well.
    needed = [
        name
        for name in missing
        if not any(set(lacks) <= set(missing) for lacks in graph.alternatives(name))
    ]
    return Plan(graph, order, checks, also_computed, needed, skipped_checks, skipped_results)
