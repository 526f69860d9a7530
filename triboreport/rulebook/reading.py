"""Reads YAML into plain data that remembers its lines.

Every scalar stays text, so `5.10` and `no` are not mangled; the schema makes the numbers.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File
from triboreport.common.wording import YAML_LOADER

MAX_FILE_BYTES = 2**20
MAX_NESTING_DEPTH = 20
MAX_TEXT_LENGTH = 5000
MAX_VALUES = 50_000
# An escape such as "\0" can spell what no Word file or worksheet may hold.
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

KeyPath = tuple[str | int, ...]


@dataclass
class Parsed:
    name: str
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def place(self, path: Sequence[str | int]) -> str:
        """Return the file and line of a path of keys, or of as much of it as the file has."""
        found: KeyPath = ()
        for key in path:
            if (*found, key) in self.lines:
                found = (*found, key)
            elif key != 0:  # a lone item may stand for a list of one
                break
        return f"{self.name}:{self.lines.get(found, 1)}"

    def error_at(self, event: yaml.Event, key: str, **parameters: object) -> InputError:
        return input_error(key, f"{self.name}:{_line(event)}", **parameters)


def read_yaml(file: File) -> Parsed:
    """Return a file's data, or raise `InputError` with the line at fault."""
    if len(file.content) > MAX_FILE_BYTES:
        raise input_error("files.too_large", file.name, megabytes=MAX_FILE_BYTES // 2**20)
    parsed = Parsed(file.name, {})
    try:
        events = iter(yaml.parse(file.content, YAML_LOADER))
        starts = (event for event in events if isinstance(event, yaml.NodeEvent))
        if first := next(starts, None):
            parsed.data = _build(first, events, (), parsed)
        if second := next(starts, None):
            raise parsed.error_at(second, "rules.two_documents")
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise input_error("rules.not_yaml", f"{file.name}:{line}", reason=error.problem) from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise input_error("rules.not_utf8", file.name) from error
    return parsed


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _text(event: yaml.ScalarEvent, parsed: Parsed) -> str:
    if len(event.value) > MAX_TEXT_LENGTH:
        raise parsed.error_at(event, "rules.long_text", limit=MAX_TEXT_LENGTH)
    if _CONTROL.search(event.value):
        raise parsed.error_at(event, "rules.control_character")
    return event.value


def _build(event: yaml.Event, events: Iterator[yaml.Event], path: KeyPath, parsed: Parsed) -> Any:
    parsed.lines.setdefault(path, _line(event))
    if len(parsed.lines) > MAX_VALUES:
        raise parsed.error_at(event, "rules.too_many_values", limit=MAX_VALUES)
    if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
        raise parsed.error_at(event, "rules.alias")
    if isinstance(event, yaml.ScalarEvent):
        return _text(event, parsed)
    if len(path) > MAX_NESTING_DEPTH:
        raise parsed.error_at(event, "rules.too_deep", limit=MAX_NESTING_DEPTH)
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_build(item, events, (*path, len(items)), parsed))
        return items
    mapping = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            raise parsed.error_at(key, "rules.odd_key")
        inner = (*path, _text(key, parsed))
        if key.value in mapping:
            line = parsed.lines[inner]
            raise parsed.error_at(key, "rules.duplicate_key", name=key.value, line=line)
        parsed.lines[inner] = _line(key)
        mapping[key.value] = _build(next(events), events, inner, parsed)
    return mapping
