"""`triboreport methods`: lists the methods, or describes one."""

from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import print_table
from triboreport.common.wording import say, translate


def methods(
    method: Annotated[str | None, typer.Argument(metavar="[ID]")] = None,
    lang: option.Lang = None,
    rules: option.Rules = None,
) -> None:
    from triboreport.cli.method_description import MethodDescription
    from triboreport.rulebook.load import for_methods, load_rules

    book, language = load_rules(rules), lang or "en"
    if method:
        book = for_methods(book, [method])
        MethodDescription(book, book.choose([method])[0], language).print()
        return
    rows = [[name, translate(each.title, language)] for name, each in book.methods.items()]
    print_table([say("terminal.name", language), say("report.method", language)], rows)
