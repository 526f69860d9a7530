"""`--help` in the language of `--lang`, from templates/wording/help.yaml."""

import re
from typing import Any

from typer.core import TyperCommand

from triboreport.common.report_options import FORMATS, USUAL_FORMATS
from triboreport.common.wording import LANGUAGES, say, texts_of

_LANGUAGE = re.compile(rf"--lang[ =]({'|'.join(LANGUAGES)})\b")


def purpose(command: str | None, language: str = "en") -> str:
    return say(f"help.command_{command}", language)


class WordedCommand(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        # Help is shown before any other option is read, so the language is looked for here.
        if "--help" in args:
            asked = _LANGUAGE.search(" ".join(args).lower())
            self._word(ctx, asked[1] if asked else "en")
        return super().parse_args(ctx, args)

    def _word(self, ctx: Any, language: str) -> None:
        self.help = purpose(self.name, language)
        formats = {"known": ",".join(FORMATS), "usual": ",".join(USUAL_FORMATS)}
        for parameter in self.get_params(ctx):
            own = f"{self.name}_{parameter.name}"
            key = own if own in texts_of("help") else parameter.name
            parameter.help = say(f"help.{key}", language, **formats)  # type: ignore[attr-defined]
