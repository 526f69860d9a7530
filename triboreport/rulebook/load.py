"""Files to a checked rulebook."""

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
from triboreport.rulebook.checking import MAX_PROBLEMS, check_rulebook
from triboreport.rulebook.fields import FieldError, Model
from triboreport.rulebook.reading import MAX_FILE_BYTES, Parsed, read_yaml
from triboreport.rulebook.schema import FORMAT, RuleFile

MAX_FILES = 500
MAX_BOOK_BYTES = 2 * 2**20
MAX_QUANTITIES = 2000
_SECTIONS = (
    *("quantities", "steps", "checks", "sources", "errata"),
    *("tables", "groups", "comparisons", "sketches"),
)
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
    """The shipped rules, with a company's own from `folder` on top."""
    if folder is None:
        return _shipped_book()
    shipped = shipped_files()
    # The folder may be the shipped one, or hold untouched copies from it.
    return build(shipped, [file for file in rule_files(folder) if file not in shipped])


@cache
def _shipped_book() -> Rulebook:
    return build(shipped_files())


def shipped_files() -> list[File]:
    return rule_files(RULES)


def rule_files(folder: Path) -> list[File]:
    paths = [
        path
        for path in (folder.iterdir() if folder.is_dir() else ())
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
    ]
    if not paths:
        raise input_error("rules.no_files", str(folder))
    return [read_file(path, MAX_FILE_BYTES) for path in sorted(paths, key=lambda path: path.name)]


def build(shipped: Sequence[File], own: Sequence[File] = ()) -> Rulebook:
    """Raises `InputError` with every mistake found, each with its file and line."""
    if len(shipped) + len(own) > MAX_FILES:
        raise input_error("rules.too_many_files", limit=MAX_FILES)
    if sum(len(file.content) for file in (*shipped, *own)) > MAX_BOOK_BYTES:
        raise input_error("rules.too_large", megabytes=MAX_BOOK_BYTES // 2**20)
    book = Rulebook()
    problems: list[Problem] = []
    for is_shipped, files in ((True, shipped), (False, own)):
        for file in files:
            try:
                parsed = read_yaml(file)
                book.files.append(LoadedFile(file, is_shipped, parsed, _validate(parsed)))
            except InputError as error:
                problems += error.problems
            if len(problems) >= MAX_PROBLEMS:
                break
    # A file that did not load would make every name that it defines look unknown.
    if not problems:
        problems += [problem for file in book.files for problem in _merge(book, file)]
        book.methods = dict(sorted(book.methods.items(), key=lambda item: item[1].order))
        if len(book.quantities) > MAX_QUANTITIES:
            raise input_error("rules.too_many_quantities", limit=MAX_QUANTITIES)
        problems += check_rulebook(book)
    if problems:
        raise InputError(problems[:MAX_PROBLEMS])
    return book


def _validate(parsed: Parsed) -> RuleFile:
    version = parsed.data.get("format") if isinstance(parsed.data, dict) else None
    if isinstance(version, str) and version.isdecimal() and float(version) > FORMAT:
        raise input_error("rules.newer", parsed.place(["format"]), found=version, known=FORMAT)
    try:
        return RuleFile.model_validate(parsed.data)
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
        keys = {name for model in Model.__subclasses__() for name in model.model_fields}
        return Message("rules.unknown_key", name=key, nearest=nearest(key, sorted(keys - {key})))
    if error["type"] == "literal_error":
        return Message("rules.wants_one_of", known=error["ctx"]["expected"].replace(" or", ","))
    if error["type"] in ("greater_than_equal", "less_than_equal"):
        return Message("rules.out_of_range", name=key)
    return Message(_WANTED.get(error["type"], "rules.wants_number"))


def _merge(book: Rulebook, file: LoadedFile) -> Iterator[Problem]:
    entries: list[tuple[str, str, Any]] = [
        (section, name, entry)
        for section in _SECTIONS
        for name, entry in getattr(file.rules, section).items()
    ]
    if method := file.rules.method:
        entries.append(("methods", method.id, method))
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
