"""The rulebook: all rule files merged into one set of definitions."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import Message, Text
from triboreport.rulebook.drawings import Sketch
from triboreport.rulebook.reading import Parsed
from triboreport.rulebook.schema import (
    Check,
    Comparison,
    Erratum,
    Method,
    Quantity,
    RuleFile,
    Source,
    Step,
)


@dataclass(eq=False)
class LoadedFile:
    file: File
    shipped: bool
    parsed: Parsed
    rules: RuleFile
    needs: set["LoadedFile"] = field(default_factory=set)
    """The files that define what this one mentions."""


@dataclass
class Rulebook:
    files: list[LoadedFile] = field(default_factory=list)
    methods: dict[str, Method] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    steps: dict[str, list[Step]] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    errata: dict[str, Erratum] = field(default_factory=dict)
    tables: dict[str, Text] = field(default_factory=dict)
    groups: dict[str, Text] = field(default_factory=dict)
    comparisons: dict[str, Comparison] = field(default_factory=dict)
    sketches: dict[str, Sketch] = field(default_factory=dict)
    defined_in: dict[tuple[str, str], LoadedFile] = field(default_factory=dict)
    """The file that defines each (section, name)."""

    def rules_of(self, method: str) -> RuleFile:
        """A method's own file, which holds its checks, notes and figures."""
        return self.defined_in["methods", method].rules

    def choose(self, methods: Iterable[str], place: str = "") -> tuple[str, ...]:
        """The named methods, each once, in the order of the report."""
        wanted = list(methods)
        known = list(self.methods)
        problems = [
            Problem(Message("inputs.unknown_method", name=name, known=known), place)
            for name in wanted
            if name not in known
        ]
        if not wanted:
            problems.append(Problem(Message("inputs.no_method", known=known), place))
        if problems:
            raise InputError(problems)
        return tuple(method for method in known if method in wanted)

    def files_for(self, methods: Sequence[str], names: Iterable[str]) -> list[LoadedFile]:
        """The files from which these methods and quantities load again on their own."""
        keys = [("methods", method) for method in methods]
        keys += [(section, name) for name in names for section in ("quantities", "steps")]
        waiting = [self.defined_in[key] for key in keys if key in self.defined_in]
        found: set[LoadedFile] = set()
        while waiting:
            if (file := waiting.pop()) not in found:
                found.add(file)
                waiting += file.needs
        return [file for file in self.files if file in found]


def nearest(name: str, known: Iterable[str]) -> Message | str:
    """A sentence that suggests what a mistyped name was meant to be, or nothing."""
    close = get_close_matches(name[:100], list(known), 3, 0.6)
    return Message("rules.nearest", names=close) if close else ""
