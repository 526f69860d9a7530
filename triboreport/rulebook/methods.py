"""What a choice of methods prints, checks and could use, whatever inputs are given."""

from collections.abc import Collection, Iterable, Sequence
from functools import partial

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cycles import closure
from triboreport.rulebook.graph import derivations_of
from triboreport.rulebook.schema import ForEach


def chosen_for_each(
    book: Rulebook, methods: Sequence[str], hosts: Sequence[str] | None = None
) -> list[ForEach]:
    """Return the `for_each` of all methods, or of `hosts`, cut down to those that are chosen."""
    chosen = []
    for host in methods if hosts is None else hosts:
        for for_each in book.for_each[host]:
            at_rows = [each for each in methods if each in for_each.methods]
            if at_rows:
                chosen.append(for_each.model_copy(update={"methods": at_rows}))
    return chosen


def with_methods_of_tables(
    book: Rulebook, methods: Sequence[str], tables: Collection[str]
) -> tuple[str, ...]:
    """Return the chosen methods, with the first that each typed table chooses beside them."""
    chosen, free = [], set(tables) - {book.methods[name].chosen_by for name in methods}
    for name, method in book.methods.items():
        if name in methods or (method.chosen_by in free and set(method.includes) <= set(methods)):
            chosen.append(name)
            free -= {method.chosen_by}
    return tuple(chosen)


def is_included(book: Rulebook, methods: Sequence[str], these: Iterable[str]) -> bool:
    """Return whether all these are among the methods that the chosen ones include."""
    included = set()
    for method in methods:
        included.update(book.methods[method].includes)
    return included.issuperset(these)


def checks_of(book: Rulebook, methods: Sequence[str]) -> dict[str, str]:
    """Return each check of these methods with its own method, or else the first to carry it."""
    own: dict[str, str] = {}
    for method in methods:
        own |= dict.fromkeys(book.rules_of(method).checks, method)
    checks: dict[str, str] = {}
    for method in methods:
        checks |= dict.fromkeys(book.rules_of(method).checks, method)
        for name in book.methods[method].also_checks:
            if name not in own:
                checks.setdefault(name, method)
    return checks


def results_of(book: Rulebook, method_id: str) -> list[str]:
    """Return the quantities that a method lists as its results, in any place."""
    method = book.methods[method_id]
    names = method.results + method.optional + method.sizes + method.headline
    for compared in method.compare.values():
        names += compared
    return names


def wanted_by(book: Rulebook, method_id: str) -> list[str]:
    """Return every quantity that a method would print, in the order of the report."""
    method, rules = book.methods[method_id], book.rules_of(method_id)
    names = list(method.results)
    for check in rules.checks.values():
        names += check.mentions
    names += results_of(book, method_id)
    for check in rules.checks.values():
        for text in check.remedies:
            names += placeholders(text)
    for rule_message in (*rules.notes, *rules.refusals, *rules.may_fail):
        names += rule_message.mentions
    return list(dict.fromkeys(names))


def carried_by(book: Rulebook, check: str) -> list[str]:
    """Return the quantities that a check brings into a method that carries it."""
    names = book.checks[check].mentions + tested_names(book.checks[check].needed_when)
    for text in book.checks[check].remedies:
        names += placeholders(text)
    return names


def needed_by(book: Rulebook, method_id: str) -> list[str]:
    """Return what a method cannot do without: what its checks read, or else its results."""
    names = []
    for check in book.rules_of(method_id).checks.values():
        names += [] if check.optional else check.mentions
    return names or book.methods[method_id].results


def reachable(book: Rulebook, methods: Iterable[str]) -> list[str]:
    """Return every quantity that these methods and their rows could use, by any derivation."""
    chosen = list(methods)
    names = []
    for method in chosen:
        names += _listed_by(book, method)
    for for_each in chosen_for_each(book, chosen):
        names += for_each.mentions
    found = closure(names, partial(_could_read, book, ()))
    for method in chosen:
        if book.rules_of(method).own_steps:
            found += read_outside_rows(book, chosen, [method])
        found += closure(gathered_by(book, chosen, [method]), partial(_could_read, book, ()))
    return list(dict.fromkeys(found))


def read_outside_rows(
    book: Rulebook, methods: Sequence[str], outer: Sequence[str], more: Iterable[str] = ()
) -> list[str]:
    """Return what the `outer` ones of the methods could use themselves, also for `more`."""
    names = list(more)
    for method in outer:
        names += _listed_by(book, method)
    for for_each in chosen_for_each(book, methods, outer):
        names += for_each.mentions
    return closure(names, partial(_could_read, book, outer))


def gathered_by(
    book: Rulebook,
    methods: Sequence[str],
    outer: Sequence[str],
    more: Iterable[str] = (),
    of: Collection[str] | None = None,
) -> list[str]:
    """Return what the `outer` methods could gather from a named method: any, or one `of` these."""
    if not any(book.for_each[method] for method in outer):
        return []
    names = []
    for name in read_outside_rows(book, methods, outer, more):
        for derivation in derivations_of(book, name, outer):
            step = derivation.step
            if step.gather and step.of in (methods if of is None else of):
                names.append(step.gather)
    return names


def _listed_by(book: Rulebook, method: str) -> list[str]:
    names = wanted_by(book, method)
    for check in book.methods[method].also_checks:
        names += carried_by(book, check)
    return names


def supplied_by_rows(book: Rulebook, methods: Sequence[str]) -> set[str]:
    """Return the inputs that any rows supply or forbid, and that no single value may give."""
    names = set()
    for for_each in chosen_for_each(book, methods):
        names |= supplied_by(book, for_each)
    return names


def supplied_by(book: Rulebook, for_each: ForEach) -> set[str]:
    """Return the inputs that these rows supply or forbid, and that no single value may give.

    One from which the rows' own values follow, as a drive's speeds do from the first, is not.
    """
    names = set(for_each.forbid)
    for name, source in for_each.supply.items():
        may_be_typed = book.quantities[source].optional or name in book.table_of
        if not (may_be_typed or name in closure([source], partial(_could_read, book, ()))):
            names.add(name)
    return names


def _could_read(book: Rulebook, methods: Sequence[str], name: str) -> list[str]:
    condition = book.quantities[name].needed_when
    found = names_in(condition) + tested_names(condition)
    for derivation in derivations_of(book, name, methods):
        found += derivation.reads + derivation.step.optional_mentions
    return found
