"""`triboreport methods`."""

from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import echo, print_table
from triboreport.common.wording import say, symbol_parts, translate, unit_text

if TYPE_CHECKING:
    from triboreport.rulebook.book import Rulebook


def methods(
    method: Annotated[str | None, typer.Argument(metavar="[ID]")] = None,
    lang: option.Lang = None,
    rules: option.Rules = None,
) -> None:
    from triboreport.rulebook.load import load_rules

    book, language = load_rules(rules), lang or "en"
    if method:
        _describe(book, book.choose([method])[0], language)
        return
    print_table(
        [say("terminal.name", language), say("report.method", language)],
        ([name, translate(each.title, language)] for name, each in book.methods.items()),
    )


def _describe(book: "Rulebook", method_id: str, language: str) -> None:
    from triboreport.formula.unparse import unparse
    from triboreport.report import maths
    from triboreport.rulebook.graph import Graph
    from triboreport.rulebook.plan import needed_by, reachable

    def words(text: dict[str, str]) -> str:
        parts = symbol_parts(translate(text, language))
        return "".join(maths.plain(maths.symbol(p)) if is_symbol else p for p, is_symbol in parts)

    method = book.methods[method_id]
    echo(f"{words(method.title)}\n{words(method.purpose)}")
    for assumption in method.assumptions:
        echo(f"- {words(assumption)}")
    needed = Graph(book, ()).lacking(needed_by(book, method_id), method.asks)
    optional = [
        name
        for name in reachable(book, [method_id])
        if name not in book.steps and name not in needed
    ]
    for key, names in (("needed", needed), ("optional", optional), ("results", method.results)):
        if names:
            echo()
            headings = [f"terminal.{key}", "report.quantity", "report.symbol", "terminal.unit"]
            rows = (
                [name, words(q.label), words({"en": f"${q.symbol}$"}), unit_text(q.unit, language)]
                for name, q in ((name, book.quantities[name]) for name in names)
            )
            print_table([say(heading, language) for heading in headings], rows)
    if checks := book.rules_of(method_id).checks:
        echo()
        print_table(
            [say("report.check", language), "", say("report.condition", language)],
            ([name, words(check.label), unparse(check.require)] for name, check in checks.items()),
        )
