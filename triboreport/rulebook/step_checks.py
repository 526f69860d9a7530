"""Checks the steps, notes and refusals of a rule file."""

from dataclasses import replace

from triboreport.common.errors import input_error
from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.formula.dimensions import Kind
from triboreport.formula.recurrence import own_neighbours
from triboreport.formula.rows import names_read
from triboreport.rulebook.file_checker import FileChecker
from triboreport.rulebook.reading import KeyPath
from triboreport.rulebook.steps import ROW, Distinct, MayFail, Note, Optimum, RuleMessage, Step


def check_step(checker: FileChecker, path: KeyPath, name: str, step: Step) -> None:
    """Give the checker each mistake in one step to the quantity `name`."""
    wanted = checker.lookup(name)
    if step.formula:
        with checker.at(*path, "formula"):
            checker.fits(step.formula, wanted)
            _check_recurrence(name, step, wanted)
    if step.optimum:
        with checker.at(*path, "optimum"):
            _check_optimum(checker, name, step.optimum, wanted)
    if step.root:
        with checker.at(*path, "root"):
            _check_equation(checker, step.root.equation, wanted)
            for bound in step.root.between:
                checker.fits(bound, wanted)
    if step.linear:
        with checker.at(*path, "linear"):
            _check_equation(checker, step.linear.equation, wanted)
            if not wanted.table:
                raise input_error("rules.needs_column", name="linear")
    if step.repeat:
        with checker.at(*path, "repeat"):
            checker.fits(step.repeat.start, wanted)
            checker.fits(step.repeat.formula, wanted)
    if step.distinct:
        with checker.at(*path, "distinct"):
            _check_distinct(checker, name, step.distinct, wanted)
    if step.gather:
        with checker.dispensable(), checker.at(*path, "gather"):
            gathered = checker.lookup(step.gather)
            checker.known("methods", step.of)
            if gathered.table:
                checker.same_table(step.gather, wanted)
            elif step.across:
                raise input_error("rules.needs_column", name="across")
            checker.passes_on(gathered, replace(wanted, table=gathered.table))
            if not wanted.table:
                raise input_error("rules.needs_column", name="gather")
    with checker.at(*path):
        checker.known("quantities", *step.unless_given)
        for other in step.if_given:
            if checker.lookup(other).table:
                raise input_error("rules.not_single", name=other)
    with checker.at(*path, "source"):
        checker.citations(step.source)
    for key in ("exists_if", "zero_below", "root", "linear", "repeat", "distinct", "across"):
        with checker.at(*path, key):
            if getattr(step, key) and (wanted.choices or wanted.row_of):
                raise input_error("rules.not_for_choice", name=key)
    with checker.at(*path, "exists_if"):
        checker.condition(step.exists_if, wanted.table)
    if step.zero_below:
        with checker.at(*path, "zero_below"):
            checker.fits(step.zero_below, wanted)
    for number, special in enumerate(step.special):
        with checker.at(*path, "special", number):
            checker.condition(special.when, wanted.table)
            checker.fits(special.formula, wanted)
            checker.citations(special.source)
    for key in ("notes", "refusals"):
        for number, rule_message in enumerate(getattr(step, key)):
            with checker.at(*path, key, number):
                check_message(checker, rule_message)


def check_message(checker: FileChecker, rule_message: RuleMessage) -> None:
    """Check a note or a refusal: all its columns must be of one table."""
    table = checker.kinds().condition(rule_message.when).table if rule_message.when else None
    names = placeholders(rule_message.text)
    for name in names:
        if name != ROW:
            table = table or checker.lookup(name).table
            checker.agrees(Kind(None, checker.lookup(name).table), Kind(None, table))
    if ROW in names and not table:
        checker.known("quantities", ROW)
    checker.known("quantities", *rule_message.cells)
    if isinstance(rule_message, Note):
        checker.citations(rule_message.source)
    if isinstance(rule_message, MayFail):
        checker.known("failure_modes", *rule_message.by)


def _check_recurrence(name: str, step: Step, wanted: Kind) -> None:
    # A column may read itself, but only in the rows that are already computed.
    assert step.expression
    if name not in step.neighbour_names:
        return
    is_sound = len(own_neighbours(step.expression, name)) == 1
    for node in tree.walk(step.expression):
        if isinstance(node, tree.Aggregate) and name in tree.names_in(node):
            is_sound = False
    if not is_sound or (name, False) in names_read(step.expression) or wanted.choices:
        raise input_error("rules.recurrence_form", name=name)


def _check_optimum(checker: FileChecker, name: str, optimum: Optimum, wanted: Kind) -> None:
    match optimum.minimise, optimum.subject_to:
        case (
            tree.Aggregate("sum", cost, None),
            tree.Comparison(tree.Aggregate("sum", use, None), "<=", limit),
        ):
            checker.fits(optimum.minimise, Kind(None))
            checker.condition(optimum.subject_to)
            for bound in optimum.between:
                checker.fits(bound, wanted)
            # Each row must stand alone: its own unknown, and its own data.
            reads = {*names_read(cost), *names_read(use)}
            tables = set()
            for read, whole in reads:
                if read != name and not whole:
                    tables.add(checker.lookup(read).table)
            if (
                name in set(tree.names_in(cost)) & set(tree.names_in(use))
                and name not in tree.names_in(limit, *optimum.between)
                and (name, True) not in reads
                and tables - {None} == {wanted.table}
            ):
                return
    raise input_error("rules.optimum_form")


def _check_equation(checker: FileChecker, equation: tree.Condition, wanted: Kind) -> None:
    if not (isinstance(equation, tree.Comparison) and equation.operator == "=="):
        raise input_error("rules.root_form")
    for side in (equation.left, equation.right):
        checker.kinds().number(side)
    checker.condition(equation, wanted.table)


def _check_distinct(checker: FileChecker, name: str, distinct: Distinct, wanted: Kind) -> None:
    if not wanted.table:
        raise input_error("rules.needs_column", name="distinct")
    if checker.book.derived_tables.get(wanted.table) != name:
        raise input_error("rules.derived_twice", table=wanted.table)
    single = replace(wanted, table=None)
    for source in distinct.of:
        checker.agrees(replace(checker.kinds().number(source), table=None), single)
    for size in filter(None, [distinct.within, distinct.largest_gap]):
        checker.fits(size, replace(single, temperatures=None))
