"""What the schema cannot see: unknown names, wrong dimensions, cycles, missing translations."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.wording import LANGUAGES, Message, placeholders
from triboreport.formula.dimensions import (
    Kind,
    check_comparison,
    common_angle,
    dimension_name,
    kind_in,
    kind_of,
)
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Call, Comparison, Condition, Node, Word, names_in
from triboreport.formula.units import PURE, base_factor, parse_unit, same_dimension
from triboreport.rulebook.book import LoadedFile, Rulebook, nearest
from triboreport.rulebook.cycles import check_cycles
from triboreport.rulebook.drawings import PARAMETER, Panel, Settings
from triboreport.rulebook.reading import KeyPath
from triboreport.rulebook.schema import Check, Citation, Method, Optimum, Quantity, Step

MAX_PROBLEMS = 100
_MAX_HINTS = 20
"""Each suggestion of a name costs a search through all names."""


class _EnoughError(Exception):
    pass


def check_rulebook(book: Rulebook) -> list[Problem]:
    problems: list[Problem] = []
    for file in book.files:
        try:
            _FileChecker(book, file, problems).check()
        except _EnoughError:
            return problems
    return problems + list(check_cycles(book))


def missing_translations(file: LoadedFile) -> Iterator[Problem]:
    def texts(value: object, path: KeyPath) -> Iterator[tuple[KeyPath, dict[str, str]]]:
        if isinstance(value, dict) and isinstance(value.get("en"), str):
            yield path, value
        elif isinstance(value, dict | list):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                yield from texts(item, (*path, key))
        elif hasattr(value, "model_fields_set"):
            yield from texts({key: getattr(value, key) for key in vars(value)}, path)

    for path, text in texts(file.rules, ()):
        if lacking := [language for language in LANGUAGES if not text.get(language)]:
            yield Problem(Message("rules.untranslated", languages=lacking), file.parsed.place(path))


@dataclass
class _FileChecker:
    book: Rulebook
    file: LoadedFile
    problems: list[Problem]

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Files a refusal under this place, and lets the checking go on."""
        try:
            yield
        except InputError as error:
            place = self.file.parsed.place(path)
            self.problems += [Problem(problem.message, place) for problem in error.problems]
            if len(self.problems) >= MAX_PROBLEMS:
                raise _EnoughError from error

    def known(self, section: str, *names: str | None) -> None:
        for name in filter(None, names):
            if (section, name) not in self.book.defined_in:
                hints = len(self.problems) < _MAX_HINTS
                hint = nearest(name, getattr(self.book, section)) if hints else ""
                raise input_error("rules.unknown_name", name=name, section=section, nearest=hint)
            self.file.needs.add(self.book.defined_in[section, name])
            if section == "quantities" and name in self.book.steps:
                self.file.needs.add(self.book.defined_in["steps", name])

    def lookup(self, name: str) -> Kind:
        self.known("quantities", name)
        return self.book.quantities[name].kind

    def fits(self, formula: Node, wanted: Kind, **local: Kind) -> None:
        if isinstance(formula, Word) and wanted.choices:
            if formula.word not in wanted.choices:
                raise input_error("formula.unknown_choice", word=formula.word, known=wanted.choices)
            return
        if wanted.choices:
            raise input_error("rules.wants_one_of", known=[f'"{word}"' for word in wanted.choices])
        self.agrees(kind_of(formula, lambda name: local.get(name) or self.lookup(name)), wanted)

    def agrees(self, kind: Kind, wanted: Kind) -> None:
        if kind.table not in (None, wanted.table):
            raise input_error("rules.column_for_value", table=kind.table)
        got, needed = kind.dimension, wanted.dimension
        if got is not None and needed is not None and not same_dimension(got, needed):
            names = {"got": dimension_name(got), "wanted": dimension_name(needed)}
            raise input_error("rules.wrong_dimension", **names)
        common_angle([kind, wanted])

    def condition(self, condition: Condition | None, table: str | None = None) -> None:
        for comparison in condition.comparisons if condition else ():
            self.agrees(check_comparison(comparison, self.lookup), Kind(None, table))

    def single_numbers(self, *names: str) -> None:
        for name in names:
            if self.lookup(name).table or self.lookup(name).choices:
                raise input_error("rules.not_single", name=name)

    def citations(self, citations: list[Citation] | None) -> None:
        for citation in citations or ():
            self.known("sources", citation.ref)
            self.known("errata", citation.erratum)

    def check(self) -> None:
        rules = self.file.rules
        for name, quantity in rules.quantities.items():
            self.quantity(name, quantity)
        for name, steps in rules.steps.items():
            with self.at("steps", name):
                for number, step in enumerate(steps):
                    self.step(("steps", name, number), step, self.lookup(name))
        if rules.method:
            self.method(rules.method)
        elif section := next((s for s in ("checks", "notes", "figures") if getattr(rules, s)), ""):
            with self.at(section):
                raise input_error("rules.needs_method", section=section)
        for name, check in rules.checks.items():
            self.one_check(name, check)
        for number, note in enumerate(rules.notes):
            with self.at("notes", number):
                self.condition(note.when)
                self.single_numbers(*placeholders(note.text))
                self.citations(note.source)
        for name, figure in rules.figures.items():
            for number, panel in enumerate(figure.panels):
                self.panel(("figures", name, "panels", number), panel)
        self.check_references()

    def check_references(self) -> None:
        rules = self.file.rules
        for name, erratum in rules.errata.items():
            with self.at("errata", name):
                self.known("sources", erratum.ref)
        for name, sketch in rules.sketches.items():
            with self.at("sketches", name):
                self.known("quantities", *(shape.quantity for shape in sketch.shapes))
        for name, comparison in rules.comparisons.items():
            with self.at("comparisons", name):
                self.single_numbers(*comparison.baseline, *filter(None, [comparison.coupled]))
                for column in comparison.columns:
                    if set(names_in(column.formula)) - {"ratio"}:
                        raise input_error("rules.only_ratio")
                    self.fits(column.formula, Kind(), ratio=Kind())
        for number, example in enumerate(rules.examples):
            with self.at("examples", number):
                self.known("quantities", *example.given, *example.expect)
                self.known("checks", *example.checks)

    def quantity(self, name: str, quantity: Quantity) -> None:
        with self.at("quantities", name):
            self.known("tables", quantity.table)
            self.known("groups", quantity.group)
            if quantity.shown_in is not None:
                self.agrees(Kind(parse_unit(quantity.shown_in).dimension), quantity.kind)
                if base_factor(parse_unit(quantity.shown_in), parse_unit(quantity.unit)) is None:
                    raise input_error("rules.unfit_unit", unit=quantity.shown_in, own=quantity.unit)
        if quantity.default:
            with self.at("quantities", name, "default"):
                self.fits(quantity.default, quantity.kind)

    def step(self, path: KeyPath, step: Step, wanted: Kind) -> None:
        if step.formula:
            with self.at(*path, "formula"):
                self.fits(step.formula, wanted)
        if step.optimum:
            with self.at(*path, "optimum"):
                self.optimum(str(path[1]), step.optimum, wanted)
        with self.at(*path, "source"):
            self.citations(step.source)
        with self.at(*path, "exists_if"):
            if step.exists_if and wanted.choices:
                raise input_error("rules.not_for_choice", name="exists_if")
            self.condition(step.exists_if, wanted.table)
        for number, special in enumerate(step.special):
            with self.at(*path, "special", number):
                self.condition(special.when, wanted.table)
                self.fits(special.formula, wanted)
                self.citations(special.source)

    def optimum(self, name: str, optimum: Optimum, wanted: Kind) -> None:
        match optimum.minimise, optimum.subject_to.comparisons:
            case Call("sum", (cost,)), [Comparison(Call("sum", (use,)), "<=", limit)]:
                self.fits(optimum.minimise, Kind(None))
                self.condition(optimum.subject_to)
                for bound in optimum.between:
                    self.fits(bound, wanted)
                # Each row must stand alone: its own unknown, and its own data.
                reads = {*names_read(cost), *names_read(use)}
                data = {self.lookup(n).table for n, whole in reads if n != name and not whole}
                if (
                    name in set(names_in(cost)) & set(names_in(use))
                    and name not in names_in(limit, *optimum.between)
                    and (name, True) not in reads
                    and data - {None} == {wanted.table}
                ):
                    return
        raise input_error("rules.optimum_form")

    def one_check(self, name: str, check: Check) -> None:
        with self.at("checks", name, "require"):
            self.condition(check.require)
        with self.at("checks", name, "source"):
            self.citations(check.source)
        with self.at("checks", name, "remedies"):
            self.single_numbers(*(each for text in check.remedies for each in placeholders(text)))
        if check.utilisation:
            with self.at("checks", name, "utilisation"):
                self.fits(check.utilisation, Kind())

    def method(self, method: Method) -> None:
        for key in ("results", "optional", "asks"):
            for number, name in enumerate(getattr(method, key)):
                with self.at("method", key, number):
                    self.known("quantities", name)
        with self.at("method"):
            self.known("sketches", method.sketch)
            self.known("errata", *method.errata)
        with self.at("method", "sizes"):
            self.single_numbers(*method.sizes)
        for comparison, names in method.compare.items():
            with self.at("method", "compare", comparison):
                self.known("comparisons", comparison)
                self.single_numbers(*names)
                baseline = self.lookup(self.book.comparisons[comparison].baseline[0])
                for name in names:
                    self.agrees(self.lookup(name), baseline)

    def panel(self, path: KeyPath, panel: Panel) -> None:
        x, y = kind_in(panel.x.unit), kind_in(panel.y.unit)

        def plots(across: Node | None, up: Node | None, settings: Settings, **local: Kind) -> None:
            for formula, wanted in ((across, x), (up, y)):
                if formula:
                    self.fits(formula, wanted, **local)
            for name, formula in settings.items():
                self.fits(formula, self.lookup(name), **local)
                columns = (n for n, whole in names_read(formula) if not (whole or n in local))
                if self.lookup(name).table and not any(self.lookup(n).table for n in columns):
                    raise input_error("rules.value_for_column", name=name)

        with self.at(*path):
            plots(panel.x.formula, panel.y.formula, panel.set)
            if panel.design and not (panel.x.formula and panel.y.formula):
                raise input_error("rules.axis_formula")
        for number, mark in enumerate(panel.marks):
            with self.at(*path, "marks", number):
                plots(mark.x, mark.y, {})
        for number, curve in enumerate(panel.curves):
            with self.at(*path, "curves", number):
                if not ((curve.x or panel.x.formula) and (curve.y or panel.y.formula)):
                    raise input_error("rules.axis_formula")
                ends = check_comparison(Comparison(curve.over[0], "<", curve.over[1]), self.lookup)
                self.agrees(ends, Kind(None))
                running = {PARAMETER: Kind(ends.dimension or PURE, angle=ends.angle)}
                plots(curve.x, curve.y, curve.set, **running)
                for settings in curve.each:
                    plots(None, None, settings)
