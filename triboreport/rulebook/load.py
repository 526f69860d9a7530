"""Loads rule files into a checked rulebook. Every command starts here."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File, read_file
from triboreport.common.resources import RULES
from triboreport.common.wording import Message
from triboreport.rulebook.book import LoadedFile, Rulebook, nearest
from triboreport.rulebook.checking import check_rulebook
from triboreport.rulebook.fields import FieldError, Model, Renames
from triboreport.rulebook.file_checker import MAX_PROBLEMS
from triboreport.rulebook.methods import reachable
from triboreport.rulebook.reading import MAX_FILE_BYTES, Parsed, read_yaml
from triboreport.rulebook.schema import FORMAT, RuleFile
from triboreport.rulebook.shared_names import SECTIONS, defined_entries, new_names
from triboreport.rulebook.stored import stored_or_built

MAX_FILES = 500
MAX_BOOK_BYTES = 4 * 2**20
MAX_QUANTITIES = 3000
_WANTED = {
    "dict_type": "rules.wants_mapping",
    "model_type": "rules.wants_mapping",
    "list_type": "rules.wants_list",
    "tuple_type": "rules.wants_list",
    "string_type": "rules.wants_text",
    "bool_parsing": "rules.wants_bool",
    "bool_type": "rules.wants_bool",
    "string_too_short": "rules.text_length",
    "string_too_long": "rules.text_length",
    "too_short": "rules.wrong_length",
    "too_long": "rules.wrong_length",
}


def load_rules(folder: Path | None = None) -> Rulebook:
    """Return the shipped rules, with a company's own from `folder` on top."""
    if folder is None:
        return _shipped_book()
    shipped = shipped_files()
    # The folder may be the shipped one, or hold untouched copies from it.
    return build(shipped, [file for file in rule_files(folder) if file not in shipped])


@cache
def _shipped_book() -> Rulebook:
    return stored_or_built(shipped_files(), build)


def shipped_files() -> list[File]:
    """Return the rule files of this release."""
    return rule_files(RULES)


def rule_files(folder: Path) -> list[File]:
    """Return the rule files of a folder, by name. Raises `InputError` if it has none."""
    paths = []
    for path in folder.iterdir() if folder.is_dir() else ():
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
            paths.append(path)
    if not paths:
        raise input_error("rules.no_files", str(folder))
    return [read_file(path, MAX_FILE_BYTES) for path in sorted(paths, key=lambda path: path.name)]


def build(
    shipped: Sequence[File],
    own: Sequence[File] = (),
    shipped_keep_names: bool = False,
    partial: bool = False,
) -> Rulebook:
    """Return the checked rulebook, or raise `InputError` with each mistake's file and line.

    Where both sides define a name, the user's keeps it, unless `shipped_keep_names`.
    With `partial`, the shipped files are only those that a report carries.
    """
    if len(shipped) + len(own) > MAX_FILES:
        raise input_error("rules.too_many_files", limit=MAX_FILES)
    if sum(len(file.content) for file in (*shipped, *own)) > MAX_BOOK_BYTES:
        raise input_error("rules.too_large", megabytes=MAX_BOOK_BYTES // 2**20)
    book = Rulebook(partial)
    problems: list[Problem] = []
    parsed = {True: _read(shipped, problems), False: _read(own, problems)}
    entries = {}
    for is_shipped, files in parsed.items():
        entries[is_shipped] = defined_entries(content for _, content in files)
    prefix = "own" if shipped_keep_names else "shipped"
    book.shared_names = new_names(entries[True], entries[False], prefix)
    renames: dict[str, dict[str, str]] = {}
    for (section, name), new_name in book.shared_names.items():
        renames.setdefault(section, {})[name] = new_name
    for is_shipped, files in parsed.items():
        for file, content in files:
            if len(problems) >= MAX_PROBLEMS:
                break
            try:
                rules = _validate(content, renames if is_shipped != shipped_keep_names else {})
                book.files.append(LoadedFile(file, is_shipped, content, rules))
            except InputError as error:
                problems += error.problems
    # A file that did not load would make every name that it defines look unknown.
    if not problems:
        for loaded in book.files:
            problems += _merge(book, loaded)
        book.methods = dict(sorted(book.methods.items(), key=lambda item: item[1].order))
        if len(book.quantities) > MAX_QUANTITIES:
            raise input_error("rules.too_many_quantities", limit=MAX_QUANTITIES)
        problems += check_rulebook(book)
    if problems:
        raise InputError(problems[:MAX_PROBLEMS])
    # A report must carry both files, or the renamed entry would load under its first name.
    for (section, name), new_name in book.shared_names.items():
        book.defined_in[section, new_name].needs.add(book.defined_in[section, name])
    return book


def for_methods(book: Rulebook, methods: Sequence[str]) -> Rulebook:
    """Return the rules in which shipped files keep their names, unless these methods need others.

    A user's method keeps the user's names, and so does a user's step that a shipped method reads.
    """
    known = [method for method in methods if method in book.methods]
    is_own = any(not book.defined_in["methods", method].shipped for method in known)
    is_renamed = any(method in book.shared_names.values() for method in known)
    used = {("quantities", name) for name in reachable(book, known)} & book.shared_names.keys()
    if is_own or is_renamed or used or not book.shared_names:
        return book
    shipped = [loaded.file for loaded in book.files if loaded.shipped]
    own = [loaded.file for loaded in book.files if not loaded.shipped]
    return build(shipped, own, shipped_keep_names=True, partial=book.is_partial)


def _read(files: Sequence[File], problems: list[Problem]) -> list[tuple[File, Parsed]]:
    parsed = []
    for file in files:
        try:
            parsed.append((file, read_yaml(file)))
        except InputError as error:
            problems += error.problems
    return parsed


def _validate(parsed: Parsed, renames: Renames) -> RuleFile:
    version = parsed.data.get("format") if isinstance(parsed.data, dict) else None
    if isinstance(version, str) and version.isdecimal() and float(version) > FORMAT:
        raise input_error("rules.newer", parsed.place(["format"]), found=version, known=FORMAT)
    try:
        return RuleFile.model_validate(parsed.data, context=renames)
    except ValidationError as error:
        errors = error.errors(include_url=False, include_input=False)[:MAX_PROBLEMS]
        raise InputError(
            Problem(_explain(each), parsed.place(each["loc"])) for each in errors
        ) from error


def _explain(error: ErrorDetails) -> Message:
    cause = error.get("ctx", {}).get("error")
    key = next((part for part in reversed(error["loc"]) if isinstance(part, str)), "")
    if isinstance(cause, FieldError):
        return cause.message
    if error["type"] == "missing" and isinstance(error["loc"][-1], int):
        return Message("rules.wrong_length")
    if error["type"] == "missing":
        return Message("rules.no_source" if key == "source" else "rules.missing_key", name=key)
    if error["type"] == "extra_forbidden":
        keys: set[str] = set()
        for model in Model.__subclasses__():
            keys.update(model.model_fields)
        return Message("rules.unknown_key", name=key, nearest=nearest(key, sorted(keys - {key})))
    if error["type"] == "literal_error":
        return Message("rules.wants_one_of", known=error["ctx"]["expected"].replace(" or", ","))
    if error["type"] in ("greater_than_equal", "less_than_equal"):
        return Message("rules.out_of_range", name=key)
    return Message(_WANTED.get(error["type"], "rules.wants_number"))


def _merge(book: Rulebook, file: LoadedFile) -> Iterator[Problem]:
    """Add a file's entries to the book, and yield the clashes."""
    entries: list[tuple[str, str, Any]] = []
    for section in (*SECTIONS, "steps"):
        for name, entry in getattr(file.rules, section).items():
            entries.append((section, name, entry))
    if file.rules.method:
        entries.append(("methods", file.rules.method.id, file.rules.method))
    for section, name, entry in entries:
        place = file.parsed.place(["method"] if section == "methods" else [section, name])
        earlier = book.defined_in.get((section, name))
        replaces = section == "steps" and any(step.replaces for step in entry)
        # A new step for a shipped input changes the shipped methods just as a replaced one does.
        original = earlier or (
            book.defined_in.get(("quantities", name)) if section == "steps" else None
        )
        overrides = bool(section == "steps" and original and original.shipped and not file.shipped)
        if overrides != replaces:
            key = "rules.needs_replaces" if overrides else "rules.nothing_replaced"
            yield Problem(Message(key, name=name), place)
        elif earlier and not overrides:
            yield Problem(Message("rules.defined_twice", name=name, file=earlier.file.name), place)
        else:
            if earlier:
                file.needs.add(earlier)
            getattr(book, section)[name] = entry
            book.defined_in[section, name] = file
