"""A value at one place, and how much of its working the report prints."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from triboreport.report.context import ReportContext
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.sections.calculation.conditions import printed_formula
from triboreport.report.sections.calculation.textbook import is_idle, without_idle_terms

_PRINTED = ("value", "step", "line", "last_pass", "sides", "entries", "attempt", "cause", "cell")


@dataclass(frozen=True)
class Use:
    context: ReportContext
    place: PrintedCase
    entry: Entry
    row: int | None = None
    """Its row, if the quantity is a column."""

    @property
    def step(self) -> str:
        """Return the key of the step that computes it, be it beside a given value; or nothing."""
        value = self.entry.value.get("computed", self.entry.value)
        return value["step"] if value["origin"] == "computed" else ""

    @cached_property
    def is_hidden(self) -> bool:
        """Return whether it is bookkeeping, or a 0 that stands for something that is not there."""
        if self.step in self.context.printing.hidden:
            return True
        return bool(self.step) and is_idle(self.context, self.place, self.entry.name, self.row)

    @property
    def is_numerical(self) -> bool:
        """Return whether it belongs in the annex."""
        return self.step in self.context.printing.in_annex

    @property
    def has_formula(self) -> bool:
        """Return whether it is computed by a formula that the report prints."""
        return bool(self.step) and not (self.is_hidden or self.step in self.context.printing.bare)

    @cached_property
    def computed(self) -> Entry:
        """Return what its `step` computes, with the formula and the line as they are printed."""
        name, value, ref = self.entry.name, self.entry.value, self.entry.ref
        if "computed" in value:
            value, ref = value["computed"], f"{ref}/computed"
        formula = printed_formula(self.context, value)
        if formula:
            value = without_idle_terms(self.context, self.place, self.row, value, formula)
        return Entry(name, value, ref)

    @property
    def formula(self) -> str:
        """Return what tells the formula of its `step` from all others."""
        value = self.computed.value
        if self.is_numerical:
            return f"{self.step} {value.get('special')}"
        return f"{self.step} {value.get('special')} {value.get('formula')}"

    @cached_property
    def numbers(self) -> str:
        """Return what is the same for two uses that would be printed alike."""
        return repr([self.entry.name, *map(self.entry.value.get, (*_PRINTED, "computed"))])


def uses_of(context: ReportContext, places: Iterable[PrintedCase], name: str) -> list[Use]:
    """Return a quantity's values at these places, with each cell of a column."""
    uses = []
    for place in places:
        is_column = name in place.data["columns"]
        for row, entry in enumerate(place.entries(name)):
            uses.append(Use(context, place, entry, row if is_column else None))
    return uses
