"""Refuses steps that rest on themselves, or on too long a chain.

A loop is the one allowed cycle: a root, a linear system or a repetition. The steps within it are
its body, which may hold further loops.
"""

from collections.abc import Callable, Collection, Iterable
from graphlib import CycleError, TopologicalSorter

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.formula.rows import names_read
from triboreport.formula.tree import (
    Aggregate,
    And,
    IsGiven,
    Name,
    ThisRow,
    Tree,
    children,
    names_in,
    tested_names,
)
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.schema import ForEach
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


def loop_body(name: str, reads: Callable[[str], Iterable[str]], outer: Collection[str]) -> set[str]:
    """Return what `name` rests on and what rests on it in turn, while `outer` loops stand still."""

    def inner_reads(each: str) -> Iterable[str]:
        return () if each in outer else reads(each)

    readers: dict[str, list[str]] = {}
    for reader in closure([name], inner_reads):
        for read in inner_reads(reader):
            readers.setdefault(read, []).append(reader)
    return set(closure([name], lambda each: readers.get(each, ()))) - {name}


def gathers_from(book: Rulebook, name: str, step: Step, for_each: ForEach) -> bool:
    """Return whether the rows of a `for_each` are such that a step may gather from them."""
    if step.of and step.of not in for_each.methods:
        return False
    table = book.table_of.get(step.gather or "")
    if not table:
        return for_each.table == book.table_of.get(name)
    is_split = any(book.table_of.get(key) == table for key in for_each.split)
    return is_split != bool(step.across)


def couples_rows(book: Rulebook, name: str, body: Collection[str]) -> bool:
    """Return whether in a column's root or repetition one row's unknown bears on another row."""
    members = {name, *body}
    trees: list[Tree] = []
    for member in members if name in book.table_of else ():
        quantity = book.quantities[member]
        trees += filter(None, [quantity.default, quantity.needed_when])
        for step in book.all_steps.get(member, ()):
            trees += filter(None, [step.loop]) if member == name else step.trees
    for tree in trees:
        if any(is_whole and read in members for read, is_whole in names_read(tree)):
            return True
    return False


def check_cycles(book: Rulebook) -> list[Problem]:
    """Put the book's loops in order, and return the first problem with the order of steps."""
    reads: dict[str, list[str]] = {}
    loop_reads: dict[str, list[str]] = {}
    for name, quantity in book.quantities.items():
        trees = (quantity.default, quantity.needed_when)
        reads[name] = names_in(*trees) + tested_names(*trees)
    for name, steps in book.all_steps.items():
        for step in steps:
            reads.setdefault(name, []).extend(_reads_first(book, name, step))
            if step.loop:
                loop_reads.setdefault(name, []).extend(
                    read for read in names_in(step.loop) if read not in step.if_given
                )

    def all_reads(name: str) -> list[str]:
        return reads.get(name, []) + loop_reads.get(name, [])

    def depth_key(name: str) -> tuple[bool, bool, bool]:
        others = loop_reads.keys() - {name}
        stands_alone = name in loop_reads[name] or loop_body(name, all_reads, others)
        # One whose start or bounds rest on another loop of its cycle can only be inside that.
        is_free = name not in closure(reads.get(name, []), all_reads)
        return is_free, not stands_alone, any(step.repeat for step in book.all_steps[name])

    book.loops = sorted(loop_reads, key=depth_key)
    ordered = {name: list(each) for name, each in reads.items()}
    for number, name in enumerate(book.loops, 1):
        body, looped = loop_body(name, all_reads, book.loops[number:]), loop_reads[name]
        if not body and name not in looped:
            return [Problem(Message("rules.no_unknown", name=name), _place(book, [name]))]
        has_root = any(step.root for step in book.all_steps[name])
        if has_root and couples_rows(book, name, body):
            return [Problem(Message("rules.coupled_root", name=name), _place(book, [name]))]
        ordered[name] += [read for read in looped if read != name and read not in body]
    return _check_order(book, ordered)


def _reads_first(book: Rulebook, name: str, step: Step) -> list[str]:
    """Return what must be computed before a step can start."""
    trees = [each for each in step.trees if each is not step.loop]
    reads = names_in(*trees) + step.optional_mentions
    reads = [read for read in reads if read != name and read not in step.if_given]
    starts = [step.expression, step.repeat.start if step.repeat else None]
    starts += step.root.between if step.root else ()
    is_recurrence = name in step.neighbour_names
    if not is_recurrence and any(_reads_computed(each, name) for each in starts if each):
        reads.append(name)
    table = book.table_of.get(name)
    if step.distinct and name in step.mentions + step.optional_mentions:
        reads.append(name)
    elif table in book.derived_tables and not step.distinct:
        reads.append(book.derived_tables[table])
    for entries in book.for_each.values() if step.gather else ():
        for for_each in entries:
            if gathers_from(book, name, step, for_each) and _may_offer(book, for_each, step):
                reads += for_each.mentions
    return reads


def _may_offer(book: Rulebook, for_each: ForEach, step: Step) -> bool:
    """Return whether the methods at the rows could have what a step gathers, by any steps."""

    def reads(name: str) -> list[str]:
        quantity = book.quantities.get(name)
        found = names_in(quantity.default, quantity.needed_when) if quantity else []
        for each in book.all_steps.get(name, ()):
            found += each.mentions + each.optional_mentions
        return found

    names = []
    for method in filter(book.methods.__contains__, for_each.methods):
        names += book.methods[method].results + book.methods[method].optional
        for check in book.rules_of(method).checks.values():
            names += check.mentions
    return bool(step.of) or step.gather in closure(names, reads)


def _reads_computed(node: Tree, name: str) -> bool:
    """Return whether a tree reads a column other than as `sum(x where given(x))` does."""
    where = node.where if isinstance(node, Aggregate) and name not in node.this_names else None
    if IsGiven(name) in (where.terms if isinstance(where, And) else [where]):
        return False
    if isinstance(node, Name | ThisRow):
        return node.name == name
    return any(_reads_computed(child, name) for child in children(node))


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
    """Return where the first of these is defined, a user's file before a shipped one."""
    entries = []
    for name in names:
        entries += [("steps", name), ("quantities", name)]
    defined = [entry for entry in entries if entry in book.defined_in]
    entry = min(defined, key=lambda each: book.defined_in[each].shipped)
    return book.defined_in[entry].parsed.place(entry)
