"""The rulebook: all rule files merged into one set of definitions. `load` builds it."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from typing import Any, TypeVar

from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import Message, Text
from triboreport.formula.lookups import LookupTable
from triboreport.rulebook.cells import Quantities, Tables, declared_name
from triboreport.rulebook.data_tables import Catalogue, CatalogueKind, Lookup, lookup_table
from triboreport.rulebook.drawings import Sketch
from triboreport.rulebook.reading import Parsed
from triboreport.rulebook.schema import (
    Check,
    Comparison,
    Erratum,
    ForEach,
    Method,
    RuleFile,
    Source,
    Step,
)

_MAX_REMEMBERED = 500
_Made = TypeVar("_Made")

Entry = tuple[str, str]
"""A section of the rule files, and a name in it."""


@dataclass(eq=False, repr=False)
class LoadedFile:
    file: File
    shipped: bool
    parsed: Parsed
    rules: RuleFile
    needs: set["LoadedFile"] = field(default_factory=set)
    """The files that define what this one mentions."""


@dataclass(repr=False)
class Rulebook:
    is_partial: bool = False
    """It holds only those shipped files that one report carries."""
    files: list[LoadedFile] = field(default_factory=list)
    methods: dict[str, Method] = field(default_factory=dict)
    quantities: Quantities = field(default_factory=Quantities)
    steps: dict[str, list[Step]] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    errata: dict[str, Erratum] = field(default_factory=dict)
    tables: dict[str, Text] = field(default_factory=dict)
    groups: dict[str, Text] = field(default_factory=dict)
    comparisons: dict[str, Comparison] = field(default_factory=dict)
    sketches: dict[str, Sketch] = field(default_factory=dict)
    lookups: dict[str, Lookup] = field(default_factory=dict)
    catalogues: dict[str, Catalogue] = field(default_factory=dict)
    catalogue_kinds: dict[str, CatalogueKind] = field(default_factory=dict)
    failure_modes: dict[str, Text] = field(default_factory=dict)
    defined_in: dict[Entry, LoadedFile] = field(default_factory=dict)
    shared_names: dict[Entry, str] = field(default_factory=dict)
    """What both a user's file and a shipped one define, with the new name of the renamed one."""

    loops: list[str] = field(default_factory=list)
    """The quantities that a loop finds. Of two that rest on each other, the inner is first."""

    cache: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def remembered(self, key: Hashable, make: Callable[[], _Made]) -> _Made:
        """Return what `make` gives, which depends on the rules and the key alone."""
        if len(self.cache) > _MAX_REMEMBERED:
            self.cache.clear()
        made: _Made | None = self.cache.get(key)
        if made is None:
            made = self.cache[key] = make()
        return made

    @cached_property
    def table_of(self) -> dict[str, str]:
        """Return the table of each column."""
        return Tables({name: each.table for name, each in self.quantities.items() if each.table})

    @cached_property
    def derived_tables(self) -> dict[str, str]:
        """Return for each derived table the column whose step makes its rows."""
        columns = {}
        for name, steps in self.steps.items():
            if name in self.table_of and any(step.distinct for step in steps):
                columns[self.table_of[name]] = name
        return columns

    @cached_property
    def lookup_tables(self) -> dict[str, LookupTable]:
        return {name: lookup_table(each, self.quantities) for name, each in self.lookups.items()}

    @cached_property
    def for_each(self) -> dict[str, list[ForEach]]:
        """Return, by method, what runs at its rows: as its own file says, then what attaches
        itself.
        """
        found: dict[str, list[ForEach]] = {}
        for method in self.methods:
            found[method] = [each for each in self.rules_of(method).for_each if not each.within]
        for method in self.methods:
            for each in self.rules_of(method).for_each:
                if each.within in found:
                    found[each.within].append(each)
        return found

    @cached_property
    def all_steps(self) -> dict[str, list[Step]]:
        """Return, by quantity, its usual steps and those that any method has of its own."""
        steps = {name: list(each) for name, each in self.steps.items()}
        for method in self.methods:
            for name, own in self.rules_of(method).own_steps.items():
                steps.setdefault(name, []).extend(own)
        return steps

    def rules_of(self, method: str) -> RuleFile:
        """Return a method's own file, which holds its checks, notes and figures."""
        return self.defined_in["methods", method].rules

    def choose(self, methods: Iterable[str], place: str = "") -> tuple[str, ...]:
        """Return the named methods and those that they include, in the order of the report."""
        wanted = list(methods)
        known = list(self.methods)
        problems = []
        for name in wanted:
            if name not in known:
                message = Message("inputs.unknown_method", name=name, known=known)
                problems.append(Problem(message, place))
        if not wanted:
            problems.append(Problem(Message("inputs.no_method", known=known), place))
        if problems:
            raise InputError(problems)
        for name in wanted:  # it grows
            wanted += [each for each in self.methods[name].includes if each not in wanted]
        return tuple(method for method in known if method in wanted)

    def files_defining(self, methods: Sequence[str], entries: Iterable[Entry]) -> set[LoadedFile]:
        """Return the files that define these methods and entries."""
        wanted = [*(("methods", method) for method in methods), *entries]
        return {self.defined_in[entry] for entry in wanted if entry in self.defined_in}

    def files_for(
        self, methods: Sequence[str], names: Iterable[str], catalogues: Iterable[str] = ()
    ) -> list[LoadedFile]:
        """Return the files from which these entries load again on their own."""
        entries = [("catalogues", catalogue) for catalogue in catalogues]
        for name in map(declared_name, names):
            entries += [("quantities", name), ("steps", name)]
        waiting = list(self.files_defining(methods, entries))
        found: set[LoadedFile] = set()
        while waiting:
            file = waiting.pop()
            if file not in found:
                found.add(file)
                waiting += file.needs
        return [file for file in self.files if file in found]


def nearest(name: str, known: Iterable[str]) -> Message | str:
    """Return a sentence that suggests what a mistyped name was meant to be, or nothing."""
    close = get_close_matches(name[:100], list(known), 3, 0.6)
    return Message("rules.nearest", names=close) if close else ""
