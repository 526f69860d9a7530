"""The functions that rule files define. A call is written out when its formula is parsed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from triboreport.common.errors import InputError, input_error
from triboreport.formula.parse import BUILT_IN, Definition, parse, parse_condition
from triboreport.rulebook.reading import Parsed

_NAME = r"[a-z][a-z0-9_]{0,63}"
_HEAD = re.compile(rf"({_NAME})\(\s*((?:{_NAME}(?:\s*,\s*{_NAME})*)?)\s*\)")
_MAX_CALL_DEPTH = 5


class _Written(NamedTuple):
    file: str
    place: str
    parameters: list[str]
    body: str


@dataclass
class Functions:
    """Those of the shipped files, or those of a user's. Neither side sees the other's."""

    written: dict[str, _Written] = field(default_factory=dict)
    _definitions: dict[str, Definition] = field(default_factory=dict)
    _files: dict[str, set[str]] = field(default_factory=dict)
    _open: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, files: Iterable[Parsed]) -> "Functions":
        """Return the functions of these files. Raises `InputError` for an ill-formed one."""
        functions = cls()
        for file in files:
            section = file.data.get("functions") if isinstance(file.data, dict) else None
            for head, body in section.items() if isinstance(section, dict) else ():
                functions._add(file, head, body)
        for name in functions.written:
            functions.find(name, set())
        return functions

    def _add(self, file: Parsed, head: str, body: object) -> None:
        found, place = _HEAD.fullmatch(head), file.place(["functions", head])
        if not (found and isinstance(body, str)) or found[1] in BUILT_IN:
            raise input_error("rules.function_form", place)
        if found[1] in self.written:
            earlier = self.written[found[1]].file
            raise input_error("rules.defined_twice", place, name=found[1], file=earlier)
        parameters = re.findall(_NAME, found[2])
        if len(set(parameters)) < len(parameters):
            raise input_error("rules.function_form", place)
        self.written[found[1]] = _Written(file.name, place, parameters, body)

    def find(self, name: str, files: set[str]) -> Definition | None:
        """Return a function, if there is one, and add to `files` those that it is written in."""
        if name not in self.written:
            return None
        if name not in self._definitions:
            self._definitions[name] = self._parsed(name)
        files |= self._files[name]
        return self._definitions[name]

    def _parsed(self, name: str) -> Definition:
        written = self.written[name]
        if name in self._open or len(self._open) > _MAX_CALL_DEPTH:
            raise input_error("rules.function_depth", written.place, limit=_MAX_CALL_DEPTH)
        files = self._files[name] = {written.file}

        def find(other: str) -> Definition | None:
            return self.find(other, files)

        self._open.append(name)
        try:
            with suppress(InputError):
                return Definition(written.parameters, parse_condition(written.body, find))
            return Definition(written.parameters, parse(written.body, find))
        except InputError as error:
            problem = error.problems[0]
            place = problem.place or written.place
            raise input_error(problem.message.key, place, **problem.message.parameters) from error
        finally:
            self._open.pop()
