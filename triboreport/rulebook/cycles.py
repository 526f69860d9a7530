"""Steps must not rest on themselves, nor on a chain too long to follow."""

from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.formula.tree import names_in
from triboreport.rulebook.book import Rulebook

MAX_CHAIN_LENGTH = 100


def check_cycles(book: Rulebook) -> Iterator[Problem]:
    reads = {name: names_in(quantity.default) for name, quantity in book.quantities.items()}
    for name, steps in book.steps.items():
        for step in steps:
            # Only `exists_if` and `optimum` may speak of the step's own quantity.
            direct = names_in(step.formula, *(x for s in step.special for x in (s.when, s.formula)))
            reads.setdefault(name, []).extend(n for n in step.mentions if n != name or n in direct)

    def place(names: Iterable[str]) -> str:
        keys = [(section, name) for name in names for section in ("steps", "quantities")]
        key = min(
            (k for k in keys if k in book.defined_in), key=lambda k: book.defined_in[k].shipped
        )
        return book.defined_in[key].parsed.place(key)

    depths: dict[str, int] = {}
    try:
        for name in TopologicalSorter(reads).static_order():
            depths[name] = 1 + max((depths[read] for read in reads.get(name, ())), default=0)
            if depths[name] > MAX_CHAIN_LENGTH:
                yield Problem(Message("rules.long_chain", limit=MAX_CHAIN_LENGTH), place([name]))
                return
    except CycleError as error:
        cycle = error.args[1][::-1]
        yield Problem(Message("rules.cycle", names=" → ".join(cycle)), place(cycle))
