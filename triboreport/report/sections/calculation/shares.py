"""Shares out the quantities and checks of one place among the methods that ran there."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import entries
from triboreport.report.context import ReportContext
from triboreport.report.entries import PrintedCase


@dataclass(frozen=True)
class Share:
    """What is printed under one method."""

    method: str
    places: list[PrintedCase]
    reads: dict[str, set[str]]
    """Its quantities in the order of print, each with those that it rests on."""
    checks: list[str]


def shares(context: ReportContext, places: Sequence[PrintedCase]) -> list[Share]:
    """Return the share of each method that ran at some of these places.

    A quantity that is listed under a method which does not need it is left to one that does.
    """
    found = []
    taken: set[str] = set()
    for method in context.methods:
        ran_at = [place for place in places if context.ran_at(method, place)]
        if ran_at:
            reads = _reads(context, method, ran_at)
            carried = [c for c in _carried(context, ran_at, reads) if c not in taken]
            taken.update(carried)
            found.append(Share(method, ran_at, reads, context.checks.of_method(method) + carried))
    needed = [resting_on(share.reads, _wanted(context, share)) for share in found]
    for share, own in zip(found, needed, strict=True):
        for name in set().union(*needed) - own:
            share.reads.pop(name, None)
    return found


def resting_on(reads: dict[str, set[str]], names: Iterable[str]) -> set[str]:
    """Return those of the names that `reads` has, and all that they rest on."""
    needed, waiting = set(), list(names)
    while waiting:
        name = waiting.pop()
        if name in reads and name not in needed:
            needed.add(name)
            waiting += reads[name]
    return needed


def _reads(context: ReportContext, method: str, places: list[PrintedCase]) -> dict[str, set[str]]:
    """Return a method's quantities with what they read. A root's body follows it."""
    reads: dict[str, set[str]] = {}
    waiting = list(context.record["methods"][method]["quantities"])
    while waiting:
        name = waiting.pop(0)
        if name in reads:
            continue
        reads[name], steps = set(), set()
        for place in places:
            for value in entries(place.data, name):
                computed = value.get("computed", value)
                reads[name].update(computed.get("uses", ()))
                steps.add(computed.get("step"))
        for step in sorted(filter(None, steps)):
            body = context.record["steps"][step].get("body", [])
            reads[name].update(body)
            waiting[:0] = body
    return reads


def _carried(context: ReportContext, places: list[PrintedCase], names: Iterable[str]) -> list[str]:
    """Return the checks of these quantities that were made where their method did not run."""
    carried: dict[str, None] = {}
    for place in places:
        for check in place.own_checks:
            owner = context.record["checks"][check]["method"]
            ran = any(context.ran_at(owner, each) for each in (place, place.parent) if each)
            if not ran and set(names_in(context.checks.comparison(check))) <= set(names):
                carried[check] = None
    return list(carried)


def _wanted(context: ReportContext, share: Share) -> list[str]:
    method = context.record["methods"][share.method]
    names = [*method["results"], *method["sizes"], *method.get("headline", ())]
    for check in share.checks:
        names += names_in(context.checks.comparison(check))
        for remedy in context.record["checks"][check]["remedies"]:
            names += placeholders(remedy)
    for part in method.get("chapter", ()):
        for item in part.get("show", ()):
            names += item.get("columns", [item.get("quantity", "")])
    return names
