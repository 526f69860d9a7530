"""Each kind of item in a record and on a page is altered in turn, and `verify` must notice.

The fingerprint and the digests are made to fit each time, as a forger would.
"""

import json
import random
import re
from functools import cache

import pytest
from audited import (
    as_json,
    opened,
    put,
    record,
    redrawn,
    report,
    saved,
    verified,
    with_fitting_digests,
)
from worked_example import EXAMPLES

from triboreport import InputError, calculate, write
from triboreport.audit import record_check, remake, rules_check
from triboreport.report.drawing.canvas import Drawing, Text
from triboreport.report.drawing.pdf import to_operators

SEED = 16
NAMED = {"values", "columns", "checks", "skipped", "quantities", "steps", "methods", "tables"}
NAMED |= {"rows", "figures", "sketches", "sources", "errata", "comparisons", "contents", "reads"}
NAMED |= {"lookups", "catalogues", "choices", "failure_modes", "utilisations", "others"}
"""Mappings whose keys are names, so that all their items are of one kind."""


def items_by_kind(data, path=(), kind=(), found=None):
    found = {} if found is None else found
    found.setdefault(kind, []).append(path)
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            is_name = isinstance(key, int) or (kind and kind[-1] in NAMED)
            within = (*kind, "*" if is_name else key)
            # Below its own keys, a row is shaped like a case.
            if within[:5] == ("cases", "*", "rows", "*", "*") and len(within) > 7:
                continue
            items_by_kind(data[key], (*path, key), within, found)
    return found


def altered(item):
    """Another value of the same type; `...` to remove a list or a mapping."""
    if isinstance(item, bool):
        return not item
    if isinstance(item, int | float):
        return item + 1 if isinstance(item, int) else item * 1.5 + 1e-3
    if isinstance(item, str):
        return re.sub(r"\d", lambda digit: str(int(digit[0]) % 9 + 1), item, count=1) + "x" * (
            not re.search(r"\d", item)
        )
    return ...


def record_alterations(original, tried_elsewhere):
    """Yield the path of one item of each kind, and the record with that item altered."""
    chooser, text = random.Random(SEED), json.dumps(original)
    for kind, paths in items_by_kind(original).items():
        # The same inputs give a report in any presentation. The fingerprint is made again.
        if kind not in tried_elsewhere and kind[0] not in ("presentation", "fingerprint"):
            path, data = chooser.choice(paths), json.loads(text)
            item = data
            for part in path:
                item = item[part]
            put(data, path, altered(item))
            yield path, data


def outcome(content):
    """Return the last line; nothing for a file that is refused with status 2."""
    try:
        return verified(content).conclusion.text("en")
    except InputError:
        return ""


@pytest.fixture
def remembered(monkeypatch):
    # Hundreds of altered reports have the same inputs, so each result is made only once.
    made = {}

    def once(module, name, key_of):
        real = getattr(module, name)

        def remembering(*arguments):
            key = name, json.dumps(key_of(*arguments))
            if key not in made:
                made[key] = real(*arguments)
            return made[key]

        monkeypatch.setattr(module, name, remembering)

    def sources(report):
        return [[file.name, file.sha256] for file in report.files.values()], report.record["files"]

    def job(report, book):
        return sources(report), report.record["options"], report.record["format"], id(book)

    once(rules_check, "embedded_rules", sources)
    once(record_check, "recompute", job)
    once(remake, "render_record", lambda data, kind, appearance: (data, kind))


def example(stem):
    return next(path for path in EXAMPLES if path.stem == stem)


@pytest.mark.slow
@pytest.mark.parametrize(
    "make",
    [
        record,
        lambda: calculate(example("lining-choice")).to_dict(),
        lambda: calculate(example("gear-shaft"), units="us").to_dict(),
    ],
    ids=["plain", "materials", "whole shaft"],
)
def test_each_kind_of_item_in_a_record(make, remembered):
    original = make()
    honest = outcome(as_json(original))
    assert honest.startswith("Verified. ")
    tried, missed = 0, []
    plain = record()  # the kinds that it has are tried once
    tried_elsewhere = {()} if original == plain else items_by_kind(plain).keys()
    for path, data in record_alterations(original, tried_elsewhere):
        tried += 1
        if outcome(as_json(data)).startswith("Verified"):
            missed.append(path)
    # A workbook of another name gives that very record.
    assert set(missed) <= {("files", "workbook", "name")}
    assert tried > 15


@pytest.mark.slow
def test_each_kind_of_element_on_an_html_page(remembered):
    page, chooser = report("html").decode(), random.Random(SEED)
    kinds = {}
    for found in re.finditer(r'<(\w+)(?: class="([^"]*)")?[^<>]*>([^<]*)', page):
        if 'id="pages"' not in found[0]:
            kinds.setdefault((found[1], found[2], bool(found[3].strip())), []).append(found)
    missed = []
    for kind, elements in kinds.items():
        found = chooser.choice(elements)
        if kind[2]:
            forged = page[: found.start(3)] + altered(found[3]) + page[found.end(3) :]
        else:
            forged = page[: found.end(1)] + " hidden" + page[found.end(1) :]
        if outcome(with_fitting_digests(forged.encode())).startswith("Verified"):
            missed.append(kind)
    assert (len(kinds) > 40, missed) == (True, [])


@cache
def pdf_with_figures(folder):
    (path,) = write(calculate(example("shaft-bearing"), "fatigue"), folder, "pdf")
    return path.read_bytes()


def other_glyph(found):
    return found[0].replace(found[1], b"%04x" % (int(found[1], 16) + 1), 1)


PDF_ALTERATIONS = {
    "a letter or digit replaced": (rb"\[<([0-9a-f]{4})", other_glyph),
    "a text removed": (rb"\[<[^\]]{12,}\] TJ", lambda found: b""),
    "a text made invisible": (rb"\[<[^\]]{12,}\] TJ", lambda found: b"3 Tr " + found[0] + b" 0 Tr"),
    "a text in another colour": (rb"\[<[^\]]{12,}\] TJ", lambda found: b"1 0 0 rg " + found[0]),
    "a text moved": (rb"\[(?=<[^\]]{12,}\] TJ)", lambda found: b"[-900"),
    "a figure removed": (rb"/\w+ Do", lambda found: b""),
    "a figure stretched": (rb"/\w+ Do", lambda found: b"1.03 0 0 1 0 0 cm " + found[0]),
    "a minus sign drawn": (rb"\A", lambda found: b"q 0 g 20 400 4 0.5 re f Q "),
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", PDF_ALTERATIONS)
def test_each_kind_of_thing_on_a_pdf_page(kind, remembered, tmp_path_factory):
    content = pdf_with_figures(tmp_path_factory.getbasetemp())
    pattern, change = PDF_ALTERATIONS[kind]
    places = []
    for index, page in enumerate(opened(content).pages):
        places += [(index, each) for each in re.finditer(pattern, page.get_contents().get_data())]
    index, found = random.Random(SEED).choice(places)
    forged = redrawn(
        lambda stream: stream[: found.start()] + change(found) + stream[found.end() :],
        content,
        index,
    )
    result = verified(with_fitting_digests(forged))
    assert f"page {index + 1}: " in result.faults[0].text("en")


@pytest.mark.slow
def test_a_digit_within_a_figure_of_a_pdf(remembered, tmp_path_factory):
    pdf = opened(pdf_with_figures(tmp_path_factory.getbasetemp()))
    figures = [each.get_object() for each in pdf.pages[0]["/Resources"]["/XObject"].values()]
    five, six = (glyph_operators(digit) for digit in "56")
    figure = next(each for each in figures if five in each.get_data())
    figure.set_data(figure.get_data().replace(five, six, 1))
    assert "does not look as" in verified(with_fitting_digests(saved(pdf))).faults[0].text("en")


def glyph_operators(character):
    return to_operators(Drawing(1, 1, [Text(character, (0, 0), 1)])).splitlines()[-2]
