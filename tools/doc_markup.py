"""The Markdown that the generated pages share."""

import re
from collections.abc import Iterable, Mapping, Sequence

GENERATED = "<!-- Written by tools/make_docs.py from rules/. Do not edit. -->"


def page(title: str, *blocks: str) -> str:
    return "\n\n".join([f"# {title}", GENERATED, *filter(None, blocks)]) + "\n"


def section(title: str, *blocks: str) -> str:
    """Nothing where it has no content."""
    return "\n\n".join([f"## {title}", *filter(None, blocks)]) if any(blocks) else ""


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = list(rows)
    lines = [head, ["---"] * len(head), *body] if body else []
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def prose(text: Mapping[str, str] | None) -> str:
    """The English of a rule file's text. Each `$symbol$` becomes code, and neighbours merge."""
    return re.sub(r"\$([·/])\$", r"\1", text["en"]).replace("$", "`") if text else ""
