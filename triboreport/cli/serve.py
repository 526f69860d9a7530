"""`triboreport serve`."""

import threading
import webbrowser
from contextlib import suppress
from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import echo
from triboreport.common.wording import say


def serve(
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65535)] = 8765,
    lang: option.Lang = None,
    rules: option.Rules = None,
    no_browser: Annotated[bool, typer.Option("--no-browser")] = False,
) -> None:
    from triboreport.web.server import address_of, listen, serve_until_interrupted

    with listen(port) as listener, suppress(KeyboardInterrupt):
        address = address_of(listener)
        echo(say("web.serving", lang or "en", address=address))
        # These take a while; an early request waits at the socket.
        from triboreport.rulebook.load import load_rules
        from triboreport.web.app import create_app

        app = create_app(load_rules(rules), lang, rules)
        if not no_browser:
            # A browser that runs in the terminal does not return until it is closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        serve_until_interrupted(app, listener)
