"""What the page needs before a calculation is open: words, questions, methods and examples."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from triboreport.common.errors import InputError
from triboreport.common.report_options import FORMATS, LENGTHS, STYLES, UNIT_SYSTEMS
from triboreport.common.resources import EXAMPLES, TEMPLATES, VERSION
from triboreport.common.wording import LANGUAGES, YAML_LOADER, texts_of, translate
from triboreport.inputs.model import LAWS, TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.web import drafts, nodes
from triboreport.web.guards import MAX_UPLOAD_BYTES
from triboreport.web.nodes import Json
from triboreport.workbook import open_workbook


def setup(book: Rulebook, language: str) -> Json:
    """Return the page's words in a language, and all that there is to choose from."""
    words = {}
    for area, prefix in (("web", ""), ("form", "form_")):
        for key, text in texts_of(area).items():
            words[prefix + key] = translate(text, language)
    methods = []
    for name, method in book.methods.items():
        title, purpose = (nodes.worded(text, language) for text in (method.title, method.purpose))
        methods.append({"id": name, "title": title, "purpose": purpose})
    return {
        "language": language,
        "version": VERSION,
        "words": words,
        "methods": methods,
        "questions": _questions(book, language),
        "formats": list(FORMATS),
        "styles": STYLES,
        "lengths": LENGTHS,
        "title_fields": TITLE_FIELDS,
        "settings": {"language": LANGUAGES, "style": STYLES, "units": UNIT_SYSTEMS},
        "laws": LAWS,
        "largest_upload": MAX_UPLOAD_BYTES,
    }


@cache
def _shipped_questions() -> dict[str, Any]:
    questions: dict[str, Any] = yaml.load((TEMPLATES / "questions.yaml").read_bytes(), YAML_LOADER)
    return questions


def _questions(book: Rulebook, language: str) -> list[Json]:
    """Return the questions: one for each of an office's own methods, then the shipped ones."""
    questions: list[Json] = []
    for name, method in book.methods.items():
        if not book.defined_in["methods", name].shipped:
            text, hint = (nodes.worded(each, language) for each in (method.title, method.purpose))
            questions.append({"id": name, "text": text, "hint": hint, "methods": [name]})
    for name, question in _shipped_questions().items():
        text, hint = (nodes.worded(question[key], language) for key in ("text", "hint"))
        methods = [book.shared_names.get(("methods", each), each) for each in question["methods"]]
        questions.append({"id": name, "text": text, "hint": hint, "methods": methods})
    return questions


def example_paths() -> list[Path]:
    """Return the example workbooks."""
    return [path for path in sorted(EXAMPLES.glob("[!.~]*")) if path.is_file()]


def examples(book: Rulebook, language: str) -> list[Json]:
    """Return the file name and the title of each example."""
    listed: list[Json] = []
    for path in example_paths():
        try:
            title = drafts.example_draft(book, open_workbook(path), language).title.get("title")
        except InputError:  # it is still offered; opening it tells what is wrong
            title = None
        listed.append({"name": path.name, "title": title or path.stem})
    return listed
