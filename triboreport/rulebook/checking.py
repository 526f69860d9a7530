"""Finds the mistakes that the schema cannot see, such as unknown names."""

from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from triboreport.common.errors import Problem, input_error
from triboreport.common.wording import placeholders
from triboreport.formula.dimensions import Kind
from triboreport.formula.tree import names_in
from triboreport.formula.units import conversion, parse_unit
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.rulebook.chapter_checks import check_chapter
from triboreport.rulebook.cycles import check_cycles, closure
from triboreport.rulebook.data_tables import MATERIAL, Catalogue, entry_value, lookup_table
from triboreport.rulebook.drawing_checks import check_drawings
from triboreport.rulebook.file_checker import FileChecker, TooManyProblemsError
from triboreport.rulebook.schema import Check, ForEach, Method, Quantity
from triboreport.rulebook.step_checks import check_message, check_step

_OF_A_METHOD = ("own_steps", "checks", "notes", "refusals", "may_fail", "figures", "for_each")


def check_rulebook(book: Rulebook) -> list[Problem]:
    """Return the mistakes of all files, each with its file and line."""
    problems: list[Problem] = []
    try:
        for file in book.files:
            _check_file(FileChecker(book, file, problems))
    except TooManyProblemsError:
        return problems
    return problems + check_cycles(book)


def _check_file(checker: FileChecker) -> None:
    rules = checker.file.rules
    for name, quantity in rules.quantities.items():
        _check_quantity(checker, name, quantity)
    for section in ("steps", "own_steps"):
        for name, steps in getattr(rules, section).items():
            with checker.at(section, name):
                for number, step in enumerate(steps):
                    check_step(checker, (section, name, number), name, step)
    if rules.method:
        _check_method(checker, rules.method)
        check_chapter(checker, rules.method)
    for section in _OF_A_METHOD:
        with checker.at(section):
            if getattr(rules, section) and not rules.method:
                raise input_error("rules.needs_method", section=section)
    for name, check in rules.checks.items():
        _check_check(checker, name, check)
    for section in ("notes", "refusals", "may_fail"):
        for number, rule_message in enumerate(getattr(rules, section)):
            with checker.at(section, number):
                check_message(checker, rule_message)
    for number, for_each in enumerate(rules.for_each):
        # A method that attaches itself also runs alone, without the files of the other.
        with (
            checker.dispensable() if for_each.within else nullcontext(),
            checker.at("for_each", number),
        ):
            checker.known("quantities", *for_each.mentions)
            checker.known("failure_modes", *for_each.not_assessed)
        with checker.dispensable():
            _check_for_each(checker, number, for_each)
    for name, lookup in rules.lookups.items():
        with checker.at("lookups", name):
            checker.citations(lookup.source)
            checker.known("quantities", *(argument.quantity for argument in lookup.by))
            lookup_table(lookup, checker.book.quantities)
    for name, catalogue in rules.catalogues.items():
        with checker.at("catalogues", name):
            _check_catalogue(checker, name, catalogue)
    for name, catalogue_kind in rules.catalogue_kinds.items():
        with checker.at("catalogue_kinds", name):
            checker.known("quantities", *catalogue_kind.columns)
    check_drawings(checker)
    _check_references(checker)


def _check_references(checker: FileChecker) -> None:
    rules = checker.file.rules
    for name, erratum in rules.errata.items():
        with checker.at("errata", name):
            checker.known("sources", erratum.ref)
    for name, comparison in rules.comparisons.items():
        with checker.at("comparisons", name):
            checker.single_numbers(*comparison.baseline, *filter(None, [comparison.coupled]))
            for column in comparison.columns:
                if set(names_in(column.formula)) - {"ratio"}:
                    raise input_error("rules.only_ratio")
                checker.fits(column.formula, Kind(), ratio=Kind())
    for number, example in enumerate(rules.examples):
        with checker.dispensable(), checker.at("examples", number):
            checker.known("quantities", *map(declared_name, example.given), *example.expect)
            checker.known("checks", *example.checks)
            checker.known("methods", *example.methods)
            for table, results in example.at_rows.items():
                checker.known("tables", table)
                checker.single_numbers(*results)


def _check_quantity(checker: FileChecker, name: str, quantity: Quantity) -> None:
    with checker.at("quantities", name):
        checker.known("tables", quantity.table, quantity.row_of)
        checker.known("groups", quantity.group)
        if quantity.complement:
            checker.agrees(checker.lookup(quantity.complement), quantity.kind)
        if quantity.shown_in is not None:
            shown_in = parse_unit(quantity.shown_in)
            checker.agrees(Kind(shown_in.dimension), quantity.kind)
            if conversion(shown_in, quantity.parsed_unit) is None:
                raise input_error("rules.unfit_unit", unit=quantity.shown_in, own=quantity.unit)
    if quantity.default:
        with checker.at("quantities", name, "default"):
            checker.fits(quantity.default, quantity.kind)
    with checker.at("quantities", name, "needed_when"):
        checker.condition(quantity.needed_when, quantity.table)


def _check_check(checker: FileChecker, name: str, check: Check) -> None:
    table = None
    with checker.at("checks", name, "require"):
        table = checker.kinds().condition(check.require).table
    with checker.at("checks", name, "needed_when"):
        checker.condition(check.needed_when, table)
    with checker.at("checks", name, "source"):
        checker.citations(check.source)
    with checker.at("checks", name, "covers"):
        checker.known("failure_modes", *check.covers)
    with checker.at("checks", name, "remedies"):
        for text in check.remedies:
            for each in placeholders(text):
                if not table or checker.lookup(each).table != table:
                    checker.single_numbers(each)
    if check.utilisation:
        with checker.at("checks", name, "utilisation"):
            checker.fits(check.utilisation, Kind(table=table))


def _check_method(checker: FileChecker, method: Method) -> None:
    for key in ("results", "optional", "asks", "needs", "headline"):
        for number, name in enumerate(getattr(method, key)):
            with checker.at("method", key, number):
                checker.known("quantities", name)
    with checker.at("method"):
        checker.known("sketches", method.sketch, method.form_sketch)
        checker.known("errata", *method.errata)
        checker.known("checks", *method.also_checks)
        checker.known("methods", *method.includes)
        checker.known("tables", method.chosen_by)
        checker.known("failure_modes", *method.not_assessed)
    with checker.at("method", "sizes"):
        checker.single_numbers(*method.sizes)
    for comparison, names in method.compare.items():
        with checker.at("method", "compare", comparison):
            checker.known("comparisons", comparison)
            checker.single_numbers(*names)
            baseline = checker.lookup(checker.book.comparisons[comparison].baseline[0])
            for name in names:
                checker.agrees(checker.lookup(name), baseline)


def _check_for_each(checker: FileChecker, number: int, for_each: ForEach) -> None:
    book, path = checker.book, ("for_each", number)
    with checker.at(*path):
        checker.known("tables", for_each.table)
        checker.known("quantities", *for_each.forbid, *for_each.asks)
        if for_each.table in book.derived_tables:
            raise input_error("rules.derived_rows", table=for_each.table)
    with checker.at(*path, "methods"):
        if not for_each.methods:
            raise input_error("rules.missing_key", name="methods")
        checker.known("methods", *for_each.methods, for_each.within)
        host = for_each.within or (checker.file.rules.method and checker.file.rules.method.id)
        if host in closure(for_each.methods, partial(_at_rows_of, book)):
            raise input_error("rules.nested_rows", name=host)
    with checker.at(*path):
        checker.known("quantities", *for_each.without_results)
        checker.known("checks", *for_each.without_checks, *for_each.only_checks or ())
    with checker.at(*path, "when"):
        checker.condition(for_each.when, for_each.table)
    with checker.at(*path, "split"):
        columns = [each for each in book.quantities.values() if each.table == for_each.table]
        if for_each.split and not any(column.names_rows for column in columns):
            raise input_error("rules.needs_names", table=for_each.table)
    for key in for_each.split:
        with checker.at(*path, "split"):
            kind = checker.lookup(key)
            is_typed = kind.table not in (None, for_each.table) and key not in book.steps
            if kind.row_of != for_each.table or not is_typed:
                raise input_error("rules.key_column", name=key, table=for_each.table)
    for column, words in for_each.kinds.items():
        with checker.at(*path, "kinds", column):
            if checker.lookup(column).table != for_each.table or column in book.steps:
                raise input_error("rules.kind_column", name=column, table=for_each.table)
            checker.agrees(Kind(choices=tuple(words)), checker.lookup(column))
    for key in ("supply", "defaults"):
        for name, source in getattr(for_each, key).items():
            with checker.at(*path, key, name):
                kind, wanted = checker.lookup(source), checker.lookup(name)
                if wanted.table:
                    checker.same_table(name, kind)
                kind = replace(kind, choices=tuple(for_each.kinds.get(source, kind.choices)))
                checker.passes_on(kind, replace(wanted, table=wanted.table or for_each.table))


def _at_rows_of(book: Rulebook, method: str) -> list[str]:
    methods = []
    for for_each in book.for_each.get(method, ()):
        methods += for_each.methods
    return methods


def _check_catalogue(checker: FileChecker, name: str, catalogue: Catalogue) -> None:
    checker.citations(catalogue.source)
    if catalogue.kind != MATERIAL:
        checker.known("catalogue_kinds", catalogue.kind)
    for column in catalogue.columns:
        if checker.lookup(column).table and catalogue.kind == MATERIAL:
            raise input_error("rules.not_single", name=column)
    for material, entries in catalogue.rows.items():
        with checker.at("catalogues", name, "rows", material):
            if len(entries) != len(catalogue.columns):
                raise input_error("rules.wrong_length")
            for column, text in zip(catalogue.columns, entries, strict=True):
                entry_value(text, checker.book.quantities[column])
