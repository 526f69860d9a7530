"""What a choice of methods prints, checks and could use, whatever inputs are given.

`plan`, the forms and the workbook's reader ask this.
"""

from collections.abc import Iterable, Sequence

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cycles import closure
from triboreport.rulebook.graph import chosen_for_each, derivations_of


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


def wanted_by(book: Rulebook, method_id: str) -> list[str]:
    """Return every quantity that a method would print, in the order of the report."""
    method, rules = book.methods[method_id], book.rules_of(method_id)
    names = list(method.results)
    for check in rules.checks.values():
        names += check.mentions
    names += method.optional + method.sizes + method.headline
    for compared in method.compare.values():
        names += compared
    for check in rules.checks.values():
        for text in check.remedies:
            names += placeholders(text)
    for rule_message in (*rules.notes, *rules.refusals):
        names += rule_message.mentions
    return list(dict.fromkeys(names))


def carried_by(book: Rulebook, check: str) -> list[str]:
    """Return the quantities that a check brings into a method that carries it."""
    names = list(book.checks[check].mentions)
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
        names += wanted_by(book, method)
        for check in book.methods[method].also_checks:
            names += carried_by(book, check)
    for for_each in chosen_for_each(book, chosen):
        names += for_each.mentions

    def reads(name: str) -> list[str]:
        condition = book.quantities[name].needed_when
        found = names_in(condition) + tested_names(condition)
        for derivation in derivations_of(book, name):
            found += derivation.reads + derivation.step.optional_mentions
        return found

    return closure(names, reads)


def supplied_by_rows(book: Rulebook, methods: Sequence[str]) -> set[str]:
    """Return the inputs that rows supply or forbid, and that no single value may give."""
    names = set()
    for for_each in chosen_for_each(book, methods):
        names.update(for_each.forbid)
        for name, source in for_each.supply.items():
            if not book.quantities[source].optional:
                names.add(name)
    return names
