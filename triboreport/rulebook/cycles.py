"""Refuses steps that rest on themselves, or on too long a chain. `checking` calls it.

A root or a repetition is the one allowed cycle. The steps within it are its body.
"""

from collections.abc import Callable, Collection, Iterable
from graphlib import CycleError, TopologicalSorter

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Tree, names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.steps import Step

MAX_CHAIN_LENGTH = 100


def closure(names: Iterable[str], reads: Callable[[str], Iterable[str]]) -> list[str]:
    """Return these names and all that they read, directly or not."""
    found = list(dict.fromkeys(names))
    seen = set(found)
    for name in found:
        for read in reads(name):
            if read not in seen:
                seen.add(read)
                found.append(read)
    return found


def loop_body(name: str, reads: Callable[[str], Iterable[str]]) -> set[str]:
    """Return the quantities that `name` rests on and that rest on it in turn."""
    readers: dict[str, list[str]] = {}
    for reader in closure([name], reads):
        for read in reads(reader):
            readers.setdefault(read, []).append(reader)
    return set(closure([name], lambda each: readers.get(each, ()))) - {name}


def couples_rows(book: Rulebook, name: str, body: Collection[str]) -> bool:
    """Return whether in a column's root or repetition one row's unknown bears on another row."""
    members = {name, *body}
    trees: list[Tree] = []
    for member in members if name in book.table_of else ():
        quantity = book.quantities[member]
        trees += filter(None, [quantity.default, quantity.needed_when])
        for step in book.steps.get(member, ()):
            trees += filter(None, [step.loop]) if member == name else step.trees
    for tree in trees:
        if any(is_whole and read in members for read, is_whole in names_read(tree)):
            return True
    return False


def check_cycles(book: Rulebook) -> list[Problem]:
    """Return the first problem with the order of the steps, if there is one."""
    reads: dict[str, list[str]] = {}
    loop_reads: dict[str, list[str]] = {}
    for name, quantity in book.quantities.items():
        trees = (quantity.default, quantity.needed_when)
        reads[name] = names_in(*trees) + tested_names(*trees)
    for name, steps in book.steps.items():
        for step in steps:
            reads.setdefault(name, []).extend(_reads_first(book, name, step))
            if step.loop:
                loop_reads.setdefault(name, []).extend(
                    read for read in names_in(step.loop) if read not in step.if_given
                )

    def all_reads(name: str) -> list[str]:
        return reads.get(name, []) + loop_reads.get(name, [])

    ordered = {name: list(each) for name, each in reads.items()}
    for name, looped in loop_reads.items():
        body = loop_body(name, all_reads)
        if not body and name not in looped:
            return [Problem(Message("rules.no_unknown", name=name), _place(book, [name]))]
        if others := sorted(body & set(loop_reads)):
            message = Message("rules.two_loops", name=name, other=others[0])
            return [Problem(message, _place(book, [name]))]
        has_root = any(step.root for step in book.steps[name])
        if has_root and couples_rows(book, name, body):
            return [Problem(Message("rules.coupled_root", name=name), _place(book, [name]))]
        ordered[name] += [read for read in looped if read != name and read not in body]
    return _check_order(book, ordered)


def _reads_first(book: Rulebook, name: str, step: Step) -> list[str]:
    """What must be computed before a step can start."""
    trees = [each for each in step.trees if each is not step.loop]
    reads = names_in(*trees) + step.optional_mentions
    reads = [read for read in reads if read != name and read not in step.if_given]
    starts = [step.expression, step.repeat.start if step.repeat else None]
    starts += step.root.between if step.root else ()
    is_recurrence = name in step.neighbour_names
    if name in names_in(*starts) and not is_recurrence:
        reads.append(name)
    table = book.table_of.get(name)
    if step.distinct and name in step.mentions + step.optional_mentions:
        reads.append(name)
    elif table in book.derived_tables and not step.distinct:
        reads.append(book.derived_tables[table])
    if step.gather:
        for file in book.files:
            for for_each in file.rules.for_each:
                reads += for_each.mentions if for_each.table == table else []
    return reads


def _check_order(book: Rulebook, reads: dict[str, list[str]]) -> list[Problem]:
    depths: dict[str, int] = {}
    try:
        for name in TopologicalSorter(reads).static_order():
            depths[name] = 1 + max((depths[read] for read in reads.get(name, ())), default=0)
            if depths[name] > MAX_CHAIN_LENGTH:
                message = Message("rules.long_chain", limit=MAX_CHAIN_LENGTH)
                return [Problem(message, _place(book, [name]))]
    except CycleError as error:
        cycle = error.args[1][::-1]
        return [Problem(Message("rules.cycle", names=" → ".join(cycle)), _place(book, cycle))]
    return []


def _place(book: Rulebook, names: Iterable[str]) -> str:
    """Where the first of these is defined; a user's own file goes before a shipped one."""
    entries = []
    for name in names:
        entries += [("steps", name), ("quantities", name)]
    defined = [entry for entry in entries if entry in book.defined_in]
    entry = min(defined, key=lambda each: book.defined_in[each].shipped)
    return book.defined_in[entry].parsed.place(entry)
