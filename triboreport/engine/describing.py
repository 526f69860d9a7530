"""Describes the rules that a calculation used, as the plain data of the record."""

import math
from typing import cast

from triboreport.engine.unit_systems import UnitSystem
from triboreport.formula.tree import names_in
from triboreport.formula.units import PURE, parse_unit
from triboreport.formula.unparse import unparse
from triboreport.record import rules as data
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.data_tables import entry_number, in_rising_order
from triboreport.rulebook.file_checker import kind_of
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.plan import RowPlan, table_of_message
from triboreport.rulebook.schema import Citation
from triboreport.rulebook.steps import Note, Refusal


def citations(source: list[Citation] | None) -> list[data.Citation]:
    """Return where a formula comes from."""
    described = []
    for rule in source or ():
        citation: data.Citation = {}
        for key in ("ref", "formula", "where", "derived", "erratum"):
            if getattr(rule, key):
                citation[key] = getattr(rule, key)
        described.append(citation)
    return described


def quantity(book: Rulebook, name: str, units: str = "si") -> data.Quantity:
    """Return a quantity's symbol, label and units."""
    rule, system = book.quantities[name], UnitSystem(units)
    shown_in, conversion = system.print_unit(rule)
    described: data.Quantity = {
        "symbol": rule.symbol,
        "label": rule.label,
        "unit": rule.unit,
        "shown_in": shown_in,
        "base_unit": system.line_unit(rule.parsed_unit.dimension).text,
        "factor": rule.factor,
        "shown_factor": conversion.factor,
    }
    for key in ("table", "choices", "bounds", "optional", "row_of", "names_rows", "complement"):
        if getattr(rule, key):
            described[key] = getattr(rule, key)
    if rule.needed_when:
        described["needed_when"] = unparse(rule.needed_when)
    if rule.parsed_unit.offset:
        described["offset"] = rule.parsed_unit.offset
    if conversion.offset:
        described["shown_offset"] = conversion.offset
    return described


def step(graph: Graph, derivation: Derivation, units: str) -> data.Step:
    """Return a step's formulas as text, with its words and sources."""
    book, rule = graph.book, derivation.step
    described: data.Step = {
        "quantity": derivation.name,
        "source": citations(rule.source),
        "special": [],
    }
    for special in rule.special:
        described["special"].append(
            {
                "when": unparse(special.when),
                "formula": unparse(special.formula),
                "text": special.text,
                "source": citations(special.source or rule.source),
            }
        )
    for formula_key in ("formula", "exists_if", "zero_below"):
        if getattr(rule, formula_key):
            described[formula_key] = unparse(getattr(rule, formula_key))
    for key in ("text", "if_none", "if_unbounded", "holding", "gather", "of", "across", "print"):
        if getattr(rule, key):
            described[key] = getattr(rule, key)
    if rule.optimum:
        minimise, subject_to = unparse(rule.optimum.minimise), unparse(rule.optimum.subject_to)
        described["optimum"] = {"minimise": minimise, "subject_to": subject_to}
    if solved := rule.root or rule.linear:
        unit = UnitSystem(units).line_unit(kind_of(book, solved.equation).dimension or PURE)
        equation: data.Linear = {"equation": unparse(solved.equation), "unit": unit.text}
        if rule.root:
            described["root"] = {**equation, "between": list(map(unparse, rule.root.between))}
        else:
            described["linear"] = equation
    if rule.repeat:
        described["repeat"] = {
            "start": unparse(rule.repeat.start),
            "formula": unparse(rule.repeat.formula),
            "within": rule.repeat.within,
            "by_row": graph.repeats_by_row(derivation.name),
            "passes": rule.repeat.passes,
        }
    if rule.loop:
        described["body"] = graph.body(derivation.name)
    if rule.distinct:
        sources = [each for each in rule.distinct.of if graph.has(*names_in(each))]
        described["distinct"] = {"of": list(map(unparse, sources))}
        for size in ("within", "largest_gap"):
            if getattr(rule.distinct, size):
                described["distinct"][size] = unparse(getattr(rule.distinct, size))
    if not derivation.is_default and any(each.replaces for each in book.steps[derivation.name]):
        described["replaced_by"] = book.defined_in["steps", derivation.name].file.name
    return described


def check(book: Rulebook, method: str, name: str) -> data.Check:
    """Return a check's condition as text, with its words and sources."""
    rule = book.checks[name]
    described: data.Check = {
        "method": method,
        "label": rule.label,
        "require": unparse(rule.require),
        "source": citations(rule.source),
        "remedies": rule.remedies,
    }
    if rule.printed_as:
        described["printed_as"] = unparse(rule.printed_as)
    if rule.utilisation:
        described["utilisation"] = unparse(rule.utilisation)
    if rule.needed_when:
        described["needed_when"] = unparse(rule.needed_when)
    if rule.covers:
        described["covers"] = rule.covers
    return described


def note(book: Rulebook, method: str, rule: Note) -> data.Note:
    """Return a note's unfilled text and its source."""
    described: data.Note = {
        "method": method,
        "text": rule.text,
        "warning": rule.warning,
        "source": citations(rule.source),
    }
    table = table_of_message(book, rule)
    if table:
        described["table"] = table
    return described


def refusal(rule: Refusal, quantity: str | None) -> data.Refusal:
    """Return a refusal's condition as text, and its unfilled words."""
    return {"when": unparse(rule.when), "text": rule.text, "quantity": quantity}


def method(
    book: Rulebook, name: str, quantities: list[str], checks: list[str], tables: list[str]
) -> data.Method:
    """Return a method's words, with what it used and the tables at whose rows it runs."""
    rule = book.methods[name]
    described: data.Method = {
        "title": rule.title,
        "purpose": rule.purpose,
        "assumptions": rule.assumptions,
        "sketch": rule.sketch,
        "quantities": list(quantities),
        "results": [*rule.results, *rule.optional],
        "sizes": rule.sizes,
        "errata": rule.errata,
        "headline": rule.headline,
        "checks": checks,
    }
    for key in ("needs", "allows_for", "differs_because"):
        if getattr(rule, key):
            described[key] = getattr(rule, key)
    if not checks and any(name in other.includes for other in book.methods.values()):
        described["is_auxiliary"] = True
    if rule.chapter:
        parts = [part.model_dump(exclude_defaults=True) for part in rule.chapter]
        described["chapter"] = cast(list[data.ChapterPart], parts)
    if tables:
        described["at"] = tables
    return described


def for_each(row_plan: RowPlan) -> data.ForEach:
    """Return which methods run at the rows of a table, and what the rows supply."""
    rule, used = row_plan.for_each, row_plan.sources
    described: data.ForEach = {
        "table": rule.table,
        "kinds": rule.kinds,
        "methods": rule.methods,
        "supply": row_plan.columns | {name: used[name] for name in rule.supply if name in used},
        "defaults": {name: used[name] for name in rule.defaults if name in used},
    }
    if rule.when:
        described["when"] = unparse(rule.when)
    if rule.split:
        described["split"] = rule.split
    return described


def comparison(book: Rulebook, name: str) -> data.Comparison:
    """Return the title and the headings of a comparison of methods."""
    rule = book.comparisons[name]
    labels = [column.label for column in rule.columns]
    return {
        "title": rule.title,
        "columns": labels,
        "coupled": rule.coupled,
        "governs": rule.governs,
    }


def lookup(book: Rulebook, name: str) -> data.Lookup:
    """Return a whole look-up table, in the units of its rule file."""
    rule, table = book.lookups[name], book.lookup_tables[name]
    arguments: list[data.LookupArgument] = []
    for argument, axis in zip(rule.by, table.axes, strict=True):
        is_choice = axis.between == "choice"
        keys = argument.keys if is_choice else sorted(map(entry_number, argument.keys))
        arguments.append(
            {
                "quantity": argument.quantity,
                "keys": list(keys),
                "between": axis.between,
                "outside": argument.outside,
                "unit": axis.unit,
                "factor": parse_unit(axis.unit).factor,
            }
        )
    values = []
    for row in in_rising_order(rule):
        values.append(list(map(_entry, row)))
    return {
        "label": rule.label,
        "symbol": rule.symbol,
        "source": citations(rule.source),
        "by": arguments,
        "values": values,
        "scale": rule.scale,
        "unit": table.unit,
        "factor": parse_unit(table.unit).factor,
    }


def _entry(text: str) -> float | None:
    number = entry_number(text)
    return None if math.isnan(number) else number


def catalogue(book: Rulebook, name: str) -> data.Catalogue:
    """Return a catalogue's title, source and caution."""
    rule = book.catalogues[name]
    described: data.Catalogue = {"label": rule.label, "source": citations(rule.source)}
    if rule.caution:
        described["caution"] = rule.caution
    return described
