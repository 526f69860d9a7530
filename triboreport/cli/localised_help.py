"""Shows a command's `--help` in the language of `--lang`. `app` registers each command with this.

The texts are in templates/wording/help.yaml.
"""

import re
from typing import Any

from typer.core import TyperCommand

from triboreport.common.report_options import FORMATS, USUAL_FORMATS
from triboreport.common.wording import LANGUAGES, say, texts_of

_LANGUAGE_OPTION = re.compile(rf"--lang[ =]({'|'.join(LANGUAGES)})\b")


def language_among(arguments: list[str]) -> str:
    """Return the language that `--lang` names in arguments that are not parsed, or English."""
    match = _LANGUAGE_OPTION.search(" ".join(arguments).lower())
    return match[1] if match else "en"


def command_help(command: str | None, language: str = "en") -> str:
    """Return the sentence that says what a command does."""
    return say(f"help.command_{command}", language)


class LocalisedCommand(TyperCommand):
    """A command whose help texts are looked up when `--help` is asked for."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        # Help is shown before any other option is read, so the language is looked for here.
        if "--help" in args:
            self._set_help_texts(ctx, language_among(args))
        return super().parse_args(ctx, args)

    def _set_help_texts(self, ctx: Any, language: str) -> None:
        self.help = command_help(self.name, language)
        formats = {"known": ",".join(FORMATS), "usual": ",".join(USUAL_FORMATS)}
        for parameter in self.get_params(ctx):
            own_key = f"{self.name}_{parameter.name}"
            key = own_key if own_key in texts_of("help") else parameter.name
            parameter.help = say(f"help.{key}", language, **formats)  # type: ignore[attr-defined]
