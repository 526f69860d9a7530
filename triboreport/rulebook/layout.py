"""Writes out what a rule file says in short: its variants, and a step beside its quantity."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from triboreport.common.errors import input_error
from triboreport.rulebook.reading import MAX_TEXT_LENGTH, MAX_VALUES, KeyPath, Parsed

PLACEHOLDER = re.compile(r"<([a-z][a-z0-9_]*)>")
_MAX_VARIANTS = 20

Variant = Mapping[str, str]
"""The text that takes the place of each `<placeholder>`."""


def written_out(parsed: Parsed) -> Parsed:
    """Return a file with an entry for each variant, and with every step under `steps`."""
    if not isinstance(parsed.data, dict):
        return parsed
    result = Parsed(parsed.name)
    result.data = _Writer(parsed, result, variants_of(parsed)).copy(parsed.data, (), (), {})
    _move_steps(result)
    return result


def variants_of(parsed: Parsed) -> dict[str, list[Variant]]:
    """Return for each placeholder of a file the variants of its group."""
    groups = parsed.data.get("variants", {})
    found: dict[str, list[Variant]] = {}
    if not isinstance(groups, dict):
        raise input_error("rules.wants_mapping", parsed.place(["variants"]))
    for name, variants in groups.items():
        if not _is_group(variants) or found.keys() & variants[0].keys():
            place = parsed.place(["variants", name])
            raise input_error("rules.variants_form", place, limit=_MAX_VARIANTS)
        found |= dict.fromkeys(variants[0], variants)
    return found


def _is_group(variants: Any) -> bool:
    if not (isinstance(variants, list) and 0 < len(variants) <= _MAX_VARIANTS):
        return False
    for variant in variants:
        if not (isinstance(variant, dict) and variant.keys() == variants[0].keys()):
            return False
        if not all(isinstance(value, str) for value in variant.values()):
            return False
    return True


def filled(text: str, variant: Variant) -> str:
    """Return a text with a variant's values in its placeholders."""
    return PLACEHOLDER.sub(lambda found: variant.get(found[1], found[0]), text)


def uses(
    value: Any, variants: Mapping[str, list[Variant]], chosen: Variant
) -> Iterator[dict[str, str]]:
    """Yield `chosen` with each variant of the groups whose placeholders stand in a value."""
    for name in PLACEHOLDER.findall(str(value)) if variants else ():
        if name in variants and name not in chosen:
            for variant in variants[name]:
                yield from uses(value, variants, {**chosen, **variant})
            return
    yield dict(chosen)


@dataclass
class _Writer:
    source: Parsed
    result: Parsed
    variants: dict[str, list[Variant]]

    def copy(self, value: Any, old: KeyPath, new: KeyPath, chosen: Variant) -> Any:
        """Return a value with its placeholders filled, and note the line that it came from."""
        self.result.lines[new] = self.source.lines.get(old, 1)
        if len(self.result.lines) > MAX_VALUES:
            raise input_error("rules.too_many_values", self.source.place(old), limit=MAX_VALUES)
        if isinstance(value, str):
            return self.text(value, old, chosen)
        if isinstance(value, list):
            items: list[Any] = []
            for index, item in enumerate(value):
                for variant in uses(item, self.variants, chosen):
                    items.append(self.copy(item, (*old, index), (*new, len(items)), variant))
            return items
        mapping = {}
        for key, item in value.items():
            for variant in uses(key, self.variants, chosen):
                name = self.text(key, old, variant)
                if name in mapping:
                    place, line = self.source.place((*old, key)), self.result.lines[(*new, name)]
                    raise input_error("rules.duplicate_key", place, name=name, line=line)
                mapping[name] = self.copy(item, (*old, key), (*new, name), variant)
        return mapping

    def text(self, text: str, path: KeyPath, chosen: Variant) -> str:
        for name in PLACEHOLDER.findall(text):
            if name in self.variants and name not in chosen:
                raise input_error("rules.lone_placeholder", self.source.place(path), name=name)
        text = filled(text, chosen)
        if len(text) > MAX_TEXT_LENGTH:
            raise input_error("rules.long_text", self.source.place(path), limit=MAX_TEXT_LENGTH)
        return text


def _move_steps(parsed: Parsed) -> None:
    quantities, apart = parsed.data.get("quantities"), parsed.data.get("steps", {})
    if not (isinstance(quantities, dict) and isinstance(apart, dict)):
        return
    steps = {}
    for name, quantity in quantities.items():
        if isinstance(quantity, dict) and "step" in quantity:
            if name in apart:
                place, line = parsed.place(["steps", name]), parsed.lines["quantities", name]
                raise input_error("rules.duplicate_key", place, name=name, line=line)
            steps[name] = quantity.pop("step")
    for path, line in list(parsed.lines.items()):
        if path[:1] == ("quantities",) and path[2:3] == ("step",):
            parsed.lines[("steps", path[1], *path[3:])] = line
    if steps:
        parsed.data["steps"] = steps | apart
        parsed.lines.setdefault(("steps",), parsed.lines["quantities",])
