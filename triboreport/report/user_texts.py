"""The user's own texts in a record, as they are printed: translated, shortened and isolated."""

from collections.abc import Iterator

import orjson

from triboreport.common.user_text import isolated, needs_isolating, shortened
from triboreport.record.types import RecordData
from triboreport.report.translations import with_changed_texts, with_translated_texts

_NOT_PRINTED = ("contents", "translations")


def with_printable_texts(record: RecordData) -> RecordData:
    """Return the record, or a copy of it in which the user's texts are fit to print."""
    record = with_translated_texts(record)
    names = sorted(set(_names(record)), key=len, reverse=True)
    short_names = {name: shortened(name) for name in names if shortened(name) != name}
    if not (short_names or _has_directions(record)):
        return record

    def printable(text: str, key: str) -> str:
        if key == "value":  # a choice or a row's name, by which its label is found
            return text
        for name, short_name in short_names.items():
            text = text.replace(name, short_name)
        return isolated(text)

    return with_changed_texts(record, printable, _NOT_PRINTED)


def _names(record: RecordData) -> Iterator[str]:
    """Yield the names of cases, rows and materials, each of which is printed many times."""
    for table in record["tables"].values():
        yield from table["rows"]
    for case in record["cases"]:
        yield case["name"]
        yield from (value["material"] for value in case["values"].values() if "material" in value)
    if "batch" in record:
        yield from filter(None, (each["worst_case"] for each in record["batch"]["checks"].values()))
    if "materials" in record.get("studies", {}):
        yield from (row["name"] for row in record["studies"]["materials"]["rows"])


def _has_directions(record: RecordData) -> bool:
    """Return whether any text needs isolating. Searching the JSON is far quicker than a walk."""
    parts = [part for key, part in record.items() if key not in (*_NOT_PRINTED, "cases")]
    try:
        return any(needs_isolating(orjson.dumps(each).decode()) for each in parts + record["cases"])
    except TypeError:  # a text that UTF-8 cannot hold
        return True
