"""Loads rule files into a checked rulebook."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File, read_file
from triboreport.common.resources import RULES
from triboreport.common.wording import Message, Text
from triboreport.rulebook.book import LoadedFile, Rulebook, nearest
from triboreport.rulebook.checking import check_rulebook
from triboreport.rulebook.fields import Context, FieldError, Model, Renames
from triboreport.rulebook.file_checker import MAX_PROBLEMS
from triboreport.rulebook.functions import Functions
from triboreport.rulebook.layout import written_out
from triboreport.rulebook.methods import reachable
from triboreport.rulebook.reading import MAX_FILE_BYTES, Parsed, read_yaml
from triboreport.rulebook.schema import FORMAT, RuleFile
from triboreport.rulebook.shared_names import SECTIONS, defined_entries, new_names
from triboreport.rulebook.stored import stored_or_built
from triboreport.rulebook.translations import read_translations, translated_file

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
_LIMITS = {"ge": "rules.at_least", "le": "rules.at_most", "gt": "rules.above", "lt": "rules.below"}


class _Read(NamedTuple):
    """A file before it is validated. One of translations holds no rules."""

    file: File
    content: Parsed
    translations: dict[str, Text]
    translated_in: str | None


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
    """Return the rule files of a folder, by name. Raises `InputError` if it has none.

    Only the shipped folder is read with its subfolders; a user's may keep old versions in them.
    """
    paths = []
    for path in folder.glob("**/*" if folder.resolve() == RULES.resolve() else "*"):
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
        entries[is_shipped] = defined_entries(each.content for each in files)
    prefix = "own" if shipped_keep_names else "shipped"
    book.shared_names = new_names(entries[True], entries[False], prefix)
    renames: dict[str, dict[str, str]] = {}
    for (section, name), new_name in book.shared_names.items():
        renames.setdefault(section, {})[name] = new_name
    for is_shipped, files in parsed.items():
        own_renames = renames if is_shipped != shipped_keep_names else {}
        book.files += _validated(files, is_shipped, own_renames, problems)
    # A file that did not load would make every name that it defines look unknown.
    if not problems:
        for loaded in book.files:
            problems += _merge(book, loaded)
        book.methods = dict(sorted(book.methods.items(), key=lambda item: item[1].order))
        if len(book.quantities) > MAX_QUANTITIES:
            raise input_error("rules.too_many_quantities", limit=MAX_QUANTITIES)
        for loaded in book.files:
            _clear_noise(book, loaded.rules)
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


def _read(files: Sequence[File], problems: list[Problem]) -> list[_Read]:
    parsed = []
    for file in files:
        with _noted(problems):
            parsed.append((file, read_yaml(file)))
    beside = {translated_file(content): content for _, content in parsed}
    read = []
    for file, content in parsed:
        with _noted(problems):
            if name := translated_file(content):
                if all(each.name != name for each in files):
                    raise input_error("rules.nothing_to_translate", file.name, name=name)
                read.append(_Read(file, Parsed(file.name, {}), {}, None))
            elif translations := beside.get(file.name):
                texts = read_translations(translations, content)
                read.append(_Read(file, written_out(content), texts, translations.name))
            else:
                read.append(_Read(file, written_out(content), {}, None))
    return read


@contextmanager
def _noted(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _validated(
    files: Sequence[_Read], is_shipped: bool, renames: Renames, problems: list[Problem]
) -> list[LoadedFile]:
    """Return the files of one side, each linked to its translations and the functions it calls."""
    loaded: list[LoadedFile] = []
    needed: list[set[str | None]] = []
    with _noted(problems):
        functions = Functions.of(each.content for each in files)
        for each in files:
            if len(problems) >= MAX_PROBLEMS:
                break
            with _noted(problems):
                context = Context(renames, each.translations, functions)
                rules = _validate(each.content, context)
                loaded.append(LoadedFile(each.file, is_shipped, each.content, rules))
                needed.append({each.translated_in, *context.called_files})
    for file, names in zip(loaded, needed, strict=True):
        file.needs.update(other for other in loaded if other.file.name in names)
    return loaded


def _clear_noise(book: Rulebook, rules: RuleFile) -> None:
    for name, steps in rules.steps.items():
        quantity = book.quantities.get(name)
        if rules.noise and quantity and quantity.table and not quantity.is_text:
            steps[:] = [step.without_noise(name, rules.noise) for step in steps]


def _validate(parsed: Parsed, context: Context) -> RuleFile:
    version = parsed.data.get("format") if isinstance(parsed.data, dict) else None
    if isinstance(version, str) and version.isdecimal() and float(version) > FORMAT:
        raise input_error("rules.newer", parsed.place(["format"]), found=version, known=FORMAT)
    try:
        return RuleFile.model_validate(parsed.data, context=context)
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
    for bound, limit in error.get("ctx", {}).items():
        if bound in _LIMITS:
            return Message(_LIMITS[bound], name=key, limit=float(limit))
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
