"""Markdown for the generated pages of docs/. Used by the modules that make_docs.py calls."""

import re
from collections.abc import Iterable, Mapping, Sequence

GENERATED = "<!-- Written by tools/make_docs.py from rules/. Do not edit. -->"


def page(title: str, *blocks: str) -> str:
    """Return a whole page, without the blocks that are empty."""
    return "\n\n".join([f"# {title}", GENERATED, *filter(None, blocks)]) + "\n"


def section(title: str, content: str, introduction: str = "") -> str:
    """Return a section, or nothing where it has no content."""
    if not content:
        return ""
    return "\n\n".join(filter(None, [f"## {title}", introduction, content]))


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table, or nothing where it has no rows."""
    body = list(rows)
    if not body:
        return ""
    lines = [head, ["---"] * len(head), *body]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def bullets(items: Iterable[str]) -> str:
    """Return a list with each item on a line."""
    return "\n".join(f"- {item}" for item in items)


def codes(names: Iterable[str]) -> str:
    """Return the names as code, with commas between them."""
    return ", ".join(f"`{name}`" for name in names)


def method_links(methods: Iterable[str], folder: str = "") -> str:
    """Return links to the pages of these methods, which lie in `folder`."""
    return ", ".join(f"[`{method}`]({folder}{method}.md)" for method in methods)


def prose(text: Mapping[str, str] | None) -> str:
    """Return the English of a rule file's text. `$symbol$` becomes code, and neighbours merge."""
    if not text:
        return ""
    return re.sub(r"\$([·/])\$", r"\1", text["en"]).replace("$", "`")
