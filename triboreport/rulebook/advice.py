"""Finds what is allowed in a rule file but probably not meant."""

import re
from collections.abc import Iterator

from pydantic import BaseModel

from triboreport.common.errors import Problem
from triboreport.common.wording import LANGUAGES, Message, Text
from triboreport.formula import tree
from triboreport.formula.unparse import unparse
from triboreport.rulebook.book import LoadedFile, Rulebook
from triboreport.rulebook.file_checker import kind_of
from triboreport.rulebook.reading import KeyPath


def file_warnings(book: Rulebook, file: LoadedFile) -> list[Problem]:
    """Return the warnings about one file, each with its line."""
    warnings = []
    texts = list(_texts(file.rules, ()))
    is_translated = any(len(text) > 1 for _, text in texts)
    for path, text in texts if is_translated or file.shipped else ():
        lacking = [language for language in LANGUAGES if not text.get(language)]
        has_words = re.search(r"[^\W\d_]", re.sub(r"\$[^$]*\$|\{[\w.]+\}", "", text["en"]))
        if lacking and has_words:
            message = Message("rules.untranslated", languages=lacking)
            warnings.append(Problem(message, file.parsed.place(path)))
    if file.rules.method and not file.rules.examples:
        message = Message("rules.no_example", name=file.rules.method.id)
        warnings.append(Problem(message, file.parsed.place(["method"])))
    for name, check in file.rules.checks.items():
        if not check.utilisation and kind_of(book, check.require).temperatures:
            message = Message("rules.needs_base", name=name)
            warnings.append(Problem(message, file.parsed.place(["checks", name])))
    for name, steps in file.rules.steps.items():
        for number, step in enumerate(steps):
            formulas = [step.formula, *(special.formula for special in step.special)]
            for formula in filter(None, formulas):
                for aggregate in _without_this(book, book.table_of.get(name), formula):
                    message = Message("rules.same_in_every_row", text=unparse(aggregate))
                    warnings.append(Problem(message, file.parsed.place(["steps", name, number])))
    return warnings


def shared_name_remarks(book: Rulebook) -> list[Problem]:
    """Return a remark for each name that a user's file shares with a shipped one."""
    remarks = []
    for (section, name), new_name in book.shared_names.items():
        path = ["method"] if section == "methods" else [section, name]
        message = Message("rules.shared_name", name=name, section=section, new_name=new_name)
        remarks.append(Problem(message, book.defined_in[section, name].parsed.place(path)))
    return remarks


def _texts(value: object, path: KeyPath) -> Iterator[tuple[KeyPath, Text]]:
    if isinstance(value, BaseModel):
        value = vars(value)
    if isinstance(value, dict) and isinstance(value.get("en"), str):
        yield path, value
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(item, (*path, key))


def _without_this(book: Rulebook, table: str | None, formula: tree.Node) -> list[tree.Aggregate]:
    """Return the aggregates over a column's own table whose author probably meant `this.x`."""

    def columns(*names: str) -> set[str]:
        return {name for name in names if table and book.table_of.get(name) == table}

    aggregates = [node for node in tree.walk(formula) if isinstance(node, tree.Aggregate)]
    differs_by_row = columns(*tree.bare_names(formula)) or any(a.this_names for a in aggregates)
    suspects = []
    for aggregate in aggregates:
        if aggregate.this_names or not columns(*aggregate.own_names):
            continue
        sets_two_columns_apart = False
        for node in tree.walk(aggregate):
            if tree.is_sum(node) or isinstance(node, tree.Comparison):
                sets_two_columns_apart |= len(columns(*tree.bare_names(node))) > 1
        has_two_columns = len(columns(*aggregate.own_names)) > 1
        if sets_two_columns_apart or (has_two_columns and not differs_by_row):
            suspects.append(aggregate)
    return suspects
